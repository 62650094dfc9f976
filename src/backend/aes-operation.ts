/** What an AES kernel can run. `Encrypt` and `Decrypt` are the bare cipher. The WebAssembly source imports this too. */
export enum Operation {
  Encrypt,
  Decrypt,
  CbcEncrypt,
  CbcDecrypt,
  CfbEncrypt,
  CfbDecrypt,
  Ofb,
  Ctr,
}
