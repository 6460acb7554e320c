import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { isValueField, modelPath, splitPath } from './reply-path.js';

/** A message, and the keys of the place that the server names for it. */
export interface Finding {
  readonly keys: readonly string[];
  readonly message: string;
}

/** The servers whose paths start with the name of a Java method or parameter, and whose entries do not show it. */
export type Dialect = 'quarkus' | 'zalando' | 'micronaut';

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
const FIELD_MEMBERS = ['field', 'fieldName', 'property', 'propertyPath', 'propertyName', 'parameterName', 'pointer'];

/** These do so only in a list of errors. At the top, `path` is the request's. */
const LISTED_MEMBERS = ['instancePath', 'loc', 'path', 'param', 'parameter', 'name'];

/** Whether a value is text with something in it. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && /\S/.test(value);
}

/** The best text among an object's members. A translation key, such as JHipster's `error.validation`, comes last. */
export function textOf(entry: Data): string | undefined {
  const texts = TEXT_MEMBERS.map((name) => entry[name]).filter(isText);
  return texts.find((text) => !/^(\w+(\.\w+)+|No message available|null)$/.test(text)) ?? texts[0];
}

/** What reads as a message in a reply of unknown shape. Ids, codes and stack traces do not. */
export function sentences(body: unknown): string[] {
  const values = new Set([body]);
  for (const value of values) if (isObject(value)) for (const inner of Object.values(value)) values.add(inner);
  return [...values].filter(isText).filter((text) => /\S \S|[^ -~\s]/.test(text) && !/\n\s{1,8}at /.test(text));
}

/** Drops the names of the method and its parameter. A parameter that is itself a field keeps its name. */
function afterParameter(keys: string[], count: number, model: Model | undefined): string[] {
  const named = keys[count - 1];
  const bare = keys.slice(count).every((key) => /^\d*$/.test(key));
  return keys.slice(named && bare && isValueField(named, model) ? count - 1 : count);
}

/** How many keys of a path come before the object that the form sent. */
function prefixLength(entry: Data, keys: string[], dialect: Dialect | undefined, model: Model | undefined): number {
  const isJersey = 'messageTemplate' in entry && /^[A-Z]/.test(keys[0] ?? '') && !('constraint' in entry);
  if (isJersey) return 3;
  const isHillaMethod = 'parameterName' in entry && isText(entry['message']) && entry['message'].startsWith("Method '");
  if (dialect === 'quarkus' || entry['constraintType'] === 'PARAMETER' || isHillaMethod) return 2;
  // Zalando's format holds the paths of beans and of methods alike.
  if (dialect === 'zalando' && keys.length > 2 && modelPath(keys.slice(0, 1), model) === undefined) return 2;
  return keys.slice(0, 3).findIndex((key, index) => index && /^arg\d+$/.test(key)) + 1;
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
  const keys = splitPath(place as string);
  return afterParameter(keys, prefixLength(entry, keys, dialect, model), model);
}

/** Reads `name: text` and `name text`. A first word counts as a field only when the model has it. */
export function readLine(line: string, dialect: Dialect | undefined, model: Model | undefined): Finding {
  const [, head, colon, rest] = /^((?:<[^<>]*>|[^\s<:])+)(:?) +(\S[^]*)/.exec(line.slice(0, 2000)) ?? [];
  if (head && rest) {
    const keys = splitPath(head);
    const message = line.slice(line.indexOf(rest, head.length + colon!.length + 1));
    if (colon && dialect === 'micronaut' && /^\p{Ll}/u.test(head))
      return { keys: afterParameter(keys, 1, model), message };
    const path = model && modelPath(keys, model);
    if (path && colon) return { keys, message };
    // Without a colon the word may start a sentence, so it must be spelt as the model spells it.
    if (path && splitPath(path).join() === keys.join()) {
      return { keys, message: keys.length > 1 || /^(must|should|size|length) /.test(rest) ? message : line };
    }
  }
  return { keys: [], message: line };
}
