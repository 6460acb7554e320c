import { javaPattern } from '../../constraints/java-pattern.js';
import type { ConstraintRule } from '../rules-format.js';

function compiles(regexp: string, flags: string): boolean {
  try {
    return !!new RegExp(regexp, flags);
  } catch {
    return false;
  }
}

/** The JavaScript flags, or `undefined` for a pattern that a generator copied in Java's syntax. */
function jsFlagsFor(regexp: string): string | undefined {
  const bare = regexp.replace(/\\[^]/g, '_');
  // Newer engines compile some inline flags, and the result must not depend on the engine that reads the document.
  if (/\(\?[a-zA-Z-]+[:)]/.test(bare) || bare.includes('&&')) return undefined;
  if (compiles(regexp, 'u')) return 'u';
  // Without `u`, JavaScript would silently read these escapes as letters, and a nested class as text.
  const escapes = regexp.match(/\\x\{|\\[^]/g) ?? [];
  const java =
    escapes.some((escape) => /^\\([pPQAzZGhHRXVNae]|x\{)/.test(escape)) || /\[[^[\]]*\[[^[\]]*\]\]/.test(bare);
  return !java && compiles(regexp, '') ? '' : undefined;
}

/** The top-level alternatives, with escapes, classes and groups blanked out. */
function outline(regexp: string): string[] {
  let depth = 0;
  let inClass = false;
  let top = '';
  for (const character of regexp.replace(/\\[^]/g, '_')) {
    if (inClass || character === '[') inClass = character !== ']';
    else depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    top += depth > 0 || inClass ? '_' : character;
  }
  return top.split('|');
}

/** A schema's `pattern` may match anywhere, and a `Pattern` must match the whole text, so each open end is padded. */
export function patternRule(pattern: string, whole: boolean): ConstraintRule {
  const alternatives = outline(pattern);
  const before = whole || alternatives.every((text) => text.startsWith('^')) ? '' : '[\\s\\S]*?';
  const after = whole || alternatives.every((text) => text.endsWith('$')) ? '' : '[\\s\\S]*';
  const regexp = before || after ? `${before}(?:${pattern})${after}` : pattern;
  const jsFlags = jsFlagsFor(pattern);
  if (jsFlags !== undefined) return { type: 'Pattern', regexp, jsFlags };
  try {
    javaPattern(pattern);
    return { type: 'Pattern', regexp };
  } catch {
    return {
      type: 'Pattern',
      regexp: pattern,
      $serverOnly: `"${pattern}" is a regexp in neither JavaScript nor Java.`,
    };
  }
}
