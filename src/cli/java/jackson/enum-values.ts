import type { EnumValue } from '../../../rules/rules-format.js';
import { isStatic, methodsOf } from '../language/accessors.js';
import { classNames, enumName, find, flag, texts } from '../language/annotations.js';
import { toText } from '../language/arithmetic.js';
import { evaluate } from '../language/constants.js';
import type { Sources } from '../language/sources.js';
import type { EnumConstant, Method, TypeDeclaration, Variable } from '../syntax/declarations.js';
import { inherited, jackson } from './jackson-annotations.js';
import { enumNaming } from './naming.js';
import { otherMemberNames } from './other-libraries.js';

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

const OWN_NAME =
  /^\s*return\s+(?:(?:this\.)?name|super\.toString)\(\)(?:\.to(Lower|Upper)Case\((?:Locale\.\w+)?\))?;?\s*$/;

/** What a field, or a method without parameters, gives for one constant. */
function memberValue(
  sources: Sources,
  type: TypeDeclaration,
  constant: EnumConstant,
  member: Variable,
): EnumValue | undefined {
  if (type.fields.includes(member)) return fieldValue(sources, type, constant, member.name);
  if (constant.body?.code?.includes(member.name)) return undefined;
  const { body } = methodNamed(sources, type, member.name) ?? {};
  if (body?.returns && body.returns !== 'super') return fieldValue(sources, type, constant, body.returns);
  const [isName, letters] = OWN_NAME.exec(body?.code ?? '') ?? [];
  if (!isName) return undefined;
  return letters ? constant.name[letters === 'Lower' ? 'toLowerCase' : 'toUpperCase']() : constant.name;
}

function methodNamed(sources: Sources, type: TypeDeclaration, name: string): Method | undefined {
  return methodsOf(sources, type).find((method) => method.name === name && method.parameters.length === 0);
}

function textOf(sources: Sources, type: TypeDeclaration, constant: EnumConstant): EnumValue | undefined {
  const own = methodNamed(sources, type, 'toString');
  if (own) return memberValue(sources, type, constant, own);
  return find(sources, type, 'lombok.ToString') || constant.body?.code?.includes('toString')
    ? undefined
    : constant.name;
}

/** One constant as JSON has it. There is no answer where Java code works it out. */
export function enumValue(sources: Sources, type: TypeDeclaration, constant: EnumConstant): EnumValue | undefined {
  const { namesFrom, enumsByText } = sources.jackson;
  const other = otherMemberNames(sources, [constant]).find(({ library }) => library === namesFrom);
  if (other) return other.name;
  const member = jsonValueMember(sources, type);
  if (member) return memberValue(sources, type, constant, member);
  const shape = enumName(inherited(sources, type, 'JsonFormat'), 'shape') ?? '';
  if (shape === 'OBJECT') return undefined;
  if (shape.startsWith('NUMBER')) return type.constants.indexOf(constant);
  const renamed = jackson(sources, constant, 'JsonProperty');
  if (renamed?.values.has('value')) return texts(sources, renamed)[0];
  const [strategy] = classNames(sources, inherited(sources, type, 'EnumNaming'));
  if (strategy) return enumNaming(sources, strategy)?.(constant.name);
  return enumsByText ? textOf(sources, type, constant) : constant.name;
}

/** An enum's constants as JSON has them, if all are known. */
export function enumValues(sources: Sources, type: TypeDeclaration): EnumValue[] | undefined {
  const values = type.constants.map((constant) => enumValue(sources, type, constant));
  return values.length > 0 && !values.includes(undefined) ? [...new Set(values as EnumValue[])] : undefined;
}
