/** `firstName`, `first_name` and `FIRST_NAME` are "First name". An acronym among other words stays: "Home URL". */
export function plainWords(name: string): string {
  const hasSmallLetters = /\p{Ll}/u.test(name);
  const words = name
    .replace(/[\p{Ll}\d](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})|\p{Ll}(?=\d)/gu, '$& ')
    .split(/[\s_-]+/)
    .filter(Boolean)
    .map((word) => (hasSmallLetters && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || name;
}
