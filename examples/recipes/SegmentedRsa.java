import java.io.*;
import java.security.*;
import java.security.interfaces.*;
import javax.crypto.*;

/** A long message in segments of RSA. It is weak, and only for existing data. */
class SegmentedRsa {
  int sizeOf(Key key) {
    return (((RSAKey) key).getModulus().bitLength() + 7) / 8;
  }

  byte[] inSegments(Cipher cipher, byte[] input, int size) throws Exception {
    var out = new ByteArrayOutputStream();
    for (int at = 0; at < input.length; at += size) {
      out.write(cipher.doFinal(input, at, Math.min(size, input.length - at)));
    }
    return out.toByteArray();
  }

  byte[] encrypt(PublicKey publicKey, byte[] data) throws Exception {
    var cipher = Cipher.getInstance("RSA/ECB/PKCS1Padding");
    cipher.init(Cipher.ENCRYPT_MODE, publicKey);
    return inSegments(cipher, data, sizeOf(publicKey) - 11);
  }

  byte[] decrypt(PrivateKey privateKey, byte[] sealed) throws Exception {
    var cipher = Cipher.getInstance("RSA/ECB/PKCS1Padding");
    cipher.init(Cipher.DECRYPT_MODE, privateKey);
    return inSegments(cipher, sealed, sizeOf(privateKey));
  }
}
