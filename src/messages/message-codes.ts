/** Spring's message codes for a violation, most specific first. `object` is the name of the validated model. */
export function messageCodes(code: string, object: string, path: string, javaType: string | undefined): string[] {
  const fields = path ? [path] : [];
  for (let rest = path, at; (at = rest.lastIndexOf('[')) >= 0 && fields.length < 10;) {
    fields.push((rest = rest.slice(0, at) + rest.slice(rest.indexOf(']', at) + 1 || at + 1)));
  }
  const inObject = path ? fields.map((field) => `${object}.${field}`) : [object];
  const last = path.slice(path.lastIndexOf('.') + 1);
  const suffixes = [...(object ? inObject : []), ...fields, last, last.split('[')[0], javaType];
  return [...suffixes.filter(Boolean).map((suffix) => `${code}.${suffix}`), code];
}
