import type { Budget } from '../budget.js';
import { fail, giveUp } from '../failures.js';
import { Violation, type Context } from '../values/context.js';
import { textOf, type Value } from '../values/value.js';
import type { Functions } from './functions.js';

/** What a violation costs, against one character. It keeps their count below 4,000. */
const VIOLATION_SIZE = 1000;

function addNode(violation: Violation, name: string | null, budget: Budget): Violation {
  budget.allocate(VIOLATION_SIZE / 10 + (name?.length ?? 0));
  violation.nodes.push({ name: name ?? giveUp('it adds a node with no name') });
  return violation;
}

function place(violation: Violation, index: Value, budget: Budget): Violation {
  const node = violation.nodes.at(-1) ?? giveUp('it places no node');
  node.index = textOf(index ?? '', budget);
  return violation;
}

/** What a validator reports with, and what a deserializer reads with. To a deserializer, the parser is the JSON text. */
export const VALIDATION: Functions = {
  'Context.disableDefaultConstraintViolation(): void': (context: Context) => (context.hasDefault = false),
  'Context.buildConstraintViolationWithTemplate(String?): Violation': (context: Context, template: string | null) =>
    new Violation(context, template ?? fail('IllegalArgumentException')),
  'Violation.addPropertyNode|addNode(String?): This': addNode,
  'Violation.addBeanNode(): This': (violation: Violation, budget: Budget) => addNode(violation, '', budget),
  'Violation.inIterable(): This': (violation: Violation, budget: Budget) => place(violation, null, budget),
  'Violation.atIndex(Integer?): This': place,
  'Violation.atKey(Object): This': place,
  'Violation.addConstraintViolation(): Context': (violation: Violation, budget: Budget) => {
    budget.allocate(VIOLATION_SIZE + violation.template.length);
    violation.context.violations.push(violation);
    return violation.context;
  },

  'JsonParser.getText|getString|getValueAsString(): String': (text: string) => text,
  'JsonParser.readValueAsTree(): JsonNode': (text: string) => text,
  'JsonNode.asText|asString|textValue(): String': (text: string) => text,
};
