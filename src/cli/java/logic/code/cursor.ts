import type { Located, Scope, TypeReference } from '../../syntax/declarations.js';
import { stop } from '../stop.js';
import type { Token } from './tokens.js';
import type { Node, Statement } from './tree.js';

/** The statements that an expression can hold. They are handed in, as statements hold expressions too. */
export interface Grammar {
  block(cursor: Cursor): Statement;
  switch(cursor: Cursor): Node<'switch'>;
}

const END: Token = { text: '', kind: 'sign', line: 0, joined: false };
const MAX_DEPTH = 150;
const NO_TYPES =
  /^(new|return|throw|yield|else|case|default|instanceof|this|super|null|true|false|switch|assert|when)$/;

/** A place among a file's tokens. */
export class Cursor {
  #depth = 0;

  constructor(
    readonly tokens: readonly Token[],
    public index: number,
    readonly scope: Scope,
    readonly grammar: Grammar,
  ) {}

  get at(): Located {
    return { scope: this.scope, line: this.peek().line };
  }

  peek(offset = 0): Token {
    return this.tokens[this.index + offset] ?? END;
  }

  is(text: string, offset = 0): boolean {
    return this.peek(offset).text === text;
  }

  next(): Token {
    return this.tokens[this.index++] ?? END;
  }

  accept(text: string): boolean {
    return this.is(text) && ++this.index > 0;
  }

  fail(): never {
    return stop(this.at, `has "${this.peek().text}" where that cannot be translated`);
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail();
  }

  word(): string {
    return this.peek().kind === 'word' ? this.next().text : this.fail();
  }

  /** Reads something that may hold its own kind. */
  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) stop(this.at, 'is nested too deeply');
    const result = read();
    this.#depth--;
    return result;
  }

  /** Items with commas between them, up to and past `closer`. */
  list<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(read());
      if (!this.is(closer)) this.expect(',');
    }
    return items;
  }

  /** Passes annotations and `final`. */
  skipModifiers(): void {
    while (this.is('final') || (this.is('@') && !this.is('interface', 1))) {
      if (this.next().text === 'final') continue;
      do this.word();
      while (this.accept('.'));
      if (this.is('(')) this.index = this.peek().end! + 1;
    }
  }

  /** Adds the `[]` that follow. */
  dimensions(type: TypeReference): TypeReference {
    for (; this.is('[') && this.is(']', 1); this.index += 2) type = { ...type, name: '[]', arguments: [type] };
    return type;
  }

  /** Reads a type, or stays where it is if none stands here. */
  tryType(): TypeReference | undefined {
    const start = this.index;
    const type = this.nested(() => this.#type());
    if (!type) this.index = start;
    return type && this.dimensions(type);
  }

  type(): TypeReference {
    return this.tryType() ?? this.fail();
  }

  #type(): TypeReference | undefined {
    this.skipModifiers();
    const made = (name: string, given: TypeReference[]): TypeReference => ({
      name,
      scope: this.scope,
      arguments: given,
      annotations: [],
    });
    if (this.accept('?')) {
      const isUpper = this.accept('extends');
      const bound = isUpper || this.accept('super') ? this.tryType() : undefined;
      return made('?', isUpper && bound ? [bound] : []);
    }
    if (this.peek().kind !== 'word' || NO_TYPES.test(this.peek().text)) return undefined;
    let name = this.word();
    while (this.is('.') && this.peek(1).kind === 'word' && !/^(class|this|new|super)$/.test(this.peek(1).text)) {
      name += this.next().text + this.word();
    }
    const given: TypeReference[] = [];
    if (!this.accept('<') || this.accept('>')) return made(name, given);
    do {
      const argument = this.tryType();
      if (!argument) return undefined;
      given.push(argument);
    } while (this.accept(','));
    return this.accept('>') ? made(name, given) : undefined;
  }
}
