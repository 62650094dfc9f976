/**
 * `javax.crypto` and `java.security`, with Java's default providers installed: `SUN`, `SunRsaSign` and `SunJCE`.
 * @module jca-ts
 */
import { adviceOnName, adviceOnProvider } from './advice/names.js';
import { adviceOnTransformation } from './advice/transformations.js';
import * as families from './families.js';
import { advisor } from './provider/advisor.js';
import { type AlgorithmFamily, register } from './builtin/family.js';

export * from './api.js';
export { SunJCE } from './builtin/sun-jce-provider.js';

register(...Object.values<AlgorithmFamily>(families));
advisor.onName = adviceOnName;
advisor.onTransformation = adviceOnTransformation;
advisor.onProvider = adviceOnProvider;
