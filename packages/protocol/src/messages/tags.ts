import type { Widget } from '../widgets.ts';

/** The name by which a model knows a widget of the client interface. Notes, output areas and the view have none. */
export function tagOf(widget: Widget): string | undefined {
  if ('variable' in widget) return widget.variable;
  return 'display' in widget ? widget.display : undefined;
}

/** A class code as a student may type it, in any case or width and with spaces or dashes, made plain. */
export function normalizeClassCode(typed: string): string {
  return typed.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
}
