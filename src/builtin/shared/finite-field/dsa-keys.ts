// DSA's keys and parameters, as the built-in providers hand them out.
import { powerSteps } from '../../../backend/asymmetric/finite-field.js';
import {
  type DsaGroup,
  type DsaPrivate,
  type DsaPublic,
  checkDsaNumbers,
  readDsaGroup,
  readDsaPrivateKey,
  readDsaPublicKey,
  writeDsaGroup,
  writeDsaPrivateKey,
  writeDsaPublicKey,
} from '../../../format/key/dsa/encodings.js';
import {
  DSAParameterSpec,
  type DSAParams,
  DSAPrivateKeySpec,
  DSAPublicKeySpec,
} from '../../../key/finite-field/dsa-specs.js';
import { DSAPrivateKey, DSAPublicKey } from '../../../key/finite-field/keys.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { Key } from '../../../key/key.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import { type KeyRules, ownPrivateKey } from '../asymmetric/key-factory.js';
import { BuiltInKey } from '../asymmetric/keys.js';
import type { ParameterCodec } from '../parameters/codec.js';

/** The numbers in a spec. */
export const dsaGroupOf = (spec: DSAParams): DsaGroup => ({ p: spec.getP(), q: spec.getQ(), g: spec.getG() });

/** The spec of a group. */
export const dsaSpecOf = ({ p, q, g }: DsaGroup): DSAParameterSpec => new DSAParameterSpec(p, q, g);

class DsaPublicKey extends BuiltInKey<DsaPublic> implements DSAPublicKey {
  constructor(key: DsaPublic) {
    checkDsaNumbers(key.group, key.y);
    super('DSA', 'X.509', key);
  }

  getParams(): DSAParameterSpec {
    return dsaSpecOf(this.content().group);
  }

  getY(): bigint {
    return this.content().y;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeDsaPublicKey(this.content());
  }
}

class DsaPrivateKey extends BuiltInKey<DsaPrivate> implements DSAPrivateKey {
  constructor(key: DsaPrivate) {
    checkDsaNumbers(key.group, key.x);
    super('DSA', 'PKCS#8', key);
  }

  getParams(): DSAParameterSpec {
    return dsaSpecOf(this.content().group);
  }

  getX(): bigint {
    return this.content().x;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeDsaPrivateKey(this.content());
  }
}

/** How DSA keys are made. */
export const DSA_KEYS: KeyRules<BuiltInKey<DsaPublic>, BuiltInKey<DsaPrivate>> = {
  name: 'DSA',
  public: {
    specName: 'a DSAPublicKeySpec',
    decode: (encoded) => new DsaPublicKey(readDsaPublicKey(encoded)),
    fromSpec: (spec) =>
      spec instanceof DSAPublicKeySpec ? new DsaPublicKey({ group: dsaGroupOf(spec), y: spec.getY() }) : undefined,
    adopt(key) {
      if (key instanceof DsaPublicKey) return key;
      return key instanceof DSAPublicKey ? new DsaPublicKey({ group: groupOfKey(key), y: key.getY() }) : undefined;
    },
    specsOf(key) {
      const { group, y } = key.content();
      return [new DSAPublicKeySpec(y, group.p, group.q, group.g)];
    },
  },
  private: {
    specName: 'a DSAPrivateKeySpec',
    decode: (encoded) => new DsaPrivateKey(readDsaPrivateKey(encoded)),
    fromSpec: (spec) =>
      spec instanceof DSAPrivateKeySpec ? new DsaPrivateKey({ group: dsaGroupOf(spec), x: spec.getX() }) : undefined,
    adopt(key) {
      if (key instanceof DsaPrivateKey) return key;
      return key instanceof DSAPrivateKey ? new DsaPrivateKey({ group: groupOfKey(key), x: key.getX() }) : undefined;
    },
    specsOf(key) {
      const { group, x } = key.content();
      return [new DSAPrivateKeySpec(x, group.p, group.q, group.g)];
    },
  },
};

function groupOfKey(key: DSAPublicKey | DSAPrivateKey): DsaGroup {
  const params = key.getParams();
  if (params) return dsaGroupOf(params);
  throw new InvalidKeyException('The DSA key comes without its group');
}

/** Any private key as one to sign with. As in Java, x counts modulo q. Throws `InvalidKeyException` if that is zero. */
export function dsaSigningKey(given: Key): DsaPrivate {
  const key = ownPrivateKey(given, DSA_KEYS).content();
  const { group, x } = key;
  if (group.q < 1n || x % group.q === 0n) throw new InvalidKeyException('The private value x must be from 1 to q - 1');
  return x > 0n && x < group.q ? key : { group, x: ((x % group.q) + group.q) % group.q };
}

/** The pair of a private key. */
export function* dsaKeyPair({ group, x }: DsaPrivate): Steps<KeyPair> {
  const y = yield* powerSteps(group.g, x, group.p);
  return new KeyPair(new DsaPublicKey({ group, y }), new DsaPrivateKey({ group, x }));
}

/** `AlgorithmParameters.DSA`. */
export const dsaCodec: ParameterCodec<DSAParameterSpec> = {
  specClass: DSAParameterSpec,
  encode: (spec) => writeDsaGroup(dsaGroupOf(spec)),
  decode: (encoded) => dsaSpecOf(readDsaGroup(encoded)),
};
