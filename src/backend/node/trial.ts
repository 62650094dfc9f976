// That a runtime lists a cipher is not enough: FIPS mode refuses some, workerd takes one piece of an authenticated
// message, and Deno no short tag. So each is tried before its first use.
import { bytesEqual, copyOf, rangesEqual } from '../../lang/bytes.js';
import type { AeadMessage, AnySetup } from '../message.js';
import { openMessage } from './openssl-messages.js';

/** No two bytes alike, so that no key of Triple DES repeats. */
const trialBytes = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => 37 * i + 1);

/** Whether a message in the most awkward pieces that the contract allows is the message in one, and decrypts. */
export function passesTrial(name: string, keyLength: number, setup: AnySetup): boolean {
  const { mode } = setup;
  const [isAead, takesAnyPiece] = ['tagLength' in setup, mode === 'CTR' || mode === 'Stream'];
  const length = isAead || takesAnyPiece ? 123 : 128;
  const plain = trialBytes(length + 16);

  /** Runs `data` in place, with the tag after it, and tells whether that was accepted. */
  function run(encrypting: boolean, data: Uint8Array, cut: number): boolean {
    const fresh = { ...setup, encrypting, iv: trialBytes(setup.iv.length) };
    const message = openMessage(name, trialBytes(keyLength), fresh) as AeadMessage;
    const aadCut = mode === 'GCM' ? length : cut;
    if (isAead) message.addAad(plain, 0, aadCut);
    if (mode === 'Poly1305') message.addAad(plain, aadCut, length - aadCut);
    message.transform(data, 0, data, 0, cut);
    if (mode === 'OCB') message.addAad(plain, aadCut, length - aadCut);
    if (cut < length) message.transform(data, cut, data, cut, length - cut);
    if (isAead && !encrypting) return message.verify(data, length);
    if (isAead) message.seal(data, length);
    message.wipe();
    return true;
  }

  try {
    const [whole, pieces] = [copyOf(plain), copyOf(plain)];
    const cut = mode === 'CCM' ? length : takesAnyPiece ? 41 : 64;
    run(true, whole, length);
    run(true, pieces, cut);
    if (!bytesEqual(whole, pieces) || !run(false, pieces, cut)) return false;
    whole[0] ^= 1;
    return rangesEqual(pieces, 0, plain, 0, length) && !(isAead && run(false, whole, cut));
  } catch {
    return false;
  }
}
