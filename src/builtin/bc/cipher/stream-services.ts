import { ParametersWithIV } from '../../../engine/parameters.js';
import type { BulkStreamCipher } from '../../../engine/stream-cipher.js';
import { ChaChaEngine } from '../../../engine/stream/chacha.js';
import { ChaCha7539Engine } from '../../../engine/stream/chacha7539.js';
import { RC4Engine } from '../../../engine/stream/rc4.js';
import { Salsa20Engine } from '../../../engine/stream/salsa20.js';
import { XSalsa20Engine } from '../../../engine/stream/xsalsa20.js';
import { RC4_OID } from '../../../format/oids.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { Operation, Scheme } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { takingPasswords } from '../password/schemes.js';
import { freshIv } from './block-schemes.js';
import { initWithKey } from './engines.js';
import { ivParametersService } from './iv-parameters.js';

/** A stream cipher of the BC provider. */
export interface BcStreamCipher {
  readonly name: string;
  readonly Engine: new () => BulkStreamCipher;
  /** 0 for a cipher that has none. */
  readonly nonceSize: number;
  readonly aliases?: readonly string[];
}

const CIPHERS: readonly BcStreamCipher[] = [
  { name: 'ARC4', Engine: RC4Engine, nonceSize: 0, aliases: ['RC4', 'ARCFOUR', RC4_OID] },
  { name: 'ChaCha', Engine: ChaChaEngine, nonceSize: 8 },
  { name: 'ChaCha7539', Engine: ChaCha7539Engine, nonceSize: 12, aliases: ['ChaCha20'] },
  { name: 'Salsa20', Engine: Salsa20Engine, nonceSize: 8 },
  { name: 'XSalsa20', Engine: XSalsa20Engine, nonceSize: 24 },
];

/** After `doFinal` it starts the same keystream again, as BC does. */
function operationOf(engine: BulkStreamCipher, iv: Uint8Array | null): Operation {
  const update: Operation['update'] = (input, offset, length, to) => to.fillFrom(engine, input, offset, length);
  return {
    buffered: 0,
    iv,
    parameters: (provider) => iv && parametersOf(engine.getAlgorithmName(), new IvParameterSpec(iv), provider),
    outputSize: (inputLength) => inputLength,
    update,
    finish(input, offset, length, to) {
      update(input, offset, length, to);
      engine.reset();
    },
    wipe: () => engine.destroy(),
  };
}

/**
 * The one scheme of a stream cipher. BC takes the mode `NONE` only in capitals, so `ChaCha20/None/NoPadding` goes to
 * SunJCE even when BC comes first.
 */
export function streamScheme(
  { name, Engine, nonceSize }: BcStreamCipher,
  spelling = 'NONE',
  padding = 'NOPADDING',
): Scheme {
  if (spelling !== 'NONE' && spelling.toUpperCase() !== 'ECB') {
    throw new NoSuchAlgorithmException(`${name} has no modes: write NONE, in capitals`);
  }
  if (padding !== 'NOPADDING') throw new NoSuchPaddingException(`${name} takes only NoPadding`);
  return {
    blockSize: 0,
    start(request) {
      const { params } = request;
      if (params && !(params instanceof IvParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`${name} cannot take ${kindOf(params)}`);
      }
      const iv = params?.getIV() ?? (nonceSize > 0 ? freshIv(request, nonceSize) : null);
      const engine = new Engine();
      initWithKey(
        request.key,
        name,
        (key) => engine.init(true, iv ? new ParametersWithIV(key, iv) : key),
        InvalidKeyException,
      );
      return operationOf(engine, iv);
    },
  };
}

function servicesOf(cipher: BcStreamCipher): ServiceEntry[] {
  const { name, aliases, nonceSize } = cipher;
  const service = cipherService({
    algorithm: name,
    aliases,
    standsFor: `${name}/NONE/NoPadding`,
    schemes: (_mode, padding, spelling) => takingPasswords(streamScheme(cipher, spelling, padding)),
  });
  return nonceSize > 0 ? [service, ivParametersService(name, aliases)] : [service];
}

/** BC's stream ciphers. */
export function streamCipherServices(): ServiceEntry[] {
  return CIPHERS.flatMap(servicesOf);
}
