import { validate } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { describe, expect, test, vi } from 'vitest';
import { readJava } from '../../../src/cli/java/index.js';
import { jacksonDefaults } from '../../../src/cli/java/jackson/settings.js';
import { workspace } from '../workspace.js';

const HEAD = 'package app; import jakarta.validation.*; import jakarta.validation.constraints.*;';

/** Reads each text as a Kotlin file. One that names no package gets `app` and the usual imports, on line 1. */
async function read(texts, version = 2) {
  const files = [texts]
    .flat()
    .map((text, at) => ({ path: `F${at}.kt`, text: /\bpackage /.test(text) ? text : `${HEAD} ${text}` }));
  const { rules, notes } = await readJava(files, { jackson: jacksonDefaults(version) });
  const { models } = loadRules(JSON.parse(JSON.stringify(rules)));
  const check = (value) => validate(models.A, value).map(({ path, constraint }) => `${path} ${constraint}`);
  return { ...rules, notes, check, properties: rules.models.A?.properties };
}

test.each([
  ['MutableList<out Long?>', 'List<Long>'],
  ['Map<String, Set<*>>', 'Map<String,Set<Object>>'],
  ['IntArray', 'List<Integer>'],
  ['Array<Char>', 'List<String>'],
  ['ByteArray', 'String'],
  ['kotlin.Double', 'Double'],
  ['java.time.LocalDate', 'LocalDate'],
  ['Names', 'List<String>'],
  ['Page<A>', 'PageOfA'],
  ['Id', 'Object'],
  ['(Int) -> Unit', 'Object'],
])('%s is a %s', async (written, type) => {
  const others = 'typealias Names = List<String>\nclass Page<T>(val item: T)\n@JvmInline value class Id(val id: Long)';
  expect((await read([`class A(val p: ${written})`, others])).properties.p.type).toBe(type);
});

test.each([
  ['1_000', 'Integer', 1000],
  ['3000000000', 'Long', 3000000000],
  ['-1.5', 'Double', -1.5],
  ['2 * -3 + 0xF', 'Integer', 9],
  ['Int.MAX_VALUE.toLong() + 1', 'Long', 2147483648],
  ['"""a\\n$LIMIT"""', 'String', 'a\\n5'],
  ['$$"$a$$LIMIT"', 'String', '$a5'],
  ['"${"a" + B.Companion.NAME}\\t"', 'String', 'ab\t'],
  ['E.X', 'E', 'X'],
  ['java.time.LocalDate.now()', 'Object', undefined],
])('var p = %s is a %s that starts as %j', async (value, type, initial) => {
  const { properties } = await read([
    `import other.LIMIT\nclass A { var p = ${value} }\nenum class E { X }\nclass B { companion object { const val NAME = "b" } }`,
    'package other\nconst val LIMIT = 5',
  ]);
  expect([properties.p.type, properties.p.initial]).toEqual([type, initial]);
});

test('declarations are found among any code', async () => {
  const { properties } = await read(`@file:JvmName("X")
    package app /* a /* nested */ comment */
    import jakarta.validation.constraints.Size
    @Target(AnnotationTarget.CLASS) annotation class Mark
    @Mark class A
    @JvmOverloads internal constructor(val value: Map<String, Int> = mapOf<String, Int>(), val data: String = "\${'}'}") :
      Base<String,>({ it }), Runnable by task {
      fun f(x: Int = 1) = if (x > 0) object : Any() { val inner = 1 } else
        null
      context(scope: Scope) suspend fun <T> T.g() where T : Any { val local = '"' }
      val String.extension get() = 1
      @field:Size(max = 1) var open: String? = f()
        ?.toString()
      val lazily by lazy { 1 }
      private val log = logger()
      companion object
    }`);
  expect(Object.keys(properties)).toEqual(['value', 'data', 'open']);
});

// In each source the rule stands on line 2.
test.each([
  ["constructor's parameter. Write @field:", 'class A(\n@NotBlank val a: String?)'],
  ['the setter', 'class A(\n@set:NotBlank var a: String?)'],
  ['Kotlin property', 'class A {\n@property:com.lib.validation.Phone var a: String? = null }'],
  ['-Xemit-jvm-type-annotations', 'class A(val a: List<\n@NotBlank String>?)'],
  ["property's type", 'class A(val a:\n@NotBlank String?)'],
  [
    'an override hides',
    'open class B {\n@NotBlank open var a: String? = null }\nclass A(override var a: String?) : B()',
  ],
  ['computes', 'class A(val b: Int?) {\n@get:AssertTrue val isA get() = b == 1 }'],
  ['computes', 'class A(val b: Int?) {\n@AssertTrue fun isA() = b == 1 }'],
])('a rule is listed (%s), and refuses nothing', async (cause, source) => {
  const { notes, check } = await read(source);
  expect(notes).toMatchObject([{ line: 2, message: expect.stringContaining(cause) }]);
  expect(check({})).toEqual([]);
});

test("Kotlin's own constraint keeps its attributes, by position and by default", async () => {
  const { properties } = await read(`@Constraint(validatedBy = [V::class])
    annotation class Code(val size: Int, vararg val kinds: String, val message: String = "bad", val more: IntArray = [])
    class A(@all:Code(3, "a", "b") val p: String?)`);
  expect(properties.p.constraints).toMatchObject([
    { type: 'Code', size: 3, kinds: ['a', 'b'], message: 'bad', more: [] },
  ]);
});

test('Jackson 3 refuses null for an Int, and among elements', async () => {
  const source = 'class A(val count: Int = 1, val tags: List<String> = listOf(), val notes: List<String?> = listOf())';
  const value = { count: null, tags: [null], notes: [null] };
  expect((await read(source)).check(value)).toEqual([]);
  expect((await read(source, 3)).check(value)).toEqual(['count NotNull', 'tags[0] NotNull']);
});

test.each([
  ['class A(\nval a: String,\nval b: )', 'F0.kt:3: Kotlin syntax error'],
  ['class A(\n@field:Size(max = ) val a: String)', 'F0.kt:2: Kotlin syntax error in the arguments of @Size'],
  ['class A {\nfun f() { ( }\n}', 'F0.kt:2: this bracket has no partner'],
  ['class A\nval a = "b\n', 'F0.kt:2: this literal is never closed'],
  ['class A\n/* /* */', 'F0.kt:2: this comment is never closed'],
  ['class A\nprintln(1)', 'F0.kt:2: Kotlin syntax error at "println"'],
])('%j is named with its line', async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

describe('the command', () => {
  const files = {
    '.git/HEAD': '',
    'src/Base.java': 'package app; public class Base { public static final int MAX = 1; public A next; }',
    'src/A.kt': `${HEAD} class A(@Size(max = Base.MAX) val name: String?, val tags: List<@NotBlank String>?) : Base()`,
  };
  const flags = 'freeCompilerArgs.addAll("-Xemit-jvm-type-annotations", "-Xannotation-default-target=param-property")';

  test.each([
    [[], {}],
    [['name', 'tags[0]'], { 'build.gradle.kts': flags }],
    [['name'], { 'build.gradle.kts': 'plugins { kotlin("jvm") version "2.4.0" }' }],
    [[], { 'pom.xml': '<kotlin.version>2.3.0</kotlin.version>' }],
    [['tags[0]'], { 'build.gradle': flags }, '--kotlin-default-target=first-only'],
    [['name', 'tags[0]'], {}, '--kotlin-type-annotations', '--kotlin-default-target=param-property'],
  ])('reads Kotlin beside Java, and checks %j with %j', async (paths, build, ...args) => {
    const space = workspace({ ...files, ...build });
    expect(await space.run('generate', './src', ...args, '--out', './a.json')).toMatchObject({ code: 0, stderr: '' });
    const { A, Base } = loadRules(JSON.parse(space.read('a.json'))).models;
    expect([A.extends, Base.properties.next.target()]).toEqual([Base, A]);
    expect(validate(A, { name: 'ab', tags: [''] }).map(({ path }) => path)).toEqual(paths);
  });
});

test('without the parser the error says how to install it', async () => {
  vi.resetModules();
  vi.doMock('web-tree-sitter', () => ({
    get Language() {
      throw Object.assign(new Error('not found'), { code: 'ERR_MODULE_NOT_FOUND' });
    },
  }));
  const { readJava } = await import('../../../src/cli/java/index.js');
  await expect(readJava([{ path: 'A.kt', text: '' }])).rejects.toThrow('npm install -D web-tree-sitter @tree-sitter');
  vi.doUnmock('web-tree-sitter');
});
