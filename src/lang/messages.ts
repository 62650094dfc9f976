// Constant on purpose: a message that varied with the data would be a padding or tag oracle.

/** Why unpadding failed. */
export const BAD_PADDING =
  'The decrypted data is not padded properly. The key, IV or transformation differs from the one that encrypted it, ' +
  'or the data was changed';

/** Why authentication failed. */
export const BAD_TAG =
  'The authentication tag does not match. The key, nonce, associated data or tag length is wrong, or the data was ' +
  'changed. Java appends the tag to the ciphertext: pass both as one input';
