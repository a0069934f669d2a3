import { MAX_SPEED } from '@hubbub/protocol';
import { Button, type Screen } from '@hubbub/ui';
import { OctagonX, Rabbit, Turtle } from 'lucide-react';
import { type ReactElement, useSyncExternalStore } from 'react';
import { useSettings } from '../useSettings.ts';
import type { StageProps } from './Stage.tsx';

/** A drag that ends this near the middle means normal speed. */
const SNAP = 10;

function TickCounter({ screen }: { screen: Screen }): ReactElement | null {
  const ticks = useSyncExternalStore(screen.subscribe, () => screen.getSnapshot().ticks);
  const view = screen.layout.widgets.find((widget) => widget.kind === 'view');
  if (!view?.showTickCounter) return null;
  const label = view.tickCounterLabel || 'ticks';
  return (
    <span className="tick-counter">
      <span className="muted">{label}</span>
      <strong role="timer" aria-label={label}>
        {ticks === null ? '–' : Number(ticks.toFixed(2))}
      </strong>
    </span>
  );
}

export function Toolbar({ connection, session, screen, attempt }: StageProps): ReactElement {
  const [settings, configure] = useSettings(connection, session.status.settings, attempt);
  const { speed } = settings;
  const pace = speed === 0 ? 'normal speed' : speed < 0 ? 'slower' : 'faster';

  function changeUpdates(mode: string): void {
    configure(
      mode === 'ticks' || mode === 'continuous' ? { viewUpdates: true, updateMode: mode } : { viewUpdates: false },
    );
  }

  return (
    <div className="row toolbar">
      <TickCounter screen={screen} />
      <div className="speed">
        <Turtle size={18} />
        <input
          type="range"
          aria-label="Model speed"
          aria-valuetext={speed === 0 ? pace : `${Math.abs(speed)}% ${pace}`}
          min={-MAX_SPEED}
          max={MAX_SPEED}
          value={speed}
          onChange={(event) => configure({ speed: event.target.valueAsNumber })}
          onPointerUp={() => speed !== 0 && Math.abs(speed) <= SNAP && configure({ speed: 0 })}
        />
        <Rabbit size={18} />
        <span aria-hidden>{pace}</span>
      </div>
      <select
        aria-label="When to redraw"
        value={settings.viewUpdates ? settings.updateMode : 'off'}
        onChange={(event) => changeUpdates(event.target.value)}
      >
        <option value="ticks">Redraw on ticks</option>
        <option value="continuous">Redraw continuously</option>
        <option value="off">Freeze the view</option>
      </select>
      <Button size="small" icon={OctagonX} title="Stop all running code" onClick={() => attempt(connection.halt())}>
        Halt
      </Button>
    </div>
  );
}
