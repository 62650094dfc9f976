import { asRequiredString, required } from '../../lang/arguments.js';
import { UntranslatedError } from '../lang/errors.js';
import { FIXED_ZONE, PATTERN_PARTS, unknownPart } from './date-pattern.js';

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const DAYS = 'SunMonTueWedThuFriSat';

/** Before 1900, Java and JavaScript have other calendars and other offsets. */
const FIRST_YEAR = 1900;

const padded = (value: number, digits: number): string => String(value).padStart(digits, '0');

function offsetText(minutes: number, separator: string): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? '-' : '+'}${padded(Math.floor(size / 60), 2)}${separator}${padded(size % 60, 2)}`;
}

/** `java.util.TimeZone`: the machine's own zone, or one with a fixed offset. */
export class TimeZone {
  readonly #id: string | undefined;
  readonly #minutes: number;

  private constructor(id?: string, minutes = 0) {
    [this.#id, this.#minutes] = [id, minutes];
  }

  /** The machine's zone. */
  static getDefault(): TimeZone {
    return new TimeZone();
  }

  /** `UTC`, `GMT`, or an offset such as `GMT+8`. A zone such as `Asia/Shanghai` throws. */
  static getTimeZone(id: string): TimeZone {
    const parts = FIXED_ZONE.exec(asRequiredString(id, 'id'));
    if (!parts) throw new UntranslatedError('Only zones with a fixed offset are known. Name one such as GMT+08:00');
    const [, sign, hours = 0, minutes = 0] = parts;
    const size = 60 * Number(hours) + Number(minutes);
    return sign
      ? new TimeZone(`GMT${sign}${offsetText(size, ':').slice(1)}`, sign === '-' ? -size : size)
      : new TimeZone(id);
  }

  /** How many milliseconds its clocks are ahead of UTC at this moment. */
  getOffset(millis: number | bigint): number {
    return 60_000 * (this.#id ? this.#minutes : -new Date(Number(millis)).getTimezoneOffset()) || 0;
  }

  /**
   * Its short name. JavaScript does not tell that of the machine's zone, so the offset stands for it.
   * @internal
   */
  nameAt(millis: number): string {
    const minutes = this.getOffset(millis) / 60_000;
    return this.#id ?? (minutes === 0 ? 'UTC' : `GMT${offsetText(minutes, ':')}`);
  }
}

/** The text for one run of a letter. The UTC fields of `clock` are those of the zone. */
function field(run: string, clock: Date, offset: number, zoneName: string): string {
  const number = (value: number): string => padded(value, run.length);
  const name = (names: string, index: number): string => names.slice(3 * index, 3 * index + 3);
  switch (run[0]) {
    case 'y':
      return number(run.length === 2 ? clock.getUTCFullYear() % 100 : clock.getUTCFullYear());
    case 'M':
      return run.length === 3 ? name(MONTHS, clock.getUTCMonth()) : number(clock.getUTCMonth() + 1);
    case 'd':
      return number(clock.getUTCDate());
    case 'E':
      return name(DAYS, clock.getUTCDay());
    case 'H':
      return number(clock.getUTCHours());
    case 'h':
      return number(clock.getUTCHours() % 12 || 12);
    case 'a':
      return clock.getUTCHours() < 12 ? 'AM' : 'PM';
    case 'm':
      return number(clock.getUTCMinutes());
    case 's':
      return number(clock.getUTCSeconds());
    case 'S':
      return number(clock.getUTCMilliseconds());
    case 'Z':
      return offsetText(offset, '');
    case 'X':
      return offset === 0 ? 'Z' : offsetText(offset, run.length === 3 ? ':' : '').slice(0, run.length === 1 ? 3 : 6);
    default:
      return zoneName;
  }
}

/** `java.text.SimpleDateFormat`, for writing dates from 1900 on, in numbers or in English. It does not parse. */
export class SimpleDateFormat {
  readonly #pattern: string;
  #zone = TimeZone.getDefault();

  /** Takes a pattern of `y`, `M`, `d`, `H`, `h`, `m`, `s`, `S`, `Z` and `X`, the short names `MMM`, `E`, `a` and `z`, and text. */
  constructor(pattern: string) {
    const part = unknownPart(asRequiredString(pattern, 'pattern'), true);
    if (part) throw new UntranslatedError(`${part} in a date pattern is not supported`);
    this.#pattern = pattern;
  }

  /** Chooses the zone, which is at first the machine's. */
  setTimeZone(zone: TimeZone): void {
    this.#zone = required(zone, 'zone');
  }

  /** Writes a date, or a count of milliseconds since 1970. */
  format(date: Date | bigint): string {
    const millis = Number(required(date, 'date'));
    const offset = this.#zone.getOffset(millis);
    const clock = new Date(millis + offset);
    if (!(clock.getUTCFullYear() >= FIRST_YEAR)) throw new UntranslatedError('Dates before 1900 are not written');
    return this.#pattern.replace(PATTERN_PARTS, (part, letter?: string) => {
      if (letter) return field(part, clock, offset / 60_000, this.#zone.nameAt(millis));
      return part[0] === "'" ? part.slice(1, -1).replace(/''/g, "'") || "'" : part;
    });
  }
}
