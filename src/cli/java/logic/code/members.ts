import type { Cursor } from './cursor.js';

/** Where the parts of a method or constructor start among the tokens. */
export interface MethodTokens {
  readonly name: string;
  readonly start: number;
  readonly parameters: number;
  readonly body: number | undefined;
}

/** Where the code in one class body starts among the tokens. */
export interface Members {
  /** With the constructors, which have the name of the class. */
  readonly methods: MethodTokens[];
  readonly initializers: Map<string, number>;
  readonly staticBlocks: number[];
  /** The initialiser blocks of an object, and a record's compact constructor. */
  readonly blocks: number[];
  readonly constants: Map<string, { readonly arguments: number | undefined; readonly body: Members | undefined }>;
  readonly types: Map<string, Members>;
}

function skip(cursor: Cursor): void {
  cursor.index = (cursor.peek().end ?? cursor.index) + 1;
}

function skipTo(cursor: Cursor, ...texts: string[]): void {
  while (![...texts, ''].includes(cursor.peek().text)) skip(cursor);
}

function readBody(cursor: Cursor, isEnum: boolean): Members {
  const end = cursor.next().end!;
  const members = scanMembers(cursor, end, isEnum);
  cursor.index = end + 1;
  return members;
}

function readConstants(cursor: Cursor, members: Members): void {
  for (cursor.skipModifiers(); cursor.peek().kind === 'word'; cursor.skipModifiers()) {
    const name = cursor.word();
    const given = cursor.is('(') ? cursor.index : undefined;
    if (given) skip(cursor);
    members.constants.set(name, { arguments: given, body: cursor.is('{') ? readBody(cursor, false) : undefined });
    cursor.accept(',');
  }
}

function readInitializers(cursor: Cursor, members: Members): void {
  const nameBefore = (offset: number): number => (cursor.is(']', offset) ? nameBefore(offset - 2) : offset);
  for (let isFirst = true; cursor.is('='); isFirst = false) {
    const name = nameBefore(-1);
    if (isFirst || cursor.is(',', name - 1)) members.initializers.set(cursor.peek(name).text, cursor.index + 1);
    cursor.next();
    skipTo(cursor, '=', ';');
  }
}

function readMember(cursor: Cursor, members: Members): void {
  const start = cursor.index;
  for (cursor.skipModifiers(); !/^[;{(=]?$/.test(cursor.peek().text); cursor.skipModifiers()) {
    const { text } = cursor.next();
    const isRecord = text === 'record' && cursor.peek().kind === 'word' && /^[(<]$/.test(cursor.peek(1).text);
    if (!isRecord && !/^(class|interface|enum)$/.test(text)) continue;
    const name = cursor.word();
    skipTo(cursor, '{');
    return void members.types.set(name, readBody(cursor, text === 'enum'));
  }
  if (cursor.is('=')) readInitializers(cursor, members);
  else if (cursor.is('{')) (cursor.is('static', -1) ? members.staticBlocks : members.blocks).push(cursor.index);
  else if (cursor.is('(')) {
    const [name, parameters] = [cursor.peek(-1).text, cursor.index];
    skipTo(cursor, '{', ';');
    members.methods.push({ name, start, parameters, body: cursor.is('{') ? cursor.index : undefined });
  }
  skip(cursor);
}

/** Finds the members between the cursor and `end`, without reading their code. */
export function scanMembers(cursor: Cursor, end: number, isEnum = false): Members {
  const members: Members = {
    methods: [],
    initializers: new Map(),
    staticBlocks: [],
    blocks: [],
    constants: new Map(),
    types: new Map(),
  };
  if (isEnum) readConstants(cursor, members);
  while (cursor.index < end) readMember(cursor, members);
  return members;
}
