import java.security.*;

/** An ECDSA signature on P-256, in DER. */
class Es256 {
  byte[] sign(PrivateKey ecPrivateKey, byte[] data) throws Exception {
    var signature = Signature.getInstance("SHA256withECDSA");
    signature.initSign(ecPrivateKey);
    signature.update(data);
    return signature.sign();
  }

  boolean verify(PublicKey ecPublicKey, byte[] data, byte[] signed)
      throws Exception {
    var signature = Signature.getInstance("SHA256withECDSA");
    signature.initVerify(ecPublicKey);
    signature.update(data);
    return signature.verify(signed);
  }
}
