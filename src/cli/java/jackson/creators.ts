import { isFinal, isStatic } from '../language/accessors.js';
import { enumName, find } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { jackson } from './jackson-annotations.js';

/** The constructor or factory that Jackson passes properties to. A generated one has no body. */
export type Creator = Pick<Method, 'parameters' | 'modifiers' | 'body'>;

const asParameter = (field: Variable): Variable => ({ ...field, value: undefined });

function lombokConstructors(sources: Sources, type: TypeDeclaration): Creator[] {
  const has = (name: string): boolean => !!find(sources, type, `lombok.${name}`);
  const settable = type.fields.filter((field) => !isStatic(field) && !(field.value && isFinal(sources, field)));
  const all = settable.map(asParameter);
  const required = settable.filter(
    (field) => !field.value && (isFinal(sources, field) || find(sources, field, 'lombok.NonNull')),
  );
  const asked = Object.entries({ No: [], Required: required, All: all }).flatMap(([name, parameters]) => {
    const annotation = find(sources, type, `lombok.${name}ArgsConstructor`);
    return annotation ? { parameters, modifiers: [(enumName(annotation, 'access') ?? 'public').toLowerCase()] } : [];
  });
  if (asked.length + type.constructors.length > 0) return asked;
  if (has('Builder') || has('Value')) return [{ parameters: all, modifiers: has('Builder') ? [] : ['public'] }];
  return has('Data') ? [{ parameters: required, modifiers: ['public'] }] : [];
}

/** A builder passes every field, set or not, unless `@Builder.Default` keeps the initialiser. */
function lombokBuilder(sources: Sources, type: TypeDeclaration): Creator | undefined {
  if (!find(sources, type, 'lombok.extern.jackson.Jacksonized')) return undefined;
  const passed = (field: Variable): boolean => !isStatic(field) && !find(sources, field, 'lombok.Builder.Default');
  return {
    parameters: sources.lineage(type).flatMap(({ fields }) => fields.filter(passed).map(asParameter)),
    modifiers: [],
  };
}

function findCreator(sources: Sources, type: TypeDeclaration): Creator | undefined {
  const marked =
    [...type.constructors, ...type.methods].find((method) => jackson(sources, method, 'JsonCreator')) ??
    type.constructors.find(({ modifiers }) => modifiers.includes('primary')) ??
    type.constructors.find(({ parameters }) => parameters.some((each) => jackson(sources, each, 'JsonProperty'))) ??
    lombokBuilder(sources, type);
  if (marked) return marked;
  if (type.kind === 'record') {
    const components = type.fields.filter((field) => !isStatic(field));
    const canonical = type.constructors.find(({ parameters }) => parameters.length === components.length);
    return canonical ?? { parameters: components, modifiers: [], body: type.compactConstructor };
  }
  const all = [...type.constructors, ...lombokConstructors(sources, type)];
  const plain = all.find(({ parameters }) => parameters.length === 0);
  const open = all.filter(({ parameters, modifiers }) => parameters.length > 0 && modifiers.includes('public'));
  // Jackson 3 prefers the one public constructor with parameters even to one without.
  const preferred = !plain || (sources.jackson.version === 3 && (open[0]?.parameters.length ?? 0) > 1);
  return preferred && open.length === 1 ? open[0] : plain;
}

const creators = new WeakMap<TypeDeclaration, Creator | undefined>();

/** How Jackson makes an object, where the parameters' names are compiled in, as in Spring Boot's builds. */
export function creatorOf(sources: Sources, type: TypeDeclaration): Creator | undefined {
  if (!creators.has(type)) creators.set(type, findCreator(sources, type));
  return creators.get(type);
}

/** The parameter through which a property gets its value, if no setter or field does. */
export function creatorParameter(sources: Sources, type: TypeDeclaration, property: string): Variable | undefined {
  return creatorOf(sources, type)?.parameters.find(({ name }) => name === property);
}
