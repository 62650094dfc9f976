// A user's first steps, with nothing imported but what they need.
import { Cipher, EdDSAParameterSpec, KeyGenerator, KeyPairGenerator, Security, Signature } from 'jca-ts';
import { readmeExample } from './readme.mjs';
import { runCases } from './report.mjs';
import { assertSame } from './support.mjs';

export const DEFAULT_PROVIDERS = 'SUN,SunRsaSign,SunJCE,SunEC';

export const installedProviders = () => Security.getProviders().map((provider) => provider.getName());

export const providerOf = (transformation) => Cipher.getInstance(transformation).getProvider().getName();

export const firstSteps = {
  "the README's example of Cipher": () => assertSame(readmeExample(), 'hello'),

  'SunJCE answers for AES'() {
    assertSame(providerOf('AES/GCM/NoPadding'), 'SunJCE');
    assertSame(KeyGenerator.getInstance('AES').generateKey().getEncoded().length, 16);
  },

  // node:crypto has no such variant of Ed25519.
  "@noble's code is in reach"() {
    const signer = Signature.getInstance('Ed25519');
    signer.initSign(KeyPairGenerator.getInstance('Ed25519').generateKeyPair().getPrivate());
    signer.setParameter(new EdDSAParameterSpec(true));
    assertSame(signer.sign().length, 64);
  },
};

export const defaultsAlone = {
  'the default providers are installed': () => assertSame(installedProviders(), DEFAULT_PROVIDERS),
  ...firstSteps,
};

export const report = () => runCases(defaultsAlone);
