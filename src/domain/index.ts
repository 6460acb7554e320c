export type { Domain } from './domain.js';
export { fromObject, type ObjectOptions } from './from-object.js';
export { fromStore } from './from-store.js';
