import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes.ts';

interface Look {
  /** A screen has at most one `primary`: its obvious next step. */
  readonly variant?: 'primary' | 'secondary' | 'danger' | 'quiet';
  readonly size?: 'small' | 'medium' | 'large';
  readonly icon?: LucideIcon;
}

export interface ButtonProps extends Look, ComponentProps<'button'> {
  /** Shows a spinner and refuses clicks. */
  readonly busy?: boolean;
}

const iconSizes = { small: 15, medium: 18, large: 20 };

export function Button(props: ButtonProps): ReactElement {
  const { variant, size = 'medium', icon, busy, disabled, className, children, ...rest } = props;
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button type="button" className={classes('button', variant, size, className)} disabled={disabled || busy} {...rest}>
      {Icon && <Icon size={iconSizes[size]} className={classes(busy && 'spinning')} />}
      {children}
    </button>
  );
}

/** A button that shows only its icon. `label` is its accessible name and its tooltip. */
export function IconButton({ label, ...rest }: ButtonProps & { label: string; icon: LucideIcon }): ReactElement {
  return <Button variant="quiet" size="small" className="icon-only" aria-label={label} title={label} {...rest} />;
}

/** A link that looks like a button. */
export function LinkButton(props: Look & ComponentProps<'a'>): ReactElement {
  const { variant, size = 'medium', icon: Icon, className, children, ...rest } = props;
  return (
    <a className={classes('button', variant, size, className)} {...rest}>
      {Icon && <Icon size={iconSizes[size]} />}
      {children}
    </a>
  );
}
