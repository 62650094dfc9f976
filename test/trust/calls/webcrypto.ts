// The provider over WebCrypto, and the contracts of asynchronous calls.
import * as T from 'jca-ts/testing';
import { secretKey, statics } from './support.js';

const options = { transformation: 'AES', provider: 'SunJCE', key: secretKey('AES') };
statics(T, ['asyncCipherContract', options], ['keyWrapContract', options]);
