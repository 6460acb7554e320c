import { expect } from 'vitest';
import { decimal, integer, list, map, min, model, nested, notNull, parseFormData, string } from 'bound-form';

export const post = (Model, query, settings?) => parseFormData(Model, new URLSearchParams(query), settings);
export const valueOf = async (Model, query, settings?) => {
  const { value, violations } = await post(Model, query, settings);
  expect(violations).toEqual([]);
  return value;
};
export const errorsOf = async (Model, query, settings?) =>
  (await post(Model, query, settings)).violations.map(({ path, message }) => `${path}: ${message}`);

export const Line = model({ sku: string(notNull()), qty: integer(min(1)) });
export const Order = model({ lines: list(nested(Line)), prices: map(string(), decimal()) });
