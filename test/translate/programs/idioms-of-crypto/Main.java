import java.util.*;
import java.io.*;
import java.nio.*;
import java.math.BigInteger;
import java.security.*;
import java.security.spec.*;
import javax.crypto.*;
import javax.crypto.spec.*;
import static java.nio.charset.StandardCharsets.*;
import static javax.crypto.Cipher.DECRYPT_MODE;
public class Main {
  static final int A = B.Y + 1; static int[] T = new int[256];
  static { for (int i = 0; i < 256; i++) { int c = i; for (int k = 0; k < 8; k++) c = (c & 1) != 0 ? 0xEDB88320 ^ (c >>> 1) : c >>> 1; T[i] = c; } }
  static class B { static final int Y = 2; static int z = Cyc.w + 1; static int late = 5; } static class Cyc { static int w = B.late + 10; }
  static class Base { Base(int x) { System.out.println("b" + x); } Base(String s, Object... more) { System.out.println(s + more.length); } String f(int i) { return "int"; } String f(Object o) { return "obj"; } }
  static class Sub extends Base { Sub() { super("v", 1, 2); } Sub(byte[] k) { super(k.length); } Sub(char[] k) { super(k == null ? -1 : 0); } String f(String s) { return "str"; } @Override String f(int i) { return "sub" + super.f(i); } String f(long l) { return "long"; } }
  static String h(byte[] b) { return String.format("%0" + b.length * 2 + "x", new BigInteger(1, b)); }
  static void fill(int... xs) { xs[0] = 9; }
  static <T extends KeySpec> T spec(KeyFactory k, Key key, Class<T> type) throws Exception { return k.getKeySpec(key, type); }
  static class Counter { int n; long total; byte[] buf = new byte[2]; String s = ""; Counter next() { n++; return this; } }
  public static void main(String... args) throws Exception {
    int crc = -1; for (byte b : "abc".getBytes(UTF_8)) crc = T[(crc ^ b) & 0xff] ^ (crc >>> 8); System.out.println(Integer.toHexString(~crc) + A + B.z);
    Base b = new Sub(); Sub s = new Sub(new byte[1]); new Sub((char[]) null); System.out.println(b.f("x") + s.f("x") + b.f('c') + s.f(1L) + s.f((Object) "x") + s.f(null));
    int[] xs = {1}; fill(xs); fill(1, 2); System.out.println(xs[0]);
    Counter c = new Counter(); c.next().n += 5; c.next().buf[c.n % 2] += 200; c.next().total -= 1; c.next().s += 1 + 2; c.buf[c.next().n & 1]++; System.out.println(c.n + Arrays.toString(c.buf) + c.total + c.s + c.n++ + ++c.n);
    Cipher ci = Cipher.getInstance("AES/CBC/PKCS5Padding"); SecretKey key = new SecretKeySpec(new byte[16], "AES"); ci.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(new byte[16]));
    ByteArrayOutputStream bo = new ByteArrayOutputStream(); try (OutputStream os = new CipherOutputStream(bo, ci)) { os.write("hello world".getBytes()); }
    ci.init(DECRYPT_MODE, key, new IvParameterSpec(ci.getIV()));
    try (InputStream in = new CipherInputStream(new ByteArrayInputStream(bo.toByteArray()), ci)) { byte[] buf = new byte[4]; int n; StringBuilder sb = new StringBuilder(); while ((n = in.read(buf)) != -1) sb.append(new String(buf, 0, n, UTF_8)); System.out.println(sb + h(bo.toByteArray())); }
    KeyPairGenerator g = KeyPairGenerator.getInstance("RSA"); g.initialize(512); KeyPair p = g.generateKeyPair();
    System.out.println(spec(KeyFactory.getInstance("RSA"), p.getPublic(), RSAPublicKeySpec.class).getPublicExponent() + " " + ((java.security.interfaces.RSAKey) p.getPublic()).getModulus().bitLength());
    Map<String, Object> m = new LinkedHashMap<>(); m.put("pub", p.getPublic()); m.put("n", 5); m.put("l", new ArrayList<>(List.of("q")));
    Key k = (Key) m.get("pub"); int n = (int) m.get("n"); List<String> l = (List<String>) m.get("l"); System.out.println(k.getAlgorithm() + n + l.get(0) + (m.get("none") instanceof String) + (m.get("l") instanceof Collection));
    List<BigInteger> big = new ArrayList<>(); big.add(BigInteger.TEN.pow(30)); BigInteger acc = BigInteger.ZERO; for (BigInteger x : big) acc = acc.add(x).negate(); System.out.println(big + " " + acc.equals(big.get(0)) + acc.signum()); System.out.println(acc);
    long t = ByteBuffer.wrap(new byte[] {-1, 2, 3, 4, 5, 6, 7, 8}).getLong(); System.out.println((t & 0xFF00000000000000L) >>> 56); 
    StringBuilder sb = new StringBuilder(); for (char ch = 'a'; ch < 'd'; ch++) sb.append(ch).append(ch + 1).append((char) (ch ^ 32)).append(1.0f).append((byte) -1).append(true); System.out.println(sb);
    try { Object o = new int[0]; System.out.println(((byte[]) o).length); } catch (ClassCastException e) { System.out.println("cce"); }
    try { try { throw new IOException("a"); } catch (Exception e) { throw new RuntimeException("wrap", e); } } catch (Throwable e) { Throwable r = e; while (r.getCause() != null) r = r.getCause(); System.out.println(r.getMessage() + (r instanceof IOException)); }
  }
}
