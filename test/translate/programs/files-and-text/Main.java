import java.io.*;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.text.SimpleDateFormat;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.zip.*;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.bouncycastle.util.io.pem.*;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Files, readers, dates and Apache's helpers. */
public class Main {
  private static final Logger LOG = LoggerFactory.getLogger(Main.class);

  static void files() throws IOException {
    File folder = new File(System.getProperty("java.io.tmpdir"), "jca-ts-" + UUID.randomUUID());
    File file = new File(folder, "key.pem");
    System.out.println(file.exists() + " " + folder.mkdirs() + " " + folder.mkdirs() + " " + file.getName());
    try (PemWriter writer = new PemWriter(new FileWriter(file))) {
      writer.writeObject(new PemObject("DATA", new byte[] {1, 2, 3}));
    }
    try (PemReader reader = new PemReader(new FileReader(file))) {
      System.out.println(Arrays.toString(reader.readPemObject().getContent()) + " " + file.length());
    }
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(new FileInputStream(file), "UTF-8"))) {
      String line;
      while ((line = reader.readLine()) != null) System.out.println(line);
    }
    Path path = Paths.get(folder.getPath(), "secret.txt");
    Files.write(path, "é\r\nb".getBytes(StandardCharsets.ISO_8859_1));
    System.out.println(Files.readAllLines(path, StandardCharsets.ISO_8859_1) + " " + path.getFileName());
    try {
      Files.readString(path);
    } catch (IOException e) {
      System.out.println("not UTF-8");
    }
    System.out.println(folder.delete() + " " + file.delete() + " " + Files.deleteIfExists(path) + " " + folder.delete());
    try {
      Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      System.out.println(e.getClass().getName() + " " + e.getMessage().equals(path.toString()));
    }
    for (String name : new String[] {"", "/", "a", "a//b/", "/a", "./a/../b"}) {
      File each = new File(name);
      System.out.println(each + "|" + each.getName() + "|" + each.getParent() + "|" + new File(each, "/c"));
      System.out.println(Path.of(name).getFileName() + "|" + Path.of(name).getParent() + "|" + Path.of(name).resolve("c"));
    }
  }

  static void text() throws IOException {
    byte[] zipped = Base64.getDecoder().decode("H4sIAAAAAAAAA8tIzcnJBwCGphA2BQAAAA==");
    byte[] plain = new GZIPInputStream(new ByteArrayInputStream(zipped)).readAllBytes();
    CRC32 crc = new CRC32();
    crc.update(plain);
    System.out.println(new String(plain) + " " + crc.getValue() + " " + URLEncoder.encode("a b~*é", "UTF-8"));

    SimpleDateFormat format = new SimpleDateFormat("EEE, dd MMM yyyy HH:mm:ss z", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("GMT"));
    Date date = new Date(TimeUnit.DAYS.toMillis(19782));
    System.out.println(format.format(date) + " " + date.toInstant() + " " + date.equals(new Date(date.getTime())));

    StringWriter trace = new StringWriter();
    new IllegalStateException("why").printStackTrace(new PrintWriter(trace));
    System.out.println(StringUtils.substringBefore(trace.toString(), "\n"));
    LOG.info("{} of {}", 1, date, new IOException("logged"));
  }

  static String padded(String text) {
    Validate.isTrue(StringUtils.isNoneBlank(text, "x"), "blank: [%s]", text);
    return StringUtils.leftPad(StringUtils.trimToEmpty(text), 6, '0');
  }

  public static void main(String[] args) throws Exception {
    files();
    text();
    byte[] key = ArrayUtils.addAll(new Base32().decode("JBSWY3DP"), (byte) 1, (byte) -1);
    System.out.println(new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(padded(" 42 ")));
    try {
      padded(null);
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}
