export { boolean, enumOf } from './choice-properties.js';
export { list, map, set } from './collection-properties.js';
export type {
  Attributes,
  CheckContext,
  Checker,
  Constraint,
  ConstraintOptions,
  Descriptor,
  Message,
  MessageValues,
  Report,
  Services,
} from './constraint.js';
export { property } from './custom-property.js';
export { file } from './file-property.js';
export { Default, group, groupSequence, type Group } from './group.js';
export type { InterpolationContext, Interpolator } from './interpolator.js';
export type { AppliesTo, Kind } from './kind.js';
export { modelFor } from './model-for.js';
export { model, type Infer, type Model, type ModelOptions } from './model.js';
export { nested } from './nested-property.js';
export { bigint, decimal, int16, int32, integer, long, number } from './number-properties.js';
export {
  convertGroup,
  convertWith,
  createWith,
  emptyAs,
  initially,
  label,
  nullWhenEmpty,
  withoutCascade,
} from './property-options.js';
export type { Property, PropertyOption } from './property.js';
export { filledByServer, missingAs, nullAs } from './stand-ins.js';
export { string } from './string-property.js';
export { date, dateTime, instant, jsDate, time, year, yearMonth } from './temporal-properties.js';
