/**
 * The forms that are weighed, in gzipped bytes with any bundler. Neither meets its `goal`, which the check says at each
 * run. `budget` stands just above today's weight and fails the check, so that no form grows unnoticed.
 */
export const FORMS = {
  login: { entry: 'size/logins/bound-form.jsx', goal: 20_000, budget: 26_000 },
  order: { entry: 'size/order.jsx', goal: 25_000, budget: 30_000 },
};

/** What these forms have no use for, by the path of its modules inside the package. */
const UNWANTED = {
  'Java regexp': /^constraints\/(java-regexp\/|java-pattern\.)/,
  expression: /^rules\/(expression|java-interpolator|java-formatter|message-format)/,
  date: /^(conversion|constraints|model)\/(.*-)?(date|time|temporal|calendar|moment|iso|now|local-converters)[-.]/,
  rules: /^rules\//,
};

/** Says, a line each, how a weighed bundle breaks the budget. */
export function budgetFaults({ gzipped, modules }, budget) {
  const faults = gzipped > budget ? [`${gzipped} gzipped bytes are ${gzipped - budget} more than ${budget}`] : [];
  for (const { id } of modules) {
    const path = id.replace(/^(dist|src)\//, '');
    const kind = Object.keys(UNWANTED).find((name) => UNWANTED[name].test(path));
    if (kind) faults.push(`${id} is ${kind} code`);
  }
  return faults;
}
