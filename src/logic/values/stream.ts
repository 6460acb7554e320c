import { fail } from '../failures.js';
import { JavaObject, type Value } from './value.js';

/** A stream of objects or of numbers. It is as lazy as Java's, so a lambda throws only where Java's would. */
export class Stream extends JavaObject {
  readonly type = 'Stream';
  #source: Iterable<Value> | undefined;

  constructor(source: Iterable<Value>) {
    super();
    this.#source = source;
  }

  /** The items, which can be asked for once. */
  take(): Iterable<Value> {
    const source = this.#source ?? fail('IllegalStateException');
    this.#source = undefined;
    return source;
  }

  /** A stream of what a generator makes of the items. */
  through(stage: (items: Iterable<Value>) => Iterable<Value>): Stream {
    return new Stream(stage(this.take()));
  }
}

/** What `Collectors` makes. */
export class Collector extends JavaObject {
  readonly type = 'Collector';

  constructor(readonly collect: (items: Iterable<Value>) => Value) {
    super();
  }
}
