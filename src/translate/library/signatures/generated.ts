// Written by scripts/signatures/write.mjs, from JDK 25 and Debian's jars. notation.ts explains the lines.

/** Signatures by the qualified name of their class. */
export const GENERATED: Readonly<Record<string, string>> = {
'java.io.BufferedInputStream': `class extends .FilterInputStream
protected byte[] buf
protected int count
protected int pos
protected int markpos
protected int marklimit
new(.InputStream)
new(.InputStream,int)
boolean markSupported()
void close()
int read()
int read(byte[],int,int)
long skip(long)
int available()
void mark(int)
void reset()
long transferTo(.OutputStream)`,

'java.io.BufferedOutputStream': `class extends .FilterOutputStream
protected byte[] buf
protected int count
new(.OutputStream)
new(.OutputStream,int)
void write(int)
void write(byte[],int,int)
void flush()`,

'java.io.BufferedReader': `class extends .Reader
new(.Reader,int)
new(.Reader)
int read()
int read(char[],int,int)
String readLine()
long skip(long)
boolean ready()
boolean markSupported()
void mark(int)
void reset()
void close()
java.util.stream.Stream<String> lines()`,

'java.io.BufferedWriter': `class extends .Writer
new(.Writer)
new(.Writer,int)
void write(int)
void write(char[],int,int)
void write(String,int,int)
void newLine()
void flush()
void close()`,

'java.io.ByteArrayInputStream': `class extends .InputStream
protected byte[] buf
protected int pos
protected int mark
protected int count
new(byte[])
new(byte[],int,int)
int read()
int read(byte[],int,int)
long skip(long)
int available()
boolean markSupported()
void mark(int)
void reset()
void close()
byte[] readAllBytes()
int readNBytes(byte[],int,int)
long transferTo(.OutputStream)`,

'java.io.ByteArrayOutputStream': `class extends .OutputStream
protected byte[] buf
protected int count
new()
new(int)
void write(int)
void write(byte[],int,int)
void reset()
byte[] toByteArray()
int size()
String toString()
String toString(String)
String toString(int)
void close()
String toString(java.nio.charset.Charset)
void writeBytes(byte[])
void writeTo(.OutputStream)`,

'java.io.Closeable': `abstract interface implements AutoCloseable
abstract void close()`,

'java.io.DataInput': `abstract interface
abstract void readFully(byte[])
abstract void readFully(byte[],int,int)
abstract int skipBytes(int)
abstract boolean readBoolean()
abstract byte readByte()
abstract int readUnsignedByte()
abstract short readShort()
abstract int readUnsignedShort()
abstract char readChar()
abstract int readInt()
abstract long readLong()
abstract float readFloat()
abstract double readDouble()
abstract String readLine()
abstract String readUTF()`,

'java.io.DataInputStream': `class extends .FilterInputStream implements .DataInput
new(.InputStream)
final int read(byte[])
final int read(byte[],int,int)
final void readFully(byte[])
final void readFully(byte[],int,int)
final int skipBytes(int)
final boolean readBoolean()
final byte readByte()
final int readUnsignedByte()
final short readShort()
final int readUnsignedShort()
final char readChar()
final int readInt()
final long readLong()
final float readFloat()
final double readDouble()
final String readLine()
final String readUTF()
static final String readUTF(.DataInput)`,

'java.io.DataOutput': `abstract interface
abstract void write(int)
abstract void write(byte[])
abstract void write(byte[],int,int)
abstract void writeBoolean(boolean)
abstract void writeByte(int)
abstract void writeShort(int)
abstract void writeChar(int)
abstract void writeInt(int)
abstract void writeLong(long)
abstract void writeFloat(float)
abstract void writeDouble(double)
abstract void writeBytes(String)
abstract void writeChars(String)
abstract void writeUTF(String)`,

'java.io.DataOutputStream': `class extends .FilterOutputStream implements .DataOutput
protected int written
new(.OutputStream)
void write(int)
void write(byte[],int,int)
void flush()
final void writeBoolean(boolean)
final void writeByte(int)
final void writeShort(int)
final void writeChar(int)
final void writeInt(int)
final void writeLong(long)
final void writeFloat(float)
final void writeDouble(double)
final void writeBytes(String)
final void writeChars(String)
final void writeUTF(String)
final int size()`,

'java.io.EOFException': `class extends .IOException
new()
new(String)`,

'java.io.File': `class implements .Serializable,Comparable<.File>
static final char separatorChar
static final String separator
static final char pathSeparatorChar
static final String pathSeparator
new(String)
new(String,String)
new(.File,String)
new(java.net.URI)
String getName()
String getParent()
.File getParentFile()
String getPath()
boolean isAbsolute()
String getAbsolutePath()
.File getAbsoluteFile()
String getCanonicalPath()
.File getCanonicalFile()
java.net.URL toURL()
java.net.URI toURI()
boolean canRead()
boolean canWrite()
boolean exists()
boolean isDirectory()
boolean isFile()
boolean isHidden()
long lastModified()
long length()
boolean createNewFile()
boolean delete()
void deleteOnExit()
String[] list()
String[] list(.FilenameFilter)
.File[] listFiles()
.File[] listFiles(.FilenameFilter)
.File[] listFiles(.FileFilter)
boolean mkdir()
boolean mkdirs()
boolean renameTo(.File)
boolean setLastModified(long)
boolean setReadOnly()
boolean setWritable(boolean,boolean)
boolean setWritable(boolean)
boolean setReadable(boolean,boolean)
boolean setReadable(boolean)
boolean setExecutable(boolean,boolean)
boolean setExecutable(boolean)
boolean canExecute()
static .File[] listRoots()
long getTotalSpace()
long getFreeSpace()
long getUsableSpace()
static .File createTempFile(String,String,.File)
static .File createTempFile(String,String)
int compareTo(.File)
boolean equals(Object)
int hashCode()
String toString()
java.nio.file.Path toPath()`,

'java.io.FileInputStream': `class extends .InputStream
new(String)
new(.File)
new(.FileDescriptor)
int read(byte[])
int read(byte[],int,int)
void close()
final .FileDescriptor getFD()
java.nio.channels.FileChannel getChannel()
int read()
long skip(long)
int available()
byte[] readAllBytes()
byte[] readNBytes(int)
long transferTo(.OutputStream)`,

'java.io.FileNotFoundException': `class extends .IOException
new()
new(String)`,

'java.io.FileOutputStream': `class extends .OutputStream
new(String)
new(String,boolean)
new(.File)
new(.File,boolean)
new(.FileDescriptor)
void write(int)
void write(byte[])
void write(byte[],int,int)
void close()
final .FileDescriptor getFD()
java.nio.channels.FileChannel getChannel()`,

'java.io.FileReader': `class extends .InputStreamReader
new(String)
new(.File)
new(.FileDescriptor)
new(String,java.nio.charset.Charset)
new(.File,java.nio.charset.Charset)`,

'java.io.FileWriter': `class extends .OutputStreamWriter
new(String)
new(String,boolean)
new(.File)
new(.File,boolean)
new(.FileDescriptor)
new(String,java.nio.charset.Charset)
new(String,java.nio.charset.Charset,boolean)
new(.File,java.nio.charset.Charset)
new(.File,java.nio.charset.Charset,boolean)`,

'java.io.FilterInputStream': `class extends .InputStream
protected .InputStream in
protected new(.InputStream)
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
int available()
void close()
boolean markSupported()
void mark(int)
void reset()`,

'java.io.FilterOutputStream': `class extends .OutputStream
protected .OutputStream out
new(.OutputStream)
void write(int)
void write(byte[])
void write(byte[],int,int)
void flush()
void close()`,

'java.io.Flushable': `abstract interface
abstract void flush()`,

'java.io.IOException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.io.InputStream': `abstract class implements .Closeable
new()
abstract int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
int available()
void close()
boolean markSupported()
byte[] readAllBytes()
int readNBytes(byte[],int,int)
long transferTo(.OutputStream)
static .InputStream nullInputStream()
byte[] readNBytes(int)
void skipNBytes(long)
void mark(int)
void reset()`,

'java.io.InputStreamReader': `class extends .Reader
new(.InputStream)
new(.InputStream,String)
new(.InputStream,java.nio.charset.Charset)
new(.InputStream,java.nio.charset.CharsetDecoder)
String getEncoding()
int read()
int read(char[],int,int)
boolean ready()
void close()
int read(java.nio.CharBuffer)`,

'java.io.OutputStream': `abstract class implements .Closeable,.Flushable
new()
abstract void write(int)
void write(byte[])
void write(byte[],int,int)
void flush()
void close()
static .OutputStream nullOutputStream()`,

'java.io.OutputStreamWriter': `class extends .Writer
new(.OutputStream,String)
new(.OutputStream)
new(.OutputStream,java.nio.charset.Charset)
new(.OutputStream,java.nio.charset.CharsetEncoder)
String getEncoding()
void write(int)
void write(char[],int,int)
void write(String,int,int)
void flush()
void close()
.Writer append(CharSequence,int,int)
.Writer append(CharSequence)`,

'java.io.PrintStream': `class extends .FilterOutputStream implements Appendable,.Closeable
new(.OutputStream)
new(.OutputStream,boolean)
new(.OutputStream,boolean,String)
new(String)
new(String,String)
new(.File)
new(.File,String)
void flush()
void close()
boolean checkError()
protected void setError()
protected void clearError()
void write(int)
void write(byte[],int,int)
void print(boolean)
void print(char)
void print(int)
void print(long)
void print(float)
void print(double)
void print(char[])
void print(String)
void print(Object)
void println()
void println(boolean)
void println(char)
void println(int)
void println(long)
void println(float)
void println(double)
void println(char[])
void println(String)
void println(Object)
.PrintStream printf(String,Object...)
.PrintStream printf(java.util.Locale,String,Object...)
.PrintStream format(String,Object...)
.PrintStream format(java.util.Locale,String,Object...)
.PrintStream append(CharSequence)
.PrintStream append(CharSequence,int,int)
.PrintStream append(char)
new(.OutputStream,boolean,java.nio.charset.Charset)
new(String,java.nio.charset.Charset)
new(.File,java.nio.charset.Charset)
void write(byte[])
void writeBytes(byte[])
java.nio.charset.Charset charset()`,

'java.io.PrintWriter': `class extends .Writer
protected .Writer out
new(.Writer)
new(.Writer,boolean)
new(.OutputStream)
new(.OutputStream,boolean)
new(String)
new(String,String)
new(.File)
new(.File,String)
void flush()
void close()
boolean checkError()
protected void setError()
protected void clearError()
void write(int)
void write(char[],int,int)
void write(char[])
void write(String,int,int)
void write(String)
void print(boolean)
void print(char)
void print(int)
void print(long)
void print(float)
void print(double)
void print(char[])
void print(String)
void print(Object)
void println()
void println(boolean)
void println(char)
void println(int)
void println(long)
void println(float)
void println(double)
void println(char[])
void println(String)
void println(Object)
.PrintWriter printf(String,Object...)
.PrintWriter printf(java.util.Locale,String,Object...)
.PrintWriter format(String,Object...)
.PrintWriter format(java.util.Locale,String,Object...)
.PrintWriter append(CharSequence)
.PrintWriter append(CharSequence,int,int)
.PrintWriter append(char)
new(.OutputStream,boolean,java.nio.charset.Charset)
new(String,java.nio.charset.Charset)
new(.File,java.nio.charset.Charset)`,

'java.io.Reader': `abstract class implements Readable,.Closeable
protected Object lock
protected new()
protected new(Object)
int read(java.nio.CharBuffer)
int read()
int read(char[])
abstract int read(char[],int,int)
long skip(long)
boolean ready()
boolean markSupported()
void mark(int)
void reset()
abstract void close()
long transferTo(.Writer)
static .Reader nullReader()
static .Reader of(CharSequence)
java.util.List<String> readAllLines()
String readAllAsString()`,

'java.io.Serializable': `abstract interface`,

'java.io.StringReader': `class extends .Reader
new(String)
int read()
int read(char[],int,int)
long skip(long)
boolean ready()
boolean markSupported()
void mark(int)
void reset()
void close()`,

'java.io.StringWriter': `class extends .Writer
new()
new(int)
void write(int)
void write(char[],int,int)
void write(String)
void write(String,int,int)
.StringWriter append(CharSequence)
.StringWriter append(CharSequence,int,int)
.StringWriter append(char)
String toString()
StringBuffer getBuffer()
void flush()
void close()`,

'java.io.UTFDataFormatException': `class extends .IOException
new()
new(String)`,

'java.io.UncheckedIOException': `class extends RuntimeException
new(String,.IOException)
new(.IOException)
.IOException getCause()`,

'java.io.UnsupportedEncodingException': `class extends .IOException
new()
new(String)`,

'java.io.Writer': `abstract class implements Appendable,.Closeable,.Flushable
protected Object lock
protected new()
protected new(Object)
void write(int)
void write(char[])
abstract void write(char[],int,int)
void write(String)
void write(String,int,int)
.Writer append(CharSequence)
.Writer append(CharSequence,int,int)
.Writer append(char)
abstract void flush()
abstract void close()
static .Writer nullWriter()`,

'java.lang.AbstractStringBuilder': `package abstract class implements Appendable,CharSequence
int length()
int capacity()
void ensureCapacity(int)
void trimToSize()
void setLength(int)
char charAt(int)
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int offsetByCodePoints(int,int)
void getChars(int,int,char[],int)
void setCharAt(int,char)
AbstractStringBuilder append(Object)
AbstractStringBuilder append(String)
AbstractStringBuilder append(StringBuffer)
AbstractStringBuilder append(CharSequence)
AbstractStringBuilder append(CharSequence,int,int)
AbstractStringBuilder append(char[])
AbstractStringBuilder append(char[],int,int)
AbstractStringBuilder append(boolean)
AbstractStringBuilder append(char)
AbstractStringBuilder append(int)
AbstractStringBuilder append(long)
AbstractStringBuilder append(float)
AbstractStringBuilder append(double)
AbstractStringBuilder delete(int,int)
AbstractStringBuilder appendCodePoint(int)
AbstractStringBuilder deleteCharAt(int)
AbstractStringBuilder replace(int,int,String)
String substring(int)
CharSequence subSequence(int,int)
String substring(int,int)
AbstractStringBuilder insert(int,char[],int,int)
AbstractStringBuilder insert(int,Object)
AbstractStringBuilder insert(int,String)
AbstractStringBuilder insert(int,char[])
AbstractStringBuilder insert(int,CharSequence)
AbstractStringBuilder insert(int,CharSequence,int,int)
AbstractStringBuilder insert(int,boolean)
AbstractStringBuilder insert(int,char)
AbstractStringBuilder insert(int,int)
AbstractStringBuilder insert(int,long)
AbstractStringBuilder insert(int,float)
AbstractStringBuilder insert(int,double)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
AbstractStringBuilder reverse()
abstract String toString()
java.util.stream.IntStream chars()
java.util.stream.IntStream codePoints()
AbstractStringBuilder repeat(int,int)
AbstractStringBuilder repeat(CharSequence,int)`,

'java.lang.Appendable': `abstract interface
abstract Appendable append(CharSequence)
abstract Appendable append(CharSequence,int,int)
abstract Appendable append(char)`,

'java.lang.ArithmeticException': `class extends RuntimeException
new()
new(String)`,

'java.lang.ArrayIndexOutOfBoundsException': `class extends IndexOutOfBoundsException
new()
new(int)
new(String)`,

'java.lang.ArrayStoreException': `class extends RuntimeException
new()
new(String)`,

'java.lang.AssertionError': `class extends Error
new()
new(Object)
new(boolean)
new(char)
new(int)
new(long)
new(float)
new(double)
new(String,Throwable)`,

'java.lang.AutoCloseable': `abstract interface
abstract void close()`,

'java.lang.Boolean': `final class implements java.io.Serializable,Comparable<Boolean>,java.lang.constant.Constable
static final Boolean TRUE
static final Boolean FALSE
static final Class<Boolean> TYPE
static boolean parseBoolean(String)
static Boolean valueOf(String)
static String toString(boolean)
String toString()
int hashCode()
static int hashCode(boolean)
boolean equals(Object)
static boolean getBoolean(String)
int compareTo(Boolean)
static int compare(boolean,boolean)
static boolean logicalAnd(boolean,boolean)
static boolean logicalOr(boolean,boolean)
static boolean logicalXor(boolean,boolean)
new(boolean)
new(String)
java.util.Optional<java.lang.constant.DynamicConstantDesc<Boolean>> describeConstable()
boolean booleanValue()
static Boolean valueOf(boolean)`,

'java.lang.Byte': `final class extends Number implements Comparable<Byte>,java.lang.constant.Constable
static final byte MIN_VALUE = -128
static final byte MAX_VALUE = 127
static final Class<Byte> TYPE
static final int SIZE = 8
static final int BYTES = 1
static String toString(byte)
static byte parseByte(String,int)
static byte parseByte(String)
static Byte valueOf(String,int)
static Byte valueOf(String)
static Byte decode(String)
short shortValue()
int intValue()
long longValue()
float floatValue()
double doubleValue()
String toString()
int hashCode()
static int hashCode(byte)
boolean equals(Object)
int compareTo(Byte)
static int compare(byte,byte)
static int toUnsignedInt(byte)
static long toUnsignedLong(byte)
new(byte)
new(String)
static int compareUnsigned(byte,byte)
java.util.Optional<java.lang.constant.DynamicConstantDesc<Byte>> describeConstable()
static Byte valueOf(byte)
byte byteValue()`,

'java.lang.CharSequence': `abstract interface
abstract int length()
abstract char charAt(int)
abstract CharSequence subSequence(int,int)
abstract String toString()
default java.util.stream.IntStream chars()
default java.util.stream.IntStream codePoints()
static int compare(CharSequence,CharSequence)
default boolean isEmpty()
default void getChars(int,int,char[],int)`,

'java.lang.Character': `final class implements java.io.Serializable,Comparable<Character>,java.lang.constant.Constable
static final int MIN_RADIX = 2
static final int MAX_RADIX = 36
static final char MIN_VALUE = "\\u0000"
static final char MAX_VALUE = "\\uffff"
static final Class<Character> TYPE
static final byte UNASSIGNED = 0
static final byte UPPERCASE_LETTER = 1
static final byte LOWERCASE_LETTER = 2
static final byte TITLECASE_LETTER = 3
static final byte MODIFIER_LETTER = 4
static final byte OTHER_LETTER = 5
static final byte NON_SPACING_MARK = 6
static final byte ENCLOSING_MARK = 7
static final byte COMBINING_SPACING_MARK = 8
static final byte DECIMAL_DIGIT_NUMBER = 9
static final byte LETTER_NUMBER = 10
static final byte OTHER_NUMBER = 11
static final byte SPACE_SEPARATOR = 12
static final byte LINE_SEPARATOR = 13
static final byte PARAGRAPH_SEPARATOR = 14
static final byte CONTROL = 15
static final byte FORMAT = 16
static final byte PRIVATE_USE = 18
static final byte SURROGATE = 19
static final byte DASH_PUNCTUATION = 20
static final byte START_PUNCTUATION = 21
static final byte END_PUNCTUATION = 22
static final byte CONNECTOR_PUNCTUATION = 23
static final byte OTHER_PUNCTUATION = 24
static final byte MATH_SYMBOL = 25
static final byte CURRENCY_SYMBOL = 26
static final byte MODIFIER_SYMBOL = 27
static final byte OTHER_SYMBOL = 28
static final byte INITIAL_QUOTE_PUNCTUATION = 29
static final byte FINAL_QUOTE_PUNCTUATION = 30
static final byte DIRECTIONALITY_UNDEFINED = -1
static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0
static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2
static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3
static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4
static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5
static final byte DIRECTIONALITY_ARABIC_NUMBER = 6
static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7
static final byte DIRECTIONALITY_NONSPACING_MARK = 8
static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9
static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10
static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11
static final byte DIRECTIONALITY_WHITESPACE = 12
static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17
static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18
static final char MIN_HIGH_SURROGATE = "\\ud800"
static final char MAX_HIGH_SURROGATE = "\\udbff"
static final char MIN_LOW_SURROGATE = "\\udc00"
static final char MAX_LOW_SURROGATE = "\\udfff"
static final char MIN_SURROGATE = "\\ud800"
static final char MAX_SURROGATE = "\\udfff"
static final int MIN_SUPPLEMENTARY_CODE_POINT = 65536
static final int MIN_CODE_POINT = 0
static final int MAX_CODE_POINT = 1114111
static final int SIZE = 16
static final int BYTES = 2
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20
static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21
static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22
int hashCode()
static int hashCode(char)
boolean equals(Object)
String toString()
static String toString(char)
static boolean isValidCodePoint(int)
static boolean isBmpCodePoint(int)
static boolean isSupplementaryCodePoint(int)
static boolean isHighSurrogate(char)
static boolean isLowSurrogate(char)
static boolean isSurrogate(char)
static boolean isSurrogatePair(char,char)
static int charCount(int)
static int toCodePoint(char,char)
static int codePointAt(CharSequence,int)
static int codePointAt(char[],int)
static int codePointAt(char[],int,int)
static int codePointBefore(CharSequence,int)
static int codePointBefore(char[],int)
static int codePointBefore(char[],int,int)
static char highSurrogate(int)
static char lowSurrogate(int)
static int toChars(int,char[],int)
static char[] toChars(int)
static int codePointCount(CharSequence,int,int)
static int codePointCount(char[],int,int)
static int offsetByCodePoints(CharSequence,int,int)
static int offsetByCodePoints(char[],int,int,int,int)
static boolean isLowerCase(char)
static boolean isLowerCase(int)
static boolean isUpperCase(char)
static boolean isUpperCase(int)
static boolean isTitleCase(char)
static boolean isTitleCase(int)
static boolean isDigit(char)
static boolean isDigit(int)
static boolean isDefined(char)
static boolean isDefined(int)
static boolean isLetter(char)
static boolean isLetter(int)
static boolean isLetterOrDigit(char)
static boolean isLetterOrDigit(int)
static boolean isAlphabetic(int)
static boolean isIdeographic(int)
static boolean isJavaIdentifierStart(char)
static boolean isJavaIdentifierStart(int)
static boolean isJavaIdentifierPart(char)
static boolean isJavaIdentifierPart(int)
static boolean isUnicodeIdentifierStart(char)
static boolean isUnicodeIdentifierStart(int)
static boolean isUnicodeIdentifierPart(char)
static boolean isUnicodeIdentifierPart(int)
static boolean isIdentifierIgnorable(char)
static boolean isIdentifierIgnorable(int)
static char toLowerCase(char)
static int toLowerCase(int)
static char toUpperCase(char)
static int toUpperCase(int)
static char toTitleCase(char)
static int toTitleCase(int)
static int digit(char,int)
static int digit(int,int)
static int getNumericValue(char)
static int getNumericValue(int)
static boolean isSpaceChar(char)
static boolean isSpaceChar(int)
static boolean isWhitespace(char)
static boolean isWhitespace(int)
static boolean isISOControl(char)
static boolean isISOControl(int)
static int getType(char)
static int getType(int)
static char forDigit(int,int)
static byte getDirectionality(char)
static byte getDirectionality(int)
static boolean isMirrored(char)
static boolean isMirrored(int)
int compareTo(Character)
static int compare(char,char)
static String getName(int)
new(char)
static boolean isJavaLetter(char)
static boolean isJavaLetterOrDigit(char)
static boolean isSpace(char)
static int codePointOf(String)
static String toString(int)
java.util.Optional<java.lang.constant.DynamicConstantDesc<Character>> describeConstable()
static Character valueOf(char)
char charValue()
static char reverseBytes(char)
static boolean isEmoji(int)
static boolean isEmojiPresentation(int)
static boolean isEmojiModifier(int)
static boolean isEmojiModifierBase(int)
static boolean isEmojiComponent(int)
static boolean isExtendedPictographic(int)`,

'java.lang.Class': `final class<T> implements java.io.Serializable,java.lang.reflect.GenericDeclaration,java.lang.reflect.Type,java.lang.reflect.AnnotatedElement,java.lang.invoke.TypeDescriptor.OfField<Class<?>>,java.lang.constant.Constable
String toString()
String toGenericString()
boolean isAnnotation()
boolean isSynthetic()
String getName()
java.lang.reflect.TypeVariable<Class<T>>[] getTypeParameters()
java.lang.reflect.Type getGenericSuperclass()
Package getPackage()
Class<?>[] getInterfaces()
java.lang.reflect.Type[] getGenericInterfaces()
String getSimpleName()
String getTypeName()
String getCanonicalName()
boolean isAnonymousClass()
boolean isLocalClass()
boolean isMemberClass()
java.security.ProtectionDomain getProtectionDomain()
boolean desiredAssertionStatus()
boolean isEnum()
T[] getEnumConstants()
<U> Class<? extends U> asSubclass(Class<U>)
<A extends java.lang.annotation.Annotation> A getAnnotation(Class<A>)
boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation>)
<A extends java.lang.annotation.Annotation> A[] getAnnotationsByType(Class<A>)
java.lang.annotation.Annotation[] getAnnotations()
<A extends java.lang.annotation.Annotation> A getDeclaredAnnotation(Class<A>)
<A extends java.lang.annotation.Annotation> A[] getDeclaredAnnotationsByType(Class<A>)
java.lang.annotation.Annotation[] getDeclaredAnnotations()
java.lang.reflect.AnnotatedType getAnnotatedSuperclass()
java.lang.reflect.AnnotatedType[] getAnnotatedInterfaces()
static Class<?> forName(String)
T newInstance()
Module getModule()
String getPackageName()
Class<?> getComponentType()
java.io.InputStream getResourceAsStream(String)
java.net.URL getResource(String)
boolean isNestmateOf(Class<?>)
String descriptorString()
Class<?> componentType()
Class<?> arrayType()
java.util.Optional<java.lang.constant.ClassDesc> describeConstable()
boolean isInstance(Object)
boolean isAssignableFrom(Class<?>)
Class<? super T> getSuperclass()
boolean isRecord()
T cast(Object)
boolean isHidden()
boolean isSealed()
java.util.Set<java.lang.reflect.AccessFlag> accessFlags()
static Class<?> forPrimitiveName(String)
Object[] getSigners()
static Class<?> forName(String,boolean,ClassLoader)
static Class<?> forName(Module,String)
ClassLoader getClassLoader()
java.lang.reflect.Method getEnclosingMethod()
java.lang.reflect.Constructor<?> getEnclosingConstructor()
Class<?> getDeclaringClass()
Class<?> getEnclosingClass()
Class<?>[] getClasses()
java.lang.reflect.Field[] getFields()
java.lang.reflect.Method[] getMethods()
java.lang.reflect.Constructor<?>[] getConstructors()
java.lang.reflect.Field getField(String)
java.lang.reflect.Method getMethod(String,Class<?>...)
java.lang.reflect.Constructor<T> getConstructor(Class<?>...)
Class<?>[] getDeclaredClasses()
java.lang.reflect.Field[] getDeclaredFields()
java.lang.reflect.RecordComponent[] getRecordComponents()
java.lang.reflect.Method[] getDeclaredMethods()
java.lang.reflect.Constructor<?>[] getDeclaredConstructors()
java.lang.reflect.Field getDeclaredField(String)
java.lang.reflect.Method getDeclaredMethod(String,Class<?>...)
java.lang.reflect.Constructor<T> getDeclaredConstructor(Class<?>...)
Class<?> getNestHost()
Class<?>[] getNestMembers()
Class<?>[] getPermittedSubclasses()
boolean isInterface()
boolean isArray()
boolean isPrimitive()
int getModifiers()`,

'java.lang.ClassCastException': `class extends RuntimeException
new()
new(String)`,

'java.lang.ClassLoader': `abstract class
protected new(ClassLoader)
protected new()
Class<?> loadClass(String)
protected Class<?> loadClass(String,boolean)
protected Object getClassLoadingLock(String)
protected Class<?> findClass(String)
protected final Class<?> defineClass(String,byte[],int,int)
protected final Class<?> defineClass(String,byte[],int,int,java.security.ProtectionDomain)
protected final Class<?> defineClass(String,java.nio.ByteBuffer,java.security.ProtectionDomain)
protected final void resolveClass(Class<?>)
protected final Class<?> findSystemClass(String)
protected final Class<?> findLoadedClass(String)
protected final void setSigners(Class<?>,Object[])
java.net.URL getResource(String)
java.util.Enumeration<java.net.URL> getResources(String)
protected java.net.URL findResource(String)
protected java.util.Enumeration<java.net.URL> findResources(String)
static java.net.URL getSystemResource(String)
static java.util.Enumeration<java.net.URL> getSystemResources(String)
java.io.InputStream getResourceAsStream(String)
static java.io.InputStream getSystemResourceAsStream(String)
protected Package[] getPackages()
protected String findLibrary(String)
void setDefaultAssertionStatus(boolean)
void setPackageAssertionStatus(String,boolean)
void setClassAssertionStatus(String,boolean)
void clearAssertionStatus()
protected new(String,ClassLoader)
String getName()
protected Class<?> findClass(String,String)
protected final Class<?> defineClass(byte[],int,int)
protected java.net.URL findResource(String,String)
java.util.stream.Stream<java.net.URL> resources(String)
protected static boolean registerAsParallelCapable()
final boolean isRegisteredAsParallelCapable()
final Module getUnnamedModule()
protected Package definePackage(String,String,String,String,String,String,String,java.net.URL)
final Package getDefinedPackage(String)
final Package[] getDefinedPackages()
protected Package getPackage(String)
final ClassLoader getParent()
static ClassLoader getPlatformClassLoader()
static ClassLoader getSystemClassLoader()`,

'java.lang.ClassNotFoundException': `class extends ReflectiveOperationException
new()
new(String)
new(String,Throwable)
Throwable getException()`,

'java.lang.CloneNotSupportedException': `class extends Exception
new()
new(String)`,

'java.lang.Cloneable': `abstract interface`,

'java.lang.Comparable': `abstract interface<T>
abstract int compareTo(T)`,

'java.lang.Deprecated': `abstract annotation implements java.lang.annotation.Annotation
abstract String since()
abstract boolean forRemoval()`,

'java.lang.Double': `final class extends Number implements Comparable<Double>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
static final double POSITIVE_INFINITY = Infinity
static final double NEGATIVE_INFINITY = -Infinity
static final double NaN = NaN
static final double MAX_VALUE = 1.7976931348623157E308
static final double MIN_NORMAL = 2.2250738585072014E-308
static final double MIN_VALUE = 4.9E-324
static final int MAX_EXPONENT = 1023
static final int MIN_EXPONENT = -1022
static final int SIZE = 64
static final int BYTES = 8
static final Class<Double> TYPE
static final int PRECISION = 53
static String toString(double)
static String toHexString(double)
static Double valueOf(String)
static double parseDouble(String)
static boolean isNaN(double)
boolean isNaN()
boolean isInfinite()
String toString()
byte byteValue()
short shortValue()
int intValue()
long longValue()
float floatValue()
int hashCode()
static int hashCode(double)
boolean equals(Object)
int compareTo(Double)
static int compare(double,double)
static double sum(double,double)
static double max(double,double)
static double min(double,double)
new(double)
new(String)
java.util.Optional<Double> describeConstable()
Double resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
static Double valueOf(double)
double doubleValue()
static long doubleToLongBits(double)
static long doubleToRawLongBits(double)
static double longBitsToDouble(long)
static boolean isInfinite(double)
static boolean isFinite(double)`,

'java.lang.Enum': `abstract class<E extends Enum<E>> implements java.lang.constant.Constable,Comparable<E>,java.io.Serializable
final String name()
final int ordinal()
protected new(String,int)
String toString()
final boolean equals(Object)
final int hashCode()
protected final Object clone()
final int compareTo(E)
final Class<E> getDeclaringClass()
static <T extends Enum<T>> T valueOf(Class<T>,String)
final java.util.Optional<Enum.EnumDesc<E>> describeConstable()
protected final void finalize()`,

'java.lang.Error': `class extends Throwable
new()
new(String)
new(String,Throwable)
new(Throwable)
protected new(String,Throwable,boolean,boolean)`,

'java.lang.Exception': `class extends Throwable
new()
new(String)
new(String,Throwable)
new(Throwable)
protected new(String,Throwable,boolean,boolean)`,

'java.lang.ExceptionInInitializerError': `class extends LinkageError
new()
new(Throwable)
new(String)
Throwable getException()`,

'java.lang.Float': `final class extends Number implements Comparable<Float>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
static final float POSITIVE_INFINITY = Infinity
static final float NEGATIVE_INFINITY = -Infinity
static final float NaN = NaN
static final float MAX_VALUE = 3.4028235E38
static final float MIN_NORMAL = 1.1754944E-38
static final float MIN_VALUE = 1.4E-45
static final int MAX_EXPONENT = 127
static final int MIN_EXPONENT = -126
static final int SIZE = 32
static final int BYTES = 4
static final Class<Float> TYPE
static final int PRECISION = 24
static String toString(float)
static String toHexString(float)
static Float valueOf(String)
static float parseFloat(String)
static boolean isNaN(float)
boolean isNaN()
boolean isInfinite()
String toString()
byte byteValue()
short shortValue()
int intValue()
long longValue()
double doubleValue()
int hashCode()
static int hashCode(float)
boolean equals(Object)
int compareTo(Float)
static int compare(float,float)
static float sum(float,float)
static float max(float,float)
static float min(float,float)
new(float)
new(double)
new(String)
java.util.Optional<Float> describeConstable()
Float resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
static Float valueOf(float)
float floatValue()
static int floatToIntBits(float)
static int floatToRawIntBits(float)
static float intBitsToFloat(int)
static boolean isInfinite(float)
static boolean isFinite(float)
static float float16ToFloat(short)
static short floatToFloat16(float)`,

'java.lang.FunctionalInterface': `abstract annotation implements java.lang.annotation.Annotation`,

'java.lang.IllegalAccessError': `class extends IncompatibleClassChangeError
new()
new(String)`,

'java.lang.IllegalAccessException': `class extends ReflectiveOperationException
new()
new(String)`,

'java.lang.IllegalArgumentException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.IllegalStateException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.IncompatibleClassChangeError': `class extends LinkageError
new()
new(String)`,

'java.lang.IndexOutOfBoundsException': `class extends RuntimeException
new()
new(String)
new(int)
new(long)`,

'java.lang.InstantiationException': `class extends ReflectiveOperationException
new()
new(String)`,

'java.lang.Integer': `final class extends Number implements Comparable<Integer>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
static final int MIN_VALUE = -2147483648
static final int MAX_VALUE = 2147483647
static final Class<Integer> TYPE
static final int SIZE = 32
static final int BYTES = 4
static String toString(int,int)
static String toUnsignedString(int,int)
static String toHexString(int)
static String toOctalString(int)
static String toBinaryString(int)
static String toUnsignedString(int)
static int parseInt(String,int)
static int parseInt(String)
static int parseUnsignedInt(String,int)
static int parseUnsignedInt(String)
static Integer valueOf(String,int)
static Integer valueOf(String)
byte byteValue()
short shortValue()
long longValue()
float floatValue()
double doubleValue()
String toString()
int hashCode()
static int hashCode(int)
boolean equals(Object)
static Integer getInteger(String)
static Integer getInteger(String,int)
static Integer getInteger(String,Integer)
static Integer decode(String)
int compareTo(Integer)
static int compare(int,int)
static long toUnsignedLong(int)
static int highestOneBit(int)
static int lowestOneBit(int)
static int rotateLeft(int,int)
static int rotateRight(int,int)
static int signum(int)
static int sum(int,int)
static int max(int,int)
static int min(int,int)
static int parseInt(CharSequence,int,int,int)
static int parseUnsignedInt(CharSequence,int,int,int)
new(int)
new(String)
java.util.Optional<Integer> describeConstable()
Integer resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
static String toString(int)
static Integer valueOf(int)
int intValue()
static int numberOfLeadingZeros(int)
static int numberOfTrailingZeros(int)
static int bitCount(int)
static int reverseBytes(int)
static int divideUnsigned(int,int)
static int remainderUnsigned(int,int)
static int compress(int,int)
static int expand(int,int)
static int compareUnsigned(int,int)
static int reverse(int)`,

'java.lang.InternalError': `class extends VirtualMachineError
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.InterruptedException': `class extends Exception
new()
new(String)`,

'java.lang.Iterable': `abstract interface<T>
abstract java.util.Iterator<T> iterator()
default void forEach(java.util.function.Consumer<? super T>)
default java.util.Spliterator<T> spliterator()`,

'java.lang.LinkageError': `class extends Error
new()
new(String)
new(String,Throwable)`,

'java.lang.Long': `final class extends Number implements Comparable<Long>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
static final long MIN_VALUE = -9223372036854775808
static final long MAX_VALUE = 9223372036854775807
static final Class<Long> TYPE
static final int SIZE = 64
static final int BYTES = 8
static String toString(long,int)
static String toUnsignedString(long,int)
static String toHexString(long)
static String toOctalString(long)
static String toBinaryString(long)
static String toString(long)
static String toUnsignedString(long)
static long parseLong(String,int)
static long parseLong(String)
static long parseUnsignedLong(String,int)
static long parseUnsignedLong(String)
static Long valueOf(String,int)
static Long valueOf(String)
static Long decode(String)
byte byteValue()
short shortValue()
int intValue()
float floatValue()
double doubleValue()
String toString()
int hashCode()
static int hashCode(long)
boolean equals(Object)
static Long getLong(String)
static Long getLong(String,long)
static Long getLong(String,Long)
int compareTo(Long)
static int compare(long,long)
static long highestOneBit(long)
static long lowestOneBit(long)
static long rotateLeft(long,int)
static long rotateRight(long,int)
static int signum(long)
static long sum(long,long)
static long max(long,long)
static long min(long,long)
static long parseLong(CharSequence,int,int,int)
static long parseUnsignedLong(CharSequence,int,int,int)
new(long)
new(String)
java.util.Optional<Long> describeConstable()
Long resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
static Long valueOf(long)
long longValue()
static int numberOfLeadingZeros(long)
static int numberOfTrailingZeros(long)
static int bitCount(long)
static long reverseBytes(long)
static long divideUnsigned(long,long)
static long remainderUnsigned(long,long)
static long compress(long,long)
static long expand(long,long)
static int compareUnsigned(long,long)
static long reverse(long)`,

'java.lang.MatchException': `final class extends RuntimeException
new(String,Throwable)`,

'java.lang.Math': `final class
static final double E = 2.718281828459045
static final double PI = 3.141592653589793
static final double TAU = 6.283185307179586
static double asin(double)
static double acos(double)
static double atan(double)
static double toRadians(double)
static double toDegrees(double)
static double IEEEremainder(double,double)
static double random()
static int toIntExact(long)
static int floorDiv(int,int)
static long floorDiv(long,long)
static int floorMod(int,int)
static long floorMod(long,long)
static double ulp(double)
static float ulp(float)
static double sinh(double)
static double cosh(double)
static double hypot(double,double)
static double expm1(double)
static double log1p(double)
static int getExponent(float)
static int getExponent(double)
static double nextAfter(double,double)
static float nextAfter(float,double)
static double nextUp(double)
static float nextUp(float)
static double nextDown(double)
static float nextDown(float)
static double scalb(double,int)
static float scalb(float,int)
static long multiplyExact(long,int)
static long multiplyFull(int,int)
static long floorDiv(long,int)
static int floorMod(long,int)
static int absExact(int)
static long absExact(long)
static double sin(double)
static double cos(double)
static double tan(double)
static double exp(double)
static double log(double)
static double log10(double)
static double sqrt(double)
static double ceil(double)
static double floor(double)
static double rint(double)
static double atan2(double,double)
static double pow(double,double)
static int addExact(int,int)
static long addExact(long,long)
static int subtractExact(int,int)
static long subtractExact(long,long)
static int multiplyExact(int,int)
static long multiplyExact(long,long)
static int incrementExact(int)
static long incrementExact(long)
static int decrementExact(int)
static long decrementExact(long)
static int negateExact(int)
static long negateExact(long)
static long multiplyHigh(long,long)
static int abs(int)
static long abs(long)
static float abs(float)
static double abs(double)
static int max(int,int)
static float max(float,float)
static double max(double,double)
static int min(int,int)
static float min(float,float)
static double min(double,double)
static double fma(double,double,double)
static float fma(float,float,float)
static double signum(double)
static float signum(float)
static double copySign(double,double)
static float copySign(float,float)
static int divideExact(int,int)
static long divideExact(long,long)
static int floorDivExact(int,int)
static long floorDivExact(long,long)
static int ceilDivExact(int,int)
static long ceilDivExact(long,long)
static long unsignedMultiplyHigh(long,long)
static int ceilDiv(int,int)
static long ceilDiv(long,int)
static long ceilDiv(long,long)
static int ceilMod(int,int)
static int ceilMod(long,int)
static long ceilMod(long,long)
static int round(float)
static long round(double)
static int clamp(long,int,int)
static long clamp(long,long,long)
static double clamp(double,double,double)
static float clamp(float,float,float)
static double tanh(double)
static double cbrt(double)
static long max(long,long)
static long min(long,long)
static int unsignedMultiplyExact(int,int)
static long unsignedMultiplyExact(long,int)
static long unsignedMultiplyExact(long,long)
static int powExact(int,int)
static int unsignedPowExact(int,int)
static long powExact(long,int)
static long unsignedPowExact(long,int)`,

'java.lang.NegativeArraySizeException': `class extends RuntimeException
new()
new(String)`,

'java.lang.NoClassDefFoundError': `class extends LinkageError
new()
new(String)`,

'java.lang.NoSuchFieldException': `class extends ReflectiveOperationException
new()
new(String)`,

'java.lang.NoSuchMethodError': `class extends IncompatibleClassChangeError
new()
new(String)`,

'java.lang.NoSuchMethodException': `class extends ReflectiveOperationException
new()
new(String)`,

'java.lang.NullPointerException': `class extends RuntimeException
new()
new(String)
String getMessage()
Throwable fillInStackTrace()`,

'java.lang.Number': `abstract class implements java.io.Serializable
new()
abstract int intValue()
abstract long longValue()
abstract float floatValue()
abstract double doubleValue()
byte byteValue()
short shortValue()`,

'java.lang.NumberFormatException': `class extends IllegalArgumentException
new()
new(String)`,

'java.lang.Object': `class
boolean equals(Object)
String toString()
final void wait(long,int)
final void wait()
new()
final Class<?> getClass()
int hashCode()
protected Object clone()
final void notify()
final void notifyAll()
protected void finalize()
final void wait(long)`,

'java.lang.OutOfMemoryError': `class extends VirtualMachineError
new()
new(String)`,

'java.lang.Override': `abstract annotation implements java.lang.annotation.Annotation`,

'java.lang.Readable': `abstract interface
abstract int read(java.nio.CharBuffer)`,

'java.lang.Record': `abstract class
protected new()
abstract boolean equals(Object)
abstract int hashCode()
abstract String toString()`,

'java.lang.ReflectiveOperationException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.Runnable': `abstract interface
abstract void run()`,

'java.lang.Runtime': `final class
static Runtime getRuntime()
void exit(int)
void addShutdownHook(Thread)
boolean removeShutdownHook(Thread)
void halt(int)
Process exec(String[])
Process exec(String[],String[])
Process exec(String[],String[],java.io.File)
int availableProcessors()
long freeMemory()
long totalMemory()
long maxMemory()
void gc()
static Runtime.Version version()
Process exec(String)
Process exec(String,String[])
Process exec(String,String[],java.io.File)
void runFinalization()
void load(String)
void loadLibrary(String)`,

'java.lang.RuntimeException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)
protected new(String,Throwable,boolean,boolean)`,

'java.lang.SafeVarargs': `abstract annotation implements java.lang.annotation.Annotation`,

'java.lang.SecurityException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.Short': `final class extends Number implements Comparable<Short>,java.lang.constant.Constable
static final short MIN_VALUE = -32768
static final short MAX_VALUE = 32767
static final Class<Short> TYPE
static final int SIZE = 16
static final int BYTES = 2
static String toString(short)
static short parseShort(String,int)
static short parseShort(String)
static Short valueOf(String,int)
static Short valueOf(String)
static Short decode(String)
byte byteValue()
int intValue()
long longValue()
float floatValue()
double doubleValue()
String toString()
int hashCode()
static int hashCode(short)
boolean equals(Object)
int compareTo(Short)
static int compare(short,short)
static int toUnsignedInt(short)
static long toUnsignedLong(short)
new(short)
new(String)
static int compareUnsigned(short,short)
java.util.Optional<java.lang.constant.DynamicConstantDesc<Short>> describeConstable()
static Short valueOf(short)
short shortValue()
static short reverseBytes(short)`,

'java.lang.StackOverflowError': `class extends VirtualMachineError
new()
new(String)`,

'java.lang.StackTraceElement': `final class implements java.io.Serializable
new(String,String,String,int)
String getFileName()
int getLineNumber()
String getClassName()
String getMethodName()
boolean isNativeMethod()
String toString()
boolean equals(Object)
int hashCode()
new(String,String,String,String,String,String,int)
String getModuleName()
String getModuleVersion()
String getClassLoaderName()`,

'java.lang.StrictMath': `final class
static final double E = 2.718281828459045
static final double PI = 3.141592653589793
static final double TAU = 6.283185307179586
static double ceil(double)
static double floor(double)
static double rint(double)
static int round(float)
static long round(double)
static double random()
static int addExact(int,int)
static long addExact(long,long)
static int subtractExact(int,int)
static long subtractExact(long,long)
static int multiplyExact(int,int)
static long multiplyExact(long,long)
static int toIntExact(long)
static int floorDiv(int,int)
static long floorDiv(long,long)
static int floorMod(int,int)
static long floorMod(long,long)
static int abs(int)
static long abs(long)
static float abs(float)
static double abs(double)
static long max(long,long)
static long min(long,long)
static double ulp(double)
static float ulp(float)
static double signum(double)
static float signum(float)
static double copySign(double,double)
static float copySign(float,float)
static int getExponent(float)
static int getExponent(double)
static double nextAfter(double,double)
static float nextAfter(float,double)
static double nextUp(double)
static float nextUp(float)
static double nextDown(double)
static float nextDown(float)
static double scalb(double,int)
static float scalb(float,int)
static double exp(double)
static double cbrt(double)
static double pow(double,double)
static long multiplyExact(long,int)
static long multiplyFull(int,int)
static long multiplyHigh(long,long)
static long floorDiv(long,int)
static int floorMod(long,int)
static double fma(double,double,double)
static float fma(float,float,float)
static double hypot(double,double)
static int incrementExact(int)
static long incrementExact(long)
static int decrementExact(int)
static long decrementExact(long)
static int negateExact(int)
static long negateExact(long)
static int absExact(int)
static long absExact(long)
static int max(int,int)
static float max(float,float)
static double max(double,double)
static int min(int,int)
static float min(float,float)
static double min(double,double)
static double toRadians(double)
static double toDegrees(double)
static int divideExact(int,int)
static long divideExact(long,long)
static int floorDivExact(int,int)
static long floorDivExact(long,long)
static int ceilDivExact(int,int)
static long ceilDivExact(long,long)
static long unsignedMultiplyHigh(long,long)
static int ceilDiv(int,int)
static long ceilDiv(long,int)
static long ceilDiv(long,long)
static int ceilMod(int,int)
static int ceilMod(long,int)
static long ceilMod(long,long)
static double sin(double)
static double cos(double)
static double tan(double)
static double asin(double)
static double acos(double)
static double atan(double)
static double log(double)
static double log10(double)
static double sqrt(double)
static double IEEEremainder(double,double)
static double atan2(double,double)
static int clamp(long,int,int)
static long clamp(long,long,long)
static double clamp(double,double,double)
static float clamp(float,float,float)
static double sinh(double)
static double cosh(double)
static double tanh(double)
static double expm1(double)
static double log1p(double)
static int unsignedMultiplyExact(int,int)
static long unsignedMultiplyExact(long,int)
static long unsignedMultiplyExact(long,long)
static int powExact(int,int)
static int unsignedPowExact(int,int)
static long powExact(long,int)
static long unsignedPowExact(long,int)`,

'java.lang.String': `final class implements java.io.Serializable,Comparable<String>,CharSequence,java.lang.constant.Constable,java.lang.constant.ConstantDesc
static final java.util.Comparator<String> CASE_INSENSITIVE_ORDER
new()
new(char[])
new(char[],int,int)
new(int[],int,int)
new(byte[],int,int,String)
new(byte[],int,int,java.nio.charset.Charset)
new(byte[],String)
new(byte[],java.nio.charset.Charset)
new(byte[],int,int)
new(byte[])
new(StringBuffer)
new(StringBuilder)
int length()
boolean isEmpty()
char charAt(int)
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int offsetByCodePoints(int,int)
void getChars(int,int,char[],int)
byte[] getBytes(String)
byte[] getBytes(java.nio.charset.Charset)
byte[] getBytes()
boolean equals(Object)
boolean contentEquals(StringBuffer)
boolean contentEquals(CharSequence)
boolean equalsIgnoreCase(String)
int compareTo(String)
int compareToIgnoreCase(String)
boolean regionMatches(int,String,int,int)
boolean regionMatches(boolean,int,String,int,int)
boolean startsWith(String,int)
boolean startsWith(String)
boolean endsWith(String)
int hashCode()
int indexOf(int)
int indexOf(int,int)
int lastIndexOf(int)
int lastIndexOf(int,int)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
String substring(int)
String substring(int,int)
CharSequence subSequence(int,int)
String concat(String)
String replace(char,char)
boolean matches(String)
boolean contains(CharSequence)
String replaceFirst(String,String)
String replaceAll(String,String)
String replace(CharSequence,CharSequence)
String[] split(String,int)
String[] split(String)
static String join(CharSequence,CharSequence...)
static String join(CharSequence,Iterable<? extends CharSequence>)
String toLowerCase(java.util.Locale)
String toLowerCase()
String toUpperCase(java.util.Locale)
String toUpperCase()
String trim()
String toString()
char[] toCharArray()
static String format(String,Object...)
static String format(java.util.Locale,String,Object...)
static String valueOf(Object)
static String valueOf(char[])
static String valueOf(char[],int,int)
static String copyValueOf(char[],int,int)
static String copyValueOf(char[])
static String valueOf(boolean)
static String valueOf(char)
static String valueOf(int)
static String valueOf(long)
static String valueOf(float)
static String valueOf(double)
String intern()
new(byte[],int,int,int)
new(byte[],int)
void getBytes(int,int,byte[],int)
java.util.stream.IntStream chars()
java.util.stream.IntStream codePoints()
String strip()
String stripLeading()
String stripTrailing()
boolean isBlank()
java.util.stream.Stream<String> lines()
String repeat(int)
String indent(int)
<R> R transform(java.util.function.Function<? super String,? extends R>)
java.util.Optional<String> describeConstable()
String resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String stripIndent()
String translateEscapes()
String formatted(Object...)
new(String)
int indexOf(int,int,int)
int indexOf(String,int,int)
String[] splitWithDelimiters(String,int)`,

'java.lang.StringBuffer': `final class extends AbstractStringBuilder implements Appendable,java.io.Serializable,Comparable<StringBuffer>,CharSequence
new(CharSequence)
int length()
int capacity()
void ensureCapacity(int)
void trimToSize()
void setLength(int)
char charAt(int)
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int offsetByCodePoints(int,int)
void getChars(int,int,char[],int)
void setCharAt(int,char)
StringBuffer append(Object)
StringBuffer append(StringBuffer)
StringBuffer append(CharSequence)
StringBuffer append(CharSequence,int,int)
StringBuffer append(char[])
StringBuffer append(char[],int,int)
StringBuffer append(boolean)
StringBuffer appendCodePoint(int)
StringBuffer append(long)
StringBuffer append(float)
StringBuffer append(double)
StringBuffer delete(int,int)
StringBuffer deleteCharAt(int)
StringBuffer replace(int,int,String)
String substring(int)
CharSequence subSequence(int,int)
String substring(int,int)
StringBuffer insert(int,char[],int,int)
StringBuffer insert(int,Object)
StringBuffer insert(int,String)
StringBuffer insert(int,char[])
StringBuffer insert(int,CharSequence)
StringBuffer insert(int,CharSequence,int,int)
StringBuffer insert(int,boolean)
StringBuffer insert(int,char)
StringBuffer insert(int,int)
StringBuffer insert(int,long)
StringBuffer insert(int,float)
StringBuffer insert(int,double)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
StringBuffer reverse()
int compareTo(StringBuffer)
new()
new(int)
new(String)
StringBuffer append(String)
StringBuffer append(char)
StringBuffer append(int)
String toString()
StringBuffer repeat(int,int)
StringBuffer repeat(CharSequence,int)`,

'java.lang.StringBuilder': `final class extends AbstractStringBuilder implements Appendable,java.io.Serializable,Comparable<StringBuilder>,CharSequence
new(CharSequence)
StringBuilder append(Object)
StringBuilder append(StringBuffer)
StringBuilder append(CharSequence)
StringBuilder append(CharSequence,int,int)
StringBuilder append(char[])
StringBuilder append(char[],int,int)
StringBuilder append(boolean)
StringBuilder append(long)
StringBuilder append(float)
StringBuilder append(double)
StringBuilder appendCodePoint(int)
StringBuilder delete(int,int)
StringBuilder deleteCharAt(int)
StringBuilder replace(int,int,String)
StringBuilder insert(int,char[],int,int)
StringBuilder insert(int,Object)
StringBuilder insert(int,String)
StringBuilder insert(int,char[])
StringBuilder insert(int,CharSequence)
StringBuilder insert(int,CharSequence,int,int)
StringBuilder insert(int,boolean)
StringBuilder insert(int,char)
StringBuilder insert(int,int)
StringBuilder insert(int,long)
StringBuilder insert(int,float)
StringBuilder insert(int,double)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
StringBuilder reverse()
int compareTo(StringBuilder)
new()
new(int)
new(String)
StringBuilder append(String)
StringBuilder append(char)
StringBuilder append(int)
String toString()
StringBuilder repeat(int,int)
StringBuilder repeat(CharSequence,int)`,

'java.lang.StringIndexOutOfBoundsException': `class extends IndexOutOfBoundsException
new()
new(String)
new(int)`,

'java.lang.SuppressWarnings': `abstract annotation implements java.lang.annotation.Annotation
abstract String[] value()`,

'java.lang.System': `final class
static final java.io.InputStream in
static final java.io.PrintStream out
static final java.io.PrintStream err
static void setIn(java.io.InputStream)
static void setOut(java.io.PrintStream)
static void setErr(java.io.PrintStream)
static java.io.Console console()
static java.nio.channels.Channel inheritedChannel()
static java.util.Properties getProperties()
static String lineSeparator()
static void setProperties(java.util.Properties)
static String getProperty(String)
static String getProperty(String,String)
static String setProperty(String,String)
static String clearProperty(String)
static String getenv(String)
static java.util.Map<String,String> getenv()
static void exit(int)
static void gc()
static String mapLibraryName(String)
static System.Logger getLogger(String)
static System.Logger getLogger(String,java.util.ResourceBundle)
static long currentTimeMillis()
static long nanoTime()
static void arraycopy(Object,int,Object,int,int)
static int identityHashCode(Object)
static SecurityManager getSecurityManager()
static void runFinalization()
static void load(String)
static void loadLibrary(String)
static void setSecurityManager(SecurityManager)`,

'java.lang.Thread': `class implements Runnable
static final int MIN_PRIORITY = 1
static final int NORM_PRIORITY = 5
static final int MAX_PRIORITY = 10
static void sleep(long,int)
protected Object clone()
new()
new(Runnable)
new(ThreadGroup,Runnable)
new(String)
new(ThreadGroup,String)
new(Runnable,String)
new(ThreadGroup,Runnable,String)
new(ThreadGroup,Runnable,String,long)
void run()
void interrupt()
static boolean interrupted()
boolean isInterrupted()
final void setPriority(int)
final int getPriority()
final void setName(String)
final String getName()
final ThreadGroup getThreadGroup()
static int activeCount()
static int enumerate(Thread[])
final void join()
static void dumpStack()
final void setDaemon(boolean)
final boolean isDaemon()
String toString()
void setContextClassLoader(ClassLoader)
static boolean holdsLock(Object)
StackTraceElement[] getStackTrace()
static java.util.Map<Thread,StackTraceElement[]> getAllStackTraces()
Thread.State getState()
static void setDefaultUncaughtExceptionHandler(Thread.UncaughtExceptionHandler)
static Thread.UncaughtExceptionHandler getDefaultUncaughtExceptionHandler()
Thread.UncaughtExceptionHandler getUncaughtExceptionHandler()
void setUncaughtExceptionHandler(Thread.UncaughtExceptionHandler)
new(ThreadGroup,Runnable,String,long,boolean)
static Thread currentThread()
static void onSpinWait()
final void checkAccess()
final void stop()
static void yield()
static void sleep(long)
static void sleep(java.time.Duration)
void start()
final boolean isAlive()
final void join(long)
final void join(long,int)
final boolean join(java.time.Duration)
long getId()
final long threadId()
static Thread.Builder.OfPlatform ofPlatform()
static Thread.Builder.OfVirtual ofVirtual()
static Thread startVirtualThread(Runnable)
final boolean isVirtual()
ClassLoader getContextClassLoader()`,

'java.lang.ThreadLocal': `class<T>
protected T initialValue()
static <S> ThreadLocal<S> withInitial(java.util.function.Supplier<? extends S>)
new()
T get()
void set(T)
void remove()`,

'java.lang.Throwable': `class implements java.io.Serializable
new()
new(String)
new(String,Throwable)
new(Throwable)
protected new(String,Throwable,boolean,boolean)
String getMessage()
String getLocalizedMessage()
Throwable getCause()
Throwable initCause(Throwable)
String toString()
void printStackTrace()
void printStackTrace(java.io.PrintStream)
void printStackTrace(java.io.PrintWriter)
Throwable fillInStackTrace()
StackTraceElement[] getStackTrace()
void setStackTrace(StackTraceElement[])
final void addSuppressed(Throwable)
final Throwable[] getSuppressed()`,

'java.lang.UnsupportedOperationException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.VirtualMachineError': `abstract class extends Error
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.Void': `final class
static final Class<Void> TYPE`,

'java.lang.annotation.Annotation': `abstract interface
abstract boolean equals(Object)
abstract int hashCode()
abstract String toString()
abstract Class<? extends .Annotation> annotationType()`,

'java.lang.constant.Constable': `abstract interface
abstract java.util.Optional<? extends .ConstantDesc> describeConstable()`,

'java.lang.constant.ConstantDesc': `abstract interface
abstract Object resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)`,

'java.lang.invoke.TypeDescriptor': `abstract interface
abstract String descriptorString()`,

'java.lang.invoke.TypeDescriptor.OfField': `abstract static interface<F extends .TypeDescriptor.OfField<F>> implements .TypeDescriptor
abstract boolean isArray()
abstract boolean isPrimitive()
abstract F componentType()
abstract F arrayType()`,

'java.lang.reflect.AnnotatedElement': `abstract interface
default boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation>)
abstract <T extends java.lang.annotation.Annotation> T getAnnotation(Class<T>)
abstract java.lang.annotation.Annotation[] getAnnotations()
default <T extends java.lang.annotation.Annotation> T[] getAnnotationsByType(Class<T>)
default <T extends java.lang.annotation.Annotation> T getDeclaredAnnotation(Class<T>)
default <T extends java.lang.annotation.Annotation> T[] getDeclaredAnnotationsByType(Class<T>)
abstract java.lang.annotation.Annotation[] getDeclaredAnnotations()`,

'java.lang.reflect.GenericDeclaration': `abstract interface implements .AnnotatedElement
abstract .TypeVariable<?>[] getTypeParameters()`,

'java.lang.reflect.Type': `abstract interface
default String getTypeName()`,

'java.math.BigDecimal': `class extends Number implements Comparable<.BigDecimal>
static final .BigDecimal ZERO
static final .BigDecimal ONE
static final .BigDecimal TEN
static final int ROUND_UP = 0
static final int ROUND_DOWN = 1
static final int ROUND_CEILING = 2
static final int ROUND_FLOOR = 3
static final int ROUND_HALF_UP = 4
static final int ROUND_HALF_DOWN = 5
static final int ROUND_HALF_EVEN = 6
static final int ROUND_UNNECESSARY = 7
static final .BigDecimal TWO
new(char[],int,int)
new(char[],int,int,.MathContext)
new(char[])
new(char[],.MathContext)
new(String)
new(String,.MathContext)
new(double)
new(double,.MathContext)
new(.BigInteger)
new(.BigInteger,.MathContext)
new(.BigInteger,int)
new(.BigInteger,int,.MathContext)
new(int)
new(int,.MathContext)
new(long)
new(long,.MathContext)
static .BigDecimal valueOf(long,int)
static .BigDecimal valueOf(long)
static .BigDecimal valueOf(double)
.BigDecimal add(.BigDecimal)
.BigDecimal add(.BigDecimal,.MathContext)
.BigDecimal subtract(.BigDecimal)
.BigDecimal subtract(.BigDecimal,.MathContext)
.BigDecimal multiply(.BigDecimal)
.BigDecimal multiply(.BigDecimal,.MathContext)
.BigDecimal divide(.BigDecimal,int,.RoundingMode)
.BigDecimal divide(.BigDecimal,.RoundingMode)
.BigDecimal divide(.BigDecimal)
.BigDecimal divide(.BigDecimal,.MathContext)
.BigDecimal divideToIntegralValue(.BigDecimal)
.BigDecimal divideToIntegralValue(.BigDecimal,.MathContext)
.BigDecimal remainder(.BigDecimal)
.BigDecimal remainder(.BigDecimal,.MathContext)
.BigDecimal[] divideAndRemainder(.BigDecimal)
.BigDecimal[] divideAndRemainder(.BigDecimal,.MathContext)
.BigDecimal pow(int)
.BigDecimal pow(int,.MathContext)
.BigDecimal abs()
.BigDecimal abs(.MathContext)
.BigDecimal negate()
.BigDecimal negate(.MathContext)
.BigDecimal plus()
.BigDecimal plus(.MathContext)
int signum()
int scale()
int precision()
.BigInteger unscaledValue()
.BigDecimal round(.MathContext)
.BigDecimal setScale(int,.RoundingMode)
.BigDecimal setScale(int)
.BigDecimal movePointLeft(int)
.BigDecimal movePointRight(int)
.BigDecimal scaleByPowerOfTen(int)
.BigDecimal stripTrailingZeros()
int compareTo(.BigDecimal)
boolean equals(Object)
.BigDecimal min(.BigDecimal)
.BigDecimal max(.BigDecimal)
int hashCode()
String toString()
String toEngineeringString()
String toPlainString()
.BigInteger toBigInteger()
.BigInteger toBigIntegerExact()
long longValue()
long longValueExact()
int intValue()
int intValueExact()
short shortValueExact()
byte byteValueExact()
float floatValue()
double doubleValue()
.BigDecimal ulp()
.BigDecimal divide(.BigDecimal,int,int)
.BigDecimal divide(.BigDecimal,int)
.BigDecimal sqrt(.MathContext)
.BigDecimal setScale(int,int)`,

'java.math.BigInteger': `class extends Number implements Comparable<.BigInteger>
static final .BigInteger ZERO
static final .BigInteger ONE
static final .BigInteger TEN
static final .BigInteger TWO
new(byte[])
new(int,byte[])
new(String,int)
new(String)
new(int,java.util.Random)
new(int,int,java.util.Random)
static .BigInteger probablePrime(int,java.util.Random)
.BigInteger nextProbablePrime()
static .BigInteger valueOf(long)
.BigInteger add(.BigInteger)
.BigInteger subtract(.BigInteger)
.BigInteger multiply(.BigInteger)
.BigInteger divide(.BigInteger)
.BigInteger[] divideAndRemainder(.BigInteger)
.BigInteger remainder(.BigInteger)
.BigInteger pow(int)
.BigInteger gcd(.BigInteger)
.BigInteger abs()
.BigInteger negate()
int signum()
.BigInteger mod(.BigInteger)
.BigInteger modPow(.BigInteger,.BigInteger)
.BigInteger modInverse(.BigInteger)
.BigInteger shiftLeft(int)
.BigInteger shiftRight(int)
.BigInteger and(.BigInteger)
.BigInteger or(.BigInteger)
.BigInteger xor(.BigInteger)
.BigInteger not()
.BigInteger andNot(.BigInteger)
boolean testBit(int)
.BigInteger setBit(int)
.BigInteger clearBit(int)
.BigInteger flipBit(int)
int getLowestSetBit()
int bitLength()
int bitCount()
boolean isProbablePrime(int)
int compareTo(.BigInteger)
boolean equals(Object)
.BigInteger min(.BigInteger)
.BigInteger max(.BigInteger)
int hashCode()
String toString(int)
String toString()
byte[] toByteArray()
int intValue()
long longValue()
float floatValue()
double doubleValue()
long longValueExact()
int intValueExact()
short shortValueExact()
byte byteValueExact()
new(byte[],int,int)
new(int,byte[],int,int)
.BigInteger sqrt()
.BigInteger[] sqrtAndRemainder()
.BigInteger parallelMultiply(.BigInteger)`,

'java.net.URLDecoder': `final class
static String decode(String)
static String decode(String,String)
static String decode(String,java.nio.charset.Charset)`,

'java.net.URLEncoder': `final class
static String encode(String)
static String encode(String,String)
static String encode(String,java.nio.charset.Charset)`,

'java.nio.Buffer': `abstract class
final int capacity()
final int position()
final int limit()
final int remaining()
final boolean hasRemaining()
abstract boolean isReadOnly()
abstract boolean hasArray()
abstract Object array()
abstract int arrayOffset()
abstract boolean isDirect()
.Buffer position(int)
.Buffer limit(int)
.Buffer mark()
.Buffer reset()
.Buffer clear()
.Buffer flip()
.Buffer rewind()
abstract .Buffer slice()
abstract .Buffer duplicate()
abstract .Buffer slice(int,int)`,

'java.nio.BufferOverflowException': `class extends RuntimeException
new()`,

'java.nio.BufferUnderflowException': `class extends RuntimeException
new()`,

'java.nio.ByteBuffer': `abstract class extends .Buffer implements Comparable<.ByteBuffer>
static .ByteBuffer allocateDirect(int)
static .ByteBuffer allocate(int)
static .ByteBuffer wrap(byte[],int,int)
static .ByteBuffer wrap(byte[])
abstract .ByteBuffer slice()
abstract .ByteBuffer duplicate()
abstract .ByteBuffer asReadOnlyBuffer()
abstract byte get()
abstract .ByteBuffer put(byte)
abstract byte get(int)
abstract .ByteBuffer put(int,byte)
.ByteBuffer get(byte[],int,int)
.ByteBuffer get(byte[])
.ByteBuffer put(.ByteBuffer)
.ByteBuffer put(byte[],int,int)
final .ByteBuffer put(byte[])
final boolean hasArray()
final byte[] array()
final int arrayOffset()
abstract .ByteBuffer compact()
abstract boolean isDirect()
String toString()
int hashCode()
boolean equals(Object)
int compareTo(.ByteBuffer)
final .ByteOrder order()
final .ByteBuffer order(.ByteOrder)
abstract char getChar()
abstract .ByteBuffer putChar(char)
abstract char getChar(int)
abstract .ByteBuffer putChar(int,char)
abstract .CharBuffer asCharBuffer()
abstract short getShort()
abstract .ByteBuffer putShort(short)
abstract short getShort(int)
abstract .ByteBuffer putShort(int,short)
abstract .ShortBuffer asShortBuffer()
abstract int getInt()
abstract .ByteBuffer putInt(int)
abstract int getInt(int)
abstract .ByteBuffer putInt(int,int)
abstract .IntBuffer asIntBuffer()
abstract long getLong()
abstract .ByteBuffer putLong(long)
abstract long getLong(int)
abstract .ByteBuffer putLong(int,long)
abstract .LongBuffer asLongBuffer()
abstract float getFloat()
abstract .ByteBuffer putFloat(float)
abstract float getFloat(int)
abstract .ByteBuffer putFloat(int,float)
abstract .FloatBuffer asFloatBuffer()
abstract double getDouble()
abstract .ByteBuffer putDouble(double)
abstract double getDouble(int)
abstract .ByteBuffer putDouble(int,double)
abstract .DoubleBuffer asDoubleBuffer()
.ByteBuffer position(int)
.ByteBuffer limit(int)
.ByteBuffer mark()
.ByteBuffer reset()
.ByteBuffer clear()
.ByteBuffer flip()
.ByteBuffer rewind()
final int alignmentOffset(int,int)
final .ByteBuffer alignedSlice(int)
int mismatch(.ByteBuffer)
abstract .ByteBuffer slice(int,int)
.ByteBuffer get(int,byte[],int,int)
.ByteBuffer get(int,byte[])
.ByteBuffer put(int,byte[],int,int)
.ByteBuffer put(int,byte[])
.ByteBuffer put(int,.ByteBuffer,int,int)`,

'java.nio.ByteOrder': `final class
static final .ByteOrder BIG_ENDIAN
static final .ByteOrder LITTLE_ENDIAN
static .ByteOrder nativeOrder()
String toString()`,

'java.nio.CharBuffer': `abstract class extends .Buffer implements Comparable<.CharBuffer>,Appendable,CharSequence,Readable
static .CharBuffer allocate(int)
static .CharBuffer wrap(char[],int,int)
static .CharBuffer wrap(char[])
int read(.CharBuffer)
static .CharBuffer wrap(CharSequence,int,int)
static .CharBuffer wrap(CharSequence)
abstract .CharBuffer slice()
abstract .CharBuffer duplicate()
abstract .CharBuffer asReadOnlyBuffer()
abstract char get()
abstract .CharBuffer put(char)
abstract char get(int)
abstract .CharBuffer put(int,char)
.CharBuffer get(char[],int,int)
.CharBuffer get(char[])
.CharBuffer put(.CharBuffer)
.CharBuffer put(char[],int,int)
final .CharBuffer put(char[])
.CharBuffer put(String,int,int)
final .CharBuffer put(String)
final boolean hasArray()
final char[] array()
final int arrayOffset()
abstract .CharBuffer compact()
abstract boolean isDirect()
int hashCode()
boolean equals(Object)
int compareTo(.CharBuffer)
String toString()
final int length()
final char charAt(int)
abstract .CharBuffer subSequence(int,int)
.CharBuffer append(CharSequence)
.CharBuffer append(CharSequence,int,int)
.CharBuffer append(char)
abstract .ByteOrder order()
java.util.stream.IntStream chars()
final .CharBuffer position(int)
final .CharBuffer limit(int)
final .CharBuffer mark()
final .CharBuffer reset()
final .CharBuffer clear()
final .CharBuffer flip()
final .CharBuffer rewind()
int mismatch(.CharBuffer)
abstract .CharBuffer slice(int,int)
.CharBuffer get(int,char[],int,int)
.CharBuffer get(int,char[])
.CharBuffer put(int,char[],int,int)
.CharBuffer put(int,char[])
final boolean isEmpty()
.CharBuffer put(int,.CharBuffer,int,int)
void getChars(int,int,char[],int)`,

'java.nio.IntBuffer': `abstract class extends .Buffer implements Comparable<.IntBuffer>
static .IntBuffer allocate(int)
static .IntBuffer wrap(int[],int,int)
static .IntBuffer wrap(int[])
abstract .IntBuffer slice()
abstract .IntBuffer duplicate()
abstract .IntBuffer asReadOnlyBuffer()
abstract int get()
abstract .IntBuffer put(int)
abstract int get(int)
abstract .IntBuffer put(int,int)
.IntBuffer get(int[],int,int)
.IntBuffer get(int[])
.IntBuffer put(.IntBuffer)
.IntBuffer put(int[],int,int)
final .IntBuffer put(int[])
final boolean hasArray()
final int[] array()
final int arrayOffset()
abstract .IntBuffer compact()
abstract boolean isDirect()
String toString()
int hashCode()
boolean equals(Object)
int compareTo(.IntBuffer)
abstract .ByteOrder order()
final .IntBuffer position(int)
final .IntBuffer limit(int)
final .IntBuffer mark()
final .IntBuffer reset()
final .IntBuffer clear()
final .IntBuffer flip()
final .IntBuffer rewind()
int mismatch(.IntBuffer)
abstract .IntBuffer slice(int,int)
.IntBuffer get(int,int[],int,int)
.IntBuffer get(int,int[])
.IntBuffer put(int,int[],int,int)
.IntBuffer put(int,int[])
.IntBuffer put(int,.IntBuffer,int,int)`,

'java.nio.InvalidMarkException': `class extends IllegalStateException
new()`,

'java.nio.LongBuffer': `abstract class extends .Buffer implements Comparable<.LongBuffer>
static .LongBuffer allocate(int)
static .LongBuffer wrap(long[],int,int)
static .LongBuffer wrap(long[])
abstract .LongBuffer slice()
abstract .LongBuffer duplicate()
abstract .LongBuffer asReadOnlyBuffer()
abstract long get()
abstract .LongBuffer put(long)
abstract long get(int)
abstract .LongBuffer put(int,long)
.LongBuffer get(long[],int,int)
.LongBuffer get(long[])
.LongBuffer put(.LongBuffer)
.LongBuffer put(long[],int,int)
final .LongBuffer put(long[])
final boolean hasArray()
final long[] array()
final int arrayOffset()
abstract .LongBuffer compact()
abstract boolean isDirect()
String toString()
int hashCode()
boolean equals(Object)
int compareTo(.LongBuffer)
abstract .ByteOrder order()
final .LongBuffer position(int)
final .LongBuffer limit(int)
final .LongBuffer mark()
final .LongBuffer reset()
final .LongBuffer clear()
final .LongBuffer flip()
final .LongBuffer rewind()
int mismatch(.LongBuffer)
abstract .LongBuffer slice(int,int)
.LongBuffer get(int,long[],int,int)
.LongBuffer get(int,long[])
.LongBuffer put(int,long[],int,int)
.LongBuffer put(int,long[])
.LongBuffer put(int,.LongBuffer,int,int)`,

'java.nio.ReadOnlyBufferException': `class extends UnsupportedOperationException
new()`,

'java.nio.charset.CharacterCodingException': `class extends java.io.IOException
new()`,

'java.nio.charset.Charset': `abstract class implements Comparable<.Charset>
static boolean isSupported(String)
static .Charset forName(String)
static java.util.SortedMap<String,.Charset> availableCharsets()
static .Charset defaultCharset()
protected new(String,String[])
final String name()
final java.util.Set<String> aliases()
String displayName()
final boolean isRegistered()
String displayName(java.util.Locale)
abstract boolean contains(.Charset)
abstract .CharsetDecoder newDecoder()
abstract .CharsetEncoder newEncoder()
boolean canEncode()
final java.nio.CharBuffer decode(java.nio.ByteBuffer)
final java.nio.ByteBuffer encode(java.nio.CharBuffer)
final java.nio.ByteBuffer encode(String)
final int compareTo(.Charset)
final int hashCode()
final boolean equals(Object)
final String toString()
static .Charset forName(String,.Charset)`,

'java.nio.charset.IllegalCharsetNameException': `class extends IllegalArgumentException
new(String)
String getCharsetName()`,

'java.nio.charset.StandardCharsets': `final class
static final .Charset US_ASCII
static final .Charset ISO_8859_1
static final .Charset UTF_8
static final .Charset UTF_16BE
static final .Charset UTF_16LE
static final .Charset UTF_16
static final .Charset UTF_32BE
static final .Charset UTF_32LE
static final .Charset UTF_32`,

'java.nio.charset.UnsupportedCharsetException': `class extends IllegalArgumentException
new(String)
String getCharsetName()`,

'java.nio.file.Files': `final class
static java.io.InputStream newInputStream(.Path,.OpenOption...)
static java.io.OutputStream newOutputStream(.Path,.OpenOption...)
static java.nio.channels.SeekableByteChannel newByteChannel(.Path,java.util.Set<? extends .OpenOption>,java.nio.file.attribute.FileAttribute<?>...)
static java.nio.channels.SeekableByteChannel newByteChannel(.Path,.OpenOption...)
static .DirectoryStream<.Path> newDirectoryStream(.Path)
static .DirectoryStream<.Path> newDirectoryStream(.Path,String)
static .DirectoryStream<.Path> newDirectoryStream(.Path,.DirectoryStream.Filter<? super .Path>)
static .Path createFile(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createDirectory(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createDirectories(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempFile(.Path,String,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempFile(String,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempDirectory(.Path,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempDirectory(String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createSymbolicLink(.Path,.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createLink(.Path,.Path)
static void delete(.Path)
static boolean deleteIfExists(.Path)
static .Path copy(.Path,.Path,.CopyOption...)
static .Path move(.Path,.Path,.CopyOption...)
static .Path readSymbolicLink(.Path)
static .FileStore getFileStore(.Path)
static boolean isSameFile(.Path,.Path)
static boolean isHidden(.Path)
static String probeContentType(.Path)
static <V extends java.nio.file.attribute.FileAttributeView> V getFileAttributeView(.Path,Class<V>,.LinkOption...)
static <A extends java.nio.file.attribute.BasicFileAttributes> A readAttributes(.Path,Class<A>,.LinkOption...)
static .Path setAttribute(.Path,String,Object,.LinkOption...)
static Object getAttribute(.Path,String,.LinkOption...)
static java.util.Map<String,Object> readAttributes(.Path,String,.LinkOption...)
static java.util.Set<java.nio.file.attribute.PosixFilePermission> getPosixFilePermissions(.Path,.LinkOption...)
static .Path setPosixFilePermissions(.Path,java.util.Set<java.nio.file.attribute.PosixFilePermission>)
static java.nio.file.attribute.UserPrincipal getOwner(.Path,.LinkOption...)
static .Path setOwner(.Path,java.nio.file.attribute.UserPrincipal)
static boolean isSymbolicLink(.Path)
static boolean isDirectory(.Path,.LinkOption...)
static boolean isRegularFile(.Path,.LinkOption...)
static java.nio.file.attribute.FileTime getLastModifiedTime(.Path,.LinkOption...)
static .Path setLastModifiedTime(.Path,java.nio.file.attribute.FileTime)
static long size(.Path)
static boolean exists(.Path,.LinkOption...)
static boolean notExists(.Path,.LinkOption...)
static boolean isReadable(.Path)
static boolean isWritable(.Path)
static boolean isExecutable(.Path)
static .Path walkFileTree(.Path,java.util.Set<.FileVisitOption>,int,.FileVisitor<? super .Path>)
static .Path walkFileTree(.Path,.FileVisitor<? super .Path>)
static java.io.BufferedReader newBufferedReader(.Path,java.nio.charset.Charset)
static java.io.BufferedReader newBufferedReader(.Path)
static java.io.BufferedWriter newBufferedWriter(.Path,java.nio.charset.Charset,.OpenOption...)
static java.io.BufferedWriter newBufferedWriter(.Path,.OpenOption...)
static long copy(java.io.InputStream,.Path,.CopyOption...)
static long copy(.Path,java.io.OutputStream)
static byte[] readAllBytes(.Path)
static java.util.List<String> readAllLines(.Path,java.nio.charset.Charset)
static java.util.List<String> readAllLines(.Path)
static .Path write(.Path,byte[],.OpenOption...)
static .Path write(.Path,Iterable<? extends CharSequence>,java.nio.charset.Charset,.OpenOption...)
static .Path write(.Path,Iterable<? extends CharSequence>,.OpenOption...)
static java.util.stream.Stream<.Path> list(.Path)
static java.util.stream.Stream<.Path> walk(.Path,int,.FileVisitOption...)
static java.util.stream.Stream<.Path> walk(.Path,.FileVisitOption...)
static java.util.stream.Stream<.Path> find(.Path,int,java.util.function.BiPredicate<.Path,java.nio.file.attribute.BasicFileAttributes>,.FileVisitOption...)
static java.util.stream.Stream<String> lines(.Path,java.nio.charset.Charset)
static java.util.stream.Stream<String> lines(.Path)
static String readString(.Path)
static String readString(.Path,java.nio.charset.Charset)
static .Path writeString(.Path,CharSequence,.OpenOption...)
static .Path writeString(.Path,CharSequence,java.nio.charset.Charset,.OpenOption...)
static long mismatch(.Path,.Path)`,

'java.nio.file.Path': `abstract interface implements Comparable<.Path>,Iterable<.Path>,.Watchable
abstract .FileSystem getFileSystem()
abstract boolean isAbsolute()
abstract .Path getRoot()
abstract .Path getFileName()
abstract .Path getParent()
abstract int getNameCount()
abstract .Path getName(int)
abstract .Path subpath(int,int)
abstract boolean startsWith(.Path)
abstract boolean endsWith(.Path)
abstract .Path normalize()
abstract .Path resolve(.Path)
abstract .Path relativize(.Path)
abstract java.net.URI toUri()
abstract .Path toAbsolutePath()
abstract .Path toRealPath(.LinkOption...)
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>[],.WatchEvent.Modifier...)
abstract int compareTo(.Path)
abstract boolean equals(Object)
abstract int hashCode()
abstract String toString()
default boolean startsWith(String)
default boolean endsWith(String)
default .Path resolve(String)
default .Path resolveSibling(.Path)
default .Path resolveSibling(String)
default java.io.File toFile()
default .WatchKey register(.WatchService,.WatchEvent.Kind<?>...)
default java.util.Iterator<.Path> iterator()
static .Path of(String,String...)
static .Path of(java.net.URI)
default .Path resolve(.Path,.Path...)
default .Path resolve(String,String...)`,

'java.nio.file.Paths': `final class
static .Path get(String,String...)
static .Path get(java.net.URI)`,

'java.nio.file.Watchable': `abstract interface
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>[],.WatchEvent.Modifier...)
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>...)`,

'java.security.AccessControlContext': `final class
new(.ProtectionDomain[])
new(.AccessControlContext,.DomainCombiner)
.DomainCombiner getDomainCombiner()
void checkPermission(.Permission)
boolean equals(Object)
int hashCode()`,

'java.security.AccessControlException': `class extends SecurityException
new(String)
new(String,.Permission)
.Permission getPermission()`,

'java.security.AccessController': `final class
static .AccessControlContext getContext()
static void checkPermission(.Permission)
static <T> T doPrivileged(.PrivilegedAction<T>)
static <T> T doPrivilegedWithCombiner(.PrivilegedAction<T>)
static <T> T doPrivileged(.PrivilegedAction<T>,.AccessControlContext)
static <T> T doPrivileged(.PrivilegedAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivilegedWithCombiner(.PrivilegedAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>)
static <T> T doPrivilegedWithCombiner(.PrivilegedExceptionAction<T>)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>,.AccessControlContext)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivilegedWithCombiner(.PrivilegedExceptionAction<T>,.AccessControlContext,.Permission...)`,

'java.security.AlgorithmConstraints': `abstract interface
abstract boolean permits(java.util.Set<.CryptoPrimitive>,String,.AlgorithmParameters)
abstract boolean permits(java.util.Set<.CryptoPrimitive>,.Key)
abstract boolean permits(java.util.Set<.CryptoPrimitive>,String,.Key,.AlgorithmParameters)`,

'java.security.AlgorithmParameterGenerator': `class
protected new(.AlgorithmParameterGeneratorSpi,.Provider,String)
final String getAlgorithm()
static .AlgorithmParameterGenerator getInstance(String)
static .AlgorithmParameterGenerator getInstance(String,String)
static .AlgorithmParameterGenerator getInstance(String,.Provider)
final .Provider getProvider()
final void init(int)
final void init(int,.SecureRandom)
final void init(java.security.spec.AlgorithmParameterSpec)
final void init(java.security.spec.AlgorithmParameterSpec,.SecureRandom)
final .AlgorithmParameters generateParameters()`,

'java.security.AlgorithmParameterGeneratorSpi': `abstract class
new()
protected abstract void engineInit(int,.SecureRandom)
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec,.SecureRandom)
protected abstract .AlgorithmParameters engineGenerateParameters()`,

'java.security.AlgorithmParameters': `class
protected new(.AlgorithmParametersSpi,.Provider,String)
final String getAlgorithm()
static .AlgorithmParameters getInstance(String)
static .AlgorithmParameters getInstance(String,String)
static .AlgorithmParameters getInstance(String,.Provider)
final .Provider getProvider()
final void init(java.security.spec.AlgorithmParameterSpec)
final void init(byte[])
final void init(byte[],String)
final <T extends java.security.spec.AlgorithmParameterSpec> T getParameterSpec(Class<T>)
final byte[] getEncoded()
final byte[] getEncoded(String)
final String toString()`,

'java.security.AlgorithmParametersSpi': `abstract class
new()
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec)
protected abstract void engineInit(byte[])
protected abstract void engineInit(byte[],String)
protected abstract <T extends java.security.spec.AlgorithmParameterSpec> T engineGetParameterSpec(Class<T>)
protected abstract byte[] engineGetEncoded()
protected abstract byte[] engineGetEncoded(String)
protected abstract String engineToString()`,

'java.security.AllPermission': `final class extends .Permission
new()
new(String,String)
boolean implies(.Permission)
boolean equals(Object)
int hashCode()
String getActions()
.PermissionCollection newPermissionCollection()`,

'java.security.AsymmetricKey': `abstract interface implements .Key,.DEREncodable
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.AuthProvider': `abstract class extends .Provider
abstract void login(javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler)
abstract void logout()
abstract void setCallbackHandler(javax.security.auth.callback.CallbackHandler)
protected new(String,double,String)
protected new(String,String,String)`,

'java.security.BasicPermission': `abstract class extends .Permission implements java.io.Serializable
new(String)
new(String,String)
boolean implies(.Permission)
boolean equals(Object)
int hashCode()
String getActions()
.PermissionCollection newPermissionCollection()`,

'java.security.Certificate': `abstract interface
abstract .Principal getGuarantor()
abstract .Principal getPrincipal()
abstract .PublicKey getPublicKey()
abstract void encode(java.io.OutputStream)
abstract void decode(java.io.InputStream)
abstract String getFormat()
abstract String toString(boolean)`,

'java.security.CodeSigner': `final class implements java.io.Serializable
new(java.security.cert.CertPath,.Timestamp)
java.security.cert.CertPath getSignerCertPath()
.Timestamp getTimestamp()
int hashCode()
boolean equals(Object)
String toString()`,

'java.security.CodeSource': `class implements java.io.Serializable
new(java.net.URL,java.security.cert.Certificate[])
new(java.net.URL,.CodeSigner[])
int hashCode()
boolean equals(Object)
final java.net.URL getLocation()
final java.security.cert.Certificate[] getCertificates()
final .CodeSigner[] getCodeSigners()
boolean implies(.CodeSource)
String toString()`,

'java.security.CryptoPrimitive': `final enum extends Enum<.CryptoPrimitive>
static final .CryptoPrimitive MESSAGE_DIGEST
static final .CryptoPrimitive SECURE_RANDOM
static final .CryptoPrimitive BLOCK_CIPHER
static final .CryptoPrimitive STREAM_CIPHER
static final .CryptoPrimitive MAC
static final .CryptoPrimitive KEY_WRAP
static final .CryptoPrimitive PUBLIC_KEY_ENCRYPTION
static final .CryptoPrimitive SIGNATURE
static final .CryptoPrimitive KEY_ENCAPSULATION
static final .CryptoPrimitive KEY_AGREEMENT
static .CryptoPrimitive[] values()
static .CryptoPrimitive valueOf(String)`,

'java.security.DEREncodable': `abstract interface`,

'java.security.DigestException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.DigestInputStream': `class extends java.io.FilterInputStream
protected .MessageDigest digest
new(java.io.InputStream,.MessageDigest)
.MessageDigest getMessageDigest()
void setMessageDigest(.MessageDigest)
int read()
int read(byte[],int,int)
void on(boolean)
String toString()`,

'java.security.DigestOutputStream': `class extends java.io.FilterOutputStream
protected .MessageDigest digest
new(java.io.OutputStream,.MessageDigest)
.MessageDigest getMessageDigest()
void setMessageDigest(.MessageDigest)
void write(int)
void write(byte[],int,int)
void on(boolean)
String toString()`,

'java.security.DomainCombiner': `abstract interface
abstract .ProtectionDomain[] combine(.ProtectionDomain[],.ProtectionDomain[])`,

'java.security.DomainLoadStoreParameter': `final class implements .KeyStore.LoadStoreParameter
new(java.net.URI,java.util.Map<String,.KeyStore.ProtectionParameter>)
java.net.URI getConfiguration()
java.util.Map<String,.KeyStore.ProtectionParameter> getProtectionParams()
.KeyStore.ProtectionParameter getProtectionParameter()`,

'java.security.DrbgParameters': `final class
static .DrbgParameters.Instantiation instantiation(int,.DrbgParameters.Capability,byte[])
static .DrbgParameters.NextBytes nextBytes(int,boolean,byte[])
static .DrbgParameters.Reseed reseed(boolean,byte[])`,

'java.security.DrbgParameters.Capability': `static final enum extends Enum<.DrbgParameters.Capability>
static final .DrbgParameters.Capability PR_AND_RESEED
static final .DrbgParameters.Capability RESEED_ONLY
static final .DrbgParameters.Capability NONE
static .DrbgParameters.Capability[] values()
static .DrbgParameters.Capability valueOf(String)
String toString()
boolean supportsReseeding()
boolean supportsPredictionResistance()`,

'java.security.DrbgParameters.Instantiation': `static final class implements .SecureRandomParameters
int getStrength()
.DrbgParameters.Capability getCapability()
byte[] getPersonalizationString()
String toString()`,

'java.security.DrbgParameters.NextBytes': `static final class implements .SecureRandomParameters
int getStrength()
boolean getPredictionResistance()
byte[] getAdditionalInput()`,

'java.security.DrbgParameters.Reseed': `static final class implements .SecureRandomParameters
boolean getPredictionResistance()
byte[] getAdditionalInput()`,

'java.security.GeneralSecurityException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.Guard': `abstract interface
abstract void checkGuard(Object)`,

'java.security.GuardedObject': `class implements java.io.Serializable
new(Object,.Guard)
Object getObject()`,

'java.security.Identity': `abstract class implements .Principal,java.io.Serializable
protected new()
new(String,.IdentityScope)
new(String)
final String getName()
final .IdentityScope getScope()
.PublicKey getPublicKey()
void setPublicKey(.PublicKey)
void setInfo(String)
String getInfo()
void addCertificate(.Certificate)
void removeCertificate(.Certificate)
.Certificate[] certificates()
final boolean equals(Object)
protected boolean identityEquals(.Identity)
String toString()
String toString(boolean)
int hashCode()`,

'java.security.IdentityScope': `abstract class extends .Identity
protected new()
new(String)
new(String,.IdentityScope)
static .IdentityScope getSystemScope()
protected static void setSystemScope(.IdentityScope)
abstract int size()
abstract .Identity getIdentity(String)
.Identity getIdentity(.Principal)
abstract .Identity getIdentity(.PublicKey)
abstract void addIdentity(.Identity)
abstract void removeIdentity(.Identity)
abstract java.util.Enumeration<.Identity> identities()
String toString()`,

'java.security.InvalidAlgorithmParameterException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.InvalidKeyException': `class extends .KeyException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.InvalidParameterException': `class extends IllegalArgumentException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.Key': `abstract interface implements java.io.Serializable
static final long serialVersionUID = 6603384152749567654
abstract String getAlgorithm()
abstract String getFormat()
abstract byte[] getEncoded()`,

'java.security.KeyException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyFactory': `class
protected new(.KeyFactorySpi,.Provider,String)
static .KeyFactory getInstance(String)
static .KeyFactory getInstance(String,String)
static .KeyFactory getInstance(String,.Provider)
final .Provider getProvider()
final String getAlgorithm()
final .PublicKey generatePublic(java.security.spec.KeySpec)
final .PrivateKey generatePrivate(java.security.spec.KeySpec)
final <T extends java.security.spec.KeySpec> T getKeySpec(.Key,Class<T>)
final .Key translateKey(.Key)`,

'java.security.KeyFactorySpi': `abstract class
new()
protected abstract .PublicKey engineGeneratePublic(java.security.spec.KeySpec)
protected abstract .PrivateKey engineGeneratePrivate(java.security.spec.KeySpec)
protected abstract <T extends java.security.spec.KeySpec> T engineGetKeySpec(.Key,Class<T>)
protected abstract .Key engineTranslateKey(.Key)`,

'java.security.KeyManagementException': `class extends .KeyException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyPair': `final class implements java.io.Serializable,.DEREncodable
new(.PublicKey,.PrivateKey)
.PublicKey getPublic()
.PrivateKey getPrivate()`,

'java.security.KeyPairGenerator': `abstract class extends .KeyPairGeneratorSpi
protected new(String)
String getAlgorithm()
static .KeyPairGenerator getInstance(String)
static .KeyPairGenerator getInstance(String,String)
static .KeyPairGenerator getInstance(String,.Provider)
final .Provider getProvider()
void initialize(int)
void initialize(int,.SecureRandom)
void initialize(java.security.spec.AlgorithmParameterSpec)
void initialize(java.security.spec.AlgorithmParameterSpec,.SecureRandom)
final .KeyPair genKeyPair()
.KeyPair generateKeyPair()`,

'java.security.KeyPairGeneratorSpi': `abstract class
new()
abstract void initialize(int,.SecureRandom)
void initialize(java.security.spec.AlgorithmParameterSpec,.SecureRandom)
abstract .KeyPair generateKeyPair()`,

'java.security.KeyRep': `class implements java.io.Serializable
new(.KeyRep.Type,String,String,byte[])
protected Object readResolve()`,

'java.security.KeyRep.Type': `static final enum extends Enum<.KeyRep.Type>
static final .KeyRep.Type SECRET
static final .KeyRep.Type PUBLIC
static final .KeyRep.Type PRIVATE
static .KeyRep.Type[] values()
static .KeyRep.Type valueOf(String)`,

'java.security.KeyStore': `class
protected new(.KeyStoreSpi,.Provider,String)
static .KeyStore getInstance(String)
static .KeyStore getInstance(String,String)
static .KeyStore getInstance(String,.Provider)
static final String getDefaultType()
final .Provider getProvider()
final String getType()
final .Key getKey(String,char[])
final java.security.cert.Certificate[] getCertificateChain(String)
final java.security.cert.Certificate getCertificate(String)
final java.util.Date getCreationDate(String)
final void setKeyEntry(String,.Key,char[],java.security.cert.Certificate[])
final void setKeyEntry(String,byte[],java.security.cert.Certificate[])
final void setCertificateEntry(String,java.security.cert.Certificate)
final void deleteEntry(String)
final java.util.Enumeration<String> aliases()
final boolean containsAlias(String)
final int size()
final boolean isKeyEntry(String)
final boolean isCertificateEntry(String)
final String getCertificateAlias(java.security.cert.Certificate)
final void store(java.io.OutputStream,char[])
final void store(.KeyStore.LoadStoreParameter)
final void load(java.io.InputStream,char[])
final void load(.KeyStore.LoadStoreParameter)
final .KeyStore.Entry getEntry(String,.KeyStore.ProtectionParameter)
final void setEntry(String,.KeyStore.Entry,.KeyStore.ProtectionParameter)
final boolean entryInstanceOf(String,Class<? extends .KeyStore.Entry>)
static final .KeyStore getInstance(java.io.File,char[])
static final .KeyStore getInstance(java.io.File,.KeyStore.LoadStoreParameter)
final java.util.Set<.KeyStore.Entry.Attribute> getAttributes(String)`,

'java.security.KeyStore.Builder': `abstract static class
protected new()
abstract .KeyStore getKeyStore()
abstract .KeyStore.ProtectionParameter getProtectionParameter(String)
static .KeyStore.Builder newInstance(.KeyStore,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(String,.Provider,java.io.File,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(String,.Provider,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(java.io.File,.KeyStore.ProtectionParameter)`,

'java.security.KeyStore.CallbackHandlerProtection': `static class implements .KeyStore.ProtectionParameter
new(javax.security.auth.callback.CallbackHandler)
javax.security.auth.callback.CallbackHandler getCallbackHandler()`,

'java.security.KeyStore.Entry': `abstract static interface
default java.util.Set<.KeyStore.Entry.Attribute> getAttributes()`,

'java.security.KeyStore.Entry.Attribute': `abstract static interface
abstract String getName()
abstract String getValue()`,

'java.security.KeyStore.LoadStoreParameter': `abstract static interface
abstract .KeyStore.ProtectionParameter getProtectionParameter()`,

'java.security.KeyStore.PasswordProtection': `static class implements .KeyStore.ProtectionParameter,javax.security.auth.Destroyable
new(char[])
new(char[],String,java.security.spec.AlgorithmParameterSpec)
String getProtectionAlgorithm()
java.security.spec.AlgorithmParameterSpec getProtectionParameters()
char[] getPassword()
void destroy()
boolean isDestroyed()`,

'java.security.KeyStore.PrivateKeyEntry': `static final class implements .KeyStore.Entry
new(.PrivateKey,java.security.cert.Certificate[])
new(.PrivateKey,java.security.cert.Certificate[],java.util.Set<.KeyStore.Entry.Attribute>)
.PrivateKey getPrivateKey()
java.security.cert.Certificate[] getCertificateChain()
java.security.cert.Certificate getCertificate()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
String toString()`,

'java.security.KeyStore.ProtectionParameter': `abstract static interface`,

'java.security.KeyStore.SecretKeyEntry': `static final class implements .KeyStore.Entry
new(javax.crypto.SecretKey)
new(javax.crypto.SecretKey,java.util.Set<.KeyStore.Entry.Attribute>)
javax.crypto.SecretKey getSecretKey()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
String toString()`,

'java.security.KeyStore.TrustedCertificateEntry': `static final class implements .KeyStore.Entry
new(java.security.cert.Certificate)
new(java.security.cert.Certificate,java.util.Set<.KeyStore.Entry.Attribute>)
java.security.cert.Certificate getTrustedCertificate()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
String toString()`,

'java.security.KeyStoreException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyStoreSpi': `abstract class
new()
abstract .Key engineGetKey(String,char[])
abstract java.security.cert.Certificate[] engineGetCertificateChain(String)
abstract java.security.cert.Certificate engineGetCertificate(String)
abstract java.util.Date engineGetCreationDate(String)
abstract void engineSetKeyEntry(String,.Key,char[],java.security.cert.Certificate[])
abstract void engineSetKeyEntry(String,byte[],java.security.cert.Certificate[])
abstract void engineSetCertificateEntry(String,java.security.cert.Certificate)
abstract void engineDeleteEntry(String)
abstract java.util.Enumeration<String> engineAliases()
abstract boolean engineContainsAlias(String)
abstract int engineSize()
abstract boolean engineIsKeyEntry(String)
abstract boolean engineIsCertificateEntry(String)
abstract String engineGetCertificateAlias(java.security.cert.Certificate)
abstract void engineStore(java.io.OutputStream,char[])
void engineStore(.KeyStore.LoadStoreParameter)
abstract void engineLoad(java.io.InputStream,char[])
void engineLoad(.KeyStore.LoadStoreParameter)
.KeyStore.Entry engineGetEntry(String,.KeyStore.ProtectionParameter)
void engineSetEntry(String,.KeyStore.Entry,.KeyStore.ProtectionParameter)
boolean engineEntryInstanceOf(String,Class<? extends .KeyStore.Entry>)
boolean engineProbe(java.io.InputStream)
java.util.Set<.KeyStore.Entry.Attribute> engineGetAttributes(String)`,

'java.security.MessageDigest': `abstract class extends .MessageDigestSpi
protected new(String)
static .MessageDigest getInstance(String)
static .MessageDigest getInstance(String,String)
static .MessageDigest getInstance(String,.Provider)
final .Provider getProvider()
void update(byte)
void update(byte[],int,int)
void update(byte[])
final void update(java.nio.ByteBuffer)
byte[] digest()
int digest(byte[],int,int)
byte[] digest(byte[])
String toString()
static boolean isEqual(byte[],byte[])
void reset()
final String getAlgorithm()
final int getDigestLength()
Object clone()`,

'java.security.MessageDigestSpi': `abstract class
new()
protected int engineGetDigestLength()
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected void engineUpdate(java.nio.ByteBuffer)
protected abstract byte[] engineDigest()
protected int engineDigest(byte[],int,int)
protected abstract void engineReset()
Object clone()`,

'java.security.NoSuchAlgorithmException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.NoSuchProviderException': `class extends .GeneralSecurityException
new()
new(String)`,

'java.security.PEMDecoder': `final class
static .PEMDecoder of()
.DEREncodable decode(String)
.DEREncodable decode(java.io.InputStream)
<S extends .DEREncodable> S decode(String,Class<S>)
<S extends .DEREncodable> S decode(java.io.InputStream,Class<S>)
.PEMDecoder withFactory(.Provider)
.PEMDecoder withDecryption(char[])`,

'java.security.PEMEncoder': `final class
static .PEMEncoder of()
String encodeToString(.DEREncodable)
byte[] encode(.DEREncodable)
.PEMEncoder withEncryption(char[])`,

'java.security.PEMRecord': `final record extends Record implements .DEREncodable
String type
String content
byte[] leadingData
new(String,String,byte[])
new(String,String)
String toString()
final int hashCode()
final boolean equals(Object)
String type()
String content()
byte[] leadingData()`,

'java.security.PKCS12Attribute': `final class implements .KeyStore.Entry.Attribute
new(String,String)
new(byte[])
String getName()
String getValue()
byte[] getEncoded()
boolean equals(Object)
int hashCode()
String toString()`,

'java.security.Permission': `abstract class implements .Guard,java.io.Serializable
new(String)
void checkGuard(Object)
abstract boolean implies(.Permission)
abstract boolean equals(Object)
abstract int hashCode()
final String getName()
abstract String getActions()
.PermissionCollection newPermissionCollection()
String toString()`,

'java.security.PermissionCollection': `abstract class implements java.io.Serializable
new()
abstract void add(.Permission)
abstract boolean implies(.Permission)
abstract java.util.Enumeration<.Permission> elements()
void setReadOnly()
boolean isReadOnly()
String toString()
java.util.stream.Stream<.Permission> elementsAsStream()`,

'java.security.Permissions': `final class extends .PermissionCollection implements java.io.Serializable
new()
void add(.Permission)
boolean implies(.Permission)
java.util.Enumeration<.Permission> elements()`,

'java.security.Policy': `abstract class
static final .PermissionCollection UNSUPPORTED_EMPTY_COLLECTION
new()
static .Policy getPolicy()
static void setPolicy(.Policy)
static .Policy getInstance(String,.Policy.Parameters)
static .Policy getInstance(String,.Policy.Parameters,String)
static .Policy getInstance(String,.Policy.Parameters,.Provider)
.Provider getProvider()
String getType()
.Policy.Parameters getParameters()
.PermissionCollection getPermissions(.CodeSource)
.PermissionCollection getPermissions(.ProtectionDomain)
boolean implies(.ProtectionDomain,.Permission)
void refresh()`,

'java.security.Policy.Parameters': `abstract static interface`,

'java.security.PolicySpi': `abstract class
new()
protected abstract boolean engineImplies(.ProtectionDomain,.Permission)
protected void engineRefresh()
protected .PermissionCollection engineGetPermissions(.CodeSource)
protected .PermissionCollection engineGetPermissions(.ProtectionDomain)`,

'java.security.Principal': `abstract interface
abstract boolean equals(Object)
abstract String toString()
abstract int hashCode()
abstract String getName()
default boolean implies(javax.security.auth.Subject)`,

'java.security.PrivateKey': `abstract interface implements .AsymmetricKey,javax.security.auth.Destroyable
static final long serialVersionUID = 6034044314589513430`,

'java.security.PrivilegedAction': `abstract interface<T>
abstract T run()`,

'java.security.PrivilegedActionException': `class extends Exception
new(Exception)
Exception getException()
String toString()`,

'java.security.PrivilegedExceptionAction': `abstract interface<T>
abstract T run()`,

'java.security.ProtectionDomain': `class
new(.CodeSource,.PermissionCollection)
new(.CodeSource,.PermissionCollection,ClassLoader,.Principal[])
final .CodeSource getCodeSource()
final ClassLoader getClassLoader()
final .Principal[] getPrincipals()
final .PermissionCollection getPermissions()
boolean implies(.Permission)
String toString()
final boolean staticPermissionsOnly()`,

'java.security.Provider': `abstract class extends java.util.Properties
String getName()
String getInfo()
String toString()
void clear()
void load(java.io.InputStream)
void putAll(java.util.Map<?,?>)
java.util.Set<java.util.Map.Entry<Object,Object>> entrySet()
java.util.Set<Object> keySet()
java.util.Collection<Object> values()
Object put(Object,Object)
Object putIfAbsent(Object,Object)
Object remove(Object)
boolean remove(Object,Object)
boolean replace(Object,Object,Object)
Object replace(Object,Object)
void replaceAll(java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object compute(Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object computeIfAbsent(Object,java.util.function.Function<? super Object,? extends Object>)
Object computeIfPresent(Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object merge(Object,Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object get(Object)
Object getOrDefault(Object,Object)
void forEach(java.util.function.BiConsumer<? super Object,? super Object>)
java.util.Enumeration<Object> keys()
java.util.Enumeration<Object> elements()
String getProperty(String)
protected new(String,double,String)
protected new(String,String,String)
.Provider configure(String)
boolean isConfigured()
double getVersion()
String getVersionStr()
.Provider.Service getService(String,String)
protected void putService(.Provider.Service)
protected void removeService(.Provider.Service)
java.util.Set<.Provider.Service> getServices()`,

'java.security.Provider.Service': `static class
new(.Provider,String,String,String,java.util.List<String>,java.util.Map<String,String>)
final String getType()
final String getAlgorithm()
final .Provider getProvider()
final String getClassName()
final String getAttribute(String)
Object newInstance(Object)
boolean supportsParameter(Object)
String toString()`,

'java.security.ProviderException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.PublicKey': `abstract interface implements .AsymmetricKey
static final long serialVersionUID = 7187392471159151072`,

'java.security.SecureClassLoader': `class extends ClassLoader
protected new(ClassLoader)
protected new()
protected final Class<?> defineClass(String,byte[],int,int,.CodeSource)
protected final Class<?> defineClass(String,java.nio.ByteBuffer,.CodeSource)
protected .PermissionCollection getPermissions(.CodeSource)
protected new(String,ClassLoader)`,

'java.security.SecureRandom': `class extends java.util.Random
new()
new(byte[])
protected new(.SecureRandomSpi,.Provider)
static .SecureRandom getInstance(String)
static .SecureRandom getInstance(String,String)
static .SecureRandom getInstance(String,.Provider)
final .Provider getProvider()
String getAlgorithm()
void setSeed(long)
protected final int next(int)
static byte[] getSeed(int)
byte[] generateSeed(int)
static .SecureRandom getInstanceStrong()
static .SecureRandom getInstance(String,.SecureRandomParameters)
static .SecureRandom getInstance(String,.SecureRandomParameters,String)
static .SecureRandom getInstance(String,.SecureRandomParameters,.Provider)
String toString()
.SecureRandomParameters getParameters()
void setSeed(byte[])
void nextBytes(byte[])
void nextBytes(byte[],.SecureRandomParameters)
void reseed()
void reseed(.SecureRandomParameters)`,

'java.security.SecureRandomParameters': `abstract interface`,

'java.security.SecureRandomSpi': `abstract class implements java.io.Serializable
new()
protected abstract void engineSetSeed(byte[])
protected abstract void engineNextBytes(byte[])
protected abstract byte[] engineGenerateSeed(int)
protected new(.SecureRandomParameters)
protected void engineNextBytes(byte[],.SecureRandomParameters)
protected void engineReseed(.SecureRandomParameters)
protected .SecureRandomParameters engineGetParameters()
String toString()`,

'java.security.Security': `final class
static String getAlgorithmProperty(String,String)
static int insertProviderAt(.Provider,int)
static int addProvider(.Provider)
static void removeProvider(String)
static .Provider[] getProviders()
static .Provider getProvider(String)
static .Provider[] getProviders(String)
static .Provider[] getProviders(java.util.Map<String,String>)
static String getProperty(String)
static void setProperty(String,String)
static java.util.Set<String> getAlgorithms(String)`,

'java.security.SecurityPermission': `final class extends .BasicPermission
new(String)
new(String,String)`,

'java.security.Signature': `abstract class extends .SignatureSpi
protected static final int UNINITIALIZED = 0
protected static final int SIGN = 2
protected static final int VERIFY = 3
protected int state
protected new(String)
static .Signature getInstance(String)
static .Signature getInstance(String,String)
static .Signature getInstance(String,.Provider)
final .Provider getProvider()
final void initVerify(.PublicKey)
final void initVerify(java.security.cert.Certificate)
final void initSign(.PrivateKey)
final void initSign(.PrivateKey,.SecureRandom)
final byte[] sign()
final int sign(byte[],int,int)
final boolean verify(byte[])
final boolean verify(byte[],int,int)
final void update(byte)
final void update(byte[])
final void update(byte[],int,int)
final void update(java.nio.ByteBuffer)
final String getAlgorithm()
String toString()
final void setParameter(String,Object)
final void setParameter(java.security.spec.AlgorithmParameterSpec)
final .AlgorithmParameters getParameters()
final Object getParameter(String)
Object clone()`,

'java.security.SignatureException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.SignatureSpi': `abstract class
protected .SecureRandom appRandom
new()
protected abstract void engineInitVerify(.PublicKey)
protected abstract void engineInitSign(.PrivateKey)
protected void engineInitSign(.PrivateKey,.SecureRandom)
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected void engineUpdate(java.nio.ByteBuffer)
protected abstract byte[] engineSign()
protected int engineSign(byte[],int,int)
protected abstract boolean engineVerify(byte[])
protected boolean engineVerify(byte[],int,int)
protected abstract void engineSetParameter(String,Object)
protected void engineSetParameter(java.security.spec.AlgorithmParameterSpec)
protected .AlgorithmParameters engineGetParameters()
protected abstract Object engineGetParameter(String)
Object clone()`,

'java.security.SignedObject': `final class implements java.io.Serializable
new(java.io.Serializable,.PrivateKey,.Signature)
Object getObject()
byte[] getSignature()
String getAlgorithm()
boolean verify(.PublicKey,.Signature)`,

'java.security.Signer': `abstract class extends .Identity
protected new()
new(String)
new(String,.IdentityScope)
.PrivateKey getPrivateKey()
final void setKeyPair(.KeyPair)
String toString()`,

'java.security.Timestamp': `final class implements java.io.Serializable
new(java.util.Date,java.security.cert.CertPath)
java.util.Date getTimestamp()
java.security.cert.CertPath getSignerCertPath()
int hashCode()
boolean equals(Object)
String toString()`,

'java.security.URIParameter': `class implements .Policy.Parameters,javax.security.auth.login.Configuration.Parameters
new(java.net.URI)
java.net.URI getURI()`,

'java.security.UnrecoverableEntryException': `class extends .GeneralSecurityException
new()
new(String)`,

'java.security.UnrecoverableKeyException': `class extends .UnrecoverableEntryException
new()
new(String)`,

'java.security.UnresolvedPermission': `final class extends .Permission implements java.io.Serializable
new(String,String,String,java.security.cert.Certificate[])
boolean implies(.Permission)
boolean equals(Object)
int hashCode()
String getActions()
String getUnresolvedType()
String getUnresolvedName()
String getUnresolvedActions()
java.security.cert.Certificate[] getUnresolvedCerts()
String toString()
.PermissionCollection newPermissionCollection()`,

'java.security.cert.Certificate': `abstract class implements java.io.Serializable
protected new(String)
final String getType()
boolean equals(Object)
int hashCode()
abstract byte[] getEncoded()
abstract void verify(java.security.PublicKey)
abstract void verify(java.security.PublicKey,String)
void verify(java.security.PublicKey,java.security.Provider)
abstract String toString()
abstract java.security.PublicKey getPublicKey()
protected Object writeReplace()`,

'java.security.cert.CertificateEncodingException': `class extends .CertificateException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.cert.CertificateException': `class extends java.security.GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.cert.CertificateExpiredException': `class extends .CertificateException
new()
new(String)`,

'java.security.cert.CertificateFactory': `class
protected new(.CertificateFactorySpi,java.security.Provider,String)
static final .CertificateFactory getInstance(String)
static final .CertificateFactory getInstance(String,String)
static final .CertificateFactory getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final String getType()
final .Certificate generateCertificate(java.io.InputStream)
final java.util.Iterator<String> getCertPathEncodings()
final .CertPath generateCertPath(java.io.InputStream)
final .CertPath generateCertPath(java.io.InputStream,String)
final .CertPath generateCertPath(java.util.List<? extends .Certificate>)
final java.util.Collection<? extends .Certificate> generateCertificates(java.io.InputStream)
final .CRL generateCRL(java.io.InputStream)
final java.util.Collection<? extends .CRL> generateCRLs(java.io.InputStream)`,

'java.security.cert.CertificateFactorySpi': `abstract class
new()
abstract .Certificate engineGenerateCertificate(java.io.InputStream)
.CertPath engineGenerateCertPath(java.io.InputStream)
.CertPath engineGenerateCertPath(java.io.InputStream,String)
.CertPath engineGenerateCertPath(java.util.List<? extends .Certificate>)
java.util.Iterator<String> engineGetCertPathEncodings()
abstract java.util.Collection<? extends .Certificate> engineGenerateCertificates(java.io.InputStream)
abstract .CRL engineGenerateCRL(java.io.InputStream)
abstract java.util.Collection<? extends .CRL> engineGenerateCRLs(java.io.InputStream)`,

'java.security.cert.CertificateNotYetValidException': `class extends .CertificateException
new()
new(String)`,

'java.security.cert.CertificateParsingException': `class extends .CertificateException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.cert.X509Certificate': `abstract class extends .Certificate implements .X509Extension,java.security.DEREncodable
protected new()
abstract void checkValidity()
abstract void checkValidity(java.util.Date)
abstract int getVersion()
abstract java.math.BigInteger getSerialNumber()
javax.security.auth.x500.X500Principal getIssuerX500Principal()
javax.security.auth.x500.X500Principal getSubjectX500Principal()
abstract java.util.Date getNotBefore()
abstract java.util.Date getNotAfter()
abstract byte[] getTBSCertificate()
abstract byte[] getSignature()
abstract String getSigAlgName()
abstract String getSigAlgOID()
abstract byte[] getSigAlgParams()
abstract boolean[] getIssuerUniqueID()
abstract boolean[] getSubjectUniqueID()
abstract boolean[] getKeyUsage()
java.util.List<String> getExtendedKeyUsage()
abstract int getBasicConstraints()
java.util.Collection<java.util.List<?>> getSubjectAlternativeNames()
java.util.Collection<java.util.List<?>> getIssuerAlternativeNames()
void verify(java.security.PublicKey,java.security.Provider)
abstract java.security.Principal getIssuerDN()
abstract java.security.Principal getSubjectDN()`,

'java.security.cert.X509Extension': `abstract interface
abstract boolean hasUnsupportedCriticalExtension()
abstract java.util.Set<String> getCriticalExtensionOIDs()
abstract java.util.Set<String> getNonCriticalExtensionOIDs()
abstract byte[] getExtensionValue(String)`,

'java.security.interfaces.DSAKey': `abstract interface
abstract .DSAParams getParams()`,

'java.security.interfaces.DSAKeyPairGenerator': `abstract interface
abstract void initialize(.DSAParams,java.security.SecureRandom)
abstract void initialize(int,boolean,java.security.SecureRandom)`,

'java.security.interfaces.DSAParams': `abstract interface implements java.security.spec.AlgorithmParameterSpec
abstract java.math.BigInteger getP()
abstract java.math.BigInteger getQ()
abstract java.math.BigInteger getG()`,

'java.security.interfaces.DSAPrivateKey': `abstract interface implements .DSAKey,java.security.PrivateKey
static final long serialVersionUID = 7776497482533790279
abstract java.math.BigInteger getX()
default .DSAParams getParams()`,

'java.security.interfaces.DSAPublicKey': `abstract interface implements .DSAKey,java.security.PublicKey
static final long serialVersionUID = 1234526332779022332
abstract java.math.BigInteger getY()
default .DSAParams getParams()`,

'java.security.interfaces.ECKey': `abstract interface
abstract java.security.spec.ECParameterSpec getParams()`,

'java.security.interfaces.ECPrivateKey': `abstract interface implements java.security.PrivateKey,.ECKey
static final long serialVersionUID = -7896394956925609184
abstract java.math.BigInteger getS()
default java.security.spec.ECParameterSpec getParams()`,

'java.security.interfaces.ECPublicKey': `abstract interface implements java.security.PublicKey,.ECKey
static final long serialVersionUID = -3314988629879632826
abstract java.security.spec.ECPoint getW()
default java.security.spec.ECParameterSpec getParams()`,

'java.security.interfaces.EdECKey': `abstract interface
abstract java.security.spec.NamedParameterSpec getParams()`,

'java.security.interfaces.EdECPrivateKey': `abstract interface implements .EdECKey,java.security.PrivateKey
abstract java.util.Optional<byte[]> getBytes()
default java.security.spec.NamedParameterSpec getParams()`,

'java.security.interfaces.EdECPublicKey': `abstract interface implements .EdECKey,java.security.PublicKey
abstract java.security.spec.EdECPoint getPoint()
default java.security.spec.NamedParameterSpec getParams()`,

'java.security.interfaces.RSAKey': `abstract interface
abstract java.math.BigInteger getModulus()
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.interfaces.RSAMultiPrimePrivateCrtKey': `abstract interface implements .RSAPrivateKey
static final long serialVersionUID = 618058533534628008
abstract java.math.BigInteger getPublicExponent()
abstract java.math.BigInteger getPrimeP()
abstract java.math.BigInteger getPrimeQ()
abstract java.math.BigInteger getPrimeExponentP()
abstract java.math.BigInteger getPrimeExponentQ()
abstract java.math.BigInteger getCrtCoefficient()
abstract java.security.spec.RSAOtherPrimeInfo[] getOtherPrimeInfo()`,

'java.security.interfaces.RSAPrivateCrtKey': `abstract interface implements .RSAPrivateKey
static final long serialVersionUID = -5682214253527700368
abstract java.math.BigInteger getPublicExponent()
abstract java.math.BigInteger getPrimeP()
abstract java.math.BigInteger getPrimeQ()
abstract java.math.BigInteger getPrimeExponentP()
abstract java.math.BigInteger getPrimeExponentQ()
abstract java.math.BigInteger getCrtCoefficient()`,

'java.security.interfaces.RSAPrivateKey': `abstract interface implements java.security.PrivateKey,.RSAKey
static final long serialVersionUID = 5187144804936595022
abstract java.math.BigInteger getPrivateExponent()
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.interfaces.RSAPublicKey': `abstract interface implements java.security.PublicKey,.RSAKey
static final long serialVersionUID = -8727434096241101194
abstract java.math.BigInteger getPublicExponent()
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.interfaces.XECKey': `abstract interface
abstract java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.interfaces.XECPrivateKey': `abstract interface implements .XECKey,java.security.PrivateKey
abstract java.util.Optional<byte[]> getScalar()
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.interfaces.XECPublicKey': `abstract interface implements .XECKey,java.security.PublicKey
abstract java.math.BigInteger getU()
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.spec.AlgorithmParameterSpec': `abstract interface`,

'java.security.spec.DSAGenParameterSpec': `final class implements .AlgorithmParameterSpec
new(int,int)
new(int,int,int)
int getPrimePLength()
int getSubprimeQLength()
int getSeedLength()`,

'java.security.spec.DSAParameterSpec': `class implements .AlgorithmParameterSpec,java.security.interfaces.DSAParams
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getG()`,

'java.security.spec.DSAPrivateKeySpec': `class implements .KeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getX()
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getG()`,

'java.security.spec.DSAPublicKeySpec': `class implements .KeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getY()
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getG()`,

'java.security.spec.ECField': `abstract interface
abstract int getFieldSize()`,

'java.security.spec.ECFieldF2m': `class implements .ECField
new(int)
new(int,java.math.BigInteger)
new(int,int[])
int getFieldSize()
int getM()
java.math.BigInteger getReductionPolynomial()
int[] getMidTermsOfReductionPolynomial()
boolean equals(Object)
int hashCode()`,

'java.security.spec.ECFieldFp': `class implements .ECField
new(java.math.BigInteger)
int getFieldSize()
java.math.BigInteger getP()
boolean equals(Object)
int hashCode()`,

'java.security.spec.ECGenParameterSpec': `class extends .NamedParameterSpec
new(String)`,

'java.security.spec.ECParameterSpec': `class implements .AlgorithmParameterSpec
new(.EllipticCurve,.ECPoint,java.math.BigInteger,int)
.EllipticCurve getCurve()
.ECPoint getGenerator()
java.math.BigInteger getOrder()
int getCofactor()`,

'java.security.spec.ECPoint': `class
static final .ECPoint POINT_INFINITY
new(java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getAffineX()
java.math.BigInteger getAffineY()
boolean equals(Object)
int hashCode()`,

'java.security.spec.ECPrivateKeySpec': `class implements .KeySpec
new(java.math.BigInteger,.ECParameterSpec)
java.math.BigInteger getS()
.ECParameterSpec getParams()`,

'java.security.spec.ECPublicKeySpec': `class implements .KeySpec
new(.ECPoint,.ECParameterSpec)
.ECPoint getW()
.ECParameterSpec getParams()`,

'java.security.spec.EdDSAParameterSpec': `class implements .AlgorithmParameterSpec
new(boolean)
new(boolean,byte[])
boolean isPrehash()
java.util.Optional<byte[]> getContext()`,

'java.security.spec.EdECPoint': `final class
new(boolean,java.math.BigInteger)
boolean isXOdd()
java.math.BigInteger getY()`,

'java.security.spec.EdECPrivateKeySpec': `final class implements .KeySpec
new(.NamedParameterSpec,byte[])
.NamedParameterSpec getParams()
byte[] getBytes()`,

'java.security.spec.EdECPublicKeySpec': `final class implements .KeySpec
new(.NamedParameterSpec,.EdECPoint)
.NamedParameterSpec getParams()
.EdECPoint getPoint()`,

'java.security.spec.EllipticCurve': `class
new(.ECField,java.math.BigInteger,java.math.BigInteger)
new(.ECField,java.math.BigInteger,java.math.BigInteger,byte[])
.ECField getField()
java.math.BigInteger getA()
java.math.BigInteger getB()
byte[] getSeed()
boolean equals(Object)
int hashCode()`,

'java.security.spec.EncodedKeySpec': `abstract class implements .KeySpec
new(byte[])
byte[] getEncoded()
abstract String getFormat()
protected new(byte[],String)
String getAlgorithm()`,

'java.security.spec.InvalidKeySpecException': `class extends java.security.GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.spec.InvalidParameterSpecException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'java.security.spec.KeySpec': `abstract interface`,

'java.security.spec.MGF1ParameterSpec': `class implements .AlgorithmParameterSpec
static final .MGF1ParameterSpec SHA1
static final .MGF1ParameterSpec SHA224
static final .MGF1ParameterSpec SHA256
static final .MGF1ParameterSpec SHA384
static final .MGF1ParameterSpec SHA512
static final .MGF1ParameterSpec SHA512_224
static final .MGF1ParameterSpec SHA512_256
static final .MGF1ParameterSpec SHA3_224
static final .MGF1ParameterSpec SHA3_256
static final .MGF1ParameterSpec SHA3_384
static final .MGF1ParameterSpec SHA3_512
new(String)
String getDigestAlgorithm()
String toString()`,

'java.security.spec.NamedParameterSpec': `class implements .AlgorithmParameterSpec
static final .NamedParameterSpec X25519
static final .NamedParameterSpec X448
static final .NamedParameterSpec ED25519
static final .NamedParameterSpec ED448
static final .NamedParameterSpec ML_DSA_44
static final .NamedParameterSpec ML_DSA_65
static final .NamedParameterSpec ML_DSA_87
static final .NamedParameterSpec ML_KEM_512
static final .NamedParameterSpec ML_KEM_768
static final .NamedParameterSpec ML_KEM_1024
new(String)
String getName()`,

'java.security.spec.PKCS8EncodedKeySpec': `class extends .EncodedKeySpec implements java.security.DEREncodable
new(byte[])
byte[] getEncoded()
final String getFormat()
new(byte[],String)`,

'java.security.spec.PSSParameterSpec': `class implements .AlgorithmParameterSpec
static final int TRAILER_FIELD_BC = 1
static final .PSSParameterSpec DEFAULT
new(String,String,.AlgorithmParameterSpec,int,int)
String getDigestAlgorithm()
String getMGFAlgorithm()
.AlgorithmParameterSpec getMGFParameters()
int getSaltLength()
int getTrailerField()
String toString()
new(int)`,

'java.security.spec.RSAKeyGenParameterSpec': `class implements .AlgorithmParameterSpec
static final java.math.BigInteger F0
static final java.math.BigInteger F4
new(int,java.math.BigInteger)
int getKeysize()
java.math.BigInteger getPublicExponent()
new(int,java.math.BigInteger,.AlgorithmParameterSpec)
.AlgorithmParameterSpec getKeyParams()`,

'java.security.spec.RSAMultiPrimePrivateCrtKeySpec': `class extends .RSAPrivateKeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.RSAOtherPrimeInfo[])
java.math.BigInteger getPublicExponent()
java.math.BigInteger getPrimeP()
java.math.BigInteger getPrimeQ()
java.math.BigInteger getPrimeExponentP()
java.math.BigInteger getPrimeExponentQ()
java.math.BigInteger getCrtCoefficient()
.RSAOtherPrimeInfo[] getOtherPrimeInfo()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.RSAOtherPrimeInfo[],.AlgorithmParameterSpec)`,

'java.security.spec.RSAOtherPrimeInfo': `class
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
final java.math.BigInteger getPrime()
final java.math.BigInteger getExponent()
final java.math.BigInteger getCrtCoefficient()`,

'java.security.spec.RSAPrivateCrtKeySpec': `class extends .RSAPrivateKeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getPublicExponent()
java.math.BigInteger getPrimeP()
java.math.BigInteger getPrimeQ()
java.math.BigInteger getPrimeExponentP()
java.math.BigInteger getPrimeExponentQ()
java.math.BigInteger getCrtCoefficient()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)`,

'java.security.spec.RSAPrivateKeySpec': `class implements .KeySpec
new(java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getModulus()
java.math.BigInteger getPrivateExponent()
new(java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)
.AlgorithmParameterSpec getParams()`,

'java.security.spec.RSAPublicKeySpec': `class implements .KeySpec
new(java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getModulus()
java.math.BigInteger getPublicExponent()
new(java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)
.AlgorithmParameterSpec getParams()`,

'java.security.spec.X509EncodedKeySpec': `class extends .EncodedKeySpec implements java.security.DEREncodable
new(byte[])
byte[] getEncoded()
final String getFormat()
new(byte[],String)`,

'java.security.spec.XECPrivateKeySpec': `class implements .KeySpec
new(.AlgorithmParameterSpec,byte[])
.AlgorithmParameterSpec getParams()
byte[] getScalar()`,

'java.security.spec.XECPublicKeySpec': `class implements .KeySpec
new(.AlgorithmParameterSpec,java.math.BigInteger)
.AlgorithmParameterSpec getParams()
java.math.BigInteger getU()`,

'java.util.AbstractCollection': `abstract class<E> implements .Collection<E>
protected new()
abstract .Iterator<E> iterator()
abstract int size()
boolean isEmpty()
boolean contains(Object)
Object[] toArray()
<T> T[] toArray(T[])
boolean add(E)
boolean remove(Object)
boolean containsAll(.Collection<?>)
boolean addAll(.Collection<? extends E>)
boolean removeAll(.Collection<?>)
boolean retainAll(.Collection<?>)
void clear()
String toString()`,

'java.util.AbstractList': `abstract class<E> extends .AbstractCollection<E> implements .List<E>
protected int modCount
protected new()
boolean add(E)
abstract E get(int)
E set(int,E)
void add(int,E)
E remove(int)
int indexOf(Object)
int lastIndexOf(Object)
void clear()
boolean addAll(int,.Collection<? extends E>)
.Iterator<E> iterator()
.ListIterator<E> listIterator()
.ListIterator<E> listIterator(int)
.List<E> subList(int,int)
boolean equals(Object)
int hashCode()
protected void removeRange(int,int)`,

'java.util.AbstractMap': `abstract class<K,V> implements .Map<K,V>
protected new()
int size()
boolean isEmpty()
boolean containsValue(Object)
boolean containsKey(Object)
V get(Object)
V put(K,V)
V remove(Object)
void putAll(.Map<? extends K,? extends V>)
void clear()
.Set<K> keySet()
.Collection<V> values()
abstract .Set<.Map.Entry<K,V>> entrySet()
boolean equals(Object)
int hashCode()
String toString()
protected Object clone()`,

'java.util.AbstractMap.SimpleEntry': `static class<K,V> implements .Map.Entry<K,V>,java.io.Serializable
new(K,V)
new(.Map.Entry<? extends K,? extends V>)
K getKey()
V getValue()
V setValue(V)
boolean equals(Object)
int hashCode()
String toString()`,

'java.util.AbstractSequentialList': `abstract class<E> extends .AbstractList<E>
protected new()
E get(int)
E set(int,E)
void add(int,E)
E remove(int)
boolean addAll(int,.Collection<? extends E>)
.Iterator<E> iterator()
abstract .ListIterator<E> listIterator(int)`,

'java.util.AbstractSet': `abstract class<E> extends .AbstractCollection<E> implements .Set<E>
protected new()
boolean equals(Object)
int hashCode()
boolean removeAll(.Collection<?>)`,

'java.util.ArrayDeque': `class<E> extends .AbstractCollection<E> implements .Deque<E>,Cloneable,java.io.Serializable
new()
new(int)
new(.Collection<? extends E>)
void addFirst(E)
void addLast(E)
boolean offerFirst(E)
boolean offerLast(E)
E removeFirst()
E removeLast()
E pollFirst()
E pollLast()
E getFirst()
E getLast()
E peekFirst()
E peekLast()
boolean removeFirstOccurrence(Object)
boolean removeLastOccurrence(Object)
boolean add(E)
boolean offer(E)
E remove()
E poll()
E element()
E peek()
void push(E)
E pop()
int size()
boolean isEmpty()
.Iterator<E> iterator()
.Iterator<E> descendingIterator()
boolean contains(Object)
boolean remove(Object)
void clear()
Object[] toArray()
<T> T[] toArray(T[])
.ArrayDeque<E> clone()
.Spliterator<E> spliterator()
boolean addAll(.Collection<? extends E>)
void forEach(java.util.function.Consumer<? super E>)
boolean removeIf(java.util.function.Predicate<? super E>)
boolean removeAll(.Collection<?>)
boolean retainAll(.Collection<?>)`,

'java.util.ArrayList': `class<E> extends .AbstractList<E> implements .List<E>,.RandomAccess,Cloneable,java.io.Serializable
new(int)
new()
new(.Collection<? extends E>)
void trimToSize()
void ensureCapacity(int)
int size()
boolean isEmpty()
boolean contains(Object)
int indexOf(Object)
int lastIndexOf(Object)
Object clone()
Object[] toArray()
<T> T[] toArray(T[])
E get(int)
E set(int,E)
boolean add(E)
void add(int,E)
E remove(int)
boolean remove(Object)
void clear()
boolean addAll(.Collection<? extends E>)
boolean addAll(int,.Collection<? extends E>)
protected void removeRange(int,int)
boolean removeAll(.Collection<?>)
boolean retainAll(.Collection<?>)
.ListIterator<E> listIterator(int)
.ListIterator<E> listIterator()
.Iterator<E> iterator()
.List<E> subList(int,int)
void forEach(java.util.function.Consumer<? super E>)
.Spliterator<E> spliterator()
boolean removeIf(java.util.function.Predicate<? super E>)
void replaceAll(java.util.function.UnaryOperator<E>)
void sort(.Comparator<? super E>)
boolean equals(Object)
int hashCode()
E getFirst()
E getLast()
void addFirst(E)
void addLast(E)
E removeFirst()
E removeLast()`,

'java.util.Arrays': `final class
static void sort(int[])
static void sort(int[],int,int)
static void sort(long[])
static void sort(long[],int,int)
static void sort(short[])
static void sort(short[],int,int)
static void sort(char[])
static void sort(char[],int,int)
static void sort(byte[])
static void sort(byte[],int,int)
static void sort(float[])
static void sort(float[],int,int)
static void sort(double[])
static void sort(double[],int,int)
static void parallelSort(byte[])
static void parallelSort(byte[],int,int)
static void parallelSort(char[])
static void parallelSort(char[],int,int)
static void parallelSort(short[])
static void parallelSort(short[],int,int)
static void parallelSort(int[])
static void parallelSort(int[],int,int)
static void parallelSort(long[])
static void parallelSort(long[],int,int)
static void parallelSort(float[])
static void parallelSort(float[],int,int)
static void parallelSort(double[])
static void parallelSort(double[],int,int)
static <T extends Comparable<? super T>> void parallelSort(T[])
static <T extends Comparable<? super T>> void parallelSort(T[],int,int)
static <T> void parallelSort(T[],.Comparator<? super T>)
static <T> void parallelSort(T[],int,int,.Comparator<? super T>)
static void sort(Object[])
static void sort(Object[],int,int)
static <T> void sort(T[],.Comparator<? super T>)
static <T> void sort(T[],int,int,.Comparator<? super T>)
static <T> void parallelPrefix(T[],java.util.function.BinaryOperator<T>)
static <T> void parallelPrefix(T[],int,int,java.util.function.BinaryOperator<T>)
static void parallelPrefix(long[],java.util.function.LongBinaryOperator)
static void parallelPrefix(long[],int,int,java.util.function.LongBinaryOperator)
static void parallelPrefix(double[],java.util.function.DoubleBinaryOperator)
static void parallelPrefix(double[],int,int,java.util.function.DoubleBinaryOperator)
static void parallelPrefix(int[],java.util.function.IntBinaryOperator)
static void parallelPrefix(int[],int,int,java.util.function.IntBinaryOperator)
static int binarySearch(long[],long)
static int binarySearch(long[],int,int,long)
static int binarySearch(int[],int)
static int binarySearch(int[],int,int,int)
static int binarySearch(short[],short)
static int binarySearch(short[],int,int,short)
static int binarySearch(char[],char)
static int binarySearch(char[],int,int,char)
static int binarySearch(byte[],byte)
static int binarySearch(byte[],int,int,byte)
static int binarySearch(double[],double)
static int binarySearch(double[],int,int,double)
static int binarySearch(float[],float)
static int binarySearch(float[],int,int,float)
static int binarySearch(Object[],Object)
static int binarySearch(Object[],int,int,Object)
static <T> int binarySearch(T[],T,.Comparator<? super T>)
static <T> int binarySearch(T[],int,int,T,.Comparator<? super T>)
static boolean equals(long[],long[])
static boolean equals(int[],int[])
static boolean equals(short[],short[])
static boolean equals(boolean[],boolean[])
static boolean equals(double[],double[])
static boolean equals(float[],float[])
static boolean equals(Object[],Object[])
static void fill(long[],long)
static void fill(long[],int,int,long)
static void fill(int[],int)
static void fill(int[],int,int,int)
static void fill(short[],short)
static void fill(short[],int,int,short)
static void fill(char[],char)
static void fill(char[],int,int,char)
static void fill(byte[],byte)
static void fill(byte[],int,int,byte)
static void fill(boolean[],boolean)
static void fill(boolean[],int,int,boolean)
static void fill(double[],double)
static void fill(double[],int,int,double)
static void fill(float[],float)
static void fill(float[],int,int,float)
static void fill(Object[],Object)
static void fill(Object[],int,int,Object)
static <T> T[] copyOf(T[],int)
static byte[] copyOf(byte[],int)
static short[] copyOf(short[],int)
static int[] copyOf(int[],int)
static long[] copyOf(long[],int)
static char[] copyOf(char[],int)
static float[] copyOf(float[],int)
static double[] copyOf(double[],int)
static boolean[] copyOf(boolean[],int)
static <T> T[] copyOfRange(T[],int,int)
static byte[] copyOfRange(byte[],int,int)
static short[] copyOfRange(short[],int,int)
static int[] copyOfRange(int[],int,int)
static long[] copyOfRange(long[],int,int)
static char[] copyOfRange(char[],int,int)
static float[] copyOfRange(float[],int,int)
static double[] copyOfRange(double[],int,int)
static boolean[] copyOfRange(boolean[],int,int)
static <T> .List<T> asList(T...)
static int hashCode(long[])
static int hashCode(int[])
static int hashCode(short[])
static int hashCode(char[])
static int hashCode(byte[])
static int hashCode(boolean[])
static int hashCode(float[])
static int hashCode(double[])
static int hashCode(Object[])
static int deepHashCode(Object[])
static boolean deepEquals(Object[],Object[])
static String toString(long[])
static String toString(int[])
static String toString(short[])
static String toString(char[])
static String toString(byte[])
static String toString(boolean[])
static String toString(float[])
static String toString(double[])
static String toString(Object[])
static String deepToString(Object[])
static <T> void setAll(T[],java.util.function.IntFunction<? extends T>)
static <T> void parallelSetAll(T[],java.util.function.IntFunction<? extends T>)
static void setAll(int[],java.util.function.IntUnaryOperator)
static void parallelSetAll(int[],java.util.function.IntUnaryOperator)
static void setAll(long[],java.util.function.IntToLongFunction)
static void parallelSetAll(long[],java.util.function.IntToLongFunction)
static void setAll(double[],java.util.function.IntToDoubleFunction)
static void parallelSetAll(double[],java.util.function.IntToDoubleFunction)
static <T> .Spliterator<T> spliterator(T[])
static <T> .Spliterator<T> spliterator(T[],int,int)
static .Spliterator.OfInt spliterator(int[])
static .Spliterator.OfInt spliterator(int[],int,int)
static .Spliterator.OfLong spliterator(long[])
static .Spliterator.OfLong spliterator(long[],int,int)
static .Spliterator.OfDouble spliterator(double[])
static .Spliterator.OfDouble spliterator(double[],int,int)
static <T> java.util.stream.Stream<T> stream(T[])
static <T> java.util.stream.Stream<T> stream(T[],int,int)
static java.util.stream.IntStream stream(int[])
static java.util.stream.IntStream stream(int[],int,int)
static java.util.stream.LongStream stream(long[])
static java.util.stream.LongStream stream(long[],int,int)
static java.util.stream.DoubleStream stream(double[])
static java.util.stream.DoubleStream stream(double[],int,int)
static boolean equals(long[],int,int,long[],int,int)
static boolean equals(int[],int,int,int[],int,int)
static boolean equals(short[],int,int,short[],int,int)
static boolean equals(char[],int,int,char[],int,int)
static boolean equals(byte[],int,int,byte[],int,int)
static boolean equals(boolean[],int,int,boolean[],int,int)
static boolean equals(double[],int,int,double[],int,int)
static boolean equals(float[],int,int,float[],int,int)
static boolean equals(Object[],int,int,Object[],int,int)
static <T> boolean equals(T[],T[],.Comparator<? super T>)
static <T> boolean equals(T[],int,int,T[],int,int,.Comparator<? super T>)
static int compare(boolean[],boolean[])
static int compare(boolean[],int,int,boolean[],int,int)
static int compare(byte[],byte[])
static int compare(byte[],int,int,byte[],int,int)
static int compareUnsigned(byte[],byte[])
static int compareUnsigned(byte[],int,int,byte[],int,int)
static int compare(short[],short[])
static int compare(short[],int,int,short[],int,int)
static int compareUnsigned(short[],short[])
static int compareUnsigned(short[],int,int,short[],int,int)
static int compare(char[],char[])
static int compare(char[],int,int,char[],int,int)
static int compare(int[],int[])
static int compare(int[],int,int,int[],int,int)
static int compareUnsigned(int[],int[])
static int compareUnsigned(int[],int,int,int[],int,int)
static int compare(long[],long[])
static int compare(long[],int,int,long[],int,int)
static int compareUnsigned(long[],long[])
static int compareUnsigned(long[],int,int,long[],int,int)
static int compare(float[],float[])
static int compare(float[],int,int,float[],int,int)
static int compare(double[],double[])
static int compare(double[],int,int,double[],int,int)
static <T extends Comparable<? super T>> int compare(T[],T[])
static <T extends Comparable<? super T>> int compare(T[],int,int,T[],int,int)
static <T> int compare(T[],T[],.Comparator<? super T>)
static <T> int compare(T[],int,int,T[],int,int,.Comparator<? super T>)
static int mismatch(boolean[],boolean[])
static int mismatch(boolean[],int,int,boolean[],int,int)
static int mismatch(byte[],byte[])
static int mismatch(byte[],int,int,byte[],int,int)
static int mismatch(char[],char[])
static int mismatch(char[],int,int,char[],int,int)
static int mismatch(short[],short[])
static int mismatch(short[],int,int,short[],int,int)
static int mismatch(int[],int[])
static int mismatch(int[],int,int,int[],int,int)
static int mismatch(long[],long[])
static int mismatch(long[],int,int,long[],int,int)
static int mismatch(float[],float[])
static int mismatch(float[],int,int,float[],int,int)
static int mismatch(double[],double[])
static int mismatch(double[],int,int,double[],int,int)
static int mismatch(Object[],Object[])
static int mismatch(Object[],int,int,Object[],int,int)
static <T> int mismatch(T[],T[],.Comparator<? super T>)
static <T> int mismatch(T[],int,int,T[],int,int,.Comparator<? super T>)
static boolean equals(char[],char[])
static boolean equals(byte[],byte[])
static <T,U> T[] copyOf(U[],int,Class<? extends T[]>)
static <T,U> T[] copyOfRange(U[],int,int,Class<? extends T[]>)`,

'java.util.Base64': `final class
static .Base64.Encoder getEncoder()
static .Base64.Encoder getUrlEncoder()
static .Base64.Encoder getMimeEncoder()
static .Base64.Encoder getMimeEncoder(int,byte[])
static .Base64.Decoder getDecoder()
static .Base64.Decoder getUrlDecoder()
static .Base64.Decoder getMimeDecoder()`,

'java.util.Base64.Decoder': `static class
byte[] decode(byte[])
byte[] decode(String)
int decode(byte[],byte[])
java.nio.ByteBuffer decode(java.nio.ByteBuffer)
java.io.InputStream wrap(java.io.InputStream)`,

'java.util.Base64.Encoder': `static class
byte[] encode(byte[])
int encode(byte[],byte[])
String encodeToString(byte[])
java.nio.ByteBuffer encode(java.nio.ByteBuffer)
java.io.OutputStream wrap(java.io.OutputStream)
.Base64.Encoder withoutPadding()`,

'java.util.BitSet': `class implements Cloneable,java.io.Serializable
new()
new(int)
static .BitSet valueOf(long[])
static .BitSet valueOf(java.nio.LongBuffer)
static .BitSet valueOf(byte[])
static .BitSet valueOf(java.nio.ByteBuffer)
byte[] toByteArray()
long[] toLongArray()
void flip(int)
void flip(int,int)
void set(int)
void set(int,boolean)
void set(int,int)
void set(int,int,boolean)
void clear(int)
void clear(int,int)
void clear()
boolean get(int)
.BitSet get(int,int)
int nextSetBit(int)
int nextClearBit(int)
int previousSetBit(int)
int previousClearBit(int)
int length()
boolean isEmpty()
boolean intersects(.BitSet)
int cardinality()
void and(.BitSet)
void or(.BitSet)
void xor(.BitSet)
void andNot(.BitSet)
int hashCode()
int size()
boolean equals(Object)
Object clone()
String toString()
java.util.stream.IntStream stream()`,

'java.util.Calendar': `abstract class implements java.io.Serializable,Cloneable,Comparable<.Calendar>
static final int ERA = 0
static final int YEAR = 1
static final int MONTH = 2
static final int WEEK_OF_YEAR = 3
static final int WEEK_OF_MONTH = 4
static final int DATE = 5
static final int DAY_OF_MONTH = 5
static final int DAY_OF_YEAR = 6
static final int DAY_OF_WEEK = 7
static final int DAY_OF_WEEK_IN_MONTH = 8
static final int AM_PM = 9
static final int HOUR = 10
static final int HOUR_OF_DAY = 11
static final int MINUTE = 12
static final int SECOND = 13
static final int MILLISECOND = 14
static final int ZONE_OFFSET = 15
static final int DST_OFFSET = 16
static final int FIELD_COUNT = 17
static final int SUNDAY = 1
static final int MONDAY = 2
static final int TUESDAY = 3
static final int WEDNESDAY = 4
static final int THURSDAY = 5
static final int FRIDAY = 6
static final int SATURDAY = 7
static final int JANUARY = 0
static final int FEBRUARY = 1
static final int MARCH = 2
static final int APRIL = 3
static final int MAY = 4
static final int JUNE = 5
static final int JULY = 6
static final int AUGUST = 7
static final int SEPTEMBER = 8
static final int OCTOBER = 9
static final int NOVEMBER = 10
static final int DECEMBER = 11
static final int UNDECIMBER = 12
static final int AM = 0
static final int PM = 1
static final int ALL_STYLES = 0
static final int SHORT = 1
static final int LONG = 2
static final int NARROW_FORMAT = 4
static final int NARROW_STANDALONE = 32772
static final int SHORT_FORMAT = 1
static final int LONG_FORMAT = 2
static final int SHORT_STANDALONE = 32769
static final int LONG_STANDALONE = 32770
protected int[] fields
protected boolean[] isSet
protected long time
protected boolean isTimeSet
protected boolean areFieldsSet
protected new()
protected new(.TimeZone,.Locale)
static .Calendar getInstance()
static .Calendar getInstance(.TimeZone)
static .Calendar getInstance(.Locale)
static .Calendar getInstance(.TimeZone,.Locale)
static .Locale[] getAvailableLocales()
protected abstract void computeTime()
protected abstract void computeFields()
final .Date getTime()
final void setTime(.Date)
long getTimeInMillis()
void setTimeInMillis(long)
int get(int)
protected final int internalGet(int)
void set(int,int)
final void set(int,int,int)
final void set(int,int,int,int,int)
final void set(int,int,int,int,int,int)
final void clear()
final void clear(int)
final boolean isSet(int)
String getDisplayName(int,int,.Locale)
.Map<String,Integer> getDisplayNames(int,int,.Locale)
protected void complete()
static .Set<String> getAvailableCalendarTypes()
String getCalendarType()
boolean equals(Object)
int hashCode()
boolean before(Object)
boolean after(Object)
int compareTo(.Calendar)
abstract void add(int,int)
abstract void roll(int,boolean)
void roll(int,int)
void setTimeZone(.TimeZone)
.TimeZone getTimeZone()
void setLenient(boolean)
boolean isLenient()
void setFirstDayOfWeek(int)
int getFirstDayOfWeek()
void setMinimalDaysInFirstWeek(int)
int getMinimalDaysInFirstWeek()
boolean isWeekDateSupported()
int getWeekYear()
void setWeekDate(int,int,int)
int getWeeksInWeekYear()
abstract int getMinimum(int)
abstract int getMaximum(int)
abstract int getGreatestMinimum(int)
abstract int getLeastMaximum(int)
int getActualMinimum(int)
int getActualMaximum(int)
Object clone()
String toString()
final java.time.Instant toInstant()`,

'java.util.Collection': `abstract interface<E> implements Iterable<E>
abstract int size()
abstract boolean isEmpty()
abstract boolean contains(Object)
abstract .Iterator<E> iterator()
abstract Object[] toArray()
abstract <T> T[] toArray(T[])
abstract boolean add(E)
abstract boolean remove(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean removeAll(.Collection<?>)
default boolean removeIf(java.util.function.Predicate<? super E>)
abstract boolean retainAll(.Collection<?>)
abstract void clear()
abstract boolean equals(Object)
abstract int hashCode()
default .Spliterator<E> spliterator()
default java.util.stream.Stream<E> stream()
default java.util.stream.Stream<E> parallelStream()
default <T> T[] toArray(java.util.function.IntFunction<T[]>)`,

'java.util.Collections': `final class
static final .Set EMPTY_SET
static final .List EMPTY_LIST
static final .Map EMPTY_MAP
static <T extends Comparable<? super T>> void sort(.List<T>)
static <T> void sort(.List<T>,.Comparator<? super T>)
static <T> int binarySearch(.List<? extends Comparable<? super T>>,T)
static <T> int binarySearch(.List<? extends T>,T,.Comparator<? super T>)
static void reverse(.List<?>)
static void shuffle(.List<?>)
static void shuffle(.List<?>,.Random)
static void swap(.List<?>,int,int)
static <T> void fill(.List<? super T>,T)
static <T> void copy(.List<? super T>,.List<? extends T>)
static <T extends Object&Comparable<? super T>> T min(.Collection<? extends T>)
static <T> T min(.Collection<? extends T>,.Comparator<? super T>)
static <T extends Object&Comparable<? super T>> T max(.Collection<? extends T>)
static <T> T max(.Collection<? extends T>,.Comparator<? super T>)
static void rotate(.List<?>,int)
static <T> boolean replaceAll(.List<T>,T,T)
static int indexOfSubList(.List<?>,.List<?>)
static int lastIndexOfSubList(.List<?>,.List<?>)
static <T> .Collection<T> unmodifiableCollection(.Collection<? extends T>)
static <T> .Set<T> unmodifiableSet(.Set<? extends T>)
static <T> .SortedSet<T> unmodifiableSortedSet(.SortedSet<T>)
static <T> .NavigableSet<T> unmodifiableNavigableSet(.NavigableSet<T>)
static <T> .List<T> unmodifiableList(.List<? extends T>)
static <K,V> .Map<K,V> unmodifiableMap(.Map<? extends K,? extends V>)
static <K,V> .SortedMap<K,V> unmodifiableSortedMap(.SortedMap<K,? extends V>)
static <K,V> .NavigableMap<K,V> unmodifiableNavigableMap(.NavigableMap<K,? extends V>)
static <T> .Collection<T> synchronizedCollection(.Collection<T>)
static <T> .Set<T> synchronizedSet(.Set<T>)
static <T> .SortedSet<T> synchronizedSortedSet(.SortedSet<T>)
static <T> .NavigableSet<T> synchronizedNavigableSet(.NavigableSet<T>)
static <T> .List<T> synchronizedList(.List<T>)
static <K,V> .Map<K,V> synchronizedMap(.Map<K,V>)
static <K,V> .SortedMap<K,V> synchronizedSortedMap(.SortedMap<K,V>)
static <K,V> .NavigableMap<K,V> synchronizedNavigableMap(.NavigableMap<K,V>)
static <E> .Collection<E> checkedCollection(.Collection<E>,Class<E>)
static <E> .Queue<E> checkedQueue(.Queue<E>,Class<E>)
static <E> .Set<E> checkedSet(.Set<E>,Class<E>)
static <E> .SortedSet<E> checkedSortedSet(.SortedSet<E>,Class<E>)
static <E> .NavigableSet<E> checkedNavigableSet(.NavigableSet<E>,Class<E>)
static <E> .List<E> checkedList(.List<E>,Class<E>)
static <K,V> .Map<K,V> checkedMap(.Map<K,V>,Class<K>,Class<V>)
static <K,V> .SortedMap<K,V> checkedSortedMap(.SortedMap<K,V>,Class<K>,Class<V>)
static <K,V> .NavigableMap<K,V> checkedNavigableMap(.NavigableMap<K,V>,Class<K>,Class<V>)
static <T> .Iterator<T> emptyIterator()
static <T> .ListIterator<T> emptyListIterator()
static <T> .Enumeration<T> emptyEnumeration()
static final <T> .Set<T> emptySet()
static <E> .SortedSet<E> emptySortedSet()
static <E> .NavigableSet<E> emptyNavigableSet()
static final <T> .List<T> emptyList()
static final <K,V> .Map<K,V> emptyMap()
static final <K,V> .SortedMap<K,V> emptySortedMap()
static final <K,V> .NavigableMap<K,V> emptyNavigableMap()
static <T> .Set<T> singleton(T)
static <T> .List<T> singletonList(T)
static <K,V> .Map<K,V> singletonMap(K,V)
static <T> .List<T> nCopies(int,T)
static <T> .Comparator<T> reverseOrder()
static <T> .Comparator<T> reverseOrder(.Comparator<T>)
static <T> .Enumeration<T> enumeration(.Collection<T>)
static <T> .ArrayList<T> list(.Enumeration<T>)
static int frequency(.Collection<?>,Object)
static boolean disjoint(.Collection<?>,.Collection<?>)
static <T> boolean addAll(.Collection<? super T>,T...)
static <E> .Set<E> newSetFromMap(.Map<E,Boolean>)
static <T> .Queue<T> asLifoQueue(.Deque<T>)
static void shuffle(.List<?>,java.util.random.RandomGenerator)
static <T> .SequencedCollection<T> unmodifiableSequencedCollection(.SequencedCollection<? extends T>)
static <T> .SequencedSet<T> unmodifiableSequencedSet(.SequencedSet<? extends T>)
static <K,V> .SequencedMap<K,V> unmodifiableSequencedMap(.SequencedMap<? extends K,? extends V>)
static <E> .SequencedSet<E> newSequencedSetFromMap(.SequencedMap<E,Boolean>)`,

'java.util.Comparator': `abstract interface<T>
abstract int compare(T,T)
abstract boolean equals(Object)
default .Comparator<T> reversed()
default .Comparator<T> thenComparing(.Comparator<? super T>)
default <U> .Comparator<T> thenComparing(java.util.function.Function<? super T,? extends U>,.Comparator<? super U>)
default <U extends Comparable<? super U>> .Comparator<T> thenComparing(java.util.function.Function<? super T,? extends U>)
default .Comparator<T> thenComparingInt(java.util.function.ToIntFunction<? super T>)
default .Comparator<T> thenComparingLong(java.util.function.ToLongFunction<? super T>)
default .Comparator<T> thenComparingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T extends Comparable<? super T>> .Comparator<T> reverseOrder()
static <T extends Comparable<? super T>> .Comparator<T> naturalOrder()
static <T> .Comparator<T> nullsFirst(.Comparator<? super T>)
static <T> .Comparator<T> nullsLast(.Comparator<? super T>)
static <T,U> .Comparator<T> comparing(java.util.function.Function<? super T,? extends U>,.Comparator<? super U>)
static <T,U extends Comparable<? super U>> .Comparator<T> comparing(java.util.function.Function<? super T,? extends U>)
static <T> .Comparator<T> comparingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Comparator<T> comparingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Comparator<T> comparingDouble(java.util.function.ToDoubleFunction<? super T>)`,

'java.util.ConcurrentModificationException': `class extends RuntimeException
new()
new(String)
new(Throwable)
new(String,Throwable)`,

'java.util.Date': `class implements java.io.Serializable,Cloneable,Comparable<.Date>
new()
new(long)
new(int,int,int)
new(int,int,int,int,int)
new(int,int,int,int,int,int)
new(String)
Object clone()
static long UTC(int,int,int,int,int,int)
static long parse(String)
int getYear()
void setYear(int)
int getMonth()
void setMonth(int)
int getDate()
void setDate(int)
int getDay()
int getHours()
void setHours(int)
int getMinutes()
void setMinutes(int)
int getSeconds()
void setSeconds(int)
long getTime()
void setTime(long)
boolean before(.Date)
boolean after(.Date)
boolean equals(Object)
int compareTo(.Date)
int hashCode()
String toString()
String toLocaleString()
String toGMTString()
int getTimezoneOffset()
static .Date from(java.time.Instant)
java.time.Instant toInstant()`,

'java.util.Deque': `abstract interface<E> implements .Queue<E>,.SequencedCollection<E>
abstract void addFirst(E)
abstract void addLast(E)
abstract boolean offerFirst(E)
abstract boolean offerLast(E)
abstract E removeFirst()
abstract E removeLast()
abstract E pollFirst()
abstract E pollLast()
abstract E getFirst()
abstract E getLast()
abstract E peekFirst()
abstract E peekLast()
abstract boolean removeFirstOccurrence(Object)
abstract boolean removeLastOccurrence(Object)
abstract boolean add(E)
abstract boolean offer(E)
abstract E remove()
abstract E poll()
abstract E element()
abstract E peek()
abstract void push(E)
abstract E pop()
abstract boolean remove(Object)
abstract boolean contains(Object)
abstract int size()
abstract .Iterator<E> iterator()
abstract .Iterator<E> descendingIterator()
abstract boolean addAll(.Collection<? extends E>)
default .Deque<E> reversed()`,

'java.util.Dictionary': `abstract class<K,V>
new()
abstract int size()
abstract boolean isEmpty()
abstract .Enumeration<K> keys()
abstract .Enumeration<V> elements()
abstract V get(Object)
abstract V put(K,V)
abstract V remove(Object)`,

'java.util.EmptyStackException': `class extends RuntimeException
new()`,

'java.util.EnumMap': `class<K extends Enum<K>,V> extends .AbstractMap<K,V> implements java.io.Serializable,Cloneable
new(Class<K>)
new(.EnumMap<K,? extends V>)
new(.Map<K,? extends V>)
int size()
boolean containsValue(Object)
boolean containsKey(Object)
V get(Object)
V put(K,V)
V remove(Object)
void putAll(.Map<? extends K,? extends V>)
void clear()
.Set<K> keySet()
.Collection<V> values()
.Set<.Map.Entry<K,V>> entrySet()
boolean equals(Object)
int hashCode()
.EnumMap<K,V> clone()`,

'java.util.EnumSet': `abstract class<E extends Enum<E>> extends .AbstractSet<E> implements Cloneable,java.io.Serializable
static <E extends Enum<E>> .EnumSet<E> noneOf(Class<E>)
static <E extends Enum<E>> .EnumSet<E> allOf(Class<E>)
static <E extends Enum<E>> .EnumSet<E> copyOf(.EnumSet<E>)
static <E extends Enum<E>> .EnumSet<E> copyOf(.Collection<E>)
static <E extends Enum<E>> .EnumSet<E> complementOf(.EnumSet<E>)
static <E extends Enum<E>> .EnumSet<E> of(E)
static <E extends Enum<E>> .EnumSet<E> of(E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E...)
static <E extends Enum<E>> .EnumSet<E> range(E,E)
.EnumSet<E> clone()`,

'java.util.Enumeration': `abstract interface<E>
abstract boolean hasMoreElements()
abstract E nextElement()
default .Iterator<E> asIterator()`,

'java.util.Formatter': `final class implements java.io.Closeable,java.io.Flushable
new()
new(Appendable)
new(.Locale)
new(Appendable,.Locale)
new(String)
new(String,String)
new(String,String,.Locale)
new(java.io.File)
new(java.io.File,String)
new(java.io.File,String,.Locale)
new(java.io.PrintStream)
new(java.io.OutputStream)
new(java.io.OutputStream,String)
new(java.io.OutputStream,String,.Locale)
.Locale locale()
Appendable out()
String toString()
void flush()
void close()
java.io.IOException ioException()
.Formatter format(String,Object...)
.Formatter format(.Locale,String,Object...)
new(String,java.nio.charset.Charset,.Locale)
new(java.io.File,java.nio.charset.Charset,.Locale)
new(java.io.OutputStream,java.nio.charset.Charset,.Locale)`,

'java.util.HashMap': `class<K,V> extends .AbstractMap<K,V> implements .Map<K,V>,Cloneable,java.io.Serializable
new(int,float)
new(int)
new()
new(.Map<? extends K,? extends V>)
int size()
boolean isEmpty()
V get(Object)
boolean containsKey(Object)
V put(K,V)
void putAll(.Map<? extends K,? extends V>)
V remove(Object)
void clear()
boolean containsValue(Object)
.Set<K> keySet()
.Collection<V> values()
.Set<.Map.Entry<K,V>> entrySet()
V getOrDefault(Object,V)
V putIfAbsent(K,V)
boolean remove(Object,Object)
boolean replace(K,V,V)
V replace(K,V)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
Object clone()
static <K,V> .HashMap<K,V> newHashMap(int)`,

'java.util.HashSet': `class<E> extends .AbstractSet<E> implements .Set<E>,Cloneable,java.io.Serializable
new()
new(.Collection<? extends E>)
new(int,float)
new(int)
.Iterator<E> iterator()
int size()
boolean isEmpty()
boolean contains(Object)
boolean add(E)
boolean remove(Object)
void clear()
Object clone()
.Spliterator<E> spliterator()
Object[] toArray()
<T> T[] toArray(T[])
static <T> .HashSet<T> newHashSet(int)`,

'java.util.Hashtable': `class<K,V> extends .Dictionary<K,V> implements .Map<K,V>,Cloneable,java.io.Serializable
new(int,float)
new(int)
new()
new(.Map<? extends K,? extends V>)
int size()
boolean isEmpty()
.Enumeration<K> keys()
.Enumeration<V> elements()
boolean contains(Object)
boolean containsValue(Object)
boolean containsKey(Object)
V get(Object)
protected void rehash()
V put(K,V)
V remove(Object)
void putAll(.Map<? extends K,? extends V>)
void clear()
Object clone()
String toString()
.Set<K> keySet()
.Set<.Map.Entry<K,V>> entrySet()
.Collection<V> values()
boolean equals(Object)
int hashCode()
V getOrDefault(Object,V)
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
V putIfAbsent(K,V)
boolean remove(Object,Object)
boolean replace(K,V,V)
V replace(K,V)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)`,

'java.util.HexFormat': `final class
static .HexFormat of()
static .HexFormat ofDelimiter(String)
.HexFormat withDelimiter(String)
.HexFormat withPrefix(String)
.HexFormat withSuffix(String)
.HexFormat withUpperCase()
.HexFormat withLowerCase()
String delimiter()
String prefix()
String suffix()
boolean isUpperCase()
String formatHex(byte[])
String formatHex(byte[],int,int)
<A extends Appendable> A formatHex(A,byte[])
<A extends Appendable> A formatHex(A,byte[],int,int)
byte[] parseHex(CharSequence)
byte[] parseHex(CharSequence,int,int)
byte[] parseHex(char[],int,int)
char toLowHexDigit(int)
char toHighHexDigit(int)
<A extends Appendable> A toHexDigits(A,byte)
String toHexDigits(byte)
String toHexDigits(char)
String toHexDigits(short)
String toHexDigits(int)
String toHexDigits(long)
String toHexDigits(long,int)
static boolean isHexDigit(int)
static int fromHexDigit(int)
static int fromHexDigits(CharSequence)
static int fromHexDigits(CharSequence,int,int)
static long fromHexDigitsToLong(CharSequence)
static long fromHexDigitsToLong(CharSequence,int,int)
boolean equals(Object)
int hashCode()
String toString()`,

'java.util.IllegalFormatException': `class extends IllegalArgumentException`,

'java.util.Iterator': `abstract interface<E>
abstract boolean hasNext()
abstract E next()
default void remove()
default void forEachRemaining(java.util.function.Consumer<? super E>)`,

'java.util.LinkedHashMap': `class<K,V> extends .HashMap<K,V> implements .SequencedMap<K,V>
new(int,float)
new(int)
new()
new(.Map<? extends K,? extends V>)
new(int,float,boolean)
boolean containsValue(Object)
V get(Object)
V getOrDefault(Object,V)
void clear()
protected boolean removeEldestEntry(.Map.Entry<K,V>)
.Set<K> keySet()
.Collection<V> values()
.Set<.Map.Entry<K,V>> entrySet()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
static <K,V> .LinkedHashMap<K,V> newLinkedHashMap(int)
V putFirst(K,V)
V putLast(K,V)
.SequencedSet<K> sequencedKeySet()
.SequencedCollection<V> sequencedValues()
.SequencedSet<.Map.Entry<K,V>> sequencedEntrySet()
.SequencedMap<K,V> reversed()`,

'java.util.LinkedHashSet': `class<E> extends .HashSet<E> implements .SequencedSet<E>,Cloneable,java.io.Serializable
new(int,float)
new(int)
new()
new(.Collection<? extends E>)
.Spliterator<E> spliterator()
static <T> .LinkedHashSet<T> newLinkedHashSet(int)
void addFirst(E)
void addLast(E)
E getFirst()
E getLast()
E removeFirst()
E removeLast()
.SequencedSet<E> reversed()`,

'java.util.LinkedList': `class<E> extends .AbstractSequentialList<E> implements .List<E>,.Deque<E>,Cloneable,java.io.Serializable
new()
new(.Collection<? extends E>)
E getFirst()
E getLast()
E removeFirst()
E removeLast()
void addFirst(E)
void addLast(E)
boolean contains(Object)
int size()
boolean add(E)
boolean remove(Object)
boolean addAll(.Collection<? extends E>)
boolean addAll(int,.Collection<? extends E>)
void clear()
E get(int)
E set(int,E)
void add(int,E)
E remove(int)
int indexOf(Object)
int lastIndexOf(Object)
E peek()
E element()
E poll()
E remove()
boolean offer(E)
boolean offerFirst(E)
boolean offerLast(E)
E peekFirst()
E peekLast()
E pollFirst()
E pollLast()
void push(E)
E pop()
boolean removeFirstOccurrence(Object)
boolean removeLastOccurrence(Object)
.ListIterator<E> listIterator(int)
.Iterator<E> descendingIterator()
Object clone()
Object[] toArray()
<T> T[] toArray(T[])
.Spliterator<E> spliterator()
.LinkedList<E> reversed()`,

'java.util.List': `abstract interface<E> implements .SequencedCollection<E>
abstract int size()
abstract boolean isEmpty()
abstract boolean contains(Object)
abstract .Iterator<E> iterator()
abstract Object[] toArray()
abstract <T> T[] toArray(T[])
abstract boolean add(E)
abstract boolean remove(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean addAll(int,.Collection<? extends E>)
abstract boolean removeAll(.Collection<?>)
abstract boolean retainAll(.Collection<?>)
default void replaceAll(java.util.function.UnaryOperator<E>)
default void sort(.Comparator<? super E>)
abstract void clear()
abstract boolean equals(Object)
abstract int hashCode()
abstract E get(int)
abstract E set(int,E)
abstract void add(int,E)
abstract E remove(int)
abstract int indexOf(Object)
abstract int lastIndexOf(Object)
abstract .ListIterator<E> listIterator()
abstract .ListIterator<E> listIterator(int)
abstract .List<E> subList(int,int)
default .Spliterator<E> spliterator()
static <E> .List<E> of()
static <E> .List<E> of(E)
static <E> .List<E> of(E,E)
static <E> .List<E> of(E,E,E)
static <E> .List<E> of(E,E,E,E)
static <E> .List<E> of(E,E,E,E,E)
static <E> .List<E> of(E,E,E,E,E,E)
static <E> .List<E> of(E,E,E,E,E,E,E)
static <E> .List<E> of(E,E,E,E,E,E,E,E)
static <E> .List<E> of(E,E,E,E,E,E,E,E,E)
static <E> .List<E> of(E,E,E,E,E,E,E,E,E,E)
static <E> .List<E> of(E...)
static <E> .List<E> copyOf(.Collection<? extends E>)
default void addFirst(E)
default void addLast(E)
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()
default .List<E> reversed()`,

'java.util.ListIterator': `abstract interface<E> implements .Iterator<E>
abstract boolean hasNext()
abstract E next()
abstract boolean hasPrevious()
abstract E previous()
abstract int nextIndex()
abstract int previousIndex()
abstract void remove()
abstract void set(E)
abstract void add(E)`,

'java.util.Locale': `final class implements Cloneable,java.io.Serializable
static final .Locale ENGLISH
static final .Locale FRENCH
static final .Locale GERMAN
static final .Locale ITALIAN
static final .Locale JAPANESE
static final .Locale KOREAN
static final .Locale CHINESE
static final .Locale SIMPLIFIED_CHINESE
static final .Locale TRADITIONAL_CHINESE
static final .Locale FRANCE
static final .Locale GERMANY
static final .Locale ITALY
static final .Locale JAPAN
static final .Locale KOREA
static final .Locale CHINA
static final .Locale PRC
static final .Locale TAIWAN
static final .Locale UK
static final .Locale US
static final .Locale CANADA
static final .Locale CANADA_FRENCH
static final .Locale ROOT
static final char PRIVATE_USE_EXTENSION = "x"
static final char UNICODE_LOCALE_EXTENSION = "u"
static .Locale getDefault()
static .Locale getDefault(.Locale.Category)
static void setDefault(.Locale)
static void setDefault(.Locale.Category,.Locale)
static .Locale[] getAvailableLocales()
static String[] getISOCountries()
static String[] getISOLanguages()
String getLanguage()
String getScript()
String getCountry()
String getVariant()
boolean hasExtensions()
.Locale stripExtensions()
String getExtension(char)
.Set<Character> getExtensionKeys()
.Set<String> getUnicodeLocaleAttributes()
String getUnicodeLocaleType(String)
.Set<String> getUnicodeLocaleKeys()
final String toString()
String toLanguageTag()
static .Locale forLanguageTag(String)
String getISO3Language()
String getISO3Country()
final String getDisplayLanguage()
String getDisplayLanguage(.Locale)
String getDisplayScript()
String getDisplayScript(.Locale)
final String getDisplayCountry()
String getDisplayCountry(.Locale)
final String getDisplayVariant()
String getDisplayVariant(.Locale)
final String getDisplayName()
String getDisplayName(.Locale)
Object clone()
int hashCode()
boolean equals(Object)
static .List<.Locale> filter(.List<.Locale.LanguageRange>,.Collection<.Locale>,.Locale.FilteringMode)
static .List<.Locale> filter(.List<.Locale.LanguageRange>,.Collection<.Locale>)
static .List<String> filterTags(.List<.Locale.LanguageRange>,.Collection<String>,.Locale.FilteringMode)
static .List<String> filterTags(.List<.Locale.LanguageRange>,.Collection<String>)
static .Locale lookup(.List<.Locale.LanguageRange>,.Collection<.Locale>)
static String lookupTag(.List<.Locale.LanguageRange>,.Collection<String>)
static .Set<String> getISOCountries(.Locale.IsoCountryCode)
new(String,String,String)
new(String,String)
new(String)
static .Locale of(String,String,String)
static .Locale of(String,String)
static .Locale of(String)
static java.util.stream.Stream<.Locale> availableLocales()
static String caseFoldLanguageTag(String)`,

'java.util.Map': `abstract interface<K,V>
abstract int size()
abstract boolean isEmpty()
abstract boolean containsKey(Object)
abstract boolean containsValue(Object)
abstract V get(Object)
abstract V put(K,V)
abstract V remove(Object)
abstract void putAll(.Map<? extends K,? extends V>)
abstract void clear()
abstract .Set<K> keySet()
abstract .Collection<V> values()
abstract .Set<.Map.Entry<K,V>> entrySet()
abstract boolean equals(Object)
abstract int hashCode()
default V getOrDefault(Object,V)
default void forEach(java.util.function.BiConsumer<? super K,? super V>)
default void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
default V putIfAbsent(K,V)
default boolean remove(Object,Object)
default boolean replace(K,V,V)
default V replace(K,V)
default V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
default V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
static <K,V> .Map<K,V> of()
static <K,V> .Map<K,V> of(K,V)
static <K,V> .Map<K,V> of(K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> of(K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V,K,V)
static <K,V> .Map<K,V> ofEntries(.Map.Entry<? extends K,? extends V>...)
static <K,V> .Map.Entry<K,V> entry(K,V)
static <K,V> .Map<K,V> copyOf(.Map<? extends K,? extends V>)`,

'java.util.Map.Entry': `abstract static interface<K,V>
abstract K getKey()
abstract V getValue()
abstract V setValue(V)
abstract boolean equals(Object)
abstract int hashCode()
static <K extends Comparable<? super K>,V> .Comparator<.Map.Entry<K,V>> comparingByKey()
static <K,V extends Comparable<? super V>> .Comparator<.Map.Entry<K,V>> comparingByValue()
static <K,V> .Comparator<.Map.Entry<K,V>> comparingByKey(.Comparator<? super K>)
static <K,V> .Comparator<.Map.Entry<K,V>> comparingByValue(.Comparator<? super V>)
static <K,V> .Map.Entry<K,V> copyOf(.Map.Entry<? extends K,? extends V>)`,

'java.util.NavigableMap': `abstract interface<K,V> implements .SortedMap<K,V>
abstract .Map.Entry<K,V> lowerEntry(K)
abstract K lowerKey(K)
abstract .Map.Entry<K,V> floorEntry(K)
abstract K floorKey(K)
abstract .Map.Entry<K,V> ceilingEntry(K)
abstract K ceilingKey(K)
abstract .Map.Entry<K,V> higherEntry(K)
abstract K higherKey(K)
abstract .Map.Entry<K,V> firstEntry()
abstract .Map.Entry<K,V> lastEntry()
abstract .Map.Entry<K,V> pollFirstEntry()
abstract .Map.Entry<K,V> pollLastEntry()
abstract .NavigableMap<K,V> descendingMap()
abstract .NavigableSet<K> navigableKeySet()
abstract .NavigableSet<K> descendingKeySet()
abstract .NavigableMap<K,V> subMap(K,boolean,K,boolean)
abstract .NavigableMap<K,V> headMap(K,boolean)
abstract .NavigableMap<K,V> tailMap(K,boolean)
abstract .SortedMap<K,V> subMap(K,K)
abstract .SortedMap<K,V> headMap(K)
abstract .SortedMap<K,V> tailMap(K)
default .NavigableMap<K,V> reversed()`,

'java.util.NavigableSet': `abstract interface<E> implements .SortedSet<E>
abstract E lower(E)
abstract E floor(E)
abstract E ceiling(E)
abstract E higher(E)
abstract E pollFirst()
abstract E pollLast()
abstract .Iterator<E> iterator()
abstract .NavigableSet<E> descendingSet()
abstract .Iterator<E> descendingIterator()
abstract .NavigableSet<E> subSet(E,boolean,E,boolean)
abstract .NavigableSet<E> headSet(E,boolean)
abstract .NavigableSet<E> tailSet(E,boolean)
abstract .SortedSet<E> subSet(E,E)
abstract .SortedSet<E> headSet(E)
abstract .SortedSet<E> tailSet(E)
default E removeFirst()
default E removeLast()
default .NavigableSet<E> reversed()`,

'java.util.NoSuchElementException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.util.Objects': `final class
static boolean equals(Object,Object)
static boolean deepEquals(Object,Object)
static int hashCode(Object)
static int hash(Object...)
static String toString(Object)
static String toString(Object,String)
static <T> int compare(T,T,.Comparator<? super T>)
static boolean isNull(Object)
static boolean nonNull(Object)
static <T> T requireNonNull(T,java.util.function.Supplier<String>)
static <T> T requireNonNullElse(T,T)
static <T> T requireNonNullElseGet(T,java.util.function.Supplier<? extends T>)
static int checkIndex(int,int)
static int checkFromToIndex(int,int,int)
static int checkFromIndexSize(int,int,int)
static long checkIndex(long,long)
static long checkFromToIndex(long,long,long)
static long checkFromIndexSize(long,long,long)
static String toIdentityString(Object)
static <T> T requireNonNull(T)
static <T> T requireNonNull(T,String)`,

'java.util.Optional': `final class<T>
static <T> .Optional<T> empty()
static <T> .Optional<T> of(T)
static <T> .Optional<T> ofNullable(T)
T get()
boolean isPresent()
void ifPresent(java.util.function.Consumer<? super T>)
.Optional<T> filter(java.util.function.Predicate<? super T>)
<U> .Optional<U> map(java.util.function.Function<? super T,? extends U>)
T orElse(T)
T orElseGet(java.util.function.Supplier<? extends T>)
<X extends Throwable> T orElseThrow(java.util.function.Supplier<? extends X>)
boolean equals(Object)
int hashCode()
String toString()
void ifPresentOrElse(java.util.function.Consumer<? super T>,Runnable)
<U> .Optional<U> flatMap(java.util.function.Function<? super T,? extends .Optional<? extends U>>)
.Optional<T> or(java.util.function.Supplier<? extends .Optional<? extends T>>)
java.util.stream.Stream<T> stream()
T orElseThrow()
boolean isEmpty()`,

'java.util.OptionalInt': `final class
static .OptionalInt empty()
static .OptionalInt of(int)
int getAsInt()
boolean isPresent()
void ifPresent(java.util.function.IntConsumer)
int orElse(int)
int orElseGet(java.util.function.IntSupplier)
boolean equals(Object)
int hashCode()
String toString()
void ifPresentOrElse(java.util.function.IntConsumer,Runnable)
java.util.stream.IntStream stream()
<X extends Throwable> int orElseThrow(java.util.function.Supplier<? extends X>)
int orElseThrow()
boolean isEmpty()`,

'java.util.OptionalLong': `final class
static .OptionalLong empty()
static .OptionalLong of(long)
long getAsLong()
boolean isPresent()
void ifPresent(java.util.function.LongConsumer)
long orElse(long)
long orElseGet(java.util.function.LongSupplier)
boolean equals(Object)
int hashCode()
String toString()
void ifPresentOrElse(java.util.function.LongConsumer,Runnable)
java.util.stream.LongStream stream()
<X extends Throwable> long orElseThrow(java.util.function.Supplier<? extends X>)
long orElseThrow()
boolean isEmpty()`,

'java.util.Properties': `class extends .Hashtable<Object,Object>
protected .Properties defaults
new()
new(.Properties)
Object setProperty(String,String)
void load(java.io.Reader)
void load(java.io.InputStream)
void save(java.io.OutputStream,String)
void store(java.io.Writer,String)
void store(java.io.OutputStream,String)
void loadFromXML(java.io.InputStream)
void storeToXML(java.io.OutputStream,String)
void storeToXML(java.io.OutputStream,String,String)
String getProperty(String)
String getProperty(String,String)
.Enumeration<?> propertyNames()
.Set<String> stringPropertyNames()
void list(java.io.PrintStream)
void list(java.io.PrintWriter)
int size()
boolean isEmpty()
.Enumeration<Object> keys()
.Enumeration<Object> elements()
boolean contains(Object)
boolean containsValue(Object)
boolean containsKey(Object)
Object get(Object)
Object put(Object,Object)
Object remove(Object)
void putAll(.Map<?,?>)
void clear()
String toString()
.Set<Object> keySet()
.Collection<Object> values()
.Set<.Map.Entry<Object,Object>> entrySet()
boolean equals(Object)
int hashCode()
Object getOrDefault(Object,Object)
void forEach(java.util.function.BiConsumer<? super Object,? super Object>)
void replaceAll(java.util.function.BiFunction<? super Object,? super Object,?>)
Object putIfAbsent(Object,Object)
boolean remove(Object,Object)
boolean replace(Object,Object,Object)
Object replace(Object,Object)
Object computeIfAbsent(Object,java.util.function.Function<? super Object,?>)
Object computeIfPresent(Object,java.util.function.BiFunction<? super Object,? super Object,?>)
Object compute(Object,java.util.function.BiFunction<? super Object,? super Object,?>)
Object merge(Object,Object,java.util.function.BiFunction<? super Object,? super Object,?>)
protected void rehash()
Object clone()
new(int)
void storeToXML(java.io.OutputStream,String,java.nio.charset.Charset)`,

'java.util.Queue': `abstract interface<E> implements .Collection<E>
abstract boolean add(E)
abstract boolean offer(E)
abstract E remove()
abstract E poll()
abstract E element()
abstract E peek()`,

'java.util.Random': `class implements java.util.random.RandomGenerator,java.io.Serializable
new()
new(long)
void setSeed(long)
protected int next(int)
void nextBytes(byte[])
int nextInt()
int nextInt(int)
long nextLong()
boolean nextBoolean()
float nextFloat()
double nextDouble()
double nextGaussian()
java.util.stream.IntStream ints(long)
java.util.stream.IntStream ints()
java.util.stream.IntStream ints(long,int,int)
java.util.stream.IntStream ints(int,int)
java.util.stream.LongStream longs(long)
java.util.stream.LongStream longs()
java.util.stream.LongStream longs(long,long,long)
java.util.stream.LongStream longs(long,long)
java.util.stream.DoubleStream doubles(long)
java.util.stream.DoubleStream doubles()
java.util.stream.DoubleStream doubles(long,double,double)
java.util.stream.DoubleStream doubles(double,double)
static .Random from(java.util.random.RandomGenerator)`,

'java.util.RandomAccess': `abstract interface`,

'java.util.SequencedCollection': `abstract interface<E> implements .Collection<E>
abstract .SequencedCollection<E> reversed()
default void addFirst(E)
default void addLast(E)
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()`,

'java.util.SequencedMap': `abstract interface<K,V> implements .Map<K,V>
abstract .SequencedMap<K,V> reversed()
default .Map.Entry<K,V> firstEntry()
default .Map.Entry<K,V> lastEntry()
default .Map.Entry<K,V> pollFirstEntry()
default .Map.Entry<K,V> pollLastEntry()
default V putFirst(K,V)
default V putLast(K,V)
default .SequencedSet<K> sequencedKeySet()
default .SequencedCollection<V> sequencedValues()
default .SequencedSet<.Map.Entry<K,V>> sequencedEntrySet()`,

'java.util.SequencedSet': `abstract interface<E> implements .SequencedCollection<E>,.Set<E>
abstract .SequencedSet<E> reversed()`,

'java.util.Set': `abstract interface<E> implements .Collection<E>
abstract int size()
abstract boolean isEmpty()
abstract boolean contains(Object)
abstract .Iterator<E> iterator()
abstract Object[] toArray()
abstract <T> T[] toArray(T[])
abstract boolean add(E)
abstract boolean remove(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean retainAll(.Collection<?>)
abstract boolean removeAll(.Collection<?>)
abstract void clear()
abstract boolean equals(Object)
abstract int hashCode()
default .Spliterator<E> spliterator()
static <E> .Set<E> of()
static <E> .Set<E> of(E)
static <E> .Set<E> of(E,E)
static <E> .Set<E> of(E,E,E)
static <E> .Set<E> of(E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E,E,E,E,E)
static <E> .Set<E> of(E,E,E,E,E,E,E,E,E,E)
static <E> .Set<E> of(E...)
static <E> .Set<E> copyOf(.Collection<? extends E>)`,

'java.util.SortedMap': `abstract interface<K,V> implements .SequencedMap<K,V>
abstract .Comparator<? super K> comparator()
abstract .SortedMap<K,V> subMap(K,K)
abstract .SortedMap<K,V> headMap(K)
abstract .SortedMap<K,V> tailMap(K)
abstract K firstKey()
abstract K lastKey()
abstract .Set<K> keySet()
abstract .Collection<V> values()
abstract .Set<.Map.Entry<K,V>> entrySet()
default V putFirst(K,V)
default V putLast(K,V)
default .SortedMap<K,V> reversed()`,

'java.util.SortedSet': `abstract interface<E> implements .Set<E>,.SequencedSet<E>
abstract .Comparator<? super E> comparator()
abstract .SortedSet<E> subSet(E,E)
abstract .SortedSet<E> headSet(E)
abstract .SortedSet<E> tailSet(E)
abstract E first()
abstract E last()
default .Spliterator<E> spliterator()
default void addFirst(E)
default void addLast(E)
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()
default .SortedSet<E> reversed()`,

'java.util.Stack': `class<E> extends .Vector<E>
new()
E push(E)
E pop()
E peek()
boolean empty()
int search(Object)`,

'java.util.StringJoiner': `final class
new(CharSequence)
new(CharSequence,CharSequence,CharSequence)
.StringJoiner setEmptyValue(CharSequence)
String toString()
.StringJoiner add(CharSequence)
.StringJoiner merge(.StringJoiner)
int length()`,

'java.util.StringTokenizer': `class implements .Enumeration<Object>
new(String,String,boolean)
new(String,String)
new(String)
boolean hasMoreTokens()
String nextToken()
String nextToken(String)
boolean hasMoreElements()
Object nextElement()
int countTokens()`,

'java.util.TreeMap': `class<K,V> extends .AbstractMap<K,V> implements .NavigableMap<K,V>,Cloneable,java.io.Serializable
new()
new(.Comparator<? super K>)
new(.Map<? extends K,? extends V>)
new(.SortedMap<K,? extends V>)
int size()
boolean containsKey(Object)
boolean containsValue(Object)
V get(Object)
.Comparator<? super K> comparator()
K firstKey()
K lastKey()
void putAll(.Map<? extends K,? extends V>)
V put(K,V)
V remove(Object)
void clear()
Object clone()
.Map.Entry<K,V> firstEntry()
.Map.Entry<K,V> lastEntry()
.Map.Entry<K,V> pollFirstEntry()
.Map.Entry<K,V> pollLastEntry()
.Map.Entry<K,V> lowerEntry(K)
K lowerKey(K)
.Map.Entry<K,V> floorEntry(K)
K floorKey(K)
.Map.Entry<K,V> ceilingEntry(K)
K ceilingKey(K)
.Map.Entry<K,V> higherEntry(K)
K higherKey(K)
.Set<K> keySet()
.NavigableSet<K> navigableKeySet()
.NavigableSet<K> descendingKeySet()
.Collection<V> values()
.Set<.Map.Entry<K,V>> entrySet()
.NavigableMap<K,V> descendingMap()
.NavigableMap<K,V> subMap(K,boolean,K,boolean)
.NavigableMap<K,V> headMap(K,boolean)
.NavigableMap<K,V> tailMap(K,boolean)
.SortedMap<K,V> subMap(K,K)
.SortedMap<K,V> headMap(K)
.SortedMap<K,V> tailMap(K)
boolean replace(K,V,V)
V replace(K,V)
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
V putIfAbsent(K,V)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
V putFirst(K,V)
V putLast(K,V)`,

'java.util.TreeSet': `class<E> extends .AbstractSet<E> implements .NavigableSet<E>,Cloneable,java.io.Serializable
new()
new(.Comparator<? super E>)
new(.Collection<? extends E>)
new(.SortedSet<E>)
.Iterator<E> iterator()
.Iterator<E> descendingIterator()
.NavigableSet<E> descendingSet()
int size()
boolean isEmpty()
boolean contains(Object)
boolean add(E)
boolean remove(Object)
void clear()
boolean addAll(.Collection<? extends E>)
.NavigableSet<E> subSet(E,boolean,E,boolean)
.NavigableSet<E> headSet(E,boolean)
.NavigableSet<E> tailSet(E,boolean)
.SortedSet<E> subSet(E,E)
.SortedSet<E> headSet(E)
.SortedSet<E> tailSet(E)
.Comparator<? super E> comparator()
E first()
E last()
E lower(E)
E floor(E)
E ceiling(E)
E higher(E)
E pollFirst()
E pollLast()
Object clone()
.Spliterator<E> spliterator()
void addFirst(E)
void addLast(E)`,

'java.util.UUID': `final class implements java.io.Serializable,Comparable<.UUID>
new(long,long)
static .UUID randomUUID()
static .UUID nameUUIDFromBytes(byte[])
static .UUID fromString(String)
long getLeastSignificantBits()
long getMostSignificantBits()
int version()
int variant()
long timestamp()
int clockSequence()
long node()
String toString()
int hashCode()
boolean equals(Object)
int compareTo(.UUID)`,

'java.util.Vector': `class<E> extends .AbstractList<E> implements .List<E>,.RandomAccess,Cloneable,java.io.Serializable
protected Object[] elementData
protected int elementCount
protected int capacityIncrement
new(int,int)
new(int)
new()
new(.Collection<? extends E>)
void copyInto(Object[])
void trimToSize()
void ensureCapacity(int)
void setSize(int)
int capacity()
int size()
boolean isEmpty()
.Enumeration<E> elements()
boolean contains(Object)
int indexOf(Object)
int indexOf(Object,int)
int lastIndexOf(Object)
int lastIndexOf(Object,int)
E elementAt(int)
E firstElement()
E lastElement()
void setElementAt(E,int)
void removeElementAt(int)
void insertElementAt(E,int)
void addElement(E)
boolean removeElement(Object)
void removeAllElements()
Object clone()
Object[] toArray()
<T> T[] toArray(T[])
E get(int)
E set(int,E)
boolean add(E)
boolean remove(Object)
void add(int,E)
E remove(int)
void clear()
boolean containsAll(.Collection<?>)
boolean addAll(int,.Collection<? extends E>)
boolean equals(Object)
int hashCode()
String toString()
.List<E> subList(int,int)
protected void removeRange(int,int)
.ListIterator<E> listIterator(int)
.ListIterator<E> listIterator()
.Iterator<E> iterator()
void forEach(java.util.function.Consumer<? super E>)
void replaceAll(java.util.function.UnaryOperator<E>)
void sort(.Comparator<? super E>)
.Spliterator<E> spliterator()
boolean addAll(.Collection<? extends E>)
boolean removeAll(.Collection<?>)
boolean retainAll(.Collection<?>)
boolean removeIf(java.util.function.Predicate<? super E>)`,

'java.util.concurrent.Callable': `abstract interface<V>
abstract V call()`,

'java.util.concurrent.ConcurrentHashMap': `class<K,V> extends java.util.AbstractMap<K,V> implements .ConcurrentMap<K,V>,java.io.Serializable
new()
new(int)
new(java.util.Map<? extends K,? extends V>)
new(int,float)
new(int,float,int)
int size()
boolean isEmpty()
V get(Object)
boolean containsKey(Object)
boolean containsValue(Object)
V put(K,V)
void putAll(java.util.Map<? extends K,? extends V>)
V remove(Object)
void clear()
.ConcurrentHashMap.KeySetView<K,V> keySet()
java.util.Collection<V> values()
java.util.Set<java.util.Map.Entry<K,V>> entrySet()
int hashCode()
String toString()
boolean equals(Object)
V putIfAbsent(K,V)
boolean remove(Object,Object)
boolean replace(K,V,V)
V replace(K,V)
V getOrDefault(Object,V)
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
boolean contains(Object)
java.util.Enumeration<K> keys()
java.util.Enumeration<V> elements()
long mappingCount()
static <K> .ConcurrentHashMap.KeySetView<K,Boolean> newKeySet()
static <K> .ConcurrentHashMap.KeySetView<K,Boolean> newKeySet(int)
.ConcurrentHashMap.KeySetView<K,V> keySet(V)
void forEach(long,java.util.function.BiConsumer<? super K,? super V>)
<U> void forEach(long,java.util.function.BiFunction<? super K,? super V,? extends U>,java.util.function.Consumer<? super U>)
<U> U search(long,java.util.function.BiFunction<? super K,? super V,? extends U>)
<U> U reduce(long,java.util.function.BiFunction<? super K,? super V,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
double reduceToDouble(long,java.util.function.ToDoubleBiFunction<? super K,? super V>,double,java.util.function.DoubleBinaryOperator)
long reduceToLong(long,java.util.function.ToLongBiFunction<? super K,? super V>,long,java.util.function.LongBinaryOperator)
int reduceToInt(long,java.util.function.ToIntBiFunction<? super K,? super V>,int,java.util.function.IntBinaryOperator)
void forEachKey(long,java.util.function.Consumer<? super K>)
<U> void forEachKey(long,java.util.function.Function<? super K,? extends U>,java.util.function.Consumer<? super U>)
<U> U searchKeys(long,java.util.function.Function<? super K,? extends U>)
K reduceKeys(long,java.util.function.BiFunction<? super K,? super K,? extends K>)
<U> U reduceKeys(long,java.util.function.Function<? super K,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
double reduceKeysToDouble(long,java.util.function.ToDoubleFunction<? super K>,double,java.util.function.DoubleBinaryOperator)
long reduceKeysToLong(long,java.util.function.ToLongFunction<? super K>,long,java.util.function.LongBinaryOperator)
int reduceKeysToInt(long,java.util.function.ToIntFunction<? super K>,int,java.util.function.IntBinaryOperator)
void forEachValue(long,java.util.function.Consumer<? super V>)
<U> void forEachValue(long,java.util.function.Function<? super V,? extends U>,java.util.function.Consumer<? super U>)
<U> U searchValues(long,java.util.function.Function<? super V,? extends U>)
V reduceValues(long,java.util.function.BiFunction<? super V,? super V,? extends V>)
<U> U reduceValues(long,java.util.function.Function<? super V,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
double reduceValuesToDouble(long,java.util.function.ToDoubleFunction<? super V>,double,java.util.function.DoubleBinaryOperator)
long reduceValuesToLong(long,java.util.function.ToLongFunction<? super V>,long,java.util.function.LongBinaryOperator)
int reduceValuesToInt(long,java.util.function.ToIntFunction<? super V>,int,java.util.function.IntBinaryOperator)
void forEachEntry(long,java.util.function.Consumer<? super java.util.Map.Entry<K,V>>)
<U> void forEachEntry(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>,java.util.function.Consumer<? super U>)
<U> U searchEntries(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>)
java.util.Map.Entry<K,V> reduceEntries(long,java.util.function.BiFunction<java.util.Map.Entry<K,V>,java.util.Map.Entry<K,V>,? extends java.util.Map.Entry<K,V>>)
<U> U reduceEntries(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
double reduceEntriesToDouble(long,java.util.function.ToDoubleFunction<java.util.Map.Entry<K,V>>,double,java.util.function.DoubleBinaryOperator)
long reduceEntriesToLong(long,java.util.function.ToLongFunction<java.util.Map.Entry<K,V>>,long,java.util.function.LongBinaryOperator)
int reduceEntriesToInt(long,java.util.function.ToIntFunction<java.util.Map.Entry<K,V>>,int,java.util.function.IntBinaryOperator)`,

'java.util.concurrent.ConcurrentHashMap.CollectionView': `package abstract static class<K,V,E> implements java.util.Collection<E>,java.io.Serializable
.ConcurrentHashMap<K,V> getMap()
final void clear()
final int size()
final boolean isEmpty()
abstract java.util.Iterator<E> iterator()
abstract boolean contains(Object)
abstract boolean remove(Object)
final Object[] toArray()
final <T> T[] toArray(T[])
final String toString()
final boolean containsAll(java.util.Collection<?>)
final boolean retainAll(java.util.Collection<?>)
boolean removeAll(java.util.Collection<?>)`,

'java.util.concurrent.ConcurrentHashMap.KeySetView': `static final class<K,V> extends .ConcurrentHashMap.CollectionView<K,V,K> implements java.util.Set<K>,java.io.Serializable
V getMappedValue()
boolean contains(Object)
boolean remove(Object)
java.util.Iterator<K> iterator()
boolean add(K)
boolean addAll(java.util.Collection<? extends K>)
int hashCode()
boolean equals(Object)
java.util.Spliterator<K> spliterator()
void forEach(java.util.function.Consumer<? super K>)`,

'java.util.concurrent.ConcurrentMap': `abstract interface<K,V> implements java.util.Map<K,V>
default V getOrDefault(Object,V)
default void forEach(java.util.function.BiConsumer<? super K,? super V>)
abstract V putIfAbsent(K,V)
abstract boolean remove(Object,Object)
abstract boolean replace(K,V,V)
abstract V replace(K,V)
default void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
default V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
default V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)`,

'java.util.concurrent.CopyOnWriteArrayList': `class<E> implements java.util.List<E>,java.util.RandomAccess,Cloneable,java.io.Serializable
new()
new(java.util.Collection<? extends E>)
new(E[])
int size()
boolean isEmpty()
boolean contains(Object)
int indexOf(Object)
int indexOf(E,int)
int lastIndexOf(Object)
int lastIndexOf(E,int)
Object clone()
Object[] toArray()
<T> T[] toArray(T[])
E get(int)
E set(int,E)
boolean add(E)
void add(int,E)
E remove(int)
boolean remove(Object)
boolean addIfAbsent(E)
boolean containsAll(java.util.Collection<?>)
boolean removeAll(java.util.Collection<?>)
boolean retainAll(java.util.Collection<?>)
int addAllAbsent(java.util.Collection<? extends E>)
void clear()
boolean addAll(java.util.Collection<? extends E>)
boolean addAll(int,java.util.Collection<? extends E>)
void forEach(java.util.function.Consumer<? super E>)
boolean removeIf(java.util.function.Predicate<? super E>)
void replaceAll(java.util.function.UnaryOperator<E>)
void sort(java.util.Comparator<? super E>)
String toString()
boolean equals(Object)
int hashCode()
java.util.Iterator<E> iterator()
java.util.ListIterator<E> listIterator()
java.util.ListIterator<E> listIterator(int)
java.util.Spliterator<E> spliterator()
java.util.List<E> subList(int,int)
E getFirst()
E getLast()
void addFirst(E)
void addLast(E)
E removeFirst()
E removeLast()
java.util.List<E> reversed()`,

'java.util.concurrent.ThreadLocalRandom': `final class extends java.util.Random
static .ThreadLocalRandom current()
void setSeed(long)
protected int next(int)
int nextInt()
int nextInt(int)
int nextInt(int,int)
long nextLong()
long nextLong(long)
long nextLong(long,long)
double nextDouble()
double nextDouble(double)
double nextDouble(double,double)
boolean nextBoolean()
float nextFloat()
java.util.stream.IntStream ints(long)
java.util.stream.IntStream ints()
java.util.stream.IntStream ints(long,int,int)
java.util.stream.IntStream ints(int,int)
java.util.stream.LongStream longs(long)
java.util.stream.LongStream longs()
java.util.stream.LongStream longs(long,long,long)
java.util.stream.LongStream longs(long,long)
java.util.stream.DoubleStream doubles(long)
java.util.stream.DoubleStream doubles()
java.util.stream.DoubleStream doubles(long,double,double)
java.util.stream.DoubleStream doubles(double,double)
float nextFloat(float)
float nextFloat(float,float)`,

'java.util.concurrent.TimeUnit': `final enum extends Enum<.TimeUnit>
static final .TimeUnit NANOSECONDS
static final .TimeUnit MICROSECONDS
static final .TimeUnit MILLISECONDS
static final .TimeUnit SECONDS
static final .TimeUnit MINUTES
static final .TimeUnit HOURS
static final .TimeUnit DAYS
static .TimeUnit[] values()
static .TimeUnit valueOf(String)
long convert(long,.TimeUnit)
long toNanos(long)
long toMicros(long)
long toMillis(long)
long toSeconds(long)
long toMinutes(long)
long toHours(long)
long toDays(long)
void timedWait(Object,long)
void timedJoin(Thread,long)
void sleep(long)
java.time.temporal.ChronoUnit toChronoUnit()
static .TimeUnit of(java.time.temporal.ChronoUnit)
long convert(java.time.Duration)`,

'java.util.concurrent.atomic.AtomicBoolean': `class implements java.io.Serializable
new(boolean)
new()
final boolean get()
final boolean compareAndSet(boolean,boolean)
final void set(boolean)
final void lazySet(boolean)
final boolean getAndSet(boolean)
String toString()
boolean weakCompareAndSet(boolean,boolean)
boolean weakCompareAndSetPlain(boolean,boolean)
final boolean getPlain()
final void setPlain(boolean)
final boolean getOpaque()
final void setOpaque(boolean)
final boolean getAcquire()
final void setRelease(boolean)
final boolean compareAndExchange(boolean,boolean)
final boolean compareAndExchangeAcquire(boolean,boolean)
final boolean compareAndExchangeRelease(boolean,boolean)
final boolean weakCompareAndSetVolatile(boolean,boolean)
final boolean weakCompareAndSetAcquire(boolean,boolean)
final boolean weakCompareAndSetRelease(boolean,boolean)`,

'java.util.concurrent.atomic.AtomicInteger': `class extends Number implements java.io.Serializable
new(int)
new()
final int get()
final void set(int)
final void lazySet(int)
final int getAndSet(int)
final boolean compareAndSet(int,int)
final int getAndIncrement()
final int getAndDecrement()
final int getAndAdd(int)
final int incrementAndGet()
final int decrementAndGet()
final int addAndGet(int)
final int getAndUpdate(java.util.function.IntUnaryOperator)
final int updateAndGet(java.util.function.IntUnaryOperator)
final int getAndAccumulate(int,java.util.function.IntBinaryOperator)
final int accumulateAndGet(int,java.util.function.IntBinaryOperator)
String toString()
int intValue()
long longValue()
float floatValue()
double doubleValue()
final boolean weakCompareAndSet(int,int)
final boolean weakCompareAndSetPlain(int,int)
final int getPlain()
final void setPlain(int)
final int getOpaque()
final void setOpaque(int)
final int getAcquire()
final void setRelease(int)
final int compareAndExchange(int,int)
final int compareAndExchangeAcquire(int,int)
final int compareAndExchangeRelease(int,int)
final boolean weakCompareAndSetVolatile(int,int)
final boolean weakCompareAndSetAcquire(int,int)
final boolean weakCompareAndSetRelease(int,int)`,

'java.util.concurrent.atomic.AtomicLong': `class extends Number implements java.io.Serializable
new(long)
new()
final long get()
final void set(long)
final void lazySet(long)
final long getAndSet(long)
final boolean compareAndSet(long,long)
final long getAndIncrement()
final long getAndDecrement()
final long getAndAdd(long)
final long incrementAndGet()
final long decrementAndGet()
final long addAndGet(long)
final long getAndUpdate(java.util.function.LongUnaryOperator)
final long updateAndGet(java.util.function.LongUnaryOperator)
final long getAndAccumulate(long,java.util.function.LongBinaryOperator)
final long accumulateAndGet(long,java.util.function.LongBinaryOperator)
String toString()
int intValue()
long longValue()
float floatValue()
double doubleValue()
final boolean weakCompareAndSet(long,long)
final boolean weakCompareAndSetPlain(long,long)
final long getPlain()
final void setPlain(long)
final long getOpaque()
final void setOpaque(long)
final long getAcquire()
final void setRelease(long)
final long compareAndExchange(long,long)
final long compareAndExchangeAcquire(long,long)
final long compareAndExchangeRelease(long,long)
final boolean weakCompareAndSetVolatile(long,long)
final boolean weakCompareAndSetAcquire(long,long)
final boolean weakCompareAndSetRelease(long,long)`,

'java.util.concurrent.atomic.AtomicReference': `class<V> implements java.io.Serializable
new(V)
new()
final V get()
final void set(V)
final void lazySet(V)
final boolean compareAndSet(V,V)
final V getAndSet(V)
final V getAndUpdate(java.util.function.UnaryOperator<V>)
final V updateAndGet(java.util.function.UnaryOperator<V>)
final V getAndAccumulate(V,java.util.function.BinaryOperator<V>)
final V accumulateAndGet(V,java.util.function.BinaryOperator<V>)
String toString()
final boolean weakCompareAndSet(V,V)
final boolean weakCompareAndSetPlain(V,V)
final V getPlain()
final void setPlain(V)
final V getOpaque()
final void setOpaque(V)
final V getAcquire()
final void setRelease(V)
final V compareAndExchange(V,V)
final V compareAndExchangeAcquire(V,V)
final V compareAndExchangeRelease(V,V)
final boolean weakCompareAndSetVolatile(V,V)
final boolean weakCompareAndSetAcquire(V,V)
final boolean weakCompareAndSetRelease(V,V)`,

'java.util.function.BiConsumer': `abstract interface<T,U>
abstract void accept(T,U)
default .BiConsumer<T,U> andThen(.BiConsumer<? super T,? super U>)`,

'java.util.function.BiFunction': `abstract interface<T,U,R>
abstract R apply(T,U)
default <V> .BiFunction<T,U,V> andThen(.Function<? super R,? extends V>)`,

'java.util.function.BiPredicate': `abstract interface<T,U>
abstract boolean test(T,U)
default .BiPredicate<T,U> and(.BiPredicate<? super T,? super U>)
default .BiPredicate<T,U> negate()
default .BiPredicate<T,U> or(.BiPredicate<? super T,? super U>)`,

'java.util.function.BinaryOperator': `abstract interface<T> implements .BiFunction<T,T,T>
static <T> .BinaryOperator<T> minBy(java.util.Comparator<? super T>)
static <T> .BinaryOperator<T> maxBy(java.util.Comparator<? super T>)`,

'java.util.function.BooleanSupplier': `abstract interface
abstract boolean getAsBoolean()`,

'java.util.function.Consumer': `abstract interface<T>
abstract void accept(T)
default .Consumer<T> andThen(.Consumer<? super T>)`,

'java.util.function.DoubleBinaryOperator': `abstract interface
abstract double applyAsDouble(double,double)`,

'java.util.function.DoubleConsumer': `abstract interface
abstract void accept(double)
default .DoubleConsumer andThen(.DoubleConsumer)`,

'java.util.function.DoubleFunction': `abstract interface<R>
abstract R apply(double)`,

'java.util.function.DoublePredicate': `abstract interface
abstract boolean test(double)
default .DoublePredicate and(.DoublePredicate)
default .DoublePredicate negate()
default .DoublePredicate or(.DoublePredicate)`,

'java.util.function.DoubleSupplier': `abstract interface
abstract double getAsDouble()`,

'java.util.function.DoubleToIntFunction': `abstract interface
abstract int applyAsInt(double)`,

'java.util.function.DoubleToLongFunction': `abstract interface
abstract long applyAsLong(double)`,

'java.util.function.DoubleUnaryOperator': `abstract interface
abstract double applyAsDouble(double)
default .DoubleUnaryOperator compose(.DoubleUnaryOperator)
default .DoubleUnaryOperator andThen(.DoubleUnaryOperator)
static .DoubleUnaryOperator identity()`,

'java.util.function.Function': `abstract interface<T,R>
abstract R apply(T)
default <V> .Function<V,R> compose(.Function<? super V,? extends T>)
default <V> .Function<T,V> andThen(.Function<? super R,? extends V>)
static <T> .Function<T,T> identity()`,

'java.util.function.IntBinaryOperator': `abstract interface
abstract int applyAsInt(int,int)`,

'java.util.function.IntConsumer': `abstract interface
abstract void accept(int)
default .IntConsumer andThen(.IntConsumer)`,

'java.util.function.IntFunction': `abstract interface<R>
abstract R apply(int)`,

'java.util.function.IntPredicate': `abstract interface
abstract boolean test(int)
default .IntPredicate and(.IntPredicate)
default .IntPredicate negate()
default .IntPredicate or(.IntPredicate)`,

'java.util.function.IntSupplier': `abstract interface
abstract int getAsInt()`,

'java.util.function.IntToDoubleFunction': `abstract interface
abstract double applyAsDouble(int)`,

'java.util.function.IntToLongFunction': `abstract interface
abstract long applyAsLong(int)`,

'java.util.function.IntUnaryOperator': `abstract interface
abstract int applyAsInt(int)
default .IntUnaryOperator compose(.IntUnaryOperator)
default .IntUnaryOperator andThen(.IntUnaryOperator)
static .IntUnaryOperator identity()`,

'java.util.function.LongBinaryOperator': `abstract interface
abstract long applyAsLong(long,long)`,

'java.util.function.LongConsumer': `abstract interface
abstract void accept(long)
default .LongConsumer andThen(.LongConsumer)`,

'java.util.function.LongFunction': `abstract interface<R>
abstract R apply(long)`,

'java.util.function.LongPredicate': `abstract interface
abstract boolean test(long)
default .LongPredicate and(.LongPredicate)
default .LongPredicate negate()
default .LongPredicate or(.LongPredicate)`,

'java.util.function.LongSupplier': `abstract interface
abstract long getAsLong()`,

'java.util.function.LongToDoubleFunction': `abstract interface
abstract double applyAsDouble(long)`,

'java.util.function.LongToIntFunction': `abstract interface
abstract int applyAsInt(long)`,

'java.util.function.LongUnaryOperator': `abstract interface
abstract long applyAsLong(long)
default .LongUnaryOperator compose(.LongUnaryOperator)
default .LongUnaryOperator andThen(.LongUnaryOperator)
static .LongUnaryOperator identity()`,

'java.util.function.ObjDoubleConsumer': `abstract interface<T>
abstract void accept(T,double)`,

'java.util.function.ObjIntConsumer': `abstract interface<T>
abstract void accept(T,int)`,

'java.util.function.ObjLongConsumer': `abstract interface<T>
abstract void accept(T,long)`,

'java.util.function.Predicate': `abstract interface<T>
abstract boolean test(T)
default .Predicate<T> and(.Predicate<? super T>)
default .Predicate<T> negate()
default .Predicate<T> or(.Predicate<? super T>)
static <T> .Predicate<T> isEqual(Object)
static <T> .Predicate<T> not(.Predicate<? super T>)`,

'java.util.function.Supplier': `abstract interface<T>
abstract T get()`,

'java.util.function.ToDoubleBiFunction': `abstract interface<T,U>
abstract double applyAsDouble(T,U)`,

'java.util.function.ToDoubleFunction': `abstract interface<T>
abstract double applyAsDouble(T)`,

'java.util.function.ToIntBiFunction': `abstract interface<T,U>
abstract int applyAsInt(T,U)`,

'java.util.function.ToIntFunction': `abstract interface<T>
abstract int applyAsInt(T)`,

'java.util.function.ToLongBiFunction': `abstract interface<T,U>
abstract long applyAsLong(T,U)`,

'java.util.function.ToLongFunction': `abstract interface<T>
abstract long applyAsLong(T)`,

'java.util.function.UnaryOperator': `abstract interface<T> implements .Function<T,T>
static <T> .UnaryOperator<T> identity()`,

'java.util.logging.Level': `class implements java.io.Serializable
static final .Level OFF
static final .Level SEVERE
static final .Level WARNING
static final .Level INFO
static final .Level CONFIG
static final .Level FINE
static final .Level FINER
static final .Level FINEST
static final .Level ALL
protected new(String,int)
protected new(String,int,String)
String getResourceBundleName()
String getName()
String getLocalizedName()
final String toString()
final int intValue()
static .Level parse(String)
boolean equals(Object)
int hashCode()`,

'java.util.logging.Logger': `class
static final String GLOBAL_LOGGER_NAME = "global"
static final .Logger global
static final .Logger getGlobal()
protected new(String,String)
static .Logger getAnonymousLogger()
java.util.ResourceBundle getResourceBundle()
String getResourceBundleName()
.Filter getFilter()
void log(.LogRecord)
void log(.Level,String)
void log(.Level,java.util.function.Supplier<String>)
void log(.Level,String,Object)
void log(.Level,String,Object[])
void log(.Level,String,Throwable)
void log(.Level,Throwable,java.util.function.Supplier<String>)
void logp(.Level,String,String,String)
void logp(.Level,String,String,java.util.function.Supplier<String>)
void logp(.Level,String,String,String,Object)
void logp(.Level,String,String,String,Object[])
void logp(.Level,String,String,String,Throwable)
void logp(.Level,String,String,Throwable,java.util.function.Supplier<String>)
void logrb(.Level,String,String,String,String)
void logrb(.Level,String,String,String,String,Object)
void logrb(.Level,String,String,String,String,Object[])
void logrb(.Level,String,String,java.util.ResourceBundle,String,Object...)
void logrb(.Level,String,String,String,String,Throwable)
void logrb(.Level,String,String,java.util.ResourceBundle,String,Throwable)
void entering(String,String)
void entering(String,String,Object)
void entering(String,String,Object[])
void exiting(String,String)
void exiting(String,String,Object)
void throwing(String,String,Throwable)
void severe(String)
void warning(String)
void info(String)
void config(String)
void fine(String)
void finer(String)
void finest(String)
void severe(java.util.function.Supplier<String>)
void warning(java.util.function.Supplier<String>)
void info(java.util.function.Supplier<String>)
void config(java.util.function.Supplier<String>)
void fine(java.util.function.Supplier<String>)
void finer(java.util.function.Supplier<String>)
void finest(java.util.function.Supplier<String>)
.Level getLevel()
boolean isLoggable(.Level)
String getName()
.Handler[] getHandlers()
void setUseParentHandlers(boolean)
boolean getUseParentHandlers()
void setResourceBundle(java.util.ResourceBundle)
.Logger getParent()
void setParent(.Logger)
static .Logger getLogger(String)
static .Logger getLogger(String,String)
static .Logger getAnonymousLogger(String)
void logrb(.Level,java.util.ResourceBundle,String,Object...)
void logrb(.Level,java.util.ResourceBundle,String,Throwable)
void setFilter(.Filter)
void setLevel(.Level)
void addHandler(.Handler)
void removeHandler(.Handler)`,

'java.util.random.RandomGenerator': `abstract interface
static .RandomGenerator of(String)
static .RandomGenerator getDefault()
default boolean isDeprecated()
default java.util.stream.DoubleStream doubles()
default java.util.stream.DoubleStream doubles(double,double)
default java.util.stream.DoubleStream doubles(long)
default java.util.stream.DoubleStream doubles(long,double,double)
default java.util.stream.IntStream ints()
default java.util.stream.IntStream ints(int,int)
default java.util.stream.IntStream ints(long)
default java.util.stream.IntStream ints(long,int,int)
default java.util.stream.LongStream longs()
default java.util.stream.LongStream longs(long,long)
default java.util.stream.LongStream longs(long)
default java.util.stream.LongStream longs(long,long,long)
default boolean nextBoolean()
default void nextBytes(byte[])
default float nextFloat()
default float nextFloat(float)
default float nextFloat(float,float)
default double nextDouble()
default double nextDouble(double)
default double nextDouble(double,double)
default int nextInt()
default int nextInt(int)
default int nextInt(int,int)
abstract long nextLong()
default long nextLong(long)
default long nextLong(long,long)
default double nextGaussian()
default double nextGaussian(double,double)
default double nextExponential()
default java.util.stream.DoubleStream equiDoubles(double,double,boolean,boolean)`,

'java.util.regex.MatchResult': `abstract interface
abstract int start()
abstract int start(int)
abstract int end()
abstract int end(int)
abstract String group()
abstract String group(int)
abstract int groupCount()
default int start(String)
default int end(String)
default String group(String)
default java.util.Map<String,Integer> namedGroups()
default boolean hasMatch()`,

'java.util.regex.Matcher': `final class implements .MatchResult
.Pattern pattern()
.MatchResult toMatchResult()
.Matcher usePattern(.Pattern)
.Matcher reset()
.Matcher reset(CharSequence)
int start()
int start(int)
int start(String)
int end()
int end(int)
int end(String)
String group()
String group(int)
String group(String)
int groupCount()
boolean matches()
boolean find()
boolean find(int)
boolean lookingAt()
static String quoteReplacement(String)
.Matcher appendReplacement(StringBuffer,String)
StringBuffer appendTail(StringBuffer)
String replaceAll(String)
String replaceFirst(String)
.Matcher region(int,int)
int regionStart()
int regionEnd()
boolean hasTransparentBounds()
.Matcher useTransparentBounds(boolean)
boolean hasAnchoringBounds()
.Matcher useAnchoringBounds(boolean)
String toString()
boolean hitEnd()
boolean requireEnd()
.Matcher appendReplacement(StringBuilder,String)
StringBuilder appendTail(StringBuilder)
String replaceAll(java.util.function.Function<.MatchResult,String>)
java.util.stream.Stream<.MatchResult> results()
String replaceFirst(java.util.function.Function<.MatchResult,String>)
java.util.Map<String,Integer> namedGroups()
boolean hasMatch()`,

'java.util.regex.Pattern': `final class implements java.io.Serializable
static final int UNIX_LINES = 1
static final int CASE_INSENSITIVE = 2
static final int COMMENTS = 4
static final int MULTILINE = 8
static final int LITERAL = 16
static final int DOTALL = 32
static final int UNICODE_CASE = 64
static final int CANON_EQ = 128
static final int UNICODE_CHARACTER_CLASS = 256
static .Pattern compile(String)
static .Pattern compile(String,int)
String pattern()
String toString()
.Matcher matcher(CharSequence)
int flags()
static boolean matches(String,CharSequence)
String[] split(CharSequence,int)
String[] split(CharSequence)
static String quote(String)
java.util.function.Predicate<String> asPredicate()
java.util.stream.Stream<String> splitAsStream(CharSequence)
java.util.function.Predicate<String> asMatchPredicate()
java.util.Map<String,Integer> namedGroups()
String[] splitWithDelimiters(CharSequence,int)`,

'java.util.regex.PatternSyntaxException': `class extends IllegalArgumentException
new(String,String,int)
int getIndex()
String getDescription()
String getPattern()
String getMessage()`,

'java.util.stream.BaseStream': `abstract interface<T,S extends .BaseStream<T,S>> implements AutoCloseable
abstract java.util.Iterator<T> iterator()
abstract java.util.Spliterator<T> spliterator()
abstract boolean isParallel()
abstract S sequential()
abstract S parallel()
abstract S unordered()
abstract S onClose(Runnable)
abstract void close()`,

'java.util.stream.Collector': `abstract interface<T,A,R>
abstract java.util.function.Supplier<A> supplier()
abstract java.util.function.BiConsumer<A,T> accumulator()
abstract java.util.function.BinaryOperator<A> combiner()
abstract java.util.function.Function<A,R> finisher()
abstract java.util.Set<.Collector.Characteristics> characteristics()
static <T,R> .Collector<T,R,R> of(java.util.function.Supplier<R>,java.util.function.BiConsumer<R,T>,java.util.function.BinaryOperator<R>,.Collector.Characteristics...)
static <T,A,R> .Collector<T,A,R> of(java.util.function.Supplier<A>,java.util.function.BiConsumer<A,T>,java.util.function.BinaryOperator<A>,java.util.function.Function<A,R>,.Collector.Characteristics...)`,

'java.util.stream.Collectors': `final class
static <T,C extends java.util.Collection<T>> .Collector<T,?,C> toCollection(java.util.function.Supplier<C>)
static <T> .Collector<T,?,java.util.List<T>> toList()
static <T> .Collector<T,?,java.util.Set<T>> toSet()
static .Collector<CharSequence,?,String> joining()
static .Collector<CharSequence,?,String> joining(CharSequence)
static .Collector<CharSequence,?,String> joining(CharSequence,CharSequence,CharSequence)
static <T,U,A,R> .Collector<T,?,R> mapping(java.util.function.Function<? super T,? extends U>,.Collector<? super U,A,R>)
static <T,A,R,RR> .Collector<T,A,RR> collectingAndThen(.Collector<T,A,R>,java.util.function.Function<R,RR>)
static <T> .Collector<T,?,Long> counting()
static <T> .Collector<T,?,java.util.Optional<T>> minBy(java.util.Comparator<? super T>)
static <T> .Collector<T,?,java.util.Optional<T>> maxBy(java.util.Comparator<? super T>)
static <T> .Collector<T,?,Integer> summingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,Long> summingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,Double> summingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Collector<T,?,Double> averagingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,Double> averagingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,Double> averagingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Collector<T,?,T> reducing(T,java.util.function.BinaryOperator<T>)
static <T> .Collector<T,?,java.util.Optional<T>> reducing(java.util.function.BinaryOperator<T>)
static <T,U> .Collector<T,?,U> reducing(U,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K> .Collector<T,?,java.util.Map<K,java.util.List<T>>> groupingBy(java.util.function.Function<? super T,? extends K>)
static <T,K,A,D> .Collector<T,?,java.util.Map<K,D>> groupingBy(java.util.function.Function<? super T,? extends K>,.Collector<? super T,A,D>)
static <T,K,D,A,M extends java.util.Map<K,D>> .Collector<T,?,M> groupingBy(java.util.function.Function<? super T,? extends K>,java.util.function.Supplier<M>,.Collector<? super T,A,D>)
static <T,K> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,java.util.List<T>>> groupingByConcurrent(java.util.function.Function<? super T,? extends K>)
static <T,K,A,D> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,D>> groupingByConcurrent(java.util.function.Function<? super T,? extends K>,.Collector<? super T,A,D>)
static <T,K,A,D,M extends java.util.concurrent.ConcurrentMap<K,D>> .Collector<T,?,M> groupingByConcurrent(java.util.function.Function<? super T,? extends K>,java.util.function.Supplier<M>,.Collector<? super T,A,D>)
static <T> .Collector<T,?,java.util.Map<Boolean,java.util.List<T>>> partitioningBy(java.util.function.Predicate<? super T>)
static <T,D,A> .Collector<T,?,java.util.Map<Boolean,D>> partitioningBy(java.util.function.Predicate<? super T>,.Collector<? super T,A,D>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K,U,M extends java.util.Map<K,U>> .Collector<T,?,M> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>,java.util.function.Supplier<M>)
static <T,K,U> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,U>> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,U>> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K,U,M extends java.util.concurrent.ConcurrentMap<K,U>> .Collector<T,?,M> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>,java.util.function.Supplier<M>)
static <T> .Collector<T,?,java.util.IntSummaryStatistics> summarizingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,java.util.LongSummaryStatistics> summarizingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,java.util.DoubleSummaryStatistics> summarizingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T,U,A,R> .Collector<T,?,R> flatMapping(java.util.function.Function<? super T,? extends .Stream<? extends U>>,.Collector<? super U,A,R>)
static <T,A,R> .Collector<T,?,R> filtering(java.util.function.Predicate<? super T>,.Collector<? super T,A,R>)
static <T> .Collector<T,?,java.util.List<T>> toUnmodifiableList()
static <T> .Collector<T,?,java.util.Set<T>> toUnmodifiableSet()
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toUnmodifiableMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toUnmodifiableMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,R1,R2,R> .Collector<T,?,R> teeing(.Collector<? super T,?,R1>,.Collector<? super T,?,R2>,java.util.function.BiFunction<? super R1,? super R2,R>)`,

'java.util.stream.IntStream': `abstract interface implements .BaseStream<Integer,.IntStream>
abstract .IntStream filter(java.util.function.IntPredicate)
abstract .IntStream map(java.util.function.IntUnaryOperator)
abstract <U> .Stream<U> mapToObj(java.util.function.IntFunction<? extends U>)
abstract .LongStream mapToLong(java.util.function.IntToLongFunction)
abstract .DoubleStream mapToDouble(java.util.function.IntToDoubleFunction)
abstract .IntStream flatMap(java.util.function.IntFunction<? extends .IntStream>)
abstract .IntStream distinct()
abstract .IntStream sorted()
abstract .IntStream peek(java.util.function.IntConsumer)
abstract .IntStream limit(long)
abstract .IntStream skip(long)
abstract void forEach(java.util.function.IntConsumer)
abstract void forEachOrdered(java.util.function.IntConsumer)
abstract int[] toArray()
abstract int reduce(int,java.util.function.IntBinaryOperator)
abstract java.util.OptionalInt reduce(java.util.function.IntBinaryOperator)
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.ObjIntConsumer<R>,java.util.function.BiConsumer<R,R>)
abstract int sum()
abstract java.util.OptionalInt min()
abstract java.util.OptionalInt max()
abstract long count()
abstract java.util.OptionalDouble average()
abstract java.util.IntSummaryStatistics summaryStatistics()
abstract boolean anyMatch(java.util.function.IntPredicate)
abstract boolean allMatch(java.util.function.IntPredicate)
abstract boolean noneMatch(java.util.function.IntPredicate)
abstract java.util.OptionalInt findFirst()
abstract java.util.OptionalInt findAny()
abstract .LongStream asLongStream()
abstract .DoubleStream asDoubleStream()
abstract .Stream<Integer> boxed()
abstract .IntStream sequential()
abstract .IntStream parallel()
abstract java.util.PrimitiveIterator.OfInt iterator()
abstract java.util.Spliterator.OfInt spliterator()
static .IntStream.Builder builder()
static .IntStream empty()
static .IntStream of(int)
static .IntStream of(int...)
static .IntStream iterate(int,java.util.function.IntUnaryOperator)
static .IntStream generate(java.util.function.IntSupplier)
static .IntStream range(int,int)
static .IntStream rangeClosed(int,int)
static .IntStream concat(.IntStream,.IntStream)
default .IntStream takeWhile(java.util.function.IntPredicate)
default .IntStream dropWhile(java.util.function.IntPredicate)
static .IntStream iterate(int,java.util.function.IntPredicate,java.util.function.IntUnaryOperator)
default .IntStream mapMulti(.IntStream.IntMapMultiConsumer)`,

'java.util.stream.LongStream': `abstract interface implements .BaseStream<Long,.LongStream>
abstract .LongStream filter(java.util.function.LongPredicate)
abstract .LongStream map(java.util.function.LongUnaryOperator)
abstract <U> .Stream<U> mapToObj(java.util.function.LongFunction<? extends U>)
abstract .IntStream mapToInt(java.util.function.LongToIntFunction)
abstract .DoubleStream mapToDouble(java.util.function.LongToDoubleFunction)
abstract .LongStream flatMap(java.util.function.LongFunction<? extends .LongStream>)
abstract .LongStream distinct()
abstract .LongStream sorted()
abstract .LongStream peek(java.util.function.LongConsumer)
abstract .LongStream limit(long)
abstract .LongStream skip(long)
abstract void forEach(java.util.function.LongConsumer)
abstract void forEachOrdered(java.util.function.LongConsumer)
abstract long[] toArray()
abstract long reduce(long,java.util.function.LongBinaryOperator)
abstract java.util.OptionalLong reduce(java.util.function.LongBinaryOperator)
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.ObjLongConsumer<R>,java.util.function.BiConsumer<R,R>)
abstract long sum()
abstract java.util.OptionalLong min()
abstract java.util.OptionalLong max()
abstract long count()
abstract java.util.OptionalDouble average()
abstract java.util.LongSummaryStatistics summaryStatistics()
abstract boolean anyMatch(java.util.function.LongPredicate)
abstract boolean allMatch(java.util.function.LongPredicate)
abstract boolean noneMatch(java.util.function.LongPredicate)
abstract java.util.OptionalLong findFirst()
abstract java.util.OptionalLong findAny()
abstract .DoubleStream asDoubleStream()
abstract .Stream<Long> boxed()
abstract .LongStream sequential()
abstract .LongStream parallel()
abstract java.util.PrimitiveIterator.OfLong iterator()
abstract java.util.Spliterator.OfLong spliterator()
static .LongStream.Builder builder()
static .LongStream empty()
static .LongStream of(long)
static .LongStream of(long...)
static .LongStream iterate(long,java.util.function.LongUnaryOperator)
static .LongStream generate(java.util.function.LongSupplier)
static .LongStream range(long,long)
static .LongStream rangeClosed(long,long)
static .LongStream concat(.LongStream,.LongStream)
default .LongStream takeWhile(java.util.function.LongPredicate)
default .LongStream dropWhile(java.util.function.LongPredicate)
static .LongStream iterate(long,java.util.function.LongPredicate,java.util.function.LongUnaryOperator)
default .LongStream mapMulti(.LongStream.LongMapMultiConsumer)`,

'java.util.stream.Stream': `abstract interface<T> implements .BaseStream<T,.Stream<T>>
abstract .Stream<T> filter(java.util.function.Predicate<? super T>)
abstract <R> .Stream<R> map(java.util.function.Function<? super T,? extends R>)
abstract .IntStream mapToInt(java.util.function.ToIntFunction<? super T>)
abstract .LongStream mapToLong(java.util.function.ToLongFunction<? super T>)
abstract .DoubleStream mapToDouble(java.util.function.ToDoubleFunction<? super T>)
abstract <R> .Stream<R> flatMap(java.util.function.Function<? super T,? extends .Stream<? extends R>>)
abstract .IntStream flatMapToInt(java.util.function.Function<? super T,? extends .IntStream>)
abstract .LongStream flatMapToLong(java.util.function.Function<? super T,? extends .LongStream>)
abstract .DoubleStream flatMapToDouble(java.util.function.Function<? super T,? extends .DoubleStream>)
abstract .Stream<T> distinct()
abstract .Stream<T> sorted()
abstract .Stream<T> sorted(java.util.Comparator<? super T>)
abstract .Stream<T> peek(java.util.function.Consumer<? super T>)
abstract .Stream<T> limit(long)
abstract .Stream<T> skip(long)
abstract void forEach(java.util.function.Consumer<? super T>)
abstract void forEachOrdered(java.util.function.Consumer<? super T>)
abstract Object[] toArray()
abstract <A> A[] toArray(java.util.function.IntFunction<A[]>)
abstract T reduce(T,java.util.function.BinaryOperator<T>)
abstract java.util.Optional<T> reduce(java.util.function.BinaryOperator<T>)
abstract <U> U reduce(U,java.util.function.BiFunction<U,? super T,U>,java.util.function.BinaryOperator<U>)
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.BiConsumer<R,? super T>,java.util.function.BiConsumer<R,R>)
abstract <R,A> R collect(.Collector<? super T,A,R>)
abstract java.util.Optional<T> min(java.util.Comparator<? super T>)
abstract java.util.Optional<T> max(java.util.Comparator<? super T>)
abstract long count()
abstract boolean anyMatch(java.util.function.Predicate<? super T>)
abstract boolean allMatch(java.util.function.Predicate<? super T>)
abstract boolean noneMatch(java.util.function.Predicate<? super T>)
abstract java.util.Optional<T> findFirst()
abstract java.util.Optional<T> findAny()
static <T> .Stream.Builder<T> builder()
static <T> .Stream<T> empty()
static <T> .Stream<T> of(T)
static <T> .Stream<T> of(T...)
static <T> .Stream<T> iterate(T,java.util.function.UnaryOperator<T>)
static <T> .Stream<T> concat(.Stream<? extends T>,.Stream<? extends T>)
default .Stream<T> takeWhile(java.util.function.Predicate<? super T>)
default .Stream<T> dropWhile(java.util.function.Predicate<? super T>)
static <T> .Stream<T> ofNullable(T)
static <T> .Stream<T> iterate(T,java.util.function.Predicate<? super T>,java.util.function.UnaryOperator<T>)
static <T> .Stream<T> generate(java.util.function.Supplier<? extends T>)
default <R> .Stream<R> mapMulti(java.util.function.BiConsumer<? super T,? super java.util.function.Consumer<R>>)
default .IntStream mapMultiToInt(java.util.function.BiConsumer<? super T,? super java.util.function.IntConsumer>)
default .LongStream mapMultiToLong(java.util.function.BiConsumer<? super T,? super java.util.function.LongConsumer>)
default .DoubleStream mapMultiToDouble(java.util.function.BiConsumer<? super T,? super java.util.function.DoubleConsumer>)
default java.util.List<T> toList()
default <R> .Stream<R> gather(.Gatherer<? super T,?,R>)`,

'javax.crypto.AEADBadTagException': `class extends .BadPaddingException
new()
new(String)`,

'javax.crypto.BadPaddingException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.Cipher': `class
static final int ENCRYPT_MODE = 1
static final int DECRYPT_MODE = 2
static final int WRAP_MODE = 3
static final int UNWRAP_MODE = 4
static final int PUBLIC_KEY = 1
static final int PRIVATE_KEY = 2
static final int SECRET_KEY = 3
protected new(.CipherSpi,java.security.Provider,String)
static final .Cipher getInstance(String)
static final .Cipher getInstance(String,String)
static final .Cipher getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final String getAlgorithm()
final int getBlockSize()
final int getOutputSize(int)
final byte[] getIV()
final java.security.AlgorithmParameters getParameters()
final .ExemptionMechanism getExemptionMechanism()
final void init(int,java.security.Key)
final void init(int,java.security.Key,java.security.SecureRandom)
final void init(int,java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void init(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
final void init(int,java.security.Key,java.security.AlgorithmParameters)
final void init(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
final void init(int,java.security.cert.Certificate)
final void init(int,java.security.cert.Certificate,java.security.SecureRandom)
final byte[] update(byte[])
final byte[] update(byte[],int,int)
final int update(byte[],int,int,byte[])
final int update(byte[],int,int,byte[],int)
final int update(java.nio.ByteBuffer,java.nio.ByteBuffer)
final byte[] doFinal()
final int doFinal(byte[],int)
final byte[] doFinal(byte[])
final byte[] doFinal(byte[],int,int)
final int doFinal(byte[],int,int,byte[])
final int doFinal(byte[],int,int,byte[],int)
final int doFinal(java.nio.ByteBuffer,java.nio.ByteBuffer)
final byte[] wrap(java.security.Key)
final java.security.Key unwrap(byte[],String,int)
static final int getMaxAllowedKeyLength(String)
static final java.security.spec.AlgorithmParameterSpec getMaxAllowedParameterSpec(String)
final void updateAAD(byte[])
final void updateAAD(byte[],int,int)
final void updateAAD(java.nio.ByteBuffer)
String toString()`,

'javax.crypto.CipherInputStream': `class extends java.io.FilterInputStream
new(java.io.InputStream,.Cipher)
protected new(java.io.InputStream)
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
int available()
void close()
boolean markSupported()`,

'javax.crypto.CipherOutputStream': `class extends java.io.FilterOutputStream
new(java.io.OutputStream,.Cipher)
protected new(java.io.OutputStream)
void write(int)
void write(byte[])
void write(byte[],int,int)
void flush()
void close()`,

'javax.crypto.CipherSpi': `abstract class
new()
protected abstract void engineSetMode(String)
protected abstract void engineSetPadding(String)
protected abstract int engineGetBlockSize()
protected abstract int engineGetOutputSize(int)
protected abstract byte[] engineGetIV()
protected abstract java.security.AlgorithmParameters engineGetParameters()
protected abstract void engineInit(int,java.security.Key,java.security.SecureRandom)
protected abstract void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected abstract void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected abstract byte[] engineUpdate(byte[],int,int)
protected abstract int engineUpdate(byte[],int,int,byte[],int)
protected int engineUpdate(java.nio.ByteBuffer,java.nio.ByteBuffer)
protected abstract byte[] engineDoFinal(byte[],int,int)
protected abstract int engineDoFinal(byte[],int,int,byte[],int)
protected int engineDoFinal(java.nio.ByteBuffer,java.nio.ByteBuffer)
protected byte[] engineWrap(java.security.Key)
protected java.security.Key engineUnwrap(byte[],String,int)
protected int engineGetKeySize(java.security.Key)
protected void engineUpdateAAD(byte[],int,int)
protected void engineUpdateAAD(java.nio.ByteBuffer)`,

'javax.crypto.DecapsulateException': `class extends java.security.GeneralSecurityException
new(String)
new(String,Throwable)`,

'javax.crypto.EncryptedPrivateKeyInfo': `class implements java.security.DEREncodable
new(byte[])
new(String,byte[])
new(java.security.AlgorithmParameters,byte[])
String getAlgName()
java.security.AlgorithmParameters getAlgParameters()
byte[] getEncryptedData()
java.security.spec.PKCS8EncodedKeySpec getKeySpec(.Cipher)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key,String)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key,java.security.Provider)
byte[] getEncoded()
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,char[],String,java.security.spec.AlgorithmParameterSpec,java.security.Provider)
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,char[])
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,java.security.Key,String,java.security.spec.AlgorithmParameterSpec,java.security.Provider,java.security.SecureRandom)
java.security.PrivateKey getKey(char[])
java.security.PrivateKey getKey(java.security.Key,java.security.Provider)`,

'javax.crypto.ExemptionMechanism': `class
protected new(.ExemptionMechanismSpi,java.security.Provider,String)
final String getName()
static final .ExemptionMechanism getInstance(String)
static final .ExemptionMechanism getInstance(String,String)
static final .ExemptionMechanism getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final boolean isCryptoAllowed(java.security.Key)
final int getOutputSize(int)
final void init(java.security.Key)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void init(java.security.Key,java.security.AlgorithmParameters)
final byte[] genExemptionBlob()
final int genExemptionBlob(byte[])
final int genExemptionBlob(byte[],int)`,

'javax.crypto.ExemptionMechanismException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.ExemptionMechanismSpi': `abstract class
new()
protected abstract int engineGetOutputSize(int)
protected abstract void engineInit(java.security.Key)
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec)
protected abstract void engineInit(java.security.Key,java.security.AlgorithmParameters)
protected abstract byte[] engineGenExemptionBlob()
protected abstract int engineGenExemptionBlob(byte[],int)`,

'javax.crypto.IllegalBlockSizeException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.KDF': `final class
String getAlgorithm()
String getProviderName()
.KDFParameters getParameters()
static .KDF getInstance(String)
static .KDF getInstance(String,String)
static .KDF getInstance(String,java.security.Provider)
static .KDF getInstance(String,.KDFParameters)
static .KDF getInstance(String,.KDFParameters,String)
static .KDF getInstance(String,.KDFParameters,java.security.Provider)
.SecretKey deriveKey(String,java.security.spec.AlgorithmParameterSpec)
byte[] deriveData(java.security.spec.AlgorithmParameterSpec)`,

'javax.crypto.KDFParameters': `abstract interface`,

'javax.crypto.KDFSpi': `abstract class
protected new(.KDFParameters)
protected abstract .KDFParameters engineGetParameters()
protected abstract .SecretKey engineDeriveKey(String,java.security.spec.AlgorithmParameterSpec)
protected abstract byte[] engineDeriveData(java.security.spec.AlgorithmParameterSpec)`,

'javax.crypto.KEM': `final class
static .KEM getInstance(String)
static .KEM getInstance(String,java.security.Provider)
static .KEM getInstance(String,String)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey,java.security.SecureRandom)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
.KEM.Decapsulator newDecapsulator(java.security.PrivateKey)
.KEM.Decapsulator newDecapsulator(java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec)
String getAlgorithm()`,

'javax.crypto.KEM.Decapsulator': `static final class
String providerName()
.SecretKey decapsulate(byte[])
.SecretKey decapsulate(byte[],int,int,String)
int secretSize()
int encapsulationSize()`,

'javax.crypto.KEM.Encapsulated': `static final class
new(.SecretKey,byte[],byte[])
.SecretKey key()
byte[] encapsulation()
byte[] params()`,

'javax.crypto.KEM.Encapsulator': `static final class
String providerName()
.KEM.Encapsulated encapsulate()
.KEM.Encapsulated encapsulate(int,int,String)
int secretSize()
int encapsulationSize()`,

'javax.crypto.KEMSpi': `abstract interface
abstract .KEMSpi.EncapsulatorSpi engineNewEncapsulator(java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
abstract .KEMSpi.DecapsulatorSpi engineNewDecapsulator(java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec)`,

'javax.crypto.KEMSpi.DecapsulatorSpi': `abstract static interface
abstract .SecretKey engineDecapsulate(byte[],int,int,String)
abstract int engineSecretSize()
abstract int engineEncapsulationSize()`,

'javax.crypto.KEMSpi.EncapsulatorSpi': `abstract static interface
abstract .KEM.Encapsulated engineEncapsulate(int,int,String)
abstract int engineSecretSize()
abstract int engineEncapsulationSize()`,

'javax.crypto.KeyAgreement': `class
protected new(.KeyAgreementSpi,java.security.Provider,String)
final String getAlgorithm()
static final .KeyAgreement getInstance(String)
static final .KeyAgreement getInstance(String,String)
static final .KeyAgreement getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final void init(java.security.Key)
final void init(java.security.Key,java.security.SecureRandom)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
final java.security.Key doPhase(java.security.Key,boolean)
final byte[] generateSecret()
final int generateSecret(byte[],int)
final .SecretKey generateSecret(String)`,

'javax.crypto.KeyAgreementSpi': `abstract class
new()
protected abstract void engineInit(java.security.Key,java.security.SecureRandom)
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected abstract java.security.Key engineDoPhase(java.security.Key,boolean)
protected abstract byte[] engineGenerateSecret()
protected abstract int engineGenerateSecret(byte[],int)
protected abstract .SecretKey engineGenerateSecret(String)`,

'javax.crypto.KeyGenerator': `class
protected new(.KeyGeneratorSpi,java.security.Provider,String)
final String getAlgorithm()
static final .KeyGenerator getInstance(String)
static final .KeyGenerator getInstance(String,String)
static final .KeyGenerator getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final void init(java.security.SecureRandom)
final void init(java.security.spec.AlgorithmParameterSpec)
final void init(java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
final void init(int)
final void init(int,java.security.SecureRandom)
final .SecretKey generateKey()`,

'javax.crypto.KeyGeneratorSpi': `abstract class
new()
protected abstract void engineInit(java.security.SecureRandom)
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected abstract void engineInit(int,java.security.SecureRandom)
protected abstract .SecretKey engineGenerateKey()`,

'javax.crypto.Mac': `class implements Cloneable
protected new(.MacSpi,java.security.Provider,String)
final String getAlgorithm()
static final .Mac getInstance(String)
static final .Mac getInstance(String,String)
static final .Mac getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final int getMacLength()
final void init(java.security.Key)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void update(byte)
final void update(byte[])
final void update(byte[],int,int)
final void update(java.nio.ByteBuffer)
final byte[] doFinal()
final void doFinal(byte[],int)
final byte[] doFinal(byte[])
final void reset()
final Object clone()`,

'javax.crypto.MacSpi': `abstract class
new()
protected abstract int engineGetMacLength()
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec)
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected void engineUpdate(java.nio.ByteBuffer)
protected abstract byte[] engineDoFinal()
protected abstract void engineReset()
Object clone()`,

'javax.crypto.NoSuchPaddingException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.NullCipher': `class extends .Cipher
new()`,

'javax.crypto.SealedObject': `class implements java.io.Serializable
protected byte[] encodedParams
new(java.io.Serializable,.Cipher)
protected new(.SealedObject)
final String getAlgorithm()
final Object getObject(java.security.Key)
final Object getObject(.Cipher)
final Object getObject(java.security.Key,String)`,

'javax.crypto.SecretKey': `abstract interface implements java.security.Key,javax.security.auth.Destroyable
static final long serialVersionUID = -4795878709595146952`,

'javax.crypto.SecretKeyFactory': `class
protected new(.SecretKeyFactorySpi,java.security.Provider,String)
static final .SecretKeyFactory getInstance(String)
static final .SecretKeyFactory getInstance(String,String)
static final .SecretKeyFactory getInstance(String,java.security.Provider)
final java.security.Provider getProvider()
final String getAlgorithm()
final .SecretKey generateSecret(java.security.spec.KeySpec)
final java.security.spec.KeySpec getKeySpec(.SecretKey,Class<?>)
final .SecretKey translateKey(.SecretKey)`,

'javax.crypto.SecretKeyFactorySpi': `abstract class
new()
protected abstract .SecretKey engineGenerateSecret(java.security.spec.KeySpec)
protected abstract java.security.spec.KeySpec engineGetKeySpec(.SecretKey,Class<?>)
protected abstract .SecretKey engineTranslateKey(.SecretKey)`,

'javax.crypto.ShortBufferException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.interfaces.DHKey': `abstract interface
abstract javax.crypto.spec.DHParameterSpec getParams()`,

'javax.crypto.interfaces.DHPrivateKey': `abstract interface implements .DHKey,java.security.PrivateKey
static final long serialVersionUID = 2211791113380396553
abstract java.math.BigInteger getX()
default javax.crypto.spec.DHParameterSpec getParams()`,

'javax.crypto.interfaces.DHPublicKey': `abstract interface implements .DHKey,java.security.PublicKey
static final long serialVersionUID = -6628103563352519193
abstract java.math.BigInteger getY()
default javax.crypto.spec.DHParameterSpec getParams()`,

'javax.crypto.interfaces.PBEKey': `abstract interface implements javax.crypto.SecretKey
static final long serialVersionUID = -1430015993304333921
abstract char[] getPassword()
abstract byte[] getSalt()
abstract int getIterationCount()`,

'javax.crypto.spec.ChaCha20ParameterSpec': `final class implements java.security.spec.AlgorithmParameterSpec
new(byte[],int)
byte[] getNonce()
int getCounter()`,

'javax.crypto.spec.DESKeySpec': `class implements java.security.spec.KeySpec
static final int DES_KEY_LEN = 8
new(byte[])
new(byte[],int)
byte[] getKey()
static boolean isParityAdjusted(byte[],int)
static boolean isWeak(byte[],int)`,

'javax.crypto.spec.DESedeKeySpec': `class implements java.security.spec.KeySpec
static final int DES_EDE_KEY_LEN = 24
new(byte[])
new(byte[],int)
byte[] getKey()
static boolean isParityAdjusted(byte[],int)`,

'javax.crypto.spec.DHGenParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(int,int)
int getPrimeSize()
int getExponentSize()`,

'javax.crypto.spec.DHParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,int)
java.math.BigInteger getP()
java.math.BigInteger getG()
int getL()`,

'javax.crypto.spec.DHPrivateKeySpec': `class implements java.security.spec.KeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getX()
java.math.BigInteger getP()
java.math.BigInteger getG()`,

'javax.crypto.spec.DHPublicKeySpec': `class implements java.security.spec.KeySpec
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getY()
java.math.BigInteger getP()
java.math.BigInteger getG()`,

'javax.crypto.spec.GCMParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(int,byte[])
new(int,byte[],int,int)
int getTLen()
byte[] getIV()`,

'javax.crypto.spec.HKDFParameterSpec': `abstract interface implements java.security.spec.AlgorithmParameterSpec
static .HKDFParameterSpec.Builder ofExtract()
static .HKDFParameterSpec.Expand expandOnly(javax.crypto.SecretKey,byte[],int)`,

'javax.crypto.spec.HKDFParameterSpec.Builder': `static final class
.HKDFParameterSpec.Extract extractOnly()
.HKDFParameterSpec.ExtractThenExpand thenExpand(byte[],int)
.HKDFParameterSpec.Builder addIKM(javax.crypto.SecretKey)
.HKDFParameterSpec.Builder addIKM(byte[])
.HKDFParameterSpec.Builder addSalt(javax.crypto.SecretKey)
.HKDFParameterSpec.Builder addSalt(byte[])`,

'javax.crypto.spec.HKDFParameterSpec.Expand': `static final class implements .HKDFParameterSpec
javax.crypto.SecretKey prk()
byte[] info()
int length()`,

'javax.crypto.spec.HKDFParameterSpec.Extract': `static final class implements .HKDFParameterSpec
java.util.List<javax.crypto.SecretKey> ikms()
java.util.List<javax.crypto.SecretKey> salts()`,

'javax.crypto.spec.HKDFParameterSpec.ExtractThenExpand': `static final class implements .HKDFParameterSpec
java.util.List<javax.crypto.SecretKey> ikms()
java.util.List<javax.crypto.SecretKey> salts()
byte[] info()
int length()`,

'javax.crypto.spec.IvParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(byte[])
new(byte[],int,int)
byte[] getIV()`,

'javax.crypto.spec.OAEPParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
static final .OAEPParameterSpec DEFAULT
new(String,String,java.security.spec.AlgorithmParameterSpec,.PSource)
String getDigestAlgorithm()
String getMGFAlgorithm()
java.security.spec.AlgorithmParameterSpec getMGFParameters()
.PSource getPSource()`,

'javax.crypto.spec.PBEKeySpec': `class implements java.security.spec.KeySpec
new(char[])
new(char[],byte[],int,int)
new(char[],byte[],int)
final byte[] getSalt()
final int getIterationCount()
final int getKeyLength()
final void clearPassword()
final char[] getPassword()`,

'javax.crypto.spec.PBEParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(byte[],int)
new(byte[],int,java.security.spec.AlgorithmParameterSpec)
byte[] getSalt()
int getIterationCount()
java.security.spec.AlgorithmParameterSpec getParameterSpec()`,

'javax.crypto.spec.PSource': `class
protected new(String)
String getAlgorithm()`,

'javax.crypto.spec.PSource.PSpecified': `static final class extends .PSource
static final .PSource.PSpecified DEFAULT
new(byte[])
byte[] getValue()`,

'javax.crypto.spec.RC2ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(int)
new(int,byte[])
new(int,byte[],int)
int getEffectiveKeyBits()
byte[] getIV()
boolean equals(Object)
int hashCode()`,

'javax.crypto.spec.RC5ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(int,int,int)
new(int,int,int,byte[])
new(int,int,int,byte[],int)
int getVersion()
int getRounds()
int getWordSize()
byte[] getIV()
boolean equals(Object)
int hashCode()`,

'javax.crypto.spec.SecretKeySpec': `class implements java.security.spec.KeySpec,javax.crypto.SecretKey
new(byte[],String)
new(byte[],int,int,String)
String getAlgorithm()
String getFormat()
byte[] getEncoded()
int hashCode()
boolean equals(Object)`,

'javax.security.auth.Destroyable': `abstract interface
default void destroy()
default boolean isDestroyed()`,

'javax.security.auth.login.Configuration': `abstract class
protected new()
static .Configuration getConfiguration()
static void setConfiguration(.Configuration)
static .Configuration getInstance(String,.Configuration.Parameters)
static .Configuration getInstance(String,.Configuration.Parameters,String)
static .Configuration getInstance(String,.Configuration.Parameters,java.security.Provider)
java.security.Provider getProvider()
String getType()
.Configuration.Parameters getParameters()
abstract .AppConfigurationEntry[] getAppConfigurationEntry(String)
void refresh()`,

'javax.security.auth.login.Configuration.Parameters': `abstract static interface`,

'javax.security.auth.x500.X500Principal': `final class implements java.security.Principal,java.io.Serializable
static final String RFC1779 = "RFC1779"
static final String RFC2253 = "RFC2253"
static final String CANONICAL = "CANONICAL"
new(String)
new(String,java.util.Map<String,String>)
new(byte[])
new(java.io.InputStream)
String getName()
String getName(String)
String getName(String,java.util.Map<String,String>)
byte[] getEncoded()
String toString()
boolean equals(Object)
int hashCode()`,

'javax.xml.bind.DatatypeConverter': `final class
static void setDatatypeConverter(.DatatypeConverterInterface)
static String parseString(String)
static java.math.BigInteger parseInteger(String)
static int parseInt(String)
static long parseLong(String)
static short parseShort(String)
static java.math.BigDecimal parseDecimal(String)
static float parseFloat(String)
static double parseDouble(String)
static boolean parseBoolean(String)
static byte parseByte(String)
static javax.xml.namespace.QName parseQName(String,javax.xml.namespace.NamespaceContext)
static java.util.Calendar parseDateTime(String)
static byte[] parseBase64Binary(String)
static byte[] parseHexBinary(String)
static long parseUnsignedInt(String)
static int parseUnsignedShort(String)
static java.util.Calendar parseTime(String)
static java.util.Calendar parseDate(String)
static String parseAnySimpleType(String)
static String printString(String)
static String printInteger(java.math.BigInteger)
static String printInt(int)
static String printLong(long)
static String printShort(short)
static String printDecimal(java.math.BigDecimal)
static String printFloat(float)
static String printDouble(double)
static String printBoolean(boolean)
static String printByte(byte)
static String printQName(javax.xml.namespace.QName,javax.xml.namespace.NamespaceContext)
static String printDateTime(java.util.Calendar)
static String printBase64Binary(byte[])
static String printHexBinary(byte[])
static String printUnsignedInt(long)
static String printUnsignedShort(int)
static String printTime(java.util.Calendar)
static String printDate(java.util.Calendar)
static String printAnySimpleType(String)`,

'org.apache.commons.codec.BinaryDecoder': `abstract interface implements .Decoder
abstract byte[] decode(byte[])`,

'org.apache.commons.codec.BinaryEncoder': `abstract interface implements .Encoder
abstract byte[] encode(byte[])`,

'org.apache.commons.codec.CodecPolicy': `final enum extends Enum<.CodecPolicy>
static final .CodecPolicy STRICT
static final .CodecPolicy LENIENT
static .CodecPolicy[] values()
static .CodecPolicy valueOf(String)`,

'org.apache.commons.codec.Decoder': `abstract interface
abstract Object decode(Object)`,

'org.apache.commons.codec.DecoderException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'org.apache.commons.codec.Encoder': `abstract interface
abstract Object encode(Object)`,

'org.apache.commons.codec.binary.Base64': `class extends .BaseNCodec
static byte[] decodeBase64(byte[])
static byte[] decodeBase64(String)
static java.math.BigInteger decodeInteger(byte[])
static byte[] encodeBase64(byte[])
static byte[] encodeBase64(byte[],boolean)
static byte[] encodeBase64(byte[],boolean,boolean)
static byte[] encodeBase64(byte[],boolean,boolean,int)
static byte[] encodeBase64Chunked(byte[])
static String encodeBase64String(byte[])
static byte[] encodeBase64URLSafe(byte[])
static String encodeBase64URLSafeString(byte[])
static byte[] encodeInteger(java.math.BigInteger)
static boolean isArrayByteBase64(byte[])
static boolean isBase64(byte)
static boolean isBase64(byte[])
static boolean isBase64(String)
new()
new(boolean)
new(int)
new(int,byte[])
new(int,byte[],boolean)
new(int,byte[],boolean,org.apache.commons.codec.CodecPolicy)
protected boolean isInAlphabet(byte)
boolean isUrlSafe()`,

'org.apache.commons.codec.binary.BaseNCodec': `abstract class implements org.apache.commons.codec.BinaryEncoder,org.apache.commons.codec.BinaryDecoder
static final int MIME_CHUNK_SIZE = 76
static final int PEM_CHUNK_SIZE = 64
protected static final int MASK_8BITS = 255
protected static final byte PAD_DEFAULT = 61
protected static final org.apache.commons.codec.CodecPolicy DECODING_POLICY_DEFAULT
protected final byte PAD = 61
protected final byte pad
protected final int lineLength
static byte[] getChunkSeparator()
protected static boolean isWhiteSpace(byte)
protected new(int,int,int,int)
protected new(int,int,int,int,byte)
protected new(int,int,int,int,byte,org.apache.commons.codec.CodecPolicy)
protected boolean containsAlphabetOrPad(byte[])
byte[] decode(byte[])
Object decode(Object)
byte[] decode(String)
byte[] encode(byte[])
byte[] encode(byte[],int,int)
Object encode(Object)
String encodeAsString(byte[])
String encodeToString(byte[])
protected byte[] ensureBufferSize(int,.BaseNCodec.Context)
org.apache.commons.codec.CodecPolicy getCodecPolicy()
protected int getDefaultBufferSize()
long getEncodedLength(byte[])
protected abstract boolean isInAlphabet(byte)
boolean isInAlphabet(byte[],boolean)
boolean isInAlphabet(String)
boolean isStrictDecoding()`,

'org.apache.commons.codec.binary.Hex': `class implements org.apache.commons.codec.BinaryEncoder,org.apache.commons.codec.BinaryDecoder
static final java.nio.charset.Charset DEFAULT_CHARSET
static final String DEFAULT_CHARSET_NAME = "UTF-8"
static byte[] decodeHex(char[])
static int decodeHex(char[],byte[],int)
static byte[] decodeHex(String)
static char[] encodeHex(byte[])
static char[] encodeHex(byte[],boolean)
protected static char[] encodeHex(byte[],char[])
static char[] encodeHex(byte[],int,int,boolean)
static void encodeHex(byte[],int,int,boolean,char[],int)
static char[] encodeHex(java.nio.ByteBuffer)
static char[] encodeHex(java.nio.ByteBuffer,boolean)
protected static char[] encodeHex(java.nio.ByteBuffer,char[])
static String encodeHexString(byte[])
static String encodeHexString(byte[],boolean)
static String encodeHexString(java.nio.ByteBuffer)
static String encodeHexString(java.nio.ByteBuffer,boolean)
protected static int toDigit(char,int)
new()
new(java.nio.charset.Charset)
new(String)
byte[] decode(byte[])
byte[] decode(java.nio.ByteBuffer)
Object decode(Object)
byte[] encode(byte[])
byte[] encode(java.nio.ByteBuffer)
Object encode(Object)
java.nio.charset.Charset getCharset()
String getCharsetName()
String toString()`,

'org.apache.commons.codec.digest.DigestUtils': `class
static byte[] digest(java.security.MessageDigest,byte[])
static byte[] digest(java.security.MessageDigest,java.nio.ByteBuffer)
static byte[] digest(java.security.MessageDigest,java.io.File)
static byte[] digest(java.security.MessageDigest,java.io.InputStream)
static byte[] digest(java.security.MessageDigest,java.nio.file.Path,java.nio.file.OpenOption...)
static byte[] digest(java.security.MessageDigest,java.io.RandomAccessFile)
static java.security.MessageDigest getDigest(String)
static java.security.MessageDigest getDigest(String,java.security.MessageDigest)
static java.security.MessageDigest getMd2Digest()
static java.security.MessageDigest getMd5Digest()
static java.security.MessageDigest getSha1Digest()
static java.security.MessageDigest getSha256Digest()
static java.security.MessageDigest getSha3_224Digest()
static java.security.MessageDigest getSha3_256Digest()
static java.security.MessageDigest getSha3_384Digest()
static java.security.MessageDigest getSha3_512Digest()
static java.security.MessageDigest getSha384Digest()
static java.security.MessageDigest getSha512_224Digest()
static java.security.MessageDigest getSha512_256Digest()
static java.security.MessageDigest getSha512Digest()
static java.security.MessageDigest getShaDigest()
static boolean isAvailable(String)
static byte[] md2(byte[])
static byte[] md2(java.io.InputStream)
static byte[] md2(String)
static String md2Hex(byte[])
static String md2Hex(java.io.InputStream)
static String md2Hex(String)
static byte[] md5(byte[])
static byte[] md5(java.io.InputStream)
static byte[] md5(String)
static String md5Hex(byte[])
static String md5Hex(java.io.InputStream)
static String md5Hex(String)
static byte[] sha(byte[])
static byte[] sha(java.io.InputStream)
static byte[] sha(String)
static byte[] sha1(byte[])
static byte[] sha1(java.io.InputStream)
static byte[] sha1(String)
static String sha1Hex(byte[])
static String sha1Hex(java.io.InputStream)
static String sha1Hex(String)
static byte[] sha256(byte[])
static byte[] sha256(java.io.InputStream)
static byte[] sha256(String)
static String sha256Hex(byte[])
static String sha256Hex(java.io.InputStream)
static String sha256Hex(String)
static byte[] sha3_224(byte[])
static byte[] sha3_224(java.io.InputStream)
static byte[] sha3_224(String)
static String sha3_224Hex(byte[])
static String sha3_224Hex(java.io.InputStream)
static String sha3_224Hex(String)
static byte[] sha3_256(byte[])
static byte[] sha3_256(java.io.InputStream)
static byte[] sha3_256(String)
static String sha3_256Hex(byte[])
static String sha3_256Hex(java.io.InputStream)
static String sha3_256Hex(String)
static byte[] sha3_384(byte[])
static byte[] sha3_384(java.io.InputStream)
static byte[] sha3_384(String)
static String sha3_384Hex(byte[])
static String sha3_384Hex(java.io.InputStream)
static String sha3_384Hex(String)
static byte[] sha3_512(byte[])
static byte[] sha3_512(java.io.InputStream)
static byte[] sha3_512(String)
static String sha3_512Hex(byte[])
static String sha3_512Hex(java.io.InputStream)
static String sha3_512Hex(String)
static byte[] sha384(byte[])
static byte[] sha384(java.io.InputStream)
static byte[] sha384(String)
static String sha384Hex(byte[])
static String sha384Hex(java.io.InputStream)
static String sha384Hex(String)
static byte[] sha512(byte[])
static byte[] sha512(java.io.InputStream)
static byte[] sha512(String)
static byte[] sha512_224(byte[])
static byte[] sha512_224(java.io.InputStream)
static byte[] sha512_224(String)
static String sha512_224Hex(byte[])
static String sha512_224Hex(java.io.InputStream)
static String sha512_224Hex(String)
static byte[] sha512_256(byte[])
static byte[] sha512_256(java.io.InputStream)
static byte[] sha512_256(String)
static String sha512_256Hex(byte[])
static String sha512_256Hex(java.io.InputStream)
static String sha512_256Hex(String)
static String sha512Hex(byte[])
static String sha512Hex(java.io.InputStream)
static String sha512Hex(String)
static String shaHex(byte[])
static String shaHex(java.io.InputStream)
static String shaHex(String)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,byte[])
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.nio.ByteBuffer)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.File)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.InputStream)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.nio.file.Path,java.nio.file.OpenOption...)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.RandomAccessFile)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,String)
new()
new(java.security.MessageDigest)
new(String)
byte[] digest(byte[])
byte[] digest(java.nio.ByteBuffer)
byte[] digest(java.io.File)
byte[] digest(java.io.InputStream)
byte[] digest(java.nio.file.Path,java.nio.file.OpenOption...)
byte[] digest(String)
String digestAsHex(byte[])
String digestAsHex(java.nio.ByteBuffer)
String digestAsHex(java.io.File)
String digestAsHex(java.io.InputStream)
String digestAsHex(java.nio.file.Path,java.nio.file.OpenOption...)
String digestAsHex(String)
java.security.MessageDigest getMessageDigest()`,

'org.bouncycastle.asn1.ASN1BitString': `abstract class extends .ASN1Primitive implements .ASN1String,.ASN1BitStringParser
static .ASN1BitString getInstance(Object)
static .ASN1BitString getInstance(.ASN1TaggedObject,boolean)
protected static int getPadBits(int)
protected static byte[] getBytes(int)
java.io.InputStream getBitStream()
java.io.InputStream getOctetStream()
.ASN1BitStringParser parser()
String getString()
int intValue()
byte[] getOctets()
byte[] getBytes()
int getPadBits()
String toString()
int hashCode()
.ASN1Primitive getLoadedObject()`,

'org.bouncycastle.asn1.ASN1BitStringParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract java.io.InputStream getBitStream()
abstract java.io.InputStream getOctetStream()
abstract int getPadBits()`,

'org.bouncycastle.asn1.ASN1Choice': `abstract interface`,

'org.bouncycastle.asn1.ASN1Encodable': `abstract interface
abstract .ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.ASN1EncodableVector': `class
new()
new(int)
void add(.ASN1Encodable)
void addAll(.ASN1Encodable[])
void addAll(.ASN1EncodableVector)
.ASN1Encodable get(int)
int size()`,

'org.bouncycastle.asn1.ASN1Encoding': `abstract interface
static final String DER = "DER"
static final String DL = "DL"
static final String BER = "BER"`,

'org.bouncycastle.asn1.ASN1Generator': `abstract class
protected java.io.OutputStream _out
new(java.io.OutputStream)
abstract java.io.OutputStream getRawOutputStream()`,

'org.bouncycastle.asn1.ASN1InputStream': `class extends java.io.FilterInputStream implements .BERTags
new(java.io.InputStream)
new(byte[])
new(byte[],boolean)
new(java.io.InputStream,int)
new(java.io.InputStream,boolean)
new(java.io.InputStream,int,boolean)
protected int readLength()
protected void readFully(byte[])
protected .ASN1Primitive buildObject(int,int,int)
.ASN1Primitive readObject()`,

'org.bouncycastle.asn1.ASN1Integer': `class extends .ASN1Primitive
static .ASN1Integer getInstance(Object)
static .ASN1Integer getInstance(.ASN1TaggedObject,boolean)
new(long)
new(java.math.BigInteger)
new(byte[])
java.math.BigInteger getPositiveValue()
java.math.BigInteger getValue()
boolean hasValue(int)
boolean hasValue(long)
boolean hasValue(java.math.BigInteger)
int intPositiveValueExact()
int intValueExact()
long longValueExact()
int hashCode()
String toString()`,

'org.bouncycastle.asn1.ASN1Null': `abstract class extends .ASN1Primitive
static .ASN1Null getInstance(Object)
static .ASN1Null getInstance(.ASN1TaggedObject,boolean)
int hashCode()
String toString()`,

'org.bouncycastle.asn1.ASN1Object': `abstract class implements .ASN1Encodable,org.bouncycastle.util.Encodable
new()
void encodeTo(java.io.OutputStream)
void encodeTo(java.io.OutputStream,String)
byte[] getEncoded()
byte[] getEncoded(String)
int hashCode()
boolean equals(Object)
protected static boolean hasEncodedTagValue(Object,int)
abstract .ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.ASN1ObjectIdentifier': `class extends .ASN1Primitive
static .ASN1ObjectIdentifier fromContents(byte[])
static .ASN1ObjectIdentifier getInstance(Object)
static .ASN1ObjectIdentifier getInstance(.ASN1TaggedObject,boolean)
new(String)
String getId()
.ASN1ObjectIdentifier branch(String)
boolean on(.ASN1ObjectIdentifier)
int hashCode()
String toString()
.ASN1ObjectIdentifier intern()`,

'org.bouncycastle.asn1.ASN1OctetString': `abstract class extends .ASN1Primitive implements .ASN1OctetStringParser
static .ASN1OctetString getInstance(.ASN1TaggedObject,boolean)
static .ASN1OctetString getInstance(Object)
new(byte[])
java.io.InputStream getOctetStream()
.ASN1OctetStringParser parser()
byte[] getOctets()
int hashCode()
.ASN1Primitive getLoadedObject()
String toString()`,

'org.bouncycastle.asn1.ASN1OctetStringParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract java.io.InputStream getOctetStream()`,

'org.bouncycastle.asn1.ASN1Primitive': `abstract class extends .ASN1Object
void encodeTo(java.io.OutputStream)
void encodeTo(java.io.OutputStream,String)
static .ASN1Primitive fromByteArray(byte[])
final boolean equals(Object)
final boolean equals(.ASN1Encodable)
final boolean equals(.ASN1Primitive)
final .ASN1Primitive toASN1Primitive()
abstract int hashCode()`,

'org.bouncycastle.asn1.ASN1Sequence': `abstract class extends .ASN1Primitive implements org.bouncycastle.util.Iterable<.ASN1Encodable>
static .ASN1Sequence getInstance(Object)
static .ASN1Sequence getInstance(.ASN1TaggedObject,boolean)
protected new()
protected new(.ASN1Encodable)
protected new(.ASN1EncodableVector)
protected new(.ASN1Encodable[])
.ASN1Encodable[] toArray()
java.util.Enumeration getObjects()
.ASN1SequenceParser parser()
.ASN1Encodable getObjectAt(int)
int size()
int hashCode()
String toString()
java.util.Iterator<.ASN1Encodable> iterator()`,

'org.bouncycastle.asn1.ASN1Set': `abstract class extends .ASN1Primitive implements org.bouncycastle.util.Iterable<.ASN1Encodable>
protected final .ASN1Encodable[] elements
protected final boolean isSorted
static .ASN1Set getInstance(Object)
static .ASN1Set getInstance(.ASN1TaggedObject,boolean)
protected new()
protected new(.ASN1Encodable)
protected new(.ASN1EncodableVector,boolean)
protected new(.ASN1Encodable[],boolean)
java.util.Enumeration getObjects()
.ASN1Encodable getObjectAt(int)
int size()
.ASN1Encodable[] toArray()
.ASN1SetParser parser()
int hashCode()
String toString()
java.util.Iterator<.ASN1Encodable> iterator()`,

'org.bouncycastle.asn1.ASN1String': `abstract interface
abstract String getString()`,

'org.bouncycastle.asn1.ASN1TaggedObject': `abstract class extends .ASN1Primitive implements .ASN1TaggedObjectParser
static .ASN1TaggedObject getInstance(Object)
static .ASN1TaggedObject getInstance(Object,int)
static .ASN1TaggedObject getInstance(Object,int,int)
static .ASN1TaggedObject getInstance(.ASN1TaggedObject,boolean)
protected new(boolean,int,.ASN1Encodable)
protected new(boolean,int,int,.ASN1Encodable)
int hashCode()
int getTagClass()
int getTagNo()
boolean hasContextTag(int)
boolean hasTag(int,int)
boolean isExplicit()
.ASN1Primitive getObject()
.ASN1Object getBaseObject()
.ASN1Object getExplicitBaseObject()
.ASN1TaggedObject getExplicitBaseTagged()
.ASN1TaggedObject getImplicitBaseTagged(int,int)
.ASN1Primitive getBaseUniversal(boolean,int)
.ASN1Encodable getObjectParser(int,boolean)
.ASN1Encodable parseBaseUniversal(boolean,int)
.ASN1Encodable parseExplicitBaseObject()
.ASN1TaggedObjectParser parseExplicitBaseTagged()
.ASN1TaggedObjectParser parseImplicitBaseTagged(int,int)
final .ASN1Primitive getLoadedObject()
String toString()`,

'org.bouncycastle.asn1.ASN1TaggedObjectParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract int getTagClass()
abstract int getTagNo()
abstract boolean hasContextTag(int)
abstract boolean hasTag(int,int)
abstract .ASN1Encodable getObjectParser(int,boolean)
abstract .ASN1Encodable parseBaseUniversal(boolean,int)
abstract .ASN1Encodable parseExplicitBaseObject()
abstract .ASN1TaggedObjectParser parseExplicitBaseTagged()
abstract .ASN1TaggedObjectParser parseImplicitBaseTagged(int,int)`,

'org.bouncycastle.asn1.BERTags': `abstract interface
static final int BOOLEAN = 1
static final int INTEGER = 2
static final int BIT_STRING = 3
static final int OCTET_STRING = 4
static final int NULL = 5
static final int OBJECT_IDENTIFIER = 6
static final int OBJECT_DESCRIPTOR = 7
static final int EXTERNAL = 8
static final int REAL = 9
static final int ENUMERATED = 10
static final int EMBEDDED_PDV = 11
static final int UTF8_STRING = 12
static final int RELATIVE_OID = 13
static final int SEQUENCE = 16
static final int SEQUENCE_OF = 16
static final int SET = 17
static final int SET_OF = 17
static final int NUMERIC_STRING = 18
static final int PRINTABLE_STRING = 19
static final int T61_STRING = 20
static final int VIDEOTEX_STRING = 21
static final int IA5_STRING = 22
static final int UTC_TIME = 23
static final int GENERALIZED_TIME = 24
static final int GRAPHIC_STRING = 25
static final int VISIBLE_STRING = 26
static final int GENERAL_STRING = 27
static final int UNIVERSAL_STRING = 28
static final int UNRESTRICTED_STRING = 29
static final int BMP_STRING = 30
static final int CONSTRUCTED = 32
static final int UNIVERSAL = 0
static final int APPLICATION = 64
static final int TAGGED = 128
static final int CONTEXT_SPECIFIC = 128
static final int PRIVATE = 192
static final int FLAGS = 224`,

'org.bouncycastle.asn1.DERBitString': `class extends .ASN1BitString
static .DERBitString convert(.ASN1BitString)
static .DERBitString getInstance(Object)
static .DERBitString getInstance(.ASN1TaggedObject,boolean)
new(byte[])
new(byte,int)
new(byte[],int)
new(int)
new(.ASN1Encodable)`,

'org.bouncycastle.asn1.DERGenerator': `abstract class extends .ASN1Generator
protected new(java.io.OutputStream)
new(java.io.OutputStream,int,boolean)`,

'org.bouncycastle.asn1.DERNull': `class extends .ASN1Null
static final .DERNull INSTANCE
new()`,

'org.bouncycastle.asn1.DEROctetString': `class extends .ASN1OctetString
new(byte[])
new(.ASN1Encodable)`,

'org.bouncycastle.asn1.DERSequence': `class extends .ASN1Sequence
static .DERSequence convert(.ASN1Sequence)
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])`,

'org.bouncycastle.asn1.DERSequenceGenerator': `class extends .DERGenerator
new(java.io.OutputStream)
new(java.io.OutputStream,int,boolean)
void addObject(.ASN1Encodable)
void addObject(.ASN1Primitive)
java.io.OutputStream getRawOutputStream()
void close()`,

'org.bouncycastle.asn1.DERSet': `class extends .ASN1Set
static .DERSet convert(.ASN1Set)
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])`,

'org.bouncycastle.asn1.DERTaggedObject': `class extends .ASN1TaggedObject
new(int,.ASN1Encodable)
new(int,int,.ASN1Encodable)
new(boolean,int,.ASN1Encodable)
new(boolean,int,int,.ASN1Encodable)`,

'org.bouncycastle.asn1.DLSequence': `class extends .ASN1Sequence
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])`,

'org.bouncycastle.asn1.DLSet': `class extends .ASN1Set
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])`,

'org.bouncycastle.asn1.DLTaggedObject': `class extends .ASN1TaggedObject
new(int,.ASN1Encodable)
new(int,int,.ASN1Encodable)
new(boolean,int,.ASN1Encodable)
new(boolean,int,int,.ASN1Encodable)`,

'org.bouncycastle.asn1.InMemoryRepresentable': `abstract interface
abstract .ASN1Primitive getLoadedObject()`,

'org.bouncycastle.asn1.edec.EdECObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_edwards_curve_algs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_X25519
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_X448
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_Ed25519
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_Ed448`,

'org.bouncycastle.asn1.gm.GMNamedCurves': `class
new()
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.asn1.gm.GMObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ctr
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_gcm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ccm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_xts
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_wrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_wrap_pad
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ocb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2p256v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2exchange
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier wapip192v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_recommendedParameters
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_specifiedParameters
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_rmd160
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_whirlpool
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_blake2b512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_blake2s256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_md5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_sm9PublicKey
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9sign
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9keyagreement
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9encrypt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier hmac_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_rmd160
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_whirlpool
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_blake2b512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_blake2s256`,

'org.bouncycastle.asn1.nist.NISTNamedCurves': `class
new()
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier rsaEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md2WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md4WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md5WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha1WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier srsaOAEPEncryptionSET
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_RSAES_OAEP
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_mgf1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_pSpecified
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_RSASSA_PSS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha256WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha384WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha224WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512_224WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512_256WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhKeyAgreement
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD2AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD2AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD5AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD5AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHA1AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHA1AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBKDF2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBES2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBMAC1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier encryptionAlgorithm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier des_EDE3_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier RC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier rc4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier digestAlgorithm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512_224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512_256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_7
static final org.bouncycastle.asn1.ASN1ObjectIdentifier data
static final org.bouncycastle.asn1.ASN1ObjectIdentifier signedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier envelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier signedAndEnvelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier digestedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier encryptedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_emailAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_unstructuredName
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_contentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_messageDigest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_signingTime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_counterSignature
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_challengePassword
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_unstructuredAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_extendedCertificateAttributes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_signingDescription
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_extensionRequest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_smimeCapabilities
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_smime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_binarySigningTime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_friendlyName
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_localKeyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509certType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier certTypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509Certificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sdsiCertificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier crlTypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509Crl
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_cmsAlgorithmProtect
static final org.bouncycastle.asn1.ASN1ObjectIdentifier preferSignedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier canNotDecryptAny
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sMIMECapabilitiesVersions
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_authData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_TSTInfo
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_compressedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_authEnvelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_timestampedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_PWRI_KEK
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_rsa_KEM
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hss_lms_hashsig
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_AEADChaCha20Poly1305
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfOrigin
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfReceipt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfDelivery
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfSender
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfApproval
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfCreation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_receiptRequest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentHint
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_msgSigDigest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentReference
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_encrypKeyPref
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signingCertificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signingCertificateV2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentIdentifier
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signatureTimeStampToken
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_sigPolicyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_commitmentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_signerLocation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_signerAttr
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_otherSigCert
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_contentTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certificateRefs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_revocationRefs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certValues
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_revocationValues
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_escTimeStamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certCRLTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_archiveTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_decryptKeyID
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_implCryptoAlgs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_asymmDecryptKeyID
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_implCompressAlgs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_communityIdentifiers
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_sigPolicyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_commitmentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signerLocation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_otherSigCert
static final String id_spq = "1.2.840.113549.1.9.16.5"
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_spq_ets_uri
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_spq_ets_unotice
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_12
static final org.bouncycastle.asn1.ASN1ObjectIdentifier bagtypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier keyBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs8ShroudedKeyBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier certBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier crlBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier secretBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier safeContentsBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_12PbeIds
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd128BitRC4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd40BitRC4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd3_KeyTripleDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd2_KeyTripleDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd128BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd40BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbewithSHAAnd40BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_CMS3DESwrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_CMSRC2wrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_ESDH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_SSDH`,

'org.bouncycastle.asn1.pkcs.PrivateKeyInfo': `class extends org.bouncycastle.asn1.ASN1Object
static .PrivateKeyInfo getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .PrivateKeyInfo getInstance(Object)
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable)
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable,org.bouncycastle.asn1.ASN1Set)
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable,org.bouncycastle.asn1.ASN1Set,byte[])
org.bouncycastle.asn1.ASN1Integer getVersion()
org.bouncycastle.asn1.ASN1Set getAttributes()
org.bouncycastle.asn1.x509.AlgorithmIdentifier getPrivateKeyAlgorithm()
org.bouncycastle.asn1.ASN1OctetString getPrivateKey()
org.bouncycastle.asn1.ASN1Encodable parsePrivateKey()
boolean hasPublicKey()
org.bouncycastle.asn1.ASN1Encodable parsePublicKey()
org.bouncycastle.asn1.ASN1BitString getPublicKeyData()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.pkcs.RSAPrivateKey': `class extends org.bouncycastle.asn1.ASN1Object
static .RSAPrivateKey getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .RSAPrivateKey getInstance(Object)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getVersion()
java.math.BigInteger getModulus()
java.math.BigInteger getPublicExponent()
java.math.BigInteger getPrivateExponent()
java.math.BigInteger getPrime1()
java.math.BigInteger getPrime2()
java.math.BigInteger getExponent1()
java.math.BigInteger getExponent2()
java.math.BigInteger getCoefficient()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.pkcs.RSAPublicKey': `class extends org.bouncycastle.asn1.ASN1Object
static .RSAPublicKey getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .RSAPublicKey getInstance(Object)
new(java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getModulus()
java.math.BigInteger getPublicExponent()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.sec.ECPrivateKey': `class extends org.bouncycastle.asn1.ASN1Object
static .ECPrivateKey getInstance(Object)
new(java.math.BigInteger)
new(int,java.math.BigInteger)
new(java.math.BigInteger,org.bouncycastle.asn1.ASN1Encodable)
new(java.math.BigInteger,org.bouncycastle.asn1.ASN1BitString,org.bouncycastle.asn1.ASN1Encodable)
new(int,java.math.BigInteger,org.bouncycastle.asn1.ASN1Encodable)
new(int,java.math.BigInteger,org.bouncycastle.asn1.ASN1BitString,org.bouncycastle.asn1.ASN1Encodable)
java.math.BigInteger getKey()
org.bouncycastle.asn1.ASN1BitString getPublicKey()
org.bouncycastle.asn1.ASN1Primitive getParameters()
org.bouncycastle.asn1.ASN1Object getParametersObject()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.sec.SECNamedCurves': `class
new()
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.asn1.teletrust.TeleTrusTNamedCurves': `class
new()
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(short,boolean)`,

'org.bouncycastle.asn1.x500.AttributeTypeAndValue': `class extends org.bouncycastle.asn1.ASN1Object
static .AttributeTypeAndValue getInstance(Object)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1ObjectIdentifier getType()
org.bouncycastle.asn1.ASN1Encodable getValue()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.x500.RDN': `class extends org.bouncycastle.asn1.ASN1Object
static .RDN getInstance(Object)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
new(.AttributeTypeAndValue)
new(.AttributeTypeAndValue[])
boolean isMultiValued()
int size()
.AttributeTypeAndValue getFirst()
.AttributeTypeAndValue[] getTypesAndValues()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.x500.X500Name': `class extends org.bouncycastle.asn1.ASN1Object implements org.bouncycastle.asn1.ASN1Choice
new(.X500NameStyle,.X500Name)
static .X500Name getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .X500Name getInstance(Object)
static .X500Name getInstance(.X500NameStyle,Object)
new(.RDN[])
new(.X500NameStyle,.RDN[])
new(String)
new(.X500NameStyle,String)
.RDN[] getRDNs()
org.bouncycastle.asn1.ASN1ObjectIdentifier[] getAttributeTypes()
.RDN[] getRDNs(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
int hashCode()
boolean equals(Object)
String toString()
static void setDefaultStyle(.X500NameStyle)
static .X500NameStyle getDefaultStyle()`,

'org.bouncycastle.asn1.x500.X500NameStyle': `abstract interface
abstract org.bouncycastle.asn1.ASN1Encodable stringToValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
abstract org.bouncycastle.asn1.ASN1ObjectIdentifier attrNameToOID(String)
abstract .RDN[] fromString(String)
abstract boolean areEqual(.X500Name,.X500Name)
abstract int calculateHashCode(.X500Name)
abstract String toString(.X500Name)
abstract String oidToDisplayName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract String[] oidToAttrNames(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.asn1.x500.style.AbstractX500NameStyle': `abstract class implements org.bouncycastle.asn1.x500.X500NameStyle
new()
static java.util.Hashtable copyHashTable(java.util.Hashtable)
int calculateHashCode(org.bouncycastle.asn1.x500.X500Name)
org.bouncycastle.asn1.ASN1Encodable stringToValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
protected org.bouncycastle.asn1.ASN1Encodable encodeStringValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
boolean areEqual(org.bouncycastle.asn1.x500.X500Name,org.bouncycastle.asn1.x500.X500Name)
protected boolean rdnAreEqual(org.bouncycastle.asn1.x500.RDN,org.bouncycastle.asn1.x500.RDN)`,

'org.bouncycastle.asn1.x500.style.BCStyle': `class extends .AbstractX500NameStyle
static final org.bouncycastle.asn1.ASN1ObjectIdentifier C
static final org.bouncycastle.asn1.ASN1ObjectIdentifier O
static final org.bouncycastle.asn1.ASN1ObjectIdentifier OU
static final org.bouncycastle.asn1.ASN1ObjectIdentifier T
static final org.bouncycastle.asn1.ASN1ObjectIdentifier CN
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SN
static final org.bouncycastle.asn1.ASN1ObjectIdentifier STREET
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SERIALNUMBER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier L
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ST
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SURNAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GIVENNAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier INITIALS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GENERATION
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UNIQUE_IDENTIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DESCRIPTION
static final org.bouncycastle.asn1.ASN1ObjectIdentifier BUSINESS_CATEGORY
static final org.bouncycastle.asn1.ASN1ObjectIdentifier POSTAL_CODE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DN_QUALIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier PSEUDONYM
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ROLE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DATE_OF_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier PLACE_OF_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GENDER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier COUNTRY_OF_CITIZENSHIP
static final org.bouncycastle.asn1.ASN1ObjectIdentifier COUNTRY_OF_RESIDENCE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier NAME_AT_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier POSTAL_ADDRESS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DMD_NAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier TELEPHONE_NUMBER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier NAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ORGANIZATION_IDENTIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier EmailAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UnstructuredName
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UnstructuredAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier E
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UID
static final org.bouncycastle.asn1.x500.X500NameStyle INSTANCE
protected final java.util.Hashtable defaultLookUp
protected final java.util.Hashtable defaultSymbols
protected new()
protected org.bouncycastle.asn1.ASN1Encodable encodeStringValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
String oidToDisplayName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
String[] oidToAttrNames(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.asn1.ASN1ObjectIdentifier attrNameToOID(String)
org.bouncycastle.asn1.x500.RDN[] fromString(String)
String toString(org.bouncycastle.asn1.x500.X500Name)`,

'org.bouncycastle.asn1.x500.style.IETFUtils': `class
new()
static org.bouncycastle.asn1.x500.RDN[] rDNsFromString(String,org.bouncycastle.asn1.x500.X500NameStyle)
static String[] findAttrNamesForOID(org.bouncycastle.asn1.ASN1ObjectIdentifier,java.util.Hashtable)
static org.bouncycastle.asn1.ASN1ObjectIdentifier decodeAttrName(String,java.util.Hashtable)
static org.bouncycastle.asn1.ASN1Encodable valueFromHexString(String,int)
static void appendRDN(StringBuffer,org.bouncycastle.asn1.x500.RDN,java.util.Hashtable)
static void appendTypeAndValue(StringBuffer,org.bouncycastle.asn1.x500.AttributeTypeAndValue,java.util.Hashtable)
static String valueToString(org.bouncycastle.asn1.ASN1Encodable)
static String canonicalize(String)
static String canonicalString(org.bouncycastle.asn1.ASN1Encodable)
static String stripInternalSpaces(String)
static boolean rDNAreEqual(org.bouncycastle.asn1.x500.RDN,org.bouncycastle.asn1.x500.RDN)`,

'org.bouncycastle.asn1.x509.AlgorithmIdentifier': `class extends org.bouncycastle.asn1.ASN1Object
static .AlgorithmIdentifier getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .AlgorithmIdentifier getInstance(Object)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1ObjectIdentifier getAlgorithm()
org.bouncycastle.asn1.ASN1ObjectIdentifier getObjectId()
org.bouncycastle.asn1.ASN1Encodable getParameters()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.x509.SubjectPublicKeyInfo': `class extends org.bouncycastle.asn1.ASN1Object
static .SubjectPublicKeyInfo getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .SubjectPublicKeyInfo getInstance(Object)
new(.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable)
new(.AlgorithmIdentifier,byte[])
new(org.bouncycastle.asn1.ASN1Sequence)
.AlgorithmIdentifier getAlgorithm()
.AlgorithmIdentifier getAlgorithmId()
org.bouncycastle.asn1.ASN1Primitive parsePublicKey()
org.bouncycastle.asn1.ASN1Primitive getPublicKey()
org.bouncycastle.asn1.ASN1BitString getPublicKeyData()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.x9.ECNamedCurveTable': `class
new()
static .X9ECParameters getByName(String)
static .X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static .X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static .X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.asn1.x9.X962NamedCurves': `class
new()
static .X9ECParameters getByName(String)
static .X9ECParametersHolder getByNameLazy(String)
static .X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static .X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.asn1.x9.X9ECParameters': `class extends org.bouncycastle.asn1.ASN1Object implements .X9ObjectIdentifiers
static .X9ECParameters getInstance(Object)
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()
java.math.BigInteger getN()
java.math.BigInteger getH()
byte[] getSeed()
boolean hasSeed()
.X9Curve getCurveEntry()
.X9FieldID getFieldIDEntry()
.X9ECPoint getBaseEntry()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.x9.X9IntegerConverter': `class
new()
int getByteLength(org.bouncycastle.math.ec.ECCurve)
int getByteLength(org.bouncycastle.math.ec.ECFieldElement)
byte[] integerToBytes(java.math.BigInteger,int)`,

'org.bouncycastle.asn1.x9.X9ObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ansi_X9_62
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_fieldType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime_field
static final org.bouncycastle.asn1.ASN1ObjectIdentifier characteristic_two_field
static final org.bouncycastle.asn1.ASN1ObjectIdentifier gnBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier tpBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ppBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ecSigType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_publicKeyType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ecPublicKey
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ellipticCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier cTwoCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb176w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb191v4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb191v5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb208w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb239v4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb239v5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb272w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb304w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb359v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb368w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb431r1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier primeCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime256v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_dsa
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_dsa_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_63_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhSinglePass_stdDH_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhSinglePass_cofactorDH_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqvSinglePass_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ansi_X9_42
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhpublicnumber
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_42_schemes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhStatic
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhEphem
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhOneFlow
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybrid1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybrid2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybridOneFlow
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqv2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqv1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_44
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_44_components
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_kdf_kdf2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_kdf_kdf3`,

'org.bouncycastle.cert.X509CertificateHolder': `class implements org.bouncycastle.util.Encodable,java.io.Serializable
new(byte[])
new(org.bouncycastle.asn1.x509.Certificate)
int getVersionNumber()
int getVersion()
boolean hasExtensions()
org.bouncycastle.asn1.x509.Extension getExtension(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.asn1.x509.Extensions getExtensions()
java.util.List getExtensionOIDs()
java.util.Set getCriticalExtensionOIDs()
java.util.Set getNonCriticalExtensionOIDs()
java.math.BigInteger getSerialNumber()
org.bouncycastle.asn1.x500.X500Name getIssuer()
org.bouncycastle.asn1.x500.X500Name getSubject()
java.util.Date getNotBefore()
java.util.Date getNotAfter()
org.bouncycastle.asn1.x509.SubjectPublicKeyInfo getSubjectPublicKeyInfo()
org.bouncycastle.asn1.x509.Certificate toASN1Structure()
org.bouncycastle.asn1.x509.AlgorithmIdentifier getSignatureAlgorithm()
byte[] getSignature()
boolean isValidOn(java.util.Date)
boolean isSignatureValid(org.bouncycastle.operator.ContentVerifierProvider)
boolean equals(Object)
int hashCode()
byte[] getEncoded()`,

'org.bouncycastle.cert.jcajce.JcaX509CertificateConverter': `class
new()
.JcaX509CertificateConverter setProvider(java.security.Provider)
.JcaX509CertificateConverter setProvider(String)
java.security.cert.X509Certificate getCertificate(org.bouncycastle.cert.X509CertificateHolder)`,

'org.bouncycastle.crypto.AsymmetricBlockCipher': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract int getInputBlockSize()
abstract int getOutputBlockSize()
abstract byte[] processBlock(byte[],int,int)`,

'org.bouncycastle.crypto.AsymmetricCipherKeyPair': `class
new(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.params.AsymmetricKeyParameter)
new(.CipherParameters,.CipherParameters)
org.bouncycastle.crypto.params.AsymmetricKeyParameter getPublic()
org.bouncycastle.crypto.params.AsymmetricKeyParameter getPrivate()`,

'org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator': `abstract interface
abstract void init(.KeyGenerationParameters)
abstract .AsymmetricCipherKeyPair generateKeyPair()`,

'org.bouncycastle.crypto.BasicAgreement': `abstract interface
abstract void init(.CipherParameters)
abstract int getFieldSize()
abstract java.math.BigInteger calculateAgreement(.CipherParameters)`,

'org.bouncycastle.crypto.BlockCipher': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract String getAlgorithmName()
abstract int getBlockSize()
abstract int processBlock(byte[],int,byte[],int)
abstract void reset()`,

'org.bouncycastle.crypto.BufferedBlockCipher': `class
protected byte[] buf
protected int bufOff
protected boolean forEncryption
protected .BlockCipher cipher
protected .MultiBlockCipher mbCipher
protected boolean partialBlockOkay
protected boolean pgpCFB
protected new()
new(.BlockCipher)
.BlockCipher getUnderlyingCipher()
void init(boolean,.CipherParameters)
int getBlockSize()
int getUpdateOutputSize(int)
int getOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.CharToByteConverter': `abstract interface
abstract String getType()
abstract byte[] convert(char[])`,

'org.bouncycastle.crypto.CipherParameters': `abstract interface`,

'org.bouncycastle.crypto.CryptoException': `class extends Exception
new()
new(String)
new(String,Throwable)
Throwable getCause()`,

'org.bouncycastle.crypto.DSA': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract java.math.BigInteger[] generateSignature(byte[])
abstract boolean verifySignature(byte[],java.math.BigInteger,java.math.BigInteger)`,

'org.bouncycastle.crypto.DSAExt': `abstract interface implements .DSA
abstract java.math.BigInteger getOrder()`,

'org.bouncycastle.crypto.DataLengthException': `class extends .RuntimeCryptoException
new()
new(String)`,

'org.bouncycastle.crypto.DefaultMultiBlockCipher': `abstract class implements .MultiBlockCipher
protected new()
int getMultiBlockSize()
int processBlocks(byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.DerivationFunction': `abstract interface
abstract void init(.DerivationParameters)
abstract int generateBytes(byte[],int,int)`,

'org.bouncycastle.crypto.DerivationParameters': `abstract interface`,

'org.bouncycastle.crypto.Digest': `abstract interface
abstract String getAlgorithmName()
abstract int getDigestSize()
abstract void update(byte)
abstract void update(byte[],int,int)
abstract int doFinal(byte[],int)
abstract void reset()`,

'org.bouncycastle.crypto.DigestDerivationFunction': `abstract interface implements .DerivationFunction
abstract .Digest getDigest()`,

'org.bouncycastle.crypto.EphemeralKeyPair': `class
new(.AsymmetricCipherKeyPair,.KeyEncoder)
.AsymmetricCipherKeyPair getKeyPair()
byte[] getEncodedPublicKey()`,

'org.bouncycastle.crypto.ExtendedDigest': `abstract interface implements .Digest
abstract int getByteLength()`,

'org.bouncycastle.crypto.InvalidCipherTextException': `class extends .CryptoException
new()
new(String)
new(String,Throwable)`,

'org.bouncycastle.crypto.KeyEncoder': `abstract interface
abstract byte[] getEncoded(org.bouncycastle.crypto.params.AsymmetricKeyParameter)`,

'org.bouncycastle.crypto.KeyGenerationParameters': `class
new(java.security.SecureRandom,int)
java.security.SecureRandom getRandom()
int getStrength()`,

'org.bouncycastle.crypto.KeyParser': `abstract interface
abstract org.bouncycastle.crypto.params.AsymmetricKeyParameter readKey(java.io.InputStream)`,

'org.bouncycastle.crypto.Mac': `abstract interface
abstract void init(.CipherParameters)
abstract String getAlgorithmName()
abstract int getMacSize()
abstract void update(byte)
abstract void update(byte[],int,int)
abstract int doFinal(byte[],int)
abstract void reset()`,

'org.bouncycastle.crypto.MultiBlockCipher': `abstract interface implements .BlockCipher
abstract int getMultiBlockSize()
abstract int processBlocks(byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.OutputLengthException': `class extends .DataLengthException
new(String)`,

'org.bouncycastle.crypto.PBEParametersGenerator': `abstract class
protected byte[] password
protected byte[] salt
protected int iterationCount
protected new()
void init(byte[],byte[],int)
byte[] getPassword()
byte[] getSalt()
int getIterationCount()
abstract .CipherParameters generateDerivedParameters(int)
abstract .CipherParameters generateDerivedParameters(int,int)
abstract .CipherParameters generateDerivedMacParameters(int)
static byte[] PKCS5PasswordToBytes(char[])
static byte[] PKCS5PasswordToUTF8Bytes(char[])
static byte[] PKCS12PasswordToBytes(char[])`,

'org.bouncycastle.crypto.PasswordConverter': `abstract enum extends Enum<.PasswordConverter> implements .CharToByteConverter
static final .PasswordConverter ASCII
static final .PasswordConverter UTF8
static final .PasswordConverter PKCS12
static .PasswordConverter[] values()
static .PasswordConverter valueOf(String)`,

'org.bouncycastle.crypto.RawAgreement': `abstract interface
abstract void init(.CipherParameters)
abstract int getAgreementSize()
abstract void calculateAgreement(.CipherParameters,byte[],int)`,

'org.bouncycastle.crypto.RuntimeCryptoException': `class extends RuntimeException
new()
new(String)`,

'org.bouncycastle.crypto.Signer': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract void update(byte)
abstract void update(byte[],int,int)
abstract byte[] generateSignature()
abstract boolean verifySignature(byte[])
abstract void reset()`,

'org.bouncycastle.crypto.SkippingCipher': `abstract interface
abstract long skip(long)
abstract long seekTo(long)
abstract long getPosition()`,

'org.bouncycastle.crypto.SkippingStreamCipher': `abstract interface implements .StreamCipher,.SkippingCipher`,

'org.bouncycastle.crypto.StreamBlockCipher': `abstract class extends .DefaultMultiBlockCipher implements .StreamCipher
protected new(.BlockCipher)
.BlockCipher getUnderlyingCipher()
final byte returnByte(byte)
int processBytes(byte[],int,int,byte[],int)
protected abstract byte calculateByte(byte)`,

'org.bouncycastle.crypto.StreamCipher': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract String getAlgorithmName()
abstract byte returnByte(byte)
abstract int processBytes(byte[],int,int,byte[],int)
abstract void reset()`,

'org.bouncycastle.crypto.Wrapper': `abstract interface
abstract void init(boolean,.CipherParameters)
abstract String getAlgorithmName()
abstract byte[] wrap(byte[],int,int)
abstract byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.Xof': `abstract interface implements .ExtendedDigest
abstract int doFinal(byte[],int,int)
abstract int doOutput(byte[],int,int)`,

'org.bouncycastle.crypto.agreement.ECDHBasicAgreement': `class implements org.bouncycastle.crypto.BasicAgreement
new()
void init(org.bouncycastle.crypto.CipherParameters)
int getFieldSize()
java.math.BigInteger calculateAgreement(org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.agreement.X25519Agreement': `final class implements org.bouncycastle.crypto.RawAgreement
new()
void init(org.bouncycastle.crypto.CipherParameters)
int getAgreementSize()
void calculateAgreement(org.bouncycastle.crypto.CipherParameters,byte[],int)`,

'org.bouncycastle.crypto.agreement.X448Agreement': `final class implements org.bouncycastle.crypto.RawAgreement
new()
void init(org.bouncycastle.crypto.CipherParameters)
int getAgreementSize()
void calculateAgreement(org.bouncycastle.crypto.CipherParameters,byte[],int)`,

'org.bouncycastle.crypto.agreement.kdf.ConcatenationKDFGenerator': `class implements org.bouncycastle.crypto.DerivationFunction
new(org.bouncycastle.crypto.Digest)
void init(org.bouncycastle.crypto.DerivationParameters)
org.bouncycastle.crypto.Digest getDigest()
int generateBytes(byte[],int,int)`,

'org.bouncycastle.crypto.digests.Blake2bDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
new()
new(int)
new(.Blake2bDigest)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[])
new(byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[],int,byte[],byte[])
new(byte[],int,byte[],byte[],org.bouncycastle.crypto.CryptoServicePurpose)
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()
String getAlgorithmName()
int getDigestSize()
int getByteLength()
void clearKey()
void clearSalt()`,

'org.bouncycastle.crypto.digests.Blake2sDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
new()
new(int)
new(.Blake2sDigest)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[])
new(byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[],int,byte[],byte[])
new(byte[],int,byte[],byte[],org.bouncycastle.crypto.CryptoServicePurpose)
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()
String getAlgorithmName()
int getDigestSize()
int getByteLength()
void clearKey()
void clearSalt()`,

'org.bouncycastle.crypto.digests.EncodableDigest': `abstract interface
abstract byte[] getEncodedState()`,

'org.bouncycastle.crypto.digests.GeneralDigest': `abstract class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected new()
protected new(org.bouncycastle.crypto.CryptoServicePurpose)
protected new(.GeneralDigest)
protected new(byte[])
protected void copyIn(.GeneralDigest)
void update(byte)
void update(byte[],int,int)
void finish()
void reset()
protected void populateState(byte[])
int getByteLength()
protected abstract void processWord(byte[],int)
protected abstract void processLength(long)
protected abstract void processBlock()
protected abstract org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.KeccakDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected long[] state
protected byte[] dataQueue
protected int rate
protected int bitsInQueue
protected int fixedOutputLength
protected boolean squeezing
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(.KeccakDigest)
String getAlgorithmName()
int getDigestSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
protected int doFinal(byte[],int,byte,int)
void reset()
int getByteLength()
protected void absorb(byte)
protected void absorb(byte[],int,int)
protected void absorbBits(int,int)
protected void squeeze(byte[],int,long)
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.LongDigest': `abstract class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable,.EncodableDigest
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected long H1
protected long H2
protected long H3
protected long H4
protected long H5
protected long H6
protected long H7
protected long H8
protected new()
protected new(org.bouncycastle.crypto.CryptoServicePurpose)
protected new(.LongDigest)
protected void copyIn(.LongDigest)
protected void populateState(byte[])
protected void restoreState(byte[])
protected int getEncodedStateSize()
void update(byte)
void update(byte[],int,int)
void finish()
void reset()
int getByteLength()
protected void processWord(byte[],int)
protected void processLength(long,long)
protected void processBlock()
protected abstract org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.MD2Digest': `class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.MD2Digest)
String getAlgorithmName()
int getDigestSize()
int doFinal(byte[],int)
void reset()
void update(byte)
void update(byte[],int,int)
protected void processCheckSum(byte[])
protected void processBlock(byte[])
int getByteLength()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.MD4Digest': `class extends .GeneralDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.MD4Digest)
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.MD5Digest': `class extends .GeneralDigest implements .EncodableDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[])
new(.MD5Digest)
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.RIPEMD160Digest': `class extends .GeneralDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.RIPEMD160Digest)
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA1Digest': `class extends .GeneralDigest implements .EncodableDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA1Digest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA224Digest': `class extends .GeneralDigest implements .EncodableDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA224Digest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA256Digest': `class extends .GeneralDigest implements .EncodableDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA256Digest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
protected void processWord(byte[],int)
protected void processLength(long)
int doFinal(byte[],int)
void reset()
protected void processBlock()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA384Digest': `class extends .LongDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA384Digest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
int doFinal(byte[],int)
void reset()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA3Digest': `class extends .KeccakDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA3Digest)
String getAlgorithmName()
int doFinal(byte[],int)
protected int doFinal(byte[],int,byte,int)`,

'org.bouncycastle.crypto.digests.SHA512Digest': `class extends .LongDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA512Digest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
int doFinal(byte[],int)
void reset()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHA512tDigest': `class extends .LongDigest
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHA512tDigest)
new(byte[])
String getAlgorithmName()
int getDigestSize()
int doFinal(byte[],int)
void reset()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
byte[] getEncodedState()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SHAKEDigest': `class extends .KeccakDigest implements org.bouncycastle.crypto.Xof
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(.SHAKEDigest)
String getAlgorithmName()
int getDigestSize()
int doFinal(byte[],int)
int doFinal(byte[],int,int)
int doOutput(byte[],int,int)
protected int doFinal(byte[],int,byte,int)
protected int doFinal(byte[],int,int,byte,int)
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SM3Digest': `class extends .GeneralDigest
new()
new(org.bouncycastle.crypto.CryptoServicePurpose)
new(.SM3Digest)
String getAlgorithmName()
int getDigestSize()
org.bouncycastle.util.Memoable copy()
void reset(org.bouncycastle.util.Memoable)
void reset()
int doFinal(byte[],int)
protected void processWord(byte[],int)
protected void processLength(long)
protected void processBlock()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.ec.CustomNamedCurves': `class
new()
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()`,

'org.bouncycastle.crypto.encodings.OAEPEncoding': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
new(org.bouncycastle.crypto.AsymmetricBlockCipher)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest,byte[])
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest,org.bouncycastle.crypto.Digest,byte[])
org.bouncycastle.crypto.AsymmetricBlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getInputBlockSize()
int getOutputBlockSize()
byte[] processBlock(byte[],int,int)
byte[] encodeBlock(byte[],int,int)
byte[] decodeBlock(byte[],int,int)`,

'org.bouncycastle.crypto.encodings.PKCS1Encoding': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
static final String STRICT_LENGTH_ENABLED_PROPERTY = "org.bouncycastle.pkcs1.strict"
static final String NOT_STRICT_LENGTH_ENABLED_PROPERTY = "org.bouncycastle.pkcs1.not_strict"
new(org.bouncycastle.crypto.AsymmetricBlockCipher)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,int)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,byte[])
org.bouncycastle.crypto.AsymmetricBlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getInputBlockSize()
int getOutputBlockSize()
byte[] processBlock(byte[],int,int)`,

'org.bouncycastle.crypto.engines.AESEngine': `class extends org.bouncycastle.crypto.DefaultMultiBlockCipher
static org.bouncycastle.crypto.MultiBlockCipher newInstance()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.AESFastEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.AESLightEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.AESWrapEngine': `class extends .RFC3394WrapEngine
new()
new(boolean)`,

'org.bouncycastle.crypto.engines.AESWrapPadEngine': `class extends .RFC5649WrapEngine
new()`,

'org.bouncycastle.crypto.engines.ARIAEngine': `class implements org.bouncycastle.crypto.BlockCipher
protected static final int BLOCK_SIZE = 16
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()
protected static void A(byte[])
protected static void FE(byte[],byte[])
protected static void FO(byte[],byte[])
protected static byte[][] keySchedule(boolean,byte[])
protected static void keyScheduleRound(byte[],byte[],byte[],int)
protected static void reverseKeys(byte[][])
protected static byte SB1(byte)
protected static byte SB2(byte)
protected static byte SB3(byte)
protected static byte SB4(byte)
protected static void SL1(byte[])
protected static void SL2(byte[])
protected static void xor(byte[],byte[])`,

'org.bouncycastle.crypto.engines.ARIAWrapEngine': `class extends .RFC3394WrapEngine
new()
new(boolean)`,

'org.bouncycastle.crypto.engines.ARIAWrapPadEngine': `class extends .RFC5649WrapEngine
new()`,

'org.bouncycastle.crypto.engines.BlowfishEngine': `final class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
final int processBlock(byte[],int,byte[],int)
void reset()
int getBlockSize()`,

'org.bouncycastle.crypto.engines.CAST5Engine': `class implements org.bouncycastle.crypto.BlockCipher
protected static final int MAX_ROUNDS = 16
protected static final int RED_ROUNDS = 12
protected static final int BLOCK_SIZE = 8
protected int[] _Kr
protected int[] _Km
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int processBlock(byte[],int,byte[],int)
void reset()
int getBlockSize()
protected void setKey(byte[])
protected int encryptBlock(byte[],int,byte[],int)
protected int decryptBlock(byte[],int,byte[],int)
protected final int F1(int,int,int)
protected final int F2(int,int,int)
protected final int F3(int,int,int)
protected final void CAST_Encipher(int,int,int[])
protected final void CAST_Decipher(int,int,int[])
protected final void Bits32ToInts(int,int[],int)
protected final int IntsTo32bits(int[],int)
protected final void Bits32ToBytes(int,byte[],int)
protected final int BytesTo32bits(byte[],int)`,

'org.bouncycastle.crypto.engines.CamelliaEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.CamelliaWrapEngine': `class extends .RFC3394WrapEngine
new()`,

'org.bouncycastle.crypto.engines.ChaCha7539Engine': `class extends .Salsa20Engine
new()
String getAlgorithmName()
protected int getNonceSize()
protected void advanceCounter(long)
protected void advanceCounter()
protected void retreatCounter(long)
protected void retreatCounter()
protected long getCounter()
protected void resetCounter()
protected void setKey(byte[],byte[])
protected void generateKeyStream(byte[])`,

'org.bouncycastle.crypto.engines.ChaChaEngine': `class extends .Salsa20Engine
new()
new(int)
String getAlgorithmName()
protected void advanceCounter(long)
protected void advanceCounter()
protected void retreatCounter(long)
protected void retreatCounter()
protected long getCounter()
protected void resetCounter()
protected void setKey(byte[],byte[])
protected void generateKeyStream(byte[])
static void chachaCore(int,int[],int[])`,

'org.bouncycastle.crypto.engines.DESBase': `package class
protected static final int BLOCK_SIZE = 8
new()
protected int[] generateWorkingKey(boolean,byte[])
protected void desFunc(int[],byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.DESEngine': `class extends .DESBase implements org.bouncycastle.crypto.BlockCipher
protected static final int BLOCK_SIZE = 8
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()
protected int[] generateWorkingKey(boolean,byte[])
protected void desFunc(int[],byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.DESedeEngine': `class extends .DESBase implements org.bouncycastle.crypto.BlockCipher
protected static final int BLOCK_SIZE = 8
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.DESedeWrapEngine': `class implements org.bouncycastle.crypto.Wrapper
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte[] wrap(byte[],int,int)
byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.engines.IDEAEngine': `class implements org.bouncycastle.crypto.BlockCipher
protected static final int BLOCK_SIZE = 8
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.IESEngine': `class
new(org.bouncycastle.crypto.BasicAgreement,org.bouncycastle.crypto.DerivationFunction,org.bouncycastle.crypto.Mac)
new(org.bouncycastle.crypto.BasicAgreement,org.bouncycastle.crypto.DerivationFunction,org.bouncycastle.crypto.Mac,org.bouncycastle.crypto.BufferedBlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.CipherParameters)
void init(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.generators.EphemeralKeyPairGenerator)
void init(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.KeyParser)
org.bouncycastle.crypto.BufferedBlockCipher getCipher()
org.bouncycastle.crypto.Mac getMac()
byte[] processBlock(byte[],int,int)
protected byte[] getLengthTag(byte[])`,

'org.bouncycastle.crypto.engines.RC2Engine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
String getAlgorithmName()
int getBlockSize()
final int processBlock(byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.RC2WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte[] wrap(byte[],int,int)
byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RC4Engine': `class implements org.bouncycastle.crypto.StreamCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte returnByte(byte)
int processBytes(byte[],int,int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.RFC3211WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte[] wrap(byte[],int,int)
byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RFC3394WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,boolean)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte[] wrap(byte[],int,int)
byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RFC5649WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
byte[] wrap(byte[],int,int)
byte[] unwrap(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RSABlindedEngine': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getInputBlockSize()
int getOutputBlockSize()
byte[] processBlock(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RSAEngine': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getInputBlockSize()
int getOutputBlockSize()
byte[] processBlock(byte[],int,int)`,

'org.bouncycastle.crypto.engines.RijndaelEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
new(int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.SEEDEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.SEEDWrapEngine': `class extends .RFC3394WrapEngine
new()`,

'org.bouncycastle.crypto.engines.SM2Engine': `class
new()
new(.SM2Engine.Mode)
new(org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.Digest,.SM2Engine.Mode)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
byte[] processBlock(byte[],int,int)
int getOutputSize(int)
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()`,

'org.bouncycastle.crypto.engines.SM2Engine.Mode': `static final enum extends Enum<.SM2Engine.Mode>
static final .SM2Engine.Mode C1C2C3
static final .SM2Engine.Mode C1C3C2
static .SM2Engine.Mode[] values()
static .SM2Engine.Mode valueOf(String)`,

'org.bouncycastle.crypto.engines.SM4Engine': `class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.engines.Salsa20Engine': `class implements org.bouncycastle.crypto.SkippingStreamCipher
static final int DEFAULT_ROUNDS = 20
protected static final byte[] sigma
protected static final byte[] tau
protected int rounds
protected int[] engineState
protected int[] x
protected void packTauOrSigma(int,int[],int)
new()
new(int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
protected int getNonceSize()
String getAlgorithmName()
byte returnByte(byte)
protected void advanceCounter(long)
protected void advanceCounter()
protected void retreatCounter(long)
protected void retreatCounter()
int processBytes(byte[],int,int,byte[],int)
long skip(long)
long seekTo(long)
long getPosition()
void reset()
protected long getCounter()
protected void resetCounter()
protected void setKey(byte[],byte[])
protected void generateKeyStream(byte[])
static void salsaCore(int,int[],int[])`,

'org.bouncycastle.crypto.engines.SerpentEngine': `final class extends .SerpentEngineBase
new()
protected int[] makeWorkingKey(byte[])
protected void encryptBlock(byte[],int,byte[],int)
protected void decryptBlock(byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.SerpentEngineBase': `abstract class implements org.bouncycastle.crypto.BlockCipher
protected static final int BLOCK_SIZE = 16
protected boolean encrypting
protected int[] wKey
protected int keyBits
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
final int processBlock(byte[],int,byte[],int)
void reset()
protected static int rotateLeft(int,int)
protected static int rotateRight(int,int)
protected final void sb0(int[],int,int,int,int)
protected final void ib0(int[],int,int,int,int)
protected final void sb1(int[],int,int,int,int)
protected final void ib1(int[],int,int,int,int)
protected final void sb2(int[],int,int,int,int)
protected final void ib2(int[],int,int,int,int)
protected final void sb3(int[],int,int,int,int)
protected final void ib3(int[],int,int,int,int)
protected final void sb4(int[],int,int,int,int)
protected final void ib4(int[],int,int,int,int)
protected final void sb5(int[],int,int,int,int)
protected final void ib5(int[],int,int,int,int)
protected final void sb6(int[],int,int,int,int)
protected final void ib6(int[],int,int,int,int)
protected final void sb7(int[],int,int,int,int)
protected final void ib7(int[],int,int,int,int)
protected final void LT(int[])
protected final void inverseLT(int[])
protected abstract int[] makeWorkingKey(byte[])
protected abstract void encryptBlock(byte[],int,byte[],int)
protected abstract void decryptBlock(byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.TwofishEngine': `final class implements org.bouncycastle.crypto.BlockCipher
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int processBlock(byte[],int,byte[],int)
void reset()
int getBlockSize()`,

'org.bouncycastle.crypto.engines.XSalsa20Engine': `class extends .Salsa20Engine
new()
String getAlgorithmName()
protected int getNonceSize()
protected void setKey(byte[],byte[])`,

'org.bouncycastle.crypto.engines.XTEAEngine': `class implements org.bouncycastle.crypto.BlockCipher
new()
String getAlgorithmName()
int getBlockSize()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.generators.Argon2BytesGenerator': `class
new()
void init(org.bouncycastle.crypto.params.Argon2Parameters)
int generateBytes(char[],byte[])
int generateBytes(char[],byte[],int,int)
int generateBytes(byte[],byte[])
int generateBytes(byte[],byte[],int,int)`,

'org.bouncycastle.crypto.generators.BCrypt': `final class
static byte[] passwordToByteArray(char[])
static byte[] generate(byte[],byte[],int)`,

'org.bouncycastle.crypto.generators.BaseKDFBytesGenerator': `class implements org.bouncycastle.crypto.DigestDerivationFunction
protected new(int,org.bouncycastle.crypto.Digest)
void init(org.bouncycastle.crypto.DerivationParameters)
org.bouncycastle.crypto.Digest getDigest()
int generateBytes(byte[],int,int)`,

'org.bouncycastle.crypto.generators.ECKeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator,org.bouncycastle.math.ec.ECConstants
new()
void init(org.bouncycastle.crypto.KeyGenerationParameters)
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()`,

'org.bouncycastle.crypto.generators.Ed25519KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
void init(org.bouncycastle.crypto.KeyGenerationParameters)
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()`,

'org.bouncycastle.crypto.generators.Ed448KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
void init(org.bouncycastle.crypto.KeyGenerationParameters)
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()`,

'org.bouncycastle.crypto.generators.EphemeralKeyPairGenerator': `class
new(org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator,org.bouncycastle.crypto.KeyEncoder)
org.bouncycastle.crypto.EphemeralKeyPair generate()`,

'org.bouncycastle.crypto.generators.HKDFBytesGenerator': `class implements org.bouncycastle.crypto.DerivationFunction
new(org.bouncycastle.crypto.Digest)
void init(org.bouncycastle.crypto.DerivationParameters)
org.bouncycastle.crypto.Digest getDigest()
int generateBytes(byte[],int,int)`,

'org.bouncycastle.crypto.generators.KDF1BytesGenerator': `class extends .BaseKDFBytesGenerator
new(org.bouncycastle.crypto.Digest)`,

'org.bouncycastle.crypto.generators.KDF2BytesGenerator': `class extends .BaseKDFBytesGenerator
new(org.bouncycastle.crypto.Digest)`,

'org.bouncycastle.crypto.generators.OpenBSDBCrypt': `class
static String generate(char[],byte[],int)
static String generate(byte[],byte[],int)
static String generate(String,char[],byte[],int)
static String generate(String,byte[],byte[],int)
static boolean checkPassword(String,char[])
static boolean checkPassword(String,byte[])`,

'org.bouncycastle.crypto.generators.OpenSSLPBEParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new()
new(org.bouncycastle.crypto.Digest)
void init(byte[],byte[])
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)`,

'org.bouncycastle.crypto.generators.PKCS12ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
static final int KEY_MATERIAL = 1
static final int IV_MATERIAL = 2
static final int MAC_MATERIAL = 3
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)`,

'org.bouncycastle.crypto.generators.PKCS5S1ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)`,

'org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new()
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)`,

'org.bouncycastle.crypto.generators.SCrypt': `class
static byte[] generate(byte[],byte[],int,int,int,int)`,

'org.bouncycastle.crypto.generators.X25519KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
void init(org.bouncycastle.crypto.KeyGenerationParameters)
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()`,

'org.bouncycastle.crypto.generators.X448KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
void init(org.bouncycastle.crypto.KeyGenerationParameters)
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()`,

'org.bouncycastle.crypto.io.CipherIOException': `class extends java.io.IOException
new(String,Throwable)
Throwable getCause()`,

'org.bouncycastle.crypto.io.CipherInputStream': `class extends java.io.FilterInputStream
new(java.io.InputStream,org.bouncycastle.crypto.BufferedBlockCipher)
new(java.io.InputStream,org.bouncycastle.crypto.StreamCipher)
new(java.io.InputStream,org.bouncycastle.crypto.modes.AEADBlockCipher)
new(java.io.InputStream,org.bouncycastle.crypto.BufferedBlockCipher,int)
new(java.io.InputStream,org.bouncycastle.crypto.StreamCipher,int)
new(java.io.InputStream,org.bouncycastle.crypto.modes.AEADBlockCipher,int)
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
int available()
void close()
void mark(int)
void reset()
boolean markSupported()`,

'org.bouncycastle.crypto.io.CipherOutputStream': `class extends java.io.FilterOutputStream
new(java.io.OutputStream,org.bouncycastle.crypto.BufferedBlockCipher)
new(java.io.OutputStream,org.bouncycastle.crypto.StreamCipher)
new(java.io.OutputStream,org.bouncycastle.crypto.modes.AEADBlockCipher)
void write(int)
void write(byte[])
void write(byte[],int,int)
void flush()
void close()`,

'org.bouncycastle.crypto.io.InvalidCipherTextIOException': `class extends .CipherIOException
new(String,Throwable)`,

'org.bouncycastle.crypto.macs.CBCBlockCipherMac': `class implements org.bouncycastle.crypto.Mac
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.paddings.BlockCipherPadding)
new(org.bouncycastle.crypto.BlockCipher,int)
new(org.bouncycastle.crypto.BlockCipher,int,org.bouncycastle.crypto.paddings.BlockCipherPadding)
String getAlgorithmName()
void init(org.bouncycastle.crypto.CipherParameters)
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.macs.CMac': `class implements org.bouncycastle.crypto.Mac
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,int)
String getAlgorithmName()
void init(org.bouncycastle.crypto.CipherParameters)
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.macs.GMac': `class implements org.bouncycastle.crypto.Mac
new(org.bouncycastle.crypto.modes.GCMBlockCipher)
new(org.bouncycastle.crypto.modes.GCMBlockCipher,int)
void init(org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.macs.HMac': `class implements org.bouncycastle.crypto.Mac
new(org.bouncycastle.crypto.Digest)
String getAlgorithmName()
org.bouncycastle.crypto.Digest getUnderlyingDigest()
void init(org.bouncycastle.crypto.CipherParameters)
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.macs.ISO9797Alg3Mac': `class implements org.bouncycastle.crypto.Mac
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.paddings.BlockCipherPadding)
new(org.bouncycastle.crypto.BlockCipher,int)
new(org.bouncycastle.crypto.BlockCipher,int,org.bouncycastle.crypto.paddings.BlockCipherPadding)
String getAlgorithmName()
void init(org.bouncycastle.crypto.CipherParameters)
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.macs.Poly1305': `class implements org.bouncycastle.crypto.Mac
new()
new(org.bouncycastle.crypto.BlockCipher)
void init(org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getMacSize()
void update(byte)
void update(byte[],int,int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.modes.AEADBlockCipher': `abstract interface implements .AEADCipher
abstract org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()`,

'org.bouncycastle.crypto.modes.AEADCipher': `abstract interface
abstract void init(boolean,org.bouncycastle.crypto.CipherParameters)
abstract String getAlgorithmName()
abstract void processAADByte(byte)
abstract void processAADBytes(byte[],int,int)
abstract int processByte(byte,byte[],int)
abstract int processBytes(byte[],int,int,byte[],int)
abstract int doFinal(byte[],int)
abstract byte[] getMac()
abstract int getUpdateOutputSize(int)
abstract int getOutputSize(int)
abstract void reset()`,

'org.bouncycastle.crypto.modes.CBCBlockCipher': `class extends org.bouncycastle.crypto.DefaultMultiBlockCipher implements .CBCModeCipher
static .CBCModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()`,

'org.bouncycastle.crypto.modes.CBCModeCipher': `abstract interface implements org.bouncycastle.crypto.MultiBlockCipher`,

'org.bouncycastle.crypto.modes.CCMBlockCipher': `class implements .CCMModeCipher
static .CCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
void reset()
byte[] getMac()
int getUpdateOutputSize(int)
int getOutputSize(int)
byte[] processPacket(byte[],int,int)
int processPacket(byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.modes.CCMModeCipher': `abstract interface implements .AEADBlockCipher`,

'org.bouncycastle.crypto.modes.CFBBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher implements .CFBModeCipher
static .CFBModeCipher newInstance(org.bouncycastle.crypto.BlockCipher,int)
new(org.bouncycastle.crypto.BlockCipher,int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
protected byte calculateByte(byte)
int getBlockSize()
int processBlock(byte[],int,byte[],int)
int encryptBlock(byte[],int,byte[],int)
int decryptBlock(byte[],int,byte[],int)
byte[] getCurrentIV()
void reset()`,

'org.bouncycastle.crypto.modes.CFBModeCipher': `abstract interface implements org.bouncycastle.crypto.MultiBlockCipher,org.bouncycastle.crypto.StreamCipher`,

'org.bouncycastle.crypto.modes.CTSBlockCipher': `class extends org.bouncycastle.crypto.BufferedBlockCipher
new(org.bouncycastle.crypto.BlockCipher)
int getUpdateOutputSize(int)
int getOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)`,

'org.bouncycastle.crypto.modes.ChaCha20Poly1305': `class implements .AEADCipher
new()
new(org.bouncycastle.crypto.Mac)
String getAlgorithmName()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getOutputSize(int)
int getUpdateOutputSize(int)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
byte[] getMac()
void reset()`,

'org.bouncycastle.crypto.modes.EAXBlockCipher': `class implements .AEADBlockCipher
new(org.bouncycastle.crypto.BlockCipher)
String getAlgorithmName()
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
int getBlockSize()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
byte[] getMac()
int getUpdateOutputSize(int)
int getOutputSize(int)`,

'org.bouncycastle.crypto.modes.GCMBlockCipher': `class implements .GCMModeCipher
static .GCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
static .GCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
String getAlgorithmName()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
byte[] getMac()
int getOutputSize(int)
int getUpdateOutputSize(int)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
void reset()`,

'org.bouncycastle.crypto.modes.GCMModeCipher': `abstract interface implements .AEADBlockCipher`,

'org.bouncycastle.crypto.modes.GCMSIVBlockCipher': `class implements .AEADBlockCipher
new()
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
byte[] getMac()
int getUpdateOutputSize(int)
int getOutputSize(int)
void reset()`,

'org.bouncycastle.crypto.modes.OCBBlockCipher': `class implements .AEADBlockCipher
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
String getAlgorithmName()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
protected int processNonce(byte[])
byte[] getMac()
int getOutputSize(int)
int getUpdateOutputSize(int)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)
void reset()
protected void clear(byte[])
protected byte[] getLSub(int)
protected void processHashBlock()
protected void processMainBlock(byte[],int)
protected void reset(boolean)
protected void updateHASH(byte[])
protected static byte[] OCB_double(byte[])
protected static void OCB_extend(byte[],int)
protected static int OCB_ntz(long)
protected static int shiftLeft(byte[],byte[])
protected static void xor(byte[],byte[])`,

'org.bouncycastle.crypto.modes.OFBBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher
new(org.bouncycastle.crypto.BlockCipher,int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
void reset()
protected byte calculateByte(byte)`,

'org.bouncycastle.crypto.modes.SICBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher implements org.bouncycastle.crypto.SkippingStreamCipher
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
int processBytes(byte[],int,int,byte[],int)
protected byte calculateByte(byte)
void reset()
long skip(long)
long seekTo(long)
long getPosition()`,

'org.bouncycastle.crypto.paddings.BlockCipherPadding': `abstract interface
abstract void init(java.security.SecureRandom)
abstract String getPaddingName()
abstract int addPadding(byte[],int)
abstract int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.ISO10126d2Padding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.ISO7816d4Padding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.PKCS7Padding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.PaddedBufferedBlockCipher': `class extends org.bouncycastle.crypto.BufferedBlockCipher
new(org.bouncycastle.crypto.BlockCipher,.BlockCipherPadding)
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int doFinal(byte[],int)`,

'org.bouncycastle.crypto.paddings.TBCPadding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.X923Padding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.paddings.ZeroBytePadding': `class implements .BlockCipherPadding
new()
void init(java.security.SecureRandom)
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])`,

'org.bouncycastle.crypto.params.AEADParameters': `class implements org.bouncycastle.crypto.CipherParameters
new(.KeyParameter,int,byte[])
new(.KeyParameter,int,byte[],byte[])
.KeyParameter getKey()
int getMacSize()
byte[] getAssociatedText()
byte[] getNonce()`,

'org.bouncycastle.crypto.params.Argon2Parameters': `class
static final int ARGON2_d = 0
static final int ARGON2_i = 1
static final int ARGON2_id = 2
static final int ARGON2_VERSION_10 = 16
static final int ARGON2_VERSION_13 = 19
byte[] getSalt()
byte[] getSecret()
byte[] getAdditional()
int getIterations()
int getMemory()
int getLanes()
int getVersion()
int getType()
org.bouncycastle.crypto.CharToByteConverter getCharToByteConverter()
void clear()`,

'org.bouncycastle.crypto.params.Argon2Parameters.Builder': `static class
new()
new(int)
.Argon2Parameters.Builder withParallelism(int)
.Argon2Parameters.Builder withSalt(byte[])
.Argon2Parameters.Builder withSecret(byte[])
.Argon2Parameters.Builder withAdditional(byte[])
.Argon2Parameters.Builder withIterations(int)
.Argon2Parameters.Builder withMemoryAsKB(int)
.Argon2Parameters.Builder withMemoryPowOfTwo(int)
.Argon2Parameters.Builder withVersion(int)
.Argon2Parameters.Builder withCharToByteConverter(org.bouncycastle.crypto.CharToByteConverter)
.Argon2Parameters build()
void clear()`,

'org.bouncycastle.crypto.params.AsymmetricKeyParameter': `class implements org.bouncycastle.crypto.CipherParameters
new(boolean)
boolean isPrivate()`,

'org.bouncycastle.crypto.params.ECDomainParameters': `class implements org.bouncycastle.math.ec.ECConstants
new(org.bouncycastle.asn1.x9.X9ECParameters)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()
java.math.BigInteger getN()
java.math.BigInteger getH()
java.math.BigInteger getHInv()
byte[] getSeed()
boolean equals(Object)
int hashCode()
java.math.BigInteger validatePrivateScalar(java.math.BigInteger)
org.bouncycastle.math.ec.ECPoint validatePublicPoint(org.bouncycastle.math.ec.ECPoint)`,

'org.bouncycastle.crypto.params.ECKeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(.ECDomainParameters,java.security.SecureRandom)
.ECDomainParameters getDomainParameters()`,

'org.bouncycastle.crypto.params.ECKeyParameters': `class extends .AsymmetricKeyParameter
protected new(boolean,.ECDomainParameters)
.ECDomainParameters getParameters()`,

'org.bouncycastle.crypto.params.ECNamedDomainParameters': `class extends .ECDomainParameters
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,.ECDomainParameters)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.x9.X9ECParameters)
org.bouncycastle.asn1.ASN1ObjectIdentifier getName()`,

'org.bouncycastle.crypto.params.ECPrivateKeyParameters': `class extends .ECKeyParameters
new(java.math.BigInteger,.ECDomainParameters)
java.math.BigInteger getD()`,

'org.bouncycastle.crypto.params.ECPublicKeyParameters': `class extends .ECKeyParameters
new(org.bouncycastle.math.ec.ECPoint,.ECDomainParameters)
org.bouncycastle.math.ec.ECPoint getQ()`,

'org.bouncycastle.crypto.params.Ed25519KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 32
static final int SIGNATURE_SIZE = 64
new(java.security.SecureRandom)
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()
.Ed25519PublicKeyParameters generatePublicKey()
void sign(int,.Ed25519PublicKeyParameters,byte[],byte[],int,int,byte[],int)
void sign(int,byte[],byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.params.Ed25519PublicKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 32
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()`,

'org.bouncycastle.crypto.params.Ed448KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.Ed448PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 57
static final int SIGNATURE_SIZE = 114
new(java.security.SecureRandom)
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()
.Ed448PublicKeyParameters generatePublicKey()
void sign(int,.Ed448PublicKeyParameters,byte[],byte[],int,int,byte[],int)
void sign(int,byte[],byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.params.Ed448PublicKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 57
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()`,

'org.bouncycastle.crypto.params.HKDFParameters': `class implements org.bouncycastle.crypto.DerivationParameters
new(byte[],byte[],byte[])
static .HKDFParameters skipExtractParameters(byte[],byte[])
static .HKDFParameters defaultParameters(byte[])
byte[] getIKM()
boolean skipExtract()
byte[] getSalt()
byte[] getInfo()`,

'org.bouncycastle.crypto.params.IESParameters': `class implements org.bouncycastle.crypto.CipherParameters
new(byte[],byte[],int)
byte[] getDerivationV()
byte[] getEncodingV()
int getMacKeySize()`,

'org.bouncycastle.crypto.params.IESWithCipherParameters': `class extends .IESParameters
new(byte[],byte[],int,int)
int getCipherKeySize()`,

'org.bouncycastle.crypto.params.KDFParameters': `class implements org.bouncycastle.crypto.DerivationParameters
new(byte[],byte[])
byte[] getSharedSecret()
byte[] getIV()`,

'org.bouncycastle.crypto.params.KeyParameter': `class implements org.bouncycastle.crypto.CipherParameters
new(byte[])
new(byte[],int,int)
byte[] getKey()`,

'org.bouncycastle.crypto.params.ParametersWithID': `class implements org.bouncycastle.crypto.CipherParameters
new(org.bouncycastle.crypto.CipherParameters,byte[])
byte[] getID()
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.ParametersWithIV': `class implements org.bouncycastle.crypto.CipherParameters
new(org.bouncycastle.crypto.CipherParameters,byte[])
new(org.bouncycastle.crypto.CipherParameters,byte[],int,int)
byte[] getIV()
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.ParametersWithRandom': `class implements org.bouncycastle.crypto.CipherParameters
new(org.bouncycastle.crypto.CipherParameters,java.security.SecureRandom)
new(org.bouncycastle.crypto.CipherParameters)
java.security.SecureRandom getRandom()
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.RC2Parameters': `class extends .KeyParameter
new(byte[])
new(byte[],int)
int getEffectiveKeyBits()`,

'org.bouncycastle.crypto.params.RSAKeyParameters': `class extends .AsymmetricKeyParameter
new(boolean,java.math.BigInteger,java.math.BigInteger)
new(boolean,java.math.BigInteger,java.math.BigInteger,boolean)
java.math.BigInteger getModulus()
java.math.BigInteger getExponent()`,

'org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters': `class extends .RSAKeyParameters
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,boolean)
java.math.BigInteger getPublicExponent()
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getDP()
java.math.BigInteger getDQ()
java.math.BigInteger getQInv()`,

'org.bouncycastle.crypto.params.X25519KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.X25519PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 32
static final int SECRET_SIZE = 32
new(java.security.SecureRandom)
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()
.X25519PublicKeyParameters generatePublicKey()
void generateSecret(.X25519PublicKeyParameters,byte[],int)`,

'org.bouncycastle.crypto.params.X25519PublicKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 32
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()`,

'org.bouncycastle.crypto.params.X448KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.X448PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 56
static final int SECRET_SIZE = 56
new(java.security.SecureRandom)
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()
.X448PublicKeyParameters generatePublicKey()
void generateSecret(.X448PublicKeyParameters,byte[],int)`,

'org.bouncycastle.crypto.params.X448PublicKeyParameters': `final class extends .AsymmetricKeyParameter
static final int KEY_SIZE = 56
new(byte[])
new(byte[],int)
new(java.io.InputStream)
void encode(byte[],int)
byte[] getEncoded()`,

'org.bouncycastle.crypto.signers.DSADigestSigner': `class implements org.bouncycastle.crypto.Signer
new(org.bouncycastle.crypto.DSA,org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.DSAExt,org.bouncycastle.crypto.Digest,.DSAEncoding)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void update(byte)
void update(byte[],int,int)
byte[] generateSignature()
boolean verifySignature(byte[])
void reset()
protected java.math.BigInteger getOrder()`,

'org.bouncycastle.crypto.signers.DSAEncoding': `abstract interface
abstract java.math.BigInteger[] decode(java.math.BigInteger,byte[])
abstract byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'org.bouncycastle.crypto.signers.DSAKCalculator': `abstract interface
abstract boolean isDeterministic()
abstract void init(java.math.BigInteger,java.security.SecureRandom)
abstract void init(java.math.BigInteger,java.math.BigInteger,byte[])
abstract java.math.BigInteger nextK()`,

'org.bouncycastle.crypto.signers.ECDSASigner': `class implements org.bouncycastle.math.ec.ECConstants,org.bouncycastle.crypto.DSAExt
new()
new(.DSAKCalculator)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
java.math.BigInteger getOrder()
java.math.BigInteger[] generateSignature(byte[])
boolean verifySignature(byte[],java.math.BigInteger,java.math.BigInteger)
protected java.math.BigInteger calculateE(java.math.BigInteger,byte[])
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
protected org.bouncycastle.math.ec.ECFieldElement getDenominator(int,org.bouncycastle.math.ec.ECPoint)
protected java.security.SecureRandom initSecureRandom(boolean,java.security.SecureRandom)`,

'org.bouncycastle.crypto.signers.Ed25519Signer': `class implements org.bouncycastle.crypto.Signer
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void update(byte)
void update(byte[],int,int)
byte[] generateSignature()
boolean verifySignature(byte[])
void reset()`,

'org.bouncycastle.crypto.signers.Ed448Signer': `class implements org.bouncycastle.crypto.Signer
new(byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void update(byte)
void update(byte[],int,int)
byte[] generateSignature()
boolean verifySignature(byte[])
void reset()`,

'org.bouncycastle.crypto.signers.HMacDSAKCalculator': `class implements .DSAKCalculator
new(org.bouncycastle.crypto.Digest)
boolean isDeterministic()
void init(java.math.BigInteger,java.security.SecureRandom)
void init(java.math.BigInteger,java.math.BigInteger,byte[])
java.math.BigInteger nextK()
protected void initAdditionalInput0(org.bouncycastle.crypto.macs.HMac)`,

'org.bouncycastle.crypto.signers.PlainDSAEncoding': `class implements .DSAEncoding
static final .PlainDSAEncoding INSTANCE
new()
byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger[] decode(java.math.BigInteger,byte[])
protected java.math.BigInteger checkValue(java.math.BigInteger,java.math.BigInteger)
protected java.math.BigInteger decodeValue(java.math.BigInteger,byte[],int,int)`,

'org.bouncycastle.crypto.signers.RandomDSAKCalculator': `class implements .DSAKCalculator
new()
boolean isDeterministic()
void init(java.math.BigInteger,java.security.SecureRandom)
void init(java.math.BigInteger,java.math.BigInteger,byte[])
java.math.BigInteger nextK()`,

'org.bouncycastle.crypto.signers.SM2Signer': `class implements org.bouncycastle.crypto.Signer,org.bouncycastle.math.ec.ECConstants
new()
new(org.bouncycastle.crypto.Digest)
new(.DSAEncoding)
new(.DSAEncoding,org.bouncycastle.crypto.Digest)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void update(byte)
void update(byte[],int,int)
boolean verifySignature(byte[])
void reset()
byte[] generateSignature()
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
protected java.math.BigInteger calculateE(java.math.BigInteger,byte[])`,

'org.bouncycastle.crypto.signers.StandardDSAEncoding': `class implements .DSAEncoding
static final .StandardDSAEncoding INSTANCE
new()
byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger[] decode(java.math.BigInteger,byte[])
protected java.math.BigInteger checkValue(java.math.BigInteger,java.math.BigInteger)
protected java.math.BigInteger decodeValue(java.math.BigInteger,org.bouncycastle.asn1.ASN1Sequence,int)
protected void encodeValue(java.math.BigInteger,org.bouncycastle.asn1.ASN1EncodableVector,java.math.BigInteger)`,

'org.bouncycastle.crypto.util.PrivateKeyFactory': `class
new()
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(byte[])
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(java.io.InputStream)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(org.bouncycastle.asn1.pkcs.PrivateKeyInfo)`,

'org.bouncycastle.crypto.util.PrivateKeyInfoFactory': `class
static org.bouncycastle.asn1.pkcs.PrivateKeyInfo createPrivateKeyInfo(org.bouncycastle.crypto.params.AsymmetricKeyParameter)
static org.bouncycastle.asn1.pkcs.PrivateKeyInfo createPrivateKeyInfo(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.asn1.ASN1Set)`,

'org.bouncycastle.crypto.util.PublicKeyFactory': `class
new()
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(byte[])
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(java.io.InputStream)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter createKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo,Object)`,

'org.bouncycastle.crypto.util.SubjectPublicKeyInfoFactory': `class
static org.bouncycastle.asn1.x509.SubjectPublicKeyInfo createSubjectPublicKeyInfo(org.bouncycastle.crypto.params.AsymmetricKeyParameter)`,

'org.bouncycastle.jcajce.PBKDFKey': `abstract interface implements javax.crypto.SecretKey`,

'org.bouncycastle.jcajce.PKCS12Key': `class implements .PBKDFKey
new(char[])
new(char[],boolean)
char[] getPassword()
String getAlgorithm()
String getFormat()
byte[] getEncoded()`,

'org.bouncycastle.jcajce.interfaces.EdDSAKey': `abstract interface implements java.security.Key`,

'org.bouncycastle.jcajce.interfaces.EdDSAPrivateKey': `abstract interface implements .EdDSAKey,java.security.PrivateKey
abstract .EdDSAPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.interfaces.EdDSAPublicKey': `abstract interface implements .EdDSAKey,java.security.PublicKey
abstract byte[] getPointEncoding()`,

'org.bouncycastle.jcajce.interfaces.XDHKey': `abstract interface implements java.security.Key`,

'org.bouncycastle.jcajce.interfaces.XDHPrivateKey': `abstract interface implements .XDHKey,java.security.PrivateKey
abstract .XDHPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.interfaces.XDHPublicKey': `abstract interface implements .XDHKey,java.security.PublicKey
abstract java.math.BigInteger getU()
abstract byte[] getUEncoding()`,

'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPrivateKey': `class implements java.security.interfaces.ECPrivateKey,org.bouncycastle.jce.interfaces.ECPrivateKey,org.bouncycastle.jce.interfaces.PKCS12BagAttributeCarrier,org.bouncycastle.jce.interfaces.ECPointEncoder
protected new()
new(java.security.interfaces.ECPrivateKey,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.jce.spec.ECPrivateKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,java.security.spec.ECPrivateKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,.BCECPrivateKey)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,.BCECPublicKey,java.security.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,.BCECPublicKey,org.bouncycastle.jce.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
String getAlgorithm()
String getFormat()
byte[] getEncoded()
java.security.spec.ECParameterSpec getParams()
org.bouncycastle.jce.spec.ECParameterSpec getParameters()
java.math.BigInteger getS()
java.math.BigInteger getD()
void setBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1Encodable getBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier)
java.util.Enumeration getBagAttributeKeys()
void setPointFormat(String)
boolean equals(Object)
int hashCode()
String toString()`,

'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPublicKey': `class implements java.security.interfaces.ECPublicKey,org.bouncycastle.jce.interfaces.ECPublicKey,org.bouncycastle.jce.interfaces.ECPointEncoder
new(String,.BCECPublicKey)
new(String,java.security.spec.ECPublicKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.jce.spec.ECPublicKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,java.security.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,org.bouncycastle.jce.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(java.security.interfaces.ECPublicKey,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
String getAlgorithm()
String getFormat()
byte[] getEncoded()
java.security.spec.ECParameterSpec getParams()
org.bouncycastle.jce.spec.ECParameterSpec getParameters()
java.security.spec.ECPoint getW()
org.bouncycastle.math.ec.ECPoint getQ()
String toString()
void setPointFormat(String)
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPrivateKey': `class implements org.bouncycastle.jcajce.interfaces.EdDSAPrivateKey
String getAlgorithm()
String getFormat()
byte[] getEncoded()
org.bouncycastle.jcajce.interfaces.EdDSAPublicKey getPublicKey()
String toString()
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPublicKey': `class implements org.bouncycastle.jcajce.interfaces.EdDSAPublicKey
byte[] getPointEncoding()
String getAlgorithm()
String getFormat()
byte[] getEncoded()
String toString()
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPrivateKey': `class implements org.bouncycastle.jcajce.interfaces.XDHPrivateKey
String getAlgorithm()
String getFormat()
byte[] getEncoded()
org.bouncycastle.jcajce.interfaces.XDHPublicKey getPublicKey()
String toString()
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPublicKey': `class implements org.bouncycastle.jcajce.interfaces.XDHPublicKey
String getAlgorithm()
String getFormat()
byte[] getEncoded()
java.math.BigInteger getU()
byte[] getUEncoding()
String toString()
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.util.EC5Util': `class
new()
static org.bouncycastle.math.ec.ECCurve getCurve(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.asn1.x9.X962Parameters)
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,java.security.spec.ECParameterSpec)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.asn1.x9.X962Parameters,org.bouncycastle.math.ec.ECCurve)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.asn1.x9.X9ECParameters)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.crypto.params.ECDomainParameters)
static java.security.spec.EllipticCurve convertCurve(org.bouncycastle.math.ec.ECCurve,byte[])
static org.bouncycastle.math.ec.ECCurve convertCurve(java.security.spec.EllipticCurve)
static java.security.spec.ECField convertField(org.bouncycastle.math.field.FiniteField)
static java.security.spec.ECParameterSpec convertSpec(java.security.spec.EllipticCurve,org.bouncycastle.jce.spec.ECParameterSpec)
static org.bouncycastle.jce.spec.ECParameterSpec convertSpec(java.security.spec.ECParameterSpec)
static org.bouncycastle.math.ec.ECPoint convertPoint(java.security.spec.ECParameterSpec,java.security.spec.ECPoint)
static org.bouncycastle.math.ec.ECPoint convertPoint(org.bouncycastle.math.ec.ECCurve,java.security.spec.ECPoint)
static java.security.spec.ECPoint convertPoint(org.bouncycastle.math.ec.ECPoint)`,

'org.bouncycastle.jcajce.provider.asymmetric.util.ECUtil': `class
new()
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.jce.spec.ECParameterSpec)
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.asn1.x9.X962Parameters)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter generatePublicKeyParameter(java.security.PublicKey)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter generatePrivateKeyParameter(java.security.PrivateKey)
static int getOrderBitLength(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,java.math.BigInteger,java.math.BigInteger)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getNamedCurveOid(String)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getNamedCurveOid(org.bouncycastle.jce.spec.ECParameterSpec)
static org.bouncycastle.asn1.x9.X9ECParameters getNamedCurveByOid(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParameters getNamedCurveByName(String)
static String getCurveName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static String privateKeyToString(String,java.math.BigInteger,org.bouncycastle.jce.spec.ECParameterSpec)
static String publicKeyToString(String,org.bouncycastle.math.ec.ECPoint,org.bouncycastle.jce.spec.ECParameterSpec)
static String generateKeyFingerprint(org.bouncycastle.math.ec.ECPoint,org.bouncycastle.jce.spec.ECParameterSpec)
static String getNameFrom(java.security.spec.AlgorithmParameterSpec)`,

'org.bouncycastle.jcajce.provider.config.ConfigurableProvider': `abstract interface
static final String THREAD_LOCAL_EC_IMPLICITLY_CA = "threadLocalEcImplicitlyCa"
static final String EC_IMPLICITLY_CA = "ecImplicitlyCa"
static final String THREAD_LOCAL_DH_DEFAULT_PARAMS = "threadLocalDhDefaultParams"
static final String DH_DEFAULT_PARAMS = "DhDefaultParams"
static final String ACCEPTABLE_EC_CURVES = "acceptableEcCurves"
static final String ADDITIONAL_EC_PARAMETERS = "additionalEcParameters"
abstract void setParameter(String,Object)
abstract void addAlgorithm(String,String)
abstract void addAlgorithm(String,String,java.util.Map<String,String>)
abstract void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
abstract void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String,java.util.Map<String,String>)
abstract boolean hasAlgorithm(String,String)
abstract void addKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter)
abstract org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter getKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract void addAttributes(String,java.util.Map<String,String>)`,

'org.bouncycastle.jcajce.provider.config.ProviderConfiguration': `abstract interface
abstract org.bouncycastle.jce.spec.ECParameterSpec getEcImplicitlyCa()
abstract javax.crypto.spec.DHParameterSpec getDHDefaultParameters(int)
abstract java.security.spec.DSAParameterSpec getDSADefaultParameters(int)
abstract java.util.Set getAcceptableNamedCurves()
abstract java.util.Map getAdditionalECParameters()`,

'org.bouncycastle.jcajce.provider.symmetric.util.BaseBlockCipher': `class extends .BaseWrapCipher implements .PBE
protected new(org.bouncycastle.crypto.BlockCipher)
protected new(org.bouncycastle.crypto.BlockCipher,int,int,int,int)
protected new(.BlockCipherProvider)
protected new(org.bouncycastle.crypto.modes.AEADBlockCipher)
protected new(org.bouncycastle.crypto.modes.AEADCipher,boolean,int)
protected new(org.bouncycastle.crypto.modes.AEADBlockCipher,boolean,int)
protected new(org.bouncycastle.crypto.BlockCipher,int)
protected new(org.bouncycastle.crypto.BlockCipher,boolean,int)
protected new(org.bouncycastle.crypto.BufferedBlockCipher,int)
protected new(org.bouncycastle.crypto.BufferedBlockCipher,boolean,int)
protected int engineGetBlockSize()
protected byte[] engineGetIV()
protected int engineGetKeySize(java.security.Key)
protected int engineGetOutputSize(int)
protected java.security.AlgorithmParameters engineGetParameters()
protected void engineSetMode(String)
protected void engineSetPadding(String)
protected void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.SecureRandom)
protected void engineUpdateAAD(byte[],int,int)
protected void engineUpdateAAD(java.nio.ByteBuffer)
protected byte[] engineUpdate(byte[],int,int)
protected int engineUpdate(byte[],int,int,byte[],int)
protected byte[] engineDoFinal(byte[],int,int)
protected int engineDoFinal(byte[],int,int,byte[],int)`,

'org.bouncycastle.jcajce.provider.symmetric.util.BaseWrapCipher': `abstract class extends javax.crypto.CipherSpi implements .PBE
protected int pbeType
protected int pbeHash
protected int pbeKeySize
protected int pbeIvSize
protected java.security.AlgorithmParameters engineParams
protected org.bouncycastle.crypto.Wrapper wrapEngine
protected new()
protected new(org.bouncycastle.crypto.Wrapper)
protected new(org.bouncycastle.crypto.Wrapper,int)
protected int engineGetBlockSize()
protected byte[] engineGetIV()
protected int engineGetKeySize(java.security.Key)
protected int engineGetOutputSize(int)
protected java.security.AlgorithmParameters engineGetParameters()
protected final java.security.AlgorithmParameters createParametersInstance(String)
protected void engineSetMode(String)
protected void engineSetPadding(String)
protected void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.SecureRandom)
protected byte[] engineUpdate(byte[],int,int)
protected int engineUpdate(byte[],int,int,byte[],int)
protected byte[] engineDoFinal(byte[],int,int)
protected int engineDoFinal(byte[],int,int,byte[],int)
protected byte[] engineWrap(java.security.Key)
protected java.security.Key engineUnwrap(byte[],String,int)`,

'org.bouncycastle.jcajce.provider.symmetric.util.PBE': `abstract interface
static final int MD5 = 0
static final int SHA1 = 1
static final int RIPEMD160 = 2
static final int TIGER = 3
static final int SHA256 = 4
static final int MD2 = 5
static final int GOST3411 = 6
static final int SHA224 = 7
static final int SHA384 = 8
static final int SHA512 = 9
static final int SHA3_224 = 10
static final int SHA3_256 = 11
static final int SHA3_384 = 12
static final int SHA3_512 = 13
static final int SM3 = 14
static final int PKCS5S1 = 0
static final int PKCS5S2 = 1
static final int PKCS12 = 2
static final int OPENSSL = 3
static final int PKCS5S1_UTF8 = 4
static final int PKCS5S2_UTF8 = 5`,

'org.bouncycastle.jcajce.spec.AEADParameterSpec': `class extends javax.crypto.spec.IvParameterSpec
new(byte[],int)
new(byte[],int,byte[])
int getMacSizeInBits()
byte[] getAssociatedData()
byte[] getNonce()`,

'org.bouncycastle.jcajce.spec.EdDSAParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
static final String Ed25519 = "Ed25519"
static final String Ed448 = "Ed448"
new(String)
String getCurveName()`,

'org.bouncycastle.jcajce.spec.RawEncodedKeySpec': `class extends java.security.spec.EncodedKeySpec
new(byte[])
String getFormat()`,

'org.bouncycastle.jcajce.spec.RepeatedSecretKeySpec': `class implements javax.crypto.SecretKey
new(String)
String getAlgorithm()
String getFormat()
byte[] getEncoded()`,

'org.bouncycastle.jcajce.spec.SM2ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(byte[])
byte[] getID()`,

'org.bouncycastle.jcajce.spec.ScryptKeySpec': `class implements java.security.spec.KeySpec
new(char[],byte[],int,int,int,int)
char[] getPassword()
byte[] getSalt()
int getCostParameter()
int getBlockSize()
int getParallelizationParameter()
int getKeyLength()`,

'org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(byte[])
new(byte[],byte[])
byte[] getUserKeyingMaterial()
byte[] getSalt()`,

'org.bouncycastle.jcajce.spec.XDHParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
static final String X25519 = "X25519"
static final String X448 = "X448"
new(String)
String getCurveName()`,

'org.bouncycastle.jce.ECNamedCurveTable': `class
new()
static org.bouncycastle.jce.spec.ECNamedCurveParameterSpec getParameterSpec(String)
static java.util.Enumeration getNames()`,

'org.bouncycastle.jce.ECPointUtil': `class
new()
static java.security.spec.ECPoint decodePoint(java.security.spec.EllipticCurve,byte[])`,

'org.bouncycastle.jce.interfaces.ECKey': `abstract interface
abstract org.bouncycastle.jce.spec.ECParameterSpec getParameters()`,

'org.bouncycastle.jce.interfaces.ECPointEncoder': `abstract interface
abstract void setPointFormat(String)`,

'org.bouncycastle.jce.interfaces.ECPrivateKey': `abstract interface implements .ECKey,java.security.PrivateKey
abstract java.math.BigInteger getD()`,

'org.bouncycastle.jce.interfaces.ECPublicKey': `abstract interface implements .ECKey,java.security.PublicKey
abstract org.bouncycastle.math.ec.ECPoint getQ()`,

'org.bouncycastle.jce.interfaces.PKCS12BagAttributeCarrier': `abstract interface
abstract void setBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
abstract org.bouncycastle.asn1.ASN1Encodable getBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract java.util.Enumeration getBagAttributeKeys()`,

'org.bouncycastle.jce.provider.BouncyCastleProvider': `final class extends java.security.Provider implements org.bouncycastle.jcajce.provider.config.ConfigurableProvider
static final String PROVIDER_NAME = "BC"
static final org.bouncycastle.jcajce.provider.config.ProviderConfiguration CONFIGURATION
new()
void setParameter(String,Object)
boolean hasAlgorithm(String,String)
void addAlgorithm(String,String)
void addAlgorithm(String,String,java.util.Map<String,String>)
void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String,java.util.Map<String,String>)
void addKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter)
org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter getKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier)
void addAttributes(String,java.util.Map<String,String>)
static java.security.PublicKey getPublicKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo)
static java.security.PrivateKey getPrivateKey(org.bouncycastle.asn1.pkcs.PrivateKeyInfo)`,

'org.bouncycastle.jce.spec.ECKeySpec': `class implements java.security.spec.KeySpec
protected new(.ECParameterSpec)
.ECParameterSpec getParams()`,

'org.bouncycastle.jce.spec.ECNamedCurveGenParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(String)
String getName()`,

'org.bouncycastle.jce.spec.ECNamedCurveParameterSpec': `class extends .ECParameterSpec
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
String getName()`,

'org.bouncycastle.jce.spec.ECNamedCurveSpec': `class extends java.security.spec.ECParameterSpec
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(String,java.security.spec.EllipticCurve,java.security.spec.ECPoint,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,java.security.spec.EllipticCurve,java.security.spec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
String getName()`,

'org.bouncycastle.jce.spec.ECParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()
java.math.BigInteger getN()
java.math.BigInteger getH()
byte[] getSeed()
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.jce.spec.ECPrivateKeySpec': `class extends .ECKeySpec
new(java.math.BigInteger,.ECParameterSpec)
java.math.BigInteger getD()`,

'org.bouncycastle.jce.spec.ECPublicKeySpec': `class extends .ECKeySpec
new(org.bouncycastle.math.ec.ECPoint,.ECParameterSpec)
org.bouncycastle.math.ec.ECPoint getQ()`,

'org.bouncycastle.jce.spec.IESParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
new(byte[],byte[],int)
new(byte[],byte[],int,int,byte[])
new(byte[],byte[],int,int,byte[],boolean)
byte[] getDerivationV()
byte[] getEncodingV()
int getMacKeySize()
int getCipherKeySize()
byte[] getNonce()
void setPointCompression(boolean)
boolean getPointCompression()`,

'org.bouncycastle.jce.spec.RepeatedSecretKeySpec': `class extends org.bouncycastle.jcajce.spec.RepeatedSecretKeySpec
new(String)`,

'org.bouncycastle.math.ec.AbstractECMultiplier': `abstract class implements .ECMultiplier
new()
.ECPoint multiply(.ECPoint,java.math.BigInteger)
protected abstract .ECPoint multiplyPositive(.ECPoint,java.math.BigInteger)
protected .ECPoint checkResult(.ECPoint)`,

'org.bouncycastle.math.ec.ECAlgorithms': `class
new()
static boolean isF2mCurve(.ECCurve)
static boolean isF2mField(org.bouncycastle.math.field.FiniteField)
static boolean isFpCurve(.ECCurve)
static boolean isFpField(org.bouncycastle.math.field.FiniteField)
static .ECPoint sumOfMultiplies(.ECPoint[],java.math.BigInteger[])
static .ECPoint sumOfTwoMultiplies(.ECPoint,java.math.BigInteger,.ECPoint,java.math.BigInteger)
static .ECPoint shamirsTrick(.ECPoint,java.math.BigInteger,.ECPoint,java.math.BigInteger)
static .ECPoint importPoint(.ECCurve,.ECPoint)
static void montgomeryTrick(.ECFieldElement[],int,int)
static void montgomeryTrick(.ECFieldElement[],int,int,.ECFieldElement)
static .ECPoint referenceMultiply(.ECPoint,java.math.BigInteger)
static .ECPoint validatePoint(.ECPoint)
static .ECPoint cleanPoint(.ECCurve,.ECPoint)`,

'org.bouncycastle.math.ec.ECConstants': `abstract interface
static final java.math.BigInteger ZERO
static final java.math.BigInteger ONE
static final java.math.BigInteger TWO
static final java.math.BigInteger THREE
static final java.math.BigInteger FOUR
static final java.math.BigInteger EIGHT`,

'org.bouncycastle.math.ec.ECCurve': `abstract class
static final int COORD_AFFINE = 0
static final int COORD_HOMOGENEOUS = 1
static final int COORD_JACOBIAN = 2
static final int COORD_JACOBIAN_CHUDNOVSKY = 3
static final int COORD_JACOBIAN_MODIFIED = 4
static final int COORD_LAMBDA_AFFINE = 5
static final int COORD_LAMBDA_PROJECTIVE = 6
static final int COORD_SKEWED = 7
protected org.bouncycastle.math.field.FiniteField field
protected .ECFieldElement a
protected .ECFieldElement b
protected java.math.BigInteger order
protected java.math.BigInteger cofactor
protected int coord
protected org.bouncycastle.math.ec.endo.ECEndomorphism endomorphism
protected .ECMultiplier multiplier
static int[] getAllCoordinateSystems()
protected new(org.bouncycastle.math.field.FiniteField)
abstract int getFieldSize()
abstract .ECFieldElement fromBigInteger(java.math.BigInteger)
abstract boolean isValidFieldElement(java.math.BigInteger)
abstract .ECFieldElement randomFieldElement(java.security.SecureRandom)
abstract .ECFieldElement randomFieldElementMult(java.security.SecureRandom)
.ECCurve.Config configure()
.ECPoint validatePoint(java.math.BigInteger,java.math.BigInteger)
.ECPoint createPoint(java.math.BigInteger,java.math.BigInteger)
protected abstract .ECCurve cloneCurve()
protected abstract .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement)
protected abstract .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement,.ECFieldElement[])
protected .ECMultiplier createDefaultMultiplier()
boolean supportsCoordinateSystem(int)
.PreCompInfo getPreCompInfo(.ECPoint,String)
.PreCompInfo precompute(.ECPoint,String,.PreCompCallback)
.ECPoint importPoint(.ECPoint)
void normalizeAll(.ECPoint[])
void normalizeAll(.ECPoint[],int,int,.ECFieldElement)
abstract .ECPoint getInfinity()
org.bouncycastle.math.field.FiniteField getField()
.ECFieldElement getA()
.ECFieldElement getB()
java.math.BigInteger getOrder()
java.math.BigInteger getCofactor()
int getCoordinateSystem()
protected abstract .ECPoint decompressPoint(int,java.math.BigInteger)
org.bouncycastle.math.ec.endo.ECEndomorphism getEndomorphism()
.ECMultiplier getMultiplier()
.ECPoint decodePoint(byte[])
.ECLookupTable createCacheSafeLookupTable(.ECPoint[],int,int)
protected void checkPoint(.ECPoint)
protected void checkPoints(.ECPoint[])
protected void checkPoints(.ECPoint[],int,int)
boolean equals(.ECCurve)
boolean equals(Object)
int hashCode()`,

'org.bouncycastle.math.ec.ECCurve.AbstractFp': `abstract static class extends .ECCurve
protected new(java.math.BigInteger)
boolean isValidFieldElement(java.math.BigInteger)
.ECFieldElement randomFieldElement(java.security.SecureRandom)
.ECFieldElement randomFieldElementMult(java.security.SecureRandom)
protected .ECPoint decompressPoint(int,java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECCurve.Fp': `static class extends .ECCurve.AbstractFp
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,boolean)
protected new(java.math.BigInteger,java.math.BigInteger,.ECFieldElement,.ECFieldElement,java.math.BigInteger,java.math.BigInteger)
protected .ECCurve cloneCurve()
boolean supportsCoordinateSystem(int)
java.math.BigInteger getQ()
int getFieldSize()
.ECFieldElement fromBigInteger(java.math.BigInteger)
protected .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement)
protected .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement,.ECFieldElement[])
.ECPoint importPoint(.ECPoint)
.ECPoint getInfinity()`,

'org.bouncycastle.math.ec.ECFieldElement': `abstract class implements .ECConstants
abstract java.math.BigInteger toBigInteger()
abstract String getFieldName()
abstract int getFieldSize()
abstract .ECFieldElement add(.ECFieldElement)
abstract .ECFieldElement addOne()
abstract .ECFieldElement subtract(.ECFieldElement)
abstract .ECFieldElement multiply(.ECFieldElement)
abstract .ECFieldElement divide(.ECFieldElement)
abstract .ECFieldElement negate()
abstract .ECFieldElement square()
abstract .ECFieldElement invert()
abstract .ECFieldElement sqrt()
new()
int bitLength()
boolean isOne()
boolean isZero()
.ECFieldElement multiplyMinusProduct(.ECFieldElement,.ECFieldElement,.ECFieldElement)
.ECFieldElement multiplyPlusProduct(.ECFieldElement,.ECFieldElement,.ECFieldElement)
.ECFieldElement squareMinusProduct(.ECFieldElement,.ECFieldElement)
.ECFieldElement squarePlusProduct(.ECFieldElement,.ECFieldElement)
.ECFieldElement squarePow(int)
boolean testBitZero()
String toString()
byte[] getEncoded()`,

'org.bouncycastle.math.ec.ECMultiplier': `abstract interface
abstract .ECPoint multiply(.ECPoint,java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECPoint': `abstract class
protected static final .ECFieldElement[] EMPTY_ZS
protected .ECCurve curve
protected .ECFieldElement x
protected .ECFieldElement y
protected .ECFieldElement[] zs
protected java.util.Hashtable preCompTable
protected static .ECFieldElement[] getInitialZCoords(.ECCurve)
protected new(.ECCurve,.ECFieldElement,.ECFieldElement)
protected new(.ECCurve,.ECFieldElement,.ECFieldElement,.ECFieldElement[])
protected abstract boolean satisfiesCurveEquation()
protected boolean satisfiesOrder()
final .ECPoint getDetachedPoint()
.ECCurve getCurve()
protected abstract .ECPoint detach()
protected int getCurveCoordinateSystem()
.ECFieldElement getAffineXCoord()
.ECFieldElement getAffineYCoord()
.ECFieldElement getXCoord()
.ECFieldElement getYCoord()
.ECFieldElement getZCoord(int)
.ECFieldElement[] getZCoords()
final .ECFieldElement getRawXCoord()
final .ECFieldElement getRawYCoord()
protected final .ECFieldElement[] getRawZCoords()
protected void checkNormalized()
boolean isNormalized()
.ECPoint normalize()
protected .ECPoint createScaledPoint(.ECFieldElement,.ECFieldElement)
boolean isInfinity()
boolean isValid()
.ECPoint scaleX(.ECFieldElement)
.ECPoint scaleXNegateY(.ECFieldElement)
.ECPoint scaleY(.ECFieldElement)
.ECPoint scaleYNegateX(.ECFieldElement)
boolean equals(.ECPoint)
boolean equals(Object)
int hashCode()
String toString()
byte[] getEncoded()
byte[] getEncoded(boolean)
protected abstract boolean getCompressionYTilde()
abstract .ECPoint add(.ECPoint)
abstract .ECPoint negate()
abstract .ECPoint subtract(.ECPoint)
.ECPoint timesPow2(int)
abstract .ECPoint twice()
.ECPoint twicePlus(.ECPoint)
.ECPoint threeTimes()
.ECPoint multiply(java.math.BigInteger)`,

'org.bouncycastle.math.ec.FixedPointCombMultiplier': `class extends .AbstractECMultiplier
new()
protected .ECPoint multiplyPositive(.ECPoint,java.math.BigInteger)`,

'org.bouncycastle.math.ec.custom.gm.SM2P256V1Curve': `class extends org.bouncycastle.math.ec.ECCurve.AbstractFp
static final java.math.BigInteger q
protected .SM2P256V1Point infinity
new()
protected org.bouncycastle.math.ec.ECCurve cloneCurve()
boolean supportsCoordinateSystem(int)
java.math.BigInteger getQ()
int getFieldSize()
org.bouncycastle.math.ec.ECFieldElement fromBigInteger(java.math.BigInteger)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement[])
org.bouncycastle.math.ec.ECPoint getInfinity()
org.bouncycastle.math.ec.ECLookupTable createCacheSafeLookupTable(org.bouncycastle.math.ec.ECPoint[],int,int)
org.bouncycastle.math.ec.ECFieldElement randomFieldElement(java.security.SecureRandom)
org.bouncycastle.math.ec.ECFieldElement randomFieldElementMult(java.security.SecureRandom)`,

'org.bouncycastle.math.ec.custom.sec.SecP256K1Curve': `class extends org.bouncycastle.math.ec.ECCurve.AbstractFp
static final java.math.BigInteger q
protected .SecP256K1Point infinity
new()
protected org.bouncycastle.math.ec.ECCurve cloneCurve()
boolean supportsCoordinateSystem(int)
java.math.BigInteger getQ()
int getFieldSize()
org.bouncycastle.math.ec.ECFieldElement fromBigInteger(java.math.BigInteger)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement[])
org.bouncycastle.math.ec.ECPoint getInfinity()
org.bouncycastle.math.ec.ECLookupTable createCacheSafeLookupTable(org.bouncycastle.math.ec.ECPoint[],int,int)
org.bouncycastle.math.ec.ECFieldElement randomFieldElement(java.security.SecureRandom)
org.bouncycastle.math.ec.ECFieldElement randomFieldElementMult(java.security.SecureRandom)`,

'org.bouncycastle.math.field.FiniteField': `abstract interface
abstract java.math.BigInteger getCharacteristic()
abstract int getDimension()`,

'org.bouncycastle.openssl.PEMDecryptorProvider': `abstract interface
abstract .PEMDecryptor get(String)`,

'org.bouncycastle.openssl.PEMEncryptedKeyPair': `class
String getDekAlgName()
.PEMKeyPair decryptKeyPair(.PEMDecryptorProvider)`,

'org.bouncycastle.openssl.PEMKeyPair': `class
new(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo,org.bouncycastle.asn1.pkcs.PrivateKeyInfo)
org.bouncycastle.asn1.pkcs.PrivateKeyInfo getPrivateKeyInfo()
org.bouncycastle.asn1.x509.SubjectPublicKeyInfo getPublicKeyInfo()`,

'org.bouncycastle.openssl.PEMParser': `class extends org.bouncycastle.util.io.pem.PemReader
static final String TYPE_CERTIFICATE_REQUEST = "CERTIFICATE REQUEST"
static final String TYPE_NEW_CERTIFICATE_REQUEST = "NEW CERTIFICATE REQUEST"
static final String TYPE_CERTIFICATE = "CERTIFICATE"
static final String TYPE_TRUSTED_CERTIFICATE = "TRUSTED CERTIFICATE"
static final String TYPE_X509_CERTIFICATE = "X509 CERTIFICATE"
static final String TYPE_X509_CRL = "X509 CRL"
static final String TYPE_PKCS7 = "PKCS7"
static final String TYPE_CMS = "CMS"
static final String TYPE_ATTRIBUTE_CERTIFICATE = "ATTRIBUTE CERTIFICATE"
static final String TYPE_EC_PARAMETERS = "EC PARAMETERS"
static final String TYPE_PUBLIC_KEY = "PUBLIC KEY"
static final String TYPE_RSA_PUBLIC_KEY = "RSA PUBLIC KEY"
static final String TYPE_RSA_PRIVATE_KEY = "RSA PRIVATE KEY"
static final String TYPE_DSA_PRIVATE_KEY = "DSA PRIVATE KEY"
static final String TYPE_EC_PRIVATE_KEY = "EC PRIVATE KEY"
static final String TYPE_ENCRYPTED_PRIVATE_KEY = "ENCRYPTED PRIVATE KEY"
static final String TYPE_PRIVATE_KEY = "PRIVATE KEY"
protected final java.util.Map parsers
new(java.io.Reader)
Object readObject()
java.util.Set<String> getSupportedTypes()`,

'org.bouncycastle.openssl.PEMWriter': `class extends org.bouncycastle.util.io.pem.PemWriter
new(java.io.Writer)
void writeObject(Object)
void writeObject(Object,.PEMEncryptor)
void writeObject(org.bouncycastle.util.io.pem.PemObjectGenerator)`,

'org.bouncycastle.openssl.bc.BcPEMDecryptorProvider': `class implements org.bouncycastle.openssl.PEMDecryptorProvider
new(char[])
org.bouncycastle.openssl.PEMDecryptor get(String)`,

'org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter': `class
new()
.JcaPEMKeyConverter setProvider(java.security.Provider)
.JcaPEMKeyConverter setProvider(String)
java.security.KeyPair getKeyPair(org.bouncycastle.openssl.PEMKeyPair)
java.security.PublicKey getPublicKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo)
java.security.PrivateKey getPrivateKey(org.bouncycastle.asn1.pkcs.PrivateKeyInfo)`,

'org.bouncycastle.openssl.jcajce.JcaPEMWriter': `class extends org.bouncycastle.util.io.pem.PemWriter
new(java.io.Writer)
void writeObject(Object)
void writeObject(Object,org.bouncycastle.openssl.PEMEncryptor)
void writeObject(org.bouncycastle.util.io.pem.PemObjectGenerator)`,

'org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder': `class
new()
.JceOpenSSLPKCS8DecryptorProviderBuilder setProvider(String)
.JceOpenSSLPKCS8DecryptorProviderBuilder setProvider(java.security.Provider)
org.bouncycastle.operator.InputDecryptorProvider build(char[])`,

'org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder': `class
new()
.JcePEMDecryptorProviderBuilder setProvider(java.security.Provider)
.JcePEMDecryptorProviderBuilder setProvider(String)
org.bouncycastle.openssl.PEMDecryptorProvider build(char[])`,

'org.bouncycastle.operator.InputDecryptorProvider': `abstract interface
abstract .InputDecryptor get(org.bouncycastle.asn1.x509.AlgorithmIdentifier)`,

'org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo': `class
new(org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo)
new(byte[])
org.bouncycastle.asn1.x509.AlgorithmIdentifier getEncryptionAlgorithm()
byte[] getEncryptedData()
org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo toASN1Structure()
byte[] getEncoded()
org.bouncycastle.asn1.pkcs.PrivateKeyInfo decryptPrivateKeyInfo(org.bouncycastle.operator.InputDecryptorProvider)`,

'org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder': `class
new()
.JcePKCSPBEInputDecryptorProviderBuilder setProvider(java.security.Provider)
.JcePKCSPBEInputDecryptorProviderBuilder setProvider(String)
.JcePKCSPBEInputDecryptorProviderBuilder setTryWrongPKCS12Zero(boolean)
.JcePKCSPBEInputDecryptorProviderBuilder setKeySizeProvider(org.bouncycastle.operator.SecretKeySizeProvider)
org.bouncycastle.operator.InputDecryptorProvider build(char[])`,

'org.bouncycastle.util.Arrays': `final class
static boolean areAllZeroes(byte[],int,int)
static boolean areEqual(boolean[],boolean[])
static boolean areEqual(byte[],byte[])
static boolean areEqual(byte[],int,int,byte[],int,int)
static boolean areEqual(char[],char[])
static boolean areEqual(int[],int[])
static boolean areEqual(long[],long[])
static boolean areEqual(Object[],Object[])
static boolean areEqual(short[],short[])
static boolean constantTimeAreEqual(byte[],byte[])
static boolean constantTimeAreEqual(int,byte[],int,byte[],int)
static boolean constantTimeAreEqual(char[],char[])
static int compareUnsigned(byte[],byte[])
static boolean contains(boolean[],boolean)
static boolean contains(byte[],byte)
static boolean contains(char[],char)
static boolean contains(int[],int)
static boolean contains(long[],long)
static boolean contains(short[],short)
static void fill(boolean[],boolean)
static void fill(boolean[],int,int,boolean)
static void fill(byte[],byte)
static void fill(byte[],int,int,byte)
static void fill(char[],char)
static void fill(char[],int,int,char)
static void fill(int[],int)
static void fill(int[],int,int,int)
static void fill(long[],long)
static void fill(long[],int,int,long)
static void fill(Object[],Object)
static void fill(Object[],int,int,Object)
static void fill(short[],short)
static void fill(short[],int,int,short)
static int hashCode(byte[])
static int hashCode(byte[],int,int)
static int hashCode(char[])
static int hashCode(int[][])
static int hashCode(int[])
static int hashCode(int[],int,int)
static int hashCode(long[])
static int hashCode(long[],int,int)
static int hashCode(short[][][])
static int hashCode(short[][])
static int hashCode(short[])
static int hashCode(Object[])
static boolean[] clone(boolean[])
static byte[] clone(byte[])
static char[] clone(char[])
static int[] clone(int[])
static long[] clone(long[])
static short[] clone(short[])
static java.math.BigInteger[] clone(java.math.BigInteger[])
static byte[] clone(byte[],byte[])
static long[] clone(long[],long[])
static byte[][] clone(byte[][])
static byte[][][] clone(byte[][][])
static boolean[] copyOf(boolean[],int)
static byte[] copyOf(byte[],int)
static char[] copyOf(char[],int)
static int[] copyOf(int[],int)
static long[] copyOf(long[],int)
static short[] copyOf(short[],int)
static java.math.BigInteger[] copyOf(java.math.BigInteger[],int)
static boolean[] copyOfRange(boolean[],int,int)
static byte[] copyOfRange(byte[],int,int)
static char[] copyOfRange(char[],int,int)
static int[] copyOfRange(int[],int,int)
static long[] copyOfRange(long[],int,int)
static short[] copyOfRange(short[],int,int)
static java.math.BigInteger[] copyOfRange(java.math.BigInteger[],int,int)
static byte[] append(byte[],byte)
static short[] append(short[],short)
static int[] append(int[],int)
static String[] append(String[],String)
static byte[] concatenate(byte[],byte[])
static short[] concatenate(short[],short[])
static byte[] concatenate(byte[],byte[],byte[])
static byte[] concatenate(byte[],byte[],byte[],byte[])
static byte[] concatenate(byte[][])
static int[] concatenate(int[],int[])
static byte[] prepend(byte[],byte)
static short[] prepend(short[],short)
static int[] prepend(int[],int)
static byte[] reverse(byte[])
static int[] reverse(int[])
static byte[] reverseInPlace(byte[])
static int[] reverseInPlace(int[])
static void clear(byte[])
static void clear(int[])
static boolean isNullOrContainsNull(Object[])
static boolean isNullOrEmpty(byte[])
static boolean isNullOrEmpty(int[])
static boolean isNullOrEmpty(Object[])`,

'org.bouncycastle.util.BigIntegers': `final class
static final java.math.BigInteger ZERO
static final java.math.BigInteger ONE
static final java.math.BigInteger TWO
new()
static byte[] asUnsignedByteArray(java.math.BigInteger)
static byte[] asUnsignedByteArray(int,java.math.BigInteger)
static void asUnsignedByteArray(java.math.BigInteger,byte[],int,int)
static java.math.BigInteger createRandomInRange(java.math.BigInteger,java.math.BigInteger,java.security.SecureRandom)
static java.math.BigInteger fromUnsignedByteArray(byte[])
static java.math.BigInteger fromUnsignedByteArray(byte[],int,int)
static byte byteValueExact(java.math.BigInteger)
static short shortValueExact(java.math.BigInteger)
static int intValueExact(java.math.BigInteger)
static long longValueExact(java.math.BigInteger)
static java.math.BigInteger modOddInverse(java.math.BigInteger,java.math.BigInteger)
static java.math.BigInteger modOddInverseVar(java.math.BigInteger,java.math.BigInteger)
static int getUnsignedByteLength(java.math.BigInteger)
static java.math.BigInteger createRandomBigInteger(int,java.security.SecureRandom)
static java.math.BigInteger createRandomPrime(int,int,java.security.SecureRandom)`,

'org.bouncycastle.util.Encodable': `abstract interface
abstract byte[] getEncoded()`,

'org.bouncycastle.util.Iterable': `abstract interface<T> implements Iterable<T>
abstract java.util.Iterator<T> iterator()`,

'org.bouncycastle.util.Memoable': `abstract interface
abstract .Memoable copy()
abstract void reset(.Memoable)`,

'org.bouncycastle.util.Strings': `final class
new()
static String fromUTF8ByteArray(byte[])
static String fromUTF8ByteArray(byte[],int,int)
static byte[] toUTF8ByteArray(String)
static byte[] toUTF8ByteArray(char[])
static void toUTF8ByteArray(char[],java.io.OutputStream)
static String toUpperCase(String)
static String toLowerCase(String)
static byte[] toByteArray(char[])
static byte[] toByteArray(String)
static int toByteArray(String,byte[],int)
static boolean constantTimeAreEqual(String,String)
static String fromByteArray(byte[])
static char[] asCharArray(byte[])
static String[] split(String,char)
static .StringList newList()
static String lineSeparator()`,

'org.bouncycastle.util.encoders.Base64': `class
new()
static String toBase64String(byte[])
static String toBase64String(byte[],int,int)
static byte[] encode(byte[])
static byte[] encode(byte[],int,int)
static int encode(byte[],java.io.OutputStream)
static int encode(byte[],int,int,java.io.OutputStream)
static byte[] decode(byte[])
static byte[] decode(String)
static int decode(String,java.io.OutputStream)
static int decode(byte[],int,int,java.io.OutputStream)`,

'org.bouncycastle.util.encoders.DecoderException': `class extends IllegalStateException
Throwable getCause()`,

'org.bouncycastle.util.encoders.EncoderException': `class extends IllegalStateException
Throwable getCause()`,

'org.bouncycastle.util.encoders.Hex': `class
new()
static String toHexString(byte[])
static String toHexString(byte[],int,int)
static byte[] encode(byte[])
static byte[] encode(byte[],int,int)
static int encode(byte[],java.io.OutputStream)
static int encode(byte[],int,int,java.io.OutputStream)
static byte[] decode(byte[])
static byte[] decode(String)
static int decode(String,java.io.OutputStream)
static byte[] decodeStrict(String)
static byte[] decodeStrict(String,int,int)`,

'org.bouncycastle.util.io.pem.PemHeader': `class
new(String,String)
String getName()
String getValue()
int hashCode()
boolean equals(Object)`,

'org.bouncycastle.util.io.pem.PemObject': `class implements .PemObjectGenerator
new(String,byte[])
new(String,java.util.List,byte[])
String getType()
java.util.List getHeaders()
byte[] getContent()
.PemObject generate()`,

'org.bouncycastle.util.io.pem.PemObjectGenerator': `abstract interface
abstract .PemObject generate()`,

'org.bouncycastle.util.io.pem.PemReader': `class extends java.io.BufferedReader
new(java.io.Reader)
.PemObject readPemObject()`,

'org.bouncycastle.util.io.pem.PemWriter': `class extends java.io.BufferedWriter
new(java.io.Writer)
int getOutputSize(.PemObject)
void writeObject(.PemObjectGenerator)`,
};
