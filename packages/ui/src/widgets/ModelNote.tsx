import { type NoteWidget, rgbaFromArgb } from '@hubbub/protocol';
import { type CSSProperties, type ReactElement, useCallback } from 'react';
import { classes } from '../design/classes.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { cssRgba } from './colors.ts';
import { fitText, useFitText } from './useFitText.ts';

const OPAQUE_WHITE = -1;

export function ModelNote({ widget }: { widget: NoteWidget }): ReactElement {
  const ref = useFitText<HTMLDivElement>(widget.text);
  const refit = useCallback(() => ref.current && fitText(ref.current), [ref]);
  // White is the desktop's own page, so an author who chose it meant no box to show.
  const isOpaque = widget.background >>> 24 !== 0 && widget.background !== OPAQUE_WHITE;
  const style = {
    '--size': widget.fontSize,
    '--ink': cssRgba(rgbaFromArgb(widget.color)),
    background: isOpaque ? cssRgba(rgbaFromArgb(widget.background)) : 'none',
  };
  return (
    <div
      ref={ref}
      className={classes('widget widget-note', isOpaque ? 'opaque' : 'transparent')}
      style={style as CSSProperties}
    >
      {widget.markdown ? <Markdown text={widget.text} onRendered={refit} /> : widget.text.trimEnd()}
    </div>
  );
}
