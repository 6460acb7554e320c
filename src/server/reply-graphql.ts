// A GraphQL error's `path` is a place in the response. The field of the input is named elsewhere, if at all.
import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { afterParameter, hasOnly, isText, isTextList } from './reply-entry.js';
import { hasField, splitPath } from './reply-path.js';

/** The members of `extensions` that name one field. */
const PLACES = ['field', 'fieldName', 'property', 'propertyPath', 'violation.propertyPath', 'argumentName', 'path'];

const membersOf = (node: unknown): Data => (isObject(node) ? node : {});

export function isGraphQlReply(body: unknown): body is Data {
  return isObject(body) && 'data' in body && hasOnly(body, /^(data|errors|extensions)$/);
}

export function isGraphQlError(entry: Data, inGraphQlReply: boolean): boolean {
  if (!isText(entry['message'])) return false;
  const isMarked = Array.isArray(entry['locations']) || isObject(entry['extensions']);
  return isMarked || (inGraphQlReply && hasOnly(entry, /^(message|path|locations|extensions)$/));
}

/** The errors that mutations give as data, such as `data.createOrder.userErrors`. */
export function payloadErrors({ data }: Data): unknown[] {
  const members = Object.values(membersOf(data)).flatMap((payload) => Object.entries(membersOf(payload)));
  return members.flatMap(([name, errors]) => (/errors$/i.test(name) && Array.isArray(errors) ? errors : []));
}

/** Reads `Variable "$input" got invalid value 5 at "input.name"; String cannot …`, as graphql-js words it. */
function variableError(text: string, model: Model | undefined): Data | undefined {
  const variable = /^Variable "\$(\w+)" got invalid value /.exec(text)?.[1];
  if (!variable) return undefined;
  const [, path = variable, problem] = / at "([\w.[\]]+)"; ([^]+)/.exec(text) ?? [];
  const [missing, name] = /Field "(\w+)" of required type "[^"]+" was not provided\.$/.exec(text) ?? [];
  const keys = [...splitPath(path), ...(name ? [name] : [])];
  return { field: afterParameter(keys, 1, model), message: problem ?? missing ?? text };
}

/** The one field that an error's extensions name, as a path or as keys. */
function placeIn(extensions: Data): unknown {
  const inner = [read(extensions['classification'], 'validatedPath'), read(extensions['validation'], 'path')];
  return [...PLACES.map((name) => extensions[name]), ...inner].find((place) => isText(place) || Array.isArray(place));
}

/** The lists and maps of errors in the extensions, under names that say so. */
function errorsIn(extensions: Data, message: string, model: Model | undefined): Data {
  const { response, fields, invalidArgs, validation, ...others } = extensions;
  const named = placeIn(extensions) ? undefined : (fields ?? invalidArgs ?? validation);
  const members = Object.entries(others).filter(([, value]) => isObject(value));
  const isField = ([key, value]: [string, unknown]) => isTextList(value) && hasField(splitPath(key), model);
  return {
    ...Object.fromEntries(members.filter((member) => !isField(member))),
    ownErrors: Object.fromEntries(members.filter(isField)),
    namedErrors: isTextList(named) ? named.map((field) => ({ field, message })) : named,
    // NestJS passes on the reply that it would have sent.
    responseError: response,
  };
}

/** A GraphQL error in the shape that other servers use: a message, with a field or with further errors. */
export function asPlainError(error: Data, model: Model | undefined): Data {
  const { path, extensions: given, ...own } = error;
  // Older Apollo servers keep the members of a thrown error under `exception`.
  const extensions: Data = { ...membersOf(read(given, 'exception')), ...membersOf(given) };
  const message = [extensions['violation.message'], read(given, 'message'), own['message']].find(isText)!;
  const field = placeIn(extensions) ?? (isText(path) ? path : own['field']);
  return { ...errorsIn(extensions, message, model), ...own, message, field, ...variableError(message, model) };
}

/** Drops what stands before the form's object: the mutation with its argument, or the usual argument `input`. */
export function withoutArgument(keys: readonly string[], responsePath: unknown, model: Model | undefined): string[] {
  const [first = ''] = keys;
  if (hasField([first], model)) return [...keys];
  if (keys.length > 1 && Array.isArray(responsePath) && responsePath.includes(first))
    return afterParameter([...keys], 2, model);
  return keys.slice(first === 'input' ? 1 : 0);
}
