import type { Case, Expression, Node, Statement } from './code/tree.js';
import { choice, coerce, sequence, stepsOf, type Draft, type Typed } from './draft.js';
import { staticMember } from './fields.js';
import { constantsOf } from './literals.js';
import { branchType, matchType } from './operations.js';
import type { Exit, Place } from './place.js';
import { stop } from './stop.js';
import { isNumeric, unboxed, type Type } from './types.js';

/** Code inside a block that an exit can leave, where one does. */
export const leavable = (exit: Exit, code: Draft): Draft =>
  exit.isUsed ? ['block', exit.label, ...stepsOf(code)] : code;

const isNull = (label: Expression): boolean => label.kind === 'literal' && label.constant === null;

function testOf(place: Place, selector: Typed, { labels, pattern, guard }: Case, node: Node<'switch'>): Draft {
  if (pattern) {
    const test = matchType(place, selector.code, place.type(pattern.type), pattern.name, node);
    return guard ? ['&&', test, place.expression(guard).code] : test;
  }
  const isEnum = constantsOf(place, selector.type).length > 0;
  const tests = labels.map((label) => {
    const value =
      (isEnum && label.kind === 'name' ? staticMember(place, selector.type, label.name, label) : undefined) ??
      place.expression(label);
    return [
      isNumeric(selector.type) && !node.cases.some((each) => each.labels.some(isNull))
        ? '=='
        : 'Objects.equals(Object,Object)',
      selector.code,
      value.code,
    ];
  });
  return tests.length === 1 ? tests[0]! : ['||', ...tests];
}

const ends = (statement: Statement | undefined): boolean =>
  statement?.kind === 'block'
    ? ends(statement.body.at(-1))
    : ['break', 'continue', 'return', 'throw', 'yield'].includes(statement?.kind ?? '');

function translateCases(
  place: Place,
  node: Node<'switch'>,
  bodyOf: (each: Case) => Draft,
  unmatched: Draft | undefined,
): Draft {
  const { cases } = node;
  const value = place.expression(node.selector);
  const takesNull = cases.some(({ labels }) => labels.some(isNull));
  const [selector, ...first] = place.hold({
    type: value.type,
    code: takesNull ? value.code : ['Objects.requireNonNull(Object)', value.code],
  });
  const parts = cases.map((each) => ({
    each,
    test: each.isDefault ? undefined : testOf(place, selector, each, node),
    body: bodyOf(each),
  }));
  const tested = parts.filter(({ test }) => test !== undefined);
  const fallback = parts.find(({ each }) => each.isDefault);
  if (cases.every((each, at) => each.arrow || ends(each.body.at(-1)) || at === cases.length - 1)) {
    return sequence(
      ...first,
      choice(
        tested.map(({ test, body }) => [test!, body]),
        fallback ? fallback.body : unmatched,
      ),
    );
  }
  // A case that falls through is followed by the next, so each body runs once the matching case has been reached.
  const start = place.unique();
  const position = choice(
    tested.map((part) => [part.test!, parts.indexOf(part)]),
    fallback ? parts.indexOf(fallback) : parts.length,
  );
  const bodies = parts.flatMap(({ each, body }, at) =>
    each.body.length > 0 ? [['if', ['<=', ['get', start], at], body]] : [],
  );
  return sequence(...first, ['set', start, position], ...bodies, ...(unmatched ? [unmatched] : []));
}

export function translateSwitchStatement(outer: Place, node: Node<'switch'>): Draft {
  const exit: Exit = { kind: 'break', label: outer.unique('switch') };
  const place = outer.inner({ exits: [exit, ...(outer.around.exits ?? [])] });
  const code = translateCases(
    place,
    node,
    ({ body }) => sequence(...body.map((statement) => place.statement(statement))),
    undefined,
  );
  return leavable(exit, code);
}

export function translateSwitch(outer: Place, node: Node<'switch'>, expected?: Type): Typed {
  const results: Typed[] = [];
  const take = (value: Expression, inner: Place): Draft => {
    const result = inner.expression(value, expected);
    results.push(result);
    // The type is that of all the results together.
    return () => coerce(result, type);
  };
  const exit: Exit = { kind: 'yield', label: outer.unique('switch'), take };
  const place = outer.inner({ exits: [exit] });
  const bodyOf = ({ arrow, body: [only], body }: Case): Draft =>
    arrow && only?.kind === 'expression'
      ? take(only.value, place)
      : sequence(...body.map((statement) => place.statement(statement)));
  const code = translateCases(place, node, bodyOf, ['undecided', 'no case of its switch fits']);
  const type = results.length > 0 ? branchType(place, results) : stop(node, 'has a switch with no result');
  // Java widens such results only where it has no class to give each of them.
  const isMixed = isNumeric(type) && new Set(results.map((result) => unboxed(result.type).name)).size > 1;
  if (isMixed && !(expected && isNumeric(expected))) stop(node, 'has a switch with results of several types of number');
  return { code: leavable(exit, code), type };
}
