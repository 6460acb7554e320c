/** A type in a signature. A single capital is a type variable, and `Array` has its component as its argument. */
export interface SignatureType {
  readonly name: string;
  readonly arguments: readonly SignatureType[];
  /** Whether a parameter takes `null`. For any other, the call throws. */
  readonly nullable?: boolean;
}

/** One method, constructor or constant of one class. */
export interface Signature {
  /** What logic calls it: `String.substring(int,int)`, `BigDecimal.new(String)` or `BigDecimal.ZERO`. */
  readonly id: string;
  readonly owner: SignatureType;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isConstant: boolean;
  readonly parameters: readonly SignatureType[];
  /** Whether the last parameter, an array, may be given as its items. */
  readonly varargs: boolean;
  readonly result: SignatureType;
}

const KEY = /^(static )?([\w|<>,]+)\.([\w|]+)(?:\((.*)\))?: (.+)$/;

/** Whether a name is that of a type variable. */
export const isVariable = (name: string): boolean => name.length === 1;

/** Splits at the commas that are outside angle brackets. */
function splitList(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const char of text) {
    depth += Number(char === '<') - Number(char === '>');
    if (char === ',' && depth === 0) items.push('');
    else items[items.length - 1] += char;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Reads a type such as `Map<K,List<T>>`, `String[]?` or `T...`. */
function parseType(text: string): SignatureType {
  if (text.endsWith('?')) return { ...parseType(text.slice(0, -1)), nullable: true };
  const component = /^(.+)(?:\[\]|\.\.\.)$/.exec(text)?.[1];
  if (component) return { name: 'Array', arguments: [parseType(component)] };
  const [, name, inner = ''] = /^(\w+)(?:<(.*)>)?$/.exec(text)!;
  return { name: name!, arguments: splitList(inner).map(parseType), nullable: name === 'Object' || isVariable(name!) };
}

const erased = ({ name, arguments: [component] }: SignatureType): string =>
  name === 'Array' ? `${erased(component!)}[]` : isVariable(name) ? 'Object' : name;

/** The signatures in a key of the table. `A|B` stands for several classes or names, and `This` for each class. */
export function parseSignatures(key: string): Signature[] {
  const [, modifier, owners, names, list, result] = KEY.exec(key)!;
  return owners!.split('|').flatMap((owner) =>
    names!.split('|').map((name) => {
      const read = (text: string): SignatureType => parseType(text.replace(/\bThis\b/g, owner));
      const parameters = splitList(list ?? '').map(read);
      return {
        id: `${read(owner).name}.${name}${list === undefined ? '' : `(${parameters.map(erased).join()})`}`,
        owner: read(owner),
        name,
        isStatic: !!modifier || name === 'new',
        isConstant: list === undefined,
        parameters,
        varargs: /\.\.\.\??$/.test(list ?? ''),
        result: read(result!),
      };
    }),
  );
}
