export { PlotView, type PlotViewProps } from './plot/PlotView.tsx';
export { type ViewPointerEvent, WorldView, type WorldViewProps } from './view/WorldView.tsx';

import './design/styles.css';

export { OnlookerConnection, type OnlookerState } from './connection/onlooker-connection.ts';
export { Screen, type ScreenState } from './connection/screen.ts';
export { StudentConnection, type StudentOptions } from './connection/student-connection.ts';
export type { StudentState } from './connection/student-state.ts';
export { TeacherConnection, type TeacherOptions, type TeacherState } from './connection/teacher-connection.ts';
export { Button, type ButtonProps, IconButton, LinkButton } from './design/Button.tsx';
export { Card } from './design/Card.tsx';
export { CopyButton } from './design/CopyButton.tsx';
export { classes } from './design/classes.ts';
export { Dialog } from './design/Dialog.tsx';
export { EmptyState } from './design/EmptyState.tsx';
export { Field, Select, Toggle } from './design/Field.tsx';
export { Logo } from './design/Logo.tsx';
export { Badge, Notice, type Tone } from './design/Notice.tsx';
export { Spinner } from './design/Spinner.tsx';
export { Tabs } from './design/Tabs.tsx';
export { Markdown } from './markdown/Markdown.tsx';
export { type InterfaceActions, LiveInterface } from './widgets/LiveInterface.tsx';
export { useStickToEnd } from './widgets/useStickToEnd.ts';
