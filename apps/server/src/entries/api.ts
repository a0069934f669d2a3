import type * as Api from '../controlling/api.d.ts';
import { HubbubError as ErrorClass } from '../controlling/errors.ts';
import { openModel as open } from '../controlling/open-model.ts';

// The annotations hold the code to its published declarations.
export const openModel: typeof Api.openModel = open;
export const HubbubError: typeof Api.HubbubError = ErrorClass;
