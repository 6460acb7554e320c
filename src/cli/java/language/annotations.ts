import type { Annotation, Expression } from '../syntax/declarations.js';
import { evaluate } from './constants.js';
import { simpleName } from './libraries.js';
import type { Sources } from './sources.js';

/** Anything that can carry annotations. */
export interface Annotated {
  readonly annotations: readonly Annotation[];
}

/** The values of an attribute. Java lets a single one stand for an array. */
export function items(value: Expression | undefined): readonly Expression[] {
  return value?.kind === 'array' ? value.items : value ? [value] : [];
}

/** The annotations among an attribute's values. */
export function nestedAnnotations(annotation: Annotation, attribute = 'value'): Annotation[] {
  return items(annotation.values.get(attribute)).filter((item) => item.kind === 'annotation');
}

/** The annotations of one type, by qualified name, with those in its repeating container `Name.List`. */
export function findAll(sources: Sources, owner: Annotated, name: string): Annotation[] {
  return owner.annotations.flatMap((annotation) => {
    const resolved = sources.resolve(annotation);
    return resolved === name ? [annotation] : resolved === `${name}.List` ? nestedAnnotations(annotation) : [];
  });
}

/** The first annotation of one type, by qualified name. */
export function find(sources: Sources, owner: Annotated, name: string): Annotation | undefined {
  return owner.annotations.find((annotation) => sources.resolve(annotation) === name);
}

/** The qualified names in an attribute of class literals. */
export function classNames(sources: Sources, annotation: Annotation | undefined, attribute = 'value'): string[] {
  return items(annotation?.values.get(attribute)).flatMap((item) =>
    item.kind === 'class' ? sources.resolve(item) : [],
  );
}

/** The texts in an attribute of strings, less those that cannot be resolved. */
export function texts(sources: Sources, annotation: Annotation | undefined, attribute = 'value'): string[] {
  const results = items(annotation?.values.get(attribute)).map((item) => evaluate(sources, item));
  return results.flatMap(({ type, value }) => (type === 'String' ? value : []));
}

/** The value of a boolean attribute, if it is given. */
export function flag(sources: Sources, annotation: Annotation | undefined, attribute = 'value'): boolean | undefined {
  const value = annotation?.values.get(attribute);
  return value && evaluate(sources, value).value === true;
}

/** The name of the enum constant in an attribute. */
export function enumName(annotation: Annotation | undefined, attribute = 'value'): string | undefined {
  const value = annotation?.values.get(attribute);
  return value?.kind === 'name' ? simpleName(value.name) : undefined;
}
