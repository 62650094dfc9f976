import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.Security;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** An encryption on the JVM, given as system properties. It answers the commands of hosts/session.mjs. */
public class Contender {
  static final String ALGORITHM = System.getProperty("algorithm");
  static final String PROVIDER = System.getProperty("provider");
  static final byte[] KEY = bytes("key");
  static final byte[] IV = bytes("iv");
  static volatile byte[] result;

  static byte[] bytes(String property) {
    return HexFormat.of().parseHex(System.getProperty(property));
  }

  static byte[] input(int size) {
    byte[] pattern = bytes("pattern");
    byte[] input = new byte[size];
    for (int i = 0; i < size; i++) input[i] = pattern[i % pattern.length];
    return input;
  }

  static Callable<byte[]> encrypt(byte[] input) throws Exception {
    String name = ALGORITHM.split("[/-]")[0];
    boolean isGcm = ALGORITHM.contains("/GCM/");
    Callable<Cipher> start = () -> {
      Cipher cipher = Cipher.getInstance(ALGORITHM, PROVIDER);
      SecretKeySpec key = new SecretKeySpec(KEY, name);
      cipher.init(Cipher.ENCRYPT_MODE, key, isGcm ? new GCMParameterSpec(128, IV) : new IvParameterSpec(IV));
      return cipher;
    };
    if (!Boolean.getBoolean("intoArray")) return () -> start.call().doFinal(input);
    byte[] output = new byte[start.call().getOutputSize(input.length)];
    return () -> {
      start.call().doFinal(input, 0, input.length, output, 0);
      return output;
    };
  }

  static double time(Callable<byte[]> operation, long count) throws Exception {
    long start = System.nanoTime();
    for (long i = 0; i < count; i++) result = operation.call();
    return (System.nanoTime() - start) / 1e6;
  }

  public static void main(String[] arguments) throws Exception {
    if (PROVIDER.equals("BC")) {
      Class<?> provider = Class.forName("org.bouncycastle.jce.provider.BouncyCastleProvider");
      Security.addProvider((Provider) provider.getConstructor().newInstance());
    }
    // HotSpot switches to the processor's AES instructions after a number of calls, not of bytes.
    Callable<byte[]> operation = encrypt(input(256));
    time(operation, 20_000);

    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = lines.readLine()) != null; ) {
      String command = line.split(" ")[0];
      int number = Integer.parseInt(line.split(" ")[1]);
      if (command.equals("prepare")) operation = encrypt(input(number));
      System.out.println(switch (command) {
        case "digest" -> HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(operation.call()));
        case "time" -> time(operation, number);
        default -> number;
      });
    }
  }
}
