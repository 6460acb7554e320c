import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Default, validate, validateValue } from 'bound-form';
import { loadRules, toRules } from 'bound-form/rules';
import { build } from 'vite';
import { beforeAll, expect, test, vi } from 'vitest';
import { sourceAlias } from '../../source-alias.js';
import { compileErrors, workspace } from './workspace.js';

beforeAll(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const lines = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const shown = (violations) => violations.map((v) => `${v.path ?? v.field} | ${v.constraint} | ${v.message}`).sort();
const byName = (module, isOfKind) =>
  Object.fromEntries(
    Object.values(module)
      .filter(isOfKind)
      .map((value) => [value.name, value]),
  );

/** Generates both outputs, and checks that they hold the same rules. */
async function generated(space, input, name = 'models') {
  for (const out of [`./${name}.ts`, `./${name}.json`]) {
    expect(await space.run('generate', input, '--out', out)).toMatchObject({ code: 0, stderr: '' });
  }
  const module = await import(space.path(`${name}.ts`));
  const models = byName(module, (value) => value.declared);
  const groups = byName(module, (value) => value.name && !value.declared);
  const loaded = loadRules(JSON.parse(space.read(`${name}.json`)));
  expect(toRules({ models, groups })).toEqual(toRules({ models: loaded.models, groups: loaded.groups }));
  return { module, models, groups, loaded, file: space.path(`${name}.ts`) };
}

async function bundle(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: sourceAlias },
    build: { write: false, minify: true, lib: { entry, formats: ['es'] } },
  });
  return output[0];
}

test('every constraint compiles on every type', async () => {
  const bare = `NotNull Null NotBlank NotEmpty Size AssertTrue AssertFalse Range Positive PositiveOrZero Negative NegativeOrZero Past
    PastOrPresent Future FutureOrPresent Email URL Length CodePointLength Normalized UUID CreditCardNumber LuhnCheck Mod10Check
    Mod11Check EAN ISBN UniqueElements Iban Bic FileSize Custom`;
  const constraints = [
    ...bare.split(/\s+/).map((type) => ({ type })),
    ...['Min', 'Max', 'DecimalMin', 'DecimalMax', 'multipleOf'].map((type) => ({ type, value: '9007199254740993' })),
    { type: 'Digits', integer: 1, fraction: 0 },
    { type: 'Pattern', regexp: 'a', flags: ['CASE_INSENSITIVE'] },
    { type: 'Pattern', regexp: 'a/\n', jsFlags: 'iu' },
    { type: 'Email', jsFlags: '' },
    { type: 'URL', regexp: 'h.*', jsFlags: '', port: 1 },
    { type: 'EAN', typeAttribute: 'EAN8' },
    { type: 'FileType', extensions: ['pdf'], checkContent: true },
    { type: 'NotNull', groups: ['G'], payload: ['Severe'] },
    { type: 'AssertTrue', $serverOnly: 'It has logic.' },
    { type: 'Odd', when: 'later', path: 'here', single: 1 },
    {
      type: 'Sku',
      $single: true,
      $parts: [{ type: 'NotNull' }, { type: 'Size', max: 2 }, { type: 'Pattern', regexp: 'a' }],
    },
    {
      type: 'Amount',
      groups: ['G'],
      $serverOnly: 'It has a validator.',
      $parts: [{ type: 'NotNull' }, { type: 'Min', value: 1 }],
    },
    { type: 'Either', $or: true, $parts: [{ type: 'Null' }, { type: 'NotBlank' }, { type: 'Min', value: 1 }] },
    {
      type: 'Outer',
      $parts: [{ type: 'Inner', $parts: [{ type: 'NotBlank' }, { type: 'Custom' }] }, { type: 'Past' }],
    },
  ];
  const types =
    `String Boolean Short Integer SafeInteger Long BigInteger Double BigDecimal LocalDate LocalTime LocalDateTime Instant
    YearMonth Year JsDate File Object Letter Digit Leaf List<String> Set<Leaf> Map<Integer,Leaf[]>`.split(/\s+/);
  const on = (type) =>
    Object.fromEntries(constraints.map((constraint, index) => [`p${index}`, { type, constraints: [constraint] }]));
  const models = Object.fromEntries(types.map((type, index) => [`M${index}`, { properties: on(type) }]));
  const rules = {
    groups: { G: {} },
    enums: { Letter: ['a'], Digit: [1] },
    models: { ...models, Leaf: { properties: {} } },
  };
  expect(compileErrors((await generated(workspace({ 'in.json': rules }), './in.json')).file)).toEqual([]);
});

test('recursive models and hierarchies compile, with types that rule out null where the rules do', async () => {
  const required = [{ type: 'NotNull' }];
  const models = {
    Animal: {
      discriminator: 'kind',
      properties: { young: { type: 'List<Bird>', valid: true }, keeper: { type: 'Keeper' } },
    },
    Bird: {
      extends: 'Animal',
      properties: {
        span: { type: 'Integer', constraints: required },
        keeper: { type: 'Keeper', constraints: required },
      },
      constraints: [{ type: 'Flies', $path: ['span'] }],
    },
    Keeper: {
      properties: {
        pet: { type: 'Animal', valid: true },
        note: { type: 'String', emptyAs: 'undefined', label: 'Note' },
      },
    },
  };
  const space = workspace({
    'in.json': { models },
    'use.ts': `import type { Infer } from 'bound-form';
      import { Bird } from './models';
      declare const bird: Infer<typeof Bird>;
      export const found: [number, string | undefined] = [bird.span, bird.keeper.note];
      // @ts-expect-error It may be null.
      export const young: unknown[] = bird.young;`,
  });
  const { module, file } = await generated(space, './in.json');
  expect(compileErrors(file, space.path('use.ts'))).toEqual([]);
  expect(validate(module.Keeper, { pet: { kind: 'Bird', keeper: {} } }).map((v) => v.path)).toEqual(['pet.span']);
});

test('text and names from the input stay text', async () => {
  const text = '\'"`${globalThis.ran = 1}\\\n*/ globalThis.ran = 1; //\u2028\u202e\ud800</script>';
  const names = [
    text,
    'Model',
    'class',
    'string',
    'Date',
    'File',
    'Object',
    'messages',
    '1',
    'a.b',
    'a_b',
    'constructor',
    '__proto__',
  ];
  const properties = {
    [text]: {
      type: 'Enum',
      values: [text],
      label: text,
      constraints: [{ type: text, [text]: text, message: text, groups: [text] }],
    },
    constructor: { type: 'JsDate' },
    file: { type: '$File' },
  };
  const rules = {
    groups: { [text]: {} },
    models: Object.fromEntries(names.map((name) => [name, { properties }])),
    messages: { [text]: { [text]: text, ['__proto__']: text } },
    warnings: [{ model: text, property: text, constraint: text, message: text }],
  };
  const space = workspace({ 'in.json': rules });
  const { module, models, file } = await generated(space, './in.json');
  expect(compileErrors(file)).toEqual([]);
  expect(globalThis.ran).toBeUndefined();
  expect(Object.keys(models).sort()).toEqual(names.sort());
  expect(models[text].properties[text].label).toBe(text);
  expect(Object.values(module.messages[text])).toEqual([text, text]);
  expect(module.a_b.name).toBe('a_b');
  expect(space.read('models.ts')).not.toMatch(/[\u2028\u202e]|<\/script/);
});

test('a bundle holds only the models that are imported, and no loader', async () => {
  const one = (constraint) => ({ properties: { p: { type: 'String', constraints: [constraint] } } });
  const models = {
    Used: one({ type: 'NotBlank' }),
    Spare: one({ type: 'Pattern', regexp: 'spare-regexp', groups: ['SpareGroup'] }),
  };
  const space = workspace({
    'in.json': { groups: { SpareGroup: {} }, models, messages: { root: { a: 'spare-text' } } },
    'app.ts': "export { Used } from './models';",
  });
  await generated(space, './in.json');
  const { code } = await bundle(space.path('app.ts'));
  expect(code).toContain('must not be blank');
  expect(code).not.toMatch(/spare|SafeInteger"|exclusiveM|UNIX_LINES/i);
});

test('translated Java compiles, gives the recorded violations, and is bundled only with a model that has it', async () => {
  const space = workspace({
    'plain.ts': "export { NewDepot } from './models';",
    'translated.ts': "export { Pickup } from './models';",
  });
  const { module, models, file } = await generated(space, 'test/data/java-logic/src/main');
  expect(compileErrors(file)).toEqual([]);
  for (const c of lines('test/data/java-logic/cases.jsonl').filter(({ groups }) => groups.length === 0)) {
    const found = validate(models[c.model], c.value, { locale: 'en', messages: module.messages });
    expect(shown(found), c.id).toEqual(shown(c.violations.filter(({ serverOnly }) => !serverOnly)));
  }
  const logicIn = async (entry) =>
    Object.entries((await bundle(space.path(entry))).modules)
      .filter(([id, { renderedLength }]) => renderedLength > 0 && /src\/(logic\/|rules\/java-logic)/.test(id))
      .map(([id]) => id);
  expect(await logicIn('plain.ts')).toEqual([]);
  expect(await logicIn('translated.ts')).toContainEqual(expect.stringContaining('run-logic'));
});

test('the modules of the recorded scenarios compile, and hold the same rules as the JSON', async () => {
  const space = workspace();
  const files = [];
  for (const { id, rules, cases } of JSON.parse(readFileSync('test/data/conformance/beans.json', 'utf8'))) {
    if (cases.every((c) => c.optional)) continue;
    space.write(`${id}.in.json`, rules);
    files.push((await generated(space, `./${id}.in.json`, id)).file);
  }
  expect(files.length).toBeGreaterThan(20);
  expect(compileErrors(...files)).toEqual([]);
});

test('the module of the Java samples compiles, and gives the recorded violations', async () => {
  const { module, models, groups, file } = await generated(workspace(), 'test/data/java/src/main');
  expect(compileErrors(file)).toEqual([]);
  const recorded = {
    locale: 'en',
    timeZone: 'UTC',
    clock: () => new Date('2026-06-15T10:00:00Z'),
    messages: module.messages,
  };
  for (const c of lines('test/data/java/cases.jsonl')) {
    const settings = {
      ...recorded,
      groups: (c.groups.length > 0 ? c.groups : ['Default']).map((name) => groups[name] ?? Default),
    };
    expect(shown(validate(models[c.model], c.value, settings)), c.id).toEqual(shown(c.violations));
  }
});

const samples = '../shared/samples/openapi';

test.runIf(existsSync(samples))(
  'the modules of public OpenAPI documents compile, and give the recorded verdicts',
  async () => {
    const space = workspace();
    const modules = new Map();
    for (const name of readdirSync(samples).filter((file) => /\.(json|ya?ml)$/.test(file))) {
      modules.set(name, await generated(space, `${samples}/${name}`, name));
    }
    expect(compileErrors(...[...modules.values()].map(({ file }) => file))).toEqual([]);
    const verdict = (p) => validateValue(modules.get(p.document).models[p.model], p.property, p.value).length === 0;
    expect(lines(`${samples}/probes.jsonl`).filter((probe) => verdict(probe) !== probe.valid)).toEqual([]);
  },
);
