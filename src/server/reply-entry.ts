import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { isValueField, modelPath, splitPath } from './reply-path.js';

/** A message, and the keys of the place that the server names for it. */
export interface Finding {
  readonly keys: readonly string[];
  /** Missing when the server names only the place. */
  readonly message?: string;
}

/** The servers whose paths do not start at the form's object, and whose entries need not show it. */
export type Dialect = 'quarkus' | 'zalando' | 'micronaut' | 'graphql';

/** How deep a reply is read. What a model could need is far less, and much more would exhaust the stack. */
export const MAX_REPLY_DEPTH = 200;

/** The members that hold a text, the one meant for people first. */
export const TEXT_MEMBERS = [
  'validatorMessage',
  'defaultMessage',
  'detail',
  'message',
  'msg',
  'errorMessage',
  'reason',
  'description',
  'error_description',
  'title',
  'error',
];

/** The members that name a field wherever they stand. */
const FIELD_MEMBERS = [
  'field',
  'fieldName',
  'property',
  'propertyPath',
  'propertyName',
  'parameterName',
  'attributeName',
  'pointer',
];

/** These do so only in a list of errors. At the top, `path` is the request's. */
const LISTED_MEMBERS = ['instancePath', 'dataPath', 'loc', 'path', 'param', 'parameter', 'name'];

/** Whether a value is text with something in it. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && /\S/.test(value);
}

export function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 0 && value.every(isText);
}

/** Whether an object has no members but those with such names. */
export function hasOnly(node: Data, names: RegExp): boolean {
  return Object.keys(node).every((key) => names.test(key));
}

/** Spring's exceptions print their status, and then a reason in quotes or a whole Java object. */
function withoutStatus(text: string): string {
  const [, reason, object] = /^\d{3} [A-Z_]+(?: "([^]*)"$|(, ProblemDetail\w*\[|$))/.exec(text) ?? [];
  return object === undefined ? (reason ?? text) : '';
}

/** The best text among an object's members. A translation key, such as JHipster's `error.validation`, comes last. */
export function textOf(entry: Data): string | undefined {
  const texts = TEXT_MEMBERS.map((name) => entry[name])
    .filter(isText)
    .map(withoutStatus)
    .filter(isText);
  return texts.find((text) => !/^(\w+(\.\w+)+|No message available|null)$/.test(text)) ?? texts[0];
}

/** A value and all that it holds, at any depth. */
export function valuesIn(node: unknown): unknown[] {
  const values = new Set([node]);
  for (const value of values) if (isObject(value)) for (const inner of Object.values(value)) values.add(inner);
  return [...values];
}

/** What reads as a message in a reply of unknown shape. Ids, codes and stack traces do not. */
export function sentences(body: unknown): string[] {
  return valuesIn(body)
    .filter(isText)
    .filter((text) => /\S \S|[^ -~\s]/.test(text) && !/\n\s{1,8}at /.test(text));
}

/** Drops the names of the method and its parameter. A parameter that is itself a field keeps its name. */
export function afterParameter(keys: string[], count: number, model: Model | undefined): string[] {
  const named = keys[count - 1];
  const bare = keys.slice(count).every((key) => /^\d*$/.test(key));
  return keys.slice(named && bare && isValueField(named, model) ? count - 1 : count);
}

/** How many keys of a path come before the object that the form sent. */
function prefixLength(entry: Data, path: string, dialect: Dialect | undefined, model: Model | undefined): number {
  const keys = splitPath(path);
  const isJersey = 'messageTemplate' in entry && /^[A-Z]/.test(keys[0] ?? '') && !('constraint' in entry);
  if (isJersey) return 3;
  const isHillaMethod = 'parameterName' in entry && isText(entry['message']) && entry['message'].startsWith("Method '");
  // No method has rows, so `gifts[0].name` is a path in the object, whoever sends it.
  if (/^[^.[]+\[/.test(path)) return 0;
  if (dialect === 'quarkus' || entry['constraintType'] === 'PARAMETER' || isHillaMethod) return 2;
  // Zalando's format holds the paths of beans and of methods alike.
  if (dialect === 'zalando' && keys.length > 2 && modelPath(keys.slice(0, 1), model) === undefined) return 2;
  return keys.slice(0, 3).findIndex((key, index) => index && /^arg\d+$/.test(key)) + 1;
}

/** Ajv places an error on the object when a property is missing or unwanted, and names that property apart. */
function ajvProperty(params: unknown): string[] {
  const names = ['missingProperty', 'additionalProperty', 'unevaluatedProperty'].map((name) => read(params, name));
  // Ajv 6 writes `.city`.
  return names.filter(isText).map((name) => name.replace(/^\./, ''));
}

/** The keys of the field that an error object names, or `undefined` when it names none. */
export function locate(entry: Data, listed: boolean, dialect?: Dialect, model?: Model): string[] | undefined {
  const { source, cause } = entry;
  // Spring Boot 3.5.0 to 3.5.3 wrap each error.
  if (isObject(cause) && isText(cause['field'])) return splitPath(cause['field']);
  const jsonApi = read(source, 'pointer') ?? read(source, 'parameter');
  if (isText(jsonApi)) return splitPath(jsonApi.replace(/^\/data(\/(attributes|relationships))?(?=\/|$)/, ''));
  const member = [...FIELD_MEMBERS, ...(listed ? LISTED_MEMBERS : [])].find(
    (name) => typeof entry[name] === 'string' || Array.isArray(entry[name]),
  );
  if (!member) {
    // Spring names a method's parameter only in the codes of the first argument: `controller#method.name`.
    const code = read(read(read(entry['arguments'], 0), 'codes'), 0);
    const parameter = isText(code) && /#[^.#]*\.(.+)/.exec(code)?.[1];
    return parameter && isValueField(splitPath(parameter)[0]!, model) ? splitPath(parameter) : undefined;
  }
  const place = entry[member];
  if (Array.isArray(place)) {
    const keys = place
      .map((key) => (isObject(key) ? read(key, 'key') : key))
      .map((key) => (isObject(key) ? '?' : String(key)));
    return member === 'loc' && /^(body|query|path|header|cookie)$/.test(keys[0]!) ? keys.slice(1) : keys;
  }
  const path = member === 'dataPath' ? (place as string).replace(/^\./, '') : (place as string);
  const keys = afterParameter(splitPath(path), prefixLength(entry, path, dialect, model), model);
  return [...keys, ...ajvProperty(entry['params'])];
}
