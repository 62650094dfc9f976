export { PrivateKeyFactory, PublicKeyFactory } from '../engine/key-factories.js';
