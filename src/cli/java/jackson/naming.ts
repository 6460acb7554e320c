import { classNames } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { TypeDeclaration } from '../syntax/declarations.js';
import { inherited } from './jackson-annotations.js';

/** Turns a Java property's name into its JSON name. */
export type NamingStrategy = (name: string) => string;

/** Upper-cases the first letter. */
export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `userURLPath` becomes `user_urlpath`. */
const snakeCase: NamingStrategy = (name) =>
  name
    .replace(/^_(?=.)/, '')
    .replace(/(?<=[^\p{Lu}_])\p{Lu}/gu, '_$&')
    .toLowerCase();

/** `userURLPath` becomes `user-url-path`. */
const separatedBy =
  (separator: string): NamingStrategy =>
  (name) =>
    name.replace(/(?<=\P{Lu})\p{Lu}|(?<=\p{Lu})\p{Lu}(?=\P{Lu})/gu, `${separator}$&`).toLowerCase();

const STRATEGIES: Record<string, NamingStrategy> = {
  PropertyNamingStrategy: (name) => name,
  LowerCamelCaseStrategy: (name) => name,
  UpperCamelCaseStrategy: capitalize,
  SnakeCaseStrategy: snakeCase,
  UpperSnakeCaseStrategy: (name) => snakeCase(name).toUpperCase(),
  LowerCaseStrategy: (name) => name.toLowerCase(),
  KebabCaseStrategy: separatedBy('-'),
  LowerDotCaseStrategy: separatedBy('.'),
};

/** What the other libraries, and Jackson's older releases, call the same strategies. */
const SYNONYMS: Record<string, string> = {
  pascalcase: 'uppercamelcase',
  pascalcasetocamelcase: 'uppercamelcase',
  camelcase: 'lowercamelcase',
  identity: 'lowercamelcase',
  nochange: 'lowercamelcase',
  lowercasewithunderscores: 'snakecase',
  camelcasetolowercasewithunderscores: 'snakecase',
};

const LIBRARIES = /^(?:com\.fasterxml\.jackson|tools\.jackson|io\.micronaut\.serde)\.|^(?![a-z]\w*\.)/;

/** The class of a library's strategy, from its name or a constant's: `SNAKE_CASE` gives `SnakeCaseStrategy`. */
export function strategyNamed(name: string): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/^.*[.$]|[_-]|strategy$/g, '');
  const wanted = Object.hasOwn(SYNONYMS, plain(name)) ? SYNONYMS[plain(name)] : plain(name);
  return LIBRARIES.test(name) ? Object.keys(STRATEGIES).find((each) => plain(each) === wanted) : undefined;
}

/** The strategy of this name. There is none for the application's own code. */
export function namingOf(sources: Sources, name: string): NamingStrategy | undefined {
  return sources.types.has(name) ? undefined : STRATEGIES[strategyNamed(name) ?? ''];
}

/** The strategy that a type's `@JsonNaming` asks for, or else the mapper's. */
export function namingStrategy(sources: Sources, type: TypeDeclaration): NamingStrategy | undefined {
  const annotation = inherited(sources, type, 'JsonNaming');
  const name = annotation ? classNames(sources, annotation)[0] : sources.jackson.naming;
  return namingOf(sources, name ?? 'PropertyNamingStrategy');
}

/** The strategy for an enum's constants, which first makes `DARK_RED` into `darkRed`. */
export function enumNaming(sources: Sources, name: string): NamingStrategy | undefined {
  const strategy = namingOf(sources, name);
  const words = (constant: string): string[] => constant.toLowerCase().split('_');
  return strategy && ((constant) => strategy(words(constant).reduce((text, word) => text + capitalize(word))));
}

/** The name that Jackson gives the property of a getter, whose `field` may be written in another case. */
export function implicitName({ jackson }: Sources, getterSuffix: string, field: string | undefined): string {
  const hasEarlyCapital = field !== undefined && /^.?\P{Ll}/u.test(field);
  if (jackson.keepsFieldCase && hasEarlyCapital && field.toLowerCase() === getterSuffix.toLowerCase()) return field;
  const lowered = jackson.standardNames ? /^\p{Lu}(?!\p{Lu})/u : /^\p{Lu}+/u;
  return getterSuffix.replace(lowered, (capitals) => capitals.toLowerCase());
}
