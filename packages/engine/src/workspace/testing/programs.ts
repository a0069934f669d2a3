// Random programs, built from the primitives' signatures so that nearly all of them compile.
import { Agents, COMMANDS, inputType, REPORTERS, Type } from '@hubbub/lang';
import { Generator } from '../../random/generator.ts';

/** Procedures for the programs to call, which do what is awkward in the middle of an expression. */
export const HELPERS = `to-report same [ x ] report x end
to-report bump set h ifelse-value (is-number? h) [ h + 1 ] [ 0 ] report h end
to-report cull ask up-to-n-of 1 turtles [ die ] report true end
to-report stir ask up-to-n-of 2 turtles [ rt 40 fd 1.5 ] report 1 end
to-report spawn ask one-of patches [ sprout-owls 1 ] report false end`;

export const POPULATE = `reset-ticks create-owls 4 create-mice 3 crt 2
ask turtles [ setxy random 5 - 2 random-float 4 - 2 set tv who ] ask patches [ set pv random 5 ]
ask owls [ create-roads-to n-of 2 mice ] ask mice [ create-bond-with one-of other turtles [ tie ] ] set g one-of turtles`;

const { observer: O, turtle: T, patch: P, link: L, all: ALL } = Agents;

/** A type, who can evaluate these, and their texts. */
const LEAVES = [
  [Type.Number, ALL, '0|1|2|3|-1|0.5|2.5|-4.5|90|360|1e308|-1e308|1e-320|4294967296|bump|stir'],
  [Type.Number, T, 'who|xcor|heading|size|tv|age|color'],
  [Type.Number, T | P, 'pxcor|pv|pcolor'],
  [Type.Number, L, 'thickness|lv'],
  [Type.Boolean, ALL, 'true|false|true|cull|spawn'],
  [Type.String, ALL, '""|"abc"|"fd 1"|"die"|"1 + g"|"circle"|"fixed"|"down"|"[1 2]"'],
  [Type.List, ALL, '[]|[1 2 3]|[[0 0] [1 1]]|["a" 1 true]|(sort turtles)|(list g h)|[1e308 1e308]'],
  [Type.TurtleSet, ALL, 'turtles|owls|mice|no-turtles'],
  [Type.PatchSet, ALL, 'patches|(patches with [ pxcor = 1 ])'],
  [Type.LinkSet, ALL, 'links|roads|bonds'],
  [Type.Turtle, ALL, '(turtle 0)|(one-of turtles)|(one-of mice)'],
  [Type.Turtle, L, 'end1|end2'],
  [Type.Patch, ALL, '(patch 0 0)|(one-of patches)'],
  [Type.Link, ALL, '(one-of links)'],
].map(([type, agents, texts]) => ({ type, agents, texts: texts.split('|') }));

const SETTABLE = [
  [ALL, 'g h g h'],
  [T, 'tv age fur xcor heading color breed size label shape pen-mode hidden? pen-size'],
  [T | P, 'pv pcolor plabel'],
  [L, 'lv toll thickness breed tie-mode color'],
].map(([agents, names]) => ({ agents, names: names.split(' ') }));

const NEEDS_THE_OUTSIDE = /^(__|hubnet-|user-|file-|import-|export-|error-message$|report$|set-current-dir|home-dir)/;
const COMMON = /^(ask|ask-concurrent|if|ifelse|carefully|foreach|repeat|with|of|other|count|any\?|one-of|sum|map)$/;

const usable = (signatures) =>
  Object.entries(signatures)
    .filter(([name]) => !NEEDS_THE_OUTSIDE.test(name))
    .flatMap((entry) => Array(COMMON.test(entry[0]) ? 10 : 1).fill(entry));
const [commands, reporters] = [usable(COMMANDS), usable(REPORTERS)];

const SETS = { [T]: Type.TurtleSet | Type.Turtle, [P]: Type.PatchSet | Type.Patch, [L]: Type.LinkSet | Type.Link };

/** Observer's commands, the same for the same seed. */
export function randomCommands(seed) {
  const rng = new Generator(seed, true);
  const pick = (items) => items[rng.index(items.length)];
  let names = 0;

  function expression(type, place) {
    const { agent, locals, depth } = place;
    if (rng.index(type === Type.Any ? 4 : 14) === 0)
      return pick([...locals, ...locals, 'g', 'h', `(same ${expression(Type.Any, place)})`]);
    const fitting = reporters.filter(([, { returns, agents }]) => returns & type && agents & agent);
    if (depth > 0 && fitting.length > 0 && rng.index(3) > 0) return `(${use(pick(fitting), place)})`;
    const leaves = LEAVES.filter((leaf) => leaf.type & type && leaf.agents & agent);
    return leaves.length > 0 ? pick(pick(leaves).texts) : 'g';
  }

  function lambda(isCommand, place) {
    const inputs = Array.from({ length: rng.index(3) }, () => `v${names++}`);
    const inner = { ...place, locals: [...place.locals, ...inputs] };
    return `[ [ ${inputs.join(' ')} ] -> ${isCommand ? block(inner) : `same ${expression(Type.Any, inner)}`} ]`;
  }

  function use([name, signature], outer) {
    const place = { ...outer, depth: outer.depth - 1 };
    const { blockAgents, optionalBlock, defaultCount } = signature;
    const agent = { caller: place.agent, input: pick([T, T, P, L]) }[blockAgents] ?? blockAgents;
    const count = defaultCount + Number(optionalBlock);
    const inputs = Array.from({ length: count }, (_, index) => {
      const type = inputType(signature, index, count);
      const inner = { ...place, agent };
      if (type === Type.Reference) return 'pv';
      if (type === Type.CommandBlock) return `[ ${block(inner)} ]`;
      if (type === Type.BooleanBlock) return `[ ${expression(Type.Boolean, inner)} ]`;
      if (type === Type.NumberBlock) return `[ ${expression(Type.Number, inner)} ]`;
      if (type & Type.ReporterBlock) return `[ ${expression(Type.Any, inner)} ]`;
      const takesCode = type & (Type.Command | Type.Reporter) && (!(type & Type.String) || rng.index(3) === 0);
      if (takesCode) return lambda(type & Type.Command && (!(type & Type.Reporter) || rng.index(2)), place);
      return expression(blockAgents === 'input' && type & Type.AgentSet ? type & SETS[agent] : type, place);
    });
    return (signature.infix ? [inputs[0], name, ...inputs.slice(1)] : [name, ...inputs]).join(' ');
  }

  function block(outer) {
    const place = { ...outer, locals: [...outer.locals] };
    const statements = Array.from({ length: 1 + rng.index(3) }, () => {
      const choice = rng.index(place.depth > 0 ? 8 : 3);
      if (choice > 2) return use(pick(commands.filter(([, { agents }]) => agents & place.agent)), place);
      const value = expression(Type.Any, place);
      const variables = pick(SETTABLE.filter(({ agents }) => agents & place.agent)).names;
      if (choice > 0) return `set ${pick([...variables, ...place.locals])} ${value}`;
      place.locals.push(`v${names++}`);
      return `let ${place.locals.at(-1)} ${value}`;
    });
    const isGuarded = (statement) => !statement.startsWith('let') && rng.index(2) === 0;
    return statements.map((one) => (isGuarded(one) ? `carefully [ ${one} ] [ print error-message ]` : one)).join(' ');
  }

  const [agent, agents] = pick([[O], [T, 'turtles'], [T, 'owls'], [P, 'n-of 9 patches'], [L, 'links']]);
  const body = block({ agent, locals: [], depth: 3 });
  return agents ? `${pick(['ask', 'ask', 'ask-concurrent'])} ${agents} [ ${body} ]` : body;
}
