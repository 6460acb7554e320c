import type { BuiltInType } from '../../../rules/rules-format.js';

/** What a value is to the built-in constraints. On an `other`, only those about `null` can be checked. */
export type Nature = 'text' | 'number' | 'boolean' | 'temporal' | 'collection' | 'other';

/** Each row holds a type of the rules format, its nature, and the Java types that Jackson writes that way. */
const ROWS: [BuiltInType | 'Optional', Nature, string][] = [
  ['String', 'text', 'String CharSequence StringBuilder StringBuffer'],
  ['String', 'other', 'char Character UUID URI URL Locale Currency TimeZone ZoneId ZoneOffset Period MonthDay'],
  ['String', 'other', 'OffsetTime DayOfWeek Month Time'],
  ['Boolean', 'boolean', 'boolean Boolean'],
  ['Short', 'number', 'byte Byte short Short'],
  ['Integer', 'number', 'int Integer OptionalInt'],
  ['Long', 'number', 'long Long OptionalLong'],
  ['Float', 'number', 'float Float'],
  ['Double', 'number', 'double Double Number OptionalDouble'],
  ['BigInteger', 'number', 'BigInteger'],
  ['BigDecimal', 'number', 'BigDecimal'],
  ['LocalDate', 'temporal', 'LocalDate'],
  ['LocalTime', 'temporal', 'LocalTime'],
  ['LocalDateTime', 'temporal', 'LocalDateTime'],
  ['Instant', 'temporal', 'Instant Date Calendar Timestamp'],
  ['OffsetDateTime', 'temporal', 'OffsetDateTime'],
  ['ZonedDateTime', 'temporal', 'ZonedDateTime'],
  ['YearMonth', 'temporal', 'YearMonth'],
  ['Year', 'temporal', 'Year'],
  ['List', 'collection', 'List ArrayList LinkedList Vector CopyOnWriteArrayList Collection SequencedCollection'],
  ['List', 'collection', 'Iterable Queue Deque ArrayDeque'],
  ['Set', 'collection', 'Set HashSet LinkedHashSet TreeSet SortedSet NavigableSet SequencedSet EnumSet'],
  ['Set', 'collection', 'CopyOnWriteArraySet'],
  ['Map', 'collection', 'Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap SequencedMap EnumMap Hashtable'],
  ['Map', 'collection', 'ConcurrentMap ConcurrentHashMap'],
  ['Optional', 'other', 'Optional'],
];

/** A type from the JDK or a well-known library. An `Optional` has the JSON form of its argument. */
export interface LibraryShape {
  readonly type: BuiltInType | 'Optional';
  readonly nature: Nature;
}

const JDK = new Map(ROWS.flatMap(([type, nature, names]) => names.split(' ').map((name) => [name, { type, nature }])));

const OTHERS = new Map<string, LibraryShape>([
  ['java.sql.Date', { type: 'LocalDate', nature: 'temporal' }],
  ['org.springframework.web.multipart.MultipartFile', { type: 'File', nature: 'other' }],
  ['org.jboss.resteasy.reactive.multipart.FileUpload', { type: 'File', nature: 'other' }],
  ['org.openapitools.jackson.nullable.JsonNullable', { type: 'Optional', nature: 'other' }],
  ['com.google.common.collect.ImmutableList', { type: 'List', nature: 'collection' }],
  ['com.google.common.collect.ImmutableSet', { type: 'Set', nature: 'collection' }],
  ['com.google.common.collect.ImmutableMap', { type: 'Map', nature: 'collection' }],
]);

/** Looks up a qualified name or a primitive. */
export function libraryShape(name: string): LibraryShape | undefined {
  const simple = /^(?:java\.[a-z.]+\.(?=[A-Z])|(?=[a-z]+$))(\w+)$/.exec(name)?.[1];
  return OTHERS.get(name) ?? JDK.get(simple ?? '');
}
