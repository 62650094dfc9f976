import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { register } from 'jca-ts/core';
import { mlKem } from 'jca-ts/post-quantum';
import { facadeOver, providerWith } from '../spi/support.js';
import { sample, toHex } from '../support.js';

register(mlKem);

const key = new J.SecretKeySpec(sample(16), 'AES');

function pairOf(algorithm, curve?) {
  const generator = J.KeyPairGenerator.getInstance(algorithm);
  if (curve) generator.initialize(new J.ECGenParameterSpec(curve));
  return generator.generateKeyPair();
}

describe.each([
  ...['secp256r1', 'secp384r1', 'secp521r1'].map((curve) => ['DHKEM', 'EC', curve]),
  ...['X25519', 'X448'].map((curve) => ['DHKEM', curve, '']),
  ...[512, 768, 1024].map((size) => ['ML-KEM', `ML-KEM-${size}`, '']),
])('%s over %s %s', (name, algorithm, curve) => {
  const kem = J.KEM.getInstance(name);

  test('gives both sides a new key each time, until the private key is destroyed', async () => {
    const pair = pairOf(algorithm, curve);
    const [sender, receiver] = [kem.newEncapsulator(pair.getPublic()), kem.newDecapsulator(pair.getPrivate())];
    const [first, second] = [sender.encapsulate(), sender.encapsulate()];
    expect(first.key().equals(second.key())).toBe(false);
    expect(receiver.decapsulate(first.encapsulation()).equals(first.key())).toBe(true);
    const message = second.encapsulation();
    const pending = receiver.decapsulateAsync(message, 4, 20, 'AES');
    message.fill(0);
    expect(toHex((await pending).getEncoded())).toBe(toHex(second.key().getEncoded().subarray(4, 20)));
    pair.getPrivate().destroy();
    expect(() => receiver.decapsulate(first.encapsulation())).toThrow(J.IllegalStateException);
  });

  test('refuses the wrong half of a pair', () => {
    const pair = pairOf(algorithm, curve);
    expect(() => kem.newEncapsulator(pair.getPrivate())).toThrow(J.InvalidKeyException);
    expect(() => kem.newDecapsulator(pair.getPublic() as never)).toThrow(J.InvalidKeyException);
  });
});

describe("a user's provider", () => {
  const sizes = { engineSecretSize: () => 16, engineEncapsulationSize: () => 1 };
  const SIDES = {
    Encapsulator: { ...sizes, engineEncapsulate: () => new J.KEM.Encapsulated(key, sample(1), null) },
    Decapsulator: { ...sizes, engineDecapsulate: () => key },
  };
  const spiOf = (side, methods = SIDES[side]) => Object.assign(new J.KEMSpi[`${side}Spi`](), methods);
  const start = (side, make) => facadeOver('KEM', { [`engineNew${side}`]: make })[`new${side}`](key);
  afterEach(() => J.Security.removeProvider('Own'));

  test('is chosen anew for each key', () => {
    J.Security.addProvider(providerWith('KEM', { engineNewEncapsulator: () => spiOf('Encapsulator') }, 'DHKEM'));
    const kem = J.KEM.getInstance('DHKEM');
    const names = [key, pairOf('X25519').getPublic(), key].map((each) => kem.newEncapsulator(each).providerName());
    expect(names).toEqual(['Own', 'SunJCE', 'Own']);
  });

  describe.each(Object.keys(SIDES))('with its own %s', (side) => {
    function useAll(made) {
      made.encapsulationSize();
      return side === 'Encapsulator' ? made.encapsulate().key() : made.decapsulate(sample(1));
    }

    test('must extend the class, and not promise it', () => {
      expect(useAll(start(side, () => spiOf(side)))).toBe(key);
      expect(() => start(side, () => SIDES[side])).toThrow(`must be a KEMSpi.${side}Spi`);
      expect(() => start(side, async () => spiOf(side))).toThrow(/gave a promise/);
    });

    test.each(Object.keys(SIDES[side]))('is refused an async %s', (name) => {
      const spi = spiOf(side, { ...SIDES[side], [name]: async () => SIDES[side][name]() });
      expect(() => useAll(start(side, () => spi))).toThrow(/gave a promise/);
    });
  });

  test('that only waits is named its twin', async () => {
    const receiver = start('Decapsulator', () =>
      spiOf('Decapsulator', { ...sizes, engineDecapsulateAsync: async () => key }),
    );
    expect(() => receiver.decapsulate(sample(1))).toThrow('call decapsulateAsync');
    expect(await receiver.decapsulateAsync(sample(1))).toBe(key);
  });
});

test.each(['EC', 'X25519'])('DHKEM over %s is the same with BC installed first', (algorithm) => {
  const [kem, pair] = [J.KEM.getInstance('DHKEM'), pairOf(algorithm)];
  J.Security.insertProviderAt(new BouncyCastleProvider(), 1);
  try {
    const [sent, receiver] = [
      kem.newEncapsulator(pair.getPublic()).encapsulate(),
      kem.newDecapsulator(pair.getPrivate()),
    ];
    expect(receiver.decapsulate(sent.encapsulation()).equals(sent.key())).toBe(true);
    expect(() => receiver.decapsulate(new Uint8Array(receiver.encapsulationSize()))).toThrow(J.DecapsulateException);
  } finally {
    J.Security.removeProvider('BC');
  }
});
