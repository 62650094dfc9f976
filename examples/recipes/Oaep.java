import java.security.*;
import java.security.spec.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** RSA-OAEP with both digests spelled out, so that every provider agrees. */
class Oaep {
  OAEPParameterSpec spec = new OAEPParameterSpec(
      "SHA-256", "MGF1", MGF1ParameterSpec.SHA256, PSource.PSpecified.DEFAULT);

  byte[] encrypt(PublicKey publicKey, byte[] secret) throws Exception {
    var cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
    cipher.init(Cipher.ENCRYPT_MODE, publicKey, spec);
    return cipher.doFinal(secret);
  }

  byte[] decrypt(PrivateKey privateKey, byte[] sealed) throws Exception {
    var cipher = Cipher.getInstance("RSA/ECB/OAEPPadding");
    cipher.init(Cipher.DECRYPT_MODE, privateKey, spec);
    return cipher.doFinal(sealed);
  }
}
