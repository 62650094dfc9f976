// The program for Metro, in which one module may use both `import` and `require`.
/* eslint-disable @typescript-eslint/no-require-imports */
import { Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { furtherCases } from './interpreter.mjs';
import { assertSame } from './support.mjs';

furtherCases['import and require are one'] = () => {
  assertSame(require('jca-ts').Security === Security, true);
  assertSame(require('jca-ts/bc').BouncyCastleProvider === BouncyCastleProvider, true);
};
