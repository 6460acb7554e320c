import type { DefaultTheme } from 'vitepress';

/** A group for each heading of the manual's index, with the pages that are listed under it. */
export function sidebarOf(index: string): DefaultTheme.SidebarItem[] {
  const [, ...sections] = index.split(/^## /m);
  return sections.map((section) => ({
    text: section.split(/\r?\n/, 1)[0]!,
    collapsed: false,
    items: [...section.matchAll(/^- \[(.+?)]\((.+?)\.md\)/gm)].map(([, text, page]) => ({
      text: text!,
      link: `/${page}`,
    })),
  }));
}
