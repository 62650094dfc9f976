import { AESEngine } from '../../../src/engine/block/aes.js';
import { ARIAEngine } from '../../../src/engine/block/aria.js';
import { BlowfishEngine, blowfishWithShortKeys } from '../../../src/engine/block/blowfish.js';
import { CamelliaEngine } from '../../../src/engine/block/camellia.js';
import { CAST5Engine } from '../../../src/engine/block/cast5.js';
import { DESEngine } from '../../../src/engine/block/des.js';
import { DESedeEngine } from '../../../src/engine/block/desede.js';
import { IDEAEngine } from '../../../src/engine/block/idea.js';
import { RC2Engine, RC2Parameters } from '../../../src/engine/block/rc2.js';
import { RijndaelEngine } from '../../../src/engine/block/rijndael.js';
import { SEEDEngine } from '../../../src/engine/block/seed.js';
import { SerpentEngine } from '../../../src/engine/block/serpent.js';
import { SM4Engine } from '../../../src/engine/block/sm4.js';
import { TwofishEngine } from '../../../src/engine/block/twofish.js';
import { XTEAEngine } from '../../../src/engine/block/xtea.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../../src/lang/exceptions.js';
import { fromHex, sample, toHex } from '../../support.js';
import { type BlockCipherFacts, blockCipherContract, keyed, processAll } from './contract.js';

const range = (min, max, step = 1) => Array.from({ length: (max - min) / step + 1 }, (_, i) => min + i * step);
const outOfBounds = () => ArrayIndexOutOfBoundsException;

const COUNTING = '000102030405060708090a0b0c0d0e0f';
const ZEROS = '00'.repeat(16);
const UP_DOWN = '0123456789abcdeffedcba9876543210';

interface Subject extends BlockCipherFacts {
  /** Key, plaintext and ciphertext, from the algorithm's standard or its authors. */
  published?: [string, string, string];
  /**
   * What `chainOverKeys` gives on BouncyCastle 1.72, which is also the source of the key sizes and failures. Its CAST5
   * was made anew for each key, because after one short key it stays at twelve rounds.
   */
  chained: string;
}

const RIJNDAEL_CHAINS = {
  16: '96e40cc9464f7bd071b9d03ff4d9494a',
  20: '252a1659ab9a749d214a3fcf966f47cd93199702',
  24: 'abf8e080dc8857cadcf0e3bb7109226870dd410ec9162dea',
  28: 'c68bbbc79f065e091e904dc5b0a5828fe54338849d70d74075e15d23',
  32: 'e9ea46d9a8f645897d4b47ceb5563a30ac1ec3fd92dc5b9c2a61c4bebfe46371',
};

const SUBJECTS: Subject[] = [
  {
    name: 'DES',
    create: () => new DESEngine(),
    blockSize: 8,
    keySizes: [8],
    keyFailure: (length) => (length < 8 ? ArrayIndexOutOfBoundsException : IllegalArgumentException),
    published: ['0123456789abcdef', '4e6f772069732074', '3fa40e8a984d4815'],
    chained: 'fa508300a191d883',
  },
  {
    name: 'DESede',
    create: () => new DESedeEngine(),
    blockSize: 8,
    keySizes: [16, 24],
    published: ['0123456789abcdef23456789abcdef01456789abcdef0123', '5468652071756663', 'a826fd8ce53b855f'],
    chained: '2c90cfa3f0cdc20a',
  },
  {
    name: 'Blowfish',
    create: () => new BlowfishEngine(),
    blockSize: 8,
    keySizes: range(4, 56),
    published: ['0000000000000000', '0000000000000000', '4ef997456198dd78'],
    chained: 'e3f277d7fa8529dc',
  },
  {
    name: 'RC2',
    create: () => new RC2Engine(),
    blockSize: 8,
    keySizes: range(1, 128),
    keyFailure: outOfBounds,
    published: ['ffffffffffffffff', 'ffffffffffffffff', '278b27e42e2f0d49'],
    chained: '9e0e07075ec00dd7',
  },
  {
    name: 'Twofish',
    create: () => new TwofishEngine(),
    blockSize: 16,
    keySizes: [16, 24, 32],
    published: [ZEROS, ZEROS, '9f589f5cf6122c32b6bfec2f2ae8c35a'],
    chained: '92409a2323265e75c82de6bd1f3ae9df',
  },
  {
    name: 'Serpent',
    create: () => new SerpentEngine(),
    blockSize: 16,
    keySizes: range(4, 64, 4),
    keyFailure: outOfBounds,
    published: ['80'.padEnd(32, '0'), ZEROS, '264e5481eff42a4606abda06c0bfda3d'],
    chained: '531dd5aa095f0f50bd040bd3d96555ab',
  },
  {
    name: 'Camellia',
    create: () => new CamelliaEngine(),
    blockSize: 16,
    keySizes: [16, 24, 32],
    published: [UP_DOWN, UP_DOWN, '67673138549669730857065648eabe43'],
    chained: '7cc8b9d9d2a47961b8cd55416dda1a35',
  },
  {
    name: 'SM4',
    create: () => new SM4Engine(),
    blockSize: 16,
    keySizes: [16],
    published: [UP_DOWN, UP_DOWN, '681edf34d206965e86b3e94f536e4246'],
    chained: '2b387f95585cf377553c7f95a285306d',
  },
  {
    name: 'SEED',
    create: () => new SEEDEngine(),
    blockSize: 16,
    keySizes: [16],
    published: [ZEROS, COUNTING, '5ebac6e0054e166819aff1cc6d346cdb'],
    chained: '0bf7208ffa6471627c8c81bbf474fdf3',
  },
  {
    name: 'ARIA',
    create: () => new ARIAEngine(),
    blockSize: 16,
    keySizes: [16, 24, 32],
    published: [COUNTING, '00112233445566778899aabbccddeeff', 'd718fbd6ab644c739da95f3be6451778'],
    chained: '332f5ebbb13ebdc995a7c59de7a9d119',
  },
  {
    name: 'CAST5',
    create: () => new CAST5Engine(),
    blockSize: 8,
    keySizes: range(0, 16),
    keyFailure: outOfBounds,
    published: ['0123456712345678234567893456789a', '0123456789abcdef', '238b4fe5847e44b2'],
    chained: '95e74ad8338f9f9f',
  },
  {
    name: 'IDEA',
    create: () => new IDEAEngine(),
    blockSize: 8,
    keySizes: range(0, 130),
    published: ['00010002000300040005000600070008', '0000000100020003', '11fbed2b01986de5'],
    chained: 'b2230c992d60c065',
  },
  {
    name: 'XTEA',
    create: () => new XTEAEngine(),
    blockSize: 8,
    keySizes: [16],
    chained: 'eac0c1a83a16b73e',
  },
  ...range(16, 32, 4).map((blockSize) => ({
    name: 'Rijndael',
    create: () => new RijndaelEngine(8 * blockSize),
    blockSize,
    keySizes: range(16, 32, 4),
    chained: RIJNDAEL_CHAINS[blockSize],
  })),
];

/** Encrypts one block again and again, under keys of every length that are made from the block itself. */
function chainOverKeys({ create, blockSize, keySizes }: Subject) {
  const engine = create();
  const block = new Uint8Array(blockSize);
  for (const length of keySizes) {
    for (let round = 0; round < 50; round++) {
      const key = new Uint8Array(length).map((_, i) => block[i % blockSize] + i);
      keyed(engine, true, key).processBlock(block, 0, block, 0);
    }
  }
  return block;
}

describe.each(SUBJECTS)('$name with blocks of $blockSize bytes', (subject) => {
  blockCipherContract(subject);

  test('agrees with BouncyCastle under every key length', () => {
    expect(toHex(chainOverKeys(subject))).toBe(subject.chained);
  });
});

test.each(SUBJECTS.filter(({ published }) => published))(
  '$name gives its published answer',
  ({ create, published }) => {
    const [key, plain, encrypted] = published!.map(fromHex);
    expect(processAll(keyed(create(), true, key), plain)).toEqual(encrypted);
    expect(processAll(keyed(create(), false, key), encrypted)).toEqual(plain);
  },
);

describe('AES', () => {
  blockCipherContract({ name: 'AES', create: () => new AESEngine(), blockSize: 16, keySizes: [16, 24, 32] });
});

describe('Rijndael', () => {
  test.each([16, 24, 32])('is AES by default, under a key of %i bytes', (length) => {
    const encrypt = (engine) => processAll(keyed(engine, true, sample(length)), sample(64));
    expect(encrypt(new RijndaelEngine())).toEqual(encrypt(new AESEngine()));
  });

  test.each([0, 16, 129, 288, '128', null])('refuses a block size of %p', (bits) => {
    expect(() => new RijndaelEngine(bits as never)).toThrow(IllegalArgumentException);
  });
});

describe('RC2Parameters', () => {
  test.each([
    ['0000000000000000', 63, 'ebb773f993278eff'],
    ['88', 64, '61a8a244adacccf0'],
    ['88bca90e90875a7f0f79c384627bafb2', 64, '1a807d272bbe5db1'],
    ['88bca90e90875a7f0f79c384627bafb2', undefined, '2269552ab0f85ca6'],
  ])('key %s with %p bits gives the answer of RFC 2268', (key, bits, expected) => {
    const engine = new RC2Engine();
    engine.init(true, new RC2Parameters(fromHex(key), bits));
    expect(toHex(processAll(engine, new Uint8Array(8)))).toBe(expected);
  });

  test.each([-1, 0, 1025])('%i bits are refused at init', (bits) => {
    expect(() => new RC2Engine().init(true, new RC2Parameters(sample(16), bits))).toThrow(
      ArrayIndexOutOfBoundsException,
    );
  });

  test('fractional bits are refused at once', () => {
    expect(() => new RC2Parameters(sample(16), 40.5)).toThrow(IllegalArgumentException);
  });
});

test.each([
  ['f0', 'f9ad597c49db005e'],
  ['f0e1', 'e91d21c1d961a6d6'],
  ['f0e1d2', 'e9c2b70a1bc65cf3'],
])('Blowfish under the short key %s agrees with SunJCE', (key, expected) => {
  const engine = keyed(blowfishWithShortKeys(), true, fromHex(key));
  expect(toHex(processAll(engine, fromHex('fedcba9876543210')))).toBe(expected);
});

test.each([
  [new SM4Engine(), 'SM4 takes a key of 16 bytes, not 3'],
  [new BlowfishEngine(), 'Blowfish takes a key of 4 to 56 bytes, not 3'],
  [new TwofishEngine(), 'Twofish takes a key of 16, 24 or 32 bytes, not 3'],
])('a refused key names the lengths that would do (%#)', (engine, message) => {
  expect(() => keyed(engine, true, sample(3))).toThrow(message);
});
