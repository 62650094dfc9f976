import java.io.*;
import java.math.*;
import java.security.*;
import java.security.interfaces.*;
import java.security.spec.*;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** A message for the holder of an EC key: a one-time public point, a nonce, then AES-GCM. */
class Ecdh {
  Cipher cipher(int mode, PrivateKey own, PublicKey theirs, byte[] head)
      throws Exception {
    var agreement = KeyAgreement.getInstance("ECDH");
    agreement.init(own);
    agreement.doPhase(theirs, true);
    // The one-step derivation of NIST SP 800-56C.
    var digest = MessageDigest.getInstance("SHA-256");
    digest.update(new byte[] {0, 0, 0, 1});
    digest.update(agreement.generateSecret());
    var key = new SecretKeySpec(digest.digest(head), "AES");
    var cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(128, head, 65, 12));
    return cipher;
  }

  byte[] seal(PublicKey ecPublicKey, byte[] data) throws Exception {
    var generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    var pair = generator.generateKeyPair();
    var head = new byte[77];
    new SecureRandom().nextBytes(head);
    // The encoding ends with the point.
    System.arraycopy(pair.getPublic().getEncoded(), 26, head, 0, 65);
    var out = new ByteArrayOutputStream();
    out.write(head);
    out.write(cipher(Cipher.ENCRYPT_MODE, pair.getPrivate(), ecPublicKey, head)
        .doFinal(data));
    return out.toByteArray();
  }

  byte[] open(PrivateKey ecPrivateKey, byte[] message) throws Exception {
    var head = Arrays.copyOf(message, 77);
    var point = new ECPoint(
        new BigInteger(1, Arrays.copyOfRange(head, 1, 33)),
        new BigInteger(1, Arrays.copyOfRange(head, 33, 65)));
    var params = ((ECPrivateKey) ecPrivateKey).getParams();
    var theirs = KeyFactory.getInstance("EC")
        .generatePublic(new ECPublicKeySpec(point, params));
    return cipher(Cipher.DECRYPT_MODE, ecPrivateKey, theirs, head)
        .doFinal(message, 77, message.length - 77);
  }
}
