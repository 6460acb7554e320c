/** Whether the text is eight groups of hexadecimal digits, or fewer around one `::`. */
export function isIpv6(text: string): boolean {
  const halves = text.split('::', 3);
  const groups = halves.flatMap((half) => (half ? half.split(':', 9) : []));
  const complete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}
