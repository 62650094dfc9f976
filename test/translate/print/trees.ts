// Random trees of output, with names long enough to break lines in every place.
export function randomModule(seed, depth) {
  const random = (below) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below;
  const pick = (...choices) => choices[Math.floor(random(choices.length))];
  const maybe = (make) => (random(2) < 1 ? make() : undefined);
  const some = (most, make, least = 0) => Array.from({ length: least + Math.floor(random(most + 1 - least)) }, make);

  const word = () => pick('i', 'key', 'cipher', 'Arrays', 'encryptedBytes', 'INITIALIZATION_VECTOR_LENGTH');
  const type = () => pick('number', 'Uint8Array', 'string | null');
  const name = () => ({ kind: 'name', name: word() });
  const number = () => ({ kind: 'literal', text: pick('0', '16', '0xff', '1000000') });
  const parameters = () => some(4, (_, index) => ({ name: word() + index, type: type() }));
  const operator = () => pick(...'+ + - * / % & | ^ << >>> < === !== && && || ??'.split(' '));
  const access = (n) =>
    pick(
      name,
      () => ({ kind: 'member', target: receiver(n), name: word() }),
      () => ({ kind: 'index', target: receiver(n), index: expression(n) }),
    )();
  const receiver = (n) =>
    pick(name, name, () => ({ kind: 'name', name: 'this' }), ...(n > 0 ? [call, call, expression] : []))(n - 1);
  const call = (n) => ({
    kind: 'call',
    callee: pick(name, () => ({ kind: 'member', target: receiver(n + 0.5), name: word() }))(),
    arguments: some(3, () => (n > 0 && random(8) < 1 ? arrow : expression)(n - 1)),
  });
  const arrow = (n) => ({ kind: 'arrow', parameters: parameters().slice(2), body: pick(block, expression)(n) });
  const assign = (n) => ({ kind: 'binary', operator: pick('=', '+='), left: access(n - 2), right: expression(n) });
  const binary = (n) => ({ kind: 'binary', operator: operator(), left: expression(n), right: expression(n) });

  function expression(n) {
    if (n <= 0)
      return pick(name, name, number, () => ({ kind: 'string', value: pick('', "it's", 'AES/CBC/PKCS5Padding') }))();
    return pick(
      ...[call, call, call, binary, binary, binary, access, expression],
      () => ({ kind: 'new', callee: name(), arguments: some(3, () => expression(n - 1)) }),
      () => ({
        kind: 'array',
        elements: pick(
          () => some(40, number),
          () => some(3, () => expression(n - 1)),
        )(),
      }),
      () => ({ kind: 'prefix', operator: pick('-', '!', '~', 'typeof'), operand: expression(n - 1) }),
      () => ({ kind: 'conditional', test: expression(n - 1), then: expression(n - 1), otherwise: expression(n - 1) }),
      pick(
        () => ({ kind: pick('prefix', 'postfix'), operator: '--', operand: name() }),
        () => ({ kind: 'postfix', operator: '!', operand: call(n - 1) }),
        () => ({ kind: 'as', operand: expression(n - 1), type: 'number' }),
        () => ({ kind: 'template', parts: ['a', access(0), '$'] }),
        () => ({ kind: 'object', properties: some(2, (_, index) => [word() + index, expression(n - 1)]) }),
        () => ({ kind: 'binary', operator: ',', left: assign(n - 2), right: expression(n - 1) }),
        () => ({ kind: 'binary', operator: '=', left: name(), right: call(n - 1) }),
      ),
    )(n - 1);
  }

  const block = (n) => ({ kind: 'block', statements: some(2, () => statement(n - 1)) });
  const body = (n) => pick(block, statement)(n - 1);
  const variables = (n) => ({
    kind: 'let',
    declarators: some(2, () => ({ name: word(), type: maybe(type), value: expression(n) }), 1),
  });
  const commented = (node) =>
    random(8) < 1 ? { ...node, comments: ['// a'], trailingComment: '// b', startsParagraph: true } : node;

  function statement(n) {
    const simple = [
      variables,
      () => ({ kind: 'expression', expression: pick(call, assign)(n) }),
      () => ({ kind: pick('return', 'throw'), value: expression(n) }),
    ];
    const compound = [
      () => ({ kind: 'if', test: expression(n), then: body(n), otherwise: maybe(() => body(n)) }),
      () => ({ kind: pick('while', 'do'), test: expression(n), body: body(n) }),
      () => ({
        kind: 'for',
        init: maybe(() => variables(1)),
        test: maybe(() => binary(1)),
        update: maybe(() => assign(0)),
        body: body(n),
      }),
      () => ({ kind: 'forOf', keyword: 'const', name: word(), iterable: expression(n), body: body(n) }),
      () => ({
        kind: 'switch',
        subject: expression(n),
        cases: some(2, () => ({ test: number(), statements: some(2, () => body(n)) })),
      }),
      () => ({
        kind: 'try',
        body: block(n),
        handler: { name: maybe(word), body: block(n) },
        finalizer: maybe(() => block(n)),
      }),
    ];
    return commented(pick(...simple, ...simple, ...(n > 0 ? compound : []))(n));
  }

  const members = [
    { kind: 'field', modifiers: ['static', 'private'], name: word(), type: maybe(type), value: expression(depth) },
    { kind: 'method', modifiers: [], name: word(), parameters: parameters(), result: type(), body: block(depth + 1) },
  ];
  const long = () => `${word()}${word()}`;
  const heritage = { superclass: maybe(() => ({ value: { kind: 'name', name: long() } })), interfaces: some(3, long) };
  const imports = [{ from: 'jca-ts', names: some(8, (_, index) => ({ name: word() + index, isType: random(4) < 1 })) }];
  return {
    comments: [],
    imports,
    statements: [{ kind: 'class', name: long(), isExported: true, ...heritage, members }],
  };
}
