import { bitLength, fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import { modInverse, modPow, randomBits } from '../../lang/modular.js';
import type { CrtNumbers, RsaFunction, RsaNumbers } from '../asymmetric/rsa-numbers.js';

/** An inverse costs a fair part of a decryption, so a blinding pair is squared this often before the next is drawn. */
const USES_OF_A_BLINDING = 32;

/** RSA on bigint. */
export function plainRsa({ n, exponent, crt }: RsaNumbers): RsaFunction {
  const raise = crt ? blindedCrt(n, crt) : (value: bigint) => modPow(value, exponent, n);
  return (block) => toBytes(raise(fromUnsignedBytes(block)), block.length);
}

/** RFC 8017, section 5.1.2, on an input multiplied by a random number's e-th power. */
function blindedCrt(n: bigint, { e, p, q, dP, dQ, qInv }: CrtNumbers): (value: bigint) => bigint {
  let [blind, unblind, uses] = [1n, 1n, 0];
  return (value) => {
    [blind, unblind] = uses % USES_OF_A_BLINDING ? [(blind * blind) % n, (unblind * unblind) % n] : drawBlinding(n, e);
    uses++;
    const blinded = (value * blind) % n;
    const [modP, modQ] = [modPow(blinded, dP, p), modPow(blinded, dQ, q)];
    const joined = modQ + q * (((modP + p - (modQ % p)) * qInv) % p);
    // A result that is wrong modulo just one prime would give that prime away.
    if (modPow(joined, e, n) !== blinded) {
      throw new IllegalStateException("The RSA result failed its check: the private key's numbers do not fit together");
    }
    return (joined * unblind) % n;
  };
}

function drawBlinding(n: bigint, e: bigint): [blind: bigint, unblind: bigint] {
  for (;;) {
    const factor = randomBits(bitLength(n) + 64) % n;
    const inverse = modInverse(factor, n);
    if (inverse !== undefined) return [modPow(factor, e, n), inverse];
  }
}
