import { createRegistry, validate } from 'bound-form';
import { describe, expect, test } from 'vitest';
import { constraintType, read } from './read-sources.js';

describe('an annotation is known by its import', () => {
  test.each([
    ['import javax.validation.constraints.NotNull;', '@NotNull', true],
    ['import javax.validation.constraints.*;', '@NotNull', true],
    ['', '@jakarta.validation.constraints.NotNull', true],
    ['import jakarta.validation.constraints.*; import org.jetbrains.annotations.NotNull;', '@NotNull', false],
    ['import jakarta.validation.constraints.*; @interface NotNull {}', '@NotNull', false],
    ['import lombok.NonNull;', '@NonNull', false],
  ])('%s %s', async (imports, annotation, counts) => {
    const { check, notes } = await read(`package a; ${imports} record A(${annotation} String a) {}`);
    expect(check('A', {})).toEqual(counts ? ['a NotNull'] : []);
    expect(notes).toEqual([]);
  });

  test('a custom namesake does not get the built-in checker', async () => {
    const range = constraintType('Range', { validator: 'V.class', elements: 'int max();' });
    const { check, noted } = await read(
      range,
      'record A(@Range(max = 1) int a, @org.hibernate.validator.constraints.Range(max = 1) int b) {}',
    );
    expect(check('A', { a: 2, b: 2 })).toEqual(['b Range']);
    expect(noted).toEqual(['A.a app.Range']);
  });
});

test('repeated constraints count alike, bare or in a container', async () => {
  const tag = constraintType('Tag', { elements: 'String value();' });
  const { models } = await read(
    `${tag} @interface Tags { Tag[] value(); }`,
    `record A(@Min(1) @Min(2) int a, @Min.List({@Min(1), @Min(2)}) int b, @Min.List(@Min(1)) int c, @Tags({@Tag("x")}) int d) {}`,
  );
  const { a, b, c, d } = models.A.properties;
  expect(a.constraints).toEqual([1, 2].map((value) => ({ type: 'Min', value })));
  expect(b).toEqual(a);
  expect(c.constraints).toEqual([a.constraints[0]]);
  expect(d.constraints).toMatchObject([{ type: 'Tag', value: 'x' }]);
});

test("Hibernate Validator's constraints keep their attributes", async () => {
  const { check, notes } = await read(`package a; import org.hibernate.validator.constraints.*;
    import static org.hibernate.validator.constraints.EAN.Type.EAN8;
    record A(@EAN(type = EAN8) String a, @UUID(version = 4, letterCase = UUID.LetterCase.UPPER_CASE) String b,
      @Mod11Check(treatCheck10As = 'Z') String c, @NotEmpty String d, @Length(max = 1) String e) {}`);
  const b = '9B2D1C0E-6F4A-4B8E-9C3D-2A1B0C9D8E7F';
  expect(check('A', { a: '40170725', b, c: '6Z', d: 'x', e: 'x' })).toEqual([]);
  expect(check('A', { a: '4006381333931', b: b.toLowerCase(), c: '6X', e: 'xx' })).toHaveLength(5);
  expect(notes).toEqual([]);
});

describe('a custom constraint', () => {
  const elements = `String prefix() default "S" + 1; long max() default Long.MAX_VALUE; char sep() default '-';
    Kind type() default Kind.A; DayOfWeek[] days() default DayOfWeek.MONDAY; Class<?> source(); float ratio() default 0.1f;
    Pair pair() default @Pair(left = "l"); enum Kind { A, B } @interface Pair { String left(); int right() default 2; }`;
  const sources = [
    constraintType('Sku', { validator: 'V.class', elements }),
    'record A(@Sku(source = A.class, type = Sku.Kind.B, payload = Warn.class) String a) {} class Warn {}',
  ];

  test('has its attributes, with their defaults', async () => {
    const { models } = await read(...sources);
    expect(models.A.properties.a.constraints).toEqual([
      {
        ...{ type: 'Sku', message: 'bad Sku', prefix: 'S1', max: '9223372036854775807', sep: '-', typeAttribute: 'B' },
        ...{ days: ['MONDAY'], source: 'A', ratio: 0.1, pair: { left: 'l', right: 2 }, payload: ['Warn'] },
      },
    ]);
  });

  test('is checked once a checker is registered', async () => {
    const { loaded, check } = await read(...sources);
    const registry = createRegistry();
    registry.register({
      constraint: 'Sku',
      attributes: ['prefix'],
      checker: (spec) => (v) => v.startsWith(spec.prefix),
    });
    expect(check('A', { a: 'x' })).toEqual([]);
    expect(validate(loaded.models.A, { a: 'x' }, { registry })).toMatchObject([{ path: 'a', message: 'bad Sku' }]);
    expect(validate(loaded.models.A, { a: 'S1x' }, { registry })).toEqual([]);
  });
});

describe('a composed constraint', () => {
  const code = constraintType('Code', {
    meta: '@NotNull(groups = Ignored.class) @Size(min = 2, max = 3) @Pattern(regexp = "a.*") @Pattern(regexp = ".*z")',
    elements: `@OverridesAttribute(constraint = Size.class) int max() default 4;
      @OverridesAttribute(constraint = Pattern.class, name = "regexp", constraintIndex = 1) String end() default ".*y";`,
  });

  test('passes its groups and overriding attributes to its parts', async () => {
    const { check } = await read(
      code,
      'interface G {} record A(@Code String a, @Code(max = 2, groups = G.class) String b) {}',
    );
    expect(check('A', { a: 'abcy' })).toEqual([]);
    expect(check('A', { a: 'abcdz' })).toEqual(['a Pattern', 'a Size']);
    expect(check('A', {})).toEqual(['a NotNull']);
    expect(check('A', { b: 'aby' }, 'G')).toEqual(['b Size']);
  });

  test('overrides through several levels, and may report once', async () => {
    const short = constraintType('Tiny', {
      meta: '@Code @ReportAsSingleViolation',
      elements: '@OverridesAttribute.List(@OverridesAttribute(constraint = Code.class, name = "max")) int value();',
    });
    const { check } = await read(code, short, 'record A(@Tiny(2) String a) {}');
    expect(['ay', 'aby', 'xxxxx'].map((a) => check('A', { a }))).toEqual([[], ['a Tiny'], ['a Tiny']]);
  });

  test('with a validator of its own is checked as far as its parts go', async () => {
    const { check, noted } = await read(
      constraintType('C', { meta: '@NotNull', validator: 'V.class' }),
      'record A(@C String a) {}',
    );
    expect(check('A', {})).toEqual(['a NotNull']);
    expect(noted).toEqual(['A.a C']);
  });

  test.each([
    [
      'joined by ALL_FALSE',
      constraintType('C', {
        meta: '@Null @NotNull @org.hibernate.validator.constraints.ConstraintComposition(ALL_FALSE)',
      }),
    ],
    ['not kept at run time', '@NotNull @Constraint(validatedBy = {}) @interface C {}'],
    ['composed of itself', constraintType('C', { meta: '@C' })],
  ])('that is %s refuses nothing, and is noted', async (_, declaration) => {
    const { check, noted } = await read(declaration, 'record A(@C String a) {}');
    expect(check('A', {})).toEqual([]);
    expect(noted).toEqual(['A.a C']);
  });
});
