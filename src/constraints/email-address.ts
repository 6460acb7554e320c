const localPart = /^(?:(?:[\w!#-'*+/=?^`{-~\x80-\uffff-]+|"(?:[ !#-[\]-~\x80-\uffff]|\\["\\])+")(?:\.(?!$)|$))+$/u;
const hostName = /^(?:(?!-)[\w!#-'*+/=?^`{-~\x80-\uffff-]{1,63}(?<!-)(?:\.(?!$)|$))+$/u;

/** Whether Hibernate Validator's `@Email` accepts the text. */
export function isEmailAddress(text: string): boolean {
  const at = text.lastIndexOf('@');
  const domain = text.slice(at + 1);
  return (
    !text || (at > 0 && at < 65 && domain.length < 256 && localPart.test(text.slice(0, at)) && hostName.test(domain))
  );
}
