import { callMessage } from '../messages/interpolate.js';
import type { Message } from '../model/constraint.js';
import type { InterpolationContext, Interpolator } from '../model/interpolator.js';
import { read } from '../model/objects.js';
import { evaluate } from './expression.js';
import { javaText } from './java-text.js';
import { formatMessage } from './message-format.js';
import { standardMessage } from './standard-messages.js';

/** An escape, a `{term}` with its `$` if it has one, or a brace that belongs to no term. */
const TERM = /\\[^]|(\$?)\{((?:\\[^]|[^\\{}])*)\}|([{}])/g;

/** Stands in a template for text that is final. U+FFFF is a noncharacter, so no template holds one. */
const SEAL = /\uffff(\d+)\uffff/g;

/** Takes a text out of the reach of later passes, and gives what stands for it meanwhile. */
type Seal = (text: string) => string;

/** Replaces each term for which `replace` has a text. Like Java, it throws on unbalanced or nested braces. */
function replaceTerms(template: string, replace: (name: string, dollar: string) => string | undefined): string {
  return template.replace(TERM, (term, dollar: string, name: string | undefined, stray: string | undefined) => {
    if (stray) throw new MalformedTemplate();
    return name === undefined ? term : (replace(name, dollar) ?? term);
  });
}

class MalformedTemplate extends Error {}

const call = (message: Message, context: InterpolationContext): string =>
  typeof message === 'string' ? message : callMessage(message, context);

function resolveKeys(template: string, context: InterpolationContext, seal: Seal, open: string[]): string {
  return replaceTerms(template, (key, dollar) => {
    // A text that quotes its own key gets the standard one, where Java overflows its stack.
    const message = (open.includes(key) ? undefined : context.lookup(key)) ?? standardMessage(key);
    if (message === undefined) return undefined;
    if (typeof message === 'function') return dollar + seal(call(message, context));
    return dollar + resolveKeys(message, context, seal, [...open, key]);
  });
}

/** Spring's arguments: the label, then the attributes in the order of their names. A text may be a key. */
function springFormat(pattern: string, context: InterpolationContext, seal: Seal): string | undefined {
  const attributes = Object.keys(context.attributes)
    .sort()
    .map((name) => context.attributes[name])
    .map((value) => (typeof value === 'string' ? call(context.lookup(value) ?? value, context) : value));
  const values = [context.label, ...attributes].map((value) =>
    typeof value === 'number' || typeof value === 'bigint' ? value : seal(javaText(value)),
  );
  try {
    return formatMessage(pattern, values, context.locale);
  } catch {
    return undefined;
  }
}

/** The passes of Bean Validation, in their order: keys, attributes, expressions, escapes. */
function beanValidationFormat(template: string, context: InterpolationContext, seal: Seal): string {
  const { attributes, validatedValue, label, locale } = context;
  const parameters = { label, ...attributes };
  let hasArguments = false;
  const filled = replaceTerms(resolveKeys(template, context, seal, []), (name, dollar) => {
    // Attributes come first, so `${min}` is a dollar sign and the attribute.
    const value = read(parameters, name);
    if (value != null) return dollar + seal(javaText(value));
    hasArguments ||= !dollar && name === '0';
    if (!dollar) return undefined;
    try {
      return seal(evaluate(name.replace(/\\([{}])/g, '$1'), { validatedValue, ...parameters }, locale));
    } catch {
      // Java too shows an expression that it cannot evaluate as it was written.
      return undefined;
    }
  });
  // Java takes the escapes out one kind after another, so `\\$` loses both backslashes.
  const text = filled
    .replace(/\\([{}])/g, '$1')
    .replaceAll('\\\\', '\\')
    .replaceAll('\\$', '$');
  return hasArguments ? (springFormat(text, context, seal) ?? text) : text;
}

/**
 * Words messages as Hibernate Validator and Spring do. It adds expressions such as `${min > 1 ? 's' : ''}`,
 * `formatter.format` and `{0}` arguments to the built-in interpolator. No value is ever read as a template.
 */
export const javaInterpolator: Interpolator = (template, context) => {
  const sealed: string[] = [];
  const seal: Seal = (text) => `\uffff${sealed.push(text) - 1}\uffff`;
  try {
    const text =
      (context.fromCode ? springFormat(template, context, seal) : undefined) ??
      beanValidationFormat(template, context, seal);
    return text.replace(SEAL, (mark, index: string) => sealed[+index] ?? mark);
  } catch (error) {
    if (error instanceof MalformedTemplate) return template;
    throw error;
  }
};
