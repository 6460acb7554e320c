import type { Logic } from '../logic/logic-format.js';
import type { SchemaOf } from './matching/reduced-schema.js';

/** Models, groups and messages as JSON. docs/reference/rules-format.md describes the format. */
export interface Rules {
  /** For editors. It is not read. */
  $schema?: string;
  /** 2 where the file uses something that version 1 lacks. */
  version?: 1 | 2;
  /** `Default` is built in, and is not listed. */
  groups?: Record<string, GroupRule>;
  /** The values of each named enum, as JSON has them. No model may have the name of an enum. */
  enums?: Record<string, EnumValue[]>;
  models: Record<string, ModelRule>;
  /** The reduced schemas that a `ref` names. */
  schemas?: Record<string, SchemaRule>;
  /** Bundles by language tag, or `root`. The texts are final strings, not `.properties` syntax. */
  messages?: Record<string, Record<string, string>>;
  /** Rules of the server that have no place in `models`, such as one on a computed or ignored property. */
  warnings?: RuleWarning[];
}

/** Any value that JSON holds. */
export type JsonValue = null | string | number | boolean | JsonValue[] | { [key: string]: JsonValue };

/** One member of an enum. */
export type EnumValue = string | number | boolean;

/** A plain group, one that extends others, or a sequence. It cannot have both keys. */
export interface GroupRule {
  extends?: string[];
  sequence?: string[];
}

/** One model. It has one base at most: a reader copies in what interfaces and further bases declare. */
export interface ModelRule {
  extends?: string;
  /** Group names. The model's own name, or `Default`, stands for its ungrouped constraints. */
  defaultSequence?: string[];
  /** The property whose value names the submodel that applies. It need not be declared. */
  discriminator?: string;
  /** Model names by discriminator value. Default: every model that extends this one, by its name. */
  submodels?: Record<string, string>;
  /** By JSON name. An inherited property that is declared again gets both sets of constraints. */
  properties: Record<string, PropertyRule>;
  /** Rules about the whole object. */
  constraints?: ConstraintRule[];
}

/**
 * The built-in types. Each has the JSON form that Jackson gives it. `Object` is any value, and is opaque.
 * `SafeInteger` is a whole number below 2^53, `JsDate` a JavaScript `Date`, and `Enum` takes its `values` inline.
 */
export type BuiltInType =
  | 'String'
  | 'Boolean'
  | 'Short'
  | 'Integer'
  | 'SafeInteger'
  | 'Long'
  | 'BigInteger'
  | 'Float'
  | 'Double'
  | 'BigDecimal'
  | 'LocalDate'
  | 'LocalTime'
  | 'LocalDateTime'
  | 'Instant'
  | 'OffsetDateTime'
  | 'ZonedDateTime'
  | 'YearMonth'
  | 'Year'
  | 'JsDate'
  | 'File'
  | 'Enum'
  | 'Object'
  | 'List'
  | 'Set'
  | 'Map';

/** The rules of a collection's elements, or of a map's keys or values. */
export interface ElementRule {
  /** Needed only where the collection's own type has no arguments. */
  type?: string;
  /** The members of an `Enum`. */
  values?: EnumValue[];
  /** Names the property in messages. A `{key}` is looked up in the bundles. */
  label?: string;
  /** What an empty input assigns in place of `null`: `''` for `"text"`, `undefined` for `"undefined"`. */
  emptyAs?: 'text' | 'undefined';
  /** Whether a form sets this optional object to `null` when the user empties all its fields. Default: the form's option. */
  nullWhenEmpty?: boolean;
  /** What a new form starts with. */
  initial?: JsonValue;
  /** What is checked where the property is missing. */
  missingAs?: JsonValue;
  /** What is checked in place of `null`, and of a missing value where there is no `missingAs`. */
  nullAs?: JsonValue;
  /** The empty values for which the server works one out, so that they are not checked. */
  filledByServer?: ('missing' | 'null')[];
  /** The type serves only inputs, and validation takes a value of any type. */
  anyValue?: boolean;
  constraints?: ConstraintRule[];
  /** Cascades, like `@Valid`. On a collection it cascades into the elements or the map's values. */
  valid?: boolean;
  /** `{ From: 'To' }`, like `@ConvertGroup`. */
  convertGroups?: Record<string, string>;
  elements?: ElementRule;
  keys?: ElementRule;
}

/** One property of a model. */
export interface PropertyRule extends ElementRule {
  /**
   * A {@link BuiltInType}, the name of a model or enum, or `List<T>`, `Set<T>`, `T[]` or `Map<K,V>` of these.
   * A model or enum hides a built-in type of its name; `$File` always means the built-in `File`.
   */
  type: string;
}

/**
 * One constraint. Every key that is not listed here is an attribute, with a JSON value: an enum by its name, a
 * whole number from 2^53 up as a string. An attribute that is itself called `type` is written `typeAttribute`.
 * The format's further keys start with `$`, so that they never meet an attribute.
 */
export interface ConstraintRule {
  /**
   * The annotation's name. One that is not built in is a constraint by name, which waits for a registered checker;
   * it lists its default attributes and message too. A custom namesake of a built-in one has its qualified name.
   */
  type: string;
  message?: string;
  /** Default: `['Default']`. */
  groups?: string[];
  /** Carried to the violation. From Java, the names of the payload classes. */
  payload?: unknown;
  /** A form shows its message and holds nothing back. A plain `severity` is an attribute. */
  $severity?: 'warning';
  /** The constraints that this one is composed of. They take its groups and payload. */
  $parts?: ConstraintRule[];
  /** Reports this constraint once, in place of its parts. */
  $single?: boolean;
  /** It is enough that one of the parts passes. */
  $or?: boolean;
  /** Why the browser cannot check it, or with `$parts`, cannot check more than those. No built-in checker applies. */
  $serverOnly?: string;
  /** The property, or properties, that a constraint on a model reports on. */
  $path?: string | string[];
  /** The value must match this. `type` then only names the constraint. */
  $matches?: SchemaRule;
  /** Its Java validator, translated. */
  $logic?: Logic;
  /** Works out the value to check: from the object for a getter, or from the text for a deserializer. */
  $value?: Logic;
  /** The paths that a getter reads. A form shows its error on the first that has an input. */
  $reads?: string[];
  $source?: RuleSource;
  [attribute: string]: unknown;
}

/** A reduced JSON Schema. The rules of a value in it have a built-in type, and a `ref` is a key of `schemas`. */
export type SchemaRule = SchemaOf<PropertyRule, string>;

/** Where a rule was read. The command lists it, and leaves it out of its output, which so survives a moved line. */
export interface RuleSource {
  file: string;
  line: number;
}

/** A rule that the browser does not check. */
export interface RuleWarning {
  /** The model that declares the rule. */
  model: string;
  /** `''` for a rule about the whole object. */
  property: string;
  constraint: string;
  message: string;
  source?: RuleSource;
}
