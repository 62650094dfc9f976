import { type BlockCipher, inBulk } from '../../../engine/block-cipher.js';
import { wrongType } from '../../../lang/arguments.js';
import { lazy } from '../../../lang/lazy.js';
import { SchemeCipherSpi } from '../../shared/cipher/scheme-cipher-spi.js';
import { putServices } from '../../family.js';
import type { Provider } from '../../../provider/provider.js';
import type { BcBlockCipher } from './engines.js';
import { blockScheme } from './block-schemes.js';
import { ivParametersService } from './iv-parameters.js';
import { BouncyCastleProvider } from '../provider.js';

/** A provider that is never installed. It serves `getParameters`, so that the user's provider need not. */
const parametersProvider = /* @__PURE__ */ lazy(() => new BouncyCastleProvider());

function providerOfParameters(name: string): Provider {
  const provider = parametersProvider();
  if (!provider.getService('AlgorithmParameters', name)) putServices(provider, [ivParametersService(name)]);
  return provider;
}

/**
 * Makes a provider's cipher of an engine of your own, with every mode and padding of the BC provider.
 *
 * Unlike Java's, it takes a function that makes the engine, not the engine.
 *
 * @example
 * class AcmeSpi extends BaseBlockCipher {
 *   constructor() {
 *     super(() => new AcmeEngine());
 *   }
 * }
 * provider.put('Cipher.Acme', AcmeSpi);
 */
export class BaseBlockCipher extends SchemeCipherSpi {
  /** `createEngine` must give a new engine each time: each `init` gets its own, and OCB needs two. */
  constructor(createEngine: () => BlockCipher) {
    if (typeof createEngine !== 'function') {
      throw wrongType('createEngine', 'a function', createEngine, 'Write () => new YourEngine()');
    }
    const create: BcBlockCipher['create'] = () => inBulk(createEngine());
    const engine = create();
    const cipher: BcBlockCipher = { name: engine.getAlgorithmName(), blockSize: engine.getBlockSize(), create };
    super(
      (mode, padding) => blockScheme(cipher, mode?.toUpperCase(), padding?.toUpperCase()),
      providerOfParameters(cipher.name),
    );
  }
}
