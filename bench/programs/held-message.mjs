// Decrypts a long message of SunJCE's GCM, all of whose bytes are 1, and prints the peak of resident memory. The
// arguments are the way, the message's length and its tag.
import * as jca from '../../dist/node/index.js';

const [way, length, tag] = [process.argv[2], Number(process.argv[3]), Buffer.from(process.argv[4], 'hex')];
const piece = new Uint8Array(64 * 1024).fill(1);

const cipher = jca.Cipher.getInstance('AES/GCM/NoPadding');
const key = new jca.SecretKeySpec(new Uint8Array(32), 'AES');
cipher.init(jca.Cipher.DECRYPT_MODE, key, new jca.GCMParameterSpec(128, new Uint8Array(12)));

const WAYS = {
  stream() {
    class Sink extends jca.OutputStream {
      write() {}
    }
    const stream = new jca.CipherOutputStream(new Sink(), cipher);
    for (let left = length; left > 0; left -= piece.length) stream.write(piece, 0, Math.min(left, piece.length));
    stream.write(tag);
    stream.close();
  },

  doFinal() {
    const sealed = new Uint8Array(length + tag.length).fill(1);
    sealed.set(tag, length);
    cipher.doFinal(sealed);
  },
};

WAYS[way]();
console.log(JSON.stringify({ memory: 1024 * process.resourceUsage().maxRSS }));
