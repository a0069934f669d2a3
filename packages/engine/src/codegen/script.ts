import type { Procedure } from '@hubbub/lang';
import type { Compiler } from './compiler.ts';
import { mark, type Site, SourceMap, unmarked } from './source-map.ts';

/**
 * One piece of generated JavaScript, being built: a model's procedures, or a widget's code. Its code can use `rt`,
 * `world` and `globals`, and whatever has been linked to it. V8 treats all of those as constants.
 */
export class Script {
  private readonly links = new Map<unknown, string>();
  private readonly sites: Site[] = [];
  private readonly functions: string[] = [];
  /** The procedures that this script itself defines. */
  readonly procedureNames = new Map<Procedure, string>();
  readonly resumableNames = new Map<Procedure, string>();
  private names = 0;

  constructor(readonly compiler: Compiler) {}

  /** The name under which the code can reach a value of the engine's. */
  link(value: unknown): string {
    let name = this.links.get(value);
    if (name === undefined) {
      name = `k${this.links.size}`;
      this.links.set(value, name);
    }
    return name;
  }

  /** A number that no other name in this script has, and that is higher than all before it. */
  nextNumber(): number {
    return this.names++;
  }

  define(declaration: string): void {
    this.functions.push(declaration);
  }

  at(site: Site, code: string): string {
    return mark(this.sites.push(site) - 1, code);
  }

  /** Evaluates the script, and gives the value of the expression `result`. */
  load<Result>(result: string): { value: Result; map: SourceMap } {
    const { rt, sourceMaps } = this.compiler;
    const constants = [...this.links.values()].map((name, index) => `, ${name} = links[${index}]`).join('');
    const header = `"use strict"; const rt = runtime, world = rt.world, globals = world.observer${constants};`;
    const code = `${header} ${this.functions.join(' ')} return ${result};`;
    const map = new SourceMap(sourceMaps.newScriptName(), code, this.sites);
    const instantiate = new Function('runtime', 'links', `${unmarked(code)}\n//# sourceURL=${map.script}`);
    return { value: instantiate(rt, [...this.links.keys()]), map };
  }
}
