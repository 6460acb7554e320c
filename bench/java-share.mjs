// Counts the constraint annotations on beans that the browser checks with nothing registered, and groups the others by
// cause. Build first. Usage: node bench/java-share.mjs <folder of a code base>...
import { findInputs } from '../dist/cli/find-inputs.js';
import { readJavaFiles } from '../dist/cli/read-java-files.js';
import { createTerminal } from '../dist/cli/terminal.js';

/** Notes on what is no constraint annotation, on those that check calls, and on one that is checked all the same. */
const NOT_COUNTED = /^(Valid|ConvertGroup|GroupSequence\w*|Json\w+|extends|class)$/;
const isCounted = ({ constraint, message, recurring }) =>
  !recurring &&
  !NOT_COUNTED.test(constraint) &&
  !/so it checks calls|The default message is used|^The group /.test(message);

/** A rule that a subtype inherits or states again counts once. */
const keyOf = ({ file, line }, constraint) => `${file}:${line} ${constraint}`;

const withParts = (rule) => [rule, ...(rule.$parts ?? []).flatMap(withParts)];

function* heldIn({ constraints = [], properties = {}, elements, keys }) {
  yield* constraints.filter(({ $source }) => $source);
  for (const inner of [...Object.values(properties), elements, keys]) if (inner) yield* heldIn(inner);
}

for (const folder of process.argv.slice(2)) {
  const inputs = findInputs([folder]);
  const { rules, listed } = await readJavaFiles(inputs, {}, createTerminal(process, true));
  // A composed constraint counts once, and only as checked if all its parts are.
  const wholes = new Map();
  for (const rule of Object.values(rules.models).flatMap((model) => [...heldIn(model)])) {
    for (const part of withParts(rule)) wholes.set(keyOf(rule.$source, part.type), keyOf(rule.$source, rule.type));
  }
  const left = new Map();
  for (const note of listed.filter(isCounted)) {
    const key = keyOf(note.source, note.constraint);
    left.set(wholes.get(key) ?? key, note);
  }
  const all = new Set([...wholes.values(), ...left.keys()]);
  console.log(`${folder}: ${inputs.sources.length} files, ${all.size - left.size} of ${all.size} rules checked`);

  const causes = new Map();
  for (const { constraint, message } of left.values()) {
    const cause = `${constraint}: ${message}`;
    causes.set(cause, (causes.get(cause) ?? 0) + 1);
  }
  for (const [cause, count] of [...causes].sort((a, b) => b[1] - a[1]))
    console.log(`${String(count).padStart(6)} ${cause}`);
}
