import { fail } from '../errors/compile-error.ts';
import { reporter } from '../primitives/signature.ts';
import { Agents, Type } from '../primitives/types.ts';
import type { Expression, Local, Procedure, Span, Statement } from '../program/program.ts';
import { spanning } from '../program/span.ts';
import type { Token } from '../syntax/lexer.ts';
import { type Body, type Item, type ProcedureSyntax, tokensIn } from '../syntax/tree.ts';
import { Cursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { finish } from './inputs.ts';
import { Scope } from './scope.ts';
import { readStatements } from './statements.ts';
import type { Symbols } from './symbols.ts';

const WAYS_TO_REPORT: ReadonlySet<string> = new Set(['report', 'run', 'runresult', 'error']);

function mayReport(items: readonly Item[]): boolean {
  return tokensIn(items).some((token) => WAYS_TO_REPORT.has(token.name));
}

function checkInputs(inputs: readonly Token[], symbols: Symbols): void {
  const seen = new Set<string>();
  for (const input of inputs) {
    if (input.kind !== 'word') fail('constant-as-name', input, 'Input');
    if (seen.has(input.name)) fail('repeated-input', input, input.name);
    symbols.requireFree(input);
    seen.add(input.name);
  }
}

/** Declares the procedure with an empty body, so that others can call it before that is bound. */
function declareProcedure({ name, reports, inputs, body }: ProcedureSyntax, symbols: Symbols): Procedure {
  const procedure: Procedure = {
    name: name.name,
    reports,
    inputs: inputs.map((input) => ({ name: input.name })),
    body: { kind: 'commands', statements: [], agents: Agents.all, span: spanning(name, body.close) },
    span: name,
  };
  const signature = reporter(
    inputs.map(() => Type.Any),
    reports ? Type.Any : 0,
  );
  symbols.declare(name, { kind: 'procedure', what: 'procedure', procedure, signature });
  return procedure;
}

export function bindProcedures(syntax: readonly ProcedureSyntax[], symbols: Symbols): Procedure[] {
  const procedures = syntax.map((each) => declareProcedure(each, symbols));
  for (const { name, reports, inputs, body } of syntax) {
    checkInputs(inputs, symbols);
    if (reports && symbols.dialect.strictDeclarations && !mayReport(body.items)) fail('never-reports', name);
  }
  procedures.forEach(({ inputs, body }, index) => {
    const statements = readStatements(new Cursor(syntax[index].body), new Scope(symbols, inputs));
    Object.assign(body, { statements });
  });
  return procedures;
}

/** The text reads as if it stood in parentheses, so `list 1 2 3` and `- x` need none of their own. */
function reportStatement({ items, close }: Body, scope: Scope, span: Span): Statement {
  const enclosed = [{ ...close, ...span, kind: '(' } as const, ...items, { ...close, kind: ')' } as const];
  const cursor = new Cursor({ items: enclosed, close });
  const value = finish(readExpression(cursor, scope, Type.Any, false), Type.Any, scope).node as Expression;
  if (!cursor.atEnd) fail('expected-command', cursor.peek());
  return { kind: 'primitive', name: 'report', args: [value], span };
}

/** Binds code from outside the Code tab as a procedure of its own. */
export function bindSnippet(body: Body, reports: boolean, inputs: readonly Local[], symbols: Symbols): Procedure {
  const { source, end } = body.close;
  const span = { source, start: 0, end };
  const scope = new Scope(symbols, inputs);
  const statements = reports ? [reportStatement(body, scope, span)] : readStatements(new Cursor(body), scope);
  const name = source.name.toLowerCase();
  return { name, reports, inputs, body: { kind: 'commands', statements, agents: Agents.all, span }, span };
}
