import type { Code, Logic } from '../../../logic/logic-format.js';
import { jsonProperty } from '../jackson/json-property.js';
import { substitute, type JavaType } from '../language/generics.js';
import { propertiesOf } from './input-fields.js';
import type { Place } from './place.js';

const MAX_DEPTH = 4;

/** The JSON name at the end of each Java path that a validator could report on, where it differs from Java's. */
export function jsonPaths(place: Place, root: JavaType): Record<string, string> {
  const { sources, unit } = place;
  const names = new Set([...unit.texts].flatMap((text) => text.split('.')));
  const visit = (type: JavaType, path: readonly string[]): [string, string][] => {
    const declaration = sources.types.get(type.name);
    if (!declaration) return type.arguments.slice(-1).flatMap((element) => visit(element, path));
    const properties =
      path.length < MAX_DEPTH ? propertiesOf(place, declaration, type).filter(({ name }) => names.has(name)) : [];
    return properties.flatMap((property) => {
      const [own, { name }] = [[...path, property.name], jsonProperty(sources, declaration, property)];
      const member = property.fields.at(-1) ?? property.getters.at(-1)!;
      const below = visit(substitute(sources, member.declaration.type, member.bindings), own);
      return name === property.name ? below : [[own.join('.'), name], ...below];
    });
  };
  return Object.fromEntries(visit(root, []));
}

/** The path in `["read", ["read", root, "a"], "b"]`. */
function pathIn(code: Code | undefined): string[] {
  if (!Array.isArray(code)) return [];
  if (code[0] === 'Objects.requireNonNull(Object)') return pathIn(code[1]);
  return code[0] === 'read' ? [...pathIn(code[1]), code[2] as string] : [];
}

/**
 * The paths that a getter reads, the one that its error is most likely about first: one that its name holds, or else
 * the one that it reads last, as in `type != COURIER || phone != null`.
 */
export function readsOf({ unit }: Place, logic: Logic, getter: string): string[] {
  const found: string[] = [];
  const visit = (code: Code): void => {
    if (!Array.isArray(code)) return;
    const path = pathIn(code);
    code.forEach(visit);
    if (unit.rootReads.has(path[0]!)) found.unshift(path.join('.'));
  };
  [...Object.values(logic.functions ?? {}).toReversed(), logic].forEach(({ body }) => visit(body));
  const paths = [...new Set(found)].filter((path) => !found.some((other) => other.startsWith(`${path}.`)));
  const plain = (text: string): string => text.replace(/.*\.|[^\p{L}\d]/gu, '').toLowerCase();
  const fit = (path: string): number => (plain(getter).includes(plain(path)) ? plain(path).length : 0);
  return paths.sort((a, b) => fit(b) - fit(a));
}
