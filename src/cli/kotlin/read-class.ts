import type {
  Annotation,
  EnumConstant,
  Expression,
  Scope,
  TypeDeclaration,
  TypeReference,
  Variable,
} from '../java/syntax/declarations.js';
import { child, children, nameOf, type Node } from './parser.js';
import { readCode } from './read-expression.js';
import { codeIn, constructorOf, readFunction, readParameter, readParameters } from './read-function.js';
import { readDeclared, type Declared } from './read-prefixes.js';
import { addProperty, readProperty } from './read-property.js';
import { readType, TYPE_NODES } from './read-type.js';
import type { Reading } from './reading.js';

/** A Java annotation for something that Kotlin says in another way. */
function implied(name: string, at: Declared, value?: string): Annotation {
  const { scope, line } = at;
  const values = new Map<string, Expression>(value ? [['value', { kind: 'name', name: value, scope }]] : []);
  return { kind: 'annotation', name, values, scope, line };
}

/** A type with no members yet. */
export function emptyType(
  declared: Omit<Declared, 'annotations'> & { annotations: Annotation[] },
  kind: TypeDeclaration['kind'],
): TypeDeclaration {
  const { file, type: enclosing } = declared.scope;
  const nestedName = enclosing ? `${enclosing.nestedName}.${declared.name}` : declared.name;
  const qualifiedName = file.packageName ? `${file.packageName}.${nestedName}` : nestedName;
  const members = { supertypes: [], fields: [], methods: [], constructors: [], constants: [], types: [] };
  return { ...declared, kind, nestedName, qualifiedName, typeParameters: new Map(), ...members };
}

/** The properties of an object, a companion or a file that may be constants. */
export function readStatics(members: readonly Node[], reading: Reading): Variable[] {
  const properties = members.filter((node) => node.type === 'property_declaration' && child(node, 'val'));
  return properties
    .flatMap((node) => readProperty(node, reading) ?? [])
    .map((property) => ({ ...property, modifiers: ['static', 'final'], annotations: [] }));
}

function readHeader(type: TypeDeclaration, node: Node, reading: Reading): void {
  const parameters = children(child(node, 'type_parameters'), 'type_parameter');
  for (const parameter of parameters) {
    const bound = child(parameter, ...TYPE_NODES);
    type.typeParameters.set(nameOf(child(parameter, 'identifier')), bound && readType(bound, reading, true));
  }
  for (const specifier of children(child(node, 'delegation_specifiers'), 'delegation_specifier')) {
    const called = child(specifier, 'constructor_invocation');
    const written = child(called ?? child(specifier, 'explicit_delegation') ?? specifier, 'user_type');
    if (written) type.supertypes[called ? 'unshift' : 'push'](readType(written, reading, true));
  }
}

/** For a constructor's parameter, since the rules in its type are read on the field. */
function withoutRules(type: TypeReference, reading: Reading): TypeReference {
  const copy = { ...type, annotations: [], arguments: type.arguments.map((each) => withoutRules(each, reading)) };
  reading.result.types.push(copy);
  return copy;
}

function readPrimaryParameters(type: TypeDeclaration, primary: Node | undefined, reading: Reading): Variable[] {
  return children(child(primary, 'class_parameters'), 'class_parameter').map((node) => {
    const parameter = readParameter(node, node.children.at(-1), reading);
    if (type.kind === 'annotation') type.methods.push({ ...parameter, parameters: [] });
    if (type.kind === 'annotation' || !child(node, 'val', 'var')) return parameter;
    const param: Annotation[] = [];
    const setter = child(node, 'var') && {};
    const modifiers = [...parameter.modifiers, ...(setter ? [] : ['final'])];
    const getter = { body: { returns: parameter.name } };
    addProperty(type, { ...parameter, modifiers, value: undefined, hasField: true, getter, setter, param }, reading);
    return { ...parameter, annotations: param, type: withoutRules(parameter.type, reading) };
  });
}

function readEnumConstant(node: Node, parameters: readonly Variable[], reading: Reading): EnumConstant {
  const values = parameters.map(({ value }): Expression => value ?? { kind: 'computed' });
  for (const [index, argument] of children(child(node, 'value_arguments'), 'value_argument').entries()) {
    const value = argument.namedChildren.at(-1)!;
    const name = child(argument, '=') && nameOf(argument.children[0]);
    const code = name ? reading.outline.lifted.get(value.startIndex)! : value.text;
    values[name ? parameters.findIndex((each) => each.name === name) : index] = readCode(code, reading);
  }
  const body = { code: reading.outline.lifted.get(child(node, 'class_body')?.startIndex ?? -1) };
  return { ...readDeclared(node, child(node, 'identifier'), reading), arguments: values, body };
}

function addMembers(type: TypeDeclaration, node: Node, reading: Reading): void {
  const members = child(node, 'class_body', 'enum_class_body')?.namedChildren ?? [];
  const primary = child(node, 'primary_constructor');
  const parameters = readPrimaryParameters(type, primary, reading);
  const isObject = node.type !== 'class_declaration';
  const statements: string[] = [];
  if (isObject) type.fields.push(...readStatics(members, reading));
  for (const member of members) {
    if (/^(class|object)_declaration$/.test(member.type)) type.types.push(readClass(member, reading));
    else if (member.type === 'function_declaration' && !isObject) type.methods.push(...readFunction(member, reading));
    else if (member.type === 'anonymous_initializer') statements.push(codeIn(member, reading)!);
    else if (member.type === 'enum_entry') type.constants.push(readEnumConstant(member, parameters, reading));
    else if (member.type === 'secondary_constructor') {
      type.constructors.push(
        constructorOf(member, readParameters(member, reading), codeIn(member, reading) ?? '', reading),
      );
    } else if (member.type === 'companion_object') {
      const companion = readClass(member, reading);
      type.fields.push(...companion.fields);
      type.types.push(...(companion.name ? [companion] : []));
    } else if (member.type === 'property_declaration' && !isObject) {
      const property = readProperty(member, reading);
      if (property) addProperty(type, property, reading);
      if (property?.code && parameters.some(({ name }) => name === property.name)) statements.push(property.code);
    }
  }
  if (/^(class|enum)$/.test(type.kind) && (primary || type.constructors.length === 0)) {
    const made = constructorOf(primary ?? node, parameters, statements.join(';'), reading);
    type.constructors.unshift({ ...made, modifiers: ['primary'], annotations: primary ? made.annotations : [] });
  }
}

function kindOf(node: Node, { modifiers }: Declared): TypeDeclaration['kind'] {
  if (child(node, 'interface')) return 'interface';
  return child(node, 'modifiers')?.text === 'enum' ? 'enum' : modifiers.includes('annotation') ? 'annotation' : 'class';
}

/** Reads a class, an interface or an object as the JVM sees it. */
export function readClass(node: Node, outer: Reading): TypeDeclaration {
  const declared = readDeclared(node, child(node, 'identifier'), outer);
  const kind = kindOf(node, declared);
  const annotations: Annotation[] = declared.annotations;
  if (declared.modifiers.includes('sealed')) declared.modifiers.push('abstract');
  if (kind === 'annotation' && !annotations.some(({ name }) => /(^|\.)Retention$/.test(name))) {
    annotations.push(implied('java.lang.annotation.Retention', declared, 'RUNTIME'));
  }
  const type = emptyType(declared, kind);
  const scope: Scope = { file: outer.scope.file, type };
  readHeader(type, node, { ...outer, scope: { ...scope, header: true } });
  addMembers(type, node, { ...outer, scope });
  if (declared.modifiers.some((modifier) => modifier === 'value' || modifier === 'inline')) {
    (type.fields[0]?.annotations as Annotation[] | undefined)?.push(
      implied('com.fasterxml.jackson.annotation.JsonValue', declared),
    );
  }
  return type;
}
