import type { ConstraintRule } from '../../../rules/rules-format.js';
import type { Context } from '../context.js';
import { shapeOf, type Shape } from '../jackson/shape.js';
import type { Annotated } from '../language/annotations.js';
import type { BeanProperty } from '../language/bean-properties.js';
import { substitute, type JavaType } from '../language/generics.js';
import { ownDeserializer } from '../logic/deserializers.js';
import { Stop } from '../logic/stop.js';
import { translateDeserializer, translateGetter } from '../logic/translate.js';
import type { Annotation } from '../syntax/declarations.js';
import { constraintRules, type Site } from './constraint-rules.js';
import { isConstraint, unpack } from './recognise.js';

/**
 * Adds to `rules` the constraints on a getter that computes its value, as rules about the whole object. It gives the
 * property without them, or as it is where the getter cannot be translated.
 */
export function takeGetterRules(
  context: Context,
  type: JavaType,
  property: BeanProperty,
  path: string,
  rules: ConstraintRule[],
): BeanProperty {
  const { sources, names, notes } = context;
  const constraintsOf = ({ annotations }: Annotated): Annotation[] =>
    unpack(sources, annotations).filter((each) => isConstraint(sources, each));
  if (!property.computed || !property.getters.some(({ declaration }) => constraintsOf(declaration).length > 0))
    return property;

  const getters = property.getters.map((getter) => {
    const { declaration, bindings } = getter;
    const constraints = constraintsOf(declaration);
    const result = substitute(sources, declaration.type, bindings);
    if (constraints.length === 0 || result.name === 'java.util.Optional') return getter;
    const translated = translateGetter(context, type, declaration);
    if (translated instanceof Stop) {
      for (const each of constraints) notes.explain(each, translated.message);
      return getter;
    }
    const shape = shapeOf(context, result, []);
    const site = {
      model: names.of(declaration.scope.type!),
      property: path,
      shape,
      subject: { type: result, shape },
      value: translated.logic,
    };
    const placed = { $path: path, $reads: translated.reads };
    rules.push(...constraintRules(context, constraints, site).map((rule) => ({ ...rule, ...placed })));
    const annotations = unpack(sources, declaration.annotations).filter((each) => !constraints.includes(each));
    return { ...getter, declaration: { ...declaration, annotations } };
  });
  return { ...property, getters };
}

/** Where a property's constraints stand. Those on a text are checked after its deserializer, if that is translated. */
export function valueSite(
  context: Context,
  type: JavaType,
  members: readonly Annotated[],
): Pick<Site, 'value' | 'elementValue' | 'subject'> & { shape: Shape } {
  const annotation = ownDeserializer(context.sources, members);
  const attribute = ['using', 'converter', 'contentUsing', 'contentConverter'].find((name) =>
    annotation?.values.has(name),
  );
  const isOfElements = attribute?.startsWith('content');
  const isText = (isOfElements ? type.arguments.at(-1) : type)?.name === 'java.lang.String';
  const logic = attribute && isText ? translateDeserializer(context, annotation!, attribute) : undefined;
  if (logic instanceof Stop)
    for (const each of members.flatMap(({ annotations }) => annotations)) context.notes.explain(each, logic.message);
  const value = logic instanceof Stop ? undefined : logic;
  const shape = shapeOf(context, type, value && !isOfElements ? [] : members);
  return { shape, subject: { type, shape }, ...(isOfElements ? { elementValue: value } : { value }) };
}
