/** A path, and then that path with its indexes removed one by one from the right. */
function shortened(path: string): string[] {
  const fields = [path];
  for (let at; (at = path.lastIndexOf('[')) >= 0 && fields.length < 10;) {
    fields.push((path = path.slice(0, at) + path.slice(path.indexOf(']', at) + 1 || at + 1)));
  }
  return fields;
}

/** Spring's message codes for a violation, most specific first. `object` is the name of the validated model. */
export function messageCodes(code: string, object: string, path: string, javaType: string | undefined): string[] {
  const fields = shortened(path);
  const inObject = fields.map((field) => object && (field ? `${object}.${field}` : object));
  const suffixes = [...inObject, ...fields, ...shortened(path.slice(path.lastIndexOf('.') + 1)), javaType];
  return [...suffixes.filter(Boolean).map((suffix) => `${code}.${suffix}`), code];
}
