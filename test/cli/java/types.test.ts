import { describe, expect, test } from 'vitest';
import { read } from './read-sources.js';

test.each([
  ['char', 'String'],
  ['UUID', 'String'],
  ['byte[]', 'String'],
  ['short', 'Short'],
  ['OptionalInt', 'Integer'],
  ['BigInteger', 'BigInteger'],
  ['float', 'Float'],
  ['Date', 'Instant'],
  ['java.sql.Date', 'LocalDate'],
  ['Optional<YearMonth>', 'YearMonth'],
  ['int[][]', 'List<List<Integer>>'],
  ['Collection<? extends A>', 'List<A>'],
  ['TreeSet<E>', 'Set<E>'],
  ['Map<E, List<?>>', 'Map<E,List<Object>>'],
  ['Map', 'Map<String,Object>'],
  ['Tags', 'List<String>'],
  ['org.springframework.web.multipart.MultipartFile', 'File'],
  ['com.other.Money', 'Object'],
])('%s is read as %s', async (written, type) => {
  const { models } = await read(`record A(${written} a) {} enum E { X } class Tags extends ArrayList<String> {}`);
  expect(models.A.properties.a.type).toBe(type);
});

test('a model named like a built-in type does not capture it', async () => {
  const { types } = await read(
    'record File(int size) {} record A(File a, org.springframework.web.multipart.MultipartFile b) {}',
  );
  expect(types('A')).toEqual({ a: 'nested', b: 'file' });
});

test('only types with rules or data become models', async () => {
  const { models } =
    await read(`@Data class Plain { String a; } class Sub extends Plain {} class Logic { private int n; }
    @org.springframework.stereotype.Service @Getter class Service { Plain p; } @Getter class Oops extends Exception { int code; }`);
  expect(Object.keys(models)).toEqual(['Plain', 'Sub']);
});

test('validation enters only where @Valid stands', async () => {
  const { check } = await read(`record L(@NotNull String x) {}
    record A(L plain, List<L> plains, @Valid L[] array, Set<@Valid L> set, Optional<@Valid L> maybe,
      Map<@Size(max = 1) String, List<@NotNull @Valid L>> deep, Optional<@Email String> mail) {}`);
  const value = { plain: {}, plains: [{}], array: [{}], set: [{}], maybe: {}, deep: { ab: [null, {}] }, mail: 'x' };
  expect(check('A', value)).toEqual([
    'array[0].x NotNull',
    'deep[ab] Size',
    'deep[ab][0] NotNull',
    'deep[ab][1].x NotNull',
    'mail Email',
    'maybe.x NotNull',
    'set[].x NotNull',
  ]);
});

describe('getters', () => {
  test.each(['return on;', 'return this . on ; // as is', '\n return (on);\n'])(
    '%j is only the field',
    async (body) => {
      const { check, notes } = await read(`class A { boolean on; @AssertTrue boolean isOn() { ${body}\n } }`);
      expect([check('A', { on: false }), notes]).toEqual([['on AssertTrue'], []]);
    },
  );

  test.each(['return on || other;', 'return other;', 'log(); return on;', 'return on();'])(
    '%j is Java code that needs more than the JSON',
    async (body) => {
      const { check, noted } = await read(`class A { boolean on, other; @AssertTrue boolean isOn() { ${body} } }`);
      expect([check('A', { on: false }), noted]).toEqual([[], ['A.on AssertTrue']]);
    },
  );

  test('a getter names the field that it returns', async () => {
    const { types, check } = await read(`class A { private String mName; private List<String> tags;
      @NotNull public String getName() { return mName; }
      public List<@NotBlank String> getTags() { return Collections.unmodifiableList(tags); } }`);
    expect(types('A')).toEqual({ name: 'string', tags: 'list' });
    expect(check('A', { tags: [''] })).toEqual(['name NotNull', 'tags[0] NotBlank']);
  });

  test('the same constraint on a field, its getter and an interface reports once', async () => {
    const { check } = await read(`interface I { @Size(max = 1, min = 1) String getA(); }
      class A implements I { @Size(min = 1, max = 1) String a; @Size(min = 1, max = 1) @Email public String getA() { return a; } }`);
    expect(check('A', { a: 'xx' })).toEqual(['a Email', 'a Size']);
  });
});

describe('inheritance', () => {
  test('constraints add up through classes and interfaces', async () => {
    const { check, models } = await read(`interface Top { @NotBlank String getA(); } interface Mid extends Top {}
      @Getter abstract class Base implements Mid { @Size(min = 1) String a; }
      class A extends Base implements Top { @Override @Pattern(regexp = "x") public String getA() { return super.getA(); } }`);
    expect(check('A', { a: '' })).toEqual(['a NotBlank', 'a Pattern', 'a Size']);
    expect(models.A).toEqual({
      extends: 'Base',
      properties: { a: { type: 'String', constraints: [{ type: 'Pattern', regexp: 'x' }] } },
    });
  });

  test('an inherited constraint checks the value that a subclass computes', async () => {
    const { check, noted } = await read(`abstract class Base { @NotNull abstract String getKind(); @NotNull String b; }
      class A extends Base { String getKind() { return "a"; } } class B extends Base { String getKind() { return null; } }`);
    expect([check('A', {}), check('B', { b: '' }), noted]).toEqual([['b NotNull'], ['kind NotNull'], []]);
  });

  test('a member type is inherited, and hides an import', async () => {
    const { models } = await read('class Base { record Date(int day) {} } class A extends Base { @Valid Date a; }');
    expect(models.A.properties.a.type).toBe('Base.Date');
  });
});

describe('generics', () => {
  const shared = `record Item(@NotNull String name) {}
    class Page<T> { @Size(max = 1) List<@Valid T> content; T plain; }`;

  test('a property gets a model for its type arguments', async () => {
    const { check, models } = await read(shared, 'record A(@Valid Page<Item> page) {}');
    expect(models.A.properties.page.type).toBe('PageOfItem');
    expect(check('A', { page: { content: [{}, { name: '' }], plain: {} } })).toEqual([
      'page.content Size',
      'page.content[0].name NotNull',
    ]);
  });

  test('type arguments pass up through several classes', async () => {
    const { check } = await read(shared, 'class Mid<K, V> extends Page<V> {} class A extends Mid<Long, Item> {}');
    expect(check('A', { content: [{}], plain: {} })).toEqual(['content[0].name NotNull']);
  });

  test('a variable without an argument has its bound', async () => {
    const { types } = await read(
      'record A<T extends CharSequence, C extends Comparable<C>>(@Size(max = 1) T a, C c) {}',
    );
    expect(types('A')).toEqual({ a: 'string', c: 'custom' });
  });

  test('a type that holds an ever larger instance of itself ends', async () => {
    const { models } = await read('record N<T>(@Valid N<List<T>> next, T value) {} record A(N<String> n) {}');
    expect(models.NOfString.properties.next.type).toBe('NOfListOfString');
  });
});
