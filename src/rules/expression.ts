import { binaryOperator, fail, isEmpty, member, toBoolean, toText } from './expression-operators.js';
import { formatJava } from './java-formatter.js';

const TOKEN =
  /\s*('(?:\\[\\'"]|[^\\'])*'|"(?:\\[\\'"]|[^\\"])*"|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[\p{L}_$][\p{L}\d_$]*|[=!<>+]=|&&|\|\||\S)/giuy;

const SYNONYMS: Record<string, string> = {
  or: '||',
  and: '&&',
  not: '!',
  eq: '==',
  ne: '!=',
  lt: '<',
  gt: '>',
  le: '<=',
  ge: '>=',
  div: '/',
  mod: '%',
};

/** From the loosest binding to the tightest. */
const PRECEDENCE = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+='], ['+', '-'], ['*', '/', '%']];

/** A parsed part. It is run only when needed, so a fault in the branch not taken does no harm. */
type Part = () => unknown;

/**
 * Evaluates Jakarta Expression Language at Hibernate Validator's level `BEAN_PROPERTIES`: operators, property reads
 * and `formatter.format`, but no other call. It throws where Java would.
 */
export function evaluate(source: string, variables: Readonly<Record<string, unknown>>, locale: string): string {
  const tokens = Array.from(source.trim().matchAll(TOKEN), ([, token]) =>
    Object.hasOwn(SYNONYMS, token!) ? SYNONYMS[token!]! : token!,
  );
  let position = 0;
  const take = (...symbols: string[]): string | undefined =>
    symbols.includes(tokens[position]!) ? tokens[position++] : undefined;
  const expect = (symbol: string): string => take(symbol) ?? fail();

  function conditional(): Part {
    const test = binary(0);
    if (!take('?')) return test;
    const yes = enclosed(':');
    const no = conditional();
    return () => (toBoolean(test()) ? yes() : no());
  }

  function enclosed(end: string): Part {
    const part = conditional();
    expect(end);
    return part;
  }

  function binary(level: number): Part {
    const symbols = PRECEDENCE[level];
    if (!symbols) return unary();
    let part = binary(level + 1);
    for (let symbol; (symbol = take(...symbols));) {
      const [left, right, operator] = [part, binary(level + 1), binaryOperator(symbol)];
      if (symbol === '||') part = () => toBoolean(left()) || toBoolean(right());
      else if (symbol === '&&') part = () => toBoolean(left()) && toBoolean(right());
      else part = () => operator(left(), right());
    }
    return part;
  }

  function unary(): Part {
    const symbol = take('-', '!', 'empty');
    if (!symbol) return members(primary());
    const operand = unary();
    if (symbol === '-') return () => binaryOperator('-')(0, operand());
    return symbol === '!' ? () => !toBoolean(operand()) : () => isEmpty(operand());
  }

  function members(holder: Part): Part {
    const symbol = take('.', '[');
    if (!symbol) return holder;
    const name = symbol === '.' && (tokens[position++] ?? fail());
    const key = name ? () => name : enclosed(']');
    return members(() => member(holder(), key()));
  }

  function formatCall(): Part {
    ['.', 'format', '('].forEach(expect);
    const format = conditional();
    const values: Part[] = [];
    while (take(',')) values.push(conditional());
    expect(')');
    return () =>
      formatJava(
        toText(format()),
        values.map((value) => value()),
        locale,
      );
  }

  function primary(): Part {
    const token = tokens[position++] ?? fail();
    if (token === '(') return enclosed(')');
    if (token === 'formatter') return formatCall();
    if (token === 'null') return () => null;
    if (token === 'true' || token === 'false') return () => token === 'true';
    if (/^['"][^]/.test(token)) return () => token.slice(1, -1).replace(/\\([^])/g, '$1');
    if (/^\.?\d/.test(token)) return () => (/\D/.test(token) ? Number(token) : BigInt(token));
    if (!/^[\p{L}_$]/u.test(token)) fail();
    return () => (Object.hasOwn(variables, token) ? variables[token] : fail());
  }

  const whole = conditional();
  return position < tokens.length ? fail() : toText(whole());
}
