import { Cipher, Security, SunJCE } from 'jca-ts';

const namesIn = (provider) => [...provider.getServices()].map((each) => `${each.getType()}.${each.getAlgorithm()}`);

test('a new SunJCE has what the installed one has, and is added only in its absence', () => {
  const [installed, fresh] = [Security.getProvider('SunJCE'), new SunJCE()];
  expect(namesIn(fresh)).toEqual(namesIn(installed));
  expect(Security.addProvider(fresh)).toBe(-1);
  expect(Cipher.getInstance('RSA', fresh).getProvider()).toBe(fresh);
  Security.removeProvider('SunJCE');
  expect(Security.addProvider(fresh)).toBe(4);
  expect(Cipher.getInstance('AES').getProvider()).toBe(fresh);
});
