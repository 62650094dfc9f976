// The classes that the translator knows although they may have no row, so that it can name what it lacks.
const BY_PACKAGE = {
  'java.lang': `Appendable ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException AssertionError AutoCloseable
    Boolean Byte CharSequence Character Class ClassCastException ClassLoader ClassNotFoundException CloneNotSupportedException
    Cloneable Comparable Deprecated Double Enum Error Exception ExceptionInInitializerError Float FunctionalInterface
    IllegalAccessException IllegalArgumentException IllegalStateException IndexOutOfBoundsException InstantiationException
    Integer InternalError InterruptedException Iterable Long MatchException Math NegativeArraySizeException
    NoClassDefFoundError NoSuchFieldException NoSuchMethodError NoSuchMethodException NullPointerException Number
    NumberFormatException Object OutOfMemoryError Override Record Runnable Runtime RuntimeException SafeVarargs
    SecurityException Short StackOverflowError StackTraceElement StrictMath String StringBuffer StringBuilder
    StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadLocal Throwable UnsupportedOperationException Void`,
  'java.util': `ArrayDeque ArrayList Arrays Base64 Base64.Decoder Base64.Encoder BitSet Calendar Collection Collections
    Comparator ConcurrentModificationException Date Deque EnumMap EnumSet Enumeration HashMap HashSet Hashtable HexFormat
    Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator Locale Map Map.Entry NoSuchElementException Objects
    Optional OptionalInt Properties Queue Random Set SortedMap SortedSet Stack StringJoiner StringTokenizer TreeMap TreeSet
    UUID Vector`,
  'java.util.concurrent': 'Callable ConcurrentHashMap ThreadLocalRandom TimeUnit',
  'java.util.concurrent.atomic': 'AtomicBoolean AtomicInteger AtomicLong AtomicReference',
  'java.util.function': '*',
  'java.util.logging': 'Level Logger',
  'java.util.regex': 'MatchResult Matcher Pattern PatternSyntaxException',
  'java.util.stream': 'Collector Collectors IntStream Stream',
  'java.math': 'BigDecimal BigInteger',
  'java.net': 'URLDecoder URLEncoder',
  'java.io': `BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream
    DataInputStream DataOutputStream EOFException File FileInputStream FileNotFoundException FileOutputStream FileReader
    FileWriter IOException InputStreamReader OutputStreamWriter PrintStream PrintWriter Serializable StringReader
    StringWriter UncheckedIOException UnsupportedEncodingException`,
  'java.nio': 'BufferOverflowException BufferUnderflowException ByteBuffer ByteOrder CharBuffer',
  'java.nio.charset':
    'CharacterCodingException Charset IllegalCharsetNameException StandardCharsets UnsupportedCharsetException',
  'java.nio.file': 'Files Path Paths',
  'java.security': '*',
  'java.security.interfaces': '*',
  'java.security.spec': '*',
  'javax.crypto': '*',
  'javax.crypto.interfaces': '*',
  'javax.crypto.spec': '*',
};

export const everydayClasses = Object.entries(BY_PACKAGE).flatMap(([home, names]) =>
  names.split(/\s+/).map((name) => `${home}.${name}`),
);
