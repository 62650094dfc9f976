export { ByteArrayInputStream, ByteArrayOutputStream } from '../io/byte-array-streams.js';
export { ByteBuffer, ByteOrder } from '../io/byte-buffer.js';
export { FilterInputStream, FilterOutputStream } from '../io/filter-streams.js';
export { InputStream } from '../io/input-stream.js';
export { OutputStream } from '../io/output-stream.js';
export { CipherInputStream, CipherOutputStream } from '../cipher/cipher-streams.js';
export { createCipherTransformStream } from '../cipher/transform-stream.js';
