export type { Domain } from './domain.js';
export { fromObject } from './from-object.js';
export { fromStore } from './from-store.js';
