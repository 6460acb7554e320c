import type { Message } from '../model/constraint.js';
import { read } from '../model/objects.js';

/** Templates or functions by key: Java's keys, Spring's codes, labels, or your own. */
export type Bundle = Readonly<Record<string, Message>>;

/** Bundles by language tag. `root` serves every locale. */
export type Messages = Readonly<Record<string, Bundle | undefined>>;

/** Looks a key up from the most specific tag down: `de-CH`, then `de`, then `root`. */
export function findMessage(messages: Messages | undefined, locale: string, key: string): Message | undefined {
  if (!messages) return undefined;
  for (let tag = locale; ; tag = tag.replace(/-?[^-]*$/, '')) {
    const found = read(read(messages, tag || 'root'), key) as Message | undefined;
    if (found !== undefined || !tag) return found;
  }
}
