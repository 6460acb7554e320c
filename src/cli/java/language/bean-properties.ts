import type { Method, Variable } from '../syntax/declarations.js';
import { getterSuffix, isStatic, methodsOf, setterSuffix } from './accessors.js';
import { ancestors, type Bindings, type JavaType } from './generics.js';
import type { Sources } from './sources.js';

/** A field or an accessor, with the type arguments that apply to it. */
export interface Member<T extends Variable = Variable> {
  readonly declaration: T;
  readonly bindings: Bindings;
}

/** The members, inherited ones first, that make up one property. */
export interface BeanProperty {
  /** The field's name, or else the accessors'. */
  readonly name: string;
  readonly fields: Member[];
  readonly getters: Member<Method>[];
  readonly setters: Member<Method>[];
  /** Whether the getter that applies does more than return the property's field. */
  computed: boolean;
}

/** As in JavaBeans, `URL` stays and `Name` becomes `name`. */
function decapitalize(suffix: string): string {
  return /^\p{Lu}{2}/u.test(suffix) ? suffix : suffix.charAt(0).toLowerCase() + suffix.slice(1);
}

function collect<T>(groups: Map<string, T[]>, key: string | undefined, member: T): void {
  if (key) groups.set(key, [...(groups.get(key) ?? []), member]);
}

/** The getter that runs. One in a class wins over an interface's default. */
function implementation(getters: readonly Member<Method>[]): Method | undefined {
  const concrete = getters.map(({ declaration }) => declaration).filter(({ body }) => body && body.returns !== 'super');
  return concrete.findLast(({ scope }) => scope.type?.kind !== 'interface') ?? concrete.at(-1);
}

/** Joins the fields, getters and setters of a type and its supertypes into properties, in the order of the source. */
export function beanProperties(sources: Sources, type: JavaType): BeanProperty[] {
  const properties = new Map<string, BeanProperty>();
  const getters = new Map<string, Member<Method>[]>();
  const setters = new Map<string, Member<Method>[]>();
  const property = (name: string): BeanProperty => {
    if (!properties.has(name)) properties.set(name, { name, fields: [], getters: [], setters: [], computed: false });
    return properties.get(name)!;
  };
  for (const { declaration: owner, bindings } of ancestors(sources, type)) {
    for (const declaration of owner.fields) {
      if (!isStatic(declaration)) property(declaration.name).fields.push({ declaration, bindings });
    }
    for (const declaration of methodsOf(sources, owner)) {
      collect(getters, getterSuffix(declaration) && declaration.name, { declaration, bindings });
      collect(setters, setterSuffix(declaration), { declaration, bindings });
    }
  }

  const fields = new Map([...properties.keys()].map((name) => [name.toLowerCase(), name]));
  const nameOf = (suffix: string): string =>
    properties.has(decapitalize(suffix))
      ? decapitalize(suffix)
      : (fields.get(suffix.toLowerCase()) ?? decapitalize(suffix));
  const suffixOf = (members: Member<Method>[]): string => getterSuffix(members[0]!.declaration)!;
  const taken = new Set([...getters.values()].map((members) => nameOf(suffixOf(members))));
  const isRecord = sources.types.get(type.name)?.kind === 'record';
  const names = new Map<string, string>();
  for (const [method, members] of getters) {
    const suffix = suffixOf(members);
    const body = implementation(members)?.body;
    const returned = body?.returns ?? '';
    // `hasUrl()` is a getter to the validator but not to Jackson, so it says nothing of a field `url`.
    if (method.startsWith('has') && !properties.get(returned)?.fields.length) {
      properties.set(`${method}()`, {
        name: nameOf(suffix),
        fields: [],
        getters: members,
        setters: [],
        computed: true,
      });
      continue;
    }
    // `isActive()` may stand for a field `mActive`, unless that field is a property under its own name.
    const free = !properties.has(nameOf(suffix)) && !taken.has(returned) && !isRecord;
    const name = free && properties.get(returned)?.fields.length ? returned : nameOf(suffix);
    taken.add(name);
    names.set(suffix, name);
    property(name).getters.push(...members);
    property(name).computed ||= body !== undefined && returned !== name;
  }
  for (const [suffix, members] of setters)
    properties.get(names.get(suffix) ?? nameOf(suffix))?.setters.push(...members);
  return [...properties.values()];
}
