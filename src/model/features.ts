/*
 * Which optional parts of the library an application uses. A factory such as `list` turns its flag on, and the code
 * that only such a property needs stands behind that flag. In a bundle without the factory nothing assigns the flag,
 * so a minifier takes it for a constant and drops that code. Write `if (flag && …)` or `flag ? … : …`: minifiers do
 * not follow a flag through a call, nor through `const x = flag && …`. A flag never changes what happens, only what is shipped.
 */

export let usesNesting = false;
export let usesCollections = false;
/** Either of the two above. */
export let usesDepth = false;
/** Booleans or collections: what a checkbox can leave blank. */
export let usesBlanks = false;
/** A model with a second argument, which may have a name, rules of its own or submodels. */
export let usesModelOptions = false;
export let usesGroups = false;
export let usesFiles = false;
/** Checkers other than the synchronous built-in ones. They may be async, report, or be left to the server. */
export let usesOwnChecks = false;
export let usesFromObject = false;

export const needNesting = (): boolean => (usesDepth = usesNesting = true);
export const needCollections = (): boolean => (usesBlanks = usesDepth = usesCollections = true);
export const needBlanks = (): boolean => (usesBlanks = true);
export const needModelOptions = (): boolean => (usesModelOptions = true);
export const needGroups = (): boolean => (usesGroups = true);
export const needFiles = (): boolean => (usesFiles = true);
export const needOwnChecks = (): boolean => (usesOwnChecks = true);
export const needFromObject = (): boolean => (usesFromObject = true);
