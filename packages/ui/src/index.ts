export { PlotView, type PlotViewProps } from './plot/PlotView.tsx';
export { type ViewPointerEvent, WorldView, type WorldViewProps } from './view/WorldView.tsx';

import './design/styles.css';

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
export { ModelButton } from './widgets/ModelButton.tsx';
export { ModelChooser } from './widgets/ModelChooser.tsx';
export { ModelInput } from './widgets/ModelInput.tsx';
export { ModelInterface } from './widgets/ModelInterface.tsx';
export { ModelMonitor } from './widgets/ModelMonitor.tsx';
export { ModelNote } from './widgets/ModelNote.tsx';
export { ModelOutput } from './widgets/ModelOutput.tsx';
export { ModelSlider } from './widgets/ModelSlider.tsx';
export { ModelSwitch } from './widgets/ModelSwitch.tsx';
export { widgetName } from './widgets/names.ts';
export { useStickToEnd } from './widgets/useStickToEnd.ts';
