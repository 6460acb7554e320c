import { items } from '../java/language/annotations.js';
import { evaluate } from '../java/language/constants.js';
import { simpleName } from '../java/language/libraries.js';
import type { Sources } from '../java/language/sources.js';
import type { Annotation, Expression, SourceFile, TypeReference } from '../java/syntax/declarations.js';
import { FILE_CLASS } from './read-file.js';
import type { KotlinFile } from './reading.js';

const inPackage = ({ packageName }: SourceFile, name: string): string =>
  packageName ? `${packageName}.${name}` : name;

/** Kotlin finds a file's constants through its package. Java finds them only through a class. */
function importConstants(files: readonly SourceFile[]): void {
  const holders = files.flatMap(({ types }) => types.filter(({ name }) => name.endsWith(FILE_CLASS)));
  const constants = new Map(
    holders.flatMap(({ fields, scope, qualifiedName }) =>
      fields.map(({ name }) => [inPackage(scope.file, name), `${qualifiedName}.${name}`] as const),
    ),
  );
  for (const file of files) {
    for (const [simple, names] of file.imports)
      file.imports.set(
        simple,
        names.map((name) => constants.get(name) ?? name),
      );
    const packages = new Set([file.packageName, ...file.wildcards]);
    const visible = holders.filter(({ scope }) => packages.has(scope.file.packageName));
    const own = visible.filter(({ scope }) => scope.file === file);
    file.wildcards.push(...[...own, ...visible].map(({ qualifiedName }) => qualifiedName));
  }
}

/** An alias with type parameters stays an unknown type. */
function expandAliases(files: readonly KotlinFile[]): void {
  const aliases = new Map(
    files.flatMap(({ file, aliases }) => [...aliases].map(([name, type]) => [inPackage(file, name), type] as const)),
  );
  const aliased = ({ name, scope: { file } }: TypeReference): TypeReference | undefined => {
    const candidates = file.imports.get(name) ?? [
      inPackage(file, name),
      ...file.wildcards.map((each) => `${each}.${name}`),
      name,
    ];
    return candidates.map((candidate) => aliases.get(candidate)).find(Boolean);
  };
  for (const type of aliases.size > 0 ? files.flatMap(({ types }) => types) : []) {
    const seen = new Set<TypeReference>();
    for (let next = aliased(type); next && !seen.has(next); next = aliased(type)) {
      seen.add(next);
      const notNull = type.notNull && next.notNull;
      Object.assign(
        type,
        type.arguments.length > 0 ? { notNull } : { ...next, annotations: type.annotations, notNull },
      );
    }
  }
}

/** Settles the names that Java's rules of scope do not know. It comes before any name is resolved. */
export function linkNames(files: readonly KotlinFile[]): void {
  importConstants(files.map(({ file }) => file));
  expandAliases(files);
}

/** Kotlin's own annotations take arguments by position. For Java's, those are all the `value`. */
function nameArguments(sources: Sources, annotation: Annotation, given: readonly Expression[]): void {
  const values = annotation.values as Map<string, Expression>;
  const declaration = sources.find(annotation);
  const elements = declaration?.scope.file.isKotlin ? declaration.methods : [{ name: 'value', modifiers: ['vararg'] }];
  for (const [at, { name, modifiers }] of elements.slice(0, given.length).entries()) {
    const takesRest = modifiers.includes('vararg') && given.length > at + 1;
    values.set(name, takesRest ? { kind: 'array', items: given.slice(at).flatMap(items) } : given[at]!);
    if (takesRest) return;
  }
}

function inferredName(sources: Sources, value: Expression): string | undefined {
  const { type } = evaluate(sources, value);
  if (type !== 'unresolved') return type;
  if (value.kind === 'call')
    return sources.find(value) || /^Big(Decimal|Integer)$/.test(value.name) ? value.name : undefined;
  const owner = value.kind === 'name' && value.name.slice(0, -simpleName(value.name).length - 1);
  return owner && sources.find({ ...value, name: owner })?.kind === 'enum' ? owner : undefined;
}

/** Settles what depends on other declarations. */
export function linkDeclarations(sources: Sources, files: readonly KotlinFile[]): void {
  for (const [annotation, given] of files.flatMap(({ positional }) => positional))
    nameArguments(sources, annotation, given);
  for (const { type, value } of files.flatMap(({ untyped }) => untyped)) {
    const name = inferredName(sources, value!);
    Object.assign(type, { name: name ?? 'Object', notNull: !!name });
  }
}
