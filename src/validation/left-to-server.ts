import type { Constraint } from '../model/constraint.js';

const warned = /* @__PURE__ */ new Set<string>();

/** Says once, in development, that a constraint is not checked here. */
export function warnLeftToServer({ name, serverOnly }: Constraint): void {
  const reason =
    serverOnly ?? `It has no checker. Add one with defaultRegistry.register({ constraint: '${name}', checker }).`;
  const text = `bound-form: ${name} is left to the server. ${reason}`;
  if (!warned.has(text)) console.warn(text);
  warned.add(text);
}
