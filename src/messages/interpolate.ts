import type { Message } from '../model/constraint.js';
import type { InterpolationContext } from '../model/interpolator.js';
import { isPlain, read } from '../model/objects.js';

/** Data from outside may have a `toString` that is no function, so plain objects are not asked. */
const show = (value: unknown): string =>
  [value]
    .flat()
    .map((item) => (isPlain(item) || Array.isArray(item) ? '…' : String(item)))
    .join(', ');

/** The result of a message function, which is final. */
export function callMessage(message: Exclude<Message, string>, context: InterpolationContext): string {
  const { attributes, validatedValue, label, path, locale, propertyKind } = context;
  return message({ ...attributes, validatedValue, label, path, locale, propertyKind });
}

/**
 * The built-in interpolator: `{attribute}`, `{label}`, `{key}`, `${validatedValue}` and backslash escapes.
 * Only what a bundle holds is read again as a template, so a user's text stays text.
 */
export function interpolate(template: string, context: InterpolationContext, open: readonly string[] = []): string {
  return template.replace(/\\([\\{}$])|\$\{validatedValue\}|\{([^{}]+)\}/g, (all, escaped?: string, name?: string) => {
    if (!name) return escaped ?? show(context.validatedValue ?? '');
    const attribute = read(context.attributes, name) ?? (name === 'label' ? context.label : undefined);
    if (attribute !== undefined) return show(attribute);
    const found = open.includes(name) ? undefined : context.lookup(name);
    if (found === undefined) return all;
    return typeof found === 'string' ? interpolate(found, context, [...open, name]) : callMessage(found, context);
  });
}
