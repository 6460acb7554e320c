import type { EnumValue } from '../../../rules/rules-format.js';
import { isStatic, methodsOf } from '../language/accessors.js';
import { enumName, flag, texts } from '../language/annotations.js';
import { toText } from '../language/arithmetic.js';
import { evaluate } from '../language/constants.js';
import type { Sources } from '../language/sources.js';
import type { EnumConstant, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { inherited, jackson } from './jackson-annotations.js';

/** The member whose value stands for the whole object in JSON. */
export function jsonValueMember(sources: Sources, type: TypeDeclaration): Variable | undefined {
  return sources
    .lineage(type)
    .flatMap((owner) => [...owner.fields, ...methodsOf(sources, owner)])
    .findLast((member) => {
      const annotation = jackson(sources, member, 'JsonValue');
      return annotation && flag(sources, annotation) !== false;
    });
}

/** The argument for the constructor's parameter that has the field's name. Lombok's constructor takes the fields. */
function fieldValue(
  sources: Sources,
  type: TypeDeclaration,
  constant: EnumConstant,
  field: string,
): EnumValue | undefined {
  const generated = type.fields.filter((candidate) => !isStatic(candidate) && !candidate.value);
  const lists = type.constructors.length > 0 ? type.constructors.map(({ parameters }) => parameters) : [generated];
  const [parameters, ambiguous] = lists.filter(({ length }) => length === constant.arguments.length);
  const argument = constant.arguments[parameters?.findIndex(({ name }) => name === field) ?? -1];
  const result = argument && !ambiguous ? evaluate(sources, argument) : undefined;
  if (!result || result.type === 'unresolved') return undefined;
  if (result.type === 'char') return toText(result);
  if (typeof result.value !== 'bigint') return result.value;
  return Number.isSafeInteger(Number(result.value)) ? Number(result.value) : undefined;
}

/** An enum's constants as JSON has them. There is no answer where Java code works them out. */
export function enumValues(sources: Sources, type: TypeDeclaration): EnumValue[] | undefined {
  const member = jsonValueMember(sources, type);
  const getter = methodsOf(sources, type).find(
    ({ name, parameters }) => name === member?.name && parameters.length === 0,
  );
  const field = member && (type.fields.includes(member) ? member.name : getter?.body?.returns);
  const shape = enumName(inherited(sources, type, 'JsonFormat'), 'shape') ?? '';
  const values = type.constants.map((constant, ordinal) => {
    if (member) return field && fieldValue(sources, type, constant, field);
    if (shape.startsWith('NUMBER')) return ordinal;
    const renamed = jackson(sources, constant, 'JsonProperty');
    return renamed?.values.has('value') ? texts(sources, renamed)[0] : constant.name;
  });
  const known = shape !== 'OBJECT' && values.length > 0 && !values.includes(undefined);
  return known ? [...new Set(values as EnumValue[])] : undefined;
}
