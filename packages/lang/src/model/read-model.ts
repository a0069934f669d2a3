import { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES, type ViewWidget } from '@hubbub/protocol';
import { decodeText } from './decode-text.ts';
import { excerpt, ModelFileError, threeDimensional } from './errors.ts';
import { FileText } from './file-text.ts';
import type { Model, SavedModel, Version } from './model.ts';
import { readNlogo, SEPARATOR_LINE } from './nlogo/read.ts';
import { readNlogox } from './nlogox/read.ts';
import { refuseKnownBinary, refuseKnownText, unrecognised } from './not-a-model.ts';
import { systemDynamicsCode } from './system-dynamics.ts';
import { DEFAULT_VIEW } from './widget-defaults.ts';

/** The largest model file that is read. The library's largest, with its pictures bundled, is under 1 MB. */
export const MAX_MODEL_BYTES = 16 * 1024 * 1024;

/** What a `.nlogo` file that names no release is taken for. */
const UNSTATED_VERSION: Version = [6, 0, 2];

/** Reads a `.nlogo` or `.nlogox` file, telling them apart by content. Throws only `ModelFileError`. */
export function readModel(bytes: Uint8Array | string): Model {
  return completeModel(readSaved(decodeModel(bytes)));
}

function decodeModel(bytes: Uint8Array | string): FileText {
  if (bytes.length > MAX_MODEL_BYTES) {
    throw new ModelFileError(`This file is too large. A model can be up to ${MAX_MODEL_BYTES / 2 ** 20} MB.`);
  }
  if (typeof bytes !== 'string') refuseKnownBinary(bytes);
  return new FileText(decodeText(bytes));
}

function readSaved(file: FileText): SavedModel {
  refuseKnownText(file.text);
  if (/^\s*<[?!a-z]/i.test(file.text)) return readNlogox(file);
  if (SEPARATOR_LINE.test(file.text)) return readNlogo(file);
  throw unrecognised(file.text);
}

function completeModel({ release, ...saved }: SavedModel): Model {
  const version = parseVersion(release);
  const view = saved.widgets.find((widget) => widget.kind === 'view') ?? DEFAULT_VIEW;
  checkWorld(view);
  if (saved.systemDynamics && saved.systemDynamics.dt <= 0) {
    throw new ModelFileError("This model file is damaged: its System Dynamics diagram's dt should be above zero.");
  }
  return {
    ...saved,
    version,
    view,
    widgets: saved.widgets.includes(view) ? saved.widgets : [...saved.widgets, view],
    systemDynamicsCode: systemDynamicsCode(saved.systemDynamics),
    turtleShapes: saved.turtleShapes.length > 0 ? saved.turtleShapes : DEFAULT_TURTLE_SHAPES,
    linkShapes: saved.linkShapes.length > 0 ? saved.linkShapes : DEFAULT_LINK_SHAPES,
  };
}

function parseVersion(release: string): Version {
  if (release.includes('3D')) throw threeDimensional();
  if (release === '' || release === 'NetLogo (no version)') return UNSTATED_VERSION;
  const found = /^(?:NetLogo\s+)?(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}))?/i.exec(release);
  if (found) return [Number(found[1]), Number(found[2]), Number(found[3] ?? 0)];
  throw new ModelFileError(`This model file is damaged: ${excerpt(release)} is not a version of NetLogo.`);
}

function checkWorld({ minPxcor, maxPxcor, minPycor, maxPycor, patchSize }: ViewWidget): void {
  const extents = [-minPxcor, maxPxcor, -minPycor, maxPycor];
  if (!extents.every((extent) => Number.isInteger(extent) && extent >= 0)) {
    throw new ModelFileError(
      "This model file is damaged: its world's bounds should be whole numbers around patch 0 0.",
    );
  }
  if (patchSize <= 0) throw new ModelFileError('This model file is damaged: its patch size should be above zero.');
}
