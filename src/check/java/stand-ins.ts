// Java for the classes that users have no working jar of, and for loggers, which change no result.

/** No class can be added to a package of the JDK's own. SpongyCastle is BouncyCastle under another name. */
export const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/\bsun\.misc\b/g, 'jcats.misc'],
  [/\b(javax|jakarta)\.xml\.bind\b/g, 'jcats.bind'],
  [/\borg\.spongycastle\b/g, 'org.bouncycastle'],
];

const LEVELS = ['Trace', 'Debug', 'Info', 'Warn', 'Error', 'Fatal'];

const factory = (logger: string, method: string): string =>
  `public static ${logger} ${method}(Object... name) { return new ${logger}(); }`;

const LOGGER = LEVELS.map(
  (level) => `public void ${level.toLowerCase()}(Object... parts) {}
    public boolean is${level}Enabled() { return ${!/Trace|Debug/.test(level)}; }`,
).join('\n');

/** The real decoders each treat malformed text in their own way, so a call that gives one is not compared. */
const DECODE = `private static byte[] strictly(String text, boolean urlSafe) {
    String bare = text.replaceAll("\\r?\\n", "");
    try {
      if (bare.length() % 4 == 0) return (urlSafe ? java.util.Base64.getUrlDecoder() : java.util.Base64.getDecoder()).decode(bare);
    } catch (IllegalArgumentException malformed) {}
    throw jcats.Harness.giveUp("the stand-in for its Base64 class takes only well-formed text");
  }`;

const CLASSES: Readonly<Record<string, string>> = {
  'org.slf4j.Logger': LOGGER,
  'org.slf4j.LoggerFactory': factory('Logger', 'getLogger'),
  'org.apache.log4j.Logger': LOGGER + factory('Logger', 'getLogger') + factory('Logger', 'getRootLogger'),
  'org.apache.log4j.LogManager': factory('Logger', 'getLogger'),
  'org.apache.logging.log4j.Logger': LOGGER,
  'org.apache.logging.log4j.LogManager': factory('Logger', 'getLogger'),
  'org.apache.commons.logging.Log': LOGGER,
  'org.apache.commons.logging.LogFactory': factory('Log', 'getLog'),
  'android.util.Log': 'v d i w e wtf'.replace(/\w+/g, 'public static int $&(Object... parts) { return 0; }'),
  'android.text.TextUtils': 'public static boolean isEmpty(CharSequence s) { return s == null || s.length() == 0; }',
  'android.util.Base64': `public static final int DEFAULT = 0, NO_PADDING = 1, NO_WRAP = 2, CRLF = 4, URL_SAFE = 8;
    ${DECODE}
    public static byte[] decode(String text, int flags) { return strictly(text, (flags & URL_SAFE) != 0); }
    public static byte[] decode(byte[] text, int flags) { return decode(new String(text), flags); }
    public static byte[] encode(byte[] bytes, int flags) { return encodeToString(bytes, flags).getBytes(); }
    public static String encodeToString(byte[] bytes, int flags) {
      String text = ((flags & URL_SAFE) != 0 ? java.util.Base64.getUrlEncoder() : java.util.Base64.getEncoder()).encodeToString(bytes);
      if ((flags & NO_PADDING) != 0) text = text.replace("=", "");
      return (flags & NO_WRAP) != 0 ? text : text.replaceAll(".{1,76}", (flags & CRLF) != 0 ? "$0\\r\\n" : "$0\\n");
    }`,
  'jcats.bind.DatatypeConverter': `${DECODE}
    public static byte[] parseBase64Binary(String text) { return strictly(text, false); }
    public static String printBase64Binary(byte[] bytes) { return java.util.Base64.getEncoder().encodeToString(bytes); }
    public static byte[] parseHexBinary(String text) {
      if (text.length() % 2 != 0 || !text.matches("[0-9a-fA-F]*")) throw new IllegalArgumentException();
      byte[] bytes = new byte[text.length() / 2];
      for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) Integer.parseInt(text.substring(2 * i, 2 * i + 2), 16);
      return bytes;
    }
    public static String printHexBinary(byte[] bytes) {
      StringBuilder hex = new StringBuilder();
      for (byte b : bytes) hex.append(String.format("%02X", b));
      return hex.toString();
    }`,
  'jcats.misc.BASE64Decoder': `${DECODE}
    public byte[] decodeBuffer(String text) throws java.io.IOException { return strictly(text, false); }`,
  'jcats.misc.BASE64Encoder': `public String encode(byte[] bytes) {
      String text = encodeBuffer(bytes);
      return bytes.length % 57 == 0 ? text : text.trim();
    }
    public String encodeBuffer(byte[] bytes) {
      return java.util.Base64.getEncoder().encodeToString(bytes).replaceAll(".{1,76}", "$0" + System.lineSeparator());
    }`,
};

/** The names and texts of the stand-ins in the packages that some Java mentions. */
export function standInsFor(java: string): (readonly [string, string])[] {
  return Object.entries(CLASSES).flatMap(([qualified, body]) => {
    const [, packageName, name] = /(.*)\.(.*)/.exec(qualified)!;
    const text = `package ${packageName};\npublic class ${name} {\n${body}\n}\n`;
    return java.includes(packageName) ? [[`${name}.java`, text] as const] : [];
  });
}
