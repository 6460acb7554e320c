import { classNames, enumName, texts, type Annotated } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeDeclaration } from '../syntax/declarations.js';
import { namingOf } from './naming.js';
import type { JacksonSettings } from './settings.js';

/** The name that a JSON library other than Jackson gives a property. */
export interface OtherName {
  readonly library: NonNullable<JacksonSettings['namesFrom']>;
  readonly annotation: Annotation;
  /** Missing where Java code works it out. */
  readonly name: string | undefined;
}

type Source = readonly [library: OtherName['library'], annotation: RegExp, attribute: string];

const ON_MEMBERS: readonly Source[] = [
  ['jsonb', /^(jakarta|javax)\.json\.bind\.annotation\.JsonbProperty$/, 'value'],
  ['gson', /^com\.google\.gson\.annotations\.SerializedName$/, 'value'],
  ['fastjson', /^com\.alibaba\.fastjson2?\.annotation\.JSONField$/, 'name'],
];

const ON_TYPES: readonly Source[] = [
  ['fastjson', /^com\.alibaba\.fastjson2?\.annotation\.JSONType$/, 'naming'],
  ['serde', /^io\.micronaut\.serde\.annotation\.Serdeable(\.Deserializable)?$/, 'naming'],
];

function* uses(sources: Sources, owners: readonly Annotated[], among: readonly Source[]) {
  for (const annotation of owners.flatMap(({ annotations }) => annotations)) {
    for (const [library, pattern, attribute] of among) {
      if (annotation.values.has(attribute) && pattern.test(sources.resolve(annotation)))
        yield { library, annotation, attribute };
    }
  }
}

/** The names that other libraries' annotations on these members give. The last one wins. */
export function otherMemberNames(sources: Sources, members: readonly Annotated[]): OtherName[] {
  return [...uses(sources, members, ON_MEMBERS)]
    .map(({ library, annotation, attribute }) => ({
      library,
      annotation,
      name: texts(sources, annotation, attribute)[0],
    }))
    .filter(({ name }) => name !== '');
}

/** The names that other libraries' strategies on a type give one of its properties. */
export function otherStrategyNames(sources: Sources, type: TypeDeclaration, implicit: string): OtherName[] {
  return [...uses(sources, sources.lineage(type), ON_TYPES)].map(({ library, annotation, attribute }) => {
    const strategy = classNames(sources, annotation, attribute)[0] ?? enumName(annotation, attribute) ?? '';
    return { library, annotation, name: namingOf(sources, strategy)?.(implicit) };
  });
}

const TITLES = { jsonb: 'JSON-B', gson: 'Gson', fastjson: 'fastjson', serde: 'Micronaut Serde' };

/** Says why the name is not used. */
export function unusedNameMessage({ library, name }: OtherName): string {
  const remedy =
    name === undefined ? 'Java code works it out.' : `If it reads the requests, give --names-from ${library}.`;
  return `${TITLES[library]} has another name for it than the one that is used. ${remedy}`;
}
