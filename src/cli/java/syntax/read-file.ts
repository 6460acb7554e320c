import type { Body, SourceFile, TypeDeclaration } from './declarations.js';
import * as members from './read-members.js';
import { readType } from './read-type.js';
import { all, first, isToken, ordered, textOf, tokens, type Node, type Reading } from './tree.js';

const KINDS: Record<string, TypeDeclaration['kind']> = {
  normalClassDeclaration: 'class',
  enumDeclaration: 'enum',
  recordDeclaration: 'record',
  normalInterfaceDeclaration: 'interface',
  annotationInterfaceDeclaration: 'annotation',
};

/** The productions that lie between a type and its members. */
const CONTAINER = /Body$|BodyDeclarations?$|MemberDeclaration$|^enumConstantList$|^record(Header|ComponentList)$/;

const bodyIn = (node: Node, production: string, { outline }: Reading): Body | undefined =>
  outline.bodies.get(first(node, production)?.location.startOffset ?? -1);

function addMembers(type: TypeDeclaration, parent: Node, reading: Reading): void {
  for (const node of ordered(parent)) {
    if (isToken(node)) continue;
    const { name } = node;
    if (CONTAINER.test(name)) addMembers(type, node, reading);
    else if (/^(field|constant)Declaration$/.test(name)) type.fields.push(...members.readFields(node, reading));
    else if (/^(m|interfaceM)ethodDeclaration$/.test(name)) type.methods.push(members.readMethod(node, reading));
    else if (/^(class|interface)Declaration$/.test(name)) type.types.push(readTypeDeclaration(node, reading));
    else if (name === 'recordComponent') type.fields.push(members.readParameter(node, reading));
    else if (name === 'constructorDeclaration')
      type.constructors.push({
        ...members.readConstructor(node, reading),
        body: bodyIn(node, 'constructorBody', reading),
      });
    else if (name === 'annotationInterfaceElementDeclaration') type.methods.push(members.readElement(node, reading));
    else if (name === 'compactConstructorDeclaration')
      type.compactConstructor = bodyIn(node, 'constructorBody', reading);
    else if (name === 'enumConstant')
      type.constants.push({ ...members.readEnumConstant(node, reading), body: bodyIn(node, 'classBody', reading) });
  }
}

function readTypeDeclaration(wrapper: Node, outer: Reading): TypeDeclaration {
  const { file, type: enclosing } = outer.scope;
  const node = ordered(wrapper).at(-1) as Node;
  const declaration = members.readDeclaration(wrapper, first(node, 'typeIdentifier')!, outer);
  const nestedName = enclosing ? `${enclosing.nestedName}.${declaration.name}` : declaration.name;
  const type: TypeDeclaration = {
    ...declaration,
    kind: KINDS[node.name]!,
    nestedName,
    qualifiedName: file.packageName ? `${file.packageName}.${nestedName}` : nestedName,
    typeParameters: new Map(),
    supertypes: [],
    fields: [],
    methods: [],
    constructors: [],
    constants: [],
    types: [],
  };
  const header = { ...outer, scope: { file, type, header: true } };
  for (const parameter of all(node, 'typeParameters', 'typeParameterList', 'typeParameter')) {
    const bound = first(parameter, 'typeBound', 'classOrInterfaceType');
    type.typeParameters.set(textOf(first(parameter, 'typeIdentifier')!), bound && readType(bound, header));
  }
  const supertypes = [
    ...all(node, 'classExtends', 'classType'),
    ...all(first(node, 'classImplements') ?? first(node, 'interfaceExtends'), 'interfaceTypeList', 'interfaceType'),
  ];
  type.supertypes.push(...supertypes.map((supertype) => readType(supertype, header)));
  addMembers(type, node, { ...outer, scope: { file, type } });
  return type;
}

/** Copies the declarations out of a syntax tree, and keeps no reference to it. */
export function readFile(path: string, root: Node, reading: Omit<Reading, 'scope'>): SourceFile {
  const unit = first(root, 'ordinaryCompilationUnit');
  const packageName = tokens(first(unit, 'packageDeclaration'), 'Identifier').map(textOf).join('.');
  const file: SourceFile = { path, packageName, imports: new Map(), wildcards: [], types: [] };
  for (const node of all(unit, 'importDeclaration')) {
    const parts = tokens(first(node, 'packageOrTypeName'), 'Identifier').map(textOf);
    const simple = parts.at(-1);
    if (node.children.Star) file.wildcards.push(parts.join('.'));
    else if (simple) file.imports.set(simple, [...(file.imports.get(simple) ?? []), parts.join('.')]);
  }
  for (const node of all(unit, 'typeDeclaration')) {
    const declaration = first(node, 'classDeclaration') ?? first(node, 'interfaceDeclaration');
    if (declaration) file.types.push(readTypeDeclaration(declaration, { ...reading, scope: { file } }));
  }
  return file;
}
