/** The most that the login bundle may weigh, in gzipped bytes. */
export const BUDGET = 12_000;

/** What a login form has no use for, by the path of its modules inside the package. */
const UNWANTED = {
  'Java regexp': /^constraints\/(java-regexp\/|java-pattern\.)/,
  expression: /^rules\/(expression|java-interpolator|java-formatter|message-format)/,
  date: /^(conversion|constraints|model)\/(.*-)?(date|time|temporal|calendar|moment|iso|now|local-converters)[-.]/,
  rules: /^rules\//,
};

/** Says, a line each, how a weighed bundle breaks the budget. */
export function budgetFaults({ gzipped, modules }) {
  const faults = gzipped > BUDGET ? [`${gzipped} gzipped bytes are ${gzipped - BUDGET} more than ${BUDGET}`] : [];
  for (const { id } of modules) {
    const path = id.replace(/^(dist|src)\//, '');
    const kind = Object.keys(UNWANTED).find((name) => UNWANTED[name].test(path));
    if (kind) faults.push(`${id} is ${kind} code`);
  }
  return faults;
}
