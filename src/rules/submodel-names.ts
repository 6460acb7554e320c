import { read } from '../model/objects.js';
import type { ModelRule, Rules } from './rules-format.js';

/** The models that a model extends, nearest first. It ends on a cycle too. */
export function ancestorsOf(rules: Rules, name: string): string[] {
  const found = new Set([name]);
  for (const member of found) {
    const base = (read(rules.models, member) as ModelRule | undefined)?.extends;
    if (base !== undefined) found.add(base);
  }
  return [...found].slice(1);
}

/** The names of a model's submodels by discriminator value, whether it lists them or not. */
export function submodelNames(rules: Rules, name: string): Record<string, string> {
  const { submodels } = rules.models[name]!;
  if (submodels) return submodels;
  const line = [name, ...ancestorsOf(rules, name)].map((member) => read(rules.models, member) as ModelRule | undefined);
  if (!line.some((model) => model?.discriminator)) return {};
  // A model in the middle of a hierarchy keeps those of its base's submodels that descend from it.
  const listed = line.find((model) => model?.submodels)?.submodels;
  const choices = listed ? Object.entries(listed) : Object.keys(rules.models).map((other) => [other, other] as const);
  return Object.fromEntries(choices.filter(([, other]) => ancestorsOf(rules, other).includes(name)));
}
