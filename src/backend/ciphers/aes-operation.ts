/** What an AES kernel can run. `Encrypt` and `Decrypt` are the bare cipher. The WebAssembly source imports this too. */
export enum AesOperation {
  Encrypt,
  Decrypt,
  CbcEncrypt,
  CbcDecrypt,
  CfbEncrypt,
  CfbDecrypt,
  Cfb8Encrypt,
  Cfb8Decrypt,
  Ofb,
  Ctr,
}

/** What the WebAssembly kernel can do with a piece of a GCM message. */
export enum GcmStep {
  Aad,
  Encrypt,
  Decrypt,
}
