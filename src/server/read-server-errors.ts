import type { Model } from '../model/model.js';
import { read } from '../model/objects.js';
import { rootProperty } from '../model/path.js';
import { sentences, type Finding } from './reply-entry.js';
import { modelPath } from './reply-path.js';
import { findMessages } from './reply-shapes.js';

/** One message of a server, as `form.setErrors` takes it. */
export interface ServerError {
  /** `''` for the form as a whole. */
  readonly path: string;
  readonly message: string;
}

function parse(body: unknown): unknown {
  if (typeof body !== 'string') return body;
  try {
    return JSON.parse(body.trim());
  } catch {
    // A proxy's error page and a reply that was cut off hold nothing for a user to read.
    return /^\s*[<{]/.test(body) ? undefined : body.trim();
  }
}

function place({ keys, message }: Finding, model: Model | undefined, fallback: string): ServerError {
  const path = modelPath(keys, model);
  // Away from its field, "must not be blank" would not say what is blank.
  const needsName = path === undefined && (!message || /^(\p{Ll}|(This f|F)ield )/u.test(message));
  const text = message ?? fallback;
  return { path: path ?? '', message: needsName ? `${keys.join('.')}: ${text}` : text };
}

/**
 * Reads the body of a failed request, parsed or as text, for `form.setErrors`. There is always at least one error.
 * A field that the model lacks gets the path `''`, and a reply with no message at all gets `fallback`.
 */
export function readServerErrors(
  body: unknown,
  model?: Model,
  fallback = 'The server did not accept the form.',
): ServerError[] {
  if (typeof (read(body, 'then') ?? read(body, 'json')) === 'function') {
    throw new TypeError('readServerErrors takes the body of a reply. Pass `await response.text()`.');
  }
  if (model !== undefined) rootProperty(model);
  const reply = parse(body);
  const errors = findMessages(reply, model).map((finding) => place(finding, model, fallback));
  return errors.length ? errors : [{ path: '', message: sentences(reply).join('\n') || fallback }];
}
