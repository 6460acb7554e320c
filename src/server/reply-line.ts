// Texts that name their own field.
import type { Model } from '../model/model.js';
import { afterParameter, type Dialect, type Finding } from './reply-entry.js';
import { modelPath, splitPath } from './reply-path.js';

/** The model's path for some keys, when they are spelt just as the model spells them. */
function exactPath(keys: readonly string[], model: Model | undefined): string | undefined {
  const path = model && modelPath(keys, model);
  return path && splitPath(path).join() === keys.join() ? path : undefined;
}

/** NestJS puts the path of the object before any text: `lines.0.each value in tags must …`, `address.Enter a city`. */
function readNestLine(line: string, model: Model | undefined): Finding | undefined {
  const start = line.slice(0, 2000);
  const [, before, field] = /^(\S+\.|)(?:each value in |nested property )+(\S+) /.exec(start) ?? [];
  const owner = before ?? /^\S+\.(?=\p{Lu})/u.exec(start)?.[0];
  if (owner === undefined) return undefined;
  const keys = splitPath(field ? owner + field : owner.slice(0, -1));
  return exactPath(keys, model) ? { keys, message: line.slice(owner.length) } : undefined;
}

/** Reads `name: text` and `name text`. A first word counts as a field only when the model has it. */
export function readLine(line: string, dialect: Dialect | undefined, model: Model | undefined): Finding {
  const [, head, colon, rest] = /^((?:<[^<>]*>|[^\s<:])+)(:?) +(\S[^]*)/.exec(line.slice(0, 2000)) ?? [];
  if (head && rest) {
    const keys = splitPath(head);
    const message = line.slice(line.indexOf(rest, head.length + colon!.length + 1));
    if (colon && dialect === 'micronaut' && /^\p{Ll}/u.test(head))
      return { keys: afterParameter(keys, 1, model), message };
    if (colon && model && modelPath(keys, model)) return { keys, message };
    // Without a colon the word may start a sentence, so it must be spelt as the model spells it.
    if (exactPath(keys, model)) {
      return { keys, message: keys.length > 1 || /^(must|should|size|length) /.test(rest) ? message : line };
    }
  }
  return readNestLine(line, model) ?? { keys: [], message: line };
}

/** Reads Fastify's `body/name must be string, body/address must have required property 'city'`. */
export function readFastifyText(text: string, code: unknown): Finding[] | undefined {
  const isFastify =
    code === 'FST_ERR_VALIDATION' || /^(body|querystring|params|headers)(\/\S* | must have required )/.test(text);
  const lines = isFastify ? text.split(/(?:^|, )(?:body|querystring|params|headers)(?=[/ ])/) : [];
  if (lines.shift() !== '') return undefined;
  return lines.map((line) => {
    // A key may hold a space, and Ajv's own texts start with "must".
    const end = line.includes(' must ') ? line.indexOf(' must ') : line.indexOf(' ');
    if (end < 0) return { keys: [], message: line };
    const message = line.slice(end + 1);
    const missing = /^must have (?:required property '(.*)'$|property (\S+) when )/.exec(message);
    return { keys: [...splitPath(line.slice(0, end)), ...(missing ? [missing[1] ?? missing[2]!] : [])], message };
  });
}
