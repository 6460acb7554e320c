/*
 * Which optional parts of the library an application uses. A factory such as `list` turns its flag on, and the code
 * that only such a property needs stands behind that flag. In a bundle without the factory nothing assigns the flag,
 * so a minifier takes it for a constant and drops that code. The flag must stand in the condition itself: minifiers
 * do not follow it through a call. A flag never changes what happens, only what is shipped.
 */

export let usesNesting = true;
export let usesCollections = true;
/** Either of the two above. */
export let usesDepth = true;
export let usesGroups = true;
export let usesFiles = true;
/** Checkers other than the synchronous built-in ones. They may be async, report, or be left to the server. */
export let usesOwnChecks = true;
export let usesFromObject = true;

export const needNesting = (): boolean => (usesDepth = usesNesting = true);
export const needCollections = (): boolean => (usesDepth = usesCollections = true);
export const needGroups = (): boolean => (usesGroups = true);
export const needFiles = (): boolean => (usesFiles = true);
export const needOwnChecks = (): boolean => (usesOwnChecks = true);
export const needFromObject = (): boolean => (usesFromObject = true);
