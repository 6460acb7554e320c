import { model, validate } from 'bound-form';

/** The messages that one value gets. */
export const messagesOf = (property, value, settings?) =>
  validate(model({ p: property }), { p: value }, settings).map((violation) => violation.message);

/** Those of the values that pass. */
export const passing = (property, values, settings?) =>
  values.filter((value) => messagesOf(property, value, settings).length === 0);
