import type { Sources } from '../language/sources.js';
import type { TypeDeclaration, TypeReference, Variable } from '../syntax/declarations.js';

const HOLDS_SETTINGS = /(?:^|\.)(?:ConfigurationProperties|ConfigMapping|ConfigProperties|Configuration|Component)$/;
const INJECTED = /^(?:Value|ConfigProperty|Property)$/;
const SECRET = /pass(?:word|wd|phrase)|pwd|secret|token|credential|salt|(?:api|access|private|sign\w*|crypt\w*)_?key/i;

const found = new WeakMap<Sources, Set<TypeDeclaration>>();

/** The classes that settings are bound to, with their supertypes and the classes of their fields. */
function settingsTypes(sources: Sources): Set<TypeDeclaration> {
  if (!found.has(sources)) {
    const named = (type: TypeReference): TypeDeclaration[] =>
      [sources.find(type) ?? [], ...type.arguments.map(named)].flat();
    const isBound = ({ annotations }: Variable | TypeDeclaration): boolean =>
      annotations.some(({ name }) => HOLDS_SETTINGS.test(name));
    const all = [...sources.types.values()];
    const made = all.flatMap(({ methods }) => methods.filter(isBound).flatMap(({ type }) => named(type)));
    const types = new Set([...all.filter(isBound), ...made]);
    for (const type of types) {
      for (const next of [...sources.supertypes(type), ...type.fields.flatMap((field) => named(field.type))])
        types.add(next);
    }
    found.set(sources, types);
  }
  return found.get(sources)!;
}

/** Whether a field's initial value may be a setting or a secret, which must not reach a browser. */
export function isServersOwn(sources: Sources, field: Variable, value: unknown): boolean {
  if (typeof value === 'string' && value !== '' && SECRET.test(field.name)) return true;
  return settingsTypes(sources).has(field.scope.type!) || field.annotations.some(({ name }) => INJECTED.test(name));
}
