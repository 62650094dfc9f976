import org.jasypt.encryption.*;
import org.jasypt.encryption.pbe.*;
import org.jasypt.properties.*;

/** Jasypt's ENC(…) under PBEWithMD5AndDES. It is weak, and only for existing data. */
class JasyptDes {
  StringEncryptor encryptor(String password) {
    var encryptor = new StandardPBEStringEncryptor();
    encryptor.setPassword(password);
    return encryptor;
  }

  String encrypt(String password, String text) {
    return PropertyValueEncryptionUtils.encrypt(text, encryptor(password));
  }

  String decrypt(String password, String sealed) {
    return PropertyValueEncryptionUtils.decrypt(sealed, encryptor(password));
  }
}
