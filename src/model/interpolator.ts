import type { Attributes, Message } from './constraint.js';
import type { Kind } from './kind.js';

/** What an interpolator knows of one violation. */
export interface InterpolationContext {
  readonly constraint: string;
  /** With their defaults filled in. */
  readonly attributes: Attributes;
  readonly validatedValue: unknown;
  /** The property's label, else the bundle's text for `object.path` or `path`, else the path. */
  readonly label: string;
  readonly path: string;
  readonly locale: string;
  readonly propertyKind?: Kind | undefined;
  /** Whether the template was found under one of Spring's codes, so that Spring would read it as a `MessageFormat`. */
  readonly fromCode: boolean;
  /** Looks a key up in the bundles. The constraint's own key falls back to its English message. */
  readonly lookup: (key: string) => Message | undefined;
}

/** Makes the final text from a template. */
export type Interpolator = (template: string, context: InterpolationContext) => string;
