import { TOO_DEEP } from '../messages/form-texts.js';
import { MAX_DEPTH, requirePath, rootProperty } from '../model/path.js';
import type { ModelWithOutput } from '../validation/output.js';
import { Run } from '../validation/run.js';
import type { Settings } from '../validation/settings.js';
import { answerAll } from '../validation/validate-async.js';
import type { Violation } from '../validation/violation.js';
import { walkObject } from '../validation/walk-start.js';
import { bindObject } from './bind-posted.js';
import { keysOfName, postedValue, type Posted } from './posted-fields.js';
import { splitName } from './posted-format.js';
import { idOfKeys, refuseAs, type Intake, type Slot } from './posted-slot.js';

/** What `parseFormData` takes. Here `locale` defaults to `en` and `timeZone` to `UTC`, on any machine. */
export interface FormDataSettings<T = unknown> extends Settings {
  /**
   * The paths that native number and date inputs, or choices, post in a fixed format. `lines[].qty` is every row's.
   * A form with `postFormats` needs no list.
   */
  readonly native?: readonly string[] | undefined;
  /** Makes the object to fill, as `createWith` does for a nested one. */
  readonly create?: (() => T) | undefined;
}

/**
 * Converts and validates a posted form. Names are paths, and only the model's properties are bound.
 * `value` has the model's type, or is its schema's output, only when there are no violations.
 */
export async function parseFormData<T, O = T>(
  model: ModelWithOutput<T, O>,
  formData: FormData | URLSearchParams,
  settings: FormDataSettings<NoInfer<T>> = {},
): Promise<{ value: O; violations: Violation[] }> {
  const property = { ...rootProperty(model), create: settings.create };
  if (typeof formData?.getAll !== 'function') {
    throw new TypeError('parseFormData() needs a FormData or URLSearchParams. For JSON, use validateAsync().');
  }
  const fixed = { ...settings, locale: settings.locale ?? 'en', timeZone: settings.timeZone ?? 'UTC' };
  const native = (settings.native ?? []).map((path) => requirePath(model, path) && keysOfName(path)!);
  const fields: Posted[] = [];
  let tooDeep: string | undefined;
  formData.forEach((value, name) => {
    const [path, format] = splitName(name);
    const keys = keysOfName(path);
    if (keys) fields.push({ keys, value: postedValue(value), format });
    else if (name.split(/[.[]/, MAX_DEPTH + 1).length > MAX_DEPTH) tooDeep = name;
  });

  const intake: Intake = {
    run: new Run(fixed),
    violations: [],
    refused: new Set(),
    formats: new Set(),
    filled: 0,
    skipped: 0,
    required: new Map(),
  };
  const top: Slot = { intake, property, model, root: model, path: '', key: '', depth: 0, fields, native };
  const value = bindObject(top) as O;
  if (tooDeep) {
    refuseAs(top, 'tooDeep', TOO_DEEP, tooDeep, { max: MAX_DEPTH });
    return { value, violations: intake.violations };
  }
  const found = await answerAll(model, fixed, (run) => {
    run.keys = [];
    walkObject(run, value);
  });
  const others = found.violations.filter((_, at) => !intake.refused.has(idOfKeys(found.keys![at]!)));
  const violations = intake.violations.concat(others);
  if (violations.length || !model.outputOf) return { value, violations };
  return (await model.outputOf(value, fixed)) as { value: O; violations: Violation[] };
}
