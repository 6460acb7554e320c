import { ROUNDING_MODES } from './values/decimal.js';
import { NANOS } from './values/time.js';

/**
 * The classes that the library's signatures name. Each row has a package, the supertypes, and the classes. A supertype
 * takes the type arguments of its subtype. A short name stands before `=` where Java's own would be ambiguous.
 */
const ROWS: readonly (readonly [string, string, string])[] = [
  ['java.lang', '', 'Object CharSequence Comparable Number Iterable Math Class'],
  ['java.lang', 'CharSequence Comparable', 'String'],
  ['java.lang', 'CharSequence', 'StringBuilder'],
  ['java.lang', 'Number Comparable', 'Byte Short Integer Long Float Double'],
  ['java.lang', 'Comparable', 'Boolean Character Enum'],
  ['java.math', 'Number Comparable', 'BigDecimal BigInteger'],
  ['java.math', 'Enum', 'RoundingMode'],
  ['java.text', '', 'Normalizer'],
  ['java.text', 'Enum', 'Form=Normalizer.Form'],
  ['java.util', '', 'Objects Arrays Collections Comparator Locale UUID Map Entry=Map.Entry Optional'],
  ['java.util', 'Iterable', 'Collection'],
  ['java.util', 'Collection', 'List Set'],
  ['java.util', 'List', 'ArrayList LinkedList'],
  ['java.util', 'Set', 'HashSet LinkedHashSet TreeSet SortedSet EnumSet'],
  ['java.util', 'Map', 'HashMap LinkedHashMap TreeMap SortedMap EnumMap'],
  ['java.util', '', 'OptionalInt OptionalLong OptionalDouble'],
  ['java.util', 'Comparable', 'Date'],
  ['java.util.function', '', 'Predicate BiPredicate Function BiFunction Supplier Consumer BiConsumer'],
  ['java.util.function', '', 'UnaryOperator BinaryOperator IntPredicate IntFunction'],
  ['java.util.regex', '', 'Pattern Matcher'],
  ['java.util.stream', '', 'Stream IntStream LongStream DoubleStream Collector Collectors'],
  ['java.time.temporal', '', 'Temporal'],
  ['java.time.temporal', 'Enum', 'ChronoUnit'],
  ['java.time', 'Temporal Comparable', 'LocalDate LocalTime LocalDateTime YearMonth Year'],
  ['java.time', 'Temporal Comparable', 'Instant OffsetDateTime ZonedDateTime'],
  ['java.time', 'Comparable', 'Duration'],
  ['java.time', '', 'Period'],
  ['java.time', 'Enum', 'DayOfWeek Month'],
  ['jakarta.validation', '', 'Context=ConstraintValidatorContext'],
  ['jakarta.validation', '', 'Violation=ConstraintValidatorContext.ConstraintViolationBuilder'],
  ['com.fasterxml.jackson', '', 'JsonParser=core.JsonParser JsonNode=databind.JsonNode'],
  [
    'org.apache.commons.lang3',
    '',
    'StringUtils ObjectUtils BooleanUtils ArrayUtils EnumUtils NumberUtils=math.NumberUtils',
  ],
  ['org.apache.commons.collections4', '', 'CollectionUtils MapUtils'],
  ['org.springframework.util', '', 'SpringStringUtils=StringUtils SpringObjectUtils=ObjectUtils'],
  ['org.springframework.util', '', 'SpringCollectionUtils=CollectionUtils'],
  ['com.google.common.base', '', 'GuavaStrings=Strings'],
  ['cn.hutool.core', '', 'CharSequenceUtil=text.CharSequenceUtil CollUtil=collection.CollUtil MapUtil=map.MapUtil'],
  ['cn.hutool.core', '', 'HutoolAssert=lang.Assert'],
  ['cn.hutool.core.util', '', 'ObjectUtil BooleanUtil ArrayUtil ReUtil'],
  ['cn.hutool.core.util', 'ObjectUtil', 'ObjUtil'],
  ['cn.hutool.core.util', 'CharSequenceUtil', 'StrUtil'],
  ['cn.hutool.core.collection', 'CollUtil', 'CollectionUtil'],
];

/** A class of the library. */
export interface LibraryType {
  readonly qualifiedName: string;
  readonly supertypes: readonly string[];
}

const words = (text: string): string[] => text.split(' ').filter(Boolean);

/** By short name. */
export const TYPES: ReadonlyMap<string, LibraryType> = new Map(
  ROWS.flatMap(([prefix, supertypes, names]) =>
    words(names).map((entry) => {
      const [short, own = short] = entry.split('=');
      return [short!, { qualifiedName: `${prefix}.${own}`, supertypes: words(supertypes) }] as const;
    }),
  ),
);

/** Whether a class of the library is another, or inherits from it. */
export function isSubtype(type: string, of: string): boolean {
  return type === of || !!TYPES.get(type)?.supertypes.some((supertype) => isSubtype(supertype, of));
}

/** The constants of the library's enums, in Java's order. */
export const ENUMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['RoundingMode', ROUNDING_MODES],
  ['Form', words('NFD NFC NFKD NFKC')],
  ['ChronoUnit', [...Object.keys(NANOS), 'MONTHS', 'YEARS']],
  ['DayOfWeek', words('MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY')],
  ['Month', words('JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER')],
]);

/** The parameters, result and method of each functional interface, over its type variables `A`, `B` and `C`. */
export const FUNCTIONAL: ReadonlyMap<string, readonly [parameters: string[], result: string, method: string]> = new Map(
  [
    ['Predicate', [['A'], 'boolean', 'test']],
    ['IntPredicate', [['int'], 'boolean', 'test']],
    ['BiPredicate', [['A', 'B'], 'boolean', 'test']],
    ['Function', [['A'], 'B', 'apply']],
    ['IntFunction', [['int'], 'A', 'apply']],
    ['BiFunction', [['A', 'B'], 'C', 'apply']],
    ['UnaryOperator', [['A'], 'A', 'apply']],
    ['BinaryOperator', [['A', 'A'], 'A', 'apply']],
    ['Supplier', [[], 'A', 'get']],
    ['Consumer', [['A'], 'void', 'accept']],
    ['BiConsumer', [['A', 'B'], 'void', 'accept']],
    ['Comparator', [['A', 'A'], 'int', 'compare']],
  ],
);
