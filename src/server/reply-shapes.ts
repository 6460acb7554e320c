import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { MAX_DEPTH } from '../model/path.js';
import {
  isText,
  locate,
  readLine,
  sentences,
  TEXT_MEMBERS,
  textOf,
  type Dialect,
  type Finding,
} from './reply-entry.js';
import { modelPath, splitPath } from './reply-path.js';

/** The members of a reply that hold its errors. */
const HOLDER =
  /(errors?|violations|issues|details?|messages?|invalid.?param(eter)?s|errorData)$|^(_embedded|extensions|children)$/i;

/** The members that say something about a reply itself. */
const ENVELOPE = /^(type|status|statusCode|code|instance|path|timestamp|trace|traceId|exception|_links)$/;

/** In a map by field, the keys for errors of the object itself. */
const OWN_ERRORS = /^(non_field_errors|nonFieldErrors|__all__|_errors|_schema|base)$/;

/** What is known while one reply is read. */
interface Reading {
  readonly model: Model | undefined;
  readonly dialect: Dialect | undefined;
  readonly findings: Finding[];
  /** The objects being read, which ends a cycle. */
  readonly open: Set<unknown>;
}

function dialectOf(body: unknown): Dialect | undefined {
  const type = read(body, 'type');
  if (isText(type) && type.endsWith('/constraint-violation')) return 'zalando';
  if (!type && read(body, 'title') === 'Constraint Violation') return 'quarkus';
  return read(body, '_links') || read(body, '_embedded') ? 'micronaut' : undefined;
}

function isField(keys: readonly string[], { model }: Reading): boolean {
  return !!model && !!modelPath(keys, model);
}

function enter(node: unknown, { open }: Reading, visit: (node: Data) => void): void {
  if (!isObject(node) || open.has(node) || open.size >= MAX_DEPTH) return;
  open.add(node);
  visit(node);
  open.delete(node);
}

function isOneError(node: Data, reading: Reading): boolean {
  return isText(node['field']) && !isField(['field'], reading);
}

/** Tells `{ title: 'must not be blank' }` from a problem that has a title. */
function isFieldMap(body: Data, reading: Reading): boolean {
  if (isOneError(body, reading)) return false;
  const members = Object.entries(body).filter(([, value]) => value != null);
  if (members.some(([, value]) => !isObject(value) && (!isText(value) || /^\w+(Error|Exception)$/.test(value))))
    return false;
  const isCommon = (key: string): boolean =>
    !OWN_ERRORS.test(key) && (HOLDER.test(key) || ENVELOPE.test(key) || TEXT_MEMBERS.includes(key));
  const isKnown = (key: string): boolean => OWN_ERRORS.test(key) || isField(splitPath(key), reading);
  const foreign = members.filter(([key]) => isCommon(key) && !isKnown(key));
  if (foreign.some(([, value]) => isObject(value))) return false;
  if (!reading.model) return !foreign.length;
  return members.some(([key]) => isKnown(key) && !(foreign.length && isCommon(key)));
}

/** The text of `{ message, code }`, unless the model has a field of that name here. */
function leafText(node: unknown, keys: readonly string[], reading: Reading): unknown {
  const member = ['message', 'msg', 'defaultMessage'].find((name) => isText(read(node, name)));
  return member && !isField([...keys, member], reading) ? read(node, member) : node;
}

/** Reads `{ field: texts }`, where the keys may be paths and the values further maps or rows. */
function readMap(map: Data, keys: readonly string[], reading: Reading): void {
  for (const [key, member] of Object.entries(map)) {
    const inner = [...keys, ...(isField([...keys, key], reading) ? [key] : splitPath(key))];
    const value = leafText(member, inner, reading);
    const isOwn = Array.isArray(map) ? isText(value) : OWN_ERRORS.test(key) && !isField(inner, reading);
    if (isText(value)) reading.findings.push({ keys: isOwn ? keys : inner, message: value });
    enter(value, reading, (next) => readMap(next, isOwn ? keys : inner, reading));
  }
}

/** Reads a text, an error object, or a list of those. */
function readErrors(node: unknown, keys: readonly string[], listed: boolean, reading: Reading): void {
  const { findings, dialect, model } = reading;
  if (isText(node)) findings.push(keys.length ? { keys, message: node } : readLine(node, dialect, model));
  enter(node, reading, (entry) => {
    if (Array.isArray(entry)) return entry.forEach((item) => readErrors(item, keys, true, reading));
    const place = locate(entry, listed, dialect, model);
    const here = [...keys, ...(place ?? [])];
    const text = textOf(entry);
    const before = findings.length;
    // class-validator keeps its texts by constraint name.
    if (place && !text) readErrors(Object.values(entry['constraints'] ?? {}), here, true, reading);
    for (const [name, value] of Object.entries(entry)) {
      if (isObject(value) ? !HOLDER.test(name) : !/errors$/i.test(name)) continue;
      if (isObject(value) && holdsMap(name, value, reading)) readMap(value, here, reading);
      else readErrors(value, here, false, reading);
    }
    // A text above a list of errors only sums them up.
    if (findings.length > before && !(place && text)) return;
    if (!text && listed && isFieldMap(entry, reading)) return readMap(entry, keys, reading);
    // An entry in a list of errors is an error, even where its text has a name that is not known.
    const message = text ?? (listed && (sentences(entry).join('\n') || entry['code']));
    if (!isText(message)) return;
    findings.push(
      dialect === 'micronaut' && !here.length ? readLine(message, dialect, model) : { keys: here, message },
    );
  });
}

/** `errors: { ... }` is a map by field, and `error: { ... }` a reply within the reply. */
function holdsMap(name: string, value: Data, reading: Reading): boolean {
  if (Array.isArray(value) || name === '_embedded' || name === 'extensions') return false;
  const isWrapper = Object.keys(value).some(
    (key) => /^(field|form|global)?errors$/i.test(key) && !isField([key], reading),
  );
  return /(errors|violations)$/i.test(name) ? !isWrapper && !isOneError(value, reading) : isFieldMap(value, reading);
}

/** Every message in a reply of a known shape. */
export function findMessages(body: unknown, model: Model | undefined): Finding[] {
  const reading: Reading = { model, dialect: dialectOf(body), findings: [], open: new Set() };
  if (isObject(body) && !Array.isArray(body) && isFieldMap(body, reading)) readMap(body, [], reading);
  else readErrors(body, [], false, reading);
  return reading.findings;
}
