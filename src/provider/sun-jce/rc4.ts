import { KeyParameter } from '../../engine/parameters.js';
import { RC4Engine } from '../../engine/stream/rc4.js';
import { InvalidAlgorithmParameterException } from '../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../common/family.js';
import { fixedCipherService } from '../common/fixed-scheme.js';
import type { Scheme } from '../common/scheme.js';
import { type KeyRule, secretKeyBytes } from '../common/secret-keys.js';
import { StreamOperation } from './stream-operation.js';

const KEYS: KeyRule = { name: 'RC4', algorithms: /^(RC4|ARCFOUR)$/, sizes: { min: 5, max: 128 } };

const scheme: Scheme = {
  blockSize: 0,
  start(request) {
    if (request.params) throw new InvalidAlgorithmParameterException('RC4 takes no parameters. Leave them out');
    const bytes = secretKeyBytes(request.key, KEYS);
    const key = new KeyParameter(bytes);
    const engine = new RC4Engine();
    engine.init(true, key);
    bytes.fill(0);
    key.destroy();
    return new StreamOperation(engine);
  },
};

/** RC4, also called ARCFOUR. It is broken: use it only for existing data. */
export const rc4: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [
    fixedCipherService('ARCFOUR', 'RC4/NONE/NoPadding', () => scheme, ['RC4', '1.2.840.113549.3.4'], 'ECB'),
  ],
};
