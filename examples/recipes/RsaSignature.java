import java.security.*;

/** An RSA signature with SHA-256. */
class RsaSignature {
  byte[] sign(PrivateKey privateKey, byte[] data) throws Exception {
    var signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(privateKey);
    signature.update(data);
    return signature.sign();
  }

  boolean verify(PublicKey publicKey, byte[] data, byte[] signed)
      throws Exception {
    var signature = Signature.getInstance("SHA256withRSA");
    signature.initVerify(publicKey);
    signature.update(data);
    return signature.verify(signed);
  }
}
