import type { Located, TypeDeclaration } from '../syntax/declarations.js';
import { byClass } from './dispatch.js';
import { choice, sequence, type Draft, type Typed } from './draft.js';
import { findField, readField } from './fields.js';
import { belongsToClass } from './functions.js';
import { callVirtual, methodsCalled } from './methods.js';
import type { Argument } from './overloads.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { declared, named, type Type } from './types.js';

/** How a property is looked up: by its getter, by its field, or by a field that is not inherited. */
type Access = 'getter' | 'field' | 'declared';

const SPRING = 'org.springframework.beans';
const WRAPPER = named(`${SPRING}.BeanWrapper`);
const FIELD = named('java.lang.reflect.Field');

/** The static functions that take an object and a name. */
const READERS: Readonly<Record<string, Access>> = {
  'org.apache.commons.beanutils.PropertyUtils.getProperty': 'getter',
  'org.apache.commons.beanutils.PropertyUtils.getSimpleProperty': 'getter',
  'cn.hutool.core.bean.BeanUtil.getFieldValue': 'field',
  'cn.hutool.core.util.ReflectUtil.getFieldValue': 'field',
};

function propertyOf(
  place: Place,
  object: Typed,
  type: TypeDeclaration,
  name: string,
  access: Access,
  at: Located,
): Draft | undefined {
  const receiver = { ...object, type: declared(type) };
  const field = findField(place, type, name);
  if (access !== 'getter') {
    const isThere = field && !belongsToClass(place.sources, field) && (access === 'field' || field.scope.type === type);
    return isThere ? readField(place, receiver, field, at).code : undefined;
  }
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const getter = [`is${suffix}`, `get${suffix}`, ...(type.kind === 'record' && field ? [name] : [])]
    .flatMap((method) => methodsCalled(place, receiver.type, method))
    .find(
      ({ method, result }) =>
        method.parameters.length === 0 &&
        (method.modifiers.includes('public') || type.kind === 'record') &&
        (!method.name.startsWith('is') || result.name === 'boolean'),
    );
  return getter && name !== suffix ? callVirtual(place, getter.method, receiver, [], at).code : undefined;
}

/** A property whose name is a value. It can be any that the logic holds as a text. */
function byName(place: Place, object: Typed, name: Typed, access: Access, at: Located): Typed {
  const [[bean, ...first], [key, ...second]] = [place.hold({ ...object, type: named('Object') }), place.hold(name)];
  const found = new Map<string, Draft | undefined>();
  const lookUp = (type: TypeDeclaration, text: string): Draft | undefined => {
    const id = `${type.qualifiedName} ${text}`;
    return (found.has(id) ? found : found.set(id, propertyOf(place, bean, type, text, access, at))).get(id);
  };
  const branchFor = (type: TypeDeclaration): Draft => {
    const { known } = name;
    if (typeof known === 'string' && type === place.unit.root)
      return lookUp(type, known) ?? stop(at, `looks up a property ${known}, which ${type.nestedName} does not have`);
    const texts = typeof known === 'string' ? [known] : [...place.unit.texts].filter((text) => /^[a-z]\w*$/.test(text));
    const branches = texts.flatMap((text): [Draft, Draft][] => {
      const code = place.unit.inputs.has(type) ? lookUp(type, text) : undefined;
      return code === undefined ? [] : [[['Objects.equals(Object,Object)', key.code, text], code]];
    });
    return choice(branches, ['undecided', 'it looks up a property that is not known']);
  };
  const code = byClass(place, bean, (type) => ({
    key: place.unit.inputs.has(type) && type,
    code: () => branchFor(type),
  }));
  return { code: sequence(...first, ...second, code), type: named('Object') };
}

/** The ways of reading a property by its name. A `BeanWrapper` is held as its bean, and a `Field` as its name. */
export function callReflective(
  place: Place,
  owner: Type,
  receiver: Typed | undefined,
  name: string,
  given: readonly Argument[],
  at: Located,
): Typed | undefined {
  const [first, second] = given.map(({ typed }) => typed);
  const call = `${owner.name}.${name}`;
  const wraps = [`${SPRING}.BeanWrapperImpl.new`, `${SPRING}.PropertyAccessorFactory.forBeanPropertyAccess`].includes(
    call,
  );
  if (wraps && first && !second && first.type.name !== 'Class')
    return { code: ['HutoolAssert.notNull(Object)', first.code], type: WRAPPER };
  if (receiver && first && name === 'getPropertyValue' && owner.name.startsWith(`${SPRING}.`))
    return byName(place, receiver, first, 'getter', at);
  if (Object.hasOwn(READERS, call) && first && second?.type.name === 'String')
    return byName(place, first, second, READERS[call]!, at);
  if (receiver && call === `${FIELD.name}.setAccessible`) return { code: receiver.code, type: named('void') };
  return receiver && first && call === `${FIELD.name}.get` ? byName(place, first, receiver, 'declared', at) : undefined;
}

/** `object.getClass().getDeclaredField(name)`. */
export const declaredField = (name: Typed): Typed => ({ ...name, type: FIELD });
