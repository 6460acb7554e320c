import type { Message } from '../model/constraint.js';
import { read } from '../model/objects.js';

/** Templates or functions by key: Java's keys, Spring's codes, labels, or your own. */
export type Bundle = Readonly<Record<string, Message>>;

/** Bundles by language tag. `root` serves every locale. */
export type Messages = Readonly<Record<string, Bundle | undefined>>;

/** Looks a key up from the most specific tag down: `de-CH`, then `de`, then `root`. One bundle alone counts as `root`. */
export function findMessage(messages: Messages | Bundle | undefined, locale: string, key: string): Message | undefined {
  if (!messages) return undefined;
  for (let tag = locale; ; tag = tag.replace(/-?[^-]*$/, '')) {
    const found = read(read(messages, tag || 'root'), key) as Message | undefined;
    if (found !== undefined) return found;
    if (!tag) break;
  }
  const own = read(messages, key);
  return typeof own === 'object' ? undefined : (own as Message | undefined);
}
