import type { Form } from './state.js';

/** Says something once for a form. All rows of a list count as one. */
export function logOnce(form: Form, message: string, ...details: unknown[]): void {
  const topic = message.replace(/\[\d+]/g, '[]');
  if (form.logged.has(topic)) return;
  form.logged.add(topic);
  console.error(`bound-form: ${message}`, ...details);
}

/** Logs what an application's code threw. `source` completes "… threw". */
export const logThrown = (form: Form, source: string, error: unknown): void => logOnce(form, `${source} threw.`, error);

/** Runs an application's code. What that throws is logged, and the result is then `undefined`. */
export function attempt<T>(form: Form, source: string, call: () => T): T | undefined {
  try {
    const result = call();
    if (result instanceof Promise) result.catch((error: unknown) => logThrown(form, source, error));
    return result;
  } catch (error) {
    logThrown(form, source, error);
    return undefined;
  }
}
