import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { firstDifference, replaceFile } from '../output-file.js';
import { count, type Terminal } from '../terminal.js';
import type { AddOptions } from './arguments.js';
import { installCommand } from './install-command.js';
import { filesOf, kitNamed } from './kits.js';

/** Writes a set of controls. It writes all of the set or nothing, since files of two sets do not fit together. */
export function add({ kit, out: given, force }: AddOptions, terminal: Terminal): void {
  const out = given ?? join(existsSync('src') ? 'src' : '', 'components', 'form');
  const due = [...filesOf(kit)].filter(([name, text]) => firstDifference(join(out, name), text) > 0);
  const changed = due.map(([name]) => join(out, name)).filter(existsSync);
  if (changed.length > 0 && !force) {
    const advice = 'Nothing was written. Replace them with --force, or name another folder with --out.';
    throw new Error([`These files differ from those of the ${kit} set:`, ...changed, advice].join('\n'));
  }
  for (const [name, text] of due) replaceFile(join(out, name), text);

  for (const path of changed) terminal.print(`Replaced ${path}`);
  terminal.print(due.length ? `Wrote ${count(due.length, 'file')} to ${out}.` : `${out} is up to date.`);
  const { packages, setUp } = kitNamed(kit);
  const command = installCommand(['bound-form', ...packages], out);
  if (command) terminal.print(`Install what the controls need: ${command}`);
  if (setUp) terminal.print(setUp);
  terminal.print('Then write <TextField of={form.fields.name} />, or <Fields of={form.fields} controls={controls} />.');
}
