import { type NoteWidget, rgbaFromArgb } from '@hubbub/protocol';
import { type CSSProperties, type ReactElement, useCallback } from 'react';
import { classes } from '../design/classes.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { cssRgba } from './colors.ts';
import { fitText, useFitText } from './useFitText.ts';

export function ModelNote({ widget }: { widget: NoteWidget }): ReactElement {
  const ref = useFitText<HTMLDivElement>(widget.text);
  const refit = useCallback(() => ref.current && fitText(ref.current), [ref]);
  const style = {
    '--size': widget.fontSize,
    '--ink': cssRgba(rgbaFromArgb(widget.color)),
    background: cssRgba(rgbaFromArgb(widget.background)),
  };
  return (
    <div
      ref={ref}
      className={classes('widget widget-note', widget.background >>> 24 === 0 ? 'transparent' : 'opaque')}
      style={style as CSSProperties}
    >
      {widget.markdown ? <Markdown text={widget.text} onRendered={refit} /> : widget.text.trimEnd()}
    </div>
  );
}
