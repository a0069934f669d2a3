import { BY_OBSERVER, BY_TURTLE, BY_TURTLE_OR_PATCH, command, reporter } from './signature.ts';
import { Type } from './types.ts';

export const PATCH_COMMANDS = {
  diffuse: command([Type.Reference, Type.Number], BY_OBSERVER),
  diffuse4: command([Type.Reference, Type.Number], BY_OBSERVER),
};

export const PATCH_REPORTERS = {
  'is-patch?': reporter([Type.Any], Type.Boolean),
  neighbors: reporter([], Type.PatchSet, BY_TURTLE_OR_PATCH),
  neighbors4: reporter([], Type.PatchSet, BY_TURTLE_OR_PATCH),
  'no-patches': reporter([], Type.PatchSet),
  patch: reporter([Type.Number, Type.Number], Type.Patch | Type.Nobody),
  'patch-ahead': reporter([Type.Number], Type.Patch, BY_TURTLE),
  'patch-at': reporter([Type.Number, Type.Number], Type.Patch | Type.Nobody, BY_TURTLE_OR_PATCH),
  'patch-at-heading-and-distance': reporter([Type.Number, Type.Number], Type.Patch, BY_TURTLE_OR_PATCH),
  'patch-here': reporter([], Type.Patch, BY_TURTLE),
  'patch-left-and-ahead': reporter([Type.Number, Type.Number], Type.Patch, BY_TURTLE),
  'patch-right-and-ahead': reporter([Type.Number, Type.Number], Type.Patch, BY_TURTLE),
  patches: reporter([], Type.PatchSet),
  'random-pxcor': reporter([], Type.Number),
  'random-pycor': reporter([], Type.Number),
};
