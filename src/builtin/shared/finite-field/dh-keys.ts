// Diffie-Hellman's keys and parameters, as the built-in providers hand them out.
import { powerSteps } from '../../../backend/asymmetric/finite-field.js';
import {
  type DhGroup,
  type DhPrivate,
  type DhPublic,
  checkDhNumbers,
  readDhGroup,
  readDhPrivateKey,
  readDhPublicKey,
  writeDhGroup,
  writeDhPrivateKey,
  writeDhPublicKey,
} from '../../../format/key/dh/encodings.js';
import { DHParameterSpec, DHPrivateKeySpec, DHPublicKeySpec } from '../../../key/finite-field/dh-specs.js';
import { DHPrivateKey, DHPublicKey } from '../../../key/finite-field/keys.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { Steps } from '../../../lang/steps.js';
import type { KeyRules } from '../asymmetric/key-factory.js';
import { BuiltInKey } from '../asymmetric/keys.js';
import type { ParameterCodec } from '../parameters/codec.js';

/** The numbers in a spec. */
export function dhGroupOf(spec: DHParameterSpec | DHPublicKeySpec | DHPrivateKeySpec): DhGroup {
  return { p: spec.getP(), g: spec.getG(), l: 'getL' in spec ? spec.getL() : 0 };
}

/** The spec of a group. */
export const dhSpecOf = ({ p, g, l }: DhGroup): DHParameterSpec => new DHParameterSpec(p, g, l);

/** Keys are equal whatever size of private value their groups advise. */
function sameNumbers(one: DhGroup, other: DHParameterSpec): boolean {
  return one.p === other.getP() && one.g === other.getG();
}

/** A public key, or what one phase of an agreement passes to the next. */
export class DhPublicKey extends BuiltInKey<DhPublic> implements DHPublicKey {
  constructor(key: DhPublic) {
    checkDhNumbers(key.group, key.y);
    super('DH', 'X.509', key);
  }

  getParams(): DHParameterSpec {
    return dhSpecOf(this.content().group);
  }

  getY(): bigint {
    return this.content().y;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeDhPublicKey(this.content());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DHPublicKey &&
      sameNumbers(this.content().group, other.getParams()) &&
      other.getY() === this.getY()
    );
  }
}

/** A private key. */
export class DhPrivateKey extends BuiltInKey<DhPrivate> implements DHPrivateKey {
  constructor(key: DhPrivate) {
    checkDhNumbers(key.group, key.x);
    super('DH', 'PKCS#8', key);
  }

  getParams(): DHParameterSpec {
    return dhSpecOf(this.content().group);
  }

  getX(): bigint {
    return this.content().x;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return writeDhPrivateKey(this.content());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DHPrivateKey &&
      sameNumbers(this.content().group, other.getParams()) &&
      other.getX() === this.getX()
    );
  }
}

/** How Diffie-Hellman keys are made. A subclass has an encoding of its own, so its keys are made anew. */
export const DH_KEYS: KeyRules<BuiltInKey<DhPublic>, BuiltInKey<DhPrivate>> = {
  name: 'Diffie-Hellman',
  public: {
    specName: 'a DHPublicKeySpec',
    decode: (encoded) => new DhPublicKey(readDhPublicKey(encoded)),
    fromSpec: (spec) =>
      spec instanceof DHPublicKeySpec ? new DhPublicKey({ group: dhGroupOf(spec), y: spec.getY() }) : undefined,
    adopt(key) {
      if (key.constructor === DhPublicKey) return key as DhPublicKey;
      return key instanceof DHPublicKey
        ? new DhPublicKey({ group: dhGroupOf(key.getParams()), y: key.getY() })
        : undefined;
    },
    specsOf(key) {
      const { group, y } = key.content();
      return [new DHPublicKeySpec(y, group.p, group.g)];
    },
  },
  private: {
    specName: 'a DHPrivateKeySpec',
    decode: (encoded) => new DhPrivateKey(readDhPrivateKey(encoded)),
    fromSpec: (spec) =>
      spec instanceof DHPrivateKeySpec ? new DhPrivateKey({ group: dhGroupOf(spec), x: spec.getX() }) : undefined,
    adopt(key) {
      if (key.constructor === DhPrivateKey) return key as DhPrivateKey;
      return key instanceof DHPrivateKey
        ? new DhPrivateKey({ group: dhGroupOf(key.getParams()), x: key.getX() })
        : undefined;
    },
    specsOf(key) {
      const { group, x } = key.content();
      return [new DHPrivateKeySpec(x, group.p, group.g)];
    },
  },
};

/** The pair of a private key. */
export function* dhKeyPair({ group, x }: DhPrivate): Steps<KeyPair> {
  const y = yield* powerSteps(group.g, x, group.p);
  return new KeyPair(new DhPublicKey({ group, y }), new DhPrivateKey({ group, x }));
}

/** `AlgorithmParameters.DiffieHellman`. */
export const dhCodec: ParameterCodec<DHParameterSpec> = {
  specClass: DHParameterSpec,
  encode: (spec) => writeDhGroup(dhGroupOf(spec)),
  decode: (encoded) => dhSpecOf(readDhGroup(encoded)),
};
