// The boxed numbers, Boolean, Math and BigInteger.
import type { Argument, Row, Rule, Table } from '../../rows.js';
import { byName, each, refused } from '../shorthands.js';
import { type Members, functions, inert, nullChecked, primitiveEquals } from './shorthands.js';

const SIGN: Rule = { range: [-1, 1] };
const A_COUNT: Rule = { range: [0, 64] };
const TEXT: Rule = { takesNull: [0] };

const statics = (box: string, keys: string, rest: Rule = {}): Members =>
  byName(keys, (name) => ({ to: /^[A-Z]/.test(name) ? `${box}.${name}` : `${box}.${name}($all)`, ...rest }));

const LIMITS = 'MIN_VALUE MAX_VALUE SIZE BYTES';

/** What `Integer` and `Long` both have. */
const wholeNumber = (box: string, type: string, name: string): Members => ({
  ...statics(
    box,
    `${LIMITS} toString(${type}) toString(${type},int) toUnsignedString toHexString toOctalString toBinaryString`,
    { inert: true },
  ),
  ...statics(box, 'highestOneBit lowestOneBit rotateLeft rotateRight reverse reverseBytes', { inert: true }),
  ...statics(box, 'compare compareUnsigned signum', { inert: true, ...SIGN }),
  ...statics(box, 'bitCount numberOfTrailingZeros', { inert: true, ...A_COUNT }),
  ...statics(
    box,
    `parse${name}(String) parse${name}(String,int) parseUnsigned${name}(String) parseUnsigned${name}(String,int)`,
    TEXT,
  ),
  ...statics(box, 'decode divideUnsigned remainderUnsigned'),
  ...each('new(String) valueOf(String) valueOf(String,int)', { to: `${box}.parse${name}($all)`, ...TEXT }),
  ...each(`new(${type}) valueOf(${type})`, inert('$0')),
  [`toString(${type})`]: inert('js.String($0)'),
  [`${type}Value()`]: nullChecked('$this!'),
  [`hashCode(${type})`]: inert('hashCode($0)'),
  [`compareTo(${box})`]: nullChecked(`${box}.compare($this!, $0!)`, SIGN),
  'hashCode()': inert('hashCode($this)'),
  'toString()': inert(),
  'equals(Object)': primitiveEquals(type, `java.lang.${box}`),
});

/** What the numbers that are objects here all have. */
const boxedNumber = (box: string, type: string): Members => ({
  ...each(`${LIMITS} new(${type}) valueOf(${type}) compareTo(${box}) toString() hashCode()`, inert()),
  ...each('byteValue() shortValue() intValue() longValue() floatValue() doubleValue()', inert()),
  'equals(Object)': inert(undefined, { takesNull: [0] }),
  [`hashCode(${type})`]: inert(`${box}.valueOf($0).hashCode()`),
  'new(String)': `new ${box}(${box}.parse${box}($0))`,
  valueOf: `${box}.valueOf(${box}.parse${box}($all))`,
  [`parse${box}`]: {},
});

const floating = (box: string, type: string, whole: string): Members => ({
  ...boxedNumber(box, type),
  ...each(`${type}To${whole}Bits ${whole.toLowerCase()}BitsTo${box}`, inert()),
  [`${type}ToRaw${whole}Bits`]: inert(`${box}.${type}To${whole}Bits($0)`, { note: 'Every NaN has the same bits here' }),
  ...byName('NaN POSITIVE_INFINITY NEGATIVE_INFINITY', (name) => inert(`js.Number.${name}`)),
  ...byName('min max', (name) => inert(`js.Math.${name}($0, $1)`)),
  compare: inert(undefined, SIGN),
  sum: inert(type === 'float' ? 'js.Math.fround($0 + $1)' : '$0 + $1'),
  [`toString(${type})`]: inert(`${type}ToString($0)`),
  [`isNaN(${type})`]: inert('js.Number.isNaN($0)'),
  [`isFinite(${type})`]: inert('js.Number.isFinite($0)'),
  [`isInfinite(${type})`]: inert('js.Math.abs($0) === js.Infinity'),
  'isNaN()': inert('js.Number.isNaN($this.doubleValue())'),
  'isInfinite()': inert('js.Math.abs($this.doubleValue()) === js.Infinity'),
});

const isWhole = ({ type, constant }: Argument): boolean =>
  /^(byte|short|char|int|long|java\.lang\.(Byte|Short|Integer|Long))$/.test(type) || Number.isInteger(constant);

const power: Row = ({ arguments: [base, exponent] }) => {
  if (!isWhole(base) || !isWhole(exponent)) {
    return { refusal: "Java does not fix the last bit of this power. Use whole numbers, or BigInteger's pow" };
  }
  if (base.constant === 2) return inert('pow($0, $1)');
  return { to: 'pow($0, $1)', note: 'Math.pow throws UntranslatedError here if its result is not exactly a double' };
};

const inexact: Row = refused('Java does not fix the last bit of this function. Compute it with whole numbers');

const MATH: Members = {
  ...byName('PI E', (name) => inert(`js.Math.${name}`)),
  ...byName('abs min max floor ceil sqrt', (name) => inert(`js.Math.${name}($all)`)),
  ...byName('min(long,long) max(long,long)', (name) => inert(`Long.${name}($0, $1)`)),
  'abs(int)': inert('js.Math.abs($0) | 0'),
  'abs(long)': inert('absLong($0)'),
  signum: inert('js.Math.sign($0)'),
  rint: inert('rint($0)'),
  'round(double)': inert('longValue(js.Math.round($0))'),
  'round(float)': inert('intValue(js.Math.round($0))'),
  'random()': 'js.Math.random()',
  toRadians: inert('$0 * (js.Math.PI / 180)'),
  toDegrees: inert('$0 * (180 / js.Math.PI)'),
  pow: power,
  ...byName('floorDiv floorMod addExact subtractExact multiplyExact toIntExact', (name) => `${name}($all)`),
  ...byName('floorDiv(long,int) multiplyExact(long,int)', (name) => `${name}($0, js.BigInt($1))`),
  'floorMod(long,int)': 'js.Number(floorMod($0, js.BigInt($1)))',
  'incrementExact(int)': 'addExact($0, 1)',
  'incrementExact(long)': 'addExact($0, 1n)',
  'decrementExact(int)': 'subtractExact($0, 1)',
  'decrementExact(long)': 'subtractExact($0, 1n)',
  'negateExact(int)': 'multiplyExact($0, -1)',
  'negateExact(long)': 'multiplyExact($0, -1n)',
  'multiplyFull(int,int)': inert('js.BigInt($0) * js.BigInt($1)'),
  'multiplyHigh(long,long)': inert('($0 * $1) >> 64n'),
  ...each('exp expm1 log log10 log1p cbrt hypot sin cos tan asin acos atan atan2 sinh cosh tanh', inexact),
};

/** An operator throws for null if its other operand is a bigint. Two nulls would count as numbers. */
const OPERATORS = { add: '+', subtract: '-', multiply: '*', and: '&', or: '|', xor: '^' };

const shifting =
  (operator: string): Row =>
  ({ arguments: [{ constant }] }) =>
    inert(`$this ${operator} ${typeof constant === 'number' ? `${constant}n` : 'js.BigInt($0)'}`);

const BIG_INTEGER: Members = {
  ...byName('ZERO ONE TWO TEN', (name) => inert(`${{ ZERO: 0, ONE: 1, TWO: 2 }[name] ?? 10}n`)),
  'valueOf(long)': inert('$0'),
  ...each('new(byte[]) new(int,byte[])', 'newBigInteger($all)'),
  'new(byte[],int,int)': 'BigInteger.fromRange($0, $1, $2)',
  'new(int,byte[],int,int)': 'BigInteger.fromRange($1, $2, $3, $0)',
  ...each('new(String) new(String,int)', 'BigInteger.parse($all)'),
  'new(int,Random)': 'BigInteger.random($0, $1)',
  'new(int,int,Random)': 'BigInteger.probablePrime($0, $2, $1)',
  'probablePrime(int,Random)': 'BigInteger.probablePrime($0, $1)',
  ...byName(Object.keys(OPERATORS).join(' '), (name) => (use) => {
    const mayBothBeNull = use.receiver?.mayBeNull && use.arguments[0].mayBeNull;
    return inert(
      `${mayBothBeNull ? 'requireNonNull($this)' : '$this'} ${OPERATORS[name as keyof typeof OPERATORS]} $0`,
    );
  }),
  'andNot(BigInteger)': nullChecked('$this & ~$0!'),
  'negate()': nullChecked('-$this!'),
  'not()': nullChecked('~$this!'),
  'shiftLeft(int)': shifting('<<'),
  'shiftRight(int)': shifting('>>'),
  ...functions('mod modPow modInverse toByteArray()'),
  ...functions('bitLength()', { inert: true, range: 'length' }),
  ...functions('abs() min max gcd toString(int)', { inert: true }, 'BigInteger.'),
  ...functions('signum()', { inert: true, ...SIGN }, 'BigInteger.'),
  ...functions(
    'divide remainder divideAndRemainder pow sqrt testBit setBit clearBit flipBit bitCount getLowestSetBit',
    {},
    'BigInteger.',
  ),
  ...functions(
    'longValueExact intValueExact shortValueExact byteValueExact isProbablePrime nextProbablePrime',
    {},
    'BigInteger.',
  ),
  'toString(int)': ({ arguments: [{ constant }] }) =>
    inert(
      typeof constant === 'number' && constant >= 2 && constant <= 36
        ? '$this.toString($0)'
        : 'BigInteger.toString($this, $0)',
    ),
  'toString()': inert(),
  'compareTo(BigInteger)': inert('compareTo($this, $0)', SIGN),
  'hashCode()': inert('boxBigInteger($this).hashCode()'),
  'equals(Object)': (use) =>
    /^(long|java\.lang\.(Long|Number))$/.test(use.arguments[0].type)
      ? { refusal: 'A BigInteger never equals a Long, but both are a bigint here. Compare two BigIntegers' }
      : primitiveEquals('java.math.BigInteger')(use),
};

/** The rows. */
export const NUMBERS: Table = {
  'java.lang.Number': {
    as: 'JavaNumber',
    is: ['type'],
    members: {
      ...functions('intValue() longValue() floatValue() doubleValue()', { inert: true }),
      'byteValue()': inert('signedByte(intValue($this))'),
      'shortValue()': inert('(intValue($this) << 16) >> 16'),
    },
  },
  'java.lang.Integer': {
    as: 'number',
    members: {
      ...wholeNumber('Integer', 'int', 'Int'),
      ...byName('min max', (name) => inert(`js.Math.${name}($0, $1)`)),
      sum: inert('($0 + $1) | 0'),
      numberOfLeadingZeros: inert('js.Math.clz32($0)', A_COUNT),
      toUnsignedLong: inert('js.BigInt($0 >>> 0)'),
    },
  },
  'java.lang.Long': {
    as: 'bigint',
    members: {
      ...wholeNumber('Long', 'long', 'Long'),
      ...statics('Long', 'min max sum', { inert: true }),
      ...statics('Long', 'numberOfLeadingZeros', { inert: true, ...A_COUNT }),
    },
  },
  'java.lang.Byte': {
    as: 'Byte',
    same: 'decode',
    members: {
      ...boxedNumber('Byte', 'byte'),
      'toString(byte)': inert('js.String(signedByte($0))'),
      toUnsignedInt: inert('$0 & 0xff', { range: [0, 0xff] }),
      toUnsignedLong: inert('js.BigInt($0 & 0xff)'),
      compare: inert('signedByte($0) - signedByte($1)', { range: [-0xff, 0xff] }),
      compareUnsigned: inert('($0 & 0xff) - ($1 & 0xff)', { range: [-0xff, 0xff] }),
    },
  },
  'java.lang.Short': {
    as: 'Short',
    same: 'decode reverseBytes',
    members: {
      ...boxedNumber('Short', 'short'),
      'toString(short)': inert('js.String($0)'),
      toUnsignedInt: inert('$0 & 0xffff', { range: [0, 0xffff] }),
      toUnsignedLong: inert('js.BigInt($0 & 0xffff)'),
      compare: inert('$0 - $1', { range: [-0xffff, 0xffff] }),
      compareUnsigned: inert('($0 & 0xffff) - ($1 & 0xffff)', { range: [-0xffff, 0xffff] }),
    },
  },
  'java.lang.Float': { as: 'Float', members: { ...floating('Float', 'float', 'Int'), 'new(double)': inert() } },
  'java.lang.Double': { as: 'Double', members: floating('Double', 'double', 'Long') },
  'java.lang.Boolean': {
    as: 'boolean',
    members: {
      TRUE: inert('true'),
      FALSE: inert('false'),
      ...each('new(boolean) valueOf(boolean)', inert('$0')),
      ...each('new(String) valueOf(String) parseBoolean(String)', inert('parseBoolean($0)', TEXT)),
      'booleanValue()': nullChecked('$this!'),
      'toString()': inert(),
      'toString(boolean)': inert('js.String($0)'),
      'hashCode()': inert('hashCode($this)'),
      'hashCode(boolean)': inert('hashCode($0)'),
      'compare(boolean,boolean)': inert('compareTo($0, $1)', SIGN),
      'compareTo(Boolean)': inert('compareTo($this, $0)', SIGN),
      'equals(Object)': inert('equals($this, $0)', { takesNull: [0] }),
    },
  },
  'java.lang.Math': { members: MATH },
  'java.lang.StrictMath': { members: MATH },
  'java.math.BigInteger': { as: 'bigint', members: BIG_INTEGER },
};
