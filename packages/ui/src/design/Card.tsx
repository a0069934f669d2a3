import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes.ts';

export function Card({ className, ...rest }: ComponentProps<'section'>): ReactElement {
  return <section className={classes('card', className)} {...rest} />;
}
