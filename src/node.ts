/**
 * What needs Node: files, `stream.Transform` and `KeyObject`.
 * @module jca-ts/node
 */
export { FileInputStream, FileOutputStream } from './node/file-streams.js';
export { createCipherTransform } from './node/transform.js';
export { fromKeyObject, toKeyObject } from './node/key-object.js';
export {
  AccessDeniedException,
  DirectoryNotEmptyException,
  FileAlreadyExistsException,
  FileSystemException,
  NoSuchFileException,
} from './node/file-exceptions.js';
export { Files } from './node/files.js';
export { GZIPInputStream, ZipException } from './node/gzip.js';
export { File, Path } from './node/paths.js';
