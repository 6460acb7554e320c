import { expect, test } from 'vitest';
import { read } from './read-sources.js';

test('groups are the interfaces that are used as one, or could be', async () => {
  const { groups } = await read(`interface Used extends Parent, java.io.Serializable {} interface Parent {}
    interface Spare {} interface Sub extends Default {} @GroupSequence({Default.class, Used.class}) interface Order {}
    interface Service { void run(); } interface Repository extends org.springframework.data.Repository<A> {}
    record A(@NotNull(groups = Used.class) String a) {}`);
  expect(groups).toEqual({
    Order: { sequence: ['Default', 'Used'] },
    Parent: {},
    Spare: {},
    Sub: { extends: ['Default'] },
    Used: { extends: ['Parent'] },
  });
});

test('groups that share a name get their full names', async () => {
  const { groups } = await read('package a; interface G {} interface Default {}', 'package b; interface G {}');
  expect(Object.keys(groups)).toEqual(['a.Default', 'a.G', 'b.G']);
});

test("a class's sequence replaces Default, in its subclasses too", async () => {
  const { check } = await read(`interface Late {}
    @GroupSequence({A.class, Late.class}) class A { @NotNull String a; @NotNull(groups = Late.class) String b; }
    class B extends A {} @JsonIgnoreProperties("x") class C extends A {}`);
  for (const model of ['A', 'B', 'C']) {
    expect([check(model, {}), check(model, { a: '' })]).toEqual([['a NotNull'], ['b NotNull']]);
  }
});

test('groups are converted on a property and on its elements', async () => {
  const { check } = await read(`interface G {} interface H {} record Leaf(@NotNull(groups = G.class) String x) {}
    record A(
      @Valid @ConvertGroup.List({@ConvertGroup(to = G.class), @ConvertGroup(from = H.class, to = G.class)}) Leaf one,
      List<@Valid @ConvertGroup(from = Default.class, to = G.class) Leaf> many,
      @Valid @ConvertGroup(to = G.class) Map<String, Leaf> named) {}`);
  const value = { one: {}, many: [{}], named: { k: {} } };
  expect(check('A', value)).toEqual(['many[0].x NotNull', 'named[k].x NotNull', 'one.x NotNull']);
  expect(check('A', value, 'H')).toEqual(['one.x NotNull']);
});

test('an interface that is used as a group holds its own constraints', async () => {
  const { check } = await read(`interface Named { @NotNull String getName(); }
    @Getter class A implements Named { String name; @NotNull(groups = Named.class) String b; @NotNull String c; }`);
  expect(check('A', {}, 'Named')).toEqual(['b NotNull', 'name NotNull']);
  expect(check('A', {})).toEqual(['c NotNull', 'name NotNull']);
});
