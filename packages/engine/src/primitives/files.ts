import { must } from '../files/open-files.ts';
import { toInt } from '../math/rounding.ts';
import { printed } from '../output/printing.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../values/value.ts';
import type { Actor } from '../world/agent.ts';
import { exportWorld } from '../world-file/export-world.ts';
import { importWorld } from '../world-file/import-world.ts';
import { type Commands, type Reporters, withAgent } from './define.ts';

export const fileCommands = {
  'file-open': (rt: Runtime, path: string) => rt.files.open(path),
  'file-close': (rt: Runtime) => rt.files.close(),
  'file-close-all': (rt: Runtime) => rt.files.closeAll(),
  'file-flush': (rt: Runtime) => rt.files.flushAll(),
  'file-delete': (rt: Runtime, path: string) => rt.files.delete(path),
  'file-print': (rt: Runtime, value: Value) => rt.files.write(printed.print(value)),
  'file-type': (rt: Runtime, value: Value) => rt.files.write(printed.type(value)),
  'file-write': (rt: Runtime, value: Value) => rt.files.write(printed.write(value)),
  'file-show': withAgent((rt: Runtime, self: Actor, value: Value) => rt.files.write(printed.show(value, self))),
  'set-current-directory': (rt: Runtime, path: string) => rt.files.setDirectory(path),
  __mkdir: (rt: Runtime, path: string) => must(rt.host.files.makeFolder(rt.files.locate(path)), '__mkdir'),
  'export-world': (rt: Runtime, path: string) => rt.files.export('export-world', path, exportWorld(rt)),
  'import-world': (rt: Runtime, path: string) =>
    importWorld(rt, path, must(rt.host.files.readText(rt.files.locate(path)), 'import-world')),
} satisfies Commands;

export const fileReporters = {
  'file-at-end?': (rt: Runtime) => rt.files.atEnd(),
  'file-exists?': (rt: Runtime, path: string) => rt.host.files.kind(rt.files.locate(path)) !== null,
  'file-read': (rt: Runtime) => rt.files.readValue(),
  'file-read-characters': (rt: Runtime, count: number) => rt.files.readCharacters(toInt(count)),
  'file-read-line': (rt: Runtime) => rt.files.readLine(),
  'home-directory': (rt: Runtime) => rt.host.files.home(),
} satisfies Reporters;
