export * from './constraints/index.js';
export * from './conversion/index.js';
export * from './messages/index.js';
export * from './model/index.js';
export * from './registry/index.js';
export * from './server/index.js';
export * from './validation/index.js';
