export type { SchemaAdditions } from './additions.js';
export { fromSchema, type SchemaModel } from './from-schema.js';
export type { FieldAdditions } from './part.js';
