// One contender in a page of its own.
import { jcaContender } from '../contenders/jca-ts.mjs';
import { PORTABLE_PEERS } from '../contenders/portable.mjs';
import { sessionFor } from './session.mjs';

const contenders = {
  'jca-ts': jcaContender(
    () => import('../../dist/browser/index.js'),
    () => import('../../dist/browser/bc.js'),
  ),
  ...PORTABLE_PEERS,
};

globalThis.sessionFor = (job) => sessionFor(contenders[job.contender], job);
