// The pages are written to be read in the repository, so some of their links lead out of `docs`.
import { posix } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';

type State = Parameters<Parameters<MarkdownRenderer['core']['ruler']['push']>[1]>[0];
type Token = State['tokens'][number];

/** The path in the repository of a link's target, unless the site has that as a page. */
function pathOutside({ type, attrs }: Token, page: string): string | undefined {
  const [file] = (type === 'link_open' && attrs?.find(([name]) => name === 'href')?.[1].split('#')) || [];
  if (!file || /^[a-z]+:/.test(file)) return undefined;
  const path = posix.join('docs', posix.dirname(page), file);
  return /^docs\/.*\.md$/.test(path) ? undefined : path;
}

function html(state: State, content: string): Token {
  return Object.assign(new state.Token('html_inline', '', 0), { content });
}

/** Names the file after the link's text. */
function unlink(state: State, tokens: readonly Token[], page: string): Token[] {
  let path: string | undefined;
  return tokens.flatMap((token) => {
    if (token.type === 'link_open') path = pathOutside(token, page);
    if (!path || !token.type.startsWith('link_')) return [token];
    return token.type === 'link_close' ? [html(state, ` (<code>${state.md.utils.escapeHtml(path)}</code>)`)] : [];
  });
}

/** A paragraph that is one link to an example's folder becomes that example, running. Other such links become text. */
export function repositoryLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('repository-links', (state) => {
    const { relativePath: page = '' } = state.env as { relativePath?: string };
    state.tokens.forEach((block, index) => {
      const { children } = block;
      if (!children?.length) return;
      const example = children.length === 3 && /^demo\/examples\/([\w-]+)$/.exec(pathOutside(children[0]!, page) ?? '');
      if (!example) return void (block.children = unlink(state, children, page));
      const title = markdown.utils.escapeHtml(children[1]!.content);
      block.children = [html(state, `<LiveExample id="${example[1]}" title="${title}" />`)];
      for (const paragraph of [state.tokens[index - 1]!, state.tokens[index + 1]!]) paragraph.hidden = true;
    });
  });
}
