import type { Context } from '../context.js';
import { inherited, jackson } from '../jackson/jackson-annotations.js';
import { namingStrategy } from '../jackson/naming.js';
import { listedSubtypes, typeInfo } from '../jackson/subtypes.js';
import { getterSuffix, isStatic } from '../language/accessors.js';
import { classNames, find } from '../language/annotations.js';
import { isRuleFree } from '../language/libraries.js';
import type { Annotation, Located, TypeDeclaration } from '../syntax/declarations.js';
import { declaresRules, memberAnnotations } from './beans.js';
import { constraintName } from './constraint-rules.js';
import { isConstraint, unpack } from './recognise.js';

/** Lists the constraints that the validation of an object does not read. */
function listOutsideBeans(context: Context, type: TypeDeclaration): void {
  const { sources, notes } = context;
  const list = (annotations: readonly Annotation[], property: string, message: string): void => {
    for (const each of unpack(sources, annotations).filter((annotation) => isConstraint(sources, annotation))) {
      notes.list({ model: context.names.of(type), property }, each, constraintName(context, each), message);
    }
  };
  const isEnum = type.kind === 'enum';
  if (isEnum) list(type.annotations, '', 'It is on an enum, which JSON holds as a plain value.');
  for (const field of type.fields) {
    if (isStatic(field))
      list(memberAnnotations(field), field.name, 'The server ignores it too, as the field is static.');
    else if (isEnum) list(memberAnnotations(field), field.name, 'It is on an enum, which JSON holds as a plain value.');
  }
  for (const method of [...type.methods, ...type.constructors]) {
    if (isEnum || !getterSuffix(method)) {
      list(memberAnnotations(method), `${method.name}()`, 'It is on a method that is no getter, so it checks calls.');
    }
    for (const parameter of method.parameters) {
      list(
        memberAnnotations(parameter),
        `${method.name}(${parameter.name})`,
        'It is on a parameter, so it checks calls.',
      );
    }
  }
}

/** Notes what may change a model's rules from outside the sources, or in Java code. */
function noteGaps({ sources, names, notes }: Context, type: TypeDeclaration): void {
  const omit = (at: Located, subject: string, message: string): void =>
    notes.omit({ model: names.of(type), property: '' }, at, subject, message);
  for (const name of type.supertypes.map((supertype) => sources.resolve(supertype))) {
    if (sources.types.has(name) || isRuleFree(name)) continue;
    omit(type, 'extends', `The supertype ${name} is not in the sources, so any rules that it declares are missing.`);
  }
  const provider = find(sources, type, 'org.hibernate.validator.group.GroupSequenceProvider');
  if (provider) omit(provider, 'GroupSequenceProvider', 'Java code picks further groups for Default.');
  if (!namingStrategy(sources, type)) {
    omit(
      inherited(sources, type, 'JsonNaming')!,
      'JsonNaming',
      'Java code names the properties. The Java names are used.',
    );
  }
  const info = jackson(sources, type, 'JsonTypeInfo') && typeInfo(sources, type);
  if (!info) return;
  if (!info.discriminator) {
    omit(info.annotation, 'JsonTypeInfo', 'No property names the subtype, so only the rules of this type are checked.');
  } else if (info.annotation.values.has('defaultImpl')) {
    omit(
      info.annotation,
      'JsonTypeInfo',
      'Where the JSON names no subtype, the rules of the defaultImpl are not checked.',
    );
  }
  for (const entry of listedSubtypes(sources, type)) {
    const [name = ''] = classNames(sources, entry);
    if (!sources.types.has(name)) omit(entry, 'JsonSubTypes', `The subtype ${name} is not in the sources.`);
  }
}

/** Notes every rule that reading the models does not come across. */
export function noteUnreadRules(context: Context): void {
  const { sources, names, notes, beans } = context;
  for (const type of sources.types.values()) {
    if (type.kind !== 'annotation') listOutsideBeans(context, type);
    if (beans.has(type)) noteGaps(context, type);
  }
  const hasRules = (type: TypeDeclaration): boolean => declaresRules(sources, type) || type.types.some(hasRules);
  for (const type of sources.duplicates.filter(hasRules)) {
    const read = sources.types.get(type.qualifiedName)!;
    const message = `${type.qualifiedName} is also declared in ${read.scope.file.path}, and only that one is read.`;
    notes.list({ model: names.of(read), property: '' }, type, 'class', message);
  }
}
