// When a row moves, the names of its inputs change and nothing else does. Writing them here spares a render of each.
import type { FieldController, FieldState } from '../binding/controller/index.js';
import { shallowEqual } from '../model/equal.js';
import type { Violation } from '../validation/violation.js';
import { guardName } from './dom.js';
import { pageOf } from './page.js';

/** What React last wrote for one component. A name is the path, and with `postFormats` a suffix. */
interface Commit {
  readonly field: FieldController;
  readonly id: string;
  readonly path: string;
  readonly name: string;
}

interface Named {
  readonly element: Element;
  readonly suffix: string;
}

function elementsByName(form: HTMLFormElement): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const element of form.querySelectorAll('[name]')) {
    const name = element.getAttribute('name')!;
    groups.set(name, [...(groups.get(name) ?? []), element]);
  }
  return groups;
}

const sayTheSame = (a: readonly Violation[], b: readonly Violation[]): boolean =>
  a.length === b.length && a.every(({ message }, index) => message === b[index]!.message);

const differOnlyInPaths = (state: FieldState, shown: FieldState): boolean =>
  sayTheSame(state.violations, shown.violations) &&
  sayTheSame(state.warnings, shown.warnings) &&
  shallowEqual({ ...state, path: shown.path, violations: shown.violations, warnings: shown.warnings }, shown);

/** Keeps the names of one component's elements in step with its row. */
export class Renamer {
  private commit!: Commit;
  /** All that have its name in its `<form>`, hidden ones too. They are looked for at the first move after a render. */
  private named: readonly Named[] | undefined;
  /** The path that those have now. */
  private path: string | undefined;
  private seen: FieldState | undefined;
  private version = 0;

  /** Every element is found before any is renamed, since a new name may be another row's old one. */
  private static followMove(all: ReadonlySet<Renamer>): void {
    const forms = new Map<HTMLFormElement, Map<string, Element[]>>();
    for (const each of all) each.named ??= each.find(forms);
    for (const each of all) each.write();
  }

  private find(forms: Map<HTMLFormElement, Map<string, Element[]>>): Named[] | undefined {
    const { id, path, name } = this.commit;
    const form = document.getElementById(id)?.closest('form');
    if (!form) return undefined;
    if (!forms.has(form)) forms.set(form, elementsByName(form));
    const named = [...new Set([path, name])].flatMap((each) =>
      (forms.get(form)!.get(each) ?? []).map((element) => ({ element, suffix: each.slice(path.length) })),
    );
    // A radio that takes another row's name unchecks that row's choice, which only a render puts right.
    return named.some(({ element }) => element.matches('[type=radio]')) ? undefined : named;
  }

  private write(): void {
    const { path } = this.commit.field;
    if (!this.named || path === this.path) return;
    for (const { element, suffix } of this.named) {
      // React writes the name that it knows again whenever a kit updates the element.
      guardName(element, this.commit.path + suffix);
      element.setAttribute('name', path + suffix);
    }
    this.path = path;
  }

  /** Follows a render, until the returned function is called. */
  follow(commit: Commit): () => void {
    for (const { element, suffix } of this.named ?? []) {
      Reflect.deleteProperty(element, 'name');
      // React sees no change in a name that it knows, whatever the element has by now.
      if (element.getAttribute('name') === this.path + suffix) element.setAttribute('name', commit.path + suffix);
    }
    const { form } = commit.field;
    Object.assign(this, { commit, named: undefined, path: commit.path });
    const all = (pageOf(form).renamers ??= new Set()) as Set<Renamer>;
    form.onRowsMoved(() => Renamer.followMove(all));
    all.add(this);
    return () => all.delete(this);
  }

  /** A number that grows with each state that needs a render. */
  versionOf(state: FieldState): number {
    const { seen } = this;
    if (state === seen) return this.version;
    this.seen = state;
    const isWritten = seen && this.named && state.path === this.path && differOnlyInPaths(state, seen);
    return isWritten ? this.version : ++this.version;
  }
}
