import type { Literal, Widget, WidgetState } from '@hubbub/protocol';
import { memo, type ReactElement, useSyncExternalStore } from 'react';
import type { Screen, ScreenState } from '../connection/screen.ts';
import { PlotView } from '../plot/PlotView.tsx';
import { type ViewPointerEvent, WorldView } from '../view/WorldView.tsx';
import { ModelButton } from './ModelButton.tsx';
import { ModelChooser } from './ModelChooser.tsx';
import { ModelInput } from './ModelInput.tsx';
import { ModelInterface } from './ModelInterface.tsx';
import { ModelMonitor } from './ModelMonitor.tsx';
import { ModelNote } from './ModelNote.tsx';
import { ModelOutput } from './ModelOutput.tsx';
import { ModelSlider } from './ModelSlider.tsx';
import { ModelSwitch } from './ModelSwitch.tsx';

/** What the user does to an interface. Widgets go by their index in it. */
export interface InterfaceActions {
  press(widget: number): void;
  set(widget: number, value: Literal): void;
  point(event: ViewPointerEvent): void;
}

export interface LiveInterfaceProps {
  readonly screen: Screen;
  /** Keep its identity, or every widget renders again. */
  readonly actions: InterfaceActions;
  /** A student's buttons only send messages: none is a forever button or waits for ticks. */
  readonly audience: 'teacher' | 'student';
  readonly inert?: boolean;
}

interface LiveWidgetProps extends LiveInterfaceProps {
  readonly widget: Widget;
  readonly index: number;
}

/** The one fact besides its own state that a widget shows, so that a frame renders only the widgets that it changed. */
function contextOf(widget: Widget, state: ScreenState): string | boolean {
  if (widget.kind === 'output') return state.output;
  if (widget.kind === 'view') return state.hasView;
  return widget.kind === 'button' && widget.disabledUntilTicks && state.ticks === null;
}

function LiveWidget({ screen, actions, audience, widget, index }: LiveWidgetProps): ReactElement | null {
  const state: WidgetState = useSyncExternalStore(screen.subscribe, () => screen.getSnapshot().widgets[index]);
  const context = useSyncExternalStore(screen.subscribe, () => contextOf(widget, screen.getSnapshot()));
  const { value, bounds, error } = state;
  const onChange = (next: Literal): void => actions.set(index, next);
  const onPress = (): void => actions.press(index);

  switch (widget.kind) {
    case 'button': {
      if (audience === 'student') return <ModelButton widget={{ ...widget, forever: false }} onPress={onPress} />;
      const running = value === true;
      const disabled = context === true && !running;
      return <ModelButton widget={widget} running={running} disabled={disabled} error={error} onPress={onPress} />;
    }
    case 'slider':
      if (!bounds) return null;
      return <ModelSlider widget={widget} value={Number(value)} {...bounds} error={error} onChange={onChange} />;
    case 'switch':
      return <ModelSwitch widget={widget} value={value === true} onChange={onChange} />;
    case 'chooser':
      return <ModelChooser widget={widget} value={value} onChange={onChange} />;
    case 'input':
      return (
        <ModelInput widget={widget} value={typeof value === 'number' ? value : String(value)} onChange={onChange} />
      );
    case 'monitor':
      return <ModelMonitor widget={widget} text={String(value)} error={error} />;
    case 'note':
      return <ModelNote widget={widget} />;
    case 'output':
      return <ModelOutput widget={widget} text={String(context)} />;
    case 'plot': {
      const plot = screen.plots.get(index);
      return (
        <div className="widget-plot">
          {plot && <PlotView plot={plot} subscribe={screen.onFrame} />}
          {error && (
            <p className="widget-plot-error" title={error}>
              {error}
            </p>
          )}
        </div>
      );
    }
    case 'view':
      if (!context && audience === 'teacher') return null;
      if (!context) return <p className="widget widget-no-view">The view is not being shared right now.</p>;
      return <WorldView scene={screen.scene} subscribe={screen.onFrame} onPointer={actions.point} />;
  }
}

const MemoWidget = memo(LiveWidget);

/** A model's interface, showing a session as it runs. It fills its parent, a flex container. */
export function LiveInterface(props: LiveInterfaceProps): ReactElement {
  return (
    <ModelInterface widgets={props.screen.layout.widgets} inert={props.inert}>
      {(widget, index) => <MemoWidget {...props} widget={widget} index={index} />}
    </ModelInterface>
  );
}
