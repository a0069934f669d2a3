import { reporter } from './signature.ts';
import { Type } from './types.ts';

export const STRING_REPORTERS = {
  'is-string?': reporter([Type.Any], Type.Boolean),
  'read-from-string': reporter([Type.String], Type.Readable),
  substring: reporter([Type.String, Type.Number, Type.Number], Type.String),
  word: reporter([Type.Any], Type.String, { repeat: 0, defaultCount: 2, minCount: 0 }),
};
