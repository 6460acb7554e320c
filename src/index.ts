export * from './constraints/index.js';
export * from './conversion/index.js';
export * from './model/index.js';
export * from './registry/index.js';
