export { assertFalse, assertTrue } from './boolean.js';
export { digits } from './digits.js';
export { email } from './email.js';
export { decimalMax, decimalMin, max, min, range } from './min-max.js';
export { pattern } from './pattern.js';
export { isNull, notBlank, notEmpty, notNull } from './presence.js';
export { negative, negativeOrZero, positive, positiveOrZero } from './sign.js';
export { size } from './size.js';
export { future, futureOrPresent, past, pastOrPresent } from './temporal.js';
