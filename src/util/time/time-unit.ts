import { asLong } from '../../lang/arguments.js';
import { Enum } from '../lang/enum.js';

const MAX_LONG = 0x7fffffffffffffffn;

/** One of the units. Conversions round toward zero, and stop at the ends of a `long`. */
class Unit extends Enum {
  readonly #nanos: bigint;

  constructor(name: string, ordinal: number, nanos: bigint) {
    super(name, ordinal);
    this.#nanos = nanos;
  }

  /** A duration in another unit, in this one. */
  convert(duration: number | bigint, unit: Unit): bigint {
    const converted = (asLong(duration, 'duration') * unit.#nanos) / this.#nanos;
    return converted > MAX_LONG ? MAX_LONG : converted < ~MAX_LONG ? ~MAX_LONG : converted;
  }

  /** A duration in this unit, in nanoseconds. */
  toNanos(duration: number | bigint): bigint {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  /** A duration in this unit, in milliseconds. */
  toMillis(duration: number | bigint): bigint {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  /** A duration in this unit, in seconds. */
  toSeconds(duration: number | bigint): bigint {
    return TimeUnit.SECONDS.convert(duration, this);
  }
}

/** `java.util.concurrent.TimeUnit`. */
export type TimeUnit = Unit;

/** The constants of `java.util.concurrent.TimeUnit`. */
export const TimeUnit = {
  /** A thousandth of a microsecond. */
  NANOSECONDS: /* @__PURE__ */ new Unit('NANOSECONDS', 0, 1n),
  /** A thousandth of a millisecond. */
  MICROSECONDS: /* @__PURE__ */ new Unit('MICROSECONDS', 1, 1000n),
  /** A thousandth of a second. */
  MILLISECONDS: /* @__PURE__ */ new Unit('MILLISECONDS', 2, 1_000_000n),
  /** One second. */
  SECONDS: /* @__PURE__ */ new Unit('SECONDS', 3, 1_000_000_000n),
  /** 60 seconds. */
  MINUTES: /* @__PURE__ */ new Unit('MINUTES', 4, 60_000_000_000n),
  /** 60 minutes. */
  HOURS: /* @__PURE__ */ new Unit('HOURS', 5, 3_600_000_000_000n),
  /** 24 hours. */
  DAYS: /* @__PURE__ */ new Unit('DAYS', 6, 86_400_000_000_000n),
} as const;
