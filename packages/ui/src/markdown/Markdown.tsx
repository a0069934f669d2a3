import { type ReactElement, useEffect, useRef } from 'react';
import './markdown.css';

/** Sanitised Markdown. The renderer loads on first use, and the plain text shows if it cannot. */
export function Markdown({ text, onRendered }: { text: string; onRendered?: () => void }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let current = true;
    import('./render.ts')
      .then(({ renderMarkdown }) => renderMarkdown(text))
      .catch(() => text)
      .then((content) => {
        if (!current) return;
        ref.current?.replaceChildren(content);
        onRendered?.();
      });
    return () => {
      current = false;
    };
  }, [text, onRendered]);
  return <div ref={ref} className="markdown" />;
}
