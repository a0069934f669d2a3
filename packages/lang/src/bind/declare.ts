import type { Widget } from '@hubbub/protocol';
import { fail } from '../errors/compile-error.ts';
import { Type } from '../primitives/types.ts';
import type { AgentVariable, Breed, Program } from '../program/program.ts';
import { textOf } from '../program/span.ts';
import type { Token } from '../syntax/lexer.ts';
import type { DeclarationSyntax, FileSyntax } from '../syntax/tree.ts';
import { breedMeaning, breedPrimitives, isImpliedByBreed } from './breed-primitives.ts';
import type { VariableMeaning } from './meanings.ts';
import type { Symbols } from './symbols.ts';

type OpenBreed = Breed & { readonly variables: string[] };

const BREED_KEYWORDS: ReadonlySet<string> = new Set(['breed', 'directed-link-breed', 'undirected-link-breed']);
const KIND_KEYWORDS: ReadonlySet<string> = new Set(['turtles-own', 'patches-own', 'links-own']);

function variable(owner: AgentVariable['owner'], what: string): VariableMeaning {
  return { kind: 'variable', what, owner, type: Type.Any };
}

const GLOBAL = variable('observer', 'global variable');

function refuseRedeclarations({ declarations }: FileSyntax): void {
  const seen = new Set<string>();
  for (const { keyword } of declarations) {
    if (seen.has(keyword.name)) fail('redeclaration', keyword, keyword.name.replace(/^__includes$/, 'includes'));
    if (!BREED_KEYWORDS.has(keyword.name)) seen.add(keyword.name);
  }
}

/** An extension's primitives belong here, added to `symbols` under `<extension>:<name>`. No extension is known yet. */
function declareExtension(name: Token): void {
  fail('extension-missing', name, textOf(name));
}

function declareInterfaceGlobals(widgets: readonly Widget[], symbols: Symbols): string[] {
  const names = new Set(widgets.flatMap((widget) => ('variable' in widget ? widget.variable.toLowerCase() : [])));
  names.delete('');
  for (const name of names) if (!symbols.holder(name)) symbols.add(name, GLOBAL);
  return [...names];
}

function breedNames({ keyword, names }: DeclarationSyntax): [plural: Token, singular: Token] {
  const [plural, singular, extra] = names;
  if (plural?.kind !== 'word') fail('expected-structure', plural ?? keyword, 'identifier');
  if (singular?.kind !== 'word') fail('breed-needs-singular', singular ?? plural, keyword.name, plural.name);
  if (extra) fail('expected-structure', extra, 'closing bracket');
  if (plural.name === singular.name) fail('breed-names-equal', singular);
  return [plural, singular];
}

function declareBreed(declaration: DeclarationSyntax, symbols: Symbols): OpenBreed {
  const [plural, singular] = breedNames(declaration);
  const kind = declaration.keyword.name === 'breed' ? 'turtle' : 'link';
  const directed = declaration.keyword.name === 'directed-link-breed';
  const breed: OpenBreed = { kind, plural: plural.name, singular: singular.name, directed, variables: [] };
  for (const [name, meaning] of breedPrimitives(breed)) {
    const holder = symbols.holder(name);
    if (!holder) symbols.add(name, meaning);
    else if (!isImpliedByBreed(holder)) fail('breed-redefines', plural, plural.name, singular.name, name, holder.what);
  }
  const what = kind === 'turtle' ? 'breed' : 'link breed';
  symbols.declare(plural, breedMeaning(`${kind}s`, breed, what));
  symbols.declare(singular, breedMeaning(kind, breed, `singular ${what} name`));
  return breed;
}

function variableNames({ names }: DeclarationSyntax): readonly Token[] {
  for (const name of names) if (name.kind !== 'word') fail('constant-as-name', name, 'Variable');
  return names;
}

/** Breeds of one kind may share a variable's name. Older versions let a breed repeat one of its kind's, too. */
function declareBreedVariables(declaration: DeclarationSyntax, breed: OpenBreed, symbols: Symbols): void {
  const meaning = variable(
    breed.kind === 'turtle' ? 'breed' : 'link-breed',
    `${breed.plural.toUpperCase()}-OWN variable`,
  );
  const { strictDeclarations } = symbols.dialect;
  for (const word of variableNames(declaration)) {
    const holder = symbols.holder(word.name);
    const owner = holder?.kind === 'variable' ? holder.owner : undefined;
    if (breed.variables.includes(word.name)) {
      if (strictDeclarations) fail('name-taken', word, meaning.what, word.name);
      continue;
    }
    if (owner === breed.kind && !strictDeclarations) continue;
    if (owner !== meaning.owner) symbols.declare(word, meaning);
    breed.variables.push(word.name);
  }
}

/** Gives a meaning to every name that widgets and declarations introduce. */
export function declareNames(
  files: readonly FileSyntax[],
  widgets: readonly Widget[],
  symbols: Symbols,
): Omit<Program, 'procedures'> {
  files.forEach(refuseRedeclarations);
  const declarations = files.flatMap((file) => file.declarations);
  const under = (keyword: string): DeclarationSyntax[] => declarations.filter((each) => each.keyword.name === keyword);
  const declareVariables = (keyword: string, meaning: VariableMeaning): string[] => {
    const words = under(keyword).flatMap(variableNames);
    for (const word of words) symbols.declare(word, meaning);
    return words.map((word) => word.name);
  };

  for (const { names } of under('extensions')) names.forEach(declareExtension);
  const interfaceGlobals = declareInterfaceGlobals(widgets, symbols);
  const breeds = declarations
    .filter(({ keyword }) => BREED_KEYWORDS.has(keyword.name))
    .map((declaration) => declareBreed(declaration, symbols));
  const globals = declareVariables('globals', GLOBAL);
  const turtlesOwn = declareVariables('turtles-own', variable('turtle', 'turtle variable'));
  const patchesOwn = declareVariables('patches-own', variable('patch', 'patch variable'));
  const linksOwn = declareVariables('links-own', variable('link', 'link variable'));
  for (const declaration of declarations) {
    const { keyword } = declaration;
    if (!keyword.name.endsWith('-own') || KIND_KEYWORDS.has(keyword.name)) continue;
    const plural = keyword.name.slice(0, -'-own'.length);
    const breed = breeds.find((each) => each.plural === plural) ?? fail('no-such-breed', keyword, plural);
    declareBreedVariables(declaration, breed, symbols);
  }
  return {
    interfaceGlobals,
    globals,
    turtlesOwn,
    patchesOwn,
    linksOwn,
    breeds: breeds.filter((breed) => breed.kind === 'turtle'),
    linkBreeds: breeds.filter((breed) => breed.kind === 'link'),
  };
}
