import { validate } from 'bound-form';
import { fromOpenApi } from 'bound-form/rules';

export const api = (schemas, options) => fromOpenApi({ openapi: '3.1.0', components: { schemas } }, options);

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

/** An object with these properties, all required. */
export const having = (properties, more) => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
  ...more,
});

export const [text, whole] = [{ type: 'string' }, { type: 'integer' }];

export const paths = (model, value) => validate(model, value).map((violation) => violation.path);

/** Those of the values that a property with this schema accepts. */
export function accepted(schema, values, others = {}) {
  const { M } = api({ M: { properties: { p: schema } }, ...others }).models;
  return values.filter((p) => validate(M, { p }).length === 0);
}
