// Dates and times. A `java.util.Date` is JavaScript's `Date`.
import { FIXED_ZONE, unknownPart } from '../../../util/time/date-pattern.js';
import type { Row, Table } from '../rows.js';
import { constantText } from './lang/shorthands.js';
import { byName, each } from './shorthands.js';

const ENGLISH = /^java\.util\.Locale\.(US|ENGLISH|ROOT)$/;

const newFormat: Row = ({ arguments: [first, locale] }) => {
  const pattern = constantText(first);
  if (pattern === undefined) return { refusal: 'Only a constant date pattern is translated' };
  const part = unknownPart(pattern, ENGLISH.test(locale?.field ?? ''));
  if (part === undefined) return 'new SimpleDateFormat($0)';
  return { refusal: `${part} in a date pattern is not translated. Numbers are, and short names under Locale.US` };
};

export const CLOCK: Table = {
  'java.util.Date': {
    as: 'js.Date',
    members: {
      'new()': 'new js.Date()',
      'new(long)': { to: 'new js.Date(js.Number($0))', inert: true },
      getTime: 'js.BigInt($this.getTime())',
      setTime: '$this.setTime(js.Number($0))',
      before: '$this.getTime() < $0.getTime()',
      after: '$this.getTime() > $0.getTime()',
      compareTo: 'compareTo($this, $0)',
      'equals(Object)': { to: 'equals($this, $0)', takesNull: [0] },
      'hashCode()': 'hashCode($this)',
      'toString()': { to: 'stringOf($this)', note: "The zone's offset is printed in place of its short name" },
      from: 'new js.Date(js.Number($0.toEpochMilli()))',
      toInstant: 'Instant.ofEpochMilli($this.getTime())',
    },
  },
  'java.time.Instant': {
    as: 'Instant',
    same: `now() ofEpochMilli ofEpochSecond(long) toEpochMilli getEpochSecond getNano plusMillis minusMillis plusSeconds
      minusSeconds isBefore isAfter compareTo(Instant) equals(Object) hashCode() toString()`,
  },
  'java.util.concurrent.TimeUnit': {
    as: 'TimeUnit',
    is: ['type'],
    same: 'convert(long,TimeUnit) toNanos toMillis toSeconds',
    members: {
      ...each('NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS', { inert: true }),
      ...byName('toMinutes toHours toDays', (name) => `TimeUnit.${name.slice(2).toUpperCase()}.convert($0, $this)`),
    },
  },
  'java.util.TimeZone': {
    as: 'TimeZone',
    same: 'getDefault getOffset(long)',
    members: {
      'getTimeZone(String)': ({ arguments: [id] }) =>
        FIXED_ZONE.test(constantText(id) ?? '')
          ? { inert: true }
          : { refusal: 'Only a constant zone with a fixed offset is translated, such as "UTC" or "GMT+08:00"' },
    },
  },
  'java.text.DateFormat': { as: 'SimpleDateFormat', same: 'setTimeZone format(Date)' },
  'java.text.SimpleDateFormat': {
    as: 'SimpleDateFormat',
    members: {
      ...each('new(String) new(String,Locale)', newFormat),
      'format(Object)': ({ arguments: [{ type }] }) =>
        type === 'long' || type === 'java.lang.Long' ? '$this.format($0)' : { refusal: 'Pass a Date or a long' },
    },
  },
};
