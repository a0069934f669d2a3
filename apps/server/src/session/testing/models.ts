const box = { x: 0, y: 0, width: 100, height: 40 };

export const button = (code, more = {}) => ({
  ...box,
  kind: 'button',
  display: code,
  code,
  agent: 'observer',
  forever: false,
  disabledUntilTicks: false,
  actionKey: '',
  ...more,
});

export const forever = (code, more = {}) => button(code, { forever: true, ...more });

export const slider = (variable, min, max, value) => ({
  ...box,
  kind: 'slider',
  variable,
  min: String(min),
  max: String(max),
  step: '0.1',
  value,
  units: '',
  vertical: false,
});

export const input = (variable) => ({ ...box, kind: 'input', variable, type: 'string', multiline: false, value: '' });

export const monitor = (display, code = '') => ({
  ...box,
  kind: 'monitor',
  display,
  code,
  precision: 2,
  fontSize: 11,
  units: '',
});

export const plot = (display, code = '') => ({
  ...box,
  kind: 'plot',
  display,
  xLabel: '',
  yLabel: '',
  xMin: 0,
  xMax: 10,
  yMin: 0,
  yMax: 10,
  autoPlotX: true,
  autoPlotY: true,
  legend: false,
  setupCode: code,
  updateCode: code,
  pens: [
    { name: 'pen', interval: 1, mode: 'line', color: -16777216, inLegend: true, setupCode: code, updateCode: code },
  ],
});

export const output = () => ({ ...box, kind: 'output', fontSize: 11 });

export const view = (more = {}) => ({
  ...box,
  kind: 'view',
  minPxcor: -5,
  maxPxcor: 5,
  minPycor: -5,
  maxPycor: 5,
  wrapX: true,
  wrapY: true,
  patchSize: 10,
  fontSize: 10,
  updateMode: 'ticks',
  frameRate: 30,
  showTickCounter: true,
  tickCounterLabel: 'ticks',
  ...more,
});

/** A model whose view comes after the given widgets, so that their indexes stay as written. */
export function modelOf(code, { widgets = [], clientWidgets = [], ...viewSettings } = {}) {
  const own = view(viewSettings);
  return {
    version: [7, 0, 0],
    code,
    systemDynamicsCode: '',
    widgets: [...widgets, own],
    view: own,
    clientWidgets,
    info: '',
    turtleShapes: [],
    linkShapes: [],
    experiments: [],
    resources: [],
    previewCommands: '',
    settings: { snapToGrid: true },
    systemDynamics: null,
    otherSections: [],
  };
}

/** An activity that gives each student a turtle, and writes down in `heard` all that it fetches. */
export const activity = (code = '', more = {}) =>
  modelOf(
    `globals [heard rounds]
turtles-own [owner]
to startup set heard [] hubnet-reset reset-ticks end
to go listen set rounds rounds + 1 tick end
to listen
  while [hubnet-message-waiting?] [
    hubnet-fetch-message
    let name hubnet-message-source
    (ifelse hubnet-enter-message? [ set heard lput (word "enter " name) heard create-turtles 1 [ set owner name set heading 0 ] ]
      hubnet-exit-message? [ set heard lput (word "exit " name) heard ask turtles with [owner = name] [ die ] ]
      [ set heard lput (word name " " hubnet-message-tag " " hubnet-message) heard
        if hubnet-message-tag = "up" [ ask turtles with [owner = name] [ fd 1 ] ] ])
  ]
end
${code}`,
    {
      widgets: [forever('go'), plot('Score'), plot('Hidden'), plot('Mine')],
      clientWidgets: [
        button('secret-code', { display: 'up' }),
        slider('tilt', -2.5, -0.5, -1),
        input('words'),
        monitor('Score', 'secret-code'),
        plot('Score', 'secret-code'),
        plot('Mine'),
        view(),
      ],
      ...more,
    },
  );

/** Indexes into `activity`'s widgets. */
export const GO = 0;
export const CLIENT = { up: 0, tilt: 1, words: 2, score: 3, scorePlot: 4, ownPlot: 5 };
