// The contract of back ends, for every cipher and mode that has more than one. node:crypto by hand gives the answers.
import { createCipheriv, createDecipheriv, getCiphers } from 'node:crypto';
import * as L from 'jca-ts/lightweight';
import { type Backend, forceBackend } from '../../src/backend/choice.js';
import { transformPiece } from '../../src/backend/message.js';
import { NATIVE_CIPHERS } from '../../src/backend/node/ciphers.js';
import { SLICE_LENGTH } from '../../src/backend/node/openssl-messages.js';
import { DATA_LENGTH } from '../../src/backend/wasm/aes-layout.js';
import { cbc } from '../../src/engine/mode/cbc.js';
import { CounterMode } from '../../src/engine/mode/ctr.js';
import { cfb, ofb } from '../../src/engine/mode/feedback.js';
import { type Mode, ecb } from '../../src/engine/mode/mode.js';
import { keyed } from '../engine/block/contract.js';
import { fromHex, onEveryBackend, sample, toHex } from '../support.js';

const KEY_SIZES = { AES: [16, 24, 32], ARIA: [16, 24, 32], Camellia: [16, 24, 32], DESede: [16, 24], SM4: [16] };
const MODES: Record<string, (engine, iv, encrypting) => Mode> = {
  ECB: ecb,
  CBC: cbc,
  CFB: (engine, iv, encrypting) => cfb(engine, iv, encrypting, iv.length),
  CFB8: (engine, iv, encrypting) => cfb(engine, iv, encrypting, 1),
  OFB: (engine, iv) => ofb(engine, iv, iv.length),
  CTR: (engine, iv) => new CounterMode(engine, iv),
};
const AEADS = {
  GCM: (Engine) => new L.GCMBlockCipher(new Engine()),
  CCM: (Engine) => new L.CCMBlockCipher(new Engine()),
  OCB: (Engine) => new L.OCBBlockCipher(new Engine(), new Engine()),
};

/** What the table offers of these modes, and this Node has. */
const subjectsIn = (modes) =>
  Object.entries(KEY_SIZES)
    .flatMap(([cipher, sizes]) =>
      Object.entries(NATIVE_CIPHERS[cipher]!.from).flatMap(([mode, threshold]) =>
        sizes.map((size) => {
          const name = `${NATIVE_CIPHERS[cipher]!.stem(8 * size)}-${mode.toLowerCase()}`;
          return { name, cipher, mode, threshold, Engine: L[`${cipher}Engine`], key: sample(size, name) };
        }),
      ),
    )
    .filter(({ name, mode }) => mode in modes && getCiphers().includes(name));
const CLASSIC = subjectsIn(MODES);
type Subject = (typeof CLASSIC)[0];
const named = (name) => CLASSIC.find((each) => each.name === name)!;

function start({ Engine, key, mode }: Subject, encrypting: boolean, iv = sample(new Engine().getBlockSize(), 'iv')) {
  const engine = keyed(new Engine(), encrypting || !/ECB|CBC/.test(mode), key);
  return { engine, iv, running: MODES[mode](engine, iv, encrypting) };
}

function byNode({ name, key, mode }: Subject, encrypting: boolean, iv, data) {
  const cipher = (encrypting ? createCipheriv : createDecipheriv)(name, key, mode === 'ECB' ? null : iv);
  return toHex(cipher.setAutoPadding(false).update(data));
}

/** Passes pieces of about these lengths: in turn to another array, in place, and to a new one. */
function expectAsNode(subject: Subject, encrypting: boolean, lengths: number[], beforePiece?, givenIv?) {
  const { running, iv } = start(subject, encrypting, givenIv);
  const pieces = lengths.map((length, i) => sample(length - (length % running.unit), i));
  const expected = byNode(subject, encrypting, iv, Buffer.concat(pieces));
  const outputs = pieces.map((piece, i) => {
    beforePiece?.(i);
    const framed = new Uint8Array(piece.length + 2).fill(0xee);
    if (i % 3 === 0) running.transform(piece, 0, framed, 1, piece.length);
    else framed.set(piece, 1);
    if (i % 3 === 1) running.transform(framed, 1, framed, 1, piece.length);
    expect([framed[0], framed.at(-1)]).toEqual([0xee, 0xee]);
    if (i % 3 < 2) return framed.subarray(1, -1);
    const output = transformPiece(running, framed, 1, undefined, 0, piece.length);
    expect([output.constructor, output.buffer.byteLength]).toEqual([Uint8Array, piece.length]);
    return output;
  });
  expect(`${subject.name} ${toHex(Buffer.concat(outputs))}`).toBe(`${subject.name} ${expected}`);
}

function declareTests() {
  test.each([true, false])('classic modes take pieces across each threshold (encrypting: %p)', (encrypting) => {
    for (const subject of CLASSIC) {
      const { threshold } = subject;
      expectAsNode(subject, encrypting, [3, 0, threshold - 4, 5, 131, threshold + 7, 1, 16, 2 * threshold, 35]);
      expectAsNode(subject, encrypting, [0, 0, threshold + 3, 16]);
    }
  });

  test.each(CLASSIC.filter(({ name }) => /^aes-256-(?!cfb8)/.test(name)))('$name takes long pieces', (subject) => {
    const lengths = [496, 528, DATA_LENGTH + 16, SLICE_LENGTH + 17, DATA_LENGTH];
    for (const encrypting of [true, false]) expectAsNode(subject, encrypting, lengths);
  });

  test('a mode goes back to a copy of its state, and to its IV', () => {
    for (const subject of CLASSIC.filter(({ mode }) => mode !== 'CTR')) {
      const { running, iv } = start(subject, false);
      const [input, length] = [sample(2 * subject.threshold + 32), subject.threshold + 16];
      const [output, expected] = [new Uint8Array(input.length), byNode(subject, false, iv, input)];
      for (let pass = 0; pass < 2; pass++, running.reset()) {
        running.transform(input, 0, output, 0, length);
        const state = running.state.slice();
        running.transform(input, 0, output, length, 16);
        running.reset(state);
        running.transform(input, length, output, length, input.length - length);
        expect(toHex(output)).toBe(expected);
      }
    }
  });

  test.each(['ff', 'ffffffff', 'ff'.repeat(8), 'ff'.repeat(12), 'ff'.repeat(16), '7fffffff'])(
    'CTR carries a counter that ends in %s',
    (ending) => {
      const iv = fromHex(ending.padStart(32, '1'));
      iv[15] -= 2;
      for (const first of [80, 1000]) expectAsNode(named('aes-128-ctr'), true, [first, 1000], undefined, iv);
    },
  );

  test.each(CLASSIC.filter(({ name }) => /^aes-128-(ecb|cbc|ctr)/.test(name)))(
    '$name follows its engine to a new key in mid-message',
    (subject) => {
      const { engine, running, iv } = start(subject, true);
      const [data, other] = [sample(2048), { ...subject, key: sample(16, 'other') }];
      running.transform(data, 0, data, 0, 1024);
      const next =
        subject.mode === 'CTR'
          ? fromHex((BigInt(`0x1${toHex(iv)}`) + 64n).toString(16).slice(1))
          : data.slice(1008, 1024);
      const expected = byNode(other, true, next, data.subarray(1024));
      keyed(engine, true, other.key);
      running.transform(data, 1024, data, 1024, 1024);
      expect(toHex(data.subarray(1024))).toBe(expected);
    },
  );

  test.each(subjectsIn(AEADS))('$name seals, opens and refuses', ({ name, Engine, key, mode, threshold }) => {
    for (const [length, tagLength] of [
      [0, 16],
      [threshold - 1, 12],
      [threshold + 16, 16],
      [3 * threshold + 37, 8],
    ]) {
      const [nonce, aad, plain] = [sample(12), sample(length % 41), sample(length)];
      const reference = createCipheriv(name as 'aes-128-ccm', key, nonce, { authTagLength: tagLength });
      reference.setAAD(aad, { plaintextLength: length });
      const sealed = Buffer.concat([reference.update(plain), reference.final(), reference.getAuthTag()]);
      const run = (encrypting, input) => {
        const cipher = AEADS[mode](Engine);
        cipher.init(encrypting, new L.AEADParameters(new L.KeyParameter(key), 8 * tagLength, nonce, aad.slice(0, 3)));
        const output = new Uint8Array(cipher.getOutputSize(input.length));
        const cut = Math.min(input.length, 2 * threshold + 19);
        cipher.processAADBytes(aad.subarray(3, 9), 0, aad.subarray(3, 9).length);
        let written = cipher.processBytes(input, 0, cut, output, 0);
        cipher.processAADBytes(aad.subarray(9), 0, aad.subarray(9).length);
        written += cipher.processBytes(input, cut, input.length - cut, output, written);
        cipher.doFinal(output, written);
        return toHex(output);
      };
      expect(run(true, plain)).toBe(toHex(sealed));
      expect(run(false, sealed)).toBe(toHex(plain));
      sealed[0] ^= 1;
      expect(() => run(false, sealed)).toThrow(L.InvalidCipherTextException);
    }
  });
}

describe('by size', declareTests);
onEveryBackend(declareTests);

test.each<Backend>(['wasm', 'plain'])('a message moves from %s to OpenSSL at any piece', (own) => {
  for (const subject of CLASSIC.filter(({ key }) => key.length === 16)) {
    expectAsNode(subject, false, [133, 16, 160, 35, 200], (i) => forceBackend(i < 2 ? own : 'native'));
  }
  forceBackend(undefined);
});
