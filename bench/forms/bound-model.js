import { model, notNull, size, string } from 'bound-form';
import { byName, MAX, MIN, REQUIRED, TOO_LONG, TOO_SHORT } from './workload.js';

const text = () =>
  string(notNull({ message: REQUIRED }), size({ min: MIN, message: TOO_SHORT }), size({ max: MAX, message: TOO_LONG }));

/** The workload's rule on each of these properties, as a model. */
export const modelOf = (names) => model(byName(names, text));
