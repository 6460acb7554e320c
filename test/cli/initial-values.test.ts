import { loadRules } from 'bound-form/rules';
import { expect, test } from 'vitest';
import { read } from './java/read-sources.js';
import { compileErrors, workspace } from './workspace.js';

const KNOWN = [
  ['int', '60 * Limits.MINUTES', 120],
  ['long', 'Long.MAX_VALUE', '9223372036854775807'],
  ['float', '0.1f', 0.1],
  ['double', '1', 1],
  ['char', "'x'", 'x'],
  ['Boolean', 'Boolean.TRUE', true],
  ['String', '""', ''],
  ['BigDecimal', 'new BigDecimal("1.50")', '1.50'],
  ['BigDecimal', 'BigDecimal.ZERO', '0'],
  ['BigInteger', 'BigInteger.valueOf(7)', 7n],
  ['Size', 'Size.LARGE', 'l'],
  ['List<Size>', 'List.of(Size.SMALL)', ['SMALL']],
  ['List<Limits>', 'new ArrayList<>(10)', []],
  ['Map<String, String>', 'new HashMap<>()', {}],
];
const UNKNOWN = [
  ['LocalDate', 'LocalDate.now()'],
  ['BigDecimal', 'new BigDecimal(0.1)'],
  ['List<String>', 'new ArrayList<>(others)'],
  ['List<String>', 'new ArrayList<>() {{ add("a"); }}'],
  ['String', 'String.valueOf(1).trim()'],
  ['double', 'Double.MAX_VALUE * 2'],
];

test('initial values reach the rules and the module, where the sources tell them', async () => {
  const fields = [...KNOWN, ...UNKNOWN].map(([type, value], at) => `@NotNull public ${type} p${at} = ${value};`);
  const space = workspace({
    'A.java': `import module java.base; import jakarta.validation.constraints.NotNull;
      class A { ${fields.join('\n')} @NotNull Limits limits = new Limits(); }
      class Limits { static final int MINUTES = 2; public String name; }
      enum Size { SMALL, @com.fasterxml.jackson.annotation.JsonProperty("l") LARGE }`,
  });
  for (const out of ['./a.ts', './a.json']) await space.run('generate', './A.java', '--out', out);
  const expected = [...KNOWN, ...UNKNOWN, []].map(([, , value]) => value);
  for (const { A } of [await import(space.path('a.ts')), loadRules(JSON.parse(space.read('a.json'))).models]) {
    expect(Object.values(A.properties).map(({ initial }) => initial)).toEqual(expected);
  }
  expect(compileErrors(space.path('a.ts'))).toEqual([]);
});

test("the defaults of a server's settings and secrets stay on the server", async () => {
  const { models } = await read(`@Data @org.springframework.boot.context.properties.ConfigurationProperties("app")
    class A { @NotNull String host = "hidden"; List<B> more; } @Data class B { String url = "hidden"; }
    @Data class C { String jwtSecret = "hidden"; String name = "shown"; }`);
  expect(JSON.stringify(models).match(/hidden|shown/g)).toEqual(['shown']);
});
