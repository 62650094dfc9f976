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
