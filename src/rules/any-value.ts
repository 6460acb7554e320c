import type { Property, PropertyOption } from '../model/property.js';

const acceptsAll = (): boolean => true;

/** Keeps a property's type for its inputs, and lets validation take a value of any type. A rule on its object decides. */
export const anyValue = (): PropertyOption => ({ configure: (property) => ({ ...property, accepts: acceptsAll }) });

export const takesAnyValue = (property: Property): boolean => property.accepts === acceptsAll;
