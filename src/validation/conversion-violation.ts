import type { ConversionContext, Converter, ParseFailure } from '../conversion/converter.js';
import type { Site } from '../messages/wording.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';
import { unreadable } from './type-mismatch.js';
import { violationOf, type Violation } from './violation.js';

/** The `typeMismatch` violation for a text that does not parse, outside a form. */
export function conversionViolation(
  text: string,
  failure: ParseFailure,
  converter: Converter<unknown>,
  context: ConversionContext,
  site: Site,
  settings: Settings,
): Violation {
  return violationOf(unreadable(failure, converter, context), {}, text, site, new Run(settings));
}
