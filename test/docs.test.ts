import fs from 'node:fs';
import * as jca from 'jca-ts';
import * as util from 'jca-ts/util';
import ts from 'typescript';

test.each([
  ['README.md', 'hello'],
  ['docs/providers.md', '9,10,9'],
])('the example in %s prints %s', (file, expected) => {
  const [, source] = /```ts\n(.*?)```/s.exec(fs.readFileSync(file, 'utf8'))!;
  const code = ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  const log = jest.fn();
  new Function('require', 'exports', 'console', code)(
    (name) => ({ 'jca-ts': jca, 'jca-ts/util': util })[name],
    {},
    { log },
  );
  expect(log.mock.calls).toEqual([[expected]]);
});
