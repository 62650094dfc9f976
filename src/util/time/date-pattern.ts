// The patterns of SimpleDateFormat that are followed. The translator reads this too, to refuse the others.

/** A run of one letter, quoted text, or any other character. */
export const PATTERN_PARTS = /([A-Za-z])\1*|'(?:[^']|'')*'|[^]/g;

const NUMERIC = /^(y+|M{1,2}|d+|H+|h+|m+|s+|S+|Z+|X{1,3})$/;
const ENGLISH = /^(MMM|E{1,3}|a|z{1,3})$/;

/** The first part of a pattern that is not followed. Names of days, months and zones are known only in English. */
export function unknownPart(pattern: string, isEnglish: boolean): string | undefined {
  return pattern
    .match(PATTERN_PARTS)
    ?.find(
      (part) => part === "'" || (/^[A-Za-z]/.test(part) && !NUMERIC.test(part) && !(isEnglish && ENGLISH.test(part))),
    );
}

/** A zone with a fixed offset: `UTC`, `GMT`, `GMT+8`, `GMT-0330` or `GMT+08:00`. */
export const FIXED_ZONE = /^(?:UTC|GMT(?:([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?)?)$/;
