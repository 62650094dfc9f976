// An SM2 signature in DER.
// It is the port of Sm2Signature.java.
import {
  ECDomainParameters,
  ECPrivateKeyParameters,
  ECPublicKeyParameters,
  GMNamedCurves,
  SM2Signer,
} from 'jca-ts/lightweight';
import { HexFormat } from 'jca-ts/util';

const domain = new ECDomainParameters(GMNamedCurves.getByName('sm2p256v1'));

export function sign(privateHex: string, data: Uint8Array) {
  const signer = new SM2Signer();
  signer.init(true, new ECPrivateKeyParameters(BigInt(`0x${privateHex}`), domain));
  signer.update(data, 0, data.length);
  return HexFormat.of().formatHex(signer.generateSignature());
}

export function verify(publicHex: string, data: Uint8Array, signed: string) {
  const q = domain.getCurve().decodePoint(HexFormat.of().parseHex(publicHex));
  const signer = new SM2Signer();
  signer.init(false, new ECPublicKeyParameters(q, domain));
  signer.update(data, 0, data.length);
  return signer.verifySignature(HexFormat.of().parseHex(signed));
}
