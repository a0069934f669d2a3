import { BY_OBSERVER, command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const FILE_COMMANDS = {
  'export-all-plots': command([Type.String]),
  'export-interface': command([Type.String]),
  'export-output': command([Type.String]),
  'export-plot': command([Type.String, Type.String]),
  'export-view': command([Type.String]),
  'export-world': command([Type.String]),
  'file-close': command(),
  'file-close-all': command(),
  'file-delete': command([Type.String]),
  'file-flush': command(),
  'file-open': command([Type.String]),
  'file-print': command([Type.Any]),
  'file-show': command([Type.Any]),
  'file-type': command([Type.Any]),
  'file-write': command([Type.Readable]),
  'import-drawing': command([Type.String], BY_OBSERVER),
  'import-pcolors': command([Type.String], BY_OBSERVER),
  'import-pcolors-rgb': command([Type.String], BY_OBSERVER),
  'import-world': command([Type.String], BY_OBSERVER),
  'set-current-directory': command([Type.String]),
  '__export-drawing': command([Type.String]),
  __mkdir: command([Type.String]),
};

export const FILE_REPORTERS = {
  'file-at-end?': reporter([], Type.Boolean),
  'file-exists?': reporter([Type.String], Type.Boolean),
  'file-read': reporter([], Type.Readable),
  'file-read-characters': reporter([Type.Number], Type.String),
  'file-read-line': reporter([], Type.String),
  'home-directory': reporter([], Type.String),
};
