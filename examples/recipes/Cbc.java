import java.nio.*;
import java.security.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** AES-CBC with the IV before the ciphertext. It is only for existing data. */
class Cbc {
  byte[] encrypt(SecretKey key, byte[] data) throws Exception {
    byte[] iv = new byte[16];
    new SecureRandom().nextBytes(iv);
    var cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
    cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(iv));
    byte[] body = cipher.doFinal(data);
    return ByteBuffer.allocate(16 + body.length).put(iv).put(body).array();
  }

  byte[] decrypt(SecretKey key, byte[] sealed) throws Exception {
    var cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
    cipher.init(Cipher.DECRYPT_MODE, key, new IvParameterSpec(sealed, 0, 16));
    return cipher.doFinal(sealed, 16, sealed.length - 16);
  }
}
