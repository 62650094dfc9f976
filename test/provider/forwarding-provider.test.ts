import {
  Cipher,
  ForwardingProvider,
  GCMParameterSpec,
  KeyPairGenerator,
  Mac,
  MessageDigest,
  Provider,
  ProviderException,
  SecretKeySpec,
  Security,
} from 'jca-ts';
import { sample, toHex } from '../support.js';

const key = new SecretKeySpec(sample(16), 'AES');
const installed = (name) => Security.getProvider(name)!;

function audited(name) {
  const calls: string[] = [];
  const provider = new ForwardingProvider('Audit', installed(name), ({ service, method, proceed }) => {
    calls.push(`${service.getAlgorithm()} ${method}`);
    return proceed();
  });
  return { provider, calls };
}

afterEach(() => Security.removeProvider('Audit'));

test('has every service of the other provider, with its aliases and attributes', () => {
  const { provider } = audited('SunJCE');
  const described = (each: Provider) =>
    [...each.getServices()].map((service) => [
      service.getType(),
      service.getAlgorithm(),
      service.getAliases(),
      service.getAttribute('SupportedModes'),
    ]);
  expect(described(provider)).toEqual(described(installed('SunJCE')));
  expect(provider.getService('Cipher', 'TripleDES')).toBe(provider.getService('Cipher', 'DESede'));
  expect(provider.getService('Cipher', 'DESede')!.getProvider()).toBe(provider);
});

test('from first position it sees each call once, also under an alias', () => {
  const { provider, calls } = audited('SunJCE');
  Security.insertProviderAt(provider, 1);
  const cipher = Cipher.getInstance('TripleDES');
  cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(sample(24), 'DESede'));
  cipher.doFinal(sample(3));
  cipher.doFinal(sample(3), 0, 3, new Uint8Array(8));
  expect(cipher.getProvider()).toBe(provider);
  expect(calls.filter((call) => /^DESede engine(Init|Update|DoFinal)/.test(call))).toEqual(
    ['engineInit', 'engineDoFinal', 'engineDoFinalInto'].map((method) => `DESede ${method}`),
  );
});

test('sees asynchronous calls, clones, and SPIs whose methods have other names', async () => {
  const [jce, sun, ec] = ['SunJCE', 'SUN', 'SunEC'].map(audited);
  const cipher = Cipher.getInstance('AES/GCM/NoPadding', jce.provider);
  cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, sample(12)));
  await cipher.doFinalAsync(sample(3));
  expect(jce.calls.filter((call) => /DoFinal/.test(call))).toHaveLength(1);

  const clone = MessageDigest.getInstance('MD5', sun.provider).clone();
  expect(toHex(clone.digest())).toBe('d41d8cd98f00b204e9800998ecf8427e');
  expect(sun.calls).toContain('MD5 engineDigest');

  KeyPairGenerator.getInstance('Ed25519', ec.provider).generateKeyPair();
  expect(ec.calls).toContain('Ed25519 generateKeyPair');
});

test('can refuse a call, and a service of its own comes first', () => {
  const provider = new ForwardingProvider('Audit', installed('SunJCE'), ({ method, proceed }) => {
    if (method === 'engineDoFinal') throw new ProviderException('Not today');
    return proceed();
  });
  const mac = Mac.getInstance('HmacSHA256', provider);
  mac.init(key);
  expect(() => mac.doFinal()).toThrow('Not today');

  const own = new Provider.Service(provider, 'Mac', 'HmacSHA256', Object);
  provider.putService(own);
  expect([...provider.getServices()].filter((each) => `${each}`.endsWith('Mac.HmacSHA256'))).toEqual([own]);
  expect(provider.getService('Mac', 'HmacSHA256')).toBe(own);
});
