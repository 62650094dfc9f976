// Runs a case on Java or on this package, and notes what a caller can see.
import { createHash } from 'node:crypto';

/** A short stand-in for a case's observations, for the recording. */
export const digest = (seen) => createHash('sha256').update(seen.join('\n')).digest('base64').slice(0, 12);

function random(seed) {
  let counter = 0;
  const bytes = (length) => {
    // A view at an odd offset, as a pooled Buffer or a subarray is.
    const drawn = createHash('shake128', { outputLength: length + 3 })
      .update(`${seed} ${counter++}`)
      .digest();
    return new Uint8Array(drawn).subarray(3);
  };
  const int = (bound) => Buffer.from(bytes(4)).readUInt32LE() % bound;
  return { bytes, int, pick: (items) => items[int(items.length)] };
}

function show(value) {
  if (value instanceof Uint8Array) return `[${value.length}] ${Buffer.from(value).toString('hex')}`;
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object' || typeof value === 'function') return 'an object';
  return `${typeof value} ${value}`;
}

const providers = new WeakMap();

/** BC is installed only for the cases that say `bc`. */
function installProviders(side, withBc) {
  const { Security, BouncyCastleProvider } = side.J;
  Security.removeProvider('BC');
  if (!withBc) return;
  if (!providers.has(side)) providers.set(side, new BouncyCastleProvider());
  Security.addProvider(providers.get(side));
}

/** Whether a release of Java referees a case. `since` and `until` are the first and the last that do. */
export const isRefereedBy = (release, { since = 17, until = Infinity }) => since <= release && release <= until;

/**
 * `side` runs the case. Its `J` holds the JCA's classes over those of `jca-ts/bc`, `B` those of `jca-ts/bc` alone, `L` the
 * lightweight ones, `C` commons-codec's and `U` those of `jca-ts/util`. Where an output is random, `peer` decrypts it.
 */
export function observe(testCase, seed, side, peer = side) {
  const seen = [];
  const threw = (label, error) => {
    if (error.isSuiteError) throw error;
    const isTyped = error.fromJava || error.code?.startsWith('ERR_');
    seen.push(`${label}: throws ${isTyped ? error.name : `an untyped ${error}`}`);
  };
  const see = (label, action) => {
    try {
      const value = action();
      seen.push(`${label}: ${show(value)}`);
      return value;
    } catch (error) {
      threw(label, error);
    }
  };
  try {
    new Set([side, peer]).forEach((each) => installProviders(each, testCase.bc));
    testCase.run({ ...side, peer: peer.J, peerB: peer.B, peerL: peer.L, see, rng: random(`${seed} ${testCase.id}`) });
  } catch (error) {
    threw('ends', error);
  }
  return seen;
}

/** A case's steps, one to a line. */
export const listSteps = (steps) => steps.map((step) => `  ${step.slice(0, 150)}`).join('\n');

/** Reports the cases that differ from a recording: our steps in the first few, and the command that shows Java's. */
export function describeDifferences(group, release, differing) {
  const referee = release === 17 ? '' : `REFEREE=${release} JDK_BIN=<the folder of its java> `;
  const reports = differing.map(({ id, steps }, i) => {
    const command = `${referee}npm run java -- ${group} --steps --only '${id.replaceAll("'", "'\\''")}'`;
    return i < 3 ? `${id}\n${listSteps(steps)}\nJava's steps: ${command}\n` : id;
  });
  return `${differing.length} of the cases differ from what Java ${release} answered.\n\n${reports.join('\n')}`;
}
