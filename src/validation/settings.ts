import type { Bundle, Messages } from '../messages/bundle.js';
import type { Services } from '../model/constraint.js';
import type { Group } from '../model/group.js';
import type { Interpolator } from '../model/interpolator.js';
import type { Registry } from '../registry/registry.js';

/** What validation and forms take beside a model. */
export interface Settings {
  /** Default: `[Default]`. */
  readonly groups?: readonly Group[] | undefined;
  /** Consulted before `defaultRegistry`. */
  readonly registry?: Registry | undefined;
  /** A language tag. Default: the browser's language, and `en` elsewhere. */
  readonly locale?: string | undefined;
  /** An IANA name. Default: the machine's. */
  readonly timeZone?: string | undefined;
  readonly clock?: (() => Date) | undefined;
  /** Bundles by language tag, or one bundle for every locale. */
  readonly messages?: Messages | Bundle | undefined;
  readonly interpolator?: Interpolator | undefined;
  /** Handed to checkers. */
  readonly services?: Services | undefined;
}
