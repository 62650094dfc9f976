// Exchanges files with Exchange.java. A file is a nonce of 12 bytes, then the AES-GCM ciphertext with its tag.
import fs from 'node:fs';
import { Cipher, GCMParameterSpec, SecretKeySpec } from 'jca-ts';
import { HexFormat, getBytes, newString } from 'jca-ts/util';

// A published key, fit only for this example.
const key = new SecretKeySpec(HexFormat.of().parseHex('000102030405060708090a0b0c0d0e0f'), 'AES');
const cipher = Cipher.getInstance('AES/GCM/NoPadding');

const file = fs.readFileSync(new URL('from-java.bin', import.meta.url));
cipher.init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(128, file, 0, 12));
console.log('Decrypted examples/from-java.bin:', newString(cipher.doFinal(file, 12, file.length - 12)));

cipher.init(Cipher.ENCRYPT_MODE, key);
const reply = Buffer.concat([cipher.getIV(), cipher.doFinal(getBytes('Hello from TypeScript'))]);
fs.writeFileSync(new URL('for-java.bin', import.meta.url), reply);
console.log('Encrypted examples/for-java.bin: ', HexFormat.of().formatHex(reply));
console.log('Open it with: java examples/Exchange.java decrypt examples/for-java.bin');
