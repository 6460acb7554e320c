import * as api from 'bound-form';
import * as decorators from 'bound-form/decorators';
import ts from 'typescript';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as factories from '../../src/constraints/index.js';

const { modelOf } = decorators;
const scope = { ...api, ...decorators };
const failures = (type, value, settings) =>
  api
    .validate(modelOf(type), value, settings)
    .map(({ path, constraint }) => `${path} ${constraint}`)
    .sort();

test('every built-in constraint has a decorator', () => {
  const names = Object.keys(decorators).map((name) => name.toLowerCase());
  const missing = Object.keys(factories).filter(
    (name) => !names.includes(name.toLowerCase().replace('isnull', 'null')),
  );
  expect(missing).toEqual([]);
});

describe.each([
  ['standard', {}],
  ['legacy', { experimentalDecorators: true }],
  ['legacy, with assigned fields', { experimentalDecorators: true, useDefineForClassFields: false }],
])('%s decorators', (_, options) => {
  /** Compiles class declarations, and gives the classes by name. */
  function compile(source) {
    const names = Array.from(source.matchAll(/class (\w+)/g), (match) => match[1]);
    const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022', ...options } });
    return runInThisContext(`(${Object.keys(scope)}) => { ${outputText}; return { ${names} }; }`)(
      ...Object.values(scope),
    );
  }

  test('state a warning, and an object that goes when it is emptied', () => {
    const { User } = compile(`class Address { @NotBlank() city; }
    class User {
      @NotBlank({ severity: 'warning' }) @Size({ max: 1, severity: 'warning' }) nickname;
      @Valid(Address) @With(nullWhenEmpty()) address;
    }`);
    expect(failures(User, { nickname: '  ' })).toEqual([]);
    const described = api.describeConstraints(modelOf(User), 'nickname');
    expect(described.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
    expect(modelOf(User).properties.address.nullWhenEmpty).toBe(true);
  });

  test('constrain fields, getters and accessors, without an instance', () => {
    const { User } = compile(`class User {
      constructor() { throw new Error('not to be called'); }
      @NotNull() @Size({ max: 3 }) userName;
      @Type(integer) @Min(18) accessor age;
      @AssertTrue() get agreed() { return false; }
    }`);
    expect(failures(User, { userName: 'abcd', age: 17, agreed: false })).toEqual([
      'age Min',
      'agreed AssertTrue',
      'userName Size',
    ]);
    expect(failures(User, { age: '18' })).toEqual(['age typeMismatch', 'userName NotNull']);
    expect(modelOf(User)).toBe(modelOf(User));
    expect(modelOf(User).name).toBe('User');
  });

  test('keep the order in which they are written, and leave the class as it is', () => {
    const { A } = compile(`class A { @Type(string(notNull())) @Size({ min: 1 }) @With(email(), url()) a = 'x'; }`);
    expect(api.describeConstraints(modelOf(A)).map((each) => each.constraint)).toEqual([
      'NotNull',
      'Size',
      'Email',
      'URL',
    ]);
    expect(Object.entries(new A())).toEqual([['a', 'x']]);
  });

  test('add to what is inherited, and not to the base or a sibling', () => {
    const { Base, Middle, Sub, Sibling } = compile(`
      abstract class Base { @Type(integer) @Min(1) id = 0; }
      class Middle extends Base {}
      class Sub extends Middle { @Max(-1) id = 0; @NotBlank() name = ''; }
      class Sibling extends Base { @NotNull() other = null; }`);
    expect(failures(Sub, new Sub())).toEqual(['id Max', 'id Min', 'name NotBlank']);
    expect(failures(Sibling, new Sibling())).toEqual(['id Min', 'other NotNull']);
    expect([failures(Base, new Sub()), failures(Middle, new Sub())]).toEqual([['id Min'], ['id Min']]);
    expect(modelOf(Sub).properties.id.kind).toBe('integer');
  });

  test('cascade into objects and lists, also of their own class', () => {
    const { Address, Order } = compile(`
      class Address { @NotBlank() city = ''; }
      class Order {
        @Valid(Address) @NotNull() address;
        @Valid([() => Order]) @Size({ max: 1 }) parts = [];
      }`);
    const order = { address: { city: '' }, parts: [{}, { address: { city: 'Rome' } }] };
    expect(failures(Order, order)).toEqual(['address.city NotBlank', 'parts Size', 'parts[0].address NotNull']);
    expect(modelOf(Order).properties.address.create()).toBeInstanceOf(Address);
  });

  test('take groups, and convert them for the elements of a list', () => {
    const { Order } = compile(`
      const Strict = group('Strict');
      class Line { @NotNull({ groups: [Strict] }) sku; }
      class Order { @Valid([Line]) @With(convertGroup(Default, Strict)) lines; @Valid(Line) spare; }`);
    expect(failures(Order, { lines: [{}], spare: {} })).toEqual(['lines[0].sku NotNull']);
  });

  test('come from any constraint, and stand on a class', () => {
    const { Booking, Stay } = compile(`
      const Even = decoratorOf(defineConstraint({ constraint: 'Even', checker: () => (n) => n % 2 === 0 }));
      @With(check('Period', (b) => b.start <= b.end, { path: 'end' }))
      class Booking { @Even() start = 3; @With(label('End')) end = 2; }
      class Stay extends Booking {}`);
    expect(failures(Stay, new Stay())).toEqual(['end Period', 'start Even']);
    expect(modelOf(Booking).properties.end.label).toBe('End');
  });

  test('give a class the options of a model', () => {
    const { Pet } = compile(`
      @Options({ name: 'pet', discriminator: 'kind', submodels: () => ({ dog: modelOf(Dog) }) })
      class Pet { @NotBlank() kind; }
      class Dog extends Pet { @NotNull() breed; }`);
    expect(modelOf(Pet).name).toBe('pet');
    expect([failures(Pet, { kind: 'dog' }), failures(Pet, { kind: 'cat' })]).toEqual([['breed NotNull'], []]);
  });

  test('convert text only where the type is stated or follows from the constraints', () => {
    const { A } = compile(
      `class A { @Email() mail; @Size({ max: 3 }) name; @Min(1) @NotNull() age = 5; @Type(integer) count; }`,
    );
    const { mail, name, age, count } = modelOf(A).properties;
    const context = { locale: 'en', timeZone: 'UTC' };
    expect([mail, name, count].map(({ converter }) => converter.parse('7', context).value)).toEqual(['7', '7', 7]);
    expect(() => age.converter.parse('7', context)).toThrow('A.age needs a type');
    expect(() => name.converter.format(['a'], context)).toThrow('A.name needs a type');
    expect(failures(A, { name: [1, 2, 3, 4], age: 0 })).toEqual(['age Min', 'name Size']);
  });

  test.each([
    ['class A { @NotNull a; }', 'needs its parentheses'],
    ['class A { @NotNull() static a; }', 'a is static'],
    ['class A { @NotNull() a() {} }', 'a is a method'],
    ['class A { @NotNull() set a(value) {} }', 'a is a setter'],
    ['class A { @NotNull() [Symbol.iterator]; }', 'is a symbol'],
    ['class A { @Valid() a; }', '@Valid needs the class'],
    ['class A { @Valid a; }', '@Valid needs the class'],
    ['class A { @Type(String) a; }', '@Type takes a property'],
    ['class B {} class A { @Type(B) a; }', 'For a class, use @Valid'],
    ['class A { @Type(string) @Type(date) a; }', 'a has two types'],
    ['class A { @With(notNull) a; }', 'Write @With(notNull())'],
    ['@With(label("x")) class A {}', 'not on a class'],
    ['class A { @Options({}) a; }', '@Options goes on a class'],
    ['class A {} modelOf(A);', 'A has no bound-form decorators'],
    ['class A { @NotNull() a; } modelOf(new A());', 'not an instance'],
  ])('refuse %s', (source, cause) => expect(() => compile(source)).toThrow(cause));
});
