// The decoders of other libraries give a result or a typed error for damaged text.
import * as C from 'jca-ts/commons-codec';
import * as L from 'jca-ts/lightweight';
import { DatatypeConverter } from 'jca-ts/util';
import { expectTypedErrors, textMutationsOf } from '../mutations.js';

const [BASE64, HEX] = ['QUJDREVGRw==', '00ff7fAB'];

test.each<[string, string, (text: string) => unknown]>([
  ["Apache's strict Base64", BASE64, (text) => new C.Base64(0, null, false, 'STRICT').decode(text)],
  ["Apache's Hex", HEX, C.Hex.decodeHex],
  ["BC's Base64", BASE64, L.Base64.decode],
  ["BC's Hex", HEX, L.Hex.decode],
  ['parseBase64Binary', BASE64, DatatypeConverter.parseBase64Binary],
])('%s', (_name, original, decode) => {
  expectTypedErrors(textMutationsOf([original], [...'=-_+/ \n', 'AAAA', '00']), 200, (text) => decode(text));
});
