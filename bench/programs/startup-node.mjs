import { createCipheriv } from 'node:crypto';

const cipher = createCipheriv('aes-256-gcm', new Uint8Array(32), new Uint8Array(12));
const sealed = Buffer.concat([cipher.update(new Uint8Array(64)), cipher.final(), cipher.getAuthTag()]);
console.log(JSON.stringify({ digest: sealed.join() }));
