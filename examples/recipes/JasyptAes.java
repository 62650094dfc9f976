import org.jasypt.encryption.*;
import org.jasypt.encryption.pbe.*;
import org.jasypt.iv.*;
import org.jasypt.properties.*;
import org.jasypt.salt.*;

/** Jasypt's ENC(…) under PBEWITHHMACSHA512ANDAES_256. It is only for existing data. */
class JasyptAes {
  StringEncryptor encryptor(String password) {
    var encryptor = new StandardPBEStringEncryptor();
    encryptor.setPassword(password);
    encryptor.setAlgorithm("PBEWITHHMACSHA512ANDAES_256");
    encryptor.setSaltGenerator(new RandomSaltGenerator());
    encryptor.setIvGenerator(new RandomIvGenerator());
    return encryptor;
  }

  String encrypt(String password, String text) {
    return PropertyValueEncryptionUtils.encrypt(text, encryptor(password));
  }

  String decrypt(String password, String sealed) {
    return PropertyValueEncryptionUtils.decrypt(sealed, encryptor(password));
  }
}
