import java.math.*;
import java.util.*;
import org.bouncycastle.asn1.gm.*;
import org.bouncycastle.crypto.engines.*;
import org.bouncycastle.crypto.params.*;

/** SM2 encryption in the order C1C3C2, as Hutool's SM2 class does it. */
class Sm2Encryption {
  ECDomainParameters domain =
      new ECDomainParameters(GMNamedCurves.getByName("sm2p256v1"));

  String encrypt(String publicHex, String text) throws Exception {
    var q = domain.getCurve().decodePoint(HexFormat.of().parseHex(publicHex));
    var engine = new SM2Engine(SM2Engine.Mode.C1C3C2);
    engine.init(true,
        new ParametersWithRandom(new ECPublicKeyParameters(q, domain)));
    var data = text.getBytes("UTF-8");
    return HexFormat.of().formatHex(engine.processBlock(data, 0, data.length));
  }

  String decrypt(String privateHex, String sealed) throws Exception {
    var engine = new SM2Engine(SM2Engine.Mode.C1C3C2);
    engine.init(false,
        new ECPrivateKeyParameters(new BigInteger(privateHex, 16), domain));
    var data = HexFormat.of().parseHex(sealed);
    return new String(engine.processBlock(data, 0, data.length), "UTF-8");
  }
}
