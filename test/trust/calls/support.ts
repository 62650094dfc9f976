// How a table of calls is written, and the values that the tables share.
import * as J from 'jca-ts';
import * as BC from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import * as U from 'jca-ts/util';
import { file, textOf } from '../../fixtures/certificates/files.js';
import { sample } from '../../support.js';

/** An argument that is made anew for each call, and the kinds of stand-in that are no mistake in its place. */
export class Argument {
  constructor(
    readonly make: () => unknown,
    readonly allowed: string[] = [],
  ) {}
}

export function argumentOf(value): Argument {
  if (value instanceof Argument) return value;
  return new Argument(() => (value instanceof Uint8Array ? new Uint8Array(value) : value));
}

export const fresh = (make: () => unknown) => new Argument(make);
export const allowing =
  (...kinds: string[]) =>
  (value) =>
    new Argument(argumentOf(value).make, [...argumentOf(value).allowed, ...kinds]);
export const optional = allowing('undefined');
export const nullable = allowing('null');
export const omissible = allowing('undefined', 'null');
export const textual = allowing('string');
export const large = allowing('huge');
export const signed = allowing('negative');
export const anyInteger = allowing('negative', 'huge');
/** Java's marker interfaces have no method to tell them by. What cannot use the object refuses it later. */
export const anySpec = allowing('object', 'null');
export const anything = allowing('*');

/** A method's name, or `new`, and its arguments. */
export type Call = [name: string, ...args: unknown[]];

export const argumentsOf = ([, ...args]: Call) => Promise.all(args.map((each) => argumentOf(each).make()));
export const invoke = (object, [name]: Call, args) => (name === 'new' ? new object(...args) : object[name](...args));

/** The result, or the typed error. */
export function outcomeOf(action: () => unknown) {
  const typed = (error: unknown) => {
    if (error instanceof J.Exception) return error;
    throw error;
  };
  try {
    const result = action();
    return result instanceof Promise ? result.catch(typed) : result;
  } catch (error) {
    return typed(error);
  }
}

export interface Subject {
  title: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  make: () => any;
  calls: Call[];
  /** Shows the state, where the getters do not. */
  finish?: (object) => unknown;
}

export const SUBJECTS: Subject[] = [];
export const subject = (title: string, make: Subject['make'], calls: Call[], finish?: Subject['finish']) =>
  SUBJECTS.push({ title, make, calls, finish });
export const statics = (holder, ...calls: Call[]) => subject(holder.name ?? `${calls[0][0]}, …`, () => holder, calls);
export const after = <Made>(object: Made, ...steps: Call[]) => {
  for (const [name, ...args] of steps) object[name](...args);
  return object;
};
export const exportsOf = (pattern: RegExp) => Object.keys(L).flatMap((name) => (pattern.test(name) ? L[name] : []));

/** Every key and password below is cut from these. */
export const SECRET = { bytes: sample(32, 'secret'), text: 'open sesame' };
export const secret = (length) => SECRET.bytes.subarray(0, length);
/** The keys that were handed to something. They stay the caller's to destroy. */
export const GIVEN_KEYS: { destroy(): void }[] = [];
export const given = <Key extends { destroy(): void }>(key: Key) => (GIVEN_KEYS.push(key), key);
export const secretKey = (algorithm, length = 16) => given(new J.SecretKeySpec(secret(length), algorithm));

export const bc = new BC.BouncyCastleProvider();
export const [iv, nonce, data] = [sample(16, 'iv'), sample(12, 'nonce'), sample(40, 'data')];
/** Long enough for every back end. */
export const bulk = sample(16384);
export const room = new Uint8Array(160);
export const random = fresh(() => after(J.SecureRandom.getInstance('SHA1PRNG'), ['setSeed', 1]));
export const seeded = () => random.make() as J.SecureRandom;
export const input = fresh(() => J.ByteBuffer.wrap(data));
export const output = fresh(() => J.ByteBuffer.allocate(160));
export const streamOf = (bytes) => fresh(() => new J.ByteArrayInputStream(bytes));
export const sink = fresh(() => new J.ByteArrayOutputStream());
export const certificate = U.readCertificate(file('transport.crt'));
export const readKey = () => U.readPrivateKey(textOf('rsa.key')) as J.RSAPrivateCrtKey;
export const privateKey = readKey();
export const [n, e, d] = [privateKey.getModulus(), privateKey.getPublicExponent(), privateKey.getPrivateExponent()];
export const crt = ['PrimeP', 'PrimeQ', 'PrimeExponentP', 'PrimeExponentQ', 'CrtCoefficient'].map((name) =>
  privateKey[`get${name}`](),
) as [bigint, bigint, bigint, bigint, bigint];
export const publicKey = J.KeyFactory.getInstance('RSA').generatePublic(new J.RSAPublicKeySpec(n, e));
export function passwordSpec() {
  const spec = new J.PBEKeySpec(SECRET.text, iv, 2, 128);
  given({ destroy: () => spec.clearPassword() });
  return spec;
}
export const passwordKey = (name) => J.SecretKeyFactory.getInstance(name).generateSecret(passwordSpec());
export const { SHA1 } = J.MGF1ParameterSpec;
