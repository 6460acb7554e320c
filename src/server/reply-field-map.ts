// Tells a map from fields to their messages from a reply that has members of its own.
import type { Model } from '../model/model.js';
import { isObject, read, type Data } from '../model/objects.js';
import { isText, MAX_REPLY_DEPTH, TEXT_MEMBERS, valuesIn, type Finding } from './reply-entry.js';
import { hasField, holdsOneValue, splitPath } from './reply-path.js';

/** The members of a reply that hold its errors. */
export const HOLDER =
  /(errors?|violations|issues|details?|messages?|invalid.?param(eter)?s|errorData)$|^(_embedded|extensions|children|validation)$/i;

/** The holders that no field is named like. */
const NEVER_A_FIELD = /(errors|violations|issues|invalid.?param(eter)?s|errorData)$|^(_embedded|extensions)$/i;

/** The members that say something about a reply itself. */
const ENVELOPE = /^(type|status|statusCode|code|instance|path|timestamp|trace|traceId|exception|_links)$/;

/** In a map by field, the keys for errors of the object itself. */
export const OWN_ERRORS = /^(non_field_errors|nonFieldErrors|__all__|_errors|_schema|base)$/;

const isReplyMember = (key: string): boolean =>
  !OWN_ERRORS.test(key) && (HOLDER.test(key) || ENVELOPE.test(key) || TEXT_MEMBERS.includes(key));

const isKnown = (key: string, model: Model | undefined): boolean =>
  OWN_ERRORS.test(key) || hasField(splitPath(key), model);

const isErrorClass = (value: unknown): boolean => isText(value) && /^\$?\w+(Error|Exception)$/.test(value);

const isOneError = (node: Data, model: Model | undefined): boolean =>
  (isText(node['field']) && !hasField(['field'], model)) || isErrorClass(node['name']);

/** A list of texts, or of Django's `{ message, code }`. */
function isMessageList(value: unknown): boolean {
  const isMessage = (item: unknown) => isText(item) || (isObject(item) && Object.keys(item).join() === 'message,code');
  return Array.isArray(value) && value.length > 0 && value.every(isMessage);
}

/** A reply's own `status` or `title` is never a list of messages, so one that is belongs to a field of that name. */
function listsMessagesByField(members: [string, unknown][], model: Model | undefined): boolean {
  const strangers = members.filter(([key]) => isReplyMember(key) && !isKnown(key, model));
  if (strangers.some(([key, value]) => !isObject(value) || NEVER_A_FIELD.test(key))) return false;
  const holders = strangers.filter(([key]) => HOLDER.test(key));
  const hasMessages = ([, value]: [string, unknown]): boolean => valuesIn(value).some(isMessageList);
  const known = members.filter(([key]) => isKnown(key, model));
  if (known.length) return strangers.length > 0 && holders.every(hasMessages) && known.some(hasMessages);
  return (
    !holders.length &&
    members.every(([, value]) => isObject(value)) &&
    members.some(([, value]) => isMessageList(value))
  );
}

/** Tells `{ title: 'must not be blank' }` from a problem that has a title. */
export function isFieldMap(body: Data, model: Model | undefined): boolean {
  if (isOneError(body, model)) return false;
  const members = Object.entries(body).filter(([, value]) => value != null);
  if (members.some(([, value]) => !isObject(value) && (!isText(value) || isErrorClass(value)))) return false;
  if (listsMessagesByField(members, model)) return true;
  const strangers = members.filter(([key]) => isReplyMember(key) && !isKnown(key, model));
  if (strangers.some(([, value]) => isObject(value))) return false;
  if (!model) return !strangers.length;
  return members.some(([key]) => isKnown(key, model) && !(strangers.length && isReplyMember(key)));
}

/**
 * The messages by field in a reply that also has members of its own, as in `{ name: [...], errors: [...] }`. A reply may
 * repeat what was sent, so only a list of messages counts, and only where the form sends no list.
 */
export function messagesBeside(body: Data, model: Model | undefined): Finding[] {
  const seen = new Set<unknown>();
  const inside = (keys: string[], value: unknown): Finding[] => {
    if (!isObject(value) || keys.length > MAX_REPLY_DEPTH || seen.has(value) || !hasField(keys, model)) return [];
    seen.add(value);
    if (!isMessageList(value)) return Object.entries(value).flatMap(([key, inner]) => inside([...keys, key], inner));
    const texts = Object.values(value).map((item) => (isText(item) ? item : read(item, 'message')));
    return holdsOneValue(keys, model!) ? texts.filter(isText).map((message) => ({ keys, message })) : [];
  };
  return Object.entries(body).flatMap(([key, value]) => (isReplyMember(key) ? [] : inside(splitPath(key), value)));
}

/** `errors: { ... }` is a map by field, and `error: { ... }` a reply within the reply. */
export function holdsMap(name: string, value: Data, model: Model | undefined): boolean {
  if (Array.isArray(value) || name === '_embedded' || name === 'extensions') return false;
  const isWrapper = Object.keys(value).some(
    (key) => /^(field|form|global)?errors$/i.test(key) && !hasField([key], model),
  );
  return /(errors|violations)$/i.test(name) ? !isWrapper && !isOneError(value, model) : isFieldMap(value, model);
}
