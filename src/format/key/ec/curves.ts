// Weierstrass curves over prime fields, and keys on them, as numbers.
import { bitLength } from '../../../lang/bigint.js';
import { lazy } from '../../../lang/lazy.js';

/** The curve y² = x³ + ax + b modulo `p`, with a generator of order `n`, and the cofactor `h`. */
export interface Curve {
  readonly p: bigint;
  readonly a: bigint;
  readonly b: bigint;
  readonly gx: bigint;
  readonly gy: bigint;
  readonly n: bigint;
  readonly h: bigint;
}

/** A curve without a generator. */
export type Equation = Pick<Curve, 'p' | 'a' | 'b'>;

/** A curve that keys name by its identifier. */
export interface NamedCurve extends Curve {
  readonly name: string;
  readonly oid: string;
  readonly aliases: readonly string[];
}

/** A point other than the one at infinity. */
export interface Point {
  readonly x: bigint;
  readonly y: bigint;
}

/** A public key. */
export interface EcPublic extends Point {
  readonly curve: Curve;
}

/** A private key. */
export interface EcPrivate {
  readonly curve: Curve;
  readonly d: bigint;
}

/** A row of a table of curves. */
export function namedCurve(
  name: string,
  oid: string,
  aliases: readonly string[],
  [p, a, b, gx, gy, n]: readonly bigint[],
  h = 1n,
): NamedCurve {
  return { name, oid, aliases, p, a, b, gx, gy, n, h };
}

/** From SEC 2, section 2, and RFC 5639, section 3. The aliases are SunEC's, with NIST's name first. */
export const standardCurves: () => readonly NamedCurve[] = /* @__PURE__ */ lazy(() => [
  namedCurve(
    'secp256r1',
    '1.2.840.10045.3.1.7',
    ['NIST P-256', 'X9.62 prime256v1'],
    [
      0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn,
      0xffffffff00000001000000000000000000000000fffffffffffffffffffffffcn,
      0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
      0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296n,
      0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5n,
      0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
    ],
  ),
  namedCurve(
    'secp384r1',
    '1.3.132.0.34',
    ['NIST P-384'],
    [
      0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffffn,
      0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000fffffffcn,
      0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
      0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7n,
      0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5fn,
      0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973n,
    ],
  ),
  namedCurve(
    'secp521r1',
    '1.3.132.0.35',
    ['NIST P-521'],
    [
      0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
      0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffcn,
      0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
      0xc6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66n,
      0x11839296a789a3bc0045c8a5fb42c7d1bd998f54449579b446817afbd17273e662c97ee72995ef42640c550b9013fad0761353c7086a272c24088be94769fd16650n,
      0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409n,
    ],
  ),
  namedCurve(
    'secp192r1',
    '1.2.840.10045.3.1.1',
    ['NIST P-192', 'X9.62 prime192v1'],
    [
      0xfffffffffffffffffffffffffffffffeffffffffffffffffn,
      0xfffffffffffffffffffffffffffffffefffffffffffffffcn,
      0x64210519e59c80e70fa7e9ab72243049feb8deecc146b9b1n,
      0x188da80eb03090f67cbf20eb43a18800f4ff0afd82ff1012n,
      0x7192b95ffc8da78631011ed6b24cdd573f977a11e794811n,
      0xffffffffffffffffffffffff99def836146bc9b1b4d22831n,
    ],
  ),
  namedCurve(
    'secp224r1',
    '1.3.132.0.33',
    ['NIST P-224'],
    [
      0xffffffffffffffffffffffffffffffff000000000000000000000001n,
      0xfffffffffffffffffffffffffffffffefffffffffffffffffffffffen,
      0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
      0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
      0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
      0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
    ],
  ),
  namedCurve(
    'secp256k1',
    '1.3.132.0.10',
    [],
    [
      0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn,
      0x0n,
      0x7n,
      0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n,
      0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8n,
      0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
    ],
  ),
  namedCurve(
    'brainpoolP256r1',
    '1.3.36.3.3.2.8.1.1.7',
    [],
    [
      0xa9fb57dba1eea9bc3e660a909d838d726e3bf623d52620282013481d1f6e5377n,
      0x7d5a0975fc2c3057eef67530417affe7fb8055c126dc5c6ce94a4b44f330b5d9n,
      0x26dc5c6ce94a4b44f330b5d9bbd77cbf958416295cf7e1ce6bccdc18ff8c07b6n,
      0x8bd2aeb9cb7e57cb2c4b482ffc81b7afb9de27e1e3bd23c23a4453bd9ace3262n,
      0x547ef835c3dac4fd97f8461a14611dc9c27745132ded8e545c1d54c72f046997n,
      0xa9fb57dba1eea9bc3e660a909d838d718c397aa3b561a6f7901e0e82974856a7n,
    ],
  ),
  namedCurve(
    'brainpoolP384r1',
    '1.3.36.3.3.2.8.1.1.11',
    [],
    [
      0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b412b1da197fb71123acd3a729901d1a71874700133107ec53n,
      0x7bc382c63d8c150c3c72080ace05afa0c2bea28e4fb22787139165efba91f90f8aa5814a503ad4eb04a8c7dd22ce2826n,
      0x4a8c7dd22ce28268b39b55416f0447c2fb77de107dcd2a62e880ea53eeb62d57cb4390295dbc9943ab78696fa504c11n,
      0x1d1c64f068cf45ffa2a63a81b7c13f6b8847a3e77ef14fe3db7fcafe0cbd10e8e826e03436d646aaef87b2e247d4af1en,
      0x8abe1d7520f9c2a45cb1eb8e95cfd55262b70b29feec5864e19c054ff99129280e4646217791811142820341263c5315n,
      0x8cb91e82a3386d280f5d6f7e50e641df152f7109ed5456b31f166e6cac0425a7cf3ab6af6b7fc3103b883202e9046565n,
    ],
  ),
  namedCurve(
    'brainpoolP512r1',
    '1.3.36.3.3.2.8.1.1.13',
    [],
    [
      0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca703308717d4d9b009bc66842aecda12ae6a380e62881ff2f2d82c68528aa6056583a48f3n,
      0x7830a3318b603b89e2327145ac234cc594cbdd8d3df91610a83441caea9863bc2ded5d5aa8253aa10a2ef1c98b9ac8b57f1117a72bf2c7b9e7c1ac4d77fc94can,
      0x3df91610a83441caea9863bc2ded5d5aa8253aa10a2ef1c98b9ac8b57f1117a72bf2c7b9e7c1ac4d77fc94cadc083e67984050b75ebae5dd2809bd638016f723n,
      0x81aee4bdd82ed9645a21322e9c4c6a9385ed9f70b5d916c1b43b62eef4d0098eff3b1f78e2d0d48d50d1687b93b97d5f7c6d5047406a5e688b352209bcb9f822n,
      0x7dde385d566332ecc0eabfa9cf7822fdf209f70024a57b1aa000c55b881f8111b2dcde494a5f485e5bca4bd88a2763aed1ca2b2fa8f0540678cd1e0f3ad80892n,
      0xaadd9db8dbe9c48b3fd4e6ae33c9fc07cb308db3b3c9d20ed6639cca70330870553e5c414ca92619418661197fac10471db1d381085ddaddb58796829ca90069n,
    ],
  ),
]);

/** Whether two curves have the same numbers, whatever their names. */
export function sameCurve(one: Curve, other: Curve): boolean {
  return one === other || (['p', 'a', 'b', 'gx', 'gy', 'n', 'h'] as const).every((name) => one[name] === other[name]);
}

/** The standard curve with these numbers. */
export function standardCurve(curve: Curve): NamedCurve | undefined {
  const curves = standardCurves();
  return curves.find((each) => each === curve) ?? curves.find((each) => sameCurve(each, curve));
}

/** `P-256`, `P-384` or `P-521`, for those three curves. */
export function nistName(curve: Curve): string | undefined {
  return /P-(256|384|521)/.exec(standardCurve(curve)?.aliases[0] ?? '')?.[0];
}

/** The size of a coordinate in bytes. */
export function fieldSize({ p }: Equation): number {
  return Math.ceil(bitLength(p) / 8);
}

/** The size of a scalar in bytes. */
export function orderSize({ n }: Curve): number {
  return Math.ceil(bitLength(n) / 8);
}

/** Whether the coordinates lie in the field, and satisfy the curve's equation. */
export function isOnCurve({ p, a, b }: Equation, { x, y }: Point): boolean {
  return x >= 0n && x < p && y >= 0n && y < p && ((x * x + a) * x + b - y * y) % p === 0n;
}
