import java.math.*;
import java.util.*;
import org.bouncycastle.asn1.gm.*;
import org.bouncycastle.crypto.params.*;
import org.bouncycastle.crypto.signers.*;

/** An SM2 signature in DER. */
class Sm2Signature {
  ECDomainParameters domain =
      new ECDomainParameters(GMNamedCurves.getByName("sm2p256v1"));

  String sign(String privateHex, byte[] data) throws Exception {
    var signer = new SM2Signer();
    signer.init(true,
        new ECPrivateKeyParameters(new BigInteger(privateHex, 16), domain));
    signer.update(data, 0, data.length);
    return HexFormat.of().formatHex(signer.generateSignature());
  }

  boolean verify(String publicHex, byte[] data, String signed) {
    var q = domain.getCurve().decodePoint(HexFormat.of().parseHex(publicHex));
    var signer = new SM2Signer();
    signer.init(false, new ECPublicKeyParameters(q, domain));
    signer.update(data, 0, data.length);
    return signer.verifySignature(HexFormat.of().parseHex(signed));
  }
}
