import type { FieldController, FieldState } from '../binding/controller/index.js';

/** What `Intl` really uses. A browser that lacks a locale falls back on its own, where a server may well have it. */
const localeInUse = (locale: string): string =>
  Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? new Intl.NumberFormat().resolvedOptions().locale;

/**
 * The name of an input. With `postFormats` it also says how the text is to be read, as in `price;locale=de-DE`.
 * In the name, that cannot get out of step with the text, and is posted with or without JavaScript.
 */
export function postedName(
  { form, property }: FieldController,
  { path, typed, context }: FieldState,
  inputType: string | undefined,
  name = path,
): string {
  const { kind } = property.element ?? property;
  if (!form.options.postFormats || /string|boolean|enum|file/.test(kind)) return name;
  // Typed text keeps the locale and zone in which it was begun.
  const used = typed && typed.inputType === inputType ? typed.context : context;
  const zone = /instant|jsDate|custom/.test(kind) ? `;zone=${used.timeZone}` : '';
  return `${name};${inputType ? `input=${inputType}` : `locale=${localeInUse(used.locale)}`}${zone}`;
}
