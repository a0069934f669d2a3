// A workspace on a small model, with a host that records what it is told.
import { readModel } from '@hubbub/lang';
import { noImages } from '../../drawing/images.ts';
import { noFiles } from '../../files/file-system.ts';
import { dump } from '../../values/dump.ts';
import { Workspace } from '../workspace.ts';

const BOX = { x: 0, y: 0, width: 100, height: 40 };

export const button = (code, more = {}) => ({
  ...BOX,
  kind: 'button',
  display: '',
  code,
  agent: 'observer',
  forever: false,
  disabledUntilTicks: false,
  actionKey: '',
  ...more,
});
export const slider = (variable, value, more = {}) => ({
  ...BOX,
  kind: 'slider',
  variable,
  value,
  min: '0',
  max: '10',
  step: '1',
  units: '',
  vertical: false,
  ...more,
});
export const toggle = (variable, value) => ({ ...BOX, kind: 'switch', variable, value });
export const chooser = (variable, choices, index = 0) => ({ ...BOX, kind: 'chooser', variable, choices, index });
export const input = (variable, type, value) => ({ ...BOX, kind: 'input', variable, type, value, multiline: false });
export const outputArea = () => ({ ...BOX, kind: 'output', fontSize: 12 });
export const monitor = (display, code = '', precision = 3) => ({
  ...BOX,
  kind: 'monitor',
  display,
  code,
  precision,
  fontSize: 11,
  units: '',
});
export const pen = (name, more = {}) => ({
  name,
  interval: 1,
  mode: 'line',
  color: 0xff000000 | 0,
  inLegend: true,
  setupCode: '',
  updateCode: '',
  ...more,
});
export const plot = (display, pens = [pen('default')], more = {}) => ({
  ...BOX,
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
  setupCode: '',
  updateCode: '',
  pens,
  ...more,
});

function recordingHost() {
  const host = {
    time: 0,
    pointer: { x: 0, y: 0, down: false, inside: false },
    arriving: [],
    idlePolls: 0,
    notices: [],
    dialogs: [],
    answers: [],
    printed: [],
    written: new Map(),
    now: () => host.time,
    date: () => ({ epochMs: host.time, utcOffsetMinutes: 0 }),
    newSeed: () => 1,
    wait(milliseconds) {
      host.time += milliseconds;
    },
    poll() {},
    display() {},
    beep() {},
    studentEvents(idle) {
      if (idle) host.idlePolls++;
      return host.arriving.splice(0);
    },
    hubnetNotice: (notice) => host.notices.push(notice),
    mouse: () => host.pointer,
    ask(dialog) {
      host.dialogs.push(dialog);
      return host.answers.shift() ?? null;
    },
    print: (text, place) => host.printed.push([place, text]),
    images: noImages,
    files: {
      ...noFiles,
      kind: (path) => (host.written.has(path) ? 'file' : null),
      readText: (path) =>
        host.written.has(path) ? { ok: true, value: host.written.get(path) } : noFiles.readText(path),
      writeText(path, text, mode) {
        host.written.set(path, (mode === 'append' ? (host.written.get(path) ?? '') : '') + text);
        return { ok: true, value: null };
      },
    },
  };
  return host;
}

/** `widgets` keep their indexes. `files` maps paths to text. */
export function bench({
  code = '',
  widgets = [],
  clientWidgets = [],
  version = [7, 0, 0],
  files = {},
  withoutOptimizations = [],
} = {}) {
  const blank = readModel('<model version="NetLogo 7.0.0"><code></code><widgets></widgets></model>');
  const host = recordingHost();
  host.written = new Map(Object.entries(files));
  const model = { ...blank, version, code, widgets: [...widgets, blank.view], clientWidgets };
  const workspace = new Workspace(model, host, { seed: 0, fileName: 'Bench.nlogox', withoutOptimizations });
  return {
    workspace,
    host,
    run: (commands, agent?) => workspace.command(commands, agent),
    text: (reporter) => dump(workspace.report(reporter), true),
  };
}
