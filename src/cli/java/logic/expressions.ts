import { numberAs } from '../../../logic/values/numbers.js';
import { translateAssignment } from './assignments.js';
import { translateCall, translateNew } from './calls.js';
import type { Expression, Node } from './code/tree.js';
import { zeroOf } from './constructors.js';
import { coerce, type Typed } from './draft.js';
import { translateLambda, translateReference } from './lambdas.js';
import { classValue, constant } from './literals.js';
import { translateMember, translateName } from './names.js';
import { applyOperator, matchType, translateCast, translateConditional, translateUnary } from './operations.js';
import type { Place } from './place.js';
import { stop } from './stop.js';
import { translateSwitch } from './switches.js';
import { named, SOMETHING, type Type } from './types.js';

function translateLiteral(place: Place, node: Node<'literal'>): Typed {
  if (!node.constant) return { code: null, type: named('null'), known: null };
  const { type, value } = node.constant;
  return constant(place, type === 'String' || type === 'boolean' ? value : numberAs(type, value), named(type), node);
}

function translateArray(place: Place, node: Node<'array'>, expected?: Type): Typed {
  const type = node.type ? place.type(node.type) : expected;
  const item = type?.name === 'Array' ? type.arguments[0]! : stop(node, 'has an array of no known type');
  return { code: ['array', ...node.items.map((each) => coerce(place.expression(each, item), item))], type: type! };
}

/** `expected` is the type that the value is assigned or passed to. A lambda takes its own from it. */
export function translateExpression(place: Place, node: Expression, expected?: Type): Typed {
  switch (node.kind) {
    case 'literal':
      return translateLiteral(place, node);
    case 'name':
      return translateName(place, node);
    case 'member':
      return translateMember(place, node);
    case 'call':
      return translateCall(place, node, expected);
    case 'new':
      return translateNew(place, node, expected);
    case 'array':
      return translateArray(place, node, expected);
    case 'newArray': {
      const item = place.type(node.type);
      return { code: ['filled', place.expression(node.length).code, zeroOf(item)], type: named('Array', item) };
    }
    case 'index': {
      const array = place.expression(node.target);
      return {
        code: ['at', array.code, place.expression(node.index).code],
        type: array.type.arguments[0] ?? SOMETHING,
      };
    }
    case 'unary':
      return translateUnary(place, node);
    case 'binary':
      return applyOperator(node.operator, place.expression(node.left), place.expression(node.right), node);
    case 'assign':
      return translateAssignment(place, node);
    case 'conditional':
      return translateConditional(place, node, expected);
    case 'cast':
      return translateCast(place, node);
    case 'instanceof':
      return {
        code: matchType(place, place.expression(node.operand).code, place.type(node.type), node.name, node),
        type: named('boolean'),
      };
    case 'lambda':
      return translateLambda(place, node, expected);
    case 'reference':
      return translateReference(place, node, expected);
    case 'switch':
      return translateSwitch(place, node, expected);
    default: {
      const type = place.type(node.type);
      return constant(place, classValue(place, type, node), named('Class', type), node);
    }
  }
}
