import { exerciseKem } from '../kem-steps.mjs';
import { privateKey, publicKey, seeded } from '../rsa-steps.mjs';
import { flipBit } from '../steps.mjs';

const CURVES = { secp256r1: 'EC', secp384r1: 'EC', secp521r1: 'EC', X25519: 'XDH', X448: 'XDH' };

function pairOf(J, algorithm, curve, rng) {
  const generator = J.KeyPairGenerator.getInstance(algorithm);
  generator.initialize(new (algorithm === 'EC' ? J.ECGenParameterSpec : J.NamedParameterSpec)(curve), seeded(J, rng));
  return generator.generateKeyPair();
}

function* cases() {
  for (const [curve, algorithm] of Object.entries(CURVES)) {
    yield {
      id: curve,
      run: ({ J, see, rng }) => exerciseKem(J, 'DHKEM', pairOf(J, algorithm, curve, rng), { see, rng }),
    };
  }
  yield {
    id: 'keys that DHKEM refuses',
    run({ J, see, rng }) {
      const kem = J.KEM.getInstance('dhkem');
      const edwards = pairOf(J, 'EdDSA', 'Ed25519', rng);
      see('getAlgorithm', () => kem.getAlgorithm());
      for (const key of [publicKey(J), edwards.getPublic()]) see(key.getAlgorithm(), () => kem.newEncapsulator(key));
      for (const key of [privateKey(J), edwards.getPrivate()]) see(key.getAlgorithm(), () => kem.newDecapsulator(key));
      const offCurve = flipBit(pairOf(J, 'EC', 'secp256r1', rng).getPublic().getEncoded(), -1);
      const ofSmallOrder = pairOf(J, 'XDH', 'X25519', rng).getPublic().getEncoded().fill(0, 12);
      for (const [algorithm, encoded] of Object.entries({ EC: offCurve, XDH: ofSmallOrder })) {
        const key = J.KeyFactory.getInstance(algorithm).generatePublic(new J.X509EncodedKeySpec(encoded));
        const sender = see(algorithm, () => kem.newEncapsulator(key));
        see('encapsulate', () => sender.encapsulate());
      }
    },
  };
  yield {
    id: "BC's keys",
    bc: true,
    run({ J, see, rng }) {
      for (const curve of ['secp256r1', 'secp256k1']) {
        const generator = J.KeyPairGenerator.getInstance('EC', 'BC');
        generator.initialize(new J.ECGenParameterSpec(curve));
        const [pair, kem] = [generator.generateKeyPair(), J.KEM.getInstance('DHKEM')];
        const sent = see(curve, () => kem.newEncapsulator(pair.getPublic()).encapsulate());
        see('agreed', () =>
          kem
            .newDecapsulator(pair.getPrivate())
            .decapsulate(sent?.encapsulation() ?? rng.bytes(65))
            .equals(sent.key()),
        );
      }
    },
  };
}

export default () => [...cases()].map((each) => ({ ...each, since: 21 }));
