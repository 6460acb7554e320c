export { javaInterpolator } from './java-interpolator.js';
export { parseProperties } from './parse-properties.js';
