export { ByteBuffer, ByteOrder } from '../io/byte-buffer.js';
