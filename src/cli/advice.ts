// The library's advice speaks of classes and calls. On the command line it must speak of options.

const IV_OPTIONS = 'Pass --iv, or --iv-prefix if it stands before the ciphertext, or --iv-from-key';

/** What the library says, and what the command says in its place. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/To decrypt, pass the IV.*|Decryption needs the IESParameterSpec.*/, `The IV is needed. ${IV_OPTIONS}`],
  [/^.* takes (new|an?|its) .*ParameterSpec(.*, not null)?$/, `The nonce is needed. ${IV_OPTIONS}`],
  [/^The (IV|nonce) must have .*/, '$&. If --iv is text and not hex or Base64, start it with text:'],
  [/^This cipher takes no associated data\..*/, '--aad needs an authenticated mode, such as GCM'],
  [/an OAEPParameterSpec says/, '--mgf1-digest says'],
  [/Encrypt longer data with AES, and wrap its key with RSA/, 'To encrypt longer data in pieces, pass --segments'],
  [/(\w+) has it: name that provider, or none/, '$1 has it: pass --provider $1'],
  [/\. It has the shape of .*Spec$/, '. Give an RSA key, or name the cipher of this one, such as SM2 or ECIES'],
  [/^(\S+) takes a KeyParameter, .*/, '$1 takes no IV. Leave out --iv'],
  [/^(\S+) cannot take an instance of \w*GCMParameterSpec.*/, '$1 has no tag. Leave out --tag-bits'],
  [/^The nonce in the IESParameterSpec/, 'The IV'],
  [/Pass new PBEParameterSpec\(salt.*/, 'Pass --iv, or --prefix salt,iv if both stand before the ciphertext'],
  [/Pass a PBEParameterSpec/, 'Pass --salt and --iterations'],
  [/to follow it, call Security\.setProperty\('.*?', '(\d+)'\)/, 'to follow it, pass --java $1'],
  [/Pass its password too|Use readPrivateKey with its password/, 'Pass --password-file or --password-env'],
  [/Open it with KeyStore\.getInstance.*/, 'Pass it with --keystore'],
  [/Pass the contents of the file/, 'Pass the path with --key-file'],
  [/\. Use read(PublicKey|PrivateKey|Certificate).*/, ''],
  [/(not of DER|\.NET's XML|a JWK)\..*/, '$1. Give a key in PEM or DER. Only SM2 takes a bare number or point'],
  [/, with an OAEPParameterSpec/, ', and --mgf1-digest if the mask has another digest'],
];

/** A message of the library, as the command gives it. */
export function inTermsOfOptions(message: string): string {
  return REWORDINGS.reduce((text, [advice, option]) => text.replace(advice, option), message);
}
