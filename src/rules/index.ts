export { javaInterpolator } from './java-interpolator.js';
export { parseProperties } from './parse-properties.js';
export { parseValidators } from './parse-validators.js';
export { fromOpenApi, type OpenApiOptions } from './from-openapi.js';
export { loadRules, type LoadedRules } from './load-rules.js';
export { multipleOf } from './multiple-of.js';
export { opaque } from './opaque-property.js';
export type { Rules, RuleWarning } from './rules-format.js';
export { toRules, type ToRulesOptions } from './to-rules.js';
