import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { repositoryLinks } from '../repository-links.js';
import { BASE } from '../serve.js';
import { sidebarOf } from '../sidebar.js';

export default defineConfig({
  title: 'bound-form',
  description: 'The manual of bound-form, a form library for React.',
  base: BASE,
  srcDir: '../../docs',
  cacheDir: '../../node_modules/.vitepress',
  rewrites: { 'README.md': 'index.md' },
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  markdown: { config: repositoryLinks, theme: { light: 'github-light-default', dark: 'github-dark-default' } },
  themeConfig: {
    nav: [{ text: 'Examples', link: '/../', target: '_self' }],
    sidebar: sidebarOf(readFileSync(new URL('../../../docs/README.md', import.meta.url), 'utf8')),
    search: { provider: 'local' },
  },
});
