/**
 * One value for all copies of the package in a process, such as its ES modules and its CommonJS.
 * Other releases read it too, so the shape of a value that is kept here never changes.
 */
export function processWide<T>(name: string, create: () => T): T {
  const values = globalThis as unknown as Record<symbol, T | undefined>;
  return (values[Symbol.for(`bound-form.${name}`)] ??= create());
}
