// Writes a random Java program from a seed. It leans on what differs in JavaScript: overflow, narrowing, signs, the order of
// evaluation, and the loops and indices whose guards the translator leaves out.

const INTEGRAL = ['byte', 'short', 'char', 'int', 'long'];
const NUMERIC = [...INTEGRAL, 'float', 'double'];
const BOXES = {
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};
const INTS =
  '0 1 2 3 4 5 7 8 15 16 24 31 32 33 63 64 127 128 255 256 1000 46341 65535 0xff 0x0f 0xf0 0xffff 0x80 0xff00 0x7fffffff 0x80000000 0xffffffff 0xcafebabe 017 -1 -2 -128 -2147483648';
const LITERALS = {
  int: INTS.split(' '),
  long: '0L 1L -1L 8L 56L 0xffL 0xffffffffL 4294967296L 0x7fffffffffffffffL 0x8000000000000000L 0x9e3779b97f4a7c15L -9007199254740993L'.split(
    ' ',
  ),
  char: ["'a'", "'0'", "'\\0'", "'\\u00ff'", "'\\uffff'", "'\\ud800'"],
  float: '0f -0f 0.1f 1.5f 3e9f 16777217f -1e30f'.split(' '),
  double: '0.0 -0.0 0.1 2.5 -7.75 1e10 1e19 4.9e-324'.split(' '),
};

class Writer {
  #state;
  #count = 0;
  /** `{ name, type, isFixed }` for each variable in scope. A loop's counter is fixed, so that the loop ends. */
  variables = [];
  arrays = [];

  constructor(seed) {
    this.#state = seed;
  }

  below(limit) {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  }

  pick = (choices) => choices[this.below(choices.length)];
  choose = (...ways) => this.pick(ways)();
  fresh = (stem) => `${stem}${this.#count++}`;
  narrower = (type) => this.pick(NUMERIC.slice(0, NUMERIC.indexOf(type) + 1));

  literal(type) {
    return LITERALS[type] ? `(${this.pick(LITERALS[type])})` : `((${type}) ${this.pick(LITERALS.int)})`;
  }

  index(array, depth) {
    const counter = this.variables.findLast(({ isFixed }) => isFixed)?.name ?? '0';
    return this.choose(
      () => counter,
      () => counter,
      () => `${counter} ${this.pick(['+', '-', '*', '>>'])} ${this.below(3)}`,
      () => `${this.below(4)}`,
      () => `${array}.length - ${this.below(3)}`,
      () => `${this.value('int', depth - 1)} & ${this.pick([1, 3, 3, 7])}`,
      () => `(${this.value('int', depth - 1)} & 0xff) % ${array}.length`,
      () => 'cursor++',
    );
  }

  /** A variable or an element of this type, if there is one. */
  place(type, depth, isWritten) {
    const names = this.variables
      .filter((each) => each.type === type && !(isWritten && each.isFixed))
      .map(({ name }) => name);
    const arrays = this.arrays.filter((each) => each.type === type).map(({ name }) => name);
    if (depth < 0 || arrays.length === 0 || this.below(4) > 0)
      return this.pick(this.below(2) ? names.slice(-2) : names);
    const array = this.pick(arrays);
    return `${array}[${this.index(array, depth)}]`;
  }

  change(type, depth) {
    const place = this.place(type, depth, true);
    const operators = INTEGRAL.includes(type) ? '+ + - * / % << >> >>> & | ^' : '+ - * / %';
    const operator = this.pick(operators.split(' '));
    const operand = this.pick('+-*/%'.includes(operator) && this.below(4) === 0 ? NUMERIC : INTEGRAL);
    return this.choose(
      () => `${place} = ${this.value(type, depth - 1)}`,
      () => `${place} ${operator}= ${this.value(operand, depth - 1)}`,
      () => `${place} ${operator}= ${this.literal('int')}`,
      () => this.pick([`${place}++`, `${place}--`, `++${place}`, `--${place}`]),
    );
  }

  /** An expression of exactly this type. */
  value(type, depth) {
    if (depth <= 0) return this.below(3) === 0 ? this.literal(type) : this.place(type, depth, false);
    const inner = (of) => this.value(of, depth - 1);
    const ways = [
      () => `((${type}) ${inner(this.pick(this.below(4) ? INTEGRAL : NUMERIC))})`,
      () => this.place(type, depth, false),
      () =>
        this.choose(
          () => `(${this.change(type, depth)})`,
          () => `(${this.condition(depth - 1)} ? ${inner(type)} : ${inner(type)})`,
          () => `same(${inner(type)})`,
          () => `((${type}) (${BOXES[type]}) ${inner(type)})`,
        ),
    ];
    if (NUMERIC.indexOf(type) < NUMERIC.indexOf('int')) return this.choose(...ways);
    const own = () => inner(type === 'int' ? this.narrower(type) : type);
    const binary = (operators) => () => {
      const operands = [own(), this.below(3) ? inner(this.narrower(type)) : this.literal('int')];
      return `(${(this.below(4) ? operands : operands.reverse()).join(` ${this.pick(operators.split(' '))} `)})`;
    };
    ways.push(binary('+ - * + - * / %'), binary('+ - *'), () => `(- ${own()})`);
    if (!INTEGRAL.includes(type)) return this.choose(...ways);
    const shift = () =>
      `(${own()} ${this.pick(['<<', '>>', '>>>'])} ${this.below(3) ? this.literal('int') : inner(this.pick(INTEGRAL))})`;
    return this.choose(...ways, binary('& | ^'), binary('&'), shift, shift, () => `(~${own()})`);
  }

  condition(depth) {
    const type = this.pick(NUMERIC);
    const operator = this.pick(['<', '<=', '>', '>=', '==', '==', '!=']);
    const comparison = `(${this.value(type, depth)} ${operator} ${this.value(this.below(2) ? type : 'int', depth - 1)})`;
    if (depth <= 0 || this.below(3) > 0) return comparison;
    return `(${this.pick(['', '!'])}${comparison} ${this.pick(['&&', '||', '&', '|', '^', '=='])} ${this.condition(depth - 1)})`;
  }

  block(depth, ...declared) {
    const [variables, arrays] = [this.variables, this.arrays];
    this.variables = [...variables, ...declared];
    const statements = Array.from({ length: 1 + this.below(4) }, () => this.statement(depth));
    const shown = this.variables.slice(variables.length).map(({ name }) => `show(${name});`);
    [this.variables, this.arrays] = [variables, arrays];
    return `{\n${[...statements, ...shown].join('\n')}\n}`;
  }

  loop(depth) {
    const name = this.fresh('i');
    const { name: array, type } = this.pick(this.arrays);
    if (this.below(4) === 0)
      return `for (${type} ${name}x : ${array}) ${this.block(depth - 1, { name: `${name}x`, type })}`;
    const head = this.pick([
      `${name} = 0; ${name} < ${array}.length; ${name}++`,
      `${name} = 0; ${name} < ${array}.length; ${name} += 2`,
      `${name} = 1; ${name} <= ${array}.length; ++${name}`,
      `${name} = 0; ${name} < ${array}.length - 1; ${name}++`,
      `${name} = ${array}.length - ${this.below(2)}; ${name} >= 0; ${name}--`,
      `${name} = -1; ${this.below(5)} > ${name}; ${name}++`,
      `${name} = 0x7ffffffd; ${name} > 0; ${name}++`,
      `${name} = 0x7ffffff0; ${name} < 0x7fffffff && ${name} > 0; ${name} += 7`,
      `${name} = 0x80000002; ${name} < 0; ${name}--`,
    ]);
    return `for (int ${head}) ${this.block(depth - 1, { name, type: 'int', isFixed: true })}`;
  }

  statement(depth) {
    const type = this.pick(this.below(3) ? INTEGRAL : NUMERIC);
    const simple = [
      () => `${this.change(type, 3)};`,
      () => `${this.change(type, 1)};`,
      () => `show(${this.value(type, 4)});`,
      () => `text += ${this.value(type === 'char' ? 'int' : type, 2)} + " " + ${this.condition(1)};`,
      () => {
        const [name, value] = [this.fresh('v'), this.value(type, this.below(3))];
        this.variables = [...this.variables, { name, type }];
        return `${type} ${name} = ${value};`;
      },
      () => {
        const [name, size] = [
          this.fresh('a'),
          this.pick(['4', '3', `${this.pick(this.arrays).name}.length`, `${this.pick(this.arrays).name}.length - 1`]),
        ];
        this.arrays = [...this.arrays, { name, type }];
        return `${type}[] ${name} = new ${type}[${size}];`;
      },
    ];
    if (depth <= 0) return this.choose(...simple);
    const inner = () => this.block(depth - 1);
    return this.choose(
      ...simple,
      () => this.loop(depth),
      () => this.loop(depth),
      () => `if ${this.condition(2)} ${inner()} else ${inner()}`,
      () => `try ${inner()} catch (RuntimeException ${this.fresh('e')}) ${inner()}`,
      () =>
        `switch (${this.value(this.pick(INTEGRAL.slice(0, 4)), 1)} % 3) { case 0: ${inner()} case -1: ${inner()} break; default: ${inner()} }`,
    );
  }

  method(name) {
    const parameters = NUMERIC.map((type) => ({ name: `${type}Value`, type }));
    this.variables = [...NUMERIC.map((type) => ({ name: `${type}Field`, type })), ...parameters];
    this.arrays = NUMERIC.map((type) => ({ name: `${type}s`, type }));
    const head = [
      ...parameters.map((each) => `${each.type} ${each.name}`),
      ...this.arrays.map((each) => `${each.type}[] ${each.name}`),
    ];
    const ending = [
      ...this.variables.map((each) => `show(${each.name});`),
      ...this.arrays.map((each) => `for (${each.type} each : ${each.name}) show(each);`),
    ];
    return `static void ${name}(${head.join(', ')}) {
      int cursor = 0;
      try ${this.block(2)} catch (RuntimeException e) { text += e.getClass().getSimpleName(); }
      ${ending.join(' ')}
    }`;
  }

  call(name) {
    const arrays = NUMERIC.map((type) => `new ${type}[] {${Array.from({ length: 4 }, () => this.literal(type))}}`);
    return `text = "${name}:"; ${name}(${[...NUMERIC.map((type) => this.literal(type)), ...arrays].join(', ')}); System.out.println(text);`;
  }
}

/** A class `Main` whose `main` prints a line for each of three calls of each of `count` random methods. */
export function randomProgram(seed, count) {
  const writer = new Writer(seed);
  const names = Array.from({ length: count }, (_, i) => `case${i}`);
  const helpers = NUMERIC.map(
    (type) => `static ${type} ${type}Field;
    static ${type} same(${type} value) { return value; }
    static void show(${type} value) { text += " " + ${type === 'char' ? '(int) ' : ''}value; }`,
  );
  const runs = names.map((name) => `static void run${name}() { ${[0, 1, 2].map(() => writer.call(name)).join('\n')} }`);
  return `public class Main {
    static String text;
    ${[...helpers, ...names.map((name) => writer.method(name)), ...runs].join('\n')}
    public static void main(String[] args) { ${names.map((name) => `run${name}();`).join(' ')} }
  }\n`;
}
