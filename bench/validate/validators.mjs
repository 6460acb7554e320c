// Each contender gives `messagesOf(order)`, which returns the text of every error.
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { type } from 'arktype';
import * as bound from 'bound-form';
import * as decorators from 'class-validator';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import { describeOrder } from './order.mjs';

const texts = (errors) => errors.map(({ message }) => message);

function boundForm() {
  const { notNull } = bound;
  const Order = describeOrder({
    text: (min, max) => bound.string(notNull(), bound.size({ min, max })),
    matching: (regexp) => bound.string(notNull(), bound.pattern(regexp)),
    email: () => bound.string(notNull(), bound.email()),
    integer: (min, max) => bound.integer(notNull(), bound.min(min), bound.max(max)),
    number: (min, max) => bound.number(notNull(), bound.min(min), bound.max(max)),
    object: (properties) => bound.nested(bound.model(properties), notNull()),
    list: (element) => bound.list(element, notNull()),
    root: bound.model,
  });
  return { messagesOf: (order) => texts(bound.validate(Order, order)) };
}

function valibot() {
  const schema = describeOrder({
    text: (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
    matching: (regexp) => v.pipe(v.string(), v.regex(regexp)),
    email: () => v.pipe(v.string(), v.email()),
    integer: (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
    number: (min, max) => v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
    object: v.object,
    list: v.array,
  });
  return { messagesOf: (order) => texts(v.safeParse(schema, order).issues ?? []) };
}

function zod(finish = (schema) => schema) {
  const schema = finish(
    describeOrder({
      text: (min, max) => z.string().min(min).max(max),
      matching: (regexp) => z.string().regex(regexp),
      email: z.email,
      integer: (min, max) => z.int().min(min).max(max),
      number: (min, max) => z.number().min(min).max(max),
      object: z.object,
      list: z.array,
    }),
  );
  return { messagesOf: (order) => texts(schema.safeParse(order).error?.issues ?? []) };
}

function ajv() {
  const isValid = addFormats(new Ajv({ allErrors: true })).compile(
    describeOrder({
      text: (minLength, maxLength) => ({ type: 'string', minLength, maxLength }),
      matching: ({ source }) => ({ type: 'string', pattern: source }),
      email: () => ({ type: 'string', format: 'email' }),
      integer: (minimum, maximum) => ({ type: 'integer', minimum, maximum }),
      number: (minimum, maximum) => ({ type: 'number', minimum, maximum }),
      object: (properties) => ({ type: 'object', required: Object.keys(properties), properties }),
      list: (items) => ({ type: 'array', items }),
    }),
  );
  return { messagesOf: (order) => (isValid(order) ? [] : texts(isValid.errors)) };
}

function arktype() {
  const parse = describeOrder({
    text: (min, max) => `${min} <= string <= ${max}`,
    matching: (regexp) => regexp,
    email: () => 'string.email',
    integer: (min, max) => `${min} <= number.integer <= ${max}`,
    number: (min, max) => `${min} <= number <= ${max}`,
    object: (properties) => type(properties),
    list: (element) => element.array(),
  });
  return {
    messagesOf(order) {
      const result = parse(order);
      return result instanceof type.errors ? texts([...result.issues]) : [];
    },
  };
}

/** It checks class instances. Making them from plain data is left out of its time. */
function classValidator() {
  const { IsEmail, IsInt, IsNumber, IsString, Length, Matches, Max, Min, ValidateNested } = decorators;
  const leaf = (...rules) => ({ rules, prepare: (value) => value });
  function object(properties) {
    class Bean {}
    for (const [name, { rules }] of Object.entries(properties)) for (const rule of rules) rule(Bean.prototype, name);
    const members = (data) => Object.entries(data).map(([name, value]) => [name, properties[name].prepare(value)]);
    return {
      rules: [ValidateNested()],
      prepare: (data) => Object.assign(new Bean(), Object.fromEntries(members(data))),
    };
  }
  const { prepare } = describeOrder({
    text: (min, max) => leaf(IsString(), Length(min, max)),
    matching: (regexp) => leaf(Matches(regexp)),
    email: () => leaf(IsEmail()),
    integer: (min, max) => leaf(IsInt(), Min(min), Max(max)),
    number: (min, max) => leaf(IsNumber(), Min(min), Max(max)),
    object,
    list: (element) => ({ rules: [ValidateNested({ each: true })], prepare: (items) => items.map(element.prepare) }),
  });
  const flatten = ({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...children.flatMap(flatten),
  ];
  return { prepare, messagesOf: (order) => decorators.validateSync(order).flatMap(flatten) };
}

function yupValidator() {
  const schema = describeOrder({
    text: (min, max) => yup.string().required().min(min).max(max),
    matching: (regexp) => yup.string().required().matches(regexp),
    email: () => yup.string().required().email(),
    integer: (min, max) => yup.number().required().integer().min(min).max(max),
    number: (min, max) => yup.number().required().min(min).max(max),
    object: yup.object,
    list: yup.array,
  });
  return {
    messagesOf(order) {
      try {
        schema.validateSync(order, { abortEarly: false });
        return [];
      } catch (error) {
        if (error instanceof yup.ValidationError) return error.errors;
        throw error;
      }
    },
  };
}

/** For each contender, the function that sets it up. */
export const VALIDATORS = {
  'bound-form': boundForm,
  valibot,
  zod,
  'zod-compiled': () => zod(z.compile),
  ajv,
  arktype,
  'class-validator': classValidator,
  yup: yupValidator,
};
