import { readFloat, readInteger, readText } from '../../syntax/literals.js';
import { stop } from '../stop.js';
import type { Cursor } from './cursor.js';
import type { Expression } from './tree.js';

/** From the loosest to the tightest. */
const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'].map((level) =>
  level.split(' '),
);
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/;
const PRIMITIVE = /^(boolean|byte|short|char|int|long|float|double)$/;

/** The operator that stands here, and how many tokens it takes. */
function operatorAt(cursor: Cursor): [string, number] {
  let [text, count] = [cursor.peek().text, 1];
  while (/^>+$/.test(text) && cursor.peek(count).joined && /^[>=]$/.test(cursor.peek(count).text))
    text += cursor.peek(count++).text;
  return [text, count];
}

/** The arguments of a call, from its opening bracket. */
export function parseArguments(cursor: Cursor): Expression[] {
  cursor.expect('(');
  return cursor.list(')', () => parseExpression(cursor));
}

function parseLiteral(cursor: Cursor): Expression | undefined {
  const { at } = cursor;
  const { kind, text } = cursor.peek();
  if (kind !== 'number' && kind !== 'text' && !/^(true|false|null)$/.test(text)) return undefined;
  if (kind === 'number' && !/^(0[xX][\da-fA-F_]+|0[bB][01_]+|0[0-7_]*|[1-9][\d_]*)[lL]?$/.test(text)) {
    const constant = readFloat(text);
    if (Number.isNaN(constant.value)) cursor.fail();
    return (cursor.next(), { ...at, kind: 'literal', constant });
  }
  cursor.next();
  if (kind !== 'word')
    return { ...at, kind: 'literal', constant: kind === 'text' ? readText(text) : readInteger(text) };
  return { ...at, kind: 'literal', constant: text === 'null' ? null : { type: 'boolean', value: text === 'true' } };
}

function parseNew(cursor: Cursor): Expression {
  const { at } = cursor;
  const type = cursor.type();
  if (cursor.accept('{')) return { ...at, kind: 'array', type, items: cursor.list('}', () => parseExpression(cursor)) };
  if (cursor.accept('[')) {
    const length = parseExpression(cursor);
    cursor.expect(']');
    if (cursor.is('[')) stop(at, 'makes an array of arrays by its lengths');
    return { ...at, kind: 'newArray', type, length };
  }
  const made: Expression = { ...at, kind: 'new', type, arguments: parseArguments(cursor) };
  return cursor.is('{') ? stop(at, 'declares an anonymous class') : made;
}

function parsePrimary(cursor: Cursor): Expression {
  const { at, index } = cursor;
  const literal = parseLiteral(cursor);
  if (literal) return literal;
  if (cursor.accept('new')) return parseNew(cursor);
  if (cursor.is('switch')) return cursor.grammar.switch(cursor);
  if (cursor.accept('{')) return { ...at, kind: 'array', items: cursor.list('}', () => parseExpression(cursor)) };
  if (cursor.accept('(')) {
    const inner = parseExpression(cursor);
    cursor.expect(')');
    return inner;
  }
  const type = cursor.tryType();
  if (type && cursor.is('.') && cursor.is('class', 1)) return ((cursor.index += 2), { ...at, kind: 'class', type });
  if (type && type.arguments.length > 0 && cursor.is('::')) return { ...at, kind: 'type', type };
  cursor.index = index;
  const name = cursor.word();
  return cursor.is('(')
    ? { ...at, kind: 'call', name, arguments: parseArguments(cursor) }
    : { ...at, kind: 'name', name };
}

function stepped(cursor: Cursor, sign: string, target: Expression, postfix: boolean): Expression {
  const value: Expression = { ...cursor.at, kind: 'literal', constant: { type: 'int', value: 1n } };
  return { ...cursor.at, kind: 'assign', operator: sign[0]!, target, value, postfix };
}

function parsePostfix(cursor: Cursor, target: Expression): Expression {
  const { at } = cursor;
  const more = (next: Expression): Expression => cursor.nested(() => parsePostfix(cursor, next));
  if (cursor.accept('.')) {
    if (cursor.accept('<')) cursor.list('>', () => cursor.type());
    const name = cursor.word();
    return more(
      cursor.is('(')
        ? { ...at, kind: 'call', target, name, arguments: parseArguments(cursor) }
        : { ...at, kind: 'member', target, name },
    );
  }
  if (cursor.accept('[')) {
    const index = parseExpression(cursor);
    cursor.expect(']');
    return more({ ...at, kind: 'index', target, index });
  }
  if (cursor.accept('::')) return { ...at, kind: 'reference', target, name: cursor.word() };
  return cursor.is('++') || cursor.is('--') ? stepped(cursor, cursor.next().text, target, true) : target;
}

function parseUnary(cursor: Cursor): Expression {
  const { at, index } = cursor;
  const operand = (): Expression => cursor.nested(() => parseUnary(cursor));
  const { text } = cursor.peek();
  if (text === '++' || text === '--') return stepped(cursor, cursor.next().text, operand(), false);
  if (/^[-+!~]$/.test(text)) return { ...at, kind: 'unary', operator: cursor.next().text, operand: operand() };
  const type = cursor.accept('(') && cursor.tryType();
  if (type && cursor.accept(')')) {
    const after = cursor.peek();
    const startsOperand = after.kind === 'sign' ? /^[(!~]$/.test(after.text) : after.text !== 'instanceof';
    if (startsOperand || PRIMITIVE.test(type.name))
      return { ...at, kind: 'cast', type, operand: parseLambda(cursor) ?? operand() };
  }
  cursor.index = index;
  return parsePostfix(cursor, parsePrimary(cursor));
}

function parseBinary(cursor: Cursor, least: number): Expression {
  let left = parseUnary(cursor);
  for (let length = 0; ; length++) {
    const { at } = cursor;
    const [operator, count] = operatorAt(cursor);
    const level = LEVELS.findIndex((operators) => operators.includes(operator));
    if (level < least) return left;
    if (length > 200) stop(at, 'has too long an expression');
    cursor.index += count;
    if (operator !== 'instanceof')
      left = { ...at, kind: 'binary', operator, left, right: parseBinary(cursor, level + 1) };
    else {
      const type = cursor.type();
      if (cursor.is('(')) stop(at, 'takes a record apart in a pattern');
      left = {
        ...at,
        kind: 'instanceof',
        operand: left,
        type,
        name: cursor.peek().kind === 'word' ? cursor.word() : undefined,
      };
    }
  }
}

/** The names in a list of parameters, from its opening bracket. */
export function parseParameterNames(cursor: Cursor): string[] {
  cursor.expect('(');
  return cursor.list(')', () => {
    const type = cursor.type();
    if (cursor.is(',') || cursor.is(')')) return type.name;
    cursor.accept('...');
    const name = cursor.word();
    cursor.dimensions(type);
    return name;
  });
}

function parseLambda(cursor: Cursor): Expression | undefined {
  const { at } = cursor;
  const last = cursor.is('(') ? cursor.peek().end! - cursor.index : 0;
  if (!cursor.is('->', last + 1)) return undefined;
  const parameters = last > 0 ? parseParameterNames(cursor) : [cursor.word()];
  cursor.expect('->');
  const body = cursor.is('{')
    ? cursor.grammar.block(cursor)
    : { ...at, kind: 'return' as const, value: parseExpression(cursor) };
  return { ...at, kind: 'lambda', parameters, body };
}

/** An expression that is no lambda, as after `case`, where an arrow may follow. */
export function parseConditional(cursor: Cursor): Expression {
  const test = parseBinary(cursor, 0);
  const { at } = cursor;
  if (!cursor.accept('?')) return test;
  const yes = parseExpression(cursor);
  cursor.expect(':');
  return { ...at, kind: 'conditional', test, yes, no: parseExpression(cursor) };
}

/** Any expression, or the initialiser of an array. */
export function parseExpression(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const target = parseLambda(cursor) ?? parseConditional(cursor);
    const { at } = cursor;
    const [operator, count] = operatorAt(cursor);
    if (!ASSIGNMENT.test(operator)) return target;
    cursor.index += count;
    return { ...at, kind: 'assign', operator: operator.slice(0, -1), target, value: parseExpression(cursor) };
  });
}
