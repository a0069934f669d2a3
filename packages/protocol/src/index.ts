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
export { LINK_FORMAT, TURTLE_FORMAT } from './frames/agents.ts';
export { ByteReader, ByteWriter, frameFromText } from './frames/bytes.ts';
export { Mirror } from './frames/mirror.ts';
export { type Appearance, type Override, OverrideEncoder } from './frames/overrides.ts';
export {
  type InputProgress,
  initialWidgetState,
  OUTPUT_LENGTH,
  type Panel,
  PanelEncoder,
  type SliderBounds,
  type WidgetState,
  writeOutput,
  writeProgress,
  writeTicks,
} from './frames/panel.ts';
export { PlotEncoder, type PlotSource, writePlot } from './frames/plots.ts';
export { SceneEncoder, type SceneSource, writeJsonSection } from './frames/scene-encoder.ts';
export { Section } from './frames/section.ts';
export {
  type FrameEvents,
  LIMITS,
  PROTOCOL_VERSION,
  type Refusal,
  type RefusalReason,
  type Reply,
  refusal,
  type ScreenLayout,
  STUDENT_NAMESPACE,
  TEACHER_NAMESPACE,
} from './messages/common.ts';
export {
  type CloseReason,
  type JoinRequest,
  MOUSE_UP_TAG,
  type Notice,
  type ServerToStudent,
  type StudentInput,
  type StudentToServer,
  VIEW_TAG,
  type Welcome,
} from './messages/student.ts';
export { normalizeClassCode, tagOf } from './messages/tags.ts';
export {
  type Block,
  type ConsoleEntry,
  type DialogAnswer,
  HISTORY_LENGTH,
  type LogEntry,
  MAX_SPEED,
  type MouseState,
  type OpenDialog,
  type Outlook,
  type RosterEntry,
  type RuntimeFault,
  type SeatOffer,
  type ServerToOnlooker,
  type ServerToTeacher,
  type SessionFile,
  type SessionSettings,
  type SessionStatus,
  type TeacherHandshake,
  type TeacherRequest,
  type TeacherToServer,
  type TeacherWelcome,
  type UploadChunk,
} from './messages/teacher.ts';
export { Camera, naturalSize, type Stage } from './paint/camera.ts';
export { type Canvas2D, cssColor } from './paint/canvas.ts';
export { DEFAULT_LINK_SHAPES, DEFAULT_TURTLE_SHAPES } from './paint/default-shapes.ts';
export { worldColumns, worldRows } from './paint/geometry.ts';
export {
  eachLabelCopy,
  type LabelBox,
  type LabelStyle,
  labelStyle,
  measureLabel,
  paintLabelText,
} from './paint/labels.ts';
export { paintLinks, paintPatchLabels, paintTurtleLabels, paintTurtles, visibleTurtles } from './paint/paint-agents.ts';
export { type ImageLookup, paintDrawing } from './paint/paint-drawing.ts';
export { BEYOND_THE_WORLD, type PaintOptions, paintScene } from './paint/paint-scene.ts';
export { clipToSquare, isCropped, shapeAsShown, shapeExtent, shapeReach } from './paint/shape-bounds.ts';
export { paintSpotlight } from './paint/spotlight.ts';
export {
  elementColor,
  paintElement,
  paintShape,
  shapeLineWidth,
  speckSide,
  turtleShapeFinder,
} from './paint/turtle-shape.ts';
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
export { needsMending, UPLOAD_LIMITS } from './rest.ts';
export {
  createScene,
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
