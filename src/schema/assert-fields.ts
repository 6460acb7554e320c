import { joinPath } from '../model/path.js';
import type { Part } from './part.js';
import { choiceOf } from './reading/variants.js';

/** Ends the search in a schema that makes new parts at every level. */
const MAX_LEVELS = 10;

function refuse(path: string, what: string, fix = ''): never {
  const ways = `Give it a converter, as in fromSchema(schema, { '${path}': { converter } }), or { whole: true } if it needs no text.`;
  const subject = path ? `a field of "${path}"` : 'a form of this schema';
  throw new TypeError(`fromSchema() cannot make ${subject}, which is ${what}. ${fix}${path ? ways : ''}`.trim());
}

function partsIn(part: Part, path: string): [path: string, part: Part][] {
  if (part.kind === 'object') return Object.entries(part.entries()).map(([key, each]) => [joinPath(path, key), each]);
  if (part.kind === 'list' || part.kind === 'record') return [[`${path}[]`, part.element()]];
  return part.kind === 'union' ? part.variants.map((variant) => [path, variant]) : [];
}

/** Throws for the first part that cannot become a field, with its path and the fix. */
export function assertFields(root: Part): void {
  const seen = new Set<Part>();
  const visit = (part: Part, path: string, level: number): void => {
    if (seen.has(part) || level > MAX_LEVELS) return;
    seen.add(part);
    if (part.kind === 'unsupported') refuse(path, part.what);
    if (part.kind === 'union' && !choiceOf(part)) {
      const { discriminator: name } = part;
      const fix = `Give each variant a literal of its own, and put a second choice in a nested object. `;
      if (name) refuse(path, `a union whose "${name}" is empty in a variant, or the same in two`, fix);
      refuse(path, 'a union without a discriminator', 'Add a property that has another literal in each variant. ');
    }
    for (const [inner, each] of partsIn(part, path)) visit(each, inner, inner === path ? level : level + 1);
  };
  visit(root, '', 0);
}
