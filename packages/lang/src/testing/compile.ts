import { CompileError, compileModel } from '../index.ts';

export function compile(code, { version = [7, 0, 0], widgets = [], includes = {}, systemDynamicsCode = '' } = {}) {
  const readInclude = (path) => new Map(Object.entries(includes)).get(path);
  return compileModel({ version, code, widgets, systemDynamicsCode }, { readInclude });
}

export const source = (text) => ({ name: 'test', text });

/** The `CompileError` that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error('It compiled.');
}

/** A checked tree as one line, with every use of a primitive or procedure in parentheses. */
export function outline(node) {
  if (Array.isArray(node)) return `[${node.map(outline).join(' ')}]`;
  const applied = (name) => (node.args.length ? `(${name} ${node.args.map(outline).join(' ')})` : name);
  switch (node.kind) {
    case 'constant':
      return JSON.stringify(node.value);
    case 'local':
      return node.local.name;
    case 'variable':
      return `${node.owner}.${node.name}`;
    case 'primitive':
      return applied(node.breed ? `${node.name}<${node.breed.plural}>` : node.name);
    case 'call':
      return applied(node.procedure.name);
    case 'lambda':
      return `${outline(node.inputs)}=>${outline(node.body)}`;
    case 'commands':
      return `{${node.statements.map(outline).join(' ')}}`;
    case 'reporter':
      return `<${outline(node.value)}>`;
    case 'let':
    case 'set':
      return `(${node.kind} ${outline(node.target)} ${outline(node.value)})`;
    default:
      return node.name;
  }
}

export const reported = (model, text, agent = 'observer') =>
  model.reporter(source(text), agent).body.statements[0].args[0];
