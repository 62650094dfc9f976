// What both sides do to look into an object of the library.

/** The methods without parameters that are called on it, where it has them. */
export const GETTERS: readonly string[] = `getAlgorithm getEncoded getIV getTLen getKey getParameters getSalt
  getIterationCount getPublic getPrivate toByteArray getTime`.split(/\s+/);

/** A `Cipher`, a `Mac` or a `MessageDigest` is known by what the first of these makes of `PROBE_LENGTH` zeros. */
export const FINISHERS: readonly string[] = ['doFinal', 'digest'];
export const PROBE_LENGTH = 48;

/** How many levels of objects are looked into. */
export const DEPTH = 5;
