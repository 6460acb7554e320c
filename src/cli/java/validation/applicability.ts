import type { Nature } from '../jackson/library-shapes.js';

const NATURES: [RegExp, Nature[]][] = [
  [/^Assert/, ['boolean']],
  [/^(Past|Future)/, ['temporal']],
  [/^(Size|NotEmpty)$/, ['text', 'collection']],
  [/^UniqueElements$/, ['collection']],
  [/^((Decimal)?(Min|Max)|Digits|Range)$|^(Positive|Negative)/, ['number', 'text']],
];

/** Whether a built-in constraint has a checker for values of this nature. */
export function appliesTo(constraint: string, nature: Nature): boolean {
  if (constraint === 'Null' || constraint === 'NotNull') return true;
  return (NATURES.find(([names]) => names.test(constraint))?.[1] ?? ['text']).includes(nature);
}
