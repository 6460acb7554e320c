import type { Site } from '../messages/wording.js';
import type { Report } from '../model/constraint.js';
import { usesGroups, usesOwnChecks } from '../model/features.js';
import type { Model } from '../model/model.js';
import { violationOf, type Cause, type Violation } from '../validation/violation.js';
import { NONE, pathOf, type Node } from './node.js';

/** A broken rule, not yet in words: its path and its language may still change. */
export interface Finding {
  readonly cause: Cause;
  readonly report: Report;
  readonly value: unknown;
  /** Where it shows. */
  readonly target: Node;
  /** The model whose interpolator words it. */
  readonly model?: Model | undefined;
  /** Whether it keeps the value out of the domain. */
  readonly holds?: boolean;
  /** Whether it comes from the groups of a `validate` call, not from the form's. */
  readonly step?: boolean;
}

/** Puts a finding on the other node that it reports on, or takes it off again. */
function toggle(node: Node, finding: Finding): void {
  const { target } = finding;
  if (target === node) return;
  const others = target.incoming.filter((each) => each !== finding);
  target.incoming = others.length < target.incoming.length ? others : [...others, finding];
  node.form.changed.add(target);
}

/** Replaces what a node's rules found, also on the nodes that they report on. */
export function setFindings(node: Node, found: Finding[]): void {
  if (usesOwnChecks) for (const findings of [node.found, found]) for (const finding of findings) toggle(node, finding);
  node.found = found.length ? found : NONE;
}

/** The findings that show on a node, its own first. A server's are apart. */
export const errorsOf = (node: Node): Finding[] =>
  usesOwnChecks && (node.found !== NONE || node.incoming !== NONE)
    ? [...node.found.filter(({ target }) => target === node), ...node.incoming]
    : node.found;

/** What a message about a node needs to know. An input's `label` option comes before the model's. */
export function siteOf(node: Node, model?: Model): Site {
  const { label } = node;
  const property = label ? { ...node.property, label } : node.property;
  return { path: pathOf(node, true), property, model, root: node.form.model };
}

/** What both the form's groups and a step's found is said once. */
const isNews = ({ step, cause }: Finding, _: number, all: readonly Finding[]): boolean =>
  !step || !all.some((other) => !other.step && other.cause.key === cause.key);

/** Puts findings in words. */
export const violationsOf = (findings: readonly Finding[]): Violation[] =>
  (usesGroups ? findings.filter(isNews) : findings).map(({ cause, report, value, target, model }) =>
    violationOf(cause, report, value, siteOf(target, model), target.form.context),
  );
