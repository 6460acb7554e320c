import type { Report } from '../model/constraint.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/objects.js';
import { joinPath, parsePath, rootProperty } from '../model/path.js';
import type { Property } from '../model/property.js';
import type { Check } from './compile.js';
import { keysOf, pathInto, pathOf, type Place } from './place.js';
import type { Outcome } from './run-check.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';
import { violationOf, type Cause, type Violation } from './violation.js';

/** Gives the known outcome of an async check, or `'pending'`. `id` tells apart the places that it stands in. */
export type Ask = (check: Check, value: unknown, id: string) => Outcome | 'pending';

/** A run that collects the violations of a walk. */
export class Findings extends Run {
  readonly violations: Violation[] = [];
  readonly root: Model;
  /** Counts values of the wrong type. The rules on whatever holds one are not run, as they could throw. */
  mismatches = 0;
  tooDeep = false;
  ask: Ask | undefined;
  /** When set, gets the keys of each violation's path. */
  keys: Key[][] | undefined;
  private held: TypeError | undefined;
  private seen: Map<object, Set<string>> | undefined;

  constructor(root: Model, settings: Settings) {
    super(settings);
    this.root = root;
  }

  /**
   * Holds back a `TypeError` from a rule that reads several properties. Its types promise values that an invalid
   * object may lack. `finish` throws the error if no violation explains it.
   */
  hold(error: TypeError): undefined {
    this.held ??= error;
  }

  finish(): Violation[] {
    if (this.held && !this.violations.length) throw this.held;
    return this.violations;
  }

  /** Whether this is the first time that `source` fails here. */
  isNew(source: object, place: Place | undefined, key: Key): boolean {
    if (!this.repeats) return true;
    this.seen ??= new Map();
    const places = this.seen.get(source) ?? this.seen.set(source, new Set()).get(source)!;
    return places.size < places.add(idOf(place, key)).size;
  }

  /** Adds a violation of the value at `key`. `subject` is its property, or its model for a rule on the object. */
  add(cause: Cause, report: Report, value: unknown, place: Place | undefined, key: Key, subject: Subject): void {
    let path = pathOf(place, key);
    let property = 'kind' in subject ? subject : undefined;
    let below: Key[] | undefined;
    if (report.path) {
      property ??= rootProperty(subject as Model);
      const steps = parsePath(property, report.path);
      // However the checker spelt it, the path is written like every other.
      for (const step of steps ?? []) [path, property] = [pathInto(path, property.kind, step.key), step.property];
      if (!steps) [path, property] = [joinPath(path, report.path), undefined];
      below = steps?.map((step) => step.key) ?? [report.path];
    }
    const model = 'kind' in subject ? (place?.model ?? this.root) : subject;
    this.violations.push(violationOf(cause, report, value, { path, property, model, root: this.root }, this));
    this.keys?.push([...keysOf(place, key), ...(below ?? [])]);
    this.stops++;
  }
}

export type Subject = Property | Model;

export const idOf = (place: Place | undefined, key: Key): string => JSON.stringify(keysOf(place, key));
