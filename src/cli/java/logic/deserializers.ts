import { nearest } from '../jackson/jackson-annotations.js';
import { classNames, type Annotated } from '../language/annotations.js';
import type { Sources } from '../language/sources.js';
import type { Annotation, Method } from '../syntax/declarations.js';
import type { Draft } from './draft.js';
import { functionCalled, translateMethod } from './functions.js';
import type { Place } from './place.js';
import { stop } from './stop.js';

/** The `@JsonDeserialize` by which code of the application reads a property, or its elements. */
export function ownDeserializer(sources: Sources, members: readonly Annotated[]): Annotation | undefined {
  const annotation = nearest(sources, members, 'JsonDeserialize');
  const classes = ['using', 'converter', 'contentUsing', 'contentConverter', 'keyUsing'].flatMap((name) =>
    classNames(sources, annotation, name),
  );
  return classes.some((name) => !name.startsWith('com.fasterxml.jackson.')) ? annotation : undefined;
}

function readingMethod(sources: Sources, annotation: Annotation, attribute: string): Method {
  const [name = ''] = classNames(sources, annotation, attribute);
  const type =
    sources.types.get(name) ?? stop(annotation, 'reads a value through a deserializer that is not in the sources');
  const methods = sources.lineage(type).flatMap((each) => each.methods);
  const other = methods.find((method) => /^(get(Null|Absent)Value|createContextual)$/.test(method.name));
  if (other) stop(other, `has a deserializer with its own ${other.name}()`);
  const wanted = /using$/i.test(attribute) ? 'deserialize 2' : 'convert 1';
  return (
    methods.findLast((method) => `${method.name} ${method.parameters.length}` === wanted) ??
    stop(type, 'has a deserializer whose code is not in the sources')
  );
}

/** What a deserializer or converter from text to text makes of a JSON text. Jackson does not ask it about `null`. */
export function deserialized(
  place: Place,
  annotation: Annotation,
  text: Draft,
  attribute = annotation.values.has('using') ? 'using' : 'converter',
): Draft {
  const method = readingMethod(place.sources, annotation, attribute);
  const types = [method, ...method.parameters].map(({ type }) => place.type(type).name);
  if (types[0] !== 'String' || !/^(String|JsonParser)$/.test(types[1]!))
    stop(method, 'has a deserializer that does not make text of text');
  const owner = method.scope.type!;
  const name = functionCalled(place, `read ${owner.qualifiedName}`, `${owner.name}.${method.name}`, () => {
    const { parameters, body } = translateMethod(
      place,
      method,
      place.translator.code.body(method) ?? stop(method, 'has no body'),
      undefined,
    );
    return { parameters, body: ['if', ['same', ['get', parameters[0]!], null], null, body] };
  });
  return ['call', name, text];
}
