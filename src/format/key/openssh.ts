// OpenSSH's Ed25519 keys. They are read here because ssh-keygen 9.2 converts only its other kinds.
import { bytesEqual, concat } from '../../lang/bytes.js';
import { fromHex } from '../../lang/hex.js';

const KEY_SIZE = 32;
/** RFC 8410: what stands before the key in a SubjectPublicKeyInfo, and in a PrivateKeyInfo. */
const [PUBLIC_INFO, PRIVATE_INFO] = ['302a300506032b6570032100', '302e020100300506032b657004220420'];

/** RFC 8709, section 4: the name `ssh-ed25519` after its length, and then the length of the key. */
const BLOB_START = '0000000b7373682d6564323535313900000020';
const BLOB_SIZE = BLOB_START.length / 2 + KEY_SIZE;
/** In a private file with no passphrase every field has a fixed size, up to the comment. The blob stands in it twice. */
const [FIRST_BLOB, SECOND_BLOB] = [43, 106];
const SEED = SECOND_BLOB + BLOB_SIZE + 4;

function hasBlobAt(bytes: Uint8Array, offset: number): boolean {
  const start = fromHex(BLOB_START);
  return bytes.length >= offset + BLOB_SIZE && bytesEqual(bytes.subarray(offset, offset + start.length), start);
}

/** The SubjectPublicKeyInfo of the Base64 in a line that starts with `ssh-ed25519`. */
export function openSshPublicKeyInfo(blob: Uint8Array): Uint8Array | undefined {
  return hasBlobAt(blob, 0) ? concat(fromHex(PUBLIC_INFO), blob.subarray(BLOB_SIZE - KEY_SIZE, BLOB_SIZE)) : undefined;
}

/** The PrivateKeyInfo of an `OPENSSH PRIVATE KEY`, if that is an Ed25519 key with no passphrase. */
export function openSshPrivateKeyInfo(file: Uint8Array): Uint8Array | undefined {
  if (!hasBlobAt(file, FIRST_BLOB) || !hasBlobAt(file, SECOND_BLOB) || file.length < SEED + 2 * KEY_SIZE)
    return undefined;
  return concat(fromHex(PRIVATE_INFO), file.subarray(SEED, SEED + KEY_SIZE));
}
