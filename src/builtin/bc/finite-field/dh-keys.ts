// BC's Diffie-Hellman keys. Where the group's order is known, they are encoded as X9.42 has it (RFC 3279, 2.3.3).
import { readBerSequence } from '../../../format/asn1/ber.js';
import {
  type DhGroup,
  type DhPrivate,
  type DhPublic,
  readDhPrivateKey,
  readDhPublicKey,
} from '../../../format/key/dh/encodings.js';
import { checkBits, readKeyNumber, writePrivateNumber, writePublicNumber } from '../../../format/key/finite-field.js';
import { type KeyInfo, readPrivateKeyInfo, readPublicKeyInfo } from '../../../format/key/key-info.js';
import { parametersOfKey } from '../../../format/key/key-parameters.js';
import { DHParameterSpec } from '../../../key/finite-field/dh-specs.js';
import { copyOf } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { DH_KEYS, DhPrivateKey, DhPublicKey, dhGroupOf } from '../../shared/finite-field/dh-keys.js';
import { inItsGroup } from './groups.js';

export const X942_OID = '1.2.840.10046.2.1';

/** A group with its order, and its DomainParameters. */
export interface X942Group extends DhGroup {
  readonly q: bigint;
  readonly encoded: Uint8Array;
  /** The fewest bits that a private value has, if not 160. */
  readonly leastBits?: number;
}

/** Whether a group is one of X9.42. */
export const isX942 = (group: DhGroup): group is X942Group => 'q' in group;

/** What `getParams` gives for such a key, so that a pair that is made from it is of the same kind. */
class X942Spec extends DHParameterSpec {
  readonly #group: X942Group;

  constructor(group: X942Group) {
    super(group.p, group.g);
    this.#group = group;
  }

  getQ(): bigint {
    return this.#group.q;
  }

  get group(): X942Group {
    return this.#group;
  }
}

/** The group in a spec. */
export const groupOf = (spec: DHParameterSpec): DhGroup => (spec instanceof X942Spec ? spec.group : dhGroupOf(spec));

class X942PublicKey extends DhPublicKey {
  override getParams(): DHParameterSpec {
    return new X942Spec(this.content().group as X942Group);
  }

  override getEncoded(): Uint8Array<ArrayBuffer> {
    return writePublicNumber(X942_OID, (this.content().group as X942Group).encoded, this.getY());
  }
}

class X942PrivateKey extends DhPrivateKey {
  override getParams(): DHParameterSpec {
    return new X942Spec(this.content().group as X942Group);
  }

  override getEncoded(): Uint8Array<ArrayBuffer> {
    return writePrivateNumber(X942_OID, (this.content().group as X942Group).encoded, this.getX());
  }
}

/** The public key of the kind that suits its group. */
export const publicKeyOf = (key: DhPublic): DhPublicKey => new (isX942(key.group) ? X942PublicKey : DhPublicKey)(key);

/** The private key of the kind that suits its group. */
export const privateKeyOf = (key: DhPrivate): DhPrivateKey =>
  new (isX942(key.group) ? X942PrivateKey : DhPrivateKey)(key);

function readX942Group(info: KeyInfo): X942Group {
  const encoded = parametersOfKey(info, X942_OID);
  const fields = readBerSequence(encoded);
  const [p, g, q] = [fields.readBigInt(), fields.readBigInt(), fields.readBigInt()];
  checkBits([q]);
  if (q < 5n) throw new IOException('The number q must be a large prime');
  return { p, g, q, l: 0, encoded: copyOf(encoded) };
}

/** How BC makes Diffie-Hellman keys. */
export const BC_DH_KEYS: typeof DH_KEYS = {
  ...DH_KEYS,
  public: {
    ...DH_KEYS.public,
    decode(encoded) {
      const info = readPublicKeyInfo(encoded);
      const isOwn = info.oid === X942_OID;
      return inItsGroup(
        publicKeyOf(isOwn ? { group: readX942Group(info), y: readKeyNumber(info.key) } : readDhPublicKey(encoded)),
      );
    },
    fromSpec: (spec) => inItsGroup(DH_KEYS.public.fromSpec(spec)),
    adopt: (key) => (key instanceof X942PublicKey ? key : DH_KEYS.public.adopt(key)),
  },
  private: {
    ...DH_KEYS.private,
    adopt: (key) => (key instanceof X942PrivateKey ? key : DH_KEYS.private.adopt(key)),
    decode(encoded) {
      const info = readPrivateKeyInfo(encoded);
      const isOwn = info.oid === X942_OID;
      return privateKeyOf(
        isOwn ? { group: readX942Group(info), x: readKeyNumber(info.key) } : readDhPrivateKey(encoded),
      );
    },
  },
};
