export { union, type UnionOptions } from './union.js';
