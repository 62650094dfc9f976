// The program for QuickJS and Hermes, which have the language, `print` and next to nothing else.
import { runSuite } from './suite.mjs';

// An application would get this from its host. These bytes are not secure, which the cases do not need.
globalThis.crypto = { getRandomValues: (bytes) => (bytes.set(bytes.map(() => 256 * Math.random())), bytes) };

export const furtherCases = {};

Promise.resolve()
  .then(() => runSuite({ brief: true, furtherCases }))
  .then((report) => print(JSON.stringify(report)));
