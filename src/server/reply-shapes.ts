import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { isText, locate, MAX_REPLY_DEPTH, sentences, textOf, type Dialect, type Finding } from './reply-entry.js';
import { HOLDER, holdsMap, isFieldMap, messagesBeside, OWN_ERRORS } from './reply-field-map.js';
import { asPlainError, isGraphQlError, isGraphQlReply, payloadErrors, withoutArgument } from './reply-graphql.js';
import { readFastifyText, readLine } from './reply-line.js';
import { hasField, splitPath } from './reply-path.js';
import { issuesIn, readValidatorResult } from './reply-validators.js';

/** What is known while one reply is read. */
interface Reading {
  readonly model: Model | undefined;
  readonly dialect: Dialect | undefined;
  /** The objects being read, which ends a cycle. */
  readonly open: Set<unknown>;
}

type Keys = readonly string[];

function dialectOf(body: unknown): Dialect | undefined {
  const type = read(body, 'type');
  // JHipster's `fieldErrors` have this type too, and never name a method.
  if (isText(type) && type.endsWith('/constraint-violation') && read(body, 'violations')) return 'zalando';
  if (!type && read(body, 'title') === 'Constraint Violation') return 'quarkus';
  if (isGraphQlReply(body)) return 'graphql';
  return read(body, '_links') || read(body, '_embedded') ? 'micronaut' : undefined;
}

function enter(node: unknown, { open }: Reading, visit: (node: Data) => Finding[]): Finding[] {
  if (!isObject(node) || open.has(node) || open.size >= MAX_REPLY_DEPTH) return [];
  open.add(node);
  const findings = visit(node);
  open.delete(node);
  return findings;
}

const below = (keys: Keys, findings: Finding[]): Finding[] =>
  findings.map((finding) => ({ ...finding, keys: [...keys, ...finding.keys] }));

/** The text of `{ message, code }`, unless the model has a field of that name here. */
function leafText(node: unknown, keys: Keys, { model }: Reading): unknown {
  const member = ['message', 'msg', 'defaultMessage'].find((name) => isText(read(node, name)));
  return member && !hasField([...keys, member], model) ? read(node, member) : node;
}

/** Reads `{ field: texts }`, where the keys may be paths and the values further maps or rows. */
function readMap(map: Data, keys: Keys, reading: Reading): Finding[] {
  return Object.entries(map).flatMap(([key, member]) => {
    const inner = [...keys, ...(hasField([...keys, key], reading.model) ? [key] : splitPath(key))];
    const value = leafText(member, inner, reading);
    const isOwn = Array.isArray(map) ? isText(value) : OWN_ERRORS.test(key) && !hasField(inner, reading.model);
    const place = isOwn ? keys : inner;
    return isText(value)
      ? [{ keys: place, message: value }]
      : enter(value, reading, (next) => readMap(next, place, reading));
  });
}

/** Reads the members of an object that hold further errors. */
function readHolders(entry: Data, keys: Keys, reading: Reading): Finding[] {
  return Object.entries(entry).flatMap(([name, value]) => {
    if (!isObject(value)) return /errors$/i.test(name) ? readErrors(value, keys, false, reading) : [];
    const result = readValidatorResult(value, reading.model);
    if (result) return below(keys, result);
    if (!HOLDER.test(name)) return [];
    return holdsMap(name, value, reading.model)
      ? readMap(value, keys, reading)
      : readErrors(value, keys, false, reading);
  });
}

/** Reads the text of an error that names no field. The text itself may hold some. */
function readMessage(message: string, code: unknown, reading: Reading): Finding[] {
  const issues = issuesIn(message);
  if (issues) return readErrors(issues, [], true, reading);
  if (reading.dialect === 'micronaut') return [readLine(message, reading.dialect, reading.model)];
  return readFastifyText(message, code) ?? [{ keys: [], message }];
}

function readEntry(entry: Data, keys: Keys, listed: boolean, reading: Reading): Finding[] {
  const { dialect, model } = reading;
  const place = locate(entry, listed, dialect, model);
  const here = [...keys, ...(place ?? [])];
  const text = textOf(entry);
  // class-validator keeps its texts by constraint name.
  const constraints = place && !text ? Object.values(entry['constraints'] ?? {}) : [];
  const inner = [...readErrors(constraints, here, true, reading), ...readHolders(entry, here, reading)];
  const beside = place || keys.length ? [] : messagesBeside(entry, model);
  // A text above a list of errors only sums them up.
  if (inner.length && !(place && text)) return [...beside, ...inner];
  if (!text && listed && isFieldMap(entry, model)) return readMap(entry, keys, reading);
  if (beside.length) return text ? [...beside, { keys, message: text }] : beside;
  // Quarkus names the property that it could not read, and gives no text.
  if (!text && isText(entry['attributeName'])) return [{ keys: here }];
  // An entry in a list of errors is an error, even where its text has a name that is not known.
  const message = text ?? (listed && (sentences(entry).join('\n') || entry['code']));
  if (!isText(message)) return inner;
  return [...inner, ...(here.length ? [{ keys: here, message }] : readMessage(message, entry['code'], reading))];
}

function readGraphQlError(error: Data, reading: Reading): Finding[] {
  const findings = readEntry(asPlainError(error, reading.model), [], false, { ...reading, dialect: undefined });
  return findings.map((found) => ({ ...found, keys: withoutArgument(found.keys, error['path'], reading.model) }));
}

function readPayloads(reply: Data, reading: Reading): Finding[] {
  const findings = readErrors(payloadErrors(reply), [], true, { ...reading, dialect: undefined });
  return findings.map((found) => ({ ...found, keys: withoutArgument(found.keys, [], reading.model) }));
}

/** Reads a text, an error object, or a list of those. */
function readErrors(node: unknown, keys: Keys, listed: boolean, reading: Reading): Finding[] {
  const { dialect, model } = reading;
  if (isText(node)) return [keys.length ? { keys, message: node } : readLine(node, dialect, model)];
  return enter(node, reading, (entry) => {
    if (Array.isArray(entry)) return entry.flatMap((item) => readErrors(item, keys, true, reading));
    if (listed && isGraphQlError(entry, dialect === 'graphql')) return readGraphQlError(entry, reading);
    return readEntry(entry, keys, listed, reading);
  });
}

/** Every message in a reply of a known shape. */
export function findMessages(body: unknown, model: Model | undefined): Finding[] {
  const reading: Reading = { model, dialect: dialectOf(body), open: new Set() };
  if (!isObject(body) || Array.isArray(body)) return readErrors(body, [], false, reading);
  const inPayloads = isGraphQlReply(body) ? readPayloads(body, reading) : [];
  if (inPayloads.length) return [...readErrors(body['errors'], [], false, reading), ...inPayloads];
  const result = readValidatorResult(body, model);
  return result ?? (isFieldMap(body, model) ? readMap(body, [], reading) : readErrors(body, [], false, reading));
}
