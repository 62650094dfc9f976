// scrypt, Argon2 and bcrypt. BouncyCastle's answers are in java/cases/macs-and-kdfs.mjs.
import fc from 'fast-check';
import * as J from 'jca-ts';
import { BouncyCastleProvider, ScryptKeySpec } from 'jca-ts/bc';
import { Argon2BytesGenerator, Argon2Parameters, BCrypt, OpenBSDBCrypt, SCrypt } from 'jca-ts/lightweight';
import { forceBackend } from '../../../src/backend/choice.js';
import { withinLimits } from '../../../src/engine/derivation/cost-limits.js';
import { runNow } from '../../../src/lang/steps.js';
import { expectTypedErrors, textMutationsOf } from '../../mutations.js';
import { RUNS, SEED, onEveryBackend, sample, toHex, utf8 } from '../../support.js';

const bc = new BouncyCastleProvider();
const factory = (name) => J.SecretKeyFactory.getInstance(name, bc);
const bytes = (maxLength) => fc.uint8Array({ maxLength });
const between = (min, max) => fc.integer({ min, max });
const salt = sample(16);

function argon2({
  type = 2,
  version = 0x13,
  memory = 8,
  lanes = 1,
  passes = 1,
  salt: saltBytes = salt,
  secret = sample(0),
  additional = sample(0),
}) {
  const builder = new Argon2Parameters.Builder(type).withVersion(version).withMemoryAsKB(memory).withParallelism(lanes);
  const generator = new Argon2BytesGenerator();
  generator.init(
    builder.withIterations(passes).withSalt(saltBytes).withSecret(secret).withAdditional(additional).build(),
  );
  return generator;
}

const shown = (value) => (value instanceof Uint8Array ? toHex(value) : (value.getEncoded?.().join() ?? value));

/** Calls a method and its twin, and spoils the twin's input as soon as it has returned. */
async function expectTwinAgrees(object, name, args, outputOf = (result, _args) => shown(result)) {
  const copies = () => args.map((each) => (each instanceof Uint8Array ? each.slice() : each));
  const [first, second] = [copies(), copies()];
  const expected = await (async () => outputOf(object[name](...first), first))().catch((error) => error.name);
  const pending = object[`${name}Async`](...second);
  second.forEach((each) => (each instanceof Uint8Array ? each.fill(1) : each?.clearPassword?.()));
  expect(
    await pending.then(
      (result) => outputOf(result, second),
      (error) => error.name,
    ),
  ).toBe(expected);
}

const holds = (numRuns, arbitrary, check) =>
  fc.assert(fc.asyncProperty(arbitrary, check), { seed: SEED, numRuns: numRuns * RUNS });

/** Whether a timer fires while the work is pending. A promise that only awaited microtasks would keep it out. */
async function letsTimersRun(work: () => Promise<unknown>) {
  let hasFired = false;
  const timer = setTimeout(() => (hasFired = true));
  await work();
  clearTimeout(timer);
  return hasFired;
}

onEveryBackend(() => {
  test('scrypt gives the answer of RFC 7914, section 12', async () => {
    const args = [utf8(''), utf8(''), 16, 1, 1, 16] as const;
    const results = [SCrypt.generate(...args), await SCrypt.generateAsync(...args)];
    expect(results.map(toHex)).toEqual(Array(2).fill('77d6576238657b203b19ca42c18a0497'));
  });

  test("scrypt's twins give what the synchronous calls give", () =>
    holds(
      12,
      fc.tuple(bytes(70), bytes(70), fc.constantFrom(2, 4, 32, 6), between(1, 3), between(1, 3), between(0, 99)),
      async (args) => {
        await expectTwinAgrees(SCrypt, 'generate', args);
        const [password, ...rest] = args as [Uint8Array, Uint8Array, number, number, number, number];
        await expectTwinAgrees(factory('SCRYPT'), 'generateSecret', [new ScryptKeySpec(toHex(password), ...rest)]);
      },
    ));

  test('every factory of BC for a password has a twin that gives what it gives', async () => {
    const services = [...bc.getServices()].filter((each) => each.getType() === 'SecretKeyFactory');
    const names = services.map((each) => each.getAlgorithm()).filter((name) => name.startsWith('PB'));
    expect(names.length).toBeGreaterThan(30);
    const specs = fc.sample(fc.tuple(fc.string({ unit: 'binary' }), between(1, 9), between(1, 600)), {
      seed: SEED,
      numRuns: names.length,
    });
    for (const [i, [password, iterations, bits]] of specs.entries()) {
      await expectTwinAgrees(factory(names[i]), 'generateSecret', [new J.PBEKeySpec(password, salt, iterations, bits)]);
    }
  });
});

test.each([
  [0, '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb'],
  [1, 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8'],
  [2, '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659'],
])('Argon2 of type %d gives the answer of RFC 9106, section 5', async (type, tag) => {
  const filled = (length, byte) => new Uint8Array(length).fill(byte);
  const generator = argon2({
    type,
    memory: 32,
    lanes: 4,
    passes: 3,
    salt: filled(16, 2),
    secret: filled(8, 3),
    additional: filled(12, 4),
  });
  for (const name of ['generateBytes', 'generateBytesAsync']) {
    const output = new Uint8Array(32);
    expect([await generator[name](filled(32, 1), output), toHex(output)]).toEqual([32, tag]);
  }
});

test("Argon2's twin gives what the synchronous call gives", () => {
  const settings = fc.record({
    type: between(0, 2),
    version: fc.constantFrom(0x10, 0x13),
    memory: fc.oneof(between(6, 50), fc.constant(530)),
    lanes: between(1, 3),
    passes: between(1, 2),
    salt: fc.constantFrom(salt, salt, sample(3)),
    secret: bytes(9),
    additional: bytes(9),
  });
  return holds(16, fc.tuple(settings, bytes(200), between(2, 140)), ([each, password, length]) =>
    expectTwinAgrees(argon2(each), 'generateBytes', [password, new Uint8Array(length)], (_, args) => toHex(args[1])),
  );
});

test('a generator of Argon2 takes no other call while one is pending', async () => {
  const [generator, output] = [argon2({}), new Uint8Array(8)];
  const pending = generator.generateBytesAsync('a', output);
  expect(() => generator.generateBytes('a', output)).toThrow(J.IllegalStateException);
  await expect(generator.generateBytesAsync('a', output)).rejects.toThrow(J.IllegalStateException);
  expect([await pending, generator.generateBytes('a', output)]).toEqual([8, 8]);
});

test("bcrypt's twins give what the synchronous calls give", () =>
  holds(
    4,
    fc.tuple(fc.uint8Array({ maxLength: 80, size: 'max' }), fc.constantFrom(4, 4, 3)),
    async ([password, cost]) => {
      await expectTwinAgrees(BCrypt, 'generate', [password, salt, cost]);
      await expectTwinAgrees(OpenBSDBCrypt, 'generate', [password, salt, cost]);
      await expectTwinAgrees(OpenBSDBCrypt, 'checkPassword', [OpenBSDBCrypt.generate(password, salt, 4), password]);
    },
  ));

test('a damaged hash of bcrypt gives a verdict or a typed error', () => {
  const texts = textMutationsOf([OpenBSDBCrypt.generate('a', salt, 4)], ['$', '2', '/', '+']);
  // A higher cost is only slower.
  const quick = texts.filter((hash) => !/\$(0[5-9]|1\d|20)\$/.test(hash));
  expectTypedErrors(quick, 60, (hash) => OpenBSDBCrypt.checkPassword(hash, 'a'));
});

describe('a timer fires during', () => {
  // A clock that runs fast stands for long work, so that no result depends on the speed of the machine.
  beforeEach(() => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => (now += 5));
    forceBackend('plain');
  });
  afterEach(() => {
    jest.restoreAllMocks();
    forceBackend(undefined);
  });

  const byName = (name) => () => factory(name).generateSecretAsync(new J.PBEKeySpec('a', salt, 5000, 128));
  test.each<[string, () => Promise<unknown>]>([
    ['scrypt', () => factory('SCRYPT').generateSecretAsync(new ScryptKeySpec('a', salt, 1024, 8, 1, 128))],
    ['Argon2', () => argon2({ memory: 1024 }).generateBytesAsync('a', new Uint8Array(8))],
    ['bcrypt', () => OpenBSDBCrypt.generateAsync('a', salt, 7)],
    ['PBKDF2 over SM3', byName('PBKDF2WithHmacSM3')],
    ["PKCS#12's derivation", byName('PBEWithSHAAnd128BitAES-CBC-BC')],
    ['PBKDF1', byName('PBEWithMD5AndDES')],
  ])('%s', async (_, work) => expect(await letsTimersRun(work)).toBe(true));

  test("each hash of scrypt's last PBKDF2", async () => {
    async function chancesToPause(length) {
      jest.mocked(Date.now).mockClear();
      await SCrypt.generateAsync(salt, salt, 2, 8, 1, length);
      return jest.mocked(Date.now).mock.calls.length;
    }
    expect(await chancesToPause(101 * 32)).toBeGreaterThanOrEqual((await chancesToPause(32)) + 100);
  });
});

describe('the limits', () => {
  const output = new Uint8Array(8);
  const hashAt = (cost) => `$2y$${cost}$${'.'.repeat(53)}`;

  // Within the limits, each of these would take minutes or gigabytes.
  test.each<[string, object, string, unknown[]]>([
    ['2048 MiB of memory,', SCrypt, 'generate', [salt, salt, 2 ** 21, 8, 1, 8]],
    ['2048 MiB of memory,', SCrypt, 'generate', [salt, salt, 2 ** 7, 2 ** 17 - 2 ** 11, 1, 8]],
    ['131072, and', SCrypt, 'generate', [salt, salt, 2, 2 ** 12, 2 ** 12, 8]],
    ['131072, and', SCrypt, 'generate', [salt, salt, 2, 2_500_000, 1, 8]],
    ['4096 MiB of hashing', SCrypt, 'generate', [salt, salt, 2, 1, 100_000, 2 ** 20]],
    ['4096 MiB of hashing', SCrypt, 'generate', [salt, sample(2 ** 20), 2, 1, 100_000, 8]],
    ['32768 MiB of memory times passes', SCrypt, 'generate', [salt, salt, 2 ** 20, 8, 33, 8]],
    ['1 MiB of output', SCrypt, 'generate', [salt, salt, 2, 1, 1, 2 ** 20 + 1]],
    ['2048 MiB of memory,', factory('SCRYPT'), 'generateSecret', [new ScryptKeySpec('a', salt, 2 ** 30, 8, 1, 8)]],
    ['2048 MiB of memory,', argon2({ memory: 2 ** 21 + 1 }), 'generateBytes', ['a', output]],
    ['2048 MiB of memory,', argon2({ memory: 2 ** 20, lanes: 2 ** 19 }), 'generateBytes', ['a', output]],
    ['32768 MiB of memory times passes', argon2({ passes: 2 ** 22 + 1 }), 'generateBytes', ['a', output]],
    ['4 to 20', BCrypt, 'generate', [salt, salt, 21]],
    ['4 to 20', OpenBSDBCrypt, 'checkPassword', [hashAt(31), 'a']],
  ])('refuse more than %s (%#)', async (limit, object, name, args) => {
    const refusal = { name: 'IllegalArgumentException', message: expect.stringContaining(`limited to ${limit}`) };
    expect(() => object[name](...args)).toThrow(expect.objectContaining(refusal));
    await expect(object[`${name}Async`](...args)).rejects.toMatchObject(refusal);
  });

  test('let the limit itself pass, and name memory that the runtime cannot give', () => {
    function* allocating(length) {
      yield;
      return new Uint8Array(length);
    }
    const cost = { memory: 2 ** 31, work: 2 ** 35, length: 2 ** 20 };
    expect(runNow(withinLimits('scrypt', cost, allocating(1)))).toHaveLength(1);
    expect(() => runNow(withinLimits('scrypt', cost, allocating(2 ** 53)))).toThrow(J.ProviderException);
  });
});
