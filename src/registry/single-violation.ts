import type { AnyDescriptor, CheckContext, Checker, Part } from '../model/constraint.js';

/** Joins the parts of a composed constraint into one checker. The last part is the constraint's own, if it has one. */
export function mergeParts(all: readonly Part[]): [AnyDescriptor, Checker<never>] {
  // A server is not asked about a value that a quicker part refuses.
  const parts = all.filter((part) => part.test).sort((a, b) => +!!a.descriptor?.async - +!!b.descriptor?.async);
  const test = (value: never, context: CheckContext): boolean | PromiseLike<boolean> => {
    let reported = false;
    const report = (): void => void (reported = true);
    // A copy would work out the time, the zone and the signal for every value.
    const quiet = new Proxy(context, {
      get: (_, key: keyof CheckContext) => (key === 'report' ? report : context[key]),
    });
    const from = (index: number): boolean | PromiseLike<boolean> => {
      const part = parts[index];
      if (!part) return true;
      const next = (valid: boolean): boolean | PromiseLike<boolean> => !!valid && !reported && from(index + 1);
      const verdict = (value == null && !part.descriptor?.checksNull) || part.test!(value, quiet);
      return typeof verdict === 'object' && verdict?.then ? verdict.then(next) : next(verdict as boolean);
    };
    return from(0);
  };
  const some = (flag: 'async' | 'required' | 'partial'): boolean => parts.some((part) => part.descriptor?.[flag]);
  const descriptor = {
    constraint: '',
    checker: () => test,
    ...all.at(-1)!.descriptor,
    checksNull: true,
    async: some('async'),
    required: some('required'),
    partial: some('partial') || all.slice(0, -1).some((part) => !part.test || part.constraint.serverOnly),
  };
  return [descriptor, test];
}
