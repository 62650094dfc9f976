/**
 * `javax.crypto` and `java.security`, with Java's default providers installed: `SUN`, `SunRsaSign` and `SunJCE`.
 * @module jca-ts
 */
import * as families from './families.js';
import { type AlgorithmFamily, register } from './provider/common/family.js';

export * from './api.js';

register(...Object.values<AlgorithmFamily>(families));
