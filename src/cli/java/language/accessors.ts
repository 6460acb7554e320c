import type { Annotation, Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { enumName, find, items, nestedAnnotations } from './annotations.js';
import type { Sources } from './sources.js';

/** Whether a member belongs to the class and not to its objects. */
export const isStatic = ({ modifiers }: Variable): boolean => modifiers.includes('static');

/** Whether a field is final, which Lombok's `@Value` makes it too. */
export const isFinal = (sources: Sources, { modifiers, scope }: Variable): boolean =>
  modifiers.includes('final') || !!find(sources, scope.type!, 'lombok.Value');

/** The part of a getter's name after `get`, `is` or `has`, by Hibernate Validator's idea of a getter. */
export function getterSuffix(method: Method): string | undefined {
  if (method.parameters.length > 0 || method.type.name === 'void' || isStatic(method)) return undefined;
  return (method.type.name === 'boolean' ? /^(?:get|is|has)(.+)/ : /^get(.+)/).exec(method.name)?.[1];
}

/** The part of a setter's name after `set`. */
export function setterSuffix(method: Method): string | undefined {
  return method.parameters.length === 1 && !isStatic(method) ? /^set(.+)/.exec(method.name)?.[1] : undefined;
}

/** What `onMethod_ = @A` or `onMethod = @__(@A)` puts on a generated accessor. */
function onMethod(annotation: Annotation | undefined): Annotation[] {
  return items(annotation?.values.get('onMethod_') ?? annotation?.values.get('onMethod')).flatMap((item) =>
    item.kind !== 'annotation' ? [] : /^_+$/.test(item.name) ? nestedAnnotations(item) : [item],
  );
}

function lombokGetter(sources: Sources, type: TypeDeclaration, field: Variable): Method[] {
  const getter = find(sources, field, 'lombok.Getter') ?? find(sources, type, 'lombok.Getter');
  const generated = getter ?? find(sources, type, 'lombok.Data') ?? find(sources, type, 'lombok.Value');
  if (!generated || enumName(getter) === 'NONE' || isStatic(field)) return [];
  const prefix = field.type.name === 'boolean' ? 'is' : 'get';
  const keepsName = prefix === 'is' && /^is\P{Ll}/u.test(field.name);
  const name = keepsName ? field.name : prefix + field.name.charAt(0).toUpperCase() + field.name.slice(1);
  const lowered = name.toLowerCase();
  if (type.methods.some((method) => method.parameters.length === 0 && method.name.toLowerCase() === lowered)) return [];
  const annotations = [...onMethod(getter), ...onMethod(find(sources, field, 'lombok.Setter'))];
  return [{ ...field, name, modifiers: ['public'], annotations, parameters: [], body: { returns: field.name } }];
}

const methods = new WeakMap<TypeDeclaration, readonly Method[]>();

/** A type's own methods, with the getters that Lombok writes for it. */
export function methodsOf(sources: Sources, type: TypeDeclaration): readonly Method[] {
  if (!methods.has(type)) {
    methods.set(type, [...type.methods, ...type.fields.flatMap((field) => lombokGetter(sources, type, field))]);
  }
  return methods.get(type)!;
}
