// A random schema is first a plain description, from which each library builds its own.
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import * as z from 'zod';
import * as z3 from 'zod/v3';

/** Values of each kind, most of which pass. */
const LEAVES = {
  text: ['abc', 'abcd', ' ab ', 'xyz', 'a'],
  length: ['a', 'ab', 'abc'],
  integer: [1, 2, 3, 1200, -1],
  number: [0.5, 2, 1200.25, -3, 9000],
  percent: [50, 12.5, 100, 101],
  boolean: [true, false],
  choice: ['a', 'b'],
  date: [new Date('2026-03-04T00:00:00Z'), new Date('2030-01-31T00:00:00Z')],
};

const entriesOf = (node) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), node, { minKeys: 1, noNullPrototype: true });

export const descriptions = fc.letrec((tie) => ({
  node: fc
    .tuple(
      fc.oneof(
        { maxDepth: 2, depthIdentifier: 'node' },
        { weight: 3, arbitrary: fc.constantFrom(...Object.keys(LEAVES)).map((kind) => ({ kind })) },
        tie('object'),
        fc.record({ kind: fc.constantFrom('list', 'record'), element: tie('node'), least: fc.nat(1) }),
        fc.record({
          kind: fc.constant('union'),
          x: entriesOf(tie('node')),
          y: entriesOf(tie('node')),
          shared: fc.option(tie('node')),
        }),
      ),
      fc.constantFrom('required', 'required', 'optional', 'nullable', 'default'),
    )
    .map(([node, presence]) => ({ ...node, presence })),
  object: fc.record({
    kind: fc.constant('object'),
    entries: entriesOf(tie('node')),
    isRefined: fc.boolean(),
    isWrapped: fc.constantFrom(false, false, true),
  }),
})).object;

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, each]) => [key, map(each)]));
const present = (object) => Object.fromEntries(Object.entries(object).filter(([, each]) => each !== undefined));
const hasDefault = ({ kind, presence }) => presence === 'default' && /text|integer|number|choice/.test(kind);
const defaultOf = ({ kind }) => LEAVES[kind][0];

/** Only a property can be missing, so elements are required or nullable. */
const asElement = (node) => ({ ...node, presence: node.presence === 'nullable' ? 'nullable' : 'required' });

function filledValuesOf(node) {
  const objectsOf = (entries) => fc.record(mapValues(entries, valuesOf), { noNullPrototype: true }).map(present);
  if (node.kind === 'object') return objectsOf(node.entries);
  if (node.kind === 'list') return fc.array(valuesOf(asElement(node.element)), { maxLength: 2 });
  if (node.kind === 'record') {
    const entries = filledValuesOf(asElement(node.element));
    return fc.dictionary(fc.constantFrom('k', 'l'), entries, { noNullPrototype: true });
  }
  if (node.kind !== 'union') return fc.constantFrom(...LEAVES[node.kind]);
  const shared = node.shared && { shared: node.shared };
  return fc.oneof(...['x', 'y'].map((tag) => objectsOf({ ...node[tag], ...shared }).map((rest) => ({ tag, ...rest }))));
}

/** Values of the right types, with some left empty. A required object or list is always there, as it is on screen. */
export function valuesOf(node) {
  const mayBeEmpty = node.presence === 'optional' || node.presence === 'nullable' || hasDefault(node);
  const mustHaveRows = mayBeEmpty && node.kind === 'list';
  const filled = filledValuesOf(node).filter((value) => !mustHaveRows || value.length > 0);
  if (!mayBeEmpty && !LEAVES[node.kind]) return filled;
  const empty = fc.constant(node.presence === 'nullable' ? null : undefined);
  return fc.oneof({ weight: mayBeEmpty ? 3 : 15, arbitrary: filled }, empty);
}

/** It reads the output of two fields, and not the third. */
const differ = ({ a, b }) => JSON.stringify(a ?? 0).length !== JSON.stringify(b ?? 'no').length + 1;
const wrap = (inner) => ({ inner });
const fractionOf = (percent) => Number(percent) / 100;
const lengthOf = (text) => text.length;

function inZod(z) {
  const leaves = {
    text: z.string().trim().min(2),
    length: z.string().transform(lengthOf),
    integer: z.number().int().min(0),
    number: z.number().max(5000),
    percent: z.preprocess(fractionOf, z.number().max(1)).brand('Fraction'),
    boolean: z.lazy(() => z.boolean()),
    choice: z.enum(['a', 'b']),
    date: z.date(),
  };
  const objectOf = (entries, more = {}) => z.object({ ...more, ...mapValues(entries, build) });
  function bare(node) {
    if (node.kind === 'list') return z.array(build(asElement(node.element))).min(node.least);
    if (node.kind === 'record') return z.record(z.string(), build(asElement(node.element)));
    if (node.shared) return objectOf({ shared: node.shared }).and(bare({ ...node, shared: null }));
    if (node.kind === 'union')
      return z.discriminatedUnion(
        'tag',
        ['x', 'y'].map((tag) => objectOf(node[tag], { tag: z.literal(tag) })),
      );
    if (node.kind !== 'object') return leaves[node.kind];
    const object = node.isRefined ? objectOf(node.entries).refine(differ) : objectOf(node.entries);
    return node.isWrapped ? object.transform(wrap) : object;
  }
  function build(node) {
    if (hasDefault(node)) return bare(node).default(defaultOf(node));
    return node.presence === 'optional' || node.presence === 'nullable' ? bare(node)[node.presence]() : bare(node);
  }
  return build;
}

function inValibot() {
  const leaves = {
    text: v.pipe(v.string(), v.trim(), v.minLength(2)),
    length: v.pipe(v.string(), v.transform(lengthOf)),
    integer: v.pipe(v.number(), v.integer(), v.minValue(0)),
    number: v.pipe(v.number(), v.maxValue(5000)),
    percent: v.pipe(v.unknown(), v.transform(fractionOf), v.number(), v.maxValue(1)),
    boolean: v.lazy(() => v.boolean()),
    choice: v.picklist(['a', 'b']),
    date: v.date(),
  };
  const objectOf = (entries, more = {}) => v.object({ ...more, ...mapValues(entries, build) });
  function bare(node) {
    if (node.kind === 'list') return v.pipe(v.array(build(asElement(node.element))), v.minLength(node.least));
    if (node.kind === 'record') return v.record(v.string(), build(asElement(node.element)));
    if (node.shared) return v.intersect([objectOf({ shared: node.shared }), bare({ ...node, shared: null })]);
    if (node.kind === 'union')
      return v.variant(
        'tag',
        ['x', 'y'].map((tag) => objectOf(node[tag], { tag: v.literal(tag) })),
      );
    if (node.kind !== 'object') return leaves[node.kind];
    return v.pipe(
      objectOf(node.entries),
      ...[node.isRefined && v.check(differ), node.isWrapped && v.transform(wrap)].filter(Boolean),
    );
  }
  function build(node) {
    if (hasDefault(node)) return v.optional(bare(node), defaultOf(node));
    return node.presence === 'optional' || node.presence === 'nullable' ? v[node.presence](bare(node)) : bare(node);
  }
  return build;
}

function inArkType() {
  const leaves = {
    text: type('string.trim').to('string >= 2'),
    length: type('string').pipe(lengthOf),
    integer: type('number.integer >= 0'),
    number: type('number <= 5000'),
    percent: type('number').pipe(fractionOf, type('number <= 1')),
    boolean: type('boolean'),
    choice: type("'a' | 'b'"),
    date: type('Date'),
  };
  const propertyOf = (node) =>
    hasDefault(node)
      ? build(node).default(defaultOf(node))
      : node.presence === 'optional'
        ? build(node).optional()
        : build(node);
  const objectOf = (entries, more = {}) => type({ ...more, ...mapValues(entries, propertyOf) });
  function bare(node) {
    if (node.kind === 'list') return build(asElement(node.element)).array().atLeastLength(node.least);
    if (node.kind === 'record') return type({ '[string]': build(asElement(node.element)) });
    if (node.shared) return objectOf({ shared: node.shared }).and(bare({ ...node, shared: null }));
    if (node.kind === 'union') return objectOf(node.x, { tag: "'x'" }).or(objectOf(node.y, { tag: "'y'" }));
    if (node.kind !== 'object') return leaves[node.kind];
    const object = node.isRefined ? objectOf(node.entries).narrow(differ) : objectOf(node.entries);
    return node.isWrapped ? object.pipe(wrap) : object;
  }
  const build = (node) => (node.presence === 'nullable' ? bare(node).or('null') : bare(node));
  return build;
}

export const builders = { 'zod 4': inZod(z), 'zod 3': inZod(z3), Valibot: inValibot(), ArkType: inArkType() };
