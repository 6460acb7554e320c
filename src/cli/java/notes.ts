import type { RuleWarning } from '../../rules/rules-format.js';
import type { Located } from './syntax/declarations.js';

/** A rule in the sources that the browser cannot check. */
export interface JavaNote {
  file: string;
  line: number;
  /** The type that declares the rule. */
  model: string;
  /** The JSON name, `''` for the whole object, or `method(parameter)`. */
  property: string;
  constraint: string;
  message: string;
  /** Set where one cause shows in many places, such as an unknown annotation. */
  recurring?: true;
}

/** The model and property that a rule belongs to. */
export interface Place {
  readonly model: string;
  readonly property: string;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
const inOrder = (a: JavaNote, b: JavaNote): number => compare(a.file, b.file) || a.line - b.line;

/** Collects notes. A rule that several subtypes inherit is noted once. */
export class Notes {
  readonly #notes = new Map<string, JavaNote>();
  readonly #omitted = new Set<JavaNote>();
  readonly #causes = new Map<Located, Map<string, string>>();
  readonly #places = new Map<JavaNote, Located>();

  /** For a rule that a model holds, so that loading it warns by itself, or one that concerns no form. */
  list({ model, property }: Place, at: Located, constraint: string, message: string): JavaNote {
    const note = { file: at.scope.file.path, line: at.line, model, property, constraint, message };
    const key = JSON.stringify(note);
    if (!this.#notes.has(key)) {
      this.#notes.set(key, note);
      this.#places.set(note, at);
    }
    return this.#notes.get(key)!;
  }

  /** For a rule of a model that the model cannot hold. The rules carry it as a warning. */
  omit(place: Place, at: Located, constraint: string, message: string): void {
    this.#omitted.add(this.list(place, at, constraint, message));
  }

  /** As `list`, for a cause that the command prints once, however often it shows. */
  listRecurring(place: Place, at: Located, constraint: string, message: string): JavaNote {
    return Object.assign(this.list(place, at, constraint, message), { recurring: true });
  }

  /** As `omit`, for such a cause. */
  omitRecurring(place: Place, at: Located, constraint: string, message: string): void {
    this.#omitted.add(this.listRecurring(place, at, constraint, message));
  }

  /**
   * Adds a sentence to what is listed for an annotation, or for one of the constraints that it is composed of. It names
   * a file and a line, so the rules do not get it.
   */
  explain(at: Located, cause: string, constraint = ''): void {
    const causes = this.#causes.get(at) ?? this.#causes.set(at, new Map()).get(at)!;
    if (!causes.has(constraint)) causes.set(constraint, cause);
  }

  /** By file and line. */
  all(): JavaNote[] {
    return [...this.#notes.values()].sort(inOrder).map((note) => {
      const causes = this.#causes.get(this.#places.get(note)!);
      const cause = causes?.get('') ?? causes?.get(note.constraint);
      return cause ? { ...note, message: `${note.message} ${cause}` } : note;
    });
  }

  /** The omitted rules, in the rules format. */
  warnings(): RuleWarning[] {
    return [...this.#omitted].sort(inOrder).map(({ file, line, model, property, constraint, message }) => ({
      model,
      property,
      constraint,
      message,
      source: { file, line },
    }));
  }
}
