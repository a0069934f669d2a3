import { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES, type ViewWidget } from '@hubbub/protocol';
import { decodeText } from './decode-text.ts';
import { excerpt, ModelFileError, threeDimensional } from './errors.ts';
import { FileText, type Position } from './file-text.ts';
import type { Diagram, Model, SavedModel, Version } from './model.ts';
import { readNlogo, SEPARATOR_LINE } from './nlogo/read.ts';
import { readNlogox } from './nlogox/read.ts';
import { refuseKnownBinary, refuseKnownText, unrecognised } from './not-a-model.ts';
import { systemDynamicsCode } from './system-dynamics.ts';
import { offsetBefore } from './upgrade/edits.ts';
import { needsUpgrade, upgradeModel } from './upgrade/upgrade.ts';
import { DEFAULT_VIEW } from './widget-defaults.ts';

/** The largest model file that is read. The library's largest, with its pictures bundled, is under 1 MB. */
export const MAX_MODEL_BYTES = 16 * 1024 * 1024;

const MAX_FIGURES = 5000;

/** What a `.nlogo` file that names no release is taken for. */
const UNSTATED_VERSION: Version = [6, 0, 2];

/** Reads a `.nlogo` or `.nlogox` file, telling them apart by content. Throws only `ModelFileError`. */
export function readModel(bytes: Uint8Array | string): Model {
  return readModelFile(bytes).model;
}

/** A model, with what ties it to the text of its file. */
export interface ModelFile {
  readonly model: Model;
  /** One sentence for each part of the file that the model does not hold. */
  readonly skipped: readonly string[];
  /** Whether the code was written for NetLogo 5 and had to be changed. */
  readonly upgraded: boolean;
  /**
   * Where an editor shows the character at `offset` in a piece of the model's code. `path` leads from the model to the
   * code: `code`, `widgets.2.max`, `widgets.3.pens.0.updateCode`, `experiments.0.metrics.1`.
   */
  locate(path: string, offset: number): Position | undefined;
}

export function readModelFile(bytes: Uint8Array | string): ModelFile {
  const file = decodeModel(bytes);
  let saved = readSaved(file);
  const version = parseVersion(saved.release);
  const upgrades = new Map<string, (offset: number) => number>();
  if (needsUpgrade(saved, version)) {
    saved = upgradeModel(saved, version, (path, code, edits) =>
      upgrades.set(path, (offset) => offsetBefore(code, edits, offset)),
    );
  }
  return {
    model: completeModel(saved, version),
    skipped: file.skipped,
    upgraded: upgrades.size > 0,
    locate: (path, offset) => file.locate(path, upgrades.get(path)?.(offset) ?? offset),
  };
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

function completeModel({ release: _, ...saved }: SavedModel, version: Version): Model {
  const view = saved.widgets.find((widget) => widget.kind === 'view') ?? DEFAULT_VIEW;
  checkWorld(view);
  if (saved.systemDynamics) checkDiagram(saved.systemDynamics);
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

function checkDiagram({ dt, figures }: Diagram): void {
  if (dt <= 0) throw new ModelFileError('This model file is damaged: its System Dynamics dt should be above zero.');
  if (figures.length > MAX_FIGURES) {
    throw new ModelFileError(`This model's System Dynamics diagram is too large. It can have ${MAX_FIGURES} parts.`);
  }
}
