// The same first steps after BC is added, which must answer only for what the default providers lack.
import { Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { runCases } from './report.mjs';
import { assertSame } from './support.mjs';
import { DEFAULT_PROVIDERS, firstSteps, installedProviders, providerOf } from './without-bc.mjs';

export const bcAdded = {
  'BC comes last'() {
    Security.addProvider(new BouncyCastleProvider());
    assertSame(installedProviders(), `${DEFAULT_PROVIDERS},BC`);
    assertSame(providerOf('Twofish'), 'BC');
  },
  ...Object.fromEntries(Object.entries(firstSteps).map(([name, run]) => [`with BC, ${name}`, run])),
};

export const report = () => runCases(bcAdded);
