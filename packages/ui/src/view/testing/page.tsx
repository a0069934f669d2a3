import * as protocol from '@hubbub/protocol';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../../design/styles.css';
import { PlotView } from '../../plot/PlotView.tsx';
import { WorldView } from '../WorldView.tsx';

/** A page that shows one view or some plots, driven through `window.rig`. It is tall enough to scroll. */
const root = createRoot(document.body.appendChild(document.createElement('div')));
const listeners = new Set();
const subscribe = (listener) => {
  listeners.add(listener);
  return () => listeners.delete(listener);
};
const render = (content) =>
  root.render(
    <StrictMode>
      <div style={{ minHeight: 3000, display: 'flex', flexWrap: 'wrap', alignContent: 'start' }}>{content}</div>
    </StrictMode>,
  );

const rig = {
  protocol,
  scene: undefined,
  plots: [],
  events: [],
  showView(scene, renderer, style) {
    rig.scene = scene;
    rig.events = [];
    render(
      <div style={style}>
        <WorldView
          scene={scene}
          renderer={renderer}
          subscribe={subscribe}
          onPointer={(event) => rig.events.push(event)}
        />
      </div>,
    );
  },
  showPlots(plots, style) {
    rig.plots = plots;
    render(
      plots.map((plot) => (
        <div key={plot.name} style={{ ...style, background: 'var(--surface)' }}>
          <PlotView plot={plot} subscribe={subscribe} />
        </div>
      )),
    );
  },
  notify() {
    for (const listener of listeners) listener();
  },
};
window.rig = rig;
