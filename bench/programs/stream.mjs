// Encrypts 1 GiB of zeros in the way that the argument names, and prints their SHA-256 and the peak of resident memory.
import { createCipheriv, createHash } from 'node:crypto';

const TOTAL = 2 ** 30;
const piece = new Uint8Array(64 * 1024);
const [key, iv] = [new Uint8Array(32), new Uint8Array(16)];

const hash = createHash('sha256');
let memory = 0;

/** Samples the memory, because on Linux the peak that the system reports starts from that of the parent process. */
function receive(bytes) {
  hash.update(bytes);
  memory = Math.max(memory, process.memoryUsage.rss());
}

async function startCipher() {
  const jca = await import('../../dist/node/index.js');
  const cipher = jca.Cipher.getInstance('AES/CBC/PKCS5Padding');
  cipher.init(jca.Cipher.ENCRYPT_MODE, new jca.SecretKeySpec(key, 'AES'), new jca.IvParameterSpec(iv));
  return { ...jca, cipher };
}

const WAYS = {
  async CipherInputStream() {
    const { CipherInputStream, InputStream, cipher } = await startCipher();
    class Zeros extends InputStream {
      #left = TOTAL;
      read(buffer, offset = 0, length = buffer.length) {
        if (this.#left === 0) return -1;
        const count = Math.min(length, this.#left);
        buffer.fill(0, offset, offset + count);
        this.#left -= count;
        return count;
      }
    }
    const stream = new CipherInputStream(new Zeros(), cipher);
    for (let count; (count = stream.read(piece)) !== -1;) receive(piece.subarray(0, count));
    stream.close();
  },

  async CipherOutputStream() {
    const { CipherOutputStream, OutputStream, cipher } = await startCipher();
    class Sink extends OutputStream {
      write(bytes, offset = 0, length = bytes.length) {
        receive(bytes.subarray(offset, offset + length));
      }
    }
    const stream = new CipherOutputStream(new Sink(), cipher);
    for (let done = 0; done < TOTAL; done += piece.length) stream.write(piece);
    stream.close();
  },

  'node:crypto'() {
    const cipher = createCipheriv('aes-256-cbc', key, iv);
    for (let done = 0; done < TOTAL; done += piece.length) receive(cipher.update(piece));
    receive(cipher.final());
  },
};

await WAYS[process.argv[2]]();
console.log(JSON.stringify({ digest: hash.digest('hex'), memory }));
