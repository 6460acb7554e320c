export * from './constraint-decorators.js';
export { decoratorOf, Options, With, type Decorator } from './decorator.js';
export { modelOf } from './model-of.js';
export { Type, Valid } from './type-decorators.js';
