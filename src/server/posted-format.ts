// What a form with `postFormats` adds to a name: `;locale=de-DE` or `;input=date`, and perhaps `;zone=Europe/Berlin`.
import { cached } from '../conversion/cached.js';
import type { ConversionContext } from '../conversion/converter.js';
import { offsetName } from '../conversion/time-zone.js';

/** A map's key ends in `]`, so nothing in one is taken for a format. */
const FORMAT = /;((?:locale|input)=[^;\]]*(?:;zone=[^;\]]*)?|zone=[^;\]]*)$/;

const INPUT_TYPES = ['number', 'range', 'date', 'month', 'time', 'datetime-local', 'choice'];

/** Far above any real language tag or zone. */
const MAX_LENGTH = 100;

/** A form has a handful. Each new one costs time and memory in `Intl`, so a post may not bring thousands. */
const MAX_FORMATS = 50;

/** Cuts a name into its path and its format. */
export function splitName(name: string): [path: string, format: string | undefined] {
  const match = FORMAT.exec(name);
  return match ? [name.slice(0, match.index), match[1]] : [name, undefined];
}

/** `Intl` would read a locale that it lacks as the machine's own. */
const isKnownSetting = /* @__PURE__ */ cached((setting): boolean => {
  const [key, value] = cut(setting);
  try {
    if (key === 'input') return INPUT_TYPES.includes(value);
    return key === 'zone' ? !!offsetName(0, value) : Intl.NumberFormat.supportedLocalesOf(value).length > 0;
  } catch {
    return false;
  }
});

function cut(setting: string): [key: string, value: string] {
  const at = setting.indexOf('=');
  return [setting.slice(0, at), setting.slice(at + 1)];
}

/** The part of a format that this server cannot follow, or all of one too many. `met` gathers those of one post. */
export function unknownPartOf(format: string, met: Set<string>): string | undefined {
  if (met.size < MAX_FORMATS) met.add(format);
  const isUnknown = (setting: string): boolean => setting.length > MAX_LENGTH || !isKnownSetting(setting);
  const unknown = met.has(format) ? format.split(';').find(isUnknown) : format;
  // It goes into a message, so it keeps nothing that a template reads.
  return unknown?.slice(0, MAX_LENGTH).replace(/[^\w=;/+:@.-]/g, '?');
}

/** How to read a text that was posted in a format. What that leaves open comes from `usual`. */
export function contextIn(format: string, usual: ConversionContext): ConversionContext {
  const { locale, input, zone } = Object.fromEntries(format.split(';').map(cut));
  return {
    locale: locale ?? usual.locale,
    timeZone: zone ?? usual.timeZone,
    inputType: locale ? undefined : (input ?? usual.inputType),
  };
}
