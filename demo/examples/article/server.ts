// Stands in for a server, and keeps its one article in the browser.
import type { Article } from './article.js';

const KEY = 'saved-article';

export function loadArticle(): Article {
  const first = { title: 'A day in Bergen', text: null, minutes: null };
  return JSON.parse(sessionStorage.getItem(KEY) ?? 'null') ?? first;
}

export async function saveArticle(
  article: Article,
  isOffline: boolean,
): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (isOffline) throw new Error('The server did not answer');
  sessionStorage.setItem(KEY, JSON.stringify(article));
}
