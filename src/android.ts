/**
 * A provider that gives Android's bytes, where the same line of Java gives others on OpenJDK.
 * @module jca-ts/android
 */
export { AndroidProvider } from './android/provider.js';
