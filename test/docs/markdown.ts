const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2$/gm;

const unix = (text) => text.replaceAll('\r\n', '\n');

const prose = (text) => unix(text).replace(FENCE, '');

/** The TypeScript blocks of a page. `line` is that of the opening fence. */
export function codeBlocksOf(text) {
  return [...unix(text).matchAll(FENCE)].flatMap(({ 3: language, 4: code, index, input }) => {
    if (!['ts', 'tsx', 'typescript'].includes(language)) return [];
    return { language: language === 'tsx' ? 'tsx' : 'ts', code, line: input.slice(0, index).split('\n').length };
  });
}

/** The targets of links and images that stay inside the project. */
export function linksOf(text) {
  const links = prose(text)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\(([^)\s]+)|\b(?:src|srcset|href)="([^"]+)"/g);
  return [...links].map((match) => match[1] ?? match[2]).filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that GitHub gives the headings. */
export function anchorsOf(text) {
  return [...prose(text).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
