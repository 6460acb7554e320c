import { parseProperties } from '../rules/parse-properties.js';
import { bundleLocale } from './bundle-locale.js';
import type { InputRules } from './merge-rules.js';
import { readText } from './read-text.js';

/** A `.properties` file as rules that hold only messages. */
export function readBundle(path: string, notice: (text: string) => void): InputRules {
  const text = readText(path, notice);
  try {
    const bundle = parseProperties(text);
    return {
      path,
      rules: { models: {}, messages: Object.keys(bundle).length > 0 ? { [bundleLocale(path, notice)]: bundle } : {} },
    };
  } catch (error) {
    const { message } = error as Error;
    throw new Error(`${path}:${/\bline (\d+)/i.exec(message)?.[1] ?? 1}: ${message}`, { cause: error });
  }
}
