import { classNames, enumName, nestedAnnotations, texts } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeDeclaration } from '../syntax/declarations.js';
import { inherited, jackson } from './jackson-annotations.js';

/** What a `@JsonTypeInfo` says of the JSON. */
export interface TypeInfo {
  readonly annotation: Annotation;
  /** Missing where no property of the object names its subtype in a way that can be read here. */
  readonly discriminator?: string | undefined;
  /** Whether the object stands inside a wrapper that names its subtype. */
  readonly wrapped: boolean;
}

const DEFAULT_PROPERTIES: Record<string, string> = { NAME: '@type', SIMPLE_NAME: '@type', CLASS: '@class' };

/** The polymorphism that a type declares or inherits. */
export function typeInfo(sources: Sources, type: TypeDeclaration): TypeInfo | undefined {
  const annotation = inherited(sources, type, 'JsonTypeInfo');
  const use = enumName(annotation, 'use') ?? 'NONE';
  if (!annotation || use === 'NONE') return undefined;
  const include = enumName(annotation, 'include') ?? 'PROPERTY';
  const wrapped = include.startsWith('WRAPPER');
  const [property] = annotation.values.has('property') ? texts(sources, annotation, 'property') : [''];
  const readable = !wrapped && property !== undefined && Object.hasOwn(DEFAULT_PROPERTIES, use);
  return { annotation, wrapped, discriminator: readable ? property || DEFAULT_PROPERTIES[use] : undefined };
}

const descendants = new WeakMap<Sources, Map<TypeDeclaration, TypeDeclaration[]>>();

/** Every type in the sources that inherits from this one. */
export function descendantsOf(sources: Sources, type: TypeDeclaration): readonly TypeDeclaration[] {
  if (!descendants.has(sources)) {
    const index = new Map([...sources.types.values()].map((each) => [each, [] as TypeDeclaration[]]));
    for (const each of index.keys())
      for (const above of sources.lineage(each).slice(0, -1)) index.get(above)?.push(each);
    descendants.set(sources, index);
  }
  return descendants.get(sources)!.get(type) ?? [];
}

/** The `@JsonSubTypes.Type` entries of a type, its supertypes and its subtypes. */
export function listedSubtypes(sources: Sources, type: TypeDeclaration): Annotation[] {
  return [...sources.lineage(type), ...descendantsOf(sources, type)].flatMap((owner) => {
    const list = jackson(sources, owner, 'JsonSubTypes');
    return list ? nestedAnnotations(list) : [];
  });
}

/** The subtypes of a type by the value of its discriminator. Those that no list names may be registered in code. */
export function subtypes(
  sources: Sources,
  type: TypeDeclaration,
  { annotation }: TypeInfo,
): Map<string, TypeDeclaration> {
  const use = enumName(annotation, 'use');
  const entries = listedSubtypes(sources, type);
  const result = new Map<string, TypeDeclaration>();
  for (const subtype of descendantsOf(sources, type)) {
    if (!['class', 'record'].includes(subtype.kind) || subtype.modifiers.includes('abstract')) continue;
    const own = entries.filter((entry) => classNames(sources, entry)[0] === subtype.qualifiedName);
    const listed = own.flatMap((entry) => [...texts(sources, entry, 'name'), ...texts(sources, entry, 'names')]);
    const declared = texts(sources, jackson(sources, subtype, 'JsonTypeName'));
    const binaryName = subtype.nestedName.replaceAll('.', '$');
    const className = subtype.qualifiedName.slice(0, -binaryName.length) + binaryName;
    const fallback = use === 'SIMPLE_NAME' ? subtype.name : binaryName;
    const names = use === 'CLASS' ? [className] : ([listed, declared].find((list) => list.some(Boolean)) ?? [fallback]);
    for (const name of names) if (name && (own.length > 0 || !result.has(name))) result.set(name, subtype);
  }
  return result;
}
