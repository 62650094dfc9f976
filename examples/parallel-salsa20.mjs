// Splits one long Salsa20 message between threads. Each block of keystream depends only on the key, the nonce and its
// position, so a thread can `seekTo` its part. The bytes are those of one engine going through the whole.
import { once } from 'node:events';
import os from 'node:os';
import { MessageChannel, Worker, parentPort, workerData } from 'node:worker_threads';
import { KeyParameter, ParametersWithIV, Salsa20Engine } from 'jca-ts/lightweight';

const ROLE = 'Salsa20Pool';
const BLOCK_SIZE = 64;

function engineFor(key, nonce) {
  const engine = new Salsa20Engine();
  const parameter = new KeyParameter(key);
  engine.init(true, new ParametersWithIV(parameter, nonce));
  parameter.destroy();
  return engine;
}

/** Threads that stay up between messages: starting one takes as long as encrypting some tens of megabytes. */
export class Salsa20Pool {
  #workers;

  constructor(threads = os.availableParallelism()) {
    this.#workers = Array.from({ length: threads }, () => new Worker(new URL(import.meta.url), { workerData: ROLE }));
  }

  /** Encrypts or decrypts `data` in place. It must lie in a `SharedArrayBuffer`, so that no thread copies it. */
  async transform(key, nonce, data) {
    if (this.#workers.length === 0) throw new Error('The pool is closed');
    if (!(data.buffer instanceof SharedArrayBuffer)) throw new TypeError('The data must lie in a SharedArrayBuffer');
    // A wrong key or nonce is refused here, before any part has changed.
    engineFor(key, nonce).destroy();
    const share = BLOCK_SIZE * Math.ceil(data.length / BLOCK_SIZE / this.#workers.length);
    const parts = this.#workers.map(async (worker, i) => {
      const { port1: answers, port2: reply } = new MessageChannel();
      const [position, part] = [i * share, data.subarray(i * share, (i + 1) * share)];
      const copy = Uint8Array.from(key);
      worker.postMessage({ key: copy, nonce, position, part, reply }, [copy.buffer, reply]);
      await once(answers, 'message');
      answers.close();
    });
    await Promise.all(parts);
  }

  /** Ends the threads, once they have finished what they were given. */
  async close() {
    const workers = this.#workers.splice(0);
    for (const worker of workers) worker.postMessage(null);
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
  }
}

if (workerData === ROLE) {
  parentPort.on('message', (job) => {
    if (!job) return parentPort.close();
    const { key, nonce, position, part, reply } = job;
    const engine = engineFor(key, nonce);
    engine.seekTo(position);
    engine.processBytes(part, 0, part.length, part, 0);
    engine.destroy();
    key.fill(0);
    reply.postMessage(true);
  });
}
