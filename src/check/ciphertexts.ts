// Ciphertexts for a method that decrypts where no method encrypts. Its constants name the cipher, and the rest is guessed.
import { Cipher, GCMParameterSpec, IvParameterSpec, SecretKeySpec } from '../index.js';
import type { Callable } from '../translate/report.js';
import { type Methods, slotsOf } from './methods.js';
import { spellingsOf, stringValue } from './samples.js';
import { type Value, bytesOf, bytesValue, keyValue, withPart } from './values.js';

/** One guess at how a method takes its input. It makes the call that should give a text back. */
export type Recipe = (text: Value) => Value;

const TRANSFORMATION = /^(AES|DESEDE|DES)(?:\/(ECB|CBC|CFB|OFB|CTR|(?<=AES\/)GCM)\/\w+)?$/;
const KEY = 'k3Yb9Qw7Lm2Xz8Rt5Vn1Hc6Jd4Fs0Pga';
const IV = 'iV4u8Ne2Wq6Ty0Ak';

/** An argument for each way in which bytes may be passed. */
const formsOf = (bytes: Buffer): Value[] => [
  bytesValue(bytes),
  stringValue(`${bytes}`),
  ...spellingsOf(bytes).slice(0, 2),
];

/** A key or an IV, and the call that passes it, if it is passed. */
type Choice = readonly [bytes: Buffer, call: Value];

/** The guesses for a method. `base` is a call of it, whose other arguments stay. */
export function recipesFor(method: Callable, base: Value, methods: Methods): Recipe[] {
  const slots = slotsOf(method);
  const placeOf = (name: RegExp): number => method.parameters.findIndex((each) => name.test(each.name)) + 1;
  const [keyPlace, ivPlace] = [placeOf(/key|secret|pass/i), placeOf(/^iv|Iv|IV|nonce|vector/)];
  const place = slots.findIndex(
    (slot, i) => ![0, keyPlace, ivPlace].includes(i) && /String$|^byte\[]$/.test(slot!.type),
  );
  const texts = method.constants.filter((each) => typeof each === 'string');
  const passing = (call: Value, at: number, bytes: Buffer, ...others: Value[]): Choice[] =>
    [...formsOf(bytes), ...others]
      .filter((form) => methods.fits(form, slots[at]))
      .map((form) => [bytes, withPart(call, at, form)]);
  const constant = (call: Value, lengths: readonly number[]): Choice[] =>
    texts.filter((text) => lengths.includes(Buffer.byteLength(text))).map((text) => [Buffer.from(text), call]);

  return (place < 0 ? [] : texts).flatMap((transformation) => {
    const [, algorithm, mode = 'ECB'] = TRANSFORMATION.exec(transformation.toUpperCase()) ?? [];
    if (!algorithm) return [];
    const keyLengths = algorithm === 'AES' ? [16, 32] : algorithm === 'DES' ? [8] : [24];
    const ivLength = mode === 'GCM' ? 12 : algorithm === 'AES' ? 16 : 8;
    const keys = keyLengths.map((length) => Buffer.from(KEY.slice(0, length)));
    const keyChoices = keyPlace
      ? keys.flatMap((key) => passing(base, keyPlace, key, keyValue('secret', algorithm, key)))
      : constant(base, keyLengths);
    const drawn = Buffer.from(IV.slice(0, ivLength));
    const ivChoices = ([key, call]: Choice): Choice[] => {
      if (mode === 'ECB') return [[Buffer.alloc(0), call]];
      if (ivPlace) return passing(call, ivPlace, drawn);
      return [
        ...constant(call, [ivLength]),
        ...[key.subarray(0, ivLength), Buffer.alloc(ivLength), drawn].map((iv): Choice => [iv, call]),
      ];
    };
    const encrypt = (key: Buffer, iv: Buffer, text: Value): Buffer => {
      // A method that takes no padding, or another, finds whole blocks all the same.
      const cipher = Cipher.getInstance(`${algorithm}/${mode}/${/ECB|CBC/.test(mode) ? 'PKCS5' : 'No'}Padding`);
      const secret = new SecretKeySpec(key, algorithm);
      if (mode === 'ECB') cipher.init(Cipher.ENCRYPT_MODE, secret);
      else
        cipher.init(
          Cipher.ENCRYPT_MODE,
          secret,
          mode === 'GCM' ? new GCMParameterSpec(128, iv) : new IvParameterSpec(iv),
        );
      // An IV that is neither passed nor known goes in front.
      return Buffer.concat([iv === drawn && !ivPlace ? iv : Buffer.alloc(0), cipher.doFinal(bytesOf(text))]);
    };
    const forms = slots[place]!.type === 'byte[]' ? [0] : [2, 3];
    return keyChoices.flatMap((choice) =>
      ivChoices(choice).flatMap(([iv, call]) =>
        forms.map(
          (form): Recipe =>
            (text) =>
              withPart(call, place, formsOf(encrypt(choice[0], iv, text))[form]),
        ),
      ),
    );
  });
}
