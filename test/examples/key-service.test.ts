import { AEADBadTagException, Cipher, InvalidKeyException, ProviderException, SecretKeySpec, Security } from 'jca-ts';
import { keyWrapContract } from 'jca-ts/testing';
import { once } from 'node:events';
import { type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { KeyServiceProvider, RemoteKey, open, seal } from '../../examples/key-service-provider.js';
import { sample } from '../support.js';

const held = new SecretKeySpec(sample(32, 'master'), 'AES');
const message = sample(100).slice();
const TOKEN = 'a token';

/** What the mock does with the next request, in place of its work. */
let mishap: ((response: ServerResponse) => void) | undefined;
const server = createServer(async (request, response) => {
  const body = await buffer(request);
  const fault = mishap;
  mishap = undefined;
  if (fault) return fault(response);
  if (request.headers.authorization !== `Bearer ${TOKEN}`) return response.writeHead(403).end();
  const cipher = Cipher.getInstance('AES/KW/NoPadding', 'SunJCE');
  cipher.init(request.url === '/keys/1/wrap' ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, held);
  try {
    return response.end(cipher.doFinal(body));
  } catch {
    return response.writeHead(400).end();
  }
});
const remoteKey = (token = TOKEN, timeoutMs = 30_000) =>
  new RemoteKey(`http://127.0.0.1:${(server.address() as AddressInfo).port}/keys/1`, token, timeoutMs);

beforeAll(async () => {
  Security.addProvider(new KeyServiceProvider());
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('an envelope opens through the service, and with the master key itself', async () => {
  const envelope = await seal(remoteKey(), message);
  expect(await open(remoteKey(), envelope)).toEqual(message);
  expect(await open(held, envelope)).toEqual(message);
  expect(inspect(remoteKey(), true, 9)).not.toContain(TOKEN);
});

test('the provider keeps the contract of a key wrap', async () => {
  for (const { run } of keyWrapContract({ transformation: 'AESWrap', provider: 'KeyService', key: remoteKey() }))
    await run();
});

test('a synchronous call names its twin', () => {
  const cipher = Cipher.getInstance('AESWrap');
  cipher.init(Cipher.WRAP_MODE, remoteKey());
  expect(() => cipher.wrap(held)).toThrow('call wrapAsync');
});

test('a wrong token and a changed envelope are refused', async () => {
  const envelope = await seal(remoteKey(), message);
  await expect(open(remoteKey('another'), envelope)).rejects.toThrow(InvalidKeyException);
  await expect(open(remoteKey(), { ...envelope, wrappedKey: sample(40) })).rejects.toThrow(InvalidKeyException);
  await expect(open(remoteKey(), { ...envelope, ciphertext: sample(116) })).rejects.toThrow(AEADBadTagException);
});

test.each<[string, typeof mishap, string]>([
  ['an outage', (response) => response.writeHead(503).end(), 'failed (503)'],
  ['a limit on requests', (response) => response.writeHead(429).end(), 'failed (429)'],
  ['an empty answer', (response) => response.end(), 'failed (200)'],
  ['a dropped connection', (response) => response.destroy(), 'cannot be reached'],
  ['a redirect', (response) => response.writeHead(307, { location: '/keys/2/wrap' }).end(), 'cannot be reached'],
])('%s rejects, and the same cipher then works', async (_, fault, text) => {
  const cipher = Cipher.getInstance('AESWrap');
  cipher.init(Cipher.WRAP_MODE, remoteKey());
  mishap = fault;
  const failure = await cipher.wrapAsync(held).catch((error) => error);
  expect(failure).toBeInstanceOf(ProviderException);
  expect(failure.message).toContain(text);
  expect(await cipher.wrapAsync(held)).toHaveLength(40);
});

test.each<[string, typeof mishap]>([
  ['never answers', () => {}],
  ['stalls in its answer', (response) => response.write(sample(8))],
])('a service that %s times out', async (_, fault) => {
  mishap = fault;
  await expect(seal(remoteKey(TOKEN, 300), message)).rejects.toThrow('did not answer in 300 ms');
});

test('the service is not asked under a destroyed key, nor to wrap a key that has no bytes', async () => {
  const [cipher, master] = [Cipher.getInstance('AESWrap'), remoteKey()];
  cipher.init(Cipher.WRAP_MODE, master);
  await expect(cipher.wrapAsync(remoteKey())).rejects.toThrow('no bytes to wrap');
  master.destroy();
  await expect(cipher.wrapAsync(held)).rejects.toThrow('destroyed');
});
