import java.nio.*;
import java.security.*;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** The messages of CryptoJS.AES.encrypt(text, password). They are weak, and only for existing data. */
class CryptoJs {
  Cipher cipherFor(int mode, String password, byte[] salt) throws Exception {
    // OpenSSL's EVP_BytesToKey, with MD5 and one round, gives the key and then the IV.
    var md5 = MessageDigest.getInstance("MD5");
    var derived = ByteBuffer.allocate(48);
    byte[] hash = {};
    while (derived.hasRemaining()) {
      md5.update(hash);
      md5.update(password.getBytes("UTF-8"));
      hash = md5.digest(salt);
      derived.put(hash);
    }
    var key = new SecretKeySpec(derived.array(), 0, 32, "AES");
    var cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
    cipher.init(mode, key, new IvParameterSpec(derived.array(), 32, 16));
    return cipher;
  }

  String encrypt(String password, String text) throws Exception {
    byte[] salt = new byte[8];
    new SecureRandom().nextBytes(salt);
    byte[] body = cipherFor(Cipher.ENCRYPT_MODE, password, salt).doFinal(text.getBytes("UTF-8"));
    var message = ByteBuffer.allocate(16 + body.length).put("Salted__".getBytes("UTF-8")).put(salt).put(body);
    return Base64.getEncoder().encodeToString(message.array());
  }

  String decrypt(String password, String sealed) throws Exception {
    byte[] bytes = Base64.getDecoder().decode(sealed);
    var cipher = cipherFor(Cipher.DECRYPT_MODE, password, Arrays.copyOfRange(bytes, 8, 16));
    return new String(cipher.doFinal(bytes, 16, bytes.length - 16), "UTF-8");
  }
}
