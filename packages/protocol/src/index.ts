export {
  COLOR_RANGE,
  colorNumberToRgba,
  HUES,
  nearestColorNumber,
  packRgba,
  type Rgba,
  unpackRgba,
  wrapColor,
} from './colors.ts';
export type { DrawingOperation, DrawnImage, DrawnLine, LinkStamp, TurtleStamp } from './drawing.ts';
export { createPlotState, type PenState, type PlotPoint, type PlotState } from './plot-state.ts';
export type {
  Account,
  ApiFailure,
  FileEntry,
  Identity,
  Invitation,
  LibraryModel,
  ModelCheck,
  ModelProblem,
  NewInvitation,
  People,
  Role,
  SessionDetails,
  SessionSummary,
  UploadResult,
} from './rest.ts';
export { UPLOAD_LIMITS } from './rest.ts';
export {
  createScene,
  type Rgba,
  rgbaFromArgb,
  type Scene,
  type SceneAgent,
  type SceneLabel,
  type SceneLink,
  type ScenePerspective,
  type SceneRevisions,
  type SceneTurtle,
} from './scene.ts';
export type { LinkLine, LinkShape, ShapeElement, TurtleShape } from './shapes.ts';
export type {
  AgentKind,
  Box,
  ButtonWidget,
  ChooserWidget,
  InputWidget,
  Literal,
  MonitorWidget,
  NoteWidget,
  OutputWidget,
  PenDefinition,
  PenMode,
  PlotWidget,
  SliderWidget,
  SwitchWidget,
  ViewWidget,
  Widget,
  WorldDimensions,
} from './widgets.ts';
