import { classNames } from '../language/annotations.js';
import { simpleName } from '../language/libraries.js';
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

/** The strategy that a type's `@JsonNaming` asks for. It has none when that is the application's own code. */
export function namingStrategy(sources: Sources, type: TypeDeclaration): NamingStrategy | undefined {
  const [strategy] = classNames(sources, inherited(sources, type, 'JsonNaming'));
  if (!strategy) return STRATEGIES['PropertyNamingStrategy'];
  const name = simpleName(strategy);
  return !sources.types.has(strategy) && Object.hasOwn(STRATEGIES, name) ? STRATEGIES[name] : undefined;
}

/** The name that Jackson 2 gives a getter's property: all its leading capitals are lowered. */
export function implicitName(getterSuffix: string): string {
  return getterSuffix.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}
