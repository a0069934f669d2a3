import type { Widget } from '@hubbub/protocol';

/** What a widget is called on screen and to assistive technology. */
export function widgetName(widget: Widget): string {
  switch (widget.kind) {
    case 'button':
    case 'monitor':
      return widget.display || widget.code.trim().replace(/\s+/g, ' ');
    case 'plot':
      return widget.display;
    case 'note':
      return widget.text;
    case 'output':
      return 'Output';
    case 'view':
      return 'View';
    default:
      return widget.variable;
  }
}
