import { expect, test, vi } from 'vitest';
import { read } from './read-sources.js';

test.each([
  ['a missing semicolon', 'class A {\n @NotNull\n @Size(max = 1)\n String a\n String b;\n}', 5, '"String"'],
  ['a missing name', 'class A {\n\n @NotNull\n String ;\n}', 4, '";"'],
  ['a broken annotation', 'class A {\n @Size(min = 1,\n max = )\n String a;\n}', 3, '")"'],
  ['a broken parameter', 'class A {\n void f(int a,\n int) {}\n}', 3, 'syntax error'],
  ['a broken type argument', 'class A {\n int b;\n List<String a;\n}', 3, 'syntax error'],
  ['a broken member of a member', 'class A {\n class B {\n int a;\n int 5;\n }\n}', 4, '"5"'],
  ['a broken record', 'class A {\n record B(int a,\n String) {}\n}', 3, 'syntax error'],
  ['a stray character', 'class A {\n\n int # a;\n}', 3, '"#"'],
  ['a missing brace', 'class A {\n int a;\n', 2, 'the end of the file'],
  ['a brace too many', 'class A {\n}\n}', 3, '"}"'],
  ['an open parenthesis in a body', 'class A {\n void f() {\n g(1;\n }\n}', 3, 'syntax error'],
  ['an open string', 'class A {\n String a = "x;\n}', 2, 'never closed'],
  ['an open comment', 'class A {\n\n /* int a;\n}', 3, 'never closed'],
  ['a fault after a text block and a body', 'class A { String s = """\n a\n """;\n void f() {\n }\n int;\n}', 6, '";"'],
  ['a class that extends itself', 'class A extends B {}\nclass B extends A {}', 1, 'inherits from itself'],
])('%s is named with its file and line', async (_, source, line, cause) => {
  const error = await read('class Sound {}', source).catch((thrown) => thrown);
  expect(error.message).toMatch(new RegExp(`^F1\\.java:${line}: [^\n]+$`));
  expect(error.message).toContain(cause);
});

test('code, comments and literals hide nothing and add nothing', async () => {
  const { types, check } = await read(String.raw`class A {
    static { class Local { @NotNull String no; } }
    Runnable r = new Runnable() { @NotNull String no; public void run() {} };
    /** {@code class B {} */ char open = '{', quote = '\''; // class {
    String s = "/* \" { @NotNull String no;";
    int[] numbers = {1, 2};
    Object kind = A.class, next = List.of(() -> { return 1; });
    String record(Object o) throws Exception { return switch (o) { case String t when t.isEmpty() -> "}"; default -> ""; }; }
    @NotNull String gr\u00f6\u00dfe, last[];
  }`);
  expect(Object.keys(types('A'))).toEqual(['r', 'open', 'quote', 's', 'numbers', 'kind', 'next', 'größe', 'last']);
  expect(check('A', {})).toEqual(['größe NotNull', 'last NotNull']);
});

test('a member record is a model, whatever its body holds', async () => {
  const { check } = await read(`interface I { record A(@NotNull String a) {} }
    enum E { X; record B(@NotNull String... b) { B { check(b); } } }
    record C(int c) { record D<T>(@NotNull T d) implements I {} }`);
  expect(['I.A', 'E.B', 'C.D'].flatMap((model) => check(model, {}))).toEqual(['a NotNull', 'b NotNull', 'd NotNull']);
});

test('files that declare no type are read as empty', async () => {
  const { readJava } = await import('../../../src/cli/java/index.js');
  const texts = ['', '// nothing', '@Deprecated(since = "1") package a;', 'open module a.b { requires c; }'];
  const { rules } = await readJava(texts.map((text, index) => ({ path: `${index}.java`, text })));
  expect(rules.models).toEqual({});
});

test('a megabyte of literal, comment or code is read', async () => {
  const long = 'x\\\\'.repeat(350_000);
  const { models } = await read(`class A { /* ${long} */ @NotNull(message = "${long}") String a;
    String getB() { return ${'a + '.repeat(250_000)} a; } }`);
  expect(models.A.properties.a.constraints[0].message).toBe('x\\'.repeat(350_000));
});

test('without java-parser the error says how to install it', async () => {
  vi.resetModules();
  vi.doMock('java-parser', () => ({
    get parse() {
      throw Object.assign(new Error("Cannot find package 'java-parser'"), { code: 'ERR_MODULE_NOT_FOUND' });
    },
  }));
  const { readJava } = await import('../../../src/cli/java/index.js');
  await expect(readJava([{ path: 'A.java', text: '' }])).rejects.toThrow(/^[^\n]*npm install -D java-parser$/);
  vi.doUnmock('java-parser');
});
