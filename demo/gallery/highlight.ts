/** A run of source text, and the class that colours it. */
export type Token = readonly [kind: string, text: string];

type Mode = 'code' | 'tag' | 'children';

/** What to match, its class, and what that does to the stack of modes. */
type Rule = readonly [pattern: RegExp, kind: string, step?: (modes: Mode[]) => unknown];

const KEYWORDS =
  'as|async|await|catch|class|const|else|export|extends|false|for|function|if|import|in|instanceof|interface|' +
  'keyof|let|new|null|override|public|readonly|return|static|this|throw|true|try|typeof|undefined';

const openBrace: Rule = [/\{/y, '', (modes) => modes.push('code')];
const openTag = (modes: Mode[]): unknown => modes.push('tag');
const close = (modes: Mode[]): unknown => modes.pop();

/** Enough of TSX for the examples. Whatever no rule matches stays plain. */
const rules: Record<Mode, readonly Rule[]> = {
  code: [
    [/\/\/.*|\/\*[^]*?\*\//y, 'comment'],
    [/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`|(?<=\()\/(?:\\.|[^/\\\n])+\/\w*/y, 'string'],
    // After a name, `<` opens type arguments.
    [/(?<![\w)])<(?=[A-Za-z>])\w*/y, 'tag', openTag],
    [
      new RegExp(`(?<!\\.)(?:(?:${KEYWORDS})\\b(?!:)|from(?= ')|type(?= [\\w{])|(?<=const \\w+ )of\\b)`, 'y'),
      'keyword',
    ],
    [/\d[\d_.]*/y, 'number'],
    [/\w+(?=(?:<\w+>)?\()/y, 'call'],
    [/[A-Z]\w*/y, 'type'],
    [/\w+|\s+/y, ''],
    openBrace,
    [/\}/y, '', close],
  ],
  tag: [
    [/\/>/y, 'tag', close],
    [/>/y, 'tag', (modes) => modes.splice(-1, 1, 'children')],
    [/"[^"]*"/y, 'string'],
    [/[\w-]+/y, 'call'],
    openBrace,
  ],
  children: [[/<\/\w*>/y, 'tag', close], [/<\w*/y, 'tag', openTag], openBrace],
};

/** Splits TSX into coloured runs that join to the same text. */
export function highlight(source: string): Token[] {
  const tokens: [string, string][] = [];
  const modes: Mode[] = [];
  for (let at = 0; at < source.length;) {
    const rule = rules[modes.at(-1) ?? 'code'].find(([pattern]) => {
      pattern.lastIndex = at;
      return pattern.test(source);
    });
    const [pattern, kind = '', step] = rule ?? [];
    const text = source.slice(at, pattern?.lastIndex ?? at + 1);
    const last = tokens.at(-1);
    if (last?.[0] === kind) last[1] += text;
    else tokens.push([kind, text]);
    step?.(modes);
    at += text.length;
  }
  return tokens;
}
