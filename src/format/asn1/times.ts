// UTCTime and GeneralizedTime (X.680, 46 and 47), in the forms that Java reads.
import { type DerReader, malformed } from './der.js';

const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;
const MAX_TIME_SIZE = 64;
const TIME =
  /^(\d{4})(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d)(?:([0-5]\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])([0-5]\d))$/;

/** Reads the next value as a time, in milliseconds since 1970. */
export function readTime(reader: DerReader): number {
  const isUtc = reader.nextTag === UTC_TIME;
  const text = String.fromCharCode(...reader.read(isUtc ? UTC_TIME : GENERALIZED_TIME).subarray(0, MAX_TIME_SIZE));
  // RFC 5280, 4.1.2.5.1: two digits stand for 1950 to 2049.
  const century = !isUtc ? '' : text < '5' ? '20' : '19';
  const match = TIME.exec(century + text);
  if (!match) throw malformed('a time is not valid');
  const [, year, month, day, hour, minute, second = 0, fraction = '', sign, zoneHours = 0, zoneMinutes = 0] = match;
  const offset = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  // Date.UTC would take a year below 100 for one of the 1900s.
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  return date.setUTCHours(+hour, +minute - offset, +second, +fraction.padEnd(3, '0').slice(0, 3));
}
