// A valid call of everything public that takes arguments. The tests of misuse and of secrets start from these.
import * as J from 'jca-ts';
import * as android from 'jca-ts/android';
import * as asn1 from 'jca-ts/asn1';
import * as BC from 'jca-ts/bc';
import * as commonsCodec from 'jca-ts/commons-codec';
import * as core from 'jca-ts/core';
import * as L from 'jca-ts/lightweight';
import * as N from 'jca-ts/node';
import * as postQuantum from 'jca-ts/post-quantum';
import * as T from 'jca-ts/testing';
import * as U from 'jca-ts/util';
import * as W from 'jca-ts/webcrypto';
import './calls/ciphers.js';
import './calls/curves.js';
import './calls/bc-curves.js';
import './calls/key-files.js';
import './calls/helpers.js';
import './calls/derivations.js';
import './calls/modern.js';
import './calls/structures.js';
import './calls/webcrypto.js';
import { type Call, SUBJECTS } from './calls/support.js';

// A twin takes the arguments of its synchronous method.
for (const { make, calls } of SUBJECTS) {
  const candidates = calls.filter(([name]) =>
    /^(doFinal|(un)?wrap|sign|verify|digest|generate|load|getKey)/.test(name),
  );
  const twinned = candidates.filter(([name]) => `${name}Async` in make());
  calls.push(...twinned.map(([name, ...args]): Call => [`${name}Async`, ...args]));
}

export * from './calls/support.js';

export const ENTRY_POINTS = {
  '.': J,
  './android': android,
  './asn1': asn1,
  './bc': BC,
  './commons-codec': commonsCodec,
  './core': core,
  './lightweight': L,
  './node': N,
  './post-quantum': postQuantum,
  './testing': T,
  './util': U,
  './webcrypto': W,
};
