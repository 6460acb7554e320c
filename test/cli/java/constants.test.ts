import { expect, test } from 'vitest';
import { read } from './read-sources.js';

async function textOf(expression, ...others) {
  const { models } = await read(`class A { @NotNull(message = "" + (${expression})) String a; }`, ...others);
  return models.A.properties.a.constraints[0].message;
}

// The right-hand side is what Java 17 prints.
test.each([
  ['1 + 2 * 3 - 8 / 3 % 5', '5'],
  ['-7 / 2 + "|" + -7 % 2', '-3|-1'],
  ['1 + 2 + "a" + 1 + 2', '3a12'],
  ['Integer.MAX_VALUE + 1', '-2147483648'],
  ['Integer.MAX_VALUE + 1L', '2147483648'],
  ['-2147483648', '-2147483648'],
  ['Long.MIN_VALUE', '-9223372036854775808'],
  ['0xFF + 0b11 + 017 + 1_0', '283'],
  ['0xFFFFFFFF', '-1'],
  ['1 << 33 | 8 >> 1', '6'],
  ['-1 >>> 28', '15'],
  ['~5 & 0xF ^ 1', '11'],
  ["'a' + 1", '98'],
  ["(char) ('a' + 1)", 'b'],
  ["true ? 'a' : 0", 'a'],
  ['(byte) 200', '-56'],
  ['(int) 1e20', '2147483647'],
  ['(int) -2.9', '-2'],
  ['1 / 2.0', '0.5'],
  ['100.0', '100.0'],
  ['1e7', '1.0E7'],
  ['0.1f + 0.2f', '0.3'],
  ['0x1.8p1', '3.0'],
  ['2 > 1 && !(1 == 2) ? 1 : 2.0', '1.0'],
  [String.raw`"\101\t\s\u0041\\u0041"`, 'A\t A\\u0041'],
  ['"""\n    a  \n      "b"\\\n    c\\s\n    """', 'a\n  "b"c \n'],
  ['"""\n    a\n\n  """', '  a\n\n'],
])('%s is %j', async (expression, expected) => {
  expect(await textOf(expression)).toBe(expected);
});

test('a constant takes its declared type', async () => {
  const limits = 'interface L { long BIG = Integer.MAX_VALUE; double HALF = 1; char C = 65; }';
  expect(await textOf('L.BIG * 2 + " " + L.HALF / 2 + L.C', limits)).toBe('4294967294 0.5A');
});

test("a name finds its constant by Java's rules of scope", async () => {
  const { models } = await read(
    `package a; import static b.One.N; import static b.Many.*; import static java.lang.Short.MAX_VALUE; import b.*;
     class Outer { static final int O = 4, I = -1;
       static class A extends Base implements Limits {
         @jakarta.validation.constraints.NotNull(message = "" + N + M + I + O + P + b.Many.Deep.D + Many.M + MAX_VALUE + LATER)
         String a;
         final String LATER = "!";
       } }`,
    'package b; public class One { public static final int N = 1; }',
    `package b; public class Many { public static final int N = -1, M = One.N + 1;
       public static class Deep { public static final int D = M * 3; } }`,
    'package b; public interface Limits { int I = 3; }',
    'package b; public class Base { private static final int O = -1; protected static final int P = 5; }',
  );
  expect(models['Outer.A'].properties.a.constraints[0].message).toBe('123456232767!');
});

test('a bound from 2^53 up stays exact', async () => {
  const { check } = await read('class A { @Max(Long.MAX_VALUE - 1) Long a; }');
  expect(check('A', { a: '9223372036854775806' })).toEqual([]);
  expect(check('A', { a: '9223372036854775807' })).toEqual(['a Max']);
});

test('a limit that is not in the sources is left to the server, and named', async () => {
  const { check, notes } = await read(`class A { static final int LOOP = A.LOOP, MAX = Gone.LIMIT * 2;
    @Size(min = 1, max = MAX) String a;
    @Min(LOOP) int b;
    @NotNull(message = Gone.TEXT) String c; }`);
  expect(check('A', { a: '', b: -1 })).toEqual(['c NotNull']);
  expect(notes.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '2 Its max needs Gone.LIMIT, which is no constant in the sources.',
    '3 Its value needs LOOP, which is no constant in the sources.',
    '4 Its message needs Gone.TEXT, which is no constant in the sources. The default message is used.',
  ]);
});

test("Lombok's field name constants hold the field's name", async () => {
  const period = '@lombok.experimental.FieldNameConstants class Period { int start; }';
  expect(await textOf('Period.Fields.start', period)).toBe('start');
});
