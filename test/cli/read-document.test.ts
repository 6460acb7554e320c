import { validate } from 'bound-form';
import { loadRules, toRules } from 'bound-form/rules';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { sourceAlias } from '../../source-alias.js';
import { having, ref, text, whole } from '../rules/openapi/documents.js';
import { said } from '../validation/found.js';
import { compileErrors, workspace } from './workspace.js';

async function generate(name, content, ...more) {
  const space = workspace({ [name]: content });
  const result = await space.run('generate', `./${name}`, '--out', './out.json', ...more);
  return { ...result, rules: space.has('out.json') && JSON.parse(space.read('out.json')) };
}

const api = (schemas) => ({ openapi: '3.1.0', components: { schemas } });

describe('a number keeps its spelling', () => {
  test('in YAML, where the schema wants text, also through an alias or a merge', async () => {
    const { rules } = await generate(
      'a.yaml',
      `required: [007]
properties:
  a: &a { type: string, enum: [01, 1.10, 1e3, 0x1F, True, 12345678901234567890] }
  b: { <<: *a }
  c: { type: integer, enum: [01, 1.0e1] }
  007: { type: string, const: 2.50 }`,
    );
    const { a, b, c, '007': last } = rules.models.A.properties;
    expect(a.values).toEqual(['01', '1.10', '1e3', '0x1F', 'True', '12345678901234567890']);
    expect([b.values, c.values, last]).toEqual([
      a.values,
      [1, 10],
      { type: 'Enum', values: ['2.50'], constraints: [{ type: 'NotNull' }] },
    ]);
  });

  test.each(['a.yaml', 'a.json'])('as a bound in %s', async (name) => {
    const { rules } = await generate(name, '{"properties": {"a": {"minimum": 1.0, "maximum": 99999999999999999.99}}}');
    expect(rules.models.A.properties.a.constraints.map(({ value }) => value)).toEqual([1, '99999999999999999.99']);
  });
});

const aliases = Array.from({ length: 9 }, (_, at) => `x${at + 1}: &x${at + 1} [${Array(9).fill(`*x${at}`)}]`);

test.each([
  ['a.yaml', 'type: object\nproperties:\n  a:\xa0{}\n  b: {}', ':3: not valid YAML: a no-break space (U+00A0)'],
  ['a.yaml', 'properties:\n  a:\n    type:\xa0string', ':3: not valid YAML: a no-break space'],
  ['a.yaml', 'properties:\n  a:\n    maxLength\xa0: 1', ':3: not valid YAML: a no-break space'],
  ['a.yaml', 'properties:\n\xa0\xa0a: {}', ':2: not valid YAML: a no-break space'],
  ['a.yaml', 'properties: { a: { maxLength:\u202f1 } }', ':1: not valid YAML: a no-break space (U+202F)'],
  ['a.yaml', '```yaml\ntype: object\n```', ':1: not valid YAML: a Markdown fence'],
  ['a.yaml', 'type: object\n```', ':2: not valid YAML: a Markdown fence'],
  ['a.yaml', ['x0: &x0 [a]', ...aliases].join('\n'), ':2: has too many aliases'],
  ['a.yaml', `a: ${'['.repeat(600)}${']'.repeat(600)}`, ':1: is nested more than 500 levels deep'],
  ['a.yaml', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, ':1: is nested more than 500 levels deep'],
  ['a.json', '```json\n{}\n```', ':1: not valid JSON: a Markdown fence'],
  ['a.json', '{\n"a":\xa01}', ':2: not valid JSON: a no-break space'],
])('a fault in %s is named (%#)', async (name, content, message) => {
  expect(await generate(name, content)).toMatchObject({ code: 1, stderr: expect.stringContaining(name + message) });
});

test('a no-break space or a fence in a description is text', async () => {
  const yaml =
    'title: Prix\xa0:\xa0net\ndescription: |\n  ```\n  a:\xa0b\n  ```\nproperties:\n  a:\n    description:\n      Note:\xa0x';
  expect(Object.keys((await generate('a.yaml', yaml)).rules.models)).toEqual(['PrixNet']);
});

test('a repeated warning is given once, with a count', async () => {
  const properties = Object.fromEntries([...'abcde'].map((name) => [name, { ...text, format: 'uri' }]));
  const { stdout } = await generate('a.json', JSON.stringify({ properties }));
  expect(stdout).toContain(
    '1 rule:\n  a.json:1: A.a: format: the format uri is not checked (and in 4 more places)\nWrote',
  );
});

test('--include passes over a broken schema that it does not need', async () => {
  const document = api({ Good: having({ a: text }), Bad: having({ a: ref('Gone') }) });
  expect((await generate('a.json', document, '--include', 'Good')).code).toBe(0);
  expect((await generate('a.json', document)).stderr).toContain('points to nothing');
});

describe('a document with choices', () => {
  const document = api({
    Plain: having({ a: text }),
    Tree: {
      anyOf: [
        { ...text, format: 'date' },
        { ...whole, minimum: 1 },
        { type: 'array', maxItems: 2, items: ref('Tree') },
      ],
    },
    Card: having({ t: { const: 'card' }, code: whole }, { additionalProperties: false }),
    Payment: { oneOf: [ref('Card'), having({ t: { const: 'bank' }, code: { ...text, pattern: '(?i)^de' } })] },
    Order: {
      properties: { tree: ref('Tree'), payment: ref('Payment') },
      anyOf: [having({ rows: { type: 'array', items: having({ n: whole }) } }), having({ size: { enum: ['S'] } })],
    },
  });

  test('gives version 2 only to the models that need it', async () => {
    const versions = ['Plain', 'Order'].map(
      async (name) => (await generate('a.json', document, '--include', name)).rules.version,
    );
    expect(await Promise.all(versions)).toEqual([1, 2]);
  });

  test('gives a module that compiles, agrees with the rules file, and costs other models nothing', async () => {
    const space = workspace({
      'a.json': document,
      'use.ts': `import type { Payment } from './models';
        export const code = (it: Payment): string => (it.t === 'card' ? it.code.toFixed() : it.code);`,
      'plain.ts': "export { Plain } from './models';",
      'order.ts': "export { Order } from './models';",
    });
    for (const out of ['./models.ts', './rules.json']) await space.run('generate', './a.json', '--out', out);
    expect(compileErrors(space.path('models.ts'), space.path('use.ts'))).toEqual([]);

    const { Order } = await import(space.path('models.ts'));
    const rewritten = JSON.parse(JSON.stringify(toRules({ Order })));
    for (const each of [
      Order,
      ...[JSON.parse(space.read('rules.json')), rewritten].map((rules) => loadRules(rules).models.Order),
    ]) {
      expect(said(validate(each, { tree: [[0]], payment: { t: 'card', code: 1, x: 1 }, rows: [{}] }))).toEqual([
        'tree[0][0]: must be greater than or equal to 1',
        'payment.x: is not allowed',
        'rows[0].n: must not be null',
      ]);
      expect(validate(each, { size: 'S', rows: 5 })).toEqual([]);
    }

    const holdsMatcher = async (name) => {
      const lib = { entry: space.path(name), formats: ['es'] };
      const [{ output }] = await build({
        configFile: false,
        logLevel: 'silent',
        resolve: { alias: sourceAlias },
        build: { write: false, lib },
      });
      return output[0].code.includes('unsureWithout');
    };
    expect([await holdsMatcher('plain.ts'), await holdsMatcher('order.ts')]).toEqual([false, true]);
  });
});
