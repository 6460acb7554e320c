/** The forms that are held to a budget: the most that each may weigh with any bundler, in gzipped bytes. */
export const FORMS = {
  login: { entry: 'size/logins/bound-form.jsx', budget: 20_000 },
  order: { entry: 'size/order.jsx', budget: 25_000 },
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
