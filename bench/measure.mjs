// Turns a row into a figure for each contender at each size.
import { execFileSync } from 'node:child_process';
import { createCipheriv, createPrivateKey, generateKeyPairSync, publicEncrypt, randomBytes, sign } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromiumHost } from './hosts/chromium.mjs';
import { javaHost, nodeHost } from './hosts/processes.mjs';
import { javaProject } from './programs/java-project.mjs';

/** In milliseconds. The first warm-up of a row is for the compilers, and the others are for the heap. */
const FIRST_WARM_UP = 400;
const WARM_UP = 50;
const ROUND_TIME = 15;
const ROUNDS = 13;
/** A row of one size can afford longer rounds. */
const SINGLE_ROUND_TIME = 40;

const RUNTIMES = { Node: nodeHost, Chromium: chromiumHost };

/** The contenders that run on the JVM, whatever the row's runtime. */
const JAVA = { SunJCE: javaHost('SunJCE'), BouncyCastle: javaHost('BC') };

const streaming = (stream) => ({
  rounds: 1,
  commands: () => ({
    'jca-ts': ['stream.mjs', stream],
    'node:crypto': ['stream.mjs', 'node:crypto'],
    'idle Node': ['idle.mjs'],
  }),
  figure: ({ memory }) => memory / 2 ** 20,
});

const HELD_LENGTH = 300e6;

/** The GCM tag for a ciphertext of ones, under a key and a nonce of zeros. GCM's data starts at counter 2. */
function tagOfOnes() {
  const [key, ones] = [new Uint8Array(32), new Uint8Array(1e6).fill(1)];
  const plain = createCipheriv('aes-256-ctr', key, new Uint8Array(16).fill(2, 15));
  const gcm = createCipheriv('aes-256-gcm', key, new Uint8Array(12));
  for (let done = 0; done < HELD_LENGTH; done += ones.length) gcm.update(plain.update(ones));
  gcm.final();
  return gcm.getAuthTag().toString('hex');
}

const holding = (way) => ({
  rounds: 1,
  commands: () => ({ 'jca-ts': ['held-message.mjs', way, HELD_LENGTH, tagOfOnes()] }),
  figure: ({ memory }) => memory / HELD_LENGTH,
});

/** Bundles a program as one would for a serverless function, and gives the file. */
function bundled(program) {
  const [entry, outfile] = [`programs/${program}`, `node_modules/.cache/${program}`];
  const bench = fileURLToPath(new URL('.', import.meta.url));
  const options = { bundle: true, platform: 'node', format: 'esm', alias: { 'jca-ts/core': '../dist/node/core.js' } };
  buildSync({ entryPoints: [entry], outfile, absWorkingDir: bench, ...options });
  return bench + outfile;
}

const timed = (rounds, commands) => ({ rounds, commands, figure: ({ time }) => time });

/** The command does all its work also when it prints only the report, and fails if a member is left out. */
const translating = (...args) => ['../../dist/node/cli.js', 'translate', '--json', ...args];

/** Rows that measure a whole process. */
const PROGRAMS = {
  startup: timed(21, () => ({ 'jca-ts': ['startup-jca-ts.mjs'], 'node:crypto': ['startup-node.mjs'] })),
  bundledStartup: timed(21, () => ({ 'jca-ts': [bundled('startup-core.mjs')], 'node:crypto': ['startup-node.mjs'] })),
  translating: timed(11, () => ({ 'jca-ts': translating(...javaProject(200).files), 'idle Node': ['idle.mjs'] })),
  sourcePath: timed(11, () => {
    const { root, files } = javaProject(200, 5000);
    return { 'jca-ts': translating(files[0], '--source-path', root), 'no source path': translating(...files) };
  }),
  longSource: timed(3, () => ({
    'jca-ts': translating(...javaProject(20_000).files),
    '2,000 lines': translating(...javaProject(2000).files),
  })),
  CipherInputStream: streaming('CipherInputStream'),
  CipherOutputStream: streaming('CipherOutputStream'),
  heldByStream: holding('stream'),
  heldByDoFinal: holding('doFinal'),
};

/** A key pair in each peer's form, and a signature or a ciphertext to go with it. */
function drawPair(kind, message) {
  const options = kind === 'RSA' ? { modulusLength: 2048 } : { namedCurve: 'P-256' };
  const { publicKey, privateKey } = generateKeyPairSync(kind.toLowerCase(), {
    ...options,
    publicKeyEncoding: { format: 'der', type: 'spki' },
    privateKeyEncoding: { format: 'der', type: 'pkcs8' },
  });
  const key = createPrivateKey({ key: privateKey, format: 'der', type: 'pkcs8' });
  const more =
    kind === 'RSA'
      ? { ciphertext: publicEncrypt(key, message) }
      : { scalar: Buffer.from(key.export({ format: 'jwk' }).d, 'base64url'), point: publicKey.subarray(-65) };
  return { publicKey, privateKey, signature: sign('sha256', message, key), ...more };
}

/** Draws the keys and the input of a row's work. */
function jobFor({ work: { keyLength = 0, ivLength = 0, ...work }, sizes }) {
  // Seven bits a byte, so that a key is also a password, and a counter does not carry where peers disagree on how.
  const draw = (length) => randomBytes(length).map((byte) => byte >> 1);
  const pattern = randomBytes(4099);
  const pair = work.pair && drawPair(work.pair, pattern.subarray(0, sizes[0]));
  const bytes = Object.entries({ key: draw(keyLength), iv: draw(ivLength), pattern, ...pair });
  return { ...work, bytes: Object.fromEntries(bytes.map(([name, value]) => [name, value.toString('hex')])) };
}

function checkOutputs(results) {
  const differing = results.filter(({ digest }) => digest !== undefined && digest !== results[0].digest);
  if (differing.length > 0)
    throw new Error(`The output differs from that of ${differing.map(({ name }) => name).join(', ')}`);
}

/** Lets the contenders take turns, so that noise hits them all, and gives the figure that each one's samples make. */
async function interleave(contenders, rounds, sample, figure) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) samples[i].push(await sample(contender));
  }
  return Object.fromEntries(contenders.map(({ name }, i) => [name, figure(samples[i])]));
}

/** Runs a contender for at least `duration` milliseconds, in batches whose size it learns as it goes. */
async function runFor(runner, duration) {
  const total = { time: 0, operations: 0 };
  while (total.time < duration) {
    const time = Number(await runner.ask('time', runner.batch));
    total.time += time;
    total.operations += runner.batch;
    runner.batch = Math.ceil(runner.batch * Math.min((1.1 * Math.min(duration, ROUND_TIME)) / time, 10));
  }
  return total;
}

/** The mean of all rounds but the slowest. The best or the median would leave out garbage collection and page faults. */
function timePerOperation(samples) {
  const kept = samples.toSorted((a, b) => b.time / b.operations - a.time / a.operations).slice(1);
  const sum = (field) => kept.reduce((total, sample) => total + sample[field], 0);
  return sum('time') / sum('operations');
}

/** Checks that all give the same output, and times them. */
async function timeAll(runners, warmUp, roundTime) {
  for (const runner of runners) Object.assign(runner, { batch: 1, digest: await runner.ask('digest') });
  checkOutputs(runners);
  for (const runner of runners) await runFor(runner, warmUp);
  return interleave(runners, ROUNDS, (runner) => runFor(runner, roundTime), timePerOperation);
}

/** With no warm-up, since a page derives its key once. */
const pauseAll = (runners) => interleave(runners, 1, (runner) => runner.ask('pause'), Number);

async function measureWork(row, { pace, warn }) {
  if (RUNTIMES[row.runtime].missing) {
    warn(`Skipped: ${RUNTIMES[row.runtime].missing}`);
    return [];
  }
  const job = jobFor(row);
  const roundTime = pace * (row.sizes.length === 1 ? SINGLE_ROUND_TIME : ROUND_TIME);
  const [runners, points] = [[], []];
  try {
    for (const name of row.contenders) {
      const host = JAVA[name] ?? RUNTIMES[row.runtime];
      if (host.missing) warn(`Skipped ${name}: ${host.missing}`);
      else runners.push({ name, ...(await host.start({ ...job, contender: name })) });
    }
    for (const size of row.sizes) {
      await Promise.all(runners.map((runner) => runner.ask('prepare', size)));
      const warmUp = pace * (points.length === 0 ? FIRST_WARM_UP : WARM_UP);
      const figures = await (row.metric === 'pause' ? pauseAll(runners) : timeAll(runners, warmUp, roundTime));
      points.push({ row, size, figures });
    }
    return points;
  } finally {
    for (const runner of runners) await runner.stop();
  }
}

async function measureProgram(row) {
  const { rounds, figure } = PROGRAMS[row.program];
  const commands = PROGRAMS[row.program].commands();
  const cwd = fileURLToPath(new URL('programs', import.meta.url));
  // Reading extra certificates can double Node's own start-up, which would hide ours.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const results = [];
  const figures = await interleave(
    row.contenders.map((name) => ({ name })),
    rounds,
    ({ name }) => {
      const start = performance.now();
      const printed = execFileSync(process.execPath, commands[name], { cwd, env });
      results.push({ name, time: performance.now() - start, ...JSON.parse(printed) });
      return figure(results.at(-1));
    },
    (samples) => Math.min(...samples),
  );
  checkOutputs(results);
  return [{ row, size: row.sizes[0], figures }];
}

/**
 * Gives `{ row, size, figures }` for each size, leaving out contenders that cannot run here. Throws if their outputs
 * differ. `pace` scales every duration.
 */
export const measure = (row, options) => (row.program ? measureProgram(row) : measureWork(row, options));
