import { library } from '../../../logic/library/table.js';
import { isFinal } from '../language/accessors.js';
import { enumName, find } from '../language/annotations.js';
import type { TypeDeclaration, Variable } from '../syntax/declarations.js';
import type { Piece } from './code/source-code.js';
import { stop } from './stop.js';
import type { Translator } from './unit.js';

/** The methods that change a collection, a map or a `StringBuilder`. */
export const CHANGING =
  /^(add\w*|put\w*|remove\w*|retainAll|clear|set\w*|sort|reverse|shuffle|swap|fill|merge|compute\w*|replaceAll|append|insert|delete\w*|push|pop|poll\w*|offer\w*)$/;

const INJECTING =
  /^(Autowired|Value|Inject|Resource|ConfigProperty|PersistenceContext|Context|EJB|Reference|DubboReference)$/;

const escaped = (name: string): string => name.replaceAll('$', '\\$');

/** Whether the text of some code assigns a name. A declaration, which has a type before the name, does not count. */
export function assigns(text: string, name: string): boolean {
  const target = `(?:[;{}():,=.]|->|else|do|return) ${escaped(name)}`;
  return new RegExp(
    `${target} (?:(?:[-+*/%&|^]|<<|> > (?:> )?)?=|\\+\\+|--) | (?:\\+\\+|--) (?:\\w+ \\. )?${escaped(name)} `,
  ).test(text);
}

/** Whether the text of some code may change what a name holds. Where `isOpen`, handing it on counts too. */
export function alters(text: string, name: string, isOpen: boolean): boolean {
  const uses = text.matchAll(
    new RegExp(`(?<= )${escaped(name)} (?:\\. (\\w+) \\(|:: (\\w+)|(\\[ [^\\]]* \\] \\S?=(?!=))|([;,)]))`, 'g'),
  );
  return [...uses].some(({ 1: called, 2: referred, 3: stored, 4: end, index }) => {
    if (!end) return !!stored || CHANGING.test(called ?? referred!);
    const before = text.slice(Math.max(0, index - 200), index).replace(/(\w+ \. )+$/, '');
    const callee = /(\w+) (?:< [^()]*> )?\( (?:[^()]|\( [^()]*\))*$/.exec(before)?.[1];
    if (end === ';') return isOpen && /(return|=) $/.test(before);
    if (/(:|\+) $/.test(before) || !callee) return false;
    const isKnown = [...library().values()].some((entry) => entry.name === callee || entry.owner.name === callee);
    return CHANGING.test(callee)
      ? /\( $/.test(before) && /(Collections|Arrays|CollUtil) \. \w+ \( $/.test(before)
      : isOpen && !isKnown;
  });
}

function hasSetter({ context: { sources } }: Translator, field: Variable, type: TypeDeclaration): boolean {
  const setter =
    find(sources, field, 'lombok.Setter') ??
    (field.modifiers.includes('static')
      ? undefined
      : (find(sources, type, 'lombok.Setter') ?? find(sources, type, 'lombok.Data')));
  return !!setter && enumName(setter) !== 'NONE';
}

/** Stops at a field that a container fills, or that code outside the pieces which set it up may assign. */
export function requireFixed(translator: Translator, field: Variable, setUp: readonly Piece<unknown>[]): void {
  const type = field.scope.type!;
  const injected = field.annotations.find(({ name }) => INJECTING.test(name.replace(/.*\./, '')));
  if (injected) stop(field, `uses ${field.name}, which @${injected.name} injects`);
  if (isFinal(translator.context.sources, field) || type.kind === 'record') return;
  const isOpen = field.modifiers.includes('static')
    ? !field.modifiers.includes('private')
    : field.modifiers.includes('public');
  if (isOpen || hasSetter(translator, field, type) || assigns(translator.code.fileText(field, setUp), field.name)) {
    stop(field, `uses ${field.name}, which other code can set`);
  }
}

/** Stops at a field whose collection other code may change. `isOpen` says that it can grow. */
export function requireUnaltered(
  translator: Translator,
  field: Variable,
  setUp: readonly Piece<unknown>[],
  isOpen: boolean,
): void {
  const { code, context } = translator;
  const others = isOpen && !field.modifiers.includes('private') ? context.sources.files : [];
  const users = others.filter(
    (file) =>
      file !== field.scope.file &&
      [field.name, field.scope.type!.name].every((name) => code.texts.get(file.path)?.includes(name)),
  );
  const texts = [code.fileText(field, setUp), ...users.map((file) => code.fileText({ scope: { file }, line: 1 }))];
  const isHandedOut = isOpen && find(context.sources, field, 'lombok.Getter');
  if (isHandedOut || texts.some((text) => alters(text, field.name, isOpen)))
    stop(field, `uses ${field.name}, which other code can change`);
}

/** The constructors and initialiser blocks of a class. */
export const construction = ({ code }: Translator, type: TypeDeclaration): Piece<unknown>[] => [
  ...type.constructors.flatMap((constructor) => code.body(constructor) ?? []),
  ...code.blocks(type, false),
];
