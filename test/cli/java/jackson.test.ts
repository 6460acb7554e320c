import { describe, expect, test } from 'vitest';
import { read } from './read-sources.js';

const naming = (strategy) =>
  `@com.fasterxml.jackson.databind.annotation.JsonNaming(com.fasterxml.jackson.databind.PropertyNamingStrategies.${strategy}Strategy.class)`;

describe('property names', () => {
  test.each([
    ['SnakeCase', ['first_name', 'home_urlpath', 'line1', 'kept']],
    ['UpperSnakeCase', ['FIRST_NAME', 'HOME_URLPATH', 'LINE1', 'kept']],
    ['KebabCase', ['first-name', 'home-url-path', 'line1', 'kept']],
    ['LowerDotCase', ['first.name', 'home.url.path', 'line1', 'kept']],
    ['LowerCase', ['firstname', 'homeurlpath', 'line1', 'kept']],
    ['UpperCamelCase', ['FirstName', 'HomeURLPath', 'Line1', 'kept']],
  ])('follow %s', async (strategy, names) => {
    const { types } = await read(
      `${naming(strategy)} record A(int firstName, int homeURLPath, int line1, @JsonProperty("kept") int x) {}`,
    );
    expect(Object.keys(types('A'))).toEqual(names);
  });

  test('follow a strategy for what is inherited, and in subclasses', async () => {
    const { check } = await read(`class Base { @NotNull String baseName; }
      ${naming('SnakeCase')} class A extends Base {} class B extends A { @NotNull String ownName; }`);
    expect(check('Base', {})).toEqual(['baseName NotNull']);
    expect(check('B', {})).toEqual(['base_name NotNull', 'own_name NotNull']);
  });

  test('come from an annotation on any member', async () => {
    const { types } =
      await read(`@Getter class A { static final String KEY = "k"; int a, b, c, d; @JsonProperty(value = KEY + 1) int e;
      @Getter(onMethod_ = @JsonProperty("lombok")) int f; @Renamed int g;
      @JsonCreator A(@JsonProperty("made") int a) {}
      @JsonProperty("got") int getB() { return b; } @JsonSetter("set") void setC(int c) {} }
      @JacksonAnnotationsInside @JsonProperty("bundled") @interface Renamed {}`);
    expect(Object.keys(types('A'))).toEqual(['made', 'got', 'set', 'd', 'k1', 'lombok', 'bundled']);
  });

  test("are those of Lombok's getters", async () => {
    const { types } = await read(
      '@Data class A { boolean isActive; Boolean isBoxed; String eMail; String userID; } record R(boolean isActive) {}',
    );
    expect(Object.keys(types('A'))).toEqual(['active', 'isBoxed', 'email', 'userID']);
    expect(Object.keys(types('R'))).toEqual(['isActive']);
  });

  test('may be those of Object.prototype, but never __proto__', async () => {
    const { check, noted } = await read('record constructor(@NotNull String valueOf, @NotNull String __proto__) {}');
    expect([check('constructor', { valueOf: null }), noted]).toEqual([
      ['valueOf NotNull'],
      ['constructor.__proto__ NotNull'],
    ]);
  });
});

describe('ignored properties', () => {
  test.each([
    'class A { @JsonIgnore @NotNull String a; }',
    'class A { @NotNull String a; @JsonIgnore String getA() { return a; } }',
    '@JsonIgnoreProperties({"a"}) class A { @NotNull String a; }',
    '@JsonIncludeProperties("b") class A { @NotNull String a; }',
    'class A { @NotNull transient String a; }',
    'class A { @NotNull @JsonBackReference A a; }',
    'class A { @NotNull B a; } @JsonIgnoreType class B {}',
    'class A { @NotNull @JsonProperty(access = JsonProperty.Access.READ_ONLY) String a; }',
  ])('%s asks nothing of the browser', async (source) => {
    const { check, noted, loaded } = await read(source);
    expect([check('A', {}), noted]).toEqual([[], ['A.a NotNull']]);
    expect(loaded.warnings).toMatchObject([{ model: 'A', property: 'a', constraint: 'NotNull' }]);
  });

  test.each([
    'class A { @JsonIgnore(false) @NotNull String a; }',
    'class A { @NotNull String a; @JsonIgnore String getA() { return a; } @JsonProperty void setA(String a) {} }',
    '@JsonIgnoreProperties(value = "a", allowSetters = true) class A { @NotNull String a; }',
    '@Data class A { @NotNull String a; @JsonIgnore boolean hasA() { return a != null; } }',
    'interface I { @JsonIgnore int a(); } @Data class A implements I { @NotNull String a; }',
  ])('%s is still sent', async (source) => {
    expect((await read(source)).check('A', {})).toEqual(['a NotNull']);
  });

  test('a subclass can ignore what it inherits', async () => {
    const { check } = await read(
      'class Base { @NotNull String a, b; } @JsonIgnoreProperties("a") class A extends Base {}',
    );
    expect(check('A', {})).toEqual(['b NotNull']);
  });
});

test('an unwrapped object gives its properties to its owner', async () => {
  const { check, types } = await read(`record Name(@NotNull String first) {}
    class A { @Valid @JsonUnwrapped(prefix = "n_") Name checked; @JsonUnwrapped Name plain; }`);
  expect(Object.keys(types('A'))).toEqual(['n_first', 'first']);
  expect(check('A', {})).toEqual(['n_first NotNull']);
});

test('a date with a pattern of its own is not taken for a broken ISO date', async () => {
  const { check, noted } = await read(`record A(@Past @NotNull @JsonFormat(pattern = "dd.MM.yyyy") LocalDate a,
    @Past @JsonFormat(pattern = "yyyy-MM-dd") LocalDate b) {}`);
  expect([check('A', { a: '01.02.2999', b: '2999-02-01' }), noted]).toEqual([['b Past'], ['A.a Past']]);
});

test.each([
  ['enum E { @JsonProperty("a") A, B }', ['a', 'B']],
  [
    'enum E { A("x", 1), B("y", 2); final int id; E(String label, int id) {} @JsonValue int id() { return id; } }',
    [1, 2],
  ],
  ['@AllArgsConstructor enum E { A(1, "x"); final int id; @JsonValue final String code; }', ['x']],
  ['@JsonFormat(shape = JsonFormat.Shape.NUMBER) enum E { A, B }', [0, 1]],
  ['enum E { A; @JsonValue String json() { return name().toLowerCase(); } }', ['a']],
  ['enum E { A; @JsonValue String json() { return name().substring(1); } }', undefined],
])('%s has the values %j', async (source, values) => {
  const { enums, types } = await read(source, 'record A(E e) {}');
  expect([enums.E, types('A').e]).toEqual([values, values ? 'enum' : 'custom']);
});

describe('subtypes', () => {
  test('are chosen by their listed names', async () => {
    const { check } = await read(`@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
      @JsonSubTypes({@JsonSubTypes.Type(value = Cat.class, names = {"cat", "kitten"}), @JsonSubTypes.Type(Dog.class)})
      abstract class Pet { @NotNull String name; }
      class Cat extends Pet { @Min(1) int lives; } @JsonTypeName("dog") class Dog extends Pet { @NotNull String breed; }
      record A(List<@Valid Pet> pets) {}`);
    expect(check('A', { pets: [{ kind: 'kitten', lives: 0 }, { kind: 'dog', name: '' }, { name: '' }] })).toEqual([
      'pets[0].lives Min',
      'pets[0].name NotNull',
      'pets[1].breed NotNull',
    ]);
  });

  test.each([
    ['NAME', { '@type': 'Shape$Dot' }],
    ['SIMPLE_NAME', { '@type': 'Dot' }],
    ['CLASS', { '@class': 'app.Shape$Dot' }],
  ])('of a sealed interface have default names under %s', async (use, shape) => {
    const { check } = await read(`@JsonTypeInfo(use = JsonTypeInfo.Id.${use})
      sealed interface Shape { record Dot(@NotNull Integer x) implements Shape {} enum None implements Shape { X } }
      record A(@Valid Shape shape) {}`);
    expect(check('A', { shape })).toEqual(['shape.x NotNull']);
  });
});
