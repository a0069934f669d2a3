import { reporter } from './signature.ts';
import { Type } from './types.ts';

export const COLOR_REPORTERS = {
  'approximate-hsb': reporter([Type.Number, Type.Number, Type.Number], Type.Number),
  'approximate-rgb': reporter([Type.Number, Type.Number, Type.Number], Type.Number),
  'base-colors': reporter([], Type.List),
  'extract-hsb': reporter([Type.Number | Type.List], Type.List),
  'extract-rgb': reporter([Type.Number | Type.List], Type.List),
  hsb: reporter([Type.Number, Type.Number, Type.Number], Type.List),
  rgb: reporter([Type.Number, Type.Number, Type.Number], Type.List),
  'scale-color': reporter([Type.Number, Type.Number, Type.Number, Type.Number], Type.Number),
  'shade-of?': reporter([Type.Number, Type.Number], Type.Boolean),
  'wrap-color': reporter([Type.Number], Type.Number),
  '__approximate-hsb-old': reporter([Type.Number, Type.Number, Type.Number], Type.Number),
  '__extract-hsb-old': reporter([Type.Number | Type.List], Type.List),
  '__hsb-old': reporter([Type.Number, Type.Number, Type.Number], Type.List),
};
