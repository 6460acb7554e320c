const JAKARTA = 'jakarta.validation.constraints.';
const HIBERNATE = 'org.hibernate.validator.constraints.';

const checksum = (name: string): string => `the check digit for \${validatedValue} is invalid, ${name} checksum failed`;

function jakarta(): Record<string, string> {
  const bound = "${inclusive == true ? 'or equal to ' : ''}{value}";
  return {
    AssertFalse: 'must be false',
    AssertTrue: 'must be true',
    DecimalMax: `must be less than ${bound}`,
    DecimalMin: `must be greater than ${bound}`,
    Digits: 'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
    Email: 'must be a well-formed email address',
    Future: 'must be a future date',
    FutureOrPresent: 'must be a date in the present or in the future',
    Max: 'must be less than or equal to {value}',
    Min: 'must be greater than or equal to {value}',
    Negative: 'must be less than 0',
    NegativeOrZero: 'must be less than or equal to 0',
    NotBlank: 'must not be blank',
    NotEmpty: 'must not be empty',
    NotNull: 'must not be null',
    Null: 'must be null',
    Past: 'must be a past date',
    PastOrPresent: 'must be a date in the past or in the present',
    Pattern: 'must match "{regexp}"',
    Positive: 'must be greater than 0',
    PositiveOrZero: 'must be greater than or equal to 0',
    Size: 'size must be between {min} and {max}',
  };
}

function hibernate(): Record<string, string> {
  return {
    CodePointLength: 'length must be between {min} and {max}',
    CreditCardNumber: 'invalid credit card number',
    Currency: 'invalid currency (must be one of {value})',
    EAN: 'invalid {type} barcode',
    IpAddress: 'invalid IP address',
    ISBN: 'invalid ISBN',
    Length: 'length must be between {min} and {max}',
    LuhnCheck: checksum('Luhn Modulo 10'),
    Mod10Check: checksum('Modulo 10'),
    Mod11Check: checksum('Modulo 11'),
    Normalized: 'must be normalized',
    Range: 'must be between {min} and {max}',
    ScriptAssert: 'script expression "{script}" didn\'t evaluate to true',
    UniqueElements: 'must only contain unique elements',
    URL: 'must be a valid URL',
    UUID: 'must be a valid UUID',
  };
}

function byKey(prefix: string, messages: Record<string, string>): [string, string][] {
  return Object.entries(messages).map(([name, text]) => [`${prefix}${name}.message`, text]);
}

let table: Map<string, string> | undefined;

/** Hibernate Validator's English template for a key. Any template may quote one, whichever constraint it is on. */
export function standardMessage(key: string): string | undefined {
  table ??= new Map([...byKey(JAKARTA, jakarta()), ...byKey(HIBERNATE, hibernate())]);
  return table.get(key);
}
