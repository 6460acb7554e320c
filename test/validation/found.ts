/** Violations as `path constraint`, in the order in which they were found. */
export const found = (violations) => violations.map(({ path, constraint }) => `${path} ${constraint}`.trim());

/** Violations as `path: message`. */
export const said = (violations) => violations.map(({ path, message }) => `${path}: ${message}`);
