import { createRegistry, describeConstraints, validate } from 'bound-form';
import { loadRules, toRules } from 'bound-form/rules';
import { describe, expect, test, vi } from 'vitest';
import { constraintType, read } from './read-sources.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

/** A constraint `C`, whose validator is the file F1.java. `isValid` is on its line 2. */
const validator = (body, { members = '', type = 'String' } = {}) => [
  constraintType('C', { validator: 'V.class' }),
  `class V implements ConstraintValidator<C, ${type}> { ${members}
     public boolean isValid(${type} value, ConstraintValidatorContext context) { ${body} } }`,
];
const ON_TEXT = 'record A(@C String a) {}';

const found = (loaded, value, settings) =>
  validate(loaded.models.A, value, settings)
    .map(({ path, constraint, message }) => `${path} ${constraint}: ${message}`)
    .sort();
const registryWith = (constraint, test) => {
  const registry = createRegistry();
  registry.register({ constraint, checker: () => test });
  return registry;
};

describe('a validator', () => {
  test.each([
    ['return Files.exists(value);', '', 2, 'Files'],
    ['return LocalDate.now().getYear() > 3000;', '', 2, 'LocalDate.now()'],
    [
      'return names.contains(value);',
      '@org.springframework.beans.factory.annotation.Autowired List<String> names;',
      1,
      'Autowired injects',
    ],
    ['return ++calls < 0;', 'int calls;', '[12]', 'calls'],
    ['return !SEEN.add(value);', 'static final Set<String> SEEN = new HashSet<>();', '[12]', 'SEEN'],
    ['return value.equals(API_KEY);', 'static final String API_KEY = "abc123";', '[12]', 'API_KEY'],
    ['return value == "a";', '', 2, 'with =='],
    ['try { return false; } finally { }', '', 2, 'finally'],
    ['Object o = value; return o instanceof A(String a);', '', 2, 'takes a record apart'],
    ['return Objects.equals(1, switch (value) { case "a" -> 1; default -> 2L; });', '', 2, 'several types of number'],
  ])('with %s stays with the server, and the list names the place', async (body, members, line, construct) => {
    const { check, notes } = await read(...validator(body, { members }), ON_TEXT);
    expect(check('A', { a: 'x' })).toEqual([]);
    expect(notes).toMatchObject([{ file: 'F2.java', message: expect.stringMatching(`At F1.java:${line} it `) }]);
    expect(notes[0].message).toContain(construct);
  });

  test('is listed with its own cause, where it is one of several parts', async () => {
    const part = (name, call) => `${constraintType(name, { validator: `${name}V.class` })}
      class ${name}V implements ConstraintValidator<${name}, String> {
        public boolean isValid(String value, ConstraintValidatorContext context) { return ${call}(value); } }`;
    const whole = constraintType('C', { meta: '@P @Q' });
    const { notes } = await read(part('P', 'Bank.knows'), part('Q', 'Post.knows'), whole, ON_TEXT);
    expect(notes).toMatchObject([
      { constraint: 'P', message: expect.stringMatching(/At F0.java.*Bank/) },
      { constraint: 'Q', message: expect.stringMatching(/At F1.java.*Post/) },
    ]);
  });

  test('leaves only the value for which it throws to the server', async () => {
    const { check, notes } = await read(...validator('return Integer.parseInt(value) > 5;'), ON_TEXT);
    expect(['6', '5', 'x', null].map((a) => check('A', { a }))).toEqual([[], ['a C'], [], []]);
    expect(notes).toEqual([]);
  });

  test('gives way to a registered checker', async () => {
    const { loaded } = await read(...validator('return value.equals("java");'), ON_TEXT);
    const registry = registryWith('C', (value) => value === 'own');
    const verdicts = (settings) => ['java', 'own'].map((a) => found(loaded, { a }, settings));
    expect(verdicts({})).toEqual([[], ['a C: bad C']]);
    expect(verdicts({ registry })).toEqual([['a C: bad C'], []]);
  });

  test('reports on the nodes that it builds, by their JSON names', async () => {
    const build = (template, nodes) =>
      `context.buildConstraintViolationWithTemplate("${template}")${nodes}.addConstraintViolation();`;
    const body = `context.disableDefaultConstraintViolation();
      ${build('row', '.addPropertyNode("lines").addPropertyNode("sku").inIterable().atIndex(1)')}
      ${build('entry', '.addPropertyNode("byCode").addBeanNode().inIterable().atKey("x")')}
      return false;`;
    const { loaded } = await read(
      ...validator(body, { type: 'A' }),
      '@C record A(@JsonProperty("rows") List<L> lines, Map<String, L> byCode) {} record L(String sku) {}',
    );
    expect(found(loaded, {})).toEqual(['byCode[x] C: entry', 'rows[1].sku C: row']);
  });

  test('can use what hutool and a copied map give', async () => {
    const body = `Map<String, Integer> most = new HashMap<>(Map.of("/", 1)); most.put(".", 2);
      return value.split(cn.hutool.core.util.StrUtil.SLASH).length <= most.get("/");`;
    const { check } = await read(...validator(body), ON_TEXT);
    expect(['a', 'a/b'].map((a) => check('A', { a }))).toEqual([[], ['a C']]);
  });
});

describe('a deserializer', () => {
  const readBy = (body) =>
    read(
      `import com.fasterxml.jackson.core.JsonParser; import com.fasterxml.jackson.databind.*;
       class D extends JsonDeserializer<String> {
         public String deserialize(JsonParser parser, DeserializationContext context) { ${body} } }`,
      `import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
       record A(@JsonDeserialize(using = D.class) @Size(min = 1, max = 2) String a) {}`,
    );

  test.each([
    'return parser.getText().trim();',
    'JsonNode node = parser.readValueAsTree(); return node.asText().trim();',
  ])('that trims runs before the rules: %s', async (body) => {
    const { check, notes } = await readBy(body);
    expect([' ab ', '  ', 'abc', null].map((a) => check('A', { a }))).toEqual([[], ['a Size'], ['a Size'], []]);
    expect(notes).toEqual([]);
  });

  test('that is not translated leaves them to the server', async () => {
    const { check, notes } = await readBy('return Vault.open(parser.getText());');
    expect(check('A', { a: 'abc' })).toEqual([]);
    expect(notes.map(({ message }) => message)).toEqual([expect.stringMatching(/At F0.java:3 .*Vault/)]);
  });
});

describe('a constraint whose parts are joined by OR', () => {
  const or = (name, parts, more) =>
    constraintType(name, { meta: `@org.hibernate.validator.constraints.ConstraintComposition(OR) ${parts}`, ...more });
  const code = constraintType('Code', {
    meta: '@Size(min = 4, message = "short") @Pattern(regexp = "[A-Z]*", message = "not capitals")',
  });

  // These are the answers of Hibernate Validator 5.3.6.
  test.each([
    ['@Size(max = 1, message = "long") @Code', 'a', []],
    ['@Size(max = 1, message = "long") @Code', 'ABCD', []],
    ['@Size(max = 1, message = "long") @Code', 'abcd', ['a Pattern: not capitals', 'a Size: long']],
    ['@Size(max = 1, message = "long") @Code', 'AB', ['a Size: long', 'a Size: short']],
    ['@Null @Size(min = 2)', null, []],
    ['@Null @Size(min = 2)', 'a', ['a Null: must be null', 'a Size: size must be between 2 and 2147483647']],
    ['@ReportAsSingleViolation @Null @Size(min = 2)', 'ab', []],
    ['@ReportAsSingleViolation @Null @Size(min = 2)', 'a', ['a C: bad C']],
  ])('%s answers %j as the server does, also when written as rules again', async (parts, a, expected) => {
    const { loaded, notes } = await read(code, or('C', parts), ON_TEXT);
    const rules = toRules(loaded);
    expect([found(loaded, { a }), found(loadRules(rules), { a })]).toEqual([expected, expected]);
    expect([notes, rules.version]).toEqual([[], 2]);
  });

  test.each([
    ['@Null @NotBlank', false],
    ['@NotEmpty @NotBlank', true],
  ])('%s requires a value only if each part does', async (parts, required) => {
    const { loaded } = await read(or('C', parts), ON_TEXT);
    expect(describeConstraints(loaded.models.A)).toMatchObject([{ constraint: 'C', required, checkable: true }]);
  });

  test.each([
    ['a part from a library', '@Null @com.acme.validation.Vat', {}],
    ['a part that may be no constraint', '@Null @com.acme.Thing', {}],
    ['a part whose attribute is unknown', '@Null @Size(max = Elsewhere.MAX)', {}],
    ['a validator of its own', '@Null', { validator: 'V.class' }],
  ])('with %s refuses nothing, and is listed', async (_, parts, more) => {
    const { check, notes } = await read(or('C', parts, more), validator('return true;')[1], ON_TEXT);
    expect(check('A', { a: 'x' })).toEqual([]);
    expect(notes).not.toEqual([]);
  });

  test('gives way to a registered checker', async () => {
    const { loaded } = await read(or('C', '@Null @Size(min = 2)'), ON_TEXT);
    const registry = registryWith('C', (value) => value === 'a');
    expect(['a', 'ab'].map((a) => found(loaded, { a }, { registry }))).toEqual([[], ['a C: bad C']]);
  });

  test('needs parts in a rules file', () => {
    const properties = { a: { type: 'String', constraints: [{ type: 'C', $or: true }] } };
    expect(() => loadRules({ models: { A: { properties } } })).toThrow(/\$or.* needs \$parts/);
  });
});
