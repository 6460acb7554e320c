import { readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { validateValue } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const api = `openapi: 3.0.3
components:
  schemas:
    Pet:
      required: [name]
      properties:
        name: { type: string, maxLength: 5, title: Größe in € }
        photo:
          type: string
          format: uri
        owner: { $ref: '#/components/schemas/Owner' }
    Owner:
      properties:
        id: { type: integer, format: int64, maximum: 9007199254740993 }
    Shop:
      properties:
        open: { type: string, enum: [yes, no, 2026-03-04] }
`;

async function rulesFrom(files, ...args) {
  const space = workspace(files);
  const result = await space.run('generate', ...args, '--out', './out.json');
  expect(result).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Error') });
  return { ...result, rules: JSON.parse(space.read('out.json')) };
}

describe('the command line', () => {
  test('--help has examples, and --version a version', async () => {
    const { run } = workspace();
    expect((await run('generate', '--help')).stdout).toMatch(/Examples\n {2}bound-form generate /);
    expect((await run('--version')).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  test.each([
    [[], 'Give a command'],
    [['make'], 'There is no command make'],
    [['generate', '--out', 'a.ts'], 'Name at least one input'],
    [['generate', 'a.yaml'], 'Name one output file'],
    [['generate', 'a.yaml', '-o', 'a.ts', '-o', 'b.ts'], 'Name one output file'],
    [['generate', 'a.yaml', '--out', 'a.js'], 'must name a .ts module or a .json file'],
    [['generate', 'a.yaml', '--out', 'a.ts', '--chek'], '--chek'],
  ])('%j is refused with the cause', async (args, cause) => {
    expect(await workspace().run(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test('lists what the browser cannot check, with file and line', async () => {
    expect((await rulesFrom({ 'api.yaml': api }, './api.yaml')).stdout).toBe(
      'The browser cannot check 1 rule:\n  api.yaml:10: Pet.photo: format: the format uri is not checked\nWrote 3 models to out.json.\n',
    );
    expect((await rulesFrom({ 'api.yaml': api }, './api.yaml', '--quiet')).stdout).toBe('');
  });

  test('lists a constraint of a rules file that has no checker at its line', async () => {
    const text = '{"models": {"A": {"properties": {"b": {"type": "String", "constraints": [\n\n{"type": "Sku"}]}}}}}';
    const { stdout, rules } = await rulesFrom({ 'r.json': text }, './r.json');
    expect(stdout).toContain('r.json:3: A.b: Sku: Sku has no checker');
    expect(rules.models.A.properties.b.constraints).toEqual([{ type: 'Sku' }]);
  });

  test('--include keeps a model with what it refers to', async () => {
    const names = async (include) =>
      Object.keys((await rulesFrom({ 'api.yaml': api }, './api.yaml', '--include', include)).rules.models);
    expect(await names('Pet')).toEqual(['Owner', 'Pet']);
    expect(await names('S*, Owner')).toEqual(['Owner', 'Shop']);
    const { stderr } = await workspace({ 'api.yaml': api }).run(
      'generate',
      './api.yaml',
      '-o',
      './a.ts',
      '--include',
      'pet',
    );
    expect(stderr).toBe('Error: No model is called pet. Did you mean Pet?\n');
  });

  test('--include keeps the groups through which a kept constraint can be reached', async () => {
    const on = (group) => ({
      properties: { p: { type: 'String', constraints: [{ type: 'NotNull', groups: [group] }] } },
    });
    const groups = { One: {}, Two: {}, Other: {}, All: { sequence: ['One', 'Two'] } };
    const { rules } = await rulesFrom(
      { 'r.json': { groups, models: { A: on('One'), B: on('Other') } } },
      './r.json',
      '--include',
      'A',
    );
    expect(Object.keys(rules.groups)).toEqual(['All', 'One', 'Two']);
  });

  test('--check fails for a missing or stale file, and writes nothing', async () => {
    const space = workspace({ 'api.yaml': api });
    const generate = (...more) => space.run('generate', './api.yaml', '--out', './gen/models.ts', ...more);
    expect(await generate('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('does not exist') });
    expect(space.has('gen')).toBe(false);
    await generate();
    const written = space.read('gen/models.ts').replaceAll('\n', '\r\n');
    space.write('gen/models.ts', written);
    space.write('api.yaml', `# Every line moves.\n${api}`);
    expect((await generate('--check')).code).toBe(0);
    space.write('api.yaml', api.replace('maxLength: 5', 'maxLength: 6'));
    expect(await generate('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('is out of date') });
    expect(space.read('gen/models.ts')).toBe(written);
  });

  test('leaves a file that is up to date untouched, and writes through a link', async () => {
    const space = workspace({ 'api.yaml': api, 'real.ts': 'old' });
    symlinkSync(space.path('real.ts'), space.path('link.ts'));
    await space.run('generate', './api.yaml', '--out', './link.ts');
    expect(space.read('real.ts')).toContain('export const Pet');
    utimesSync(space.path('real.ts'), 1, 1);
    await space.run('generate', './api.yaml', '--out', './link.ts');
    expect(statSync(space.path('real.ts')).mtimeMs).toBe(1000);
  });
});

describe('inputs', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const savedAs = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'UTF-16LE': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16 with no mark': utf16,
    'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  };
  const clean = {
    'api.yaml': api,
    'form.json': '{\n"properties": {"a": {"enum": ["Größe in €"]}}\n}',
    'messages.properties': 'a=Größe \\\n  in €\n',
    'Box.java': 'class Box {\n  @jakarta.validation.constraints.NotNull(message = "Größe in €")\n  String size;\n}\n',
  };

  test.each(Object.entries(savedAs))('files saved with %s give the same result', async (_, save) => {
    const names = Object.keys(clean).map((name) => `./${name}`);
    const saved = Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)]));
    const { rules } = await rulesFrom(saved, ...names);
    expect(JSON.stringify(rules).split('Größe in €')).toHaveLength(5);
    expect(rules).toEqual((await rulesFrom(clean, ...names.reverse())).rules);
  });

  test('says so when it takes a file for Latin-1', async () => {
    const { stderr } = await rulesFrom({ 'api.yaml': savedAs['Windows-1252'](api) }, './api.yaml', '--quiet');
    expect(stderr).toContain('Warning: api.yaml:7: is not UTF-8');
  });

  test.each([
    ['api.yaml', api],
    [
      'api.json',
      '{"$defs": {"Owner": {"properties": {"id": {"type": "integer", "format": "int64", "maximum": 9007199254740993}}}}}',
    ],
  ])('a bound past 2^53 in %s keeps its digits', async (name, text) => {
    const { Owner } = loadRules((await rulesFrom({ [name]: text }, `./${name}`)).rules).models;
    expect(validateValue(Owner, 'id', '9007199254740993')).toEqual([]);
    expect(validateValue(Owner, 'id', '9007199254740994')).toHaveLength(1);
  });

  test('YAML keeps yes, no and dates as text, and merges keys', async () => {
    const { rules } = await rulesFrom(
      { 'api.yaml': `${api.replace('Shop:', 'Shop: &shop')}    Kiosk: { <<: *shop }\n` },
      './api.yaml',
    );
    expect(rules.models.Kiosk.properties.open.values).toEqual(['yes', 'no', '2026-03-04']);
  });

  test('follows a relative $ref into another file and back', async () => {
    const { rules, stdout } = await rulesFrom(
      {
        'order.schema.json': { properties: { to: { $ref: 'parts/postal%20address.yaml' } } },
        'parts/postal address.yaml':
          'properties:\n  site: { type: string, format: uri }\n  last: { $ref: ../order.schema.json }\n',
      },
      './order.schema.json',
    );
    expect(rules.models.Order.properties.to.type).toBe('PostalAddress');
    expect(rules.models.PostalAddress.properties.last.type).toBe('Order');
    expect(stdout).toContain('postal address.yaml:2: PostalAddress.site');
  });

  test('takes bundles from a folder by locale, and no settings, tests or build output', async () => {
    const { rules } = await rulesFrom(
      {
        'app/pom.xml': '',
        'app/src/main/resources/ValidationMessages.properties': 'a=root',
        'app/src/main/resources/messages_de_CH.properties': 'a=Swiss',
        'app/src/main/resources/application.properties': 'password=1',
        'app/src/test/resources/messages.properties': 'b=test',
        'app/target/classes/messages.properties': 'c=stale',
        'error_msg.properties': 'd=no language',
      },
      './app',
      './error_msg.properties',
    );
    expect(rules.messages).toEqual({ 'de-CH': { a: 'Swiss' }, root: { a: 'root', d: 'no language' } });
  });

  test("one input's model does not take the place of another's built-in type", async () => {
    const files = {
      'a.json': { models: { File: { properties: {} } } },
      'b.json': { models: { Upload: { properties: { all: { type: 'List<File>' } } } } },
    };
    const { models } = loadRules((await rulesFrom(files, './a.json', './b.json')).rules);
    expect(models.Upload.properties.all.element.kind).toBe('file');
  });

  test('shows progress over many Java files', async () => {
    const source = (index) => `class C${index} { @jakarta.validation.constraints.NotNull String a; }`;
    const space = workspace(
      Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`src/C${index}.java`, source(index)])),
    );
    expect((await space.run('generate', './src', '--out', './a.ts')).stderr).toContain('Read 50 of 100 Java files\n');
  });
});

describe('a bad input is named, and the old output stays whole', () => {
  test.each([
    ['a.json', '{\n"properties": {\n"a": {},\n}}', 'a.json:4: not valid JSON: expected a key'],
    ['a.json', '{\n"properties": {\n"a', 'a.json:3: not valid JSON: a string is not closed'],
    ['a.json', '{"properties": {},\n"properties": {}}', 'a.json:2: the key "properties" is also on line 1'],
    ['a.json', '', 'a.json:1: not valid JSON: expected a value, found the end of the file'],
    ['a.json', '['.repeat(100_000), 'a.json:1: is nested more than 500 levels deep'],
    ['a.json', '{"name": "a package"}', 'a.json:1: is not OpenAPI'],
    ['a.json', '{"openapi": "3.1.0"}', 'Found no models and no messages in a.json'],
    ['a.json', '{\n"version": 3, "models": {}}', 'a.json:2: rules.version: 3 is unknown'],
    [
      'a.json',
      '{"models": {"A": {"properties": {"b": {\n"type": "Strng"}}}}}',
      'a.json:2: rules.models.A.properties.b.type: "Strng"',
    ],
    ['a.yaml', 'properties:\n  a: {}\n b: {}\n', 'a.yaml:3: not valid YAML'],
    ['a.yaml', 'properties:\n  a: {}\n  a: {}\n', 'a.yaml:3: not valid YAML: the key a is also on line 2'],
    ['a.yaml', 'properties:\n  a: *b\n', 'a.yaml:2: not valid YAML: *b names no anchor'],
    [
      'a.yaml',
      'properties:\n  a:\n    $ref: https://example.invalid/a.json\n',
      'a.yaml:3: #/properties/a/$ref: "https://example.invalid/a.json" is remote',
    ],
    ['a.yaml', 'properties:\n  a:\n    $ref: gone.yaml\n', 'a.yaml:3: #/properties/a/$ref: Cannot read gone.yaml'],
    ['a.yaml', Buffer.from([0, 0, 0xfe, 0xff]), 'a.yaml:1: is binary, or UTF-32'],
    ['a.properties', Buffer.concat([Buffer.from('a=Größe\nb='), Buffer.from([0xe9])]), 'a.properties:2: mixes UTF-8'],
    ['a.properties', '', 'Found no models and no messages'],
    ['a.properties', 'a=1\nb=\\u12', 'a.properties:2:'],
    ['application.properties', 'password=1', "holds a server's settings"],
    ['A.java', 'class A {\n  int a;\n  @Size(max = ) int b;\n}', 'A.java:3:'],
    ['a.txt', '', 'a.txt is not a folder, or a file that ends in'],
  ])('%s, case %#', async (name, content, cause) => {
    const space = workspace({ [name]: content, 'out.ts': 'old' });
    const { code, stderr } = await space.run('generate', `./${name}`, '--out', './out.ts');
    expect(stderr).toMatch(cause);
    expect(code).toBe(1);
    expect(space.read('out.ts')).toBe('old');
    expect(readdirSync(space.path('.'))).toHaveLength(2);
  });

  test('a missing input, a clash between inputs, and an output that is an input', async () => {
    const rules = (type) => ({ models: { A: { properties: { b: { type } } } } });
    const space = workspace({ 'a.json': rules('String'), 'b.json': rules('Long') });
    const error = async (...args) => (await space.run('generate', ...args)).stderr;
    expect(await error('./c.json', '-o', './o.ts')).toBe(
      'Error: Cannot read c.json: there is no such file or folder.\n',
    );
    expect(await error('./a.json', './b.json', '-o', './o.ts')).toContain(
      'a.json and b.json define the model A differently',
    );
    expect(await error('./a.json', '-o', './a.json')).toContain('a.json is an input');
    expect(await error('./a.json', '-o', './b.json/o.ts')).toContain('Cannot write b.json/o.ts');
  });
});
