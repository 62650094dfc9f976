export { BufferedInputStream, BufferedOutputStream } from '../io/buffered-streams.js';
export { DataInputStream, DataOutputStream } from '../io/data-streams.js';
