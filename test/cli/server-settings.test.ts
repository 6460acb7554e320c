import { describe, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const source = '@lombok.Data class A { String eMail, firstName; java.util.Date born; }';
const SETTINGS = 'app/src/main/resources/application';

async function generate(files, ...args) {
  const space = workspace({ 'app/.git/HEAD': '', 'app/src/main/A.java': source, ...files });
  const result = await space.run('generate', './app/src/main', ...args, '--out', './out.json');
  const text = result.code === 0 ? space.read('out.json') : '{}';
  const { models, messages } = JSON.parse(text);
  return {
    ...result,
    text,
    messages,
    properties: models?.A?.properties,
    names: Object.keys(models?.A?.properties ?? {}),
  };
}

const parent = (version) =>
  `<parent><artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent>`;

describe("Jackson's version", () => {
  test.each([
    [2, {}],
    [3, { 'app/pom.xml': parent('4.0.1') }],
    [2, { 'app/pom.xml': `<!-- ${parent('4.0.1')} -->${parent('3.5.0')}` }],
    [3, { 'app/pom.xml': `<boot.v>4.1.0</boot.v>${parent('${boot.v}')}` }],
    [3, { 'app/pom.xml': '<dependency><groupId>tools.jackson.core</groupId></dependency>' }],
    [3, { 'app/build.gradle': "plugins { id 'org.springframework.boot' version '4.0.0' }" }],
    [2, { 'app/build.gradle': "// id 'org.springframework.boot' version '4.0.0'" }],
    [3, { 'app/build.gradle.kts': 'id("org.springframework.boot") version v', 'app/gradle.properties': 'v=4.0.2' }],
    [3, { 'app/gradle/libs.versions.toml': '[versions]\nspringBoot = "4.0.0"' }],
    [3, { 'app/src/main/B.java': 'import tools.jackson.databind.ObjectMapper; class B {}' }],
    [2, { 'app/src/main/B.java': 'import com.fasterxml.jackson.annotation.*; class B {}' }],
    [2, { 'pom.xml': parent('4.0.1') }],
    [
      2,
      {
        'app/pom.xml': parent('4.0.1'),
        [`${SETTINGS}.properties`]: 'spring.http.converters.preferred-json-mapper=jackson2',
      },
    ],
  ])('is %i with %j', async (version, files) => {
    const { names, stdout, stderr } = await generate(files);
    expect([names[0], stdout.includes('Jackson 3'), stderr]).toEqual([
      version === 3 ? 'eMail' : 'email',
      version === 3,
      '',
    ]);
  });

  test('is what the flag says', async () => {
    expect((await generate({ 'app/pom.xml': parent('4.0.1') }, '--jackson', '2')).names[0]).toBe('email');
    expect((await generate({}, '--jackson', '3')).names[0]).toBe('eMail');
  });

  test('gets a warning where the signs disagree', async () => {
    const { stderr } = await generate({
      'app/src/main/B.java': 'import tools.jackson.databind.ObjectMapper; class B {}',
      'app/src/main/C.java': 'import com.fasterxml.jackson.databind.annotation.JsonNaming; class C {}',
    });
    expect(stderr).toMatch(/Say which with --jackson.\n.*C.java has annotations of Jackson 2/);
  });
});

describe("the server's settings", () => {
  test.each([
    ['.properties', 'password=hunter2\\users\nspring.jackson.property-naming-strategy=SNAKE_CASE'],
    ['.properties', 'spring.jackson.propertyNamingStrategy : ${NAMING:SNAKE_CASE}'],
    [
      '.properties',
      'quarkus.jackson.property-naming-strategy=com.fasterxml.jackson.databind.PropertyNamingStrategies$SnakeCaseStrategy',
    ],
    [
      '.yml',
      'v: @project.version@\nw: "\\${home}"\npassword: hunter2\nspring:\n  jackson:\n    property-naming-strategy: SNAKE_CASE # why',
    ],
    ['.yaml', 'a: 1\n---\nspring.jackson:\n  property_naming_strategy: "SNAKE_CASE"'],
    ['.yml', 'x: &n SNAKE_CASE\nspring.jackson.property-naming-strategy: *n'],
    ['.yml', 'x: &n\n  property-naming-strategy: SNAKE_CASE\nspring:\n  jackson: *n'],
    ['.yml', 'x: &n\n  property-naming-strategy: SNAKE_CASE\n  self: *n\nspring:\n  jackson:\n    <<: *n'],
    ['.yml', 'spring:\n  profiles:\n#   active: dev\n  jackson:\n    property-naming-strategy: SNAKE_CASE'],
  ])('in application%s name the properties, and nothing else gets out: %#', async (extension, content) => {
    const { names, stdout, stderr, text } = await generate({ [SETTINGS + extension]: content });
    expect([names[1], stderr]).toEqual(['first_name', '']);
    expect(stdout).toMatch(/^Applied property-naming-strategy .*, from .*application/);
    expect(stdout + text).not.toContain('hunter2');
  });

  test('give the format of a Date, unless the flag does', async () => {
    const files = { [`${SETTINGS}.yml`]: 'spring.jackson.date-format: yyyy-MM-dd HH:mm:ss' };
    const { properties, stdout } = await generate(files);
    expect([properties.born.type, stdout]).toEqual([
      'Object',
      expect.stringContaining('date-format yyyy-MM-dd HH:mm:ss'),
    ]);
    expect((await generate(files, '--date-format', 'iso')).properties.born.type).toBe('Instant');
  });

  const snake = 'spring.jackson.property-naming-strategy: SNAKE_CASE';
  test.each([
    ['for one profile', { [`${SETTINGS}-dev.yml`]: snake }],
    ['for one profile', { [`${SETTINGS}.yml`]: `a: 1\n---\nspring.config.activate.on-profile: dev\n${snake}` }],
    ['for one profile', { [`${SETTINGS}.yml`]: `spring.config.activate.on-profile: [dev]\n${snake}` }],
    ['for one profile', { [`${SETTINGS}.properties`]: `spring.config.activate.on-profile[0]=dev\n${snake}` }],
    ['for one profile', { [`${SETTINGS}.yml`]: `spring.config.activate.on-cloud-platform: kubernetes\n${snake}` }],
    ['disagree', { [`${SETTINGS}.yml`]: snake, [`${SETTINGS}.properties`]: snake.replace('SNAKE', 'KEBAB') }],
    ['placeholder', { [`${SETTINGS}.yml`]: snake.replace('SNAKE_CASE', '${NAMING}') }],
    ['with Java code', { [`${SETTINGS}.yml`]: snake.replace('SNAKE_CASE', 'com.shop.SnakeCaseStrategy') }],
    ['in code', { 'app/src/main/B.java': 'class B { void f() { mapper.setPropertyNamingStrategy(x); } }' }],
  ])('that leave the names open get a warning (%s), until a flag settles it', async (cause, files) => {
    const open = await generate(files, '--quiet');
    expect([open.names[1], open.stderr]).toEqual(['firstName', expect.stringContaining(cause)]);
    const settled = await generate(files, '--naming', 'KEBAB_CASE');
    expect([settled.names[1], settled.stderr]).toEqual(['first-name', '']);
  });

  test.each([
    'spring:\n\tjackson:\n\t\ta: hunter2',
    'a: 1\nspring.jackson.a:\u00a0hunter2',
    'spring.jackson.a: hunter2\nspring.jackson.a: b',
    'a: 1\n---\nspring.jackson.a: *hunter2',
  ])('that are not valid YAML get a warning that quotes nothing: %j', async (content) => {
    const { stderr } = await generate({ [`${SETTINGS}.yml`]: content });
    expect(stderr).toMatch(/^Warning: \S+yml:2: is not valid YAML, so its settings for Jackson may be missed.\n$/);
  });

  test('that the models do not follow get a warning, unless they are at their default or empty', async () => {
    const lines = [
      'deserialization.UNWRAP_ROOT_VALUE=true',
      'mapper.use-annotations=TRUE',
      'property-naming-strategy=',
    ];
    const { stderr } = await generate({
      [`${SETTINGS}.properties`]: lines.map((line) => `spring.jackson.${line}`).join('\n'),
    });
    expect(stderr).toMatch(/^Warning: \S+ sets unwrap-root-value, which the models do not follow.*\n$/);
  });

  test("in a profile's file apply when it is named", async () => {
    expect((await generate({ 'application-prod.yml': snake }, './application-prod.yml')).names[1]).toBe('first_name');
  });

  test.each(['--jackson=4', '--naming=SNEK', '--names-from=moshi'])('%s is a wrong command line', async (flag) => {
    expect(await generate({}, flag)).toMatchObject({ code: 2, stderr: expect.stringContaining(flag.split('=')[0]) });
  });
});

test('an unknown annotation takes one line, however often it is used', async () => {
  const { stdout, text } = await generate({
    'app/src/main/B.java':
      'import com.orm.*; class B { @TableId Long a;\n@TableId Long b;\n@TableId Long c; @Odd int d; }',
  });
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    'The browser cannot check 2 rules:',
    expect.stringMatching(/B.java:1: B.a: TableId: .* \(and in 2 more places\)$/),
    expect.stringContaining('B.d: Odd'),
  ]);
  expect(JSON.parse(text).warnings).toHaveLength(4);
});

describe('inputs that add nothing', () => {
  const bundle = { 'app/src/main/messages.properties': 'a=b' };

  test('sources in another language get a warning, and fail the command when there is no model', async () => {
    const files = { ...bundle, 'app/src/main/B.scala': '', 'app/src/main/C.groovy': '' };
    const cause = expect.stringContaining('B.scala and 1 more file cannot be read');
    expect(await generate(files, '-q')).toMatchObject({ code: 0, stderr: cause });
    expect(await generate({ ...files, 'app/src/main/A.java': '' })).toMatchObject({ code: 1, stderr: cause });
  });

  test('sources or a document with no model get a warning', async () => {
    const files = { ...bundle, 'app/src/main/A.java': 'class A {}', 'api.yaml': 'openapi: 3.1.0' };
    expect((await generate(files, './api.yaml', '-q')).stderr).toMatch(
      /no models in api.yaml.\n.*no models in the Java/,
    );
  });
});

test.each([
  ['messages_no_NO_NY', 'nn-NO'],
  ['messages_en_US_POSIX', 'en-US-posix'],
  ['messages_de_DE_WIN', 'de-DE-x-lvariant-win'],
  ['messages_de__1901', 'de-1901'],
  ['messages_ja_JP_JP', 'ja-JP-u-ca-japanese'],
  ['messages_sr_Latn_RS', 'sr-Latn-RS'],
  ['messages_es_419', 'es-419'],
  ['messages_pt_br', 'pt-BR'],
  ['messages_zh-CN', 'zh-CN'],
  ['ValidationMessages_iw', 'he'],
  ['messages_errors_fr', 'fr'],
  ['messages_backup', 'root'],
])('%s.properties is for %s', async (name, locale) => {
  const { messages, stderr } = await generate({ [`app/src/main/${name}.properties`]: 'a=b' });
  expect([Object.keys(messages), stderr.includes('is no locale')]).toEqual([[locale], locale === 'root']);
});
