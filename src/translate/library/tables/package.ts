import type { Table } from '../rows.js';
import { MEMBERS } from './package/members.js';
import { PROVIDERS } from './package/providers.js';
import { SUBCLASSING } from './package/subclassing.js';

/** The rows of this package's own API that are written by hand. `npm run rows` generates the rest. */
export const PACKAGE_TABLES: readonly Table[] = [MEMBERS, PROVIDERS, SUBCLASSING];
