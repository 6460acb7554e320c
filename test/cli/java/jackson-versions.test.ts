import { describe, expect, test } from 'vitest';
import { read, readWith } from './read-sources.js';

const namesUnder = async (settings, source) => Object.keys((await readWith(settings, source)).types('A'));

describe('the case of a name', () => {
  test.each([
    ['@Data class A { String URL, eMail, Phone, x; }', ['url', 'email', 'phone', 'x'], ['URL', 'eMail', 'Phone', 'x']],
    ['@Data class A { boolean isOK; }', ['ok'], ['OK']],
    ['class A { String url; String getURL() { return url; } }', ['url'], ['URL']],
    ['class A { String mId; String getID() { return mId; } }', ['id'], ['ID']],
    ['@Value class A { String eMail; boolean isOK; }', ['eMail', 'isOK'], ['eMail', 'isOK']],
    ['class A { String eMail; String geteMail() { return eMail; } }', ['eMail'], []],
    ['class A { @JsonProperty String eMail; String geteMail() { return eMail; } }', ['eMail'], ['eMail']],
  ])('in %s', async (source, two, three) => {
    expect([await namesUnder({}, source), await namesUnder({ version: 3 }, source)]).toEqual([two, three]);
  });

  test('is settled before a strategy applies, and a class may choose another', async () => {
    const naming = 'SnakeCaseStrategy';
    expect(await namesUnder({ naming }, '@Data class A { String eMail; }')).toEqual(['email']);
    expect(await namesUnder({ naming, version: 3 }, '@Data class A { String eMail; }')).toEqual(['e_mail']);
    const own = '@tools.jackson.databind.annotation.JsonNaming record A(int aB) {}';
    expect(await namesUnder({ naming }, own)).toEqual(['aB']);
  });
});

const named = (strategy) =>
  `@tools.jackson.databind.annotation.EnumNaming(tools.jackson.databind.EnumNamingStrategies.${strategy}Strategy.class)`;

test.each([
  ['enum E { A("x"); final String c; E(String c) {} public String toString() { return c; } }', ['A'], ['x']],
  [
    'enum E { A, @JsonProperty("z") B; public String toString() { return name().toLowerCase(); } }',
    ['A', 'z'],
    ['a', 'z'],
  ],
  ['enum E { A; public String toString() { return "a" + ordinal(); } }', ['A'], undefined],
  ['enum E { A { public String toString() { return "x"; } }, B }', ['A', 'B'], undefined],
  ['@ToString enum E { A }', ['A'], undefined],
  [`${named('CamelCase')} enum E { DARK_RED, @JsonProperty("B") BLUE }`, ['darkRed', 'B'], ['darkRed', 'B']],
  [`${named('KebabCase')} enum E { DARK_RED; public String toString() { return f(); } }`, ['dark-red'], ['dark-red']],
  [`${named('UpperCamelCase')} enum E { DARK__RED_2 }`, ['DarkRed2'], ['DarkRed2']],
  ['@tools.jackson.databind.annotation.EnumNaming(Mine.class) enum E { A }', undefined, undefined],
])('%s has the values %j, and %j in Jackson 3', async (source, ...expected) => {
  for (const [index, values] of expected.entries()) {
    const { enums, noted } = await readWith({ version: index + 2 }, source, 'record A(E e) {}');
    expect([enums.E, noted]).toEqual([values, values ? [] : ['E. enum']]);
  }
});

test("the mapper's date format is for Date and its kin alone", async () => {
  const { types } = await readWith(
    { dateFormat: 'yyyy-MM-dd' },
    'record A(Date a, List<Calendar> b, java.sql.Date c, Instant d, LocalDateTime e) {}',
  );
  expect(types('A')).toEqual({ a: 'custom', b: 'list', c: 'date', d: 'instant', e: 'dateTime' });
});

test.each([
  ['jsonb', 'JSON-B', 'record A(@jakarta.json.bind.annotation.JsonbProperty("a_b") String aB) {}'],
  ['gson', 'Gson', 'import com.google.gson.annotations.*; record A(@SerializedName("a_b") String aB) {}'],
  ['fastjson', 'fastjson', 'record A(@com.alibaba.fastjson2.annotation.JSONField(name = "a_b") String aB) {}'],
  ['fastjson', 'fastjson', '@com.alibaba.fastjson.annotation.JSONType(naming = P.SnakeCase) record A(String aB) {}'],
  [
    'serde',
    'Micronaut Serde',
    'import io.micronaut.serde.config.naming.SnakeCaseStrategy; @io.micronaut.serde.annotation.Serdeable(naming = SnakeCaseStrategy.class) record A(String aB, String c) {}',
  ],
])('a name from %s is listed, and used when asked for', async (namesFrom, title, source) => {
  const { notes } = await read(source);
  expect(notes).toMatchObject([
    { property: 'aB', message: expect.stringMatching(`${title} .*--names-from ${namesFrom}`) },
  ]);
  const asked = await readWith({ namesFrom }, source);
  expect([Object.keys(asked.types('A'))[0], asked.notes]).toEqual(['a_b', []]);
});

test("an enum constant's name from Gson is listed, and used when asked for", async () => {
  const source = 'enum E { @com.google.gson.annotations.SerializedName("x") X } record A(E e) {}';
  expect((await read(source)).noted).toEqual(['E. SerializedName']);
  expect((await readWith({ namesFrom: 'gson' }, source)).enums.E).toEqual(['x']);
});

test('a module import brings in its packages, behind every other import', async () => {
  const { types, check, notes } = await read(`package a; import module java.base; import module
    jakarta.validation; import java.sql.*; import module.own.Thing;
    record A(@Size(max = 1) List<String> a, BigDecimal b, Date c, @Odd Thing d) {}`);
  expect(types('A')).toEqual({ a: 'list', b: 'decimal', c: 'date', d: 'custom' });
  expect([check('A', { a: ['', ''] }), notes[0].line]).toEqual([['a Size'], 3]);
});
