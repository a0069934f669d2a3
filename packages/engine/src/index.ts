export { capture } from './checkpoint/capture.ts';
export { type Checkpoint, CheckpointError } from './checkpoint/format.ts';
export { restore } from './checkpoint/restore.ts';
export { toRgba } from './color/color.ts';
export type { Drawing, DrawingChanges, DrawingMark } from './drawing/drawing.ts';
export {
  type Images,
  type Layer,
  noImages,
  type Picture,
  type Pixels,
  type PlotMark,
  type Size,
  type WidgetPicture,
} from './drawing/images.ts';
export { sceneAgent, scenePerspective } from './drawing/snapshot.ts';
export { type Answer, type Failure, type FileSystem, noFiles } from './files/file-system.ts';
export type {
  DateReading,
  Dialog,
  DialogAnswer,
  DialogAnswers,
  Host,
  HubNetNotice,
  Mouse,
  StudentEvent,
} from './host.ts';
export type { HubNet } from './hubnet/hubnet.ts';
export type { OverrideValue, OverrideVariable, Student, StudentPerspective, WidgetValue } from './hubnet/student.ts';
export type { Output } from './output/output.ts';
export type { Transcript } from './output/transcript.ts';
export { type Pen, POINT_SIZE } from './plots/pen.ts';
export type { Plot } from './plots/plot.ts';
export type { Plots } from './plots/plots.ts';
export { type CallFrame, Halt, ModelError } from './runtime/errors.ts';
export type { EveryTimes } from './runtime/jobs.ts';
export type { Runtime } from './runtime/runtime.ts';
export { dump, excerpt } from './values/dump.ts';
export { List } from './values/list.ts';
export { checkUnfolded } from './values/unfolding.ts';
export { type Color, isAgent, type Value } from './values/value.ts';
export { fitsWidget } from './workspace/constraints.ts';
export { fromLiteral, toLiteral } from './workspace/literals.ts';
export {
  type ForeverJob,
  type MonitorReading,
  type SliderBounds,
  type WidgetWarning,
  Workspace,
  type WorkspaceOptions,
} from './workspace/workspace.ts';
export { type Agent, compareAgents } from './world/agent.ts';
export { AgentSet } from './world/agent-set.ts';
export type { Link } from './world/link.ts';
export type { Patch } from './world/patch.ts';
export type { Turtle } from './world/turtle.ts';
export type { World } from './world/world.ts';
