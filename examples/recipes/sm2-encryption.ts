// SM2 encryption in the order C1C3C2, as Hutool's SM2 class does it.
// It is the port of Sm2Encryption.java.
import {
  ECDomainParameters,
  ECPrivateKeyParameters,
  ECPublicKeyParameters,
  GMNamedCurves,
  ParametersWithRandom,
  SM2Engine,
} from 'jca-ts/lightweight';
import { HexFormat, getBytes, newString } from 'jca-ts/util';

const domain = new ECDomainParameters(GMNamedCurves.getByName('sm2p256v1'));

export function encrypt(publicHex: string, text: string) {
  const q = domain.getCurve().decodePoint(HexFormat.of().parseHex(publicHex));
  const engine = new SM2Engine(SM2Engine.Mode.C1C3C2);
  engine.init(true, new ParametersWithRandom(new ECPublicKeyParameters(q, domain)));
  const data = getBytes(text);
  return HexFormat.of().formatHex(engine.processBlock(data, 0, data.length));
}

export function decrypt(privateHex: string, sealed: string) {
  const engine = new SM2Engine(SM2Engine.Mode.C1C3C2);
  engine.init(false, new ECPrivateKeyParameters(BigInt(`0x${privateHex}`), domain));
  const data = HexFormat.of().parseHex(sealed);
  return newString(engine.processBlock(data, 0, data.length));
}
