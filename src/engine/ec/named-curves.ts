// BouncyCastle's tables of named curves. Each knows some of the curves, under the names of its own standard.
import type { NamedCurve } from '../../format/key/ec/curves.js';
import { ASN1ObjectIdentifier } from '../../asn1/values.js';
import { asRequiredString } from '../../lang/arguments.js';
import { type Enumeration, enumerationOf } from '../../lang/enumeration.js';
import { fromHex } from '../../lang/hex.js';
import { lazy } from '../../lang/lazy.js';
import { SEEDS, bcCurves } from './curve-numbers.js';
import { X9ECParameters, dottedOid } from './domain.js';
import { ECCurve } from './math.js';

/**
 * Curves by name, in any letter case, and by object identifier.
 * @inline
 */
export interface CurveTable {
  /** The curve. As in BouncyCastle it is null for an unknown name, which the type leaves out to spare callers a `!`. */
  getByName(name: string): X9ECParameters;
  /** The curve, or null. */
  getByOID(oid: ASN1ObjectIdentifier): X9ECParameters | null;
  /** The identifier of a name, or null. */
  getOID(name: string): ASN1ObjectIdentifier | null;
  /** The name of an identifier, or null. */
  getName(oid: ASN1ObjectIdentifier): string | null;
  /** Every name. */
  getNames(): Enumeration<string>;
}

const parameters = /* @__PURE__ */ new Map<NamedCurve, X9ECParameters>();

/** A curve as the tables give it: always the same object. */
export function parametersOf(named: NamedCurve): X9ECParameters {
  if (!parameters.has(named)) {
    const { p, a, b, gx, gy, n, h } = named;
    const [curve, seed] = [new ECCurve(p, a, b, n, h), SEEDS[named.name]];
    parameters.set(named, new X9ECParameters(curve, curve.createPoint(gx, gy), n, h, seed ? fromHex(seed) : null));
  }
  return parameters.get(named)!;
}

/** A standard's name for one of the curves, if it has that curve. */
type Naming = (name: string) => string | undefined;

const SEC: Naming = (name) => /^secp.*/.exec(name)?.[0];
const NIST: Naming = (name) => (/^secp(192|224|256|384|521)r1$/.test(name) ? `P-${name.slice(4, 7)}` : undefined);
const X962: Naming = (name) => (/^(secp(192|256)r1|prime.*)$/.test(name) ? `prime${/\d+/.exec(name)}v1` : undefined);
const TELETRUST: Naming = (name) => /^brainpool.*/.exec(name)?.[0];
const GM: Naming = (name) => /^sm2.*/.exec(name)?.[0];
const CURVE25519: Naming = (name) => /^curve25519$/.exec(name)?.[0];

/** A curve under one of its names. */
interface Row {
  readonly name: string;
  readonly curve: NamedCurve;
}

/** What a table holds. An identifier goes by the name of the first standard that has it. */
interface Index {
  rows(): Row[];
  byName(name: string): Row | undefined;
  byOid(oid: string): Row | undefined;
}

function indexOf(...namings: Naming[]): Index {
  const rows = lazy(() =>
    namings.flatMap((naming) =>
      bcCurves().flatMap((curve) => {
        const name = naming(curve.name);
        return name ? { name, key: name.toLowerCase(), curve } : [];
      }),
    ),
  );
  return {
    rows,
    byName(name) {
      const wanted = asRequiredString(name, 'name').toLowerCase();
      return rows().find(({ key }) => key === wanted);
    },
    byOid: (oid) => rows().find(({ curve }) => curve.oid === oid),
  };
}

/** The curve in a row, or null for none. */
export const parametersIn = (row: Row | undefined): X9ECParameters | null => (row ? parametersOf(row.curve) : null);

/** The identifier of a curve, or null for none. */
export const identifierOf = (curve: NamedCurve | undefined): ASN1ObjectIdentifier | null =>
  curve ? new ASN1ObjectIdentifier(curve.oid) : null;

function table(...namings: Naming[]): CurveTable {
  const { rows, byName, byOid } = indexOf(...namings);
  return {
    getByName: (name) => parametersIn(byName(name))!,
    getByOID: (oid) => parametersIn(byOid(dottedOid(oid))),
    getOID: (name) => identifierOf(byName(name)?.curve),
    getName: (oid) => byOid(dottedOid(oid))?.name ?? null,
    getNames: () => enumerationOf(rows().map(({ name }) => name)),
  };
}

/** `secp256k1`, `secp256r1` and the other prime curves of SEC 2 from 160 bits on, but `secp160r2`. */
export const SECNamedCurves: CurveTable = /* @__PURE__ */ table(SEC);
/** `P-192` to `P-521`. */
export const NISTNamedCurves: CurveTable = /* @__PURE__ */ table(NIST);
/** `prime192v1`, `prime239v1` and `prime256v1`. */
export const X962NamedCurves: CurveTable = /* @__PURE__ */ table(X962);
/** The brainpool curves, `brainpoolP160r1` to `brainpoolP512t1`. */
export const TeleTrusTNamedCurves: CurveTable = /* @__PURE__ */ table(TELETRUST);
/** `sm2p256v1`. */
export const GMNamedCurves: CurveTable = /* @__PURE__ */ table(GM);
/** The curves of SEC 2, NIST and SM2, and `curve25519`. */
export const CustomNamedCurves: CurveTable = /* @__PURE__ */ table(SEC, NIST, GM, CURVE25519);
/** The curves of all the tables, but `curve25519`. */
export const ECNamedCurveTable: CurveTable = /* @__PURE__ */ table(X962, SEC, NIST, TELETRUST, GM);
/** Every curve, as the provider knows them. */
export const ALL_CURVES: Index = /* @__PURE__ */ indexOf(X962, SEC, NIST, TELETRUST, GM, CURVE25519);
