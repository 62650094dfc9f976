// Java's side of the check, in Java 8. values.ts describes what it reads and writes, and port/harness.ts is its counterpart.
import { DEPTH, FINISHERS, GETTERS, PROBE_LENGTH } from '../probes.js';
import { MARK } from '../side.js';

const strings = (names: readonly string[]): string => `new String[] {${names.map((name) => `"${name}"`)}}`;

/** The source of `jcats.Harness`. */
export const HARNESS: string = `package jcats;

import java.io.*;
import java.lang.reflect.*;
import java.math.BigInteger;
import java.net.*;
import java.nio.*;
import java.nio.charset.Charset;
import java.security.*;
import java.security.spec.*;
import java.util.*;
import javax.crypto.spec.*;

public final class Harness {
  public static long now;
  private static int state = 1;
  private static String whyUnable;
  private static ClassLoader loader;

  static final class Value {
    final String kind, text;
    final List<Value> parts;

    Value(String kind, Object text, Value... parts) {
      this.kind = kind;
      this.text = String.valueOf(text);
      this.parts = new ArrayList<>(Arrays.asList(parts));
    }

    static Value read(Iterator<String> words) {
      String kind = words.next();
      ByteBuffer text = ByteBuffer.wrap(Base64.getDecoder().decode(words.next())).order(ByteOrder.LITTLE_ENDIAN);
      Value value = new Value(kind, text.asCharBuffer());
      for (int count = Integer.parseInt(words.next()); count > 0; count--) value.parts.add(read(words));
      return value;
    }

    @Override public String toString() {
      ByteBuffer bytes = ByteBuffer.allocate(2 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asCharBuffer().put(text);
      StringBuilder line = new StringBuilder(kind + " " + Base64.getEncoder().encodeToString(bytes.array()) + " " + parts.size());
      for (Value part : parts) line.append(' ').append(part);
      return line.toString();
    }
  }

  /** The next bytes of the sequence that the port also draws from. */
  public static ByteBuffer draw(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      state = state * 1664525 + 1013904223;
      bytes[i] = (byte) (state >>> 24);
    }
    return ByteBuffer.wrap(bytes);
  }

  public static double fraction() {
    return (draw(4).getInt() & 0xffffffffL) / 0x1p32;
  }

  public static final class PinnedRandom extends SecureRandomSpi {
    protected void engineSetSeed(byte[] seed) {}
    protected void engineNextBytes(byte[] bytes) { draw(bytes.length).get(bytes); }
    protected byte[] engineGenerateSeed(int length) { return draw(length).array(); }
  }

  /** Marks the call as one that cannot be compared, even if the user's code catches the error. */
  public static Error giveUp(String why) {
    return new Error(whyUnable = why);
  }

  public static void main(String[] args) throws Exception {
    PrintStream answers = System.out;
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    Security.insertProviderAt(new Provider("Pinned", 1.0, "") {{ put("SecureRandom.NativePRNG", PinnedRandom.class.getName()); }}, 1);
    Security.setProperty("securerandom.strongAlgorithms", "NativePRNG:Pinned");
    URL[] classes = {new File(requests.readLine()).toURI().toURL()};
    answers.println("${MARK}" + new Value("returned", ""));
    System.setErr(new PrintStream(new OutputStream() { public void write(int b) {} }));
    for (String line; (line = requests.readLine()) != null; ) {
      Iterator<String> words = Arrays.asList(line.split(" ")).iterator();
      state = Integer.parseInt(words.next());
      now = Long.parseLong(words.next());
      loader = Boolean.parseBoolean(words.next()) ? freshLoader(classes) : Harness.class.getClassLoader();
      whyUnable = null;
      Value answer = answer(Value.read(words));
      answers.println("${MARK}" + (whyUnable == null ? answer : new Value("unable", whyUnable)));
    }
    System.exit(0);
  }

  private static ClassLoader freshLoader(URL[] classes) {
    return new URLClassLoader(classes, Harness.class.getClassLoader()) {
      @Override protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("jcats.") || findResource(name.replace('.', '/') + ".class") == null) return super.loadClass(name, resolve);
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      }
    };
  }

  private static Value answer(Value call) {
    try {
      Object[] parts = make(call.parts);
      ByteArrayOutputStream printed = new ByteArrayOutputStream();
      System.setOut(new PrintStream(printed, true, "UTF-8"));
      Object result = invoke(call, parts);
      Value described = result != null && result == parts[0] ? new Value("this", "this") : describe(result, 0);
      Value answer = new Value("returned", "", described, new Value("string", printed.toString("UTF-8")));
      for (int i = 1; i < parts.length; i++) answer.parts.add(describe(parts[i], 0));
      return answer;
    } catch (InvocationTargetException wrapped) {
      Throwable thrown = wrapped.getCause();
      if (thrown instanceof VirtualMachineError || thrown instanceof LinkageError) return unable(thrown);
      Value answer = new Value("threw", thrown.getMessage() == null ? "" : thrown.getMessage());
      for (Class<?> type = thrown.getClass(); type != Object.class; type = type.getSuperclass()) {
        if (isOwn(type) || isPublished(type)) answer.parts.add(new Value("string", type.getName()));
      }
      return answer;
    } catch (Throwable failure) {
      return unable(failure);
    }
  }

  private static Value unable(Throwable failure) {
    return new Value("unable", "Java fails with " + failure + (failure.getCause() == null ? "" : ", from " + failure.getCause()));
  }

  private static boolean isOwn(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source != null && Harness.class.getProtectionDomain().getCodeSource().getLocation().equals(source.getLocation());
  }

  /** Whether a caller could name this class of a library in a catch. */
  private static boolean isPublished(Class<?> type) {
    return Modifier.isPublic(type.getModifiers()) && !type.getName().matches("(com.)?sun[.].*|org.bouncycastle.(jcajce|jce).provider.*");
  }

  private static Object invoke(Value call, Object[] parts) throws Exception {
    List<String> words = Arrays.asList(call.text.split(" "));
    Class<?> owner = Class.forName(words.get(0), false, loader);
    boolean constructs = words.get(1).equals("<init>");
    Object[] arguments = Arrays.copyOfRange(parts, 1, parts.length);
    for (Executable member : constructs ? owner.getDeclaredConstructors() : owner.getDeclaredMethods()) {
      List<String> signature = new ArrayList<>(Arrays.asList(owner.getName(), constructs ? "<init>" : member.getName()));
      for (Class<?> type : member.getParameterTypes()) signature.add(type.getCanonicalName());
      if (!signature.equals(words) || member.isSynthetic()) continue;
      member.setAccessible(true);
      if (constructs) return ((Constructor<?>) member).newInstance(arguments);
      Object result = ((Method) member).invoke(parts[0], arguments);
      return ((Method) member).getReturnType() == void.class ? void.class : result;
    }
    throw new NoSuchMethodException(call.text);
  }

  private static Object[] make(List<Value> values) throws Exception {
    Object[] made = new Object[values.size()];
    for (int i = 0; i < made.length; i++) made[i] = make(values.get(i));
    return made;
  }

  private static Object make(Value value) throws Exception {
    String text = value.text;
    Object[] parts = make(value.parts);
    switch (value.kind) {
      case "null": return null;
      case "boolean": return Boolean.valueOf(text);
      case "byte": return Byte.valueOf(text);
      case "short": return Short.valueOf(text);
      case "int": return Integer.valueOf(text);
      case "long": return Long.valueOf(text);
      case "bigint": return new BigInteger(text);
      case "float": return Float.valueOf(text);
      case "double": return Double.valueOf(text);
      case "char": return text.charAt(0);
      case "string": return text;
      case "chars": return text.toCharArray();
      case "bytes":
        byte[] bytes = new byte[text.length() / 2];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) Integer.parseInt(text.substring(2 * i, 2 * i + 2), 16);
        return bytes;
      case "array":
        Object array = Array.newInstance(classNamed(text), parts.length);
        for (int i = 0; i < parts.length; i++) Array.set(array, i, parts[i]);
        return array;
      case "list": return new ArrayList<>(Arrays.asList(parts));
      case "set":
        Set<Object> set = new HashSet<>();
        Collections.addAll(set, parts);
        return set;
      case "map":
        Map<Object, Object> map = text.equals("TreeMap") ? new TreeMap<>() : text.equals("HashMap") ? new HashMap<>() : new LinkedHashMap<>();
        for (int i = 0; i < parts.length; i += 2) map.put(parts[i], parts[i + 1]);
        return map;
      case "enum":
        Field constant = classNamed(text.replaceAll("[.][^.]*$", "")).getField(text.replaceAll(".*[.]", ""));
        constant.setAccessible(true);
        return constant.get(null);
      case "key":
        if (text.equals("secret")) return new SecretKeySpec((byte[]) parts[1], (String) parts[0]);
        KeyFactory factory = KeyFactory.getInstance((String) parts[0]);
        if (text.equals("public")) return factory.generatePublic(new X509EncodedKeySpec((byte[]) parts[1]));
        return factory.generatePrivate(new PKCS8EncodedKeySpec((byte[]) parts[1]));
      case "new": return construct(text, parts);
      case "after":
        invoke(value, parts);
        return parts[0];
      default: return invoke(value, parts);
    }
  }

  private static Object construct(String name, Object[] parts) {
    switch (name) {
      case "IvParameterSpec": return new IvParameterSpec((byte[]) parts[0]);
      case "GCMParameterSpec": return new GCMParameterSpec((Integer) parts[0], (byte[]) parts[1]);
      case "KeyPair": return new KeyPair((PublicKey) parts[0], (PrivateKey) parts[1]);
      case "SecureRandom": return new SecureRandom();
      case "Random": return new Random((Long) parts[0]);
      case "Date": return new Date((Long) parts[0]);
      case "Charset": return Charset.forName((String) parts[0]);
      case "StringBuilder": return new StringBuilder((String) parts[0]);
      case "ByteBuffer": return ByteBuffer.wrap((byte[]) parts[0]);
      case "InputStream": return new ByteArrayInputStream((byte[]) parts[0]);
      case "OutputStream": return new ByteArrayOutputStream();
      default: throw new IllegalArgumentException(name);
    }
  }

  private static Class<?> classNamed(String name) throws ClassNotFoundException {
    if (name.endsWith("[]")) return Array.newInstance(classNamed(name.substring(0, name.length() - 2)), 0).getClass();
    for (Class<?> type : new Class<?>[] {boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class}) {
      if (type.getName().equals(name)) return type;
    }
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException notTopLevel) {
      if (!name.contains(".")) throw notTopLevel;
      return classNamed(name.replaceAll("[.](?=[^.]*$)", java.util.regex.Matcher.quoteReplacement("$")));
    }
  }

  private static Value describe(Object o, int depth) throws Exception {
    if (o == null || o == void.class) return new Value("null", o == null ? "" : "void");
    if (o instanceof Integer) return new Value("int", o);
    if (o instanceof BigInteger) return new Value("bigint", o);
    if (o instanceof Character) return new Value("char", o);
    if (o instanceof CharSequence || o instanceof Charset || o instanceof UUID) return new Value("string", o);
    if (o instanceof Boolean || (o instanceof Number && o.getClass().getName().startsWith("java.lang."))) {
      return new Value(o.getClass().getSimpleName().toLowerCase(), o);
    }
    if (o instanceof char[]) return new Value("chars", new String((char[]) o));
    if (o instanceof Enum) return new Value("enum", ((Enum<?>) o).getDeclaringClass().getName() + "." + ((Enum<?>) o).name());
    if (o instanceof byte[]) {
      StringBuilder hex = new StringBuilder();
      for (byte b : (byte[]) o) hex.append(Character.forDigit(b >> 4 & 15, 16)).append(Character.forDigit(b & 15, 16));
      return new Value("bytes", hex);
    }
    if (o instanceof Key && !isOwn(o.getClass())) {
      String type = o instanceof PublicKey ? "public" : o instanceof PrivateKey ? "private" : "secret";
      return new Value("key", type, describe(((Key) o).getAlgorithm(), 0), describe(((Key) o).getEncoded(), 0));
    }
    Value value = new Value("object", o.getClass().getName());
    if (depth > ${DEPTH}) return value;
    List<Object> elements = new ArrayList<>();
    if (o.getClass().isArray()) {
      value = new Value("array", o.getClass().getComponentType().getCanonicalName());
      for (int i = 0; i < Array.getLength(o); i++) elements.add(Array.get(o, i));
    } else if (o instanceof Collection) {
      value = new Value(o instanceof Set ? "set" : "list", "");
      elements.addAll((Collection<?>) o);
    } else if (o instanceof Map) {
      value = new Value("map", "HashMap");
      ((Map<?, ?>) o).forEach((key, each) -> Collections.addAll(elements, key, each));
    } else {
      for (Map.Entry<String, Object> seen : (isOwn(o.getClass()) ? fieldsOf(o) : probe(o)).entrySet()) {
        value.parts.add(new Value("field", seen.getKey(), describe(seen.getValue(), depth + 1)));
      }
    }
    for (Object element : elements) value.parts.add(describe(element, depth + 1));
    return value;
  }

  /** Private fields are the port's own business, but for a record's components. */
  private static Map<String, Object> fieldsOf(Object o) throws Exception {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Class<?> type = o.getClass(); isOwn(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        int hidden = Modifier.STATIC | (type.getSuperclass().getName().equals("java.lang.Record") ? 0 : Modifier.PRIVATE);
        if ((field.getModifiers() & hidden) != 0 || field.isSynthetic()) continue;
        field.setAccessible(true);
        fields.putIfAbsent(field.getName(), field.get(o));
      }
    }
    return fields;
  }

  private static Map<String, Object> probe(Object o) {
    Map<String, Object> seen = new LinkedHashMap<>();
    if (o instanceof ByteBuffer) {
      byte[] rest = new byte[((ByteBuffer) o).remaining()];
      ((ByteBuffer) o).duplicate().get(rest);
      seen.put("remaining", rest);
    }
    for (String name : ${strings(GETTERS)}) {
      try {
        seen.put(name, o.getClass().getMethod(name).invoke(o));
      } catch (ReflectiveOperationException absent) {}
    }
    for (String name : ${strings(FINISHERS)}) {
      try {
        seen.put(name, o.getClass().getMethod(name, byte[].class).invoke(o, (Object) new byte[${PROBE_LENGTH}]));
      } catch (ReflectiveOperationException absent) {}
    }
    return seen;
  }
}
`;
