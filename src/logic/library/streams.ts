import type { Budget } from '../budget.js';
import { fail, giveUp, JavaException } from '../failures.js';
import { operate } from '../operators.js';
import { List, type Collection } from '../values/collections.js';
import { KeySet } from '../values/keyed.js';
import { convert, numberAs, truthIn, type Primitive } from '../values/numbers.js';
import { Optional, type Lambda } from '../values/objects.js';
import { Stream, type Collector } from '../values/stream.js';
import { present, type Value } from '../values/value.js';
import { comparing, extreme } from './collections.js';
import type { Functions } from './functions.js';

const streamOf = (items: Collection, budget: Budget): Stream => new Stream(items.iterate(budget));

/** Each item becomes those that `expand` gives for it. */
const flatMap = (stream: Stream, expand: (item: Value) => Iterable<Value>, budget: Budget): Stream =>
  stream.through(function* (items) {
    for (const item of items) {
      budget.step();
      yield* expand(item);
    }
  });

const filter = (stream: Stream, test: (item: Value) => boolean, budget: Budget): Stream =>
  flatMap(stream, (item) => (test(item) ? [item] : []), budget);

const mapTo =
  (type?: Primitive) =>
  (stream: Stream, change: Lambda, budget: Budget): Stream =>
    flatMap(stream, (item) => [type ? convert(type, change.call(item)) : change.call(item)], budget);

function some(stream: Stream, test: Lambda, wanted: boolean): boolean {
  for (const item of stream.take()) if (truthIn(test.call(item)) === wanted) return true;
  return false;
}

function count(stream: Stream): number {
  const items = stream.take();
  try {
    return [...items].length;
  } catch (error) {
    // Java skips the stages of a stream whose length it knows, and so may not throw.
    if (error instanceof JavaException) giveUp('a stream that is only counted throws');
    throw error;
  }
}

function* range(start: number, end: number, budget: Budget): Generator<Value> {
  for (let value = start; value < end; value++) yield (budget.step(), value);
}

const sorted = (stream: Stream, comparator: Lambda | null, budget: Budget): Stream =>
  stream.through(function* (items) {
    yield* [...items].sort(comparing(comparator, budget));
  });

const limit = (stream: Stream, most: bigint, budget: Budget): Stream =>
  stream.through(function* (items) {
    if (most === 0n) return;
    for (const item of items) {
      yield (budget.step(), item);
      if (--most === 0n) return;
    }
  });

const notNegative = (value: bigint): bigint => (value < 0n ? fail('IllegalArgumentException') : value);

/** A stream's result may be missing, but not `null`. */
const optional = (value: Value | undefined): Optional => new Optional(value === undefined ? null : present(value));

const best =
  (sign: number) =>
  (stream: Stream, comparator: Lambda | null, budget: Budget): Optional =>
    optional(extreme(stream.take(), sign, comparing(comparator, budget)));

/** What the streams of objects and of numbers share. */
const shared = (owner: string, item: string, optionalType: string): Functions => ({
  [`${owner}.filter(Predicate<${item}>): This`]: (stream: Stream, test: Lambda, budget: Budget) =>
    filter(stream, (value) => truthIn(test.call(value)), budget),
  [`${owner}.distinct(): This`]: (stream: Stream, budget: Budget) => {
    const seen = new KeySet('linked');
    return filter(stream, (value) => seen.add(value, budget), budget);
  },
  [`${owner}.sorted(): This`]: (stream: Stream, budget: Budget) => sorted(stream, null, budget),
  [`${owner}.limit(long): This`]: (stream: Stream, most: bigint, budget: Budget) =>
    limit(stream, notNegative(most), budget),
  [`${owner}.skip(long): This`]: (stream: Stream, first: bigint, budget: Budget) => (
    notNegative(first),
    filter(stream, () => first-- <= 0n, budget)
  ),
  [`${owner}.anyMatch(Predicate<${item}>): boolean`]: (stream: Stream, test: Lambda) => some(stream, test, true),
  [`${owner}.noneMatch(Predicate<${item}>): boolean`]: (stream: Stream, test: Lambda) => !some(stream, test, true),
  [`${owner}.allMatch(Predicate<${item}>): boolean`]: (stream: Stream, test: Lambda) => !some(stream, test, false),
  [`${owner}.count(): long`]: count,
  [`${owner}.findFirst|findAny(): ${optionalType}`]: (stream: Stream) => {
    const [first] = stream.take();
    return optional(first);
  },
  [`${owner}.forEach(Consumer<${item}>): void`]: (stream: Stream, action: Lambda) => {
    for (const value of stream.take()) action.call(value);
  },
  [`${owner}.reduce(${item}, BinaryOperator<${item}>): ${item}`]: (stream: Stream, start: Value, combine: Lambda) => {
    for (const value of stream.take()) start = combine.call(start, value);
    return start;
  },
});

const sum = (stream: Stream): Value => [...stream.take()].reduce<Value>((a, b) => operate('+', a, b), 0n);

/** Java sums doubles with a compensation that differs between versions. Where no digit is lost, all agree. */
function sumOfDoubles(stream: Stream): Value {
  return [...stream.take()].reduce<Value>(
    (a, b) => {
      const total = operate('+', a, b);
      const isExact = operate('==', operate('-', total, a), b) && operate('==', operate('-', total, b), a);
      return isExact ? total : giveUp('it sums doubles with a loss of digits');
    },
    numberAs('double', 0),
  );
}

function numberStream(name: 'Int' | 'Long', type: 'int' | 'long', box: string): Functions {
  const owner = `${name}Stream`;
  return {
    ...shared(owner, type, `Optional${name}`),
    [`Stream<T>.mapTo${name}(Function<T,${type}>): ${owner}`]: mapTo(type),
    [`static Arrays.stream(${type}[]): ${owner}`]: streamOf,
    [`static ${owner}.of(${type}...): This`]: streamOf,
    [`${owner}.map(UnaryOperator<${type}>): This`]: mapTo(type),
    [`${owner}.mapToObj(Function<${type},R>): Stream<R>`]: mapTo(),
    [`${owner}.boxed(): Stream<${box}>`]: (stream: Stream) => new Stream(stream.take()),
    [`${owner}.toArray(): ${type}[]`]: (stream: Stream) => [...stream.take()],
    [`${owner}.sum(): ${type}`]: sum,
    [`${owner}.max(): Optional${name}`]: (stream: Stream, budget: Budget) => best(1)(stream, null, budget),
    [`${owner}.min(): Optional${name}`]: (stream: Stream, budget: Budget) => best(-1)(stream, null, budget),
    [`${owner}.average(): OptionalDouble`]: (stream: Stream) => {
      const items = [...stream.take()];
      return new Optional(
        items.length > 0 ? operate('/', convert('double', sum(new Stream(items))), items.length) : null,
      );
    },
  };
}

export const STREAMS: Functions = {
  ...shared('Stream<T>', 'T', 'Optional<T>'),
  ...numberStream('Int', 'int', 'Integer'),
  ...numberStream('Long', 'long', 'Long'),
  'Collection<T>.stream(): Stream<T>': streamOf,
  'static Arrays.stream(T[]): Stream<T>': streamOf,
  'static Stream.of(T...): Stream<T>': streamOf,
  'static Stream.empty(): Stream<T>': () => new Stream([]),
  'static Stream.concat(Stream<T>, Stream<T>): Stream<T>': (a: Stream, b: Stream, budget: Budget) =>
    flatMap(new Stream([a, b]), (stream) => (stream as Stream).take(), budget),
  'static IntStream.range(int, int): This': (start: number, end: number, budget: Budget) =>
    new Stream(range(start, end, budget)),
  'static IntStream.rangeClosed(int, int): This': (start: number, end: number, budget: Budget) =>
    new Stream(range(start, end + 1, budget)),
  'Stream<T>.map(Function<T,R>): Stream<R>': mapTo(),
  'Stream<T>.flatMap(Function<T,Stream<R>>): Stream<R>': (stream: Stream, expand: Lambda, budget: Budget) =>
    flatMap(stream, (item) => (expand.call(item) as Stream | null)?.take() ?? [], budget),
  'Stream<T>.mapToDouble(Function<T,double>): DoubleStream': mapTo('double'),
  'DoubleStream.sum(): double': sumOfDoubles,
  'Stream<T>.sorted(Comparator<T>): This': sorted,
  'Stream<T>.max(Comparator<T>): Optional<T>': best(1),
  'Stream<T>.min(Comparator<T>): Optional<T>': best(-1),
  'Stream<T>.reduce(BinaryOperator<T>): Optional<T>': (stream: Stream, combine: Lambda) => {
    let result: Value | undefined;
    for (const value of stream.take()) result = result === undefined ? value : combine.call(result, value);
    return optional(result);
  },
  'Stream<T>.toList(): List<T>': (stream: Stream) => new List([...stream.take()]).share(),
  'Stream<T>.toArray(IntFunction<R>): R': (stream: Stream) => new List([...stream.take()], 'Array'),
  'Stream<T>.collect(Collector<T,R>): R': (stream: Stream, collector: Collector) => collector.collect(stream.take()),
};
