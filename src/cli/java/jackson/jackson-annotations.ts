import { find, type Annotated } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, TypeDeclaration } from '../syntax/declarations.js';

const IN_DATABIND = ['JsonNaming', 'JsonDeserialize', 'EnumNaming'];

/** A Jackson annotation by simple name, written directly or inside a `@JacksonAnnotationsInside` bundle. */
export function jackson(sources: Sources, owner: Annotated, name: string): Annotation | undefined {
  const qualified = `com.fasterxml.jackson.${IN_DATABIND.includes(name) ? 'databind.' : ''}annotation.${name}`;
  const owners = new Set([owner]);
  for (const next of owners) {
    const found = find(sources, next, qualified);
    if (found) return found;
    for (const bundle of next.annotations.flatMap((annotation) => sources.find(annotation) ?? [])) {
      if (find(sources, bundle, 'com.fasterxml.jackson.annotation.JacksonAnnotationsInside')) owners.add(bundle);
    }
  }
  return undefined;
}

/** The annotation on the last of the owners that has it. Jackson lets a subtype's override its supertype's. */
export function nearest(sources: Sources, owners: readonly Annotated[], name: string): Annotation | undefined {
  return owners.map((owner) => jackson(sources, owner, name)).findLast(Boolean);
}

/** The annotation on a type, or else on its nearest supertype. */
export function inherited(sources: Sources, type: TypeDeclaration, name: string): Annotation | undefined {
  return nearest(sources, sources.lineage(type), name);
}
