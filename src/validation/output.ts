import type { Bundle } from '../messages/bundle.js';
import type { Model } from '../model/model.js';
import type { Settings } from './settings.js';
import type { Violation } from './violation.js';

/** What a model makes of a value that has passed its constraints. With violations, `value` is what it was given. */
export interface Output {
  readonly value: unknown;
  readonly violations: Violation[];
}

declare module '../model/definition.js' {
  interface Model {
    /** Makes what `onSubmit` and `parseFormData` give, where that is not the value itself. */
    readonly outputOf?: ((value: unknown, settings: Settings) => Output | Promise<Output>) | undefined;
    /** Texts for the keys that the bundles in the settings lack. */
    readonly messages?: Bundle | undefined;
  }
}

/** A model of `T` whose output is `O`. Only one from `fromSchema` has another output than `T`. */
export type ModelWithOutput<T, O> = Model<T> & { readonly '~output'?: O };
