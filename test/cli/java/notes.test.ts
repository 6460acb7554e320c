import { expect, test } from 'vitest';
import { read } from './read-sources.js';

// In each source the rule stands on line 2.
test.each([
  ['A.valid AssertTrue', 'computes', 'class A {\n@AssertTrue boolean isValid() { return System.nanoTime() > 0; } }'],
  [
    'I.ok AssertTrue',
    'computes',
    'interface I {\n@AssertTrue default boolean hasOk() { return f(); } } class A implements I {}',
  ],
  ['A.a Phone', 'not in the sources', 'class A {\n@com.lib.validation.Phone String a; }'],
  ['A.a Odd', 'may be a constraint', '@Data class A {\n@com.lib.Odd String a; }'],
  ['A.a Missing', 'may be a constraint', 'class A {\n@Missing String a; }'],
  ['A.a CPF', 'not in the sources', 'class A {\n@org.hibernate.validator.constraints.br.CPF String a; }'],
  [
    'A. ScriptAssert',
    'not in the sources',
    '\n@org.hibernate.validator.constraints.ScriptAssert(lang = "js", script = "x") class A {}',
  ],
  ['A.a Valid', 'com.lib.Money', 'class A {\n@Valid List<com.lib.Money> a; }'],
  [
    'A.a Valid',
    'which subtype',
    'abstract class B { @NotNull String b; } class C extends B {} class A {\n@Valid B a; }',
  ],
  ['A.a Min', 'com.lib.Money', 'class A {\n@Min(1) com.lib.Money a; }'],
  ['A.a NotBlank', 'java.lang.Long', 'class A {\n@NotBlank Long a; }'],
  ['A.a Size', 'byte[]', 'class A {\n@Size(max = 3) byte[] a; }'],
  ['A.a Size', 'Size needs', 'class A {\n@Size(min = 3, max = 1) String a; }'],
  ['A.a Pattern', 'valid Java regexp', 'class A {\n@Pattern(regexp = "(") String a; }'],
  ['A.a NotNull', 'Optional itself', 'class A {\n@NotNull Optional<String> a; }'],
  ['A.a NotNull', 'only Java can extract', 'class A { com.lib.Box<\n@NotNull String> a; }'],
  ['A.a NotNull', "array's component", 'class A { List<\n@NotNull String[]> a; }'],
  ['A.a NotNull', 'static', 'class A { @Email String b;\n@NotNull static String a; }'],
  ['A.setA(a) NotNull', 'parameter', 'class A { @Email String a; void setA(\n@NotNull String a) {} }'],
  ['A.isOk() AssertTrue', 'no getter', 'class A { @Email String b;\n@AssertTrue Boolean isOk() { return null; } }'],
  ['A.a NotNull', 'JSON name', 'class A { @JsonProperty(Gone.NAME)\n@NotNull String a; }'],
  [
    'A.a Size',
    'deserializer',
    'class A { @com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = T.class)\n@Size(min = 1) String a; }',
  ],
  ['A. extends', 'com.lib.Base', '@Data\nclass A extends com.lib.Base { String a; }'],
  ['A. Create', 'com.lib.Create', 'class A {\n@NotNull(groups = com.lib.Create.class) String a; }'],
  [
    'A. GroupSequenceProvider',
    'Java code',
    '\n@org.hibernate.validator.group.GroupSequenceProvider(P.class) record A() {}',
  ],
  ['A. JsonNaming', 'Java code', '\n@com.fasterxml.jackson.databind.annotation.JsonNaming(Mine.class) record A() {}'],
  ['A. JsonTypeInfo', 'No property', '\n@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION) class A {}'],
  [
    'A. JsonSubTypes',
    'Gone',
    '@JsonTypeInfo(use = JsonTypeInfo.Id.NAME) @JsonSubTypes(\n@JsonSubTypes.Type(Gone.class)) class A {}',
  ],
  ['G. G', 'contains itself', 'record A() {} @GroupSequence(G.class)\ninterface G {}'],
  [
    'H. H',
    'extends a sequence',
    'record A() {} @GroupSequence(Default.class) interface G {}\ninterface H extends G {}',
  ],
  ['A. GroupSequence', 'does not list A', 'interface G {}\n@GroupSequence(G.class) record A() {}'],
  [
    'A.a ConvertGroup',
    'from a sequence',
    '@GroupSequence(Default.class) interface G {} record A(@Valid\n@ConvertGroup(from = G.class, to = Default.class) A a) {}',
  ],
  ['A. class', 'also declared', 'record A() {}\nrecord A(@NotNull String a) {}'],
])('%s is noted (%s), and refuses nothing', async (subject, cause, source) => {
  const { noted, notes, check } = await read(source);
  expect(noted).toEqual([subject]);
  expect(notes).toMatchObject([{ file: 'F0.java', line: 2, message: expect.stringContaining(cause) }]);
  expect(check('A', {})).toEqual([]);
});

test('a constraint from a library keeps its name and attributes, for a checker to be registered', async () => {
  const { models } = await read('record A(@com.lib.Phone(region = "DE", message = "no") String a) {}');
  expect(models.A.properties.a.constraints).toEqual([{ type: 'Phone', region: 'DE', message: 'no' }]);
});

test('annotations of well-known libraries that hold no rule are passed over', async () => {
  const { notes } =
    await read(`package a; import javax.persistence.*; import io.swagger.v3.oas.annotations.media.Schema;
    @Entity @lombok.Data class A implements java.io.Serializable { @Id @Schema(title = "x") @Deprecated Long id; }`);
  expect(notes).toEqual([]);
});
