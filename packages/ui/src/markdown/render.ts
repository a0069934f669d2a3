import DOMPurify from 'dompurify';
import { Marked } from 'marked';

const TAGS = `a b blockquote br code dd del dl dt em h1 h2 h3 h4 h5 h6 hr i img li ol p pre s small strong sub sup
  table tbody td th thead tr tt u ul`.split(/\s+/);

// NetLogo keeps an author's line breaks.
const marked = new Marked({ breaks: true });

/**
 * Turns a model's Markdown into inert nodes: text, structure and web links. Pictures give way to their descriptions,
 * so that opening a model never makes a browser fetch anything.
 */
export function renderMarkdown(text: string): DocumentFragment {
  const fragment = DOMPurify.sanitize(marked.parse(text, { async: false }), {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ['href', 'alt', 'start', 'colspan', 'rowspan'],
    ALLOWED_URI_REGEXP: /^(https?:|mailto:)/i,
    ADD_URI_SAFE_ATTR: ['start', 'colspan', 'rowspan'],
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!fragment) throw new Error('This browser cannot sanitise Markdown.');
  for (const image of fragment.querySelectorAll('img')) image.replaceWith(image.alt);
  for (const link of fragment.querySelectorAll('a')) {
    link.target = '_blank';
    link.rel = 'noopener noreferrer';
  }
  return fragment;
}
