import type { Table } from '../rows.js';
import { CHARSETS } from './lang/charsets.js';
import { NUMBERS } from './lang/numbers.js';
import { OBJECTS } from './lang/objects.js';
import { REGEX } from './lang/regex.js';
import { STRINGS } from './lang/strings.js';
import { SYSTEM } from './lang/system.js';

/** The rows of `java.lang`, and of what goes with it: arrays, `BigInteger`, charsets and regular expressions. */
export const LANG_TABLES: readonly Table[] = [OBJECTS, STRINGS, REGEX, NUMBERS, CHARSETS, SYSTEM];
