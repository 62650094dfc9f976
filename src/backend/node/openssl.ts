import type * as NodeCrypto from 'node:crypto';
import { lazy } from '../../lang/lazy.js';

/** node:crypto, loaded at first use: a short message does without it, and starts sooner. */
export const nodeCrypto: () => typeof NodeCrypto = /* @__PURE__ */ lazy(() => process.getBuiltinModule('node:crypto'));
