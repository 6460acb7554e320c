import { INVALID } from '../../messages/form-texts.js';
import type { Model } from '../../model/model.js';
import { read } from '../../model/objects.js';
import { Findings } from '../../validation/findings.js';
import type { Output } from '../../validation/output.js';
import type { Settings } from '../../validation/settings.js';
import type { Parsed, Part } from '../part.js';
import { inputOf } from './input.js';
import { reportOf } from './reports.js';

const REFUSED = { ...INVALID, name: 'Schema', attributes: {} };

/** Parses the whole value, once. The schema has the last word: it may refuse what no single field could see. */
export function outputOf(root: Part, model: Model, value: unknown, settings: Settings): Output | Promise<Output> {
  const input = inputOf(root, value);
  const conclude = ({ issues, value: output }: Parsed): Output => {
    const findings = new Findings(model, settings);
    for (const issue of issues) {
      findings.add({ ...REFUSED }, reportOf(issue, input), issue.path.reduce(read, input), undefined, '', model);
    }
    return { value: issues.length ? value : output, violations: findings.violations };
  };
  const parsed = root.finish(input);
  return parsed instanceof Promise ? parsed.then(conclude) : conclude(parsed);
}
