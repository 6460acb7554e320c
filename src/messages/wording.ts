import type { Attributes, Message } from '../model/constraint.js';
import type { InterpolationContext, Interpolator } from '../model/interpolator.js';
import type { Model } from '../model/model.js';
import type { Property } from '../model/property.js';
import { findMessage, type Bundle, type Messages } from './bundle.js';
import { INVALID, UNREADABLE, type Text } from './form-texts.js';
import { callMessage, interpolate } from './interpolate.js';
import { messageCodes } from './message-codes.js';

/** The settings that decide how a message reads. */
export interface Language {
  readonly locale: string;
  readonly messages?: Messages | Bundle | undefined;
  readonly interpolator?: Interpolator | undefined;
}

/** What is to be said: a constraint's name and attributes, its standard text, and the message that replaces that. */
export interface Wording extends Text {
  readonly name: string;
  readonly attributes: Attributes;
  readonly message?: Message | undefined;
}

/** What a message is about. */
export interface Site {
  readonly path: string;
  readonly property?: Property | undefined;
  /** The model that declares the property. */
  readonly model?: Model | undefined;
  /** The model that was validated. */
  readonly root: Model;
}

/** Whether a text is just `{key}`. */
export const isKey = (text: string): boolean => /^\{[^{}]+\}$/.test(text);

/** Spring names an object after its class, with a small first letter. */
const objectName = ({ root }: Site): string => root.name?.replace(/^.(?![A-Z])/, (first) => first.toLowerCase()) ?? '';

/** The label that a property declares, or that a bundle has for its path. */
export function labelOf(site: Site, { messages, locale }: Language): string | undefined {
  const own = site.property?.label;
  const find = (key: string): Message | undefined => findMessage(messages, locale, key);
  const found = own
    ? isKey(own) && find(own.slice(1, -1))
    : (find(`${objectName(site)}.${site.path}`) ?? find(site.path));
  return typeof found === 'string' ? found : own;
}

/** The final text of a message. Spring's codes come first, then the constraint's own message, then its key. */
export function word(wording: Wording, validatedValue: unknown, site: Site, language: Language): string {
  const { messages, locale } = language;
  const { name, key, attributes } = wording;
  const lookup = (wanted: string): Message | undefined =>
    findMessage(messages, locale, wanted) ??
    findMessage(site.model?.messages, locale, wanted) ??
    [wording, INVALID, UNREADABLE].find((text) => text.key === wanted)?.english;
  const codes = messages && name ? messageCodes(name, objectName(site), site.path, site.property?.javaType) : [];
  const coded = codes.map(lookup).find((found) => found !== undefined);
  const context: InterpolationContext = {
    constraint: name,
    attributes,
    validatedValue,
    label: labelOf(site, language) ?? site.path,
    path: site.path,
    locale,
    propertyKind: site.property?.kind,
    fromCode: coded !== undefined,
    lookup,
  };
  const message = coded ?? wording.message ?? `{${key}}`;
  if (typeof message !== 'string') return callMessage(message, context);
  return (language.interpolator ?? site.model?.interpolator ?? interpolate)(message, context);
}
