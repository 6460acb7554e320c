import { basename } from 'node:path';
import { parseProperties } from '../rules/parse-properties.js';
import type { InputRules } from './merge-rules.js';
import { readText } from './read-text.js';

/** `messages_de_CH.properties` is for `de-CH`. In `error_msg.properties`, `msg` is no language. */
function localeOf(path: string): string {
  const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const [, language, ...rest] =
    /_([a-z]{2,3})(?:[_-]([A-Z][a-z]{3}))?(?:[_-]([A-Z]{2}|\d{3}))?\.\w+$/.exec(basename(path)) ?? [];
  if (!language || !languages.of(language)) return 'root';
  // Java's old codes, such as `iw` for Hebrew, become those that a browser gives.
  return Intl.getCanonicalLocales([language, ...rest].filter(Boolean).join('-'))[0]!;
}

/** A `.properties` file as rules that hold only messages. */
export function readBundle(path: string, notice: (text: string) => void): InputRules {
  const text = readText(path, notice);
  try {
    const bundle = parseProperties(text);
    return {
      path,
      rules: { models: {}, messages: Object.keys(bundle).length > 0 ? { [localeOf(path)]: bundle } : {} },
    };
  } catch (error) {
    const { message } = error as Error;
    throw new Error(`${path}:${/\bline (\d+)/i.exec(message)?.[1] ?? 1}: ${message}`, { cause: error });
  }
}
