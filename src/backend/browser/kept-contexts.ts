import type * as Node from '../node/kept-contexts.js';

/** Browsers have no cipher of their own, and so no context to keep. */
export const keptContexts: typeof Node.keptContexts = () => undefined;
