// Random sequences of calls, sound and unsound, on Cipher in both providers and on the lightweight buffered ciphers.
// Where docs/differences.md says that we part from Java, a comment that starts with "Left out" gives the rule.
import { DECRYPT, EMPTY, ENCRYPT, cipherFor, concat, ivOf, releaseOf } from '../steps.mjs';

/** The overloads that only `doFinal` has. */
const WITHOUT_INPUT = ['no input', 'output alone'];
const STEPS = 50;
/** test/trust/long-run.mjs asks for more. */
const WALKS = 2 * Number(process.env.TRUST_RUNS ?? 1);

const gcm = (J, rng) => new J.GCMParameterSpec(rng.pick([96, 128]), rng.bytes(12));
const chaCha = (J, rng) => new J.ChaCha20ParameterSpec(rng.bytes(12), rng.int(3));
const rows = (provider, keyLength, spec, names) =>
  names.split(' ').map((transformation) => ({ provider, keyLength, spec, transformation }));

// prettier-ignore
const CIPHERS = [
  ...['SunJCE', 'BC'].flatMap((provider) => [
    ...rows(provider, 16, ivOf(0), 'AES/ECB/NoPadding AES/ECB/PKCS5Padding RC4'),
    ...rows(provider, 32, ivOf(16), 'AES/CBC/NoPadding AES/CBC/PKCS5Padding AES/CTR/NoPadding AES/CTS/NoPadding'),
    ...rows(provider, 24, ivOf(16), 'AES/CFB/NoPadding AES/CFB8/NoPadding AES/CFB/PKCS5Padding AES/OFB/NoPadding AES/OFB32/PKCS5Padding'),
    ...rows(provider, 24, ivOf(8), 'DESede/CBC/PKCS5Padding Blowfish/CTR/NoPadding'),
    ...rows(provider, 16, gcm, 'AES/GCM/NoPadding'),
    ...rows(provider, 32, ivOf(12), 'ChaCha20-Poly1305'),
  ]),
  ...rows('SunJCE', 16, ivOf(16), 'AES/PCBC/PKCS5Padding'),
  ...rows('SunJCE', 32, chaCha, 'ChaCha20'),
  ...rows('SunJCE', 16, ivOf(0), 'AES/KW/NoPadding AES/KWP/NoPadding'),
  ...rows('BC', 16, ivOf(16), 'AES/CBC/ISO7816-4Padding AES/CBC/TBCPadding AES/CBC/ZeroBytePadding AES/CTR/PKCS7Padding'),
  ...rows('BC', 16, ivOf(0), 'AES/ECB/WithCTS'),
  ...rows('BC', 16, gcm, 'AES/CCM/NoPadding AES/EAX/NoPadding AES/OCB/NoPadding AES/GCM-SIV/NoPadding'),
  ...rows('BC', 32, ivOf(8), 'Salsa20'),
];

const over =
  (Mode, ...rest) =>
  (L) =>
    new L[Mode](new L.AESEngine(), ...rest);
const MODES = {
  ECB: { make: (L) => new L.AESEngine(), ivLength: 0 },
  CBC: { make: over('CBCBlockCipher'), ivLength: 16 },
  CFB24: { make: over('CFBBlockCipher', 24), ivLength: 16 },
  OFB: { make: over('OFBBlockCipher', 128), ivLength: 16 },
  SIC: { make: over('SICBlockCipher'), ivLength: 16 },
};
const buffered = (Buffering, modes) =>
  modes.map((mode) => ({
    name: `${Buffering} ${mode}`,
    make: (L) => new L[Buffering](MODES[mode].make(L)),
    ivLength: MODES[mode].ivLength,
  }));
const authenticated = (name, make = over(name)) => ({ name, make, ivLength: 12, isAead: true });
const LIGHTWEIGHT = [
  ...buffered('BufferedBlockCipher', Object.keys(MODES)),
  ...buffered('PaddedBufferedBlockCipher', Object.keys(MODES)),
  ...buffered('CTSBlockCipher', ['ECB', 'CBC']),
  ...['GCMBlockCipher', 'CCMBlockCipher', 'EAXBlockCipher', 'GCMSIVBlockCipher'].map((name) => authenticated(name)),
  authenticated('OCBBlockCipher', (L) => new L.OCBBlockCipher(new L.AESEngine(), new L.AESEngine())),
  authenticated('ChaCha20Poly1305', (L) => new L.ChaCha20Poly1305()),
];

/** What a sequence knows of its cipher: the message that it is feeding, and how the last call went. */
class Walk {
  /** The whole input of a message that the cipher would accept, and how much of it is consumed. */
  message = EMPTY;
  offset = 0;
  aad = EMPTY;
  isAtStart = true;
  /** The exception of the last call. */
  failure;

  constructor({ see, rng }) {
    Object.assign(this, { see, rng });
  }

  begin(message, aad) {
    Object.assign(this, { message, aad, offset: 0, isAtStart: true });
  }

  plaintext() {
    const { rng } = this;
    return rng.bytes(rng.pick([16 * rng.int(6), 16 * rng.int(6), rng.int(100), 800 + 8 * rng.int(3)])).fill(1, -1);
  }

  /** The next piece. The last one is mostly all that is left. */
  piece(isLast) {
    const { rng, message, offset } = this;
    const length = isLast && rng.int(6) ? Infinity : rng.pick([0, 1, 15, 16, 17, 32, rng.int(70)]);
    return message.slice(offset, offset + length);
  }

  /** Mostly enough room, else little or one byte too little. */
  room(needed) {
    const enough = Math.max(needed, 0);
    return Math.max(this.rng.pick([enough, enough, enough + 40, enough + 40, enough - 1, this.rng.int(enough + 1)]), 0);
  }

  call(label, action) {
    this.failure = undefined;
    return this.see(label, () => {
      try {
        return action();
      } catch (error) {
        this.failure = error.name;
        throw error;
      }
    });
  }
}

function* cipherSteps(context, { provider, transformation, keyLength, spec }) {
  const { J, rng } = context;
  const walk = new Walk(context);
  const cipher = cipherFor(J, transformation, provider);
  const keyOf = (length) => new J.SecretKeySpec(rng.bytes(length), transformation.split('/')[0]);
  const is = (pattern) => pattern.test(`${provider} ${transformation}`);
  const isAead = is(/GCM|CCM|EAX|OCB|Poly/);
  let key = keyOf(keyLength);
  let params;
  let opmode;
  let hasEncrypted = false;

  function init(repeats) {
    if (rng.int(2) && !repeats) key = keyOf(keyLength);
    if (!repeats) params = spec(J, rng);
    opmode = rng.pick([ENCRYPT, DECRYPT]);
    hasEncrypted = false;
    const aad = isAead ? rng.bytes(rng.pick([0, 5, 32])) : EMPTY;
    let message = walk.plaintext();
    if (opmode === DECRYPT) {
      const sealer = cipherFor(J, transformation, provider, ENCRYPT, key, params);
      if (isAead) sealer.updateAAD(aad);
      message = walk.call('a message', () => sealer.doFinal(message) ?? EMPTY) ?? message;
    }
    walk.call(`init(${opmode})`, () => cipher.init(opmode, key, ...(params ? [params] : [])));
    walk.begin(message, aad);
  }

  const BAD_INITS = {
    // Left out: CCM, which in BouncyCastle checks its key only at doFinal.
    ...(!is(/CCM/) && {
      'a key of 13 bytes': () => cipher.init(ENCRYPT, keyOf(13), spec(J, rng) ?? new J.SecureRandom()),
    }),
    // Left out: an IV longer than the block, after which BC's CTR refuses every init; and BC's RC4, whose getIV then
    // goes on giving the IV that it refused.
    ...(!is(/BC RC4/) && { 'an IV of 3 bytes': () => cipher.init(ENCRYPT, key, new J.IvParameterSpec(rng.bytes(3))) }),
    // Left out: BC's NullPointerException.
    ...(!is(/BC ChaCha/) && { 'no parameters': () => cipher.init(DECRYPT, key) }),
  };

  const framed = (piece) => concat(new Uint8Array(3), piece, new Uint8Array(2));
  const OVERLOADS = {
    array: (step, piece) => cipher[step](piece) ?? EMPTY,
    range: (step, piece) => cipher[step](framed(piece), 3, piece.length) ?? EMPTY,
    into(step, piece, room) {
      const output = new Uint8Array(room);
      return output.subarray(0, cipher[step](piece, 0, piece.length, output));
    },
    'into at'(step, piece, room) {
      const output = new Uint8Array(5 + room);
      return output.subarray(5, 5 + cipher[step](framed(piece), 3, piece.length, output, 5));
    },
    'in place'(step, piece, room) {
      const memory = concat(piece, new Uint8Array(Math.max(room - piece.length, 0)));
      return memory.subarray(0, cipher[step](memory, 0, piece.length, memory, 0));
    },
    buffers(step, piece, room) {
      const [input, output] = [J.ByteBuffer.wrap(framed(piece), 3, piece.length), J.ByteBuffer.allocate(room)];
      const written = cipher[step](input, output);
      return concat(output.array().subarray(0, written), Uint8Array.of(input.remaining(), output.position()));
    },
    'past the end': (step, piece) => cipher[step](piece, 1, piece.length),
    'no input': () => cipher.doFinal() ?? EMPTY,
    'output alone'(_step, _piece, room) {
      const output = new Uint8Array(2 + room);
      return output.subarray(2, 2 + cipher.doFinal(output, 2));
    },
  };

  function authenticate(aad) {
    // Left out: a big-endian buffer, whose blocks SunJCE's Poly1305 reads backwards.
    const buffer = () => [J.ByteBuffer.wrap(aad).order(J.ByteOrder.LITTLE_ENDIAN)];
    const args = rng.pick([() => [aad], () => [framed(aad), 3, aad.length], buffer])();
    walk.call(`updateAAD(${aad.length})`, () => cipher.updateAAD(...args));
  }

  function feed(step) {
    if (walk.isAtStart && walk.aad.length > 0) authenticate(walk.aad);
    const names = Object.keys(OVERLOADS)
      .filter((name) => step === 'doFinal' || !WITHOUT_INPUT.includes(name))
      // Left out: working in place on a message that has begun, where Java overwrites input that it has yet to read.
      .filter((name) => name !== 'in place' || walk.offset === 0)
      // Left out: an output offset, with which a key wrap that SunJCE has used before may run off its own array.
      .filter((name) => !is(/KW/) || !['into at', 'output alone'].includes(name))
      // Left out: ending in buffers, after which Java 25's ChaCha20 has not ended its message.
      .filter((name) => name !== 'buffers' || step === 'update' || !is(/SunJCE ChaCha/) || releaseOf(J) < 25);
    const overload = rng.pick(names);
    const piece = WITHOUT_INPUT.includes(overload) ? EMPTY : walk.piece(step === 'doFinal');
    // Left out: the sign of KW's size for under 8 bytes.
    const size = walk.call(`getOutputSize(${piece.length})`, () => Math.max(cipher.getOutputSize(piece.length), 0));
    // Left out: a short buffer where SunJCE then loses data, or reports it ahead of a used nonce.
    const room =
      is(/SunJCE ChaCha/) || (is(/SunJCE.*GCM/) && (overload === 'buffers' || hasEncrypted))
        ? 900
        : walk.room(size ?? 0);
    // Left out: less than a tag, where SunJCE's GCM and key wraps stumble over a negative size, and from 21 on
    // its ChaCha20-Poly1305 keeps the associated data.
    const stumbles = is(/SunJCE.*(GCM|KW)/) || (is(/SunJCE.*Poly/) && releaseOf(J) > 17);
    if (stumbles && step === 'doFinal' && opmode === DECRYPT && walk.offset + piece.length < 16) return;

    walk.call(`${step}(${piece.length}) ${overload}, room ${room}`, () => OVERLOADS[overload](step, piece, room));
    walk.isAtStart = step === 'doFinal' && !walk.failure;
    hasEncrypted ||= walk.isAtStart && opmode === ENCRYPT;
    if (!walk.failure) walk.offset = step === 'update' ? walk.offset + piece.length : 0;
    const wasRefused = /BadPadding|BadTag|BlockSize/.test(walk.failure);
    if (wasRefused) walk.begin(walk.message, walk.aad);
    // Left out: going on without init after a refused message, in the ciphers that Java then leaves half reset.
    if (wasRefused && is(/SunJCE (AES\/(?!KW)|DES)|BC.*(CTS|GCM|CCM|EAX|OCB|Poly)/)) init();
    // Left out: sizes once BC's ChaCha20-Poly1305 has used its nonce.
    else if (is(/BC ChaCha/) && hasEncrypted) init();
  }

  const STEP_CHOICES = [
    ...Array(6).fill(() => feed('update')),
    ...Array(4).fill(() => feed('doFinal')),
    ...Array(2).fill(() => init()),
    () => init(params !== undefined),
    () => authenticate(rng.bytes(rng.int(4))),
    () => walk.call('getIV', () => cipher.getIV()),
    () => {
      walk.call('init(5)', () => cipher.init(5, key));
      walk.call('update after it', () => cipher.update(rng.bytes(16)));
      init();
    },
    () => {
      const name = rng.pick(Object.keys(BAD_INITS));
      walk.call(`init with ${name}`, BAD_INITS[name]);
      if (walk.failure) feed('update');
      init();
    },
  ];
  if (rng.int(8)) init();
  for (;;) yield rng.pick(STEP_CHOICES)();
}

function* lightweightSteps(context, { name, make, ivLength, isAead }) {
  const { L, rng } = context;
  const walk = new Walk(context);
  const cipher = make(L);
  let encrypting;

  function parametersOf(keyLength) {
    const [key, iv] = [new L.KeyParameter(rng.bytes(keyLength)), rng.bytes(ivLength)];
    if (isAead && rng.int(3)) return new L.AEADParameters(key, 128, iv, rng.pick([null, rng.bytes(9)]));
    return ivLength ? new L.ParametersWithIV(key, iv) : key;
  }

  function init() {
    const parameters = parametersOf(32);
    encrypting = rng.int(2) === 0;
    const aad = isAead ? rng.bytes(rng.pick([0, 5, 32])) : EMPTY;
    let message = walk.plaintext();
    if (!encrypting) {
      const [sealer, output] = [make(L), new Uint8Array(message.length + 32)];
      sealer.init(true, parameters);
      if (isAead) sealer.processAADBytes(aad, 0, aad.length);
      const head = sealer.processBytes(message, 0, message.length, output, 0);
      message = walk.call('a message', () => output.subarray(0, head + sealer.doFinal(output, head))) ?? message;
    }
    walk.call(`init(${encrypting})`, () => cipher.init(encrypting, parameters));
    walk.begin(message, aad);
  }

  function authenticate(aad) {
    walk.call(`${aad.length} bytes of associated data`, () =>
      aad.length < 6 ? aad.forEach((byte) => cipher.processAADByte(byte)) : cipher.processAADBytes(aad, 0, aad.length),
    );
  }

  function into(label, room, action) {
    const output = new Uint8Array(3 + room);
    walk.call(`${label}, room ${room}`, () => output.subarray(3, 3 + action(output, 3)));
  }

  function process(piece) {
    if (walk.isAtStart && walk.aad.length > 0) authenticate(walk.aad);
    const { length } = piece;
    const room = walk.room(walk.call(`getUpdateOutputSize(${length})`, () => cipher.getUpdateOutputSize(length)));
    walk.isAtStart = false;
    into(`process ${length}`, room, (output, at) =>
      length === 1 ? cipher.processByte(piece[0], output, at) : cipher.processBytes(piece, 0, length, output, at),
    );
    if (!walk.failure) walk.offset += length;
    // Left out: going on after a short output, where BouncyCastle notices it with the input consumed.
    else if (isAead || length === 1) init();
  }

  function restart() {
    walk.begin(walk.message, walk.aad);
    // Left out: sizes once ChaCha20-Poly1305 has used its nonce.
    if (encrypting && name === 'ChaCha20Poly1305') init();
  }

  function finish() {
    process(walk.piece(true));
    const size = walk.call('getOutputSize(0)', () => cipher.getOutputSize(0));
    // Left out: too little room to unpad into, where BouncyCastle runs off the array.
    into('doFinal', name.startsWith('Padded') && !encrypting ? size : walk.room(size), (...to) =>
      cipher.doFinal(...to),
    );
    // Left out: going on after a failed doFinal, where BouncyCastle drops data for a short output, or does not reset.
    if (walk.failure && (walk.failure === 'OutputLengthException' || isAead || name.startsWith('CTS'))) init();
    else restart();
  }

  const STEP_CHOICES = [
    ...Array(6).fill(() => process(walk.piece(false))),
    ...Array(4).fill(finish),
    ...Array(2).fill(init),
    () => {
      walk.call('reset', () => cipher.reset());
      restart();
    },
    () => isAead && authenticate(rng.bytes(1 + rng.int(8))),
    () => walk.call('getOutputSize', () => cipher.getOutputSize(rng.int(50))),
    () => {
      // Left out: CCM, which in BouncyCastle checks its key only at doFinal.
      if (name !== 'CCMBlockCipher') walk.call('init with a bad key', () => cipher.init(true, parametersOf(13)));
      init();
    },
  ];
  init();
  for (;;) yield rng.pick(STEP_CHOICES)();
}

function* walks(name, bc, steps) {
  for (let number = 1; number <= WALKS; number++) {
    yield {
      id: `${name} #${number}`,
      bc,
      run(context) {
        const sequence = steps(context);
        for (let i = 0; i < STEPS; i++) sequence.next();
      },
    };
  }
}

export default function* cases() {
  for (const row of CIPHERS) {
    yield* walks(`${row.provider} ${row.transformation}`, row.provider === 'BC', (context) =>
      cipherSteps(context, row),
    );
  }
  for (const row of LIGHTWEIGHT) yield* walks(row.name, false, (context) => lightweightSteps(context, row));
}
