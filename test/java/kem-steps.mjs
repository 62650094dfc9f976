// Steps that the cases about DHKEM and ML-KEM share.
import { seeded } from './rsa-steps.mjs';
import { EMPTY, concat, flipBit } from './steps.mjs';

export const described = (key) =>
  `${key.getAlgorithm()} ${key.getFormat()} ${Buffer.from(key.getEncoded()).toString('hex')}`;

/** Every call of both sides, right and wrong, under a seeded source. */
export function exerciseKem(J, name, pair, { see, rng }) {
  const kem = J.KEM.getInstance(name);
  const sender = kem.newEncapsulator(pair.getPublic(), seeded(J, rng));
  const receiver = kem.newDecapsulator(pair.getPrivate());
  for (const side of [sender, receiver]) {
    see('sizes', () => `${side.providerName()} ${side.secretSize()} ${side.encapsulationSize()}`);
  }
  const sent = sender.encapsulate();
  const message = see('encapsulation', () => sent.encapsulation());
  see('params', () => sent.params());
  see('key', () => described(sent.key()));
  see('decapsulate', () => described(receiver.decapsulate(message)));
  const size = sender.secretSize();
  for (const part of [
    [3, 19, 'AES'],
    [0, size, ''],
    [5, 5, 'AES'],
    [-1, 5, 'AES'],
    [6, 5, 'AES'],
    [0, size + 1, 'AES'],
  ]) {
    see(`encapsulate(${part})`, () => described(sender.encapsulate(...part).key()));
    see(`decapsulate(${part})`, () => described(receiver.decapsulate(message, ...part)));
  }
  const wrong = {
    'a changed start': flipBit(message, 0),
    'a changed end': flipBit(message, -1),
    zeros: new Uint8Array(message.length),
    // Java does not mask the top bit of an X25519 key.
    ones: new Uint8Array(message.length).fill(255).fill(127, -1),
    short: message.subarray(1),
    long: concat(message, Uint8Array.of(0)),
    empty: EMPTY,
    null: null,
  };
  for (const [label, each] of Object.entries(wrong)) see(label, () => described(receiver.decapsulate(each)));
  const spec = new J.IvParameterSpec(EMPTY);
  see('a spec to send', () => kem.newEncapsulator(pair.getPublic(), spec, null));
  see('a spec to receive', () => kem.newDecapsulator(pair.getPrivate(), spec));
  see('no spec to send', () => kem.newEncapsulator(pair.getPublic(), null, null));
  see('no spec to receive', () => kem.newDecapsulator(pair.getPrivate(), null));
  see('no public key', () => kem.newEncapsulator(null));
  see('no private key', () => kem.newDecapsulator(null));
}
