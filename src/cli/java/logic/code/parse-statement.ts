import { stop } from '../stop.js';
import type { Cursor, Grammar } from './cursor.js';
import { parseConditional, parseExpression } from './parse-expression.js';
import type { Case, Catch, Expression, Local, Node, Statement } from './tree.js';

function inBrackets(cursor: Cursor): Expression {
  cursor.expect('(');
  return closed(cursor, ')', parseExpression(cursor));
}

function closed<T>(cursor: Cursor, closer: string, node: T): T {
  cursor.expect(closer);
  return node;
}

function statementsUntil(cursor: Cursor, ...ends: string[]): Statement[] {
  const body: Statement[] = [];
  while (!ends.includes(cursor.peek().text)) body.push(parseStatement(cursor));
  return body;
}

function parseBlock(cursor: Cursor): Statement {
  const { at } = cursor;
  cursor.expect('{');
  return closed(cursor, '}', { ...at, kind: 'block', body: statementsUntil(cursor, '}') });
}

/** A type and a name, or nothing where something else stands. */
function tryLocal(cursor: Cursor): Local | undefined {
  const { index } = cursor;
  const type = cursor.tryType();
  if (type && cursor.peek().kind === 'word' && !cursor.is('instanceof')) return { type, name: cursor.word() };
  cursor.index = index;
  return undefined;
}

/** A declaration or an expression, without its semicolon. */
function parseSimple(cursor: Cursor): Statement {
  const { at } = cursor;
  const first = tryLocal(cursor);
  if (!first) return { ...at, kind: 'expression', value: parseExpression(cursor) };
  const variables: Local[] = [];
  do {
    const name = variables.length > 0 ? cursor.word() : first.name;
    variables.push({
      name,
      type: cursor.dimensions(first.type),
      value: cursor.accept('=') ? parseExpression(cursor) : undefined,
    });
  } while (cursor.accept(','));
  return { ...at, kind: 'declare', variables };
}

function parseFor(cursor: Cursor, label: string | undefined): Statement {
  const { at } = cursor;
  cursor.expect('(');
  const { index } = cursor;
  const local = tryLocal(cursor);
  if (local && cursor.accept(':')) {
    const variable = { ...local, value: closed(cursor, ')', parseExpression(cursor)) };
    return { ...at, kind: 'each', variable, label, body: parseStatement(cursor) };
  }
  cursor.index = index;
  const start = cursor.list(';', () => parseSimple(cursor));
  const test = closed(cursor, ';', cursor.is(';') ? undefined : parseExpression(cursor));
  const update = cursor.list(')', () => parseSimple(cursor));
  return { ...at, kind: 'loop', start, test, update, label, body: parseStatement(cursor) };
}

function parseCase(cursor: Cursor): Case {
  let isDefault = cursor.accept('default');
  const labels: Expression[] = [];
  if (!isDefault) cursor.expect('case');
  const pattern = isDefault ? undefined : tryLocal(cursor);
  while (!pattern && !isDefault && (labels.length === 0 || cursor.accept(','))) {
    isDefault = cursor.accept('default');
    if (!isDefault) labels.push(parseConditional(cursor));
  }
  const guard = cursor.accept('when') ? parseConditional(cursor) : undefined;
  const arrow = cursor.accept('->');
  if (!arrow) cursor.expect(':');
  const { at } = cursor;
  const isValue = arrow && !cursor.is('{') && !cursor.is('throw');
  const body: Statement[] = isValue
    ? [{ ...at, kind: 'expression', value: closed(cursor, ';', parseExpression(cursor)) }]
    : statementsUntil(cursor, 'case', 'default', '}');
  return { labels, isDefault, pattern, guard, arrow, body };
}

function parseSwitch(cursor: Cursor): Node<'switch'> {
  const { at } = cursor;
  cursor.expect('switch');
  const selector = inBrackets(cursor);
  const cases: Case[] = [];
  cursor.expect('{');
  while (!cursor.accept('}')) cases.push(parseCase(cursor));
  return { ...at, kind: 'switch', selector, cases };
}

function parseTry(cursor: Cursor): Statement {
  const { at } = cursor;
  if (cursor.is('(')) stop(at, 'opens a resource');
  const body = parseBlock(cursor);
  const catches: Catch[] = [];
  while (cursor.accept('catch')) {
    cursor.expect('(');
    const types = [cursor.type()];
    while (cursor.accept('|')) types.push(cursor.type());
    catches.push({ types, name: closed(cursor, ')', cursor.word()), body: parseBlock(cursor) });
  }
  return cursor.is('finally') ? stop(cursor.at, 'has a finally block') : { ...at, kind: 'try', body, catches };
}

function parseKeyword(cursor: Cursor, keyword: string, label: string | undefined): Statement | undefined {
  const { at } = cursor;
  const loop = { ...at, kind: 'loop' as const, start: [], update: [], label };
  switch (keyword) {
    case 'if': {
      const [test, yes] = [inBrackets(cursor), parseStatement(cursor)];
      return { ...at, kind: 'if', test, yes, no: cursor.accept('else') ? parseStatement(cursor) : undefined };
    }
    case 'for':
      return parseFor(cursor, label);
    case 'while':
      return { ...loop, test: inBrackets(cursor), body: parseStatement(cursor) };
    case 'do': {
      const body = closed(cursor, 'while', parseStatement(cursor));
      return { ...loop, body, test: closed(cursor, ';', inBrackets(cursor)), testsLast: true };
    }
    case 'return':
      return closed(cursor, ';', { ...at, kind: keyword, value: cursor.is(';') ? undefined : parseExpression(cursor) });
    case 'throw':
    case 'yield':
      return cursor.is('=') ? undefined : closed(cursor, ';', { ...at, kind: keyword, value: parseExpression(cursor) });
    case 'break':
    case 'continue':
      return closed(cursor, ';', { ...at, kind: keyword, label: cursor.is(';') ? undefined : cursor.word() });
    case 'try':
      return parseTry(cursor);
    case ';':
      return { ...at, kind: 'block', body: [] };
    default:
      return /^(assert|synchronized|class|enum|interface)$/.test(keyword) ? stop(at, `uses ${keyword}`) : undefined;
  }
}

function parseStatement(cursor: Cursor): Statement {
  return cursor.nested(() => {
    const label = cursor.peek().kind === 'word' && cursor.is(':', 1) ? closed(cursor, ':', cursor.word()) : undefined;
    if (cursor.is('{')) return parseBlock(cursor);
    if (cursor.is('switch')) return parseSwitch(cursor);
    const { index } = cursor;
    const statement = parseKeyword(cursor, cursor.next().text, label);
    if (statement) return statement;
    cursor.index = index;
    return closed(cursor, ';', parseSimple(cursor));
  });
}

/**
 * Java's statements. java-parser reads the declarations, but it looks ahead so far in code that a few methods would
 * take as long as all the rest.
 */
export const GRAMMAR: Grammar = { block: parseBlock, switch: parseSwitch };
