import type { ClassRow, Table } from './rows.js';
import { LANG_TABLES } from './tables/lang.js';
import { PACKAGE_TABLES } from './tables/package.js';
import { MATCHED } from './tables/package/generated.js';
import { APACHE_COMMONS } from './tables/apache.js';
import { CLOCK } from './tables/clock.js';
import { JAVA_FILES } from './tables/files.js';
import { HELPER_LIBRARIES } from './tables/helpers.js';
import { LOGGING } from './tables/logging.js';
import { JAVA_COLLECTIONS } from './tables/collections.js';
import { JAVA_FUNCTIONS } from './tables/functions.js';
import { JAVA_UTILITIES } from './tables/utilities.js';

/** After adding a class to a table, run `npm run signatures`. */
const TABLES: readonly Table[] = [
  // The package's own API.
  MATCHED,
  ...PACKAGE_TABLES,

  // java.lang, text and codecs.
  ...LANG_TABLES,

  // Collections, streams and files.
  JAVA_COLLECTIONS,
  JAVA_FUNCTIONS,
  JAVA_UTILITIES,
  CLOCK,
  JAVA_FILES,
  LOGGING,
  APACHE_COMMONS,
  HELPER_LIBRARIES,
];

const rows = new Map<string, ClassRow>();
for (const [className, row] of TABLES.flatMap((table) => Object.entries(table))) {
  const earlier = rows.get(className);
  rows.set(className, earlier ? merged(earlier, row) : row);
}

/** Several tables may each have some members of a class. Where two speak of one thing, the later holds. */
function merged(earlier: ClassRow, later: ClassRow): ClassRow {
  return {
    ...earlier,
    ...later,
    same: [earlier.same, later.same].filter(Boolean).join(' '),
    members: { ...earlier.members, ...later.members },
  };
}

/** What a class of Java's library becomes. */
export function rowOf(className: string): ClassRow | undefined {
  return rows.get(className);
}

/** The classes that have a row. */
export function rowClassNames(): readonly string[] {
  return [...rows.keys()];
}
