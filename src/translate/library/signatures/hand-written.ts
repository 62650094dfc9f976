/** The signatures of libraries that Debian has no jar of, as notation.ts reads them. A method stands with all its overloads. */
export const HAND_WRITTEN: Readonly<Record<string, string>> = {
  'android.text.TextUtils': `class
    static boolean equals(CharSequence,CharSequence)
    static boolean isEmpty(CharSequence)
    static String join(CharSequence,Object[])
    static String join(CharSequence,Iterable)`,

  'android.util.Base64': `class
    static final int DEFAULT = 0
    static final int NO_PADDING = 1
    static final int NO_WRAP = 2
    static final int CRLF = 4
    static final int URL_SAFE = 8
    static final int NO_CLOSE = 16
    static byte[] decode(String,int)
    static byte[] decode(byte[],int)
    static byte[] decode(byte[],int,int,int)
    static byte[] encode(byte[],int)
    static byte[] encode(byte[],int,int,int)
    static String encodeToString(byte[],int)
    static String encodeToString(byte[],int,int,int)`,

  'android.util.Log': `final class
    static final int VERBOSE = 2
    static final int DEBUG = 3
    static final int INFO = 4
    static final int WARN = 5
    static final int ERROR = 6
    static final int ASSERT = 7
    static int v(String,String)
    static int v(String,String,Throwable)
    static int d(String,String)
    static int d(String,String,Throwable)
    static int i(String,String)
    static int i(String,String,Throwable)
    static int w(String,String)
    static int w(String,String,Throwable)
    static int w(String,Throwable)
    static int e(String,String)
    static int e(String,String,Throwable)
    static int wtf(String,String)
    static int wtf(String,String,Throwable)
    static int wtf(String,Throwable)
    static String getStackTraceString(Throwable)
    static boolean isLoggable(String,int)`,

  'cn.hutool.core.codec.Base64': `class
    static byte[] encode(byte[],boolean)
    static byte[] encodeUrlSafe(byte[],boolean)
    static String encode(CharSequence)
    static String encodeUrlSafe(CharSequence)
    static String encode(CharSequence,String)
    static String encodeUrlSafe(CharSequence,String)
    static String encode(CharSequence,java.nio.charset.Charset)
    static String encodeUrlSafe(CharSequence,java.nio.charset.Charset)
    static String encode(byte[])
    static String encodeUrlSafe(byte[])
    static String encode(java.io.InputStream)
    static String encodeUrlSafe(java.io.InputStream)
    static String encode(java.io.File)
    static String encodeUrlSafe(java.io.File)
    static byte[] encode(byte[],boolean,boolean)
    static String decodeStr(CharSequence)
    static String decodeStr(CharSequence,String)
    static String decodeStr(CharSequence,java.nio.charset.Charset)
    static byte[] decode(CharSequence)
    static byte[] decode(byte[])`,

  'cn.hutool.core.collection.CollUtil': `class
    static boolean isEmpty(java.util.Collection<?>)
    static boolean isEmpty(Iterable<?>)
    static boolean isEmpty(java.util.Iterator<?>)
    static boolean isEmpty(java.util.Enumeration<?>)
    static boolean isEmpty(java.util.Map<?,?>)
    static boolean isNotEmpty(java.util.Collection<?>)
    static boolean isNotEmpty(Iterable<?>)
    static boolean isNotEmpty(java.util.Iterator<?>)
    static boolean isNotEmpty(java.util.Enumeration<?>)
    static boolean isNotEmpty(java.util.Map<?,?>)`,

  'cn.hutool.core.map.MapUtil': `class
    static boolean isEmpty(java.util.Map<?,?>)
    static boolean isNotEmpty(java.util.Map<?,?>)`,

  'cn.hutool.core.text.CharSequenceUtil': `class
    static final String EMPTY = ""
    static final String SPACE = " "
    static boolean isBlank(CharSequence)
    static boolean isNotBlank(CharSequence)
    static boolean hasBlank(CharSequence...)
    static boolean isEmpty(CharSequence)
    static boolean isNotEmpty(CharSequence)
    static boolean hasEmpty(CharSequence...)
    static boolean equals(CharSequence,CharSequence)
    static boolean equalsIgnoreCase(CharSequence,CharSequence)
    static boolean equals(CharSequence,CharSequence,boolean)
    static byte[] utf8Bytes(CharSequence)
    static byte[] bytes(CharSequence)
    static byte[] bytes(CharSequence,String)
    static byte[] bytes(CharSequence,java.nio.charset.Charset)
    static String str(CharSequence)`,

  'cn.hutool.core.util.CharsetUtil': `class
    static final String ISO_8859_1 = "ISO-8859-1"
    static final String UTF_8 = "UTF-8"
    static final String GBK = "GBK"
    static final java.nio.charset.Charset CHARSET_ISO_8859_1
    static final java.nio.charset.Charset CHARSET_UTF_8
    static final java.nio.charset.Charset CHARSET_GBK`,

  'cn.hutool.core.util.HexUtil': `class
    static char[] encodeHex(byte[])
    static char[] encodeHex(String,java.nio.charset.Charset)
    static char[] encodeHex(byte[],boolean)
    static String encodeHexStr(byte[])
    static String encodeHexStr(String,java.nio.charset.Charset)
    static String encodeHexStr(String)
    static String encodeHexStr(byte[],boolean)
    static byte[] decodeHex(String)
    static byte[] decodeHex(char[])
    static byte[] decodeHex(CharSequence)`,

  'cn.hutool.core.util.IdUtil': `class
    static String randomUUID()
    static String simpleUUID()
    static String fastUUID()
    static String fastSimpleUUID()`,

  'cn.hutool.core.util.StrUtil': `class extends cn.hutool.core.text.CharSequenceUtil
    static String utf8Str(Object)
    static String str(Object,String)
    static String str(Object,java.nio.charset.Charset)
    static String str(byte[],String)
    static String str(byte[],java.nio.charset.Charset)
    static String str(Byte[],String)
    static String str(Byte[],java.nio.charset.Charset)
    static String str(java.nio.ByteBuffer,String)
    static String str(java.nio.ByteBuffer,java.nio.charset.Charset)`,

  'cn.hutool.crypto.SecureUtil': `class
    static String md5(String)
    static String sha1(String)
    static String sha256(String)`,

  'cn.hutool.crypto.digest.DigestUtil': `class
    static byte[] md5(String)
    static byte[] md5(byte[])
    static String md5Hex(String)
    static String md5Hex(byte[])
    static byte[] sha1(String)
    static byte[] sha1(byte[])
    static String sha1Hex(String)
    static String sha1Hex(byte[])
    static byte[] sha256(String)
    static byte[] sha256(byte[])
    static String sha256Hex(String)
    static String sha256Hex(byte[])`,

  'org.apache.commons.collections.CollectionUtils': `class
    static boolean isEmpty(java.util.Collection<?>)
    static boolean isNotEmpty(java.util.Collection<?>)`,

  'org.apache.commons.collections.MapUtils': `class
    static boolean isEmpty(java.util.Map<?,?>)
    static boolean isNotEmpty(java.util.Map<?,?>)`,

  'org.apache.commons.collections4.CollectionUtils': `class
    static boolean isEmpty(java.util.Collection<?>)
    static boolean isNotEmpty(java.util.Collection<?>)`,

  'org.apache.commons.collections4.MapUtils': `class
    static boolean isEmpty(java.util.Map<?,?>)
    static boolean isNotEmpty(java.util.Map<?,?>)`,

  'org.apache.tomcat.util.codec.binary.Base64': `class
    static byte[] encodeBase64(byte[])
    static byte[] encodeBase64(byte[],boolean)
    static byte[] encodeBase64(byte[],boolean,boolean)
    static byte[] encodeBase64(byte[],boolean,boolean,int)
    static String encodeBase64String(byte[])
    static String encodeBase64URLSafeString(byte[])
    static byte[] decodeBase64(String)
    static byte[] decodeBase64(byte[])
    static byte[] decodeBase64(byte[],int,int)`,

  'org.apache.tomcat.util.http.fileupload.IOUtils': `class
    static void closeQuietly(java.io.Closeable)`,

  'sun.misc.BASE64Decoder': `class
    new()
    byte[] decodeBuffer(String)
    byte[] decodeBuffer(java.io.InputStream)
    void decodeBuffer(java.io.InputStream,java.io.OutputStream)`,

  'sun.misc.BASE64Encoder': `class
    new()
    String encode(byte[])
    String encode(java.nio.ByteBuffer)
    void encode(byte[],java.io.OutputStream)
    void encode(java.io.InputStream,java.io.OutputStream)
    void encode(java.nio.ByteBuffer,java.io.OutputStream)
    String encodeBuffer(byte[])
    String encodeBuffer(java.nio.ByteBuffer)
    void encodeBuffer(byte[],java.io.OutputStream)
    void encodeBuffer(java.io.InputStream,java.io.OutputStream)
    void encodeBuffer(java.nio.ByteBuffer,java.io.OutputStream)`,
};
