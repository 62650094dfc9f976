import java.io.*;
import java.nio.file.*;
import java.util.HexFormat;
import javax.crypto.*;
import javax.crypto.spec.*;

/** The Java end of exchange.mjs: `java Exchange.java encrypt FILE TEXT`, or `decrypt FILE`. */
public class Exchange {
  public static void main(String[] args) throws Exception {
    var key = new SecretKeySpec(HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f"), "AES");
    var cipher = Cipher.getInstance("AES/GCM/NoPadding");
    if (args[0].equals("encrypt")) {
      cipher.init(Cipher.ENCRYPT_MODE, key);
      try (var out = new FileOutputStream(args[1])) {
        out.write(cipher.getIV());
        out.write(cipher.doFinal(args[2].getBytes("UTF-8")));
      }
    } else {
      var file = Files.readAllBytes(Path.of(args[1]));
      cipher.init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(128, file, 0, 12));
      System.out.println(new String(cipher.doFinal(file, 12, file.length - 12), "UTF-8"));
    }
  }
}
