// Every field of every form has one rule: it is required, and 2 to 30 characters long.
export const MIN = 2;
export const MAX = 30;
export const REQUIRED = 'Required';
export const TOO_SHORT = 'Too short';
export const TOO_LONG = 'Too long';

/** The fields of one row of the list form. */
export const COLUMNS = ['a', 'b', 'c'];

/** The fields of a flat form. */
export const fieldNames = (size) => Array.from({ length: size }, (_, index) => `f${index}`);

/** An object with a member for each name. */
export const byName = (names, make) => Object.fromEntries(names.map((name, index) => [name, make(name, index)]));

/** The message of a minimum length, for schemas in which a rule of its own for `''` would add a second error. */
export const shortOrMissing = ({ input }) => (input ? TOO_SHORT : REQUIRED);
