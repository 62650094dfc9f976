// Written by scripts/signatures/write.mjs, from JDK 25 and Debian's jars. notation.ts explains the lines.

/** Signatures by the qualified name of their class. */
export const GENERATED: Readonly<Record<string, string>> = {
'com.google.common.base.Charsets': `final class
static final java.nio.charset.Charset ISO_8859_1
static final java.nio.charset.Charset US_ASCII
static final java.nio.charset.Charset UTF_16
static final java.nio.charset.Charset UTF_16BE
static final java.nio.charset.Charset UTF_16LE
static final java.nio.charset.Charset UTF_8`,

'com.google.common.base.Joiner': `class
.Joiner skipNulls()
.Joiner useForNull(String)
.Joiner.MapJoiner withKeyValueSeparator(String)
.Joiner.MapJoiner withKeyValueSeparator(char)
<A extends Appendable> A appendTo(A,Iterable<? extends Object>)
<A extends Appendable> A appendTo(A,java.util.Iterator<? extends Object>)
final <A extends Appendable> A appendTo(A,Object,Object,Object...)
final <A extends Appendable> A appendTo(A,Object[])
final String join(Iterable<? extends Object>)
final String join(Object,Object,Object...)
final String join(Object[])
final String join(java.util.Iterator<? extends Object>)
final StringBuilder appendTo(StringBuilder,Iterable<? extends Object>)
final StringBuilder appendTo(StringBuilder,Object,Object,Object...)
final StringBuilder appendTo(StringBuilder,Object[])
final StringBuilder appendTo(StringBuilder,java.util.Iterator<? extends Object>)
static .Joiner on(String)
static .Joiner on(char)`,

'com.google.common.base.Joiner.MapJoiner': `static final class
.Joiner.MapJoiner useForNull(String)
<A extends Appendable> A appendTo(A,Iterable<? extends java.util.Map.Entry<?,?>>)
<A extends Appendable> A appendTo(A,java.util.Iterator<? extends java.util.Map.Entry<?,?>>)
<A extends Appendable> A appendTo(A,java.util.Map<?,?>)
String join(Iterable<? extends java.util.Map.Entry<?,?>>)
String join(java.util.Iterator<? extends java.util.Map.Entry<?,?>>)
String join(java.util.Map<?,?>)
StringBuilder appendTo(StringBuilder,Iterable<? extends java.util.Map.Entry<?,?>>)
StringBuilder appendTo(StringBuilder,java.util.Iterator<? extends java.util.Map.Entry<?,?>>)
StringBuilder appendTo(StringBuilder,java.util.Map<?,?>)`,

'com.google.common.base.Preconditions': `final class
static <T> T checkNotNull(T)
static <T> T checkNotNull(T,Object)
static <T> T checkNotNull(T,String,Object)
static <T> T checkNotNull(T,String,Object,Object)
static <T> T checkNotNull(T,String,Object,Object,Object)
static <T> T checkNotNull(T,String,Object,Object,Object,Object)
static <T> T checkNotNull(T,String,Object,char)
static <T> T checkNotNull(T,String,Object,int)
static <T> T checkNotNull(T,String,Object,long)
static <T> T checkNotNull(T,String,Object...)
static <T> T checkNotNull(T,String,char)
static <T> T checkNotNull(T,String,char,Object)
static <T> T checkNotNull(T,String,char,char)
static <T> T checkNotNull(T,String,char,int)
static <T> T checkNotNull(T,String,char,long)
static <T> T checkNotNull(T,String,int)
static <T> T checkNotNull(T,String,int,Object)
static <T> T checkNotNull(T,String,int,char)
static <T> T checkNotNull(T,String,int,int)
static <T> T checkNotNull(T,String,int,long)
static <T> T checkNotNull(T,String,long)
static <T> T checkNotNull(T,String,long,Object)
static <T> T checkNotNull(T,String,long,char)
static <T> T checkNotNull(T,String,long,int)
static <T> T checkNotNull(T,String,long,long)
static int checkElementIndex(int,int)
static int checkElementIndex(int,int,String)
static int checkPositionIndex(int,int)
static int checkPositionIndex(int,int,String)
static void checkArgument(boolean)
static void checkArgument(boolean,Object)
static void checkArgument(boolean,String,Object)
static void checkArgument(boolean,String,Object,Object)
static void checkArgument(boolean,String,Object,Object,Object)
static void checkArgument(boolean,String,Object,Object,Object,Object)
static void checkArgument(boolean,String,Object,char)
static void checkArgument(boolean,String,Object,int)
static void checkArgument(boolean,String,Object,long)
static void checkArgument(boolean,String,Object...)
static void checkArgument(boolean,String,char)
static void checkArgument(boolean,String,char,Object)
static void checkArgument(boolean,String,char,char)
static void checkArgument(boolean,String,char,int)
static void checkArgument(boolean,String,char,long)
static void checkArgument(boolean,String,int)
static void checkArgument(boolean,String,int,Object)
static void checkArgument(boolean,String,int,char)
static void checkArgument(boolean,String,int,int)
static void checkArgument(boolean,String,int,long)
static void checkArgument(boolean,String,long)
static void checkArgument(boolean,String,long,Object)
static void checkArgument(boolean,String,long,char)
static void checkArgument(boolean,String,long,int)
static void checkArgument(boolean,String,long,long)
static void checkPositionIndexes(int,int,int)
static void checkState(boolean)
static void checkState(boolean,Object)
static void checkState(boolean,String,Object)
static void checkState(boolean,String,Object,Object)
static void checkState(boolean,String,Object,Object,Object)
static void checkState(boolean,String,Object,Object,Object,Object)
static void checkState(boolean,String,Object,char)
static void checkState(boolean,String,Object,int)
static void checkState(boolean,String,Object,long)
static void checkState(boolean,String,Object...)
static void checkState(boolean,String,char)
static void checkState(boolean,String,char,Object)
static void checkState(boolean,String,char,char)
static void checkState(boolean,String,char,int)
static void checkState(boolean,String,char,long)
static void checkState(boolean,String,int)
static void checkState(boolean,String,int,Object)
static void checkState(boolean,String,int,char)
static void checkState(boolean,String,int,int)
static void checkState(boolean,String,int,long)
static void checkState(boolean,String,long)
static void checkState(boolean,String,long,Object)
static void checkState(boolean,String,long,char)
static void checkState(boolean,String,long,int)
static void checkState(boolean,String,long,long)`,

'com.google.common.base.Strings': `final class
static String commonPrefix(CharSequence,CharSequence)
static String commonSuffix(CharSequence,CharSequence)
static String emptyToNull(String)
static String lenientFormat(String,Object...)
static String nullToEmpty(String)
static String padEnd(String,int,char)
static String padStart(String,int,char)
static String repeat(String,int)
static boolean isNullOrEmpty(String)`,

'com.google.common.collect.Lists': `final class
static .ImmutableList<Character> charactersOf(String)
static <B> java.util.List<java.util.List<B>> cartesianProduct(java.util.List<? extends B>...)
static <B> java.util.List<java.util.List<B>> cartesianProduct(java.util.List<? extends java.util.List<? extends B>>)
static <E> java.util.ArrayList<E> newArrayList()
static <E> java.util.ArrayList<E> newArrayList(E...)
static <E> java.util.ArrayList<E> newArrayList(Iterable<? extends E>)
static <E> java.util.ArrayList<E> newArrayList(java.util.Iterator<? extends E>)
static <E> java.util.ArrayList<E> newArrayListWithCapacity(int)
static <E> java.util.ArrayList<E> newArrayListWithExpectedSize(int)
static <E> java.util.LinkedList<E> newLinkedList()
static <E> java.util.LinkedList<E> newLinkedList(Iterable<? extends E>)
static <E> java.util.List<E> asList(E,E,E[])
static <E> java.util.List<E> asList(E,E[])
static <E> java.util.concurrent.CopyOnWriteArrayList<E> newCopyOnWriteArrayList()
static <E> java.util.concurrent.CopyOnWriteArrayList<E> newCopyOnWriteArrayList(Iterable<? extends E>)
static <F,T> java.util.List<T> transform(java.util.List<F>,com.google.common.base.Function<? super F,? extends T>)
static <T> java.util.List<T> reverse(java.util.List<T>)
static <T> java.util.List<java.util.List<T>> partition(java.util.List<T>,int)
static java.util.List<Character> charactersOf(CharSequence)`,

'com.google.common.collect.Maps': `final class
static .ImmutableMap<String,String> fromProperties(java.util.Properties)
static <A,B> com.google.common.base.Converter<A,B> asConverter(.BiMap<A,B>)
static <C,K extends C,V> java.util.TreeMap<K,V> newTreeMap(java.util.Comparator<C>)
static <K extends Comparable,V> java.util.TreeMap<K,V> newTreeMap()
static <K extends Comparable<? super K>,V> java.util.NavigableMap<K,V> subMap(java.util.NavigableMap<K,V>,.Range<K>)
static <K extends Enum<K>,V> .ImmutableMap<K,V> immutableEnumMap(java.util.Map<K,? extends V>)
static <K extends Enum<K>,V> java.util.EnumMap<K,V> newEnumMap(Class<K>)
static <K extends Enum<K>,V> java.util.EnumMap<K,V> newEnumMap(java.util.Map<K,? extends V>)
static <K,V1,V2> java.util.Map<K,V2> transformEntries(java.util.Map<K,V1>,.Maps.EntryTransformer<? super K,? super V1,V2>)
static <K,V1,V2> java.util.Map<K,V2> transformValues(java.util.Map<K,V1>,com.google.common.base.Function<? super V1,V2>)
static <K,V1,V2> java.util.NavigableMap<K,V2> transformEntries(java.util.NavigableMap<K,V1>,.Maps.EntryTransformer<? super K,? super V1,V2>)
static <K,V1,V2> java.util.NavigableMap<K,V2> transformValues(java.util.NavigableMap<K,V1>,com.google.common.base.Function<? super V1,V2>)
static <K,V1,V2> java.util.SortedMap<K,V2> transformEntries(java.util.SortedMap<K,V1>,.Maps.EntryTransformer<? super K,? super V1,V2>)
static <K,V1,V2> java.util.SortedMap<K,V2> transformValues(java.util.SortedMap<K,V1>,com.google.common.base.Function<? super V1,V2>)
static <K,V> .BiMap<K,V> filterEntries(.BiMap<K,V>,com.google.common.base.Predicate<? super java.util.Map.Entry<K,V>>)
static <K,V> .BiMap<K,V> filterKeys(.BiMap<K,V>,com.google.common.base.Predicate<? super K>)
static <K,V> .BiMap<K,V> filterValues(.BiMap<K,V>,com.google.common.base.Predicate<? super V>)
static <K,V> .BiMap<K,V> synchronizedBiMap(.BiMap<K,V>)
static <K,V> .BiMap<K,V> unmodifiableBiMap(.BiMap<? extends K,? extends V>)
static <K,V> .ImmutableMap<K,V> toMap(Iterable<K>,com.google.common.base.Function<? super K,V>)
static <K,V> .ImmutableMap<K,V> toMap(java.util.Iterator<K>,com.google.common.base.Function<? super K,V>)
static <K,V> .ImmutableMap<K,V> uniqueIndex(Iterable<V>,com.google.common.base.Function<? super V,K>)
static <K,V> .ImmutableMap<K,V> uniqueIndex(java.util.Iterator<V>,com.google.common.base.Function<? super V,K>)
static <K,V> .MapDifference<K,V> difference(java.util.Map<? extends K,? extends V>,java.util.Map<? extends K,? extends V>)
static <K,V> .MapDifference<K,V> difference(java.util.Map<? extends K,? extends V>,java.util.Map<? extends K,? extends V>,com.google.common.base.Equivalence<? super V>)
static <K,V> .SortedMapDifference<K,V> difference(java.util.SortedMap<K,? extends V>,java.util.Map<? extends K,? extends V>)
static <K,V> java.util.HashMap<K,V> newHashMap()
static <K,V> java.util.HashMap<K,V> newHashMap(java.util.Map<? extends K,? extends V>)
static <K,V> java.util.HashMap<K,V> newHashMapWithExpectedSize(int)
static <K,V> java.util.IdentityHashMap<K,V> newIdentityHashMap()
static <K,V> java.util.LinkedHashMap<K,V> newLinkedHashMap()
static <K,V> java.util.LinkedHashMap<K,V> newLinkedHashMap(java.util.Map<? extends K,? extends V>)
static <K,V> java.util.LinkedHashMap<K,V> newLinkedHashMapWithExpectedSize(int)
static <K,V> java.util.Map.Entry<K,V> immutableEntry(K,V)
static <K,V> java.util.Map<K,V> asMap(java.util.Set<K>,com.google.common.base.Function<? super K,V>)
static <K,V> java.util.Map<K,V> filterEntries(java.util.Map<K,V>,com.google.common.base.Predicate<? super java.util.Map.Entry<K,V>>)
static <K,V> java.util.Map<K,V> filterKeys(java.util.Map<K,V>,com.google.common.base.Predicate<? super K>)
static <K,V> java.util.Map<K,V> filterValues(java.util.Map<K,V>,com.google.common.base.Predicate<? super V>)
static <K,V> java.util.NavigableMap<K,V> asMap(java.util.NavigableSet<K>,com.google.common.base.Function<? super K,V>)
static <K,V> java.util.NavigableMap<K,V> filterEntries(java.util.NavigableMap<K,V>,com.google.common.base.Predicate<? super java.util.Map.Entry<K,V>>)
static <K,V> java.util.NavigableMap<K,V> filterKeys(java.util.NavigableMap<K,V>,com.google.common.base.Predicate<? super K>)
static <K,V> java.util.NavigableMap<K,V> filterValues(java.util.NavigableMap<K,V>,com.google.common.base.Predicate<? super V>)
static <K,V> java.util.NavigableMap<K,V> synchronizedNavigableMap(java.util.NavigableMap<K,V>)
static <K,V> java.util.NavigableMap<K,V> unmodifiableNavigableMap(java.util.NavigableMap<K,? extends V>)
static <K,V> java.util.SortedMap<K,V> asMap(java.util.SortedSet<K>,com.google.common.base.Function<? super K,V>)
static <K,V> java.util.SortedMap<K,V> filterEntries(java.util.SortedMap<K,V>,com.google.common.base.Predicate<? super java.util.Map.Entry<K,V>>)
static <K,V> java.util.SortedMap<K,V> filterKeys(java.util.SortedMap<K,V>,com.google.common.base.Predicate<? super K>)
static <K,V> java.util.SortedMap<K,V> filterValues(java.util.SortedMap<K,V>,com.google.common.base.Predicate<? super V>)
static <K,V> java.util.TreeMap<K,V> newTreeMap(java.util.SortedMap<K,? extends V>)
static <K,V> java.util.concurrent.ConcurrentMap<K,V> newConcurrentMap()
static <T,K extends Enum<K>,V> java.util.stream.Collector<T,?,.ImmutableMap<K,V>> toImmutableEnumMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends V>)
static <T,K extends Enum<K>,V> java.util.stream.Collector<T,?,.ImmutableMap<K,V>> toImmutableEnumMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends V>,java.util.function.BinaryOperator<V>)`,

'com.google.common.collect.Sets': `final class
static <B> java.util.Set<java.util.List<B>> cartesianProduct(java.util.List<? extends java.util.Set<? extends B>>)
static <B> java.util.Set<java.util.List<B>> cartesianProduct(java.util.Set<? extends B>...)
static <E extends Comparable> java.util.TreeSet<E> newTreeSet()
static <E extends Comparable> java.util.TreeSet<E> newTreeSet(Iterable<? extends E>)
static <E extends Enum<E>> .ImmutableSet<E> immutableEnumSet(E,E...)
static <E extends Enum<E>> .ImmutableSet<E> immutableEnumSet(Iterable<E>)
static <E extends Enum<E>> java.util.EnumSet<E> complementOf(java.util.Collection<E>)
static <E extends Enum<E>> java.util.EnumSet<E> complementOf(java.util.Collection<E>,Class<E>)
static <E extends Enum<E>> java.util.EnumSet<E> newEnumSet(Iterable<E>,Class<E>)
static <E extends Enum<E>> java.util.stream.Collector<E,?,.ImmutableSet<E>> toImmutableEnumSet()
static <E> .Sets.SetView<E> difference(java.util.Set<E>,java.util.Set<?>)
static <E> .Sets.SetView<E> intersection(java.util.Set<E>,java.util.Set<?>)
static <E> .Sets.SetView<E> symmetricDifference(java.util.Set<? extends E>,java.util.Set<? extends E>)
static <E> .Sets.SetView<E> union(java.util.Set<? extends E>,java.util.Set<? extends E>)
static <E> java.util.HashSet<E> newHashSet()
static <E> java.util.HashSet<E> newHashSet(E...)
static <E> java.util.HashSet<E> newHashSet(Iterable<? extends E>)
static <E> java.util.HashSet<E> newHashSet(java.util.Iterator<? extends E>)
static <E> java.util.HashSet<E> newHashSetWithExpectedSize(int)
static <E> java.util.LinkedHashSet<E> newLinkedHashSet()
static <E> java.util.LinkedHashSet<E> newLinkedHashSet(Iterable<? extends E>)
static <E> java.util.LinkedHashSet<E> newLinkedHashSetWithExpectedSize(int)
static <E> java.util.NavigableSet<E> filter(java.util.NavigableSet<E>,com.google.common.base.Predicate<? super E>)
static <E> java.util.NavigableSet<E> synchronizedNavigableSet(java.util.NavigableSet<E>)
static <E> java.util.NavigableSet<E> unmodifiableNavigableSet(java.util.NavigableSet<E>)
static <E> java.util.Set<E> filter(java.util.Set<E>,com.google.common.base.Predicate<? super E>)
static <E> java.util.Set<E> newConcurrentHashSet()
static <E> java.util.Set<E> newConcurrentHashSet(Iterable<? extends E>)
static <E> java.util.Set<E> newIdentityHashSet()
static <E> java.util.Set<E> newSetFromMap(java.util.Map<E,Boolean>)
static <E> java.util.Set<java.util.Set<E>> combinations(java.util.Set<E>,int)
static <E> java.util.Set<java.util.Set<E>> powerSet(java.util.Set<E>)
static <E> java.util.SortedSet<E> filter(java.util.SortedSet<E>,com.google.common.base.Predicate<? super E>)
static <E> java.util.TreeSet<E> newTreeSet(java.util.Comparator<? super E>)
static <E> java.util.concurrent.CopyOnWriteArraySet<E> newCopyOnWriteArraySet()
static <E> java.util.concurrent.CopyOnWriteArraySet<E> newCopyOnWriteArraySet(Iterable<? extends E>)
static <K extends Comparable<? super K>> java.util.NavigableSet<K> subSet(java.util.NavigableSet<K>,.Range<K>)`,

'com.google.common.io.BaseEncoding': `abstract class
String encode(byte[])
abstract .BaseEncoding lowerCase()
abstract .BaseEncoding omitPadding()
abstract .BaseEncoding upperCase()
abstract .BaseEncoding withPadChar(char)
abstract .BaseEncoding withSeparator(String,int)
abstract boolean canDecode(CharSequence)
abstract java.io.InputStream decodingStream(java.io.Reader)
abstract java.io.OutputStream encodingStream(java.io.Writer)
final .ByteSink encodingSink(.CharSink)
final .ByteSource decodingSource(.CharSource)
final String encode(byte[],int,int)
final byte[] decode(CharSequence)
static .BaseEncoding base16()
static .BaseEncoding base32()
static .BaseEncoding base32Hex()
static .BaseEncoding base64()
static .BaseEncoding base64Url()`,

'com.google.common.io.ByteStreams': `final class
static .ByteArrayDataInput newDataInput(byte[])
static .ByteArrayDataInput newDataInput(byte[],int)
static .ByteArrayDataInput newDataInput(java.io.ByteArrayInputStream)
static .ByteArrayDataOutput newDataOutput()
static .ByteArrayDataOutput newDataOutput(int)
static .ByteArrayDataOutput newDataOutput(java.io.ByteArrayOutputStream)
static .ByteSink asByteSink(.OutputSupplier<? extends java.io.OutputStream>)
static .ByteSource asByteSource(.InputSupplier<? extends java.io.InputStream>)
static .InputSupplier<java.io.ByteArrayInputStream> newInputStreamSupplier(byte[])
static .InputSupplier<java.io.ByteArrayInputStream> newInputStreamSupplier(byte[],int,int)
static .InputSupplier<java.io.InputStream> join(.InputSupplier<? extends java.io.InputStream>...)
static .InputSupplier<java.io.InputStream> join(Iterable<? extends .InputSupplier<? extends java.io.InputStream>>)
static .InputSupplier<java.io.InputStream> slice(.InputSupplier<? extends java.io.InputStream>,long,long)
static <T> T readBytes(java.io.InputStream,.ByteProcessor<T>)
static byte[] toByteArray(java.io.InputStream)
static int read(java.io.InputStream,byte[],int,int)
static java.io.InputStream limit(java.io.InputStream,long)
static java.io.OutputStream nullOutputStream()
static long copy(java.io.InputStream,java.io.OutputStream)
static long copy(java.nio.channels.ReadableByteChannel,java.nio.channels.WritableByteChannel)
static long exhaust(java.io.InputStream)
static void readFully(java.io.InputStream,byte[])
static void readFully(java.io.InputStream,byte[],int,int)
static void skipFully(java.io.InputStream,long)`,

'com.google.common.primitives.Bytes': `final class
static boolean contains(byte[],byte)
static byte[] concat(byte[]...)
static byte[] ensureCapacity(byte[],int,int)
static byte[] toArray(java.util.Collection<? extends Number>)
static int hashCode(byte)
static int indexOf(byte[],byte)
static int indexOf(byte[],byte[])
static int lastIndexOf(byte[],byte)
static java.util.List<Byte> asList(byte...)
static void reverse(byte[])
static void reverse(byte[],int,int)`,

'com.google.common.primitives.Ints': `final class extends .IntsMethodsForWeb
static Integer tryParse(String)
static Integer tryParse(String,int)
static String join(String,int...)
static boolean contains(int[],int)
static byte[] toByteArray(int)
static com.google.common.base.Converter<String,Integer> stringConverter()
static final int BYTES = 4
static final int MAX_POWER_OF_TWO = 1073741824
static int checkedCast(long)
static int compare(int,int)
static int constrainToRange(int,int,int)
static int fromByteArray(byte[])
static int fromBytes(byte,byte,byte,byte)
static int hashCode(int)
static int indexOf(int[],int)
static int indexOf(int[],int[])
static int lastIndexOf(int[],int)
static int max(int...)
static int min(int...)
static int saturatedCast(long)
static int[] concat(int[]...)
static int[] ensureCapacity(int[],int,int)
static int[] toArray(java.util.Collection<? extends Number>)
static java.util.Comparator<int[]> lexicographicalComparator()
static java.util.List<Integer> asList(int...)
static void reverse(int[])
static void reverse(int[],int,int)
static void sortDescending(int[])
static void sortDescending(int[],int,int)`,

'com.google.common.primitives.IntsMethodsForWeb': `package abstract class`,

'com.google.common.primitives.Longs': `final class
static Long tryParse(String)
static Long tryParse(String,int)
static String join(String,long...)
static boolean contains(long[],long)
static byte[] toByteArray(long)
static com.google.common.base.Converter<String,Long> stringConverter()
static final int BYTES = 8
static final long MAX_POWER_OF_TWO = 4611686018427387904
static int compare(long,long)
static int hashCode(long)
static int indexOf(long[],long)
static int indexOf(long[],long[])
static int lastIndexOf(long[],long)
static java.util.Comparator<long[]> lexicographicalComparator()
static java.util.List<Long> asList(long...)
static long constrainToRange(long,long,long)
static long fromByteArray(byte[])
static long fromBytes(byte,byte,byte,byte,byte,byte,byte,byte)
static long max(long...)
static long min(long...)
static long[] concat(long[]...)
static long[] ensureCapacity(long[],int,int)
static long[] toArray(java.util.Collection<? extends Number>)
static void reverse(long[])
static void reverse(long[],int,int)
static void sortDescending(long[])
static void sortDescending(long[],int,int)`,

'java.io.BufferedInputStream': `class extends .FilterInputStream
boolean markSupported()
int available()
int read()
int read(byte[],int,int)
long skip(long)
long transferTo(.OutputStream)
new(.InputStream)
new(.InputStream,int)
protected byte[] buf
protected int count
protected int marklimit
protected int markpos
protected int pos
void close()
void mark(int)
void reset()`,

'java.io.BufferedOutputStream': `class extends .FilterOutputStream
new(.OutputStream)
new(.OutputStream,int)
protected byte[] buf
protected int count
void flush()
void write(byte[],int,int)
void write(int)`,

'java.io.BufferedReader': `class extends .Reader
String readLine()
boolean markSupported()
boolean ready()
int read()
int read(char[],int,int)
java.util.stream.Stream<String> lines()
long skip(long)
new(.Reader)
new(.Reader,int)
void close()
void mark(int)
void reset()`,

'java.io.BufferedWriter': `class extends .Writer
new(.Writer)
new(.Writer,int)
void close()
void flush()
void newLine()
void write(String,int,int)
void write(char[],int,int)
void write(int)`,

'java.io.ByteArrayInputStream': `class extends .InputStream
boolean markSupported()
byte[] readAllBytes()
int available()
int read()
int read(byte[],int,int)
int readNBytes(byte[],int,int)
long skip(long)
long transferTo(.OutputStream)
new(byte[])
new(byte[],int,int)
protected byte[] buf
protected int count
protected int mark
protected int pos
void close()
void mark(int)
void reset()`,

'java.io.ByteArrayOutputStream': `class extends .OutputStream
String toString()
String toString(String)
String toString(int)
String toString(java.nio.charset.Charset)
byte[] toByteArray()
int size()
new()
new(int)
protected byte[] buf
protected int count
void close()
void reset()
void write(byte[],int,int)
void write(int)
void writeBytes(byte[])
void writeTo(.OutputStream)`,

'java.io.Closeable': `abstract interface implements AutoCloseable
abstract void close()`,

'java.io.DataInput': `abstract interface
abstract String readLine()
abstract String readUTF()
abstract boolean readBoolean()
abstract byte readByte()
abstract char readChar()
abstract double readDouble()
abstract float readFloat()
abstract int readInt()
abstract int readUnsignedByte()
abstract int readUnsignedShort()
abstract int skipBytes(int)
abstract long readLong()
abstract short readShort()
abstract void readFully(byte[])
abstract void readFully(byte[],int,int)`,

'java.io.DataInputStream': `class extends .FilterInputStream implements .DataInput
final String readLine()
final String readUTF()
final boolean readBoolean()
final byte readByte()
final char readChar()
final double readDouble()
final float readFloat()
final int read(byte[])
final int read(byte[],int,int)
final int readInt()
final int readUnsignedByte()
final int readUnsignedShort()
final int skipBytes(int)
final long readLong()
final short readShort()
final void readFully(byte[])
final void readFully(byte[],int,int)
new(.InputStream)
static final String readUTF(.DataInput)`,

'java.io.DataOutput': `abstract interface
abstract void write(byte[])
abstract void write(byte[],int,int)
abstract void write(int)
abstract void writeBoolean(boolean)
abstract void writeByte(int)
abstract void writeBytes(String)
abstract void writeChar(int)
abstract void writeChars(String)
abstract void writeDouble(double)
abstract void writeFloat(float)
abstract void writeInt(int)
abstract void writeLong(long)
abstract void writeShort(int)
abstract void writeUTF(String)`,

'java.io.DataOutputStream': `class extends .FilterOutputStream implements .DataOutput
final int size()
final void writeBoolean(boolean)
final void writeByte(int)
final void writeBytes(String)
final void writeChar(int)
final void writeChars(String)
final void writeDouble(double)
final void writeFloat(float)
final void writeInt(int)
final void writeLong(long)
final void writeShort(int)
final void writeUTF(String)
new(.OutputStream)
protected int written
void flush()
void write(byte[],int,int)
void write(int)`,

'java.io.EOFException': `class extends .IOException
new()
new(String)`,

'java.io.File': `class implements .Serializable,Comparable<.File>
.File getAbsoluteFile()
.File getCanonicalFile()
.File getParentFile()
.File[] listFiles()
.File[] listFiles(.FileFilter)
.File[] listFiles(.FilenameFilter)
String getAbsolutePath()
String getCanonicalPath()
String getName()
String getParent()
String getPath()
String toString()
String[] list()
String[] list(.FilenameFilter)
boolean canExecute()
boolean canRead()
boolean canWrite()
boolean createNewFile()
boolean delete()
boolean equals(Object)
boolean exists()
boolean isAbsolute()
boolean isDirectory()
boolean isFile()
boolean isHidden()
boolean mkdir()
boolean mkdirs()
boolean renameTo(.File)
boolean setExecutable(boolean)
boolean setExecutable(boolean,boolean)
boolean setLastModified(long)
boolean setReadOnly()
boolean setReadable(boolean)
boolean setReadable(boolean,boolean)
boolean setWritable(boolean)
boolean setWritable(boolean,boolean)
int compareTo(.File)
int hashCode()
java.net.URI toURI()
java.net.URL toURL()
java.nio.file.Path toPath()
long getFreeSpace()
long getTotalSpace()
long getUsableSpace()
long lastModified()
long length()
new(.File,String)
new(String)
new(String,String)
new(java.net.URI)
static .File createTempFile(String,String)
static .File createTempFile(String,String,.File)
static .File[] listRoots()
static final String pathSeparator
static final String separator
static final char pathSeparatorChar
static final char separatorChar
void deleteOnExit()`,

'java.io.FileInputStream': `class extends .InputStream
byte[] readAllBytes()
byte[] readNBytes(int)
final .FileDescriptor getFD()
int available()
int read()
int read(byte[])
int read(byte[],int,int)
java.nio.channels.FileChannel getChannel()
long skip(long)
long transferTo(.OutputStream)
new(.File)
new(.FileDescriptor)
new(String)
void close()`,

'java.io.FileNotFoundException': `class extends .IOException
new()
new(String)`,

'java.io.FileOutputStream': `class extends .OutputStream
final .FileDescriptor getFD()
java.nio.channels.FileChannel getChannel()
new(.File)
new(.File,boolean)
new(.FileDescriptor)
new(String)
new(String,boolean)
void close()
void write(byte[])
void write(byte[],int,int)
void write(int)`,

'java.io.FileReader': `class extends .InputStreamReader
new(.File)
new(.File,java.nio.charset.Charset)
new(.FileDescriptor)
new(String)
new(String,java.nio.charset.Charset)`,

'java.io.FileWriter': `class extends .OutputStreamWriter
new(.File)
new(.File,boolean)
new(.File,java.nio.charset.Charset)
new(.File,java.nio.charset.Charset,boolean)
new(.FileDescriptor)
new(String)
new(String,boolean)
new(String,java.nio.charset.Charset)
new(String,java.nio.charset.Charset,boolean)`,

'java.io.FilterInputStream': `class extends .InputStream
boolean markSupported()
int available()
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
protected .InputStream in
protected new(.InputStream)
void close()
void mark(int)
void reset()`,

'java.io.FilterOutputStream': `class extends .OutputStream
new(.OutputStream)
protected .OutputStream out
void close()
void flush()
void write(byte[])
void write(byte[],int,int)
void write(int)`,

'java.io.Flushable': `abstract interface
abstract void flush()`,

'java.io.IOException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.io.InputStream': `abstract class implements .Closeable
abstract int read()
boolean markSupported()
byte[] readAllBytes()
byte[] readNBytes(int)
int available()
int read(byte[])
int read(byte[],int,int)
int readNBytes(byte[],int,int)
long skip(long)
long transferTo(.OutputStream)
new()
static .InputStream nullInputStream()
void close()
void mark(int)
void reset()
void skipNBytes(long)`,

'java.io.InputStreamReader': `class extends .Reader
String getEncoding()
boolean ready()
int read()
int read(char[],int,int)
int read(java.nio.CharBuffer)
new(.InputStream)
new(.InputStream,String)
new(.InputStream,java.nio.charset.Charset)
new(.InputStream,java.nio.charset.CharsetDecoder)
void close()`,

'java.io.OutputStream': `abstract class implements .Closeable,.Flushable
abstract void write(int)
new()
static .OutputStream nullOutputStream()
void close()
void flush()
void write(byte[])
void write(byte[],int,int)`,

'java.io.OutputStreamWriter': `class extends .Writer
.Writer append(CharSequence)
.Writer append(CharSequence,int,int)
String getEncoding()
new(.OutputStream)
new(.OutputStream,String)
new(.OutputStream,java.nio.charset.Charset)
new(.OutputStream,java.nio.charset.CharsetEncoder)
void close()
void flush()
void write(String,int,int)
void write(char[],int,int)
void write(int)`,

'java.io.PrintStream': `class extends .FilterOutputStream implements Appendable,.Closeable
.PrintStream append(CharSequence)
.PrintStream append(CharSequence,int,int)
.PrintStream append(char)
.PrintStream format(String,Object...)
.PrintStream format(java.util.Locale,String,Object...)
.PrintStream printf(String,Object...)
.PrintStream printf(java.util.Locale,String,Object...)
boolean checkError()
java.nio.charset.Charset charset()
new(.File)
new(.File,String)
new(.File,java.nio.charset.Charset)
new(.OutputStream)
new(.OutputStream,boolean)
new(.OutputStream,boolean,String)
new(.OutputStream,boolean,java.nio.charset.Charset)
new(String)
new(String,String)
new(String,java.nio.charset.Charset)
protected void clearError()
protected void setError()
void close()
void flush()
void print(Object)
void print(String)
void print(boolean)
void print(char)
void print(char[])
void print(double)
void print(float)
void print(int)
void print(long)
void println()
void println(Object)
void println(String)
void println(boolean)
void println(char)
void println(char[])
void println(double)
void println(float)
void println(int)
void println(long)
void write(byte[])
void write(byte[],int,int)
void write(int)
void writeBytes(byte[])`,

'java.io.PrintWriter': `class extends .Writer
.PrintWriter append(CharSequence)
.PrintWriter append(CharSequence,int,int)
.PrintWriter append(char)
.PrintWriter format(String,Object...)
.PrintWriter format(java.util.Locale,String,Object...)
.PrintWriter printf(String,Object...)
.PrintWriter printf(java.util.Locale,String,Object...)
boolean checkError()
new(.File)
new(.File,String)
new(.File,java.nio.charset.Charset)
new(.OutputStream)
new(.OutputStream,boolean)
new(.OutputStream,boolean,java.nio.charset.Charset)
new(.Writer)
new(.Writer,boolean)
new(String)
new(String,String)
new(String,java.nio.charset.Charset)
protected .Writer out
protected void clearError()
protected void setError()
void close()
void flush()
void print(Object)
void print(String)
void print(boolean)
void print(char)
void print(char[])
void print(double)
void print(float)
void print(int)
void print(long)
void println()
void println(Object)
void println(String)
void println(boolean)
void println(char)
void println(char[])
void println(double)
void println(float)
void println(int)
void println(long)
void write(String)
void write(String,int,int)
void write(char[])
void write(char[],int,int)
void write(int)`,

'java.io.Reader': `abstract class implements Readable,.Closeable
String readAllAsString()
abstract int read(char[],int,int)
abstract void close()
boolean markSupported()
boolean ready()
int read()
int read(char[])
int read(java.nio.CharBuffer)
java.util.List<String> readAllLines()
long skip(long)
long transferTo(.Writer)
protected Object lock
protected new()
protected new(Object)
static .Reader nullReader()
static .Reader of(CharSequence)
void mark(int)
void reset()`,

'java.io.Serializable': `abstract interface`,

'java.io.StringReader': `class extends .Reader
boolean markSupported()
boolean ready()
int read()
int read(char[],int,int)
long skip(long)
new(String)
void close()
void mark(int)
void reset()`,

'java.io.StringWriter': `class extends .Writer
.StringWriter append(CharSequence)
.StringWriter append(CharSequence,int,int)
.StringWriter append(char)
String toString()
StringBuffer getBuffer()
new()
new(int)
void close()
void flush()
void write(String)
void write(String,int,int)
void write(char[],int,int)
void write(int)`,

'java.io.UTFDataFormatException': `class extends .IOException
new()
new(String)`,

'java.io.UncheckedIOException': `class extends RuntimeException
.IOException getCause()
new(.IOException)
new(String,.IOException)`,

'java.io.UnsupportedEncodingException': `class extends .IOException
new()
new(String)`,

'java.io.Writer': `abstract class implements Appendable,.Closeable,.Flushable
.Writer append(CharSequence)
.Writer append(CharSequence,int,int)
.Writer append(char)
abstract void close()
abstract void flush()
abstract void write(char[],int,int)
protected Object lock
protected new()
protected new(Object)
static .Writer nullWriter()
void write(String)
void write(String,int,int)
void write(char[])
void write(int)`,

'java.lang.AbstractStringBuilder': `package abstract class implements Appendable,CharSequence
AbstractStringBuilder append(CharSequence)
AbstractStringBuilder append(CharSequence,int,int)
AbstractStringBuilder append(Object)
AbstractStringBuilder append(String)
AbstractStringBuilder append(StringBuffer)
AbstractStringBuilder append(boolean)
AbstractStringBuilder append(char)
AbstractStringBuilder append(char[])
AbstractStringBuilder append(char[],int,int)
AbstractStringBuilder append(double)
AbstractStringBuilder append(float)
AbstractStringBuilder append(int)
AbstractStringBuilder append(long)
AbstractStringBuilder appendCodePoint(int)
AbstractStringBuilder delete(int,int)
AbstractStringBuilder deleteCharAt(int)
AbstractStringBuilder insert(int,CharSequence)
AbstractStringBuilder insert(int,CharSequence,int,int)
AbstractStringBuilder insert(int,Object)
AbstractStringBuilder insert(int,String)
AbstractStringBuilder insert(int,boolean)
AbstractStringBuilder insert(int,char)
AbstractStringBuilder insert(int,char[])
AbstractStringBuilder insert(int,char[],int,int)
AbstractStringBuilder insert(int,double)
AbstractStringBuilder insert(int,float)
AbstractStringBuilder insert(int,int)
AbstractStringBuilder insert(int,long)
AbstractStringBuilder repeat(CharSequence,int)
AbstractStringBuilder repeat(int,int)
AbstractStringBuilder replace(int,int,String)
AbstractStringBuilder reverse()
CharSequence subSequence(int,int)
String substring(int)
String substring(int,int)
abstract String toString()
char charAt(int)
int capacity()
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
int length()
int offsetByCodePoints(int,int)
java.util.stream.IntStream chars()
java.util.stream.IntStream codePoints()
void ensureCapacity(int)
void getChars(int,int,char[],int)
void setCharAt(int,char)
void setLength(int)
void trimToSize()`,

'java.lang.Appendable': `abstract interface
abstract Appendable append(CharSequence)
abstract Appendable append(CharSequence,int,int)
abstract Appendable append(char)`,

'java.lang.ArithmeticException': `class extends RuntimeException
new()
new(String)`,

'java.lang.ArrayIndexOutOfBoundsException': `class extends IndexOutOfBoundsException
new()
new(String)
new(int)`,

'java.lang.ArrayStoreException': `class extends RuntimeException
new()
new(String)`,

'java.lang.AssertionError': `class extends Error
new()
new(Object)
new(String,Throwable)
new(boolean)
new(char)
new(double)
new(float)
new(int)
new(long)`,

'java.lang.AutoCloseable': `abstract interface
abstract void close()`,

'java.lang.Boolean': `final class implements java.io.Serializable,Comparable<Boolean>,java.lang.constant.Constable
String toString()
boolean booleanValue()
boolean equals(Object)
int compareTo(Boolean)
int hashCode()
java.util.Optional<java.lang.constant.DynamicConstantDesc<Boolean>> describeConstable()
new(String)
new(boolean)
static Boolean valueOf(String)
static Boolean valueOf(boolean)
static String toString(boolean)
static boolean getBoolean(String)
static boolean logicalAnd(boolean,boolean)
static boolean logicalOr(boolean,boolean)
static boolean logicalXor(boolean,boolean)
static boolean parseBoolean(String)
static final Boolean FALSE
static final Boolean TRUE
static final Class<Boolean> TYPE
static int compare(boolean,boolean)
static int hashCode(boolean)`,

'java.lang.Byte': `final class extends Number implements Comparable<Byte>,java.lang.constant.Constable
String toString()
boolean equals(Object)
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Byte)
int hashCode()
int intValue()
java.util.Optional<java.lang.constant.DynamicConstantDesc<Byte>> describeConstable()
long longValue()
new(String)
new(byte)
short shortValue()
static Byte decode(String)
static Byte valueOf(String)
static Byte valueOf(String,int)
static Byte valueOf(byte)
static String toString(byte)
static byte parseByte(String)
static byte parseByte(String,int)
static final Class<Byte> TYPE
static final byte MAX_VALUE = 127
static final byte MIN_VALUE = -128
static final int BYTES = 1
static final int SIZE = 8
static int compare(byte,byte)
static int compareUnsigned(byte,byte)
static int hashCode(byte)
static int toUnsignedInt(byte)
static long toUnsignedLong(byte)`,

'java.lang.CharSequence': `abstract interface
abstract CharSequence subSequence(int,int)
abstract String toString()
abstract char charAt(int)
abstract int length()
default boolean isEmpty()
default java.util.stream.IntStream chars()
default java.util.stream.IntStream codePoints()
default void getChars(int,int,char[],int)
static int compare(CharSequence,CharSequence)`,

'java.lang.Character': `final class implements java.io.Serializable,Comparable<Character>,java.lang.constant.Constable
String toString()
boolean equals(Object)
char charValue()
int compareTo(Character)
int hashCode()
java.util.Optional<java.lang.constant.DynamicConstantDesc<Character>> describeConstable()
new(char)
static Character valueOf(char)
static String getName(int)
static String toString(char)
static String toString(int)
static boolean isAlphabetic(int)
static boolean isBmpCodePoint(int)
static boolean isDefined(char)
static boolean isDefined(int)
static boolean isDigit(char)
static boolean isDigit(int)
static boolean isEmoji(int)
static boolean isEmojiComponent(int)
static boolean isEmojiModifier(int)
static boolean isEmojiModifierBase(int)
static boolean isEmojiPresentation(int)
static boolean isExtendedPictographic(int)
static boolean isHighSurrogate(char)
static boolean isISOControl(char)
static boolean isISOControl(int)
static boolean isIdentifierIgnorable(char)
static boolean isIdentifierIgnorable(int)
static boolean isIdeographic(int)
static boolean isJavaIdentifierPart(char)
static boolean isJavaIdentifierPart(int)
static boolean isJavaIdentifierStart(char)
static boolean isJavaIdentifierStart(int)
static boolean isJavaLetter(char)
static boolean isJavaLetterOrDigit(char)
static boolean isLetter(char)
static boolean isLetter(int)
static boolean isLetterOrDigit(char)
static boolean isLetterOrDigit(int)
static boolean isLowSurrogate(char)
static boolean isLowerCase(char)
static boolean isLowerCase(int)
static boolean isMirrored(char)
static boolean isMirrored(int)
static boolean isSpace(char)
static boolean isSpaceChar(char)
static boolean isSpaceChar(int)
static boolean isSupplementaryCodePoint(int)
static boolean isSurrogate(char)
static boolean isSurrogatePair(char,char)
static boolean isTitleCase(char)
static boolean isTitleCase(int)
static boolean isUnicodeIdentifierPart(char)
static boolean isUnicodeIdentifierPart(int)
static boolean isUnicodeIdentifierStart(char)
static boolean isUnicodeIdentifierStart(int)
static boolean isUpperCase(char)
static boolean isUpperCase(int)
static boolean isValidCodePoint(int)
static boolean isWhitespace(char)
static boolean isWhitespace(int)
static byte getDirectionality(char)
static byte getDirectionality(int)
static char forDigit(int,int)
static char highSurrogate(int)
static char lowSurrogate(int)
static char reverseBytes(char)
static char toLowerCase(char)
static char toTitleCase(char)
static char toUpperCase(char)
static char[] toChars(int)
static final Class<Character> TYPE
static final byte COMBINING_SPACING_MARK = 8
static final byte CONNECTOR_PUNCTUATION = 23
static final byte CONTROL = 15
static final byte CURRENCY_SYMBOL = 26
static final byte DASH_PUNCTUATION = 20
static final byte DECIMAL_DIGIT_NUMBER = 9
static final byte DIRECTIONALITY_ARABIC_NUMBER = 6
static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9
static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7
static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3
static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4
static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5
static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21
static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19
static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15
static final byte DIRECTIONALITY_NONSPACING_MARK = 8
static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13
static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10
static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18
static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22
static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20
static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17
static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11
static final byte DIRECTIONALITY_UNDEFINED = -1
static final byte DIRECTIONALITY_WHITESPACE = 12
static final byte ENCLOSING_MARK = 7
static final byte END_PUNCTUATION = 22
static final byte FINAL_QUOTE_PUNCTUATION = 30
static final byte FORMAT = 16
static final byte INITIAL_QUOTE_PUNCTUATION = 29
static final byte LETTER_NUMBER = 10
static final byte LINE_SEPARATOR = 13
static final byte LOWERCASE_LETTER = 2
static final byte MATH_SYMBOL = 25
static final byte MODIFIER_LETTER = 4
static final byte MODIFIER_SYMBOL = 27
static final byte NON_SPACING_MARK = 6
static final byte OTHER_LETTER = 5
static final byte OTHER_NUMBER = 11
static final byte OTHER_PUNCTUATION = 24
static final byte OTHER_SYMBOL = 28
static final byte PARAGRAPH_SEPARATOR = 14
static final byte PRIVATE_USE = 18
static final byte SPACE_SEPARATOR = 12
static final byte START_PUNCTUATION = 21
static final byte SURROGATE = 19
static final byte TITLECASE_LETTER = 3
static final byte UNASSIGNED = 0
static final byte UPPERCASE_LETTER = 1
static final char MAX_HIGH_SURROGATE = "\\udbff"
static final char MAX_LOW_SURROGATE = "\\udfff"
static final char MAX_SURROGATE = "\\udfff"
static final char MAX_VALUE = "\\uffff"
static final char MIN_HIGH_SURROGATE = "\\ud800"
static final char MIN_LOW_SURROGATE = "\\udc00"
static final char MIN_SURROGATE = "\\ud800"
static final char MIN_VALUE = "\\u0000"
static final int BYTES = 2
static final int MAX_CODE_POINT = 1114111
static final int MAX_RADIX = 36
static final int MIN_CODE_POINT = 0
static final int MIN_RADIX = 2
static final int MIN_SUPPLEMENTARY_CODE_POINT = 65536
static final int SIZE = 16
static int charCount(int)
static int codePointAt(CharSequence,int)
static int codePointAt(char[],int)
static int codePointAt(char[],int,int)
static int codePointBefore(CharSequence,int)
static int codePointBefore(char[],int)
static int codePointBefore(char[],int,int)
static int codePointCount(CharSequence,int,int)
static int codePointCount(char[],int,int)
static int codePointOf(String)
static int compare(char,char)
static int digit(char,int)
static int digit(int,int)
static int getNumericValue(char)
static int getNumericValue(int)
static int getType(char)
static int getType(int)
static int hashCode(char)
static int offsetByCodePoints(CharSequence,int,int)
static int offsetByCodePoints(char[],int,int,int,int)
static int toChars(int,char[],int)
static int toCodePoint(char,char)
static int toLowerCase(int)
static int toTitleCase(int)
static int toUpperCase(int)`,

'java.lang.Class': `final class<T> implements java.io.Serializable,java.lang.reflect.GenericDeclaration,java.lang.reflect.Type,java.lang.reflect.AnnotatedElement,java.lang.invoke.TypeDescriptor.OfField<Class<?>>,java.lang.constant.Constable
<A extends java.lang.annotation.Annotation> A getAnnotation(Class<A>)
<A extends java.lang.annotation.Annotation> A getDeclaredAnnotation(Class<A>)
<A extends java.lang.annotation.Annotation> A[] getAnnotationsByType(Class<A>)
<A extends java.lang.annotation.Annotation> A[] getDeclaredAnnotationsByType(Class<A>)
<U> Class<? extends U> asSubclass(Class<U>)
Class<? super T> getSuperclass()
Class<?> arrayType()
Class<?> componentType()
Class<?> getComponentType()
Class<?> getDeclaringClass()
Class<?> getEnclosingClass()
Class<?> getNestHost()
Class<?>[] getClasses()
Class<?>[] getDeclaredClasses()
Class<?>[] getInterfaces()
Class<?>[] getNestMembers()
Class<?>[] getPermittedSubclasses()
ClassLoader getClassLoader()
Module getModule()
Object[] getSigners()
Package getPackage()
String descriptorString()
String getCanonicalName()
String getName()
String getPackageName()
String getSimpleName()
String getTypeName()
String toGenericString()
String toString()
T cast(Object)
T newInstance()
T[] getEnumConstants()
boolean desiredAssertionStatus()
boolean isAnnotation()
boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation>)
boolean isAnonymousClass()
boolean isArray()
boolean isAssignableFrom(Class<?>)
boolean isEnum()
boolean isHidden()
boolean isInstance(Object)
boolean isInterface()
boolean isLocalClass()
boolean isMemberClass()
boolean isNestmateOf(Class<?>)
boolean isPrimitive()
boolean isRecord()
boolean isSealed()
boolean isSynthetic()
int getModifiers()
java.io.InputStream getResourceAsStream(String)
java.lang.annotation.Annotation[] getAnnotations()
java.lang.annotation.Annotation[] getDeclaredAnnotations()
java.lang.reflect.AnnotatedType getAnnotatedSuperclass()
java.lang.reflect.AnnotatedType[] getAnnotatedInterfaces()
java.lang.reflect.Constructor<?> getEnclosingConstructor()
java.lang.reflect.Constructor<?>[] getConstructors()
java.lang.reflect.Constructor<?>[] getDeclaredConstructors()
java.lang.reflect.Constructor<T> getConstructor(Class<?>...)
java.lang.reflect.Constructor<T> getDeclaredConstructor(Class<?>...)
java.lang.reflect.Field getDeclaredField(String)
java.lang.reflect.Field getField(String)
java.lang.reflect.Field[] getDeclaredFields()
java.lang.reflect.Field[] getFields()
java.lang.reflect.Method getDeclaredMethod(String,Class<?>...)
java.lang.reflect.Method getEnclosingMethod()
java.lang.reflect.Method getMethod(String,Class<?>...)
java.lang.reflect.Method[] getDeclaredMethods()
java.lang.reflect.Method[] getMethods()
java.lang.reflect.RecordComponent[] getRecordComponents()
java.lang.reflect.Type getGenericSuperclass()
java.lang.reflect.TypeVariable<Class<T>>[] getTypeParameters()
java.lang.reflect.Type[] getGenericInterfaces()
java.net.URL getResource(String)
java.security.ProtectionDomain getProtectionDomain()
java.util.Optional<java.lang.constant.ClassDesc> describeConstable()
java.util.Set<java.lang.reflect.AccessFlag> accessFlags()
static Class<?> forName(Module,String)
static Class<?> forName(String)
static Class<?> forName(String,boolean,ClassLoader)
static Class<?> forPrimitiveName(String)`,

'java.lang.ClassCastException': `class extends RuntimeException
new()
new(String)`,

'java.lang.ClassLoader': `abstract class
Class<?> loadClass(String)
String getName()
final ClassLoader getParent()
final Module getUnnamedModule()
final Package getDefinedPackage(String)
final Package[] getDefinedPackages()
final boolean isRegisteredAsParallelCapable()
java.io.InputStream getResourceAsStream(String)
java.net.URL getResource(String)
java.util.Enumeration<java.net.URL> getResources(String)
java.util.stream.Stream<java.net.URL> resources(String)
protected Class<?> findClass(String)
protected Class<?> findClass(String,String)
protected Class<?> loadClass(String,boolean)
protected Object getClassLoadingLock(String)
protected Package definePackage(String,String,String,String,String,String,String,java.net.URL)
protected Package getPackage(String)
protected Package[] getPackages()
protected String findLibrary(String)
protected final Class<?> defineClass(String,byte[],int,int)
protected final Class<?> defineClass(String,byte[],int,int,java.security.ProtectionDomain)
protected final Class<?> defineClass(String,java.nio.ByteBuffer,java.security.ProtectionDomain)
protected final Class<?> defineClass(byte[],int,int)
protected final Class<?> findLoadedClass(String)
protected final Class<?> findSystemClass(String)
protected final void resolveClass(Class<?>)
protected final void setSigners(Class<?>,Object[])
protected java.net.URL findResource(String)
protected java.net.URL findResource(String,String)
protected java.util.Enumeration<java.net.URL> findResources(String)
protected new()
protected new(ClassLoader)
protected new(String,ClassLoader)
protected static boolean registerAsParallelCapable()
static ClassLoader getPlatformClassLoader()
static ClassLoader getSystemClassLoader()
static java.io.InputStream getSystemResourceAsStream(String)
static java.net.URL getSystemResource(String)
static java.util.Enumeration<java.net.URL> getSystemResources(String)
void clearAssertionStatus()
void setClassAssertionStatus(String,boolean)
void setDefaultAssertionStatus(boolean)
void setPackageAssertionStatus(String,boolean)`,

'java.lang.ClassNotFoundException': `class extends ReflectiveOperationException
Throwable getException()
new()
new(String)
new(String,Throwable)`,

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
Double resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String toString()
boolean equals(Object)
boolean isInfinite()
boolean isNaN()
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Double)
int hashCode()
int intValue()
java.util.Optional<Double> describeConstable()
long longValue()
new(String)
new(double)
short shortValue()
static Double valueOf(String)
static Double valueOf(double)
static String toHexString(double)
static String toString(double)
static boolean isFinite(double)
static boolean isInfinite(double)
static boolean isNaN(double)
static double longBitsToDouble(long)
static double max(double,double)
static double min(double,double)
static double parseDouble(String)
static double sum(double,double)
static final Class<Double> TYPE
static final double MAX_VALUE = 1.7976931348623157E308
static final double MIN_NORMAL = 2.2250738585072014E-308
static final double MIN_VALUE = 4.9E-324
static final double NEGATIVE_INFINITY = -Infinity
static final double NaN = NaN
static final double POSITIVE_INFINITY = Infinity
static final int BYTES = 8
static final int MAX_EXPONENT = 1023
static final int MIN_EXPONENT = -1022
static final int PRECISION = 53
static final int SIZE = 64
static int compare(double,double)
static int hashCode(double)
static long doubleToLongBits(double)
static long doubleToRawLongBits(double)`,

'java.lang.Enum': `abstract class<E extends Enum<E>> implements java.lang.constant.Constable,Comparable<E>,java.io.Serializable
String toString()
final Class<E> getDeclaringClass()
final String name()
final boolean equals(Object)
final int compareTo(E)
final int hashCode()
final int ordinal()
final java.util.Optional<Enum.EnumDesc<E>> describeConstable()
protected final Object clone()
protected final void finalize()
protected new(String,int)
static <T extends Enum<T>> T valueOf(Class<T>,String)`,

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
Throwable getException()
new()
new(String)
new(Throwable)`,

'java.lang.Float': `final class extends Number implements Comparable<Float>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
Float resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String toString()
boolean equals(Object)
boolean isInfinite()
boolean isNaN()
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Float)
int hashCode()
int intValue()
java.util.Optional<Float> describeConstable()
long longValue()
new(String)
new(double)
new(float)
short shortValue()
static Float valueOf(String)
static Float valueOf(float)
static String toHexString(float)
static String toString(float)
static boolean isFinite(float)
static boolean isInfinite(float)
static boolean isNaN(float)
static final Class<Float> TYPE
static final float MAX_VALUE = 3.4028235E38
static final float MIN_NORMAL = 1.1754944E-38
static final float MIN_VALUE = 1.4E-45
static final float NEGATIVE_INFINITY = -Infinity
static final float NaN = NaN
static final float POSITIVE_INFINITY = Infinity
static final int BYTES = 4
static final int MAX_EXPONENT = 127
static final int MIN_EXPONENT = -126
static final int PRECISION = 24
static final int SIZE = 32
static float float16ToFloat(short)
static float intBitsToFloat(int)
static float max(float,float)
static float min(float,float)
static float parseFloat(String)
static float sum(float,float)
static int compare(float,float)
static int floatToIntBits(float)
static int floatToRawIntBits(float)
static int hashCode(float)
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
Integer resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String toString()
boolean equals(Object)
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Integer)
int hashCode()
int intValue()
java.util.Optional<Integer> describeConstable()
long longValue()
new(String)
new(int)
short shortValue()
static Integer decode(String)
static Integer getInteger(String)
static Integer getInteger(String,Integer)
static Integer getInteger(String,int)
static Integer valueOf(String)
static Integer valueOf(String,int)
static Integer valueOf(int)
static String toBinaryString(int)
static String toHexString(int)
static String toOctalString(int)
static String toString(int)
static String toString(int,int)
static String toUnsignedString(int)
static String toUnsignedString(int,int)
static final Class<Integer> TYPE
static final int BYTES = 4
static final int MAX_VALUE = 2147483647
static final int MIN_VALUE = -2147483648
static final int SIZE = 32
static int bitCount(int)
static int compare(int,int)
static int compareUnsigned(int,int)
static int compress(int,int)
static int divideUnsigned(int,int)
static int expand(int,int)
static int hashCode(int)
static int highestOneBit(int)
static int lowestOneBit(int)
static int max(int,int)
static int min(int,int)
static int numberOfLeadingZeros(int)
static int numberOfTrailingZeros(int)
static int parseInt(CharSequence,int,int,int)
static int parseInt(String)
static int parseInt(String,int)
static int parseUnsignedInt(CharSequence,int,int,int)
static int parseUnsignedInt(String)
static int parseUnsignedInt(String,int)
static int remainderUnsigned(int,int)
static int reverse(int)
static int reverseBytes(int)
static int rotateLeft(int,int)
static int rotateRight(int,int)
static int signum(int)
static int sum(int,int)
static long toUnsignedLong(int)`,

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
default java.util.Spliterator<T> spliterator()
default void forEach(java.util.function.Consumer<? super T>)`,

'java.lang.LinkageError': `class extends Error
new()
new(String)
new(String,Throwable)`,

'java.lang.Long': `final class extends Number implements Comparable<Long>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
Long resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String toString()
boolean equals(Object)
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Long)
int hashCode()
int intValue()
java.util.Optional<Long> describeConstable()
long longValue()
new(String)
new(long)
short shortValue()
static Long decode(String)
static Long getLong(String)
static Long getLong(String,Long)
static Long getLong(String,long)
static Long valueOf(String)
static Long valueOf(String,int)
static Long valueOf(long)
static String toBinaryString(long)
static String toHexString(long)
static String toOctalString(long)
static String toString(long)
static String toString(long,int)
static String toUnsignedString(long)
static String toUnsignedString(long,int)
static final Class<Long> TYPE
static final int BYTES = 8
static final int SIZE = 64
static final long MAX_VALUE = 9223372036854775807
static final long MIN_VALUE = -9223372036854775808
static int bitCount(long)
static int compare(long,long)
static int compareUnsigned(long,long)
static int hashCode(long)
static int numberOfLeadingZeros(long)
static int numberOfTrailingZeros(long)
static int signum(long)
static long compress(long,long)
static long divideUnsigned(long,long)
static long expand(long,long)
static long highestOneBit(long)
static long lowestOneBit(long)
static long max(long,long)
static long min(long,long)
static long parseLong(CharSequence,int,int,int)
static long parseLong(String)
static long parseLong(String,int)
static long parseUnsignedLong(CharSequence,int,int,int)
static long parseUnsignedLong(String)
static long parseUnsignedLong(String,int)
static long remainderUnsigned(long,long)
static long reverse(long)
static long reverseBytes(long)
static long rotateLeft(long,int)
static long rotateRight(long,int)
static long sum(long,long)`,

'java.lang.MatchException': `final class extends RuntimeException
new(String,Throwable)`,

'java.lang.Math': `final class
static double IEEEremainder(double,double)
static double abs(double)
static double acos(double)
static double asin(double)
static double atan(double)
static double atan2(double,double)
static double cbrt(double)
static double ceil(double)
static double clamp(double,double,double)
static double copySign(double,double)
static double cos(double)
static double cosh(double)
static double exp(double)
static double expm1(double)
static double floor(double)
static double fma(double,double,double)
static double hypot(double,double)
static double log(double)
static double log10(double)
static double log1p(double)
static double max(double,double)
static double min(double,double)
static double nextAfter(double,double)
static double nextDown(double)
static double nextUp(double)
static double pow(double,double)
static double random()
static double rint(double)
static double scalb(double,int)
static double signum(double)
static double sin(double)
static double sinh(double)
static double sqrt(double)
static double tan(double)
static double tanh(double)
static double toDegrees(double)
static double toRadians(double)
static double ulp(double)
static final double E = 2.718281828459045
static final double PI = 3.141592653589793
static final double TAU = 6.283185307179586
static float abs(float)
static float clamp(float,float,float)
static float copySign(float,float)
static float fma(float,float,float)
static float max(float,float)
static float min(float,float)
static float nextAfter(float,double)
static float nextDown(float)
static float nextUp(float)
static float scalb(float,int)
static float signum(float)
static float ulp(float)
static int abs(int)
static int absExact(int)
static int addExact(int,int)
static int ceilDiv(int,int)
static int ceilDivExact(int,int)
static int ceilMod(int,int)
static int ceilMod(long,int)
static int clamp(long,int,int)
static int decrementExact(int)
static int divideExact(int,int)
static int floorDiv(int,int)
static int floorDivExact(int,int)
static int floorMod(int,int)
static int floorMod(long,int)
static int getExponent(double)
static int getExponent(float)
static int incrementExact(int)
static int max(int,int)
static int min(int,int)
static int multiplyExact(int,int)
static int negateExact(int)
static int powExact(int,int)
static int round(float)
static int subtractExact(int,int)
static int toIntExact(long)
static int unsignedMultiplyExact(int,int)
static int unsignedPowExact(int,int)
static long abs(long)
static long absExact(long)
static long addExact(long,long)
static long ceilDiv(long,int)
static long ceilDiv(long,long)
static long ceilDivExact(long,long)
static long ceilMod(long,long)
static long clamp(long,long,long)
static long decrementExact(long)
static long divideExact(long,long)
static long floorDiv(long,int)
static long floorDiv(long,long)
static long floorDivExact(long,long)
static long floorMod(long,long)
static long incrementExact(long)
static long max(long,long)
static long min(long,long)
static long multiplyExact(long,int)
static long multiplyExact(long,long)
static long multiplyFull(int,int)
static long multiplyHigh(long,long)
static long negateExact(long)
static long powExact(long,int)
static long round(double)
static long subtractExact(long,long)
static long unsignedMultiplyExact(long,int)
static long unsignedMultiplyExact(long,long)
static long unsignedMultiplyHigh(long,long)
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
String getMessage()
Throwable fillInStackTrace()
new()
new(String)`,

'java.lang.Number': `abstract class implements java.io.Serializable
abstract double doubleValue()
abstract float floatValue()
abstract int intValue()
abstract long longValue()
byte byteValue()
new()
short shortValue()`,

'java.lang.NumberFormatException': `class extends IllegalArgumentException
new()
new(String)`,

'java.lang.Object': `class
String toString()
boolean equals(Object)
final Class<?> getClass()
final void notify()
final void notifyAll()
final void wait()
final void wait(long)
final void wait(long,int)
int hashCode()
new()
protected Object clone()
protected void finalize()`,

'java.lang.OutOfMemoryError': `class extends VirtualMachineError
new()
new(String)`,

'java.lang.Override': `abstract annotation implements java.lang.annotation.Annotation`,

'java.lang.Readable': `abstract interface
abstract int read(java.nio.CharBuffer)`,

'java.lang.Record': `abstract class
abstract String toString()
abstract boolean equals(Object)
abstract int hashCode()
protected new()`,

'java.lang.ReflectiveOperationException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.lang.Runnable': `abstract interface
abstract void run()`,

'java.lang.Runtime': `final class
Process exec(String)
Process exec(String,String[])
Process exec(String,String[],java.io.File)
Process exec(String[])
Process exec(String[],String[])
Process exec(String[],String[],java.io.File)
boolean removeShutdownHook(Thread)
int availableProcessors()
long freeMemory()
long maxMemory()
long totalMemory()
static Runtime getRuntime()
static Runtime.Version version()
void addShutdownHook(Thread)
void exit(int)
void gc()
void halt(int)
void load(String)
void loadLibrary(String)
void runFinalization()`,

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
String toString()
boolean equals(Object)
byte byteValue()
double doubleValue()
float floatValue()
int compareTo(Short)
int hashCode()
int intValue()
java.util.Optional<java.lang.constant.DynamicConstantDesc<Short>> describeConstable()
long longValue()
new(String)
new(short)
short shortValue()
static Short decode(String)
static Short valueOf(String)
static Short valueOf(String,int)
static Short valueOf(short)
static String toString(short)
static final Class<Short> TYPE
static final int BYTES = 2
static final int SIZE = 16
static final short MAX_VALUE = 32767
static final short MIN_VALUE = -32768
static int compare(short,short)
static int compareUnsigned(short,short)
static int hashCode(short)
static int toUnsignedInt(short)
static long toUnsignedLong(short)
static short parseShort(String)
static short parseShort(String,int)
static short reverseBytes(short)`,

'java.lang.StackOverflowError': `class extends VirtualMachineError
new()
new(String)`,

'java.lang.StackTraceElement': `final class implements java.io.Serializable
String getClassLoaderName()
String getClassName()
String getFileName()
String getMethodName()
String getModuleName()
String getModuleVersion()
String toString()
boolean equals(Object)
boolean isNativeMethod()
int getLineNumber()
int hashCode()
new(String,String,String,String,String,String,int)
new(String,String,String,int)`,

'java.lang.StrictMath': `final class
static double IEEEremainder(double,double)
static double abs(double)
static double acos(double)
static double asin(double)
static double atan(double)
static double atan2(double,double)
static double cbrt(double)
static double ceil(double)
static double clamp(double,double,double)
static double copySign(double,double)
static double cos(double)
static double cosh(double)
static double exp(double)
static double expm1(double)
static double floor(double)
static double fma(double,double,double)
static double hypot(double,double)
static double log(double)
static double log10(double)
static double log1p(double)
static double max(double,double)
static double min(double,double)
static double nextAfter(double,double)
static double nextDown(double)
static double nextUp(double)
static double pow(double,double)
static double random()
static double rint(double)
static double scalb(double,int)
static double signum(double)
static double sin(double)
static double sinh(double)
static double sqrt(double)
static double tan(double)
static double tanh(double)
static double toDegrees(double)
static double toRadians(double)
static double ulp(double)
static final double E = 2.718281828459045
static final double PI = 3.141592653589793
static final double TAU = 6.283185307179586
static float abs(float)
static float clamp(float,float,float)
static float copySign(float,float)
static float fma(float,float,float)
static float max(float,float)
static float min(float,float)
static float nextAfter(float,double)
static float nextDown(float)
static float nextUp(float)
static float scalb(float,int)
static float signum(float)
static float ulp(float)
static int abs(int)
static int absExact(int)
static int addExact(int,int)
static int ceilDiv(int,int)
static int ceilDivExact(int,int)
static int ceilMod(int,int)
static int ceilMod(long,int)
static int clamp(long,int,int)
static int decrementExact(int)
static int divideExact(int,int)
static int floorDiv(int,int)
static int floorDivExact(int,int)
static int floorMod(int,int)
static int floorMod(long,int)
static int getExponent(double)
static int getExponent(float)
static int incrementExact(int)
static int max(int,int)
static int min(int,int)
static int multiplyExact(int,int)
static int negateExact(int)
static int powExact(int,int)
static int round(float)
static int subtractExact(int,int)
static int toIntExact(long)
static int unsignedMultiplyExact(int,int)
static int unsignedPowExact(int,int)
static long abs(long)
static long absExact(long)
static long addExact(long,long)
static long ceilDiv(long,int)
static long ceilDiv(long,long)
static long ceilDivExact(long,long)
static long ceilMod(long,long)
static long clamp(long,long,long)
static long decrementExact(long)
static long divideExact(long,long)
static long floorDiv(long,int)
static long floorDiv(long,long)
static long floorDivExact(long,long)
static long floorMod(long,long)
static long incrementExact(long)
static long max(long,long)
static long min(long,long)
static long multiplyExact(long,int)
static long multiplyExact(long,long)
static long multiplyFull(int,int)
static long multiplyHigh(long,long)
static long negateExact(long)
static long powExact(long,int)
static long round(double)
static long subtractExact(long,long)
static long unsignedMultiplyExact(long,int)
static long unsignedMultiplyExact(long,long)
static long unsignedMultiplyHigh(long,long)
static long unsignedPowExact(long,int)`,

'java.lang.String': `final class implements java.io.Serializable,Comparable<String>,CharSequence,java.lang.constant.Constable,java.lang.constant.ConstantDesc
<R> R transform(java.util.function.Function<? super String,? extends R>)
CharSequence subSequence(int,int)
String concat(String)
String formatted(Object...)
String indent(int)
String intern()
String repeat(int)
String replace(CharSequence,CharSequence)
String replace(char,char)
String replaceAll(String,String)
String replaceFirst(String,String)
String resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)
String strip()
String stripIndent()
String stripLeading()
String stripTrailing()
String substring(int)
String substring(int,int)
String toLowerCase()
String toLowerCase(java.util.Locale)
String toString()
String toUpperCase()
String toUpperCase(java.util.Locale)
String translateEscapes()
String trim()
String[] split(String)
String[] split(String,int)
String[] splitWithDelimiters(String,int)
boolean contains(CharSequence)
boolean contentEquals(CharSequence)
boolean contentEquals(StringBuffer)
boolean endsWith(String)
boolean equals(Object)
boolean equalsIgnoreCase(String)
boolean isBlank()
boolean isEmpty()
boolean matches(String)
boolean regionMatches(boolean,int,String,int,int)
boolean regionMatches(int,String,int,int)
boolean startsWith(String)
boolean startsWith(String,int)
byte[] getBytes()
byte[] getBytes(String)
byte[] getBytes(java.nio.charset.Charset)
char charAt(int)
char[] toCharArray()
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int compareTo(String)
int compareToIgnoreCase(String)
int hashCode()
int indexOf(String)
int indexOf(String,int)
int indexOf(String,int,int)
int indexOf(int)
int indexOf(int,int)
int indexOf(int,int,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
int lastIndexOf(int)
int lastIndexOf(int,int)
int length()
int offsetByCodePoints(int,int)
java.util.Optional<String> describeConstable()
java.util.stream.IntStream chars()
java.util.stream.IntStream codePoints()
java.util.stream.Stream<String> lines()
new()
new(String)
new(StringBuffer)
new(StringBuilder)
new(byte[])
new(byte[],String)
new(byte[],int)
new(byte[],int,int)
new(byte[],int,int,String)
new(byte[],int,int,int)
new(byte[],int,int,java.nio.charset.Charset)
new(byte[],java.nio.charset.Charset)
new(char[])
new(char[],int,int)
new(int[],int,int)
static String copyValueOf(char[])
static String copyValueOf(char[],int,int)
static String format(String,Object...)
static String format(java.util.Locale,String,Object...)
static String join(CharSequence,CharSequence...)
static String join(CharSequence,Iterable<? extends CharSequence>)
static String valueOf(Object)
static String valueOf(boolean)
static String valueOf(char)
static String valueOf(char[])
static String valueOf(char[],int,int)
static String valueOf(double)
static String valueOf(float)
static String valueOf(int)
static String valueOf(long)
static final java.util.Comparator<String> CASE_INSENSITIVE_ORDER
void getBytes(int,int,byte[],int)
void getChars(int,int,char[],int)`,

'java.lang.StringBuffer': `final class extends AbstractStringBuilder implements Appendable,java.io.Serializable,Comparable<StringBuffer>,CharSequence
CharSequence subSequence(int,int)
String substring(int)
String substring(int,int)
String toString()
StringBuffer append(CharSequence)
StringBuffer append(CharSequence,int,int)
StringBuffer append(Object)
StringBuffer append(String)
StringBuffer append(StringBuffer)
StringBuffer append(boolean)
StringBuffer append(char)
StringBuffer append(char[])
StringBuffer append(char[],int,int)
StringBuffer append(double)
StringBuffer append(float)
StringBuffer append(int)
StringBuffer append(long)
StringBuffer appendCodePoint(int)
StringBuffer delete(int,int)
StringBuffer deleteCharAt(int)
StringBuffer insert(int,CharSequence)
StringBuffer insert(int,CharSequence,int,int)
StringBuffer insert(int,Object)
StringBuffer insert(int,String)
StringBuffer insert(int,boolean)
StringBuffer insert(int,char)
StringBuffer insert(int,char[])
StringBuffer insert(int,char[],int,int)
StringBuffer insert(int,double)
StringBuffer insert(int,float)
StringBuffer insert(int,int)
StringBuffer insert(int,long)
StringBuffer repeat(CharSequence,int)
StringBuffer repeat(int,int)
StringBuffer replace(int,int,String)
StringBuffer reverse()
char charAt(int)
int capacity()
int codePointAt(int)
int codePointBefore(int)
int codePointCount(int,int)
int compareTo(StringBuffer)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
int length()
int offsetByCodePoints(int,int)
new()
new(CharSequence)
new(String)
new(int)
void ensureCapacity(int)
void getChars(int,int,char[],int)
void setCharAt(int,char)
void setLength(int)
void trimToSize()`,

'java.lang.StringBuilder': `final class extends AbstractStringBuilder implements Appendable,java.io.Serializable,Comparable<StringBuilder>,CharSequence
String toString()
StringBuilder append(CharSequence)
StringBuilder append(CharSequence,int,int)
StringBuilder append(Object)
StringBuilder append(String)
StringBuilder append(StringBuffer)
StringBuilder append(boolean)
StringBuilder append(char)
StringBuilder append(char[])
StringBuilder append(char[],int,int)
StringBuilder append(double)
StringBuilder append(float)
StringBuilder append(int)
StringBuilder append(long)
StringBuilder appendCodePoint(int)
StringBuilder delete(int,int)
StringBuilder deleteCharAt(int)
StringBuilder insert(int,CharSequence)
StringBuilder insert(int,CharSequence,int,int)
StringBuilder insert(int,Object)
StringBuilder insert(int,String)
StringBuilder insert(int,boolean)
StringBuilder insert(int,char)
StringBuilder insert(int,char[])
StringBuilder insert(int,char[],int,int)
StringBuilder insert(int,double)
StringBuilder insert(int,float)
StringBuilder insert(int,int)
StringBuilder insert(int,long)
StringBuilder repeat(CharSequence,int)
StringBuilder repeat(int,int)
StringBuilder replace(int,int,String)
StringBuilder reverse()
int compareTo(StringBuilder)
int indexOf(String)
int indexOf(String,int)
int lastIndexOf(String)
int lastIndexOf(String,int)
new()
new(CharSequence)
new(String)
new(int)`,

'java.lang.StringIndexOutOfBoundsException': `class extends IndexOutOfBoundsException
new()
new(String)
new(int)`,

'java.lang.SuppressWarnings': `abstract annotation implements java.lang.annotation.Annotation
abstract String[] value()`,

'java.lang.System': `final class
static SecurityManager getSecurityManager()
static String clearProperty(String)
static String getProperty(String)
static String getProperty(String,String)
static String getenv(String)
static String lineSeparator()
static String mapLibraryName(String)
static String setProperty(String,String)
static System.Logger getLogger(String)
static System.Logger getLogger(String,java.util.ResourceBundle)
static final java.io.InputStream in
static final java.io.PrintStream err
static final java.io.PrintStream out
static int identityHashCode(Object)
static java.io.Console console()
static java.nio.channels.Channel inheritedChannel()
static java.util.Map<String,String> getenv()
static java.util.Properties getProperties()
static long currentTimeMillis()
static long nanoTime()
static void arraycopy(Object,int,Object,int,int)
static void exit(int)
static void gc()
static void load(String)
static void loadLibrary(String)
static void runFinalization()
static void setErr(java.io.PrintStream)
static void setIn(java.io.InputStream)
static void setOut(java.io.PrintStream)
static void setProperties(java.util.Properties)
static void setSecurityManager(SecurityManager)`,

'java.lang.Thread': `class implements Runnable
ClassLoader getContextClassLoader()
StackTraceElement[] getStackTrace()
String toString()
Thread.State getState()
Thread.UncaughtExceptionHandler getUncaughtExceptionHandler()
boolean isInterrupted()
final String getName()
final ThreadGroup getThreadGroup()
final boolean isAlive()
final boolean isDaemon()
final boolean isVirtual()
final boolean join(java.time.Duration)
final int getPriority()
final long threadId()
final void checkAccess()
final void join()
final void join(long)
final void join(long,int)
final void setDaemon(boolean)
final void setName(String)
final void setPriority(int)
final void stop()
long getId()
new()
new(Runnable)
new(Runnable,String)
new(String)
new(ThreadGroup,Runnable)
new(ThreadGroup,Runnable,String)
new(ThreadGroup,Runnable,String,long)
new(ThreadGroup,Runnable,String,long,boolean)
new(ThreadGroup,String)
protected Object clone()
static Thread currentThread()
static Thread startVirtualThread(Runnable)
static Thread.Builder.OfPlatform ofPlatform()
static Thread.Builder.OfVirtual ofVirtual()
static Thread.UncaughtExceptionHandler getDefaultUncaughtExceptionHandler()
static boolean holdsLock(Object)
static boolean interrupted()
static final int MAX_PRIORITY = 10
static final int MIN_PRIORITY = 1
static final int NORM_PRIORITY = 5
static int activeCount()
static int enumerate(Thread[])
static java.util.Map<Thread,StackTraceElement[]> getAllStackTraces()
static void dumpStack()
static void onSpinWait()
static void setDefaultUncaughtExceptionHandler(Thread.UncaughtExceptionHandler)
static void sleep(java.time.Duration)
static void sleep(long)
static void sleep(long,int)
static void yield()
void interrupt()
void run()
void setContextClassLoader(ClassLoader)
void setUncaughtExceptionHandler(Thread.UncaughtExceptionHandler)
void start()`,

'java.lang.ThreadLocal': `class<T>
T get()
new()
protected T initialValue()
static <S> ThreadLocal<S> withInitial(java.util.function.Supplier<? extends S>)
void remove()
void set(T)`,

'java.lang.Throwable': `class implements java.io.Serializable
StackTraceElement[] getStackTrace()
String getLocalizedMessage()
String getMessage()
String toString()
Throwable fillInStackTrace()
Throwable getCause()
Throwable initCause(Throwable)
final Throwable[] getSuppressed()
final void addSuppressed(Throwable)
new()
new(String)
new(String,Throwable)
new(Throwable)
protected new(String,Throwable,boolean,boolean)
void printStackTrace()
void printStackTrace(java.io.PrintStream)
void printStackTrace(java.io.PrintWriter)
void setStackTrace(StackTraceElement[])`,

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
abstract Class<? extends .Annotation> annotationType()
abstract String toString()
abstract boolean equals(Object)
abstract int hashCode()`,

'java.lang.constant.Constable': `abstract interface
abstract java.util.Optional<? extends .ConstantDesc> describeConstable()`,

'java.lang.constant.ConstantDesc': `abstract interface
abstract Object resolveConstantDesc(java.lang.invoke.MethodHandles.Lookup)`,

'java.lang.invoke.TypeDescriptor': `abstract interface
abstract String descriptorString()`,

'java.lang.invoke.TypeDescriptor.OfField': `abstract static interface<F extends .TypeDescriptor.OfField<F>> implements .TypeDescriptor
abstract F arrayType()
abstract F componentType()
abstract boolean isArray()
abstract boolean isPrimitive()`,

'java.lang.reflect.AnnotatedElement': `abstract interface
abstract <T extends java.lang.annotation.Annotation> T getAnnotation(Class<T>)
abstract java.lang.annotation.Annotation[] getAnnotations()
abstract java.lang.annotation.Annotation[] getDeclaredAnnotations()
default <T extends java.lang.annotation.Annotation> T getDeclaredAnnotation(Class<T>)
default <T extends java.lang.annotation.Annotation> T[] getAnnotationsByType(Class<T>)
default <T extends java.lang.annotation.Annotation> T[] getDeclaredAnnotationsByType(Class<T>)
default boolean isAnnotationPresent(Class<? extends java.lang.annotation.Annotation>)`,

'java.lang.reflect.GenericDeclaration': `abstract interface implements .AnnotatedElement
abstract .TypeVariable<?>[] getTypeParameters()`,

'java.lang.reflect.InvocationTargetException': `class extends ReflectiveOperationException
Throwable getCause()
Throwable getTargetException()
new(Throwable)
new(Throwable,String)
protected new()`,

'java.lang.reflect.Type': `abstract interface
default String getTypeName()`,

'java.math.BigDecimal': `class extends Number implements Comparable<.BigDecimal>
.BigDecimal abs()
.BigDecimal abs(.MathContext)
.BigDecimal add(.BigDecimal)
.BigDecimal add(.BigDecimal,.MathContext)
.BigDecimal divide(.BigDecimal)
.BigDecimal divide(.BigDecimal,.MathContext)
.BigDecimal divide(.BigDecimal,.RoundingMode)
.BigDecimal divide(.BigDecimal,int)
.BigDecimal divide(.BigDecimal,int,.RoundingMode)
.BigDecimal divide(.BigDecimal,int,int)
.BigDecimal divideToIntegralValue(.BigDecimal)
.BigDecimal divideToIntegralValue(.BigDecimal,.MathContext)
.BigDecimal max(.BigDecimal)
.BigDecimal min(.BigDecimal)
.BigDecimal movePointLeft(int)
.BigDecimal movePointRight(int)
.BigDecimal multiply(.BigDecimal)
.BigDecimal multiply(.BigDecimal,.MathContext)
.BigDecimal negate()
.BigDecimal negate(.MathContext)
.BigDecimal plus()
.BigDecimal plus(.MathContext)
.BigDecimal pow(int)
.BigDecimal pow(int,.MathContext)
.BigDecimal remainder(.BigDecimal)
.BigDecimal remainder(.BigDecimal,.MathContext)
.BigDecimal round(.MathContext)
.BigDecimal scaleByPowerOfTen(int)
.BigDecimal setScale(int)
.BigDecimal setScale(int,.RoundingMode)
.BigDecimal setScale(int,int)
.BigDecimal sqrt(.MathContext)
.BigDecimal stripTrailingZeros()
.BigDecimal subtract(.BigDecimal)
.BigDecimal subtract(.BigDecimal,.MathContext)
.BigDecimal ulp()
.BigDecimal[] divideAndRemainder(.BigDecimal)
.BigDecimal[] divideAndRemainder(.BigDecimal,.MathContext)
.BigInteger toBigInteger()
.BigInteger toBigIntegerExact()
.BigInteger unscaledValue()
String toEngineeringString()
String toPlainString()
String toString()
boolean equals(Object)
byte byteValueExact()
double doubleValue()
float floatValue()
int compareTo(.BigDecimal)
int hashCode()
int intValue()
int intValueExact()
int precision()
int scale()
int signum()
long longValue()
long longValueExact()
new(.BigInteger)
new(.BigInteger,.MathContext)
new(.BigInteger,int)
new(.BigInteger,int,.MathContext)
new(String)
new(String,.MathContext)
new(char[])
new(char[],.MathContext)
new(char[],int,int)
new(char[],int,int,.MathContext)
new(double)
new(double,.MathContext)
new(int)
new(int,.MathContext)
new(long)
new(long,.MathContext)
short shortValueExact()
static .BigDecimal valueOf(double)
static .BigDecimal valueOf(long)
static .BigDecimal valueOf(long,int)
static final .BigDecimal ONE
static final .BigDecimal TEN
static final .BigDecimal TWO
static final .BigDecimal ZERO
static final int ROUND_CEILING = 2
static final int ROUND_DOWN = 1
static final int ROUND_FLOOR = 3
static final int ROUND_HALF_DOWN = 5
static final int ROUND_HALF_EVEN = 6
static final int ROUND_HALF_UP = 4
static final int ROUND_UNNECESSARY = 7
static final int ROUND_UP = 0`,

'java.math.BigInteger': `class extends Number implements Comparable<.BigInteger>
.BigInteger abs()
.BigInteger add(.BigInteger)
.BigInteger and(.BigInteger)
.BigInteger andNot(.BigInteger)
.BigInteger clearBit(int)
.BigInteger divide(.BigInteger)
.BigInteger flipBit(int)
.BigInteger gcd(.BigInteger)
.BigInteger max(.BigInteger)
.BigInteger min(.BigInteger)
.BigInteger mod(.BigInteger)
.BigInteger modInverse(.BigInteger)
.BigInteger modPow(.BigInteger,.BigInteger)
.BigInteger multiply(.BigInteger)
.BigInteger negate()
.BigInteger nextProbablePrime()
.BigInteger not()
.BigInteger or(.BigInteger)
.BigInteger parallelMultiply(.BigInteger)
.BigInteger pow(int)
.BigInteger remainder(.BigInteger)
.BigInteger setBit(int)
.BigInteger shiftLeft(int)
.BigInteger shiftRight(int)
.BigInteger sqrt()
.BigInteger subtract(.BigInteger)
.BigInteger xor(.BigInteger)
.BigInteger[] divideAndRemainder(.BigInteger)
.BigInteger[] sqrtAndRemainder()
String toString()
String toString(int)
boolean equals(Object)
boolean isProbablePrime(int)
boolean testBit(int)
byte byteValueExact()
byte[] toByteArray()
double doubleValue()
float floatValue()
int bitCount()
int bitLength()
int compareTo(.BigInteger)
int getLowestSetBit()
int hashCode()
int intValue()
int intValueExact()
int signum()
long longValue()
long longValueExact()
new(String)
new(String,int)
new(byte[])
new(byte[],int,int)
new(int,byte[])
new(int,byte[],int,int)
new(int,int,java.util.Random)
new(int,java.util.Random)
short shortValueExact()
static .BigInteger probablePrime(int,java.util.Random)
static .BigInteger valueOf(long)
static final .BigInteger ONE
static final .BigInteger TEN
static final .BigInteger TWO
static final .BigInteger ZERO`,

'java.net.URLDecoder': `final class
static String decode(String)
static String decode(String,String)
static String decode(String,java.nio.charset.Charset)`,

'java.net.URLEncoder': `final class
static String encode(String)
static String encode(String,String)
static String encode(String,java.nio.charset.Charset)`,

'java.nio.Buffer': `abstract class
.Buffer clear()
.Buffer flip()
.Buffer limit(int)
.Buffer mark()
.Buffer position(int)
.Buffer reset()
.Buffer rewind()
abstract .Buffer duplicate()
abstract .Buffer slice()
abstract .Buffer slice(int,int)
abstract Object array()
abstract boolean hasArray()
abstract boolean isDirect()
abstract boolean isReadOnly()
abstract int arrayOffset()
final boolean hasRemaining()
final int capacity()
final int limit()
final int position()
final int remaining()`,

'java.nio.BufferOverflowException': `class extends RuntimeException
new()`,

'java.nio.BufferUnderflowException': `class extends RuntimeException
new()`,

'java.nio.ByteBuffer': `abstract class extends .Buffer implements Comparable<.ByteBuffer>
.ByteBuffer clear()
.ByteBuffer flip()
.ByteBuffer get(byte[])
.ByteBuffer get(byte[],int,int)
.ByteBuffer get(int,byte[])
.ByteBuffer get(int,byte[],int,int)
.ByteBuffer limit(int)
.ByteBuffer mark()
.ByteBuffer position(int)
.ByteBuffer put(.ByteBuffer)
.ByteBuffer put(byte[],int,int)
.ByteBuffer put(int,.ByteBuffer,int,int)
.ByteBuffer put(int,byte[])
.ByteBuffer put(int,byte[],int,int)
.ByteBuffer reset()
.ByteBuffer rewind()
String toString()
abstract .ByteBuffer asReadOnlyBuffer()
abstract .ByteBuffer compact()
abstract .ByteBuffer duplicate()
abstract .ByteBuffer put(byte)
abstract .ByteBuffer put(int,byte)
abstract .ByteBuffer putChar(char)
abstract .ByteBuffer putChar(int,char)
abstract .ByteBuffer putDouble(double)
abstract .ByteBuffer putDouble(int,double)
abstract .ByteBuffer putFloat(float)
abstract .ByteBuffer putFloat(int,float)
abstract .ByteBuffer putInt(int)
abstract .ByteBuffer putInt(int,int)
abstract .ByteBuffer putLong(int,long)
abstract .ByteBuffer putLong(long)
abstract .ByteBuffer putShort(int,short)
abstract .ByteBuffer putShort(short)
abstract .ByteBuffer slice()
abstract .ByteBuffer slice(int,int)
abstract .CharBuffer asCharBuffer()
abstract .DoubleBuffer asDoubleBuffer()
abstract .FloatBuffer asFloatBuffer()
abstract .IntBuffer asIntBuffer()
abstract .LongBuffer asLongBuffer()
abstract .ShortBuffer asShortBuffer()
abstract boolean isDirect()
abstract byte get()
abstract byte get(int)
abstract char getChar()
abstract char getChar(int)
abstract double getDouble()
abstract double getDouble(int)
abstract float getFloat()
abstract float getFloat(int)
abstract int getInt()
abstract int getInt(int)
abstract long getLong()
abstract long getLong(int)
abstract short getShort()
abstract short getShort(int)
boolean equals(Object)
final .ByteBuffer alignedSlice(int)
final .ByteBuffer order(.ByteOrder)
final .ByteBuffer put(byte[])
final .ByteOrder order()
final boolean hasArray()
final byte[] array()
final int alignmentOffset(int,int)
final int arrayOffset()
int compareTo(.ByteBuffer)
int hashCode()
int mismatch(.ByteBuffer)
static .ByteBuffer allocate(int)
static .ByteBuffer allocateDirect(int)
static .ByteBuffer wrap(byte[])
static .ByteBuffer wrap(byte[],int,int)`,

'java.nio.ByteOrder': `final class
String toString()
static .ByteOrder nativeOrder()
static final .ByteOrder BIG_ENDIAN
static final .ByteOrder LITTLE_ENDIAN`,

'java.nio.CharBuffer': `abstract class extends .Buffer implements Comparable<.CharBuffer>,Appendable,CharSequence,Readable
.CharBuffer append(CharSequence)
.CharBuffer append(CharSequence,int,int)
.CharBuffer append(char)
.CharBuffer get(char[])
.CharBuffer get(char[],int,int)
.CharBuffer get(int,char[])
.CharBuffer get(int,char[],int,int)
.CharBuffer put(.CharBuffer)
.CharBuffer put(String,int,int)
.CharBuffer put(char[],int,int)
.CharBuffer put(int,.CharBuffer,int,int)
.CharBuffer put(int,char[])
.CharBuffer put(int,char[],int,int)
String toString()
abstract .ByteOrder order()
abstract .CharBuffer asReadOnlyBuffer()
abstract .CharBuffer compact()
abstract .CharBuffer duplicate()
abstract .CharBuffer put(char)
abstract .CharBuffer put(int,char)
abstract .CharBuffer slice()
abstract .CharBuffer slice(int,int)
abstract .CharBuffer subSequence(int,int)
abstract boolean isDirect()
abstract char get()
abstract char get(int)
boolean equals(Object)
final .CharBuffer clear()
final .CharBuffer flip()
final .CharBuffer limit(int)
final .CharBuffer mark()
final .CharBuffer position(int)
final .CharBuffer put(String)
final .CharBuffer put(char[])
final .CharBuffer reset()
final .CharBuffer rewind()
final boolean hasArray()
final boolean isEmpty()
final char charAt(int)
final char[] array()
final int arrayOffset()
final int length()
int compareTo(.CharBuffer)
int hashCode()
int mismatch(.CharBuffer)
int read(.CharBuffer)
java.util.stream.IntStream chars()
static .CharBuffer allocate(int)
static .CharBuffer wrap(CharSequence)
static .CharBuffer wrap(CharSequence,int,int)
static .CharBuffer wrap(char[])
static .CharBuffer wrap(char[],int,int)
void getChars(int,int,char[],int)`,

'java.nio.IntBuffer': `abstract class extends .Buffer implements Comparable<.IntBuffer>
.IntBuffer get(int,int[])
.IntBuffer get(int,int[],int,int)
.IntBuffer get(int[])
.IntBuffer get(int[],int,int)
.IntBuffer put(.IntBuffer)
.IntBuffer put(int,.IntBuffer,int,int)
.IntBuffer put(int,int[])
.IntBuffer put(int,int[],int,int)
.IntBuffer put(int[],int,int)
String toString()
abstract .ByteOrder order()
abstract .IntBuffer asReadOnlyBuffer()
abstract .IntBuffer compact()
abstract .IntBuffer duplicate()
abstract .IntBuffer put(int)
abstract .IntBuffer put(int,int)
abstract .IntBuffer slice()
abstract .IntBuffer slice(int,int)
abstract boolean isDirect()
abstract int get()
abstract int get(int)
boolean equals(Object)
final .IntBuffer clear()
final .IntBuffer flip()
final .IntBuffer limit(int)
final .IntBuffer mark()
final .IntBuffer position(int)
final .IntBuffer put(int[])
final .IntBuffer reset()
final .IntBuffer rewind()
final boolean hasArray()
final int arrayOffset()
final int[] array()
int compareTo(.IntBuffer)
int hashCode()
int mismatch(.IntBuffer)
static .IntBuffer allocate(int)
static .IntBuffer wrap(int[])
static .IntBuffer wrap(int[],int,int)`,

'java.nio.InvalidMarkException': `class extends IllegalStateException
new()`,

'java.nio.LongBuffer': `abstract class extends .Buffer implements Comparable<.LongBuffer>
.LongBuffer get(int,long[])
.LongBuffer get(int,long[],int,int)
.LongBuffer get(long[])
.LongBuffer get(long[],int,int)
.LongBuffer put(.LongBuffer)
.LongBuffer put(int,.LongBuffer,int,int)
.LongBuffer put(int,long[])
.LongBuffer put(int,long[],int,int)
.LongBuffer put(long[],int,int)
String toString()
abstract .ByteOrder order()
abstract .LongBuffer asReadOnlyBuffer()
abstract .LongBuffer compact()
abstract .LongBuffer duplicate()
abstract .LongBuffer put(int,long)
abstract .LongBuffer put(long)
abstract .LongBuffer slice()
abstract .LongBuffer slice(int,int)
abstract boolean isDirect()
abstract long get()
abstract long get(int)
boolean equals(Object)
final .LongBuffer clear()
final .LongBuffer flip()
final .LongBuffer limit(int)
final .LongBuffer mark()
final .LongBuffer position(int)
final .LongBuffer put(long[])
final .LongBuffer reset()
final .LongBuffer rewind()
final boolean hasArray()
final int arrayOffset()
final long[] array()
int compareTo(.LongBuffer)
int hashCode()
int mismatch(.LongBuffer)
static .LongBuffer allocate(int)
static .LongBuffer wrap(long[])
static .LongBuffer wrap(long[],int,int)`,

'java.nio.ReadOnlyBufferException': `class extends UnsupportedOperationException
new()`,

'java.nio.charset.CharacterCodingException': `class extends java.io.IOException
new()`,

'java.nio.charset.Charset': `abstract class implements Comparable<.Charset>
String displayName()
String displayName(java.util.Locale)
abstract .CharsetDecoder newDecoder()
abstract .CharsetEncoder newEncoder()
abstract boolean contains(.Charset)
boolean canEncode()
final String name()
final String toString()
final boolean equals(Object)
final boolean isRegistered()
final int compareTo(.Charset)
final int hashCode()
final java.nio.ByteBuffer encode(String)
final java.nio.ByteBuffer encode(java.nio.CharBuffer)
final java.nio.CharBuffer decode(java.nio.ByteBuffer)
final java.util.Set<String> aliases()
protected new(String,String[])
static .Charset defaultCharset()
static .Charset forName(String)
static .Charset forName(String,.Charset)
static boolean isSupported(String)
static java.util.SortedMap<String,.Charset> availableCharsets()`,

'java.nio.charset.IllegalCharsetNameException': `class extends IllegalArgumentException
String getCharsetName()
new(String)`,

'java.nio.charset.StandardCharsets': `final class
static final .Charset ISO_8859_1
static final .Charset US_ASCII
static final .Charset UTF_16
static final .Charset UTF_16BE
static final .Charset UTF_16LE
static final .Charset UTF_32
static final .Charset UTF_32BE
static final .Charset UTF_32LE
static final .Charset UTF_8`,

'java.nio.charset.UnsupportedCharsetException': `class extends IllegalArgumentException
String getCharsetName()
new(String)`,

'java.nio.file.AccessDeniedException': `class extends .FileSystemException
new(String)
new(String,String,String)`,

'java.nio.file.DirectoryNotEmptyException': `class extends .FileSystemException
new(String)`,

'java.nio.file.FileAlreadyExistsException': `class extends .FileSystemException
new(String)
new(String,String,String)`,

'java.nio.file.FileSystemException': `class extends java.io.IOException
String getFile()
String getMessage()
String getOtherFile()
String getReason()
new(String)
new(String,String,String)`,

'java.nio.file.Files': `final class
static .DirectoryStream<.Path> newDirectoryStream(.Path)
static .DirectoryStream<.Path> newDirectoryStream(.Path,.DirectoryStream.Filter<? super .Path>)
static .DirectoryStream<.Path> newDirectoryStream(.Path,String)
static .FileStore getFileStore(.Path)
static .Path copy(.Path,.Path,.CopyOption...)
static .Path createDirectories(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createDirectory(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createFile(.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createLink(.Path,.Path)
static .Path createSymbolicLink(.Path,.Path,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempDirectory(.Path,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempDirectory(String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempFile(.Path,String,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path createTempFile(String,String,java.nio.file.attribute.FileAttribute<?>...)
static .Path move(.Path,.Path,.CopyOption...)
static .Path readSymbolicLink(.Path)
static .Path setAttribute(.Path,String,Object,.LinkOption...)
static .Path setLastModifiedTime(.Path,java.nio.file.attribute.FileTime)
static .Path setOwner(.Path,java.nio.file.attribute.UserPrincipal)
static .Path setPosixFilePermissions(.Path,java.util.Set<java.nio.file.attribute.PosixFilePermission>)
static .Path walkFileTree(.Path,.FileVisitor<? super .Path>)
static .Path walkFileTree(.Path,java.util.Set<.FileVisitOption>,int,.FileVisitor<? super .Path>)
static .Path write(.Path,Iterable<? extends CharSequence>,.OpenOption...)
static .Path write(.Path,Iterable<? extends CharSequence>,java.nio.charset.Charset,.OpenOption...)
static .Path write(.Path,byte[],.OpenOption...)
static .Path writeString(.Path,CharSequence,.OpenOption...)
static .Path writeString(.Path,CharSequence,java.nio.charset.Charset,.OpenOption...)
static <A extends java.nio.file.attribute.BasicFileAttributes> A readAttributes(.Path,Class<A>,.LinkOption...)
static <V extends java.nio.file.attribute.FileAttributeView> V getFileAttributeView(.Path,Class<V>,.LinkOption...)
static Object getAttribute(.Path,String,.LinkOption...)
static String probeContentType(.Path)
static String readString(.Path)
static String readString(.Path,java.nio.charset.Charset)
static boolean deleteIfExists(.Path)
static boolean exists(.Path,.LinkOption...)
static boolean isDirectory(.Path,.LinkOption...)
static boolean isExecutable(.Path)
static boolean isHidden(.Path)
static boolean isReadable(.Path)
static boolean isRegularFile(.Path,.LinkOption...)
static boolean isSameFile(.Path,.Path)
static boolean isSymbolicLink(.Path)
static boolean isWritable(.Path)
static boolean notExists(.Path,.LinkOption...)
static byte[] readAllBytes(.Path)
static java.io.BufferedReader newBufferedReader(.Path)
static java.io.BufferedReader newBufferedReader(.Path,java.nio.charset.Charset)
static java.io.BufferedWriter newBufferedWriter(.Path,.OpenOption...)
static java.io.BufferedWriter newBufferedWriter(.Path,java.nio.charset.Charset,.OpenOption...)
static java.io.InputStream newInputStream(.Path,.OpenOption...)
static java.io.OutputStream newOutputStream(.Path,.OpenOption...)
static java.nio.channels.SeekableByteChannel newByteChannel(.Path,.OpenOption...)
static java.nio.channels.SeekableByteChannel newByteChannel(.Path,java.util.Set<? extends .OpenOption>,java.nio.file.attribute.FileAttribute<?>...)
static java.nio.file.attribute.FileTime getLastModifiedTime(.Path,.LinkOption...)
static java.nio.file.attribute.UserPrincipal getOwner(.Path,.LinkOption...)
static java.util.List<String> readAllLines(.Path)
static java.util.List<String> readAllLines(.Path,java.nio.charset.Charset)
static java.util.Map<String,Object> readAttributes(.Path,String,.LinkOption...)
static java.util.Set<java.nio.file.attribute.PosixFilePermission> getPosixFilePermissions(.Path,.LinkOption...)
static java.util.stream.Stream<.Path> find(.Path,int,java.util.function.BiPredicate<.Path,java.nio.file.attribute.BasicFileAttributes>,.FileVisitOption...)
static java.util.stream.Stream<.Path> list(.Path)
static java.util.stream.Stream<.Path> walk(.Path,.FileVisitOption...)
static java.util.stream.Stream<.Path> walk(.Path,int,.FileVisitOption...)
static java.util.stream.Stream<String> lines(.Path)
static java.util.stream.Stream<String> lines(.Path,java.nio.charset.Charset)
static long copy(.Path,java.io.OutputStream)
static long copy(java.io.InputStream,.Path,.CopyOption...)
static long mismatch(.Path,.Path)
static long size(.Path)
static void delete(.Path)`,

'java.nio.file.NoSuchFileException': `class extends .FileSystemException
new(String)
new(String,String,String)`,

'java.nio.file.Path': `abstract interface implements Comparable<.Path>,Iterable<.Path>,.Watchable
abstract .FileSystem getFileSystem()
abstract .Path getFileName()
abstract .Path getName(int)
abstract .Path getParent()
abstract .Path getRoot()
abstract .Path normalize()
abstract .Path relativize(.Path)
abstract .Path resolve(.Path)
abstract .Path subpath(int,int)
abstract .Path toAbsolutePath()
abstract .Path toRealPath(.LinkOption...)
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>[],.WatchEvent.Modifier...)
abstract String toString()
abstract boolean endsWith(.Path)
abstract boolean equals(Object)
abstract boolean isAbsolute()
abstract boolean startsWith(.Path)
abstract int compareTo(.Path)
abstract int getNameCount()
abstract int hashCode()
abstract java.net.URI toUri()
default .Path resolve(.Path,.Path...)
default .Path resolve(String)
default .Path resolve(String,String...)
default .Path resolveSibling(.Path)
default .Path resolveSibling(String)
default .WatchKey register(.WatchService,.WatchEvent.Kind<?>...)
default boolean endsWith(String)
default boolean startsWith(String)
default java.io.File toFile()
default java.util.Iterator<.Path> iterator()
static .Path of(String,String...)
static .Path of(java.net.URI)`,

'java.nio.file.Paths': `final class
static .Path get(String,String...)
static .Path get(java.net.URI)`,

'java.nio.file.Watchable': `abstract interface
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>...)
abstract .WatchKey register(.WatchService,.WatchEvent.Kind<?>[],.WatchEvent.Modifier...)`,

'java.security.AccessControlContext': `final class
.DomainCombiner getDomainCombiner()
boolean equals(Object)
int hashCode()
new(.AccessControlContext,.DomainCombiner)
new(.ProtectionDomain[])
void checkPermission(.Permission)`,

'java.security.AccessControlException': `class extends SecurityException
.Permission getPermission()
new(String)
new(String,.Permission)`,

'java.security.AccessController': `final class
static .AccessControlContext getContext()
static <T> T doPrivileged(.PrivilegedAction<T>)
static <T> T doPrivileged(.PrivilegedAction<T>,.AccessControlContext)
static <T> T doPrivileged(.PrivilegedAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>,.AccessControlContext)
static <T> T doPrivileged(.PrivilegedExceptionAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivilegedWithCombiner(.PrivilegedAction<T>)
static <T> T doPrivilegedWithCombiner(.PrivilegedAction<T>,.AccessControlContext,.Permission...)
static <T> T doPrivilegedWithCombiner(.PrivilegedExceptionAction<T>)
static <T> T doPrivilegedWithCombiner(.PrivilegedExceptionAction<T>,.AccessControlContext,.Permission...)
static void checkPermission(.Permission)`,

'java.security.AlgorithmConstraints': `abstract interface
abstract boolean permits(java.util.Set<.CryptoPrimitive>,.Key)
abstract boolean permits(java.util.Set<.CryptoPrimitive>,String,.AlgorithmParameters)
abstract boolean permits(java.util.Set<.CryptoPrimitive>,String,.Key,.AlgorithmParameters)`,

'java.security.AlgorithmParameterGenerator': `class
final .AlgorithmParameters generateParameters()
final .Provider getProvider()
final String getAlgorithm()
final void init(int)
final void init(int,.SecureRandom)
final void init(java.security.spec.AlgorithmParameterSpec)
final void init(java.security.spec.AlgorithmParameterSpec,.SecureRandom)
protected new(.AlgorithmParameterGeneratorSpi,.Provider,String)
static .AlgorithmParameterGenerator getInstance(String)
static .AlgorithmParameterGenerator getInstance(String,.Provider)
static .AlgorithmParameterGenerator getInstance(String,String)`,

'java.security.AlgorithmParameterGeneratorSpi': `abstract class
new()
protected abstract .AlgorithmParameters engineGenerateParameters()
protected abstract void engineInit(int,.SecureRandom)
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec,.SecureRandom)`,

'java.security.AlgorithmParameters': `class
final .Provider getProvider()
final <T extends java.security.spec.AlgorithmParameterSpec> T getParameterSpec(Class<T>)
final String getAlgorithm()
final String toString()
final byte[] getEncoded()
final byte[] getEncoded(String)
final void init(byte[])
final void init(byte[],String)
final void init(java.security.spec.AlgorithmParameterSpec)
protected new(.AlgorithmParametersSpi,.Provider,String)
static .AlgorithmParameters getInstance(String)
static .AlgorithmParameters getInstance(String,.Provider)
static .AlgorithmParameters getInstance(String,String)`,

'java.security.AlgorithmParametersSpi': `abstract class
new()
protected abstract <T extends java.security.spec.AlgorithmParameterSpec> T engineGetParameterSpec(Class<T>)
protected abstract String engineToString()
protected abstract byte[] engineGetEncoded()
protected abstract byte[] engineGetEncoded(String)
protected abstract void engineInit(byte[])
protected abstract void engineInit(byte[],String)
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec)`,

'java.security.AllPermission': `final class extends .Permission
.PermissionCollection newPermissionCollection()
String getActions()
boolean equals(Object)
boolean implies(.Permission)
int hashCode()
new()
new(String,String)`,

'java.security.AsymmetricKey': `abstract interface implements .Key,.DEREncodable
default java.security.spec.AlgorithmParameterSpec getParams()`,

'java.security.AuthProvider': `abstract class extends .Provider
abstract void login(javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler)
abstract void logout()
abstract void setCallbackHandler(javax.security.auth.callback.CallbackHandler)
protected new(String,String,String)
protected new(String,double,String)`,

'java.security.BasicPermission': `abstract class extends .Permission implements java.io.Serializable
.PermissionCollection newPermissionCollection()
String getActions()
boolean equals(Object)
boolean implies(.Permission)
int hashCode()
new(String)
new(String,String)`,

'java.security.Certificate': `abstract interface
abstract .Principal getGuarantor()
abstract .Principal getPrincipal()
abstract .PublicKey getPublicKey()
abstract String getFormat()
abstract String toString(boolean)
abstract void decode(java.io.InputStream)
abstract void encode(java.io.OutputStream)`,

'java.security.CodeSigner': `final class implements java.io.Serializable
.Timestamp getTimestamp()
String toString()
boolean equals(Object)
int hashCode()
java.security.cert.CertPath getSignerCertPath()
new(java.security.cert.CertPath,.Timestamp)`,

'java.security.CodeSource': `class implements java.io.Serializable
String toString()
boolean equals(Object)
boolean implies(.CodeSource)
final .CodeSigner[] getCodeSigners()
final java.net.URL getLocation()
final java.security.cert.Certificate[] getCertificates()
int hashCode()
new(java.net.URL,.CodeSigner[])
new(java.net.URL,java.security.cert.Certificate[])`,

'java.security.CryptoPrimitive': `final enum extends Enum<.CryptoPrimitive>
static .CryptoPrimitive valueOf(String)
static .CryptoPrimitive[] values()
static final .CryptoPrimitive BLOCK_CIPHER
static final .CryptoPrimitive KEY_AGREEMENT
static final .CryptoPrimitive KEY_ENCAPSULATION
static final .CryptoPrimitive KEY_WRAP
static final .CryptoPrimitive MAC
static final .CryptoPrimitive MESSAGE_DIGEST
static final .CryptoPrimitive PUBLIC_KEY_ENCRYPTION
static final .CryptoPrimitive SECURE_RANDOM
static final .CryptoPrimitive SIGNATURE
static final .CryptoPrimitive STREAM_CIPHER`,

'java.security.DEREncodable': `abstract interface`,

'java.security.DigestException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.DigestInputStream': `class extends java.io.FilterInputStream
.MessageDigest getMessageDigest()
String toString()
int read()
int read(byte[],int,int)
new(java.io.InputStream,.MessageDigest)
protected .MessageDigest digest
void on(boolean)
void setMessageDigest(.MessageDigest)`,

'java.security.DigestOutputStream': `class extends java.io.FilterOutputStream
.MessageDigest getMessageDigest()
String toString()
new(java.io.OutputStream,.MessageDigest)
protected .MessageDigest digest
void on(boolean)
void setMessageDigest(.MessageDigest)
void write(byte[],int,int)
void write(int)`,

'java.security.DomainCombiner': `abstract interface
abstract .ProtectionDomain[] combine(.ProtectionDomain[],.ProtectionDomain[])`,

'java.security.DomainLoadStoreParameter': `final class implements .KeyStore.LoadStoreParameter
.KeyStore.ProtectionParameter getProtectionParameter()
java.net.URI getConfiguration()
java.util.Map<String,.KeyStore.ProtectionParameter> getProtectionParams()
new(java.net.URI,java.util.Map<String,.KeyStore.ProtectionParameter>)`,

'java.security.DrbgParameters': `final class
static .DrbgParameters.Instantiation instantiation(int,.DrbgParameters.Capability,byte[])
static .DrbgParameters.NextBytes nextBytes(int,boolean,byte[])
static .DrbgParameters.Reseed reseed(boolean,byte[])`,

'java.security.DrbgParameters.Capability': `static final enum extends Enum<.DrbgParameters.Capability>
String toString()
boolean supportsPredictionResistance()
boolean supportsReseeding()
static .DrbgParameters.Capability valueOf(String)
static .DrbgParameters.Capability[] values()
static final .DrbgParameters.Capability NONE
static final .DrbgParameters.Capability PR_AND_RESEED
static final .DrbgParameters.Capability RESEED_ONLY`,

'java.security.DrbgParameters.Instantiation': `static final class implements .SecureRandomParameters
.DrbgParameters.Capability getCapability()
String toString()
byte[] getPersonalizationString()
int getStrength()`,

'java.security.DrbgParameters.NextBytes': `static final class implements .SecureRandomParameters
boolean getPredictionResistance()
byte[] getAdditionalInput()
int getStrength()`,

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
Object getObject()
new(Object,.Guard)`,

'java.security.Identity': `abstract class implements .Principal,java.io.Serializable
.Certificate[] certificates()
.PublicKey getPublicKey()
String getInfo()
String toString()
String toString(boolean)
final .IdentityScope getScope()
final String getName()
final boolean equals(Object)
int hashCode()
new(String)
new(String,.IdentityScope)
protected boolean identityEquals(.Identity)
protected new()
void addCertificate(.Certificate)
void removeCertificate(.Certificate)
void setInfo(String)
void setPublicKey(.PublicKey)`,

'java.security.IdentityScope': `abstract class extends .Identity
.Identity getIdentity(.Principal)
String toString()
abstract .Identity getIdentity(.PublicKey)
abstract .Identity getIdentity(String)
abstract int size()
abstract java.util.Enumeration<.Identity> identities()
abstract void addIdentity(.Identity)
abstract void removeIdentity(.Identity)
new(String)
new(String,.IdentityScope)
protected new()
protected static void setSystemScope(.IdentityScope)
static .IdentityScope getSystemScope()`,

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
abstract String getAlgorithm()
abstract String getFormat()
abstract byte[] getEncoded()
static final long serialVersionUID = 6603384152749567654`,

'java.security.KeyException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyFactory': `class
final .Key translateKey(.Key)
final .PrivateKey generatePrivate(java.security.spec.KeySpec)
final .Provider getProvider()
final .PublicKey generatePublic(java.security.spec.KeySpec)
final <T extends java.security.spec.KeySpec> T getKeySpec(.Key,Class<T>)
final String getAlgorithm()
protected new(.KeyFactorySpi,.Provider,String)
static .KeyFactory getInstance(String)
static .KeyFactory getInstance(String,.Provider)
static .KeyFactory getInstance(String,String)`,

'java.security.KeyFactorySpi': `abstract class
new()
protected abstract .Key engineTranslateKey(.Key)
protected abstract .PrivateKey engineGeneratePrivate(java.security.spec.KeySpec)
protected abstract .PublicKey engineGeneratePublic(java.security.spec.KeySpec)
protected abstract <T extends java.security.spec.KeySpec> T engineGetKeySpec(.Key,Class<T>)`,

'java.security.KeyManagementException': `class extends .KeyException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyPair': `final class implements java.io.Serializable,.DEREncodable
.PrivateKey getPrivate()
.PublicKey getPublic()
new(.PublicKey,.PrivateKey)`,

'java.security.KeyPairGenerator': `abstract class extends .KeyPairGeneratorSpi
.KeyPair generateKeyPair()
String getAlgorithm()
final .KeyPair genKeyPair()
final .Provider getProvider()
protected new(String)
static .KeyPairGenerator getInstance(String)
static .KeyPairGenerator getInstance(String,.Provider)
static .KeyPairGenerator getInstance(String,String)
void initialize(int)
void initialize(int,.SecureRandom)
void initialize(java.security.spec.AlgorithmParameterSpec)
void initialize(java.security.spec.AlgorithmParameterSpec,.SecureRandom)`,

'java.security.KeyPairGeneratorSpi': `abstract class
abstract .KeyPair generateKeyPair()
abstract void initialize(int,.SecureRandom)
new()
void initialize(java.security.spec.AlgorithmParameterSpec,.SecureRandom)`,

'java.security.KeyRep': `class implements java.io.Serializable
new(.KeyRep.Type,String,String,byte[])
protected Object readResolve()`,

'java.security.KeyRep.Type': `static final enum extends Enum<.KeyRep.Type>
static .KeyRep.Type valueOf(String)
static .KeyRep.Type[] values()
static final .KeyRep.Type PRIVATE
static final .KeyRep.Type PUBLIC
static final .KeyRep.Type SECRET`,

'java.security.KeyStore': `class
final .Key getKey(String,char[])
final .KeyStore.Entry getEntry(String,.KeyStore.ProtectionParameter)
final .Provider getProvider()
final String getCertificateAlias(java.security.cert.Certificate)
final String getType()
final boolean containsAlias(String)
final boolean entryInstanceOf(String,Class<? extends .KeyStore.Entry>)
final boolean isCertificateEntry(String)
final boolean isKeyEntry(String)
final int size()
final java.security.cert.Certificate getCertificate(String)
final java.security.cert.Certificate[] getCertificateChain(String)
final java.util.Date getCreationDate(String)
final java.util.Enumeration<String> aliases()
final java.util.Set<.KeyStore.Entry.Attribute> getAttributes(String)
final void deleteEntry(String)
final void load(.KeyStore.LoadStoreParameter)
final void load(java.io.InputStream,char[])
final void setCertificateEntry(String,java.security.cert.Certificate)
final void setEntry(String,.KeyStore.Entry,.KeyStore.ProtectionParameter)
final void setKeyEntry(String,.Key,char[],java.security.cert.Certificate[])
final void setKeyEntry(String,byte[],java.security.cert.Certificate[])
final void store(.KeyStore.LoadStoreParameter)
final void store(java.io.OutputStream,char[])
protected new(.KeyStoreSpi,.Provider,String)
static .KeyStore getInstance(String)
static .KeyStore getInstance(String,.Provider)
static .KeyStore getInstance(String,String)
static final .KeyStore getInstance(java.io.File,.KeyStore.LoadStoreParameter)
static final .KeyStore getInstance(java.io.File,char[])
static final String getDefaultType()`,

'java.security.KeyStore.Builder': `abstract static class
abstract .KeyStore getKeyStore()
abstract .KeyStore.ProtectionParameter getProtectionParameter(String)
protected new()
static .KeyStore.Builder newInstance(.KeyStore,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(String,.Provider,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(String,.Provider,java.io.File,.KeyStore.ProtectionParameter)
static .KeyStore.Builder newInstance(java.io.File,.KeyStore.ProtectionParameter)`,

'java.security.KeyStore.CallbackHandlerProtection': `static class implements .KeyStore.ProtectionParameter
javax.security.auth.callback.CallbackHandler getCallbackHandler()
new(javax.security.auth.callback.CallbackHandler)`,

'java.security.KeyStore.Entry': `abstract static interface
default java.util.Set<.KeyStore.Entry.Attribute> getAttributes()`,

'java.security.KeyStore.Entry.Attribute': `abstract static interface
abstract String getName()
abstract String getValue()`,

'java.security.KeyStore.LoadStoreParameter': `abstract static interface
abstract .KeyStore.ProtectionParameter getProtectionParameter()`,

'java.security.KeyStore.PasswordProtection': `static class implements .KeyStore.ProtectionParameter,javax.security.auth.Destroyable
String getProtectionAlgorithm()
boolean isDestroyed()
char[] getPassword()
java.security.spec.AlgorithmParameterSpec getProtectionParameters()
new(char[])
new(char[],String,java.security.spec.AlgorithmParameterSpec)
void destroy()`,

'java.security.KeyStore.PrivateKeyEntry': `static final class implements .KeyStore.Entry
.PrivateKey getPrivateKey()
String toString()
java.security.cert.Certificate getCertificate()
java.security.cert.Certificate[] getCertificateChain()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
new(.PrivateKey,java.security.cert.Certificate[])
new(.PrivateKey,java.security.cert.Certificate[],java.util.Set<.KeyStore.Entry.Attribute>)`,

'java.security.KeyStore.ProtectionParameter': `abstract static interface`,

'java.security.KeyStore.SecretKeyEntry': `static final class implements .KeyStore.Entry
String toString()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
javax.crypto.SecretKey getSecretKey()
new(javax.crypto.SecretKey)
new(javax.crypto.SecretKey,java.util.Set<.KeyStore.Entry.Attribute>)`,

'java.security.KeyStore.TrustedCertificateEntry': `static final class implements .KeyStore.Entry
String toString()
java.security.cert.Certificate getTrustedCertificate()
java.util.Set<.KeyStore.Entry.Attribute> getAttributes()
new(java.security.cert.Certificate)
new(java.security.cert.Certificate,java.util.Set<.KeyStore.Entry.Attribute>)`,

'java.security.KeyStoreException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.KeyStoreSpi': `abstract class
.KeyStore.Entry engineGetEntry(String,.KeyStore.ProtectionParameter)
abstract .Key engineGetKey(String,char[])
abstract String engineGetCertificateAlias(java.security.cert.Certificate)
abstract boolean engineContainsAlias(String)
abstract boolean engineIsCertificateEntry(String)
abstract boolean engineIsKeyEntry(String)
abstract int engineSize()
abstract java.security.cert.Certificate engineGetCertificate(String)
abstract java.security.cert.Certificate[] engineGetCertificateChain(String)
abstract java.util.Date engineGetCreationDate(String)
abstract java.util.Enumeration<String> engineAliases()
abstract void engineDeleteEntry(String)
abstract void engineLoad(java.io.InputStream,char[])
abstract void engineSetCertificateEntry(String,java.security.cert.Certificate)
abstract void engineSetKeyEntry(String,.Key,char[],java.security.cert.Certificate[])
abstract void engineSetKeyEntry(String,byte[],java.security.cert.Certificate[])
abstract void engineStore(java.io.OutputStream,char[])
boolean engineEntryInstanceOf(String,Class<? extends .KeyStore.Entry>)
boolean engineProbe(java.io.InputStream)
java.util.Set<.KeyStore.Entry.Attribute> engineGetAttributes(String)
new()
void engineLoad(.KeyStore.LoadStoreParameter)
void engineSetEntry(String,.KeyStore.Entry,.KeyStore.ProtectionParameter)
void engineStore(.KeyStore.LoadStoreParameter)`,

'java.security.MessageDigest': `abstract class extends .MessageDigestSpi
Object clone()
String toString()
byte[] digest()
byte[] digest(byte[])
final .Provider getProvider()
final String getAlgorithm()
final int getDigestLength()
final void update(java.nio.ByteBuffer)
int digest(byte[],int,int)
protected new(String)
static .MessageDigest getInstance(String)
static .MessageDigest getInstance(String,.Provider)
static .MessageDigest getInstance(String,String)
static boolean isEqual(byte[],byte[])
void reset()
void update(byte)
void update(byte[])
void update(byte[],int,int)`,

'java.security.MessageDigestSpi': `abstract class
Object clone()
new()
protected abstract byte[] engineDigest()
protected abstract void engineReset()
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected int engineDigest(byte[],int,int)
protected int engineGetDigestLength()
protected void engineUpdate(java.nio.ByteBuffer)`,

'java.security.NoSuchAlgorithmException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.NoSuchProviderException': `class extends .GeneralSecurityException
new()
new(String)`,

'java.security.PEMDecoder': `final class
.DEREncodable decode(String)
.DEREncodable decode(java.io.InputStream)
.PEMDecoder withDecryption(char[])
.PEMDecoder withFactory(.Provider)
<S extends .DEREncodable> S decode(String,Class<S>)
<S extends .DEREncodable> S decode(java.io.InputStream,Class<S>)
static .PEMDecoder of()`,

'java.security.PEMEncoder': `final class
.PEMEncoder withEncryption(char[])
String encodeToString(.DEREncodable)
byte[] encode(.DEREncodable)
static .PEMEncoder of()`,

'java.security.PEMRecord': `final record extends Record implements .DEREncodable
String content
String content()
String toString()
String type
String type()
byte[] leadingData
byte[] leadingData()
final boolean equals(Object)
final int hashCode()
new(String,String)
new(String,String,byte[])`,

'java.security.PKCS12Attribute': `final class implements .KeyStore.Entry.Attribute
String getName()
String getValue()
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
new(String,String)
new(byte[])`,

'java.security.Permission': `abstract class implements .Guard,java.io.Serializable
.PermissionCollection newPermissionCollection()
String toString()
abstract String getActions()
abstract boolean equals(Object)
abstract boolean implies(.Permission)
abstract int hashCode()
final String getName()
new(String)
void checkGuard(Object)`,

'java.security.PermissionCollection': `abstract class implements java.io.Serializable
String toString()
abstract boolean implies(.Permission)
abstract java.util.Enumeration<.Permission> elements()
abstract void add(.Permission)
boolean isReadOnly()
java.util.stream.Stream<.Permission> elementsAsStream()
new()
void setReadOnly()`,

'java.security.Permissions': `final class extends .PermissionCollection implements java.io.Serializable
boolean implies(.Permission)
java.util.Enumeration<.Permission> elements()
new()
void add(.Permission)`,

'java.security.Policy': `abstract class
.PermissionCollection getPermissions(.CodeSource)
.PermissionCollection getPermissions(.ProtectionDomain)
.Policy.Parameters getParameters()
.Provider getProvider()
String getType()
boolean implies(.ProtectionDomain,.Permission)
new()
static .Policy getInstance(String,.Policy.Parameters)
static .Policy getInstance(String,.Policy.Parameters,.Provider)
static .Policy getInstance(String,.Policy.Parameters,String)
static .Policy getPolicy()
static final .PermissionCollection UNSUPPORTED_EMPTY_COLLECTION
static void setPolicy(.Policy)
void refresh()`,

'java.security.Policy.Parameters': `abstract static interface`,

'java.security.PolicySpi': `abstract class
new()
protected .PermissionCollection engineGetPermissions(.CodeSource)
protected .PermissionCollection engineGetPermissions(.ProtectionDomain)
protected abstract boolean engineImplies(.ProtectionDomain,.Permission)
protected void engineRefresh()`,

'java.security.Principal': `abstract interface
abstract String getName()
abstract String toString()
abstract boolean equals(Object)
abstract int hashCode()
default boolean implies(javax.security.auth.Subject)`,

'java.security.PrivateKey': `abstract interface implements .AsymmetricKey,javax.security.auth.Destroyable
static final long serialVersionUID = 6034044314589513430`,

'java.security.PrivilegedAction': `abstract interface<T>
abstract T run()`,

'java.security.PrivilegedActionException': `class extends Exception
Exception getException()
String toString()
new(Exception)`,

'java.security.PrivilegedExceptionAction': `abstract interface<T>
abstract T run()`,

'java.security.ProtectionDomain': `class
String toString()
boolean implies(.Permission)
final .CodeSource getCodeSource()
final .PermissionCollection getPermissions()
final .Principal[] getPrincipals()
final ClassLoader getClassLoader()
final boolean staticPermissionsOnly()
new(.CodeSource,.PermissionCollection)
new(.CodeSource,.PermissionCollection,ClassLoader,.Principal[])`,

'java.security.Provider': `abstract class extends java.util.Properties
.Provider configure(String)
.Provider.Service getService(String,String)
Object compute(Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object computeIfAbsent(Object,java.util.function.Function<? super Object,? extends Object>)
Object computeIfPresent(Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object get(Object)
Object getOrDefault(Object,Object)
Object merge(Object,Object,java.util.function.BiFunction<? super Object,? super Object,? extends Object>)
Object put(Object,Object)
Object putIfAbsent(Object,Object)
Object remove(Object)
Object replace(Object,Object)
String getInfo()
String getName()
String getProperty(String)
String getVersionStr()
String toString()
boolean isConfigured()
boolean remove(Object,Object)
boolean replace(Object,Object,Object)
double getVersion()
java.util.Collection<Object> values()
java.util.Enumeration<Object> elements()
java.util.Enumeration<Object> keys()
java.util.Set<.Provider.Service> getServices()
java.util.Set<Object> keySet()
java.util.Set<java.util.Map.Entry<Object,Object>> entrySet()
protected new(String,String,String)
protected new(String,double,String)
protected void putService(.Provider.Service)
protected void removeService(.Provider.Service)
void clear()
void forEach(java.util.function.BiConsumer<? super Object,? super Object>)
void load(java.io.InputStream)
void putAll(java.util.Map<?,?>)
void replaceAll(java.util.function.BiFunction<? super Object,? super Object,? extends Object>)`,

'java.security.Provider.Service': `static class
Object newInstance(Object)
String toString()
boolean supportsParameter(Object)
final .Provider getProvider()
final String getAlgorithm()
final String getAttribute(String)
final String getClassName()
final String getType()
new(.Provider,String,String,String,java.util.List<String>,java.util.Map<String,String>)`,

'java.security.ProviderException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.PublicKey': `abstract interface implements .AsymmetricKey
static final long serialVersionUID = 7187392471159151072`,

'java.security.SecureClassLoader': `class extends ClassLoader
protected .PermissionCollection getPermissions(.CodeSource)
protected final Class<?> defineClass(String,byte[],int,int,.CodeSource)
protected final Class<?> defineClass(String,java.nio.ByteBuffer,.CodeSource)
protected new()
protected new(ClassLoader)
protected new(String,ClassLoader)`,

'java.security.SecureRandom': `class extends java.util.Random
.SecureRandomParameters getParameters()
String getAlgorithm()
String toString()
byte[] generateSeed(int)
final .Provider getProvider()
new()
new(byte[])
protected final int next(int)
protected new(.SecureRandomSpi,.Provider)
static .SecureRandom getInstance(String)
static .SecureRandom getInstance(String,.Provider)
static .SecureRandom getInstance(String,.SecureRandomParameters)
static .SecureRandom getInstance(String,.SecureRandomParameters,.Provider)
static .SecureRandom getInstance(String,.SecureRandomParameters,String)
static .SecureRandom getInstance(String,String)
static .SecureRandom getInstanceStrong()
static byte[] getSeed(int)
void nextBytes(byte[])
void nextBytes(byte[],.SecureRandomParameters)
void reseed()
void reseed(.SecureRandomParameters)
void setSeed(byte[])
void setSeed(long)`,

'java.security.SecureRandomParameters': `abstract interface`,

'java.security.SecureRandomSpi': `abstract class implements java.io.Serializable
String toString()
new()
protected .SecureRandomParameters engineGetParameters()
protected abstract byte[] engineGenerateSeed(int)
protected abstract void engineNextBytes(byte[])
protected abstract void engineSetSeed(byte[])
protected new(.SecureRandomParameters)
protected void engineNextBytes(byte[],.SecureRandomParameters)
protected void engineReseed(.SecureRandomParameters)`,

'java.security.Security': `final class
static .Provider getProvider(String)
static .Provider[] getProviders()
static .Provider[] getProviders(String)
static .Provider[] getProviders(java.util.Map<String,String>)
static String getAlgorithmProperty(String,String)
static String getProperty(String)
static int addProvider(.Provider)
static int insertProviderAt(.Provider,int)
static java.util.Set<String> getAlgorithms(String)
static void removeProvider(String)
static void setProperty(String,String)`,

'java.security.SecurityPermission': `final class extends .BasicPermission
new(String)
new(String,String)`,

'java.security.Signature': `abstract class extends .SignatureSpi
Object clone()
String toString()
final .AlgorithmParameters getParameters()
final .Provider getProvider()
final Object getParameter(String)
final String getAlgorithm()
final boolean verify(byte[])
final boolean verify(byte[],int,int)
final byte[] sign()
final int sign(byte[],int,int)
final void initSign(.PrivateKey)
final void initSign(.PrivateKey,.SecureRandom)
final void initVerify(.PublicKey)
final void initVerify(java.security.cert.Certificate)
final void setParameter(String,Object)
final void setParameter(java.security.spec.AlgorithmParameterSpec)
final void update(byte)
final void update(byte[])
final void update(byte[],int,int)
final void update(java.nio.ByteBuffer)
protected int state
protected new(String)
protected static final int SIGN = 2
protected static final int UNINITIALIZED = 0
protected static final int VERIFY = 3
static .Signature getInstance(String)
static .Signature getInstance(String,.Provider)
static .Signature getInstance(String,String)`,

'java.security.SignatureException': `class extends .GeneralSecurityException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.SignatureSpi': `abstract class
Object clone()
new()
protected .AlgorithmParameters engineGetParameters()
protected .SecureRandom appRandom
protected abstract Object engineGetParameter(String)
protected abstract boolean engineVerify(byte[])
protected abstract byte[] engineSign()
protected abstract void engineInitSign(.PrivateKey)
protected abstract void engineInitVerify(.PublicKey)
protected abstract void engineSetParameter(String,Object)
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected boolean engineVerify(byte[],int,int)
protected int engineSign(byte[],int,int)
protected void engineInitSign(.PrivateKey,.SecureRandom)
protected void engineSetParameter(java.security.spec.AlgorithmParameterSpec)
protected void engineUpdate(java.nio.ByteBuffer)`,

'java.security.SignedObject': `final class implements java.io.Serializable
Object getObject()
String getAlgorithm()
boolean verify(.PublicKey,.Signature)
byte[] getSignature()
new(java.io.Serializable,.PrivateKey,.Signature)`,

'java.security.Signer': `abstract class extends .Identity
.PrivateKey getPrivateKey()
String toString()
final void setKeyPair(.KeyPair)
new(String)
new(String,.IdentityScope)
protected new()`,

'java.security.Timestamp': `final class implements java.io.Serializable
String toString()
boolean equals(Object)
int hashCode()
java.security.cert.CertPath getSignerCertPath()
java.util.Date getTimestamp()
new(java.util.Date,java.security.cert.CertPath)`,

'java.security.URIParameter': `class implements .Policy.Parameters,javax.security.auth.login.Configuration.Parameters
java.net.URI getURI()
new(java.net.URI)`,

'java.security.UnrecoverableEntryException': `class extends .GeneralSecurityException
new()
new(String)`,

'java.security.UnrecoverableKeyException': `class extends .UnrecoverableEntryException
new()
new(String)`,

'java.security.UnresolvedPermission': `final class extends .Permission implements java.io.Serializable
.PermissionCollection newPermissionCollection()
String getActions()
String getUnresolvedActions()
String getUnresolvedName()
String getUnresolvedType()
String toString()
boolean equals(Object)
boolean implies(.Permission)
int hashCode()
java.security.cert.Certificate[] getUnresolvedCerts()
new(String,String,String,java.security.cert.Certificate[])`,

'java.security.cert.Certificate': `abstract class implements java.io.Serializable
abstract String toString()
abstract byte[] getEncoded()
abstract java.security.PublicKey getPublicKey()
abstract void verify(java.security.PublicKey)
abstract void verify(java.security.PublicKey,String)
boolean equals(Object)
final String getType()
int hashCode()
protected Object writeReplace()
protected new(String)
void verify(java.security.PublicKey,java.security.Provider)`,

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
final .CRL generateCRL(java.io.InputStream)
final .CertPath generateCertPath(java.io.InputStream)
final .CertPath generateCertPath(java.io.InputStream,String)
final .CertPath generateCertPath(java.util.List<? extends .Certificate>)
final .Certificate generateCertificate(java.io.InputStream)
final String getType()
final java.security.Provider getProvider()
final java.util.Collection<? extends .CRL> generateCRLs(java.io.InputStream)
final java.util.Collection<? extends .Certificate> generateCertificates(java.io.InputStream)
final java.util.Iterator<String> getCertPathEncodings()
protected new(.CertificateFactorySpi,java.security.Provider,String)
static final .CertificateFactory getInstance(String)
static final .CertificateFactory getInstance(String,String)
static final .CertificateFactory getInstance(String,java.security.Provider)`,

'java.security.cert.CertificateFactorySpi': `abstract class
.CertPath engineGenerateCertPath(java.io.InputStream)
.CertPath engineGenerateCertPath(java.io.InputStream,String)
.CertPath engineGenerateCertPath(java.util.List<? extends .Certificate>)
abstract .CRL engineGenerateCRL(java.io.InputStream)
abstract .Certificate engineGenerateCertificate(java.io.InputStream)
abstract java.util.Collection<? extends .CRL> engineGenerateCRLs(java.io.InputStream)
abstract java.util.Collection<? extends .Certificate> engineGenerateCertificates(java.io.InputStream)
java.util.Iterator<String> engineGetCertPathEncodings()
new()`,

'java.security.cert.CertificateNotYetValidException': `class extends .CertificateException
new()
new(String)`,

'java.security.cert.CertificateParsingException': `class extends .CertificateException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.security.cert.X509Certificate': `abstract class extends .Certificate implements .X509Extension,java.security.DEREncodable
abstract String getSigAlgName()
abstract String getSigAlgOID()
abstract boolean[] getIssuerUniqueID()
abstract boolean[] getKeyUsage()
abstract boolean[] getSubjectUniqueID()
abstract byte[] getSigAlgParams()
abstract byte[] getSignature()
abstract byte[] getTBSCertificate()
abstract int getBasicConstraints()
abstract int getVersion()
abstract java.math.BigInteger getSerialNumber()
abstract java.security.Principal getIssuerDN()
abstract java.security.Principal getSubjectDN()
abstract java.util.Date getNotAfter()
abstract java.util.Date getNotBefore()
abstract void checkValidity()
abstract void checkValidity(java.util.Date)
java.util.Collection<java.util.List<?>> getIssuerAlternativeNames()
java.util.Collection<java.util.List<?>> getSubjectAlternativeNames()
java.util.List<String> getExtendedKeyUsage()
javax.security.auth.x500.X500Principal getIssuerX500Principal()
javax.security.auth.x500.X500Principal getSubjectX500Principal()
protected new()
void verify(java.security.PublicKey,java.security.Provider)`,

'java.security.cert.X509Extension': `abstract interface
abstract boolean hasUnsupportedCriticalExtension()
abstract byte[] getExtensionValue(String)
abstract java.util.Set<String> getCriticalExtensionOIDs()
abstract java.util.Set<String> getNonCriticalExtensionOIDs()`,

'java.security.interfaces.DSAKey': `abstract interface
abstract .DSAParams getParams()`,

'java.security.interfaces.DSAKeyPairGenerator': `abstract interface
abstract void initialize(.DSAParams,java.security.SecureRandom)
abstract void initialize(int,boolean,java.security.SecureRandom)`,

'java.security.interfaces.DSAParams': `abstract interface implements java.security.spec.AlgorithmParameterSpec
abstract java.math.BigInteger getG()
abstract java.math.BigInteger getP()
abstract java.math.BigInteger getQ()`,

'java.security.interfaces.DSAPrivateKey': `abstract interface implements .DSAKey,java.security.PrivateKey
abstract java.math.BigInteger getX()
default .DSAParams getParams()
static final long serialVersionUID = 7776497482533790279`,

'java.security.interfaces.DSAPublicKey': `abstract interface implements .DSAKey,java.security.PublicKey
abstract java.math.BigInteger getY()
default .DSAParams getParams()
static final long serialVersionUID = 1234526332779022332`,

'java.security.interfaces.ECKey': `abstract interface
abstract java.security.spec.ECParameterSpec getParams()`,

'java.security.interfaces.ECPrivateKey': `abstract interface implements java.security.PrivateKey,.ECKey
abstract java.math.BigInteger getS()
default java.security.spec.ECParameterSpec getParams()
static final long serialVersionUID = -7896394956925609184`,

'java.security.interfaces.ECPublicKey': `abstract interface implements java.security.PublicKey,.ECKey
abstract java.security.spec.ECPoint getW()
default java.security.spec.ECParameterSpec getParams()
static final long serialVersionUID = -3314988629879632826`,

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
abstract java.math.BigInteger getCrtCoefficient()
abstract java.math.BigInteger getPrimeExponentP()
abstract java.math.BigInteger getPrimeExponentQ()
abstract java.math.BigInteger getPrimeP()
abstract java.math.BigInteger getPrimeQ()
abstract java.math.BigInteger getPublicExponent()
abstract java.security.spec.RSAOtherPrimeInfo[] getOtherPrimeInfo()
static final long serialVersionUID = 618058533534628008`,

'java.security.interfaces.RSAPrivateCrtKey': `abstract interface implements .RSAPrivateKey
abstract java.math.BigInteger getCrtCoefficient()
abstract java.math.BigInteger getPrimeExponentP()
abstract java.math.BigInteger getPrimeExponentQ()
abstract java.math.BigInteger getPrimeP()
abstract java.math.BigInteger getPrimeQ()
abstract java.math.BigInteger getPublicExponent()
static final long serialVersionUID = -5682214253527700368`,

'java.security.interfaces.RSAPrivateKey': `abstract interface implements java.security.PrivateKey,.RSAKey
abstract java.math.BigInteger getPrivateExponent()
default java.security.spec.AlgorithmParameterSpec getParams()
static final long serialVersionUID = 5187144804936595022`,

'java.security.interfaces.RSAPublicKey': `abstract interface implements java.security.PublicKey,.RSAKey
abstract java.math.BigInteger getPublicExponent()
default java.security.spec.AlgorithmParameterSpec getParams()
static final long serialVersionUID = -8727434096241101194`,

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
int getPrimePLength()
int getSeedLength()
int getSubprimeQLength()
new(int,int)
new(int,int,int)`,

'java.security.spec.DSAParameterSpec': `class implements .AlgorithmParameterSpec,java.security.interfaces.DSAParams
java.math.BigInteger getG()
java.math.BigInteger getP()
java.math.BigInteger getQ()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'java.security.spec.DSAPrivateKeySpec': `class implements .KeySpec
java.math.BigInteger getG()
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getX()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'java.security.spec.DSAPublicKeySpec': `class implements .KeySpec
java.math.BigInteger getG()
java.math.BigInteger getP()
java.math.BigInteger getQ()
java.math.BigInteger getY()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'java.security.spec.ECField': `abstract interface
abstract int getFieldSize()`,

'java.security.spec.ECFieldF2m': `class implements .ECField
boolean equals(Object)
int getFieldSize()
int getM()
int hashCode()
int[] getMidTermsOfReductionPolynomial()
java.math.BigInteger getReductionPolynomial()
new(int)
new(int,int[])
new(int,java.math.BigInteger)`,

'java.security.spec.ECFieldFp': `class implements .ECField
boolean equals(Object)
int getFieldSize()
int hashCode()
java.math.BigInteger getP()
new(java.math.BigInteger)`,

'java.security.spec.ECGenParameterSpec': `class extends .NamedParameterSpec
new(String)`,

'java.security.spec.ECParameterSpec': `class implements .AlgorithmParameterSpec
.ECPoint getGenerator()
.EllipticCurve getCurve()
int getCofactor()
java.math.BigInteger getOrder()
new(.EllipticCurve,.ECPoint,java.math.BigInteger,int)`,

'java.security.spec.ECPoint': `class
boolean equals(Object)
int hashCode()
java.math.BigInteger getAffineX()
java.math.BigInteger getAffineY()
new(java.math.BigInteger,java.math.BigInteger)
static final .ECPoint POINT_INFINITY`,

'java.security.spec.ECPrivateKeySpec': `class implements .KeySpec
.ECParameterSpec getParams()
java.math.BigInteger getS()
new(java.math.BigInteger,.ECParameterSpec)`,

'java.security.spec.ECPublicKeySpec': `class implements .KeySpec
.ECParameterSpec getParams()
.ECPoint getW()
new(.ECPoint,.ECParameterSpec)`,

'java.security.spec.EdDSAParameterSpec': `class implements .AlgorithmParameterSpec
boolean isPrehash()
java.util.Optional<byte[]> getContext()
new(boolean)
new(boolean,byte[])`,

'java.security.spec.EdECPoint': `final class
boolean isXOdd()
java.math.BigInteger getY()
new(boolean,java.math.BigInteger)`,

'java.security.spec.EdECPrivateKeySpec': `final class implements .KeySpec
.NamedParameterSpec getParams()
byte[] getBytes()
new(.NamedParameterSpec,byte[])`,

'java.security.spec.EdECPublicKeySpec': `final class implements .KeySpec
.EdECPoint getPoint()
.NamedParameterSpec getParams()
new(.NamedParameterSpec,.EdECPoint)`,

'java.security.spec.EllipticCurve': `class
.ECField getField()
boolean equals(Object)
byte[] getSeed()
int hashCode()
java.math.BigInteger getA()
java.math.BigInteger getB()
new(.ECField,java.math.BigInteger,java.math.BigInteger)
new(.ECField,java.math.BigInteger,java.math.BigInteger,byte[])`,

'java.security.spec.EncodedKeySpec': `abstract class implements .KeySpec
String getAlgorithm()
abstract String getFormat()
byte[] getEncoded()
new(byte[])
protected new(byte[],String)`,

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
String getDigestAlgorithm()
String toString()
new(String)
static final .MGF1ParameterSpec SHA1
static final .MGF1ParameterSpec SHA224
static final .MGF1ParameterSpec SHA256
static final .MGF1ParameterSpec SHA384
static final .MGF1ParameterSpec SHA3_224
static final .MGF1ParameterSpec SHA3_256
static final .MGF1ParameterSpec SHA3_384
static final .MGF1ParameterSpec SHA3_512
static final .MGF1ParameterSpec SHA512
static final .MGF1ParameterSpec SHA512_224
static final .MGF1ParameterSpec SHA512_256`,

'java.security.spec.NamedParameterSpec': `class implements .AlgorithmParameterSpec
String getName()
new(String)
static final .NamedParameterSpec ED25519
static final .NamedParameterSpec ED448
static final .NamedParameterSpec ML_DSA_44
static final .NamedParameterSpec ML_DSA_65
static final .NamedParameterSpec ML_DSA_87
static final .NamedParameterSpec ML_KEM_1024
static final .NamedParameterSpec ML_KEM_512
static final .NamedParameterSpec ML_KEM_768
static final .NamedParameterSpec X25519
static final .NamedParameterSpec X448`,

'java.security.spec.PKCS8EncodedKeySpec': `class extends .EncodedKeySpec implements java.security.DEREncodable
byte[] getEncoded()
final String getFormat()
new(byte[])
new(byte[],String)`,

'java.security.spec.PSSParameterSpec': `class implements .AlgorithmParameterSpec
.AlgorithmParameterSpec getMGFParameters()
String getDigestAlgorithm()
String getMGFAlgorithm()
String toString()
int getSaltLength()
int getTrailerField()
new(String,String,.AlgorithmParameterSpec,int,int)
new(int)
static final .PSSParameterSpec DEFAULT
static final int TRAILER_FIELD_BC = 1`,

'java.security.spec.RSAKeyGenParameterSpec': `class implements .AlgorithmParameterSpec
.AlgorithmParameterSpec getKeyParams()
int getKeysize()
java.math.BigInteger getPublicExponent()
new(int,java.math.BigInteger)
new(int,java.math.BigInteger,.AlgorithmParameterSpec)
static final java.math.BigInteger F0
static final java.math.BigInteger F4`,

'java.security.spec.RSAMultiPrimePrivateCrtKeySpec': `class extends .RSAPrivateKeySpec
.RSAOtherPrimeInfo[] getOtherPrimeInfo()
java.math.BigInteger getCrtCoefficient()
java.math.BigInteger getPrimeExponentP()
java.math.BigInteger getPrimeExponentQ()
java.math.BigInteger getPrimeP()
java.math.BigInteger getPrimeQ()
java.math.BigInteger getPublicExponent()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.RSAOtherPrimeInfo[])
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.RSAOtherPrimeInfo[],.AlgorithmParameterSpec)`,

'java.security.spec.RSAOtherPrimeInfo': `class
final java.math.BigInteger getCrtCoefficient()
final java.math.BigInteger getExponent()
final java.math.BigInteger getPrime()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'java.security.spec.RSAPrivateCrtKeySpec': `class extends .RSAPrivateKeySpec
java.math.BigInteger getCrtCoefficient()
java.math.BigInteger getPrimeExponentP()
java.math.BigInteger getPrimeExponentQ()
java.math.BigInteger getPrimeP()
java.math.BigInteger getPrimeQ()
java.math.BigInteger getPublicExponent()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)`,

'java.security.spec.RSAPrivateKeySpec': `class implements .KeySpec
.AlgorithmParameterSpec getParams()
java.math.BigInteger getModulus()
java.math.BigInteger getPrivateExponent()
new(java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)`,

'java.security.spec.RSAPublicKeySpec': `class implements .KeySpec
.AlgorithmParameterSpec getParams()
java.math.BigInteger getModulus()
java.math.BigInteger getPublicExponent()
new(java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,.AlgorithmParameterSpec)`,

'java.security.spec.X509EncodedKeySpec': `class extends .EncodedKeySpec implements java.security.DEREncodable
byte[] getEncoded()
final String getFormat()
new(byte[])
new(byte[],String)`,

'java.security.spec.XECPrivateKeySpec': `class implements .KeySpec
.AlgorithmParameterSpec getParams()
byte[] getScalar()
new(.AlgorithmParameterSpec,byte[])`,

'java.security.spec.XECPublicKeySpec': `class implements .KeySpec
.AlgorithmParameterSpec getParams()
java.math.BigInteger getU()
new(.AlgorithmParameterSpec,java.math.BigInteger)`,

'java.text.DateFormat': `abstract class extends .Format
.NumberFormat getNumberFormat()
Object clone()
Object parseObject(String,.ParsePosition)
abstract StringBuffer format(java.util.Date,StringBuffer,.FieldPosition)
abstract java.util.Date parse(String,.ParsePosition)
boolean equals(Object)
boolean isLenient()
final String format(java.util.Date)
final StringBuffer format(Object,StringBuffer,.FieldPosition)
int hashCode()
java.util.Calendar getCalendar()
java.util.Date parse(String)
java.util.TimeZone getTimeZone()
protected .NumberFormat numberFormat
protected java.util.Calendar calendar
protected new()
static final .DateFormat getDateInstance()
static final .DateFormat getDateInstance(int)
static final .DateFormat getDateInstance(int,java.util.Locale)
static final .DateFormat getDateTimeInstance()
static final .DateFormat getDateTimeInstance(int,int)
static final .DateFormat getDateTimeInstance(int,int,java.util.Locale)
static final .DateFormat getInstance()
static final .DateFormat getTimeInstance()
static final .DateFormat getTimeInstance(int)
static final .DateFormat getTimeInstance(int,java.util.Locale)
static final int AM_PM_FIELD = 14
static final int DATE_FIELD = 3
static final int DAY_OF_WEEK_FIELD = 9
static final int DAY_OF_WEEK_IN_MONTH_FIELD = 11
static final int DAY_OF_YEAR_FIELD = 10
static final int DEFAULT = 2
static final int ERA_FIELD = 0
static final int FULL = 0
static final int HOUR0_FIELD = 16
static final int HOUR1_FIELD = 15
static final int HOUR_OF_DAY0_FIELD = 5
static final int HOUR_OF_DAY1_FIELD = 4
static final int LONG = 1
static final int MEDIUM = 2
static final int MILLISECOND_FIELD = 8
static final int MINUTE_FIELD = 6
static final int MONTH_FIELD = 2
static final int SECOND_FIELD = 7
static final int SHORT = 3
static final int TIMEZONE_FIELD = 17
static final int WEEK_OF_MONTH_FIELD = 13
static final int WEEK_OF_YEAR_FIELD = 12
static final int YEAR_FIELD = 1
static java.util.Locale[] getAvailableLocales()
void setCalendar(java.util.Calendar)
void setLenient(boolean)
void setNumberFormat(.NumberFormat)
void setTimeZone(java.util.TimeZone)`,

'java.text.Format': `abstract class implements java.io.Serializable,Cloneable
.AttributedCharacterIterator formatToCharacterIterator(Object)
Object clone()
Object parseObject(String)
abstract Object parseObject(String,.ParsePosition)
abstract StringBuffer format(Object,StringBuffer,.FieldPosition)
final String format(Object)
protected new()`,

'java.text.SimpleDateFormat': `class extends .DateFormat
.AttributedCharacterIterator formatToCharacterIterator(Object)
.DateFormatSymbols getDateFormatSymbols()
Object clone()
String toLocalizedPattern()
String toPattern()
String toString()
StringBuffer format(java.util.Date,StringBuffer,.FieldPosition)
boolean equals(Object)
int hashCode()
java.util.Date get2DigitYearStart()
java.util.Date parse(String,.ParsePosition)
new()
new(String)
new(String,.DateFormatSymbols)
new(String,java.util.Locale)
void applyLocalizedPattern(String)
void applyPattern(String)
void set2DigitYearStart(java.util.Date)
void setDateFormatSymbols(.DateFormatSymbols)`,

'java.time.Instant': `final class implements java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<.Instant>,java.io.Serializable
.Duration until(.Instant)
.Instant minus(java.time.temporal.TemporalAmount)
.Instant minus(long,java.time.temporal.TemporalUnit)
.Instant minusMillis(long)
.Instant minusNanos(long)
.Instant minusSeconds(long)
.Instant plus(java.time.temporal.TemporalAmount)
.Instant plus(long,java.time.temporal.TemporalUnit)
.Instant plusMillis(long)
.Instant plusNanos(long)
.Instant plusSeconds(long)
.Instant truncatedTo(java.time.temporal.TemporalUnit)
.Instant with(java.time.temporal.TemporalAdjuster)
.Instant with(java.time.temporal.TemporalField,long)
.OffsetDateTime atOffset(.ZoneOffset)
.ZonedDateTime atZone(.ZoneId)
<R> R query(java.time.temporal.TemporalQuery<R>)
String toString()
boolean equals(Object)
boolean isAfter(.Instant)
boolean isBefore(.Instant)
boolean isSupported(java.time.temporal.TemporalField)
boolean isSupported(java.time.temporal.TemporalUnit)
int compareTo(.Instant)
int get(java.time.temporal.TemporalField)
int getNano()
int hashCode()
java.time.temporal.Temporal adjustInto(java.time.temporal.Temporal)
java.time.temporal.ValueRange range(java.time.temporal.TemporalField)
long getEpochSecond()
long getLong(java.time.temporal.TemporalField)
long toEpochMilli()
long until(java.time.temporal.Temporal,java.time.temporal.TemporalUnit)
static .Instant from(java.time.temporal.TemporalAccessor)
static .Instant now()
static .Instant now(.Clock)
static .Instant ofEpochMilli(long)
static .Instant ofEpochSecond(long)
static .Instant ofEpochSecond(long,long)
static .Instant parse(CharSequence)
static final .Instant EPOCH
static final .Instant MAX
static final .Instant MIN`,

'java.time.temporal.Temporal': `abstract interface implements .TemporalAccessor
abstract .Temporal plus(long,.TemporalUnit)
abstract .Temporal with(.TemporalField,long)
abstract boolean isSupported(.TemporalUnit)
abstract long until(.Temporal,.TemporalUnit)
default .Temporal minus(.TemporalAmount)
default .Temporal minus(long,.TemporalUnit)
default .Temporal plus(.TemporalAmount)
default .Temporal with(.TemporalAdjuster)`,

'java.time.temporal.TemporalAccessor': `abstract interface
abstract boolean isSupported(.TemporalField)
abstract long getLong(.TemporalField)
default .ValueRange range(.TemporalField)
default <R> R query(.TemporalQuery<R>)
default int get(.TemporalField)`,

'java.time.temporal.TemporalAdjuster': `abstract interface
abstract .Temporal adjustInto(.Temporal)`,

'java.util.AbstractCollection': `abstract class<E> implements .Collection<E>
<T> T[] toArray(T[])
Object[] toArray()
String toString()
abstract .Iterator<E> iterator()
abstract int size()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean contains(Object)
boolean containsAll(.Collection<?>)
boolean isEmpty()
boolean remove(Object)
boolean removeAll(.Collection<?>)
boolean retainAll(.Collection<?>)
protected new()
void clear()`,

'java.util.AbstractList': `abstract class<E> extends .AbstractCollection<E> implements .List<E>
.Iterator<E> iterator()
.List<E> subList(int,int)
.ListIterator<E> listIterator()
.ListIterator<E> listIterator(int)
E remove(int)
E set(int,E)
abstract E get(int)
boolean add(E)
boolean addAll(int,.Collection<? extends E>)
boolean equals(Object)
int hashCode()
int indexOf(Object)
int lastIndexOf(Object)
protected int modCount
protected new()
protected void removeRange(int,int)
void add(int,E)
void clear()`,

'java.util.AbstractMap': `abstract class<K,V> implements .Map<K,V>
.Collection<V> values()
.Set<K> keySet()
String toString()
V get(Object)
V put(K,V)
V remove(Object)
abstract .Set<.Map.Entry<K,V>> entrySet()
boolean containsKey(Object)
boolean containsValue(Object)
boolean equals(Object)
boolean isEmpty()
int hashCode()
int size()
protected Object clone()
protected new()
void clear()
void putAll(.Map<? extends K,? extends V>)`,

'java.util.AbstractMap.SimpleEntry': `static class<K,V> implements .Map.Entry<K,V>,java.io.Serializable
K getKey()
String toString()
V getValue()
V setValue(V)
boolean equals(Object)
int hashCode()
new(.Map.Entry<? extends K,? extends V>)
new(K,V)`,

'java.util.AbstractSequentialList': `abstract class<E> extends .AbstractList<E>
.Iterator<E> iterator()
E get(int)
E remove(int)
E set(int,E)
abstract .ListIterator<E> listIterator(int)
boolean addAll(int,.Collection<? extends E>)
protected new()
void add(int,E)`,

'java.util.AbstractSet': `abstract class<E> extends .AbstractCollection<E> implements .Set<E>
boolean equals(Object)
boolean removeAll(.Collection<?>)
int hashCode()
protected new()`,

'java.util.ArrayDeque': `class<E> extends .AbstractCollection<E> implements .Deque<E>,Cloneable,java.io.Serializable
.ArrayDeque<E> clone()
.Iterator<E> descendingIterator()
.Iterator<E> iterator()
.Spliterator<E> spliterator()
<T> T[] toArray(T[])
E element()
E getFirst()
E getLast()
E peek()
E peekFirst()
E peekLast()
E poll()
E pollFirst()
E pollLast()
E pop()
E remove()
E removeFirst()
E removeLast()
Object[] toArray()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean contains(Object)
boolean isEmpty()
boolean offer(E)
boolean offerFirst(E)
boolean offerLast(E)
boolean remove(Object)
boolean removeAll(.Collection<?>)
boolean removeFirstOccurrence(Object)
boolean removeIf(java.util.function.Predicate<? super E>)
boolean removeLastOccurrence(Object)
boolean retainAll(.Collection<?>)
int size()
new()
new(.Collection<? extends E>)
new(int)
void addFirst(E)
void addLast(E)
void clear()
void forEach(java.util.function.Consumer<? super E>)
void push(E)`,

'java.util.ArrayList': `class<E> extends .AbstractList<E> implements .List<E>,.RandomAccess,Cloneable,java.io.Serializable
.Iterator<E> iterator()
.List<E> subList(int,int)
.ListIterator<E> listIterator()
.ListIterator<E> listIterator(int)
.Spliterator<E> spliterator()
<T> T[] toArray(T[])
E get(int)
E getFirst()
E getLast()
E remove(int)
E removeFirst()
E removeLast()
E set(int,E)
Object clone()
Object[] toArray()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean addAll(int,.Collection<? extends E>)
boolean contains(Object)
boolean equals(Object)
boolean isEmpty()
boolean remove(Object)
boolean removeAll(.Collection<?>)
boolean removeIf(java.util.function.Predicate<? super E>)
boolean retainAll(.Collection<?>)
int hashCode()
int indexOf(Object)
int lastIndexOf(Object)
int size()
new()
new(.Collection<? extends E>)
new(int)
protected void removeRange(int,int)
void add(int,E)
void addFirst(E)
void addLast(E)
void clear()
void ensureCapacity(int)
void forEach(java.util.function.Consumer<? super E>)
void replaceAll(java.util.function.UnaryOperator<E>)
void sort(.Comparator<? super E>)
void trimToSize()`,

'java.util.Arrays': `final class
static .Spliterator.OfDouble spliterator(double[])
static .Spliterator.OfDouble spliterator(double[],int,int)
static .Spliterator.OfInt spliterator(int[])
static .Spliterator.OfInt spliterator(int[],int,int)
static .Spliterator.OfLong spliterator(long[])
static .Spliterator.OfLong spliterator(long[],int,int)
static <T extends Comparable<? super T>> int compare(T[],T[])
static <T extends Comparable<? super T>> int compare(T[],int,int,T[],int,int)
static <T extends Comparable<? super T>> void parallelSort(T[])
static <T extends Comparable<? super T>> void parallelSort(T[],int,int)
static <T,U> T[] copyOf(U[],int,Class<? extends T[]>)
static <T,U> T[] copyOfRange(U[],int,int,Class<? extends T[]>)
static <T> .List<T> asList(T...)
static <T> .Spliterator<T> spliterator(T[])
static <T> .Spliterator<T> spliterator(T[],int,int)
static <T> T[] copyOf(T[],int)
static <T> T[] copyOfRange(T[],int,int)
static <T> boolean equals(T[],T[],.Comparator<? super T>)
static <T> boolean equals(T[],int,int,T[],int,int,.Comparator<? super T>)
static <T> int binarySearch(T[],T,.Comparator<? super T>)
static <T> int binarySearch(T[],int,int,T,.Comparator<? super T>)
static <T> int compare(T[],T[],.Comparator<? super T>)
static <T> int compare(T[],int,int,T[],int,int,.Comparator<? super T>)
static <T> int mismatch(T[],T[],.Comparator<? super T>)
static <T> int mismatch(T[],int,int,T[],int,int,.Comparator<? super T>)
static <T> java.util.stream.Stream<T> stream(T[])
static <T> java.util.stream.Stream<T> stream(T[],int,int)
static <T> void parallelPrefix(T[],int,int,java.util.function.BinaryOperator<T>)
static <T> void parallelPrefix(T[],java.util.function.BinaryOperator<T>)
static <T> void parallelSetAll(T[],java.util.function.IntFunction<? extends T>)
static <T> void parallelSort(T[],.Comparator<? super T>)
static <T> void parallelSort(T[],int,int,.Comparator<? super T>)
static <T> void setAll(T[],java.util.function.IntFunction<? extends T>)
static <T> void sort(T[],.Comparator<? super T>)
static <T> void sort(T[],int,int,.Comparator<? super T>)
static String deepToString(Object[])
static String toString(Object[])
static String toString(boolean[])
static String toString(byte[])
static String toString(char[])
static String toString(double[])
static String toString(float[])
static String toString(int[])
static String toString(long[])
static String toString(short[])
static boolean deepEquals(Object[],Object[])
static boolean equals(Object[],Object[])
static boolean equals(Object[],int,int,Object[],int,int)
static boolean equals(boolean[],boolean[])
static boolean equals(boolean[],int,int,boolean[],int,int)
static boolean equals(byte[],byte[])
static boolean equals(byte[],int,int,byte[],int,int)
static boolean equals(char[],char[])
static boolean equals(char[],int,int,char[],int,int)
static boolean equals(double[],double[])
static boolean equals(double[],int,int,double[],int,int)
static boolean equals(float[],float[])
static boolean equals(float[],int,int,float[],int,int)
static boolean equals(int[],int,int,int[],int,int)
static boolean equals(int[],int[])
static boolean equals(long[],int,int,long[],int,int)
static boolean equals(long[],long[])
static boolean equals(short[],int,int,short[],int,int)
static boolean equals(short[],short[])
static boolean[] copyOf(boolean[],int)
static boolean[] copyOfRange(boolean[],int,int)
static byte[] copyOf(byte[],int)
static byte[] copyOfRange(byte[],int,int)
static char[] copyOf(char[],int)
static char[] copyOfRange(char[],int,int)
static double[] copyOf(double[],int)
static double[] copyOfRange(double[],int,int)
static float[] copyOf(float[],int)
static float[] copyOfRange(float[],int,int)
static int binarySearch(Object[],Object)
static int binarySearch(Object[],int,int,Object)
static int binarySearch(byte[],byte)
static int binarySearch(byte[],int,int,byte)
static int binarySearch(char[],char)
static int binarySearch(char[],int,int,char)
static int binarySearch(double[],double)
static int binarySearch(double[],int,int,double)
static int binarySearch(float[],float)
static int binarySearch(float[],int,int,float)
static int binarySearch(int[],int)
static int binarySearch(int[],int,int,int)
static int binarySearch(long[],int,int,long)
static int binarySearch(long[],long)
static int binarySearch(short[],int,int,short)
static int binarySearch(short[],short)
static int compare(boolean[],boolean[])
static int compare(boolean[],int,int,boolean[],int,int)
static int compare(byte[],byte[])
static int compare(byte[],int,int,byte[],int,int)
static int compare(char[],char[])
static int compare(char[],int,int,char[],int,int)
static int compare(double[],double[])
static int compare(double[],int,int,double[],int,int)
static int compare(float[],float[])
static int compare(float[],int,int,float[],int,int)
static int compare(int[],int,int,int[],int,int)
static int compare(int[],int[])
static int compare(long[],int,int,long[],int,int)
static int compare(long[],long[])
static int compare(short[],int,int,short[],int,int)
static int compare(short[],short[])
static int compareUnsigned(byte[],byte[])
static int compareUnsigned(byte[],int,int,byte[],int,int)
static int compareUnsigned(int[],int,int,int[],int,int)
static int compareUnsigned(int[],int[])
static int compareUnsigned(long[],int,int,long[],int,int)
static int compareUnsigned(long[],long[])
static int compareUnsigned(short[],int,int,short[],int,int)
static int compareUnsigned(short[],short[])
static int deepHashCode(Object[])
static int hashCode(Object[])
static int hashCode(boolean[])
static int hashCode(byte[])
static int hashCode(char[])
static int hashCode(double[])
static int hashCode(float[])
static int hashCode(int[])
static int hashCode(long[])
static int hashCode(short[])
static int mismatch(Object[],Object[])
static int mismatch(Object[],int,int,Object[],int,int)
static int mismatch(boolean[],boolean[])
static int mismatch(boolean[],int,int,boolean[],int,int)
static int mismatch(byte[],byte[])
static int mismatch(byte[],int,int,byte[],int,int)
static int mismatch(char[],char[])
static int mismatch(char[],int,int,char[],int,int)
static int mismatch(double[],double[])
static int mismatch(double[],int,int,double[],int,int)
static int mismatch(float[],float[])
static int mismatch(float[],int,int,float[],int,int)
static int mismatch(int[],int,int,int[],int,int)
static int mismatch(int[],int[])
static int mismatch(long[],int,int,long[],int,int)
static int mismatch(long[],long[])
static int mismatch(short[],int,int,short[],int,int)
static int mismatch(short[],short[])
static int[] copyOf(int[],int)
static int[] copyOfRange(int[],int,int)
static java.util.stream.DoubleStream stream(double[])
static java.util.stream.DoubleStream stream(double[],int,int)
static java.util.stream.IntStream stream(int[])
static java.util.stream.IntStream stream(int[],int,int)
static java.util.stream.LongStream stream(long[])
static java.util.stream.LongStream stream(long[],int,int)
static long[] copyOf(long[],int)
static long[] copyOfRange(long[],int,int)
static short[] copyOf(short[],int)
static short[] copyOfRange(short[],int,int)
static void fill(Object[],Object)
static void fill(Object[],int,int,Object)
static void fill(boolean[],boolean)
static void fill(boolean[],int,int,boolean)
static void fill(byte[],byte)
static void fill(byte[],int,int,byte)
static void fill(char[],char)
static void fill(char[],int,int,char)
static void fill(double[],double)
static void fill(double[],int,int,double)
static void fill(float[],float)
static void fill(float[],int,int,float)
static void fill(int[],int)
static void fill(int[],int,int,int)
static void fill(long[],int,int,long)
static void fill(long[],long)
static void fill(short[],int,int,short)
static void fill(short[],short)
static void parallelPrefix(double[],int,int,java.util.function.DoubleBinaryOperator)
static void parallelPrefix(double[],java.util.function.DoubleBinaryOperator)
static void parallelPrefix(int[],int,int,java.util.function.IntBinaryOperator)
static void parallelPrefix(int[],java.util.function.IntBinaryOperator)
static void parallelPrefix(long[],int,int,java.util.function.LongBinaryOperator)
static void parallelPrefix(long[],java.util.function.LongBinaryOperator)
static void parallelSetAll(double[],java.util.function.IntToDoubleFunction)
static void parallelSetAll(int[],java.util.function.IntUnaryOperator)
static void parallelSetAll(long[],java.util.function.IntToLongFunction)
static void parallelSort(byte[])
static void parallelSort(byte[],int,int)
static void parallelSort(char[])
static void parallelSort(char[],int,int)
static void parallelSort(double[])
static void parallelSort(double[],int,int)
static void parallelSort(float[])
static void parallelSort(float[],int,int)
static void parallelSort(int[])
static void parallelSort(int[],int,int)
static void parallelSort(long[])
static void parallelSort(long[],int,int)
static void parallelSort(short[])
static void parallelSort(short[],int,int)
static void setAll(double[],java.util.function.IntToDoubleFunction)
static void setAll(int[],java.util.function.IntUnaryOperator)
static void setAll(long[],java.util.function.IntToLongFunction)
static void sort(Object[])
static void sort(Object[],int,int)
static void sort(byte[])
static void sort(byte[],int,int)
static void sort(char[])
static void sort(char[],int,int)
static void sort(double[])
static void sort(double[],int,int)
static void sort(float[])
static void sort(float[],int,int)
static void sort(int[])
static void sort(int[],int,int)
static void sort(long[])
static void sort(long[],int,int)
static void sort(short[])
static void sort(short[],int,int)`,

'java.util.Base64': `final class
static .Base64.Decoder getDecoder()
static .Base64.Decoder getMimeDecoder()
static .Base64.Decoder getUrlDecoder()
static .Base64.Encoder getEncoder()
static .Base64.Encoder getMimeEncoder()
static .Base64.Encoder getMimeEncoder(int,byte[])
static .Base64.Encoder getUrlEncoder()`,

'java.util.Base64.Decoder': `static class
byte[] decode(String)
byte[] decode(byte[])
int decode(byte[],byte[])
java.io.InputStream wrap(java.io.InputStream)
java.nio.ByteBuffer decode(java.nio.ByteBuffer)`,

'java.util.Base64.Encoder': `static class
.Base64.Encoder withoutPadding()
String encodeToString(byte[])
byte[] encode(byte[])
int encode(byte[],byte[])
java.io.OutputStream wrap(java.io.OutputStream)
java.nio.ByteBuffer encode(java.nio.ByteBuffer)`,

'java.util.BitSet': `class implements Cloneable,java.io.Serializable
.BitSet get(int,int)
Object clone()
String toString()
boolean equals(Object)
boolean get(int)
boolean intersects(.BitSet)
boolean isEmpty()
byte[] toByteArray()
int cardinality()
int hashCode()
int length()
int nextClearBit(int)
int nextSetBit(int)
int previousClearBit(int)
int previousSetBit(int)
int size()
java.util.stream.IntStream stream()
long[] toLongArray()
new()
new(int)
static .BitSet valueOf(byte[])
static .BitSet valueOf(java.nio.ByteBuffer)
static .BitSet valueOf(java.nio.LongBuffer)
static .BitSet valueOf(long[])
void and(.BitSet)
void andNot(.BitSet)
void clear()
void clear(int)
void clear(int,int)
void flip(int)
void flip(int,int)
void or(.BitSet)
void set(int)
void set(int,boolean)
void set(int,int)
void set(int,int,boolean)
void xor(.BitSet)`,

'java.util.Calendar': `abstract class implements java.io.Serializable,Cloneable,Comparable<.Calendar>
.Map<String,Integer> getDisplayNames(int,int,.Locale)
.TimeZone getTimeZone()
Object clone()
String getCalendarType()
String getDisplayName(int,int,.Locale)
String toString()
abstract int getGreatestMinimum(int)
abstract int getLeastMaximum(int)
abstract int getMaximum(int)
abstract int getMinimum(int)
abstract void add(int,int)
abstract void roll(int,boolean)
boolean after(Object)
boolean before(Object)
boolean equals(Object)
boolean isLenient()
boolean isWeekDateSupported()
final .Date getTime()
final boolean isSet(int)
final java.time.Instant toInstant()
final void clear()
final void clear(int)
final void set(int,int,int)
final void set(int,int,int,int,int)
final void set(int,int,int,int,int,int)
final void setTime(.Date)
int compareTo(.Calendar)
int get(int)
int getActualMaximum(int)
int getActualMinimum(int)
int getFirstDayOfWeek()
int getMinimalDaysInFirstWeek()
int getWeekYear()
int getWeeksInWeekYear()
int hashCode()
long getTimeInMillis()
protected abstract void computeFields()
protected abstract void computeTime()
protected boolean areFieldsSet
protected boolean isTimeSet
protected boolean[] isSet
protected final int internalGet(int)
protected int[] fields
protected long time
protected new()
protected new(.TimeZone,.Locale)
protected void complete()
static .Calendar getInstance()
static .Calendar getInstance(.Locale)
static .Calendar getInstance(.TimeZone)
static .Calendar getInstance(.TimeZone,.Locale)
static .Locale[] getAvailableLocales()
static .Set<String> getAvailableCalendarTypes()
static final int ALL_STYLES = 0
static final int AM = 0
static final int AM_PM = 9
static final int APRIL = 3
static final int AUGUST = 7
static final int DATE = 5
static final int DAY_OF_MONTH = 5
static final int DAY_OF_WEEK = 7
static final int DAY_OF_WEEK_IN_MONTH = 8
static final int DAY_OF_YEAR = 6
static final int DECEMBER = 11
static final int DST_OFFSET = 16
static final int ERA = 0
static final int FEBRUARY = 1
static final int FIELD_COUNT = 17
static final int FRIDAY = 6
static final int HOUR = 10
static final int HOUR_OF_DAY = 11
static final int JANUARY = 0
static final int JULY = 6
static final int JUNE = 5
static final int LONG = 2
static final int LONG_FORMAT = 2
static final int LONG_STANDALONE = 32770
static final int MARCH = 2
static final int MAY = 4
static final int MILLISECOND = 14
static final int MINUTE = 12
static final int MONDAY = 2
static final int MONTH = 2
static final int NARROW_FORMAT = 4
static final int NARROW_STANDALONE = 32772
static final int NOVEMBER = 10
static final int OCTOBER = 9
static final int PM = 1
static final int SATURDAY = 7
static final int SECOND = 13
static final int SEPTEMBER = 8
static final int SHORT = 1
static final int SHORT_FORMAT = 1
static final int SHORT_STANDALONE = 32769
static final int SUNDAY = 1
static final int THURSDAY = 5
static final int TUESDAY = 3
static final int UNDECIMBER = 12
static final int WEDNESDAY = 4
static final int WEEK_OF_MONTH = 4
static final int WEEK_OF_YEAR = 3
static final int YEAR = 1
static final int ZONE_OFFSET = 15
void roll(int,int)
void set(int,int)
void setFirstDayOfWeek(int)
void setLenient(boolean)
void setMinimalDaysInFirstWeek(int)
void setTimeInMillis(long)
void setTimeZone(.TimeZone)
void setWeekDate(int,int,int)`,

'java.util.Collection': `abstract interface<E> implements Iterable<E>
abstract .Iterator<E> iterator()
abstract <T> T[] toArray(T[])
abstract Object[] toArray()
abstract boolean add(E)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean contains(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean equals(Object)
abstract boolean isEmpty()
abstract boolean remove(Object)
abstract boolean removeAll(.Collection<?>)
abstract boolean retainAll(.Collection<?>)
abstract int hashCode()
abstract int size()
abstract void clear()
default .Spliterator<E> spliterator()
default <T> T[] toArray(java.util.function.IntFunction<T[]>)
default boolean removeIf(java.util.function.Predicate<? super E>)
default java.util.stream.Stream<E> parallelStream()
default java.util.stream.Stream<E> stream()`,

'java.util.Collections': `final class
static <E> .Collection<E> checkedCollection(.Collection<E>,Class<E>)
static <E> .List<E> checkedList(.List<E>,Class<E>)
static <E> .NavigableSet<E> checkedNavigableSet(.NavigableSet<E>,Class<E>)
static <E> .NavigableSet<E> emptyNavigableSet()
static <E> .Queue<E> checkedQueue(.Queue<E>,Class<E>)
static <E> .SequencedSet<E> newSequencedSetFromMap(.SequencedMap<E,Boolean>)
static <E> .Set<E> checkedSet(.Set<E>,Class<E>)
static <E> .Set<E> newSetFromMap(.Map<E,Boolean>)
static <E> .SortedSet<E> checkedSortedSet(.SortedSet<E>,Class<E>)
static <E> .SortedSet<E> emptySortedSet()
static <K,V> .Map<K,V> checkedMap(.Map<K,V>,Class<K>,Class<V>)
static <K,V> .Map<K,V> singletonMap(K,V)
static <K,V> .Map<K,V> synchronizedMap(.Map<K,V>)
static <K,V> .Map<K,V> unmodifiableMap(.Map<? extends K,? extends V>)
static <K,V> .NavigableMap<K,V> checkedNavigableMap(.NavigableMap<K,V>,Class<K>,Class<V>)
static <K,V> .NavigableMap<K,V> synchronizedNavigableMap(.NavigableMap<K,V>)
static <K,V> .NavigableMap<K,V> unmodifiableNavigableMap(.NavigableMap<K,? extends V>)
static <K,V> .SequencedMap<K,V> unmodifiableSequencedMap(.SequencedMap<? extends K,? extends V>)
static <K,V> .SortedMap<K,V> checkedSortedMap(.SortedMap<K,V>,Class<K>,Class<V>)
static <K,V> .SortedMap<K,V> synchronizedSortedMap(.SortedMap<K,V>)
static <K,V> .SortedMap<K,V> unmodifiableSortedMap(.SortedMap<K,? extends V>)
static <T extends Comparable<? super T>> void sort(.List<T>)
static <T extends Object&Comparable<? super T>> T max(.Collection<? extends T>)
static <T extends Object&Comparable<? super T>> T min(.Collection<? extends T>)
static <T> .ArrayList<T> list(.Enumeration<T>)
static <T> .Collection<T> synchronizedCollection(.Collection<T>)
static <T> .Collection<T> unmodifiableCollection(.Collection<? extends T>)
static <T> .Comparator<T> reverseOrder()
static <T> .Comparator<T> reverseOrder(.Comparator<T>)
static <T> .Enumeration<T> emptyEnumeration()
static <T> .Enumeration<T> enumeration(.Collection<T>)
static <T> .Iterator<T> emptyIterator()
static <T> .List<T> nCopies(int,T)
static <T> .List<T> singletonList(T)
static <T> .List<T> synchronizedList(.List<T>)
static <T> .List<T> unmodifiableList(.List<? extends T>)
static <T> .ListIterator<T> emptyListIterator()
static <T> .NavigableSet<T> synchronizedNavigableSet(.NavigableSet<T>)
static <T> .NavigableSet<T> unmodifiableNavigableSet(.NavigableSet<T>)
static <T> .Queue<T> asLifoQueue(.Deque<T>)
static <T> .SequencedCollection<T> unmodifiableSequencedCollection(.SequencedCollection<? extends T>)
static <T> .SequencedSet<T> unmodifiableSequencedSet(.SequencedSet<? extends T>)
static <T> .Set<T> singleton(T)
static <T> .Set<T> synchronizedSet(.Set<T>)
static <T> .Set<T> unmodifiableSet(.Set<? extends T>)
static <T> .SortedSet<T> synchronizedSortedSet(.SortedSet<T>)
static <T> .SortedSet<T> unmodifiableSortedSet(.SortedSet<T>)
static <T> T max(.Collection<? extends T>,.Comparator<? super T>)
static <T> T min(.Collection<? extends T>,.Comparator<? super T>)
static <T> boolean addAll(.Collection<? super T>,T...)
static <T> boolean replaceAll(.List<T>,T,T)
static <T> int binarySearch(.List<? extends Comparable<? super T>>,T)
static <T> int binarySearch(.List<? extends T>,T,.Comparator<? super T>)
static <T> void copy(.List<? super T>,.List<? extends T>)
static <T> void fill(.List<? super T>,T)
static <T> void sort(.List<T>,.Comparator<? super T>)
static boolean disjoint(.Collection<?>,.Collection<?>)
static final .List EMPTY_LIST
static final .Map EMPTY_MAP
static final .Set EMPTY_SET
static final <K,V> .Map<K,V> emptyMap()
static final <K,V> .NavigableMap<K,V> emptyNavigableMap()
static final <K,V> .SortedMap<K,V> emptySortedMap()
static final <T> .List<T> emptyList()
static final <T> .Set<T> emptySet()
static int frequency(.Collection<?>,Object)
static int indexOfSubList(.List<?>,.List<?>)
static int lastIndexOfSubList(.List<?>,.List<?>)
static void reverse(.List<?>)
static void rotate(.List<?>,int)
static void shuffle(.List<?>)
static void shuffle(.List<?>,.Random)
static void shuffle(.List<?>,java.util.random.RandomGenerator)
static void swap(.List<?>,int,int)`,

'java.util.Comparator': `abstract interface<T>
abstract boolean equals(Object)
abstract int compare(T,T)
default .Comparator<T> reversed()
default .Comparator<T> thenComparing(.Comparator<? super T>)
default .Comparator<T> thenComparingDouble(java.util.function.ToDoubleFunction<? super T>)
default .Comparator<T> thenComparingInt(java.util.function.ToIntFunction<? super T>)
default .Comparator<T> thenComparingLong(java.util.function.ToLongFunction<? super T>)
default <U extends Comparable<? super U>> .Comparator<T> thenComparing(java.util.function.Function<? super T,? extends U>)
default <U> .Comparator<T> thenComparing(java.util.function.Function<? super T,? extends U>,.Comparator<? super U>)
static <T extends Comparable<? super T>> .Comparator<T> naturalOrder()
static <T extends Comparable<? super T>> .Comparator<T> reverseOrder()
static <T,U extends Comparable<? super U>> .Comparator<T> comparing(java.util.function.Function<? super T,? extends U>)
static <T,U> .Comparator<T> comparing(java.util.function.Function<? super T,? extends U>,.Comparator<? super U>)
static <T> .Comparator<T> comparingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Comparator<T> comparingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Comparator<T> comparingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Comparator<T> nullsFirst(.Comparator<? super T>)
static <T> .Comparator<T> nullsLast(.Comparator<? super T>)`,

'java.util.ConcurrentModificationException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.util.Date': `class implements java.io.Serializable,Cloneable,Comparable<.Date>
Object clone()
String toGMTString()
String toLocaleString()
String toString()
boolean after(.Date)
boolean before(.Date)
boolean equals(Object)
int compareTo(.Date)
int getDate()
int getDay()
int getHours()
int getMinutes()
int getMonth()
int getSeconds()
int getTimezoneOffset()
int getYear()
int hashCode()
java.time.Instant toInstant()
long getTime()
new()
new(String)
new(int,int,int)
new(int,int,int,int,int)
new(int,int,int,int,int,int)
new(long)
static .Date from(java.time.Instant)
static long UTC(int,int,int,int,int,int)
static long parse(String)
void setDate(int)
void setHours(int)
void setMinutes(int)
void setMonth(int)
void setSeconds(int)
void setTime(long)
void setYear(int)`,

'java.util.Deque': `abstract interface<E> implements .Queue<E>,.SequencedCollection<E>
abstract .Iterator<E> descendingIterator()
abstract .Iterator<E> iterator()
abstract E element()
abstract E getFirst()
abstract E getLast()
abstract E peek()
abstract E peekFirst()
abstract E peekLast()
abstract E poll()
abstract E pollFirst()
abstract E pollLast()
abstract E pop()
abstract E remove()
abstract E removeFirst()
abstract E removeLast()
abstract boolean add(E)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean contains(Object)
abstract boolean offer(E)
abstract boolean offerFirst(E)
abstract boolean offerLast(E)
abstract boolean remove(Object)
abstract boolean removeFirstOccurrence(Object)
abstract boolean removeLastOccurrence(Object)
abstract int size()
abstract void addFirst(E)
abstract void addLast(E)
abstract void push(E)
default .Deque<E> reversed()`,

'java.util.Dictionary': `abstract class<K,V>
abstract .Enumeration<K> keys()
abstract .Enumeration<V> elements()
abstract V get(Object)
abstract V put(K,V)
abstract V remove(Object)
abstract boolean isEmpty()
abstract int size()
new()`,

'java.util.EmptyStackException': `class extends RuntimeException
new()`,

'java.util.EnumMap': `class<K extends Enum<K>,V> extends .AbstractMap<K,V> implements java.io.Serializable,Cloneable
.Collection<V> values()
.EnumMap<K,V> clone()
.Set<.Map.Entry<K,V>> entrySet()
.Set<K> keySet()
V get(Object)
V put(K,V)
V remove(Object)
boolean containsKey(Object)
boolean containsValue(Object)
boolean equals(Object)
int hashCode()
int size()
new(.EnumMap<K,? extends V>)
new(.Map<K,? extends V>)
new(Class<K>)
void clear()
void putAll(.Map<? extends K,? extends V>)`,

'java.util.EnumSet': `abstract class<E extends Enum<E>> extends .AbstractSet<E> implements Cloneable,java.io.Serializable
.EnumSet<E> clone()
static <E extends Enum<E>> .EnumSet<E> allOf(Class<E>)
static <E extends Enum<E>> .EnumSet<E> complementOf(.EnumSet<E>)
static <E extends Enum<E>> .EnumSet<E> copyOf(.Collection<E>)
static <E extends Enum<E>> .EnumSet<E> copyOf(.EnumSet<E>)
static <E extends Enum<E>> .EnumSet<E> noneOf(Class<E>)
static <E extends Enum<E>> .EnumSet<E> of(E)
static <E extends Enum<E>> .EnumSet<E> of(E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E,E,E,E)
static <E extends Enum<E>> .EnumSet<E> of(E,E...)
static <E extends Enum<E>> .EnumSet<E> range(E,E)`,

'java.util.Enumeration': `abstract interface<E>
abstract E nextElement()
abstract boolean hasMoreElements()
default .Iterator<E> asIterator()`,

'java.util.Formatter': `final class implements java.io.Closeable,java.io.Flushable
.Formatter format(.Locale,String,Object...)
.Formatter format(String,Object...)
.Locale locale()
Appendable out()
String toString()
java.io.IOException ioException()
new()
new(.Locale)
new(Appendable)
new(Appendable,.Locale)
new(String)
new(String,String)
new(String,String,.Locale)
new(String,java.nio.charset.Charset,.Locale)
new(java.io.File)
new(java.io.File,String)
new(java.io.File,String,.Locale)
new(java.io.File,java.nio.charset.Charset,.Locale)
new(java.io.OutputStream)
new(java.io.OutputStream,String)
new(java.io.OutputStream,String,.Locale)
new(java.io.OutputStream,java.nio.charset.Charset,.Locale)
new(java.io.PrintStream)
void close()
void flush()`,

'java.util.HashMap': `class<K,V> extends .AbstractMap<K,V> implements .Map<K,V>,Cloneable,java.io.Serializable
.Collection<V> values()
.Set<.Map.Entry<K,V>> entrySet()
.Set<K> keySet()
Object clone()
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V get(Object)
V getOrDefault(Object,V)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
V put(K,V)
V putIfAbsent(K,V)
V remove(Object)
V replace(K,V)
boolean containsKey(Object)
boolean containsValue(Object)
boolean isEmpty()
boolean remove(Object,Object)
boolean replace(K,V,V)
int size()
new()
new(.Map<? extends K,? extends V>)
new(int)
new(int,float)
static <K,V> .HashMap<K,V> newHashMap(int)
void clear()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void putAll(.Map<? extends K,? extends V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.HashSet': `class<E> extends .AbstractSet<E> implements .Set<E>,Cloneable,java.io.Serializable
.Iterator<E> iterator()
.Spliterator<E> spliterator()
<T> T[] toArray(T[])
Object clone()
Object[] toArray()
boolean add(E)
boolean contains(Object)
boolean isEmpty()
boolean remove(Object)
int size()
new()
new(.Collection<? extends E>)
new(int)
new(int,float)
static <T> .HashSet<T> newHashSet(int)
void clear()`,

'java.util.Hashtable': `class<K,V> extends .Dictionary<K,V> implements .Map<K,V>,Cloneable,java.io.Serializable
.Collection<V> values()
.Enumeration<K> keys()
.Enumeration<V> elements()
.Set<.Map.Entry<K,V>> entrySet()
.Set<K> keySet()
Object clone()
String toString()
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V get(Object)
V getOrDefault(Object,V)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
V put(K,V)
V putIfAbsent(K,V)
V remove(Object)
V replace(K,V)
boolean contains(Object)
boolean containsKey(Object)
boolean containsValue(Object)
boolean equals(Object)
boolean isEmpty()
boolean remove(Object,Object)
boolean replace(K,V,V)
int hashCode()
int size()
new()
new(.Map<? extends K,? extends V>)
new(int)
new(int,float)
protected void rehash()
void clear()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void putAll(.Map<? extends K,? extends V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.HexFormat': `final class
.HexFormat withDelimiter(String)
.HexFormat withLowerCase()
.HexFormat withPrefix(String)
.HexFormat withSuffix(String)
.HexFormat withUpperCase()
<A extends Appendable> A formatHex(A,byte[])
<A extends Appendable> A formatHex(A,byte[],int,int)
<A extends Appendable> A toHexDigits(A,byte)
String delimiter()
String formatHex(byte[])
String formatHex(byte[],int,int)
String prefix()
String suffix()
String toHexDigits(byte)
String toHexDigits(char)
String toHexDigits(int)
String toHexDigits(long)
String toHexDigits(long,int)
String toHexDigits(short)
String toString()
boolean equals(Object)
boolean isUpperCase()
byte[] parseHex(CharSequence)
byte[] parseHex(CharSequence,int,int)
byte[] parseHex(char[],int,int)
char toHighHexDigit(int)
char toLowHexDigit(int)
int hashCode()
static .HexFormat of()
static .HexFormat ofDelimiter(String)
static boolean isHexDigit(int)
static int fromHexDigit(int)
static int fromHexDigits(CharSequence)
static int fromHexDigits(CharSequence,int,int)
static long fromHexDigitsToLong(CharSequence)
static long fromHexDigitsToLong(CharSequence,int,int)`,

'java.util.IllegalFormatException': `class extends IllegalArgumentException`,

'java.util.Iterator': `abstract interface<E>
abstract E next()
abstract boolean hasNext()
default void forEachRemaining(java.util.function.Consumer<? super E>)
default void remove()`,

'java.util.LinkedHashMap': `class<K,V> extends .HashMap<K,V> implements .SequencedMap<K,V>
.Collection<V> values()
.SequencedCollection<V> sequencedValues()
.SequencedMap<K,V> reversed()
.SequencedSet<.Map.Entry<K,V>> sequencedEntrySet()
.SequencedSet<K> sequencedKeySet()
.Set<.Map.Entry<K,V>> entrySet()
.Set<K> keySet()
V get(Object)
V getOrDefault(Object,V)
V putFirst(K,V)
V putLast(K,V)
boolean containsValue(Object)
new()
new(.Map<? extends K,? extends V>)
new(int)
new(int,float)
new(int,float,boolean)
protected boolean removeEldestEntry(.Map.Entry<K,V>)
static <K,V> .LinkedHashMap<K,V> newLinkedHashMap(int)
void clear()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.LinkedHashSet': `class<E> extends .HashSet<E> implements .SequencedSet<E>,Cloneable,java.io.Serializable
.SequencedSet<E> reversed()
.Spliterator<E> spliterator()
E getFirst()
E getLast()
E removeFirst()
E removeLast()
new()
new(.Collection<? extends E>)
new(int)
new(int,float)
static <T> .LinkedHashSet<T> newLinkedHashSet(int)
void addFirst(E)
void addLast(E)`,

'java.util.LinkedList': `class<E> extends .AbstractSequentialList<E> implements .List<E>,.Deque<E>,Cloneable,java.io.Serializable
.Iterator<E> descendingIterator()
.LinkedList<E> reversed()
.ListIterator<E> listIterator(int)
.Spliterator<E> spliterator()
<T> T[] toArray(T[])
E element()
E get(int)
E getFirst()
E getLast()
E peek()
E peekFirst()
E peekLast()
E poll()
E pollFirst()
E pollLast()
E pop()
E remove()
E remove(int)
E removeFirst()
E removeLast()
E set(int,E)
Object clone()
Object[] toArray()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean addAll(int,.Collection<? extends E>)
boolean contains(Object)
boolean offer(E)
boolean offerFirst(E)
boolean offerLast(E)
boolean remove(Object)
boolean removeFirstOccurrence(Object)
boolean removeLastOccurrence(Object)
int indexOf(Object)
int lastIndexOf(Object)
int size()
new()
new(.Collection<? extends E>)
void add(int,E)
void addFirst(E)
void addLast(E)
void clear()
void push(E)`,

'java.util.List': `abstract interface<E> implements .SequencedCollection<E>
abstract .Iterator<E> iterator()
abstract .List<E> subList(int,int)
abstract .ListIterator<E> listIterator()
abstract .ListIterator<E> listIterator(int)
abstract <T> T[] toArray(T[])
abstract E get(int)
abstract E remove(int)
abstract E set(int,E)
abstract Object[] toArray()
abstract boolean add(E)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean addAll(int,.Collection<? extends E>)
abstract boolean contains(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean equals(Object)
abstract boolean isEmpty()
abstract boolean remove(Object)
abstract boolean removeAll(.Collection<?>)
abstract boolean retainAll(.Collection<?>)
abstract int hashCode()
abstract int indexOf(Object)
abstract int lastIndexOf(Object)
abstract int size()
abstract void add(int,E)
abstract void clear()
default .List<E> reversed()
default .Spliterator<E> spliterator()
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()
default void addFirst(E)
default void addLast(E)
default void replaceAll(java.util.function.UnaryOperator<E>)
default void sort(.Comparator<? super E>)
static <E> .List<E> copyOf(.Collection<? extends E>)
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
static <E> .List<E> of(E...)`,

'java.util.ListIterator': `abstract interface<E> implements .Iterator<E>
abstract E next()
abstract E previous()
abstract boolean hasNext()
abstract boolean hasPrevious()
abstract int nextIndex()
abstract int previousIndex()
abstract void add(E)
abstract void remove()
abstract void set(E)`,

'java.util.Locale': `final class implements Cloneable,java.io.Serializable
.Locale stripExtensions()
.Set<Character> getExtensionKeys()
.Set<String> getUnicodeLocaleAttributes()
.Set<String> getUnicodeLocaleKeys()
Object clone()
String getCountry()
String getDisplayCountry(.Locale)
String getDisplayLanguage(.Locale)
String getDisplayName(.Locale)
String getDisplayScript()
String getDisplayScript(.Locale)
String getDisplayVariant(.Locale)
String getExtension(char)
String getISO3Country()
String getISO3Language()
String getLanguage()
String getScript()
String getUnicodeLocaleType(String)
String getVariant()
String toLanguageTag()
boolean equals(Object)
boolean hasExtensions()
final String getDisplayCountry()
final String getDisplayLanguage()
final String getDisplayName()
final String getDisplayVariant()
final String toString()
int hashCode()
new(String)
new(String,String)
new(String,String,String)
static .List<.Locale> filter(.List<.Locale.LanguageRange>,.Collection<.Locale>)
static .List<.Locale> filter(.List<.Locale.LanguageRange>,.Collection<.Locale>,.Locale.FilteringMode)
static .List<String> filterTags(.List<.Locale.LanguageRange>,.Collection<String>)
static .List<String> filterTags(.List<.Locale.LanguageRange>,.Collection<String>,.Locale.FilteringMode)
static .Locale forLanguageTag(String)
static .Locale getDefault()
static .Locale getDefault(.Locale.Category)
static .Locale lookup(.List<.Locale.LanguageRange>,.Collection<.Locale>)
static .Locale of(String)
static .Locale of(String,String)
static .Locale of(String,String,String)
static .Locale[] getAvailableLocales()
static .Set<String> getISOCountries(.Locale.IsoCountryCode)
static String caseFoldLanguageTag(String)
static String lookupTag(.List<.Locale.LanguageRange>,.Collection<String>)
static String[] getISOCountries()
static String[] getISOLanguages()
static final .Locale CANADA
static final .Locale CANADA_FRENCH
static final .Locale CHINA
static final .Locale CHINESE
static final .Locale ENGLISH
static final .Locale FRANCE
static final .Locale FRENCH
static final .Locale GERMAN
static final .Locale GERMANY
static final .Locale ITALIAN
static final .Locale ITALY
static final .Locale JAPAN
static final .Locale JAPANESE
static final .Locale KOREA
static final .Locale KOREAN
static final .Locale PRC
static final .Locale ROOT
static final .Locale SIMPLIFIED_CHINESE
static final .Locale TAIWAN
static final .Locale TRADITIONAL_CHINESE
static final .Locale UK
static final .Locale US
static final char PRIVATE_USE_EXTENSION = "x"
static final char UNICODE_LOCALE_EXTENSION = "u"
static java.util.stream.Stream<.Locale> availableLocales()
static void setDefault(.Locale)
static void setDefault(.Locale.Category,.Locale)`,

'java.util.Map': `abstract interface<K,V>
abstract .Collection<V> values()
abstract .Set<.Map.Entry<K,V>> entrySet()
abstract .Set<K> keySet()
abstract V get(Object)
abstract V put(K,V)
abstract V remove(Object)
abstract boolean containsKey(Object)
abstract boolean containsValue(Object)
abstract boolean equals(Object)
abstract boolean isEmpty()
abstract int hashCode()
abstract int size()
abstract void clear()
abstract void putAll(.Map<? extends K,? extends V>)
default V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
default V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V getOrDefault(Object,V)
default V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
default V putIfAbsent(K,V)
default V replace(K,V)
default boolean remove(Object,Object)
default boolean replace(K,V,V)
default void forEach(java.util.function.BiConsumer<? super K,? super V>)
default void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)
static <K,V> .Map.Entry<K,V> entry(K,V)
static <K,V> .Map<K,V> copyOf(.Map<? extends K,? extends V>)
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
static <K,V> .Map<K,V> ofEntries(.Map.Entry<? extends K,? extends V>...)`,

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
abstract .Map.Entry<K,V> ceilingEntry(K)
abstract .Map.Entry<K,V> firstEntry()
abstract .Map.Entry<K,V> floorEntry(K)
abstract .Map.Entry<K,V> higherEntry(K)
abstract .Map.Entry<K,V> lastEntry()
abstract .Map.Entry<K,V> lowerEntry(K)
abstract .Map.Entry<K,V> pollFirstEntry()
abstract .Map.Entry<K,V> pollLastEntry()
abstract .NavigableMap<K,V> descendingMap()
abstract .NavigableMap<K,V> headMap(K,boolean)
abstract .NavigableMap<K,V> subMap(K,boolean,K,boolean)
abstract .NavigableMap<K,V> tailMap(K,boolean)
abstract .NavigableSet<K> descendingKeySet()
abstract .NavigableSet<K> navigableKeySet()
abstract .SortedMap<K,V> headMap(K)
abstract .SortedMap<K,V> subMap(K,K)
abstract .SortedMap<K,V> tailMap(K)
abstract K ceilingKey(K)
abstract K floorKey(K)
abstract K higherKey(K)
abstract K lowerKey(K)
default .NavigableMap<K,V> reversed()`,

'java.util.NavigableSet': `abstract interface<E> implements .SortedSet<E>
abstract .Iterator<E> descendingIterator()
abstract .Iterator<E> iterator()
abstract .NavigableSet<E> descendingSet()
abstract .NavigableSet<E> headSet(E,boolean)
abstract .NavigableSet<E> subSet(E,boolean,E,boolean)
abstract .NavigableSet<E> tailSet(E,boolean)
abstract .SortedSet<E> headSet(E)
abstract .SortedSet<E> subSet(E,E)
abstract .SortedSet<E> tailSet(E)
abstract E ceiling(E)
abstract E floor(E)
abstract E higher(E)
abstract E lower(E)
abstract E pollFirst()
abstract E pollLast()
default .NavigableSet<E> reversed()
default E removeFirst()
default E removeLast()`,

'java.util.NoSuchElementException': `class extends RuntimeException
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'java.util.Objects': `final class
static <T> T requireNonNull(T)
static <T> T requireNonNull(T,String)
static <T> T requireNonNull(T,java.util.function.Supplier<String>)
static <T> T requireNonNullElse(T,T)
static <T> T requireNonNullElseGet(T,java.util.function.Supplier<? extends T>)
static <T> int compare(T,T,.Comparator<? super T>)
static String toIdentityString(Object)
static String toString(Object)
static String toString(Object,String)
static boolean deepEquals(Object,Object)
static boolean equals(Object,Object)
static boolean isNull(Object)
static boolean nonNull(Object)
static int checkFromIndexSize(int,int,int)
static int checkFromToIndex(int,int,int)
static int checkIndex(int,int)
static int hash(Object...)
static int hashCode(Object)
static long checkFromIndexSize(long,long,long)
static long checkFromToIndex(long,long,long)
static long checkIndex(long,long)`,

'java.util.Optional': `final class<T>
.Optional<T> filter(java.util.function.Predicate<? super T>)
.Optional<T> or(java.util.function.Supplier<? extends .Optional<? extends T>>)
<U> .Optional<U> flatMap(java.util.function.Function<? super T,? extends .Optional<? extends U>>)
<U> .Optional<U> map(java.util.function.Function<? super T,? extends U>)
<X extends Throwable> T orElseThrow(java.util.function.Supplier<? extends X>)
String toString()
T get()
T orElse(T)
T orElseGet(java.util.function.Supplier<? extends T>)
T orElseThrow()
boolean equals(Object)
boolean isEmpty()
boolean isPresent()
int hashCode()
java.util.stream.Stream<T> stream()
static <T> .Optional<T> empty()
static <T> .Optional<T> of(T)
static <T> .Optional<T> ofNullable(T)
void ifPresent(java.util.function.Consumer<? super T>)
void ifPresentOrElse(java.util.function.Consumer<? super T>,Runnable)`,

'java.util.OptionalInt': `final class
<X extends Throwable> int orElseThrow(java.util.function.Supplier<? extends X>)
String toString()
boolean equals(Object)
boolean isEmpty()
boolean isPresent()
int getAsInt()
int hashCode()
int orElse(int)
int orElseGet(java.util.function.IntSupplier)
int orElseThrow()
java.util.stream.IntStream stream()
static .OptionalInt empty()
static .OptionalInt of(int)
void ifPresent(java.util.function.IntConsumer)
void ifPresentOrElse(java.util.function.IntConsumer,Runnable)`,

'java.util.OptionalLong': `final class
<X extends Throwable> long orElseThrow(java.util.function.Supplier<? extends X>)
String toString()
boolean equals(Object)
boolean isEmpty()
boolean isPresent()
int hashCode()
java.util.stream.LongStream stream()
long getAsLong()
long orElse(long)
long orElseGet(java.util.function.LongSupplier)
long orElseThrow()
static .OptionalLong empty()
static .OptionalLong of(long)
void ifPresent(java.util.function.LongConsumer)
void ifPresentOrElse(java.util.function.LongConsumer,Runnable)`,

'java.util.Properties': `class extends .Hashtable<Object,Object>
.Collection<Object> values()
.Enumeration<?> propertyNames()
.Enumeration<Object> elements()
.Enumeration<Object> keys()
.Set<.Map.Entry<Object,Object>> entrySet()
.Set<Object> keySet()
.Set<String> stringPropertyNames()
Object clone()
Object compute(Object,java.util.function.BiFunction<? super Object,? super Object,?>)
Object computeIfAbsent(Object,java.util.function.Function<? super Object,?>)
Object computeIfPresent(Object,java.util.function.BiFunction<? super Object,? super Object,?>)
Object get(Object)
Object getOrDefault(Object,Object)
Object merge(Object,Object,java.util.function.BiFunction<? super Object,? super Object,?>)
Object put(Object,Object)
Object putIfAbsent(Object,Object)
Object remove(Object)
Object replace(Object,Object)
Object setProperty(String,String)
String getProperty(String)
String getProperty(String,String)
String toString()
boolean contains(Object)
boolean containsKey(Object)
boolean containsValue(Object)
boolean equals(Object)
boolean isEmpty()
boolean remove(Object,Object)
boolean replace(Object,Object,Object)
int hashCode()
int size()
new()
new(.Properties)
new(int)
protected .Properties defaults
protected void rehash()
void clear()
void forEach(java.util.function.BiConsumer<? super Object,? super Object>)
void list(java.io.PrintStream)
void list(java.io.PrintWriter)
void load(java.io.InputStream)
void load(java.io.Reader)
void loadFromXML(java.io.InputStream)
void putAll(.Map<?,?>)
void replaceAll(java.util.function.BiFunction<? super Object,? super Object,?>)
void save(java.io.OutputStream,String)
void store(java.io.OutputStream,String)
void store(java.io.Writer,String)
void storeToXML(java.io.OutputStream,String)
void storeToXML(java.io.OutputStream,String,String)
void storeToXML(java.io.OutputStream,String,java.nio.charset.Charset)`,

'java.util.Queue': `abstract interface<E> implements .Collection<E>
abstract E element()
abstract E peek()
abstract E poll()
abstract E remove()
abstract boolean add(E)
abstract boolean offer(E)`,

'java.util.Random': `class implements java.util.random.RandomGenerator,java.io.Serializable
boolean nextBoolean()
double nextDouble()
double nextGaussian()
float nextFloat()
int nextInt()
int nextInt(int)
java.util.stream.DoubleStream doubles()
java.util.stream.DoubleStream doubles(double,double)
java.util.stream.DoubleStream doubles(long)
java.util.stream.DoubleStream doubles(long,double,double)
java.util.stream.IntStream ints()
java.util.stream.IntStream ints(int,int)
java.util.stream.IntStream ints(long)
java.util.stream.IntStream ints(long,int,int)
java.util.stream.LongStream longs()
java.util.stream.LongStream longs(long)
java.util.stream.LongStream longs(long,long)
java.util.stream.LongStream longs(long,long,long)
long nextLong()
new()
new(long)
protected int next(int)
static .Random from(java.util.random.RandomGenerator)
void nextBytes(byte[])
void setSeed(long)`,

'java.util.RandomAccess': `abstract interface`,

'java.util.SequencedCollection': `abstract interface<E> implements .Collection<E>
abstract .SequencedCollection<E> reversed()
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()
default void addFirst(E)
default void addLast(E)`,

'java.util.SequencedMap': `abstract interface<K,V> implements .Map<K,V>
abstract .SequencedMap<K,V> reversed()
default .Map.Entry<K,V> firstEntry()
default .Map.Entry<K,V> lastEntry()
default .Map.Entry<K,V> pollFirstEntry()
default .Map.Entry<K,V> pollLastEntry()
default .SequencedCollection<V> sequencedValues()
default .SequencedSet<.Map.Entry<K,V>> sequencedEntrySet()
default .SequencedSet<K> sequencedKeySet()
default V putFirst(K,V)
default V putLast(K,V)`,

'java.util.SequencedSet': `abstract interface<E> implements .SequencedCollection<E>,.Set<E>
abstract .SequencedSet<E> reversed()`,

'java.util.Set': `abstract interface<E> implements .Collection<E>
abstract .Iterator<E> iterator()
abstract <T> T[] toArray(T[])
abstract Object[] toArray()
abstract boolean add(E)
abstract boolean addAll(.Collection<? extends E>)
abstract boolean contains(Object)
abstract boolean containsAll(.Collection<?>)
abstract boolean equals(Object)
abstract boolean isEmpty()
abstract boolean remove(Object)
abstract boolean removeAll(.Collection<?>)
abstract boolean retainAll(.Collection<?>)
abstract int hashCode()
abstract int size()
abstract void clear()
default .Spliterator<E> spliterator()
static <E> .Set<E> copyOf(.Collection<? extends E>)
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
static <E> .Set<E> of(E...)`,

'java.util.SortedMap': `abstract interface<K,V> implements .SequencedMap<K,V>
abstract .Collection<V> values()
abstract .Comparator<? super K> comparator()
abstract .Set<.Map.Entry<K,V>> entrySet()
abstract .Set<K> keySet()
abstract .SortedMap<K,V> headMap(K)
abstract .SortedMap<K,V> subMap(K,K)
abstract .SortedMap<K,V> tailMap(K)
abstract K firstKey()
abstract K lastKey()
default .SortedMap<K,V> reversed()
default V putFirst(K,V)
default V putLast(K,V)`,

'java.util.SortedSet': `abstract interface<E> implements .Set<E>,.SequencedSet<E>
abstract .Comparator<? super E> comparator()
abstract .SortedSet<E> headSet(E)
abstract .SortedSet<E> subSet(E,E)
abstract .SortedSet<E> tailSet(E)
abstract E first()
abstract E last()
default .SortedSet<E> reversed()
default .Spliterator<E> spliterator()
default E getFirst()
default E getLast()
default E removeFirst()
default E removeLast()
default void addFirst(E)
default void addLast(E)`,

'java.util.Stack': `class<E> extends .Vector<E>
E peek()
E pop()
E push(E)
boolean empty()
int search(Object)
new()`,

'java.util.StringJoiner': `final class
.StringJoiner add(CharSequence)
.StringJoiner merge(.StringJoiner)
.StringJoiner setEmptyValue(CharSequence)
String toString()
int length()
new(CharSequence)
new(CharSequence,CharSequence,CharSequence)`,

'java.util.StringTokenizer': `class implements .Enumeration<Object>
Object nextElement()
String nextToken()
String nextToken(String)
boolean hasMoreElements()
boolean hasMoreTokens()
int countTokens()
new(String)
new(String,String)
new(String,String,boolean)`,

'java.util.TimeZone': `abstract class implements java.io.Serializable,Cloneable
Object clone()
String getDisplayName(boolean,int,.Locale)
String getID()
abstract boolean inDaylightTime(.Date)
abstract boolean useDaylightTime()
abstract int getOffset(int,int,int,int,int,int)
abstract int getRawOffset()
abstract void setRawOffset(int)
boolean hasSameRules(.TimeZone)
boolean observesDaylightTime()
final String getDisplayName()
final String getDisplayName(.Locale)
final String getDisplayName(boolean,int)
int getDSTSavings()
int getOffset(long)
java.time.ZoneId toZoneId()
new()
static .TimeZone getDefault()
static .TimeZone getTimeZone(String)
static .TimeZone getTimeZone(java.time.ZoneId)
static String[] getAvailableIDs()
static String[] getAvailableIDs(int)
static final int LONG = 1
static final int SHORT = 0
static java.util.stream.Stream<String> availableIDs()
static java.util.stream.Stream<String> availableIDs(int)
static void setDefault(.TimeZone)
void setID(String)`,

'java.util.TreeMap': `class<K,V> extends .AbstractMap<K,V> implements .NavigableMap<K,V>,Cloneable,java.io.Serializable
.Collection<V> values()
.Comparator<? super K> comparator()
.Map.Entry<K,V> ceilingEntry(K)
.Map.Entry<K,V> firstEntry()
.Map.Entry<K,V> floorEntry(K)
.Map.Entry<K,V> higherEntry(K)
.Map.Entry<K,V> lastEntry()
.Map.Entry<K,V> lowerEntry(K)
.Map.Entry<K,V> pollFirstEntry()
.Map.Entry<K,V> pollLastEntry()
.NavigableMap<K,V> descendingMap()
.NavigableMap<K,V> headMap(K,boolean)
.NavigableMap<K,V> subMap(K,boolean,K,boolean)
.NavigableMap<K,V> tailMap(K,boolean)
.NavigableSet<K> descendingKeySet()
.NavigableSet<K> navigableKeySet()
.Set<.Map.Entry<K,V>> entrySet()
.Set<K> keySet()
.SortedMap<K,V> headMap(K)
.SortedMap<K,V> subMap(K,K)
.SortedMap<K,V> tailMap(K)
K ceilingKey(K)
K firstKey()
K floorKey(K)
K higherKey(K)
K lastKey()
K lowerKey(K)
Object clone()
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V get(Object)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
V put(K,V)
V putFirst(K,V)
V putIfAbsent(K,V)
V putLast(K,V)
V remove(Object)
V replace(K,V)
boolean containsKey(Object)
boolean containsValue(Object)
boolean replace(K,V,V)
int size()
new()
new(.Comparator<? super K>)
new(.Map<? extends K,? extends V>)
new(.SortedMap<K,? extends V>)
void clear()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void putAll(.Map<? extends K,? extends V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.TreeSet': `class<E> extends .AbstractSet<E> implements .NavigableSet<E>,Cloneable,java.io.Serializable
.Comparator<? super E> comparator()
.Iterator<E> descendingIterator()
.Iterator<E> iterator()
.NavigableSet<E> descendingSet()
.NavigableSet<E> headSet(E,boolean)
.NavigableSet<E> subSet(E,boolean,E,boolean)
.NavigableSet<E> tailSet(E,boolean)
.SortedSet<E> headSet(E)
.SortedSet<E> subSet(E,E)
.SortedSet<E> tailSet(E)
.Spliterator<E> spliterator()
E ceiling(E)
E first()
E floor(E)
E higher(E)
E last()
E lower(E)
E pollFirst()
E pollLast()
Object clone()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean contains(Object)
boolean isEmpty()
boolean remove(Object)
int size()
new()
new(.Collection<? extends E>)
new(.Comparator<? super E>)
new(.SortedSet<E>)
void addFirst(E)
void addLast(E)
void clear()`,

'java.util.UUID': `final class implements java.io.Serializable,Comparable<.UUID>
String toString()
boolean equals(Object)
int clockSequence()
int compareTo(.UUID)
int hashCode()
int variant()
int version()
long getLeastSignificantBits()
long getMostSignificantBits()
long node()
long timestamp()
new(long,long)
static .UUID fromString(String)
static .UUID nameUUIDFromBytes(byte[])
static .UUID randomUUID()`,

'java.util.Vector': `class<E> extends .AbstractList<E> implements .List<E>,.RandomAccess,Cloneable,java.io.Serializable
.Enumeration<E> elements()
.Iterator<E> iterator()
.List<E> subList(int,int)
.ListIterator<E> listIterator()
.ListIterator<E> listIterator(int)
.Spliterator<E> spliterator()
<T> T[] toArray(T[])
E elementAt(int)
E firstElement()
E get(int)
E lastElement()
E remove(int)
E set(int,E)
Object clone()
Object[] toArray()
String toString()
boolean add(E)
boolean addAll(.Collection<? extends E>)
boolean addAll(int,.Collection<? extends E>)
boolean contains(Object)
boolean containsAll(.Collection<?>)
boolean equals(Object)
boolean isEmpty()
boolean remove(Object)
boolean removeAll(.Collection<?>)
boolean removeElement(Object)
boolean removeIf(java.util.function.Predicate<? super E>)
boolean retainAll(.Collection<?>)
int capacity()
int hashCode()
int indexOf(Object)
int indexOf(Object,int)
int lastIndexOf(Object)
int lastIndexOf(Object,int)
int size()
new()
new(.Collection<? extends E>)
new(int)
new(int,int)
protected Object[] elementData
protected int capacityIncrement
protected int elementCount
protected void removeRange(int,int)
void add(int,E)
void addElement(E)
void clear()
void copyInto(Object[])
void ensureCapacity(int)
void forEach(java.util.function.Consumer<? super E>)
void insertElementAt(E,int)
void removeAllElements()
void removeElementAt(int)
void replaceAll(java.util.function.UnaryOperator<E>)
void setElementAt(E,int)
void setSize(int)
void sort(.Comparator<? super E>)
void trimToSize()`,

'java.util.concurrent.Callable': `abstract interface<V>
abstract V call()`,

'java.util.concurrent.ConcurrentHashMap': `class<K,V> extends java.util.AbstractMap<K,V> implements .ConcurrentMap<K,V>,java.io.Serializable
.ConcurrentHashMap.KeySetView<K,V> keySet()
.ConcurrentHashMap.KeySetView<K,V> keySet(V)
<U> U reduce(long,java.util.function.BiFunction<? super K,? super V,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
<U> U reduceEntries(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
<U> U reduceKeys(long,java.util.function.Function<? super K,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
<U> U reduceValues(long,java.util.function.Function<? super V,? extends U>,java.util.function.BiFunction<? super U,? super U,? extends U>)
<U> U search(long,java.util.function.BiFunction<? super K,? super V,? extends U>)
<U> U searchEntries(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>)
<U> U searchKeys(long,java.util.function.Function<? super K,? extends U>)
<U> U searchValues(long,java.util.function.Function<? super V,? extends U>)
<U> void forEach(long,java.util.function.BiFunction<? super K,? super V,? extends U>,java.util.function.Consumer<? super U>)
<U> void forEachEntry(long,java.util.function.Function<java.util.Map.Entry<K,V>,? extends U>,java.util.function.Consumer<? super U>)
<U> void forEachKey(long,java.util.function.Function<? super K,? extends U>,java.util.function.Consumer<? super U>)
<U> void forEachValue(long,java.util.function.Function<? super V,? extends U>,java.util.function.Consumer<? super U>)
K reduceKeys(long,java.util.function.BiFunction<? super K,? super K,? extends K>)
String toString()
V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
V get(Object)
V getOrDefault(Object,V)
V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
V put(K,V)
V putIfAbsent(K,V)
V reduceValues(long,java.util.function.BiFunction<? super V,? super V,? extends V>)
V remove(Object)
V replace(K,V)
boolean contains(Object)
boolean containsKey(Object)
boolean containsValue(Object)
boolean equals(Object)
boolean isEmpty()
boolean remove(Object,Object)
boolean replace(K,V,V)
double reduceEntriesToDouble(long,java.util.function.ToDoubleFunction<java.util.Map.Entry<K,V>>,double,java.util.function.DoubleBinaryOperator)
double reduceKeysToDouble(long,java.util.function.ToDoubleFunction<? super K>,double,java.util.function.DoubleBinaryOperator)
double reduceToDouble(long,java.util.function.ToDoubleBiFunction<? super K,? super V>,double,java.util.function.DoubleBinaryOperator)
double reduceValuesToDouble(long,java.util.function.ToDoubleFunction<? super V>,double,java.util.function.DoubleBinaryOperator)
int hashCode()
int reduceEntriesToInt(long,java.util.function.ToIntFunction<java.util.Map.Entry<K,V>>,int,java.util.function.IntBinaryOperator)
int reduceKeysToInt(long,java.util.function.ToIntFunction<? super K>,int,java.util.function.IntBinaryOperator)
int reduceToInt(long,java.util.function.ToIntBiFunction<? super K,? super V>,int,java.util.function.IntBinaryOperator)
int reduceValuesToInt(long,java.util.function.ToIntFunction<? super V>,int,java.util.function.IntBinaryOperator)
int size()
java.util.Collection<V> values()
java.util.Enumeration<K> keys()
java.util.Enumeration<V> elements()
java.util.Map.Entry<K,V> reduceEntries(long,java.util.function.BiFunction<java.util.Map.Entry<K,V>,java.util.Map.Entry<K,V>,? extends java.util.Map.Entry<K,V>>)
java.util.Set<java.util.Map.Entry<K,V>> entrySet()
long mappingCount()
long reduceEntriesToLong(long,java.util.function.ToLongFunction<java.util.Map.Entry<K,V>>,long,java.util.function.LongBinaryOperator)
long reduceKeysToLong(long,java.util.function.ToLongFunction<? super K>,long,java.util.function.LongBinaryOperator)
long reduceToLong(long,java.util.function.ToLongBiFunction<? super K,? super V>,long,java.util.function.LongBinaryOperator)
long reduceValuesToLong(long,java.util.function.ToLongFunction<? super V>,long,java.util.function.LongBinaryOperator)
new()
new(int)
new(int,float)
new(int,float,int)
new(java.util.Map<? extends K,? extends V>)
static <K> .ConcurrentHashMap.KeySetView<K,Boolean> newKeySet()
static <K> .ConcurrentHashMap.KeySetView<K,Boolean> newKeySet(int)
void clear()
void forEach(java.util.function.BiConsumer<? super K,? super V>)
void forEach(long,java.util.function.BiConsumer<? super K,? super V>)
void forEachEntry(long,java.util.function.Consumer<? super java.util.Map.Entry<K,V>>)
void forEachKey(long,java.util.function.Consumer<? super K>)
void forEachValue(long,java.util.function.Consumer<? super V>)
void putAll(java.util.Map<? extends K,? extends V>)
void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.concurrent.ConcurrentHashMap.CollectionView': `package abstract static class<K,V,E> implements java.util.Collection<E>,java.io.Serializable
.ConcurrentHashMap<K,V> getMap()
abstract boolean contains(Object)
abstract boolean remove(Object)
abstract java.util.Iterator<E> iterator()
boolean removeAll(java.util.Collection<?>)
final <T> T[] toArray(T[])
final Object[] toArray()
final String toString()
final boolean containsAll(java.util.Collection<?>)
final boolean isEmpty()
final boolean retainAll(java.util.Collection<?>)
final int size()
final void clear()`,

'java.util.concurrent.ConcurrentHashMap.KeySetView': `static final class<K,V> extends .ConcurrentHashMap.CollectionView<K,V,K> implements java.util.Set<K>,java.io.Serializable
V getMappedValue()
boolean add(K)
boolean addAll(java.util.Collection<? extends K>)
boolean contains(Object)
boolean equals(Object)
boolean remove(Object)
int hashCode()
java.util.Iterator<K> iterator()
java.util.Spliterator<K> spliterator()
void forEach(java.util.function.Consumer<? super K>)`,

'java.util.concurrent.ConcurrentMap': `abstract interface<K,V> implements java.util.Map<K,V>
abstract V putIfAbsent(K,V)
abstract V replace(K,V)
abstract boolean remove(Object,Object)
abstract boolean replace(K,V,V)
default V compute(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V computeIfAbsent(K,java.util.function.Function<? super K,? extends V>)
default V computeIfPresent(K,java.util.function.BiFunction<? super K,? super V,? extends V>)
default V getOrDefault(Object,V)
default V merge(K,V,java.util.function.BiFunction<? super V,? super V,? extends V>)
default void forEach(java.util.function.BiConsumer<? super K,? super V>)
default void replaceAll(java.util.function.BiFunction<? super K,? super V,? extends V>)`,

'java.util.concurrent.ThreadLocalRandom': `final class extends java.util.Random
boolean nextBoolean()
double nextDouble()
double nextDouble(double)
double nextDouble(double,double)
float nextFloat()
float nextFloat(float)
float nextFloat(float,float)
int nextInt()
int nextInt(int)
int nextInt(int,int)
java.util.stream.DoubleStream doubles()
java.util.stream.DoubleStream doubles(double,double)
java.util.stream.DoubleStream doubles(long)
java.util.stream.DoubleStream doubles(long,double,double)
java.util.stream.IntStream ints()
java.util.stream.IntStream ints(int,int)
java.util.stream.IntStream ints(long)
java.util.stream.IntStream ints(long,int,int)
java.util.stream.LongStream longs()
java.util.stream.LongStream longs(long)
java.util.stream.LongStream longs(long,long)
java.util.stream.LongStream longs(long,long,long)
long nextLong()
long nextLong(long)
long nextLong(long,long)
protected int next(int)
static .ThreadLocalRandom current()
void setSeed(long)`,

'java.util.concurrent.TimeUnit': `final enum extends Enum<.TimeUnit>
java.time.temporal.ChronoUnit toChronoUnit()
long convert(java.time.Duration)
long convert(long,.TimeUnit)
long toDays(long)
long toHours(long)
long toMicros(long)
long toMillis(long)
long toMinutes(long)
long toNanos(long)
long toSeconds(long)
static .TimeUnit of(java.time.temporal.ChronoUnit)
static .TimeUnit valueOf(String)
static .TimeUnit[] values()
static final .TimeUnit DAYS
static final .TimeUnit HOURS
static final .TimeUnit MICROSECONDS
static final .TimeUnit MILLISECONDS
static final .TimeUnit MINUTES
static final .TimeUnit NANOSECONDS
static final .TimeUnit SECONDS
void sleep(long)
void timedJoin(Thread,long)
void timedWait(Object,long)`,

'java.util.concurrent.atomic.AtomicBoolean': `class implements java.io.Serializable
String toString()
boolean weakCompareAndSet(boolean,boolean)
boolean weakCompareAndSetPlain(boolean,boolean)
final boolean compareAndExchange(boolean,boolean)
final boolean compareAndExchangeAcquire(boolean,boolean)
final boolean compareAndExchangeRelease(boolean,boolean)
final boolean compareAndSet(boolean,boolean)
final boolean get()
final boolean getAcquire()
final boolean getAndSet(boolean)
final boolean getOpaque()
final boolean getPlain()
final boolean weakCompareAndSetAcquire(boolean,boolean)
final boolean weakCompareAndSetRelease(boolean,boolean)
final boolean weakCompareAndSetVolatile(boolean,boolean)
final void lazySet(boolean)
final void set(boolean)
final void setOpaque(boolean)
final void setPlain(boolean)
final void setRelease(boolean)
new()
new(boolean)`,

'java.util.concurrent.atomic.AtomicInteger': `class extends Number implements java.io.Serializable
String toString()
double doubleValue()
final boolean compareAndSet(int,int)
final boolean weakCompareAndSet(int,int)
final boolean weakCompareAndSetAcquire(int,int)
final boolean weakCompareAndSetPlain(int,int)
final boolean weakCompareAndSetRelease(int,int)
final boolean weakCompareAndSetVolatile(int,int)
final int accumulateAndGet(int,java.util.function.IntBinaryOperator)
final int addAndGet(int)
final int compareAndExchange(int,int)
final int compareAndExchangeAcquire(int,int)
final int compareAndExchangeRelease(int,int)
final int decrementAndGet()
final int get()
final int getAcquire()
final int getAndAccumulate(int,java.util.function.IntBinaryOperator)
final int getAndAdd(int)
final int getAndDecrement()
final int getAndIncrement()
final int getAndSet(int)
final int getAndUpdate(java.util.function.IntUnaryOperator)
final int getOpaque()
final int getPlain()
final int incrementAndGet()
final int updateAndGet(java.util.function.IntUnaryOperator)
final void lazySet(int)
final void set(int)
final void setOpaque(int)
final void setPlain(int)
final void setRelease(int)
float floatValue()
int intValue()
long longValue()
new()
new(int)`,

'java.util.concurrent.atomic.AtomicLong': `class extends Number implements java.io.Serializable
String toString()
double doubleValue()
final boolean compareAndSet(long,long)
final boolean weakCompareAndSet(long,long)
final boolean weakCompareAndSetAcquire(long,long)
final boolean weakCompareAndSetPlain(long,long)
final boolean weakCompareAndSetRelease(long,long)
final boolean weakCompareAndSetVolatile(long,long)
final long accumulateAndGet(long,java.util.function.LongBinaryOperator)
final long addAndGet(long)
final long compareAndExchange(long,long)
final long compareAndExchangeAcquire(long,long)
final long compareAndExchangeRelease(long,long)
final long decrementAndGet()
final long get()
final long getAcquire()
final long getAndAccumulate(long,java.util.function.LongBinaryOperator)
final long getAndAdd(long)
final long getAndDecrement()
final long getAndIncrement()
final long getAndSet(long)
final long getAndUpdate(java.util.function.LongUnaryOperator)
final long getOpaque()
final long getPlain()
final long incrementAndGet()
final long updateAndGet(java.util.function.LongUnaryOperator)
final void lazySet(long)
final void set(long)
final void setOpaque(long)
final void setPlain(long)
final void setRelease(long)
float floatValue()
int intValue()
long longValue()
new()
new(long)`,

'java.util.concurrent.atomic.AtomicReference': `class<V> implements java.io.Serializable
String toString()
final V accumulateAndGet(V,java.util.function.BinaryOperator<V>)
final V compareAndExchange(V,V)
final V compareAndExchangeAcquire(V,V)
final V compareAndExchangeRelease(V,V)
final V get()
final V getAcquire()
final V getAndAccumulate(V,java.util.function.BinaryOperator<V>)
final V getAndSet(V)
final V getAndUpdate(java.util.function.UnaryOperator<V>)
final V getOpaque()
final V getPlain()
final V updateAndGet(java.util.function.UnaryOperator<V>)
final boolean compareAndSet(V,V)
final boolean weakCompareAndSet(V,V)
final boolean weakCompareAndSetAcquire(V,V)
final boolean weakCompareAndSetPlain(V,V)
final boolean weakCompareAndSetRelease(V,V)
final boolean weakCompareAndSetVolatile(V,V)
final void lazySet(V)
final void set(V)
final void setOpaque(V)
final void setPlain(V)
final void setRelease(V)
new()
new(V)`,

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
static <T> .BinaryOperator<T> maxBy(java.util.Comparator<? super T>)
static <T> .BinaryOperator<T> minBy(java.util.Comparator<? super T>)`,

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
default .DoubleUnaryOperator andThen(.DoubleUnaryOperator)
default .DoubleUnaryOperator compose(.DoubleUnaryOperator)
static .DoubleUnaryOperator identity()`,

'java.util.function.Function': `abstract interface<T,R>
abstract R apply(T)
default <V> .Function<T,V> andThen(.Function<? super R,? extends V>)
default <V> .Function<V,R> compose(.Function<? super V,? extends T>)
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
default .IntUnaryOperator andThen(.IntUnaryOperator)
default .IntUnaryOperator compose(.IntUnaryOperator)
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
default .LongUnaryOperator andThen(.LongUnaryOperator)
default .LongUnaryOperator compose(.LongUnaryOperator)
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
String getLocalizedName()
String getName()
String getResourceBundleName()
boolean equals(Object)
final String toString()
final int intValue()
int hashCode()
protected new(String,int)
protected new(String,int,String)
static .Level parse(String)
static final .Level ALL
static final .Level CONFIG
static final .Level FINE
static final .Level FINER
static final .Level FINEST
static final .Level INFO
static final .Level OFF
static final .Level SEVERE
static final .Level WARNING`,

'java.util.logging.Logger': `class
.Filter getFilter()
.Handler[] getHandlers()
.Level getLevel()
.Logger getParent()
String getName()
String getResourceBundleName()
boolean getUseParentHandlers()
boolean isLoggable(.Level)
java.util.ResourceBundle getResourceBundle()
protected new(String,String)
static .Logger getAnonymousLogger()
static .Logger getAnonymousLogger(String)
static .Logger getLogger(String)
static .Logger getLogger(String,String)
static final .Logger getGlobal()
static final .Logger global
static final String GLOBAL_LOGGER_NAME = "global"
void addHandler(.Handler)
void config(String)
void config(java.util.function.Supplier<String>)
void entering(String,String)
void entering(String,String,Object)
void entering(String,String,Object[])
void exiting(String,String)
void exiting(String,String,Object)
void fine(String)
void fine(java.util.function.Supplier<String>)
void finer(String)
void finer(java.util.function.Supplier<String>)
void finest(String)
void finest(java.util.function.Supplier<String>)
void info(String)
void info(java.util.function.Supplier<String>)
void log(.Level,String)
void log(.Level,String,Object)
void log(.Level,String,Object[])
void log(.Level,String,Throwable)
void log(.Level,Throwable,java.util.function.Supplier<String>)
void log(.Level,java.util.function.Supplier<String>)
void log(.LogRecord)
void logp(.Level,String,String,String)
void logp(.Level,String,String,String,Object)
void logp(.Level,String,String,String,Object[])
void logp(.Level,String,String,String,Throwable)
void logp(.Level,String,String,Throwable,java.util.function.Supplier<String>)
void logp(.Level,String,String,java.util.function.Supplier<String>)
void logrb(.Level,String,String,String,String)
void logrb(.Level,String,String,String,String,Object)
void logrb(.Level,String,String,String,String,Object[])
void logrb(.Level,String,String,String,String,Throwable)
void logrb(.Level,String,String,java.util.ResourceBundle,String,Object...)
void logrb(.Level,String,String,java.util.ResourceBundle,String,Throwable)
void logrb(.Level,java.util.ResourceBundle,String,Object...)
void logrb(.Level,java.util.ResourceBundle,String,Throwable)
void removeHandler(.Handler)
void setFilter(.Filter)
void setLevel(.Level)
void setParent(.Logger)
void setResourceBundle(java.util.ResourceBundle)
void setUseParentHandlers(boolean)
void severe(String)
void severe(java.util.function.Supplier<String>)
void throwing(String,String,Throwable)
void warning(String)
void warning(java.util.function.Supplier<String>)`,

'java.util.random.RandomGenerator': `abstract interface
abstract long nextLong()
default boolean isDeprecated()
default boolean nextBoolean()
default double nextDouble()
default double nextDouble(double)
default double nextDouble(double,double)
default double nextExponential()
default double nextGaussian()
default double nextGaussian(double,double)
default float nextFloat()
default float nextFloat(float)
default float nextFloat(float,float)
default int nextInt()
default int nextInt(int)
default int nextInt(int,int)
default java.util.stream.DoubleStream doubles()
default java.util.stream.DoubleStream doubles(double,double)
default java.util.stream.DoubleStream doubles(long)
default java.util.stream.DoubleStream doubles(long,double,double)
default java.util.stream.DoubleStream equiDoubles(double,double,boolean,boolean)
default java.util.stream.IntStream ints()
default java.util.stream.IntStream ints(int,int)
default java.util.stream.IntStream ints(long)
default java.util.stream.IntStream ints(long,int,int)
default java.util.stream.LongStream longs()
default java.util.stream.LongStream longs(long)
default java.util.stream.LongStream longs(long,long)
default java.util.stream.LongStream longs(long,long,long)
default long nextLong(long)
default long nextLong(long,long)
default void nextBytes(byte[])
static .RandomGenerator getDefault()
static .RandomGenerator of(String)`,

'java.util.regex.MatchResult': `abstract interface
abstract String group()
abstract String group(int)
abstract int end()
abstract int end(int)
abstract int groupCount()
abstract int start()
abstract int start(int)
default String group(String)
default boolean hasMatch()
default int end(String)
default int start(String)
default java.util.Map<String,Integer> namedGroups()`,

'java.util.regex.Matcher': `final class implements .MatchResult
.MatchResult toMatchResult()
.Matcher appendReplacement(StringBuffer,String)
.Matcher appendReplacement(StringBuilder,String)
.Matcher region(int,int)
.Matcher reset()
.Matcher reset(CharSequence)
.Matcher useAnchoringBounds(boolean)
.Matcher usePattern(.Pattern)
.Matcher useTransparentBounds(boolean)
.Pattern pattern()
String group()
String group(String)
String group(int)
String replaceAll(String)
String replaceAll(java.util.function.Function<.MatchResult,String>)
String replaceFirst(String)
String replaceFirst(java.util.function.Function<.MatchResult,String>)
String toString()
StringBuffer appendTail(StringBuffer)
StringBuilder appendTail(StringBuilder)
boolean find()
boolean find(int)
boolean hasAnchoringBounds()
boolean hasMatch()
boolean hasTransparentBounds()
boolean hitEnd()
boolean lookingAt()
boolean matches()
boolean requireEnd()
int end()
int end(String)
int end(int)
int groupCount()
int regionEnd()
int regionStart()
int start()
int start(String)
int start(int)
java.util.Map<String,Integer> namedGroups()
java.util.stream.Stream<.MatchResult> results()
static String quoteReplacement(String)`,

'java.util.regex.Pattern': `final class implements java.io.Serializable
.Matcher matcher(CharSequence)
String pattern()
String toString()
String[] split(CharSequence)
String[] split(CharSequence,int)
String[] splitWithDelimiters(CharSequence,int)
int flags()
java.util.Map<String,Integer> namedGroups()
java.util.function.Predicate<String> asMatchPredicate()
java.util.function.Predicate<String> asPredicate()
java.util.stream.Stream<String> splitAsStream(CharSequence)
static .Pattern compile(String)
static .Pattern compile(String,int)
static String quote(String)
static boolean matches(String,CharSequence)
static final int CANON_EQ = 128
static final int CASE_INSENSITIVE = 2
static final int COMMENTS = 4
static final int DOTALL = 32
static final int LITERAL = 16
static final int MULTILINE = 8
static final int UNICODE_CASE = 64
static final int UNICODE_CHARACTER_CLASS = 256
static final int UNIX_LINES = 1`,

'java.util.regex.PatternSyntaxException': `class extends IllegalArgumentException
String getDescription()
String getMessage()
String getPattern()
int getIndex()
new(String,String,int)`,

'java.util.stream.BaseStream': `abstract interface<T,S extends .BaseStream<T,S>> implements AutoCloseable
abstract S onClose(Runnable)
abstract S parallel()
abstract S sequential()
abstract S unordered()
abstract boolean isParallel()
abstract java.util.Iterator<T> iterator()
abstract java.util.Spliterator<T> spliterator()
abstract void close()`,

'java.util.stream.Collector': `abstract interface<T,A,R>
abstract java.util.Set<.Collector.Characteristics> characteristics()
abstract java.util.function.BiConsumer<A,T> accumulator()
abstract java.util.function.BinaryOperator<A> combiner()
abstract java.util.function.Function<A,R> finisher()
abstract java.util.function.Supplier<A> supplier()
static <T,A,R> .Collector<T,A,R> of(java.util.function.Supplier<A>,java.util.function.BiConsumer<A,T>,java.util.function.BinaryOperator<A>,java.util.function.Function<A,R>,.Collector.Characteristics...)
static <T,R> .Collector<T,R,R> of(java.util.function.Supplier<R>,java.util.function.BiConsumer<R,T>,java.util.function.BinaryOperator<R>,.Collector.Characteristics...)`,

'java.util.stream.Collectors': `final class
static .Collector<CharSequence,?,String> joining()
static .Collector<CharSequence,?,String> joining(CharSequence)
static .Collector<CharSequence,?,String> joining(CharSequence,CharSequence,CharSequence)
static <T,A,R,RR> .Collector<T,A,RR> collectingAndThen(.Collector<T,A,R>,java.util.function.Function<R,RR>)
static <T,A,R> .Collector<T,?,R> filtering(java.util.function.Predicate<? super T>,.Collector<? super T,A,R>)
static <T,C extends java.util.Collection<T>> .Collector<T,?,C> toCollection(java.util.function.Supplier<C>)
static <T,D,A> .Collector<T,?,java.util.Map<Boolean,D>> partitioningBy(java.util.function.Predicate<? super T>,.Collector<? super T,A,D>)
static <T,K,A,D,M extends java.util.concurrent.ConcurrentMap<K,D>> .Collector<T,?,M> groupingByConcurrent(java.util.function.Function<? super T,? extends K>,java.util.function.Supplier<M>,.Collector<? super T,A,D>)
static <T,K,A,D> .Collector<T,?,java.util.Map<K,D>> groupingBy(java.util.function.Function<? super T,? extends K>,.Collector<? super T,A,D>)
static <T,K,A,D> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,D>> groupingByConcurrent(java.util.function.Function<? super T,? extends K>,.Collector<? super T,A,D>)
static <T,K,D,A,M extends java.util.Map<K,D>> .Collector<T,?,M> groupingBy(java.util.function.Function<? super T,? extends K>,java.util.function.Supplier<M>,.Collector<? super T,A,D>)
static <T,K,U,M extends java.util.Map<K,U>> .Collector<T,?,M> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>,java.util.function.Supplier<M>)
static <T,K,U,M extends java.util.concurrent.ConcurrentMap<K,U>> .Collector<T,?,M> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>,java.util.function.Supplier<M>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toUnmodifiableMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.Map<K,U>> toUnmodifiableMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K,U> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,U>> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>)
static <T,K,U> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,U>> toConcurrentMap(java.util.function.Function<? super T,? extends K>,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T,K> .Collector<T,?,java.util.Map<K,java.util.List<T>>> groupingBy(java.util.function.Function<? super T,? extends K>)
static <T,K> .Collector<T,?,java.util.concurrent.ConcurrentMap<K,java.util.List<T>>> groupingByConcurrent(java.util.function.Function<? super T,? extends K>)
static <T,R1,R2,R> .Collector<T,?,R> teeing(.Collector<? super T,?,R1>,.Collector<? super T,?,R2>,java.util.function.BiFunction<? super R1,? super R2,R>)
static <T,U,A,R> .Collector<T,?,R> flatMapping(java.util.function.Function<? super T,? extends .Stream<? extends U>>,.Collector<? super U,A,R>)
static <T,U,A,R> .Collector<T,?,R> mapping(java.util.function.Function<? super T,? extends U>,.Collector<? super U,A,R>)
static <T,U> .Collector<T,?,U> reducing(U,java.util.function.Function<? super T,? extends U>,java.util.function.BinaryOperator<U>)
static <T> .Collector<T,?,Double> averagingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Collector<T,?,Double> averagingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,Double> averagingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,Double> summingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Collector<T,?,Integer> summingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,Long> counting()
static <T> .Collector<T,?,Long> summingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,T> reducing(T,java.util.function.BinaryOperator<T>)
static <T> .Collector<T,?,java.util.DoubleSummaryStatistics> summarizingDouble(java.util.function.ToDoubleFunction<? super T>)
static <T> .Collector<T,?,java.util.IntSummaryStatistics> summarizingInt(java.util.function.ToIntFunction<? super T>)
static <T> .Collector<T,?,java.util.List<T>> toList()
static <T> .Collector<T,?,java.util.List<T>> toUnmodifiableList()
static <T> .Collector<T,?,java.util.LongSummaryStatistics> summarizingLong(java.util.function.ToLongFunction<? super T>)
static <T> .Collector<T,?,java.util.Map<Boolean,java.util.List<T>>> partitioningBy(java.util.function.Predicate<? super T>)
static <T> .Collector<T,?,java.util.Optional<T>> maxBy(java.util.Comparator<? super T>)
static <T> .Collector<T,?,java.util.Optional<T>> minBy(java.util.Comparator<? super T>)
static <T> .Collector<T,?,java.util.Optional<T>> reducing(java.util.function.BinaryOperator<T>)
static <T> .Collector<T,?,java.util.Set<T>> toSet()
static <T> .Collector<T,?,java.util.Set<T>> toUnmodifiableSet()`,

'java.util.stream.IntStream': `abstract interface implements .BaseStream<Integer,.IntStream>
abstract .DoubleStream asDoubleStream()
abstract .DoubleStream mapToDouble(java.util.function.IntToDoubleFunction)
abstract .IntStream distinct()
abstract .IntStream filter(java.util.function.IntPredicate)
abstract .IntStream flatMap(java.util.function.IntFunction<? extends .IntStream>)
abstract .IntStream limit(long)
abstract .IntStream map(java.util.function.IntUnaryOperator)
abstract .IntStream parallel()
abstract .IntStream peek(java.util.function.IntConsumer)
abstract .IntStream sequential()
abstract .IntStream skip(long)
abstract .IntStream sorted()
abstract .LongStream asLongStream()
abstract .LongStream mapToLong(java.util.function.IntToLongFunction)
abstract .Stream<Integer> boxed()
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.ObjIntConsumer<R>,java.util.function.BiConsumer<R,R>)
abstract <U> .Stream<U> mapToObj(java.util.function.IntFunction<? extends U>)
abstract boolean allMatch(java.util.function.IntPredicate)
abstract boolean anyMatch(java.util.function.IntPredicate)
abstract boolean noneMatch(java.util.function.IntPredicate)
abstract int reduce(int,java.util.function.IntBinaryOperator)
abstract int sum()
abstract int[] toArray()
abstract java.util.IntSummaryStatistics summaryStatistics()
abstract java.util.OptionalDouble average()
abstract java.util.OptionalInt findAny()
abstract java.util.OptionalInt findFirst()
abstract java.util.OptionalInt max()
abstract java.util.OptionalInt min()
abstract java.util.OptionalInt reduce(java.util.function.IntBinaryOperator)
abstract java.util.PrimitiveIterator.OfInt iterator()
abstract java.util.Spliterator.OfInt spliterator()
abstract long count()
abstract void forEach(java.util.function.IntConsumer)
abstract void forEachOrdered(java.util.function.IntConsumer)
default .IntStream dropWhile(java.util.function.IntPredicate)
default .IntStream mapMulti(.IntStream.IntMapMultiConsumer)
default .IntStream takeWhile(java.util.function.IntPredicate)
static .IntStream concat(.IntStream,.IntStream)
static .IntStream empty()
static .IntStream generate(java.util.function.IntSupplier)
static .IntStream iterate(int,java.util.function.IntPredicate,java.util.function.IntUnaryOperator)
static .IntStream iterate(int,java.util.function.IntUnaryOperator)
static .IntStream of(int)
static .IntStream of(int...)
static .IntStream range(int,int)
static .IntStream rangeClosed(int,int)
static .IntStream.Builder builder()`,

'java.util.stream.LongStream': `abstract interface implements .BaseStream<Long,.LongStream>
abstract .DoubleStream asDoubleStream()
abstract .DoubleStream mapToDouble(java.util.function.LongToDoubleFunction)
abstract .IntStream mapToInt(java.util.function.LongToIntFunction)
abstract .LongStream distinct()
abstract .LongStream filter(java.util.function.LongPredicate)
abstract .LongStream flatMap(java.util.function.LongFunction<? extends .LongStream>)
abstract .LongStream limit(long)
abstract .LongStream map(java.util.function.LongUnaryOperator)
abstract .LongStream parallel()
abstract .LongStream peek(java.util.function.LongConsumer)
abstract .LongStream sequential()
abstract .LongStream skip(long)
abstract .LongStream sorted()
abstract .Stream<Long> boxed()
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.ObjLongConsumer<R>,java.util.function.BiConsumer<R,R>)
abstract <U> .Stream<U> mapToObj(java.util.function.LongFunction<? extends U>)
abstract boolean allMatch(java.util.function.LongPredicate)
abstract boolean anyMatch(java.util.function.LongPredicate)
abstract boolean noneMatch(java.util.function.LongPredicate)
abstract java.util.LongSummaryStatistics summaryStatistics()
abstract java.util.OptionalDouble average()
abstract java.util.OptionalLong findAny()
abstract java.util.OptionalLong findFirst()
abstract java.util.OptionalLong max()
abstract java.util.OptionalLong min()
abstract java.util.OptionalLong reduce(java.util.function.LongBinaryOperator)
abstract java.util.PrimitiveIterator.OfLong iterator()
abstract java.util.Spliterator.OfLong spliterator()
abstract long count()
abstract long reduce(long,java.util.function.LongBinaryOperator)
abstract long sum()
abstract long[] toArray()
abstract void forEach(java.util.function.LongConsumer)
abstract void forEachOrdered(java.util.function.LongConsumer)
default .LongStream dropWhile(java.util.function.LongPredicate)
default .LongStream mapMulti(.LongStream.LongMapMultiConsumer)
default .LongStream takeWhile(java.util.function.LongPredicate)
static .LongStream concat(.LongStream,.LongStream)
static .LongStream empty()
static .LongStream generate(java.util.function.LongSupplier)
static .LongStream iterate(long,java.util.function.LongPredicate,java.util.function.LongUnaryOperator)
static .LongStream iterate(long,java.util.function.LongUnaryOperator)
static .LongStream of(long)
static .LongStream of(long...)
static .LongStream range(long,long)
static .LongStream rangeClosed(long,long)
static .LongStream.Builder builder()`,

'java.util.stream.Stream': `abstract interface<T> implements .BaseStream<T,.Stream<T>>
abstract .DoubleStream flatMapToDouble(java.util.function.Function<? super T,? extends .DoubleStream>)
abstract .DoubleStream mapToDouble(java.util.function.ToDoubleFunction<? super T>)
abstract .IntStream flatMapToInt(java.util.function.Function<? super T,? extends .IntStream>)
abstract .IntStream mapToInt(java.util.function.ToIntFunction<? super T>)
abstract .LongStream flatMapToLong(java.util.function.Function<? super T,? extends .LongStream>)
abstract .LongStream mapToLong(java.util.function.ToLongFunction<? super T>)
abstract .Stream<T> distinct()
abstract .Stream<T> filter(java.util.function.Predicate<? super T>)
abstract .Stream<T> limit(long)
abstract .Stream<T> peek(java.util.function.Consumer<? super T>)
abstract .Stream<T> skip(long)
abstract .Stream<T> sorted()
abstract .Stream<T> sorted(java.util.Comparator<? super T>)
abstract <A> A[] toArray(java.util.function.IntFunction<A[]>)
abstract <R,A> R collect(.Collector<? super T,A,R>)
abstract <R> .Stream<R> flatMap(java.util.function.Function<? super T,? extends .Stream<? extends R>>)
abstract <R> .Stream<R> map(java.util.function.Function<? super T,? extends R>)
abstract <R> R collect(java.util.function.Supplier<R>,java.util.function.BiConsumer<R,? super T>,java.util.function.BiConsumer<R,R>)
abstract <U> U reduce(U,java.util.function.BiFunction<U,? super T,U>,java.util.function.BinaryOperator<U>)
abstract Object[] toArray()
abstract T reduce(T,java.util.function.BinaryOperator<T>)
abstract boolean allMatch(java.util.function.Predicate<? super T>)
abstract boolean anyMatch(java.util.function.Predicate<? super T>)
abstract boolean noneMatch(java.util.function.Predicate<? super T>)
abstract java.util.Optional<T> findAny()
abstract java.util.Optional<T> findFirst()
abstract java.util.Optional<T> max(java.util.Comparator<? super T>)
abstract java.util.Optional<T> min(java.util.Comparator<? super T>)
abstract java.util.Optional<T> reduce(java.util.function.BinaryOperator<T>)
abstract long count()
abstract void forEach(java.util.function.Consumer<? super T>)
abstract void forEachOrdered(java.util.function.Consumer<? super T>)
default .DoubleStream mapMultiToDouble(java.util.function.BiConsumer<? super T,? super java.util.function.DoubleConsumer>)
default .IntStream mapMultiToInt(java.util.function.BiConsumer<? super T,? super java.util.function.IntConsumer>)
default .LongStream mapMultiToLong(java.util.function.BiConsumer<? super T,? super java.util.function.LongConsumer>)
default .Stream<T> dropWhile(java.util.function.Predicate<? super T>)
default .Stream<T> takeWhile(java.util.function.Predicate<? super T>)
default <R> .Stream<R> gather(.Gatherer<? super T,?,R>)
default <R> .Stream<R> mapMulti(java.util.function.BiConsumer<? super T,? super java.util.function.Consumer<R>>)
default java.util.List<T> toList()
static <T> .Stream.Builder<T> builder()
static <T> .Stream<T> concat(.Stream<? extends T>,.Stream<? extends T>)
static <T> .Stream<T> empty()
static <T> .Stream<T> generate(java.util.function.Supplier<? extends T>)
static <T> .Stream<T> iterate(T,java.util.function.Predicate<? super T>,java.util.function.UnaryOperator<T>)
static <T> .Stream<T> iterate(T,java.util.function.UnaryOperator<T>)
static <T> .Stream<T> of(T)
static <T> .Stream<T> of(T...)
static <T> .Stream<T> ofNullable(T)`,

'java.util.zip.CRC32': `class implements .Checksum
long getValue()
new()
void reset()
void update(byte[],int,int)
void update(int)
void update(java.nio.ByteBuffer)`,

'java.util.zip.Checksum': `abstract interface
abstract long getValue()
abstract void reset()
abstract void update(byte[],int,int)
abstract void update(int)
default void update(byte[])
default void update(java.nio.ByteBuffer)`,

'java.util.zip.GZIPInputStream': `class extends .InflaterInputStream
int read(byte[],int,int)
new(java.io.InputStream)
new(java.io.InputStream,int)
protected .CRC32 crc
protected boolean eos
static final int GZIP_MAGIC = 35615
void close()`,

'java.util.zip.InflaterInputStream': `class extends java.io.FilterInputStream
boolean markSupported()
int available()
int read()
int read(byte[],int,int)
long skip(long)
new(java.io.InputStream)
new(java.io.InputStream,.Inflater)
new(java.io.InputStream,.Inflater,int)
protected .Inflater inf
protected byte[] buf
protected int len
protected void fill()
void close()
void mark(int)
void reset()`,

'java.util.zip.ZipException': `class extends java.io.IOException
new()
new(String)`,

'javax.crypto.AEADBadTagException': `class extends .BadPaddingException
new()
new(String)`,

'javax.crypto.BadPaddingException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.Cipher': `class
String toString()
final .ExemptionMechanism getExemptionMechanism()
final String getAlgorithm()
final byte[] doFinal()
final byte[] doFinal(byte[])
final byte[] doFinal(byte[],int,int)
final byte[] getIV()
final byte[] update(byte[])
final byte[] update(byte[],int,int)
final byte[] wrap(java.security.Key)
final int doFinal(byte[],int)
final int doFinal(byte[],int,int,byte[])
final int doFinal(byte[],int,int,byte[],int)
final int doFinal(java.nio.ByteBuffer,java.nio.ByteBuffer)
final int getBlockSize()
final int getOutputSize(int)
final int update(byte[],int,int,byte[])
final int update(byte[],int,int,byte[],int)
final int update(java.nio.ByteBuffer,java.nio.ByteBuffer)
final java.security.AlgorithmParameters getParameters()
final java.security.Key unwrap(byte[],String,int)
final java.security.Provider getProvider()
final void init(int,java.security.Key)
final void init(int,java.security.Key,java.security.AlgorithmParameters)
final void init(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
final void init(int,java.security.Key,java.security.SecureRandom)
final void init(int,java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void init(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
final void init(int,java.security.cert.Certificate)
final void init(int,java.security.cert.Certificate,java.security.SecureRandom)
final void updateAAD(byte[])
final void updateAAD(byte[],int,int)
final void updateAAD(java.nio.ByteBuffer)
protected new(.CipherSpi,java.security.Provider,String)
static final .Cipher getInstance(String)
static final .Cipher getInstance(String,String)
static final .Cipher getInstance(String,java.security.Provider)
static final int DECRYPT_MODE = 2
static final int ENCRYPT_MODE = 1
static final int PRIVATE_KEY = 2
static final int PUBLIC_KEY = 1
static final int SECRET_KEY = 3
static final int UNWRAP_MODE = 4
static final int WRAP_MODE = 3
static final int getMaxAllowedKeyLength(String)
static final java.security.spec.AlgorithmParameterSpec getMaxAllowedParameterSpec(String)`,

'javax.crypto.CipherInputStream': `class extends java.io.FilterInputStream
boolean markSupported()
int available()
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
new(java.io.InputStream,.Cipher)
protected new(java.io.InputStream)
void close()`,

'javax.crypto.CipherOutputStream': `class extends java.io.FilterOutputStream
new(java.io.OutputStream,.Cipher)
protected new(java.io.OutputStream)
void close()
void flush()
void write(byte[])
void write(byte[],int,int)
void write(int)`,

'javax.crypto.CipherSpi': `abstract class
new()
protected abstract byte[] engineDoFinal(byte[],int,int)
protected abstract byte[] engineGetIV()
protected abstract byte[] engineUpdate(byte[],int,int)
protected abstract int engineDoFinal(byte[],int,int,byte[],int)
protected abstract int engineGetBlockSize()
protected abstract int engineGetOutputSize(int)
protected abstract int engineUpdate(byte[],int,int,byte[],int)
protected abstract java.security.AlgorithmParameters engineGetParameters()
protected abstract void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected abstract void engineInit(int,java.security.Key,java.security.SecureRandom)
protected abstract void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected abstract void engineSetMode(String)
protected abstract void engineSetPadding(String)
protected byte[] engineWrap(java.security.Key)
protected int engineDoFinal(java.nio.ByteBuffer,java.nio.ByteBuffer)
protected int engineGetKeySize(java.security.Key)
protected int engineUpdate(java.nio.ByteBuffer,java.nio.ByteBuffer)
protected java.security.Key engineUnwrap(byte[],String,int)
protected void engineUpdateAAD(byte[],int,int)
protected void engineUpdateAAD(java.nio.ByteBuffer)`,

'javax.crypto.DecapsulateException': `class extends java.security.GeneralSecurityException
new(String)
new(String,Throwable)`,

'javax.crypto.EncryptedPrivateKeyInfo': `class implements java.security.DEREncodable
String getAlgName()
byte[] getEncoded()
byte[] getEncryptedData()
java.security.AlgorithmParameters getAlgParameters()
java.security.PrivateKey getKey(char[])
java.security.PrivateKey getKey(java.security.Key,java.security.Provider)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(.Cipher)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key,String)
java.security.spec.PKCS8EncodedKeySpec getKeySpec(java.security.Key,java.security.Provider)
new(String,byte[])
new(byte[])
new(java.security.AlgorithmParameters,byte[])
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,char[])
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,char[],String,java.security.spec.AlgorithmParameterSpec,java.security.Provider)
static .EncryptedPrivateKeyInfo encryptKey(java.security.PrivateKey,java.security.Key,String,java.security.spec.AlgorithmParameterSpec,java.security.Provider,java.security.SecureRandom)`,

'javax.crypto.ExemptionMechanism': `class
final String getName()
final boolean isCryptoAllowed(java.security.Key)
final byte[] genExemptionBlob()
final int genExemptionBlob(byte[])
final int genExemptionBlob(byte[],int)
final int getOutputSize(int)
final java.security.Provider getProvider()
final void init(java.security.Key)
final void init(java.security.Key,java.security.AlgorithmParameters)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
protected new(.ExemptionMechanismSpi,java.security.Provider,String)
static final .ExemptionMechanism getInstance(String)
static final .ExemptionMechanism getInstance(String,String)
static final .ExemptionMechanism getInstance(String,java.security.Provider)`,

'javax.crypto.ExemptionMechanismException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.ExemptionMechanismSpi': `abstract class
new()
protected abstract byte[] engineGenExemptionBlob()
protected abstract int engineGenExemptionBlob(byte[],int)
protected abstract int engineGetOutputSize(int)
protected abstract void engineInit(java.security.Key)
protected abstract void engineInit(java.security.Key,java.security.AlgorithmParameters)
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec)`,

'javax.crypto.IllegalBlockSizeException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.KDF': `final class
.KDFParameters getParameters()
.SecretKey deriveKey(String,java.security.spec.AlgorithmParameterSpec)
String getAlgorithm()
String getProviderName()
byte[] deriveData(java.security.spec.AlgorithmParameterSpec)
static .KDF getInstance(String)
static .KDF getInstance(String,.KDFParameters)
static .KDF getInstance(String,.KDFParameters,String)
static .KDF getInstance(String,.KDFParameters,java.security.Provider)
static .KDF getInstance(String,String)
static .KDF getInstance(String,java.security.Provider)`,

'javax.crypto.KDFParameters': `abstract interface`,

'javax.crypto.KDFSpi': `abstract class
protected abstract .KDFParameters engineGetParameters()
protected abstract .SecretKey engineDeriveKey(String,java.security.spec.AlgorithmParameterSpec)
protected abstract byte[] engineDeriveData(java.security.spec.AlgorithmParameterSpec)
protected new(.KDFParameters)`,

'javax.crypto.KEM': `final class
.KEM.Decapsulator newDecapsulator(java.security.PrivateKey)
.KEM.Decapsulator newDecapsulator(java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey,java.security.SecureRandom)
.KEM.Encapsulator newEncapsulator(java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
String getAlgorithm()
static .KEM getInstance(String)
static .KEM getInstance(String,String)
static .KEM getInstance(String,java.security.Provider)`,

'javax.crypto.KEM.Decapsulator': `static final class
.SecretKey decapsulate(byte[])
.SecretKey decapsulate(byte[],int,int,String)
String providerName()
int encapsulationSize()
int secretSize()`,

'javax.crypto.KEM.Encapsulated': `static final class
.SecretKey key()
byte[] encapsulation()
byte[] params()
new(.SecretKey,byte[],byte[])`,

'javax.crypto.KEM.Encapsulator': `static final class
.KEM.Encapsulated encapsulate()
.KEM.Encapsulated encapsulate(int,int,String)
String providerName()
int encapsulationSize()
int secretSize()`,

'javax.crypto.KEMSpi': `abstract interface
abstract .KEMSpi.DecapsulatorSpi engineNewDecapsulator(java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec)
abstract .KEMSpi.EncapsulatorSpi engineNewEncapsulator(java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)`,

'javax.crypto.KEMSpi.DecapsulatorSpi': `abstract static interface
abstract .SecretKey engineDecapsulate(byte[],int,int,String)
abstract int engineEncapsulationSize()
abstract int engineSecretSize()`,

'javax.crypto.KEMSpi.EncapsulatorSpi': `abstract static interface
abstract .KEM.Encapsulated engineEncapsulate(int,int,String)
abstract int engineEncapsulationSize()
abstract int engineSecretSize()`,

'javax.crypto.KeyAgreement': `class
final .SecretKey generateSecret(String)
final String getAlgorithm()
final byte[] generateSecret()
final int generateSecret(byte[],int)
final java.security.Key doPhase(java.security.Key,boolean)
final java.security.Provider getProvider()
final void init(java.security.Key)
final void init(java.security.Key,java.security.SecureRandom)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected new(.KeyAgreementSpi,java.security.Provider,String)
static final .KeyAgreement getInstance(String)
static final .KeyAgreement getInstance(String,String)
static final .KeyAgreement getInstance(String,java.security.Provider)`,

'javax.crypto.KeyAgreementSpi': `abstract class
new()
protected abstract .SecretKey engineGenerateSecret(String)
protected abstract byte[] engineGenerateSecret()
protected abstract int engineGenerateSecret(byte[],int)
protected abstract java.security.Key engineDoPhase(java.security.Key,boolean)
protected abstract void engineInit(java.security.Key,java.security.SecureRandom)
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)`,

'javax.crypto.KeyGenerator': `class
final .SecretKey generateKey()
final String getAlgorithm()
final java.security.Provider getProvider()
final void init(int)
final void init(int,java.security.SecureRandom)
final void init(java.security.SecureRandom)
final void init(java.security.spec.AlgorithmParameterSpec)
final void init(java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected new(.KeyGeneratorSpi,java.security.Provider,String)
static final .KeyGenerator getInstance(String)
static final .KeyGenerator getInstance(String,String)
static final .KeyGenerator getInstance(String,java.security.Provider)`,

'javax.crypto.KeyGeneratorSpi': `abstract class
new()
protected abstract .SecretKey engineGenerateKey()
protected abstract void engineInit(int,java.security.SecureRandom)
protected abstract void engineInit(java.security.SecureRandom)
protected abstract void engineInit(java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)`,

'javax.crypto.Mac': `class implements Cloneable
final Object clone()
final String getAlgorithm()
final byte[] doFinal()
final byte[] doFinal(byte[])
final int getMacLength()
final java.security.Provider getProvider()
final void doFinal(byte[],int)
final void init(java.security.Key)
final void init(java.security.Key,java.security.spec.AlgorithmParameterSpec)
final void reset()
final void update(byte)
final void update(byte[])
final void update(byte[],int,int)
final void update(java.nio.ByteBuffer)
protected new(.MacSpi,java.security.Provider,String)
static final .Mac getInstance(String)
static final .Mac getInstance(String,String)
static final .Mac getInstance(String,java.security.Provider)`,

'javax.crypto.MacSpi': `abstract class
Object clone()
new()
protected abstract byte[] engineDoFinal()
protected abstract int engineGetMacLength()
protected abstract void engineInit(java.security.Key,java.security.spec.AlgorithmParameterSpec)
protected abstract void engineReset()
protected abstract void engineUpdate(byte)
protected abstract void engineUpdate(byte[],int,int)
protected void engineUpdate(java.nio.ByteBuffer)`,

'javax.crypto.NoSuchPaddingException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.NullCipher': `class extends .Cipher
new()`,

'javax.crypto.SealedObject': `class implements java.io.Serializable
final Object getObject(.Cipher)
final Object getObject(java.security.Key)
final Object getObject(java.security.Key,String)
final String getAlgorithm()
new(java.io.Serializable,.Cipher)
protected byte[] encodedParams
protected new(.SealedObject)`,

'javax.crypto.SecretKey': `abstract interface implements java.security.Key,javax.security.auth.Destroyable
static final long serialVersionUID = -4795878709595146952`,

'javax.crypto.SecretKeyFactory': `class
final .SecretKey generateSecret(java.security.spec.KeySpec)
final .SecretKey translateKey(.SecretKey)
final String getAlgorithm()
final java.security.Provider getProvider()
final java.security.spec.KeySpec getKeySpec(.SecretKey,Class<?>)
protected new(.SecretKeyFactorySpi,java.security.Provider,String)
static final .SecretKeyFactory getInstance(String)
static final .SecretKeyFactory getInstance(String,String)
static final .SecretKeyFactory getInstance(String,java.security.Provider)`,

'javax.crypto.SecretKeyFactorySpi': `abstract class
new()
protected abstract .SecretKey engineGenerateSecret(java.security.spec.KeySpec)
protected abstract .SecretKey engineTranslateKey(.SecretKey)
protected abstract java.security.spec.KeySpec engineGetKeySpec(.SecretKey,Class<?>)`,

'javax.crypto.ShortBufferException': `class extends java.security.GeneralSecurityException
new()
new(String)`,

'javax.crypto.interfaces.DHKey': `abstract interface
abstract javax.crypto.spec.DHParameterSpec getParams()`,

'javax.crypto.interfaces.DHPrivateKey': `abstract interface implements .DHKey,java.security.PrivateKey
abstract java.math.BigInteger getX()
default javax.crypto.spec.DHParameterSpec getParams()
static final long serialVersionUID = 2211791113380396553`,

'javax.crypto.interfaces.DHPublicKey': `abstract interface implements .DHKey,java.security.PublicKey
abstract java.math.BigInteger getY()
default javax.crypto.spec.DHParameterSpec getParams()
static final long serialVersionUID = -6628103563352519193`,

'javax.crypto.interfaces.PBEKey': `abstract interface implements javax.crypto.SecretKey
abstract byte[] getSalt()
abstract char[] getPassword()
abstract int getIterationCount()
static final long serialVersionUID = -1430015993304333921`,

'javax.crypto.spec.ChaCha20ParameterSpec': `final class implements java.security.spec.AlgorithmParameterSpec
byte[] getNonce()
int getCounter()
new(byte[],int)`,

'javax.crypto.spec.DESKeySpec': `class implements java.security.spec.KeySpec
byte[] getKey()
new(byte[])
new(byte[],int)
static boolean isParityAdjusted(byte[],int)
static boolean isWeak(byte[],int)
static final int DES_KEY_LEN = 8`,

'javax.crypto.spec.DESedeKeySpec': `class implements java.security.spec.KeySpec
byte[] getKey()
new(byte[])
new(byte[],int)
static boolean isParityAdjusted(byte[],int)
static final int DES_EDE_KEY_LEN = 24`,

'javax.crypto.spec.DHGenParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
int getExponentSize()
int getPrimeSize()
new(int,int)`,

'javax.crypto.spec.DHParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
int getL()
java.math.BigInteger getG()
java.math.BigInteger getP()
new(java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,int)`,

'javax.crypto.spec.DHPrivateKeySpec': `class implements java.security.spec.KeySpec
java.math.BigInteger getG()
java.math.BigInteger getP()
java.math.BigInteger getX()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'javax.crypto.spec.DHPublicKeySpec': `class implements java.security.spec.KeySpec
java.math.BigInteger getG()
java.math.BigInteger getP()
java.math.BigInteger getY()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)`,

'javax.crypto.spec.GCMParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
byte[] getIV()
int getTLen()
new(int,byte[])
new(int,byte[],int,int)`,

'javax.crypto.spec.HKDFParameterSpec': `abstract interface implements java.security.spec.AlgorithmParameterSpec
static .HKDFParameterSpec.Builder ofExtract()
static .HKDFParameterSpec.Expand expandOnly(javax.crypto.SecretKey,byte[],int)`,

'javax.crypto.spec.HKDFParameterSpec.Builder': `static final class
.HKDFParameterSpec.Builder addIKM(byte[])
.HKDFParameterSpec.Builder addIKM(javax.crypto.SecretKey)
.HKDFParameterSpec.Builder addSalt(byte[])
.HKDFParameterSpec.Builder addSalt(javax.crypto.SecretKey)
.HKDFParameterSpec.Extract extractOnly()
.HKDFParameterSpec.ExtractThenExpand thenExpand(byte[],int)`,

'javax.crypto.spec.HKDFParameterSpec.Expand': `static final class implements .HKDFParameterSpec
byte[] info()
int length()
javax.crypto.SecretKey prk()`,

'javax.crypto.spec.HKDFParameterSpec.Extract': `static final class implements .HKDFParameterSpec
java.util.List<javax.crypto.SecretKey> ikms()
java.util.List<javax.crypto.SecretKey> salts()`,

'javax.crypto.spec.HKDFParameterSpec.ExtractThenExpand': `static final class implements .HKDFParameterSpec
byte[] info()
int length()
java.util.List<javax.crypto.SecretKey> ikms()
java.util.List<javax.crypto.SecretKey> salts()`,

'javax.crypto.spec.IvParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
byte[] getIV()
new(byte[])
new(byte[],int,int)`,

'javax.crypto.spec.OAEPParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
.PSource getPSource()
String getDigestAlgorithm()
String getMGFAlgorithm()
java.security.spec.AlgorithmParameterSpec getMGFParameters()
new(String,String,java.security.spec.AlgorithmParameterSpec,.PSource)
static final .OAEPParameterSpec DEFAULT`,

'javax.crypto.spec.PBEKeySpec': `class implements java.security.spec.KeySpec
final byte[] getSalt()
final char[] getPassword()
final int getIterationCount()
final int getKeyLength()
final void clearPassword()
new(char[])
new(char[],byte[],int)
new(char[],byte[],int,int)`,

'javax.crypto.spec.PBEParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
byte[] getSalt()
int getIterationCount()
java.security.spec.AlgorithmParameterSpec getParameterSpec()
new(byte[],int)
new(byte[],int,java.security.spec.AlgorithmParameterSpec)`,

'javax.crypto.spec.PSource': `class
String getAlgorithm()
protected new(String)`,

'javax.crypto.spec.PSource.PSpecified': `static final class extends .PSource
byte[] getValue()
new(byte[])
static final .PSource.PSpecified DEFAULT`,

'javax.crypto.spec.RC2ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
boolean equals(Object)
byte[] getIV()
int getEffectiveKeyBits()
int hashCode()
new(int)
new(int,byte[])
new(int,byte[],int)`,

'javax.crypto.spec.RC5ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
boolean equals(Object)
byte[] getIV()
int getRounds()
int getVersion()
int getWordSize()
int hashCode()
new(int,int,int)
new(int,int,int,byte[])
new(int,int,int,byte[],int)`,

'javax.crypto.spec.SecretKeySpec': `class implements java.security.spec.KeySpec,javax.crypto.SecretKey
String getAlgorithm()
String getFormat()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
new(byte[],String)
new(byte[],int,int,String)`,

'javax.security.auth.Destroyable': `abstract interface
default boolean isDestroyed()
default void destroy()`,

'javax.security.auth.login.Configuration': `abstract class
.Configuration.Parameters getParameters()
String getType()
abstract .AppConfigurationEntry[] getAppConfigurationEntry(String)
java.security.Provider getProvider()
protected new()
static .Configuration getConfiguration()
static .Configuration getInstance(String,.Configuration.Parameters)
static .Configuration getInstance(String,.Configuration.Parameters,String)
static .Configuration getInstance(String,.Configuration.Parameters,java.security.Provider)
static void setConfiguration(.Configuration)
void refresh()`,

'javax.security.auth.login.Configuration.Parameters': `abstract static interface`,

'javax.security.auth.x500.X500Principal': `final class implements java.security.Principal,java.io.Serializable
String getName()
String getName(String)
String getName(String,java.util.Map<String,String>)
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
new(String)
new(String,java.util.Map<String,String>)
new(byte[])
new(java.io.InputStream)
static final String CANONICAL = "CANONICAL"
static final String RFC1779 = "RFC1779"
static final String RFC2253 = "RFC2253"`,

'javax.xml.bind.DatatypeConverter': `final class
static String parseAnySimpleType(String)
static String parseString(String)
static String printAnySimpleType(String)
static String printBase64Binary(byte[])
static String printBoolean(boolean)
static String printByte(byte)
static String printDate(java.util.Calendar)
static String printDateTime(java.util.Calendar)
static String printDecimal(java.math.BigDecimal)
static String printDouble(double)
static String printFloat(float)
static String printHexBinary(byte[])
static String printInt(int)
static String printInteger(java.math.BigInteger)
static String printLong(long)
static String printQName(javax.xml.namespace.QName,javax.xml.namespace.NamespaceContext)
static String printShort(short)
static String printString(String)
static String printTime(java.util.Calendar)
static String printUnsignedInt(long)
static String printUnsignedShort(int)
static boolean parseBoolean(String)
static byte parseByte(String)
static byte[] parseBase64Binary(String)
static byte[] parseHexBinary(String)
static double parseDouble(String)
static float parseFloat(String)
static int parseInt(String)
static int parseUnsignedShort(String)
static java.math.BigDecimal parseDecimal(String)
static java.math.BigInteger parseInteger(String)
static java.util.Calendar parseDate(String)
static java.util.Calendar parseDateTime(String)
static java.util.Calendar parseTime(String)
static javax.xml.namespace.QName parseQName(String,javax.xml.namespace.NamespaceContext)
static long parseLong(String)
static long parseUnsignedInt(String)
static short parseShort(String)
static void setDatatypeConverter(.DatatypeConverterInterface)`,

'org.apache.commons.codec.BinaryDecoder': `abstract interface implements .Decoder
abstract byte[] decode(byte[])`,

'org.apache.commons.codec.BinaryEncoder': `abstract interface implements .Encoder
abstract byte[] encode(byte[])`,

'org.apache.commons.codec.CharEncoding': `class
new()
static final String ISO_8859_1 = "ISO-8859-1"
static final String US_ASCII = "US-ASCII"
static final String UTF_16 = "UTF-16"
static final String UTF_16BE = "UTF-16BE"
static final String UTF_16LE = "UTF-16LE"
static final String UTF_8 = "UTF-8"`,

'org.apache.commons.codec.Charsets': `class
new()
static final java.nio.charset.Charset ISO_8859_1
static final java.nio.charset.Charset US_ASCII
static final java.nio.charset.Charset UTF_16
static final java.nio.charset.Charset UTF_16BE
static final java.nio.charset.Charset UTF_16LE
static final java.nio.charset.Charset UTF_8
static java.nio.charset.Charset toCharset(String)
static java.nio.charset.Charset toCharset(java.nio.charset.Charset)`,

'org.apache.commons.codec.CodecPolicy': `final enum extends Enum<.CodecPolicy>
static .CodecPolicy valueOf(String)
static .CodecPolicy[] values()
static final .CodecPolicy LENIENT
static final .CodecPolicy STRICT`,

'org.apache.commons.codec.Decoder': `abstract interface
abstract Object decode(Object)`,

'org.apache.commons.codec.DecoderException': `class extends Exception
new()
new(String)
new(String,Throwable)
new(Throwable)`,

'org.apache.commons.codec.Encoder': `abstract interface
abstract Object encode(Object)`,

'org.apache.commons.codec.binary.Base32': `class extends .BaseNCodec
boolean isInAlphabet(byte)
new()
new(boolean)
new(boolean,byte)
new(byte)
new(int)
new(int,byte[])
new(int,byte[],boolean)
new(int,byte[],boolean,byte)
new(int,byte[],boolean,byte,org.apache.commons.codec.CodecPolicy)`,

'org.apache.commons.codec.binary.Base64': `class extends .BaseNCodec
boolean isUrlSafe()
new()
new(boolean)
new(int)
new(int,byte[])
new(int,byte[],boolean)
new(int,byte[],boolean,org.apache.commons.codec.CodecPolicy)
protected boolean isInAlphabet(byte)
static String encodeBase64String(byte[])
static String encodeBase64URLSafeString(byte[])
static boolean isArrayByteBase64(byte[])
static boolean isBase64(String)
static boolean isBase64(byte)
static boolean isBase64(byte[])
static byte[] decodeBase64(String)
static byte[] decodeBase64(byte[])
static byte[] encodeBase64(byte[])
static byte[] encodeBase64(byte[],boolean)
static byte[] encodeBase64(byte[],boolean,boolean)
static byte[] encodeBase64(byte[],boolean,boolean,int)
static byte[] encodeBase64Chunked(byte[])
static byte[] encodeBase64URLSafe(byte[])
static byte[] encodeInteger(java.math.BigInteger)
static java.math.BigInteger decodeInteger(byte[])`,

'org.apache.commons.codec.binary.BaseNCodec': `abstract class implements org.apache.commons.codec.BinaryEncoder,org.apache.commons.codec.BinaryDecoder
Object decode(Object)
Object encode(Object)
String encodeAsString(byte[])
String encodeToString(byte[])
boolean isInAlphabet(String)
boolean isInAlphabet(byte[],boolean)
boolean isStrictDecoding()
byte[] decode(String)
byte[] decode(byte[])
byte[] encode(byte[])
byte[] encode(byte[],int,int)
long getEncodedLength(byte[])
org.apache.commons.codec.CodecPolicy getCodecPolicy()
protected abstract boolean isInAlphabet(byte)
protected boolean containsAlphabetOrPad(byte[])
protected byte[] ensureBufferSize(int,.BaseNCodec.Context)
protected final byte PAD = 61
protected final byte pad
protected final int lineLength
protected int getDefaultBufferSize()
protected new(int,int,int,int)
protected new(int,int,int,int,byte)
protected new(int,int,int,int,byte,org.apache.commons.codec.CodecPolicy)
protected static boolean isWhiteSpace(byte)
protected static final byte PAD_DEFAULT = 61
protected static final int MASK_8BITS = 255
protected static final org.apache.commons.codec.CodecPolicy DECODING_POLICY_DEFAULT
static byte[] getChunkSeparator()
static final int MIME_CHUNK_SIZE = 76
static final int PEM_CHUNK_SIZE = 64`,

'org.apache.commons.codec.binary.Hex': `class implements org.apache.commons.codec.BinaryEncoder,org.apache.commons.codec.BinaryDecoder
Object decode(Object)
Object encode(Object)
String getCharsetName()
String toString()
byte[] decode(byte[])
byte[] decode(java.nio.ByteBuffer)
byte[] encode(byte[])
byte[] encode(java.nio.ByteBuffer)
java.nio.charset.Charset getCharset()
new()
new(String)
new(java.nio.charset.Charset)
protected static char[] encodeHex(byte[],char[])
protected static char[] encodeHex(java.nio.ByteBuffer,char[])
protected static int toDigit(char,int)
static String encodeHexString(byte[])
static String encodeHexString(byte[],boolean)
static String encodeHexString(java.nio.ByteBuffer)
static String encodeHexString(java.nio.ByteBuffer,boolean)
static byte[] decodeHex(String)
static byte[] decodeHex(char[])
static char[] encodeHex(byte[])
static char[] encodeHex(byte[],boolean)
static char[] encodeHex(byte[],int,int,boolean)
static char[] encodeHex(java.nio.ByteBuffer)
static char[] encodeHex(java.nio.ByteBuffer,boolean)
static final String DEFAULT_CHARSET_NAME = "UTF-8"
static final java.nio.charset.Charset DEFAULT_CHARSET
static int decodeHex(char[],byte[],int)
static void encodeHex(byte[],int,int,boolean,char[],int)`,

'org.apache.commons.codec.binary.StringUtils': `class
new()
static String newString(byte[],String)
static String newStringIso8859_1(byte[])
static String newStringUsAscii(byte[])
static String newStringUtf16(byte[])
static String newStringUtf16Be(byte[])
static String newStringUtf16Le(byte[])
static String newStringUtf8(byte[])
static boolean equals(CharSequence,CharSequence)
static byte[] getBytesIso8859_1(String)
static byte[] getBytesUnchecked(String,String)
static byte[] getBytesUsAscii(String)
static byte[] getBytesUtf16(String)
static byte[] getBytesUtf16Be(String)
static byte[] getBytesUtf16Le(String)
static byte[] getBytesUtf8(String)
static java.nio.ByteBuffer getByteBufferUtf8(String)`,

'org.apache.commons.codec.digest.DigestUtils': `class
String digestAsHex(String)
String digestAsHex(byte[])
String digestAsHex(java.io.File)
String digestAsHex(java.io.InputStream)
String digestAsHex(java.nio.ByteBuffer)
String digestAsHex(java.nio.file.Path,java.nio.file.OpenOption...)
byte[] digest(String)
byte[] digest(byte[])
byte[] digest(java.io.File)
byte[] digest(java.io.InputStream)
byte[] digest(java.nio.ByteBuffer)
byte[] digest(java.nio.file.Path,java.nio.file.OpenOption...)
java.security.MessageDigest getMessageDigest()
new()
new(String)
new(java.security.MessageDigest)
static String md2Hex(String)
static String md2Hex(byte[])
static String md2Hex(java.io.InputStream)
static String md5Hex(String)
static String md5Hex(byte[])
static String md5Hex(java.io.InputStream)
static String sha1Hex(String)
static String sha1Hex(byte[])
static String sha1Hex(java.io.InputStream)
static String sha256Hex(String)
static String sha256Hex(byte[])
static String sha256Hex(java.io.InputStream)
static String sha384Hex(String)
static String sha384Hex(byte[])
static String sha384Hex(java.io.InputStream)
static String sha3_224Hex(String)
static String sha3_224Hex(byte[])
static String sha3_224Hex(java.io.InputStream)
static String sha3_256Hex(String)
static String sha3_256Hex(byte[])
static String sha3_256Hex(java.io.InputStream)
static String sha3_384Hex(String)
static String sha3_384Hex(byte[])
static String sha3_384Hex(java.io.InputStream)
static String sha3_512Hex(String)
static String sha3_512Hex(byte[])
static String sha3_512Hex(java.io.InputStream)
static String sha512Hex(String)
static String sha512Hex(byte[])
static String sha512Hex(java.io.InputStream)
static String sha512_224Hex(String)
static String sha512_224Hex(byte[])
static String sha512_224Hex(java.io.InputStream)
static String sha512_256Hex(String)
static String sha512_256Hex(byte[])
static String sha512_256Hex(java.io.InputStream)
static String shaHex(String)
static String shaHex(byte[])
static String shaHex(java.io.InputStream)
static boolean isAvailable(String)
static byte[] digest(java.security.MessageDigest,byte[])
static byte[] digest(java.security.MessageDigest,java.io.File)
static byte[] digest(java.security.MessageDigest,java.io.InputStream)
static byte[] digest(java.security.MessageDigest,java.io.RandomAccessFile)
static byte[] digest(java.security.MessageDigest,java.nio.ByteBuffer)
static byte[] digest(java.security.MessageDigest,java.nio.file.Path,java.nio.file.OpenOption...)
static byte[] md2(String)
static byte[] md2(byte[])
static byte[] md2(java.io.InputStream)
static byte[] md5(String)
static byte[] md5(byte[])
static byte[] md5(java.io.InputStream)
static byte[] sha(String)
static byte[] sha(byte[])
static byte[] sha(java.io.InputStream)
static byte[] sha1(String)
static byte[] sha1(byte[])
static byte[] sha1(java.io.InputStream)
static byte[] sha256(String)
static byte[] sha256(byte[])
static byte[] sha256(java.io.InputStream)
static byte[] sha384(String)
static byte[] sha384(byte[])
static byte[] sha384(java.io.InputStream)
static byte[] sha3_224(String)
static byte[] sha3_224(byte[])
static byte[] sha3_224(java.io.InputStream)
static byte[] sha3_256(String)
static byte[] sha3_256(byte[])
static byte[] sha3_256(java.io.InputStream)
static byte[] sha3_384(String)
static byte[] sha3_384(byte[])
static byte[] sha3_384(java.io.InputStream)
static byte[] sha3_512(String)
static byte[] sha3_512(byte[])
static byte[] sha3_512(java.io.InputStream)
static byte[] sha512(String)
static byte[] sha512(byte[])
static byte[] sha512(java.io.InputStream)
static byte[] sha512_224(String)
static byte[] sha512_224(byte[])
static byte[] sha512_224(java.io.InputStream)
static byte[] sha512_256(String)
static byte[] sha512_256(byte[])
static byte[] sha512_256(java.io.InputStream)
static java.security.MessageDigest getDigest(String)
static java.security.MessageDigest getDigest(String,java.security.MessageDigest)
static java.security.MessageDigest getMd2Digest()
static java.security.MessageDigest getMd5Digest()
static java.security.MessageDigest getSha1Digest()
static java.security.MessageDigest getSha256Digest()
static java.security.MessageDigest getSha384Digest()
static java.security.MessageDigest getSha3_224Digest()
static java.security.MessageDigest getSha3_256Digest()
static java.security.MessageDigest getSha3_384Digest()
static java.security.MessageDigest getSha3_512Digest()
static java.security.MessageDigest getSha512Digest()
static java.security.MessageDigest getSha512_224Digest()
static java.security.MessageDigest getSha512_256Digest()
static java.security.MessageDigest getShaDigest()
static java.security.MessageDigest updateDigest(java.security.MessageDigest,String)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,byte[])
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.File)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.InputStream)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.io.RandomAccessFile)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.nio.ByteBuffer)
static java.security.MessageDigest updateDigest(java.security.MessageDigest,java.nio.file.Path,java.nio.file.OpenOption...)`,

'org.apache.commons.codec.digest.HmacAlgorithms': `final enum extends Enum<.HmacAlgorithms>
String getName()
String toString()
static .HmacAlgorithms valueOf(String)
static .HmacAlgorithms[] values()
static final .HmacAlgorithms HMAC_MD5
static final .HmacAlgorithms HMAC_SHA_1
static final .HmacAlgorithms HMAC_SHA_224
static final .HmacAlgorithms HMAC_SHA_256
static final .HmacAlgorithms HMAC_SHA_384
static final .HmacAlgorithms HMAC_SHA_512`,

'org.apache.commons.codec.digest.HmacUtils': `final class
String hmacHex(String)
String hmacHex(byte[])
String hmacHex(java.io.File)
String hmacHex(java.io.InputStream)
String hmacHex(java.nio.ByteBuffer)
byte[] hmac(String)
byte[] hmac(byte[])
byte[] hmac(java.io.File)
byte[] hmac(java.io.InputStream)
byte[] hmac(java.nio.ByteBuffer)
new()
new(.HmacAlgorithms,String)
new(.HmacAlgorithms,byte[])
new(String,String)
new(String,byte[])
static String hmacMd5Hex(String,String)
static String hmacMd5Hex(byte[],byte[])
static String hmacMd5Hex(byte[],java.io.InputStream)
static String hmacSha1Hex(String,String)
static String hmacSha1Hex(byte[],byte[])
static String hmacSha1Hex(byte[],java.io.InputStream)
static String hmacSha256Hex(String,String)
static String hmacSha256Hex(byte[],byte[])
static String hmacSha256Hex(byte[],java.io.InputStream)
static String hmacSha384Hex(String,String)
static String hmacSha384Hex(byte[],byte[])
static String hmacSha384Hex(byte[],java.io.InputStream)
static String hmacSha512Hex(String,String)
static String hmacSha512Hex(byte[],byte[])
static String hmacSha512Hex(byte[],java.io.InputStream)
static boolean isAvailable(.HmacAlgorithms)
static boolean isAvailable(String)
static byte[] hmacMd5(String,String)
static byte[] hmacMd5(byte[],byte[])
static byte[] hmacMd5(byte[],java.io.InputStream)
static byte[] hmacSha1(String,String)
static byte[] hmacSha1(byte[],byte[])
static byte[] hmacSha1(byte[],java.io.InputStream)
static byte[] hmacSha256(String,String)
static byte[] hmacSha256(byte[],byte[])
static byte[] hmacSha256(byte[],java.io.InputStream)
static byte[] hmacSha384(String,String)
static byte[] hmacSha384(byte[],byte[])
static byte[] hmacSha384(byte[],java.io.InputStream)
static byte[] hmacSha512(String,String)
static byte[] hmacSha512(byte[],byte[])
static byte[] hmacSha512(byte[],java.io.InputStream)
static javax.crypto.Mac getHmacMd5(byte[])
static javax.crypto.Mac getHmacSha1(byte[])
static javax.crypto.Mac getHmacSha256(byte[])
static javax.crypto.Mac getHmacSha384(byte[])
static javax.crypto.Mac getHmacSha512(byte[])
static javax.crypto.Mac getInitializedMac(.HmacAlgorithms,byte[])
static javax.crypto.Mac getInitializedMac(String,byte[])
static javax.crypto.Mac updateHmac(javax.crypto.Mac,String)
static javax.crypto.Mac updateHmac(javax.crypto.Mac,byte[])
static javax.crypto.Mac updateHmac(javax.crypto.Mac,java.io.InputStream)`,

'org.apache.commons.io.Charsets': `class
new()
static final java.nio.charset.Charset ISO_8859_1
static final java.nio.charset.Charset US_ASCII
static final java.nio.charset.Charset UTF_16
static final java.nio.charset.Charset UTF_16BE
static final java.nio.charset.Charset UTF_16LE
static final java.nio.charset.Charset UTF_8
static java.nio.charset.Charset toCharset(String)
static java.nio.charset.Charset toCharset(java.nio.charset.Charset)
static java.util.SortedMap<String,java.nio.charset.Charset> requiredCharsets()`,

'org.apache.commons.io.FileUtils': `class
new()
static .LineIterator lineIterator(java.io.File)
static .LineIterator lineIterator(java.io.File,String)
static String byteCountToDisplaySize(java.math.BigInteger)
static String byteCountToDisplaySize(long)
static String getTempDirectoryPath()
static String getUserDirectoryPath()
static String readFileToString(java.io.File)
static String readFileToString(java.io.File,String)
static String readFileToString(java.io.File,java.nio.charset.Charset)
static boolean contentEquals(java.io.File,java.io.File)
static boolean contentEqualsIgnoreEOL(java.io.File,java.io.File,String)
static boolean deleteQuietly(java.io.File)
static boolean directoryContains(java.io.File,java.io.File)
static boolean isDirectory(java.io.File,java.nio.file.LinkOption...)
static boolean isEmptyDirectory(java.io.File)
static boolean isFileNewer(java.io.File,java.io.File)
static boolean isFileNewer(java.io.File,java.time.Instant)
static boolean isFileNewer(java.io.File,java.time.chrono.ChronoLocalDate)
static boolean isFileNewer(java.io.File,java.time.chrono.ChronoLocalDate,java.time.LocalTime)
static boolean isFileNewer(java.io.File,java.time.chrono.ChronoLocalDateTime<?>)
static boolean isFileNewer(java.io.File,java.time.chrono.ChronoLocalDateTime<?>,java.time.ZoneId)
static boolean isFileNewer(java.io.File,java.time.chrono.ChronoZonedDateTime<?>)
static boolean isFileNewer(java.io.File,java.util.Date)
static boolean isFileNewer(java.io.File,long)
static boolean isFileOlder(java.io.File,java.io.File)
static boolean isFileOlder(java.io.File,java.time.Instant)
static boolean isFileOlder(java.io.File,java.time.chrono.ChronoLocalDate)
static boolean isFileOlder(java.io.File,java.time.chrono.ChronoLocalDate,java.time.LocalTime)
static boolean isFileOlder(java.io.File,java.time.chrono.ChronoLocalDateTime<?>)
static boolean isFileOlder(java.io.File,java.time.chrono.ChronoLocalDateTime<?>,java.time.ZoneId)
static boolean isFileOlder(java.io.File,java.time.chrono.ChronoZonedDateTime<?>)
static boolean isFileOlder(java.io.File,java.util.Date)
static boolean isFileOlder(java.io.File,long)
static boolean isRegularFile(java.io.File,java.nio.file.LinkOption...)
static boolean isSymlink(java.io.File)
static boolean waitFor(java.io.File,int)
static byte[] readFileToByteArray(java.io.File)
static final java.io.File[] EMPTY_FILE_ARRAY
static final java.math.BigInteger ONE_EB_BI
static final java.math.BigInteger ONE_GB_BI
static final java.math.BigInteger ONE_KB_BI
static final java.math.BigInteger ONE_MB_BI
static final java.math.BigInteger ONE_PB_BI
static final java.math.BigInteger ONE_TB_BI
static final java.math.BigInteger ONE_YB
static final java.math.BigInteger ONE_ZB
static final long ONE_EB = 1152921504606846976
static final long ONE_GB = 1073741824
static final long ONE_KB = 1024
static final long ONE_MB = 1048576
static final long ONE_PB = 1125899906842624
static final long ONE_TB = 1099511627776
static java.io.File createParentDirectories(java.io.File)
static java.io.File delete(java.io.File)
static java.io.File getFile(String...)
static java.io.File getFile(java.io.File,String...)
static java.io.File getTempDirectory()
static java.io.File getUserDirectory()
static java.io.File toFile(java.net.URL)
static java.io.FileInputStream openInputStream(java.io.File)
static java.io.FileOutputStream openOutputStream(java.io.File)
static java.io.FileOutputStream openOutputStream(java.io.File,boolean)
static java.io.File[] convertFileCollectionToFileArray(java.util.Collection<java.io.File>)
static java.io.File[] toFiles(java.net.URL...)
static java.math.BigInteger sizeOfAsBigInteger(java.io.File)
static java.math.BigInteger sizeOfDirectoryAsBigInteger(java.io.File)
static java.net.URL[] toURLs(java.io.File...)
static java.util.Collection<java.io.File> listFiles(java.io.File,String[],boolean)
static java.util.Collection<java.io.File> listFiles(java.io.File,org.apache.commons.io.filefilter.IOFileFilter,org.apache.commons.io.filefilter.IOFileFilter)
static java.util.Collection<java.io.File> listFilesAndDirs(java.io.File,org.apache.commons.io.filefilter.IOFileFilter,org.apache.commons.io.filefilter.IOFileFilter)
static java.util.Iterator<java.io.File> iterateFiles(java.io.File,String[],boolean)
static java.util.Iterator<java.io.File> iterateFiles(java.io.File,org.apache.commons.io.filefilter.IOFileFilter,org.apache.commons.io.filefilter.IOFileFilter)
static java.util.Iterator<java.io.File> iterateFilesAndDirs(java.io.File,org.apache.commons.io.filefilter.IOFileFilter,org.apache.commons.io.filefilter.IOFileFilter)
static java.util.List<String> readLines(java.io.File)
static java.util.List<String> readLines(java.io.File,String)
static java.util.List<String> readLines(java.io.File,java.nio.charset.Charset)
static java.util.stream.Stream<java.io.File> streamFiles(java.io.File,boolean,String...)
static java.util.zip.Checksum checksum(java.io.File,java.util.zip.Checksum)
static long checksumCRC32(java.io.File)
static long copyFile(java.io.File,java.io.OutputStream)
static long lastModified(java.io.File)
static long lastModifiedUnchecked(java.io.File)
static long sizeOf(java.io.File)
static long sizeOfDirectory(java.io.File)
static void cleanDirectory(java.io.File)
static void copyDirectory(java.io.File,java.io.File)
static void copyDirectory(java.io.File,java.io.File,boolean)
static void copyDirectory(java.io.File,java.io.File,java.io.FileFilter)
static void copyDirectory(java.io.File,java.io.File,java.io.FileFilter,boolean)
static void copyDirectory(java.io.File,java.io.File,java.io.FileFilter,boolean,java.nio.file.CopyOption...)
static void copyDirectoryToDirectory(java.io.File,java.io.File)
static void copyFile(java.io.File,java.io.File)
static void copyFile(java.io.File,java.io.File,boolean)
static void copyFile(java.io.File,java.io.File,boolean,java.nio.file.CopyOption...)
static void copyFile(java.io.File,java.io.File,java.nio.file.CopyOption...)
static void copyFileToDirectory(java.io.File,java.io.File)
static void copyFileToDirectory(java.io.File,java.io.File,boolean)
static void copyInputStreamToFile(java.io.InputStream,java.io.File)
static void copyToDirectory(Iterable<java.io.File>,java.io.File)
static void copyToDirectory(java.io.File,java.io.File)
static void copyToFile(java.io.InputStream,java.io.File)
static void copyURLToFile(java.net.URL,java.io.File)
static void copyURLToFile(java.net.URL,java.io.File,int,int)
static void deleteDirectory(java.io.File)
static void forceDelete(java.io.File)
static void forceDeleteOnExit(java.io.File)
static void forceMkdir(java.io.File)
static void forceMkdirParent(java.io.File)
static void moveDirectory(java.io.File,java.io.File)
static void moveDirectoryToDirectory(java.io.File,java.io.File,boolean)
static void moveFile(java.io.File,java.io.File)
static void moveFile(java.io.File,java.io.File,java.nio.file.CopyOption...)
static void moveFileToDirectory(java.io.File,java.io.File,boolean)
static void moveToDirectory(java.io.File,java.io.File,boolean)
static void touch(java.io.File)
static void write(java.io.File,CharSequence)
static void write(java.io.File,CharSequence,String)
static void write(java.io.File,CharSequence,String,boolean)
static void write(java.io.File,CharSequence,boolean)
static void write(java.io.File,CharSequence,java.nio.charset.Charset)
static void write(java.io.File,CharSequence,java.nio.charset.Charset,boolean)
static void writeByteArrayToFile(java.io.File,byte[])
static void writeByteArrayToFile(java.io.File,byte[],boolean)
static void writeByteArrayToFile(java.io.File,byte[],int,int)
static void writeByteArrayToFile(java.io.File,byte[],int,int,boolean)
static void writeLines(java.io.File,String,java.util.Collection<?>)
static void writeLines(java.io.File,String,java.util.Collection<?>,String)
static void writeLines(java.io.File,String,java.util.Collection<?>,String,boolean)
static void writeLines(java.io.File,String,java.util.Collection<?>,boolean)
static void writeLines(java.io.File,java.util.Collection<?>)
static void writeLines(java.io.File,java.util.Collection<?>,String)
static void writeLines(java.io.File,java.util.Collection<?>,String,boolean)
static void writeLines(java.io.File,java.util.Collection<?>,boolean)
static void writeStringToFile(java.io.File,String)
static void writeStringToFile(java.io.File,String,String)
static void writeStringToFile(java.io.File,String,String,boolean)
static void writeStringToFile(java.io.File,String,boolean)
static void writeStringToFile(java.io.File,String,java.nio.charset.Charset)
static void writeStringToFile(java.io.File,String,java.nio.charset.Charset,boolean)`,

'org.apache.commons.io.IOUtils': `class
new()
static .LineIterator lineIterator(java.io.InputStream,String)
static .LineIterator lineIterator(java.io.InputStream,java.nio.charset.Charset)
static .LineIterator lineIterator(java.io.Reader)
static String resourceToString(String,java.nio.charset.Charset)
static String resourceToString(String,java.nio.charset.Charset,ClassLoader)
static String toString(byte[])
static String toString(byte[],String)
static String toString(java.io.InputStream)
static String toString(java.io.InputStream,String)
static String toString(java.io.InputStream,java.nio.charset.Charset)
static String toString(java.io.Reader)
static String toString(java.net.URI)
static String toString(java.net.URI,String)
static String toString(java.net.URI,java.nio.charset.Charset)
static String toString(java.net.URL)
static String toString(java.net.URL,String)
static String toString(java.net.URL,java.nio.charset.Charset)
static boolean contentEquals(java.io.InputStream,java.io.InputStream)
static boolean contentEquals(java.io.Reader,java.io.Reader)
static boolean contentEqualsIgnoreEOL(java.io.Reader,java.io.Reader)
static byte[] byteArray()
static byte[] byteArray(int)
static byte[] readFully(java.io.InputStream,int)
static byte[] resourceToByteArray(String)
static byte[] resourceToByteArray(String,ClassLoader)
static byte[] toByteArray(String)
static byte[] toByteArray(java.io.InputStream)
static byte[] toByteArray(java.io.InputStream,int)
static byte[] toByteArray(java.io.InputStream,long)
static byte[] toByteArray(java.io.Reader)
static byte[] toByteArray(java.io.Reader,String)
static byte[] toByteArray(java.io.Reader,java.nio.charset.Charset)
static byte[] toByteArray(java.net.URI)
static byte[] toByteArray(java.net.URL)
static byte[] toByteArray(java.net.URLConnection)
static char[] toCharArray(java.io.InputStream)
static char[] toCharArray(java.io.InputStream,String)
static char[] toCharArray(java.io.InputStream,java.nio.charset.Charset)
static char[] toCharArray(java.io.Reader)
static final String LINE_SEPARATOR
static final String LINE_SEPARATOR_UNIX
static final String LINE_SEPARATOR_WINDOWS
static final byte[] EMPTY_BYTE_ARRAY
static final char DIR_SEPARATOR
static final char DIR_SEPARATOR_UNIX = "/"
static final char DIR_SEPARATOR_WINDOWS = "\\u005c"
static final int CR = 13
static final int DEFAULT_BUFFER_SIZE = 8192
static final int EOF = -1
static final int LF = 10
static int copy(java.io.InputStream,java.io.OutputStream)
static int copy(java.io.Reader,java.io.Writer)
static int length(CharSequence)
static int length(Object[])
static int length(byte[])
static int length(char[])
static int read(java.io.InputStream,byte[])
static int read(java.io.InputStream,byte[],int,int)
static int read(java.io.Reader,char[])
static int read(java.io.Reader,char[],int,int)
static int read(java.nio.channels.ReadableByteChannel,java.nio.ByteBuffer)
static java.io.BufferedInputStream buffer(java.io.InputStream)
static java.io.BufferedInputStream buffer(java.io.InputStream,int)
static java.io.BufferedOutputStream buffer(java.io.OutputStream)
static java.io.BufferedOutputStream buffer(java.io.OutputStream,int)
static java.io.BufferedReader buffer(java.io.Reader)
static java.io.BufferedReader buffer(java.io.Reader,int)
static java.io.BufferedReader toBufferedReader(java.io.Reader)
static java.io.BufferedReader toBufferedReader(java.io.Reader,int)
static java.io.BufferedWriter buffer(java.io.Writer)
static java.io.BufferedWriter buffer(java.io.Writer,int)
static java.io.InputStream toBufferedInputStream(java.io.InputStream)
static java.io.InputStream toBufferedInputStream(java.io.InputStream,int)
static java.io.InputStream toInputStream(CharSequence)
static java.io.InputStream toInputStream(CharSequence,String)
static java.io.InputStream toInputStream(CharSequence,java.nio.charset.Charset)
static java.io.InputStream toInputStream(String)
static java.io.InputStream toInputStream(String,String)
static java.io.InputStream toInputStream(String,java.nio.charset.Charset)
static java.io.Writer writer(Appendable)
static java.net.URL resourceToURL(String)
static java.net.URL resourceToURL(String,ClassLoader)
static java.util.List<String> readLines(java.io.InputStream)
static java.util.List<String> readLines(java.io.InputStream,String)
static java.util.List<String> readLines(java.io.InputStream,java.nio.charset.Charset)
static java.util.List<String> readLines(java.io.Reader)
static long consume(java.io.InputStream)
static long copy(java.io.InputStream,java.io.OutputStream,int)
static long copy(java.io.Reader,Appendable)
static long copy(java.io.Reader,Appendable,java.nio.CharBuffer)
static long copy(java.net.URL,java.io.File)
static long copy(java.net.URL,java.io.OutputStream)
static long copyLarge(java.io.InputStream,java.io.OutputStream)
static long copyLarge(java.io.InputStream,java.io.OutputStream,byte[])
static long copyLarge(java.io.InputStream,java.io.OutputStream,long,long)
static long copyLarge(java.io.InputStream,java.io.OutputStream,long,long,byte[])
static long copyLarge(java.io.Reader,java.io.Writer)
static long copyLarge(java.io.Reader,java.io.Writer,char[])
static long copyLarge(java.io.Reader,java.io.Writer,long,long)
static long copyLarge(java.io.Reader,java.io.Writer,long,long,char[])
static long skip(java.io.InputStream,long)
static long skip(java.io.Reader,long)
static long skip(java.nio.channels.ReadableByteChannel,long)
static void close(java.io.Closeable)
static void close(java.io.Closeable,org.apache.commons.io.function.IOConsumer<java.io.IOException>)
static void close(java.io.Closeable...)
static void close(java.net.URLConnection)
static void closeQuietly(java.io.Closeable)
static void closeQuietly(java.io.Closeable,java.util.function.Consumer<java.io.IOException>)
static void closeQuietly(java.io.Closeable...)
static void closeQuietly(java.io.InputStream)
static void closeQuietly(java.io.OutputStream)
static void closeQuietly(java.io.Reader)
static void closeQuietly(java.io.Writer)
static void closeQuietly(java.net.ServerSocket)
static void closeQuietly(java.net.Socket)
static void closeQuietly(java.nio.channels.Selector)
static void copy(java.io.InputStream,java.io.Writer)
static void copy(java.io.InputStream,java.io.Writer,String)
static void copy(java.io.InputStream,java.io.Writer,java.nio.charset.Charset)
static void copy(java.io.Reader,java.io.OutputStream)
static void copy(java.io.Reader,java.io.OutputStream,String)
static void copy(java.io.Reader,java.io.OutputStream,java.nio.charset.Charset)
static void readFully(java.io.InputStream,byte[])
static void readFully(java.io.InputStream,byte[],int,int)
static void readFully(java.io.Reader,char[])
static void readFully(java.io.Reader,char[],int,int)
static void readFully(java.nio.channels.ReadableByteChannel,java.nio.ByteBuffer)
static void skipFully(java.io.InputStream,long)
static void skipFully(java.io.Reader,long)
static void skipFully(java.nio.channels.ReadableByteChannel,long)
static void write(CharSequence,java.io.OutputStream)
static void write(CharSequence,java.io.OutputStream,String)
static void write(CharSequence,java.io.OutputStream,java.nio.charset.Charset)
static void write(CharSequence,java.io.Writer)
static void write(String,java.io.OutputStream)
static void write(String,java.io.OutputStream,String)
static void write(String,java.io.OutputStream,java.nio.charset.Charset)
static void write(String,java.io.Writer)
static void write(StringBuffer,java.io.OutputStream)
static void write(StringBuffer,java.io.OutputStream,String)
static void write(StringBuffer,java.io.Writer)
static void write(byte[],java.io.OutputStream)
static void write(byte[],java.io.Writer)
static void write(byte[],java.io.Writer,String)
static void write(byte[],java.io.Writer,java.nio.charset.Charset)
static void write(char[],java.io.OutputStream)
static void write(char[],java.io.OutputStream,String)
static void write(char[],java.io.OutputStream,java.nio.charset.Charset)
static void write(char[],java.io.Writer)
static void writeChunked(byte[],java.io.OutputStream)
static void writeChunked(char[],java.io.Writer)
static void writeLines(java.util.Collection<?>,String,java.io.OutputStream)
static void writeLines(java.util.Collection<?>,String,java.io.OutputStream,String)
static void writeLines(java.util.Collection<?>,String,java.io.OutputStream,java.nio.charset.Charset)
static void writeLines(java.util.Collection<?>,String,java.io.Writer)`,

'org.apache.commons.lang.ArrayUtils': `class
new()
static Boolean[] nullToEmpty(Boolean[])
static Boolean[] toObject(boolean[])
static Byte[] nullToEmpty(Byte[])
static Byte[] toObject(byte[])
static Character[] nullToEmpty(Character[])
static Character[] toObject(char[])
static Double[] nullToEmpty(Double[])
static Double[] toObject(double[])
static Float[] nullToEmpty(Float[])
static Float[] toObject(float[])
static Integer[] nullToEmpty(Integer[])
static Integer[] toObject(int[])
static Long[] nullToEmpty(Long[])
static Long[] toObject(long[])
static Object[] add(Object[],Object)
static Object[] add(Object[],int,Object)
static Object[] addAll(Object[],Object[])
static Object[] clone(Object[])
static Object[] nullToEmpty(Object[])
static Object[] remove(Object[],int)
static Object[] removeElement(Object[],Object)
static Object[] subarray(Object[],int,int)
static Short[] nullToEmpty(Short[])
static Short[] toObject(short[])
static String toString(Object)
static String toString(Object,String)
static String[] nullToEmpty(String[])
static boolean contains(Object[],Object)
static boolean contains(boolean[],boolean)
static boolean contains(byte[],byte)
static boolean contains(char[],char)
static boolean contains(double[],double)
static boolean contains(double[],double,double)
static boolean contains(float[],float)
static boolean contains(int[],int)
static boolean contains(long[],long)
static boolean contains(short[],short)
static boolean isEmpty(Object[])
static boolean isEmpty(boolean[])
static boolean isEmpty(byte[])
static boolean isEmpty(char[])
static boolean isEmpty(double[])
static boolean isEmpty(float[])
static boolean isEmpty(int[])
static boolean isEmpty(long[])
static boolean isEmpty(short[])
static boolean isEquals(Object,Object)
static boolean isNotEmpty(Object[])
static boolean isNotEmpty(boolean[])
static boolean isNotEmpty(byte[])
static boolean isNotEmpty(char[])
static boolean isNotEmpty(double[])
static boolean isNotEmpty(float[])
static boolean isNotEmpty(int[])
static boolean isNotEmpty(long[])
static boolean isNotEmpty(short[])
static boolean isSameLength(Object[],Object[])
static boolean isSameLength(boolean[],boolean[])
static boolean isSameLength(byte[],byte[])
static boolean isSameLength(char[],char[])
static boolean isSameLength(double[],double[])
static boolean isSameLength(float[],float[])
static boolean isSameLength(int[],int[])
static boolean isSameLength(long[],long[])
static boolean isSameLength(short[],short[])
static boolean isSameType(Object,Object)
static boolean[] add(boolean[],boolean)
static boolean[] add(boolean[],int,boolean)
static boolean[] addAll(boolean[],boolean[])
static boolean[] clone(boolean[])
static boolean[] nullToEmpty(boolean[])
static boolean[] remove(boolean[],int)
static boolean[] removeElement(boolean[],boolean)
static boolean[] subarray(boolean[],int,int)
static boolean[] toPrimitive(Boolean[])
static boolean[] toPrimitive(Boolean[],boolean)
static byte[] add(byte[],byte)
static byte[] add(byte[],int,byte)
static byte[] addAll(byte[],byte[])
static byte[] clone(byte[])
static byte[] nullToEmpty(byte[])
static byte[] remove(byte[],int)
static byte[] removeElement(byte[],byte)
static byte[] subarray(byte[],int,int)
static byte[] toPrimitive(Byte[])
static byte[] toPrimitive(Byte[],byte)
static char[] add(char[],char)
static char[] add(char[],int,char)
static char[] addAll(char[],char[])
static char[] clone(char[])
static char[] nullToEmpty(char[])
static char[] remove(char[],int)
static char[] removeElement(char[],char)
static char[] subarray(char[],int,int)
static char[] toPrimitive(Character[])
static char[] toPrimitive(Character[],char)
static double[] add(double[],double)
static double[] add(double[],int,double)
static double[] addAll(double[],double[])
static double[] clone(double[])
static double[] nullToEmpty(double[])
static double[] remove(double[],int)
static double[] removeElement(double[],double)
static double[] subarray(double[],int,int)
static double[] toPrimitive(Double[])
static double[] toPrimitive(Double[],double)
static final Boolean[] EMPTY_BOOLEAN_OBJECT_ARRAY
static final Byte[] EMPTY_BYTE_OBJECT_ARRAY
static final Character[] EMPTY_CHARACTER_OBJECT_ARRAY
static final Class[] EMPTY_CLASS_ARRAY
static final Double[] EMPTY_DOUBLE_OBJECT_ARRAY
static final Float[] EMPTY_FLOAT_OBJECT_ARRAY
static final Integer[] EMPTY_INTEGER_OBJECT_ARRAY
static final Long[] EMPTY_LONG_OBJECT_ARRAY
static final Object[] EMPTY_OBJECT_ARRAY
static final Short[] EMPTY_SHORT_OBJECT_ARRAY
static final String[] EMPTY_STRING_ARRAY
static final boolean[] EMPTY_BOOLEAN_ARRAY
static final byte[] EMPTY_BYTE_ARRAY
static final char[] EMPTY_CHAR_ARRAY
static final double[] EMPTY_DOUBLE_ARRAY
static final float[] EMPTY_FLOAT_ARRAY
static final int INDEX_NOT_FOUND = -1
static final int[] EMPTY_INT_ARRAY
static final long[] EMPTY_LONG_ARRAY
static final short[] EMPTY_SHORT_ARRAY
static float[] add(float[],float)
static float[] add(float[],int,float)
static float[] addAll(float[],float[])
static float[] clone(float[])
static float[] nullToEmpty(float[])
static float[] remove(float[],int)
static float[] removeElement(float[],float)
static float[] subarray(float[],int,int)
static float[] toPrimitive(Float[])
static float[] toPrimitive(Float[],float)
static int getLength(Object)
static int hashCode(Object)
static int indexOf(Object[],Object)
static int indexOf(Object[],Object,int)
static int indexOf(boolean[],boolean)
static int indexOf(boolean[],boolean,int)
static int indexOf(byte[],byte)
static int indexOf(byte[],byte,int)
static int indexOf(char[],char)
static int indexOf(char[],char,int)
static int indexOf(double[],double)
static int indexOf(double[],double,double)
static int indexOf(double[],double,int)
static int indexOf(double[],double,int,double)
static int indexOf(float[],float)
static int indexOf(float[],float,int)
static int indexOf(int[],int)
static int indexOf(int[],int,int)
static int indexOf(long[],long)
static int indexOf(long[],long,int)
static int indexOf(short[],short)
static int indexOf(short[],short,int)
static int lastIndexOf(Object[],Object)
static int lastIndexOf(Object[],Object,int)
static int lastIndexOf(boolean[],boolean)
static int lastIndexOf(boolean[],boolean,int)
static int lastIndexOf(byte[],byte)
static int lastIndexOf(byte[],byte,int)
static int lastIndexOf(char[],char)
static int lastIndexOf(char[],char,int)
static int lastIndexOf(double[],double)
static int lastIndexOf(double[],double,double)
static int lastIndexOf(double[],double,int)
static int lastIndexOf(double[],double,int,double)
static int lastIndexOf(float[],float)
static int lastIndexOf(float[],float,int)
static int lastIndexOf(int[],int)
static int lastIndexOf(int[],int,int)
static int lastIndexOf(long[],long)
static int lastIndexOf(long[],long,int)
static int lastIndexOf(short[],short)
static int lastIndexOf(short[],short,int)
static int[] add(int[],int)
static int[] add(int[],int,int)
static int[] addAll(int[],int[])
static int[] clone(int[])
static int[] nullToEmpty(int[])
static int[] remove(int[],int)
static int[] removeElement(int[],int)
static int[] subarray(int[],int,int)
static int[] toPrimitive(Integer[])
static int[] toPrimitive(Integer[],int)
static java.util.Map toMap(Object[])
static long[] add(long[],int,long)
static long[] add(long[],long)
static long[] addAll(long[],long[])
static long[] clone(long[])
static long[] nullToEmpty(long[])
static long[] remove(long[],int)
static long[] removeElement(long[],long)
static long[] subarray(long[],int,int)
static long[] toPrimitive(Long[])
static long[] toPrimitive(Long[],long)
static short[] add(short[],int,short)
static short[] add(short[],short)
static short[] addAll(short[],short[])
static short[] clone(short[])
static short[] nullToEmpty(short[])
static short[] remove(short[],int)
static short[] removeElement(short[],short)
static short[] subarray(short[],int,int)
static short[] toPrimitive(Short[])
static short[] toPrimitive(Short[],short)
static void reverse(Object[])
static void reverse(boolean[])
static void reverse(byte[])
static void reverse(char[])
static void reverse(double[])
static void reverse(float[])
static void reverse(int[])
static void reverse(long[])
static void reverse(short[])`,

'org.apache.commons.lang.RandomStringUtils': `class
new()
static String random(int)
static String random(int,String)
static String random(int,boolean,boolean)
static String random(int,char[])
static String random(int,int,int,boolean,boolean)
static String random(int,int,int,boolean,boolean,char[])
static String random(int,int,int,boolean,boolean,char[],java.util.Random)
static String randomAlphabetic(int)
static String randomAlphanumeric(int)
static String randomAscii(int)
static String randomNumeric(int)`,

'org.apache.commons.lang.StringUtils': `class
new()
static String abbreviate(String,int)
static String abbreviate(String,int,int)
static String abbreviateMiddle(String,String,int)
static String capitalise(String)
static String capitaliseAllWords(String)
static String capitalize(String)
static String center(String,int)
static String center(String,int,String)
static String center(String,int,char)
static String chomp(String)
static String chomp(String,String)
static String chompLast(String)
static String chompLast(String,String)
static String chop(String)
static String chopNewline(String)
static String clean(String)
static String concatenate(Object[])
static String defaultIfBlank(String,String)
static String defaultIfEmpty(String,String)
static String defaultString(String)
static String defaultString(String,String)
static String deleteSpaces(String)
static String deleteWhitespace(String)
static String difference(String,String)
static String escape(String)
static String getChomp(String,String)
static String getCommonPrefix(String[])
static String getNestedString(String,String)
static String getNestedString(String,String,String)
static String getPrechomp(String,String)
static String join(Object[])
static String join(Object[],String)
static String join(Object[],String,int,int)
static String join(Object[],char)
static String join(Object[],char,int,int)
static String join(java.util.Collection,String)
static String join(java.util.Collection,char)
static String join(java.util.Iterator,String)
static String join(java.util.Iterator,char)
static String left(String,int)
static String leftPad(String,int)
static String leftPad(String,int,String)
static String leftPad(String,int,char)
static String lowerCase(String)
static String lowerCase(String,java.util.Locale)
static String mid(String,int,int)
static String normalizeSpace(String)
static String overlay(String,String,int,int)
static String overlayString(String,String,int,int)
static String prechomp(String,String)
static String remove(String,String)
static String remove(String,char)
static String removeEnd(String,String)
static String removeEndIgnoreCase(String,String)
static String removeStart(String,String)
static String removeStartIgnoreCase(String,String)
static String repeat(String,String,int)
static String repeat(String,int)
static String replace(String,String,String)
static String replace(String,String,String,int)
static String replaceChars(String,String,String)
static String replaceChars(String,char,char)
static String replaceEach(String,String[],String[])
static String replaceEachRepeatedly(String,String[],String[])
static String replaceOnce(String,String,String)
static String reverse(String)
static String reverseDelimited(String,char)
static String reverseDelimitedString(String,String)
static String right(String,int)
static String rightPad(String,int)
static String rightPad(String,int,String)
static String rightPad(String,int,char)
static String strip(String)
static String strip(String,String)
static String stripEnd(String,String)
static String stripStart(String,String)
static String stripToEmpty(String)
static String stripToNull(String)
static String substring(String,int)
static String substring(String,int,int)
static String substringAfter(String,String)
static String substringAfterLast(String,String)
static String substringBefore(String,String)
static String substringBeforeLast(String,String)
static String substringBetween(String,String)
static String substringBetween(String,String,String)
static String swapCase(String)
static String trim(String)
static String trimToEmpty(String)
static String trimToNull(String)
static String uncapitalise(String)
static String uncapitalize(String)
static String upperCase(String)
static String upperCase(String,java.util.Locale)
static String[] split(String)
static String[] split(String,String)
static String[] split(String,String,int)
static String[] split(String,char)
static String[] splitByCharacterType(String)
static String[] splitByCharacterTypeCamelCase(String)
static String[] splitByWholeSeparator(String,String)
static String[] splitByWholeSeparator(String,String,int)
static String[] splitByWholeSeparatorPreserveAllTokens(String,String)
static String[] splitByWholeSeparatorPreserveAllTokens(String,String,int)
static String[] splitPreserveAllTokens(String)
static String[] splitPreserveAllTokens(String,String)
static String[] splitPreserveAllTokens(String,String,int)
static String[] splitPreserveAllTokens(String,char)
static String[] stripAll(String[])
static String[] stripAll(String[],String)
static String[] substringsBetween(String,String,String)
static boolean contains(String,String)
static boolean contains(String,char)
static boolean containsAny(String,String)
static boolean containsAny(String,char[])
static boolean containsIgnoreCase(String,String)
static boolean containsNone(String,String)
static boolean containsNone(String,char[])
static boolean containsOnly(String,String)
static boolean containsOnly(String,char[])
static boolean endsWith(String,String)
static boolean endsWithAny(String,String[])
static boolean endsWithIgnoreCase(String,String)
static boolean equals(String,String)
static boolean equalsIgnoreCase(String,String)
static boolean isAllLowerCase(String)
static boolean isAllUpperCase(String)
static boolean isAlpha(String)
static boolean isAlphaSpace(String)
static boolean isAlphanumeric(String)
static boolean isAlphanumericSpace(String)
static boolean isAsciiPrintable(String)
static boolean isBlank(String)
static boolean isEmpty(String)
static boolean isNotBlank(String)
static boolean isNotEmpty(String)
static boolean isNumeric(String)
static boolean isNumericSpace(String)
static boolean isWhitespace(String)
static boolean startsWith(String,String)
static boolean startsWithAny(String,String[])
static boolean startsWithIgnoreCase(String,String)
static final String EMPTY = ""
static final int INDEX_NOT_FOUND = -1
static int countMatches(String,String)
static int getLevenshteinDistance(String,String)
static int indexOf(String,String)
static int indexOf(String,String,int)
static int indexOf(String,char)
static int indexOf(String,char,int)
static int indexOfAny(String,String)
static int indexOfAny(String,String[])
static int indexOfAny(String,char[])
static int indexOfAnyBut(String,String)
static int indexOfAnyBut(String,char[])
static int indexOfDifference(String,String)
static int indexOfDifference(String[])
static int indexOfIgnoreCase(String,String)
static int indexOfIgnoreCase(String,String,int)
static int lastIndexOf(String,String)
static int lastIndexOf(String,String,int)
static int lastIndexOf(String,char)
static int lastIndexOf(String,char,int)
static int lastIndexOfAny(String,String[])
static int lastIndexOfIgnoreCase(String,String)
static int lastIndexOfIgnoreCase(String,String,int)
static int lastOrdinalIndexOf(String,String,int)
static int length(String)
static int ordinalIndexOf(String,String,int)`,

'org.apache.commons.lang.Validate': `class
new()
static void allElementsOfType(java.util.Collection,Class)
static void allElementsOfType(java.util.Collection,Class,String)
static void isTrue(boolean)
static void isTrue(boolean,String)
static void isTrue(boolean,String,Object)
static void isTrue(boolean,String,double)
static void isTrue(boolean,String,long)
static void noNullElements(Object[])
static void noNullElements(Object[],String)
static void noNullElements(java.util.Collection)
static void noNullElements(java.util.Collection,String)
static void notEmpty(Object[])
static void notEmpty(Object[],String)
static void notEmpty(String)
static void notEmpty(String,String)
static void notEmpty(java.util.Collection)
static void notEmpty(java.util.Collection,String)
static void notEmpty(java.util.Map)
static void notEmpty(java.util.Map,String)
static void notNull(Object)
static void notNull(Object,String)`,

'org.apache.commons.lang3.ArrayUtils': `class
new()
static <T extends Comparable<? super T>> boolean isSorted(T[])
static <T> T get(T[],int)
static <T> T get(T[],int,T)
static <T> T[] add(T[],T)
static <T> T[] add(T[],int,T)
static <T> T[] addAll(T[],T...)
static <T> T[] addFirst(T[],T)
static <T> T[] clone(T[])
static <T> T[] insert(int,T[],T...)
static <T> T[] nullToEmpty(T[],Class<T[]>)
static <T> T[] remove(T[],int)
static <T> T[] removeAll(T[],int...)
static <T> T[] removeAllOccurences(T[],T)
static <T> T[] removeAllOccurrences(T[],T)
static <T> T[] removeElement(T[],Object)
static <T> T[] removeElements(T[],T...)
static <T> T[] subarray(T[],int,int)
static <T> T[] toArray(T...)
static <T> boolean isArrayIndexValid(T[],int)
static <T> boolean isNotEmpty(T[])
static <T> boolean isSorted(T[],java.util.Comparator<T>)
static Boolean[] nullToEmpty(Boolean[])
static Boolean[] toObject(boolean[])
static Byte[] nullToEmpty(Byte[])
static Byte[] toObject(byte[])
static Character[] nullToEmpty(Character[])
static Character[] toObject(char[])
static Class<?>[] nullToEmpty(Class<?>[])
static Double[] nullToEmpty(Double[])
static Double[] toObject(double[])
static Float[] nullToEmpty(Float[])
static Float[] toObject(float[])
static Integer[] nullToEmpty(Integer[])
static Integer[] toObject(int[])
static Long[] nullToEmpty(Long[])
static Long[] toObject(long[])
static Object toPrimitive(Object)
static Object[] nullToEmpty(Object[])
static Short[] nullToEmpty(Short[])
static Short[] toObject(short[])
static String toString(Object)
static String toString(Object,String)
static String[] nullToEmpty(String[])
static String[] toStringArray(Object[])
static String[] toStringArray(Object[],String)
static boolean contains(Object[],Object)
static boolean contains(boolean[],boolean)
static boolean contains(byte[],byte)
static boolean contains(char[],char)
static boolean contains(double[],double)
static boolean contains(double[],double,double)
static boolean contains(float[],float)
static boolean contains(int[],int)
static boolean contains(long[],long)
static boolean contains(short[],short)
static boolean isEmpty(Object[])
static boolean isEmpty(boolean[])
static boolean isEmpty(byte[])
static boolean isEmpty(char[])
static boolean isEmpty(double[])
static boolean isEmpty(float[])
static boolean isEmpty(int[])
static boolean isEmpty(long[])
static boolean isEmpty(short[])
static boolean isEquals(Object,Object)
static boolean isNotEmpty(boolean[])
static boolean isNotEmpty(byte[])
static boolean isNotEmpty(char[])
static boolean isNotEmpty(double[])
static boolean isNotEmpty(float[])
static boolean isNotEmpty(int[])
static boolean isNotEmpty(long[])
static boolean isNotEmpty(short[])
static boolean isSameLength(Object,Object)
static boolean isSameLength(Object[],Object[])
static boolean isSameLength(boolean[],boolean[])
static boolean isSameLength(byte[],byte[])
static boolean isSameLength(char[],char[])
static boolean isSameLength(double[],double[])
static boolean isSameLength(float[],float[])
static boolean isSameLength(int[],int[])
static boolean isSameLength(long[],long[])
static boolean isSameLength(short[],short[])
static boolean isSameType(Object,Object)
static boolean isSorted(boolean[])
static boolean isSorted(byte[])
static boolean isSorted(char[])
static boolean isSorted(double[])
static boolean isSorted(float[])
static boolean isSorted(int[])
static boolean isSorted(long[])
static boolean isSorted(short[])
static boolean[] add(boolean[],boolean)
static boolean[] add(boolean[],int,boolean)
static boolean[] addAll(boolean[],boolean...)
static boolean[] addFirst(boolean[],boolean)
static boolean[] clone(boolean[])
static boolean[] insert(int,boolean[],boolean...)
static boolean[] nullToEmpty(boolean[])
static boolean[] remove(boolean[],int)
static boolean[] removeAll(boolean[],int...)
static boolean[] removeAllOccurences(boolean[],boolean)
static boolean[] removeAllOccurrences(boolean[],boolean)
static boolean[] removeElement(boolean[],boolean)
static boolean[] removeElements(boolean[],boolean...)
static boolean[] subarray(boolean[],int,int)
static boolean[] toPrimitive(Boolean[])
static boolean[] toPrimitive(Boolean[],boolean)
static byte[] add(byte[],byte)
static byte[] add(byte[],int,byte)
static byte[] addAll(byte[],byte...)
static byte[] addFirst(byte[],byte)
static byte[] clone(byte[])
static byte[] insert(int,byte[],byte...)
static byte[] nullToEmpty(byte[])
static byte[] remove(byte[],int)
static byte[] removeAll(byte[],int...)
static byte[] removeAllOccurences(byte[],byte)
static byte[] removeAllOccurrences(byte[],byte)
static byte[] removeElement(byte[],byte)
static byte[] removeElements(byte[],byte...)
static byte[] subarray(byte[],int,int)
static byte[] toPrimitive(Byte[])
static byte[] toPrimitive(Byte[],byte)
static char[] add(char[],char)
static char[] add(char[],int,char)
static char[] addAll(char[],char...)
static char[] addFirst(char[],char)
static char[] clone(char[])
static char[] insert(int,char[],char...)
static char[] nullToEmpty(char[])
static char[] remove(char[],int)
static char[] removeAll(char[],int...)
static char[] removeAllOccurences(char[],char)
static char[] removeAllOccurrences(char[],char)
static char[] removeElement(char[],char)
static char[] removeElements(char[],char...)
static char[] subarray(char[],int,int)
static char[] toPrimitive(Character[])
static char[] toPrimitive(Character[],char)
static double[] add(double[],double)
static double[] add(double[],int,double)
static double[] addAll(double[],double...)
static double[] addFirst(double[],double)
static double[] clone(double[])
static double[] insert(int,double[],double...)
static double[] nullToEmpty(double[])
static double[] remove(double[],int)
static double[] removeAll(double[],int...)
static double[] removeAllOccurences(double[],double)
static double[] removeAllOccurrences(double[],double)
static double[] removeElement(double[],double)
static double[] removeElements(double[],double...)
static double[] subarray(double[],int,int)
static double[] toPrimitive(Double[])
static double[] toPrimitive(Double[],double)
static final Boolean[] EMPTY_BOOLEAN_OBJECT_ARRAY
static final Byte[] EMPTY_BYTE_OBJECT_ARRAY
static final Character[] EMPTY_CHARACTER_OBJECT_ARRAY
static final Class<?>[] EMPTY_CLASS_ARRAY
static final Double[] EMPTY_DOUBLE_OBJECT_ARRAY
static final Float[] EMPTY_FLOAT_OBJECT_ARRAY
static final Integer[] EMPTY_INTEGER_OBJECT_ARRAY
static final Long[] EMPTY_LONG_OBJECT_ARRAY
static final Object[] EMPTY_OBJECT_ARRAY
static final Short[] EMPTY_SHORT_OBJECT_ARRAY
static final String[] EMPTY_STRING_ARRAY
static final Throwable[] EMPTY_THROWABLE_ARRAY
static final boolean[] EMPTY_BOOLEAN_ARRAY
static final byte[] EMPTY_BYTE_ARRAY
static final char[] EMPTY_CHAR_ARRAY
static final double[] EMPTY_DOUBLE_ARRAY
static final float[] EMPTY_FLOAT_ARRAY
static final int INDEX_NOT_FOUND = -1
static final int[] EMPTY_INT_ARRAY
static final java.lang.reflect.Field[] EMPTY_FIELD_ARRAY
static final java.lang.reflect.Method[] EMPTY_METHOD_ARRAY
static final java.lang.reflect.Type[] EMPTY_TYPE_ARRAY
static final long[] EMPTY_LONG_ARRAY
static final short[] EMPTY_SHORT_ARRAY
static float[] add(float[],float)
static float[] add(float[],int,float)
static float[] addAll(float[],float...)
static float[] addFirst(float[],float)
static float[] clone(float[])
static float[] insert(int,float[],float...)
static float[] nullToEmpty(float[])
static float[] remove(float[],int)
static float[] removeAll(float[],int...)
static float[] removeAllOccurences(float[],float)
static float[] removeAllOccurrences(float[],float)
static float[] removeElement(float[],float)
static float[] removeElements(float[],float...)
static float[] subarray(float[],int,int)
static float[] toPrimitive(Float[])
static float[] toPrimitive(Float[],float)
static int getLength(Object)
static int hashCode(Object)
static int indexOf(Object[],Object)
static int indexOf(Object[],Object,int)
static int indexOf(boolean[],boolean)
static int indexOf(boolean[],boolean,int)
static int indexOf(byte[],byte)
static int indexOf(byte[],byte,int)
static int indexOf(char[],char)
static int indexOf(char[],char,int)
static int indexOf(double[],double)
static int indexOf(double[],double,double)
static int indexOf(double[],double,int)
static int indexOf(double[],double,int,double)
static int indexOf(float[],float)
static int indexOf(float[],float,int)
static int indexOf(int[],int)
static int indexOf(int[],int,int)
static int indexOf(long[],long)
static int indexOf(long[],long,int)
static int indexOf(short[],short)
static int indexOf(short[],short,int)
static int lastIndexOf(Object[],Object)
static int lastIndexOf(Object[],Object,int)
static int lastIndexOf(boolean[],boolean)
static int lastIndexOf(boolean[],boolean,int)
static int lastIndexOf(byte[],byte)
static int lastIndexOf(byte[],byte,int)
static int lastIndexOf(char[],char)
static int lastIndexOf(char[],char,int)
static int lastIndexOf(double[],double)
static int lastIndexOf(double[],double,double)
static int lastIndexOf(double[],double,int)
static int lastIndexOf(double[],double,int,double)
static int lastIndexOf(float[],float)
static int lastIndexOf(float[],float,int)
static int lastIndexOf(int[],int)
static int lastIndexOf(int[],int,int)
static int lastIndexOf(long[],long)
static int lastIndexOf(long[],long,int)
static int lastIndexOf(short[],short)
static int lastIndexOf(short[],short,int)
static int[] add(int[],int)
static int[] add(int[],int,int)
static int[] addAll(int[],int...)
static int[] addFirst(int[],int)
static int[] clone(int[])
static int[] insert(int,int[],int...)
static int[] nullToEmpty(int[])
static int[] remove(int[],int)
static int[] removeAll(int[],int...)
static int[] removeAllOccurences(int[],int)
static int[] removeAllOccurrences(int[],int)
static int[] removeElement(int[],int)
static int[] removeElements(int[],int...)
static int[] subarray(int[],int,int)
static int[] toPrimitive(Integer[])
static int[] toPrimitive(Integer[],int)
static java.util.BitSet indexesOf(Object[],Object)
static java.util.BitSet indexesOf(Object[],Object,int)
static java.util.BitSet indexesOf(boolean[],boolean)
static java.util.BitSet indexesOf(boolean[],boolean,int)
static java.util.BitSet indexesOf(byte[],byte)
static java.util.BitSet indexesOf(byte[],byte,int)
static java.util.BitSet indexesOf(char[],char)
static java.util.BitSet indexesOf(char[],char,int)
static java.util.BitSet indexesOf(double[],double)
static java.util.BitSet indexesOf(double[],double,double)
static java.util.BitSet indexesOf(double[],double,int)
static java.util.BitSet indexesOf(double[],double,int,double)
static java.util.BitSet indexesOf(float[],float)
static java.util.BitSet indexesOf(float[],float,int)
static java.util.BitSet indexesOf(int[],int)
static java.util.BitSet indexesOf(int[],int,int)
static java.util.BitSet indexesOf(long[],long)
static java.util.BitSet indexesOf(long[],long,int)
static java.util.BitSet indexesOf(short[],short)
static java.util.BitSet indexesOf(short[],short,int)
static java.util.Map<Object,Object> toMap(Object[])
static long[] add(long[],int,long)
static long[] add(long[],long)
static long[] addAll(long[],long...)
static long[] addFirst(long[],long)
static long[] clone(long[])
static long[] insert(int,long[],long...)
static long[] nullToEmpty(long[])
static long[] remove(long[],int)
static long[] removeAll(long[],int...)
static long[] removeAllOccurences(long[],long)
static long[] removeAllOccurrences(long[],long)
static long[] removeElement(long[],long)
static long[] removeElements(long[],long...)
static long[] subarray(long[],int,int)
static long[] toPrimitive(Long[])
static long[] toPrimitive(Long[],long)
static short[] add(short[],int,short)
static short[] add(short[],short)
static short[] addAll(short[],short...)
static short[] addFirst(short[],short)
static short[] clone(short[])
static short[] insert(int,short[],short...)
static short[] nullToEmpty(short[])
static short[] remove(short[],int)
static short[] removeAll(short[],int...)
static short[] removeAllOccurences(short[],short)
static short[] removeAllOccurrences(short[],short)
static short[] removeElement(short[],short)
static short[] removeElements(short[],short...)
static short[] subarray(short[],int,int)
static short[] toPrimitive(Short[])
static short[] toPrimitive(Short[],short)
static void reverse(Object[])
static void reverse(Object[],int,int)
static void reverse(boolean[])
static void reverse(boolean[],int,int)
static void reverse(byte[])
static void reverse(byte[],int,int)
static void reverse(char[])
static void reverse(char[],int,int)
static void reverse(double[])
static void reverse(double[],int,int)
static void reverse(float[])
static void reverse(float[],int,int)
static void reverse(int[])
static void reverse(int[],int,int)
static void reverse(long[])
static void reverse(long[],int,int)
static void reverse(short[])
static void reverse(short[],int,int)
static void shift(Object[],int)
static void shift(Object[],int,int,int)
static void shift(boolean[],int)
static void shift(boolean[],int,int,int)
static void shift(byte[],int)
static void shift(byte[],int,int,int)
static void shift(char[],int)
static void shift(char[],int,int,int)
static void shift(double[],int)
static void shift(double[],int,int,int)
static void shift(float[],int)
static void shift(float[],int,int,int)
static void shift(int[],int)
static void shift(int[],int,int,int)
static void shift(long[],int)
static void shift(long[],int,int,int)
static void shift(short[],int)
static void shift(short[],int,int,int)
static void shuffle(Object[])
static void shuffle(Object[],java.util.Random)
static void shuffle(boolean[])
static void shuffle(boolean[],java.util.Random)
static void shuffle(byte[])
static void shuffle(byte[],java.util.Random)
static void shuffle(char[])
static void shuffle(char[],java.util.Random)
static void shuffle(double[])
static void shuffle(double[],java.util.Random)
static void shuffle(float[])
static void shuffle(float[],java.util.Random)
static void shuffle(int[])
static void shuffle(int[],java.util.Random)
static void shuffle(long[])
static void shuffle(long[],java.util.Random)
static void shuffle(short[])
static void shuffle(short[],java.util.Random)
static void swap(Object[],int,int)
static void swap(Object[],int,int,int)
static void swap(boolean[],int,int)
static void swap(boolean[],int,int,int)
static void swap(byte[],int,int)
static void swap(byte[],int,int,int)
static void swap(char[],int,int)
static void swap(char[],int,int,int)
static void swap(double[],int,int)
static void swap(double[],int,int,int)
static void swap(float[],int,int)
static void swap(float[],int,int,int)
static void swap(int[],int,int)
static void swap(int[],int,int,int)
static void swap(long[],int,int)
static void swap(long[],int,int,int)
static void swap(short[],int,int)
static void swap(short[],int,int,int)`,

'org.apache.commons.lang3.RandomStringUtils': `class
new()
static String random(int)
static String random(int,String)
static String random(int,boolean,boolean)
static String random(int,char...)
static String random(int,int,int,boolean,boolean)
static String random(int,int,int,boolean,boolean,char...)
static String random(int,int,int,boolean,boolean,char[],java.util.Random)
static String randomAlphabetic(int)
static String randomAlphabetic(int,int)
static String randomAlphanumeric(int)
static String randomAlphanumeric(int,int)
static String randomAscii(int)
static String randomAscii(int,int)
static String randomGraph(int)
static String randomGraph(int,int)
static String randomNumeric(int)
static String randomNumeric(int,int)
static String randomPrint(int)
static String randomPrint(int,int)`,

'org.apache.commons.lang3.StringUtils': `class
new()
static <T extends CharSequence> T defaultIfBlank(T,T)
static <T extends CharSequence> T defaultIfEmpty(T,T)
static <T extends CharSequence> T firstNonBlank(T...)
static <T extends CharSequence> T firstNonEmpty(T...)
static <T extends CharSequence> T getIfBlank(T,java.util.function.Supplier<T>)
static <T extends CharSequence> T getIfEmpty(T,java.util.function.Supplier<T>)
static <T> String join(T...)
static String abbreviate(String,String,int)
static String abbreviate(String,String,int,int)
static String abbreviate(String,int)
static String abbreviate(String,int,int)
static String abbreviateMiddle(String,String,int)
static String appendIfMissing(String,CharSequence,CharSequence...)
static String appendIfMissingIgnoreCase(String,CharSequence,CharSequence...)
static String capitalize(String)
static String center(String,int)
static String center(String,int,String)
static String center(String,int,char)
static String chomp(String)
static String chomp(String,String)
static String chop(String)
static String defaultString(String)
static String defaultString(String,String)
static String deleteWhitespace(String)
static String difference(String,String)
static String getCommonPrefix(String...)
static String getDigits(String)
static String join(Iterable<?>,String)
static String join(Iterable<?>,char)
static String join(Object[],String)
static String join(Object[],String,int,int)
static String join(Object[],char)
static String join(Object[],char,int,int)
static String join(boolean[],char)
static String join(boolean[],char,int,int)
static String join(byte[],char)
static String join(byte[],char,int,int)
static String join(char[],char)
static String join(char[],char,int,int)
static String join(double[],char)
static String join(double[],char,int,int)
static String join(float[],char)
static String join(float[],char,int,int)
static String join(int[],char)
static String join(int[],char,int,int)
static String join(java.util.Iterator<?>,String)
static String join(java.util.Iterator<?>,char)
static String join(java.util.List<?>,String,int,int)
static String join(java.util.List<?>,char,int,int)
static String join(long[],char)
static String join(long[],char,int,int)
static String join(short[],char)
static String join(short[],char,int,int)
static String joinWith(String,Object...)
static String left(String,int)
static String leftPad(String,int)
static String leftPad(String,int,String)
static String leftPad(String,int,char)
static String lowerCase(String)
static String lowerCase(String,java.util.Locale)
static String mid(String,int,int)
static String normalizeSpace(String)
static String overlay(String,String,int,int)
static String prependIfMissing(String,CharSequence,CharSequence...)
static String prependIfMissingIgnoreCase(String,CharSequence,CharSequence...)
static String remove(String,String)
static String remove(String,char)
static String removeAll(String,String)
static String removeEnd(String,String)
static String removeEndIgnoreCase(String,String)
static String removeFirst(String,String)
static String removeIgnoreCase(String,String)
static String removePattern(String,String)
static String removeStart(String,String)
static String removeStartIgnoreCase(String,String)
static String repeat(String,String,int)
static String repeat(String,int)
static String repeat(char,int)
static String replace(String,String,String)
static String replace(String,String,String,int)
static String replaceAll(String,String,String)
static String replaceChars(String,String,String)
static String replaceChars(String,char,char)
static String replaceEach(String,String[],String[])
static String replaceEachRepeatedly(String,String[],String[])
static String replaceFirst(String,String,String)
static String replaceIgnoreCase(String,String,String)
static String replaceIgnoreCase(String,String,String,int)
static String replaceOnce(String,String,String)
static String replaceOnceIgnoreCase(String,String,String)
static String replacePattern(String,String,String)
static String reverse(String)
static String reverseDelimited(String,char)
static String right(String,int)
static String rightPad(String,int)
static String rightPad(String,int,String)
static String rightPad(String,int,char)
static String rotate(String,int)
static String strip(String)
static String strip(String,String)
static String stripAccents(String)
static String stripEnd(String,String)
static String stripStart(String,String)
static String stripToEmpty(String)
static String stripToNull(String)
static String substring(String,int)
static String substring(String,int,int)
static String substringAfter(String,String)
static String substringAfter(String,int)
static String substringAfterLast(String,String)
static String substringAfterLast(String,int)
static String substringBefore(String,String)
static String substringBefore(String,int)
static String substringBeforeLast(String,String)
static String substringBetween(String,String)
static String substringBetween(String,String,String)
static String swapCase(String)
static String toEncodedString(byte[],java.nio.charset.Charset)
static String toRootLowerCase(String)
static String toRootUpperCase(String)
static String toString(byte[],String)
static String trim(String)
static String trimToEmpty(String)
static String trimToNull(String)
static String truncate(String,int)
static String truncate(String,int,int)
static String uncapitalize(String)
static String unwrap(String,String)
static String unwrap(String,char)
static String upperCase(String)
static String upperCase(String,java.util.Locale)
static String valueOf(char[])
static String wrap(String,String)
static String wrap(String,char)
static String wrapIfMissing(String,String)
static String wrapIfMissing(String,char)
static String[] split(String)
static String[] split(String,String)
static String[] split(String,String,int)
static String[] split(String,char)
static String[] splitByCharacterType(String)
static String[] splitByCharacterTypeCamelCase(String)
static String[] splitByWholeSeparator(String,String)
static String[] splitByWholeSeparator(String,String,int)
static String[] splitByWholeSeparatorPreserveAllTokens(String,String)
static String[] splitByWholeSeparatorPreserveAllTokens(String,String,int)
static String[] splitPreserveAllTokens(String)
static String[] splitPreserveAllTokens(String,String)
static String[] splitPreserveAllTokens(String,String,int)
static String[] splitPreserveAllTokens(String,char)
static String[] stripAll(String...)
static String[] stripAll(String[],String)
static String[] substringsBetween(String,String,String)
static boolean contains(CharSequence,CharSequence)
static boolean contains(CharSequence,int)
static boolean containsAny(CharSequence,CharSequence)
static boolean containsAny(CharSequence,CharSequence...)
static boolean containsAny(CharSequence,char...)
static boolean containsAnyIgnoreCase(CharSequence,CharSequence...)
static boolean containsIgnoreCase(CharSequence,CharSequence)
static boolean containsNone(CharSequence,String)
static boolean containsNone(CharSequence,char...)
static boolean containsOnly(CharSequence,String)
static boolean containsOnly(CharSequence,char...)
static boolean containsWhitespace(CharSequence)
static boolean endsWith(CharSequence,CharSequence)
static boolean endsWithAny(CharSequence,CharSequence...)
static boolean endsWithIgnoreCase(CharSequence,CharSequence)
static boolean equals(CharSequence,CharSequence)
static boolean equalsAny(CharSequence,CharSequence...)
static boolean equalsAnyIgnoreCase(CharSequence,CharSequence...)
static boolean equalsIgnoreCase(CharSequence,CharSequence)
static boolean isAllBlank(CharSequence...)
static boolean isAllEmpty(CharSequence...)
static boolean isAllLowerCase(CharSequence)
static boolean isAllUpperCase(CharSequence)
static boolean isAlpha(CharSequence)
static boolean isAlphaSpace(CharSequence)
static boolean isAlphanumeric(CharSequence)
static boolean isAlphanumericSpace(CharSequence)
static boolean isAnyBlank(CharSequence...)
static boolean isAnyEmpty(CharSequence...)
static boolean isAsciiPrintable(CharSequence)
static boolean isBlank(CharSequence)
static boolean isEmpty(CharSequence)
static boolean isMixedCase(CharSequence)
static boolean isNoneBlank(CharSequence...)
static boolean isNoneEmpty(CharSequence...)
static boolean isNotBlank(CharSequence)
static boolean isNotEmpty(CharSequence)
static boolean isNumeric(CharSequence)
static boolean isNumericSpace(CharSequence)
static boolean isWhitespace(CharSequence)
static boolean startsWith(CharSequence,CharSequence)
static boolean startsWithAny(CharSequence,CharSequence...)
static boolean startsWithIgnoreCase(CharSequence,CharSequence)
static byte[] getBytes(String,String)
static byte[] getBytes(String,java.nio.charset.Charset)
static double getJaroWinklerDistance(CharSequence,CharSequence)
static final String CR = "\\u000d"
static final String EMPTY = ""
static final String LF = "\\u000a"
static final String SPACE = " "
static final int INDEX_NOT_FOUND = -1
static int compare(String,String)
static int compare(String,String,boolean)
static int compareIgnoreCase(String,String)
static int compareIgnoreCase(String,String,boolean)
static int countMatches(CharSequence,CharSequence)
static int countMatches(CharSequence,char)
static int getFuzzyDistance(CharSequence,CharSequence,java.util.Locale)
static int getLevenshteinDistance(CharSequence,CharSequence)
static int getLevenshteinDistance(CharSequence,CharSequence,int)
static int indexOf(CharSequence,CharSequence)
static int indexOf(CharSequence,CharSequence,int)
static int indexOf(CharSequence,int)
static int indexOf(CharSequence,int,int)
static int indexOfAny(CharSequence,CharSequence...)
static int indexOfAny(CharSequence,String)
static int indexOfAny(CharSequence,char...)
static int indexOfAnyBut(CharSequence,CharSequence)
static int indexOfAnyBut(CharSequence,char...)
static int indexOfDifference(CharSequence,CharSequence)
static int indexOfDifference(CharSequence...)
static int indexOfIgnoreCase(CharSequence,CharSequence)
static int indexOfIgnoreCase(CharSequence,CharSequence,int)
static int lastIndexOf(CharSequence,CharSequence)
static int lastIndexOf(CharSequence,CharSequence,int)
static int lastIndexOf(CharSequence,int)
static int lastIndexOf(CharSequence,int,int)
static int lastIndexOfAny(CharSequence,CharSequence...)
static int lastIndexOfIgnoreCase(CharSequence,CharSequence)
static int lastIndexOfIgnoreCase(CharSequence,CharSequence,int)
static int lastOrdinalIndexOf(CharSequence,CharSequence,int)
static int length(CharSequence)
static int ordinalIndexOf(CharSequence,CharSequence,int)
static int[] toCodePoints(CharSequence)`,

'org.apache.commons.lang3.Validate': `class
new()
static <T extends CharSequence> T notBlank(T)
static <T extends CharSequence> T notBlank(T,String,Object...)
static <T extends CharSequence> T notEmpty(T)
static <T extends CharSequence> T notEmpty(T,String,Object...)
static <T extends CharSequence> T validIndex(T,int)
static <T extends CharSequence> T validIndex(T,int,String,Object...)
static <T extends Iterable<?>> T noNullElements(T)
static <T extends Iterable<?>> T noNullElements(T,String,Object...)
static <T extends java.util.Collection<?>> T notEmpty(T)
static <T extends java.util.Collection<?>> T notEmpty(T,String,Object...)
static <T extends java.util.Collection<?>> T validIndex(T,int)
static <T extends java.util.Collection<?>> T validIndex(T,int,String,Object...)
static <T extends java.util.Map<?,?>> T notEmpty(T)
static <T extends java.util.Map<?,?>> T notEmpty(T,String,Object...)
static <T> T notNull(T)
static <T> T notNull(T,String,Object...)
static <T> T[] noNullElements(T[])
static <T> T[] noNullElements(T[],String,Object...)
static <T> T[] notEmpty(T[])
static <T> T[] notEmpty(T[],String,Object...)
static <T> T[] validIndex(T[],int)
static <T> T[] validIndex(T[],int,String,Object...)
static <T> void exclusiveBetween(T,T,Comparable<T>)
static <T> void exclusiveBetween(T,T,Comparable<T>,String,Object...)
static <T> void inclusiveBetween(T,T,Comparable<T>)
static <T> void inclusiveBetween(T,T,Comparable<T>,String,Object...)
static void exclusiveBetween(double,double,double)
static void exclusiveBetween(double,double,double,String)
static void exclusiveBetween(long,long,long)
static void exclusiveBetween(long,long,long,String)
static void finite(double)
static void finite(double,String,Object...)
static void inclusiveBetween(double,double,double)
static void inclusiveBetween(double,double,double,String)
static void inclusiveBetween(long,long,long)
static void inclusiveBetween(long,long,long,String)
static void isAssignableFrom(Class<?>,Class<?>)
static void isAssignableFrom(Class<?>,Class<?>,String,Object...)
static void isInstanceOf(Class<?>,Object)
static void isInstanceOf(Class<?>,Object,String,Object...)
static void isTrue(boolean)
static void isTrue(boolean,String,Object...)
static void isTrue(boolean,String,double)
static void isTrue(boolean,String,long)
static void matchesPattern(CharSequence,String)
static void matchesPattern(CharSequence,String,String,Object...)
static void notNaN(double)
static void notNaN(double,String,Object...)
static void validState(boolean)
static void validState(boolean,String,Object...)`,

'org.apache.commons.logging.Log': `abstract interface
abstract boolean isDebugEnabled()
abstract boolean isErrorEnabled()
abstract boolean isFatalEnabled()
abstract boolean isInfoEnabled()
abstract boolean isTraceEnabled()
abstract boolean isWarnEnabled()
abstract void debug(Object)
abstract void debug(Object,Throwable)
abstract void error(Object)
abstract void error(Object,Throwable)
abstract void fatal(Object)
abstract void fatal(Object,Throwable)
abstract void info(Object)
abstract void info(Object,Throwable)
abstract void trace(Object)
abstract void trace(Object,Throwable)
abstract void warn(Object)
abstract void warn(Object,Throwable)`,

'org.apache.commons.logging.LogFactory': `abstract class
abstract .Log getInstance(Class)
abstract .Log getInstance(String)
abstract Object getAttribute(String)
abstract String[] getAttributeNames()
abstract void release()
abstract void removeAttribute(String)
abstract void setAttribute(String,Object)
protected new()
protected static .LogFactory newFactory(String,ClassLoader)
protected static .LogFactory newFactory(String,ClassLoader,ClassLoader)
protected static .LogFactory nullClassLoaderFactory
protected static ClassLoader directGetContextClassLoader()
protected static ClassLoader getClassLoader(Class)
protected static ClassLoader getContextClassLoader()
protected static Object createFactory(String,ClassLoader)
protected static boolean isDiagnosticsEnabled()
protected static final String SERVICE_ID = "META-INF/services/org.apache.commons.logging.LogFactory"
protected static final void logRawDiagnostic(String)
protected static java.util.Hashtable factories
protected static void handleThrowable(Throwable)
static .Log getLog(Class)
static .Log getLog(String)
static .LogFactory getFactory()
static String objectId(Object)
static final String DIAGNOSTICS_DEST_PROPERTY = "org.apache.commons.logging.diagnostics.dest"
static final String FACTORY_DEFAULT = "org.apache.commons.logging.impl.LogFactoryImpl"
static final String FACTORY_PROPERTIES = "commons-logging.properties"
static final String FACTORY_PROPERTY = "org.apache.commons.logging.LogFactory"
static final String HASHTABLE_IMPLEMENTATION_PROPERTY = "org.apache.commons.logging.LogFactory.HashtableImpl"
static final String PRIORITY_KEY = "priority"
static final String TCCL_KEY = "use_tccl"
static void release(ClassLoader)
static void releaseAll()`,

'org.apache.log4j.Category': `class implements org.apache.log4j.spi.AppenderAttachable
.Appender getAppender(String)
.Level getEffectiveLevel()
.Priority getChainedPriority()
boolean getAdditivity()
boolean isAttached(.Appender)
boolean isDebugEnabled()
boolean isEnabledFor(.Priority)
boolean isInfoEnabled()
final .Category getParent()
final .Level getLevel()
final .Level getPriority()
final String getName()
java.util.Enumeration getAllAppenders()
java.util.ResourceBundle getResourceBundle()
org.apache.log4j.spi.LoggerRepository getHierarchy()
org.apache.log4j.spi.LoggerRepository getLoggerRepository()
protected .Category parent
protected .Level level
protected String getResourceBundleString(String)
protected String name
protected boolean additive
protected java.util.ResourceBundle resourceBundle
protected new(String)
protected org.apache.log4j.spi.LoggerRepository repository
protected void forcedLog(String,.Priority,Object,Throwable)
static .Category getInstance(Class)
static .Category getInstance(String)
static .Logger exists(String)
static final .Category getRoot()
static java.util.Enumeration getCurrentCategories()
static org.apache.log4j.spi.LoggerRepository getDefaultHierarchy()
static void shutdown()
void addAppender(.Appender)
void assertLog(boolean,String)
void callAppenders(org.apache.log4j.spi.LoggingEvent)
void debug(Object)
void debug(Object,Throwable)
void error(Object)
void error(Object,Throwable)
void fatal(Object)
void fatal(Object,Throwable)
void info(Object)
void info(Object,Throwable)
void l7dlog(.Priority,String,Object[],Throwable)
void l7dlog(.Priority,String,Throwable)
void log(.Priority,Object)
void log(.Priority,Object,Throwable)
void log(String,.Priority,Object,Throwable)
void removeAllAppenders()
void removeAppender(.Appender)
void removeAppender(String)
void setAdditivity(boolean)
void setLevel(.Level)
void setPriority(.Priority)
void setResourceBundle(java.util.ResourceBundle)
void warn(Object)
void warn(Object,Throwable)`,

'org.apache.log4j.LogManager': `class
new()
static .Logger exists(String)
static .Logger getLogger(Class)
static .Logger getLogger(String)
static .Logger getLogger(String,org.apache.log4j.spi.LoggerFactory)
static .Logger getRootLogger()
static final String CONFIGURATOR_CLASS_KEY = "log4j.configuratorClass"
static final String DEFAULT_CONFIGURATION_FILE = "log4j.properties"
static final String DEFAULT_CONFIGURATION_KEY = "log4j.configuration"
static final String DEFAULT_INIT_OVERRIDE_KEY = "log4j.defaultInitOverride"
static java.util.Enumeration getCurrentLoggers()
static org.apache.log4j.spi.LoggerRepository getLoggerRepository()
static void resetConfiguration()
static void setRepositorySelector(org.apache.log4j.spi.RepositorySelector,Object)
static void shutdown()`,

'org.apache.log4j.Logger': `class extends .Category
boolean isTraceEnabled()
protected new(String)
static .Logger getLogger(Class)
static .Logger getLogger(String)
static .Logger getLogger(String,org.apache.log4j.spi.LoggerFactory)
static .Logger getRootLogger()
void trace(Object)
void trace(Object,Throwable)`,

'org.apache.log4j.spi.AppenderAttachable': `abstract interface
abstract boolean isAttached(org.apache.log4j.Appender)
abstract java.util.Enumeration getAllAppenders()
abstract org.apache.log4j.Appender getAppender(String)
abstract void addAppender(org.apache.log4j.Appender)
abstract void removeAllAppenders()
abstract void removeAppender(String)
abstract void removeAppender(org.apache.log4j.Appender)`,

'org.apache.logging.log4j.LogManager': `class
protected new()
protected static .Logger getLogger(String,String)
protected static org.apache.logging.log4j.spi.LoggerContext getContext(String,ClassLoader,boolean)
protected static org.apache.logging.log4j.spi.LoggerContext getContext(String,ClassLoader,boolean,java.net.URI,String)
protected static org.apache.logging.log4j.spi.LoggerContext getContext(String,boolean)
static .Logger getFormatterLogger()
static .Logger getFormatterLogger(Class<?>)
static .Logger getFormatterLogger(Object)
static .Logger getFormatterLogger(String)
static .Logger getLogger()
static .Logger getLogger(Class<?>)
static .Logger getLogger(Class<?>,org.apache.logging.log4j.message.MessageFactory)
static .Logger getLogger(Object)
static .Logger getLogger(Object,org.apache.logging.log4j.message.MessageFactory)
static .Logger getLogger(String)
static .Logger getLogger(String,org.apache.logging.log4j.message.MessageFactory)
static .Logger getLogger(org.apache.logging.log4j.message.MessageFactory)
static .Logger getRootLogger()
static boolean exists(String)
static final String FACTORY_PROPERTY_NAME = "log4j2.loggerContextFactory"
static final String ROOT_LOGGER_NAME = ""
static org.apache.logging.log4j.spi.LoggerContext getContext()
static org.apache.logging.log4j.spi.LoggerContext getContext(ClassLoader,boolean)
static org.apache.logging.log4j.spi.LoggerContext getContext(ClassLoader,boolean,Object)
static org.apache.logging.log4j.spi.LoggerContext getContext(ClassLoader,boolean,Object,java.net.URI)
static org.apache.logging.log4j.spi.LoggerContext getContext(ClassLoader,boolean,Object,java.net.URI,String)
static org.apache.logging.log4j.spi.LoggerContext getContext(ClassLoader,boolean,java.net.URI)
static org.apache.logging.log4j.spi.LoggerContext getContext(boolean)
static org.apache.logging.log4j.spi.LoggerContextFactory getFactory()
static void setFactory(org.apache.logging.log4j.spi.LoggerContextFactory)
static void shutdown()
static void shutdown(boolean)
static void shutdown(boolean,boolean)
static void shutdown(org.apache.logging.log4j.spi.LoggerContext)`,

'org.apache.logging.log4j.Logger': `abstract interface
abstract .Level getLevel()
abstract <MF extends org.apache.logging.log4j.message.MessageFactory> MF getMessageFactory()
abstract <R> R exit(R)
abstract <R> R traceExit(R)
abstract <R> R traceExit(String,R)
abstract <R> R traceExit(org.apache.logging.log4j.message.EntryMessage,R)
abstract <R> R traceExit(org.apache.logging.log4j.message.Message,R)
abstract <T extends Throwable> T throwing(.Level,T)
abstract <T extends Throwable> T throwing(T)
abstract String getName()
abstract boolean isDebugEnabled()
abstract boolean isDebugEnabled(.Marker)
abstract boolean isEnabled(.Level)
abstract boolean isEnabled(.Level,.Marker)
abstract boolean isErrorEnabled()
abstract boolean isErrorEnabled(.Marker)
abstract boolean isFatalEnabled()
abstract boolean isFatalEnabled(.Marker)
abstract boolean isInfoEnabled()
abstract boolean isInfoEnabled(.Marker)
abstract boolean isTraceEnabled()
abstract boolean isTraceEnabled(.Marker)
abstract boolean isWarnEnabled()
abstract boolean isWarnEnabled(.Marker)
abstract org.apache.logging.log4j.message.EntryMessage traceEntry()
abstract org.apache.logging.log4j.message.EntryMessage traceEntry(String,Object...)
abstract org.apache.logging.log4j.message.EntryMessage traceEntry(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract org.apache.logging.log4j.message.EntryMessage traceEntry(org.apache.logging.log4j.message.Message)
abstract org.apache.logging.log4j.message.EntryMessage traceEntry(org.apache.logging.log4j.util.Supplier<?>...)
abstract void catching(.Level,Throwable)
abstract void catching(Throwable)
abstract void debug(.Marker,CharSequence)
abstract void debug(.Marker,CharSequence,Throwable)
abstract void debug(.Marker,Object)
abstract void debug(.Marker,Object,Throwable)
abstract void debug(.Marker,String)
abstract void debug(.Marker,String,Object)
abstract void debug(.Marker,String,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(.Marker,String,Object...)
abstract void debug(.Marker,String,Throwable)
abstract void debug(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void debug(.Marker,org.apache.logging.log4j.message.Message)
abstract void debug(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void debug(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void debug(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void debug(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void debug(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void debug(CharSequence)
abstract void debug(CharSequence,Throwable)
abstract void debug(Object)
abstract void debug(Object,Throwable)
abstract void debug(String)
abstract void debug(String,Object)
abstract void debug(String,Object,Object)
abstract void debug(String,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void debug(String,Object...)
abstract void debug(String,Throwable)
abstract void debug(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void debug(org.apache.logging.log4j.message.Message)
abstract void debug(org.apache.logging.log4j.message.Message,Throwable)
abstract void debug(org.apache.logging.log4j.util.MessageSupplier)
abstract void debug(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void debug(org.apache.logging.log4j.util.Supplier<?>)
abstract void debug(org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void entry()
abstract void entry(Object...)
abstract void error(.Marker,CharSequence)
abstract void error(.Marker,CharSequence,Throwable)
abstract void error(.Marker,Object)
abstract void error(.Marker,Object,Throwable)
abstract void error(.Marker,String)
abstract void error(.Marker,String,Object)
abstract void error(.Marker,String,Object,Object)
abstract void error(.Marker,String,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(.Marker,String,Object...)
abstract void error(.Marker,String,Throwable)
abstract void error(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void error(.Marker,org.apache.logging.log4j.message.Message)
abstract void error(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void error(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void error(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void error(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void error(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void error(CharSequence)
abstract void error(CharSequence,Throwable)
abstract void error(Object)
abstract void error(Object,Throwable)
abstract void error(String)
abstract void error(String,Object)
abstract void error(String,Object,Object)
abstract void error(String,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void error(String,Object...)
abstract void error(String,Throwable)
abstract void error(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void error(org.apache.logging.log4j.message.Message)
abstract void error(org.apache.logging.log4j.message.Message,Throwable)
abstract void error(org.apache.logging.log4j.util.MessageSupplier)
abstract void error(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void error(org.apache.logging.log4j.util.Supplier<?>)
abstract void error(org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void exit()
abstract void fatal(.Marker,CharSequence)
abstract void fatal(.Marker,CharSequence,Throwable)
abstract void fatal(.Marker,Object)
abstract void fatal(.Marker,Object,Throwable)
abstract void fatal(.Marker,String)
abstract void fatal(.Marker,String,Object)
abstract void fatal(.Marker,String,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(.Marker,String,Object...)
abstract void fatal(.Marker,String,Throwable)
abstract void fatal(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void fatal(.Marker,org.apache.logging.log4j.message.Message)
abstract void fatal(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void fatal(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void fatal(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void fatal(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void fatal(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void fatal(CharSequence)
abstract void fatal(CharSequence,Throwable)
abstract void fatal(Object)
abstract void fatal(Object,Throwable)
abstract void fatal(String)
abstract void fatal(String,Object)
abstract void fatal(String,Object,Object)
abstract void fatal(String,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void fatal(String,Object...)
abstract void fatal(String,Throwable)
abstract void fatal(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void fatal(org.apache.logging.log4j.message.Message)
abstract void fatal(org.apache.logging.log4j.message.Message,Throwable)
abstract void fatal(org.apache.logging.log4j.util.MessageSupplier)
abstract void fatal(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void fatal(org.apache.logging.log4j.util.Supplier<?>)
abstract void fatal(org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void info(.Marker,CharSequence)
abstract void info(.Marker,CharSequence,Throwable)
abstract void info(.Marker,Object)
abstract void info(.Marker,Object,Throwable)
abstract void info(.Marker,String)
abstract void info(.Marker,String,Object)
abstract void info(.Marker,String,Object,Object)
abstract void info(.Marker,String,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(.Marker,String,Object...)
abstract void info(.Marker,String,Throwable)
abstract void info(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void info(.Marker,org.apache.logging.log4j.message.Message)
abstract void info(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void info(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void info(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void info(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void info(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void info(CharSequence)
abstract void info(CharSequence,Throwable)
abstract void info(Object)
abstract void info(Object,Throwable)
abstract void info(String)
abstract void info(String,Object)
abstract void info(String,Object,Object)
abstract void info(String,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void info(String,Object...)
abstract void info(String,Throwable)
abstract void info(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void info(org.apache.logging.log4j.message.Message)
abstract void info(org.apache.logging.log4j.message.Message,Throwable)
abstract void info(org.apache.logging.log4j.util.MessageSupplier)
abstract void info(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void info(org.apache.logging.log4j.util.Supplier<?>)
abstract void info(org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void log(.Level,.Marker,CharSequence)
abstract void log(.Level,.Marker,CharSequence,Throwable)
abstract void log(.Level,.Marker,Object)
abstract void log(.Level,.Marker,Object,Throwable)
abstract void log(.Level,.Marker,String)
abstract void log(.Level,.Marker,String,Object)
abstract void log(.Level,.Marker,String,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,.Marker,String,Object...)
abstract void log(.Level,.Marker,String,Throwable)
abstract void log(.Level,.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void log(.Level,.Marker,org.apache.logging.log4j.message.Message)
abstract void log(.Level,.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void log(.Level,.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void log(.Level,.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void log(.Level,.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void log(.Level,.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void log(.Level,CharSequence)
abstract void log(.Level,CharSequence,Throwable)
abstract void log(.Level,Object)
abstract void log(.Level,Object,Throwable)
abstract void log(.Level,String)
abstract void log(.Level,String,Object)
abstract void log(.Level,String,Object,Object)
abstract void log(.Level,String,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void log(.Level,String,Object...)
abstract void log(.Level,String,Throwable)
abstract void log(.Level,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void log(.Level,org.apache.logging.log4j.message.Message)
abstract void log(.Level,org.apache.logging.log4j.message.Message,Throwable)
abstract void log(.Level,org.apache.logging.log4j.util.MessageSupplier)
abstract void log(.Level,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void log(.Level,org.apache.logging.log4j.util.Supplier<?>)
abstract void log(.Level,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void printf(.Level,.Marker,String,Object...)
abstract void printf(.Level,String,Object...)
abstract void trace(.Marker,CharSequence)
abstract void trace(.Marker,CharSequence,Throwable)
abstract void trace(.Marker,Object)
abstract void trace(.Marker,Object,Throwable)
abstract void trace(.Marker,String)
abstract void trace(.Marker,String,Object)
abstract void trace(.Marker,String,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(.Marker,String,Object...)
abstract void trace(.Marker,String,Throwable)
abstract void trace(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void trace(.Marker,org.apache.logging.log4j.message.Message)
abstract void trace(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void trace(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void trace(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void trace(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void trace(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void trace(CharSequence)
abstract void trace(CharSequence,Throwable)
abstract void trace(Object)
abstract void trace(Object,Throwable)
abstract void trace(String)
abstract void trace(String,Object)
abstract void trace(String,Object,Object)
abstract void trace(String,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void trace(String,Object...)
abstract void trace(String,Throwable)
abstract void trace(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void trace(org.apache.logging.log4j.message.Message)
abstract void trace(org.apache.logging.log4j.message.Message,Throwable)
abstract void trace(org.apache.logging.log4j.util.MessageSupplier)
abstract void trace(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void trace(org.apache.logging.log4j.util.Supplier<?>)
abstract void trace(org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void traceExit()
abstract void traceExit(org.apache.logging.log4j.message.EntryMessage)
abstract void warn(.Marker,CharSequence)
abstract void warn(.Marker,CharSequence,Throwable)
abstract void warn(.Marker,Object)
abstract void warn(.Marker,Object,Throwable)
abstract void warn(.Marker,String)
abstract void warn(.Marker,String,Object)
abstract void warn(.Marker,String,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(.Marker,String,Object...)
abstract void warn(.Marker,String,Throwable)
abstract void warn(.Marker,String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void warn(.Marker,org.apache.logging.log4j.message.Message)
abstract void warn(.Marker,org.apache.logging.log4j.message.Message,Throwable)
abstract void warn(.Marker,org.apache.logging.log4j.util.MessageSupplier)
abstract void warn(.Marker,org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void warn(.Marker,org.apache.logging.log4j.util.Supplier<?>)
abstract void warn(.Marker,org.apache.logging.log4j.util.Supplier<?>,Throwable)
abstract void warn(CharSequence)
abstract void warn(CharSequence,Throwable)
abstract void warn(Object)
abstract void warn(Object,Throwable)
abstract void warn(String)
abstract void warn(String,Object)
abstract void warn(String,Object,Object)
abstract void warn(String,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(String,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
abstract void warn(String,Object...)
abstract void warn(String,Throwable)
abstract void warn(String,org.apache.logging.log4j.util.Supplier<?>...)
abstract void warn(org.apache.logging.log4j.message.Message)
abstract void warn(org.apache.logging.log4j.message.Message,Throwable)
abstract void warn(org.apache.logging.log4j.util.MessageSupplier)
abstract void warn(org.apache.logging.log4j.util.MessageSupplier,Throwable)
abstract void warn(org.apache.logging.log4j.util.Supplier<?>)
abstract void warn(org.apache.logging.log4j.util.Supplier<?>,Throwable)
default .LogBuilder always()
default .LogBuilder atDebug()
default .LogBuilder atError()
default .LogBuilder atFatal()
default .LogBuilder atInfo()
default .LogBuilder atLevel(.Level)
default .LogBuilder atTrace()
default .LogBuilder atWarn()
default void logMessage(.Level,.Marker,String,StackTraceElement,org.apache.logging.log4j.message.Message,Throwable)`,

'org.bouncycastle.asn1.ASN1BitString': `abstract class extends .ASN1Primitive implements .ASN1String,.ASN1BitStringParser
.ASN1BitStringParser parser()
.ASN1Primitive getLoadedObject()
String getString()
String toString()
byte[] getBytes()
byte[] getOctets()
int getPadBits()
int hashCode()
int intValue()
java.io.InputStream getBitStream()
java.io.InputStream getOctetStream()
protected static byte[] getBytes(int)
protected static int getPadBits(int)
static .ASN1BitString getInstance(.ASN1TaggedObject,boolean)
static .ASN1BitString getInstance(Object)`,

'org.bouncycastle.asn1.ASN1BitStringParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract int getPadBits()
abstract java.io.InputStream getBitStream()
abstract java.io.InputStream getOctetStream()`,

'org.bouncycastle.asn1.ASN1Choice': `abstract interface`,

'org.bouncycastle.asn1.ASN1Encodable': `abstract interface
abstract .ASN1Primitive toASN1Primitive()`,

'org.bouncycastle.asn1.ASN1EncodableVector': `class
.ASN1Encodable get(int)
int size()
new()
new(int)
void add(.ASN1Encodable)
void addAll(.ASN1EncodableVector)
void addAll(.ASN1Encodable[])`,

'org.bouncycastle.asn1.ASN1Encoding': `abstract interface
static final String BER = "BER"
static final String DER = "DER"
static final String DL = "DL"`,

'org.bouncycastle.asn1.ASN1Generator': `abstract class
abstract java.io.OutputStream getRawOutputStream()
new(java.io.OutputStream)
protected java.io.OutputStream _out`,

'org.bouncycastle.asn1.ASN1InputStream': `class extends java.io.FilterInputStream implements .BERTags
.ASN1Primitive readObject()
new(byte[])
new(byte[],boolean)
new(java.io.InputStream)
new(java.io.InputStream,boolean)
new(java.io.InputStream,int)
new(java.io.InputStream,int,boolean)
protected .ASN1Primitive buildObject(int,int,int)
protected int readLength()
protected void readFully(byte[])`,

'org.bouncycastle.asn1.ASN1Integer': `class extends .ASN1Primitive
String toString()
boolean hasValue(int)
boolean hasValue(java.math.BigInteger)
boolean hasValue(long)
int hashCode()
int intPositiveValueExact()
int intValueExact()
java.math.BigInteger getPositiveValue()
java.math.BigInteger getValue()
long longValueExact()
new(byte[])
new(java.math.BigInteger)
new(long)
static .ASN1Integer getInstance(.ASN1TaggedObject,boolean)
static .ASN1Integer getInstance(Object)`,

'org.bouncycastle.asn1.ASN1Null': `abstract class extends .ASN1Primitive
String toString()
int hashCode()
static .ASN1Null getInstance(.ASN1TaggedObject,boolean)
static .ASN1Null getInstance(Object)`,

'org.bouncycastle.asn1.ASN1Object': `abstract class implements .ASN1Encodable,org.bouncycastle.util.Encodable
abstract .ASN1Primitive toASN1Primitive()
boolean equals(Object)
byte[] getEncoded()
byte[] getEncoded(String)
int hashCode()
new()
protected static boolean hasEncodedTagValue(Object,int)
void encodeTo(java.io.OutputStream)
void encodeTo(java.io.OutputStream,String)`,

'org.bouncycastle.asn1.ASN1ObjectIdentifier': `class extends .ASN1Primitive
.ASN1ObjectIdentifier branch(String)
.ASN1ObjectIdentifier intern()
String getId()
String toString()
boolean on(.ASN1ObjectIdentifier)
int hashCode()
new(String)
static .ASN1ObjectIdentifier fromContents(byte[])
static .ASN1ObjectIdentifier getInstance(.ASN1TaggedObject,boolean)
static .ASN1ObjectIdentifier getInstance(Object)`,

'org.bouncycastle.asn1.ASN1OctetString': `abstract class extends .ASN1Primitive implements .ASN1OctetStringParser
.ASN1OctetStringParser parser()
.ASN1Primitive getLoadedObject()
String toString()
byte[] getOctets()
int hashCode()
java.io.InputStream getOctetStream()
new(byte[])
static .ASN1OctetString getInstance(.ASN1TaggedObject,boolean)
static .ASN1OctetString getInstance(Object)`,

'org.bouncycastle.asn1.ASN1OctetStringParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract java.io.InputStream getOctetStream()`,

'org.bouncycastle.asn1.ASN1Primitive': `abstract class extends .ASN1Object
abstract int hashCode()
final .ASN1Primitive toASN1Primitive()
final boolean equals(.ASN1Encodable)
final boolean equals(.ASN1Primitive)
final boolean equals(Object)
static .ASN1Primitive fromByteArray(byte[])
void encodeTo(java.io.OutputStream)
void encodeTo(java.io.OutputStream,String)`,

'org.bouncycastle.asn1.ASN1Sequence': `abstract class extends .ASN1Primitive implements org.bouncycastle.util.Iterable<.ASN1Encodable>
.ASN1Encodable getObjectAt(int)
.ASN1Encodable[] toArray()
.ASN1SequenceParser parser()
String toString()
int hashCode()
int size()
java.util.Enumeration getObjects()
java.util.Iterator<.ASN1Encodable> iterator()
protected new()
protected new(.ASN1Encodable)
protected new(.ASN1EncodableVector)
protected new(.ASN1Encodable[])
static .ASN1Sequence getInstance(.ASN1TaggedObject,boolean)
static .ASN1Sequence getInstance(Object)`,

'org.bouncycastle.asn1.ASN1Set': `abstract class extends .ASN1Primitive implements org.bouncycastle.util.Iterable<.ASN1Encodable>
.ASN1Encodable getObjectAt(int)
.ASN1Encodable[] toArray()
.ASN1SetParser parser()
String toString()
int hashCode()
int size()
java.util.Enumeration getObjects()
java.util.Iterator<.ASN1Encodable> iterator()
protected final .ASN1Encodable[] elements
protected final boolean isSorted
protected new()
protected new(.ASN1Encodable)
protected new(.ASN1EncodableVector,boolean)
protected new(.ASN1Encodable[],boolean)
static .ASN1Set getInstance(.ASN1TaggedObject,boolean)
static .ASN1Set getInstance(Object)`,

'org.bouncycastle.asn1.ASN1String': `abstract interface
abstract String getString()`,

'org.bouncycastle.asn1.ASN1TaggedObject': `abstract class extends .ASN1Primitive implements .ASN1TaggedObjectParser
.ASN1Encodable getObjectParser(int,boolean)
.ASN1Encodable parseBaseUniversal(boolean,int)
.ASN1Encodable parseExplicitBaseObject()
.ASN1Object getBaseObject()
.ASN1Object getExplicitBaseObject()
.ASN1Primitive getBaseUniversal(boolean,int)
.ASN1Primitive getObject()
.ASN1TaggedObject getExplicitBaseTagged()
.ASN1TaggedObject getImplicitBaseTagged(int,int)
.ASN1TaggedObjectParser parseExplicitBaseTagged()
.ASN1TaggedObjectParser parseImplicitBaseTagged(int,int)
String toString()
boolean hasContextTag(int)
boolean hasTag(int,int)
boolean isExplicit()
final .ASN1Primitive getLoadedObject()
int getTagClass()
int getTagNo()
int hashCode()
protected new(boolean,int,.ASN1Encodable)
protected new(boolean,int,int,.ASN1Encodable)
static .ASN1TaggedObject getInstance(.ASN1TaggedObject,boolean)
static .ASN1TaggedObject getInstance(Object)
static .ASN1TaggedObject getInstance(Object,int)
static .ASN1TaggedObject getInstance(Object,int,int)`,

'org.bouncycastle.asn1.ASN1TaggedObjectParser': `abstract interface implements .ASN1Encodable,.InMemoryRepresentable
abstract .ASN1Encodable getObjectParser(int,boolean)
abstract .ASN1Encodable parseBaseUniversal(boolean,int)
abstract .ASN1Encodable parseExplicitBaseObject()
abstract .ASN1TaggedObjectParser parseExplicitBaseTagged()
abstract .ASN1TaggedObjectParser parseImplicitBaseTagged(int,int)
abstract boolean hasContextTag(int)
abstract boolean hasTag(int,int)
abstract int getTagClass()
abstract int getTagNo()`,

'org.bouncycastle.asn1.BERTags': `abstract interface
static final int APPLICATION = 64
static final int BIT_STRING = 3
static final int BMP_STRING = 30
static final int BOOLEAN = 1
static final int CONSTRUCTED = 32
static final int CONTEXT_SPECIFIC = 128
static final int EMBEDDED_PDV = 11
static final int ENUMERATED = 10
static final int EXTERNAL = 8
static final int FLAGS = 224
static final int GENERALIZED_TIME = 24
static final int GENERAL_STRING = 27
static final int GRAPHIC_STRING = 25
static final int IA5_STRING = 22
static final int INTEGER = 2
static final int NULL = 5
static final int NUMERIC_STRING = 18
static final int OBJECT_DESCRIPTOR = 7
static final int OBJECT_IDENTIFIER = 6
static final int OCTET_STRING = 4
static final int PRINTABLE_STRING = 19
static final int PRIVATE = 192
static final int REAL = 9
static final int RELATIVE_OID = 13
static final int SEQUENCE = 16
static final int SEQUENCE_OF = 16
static final int SET = 17
static final int SET_OF = 17
static final int T61_STRING = 20
static final int TAGGED = 128
static final int UNIVERSAL = 0
static final int UNIVERSAL_STRING = 28
static final int UNRESTRICTED_STRING = 29
static final int UTC_TIME = 23
static final int UTF8_STRING = 12
static final int VIDEOTEX_STRING = 21
static final int VISIBLE_STRING = 26`,

'org.bouncycastle.asn1.DERBitString': `class extends .ASN1BitString
new(.ASN1Encodable)
new(byte,int)
new(byte[])
new(byte[],int)
new(int)
static .DERBitString convert(.ASN1BitString)
static .DERBitString getInstance(.ASN1TaggedObject,boolean)
static .DERBitString getInstance(Object)`,

'org.bouncycastle.asn1.DERGenerator': `abstract class extends .ASN1Generator
new(java.io.OutputStream,int,boolean)
protected new(java.io.OutputStream)`,

'org.bouncycastle.asn1.DERNull': `class extends .ASN1Null
new()
static final .DERNull INSTANCE`,

'org.bouncycastle.asn1.DEROctetString': `class extends .ASN1OctetString
new(.ASN1Encodable)
new(byte[])`,

'org.bouncycastle.asn1.DERSequence': `class extends .ASN1Sequence
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])
static .DERSequence convert(.ASN1Sequence)`,

'org.bouncycastle.asn1.DERSequenceGenerator': `class extends .DERGenerator
java.io.OutputStream getRawOutputStream()
new(java.io.OutputStream)
new(java.io.OutputStream,int,boolean)
void addObject(.ASN1Encodable)
void addObject(.ASN1Primitive)
void close()`,

'org.bouncycastle.asn1.DERSet': `class extends .ASN1Set
new()
new(.ASN1Encodable)
new(.ASN1EncodableVector)
new(.ASN1Encodable[])
static .DERSet convert(.ASN1Set)`,

'org.bouncycastle.asn1.DERTaggedObject': `class extends .ASN1TaggedObject
new(boolean,int,.ASN1Encodable)
new(boolean,int,int,.ASN1Encodable)
new(int,.ASN1Encodable)
new(int,int,.ASN1Encodable)`,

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
new(boolean,int,.ASN1Encodable)
new(boolean,int,int,.ASN1Encodable)
new(int,.ASN1Encodable)
new(int,int,.ASN1Encodable)`,

'org.bouncycastle.asn1.InMemoryRepresentable': `abstract interface
abstract .ASN1Primitive getLoadedObject()`,

'org.bouncycastle.asn1.edec.EdECObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_Ed25519
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_Ed448
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_X25519
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_X448
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_edwards_curve_algs`,

'org.bouncycastle.asn1.gm.GMNamedCurves': `class
new()
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.asn1.gm.GMObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier hmac_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_sm9PublicKey
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm1_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_recommendedParameters
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_specifiedParameters
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_blake2b512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_blake2s256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_md5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_rmd160
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2encrypt_with_whirlpool
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2exchange
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2p256v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_blake2b512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_blake2s256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_rmd160
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm2sign_with_whirlpool
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm6_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9encrypt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9keyagreement
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm9sign
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sm_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ccm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ctr
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_gcm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ocb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_wrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_wrap_pad
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sms4_xts
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cbc
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_cfb8
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_ecb
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ssf33_ofb128
static final org.bouncycastle.asn1.ASN1ObjectIdentifier wapip192v1`,

'org.bouncycastle.asn1.nist.NISTNamedCurves': `class
new()
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers': `abstract interface
static final String id_spq = "1.2.840.113549.1.9.16.5"
static final org.bouncycastle.asn1.ASN1ObjectIdentifier RC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier bagtypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier canNotDecryptAny
static final org.bouncycastle.asn1.ASN1ObjectIdentifier certBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier certTypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier crlBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier crlTypes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier data
static final org.bouncycastle.asn1.ASN1ObjectIdentifier des_EDE3_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhKeyAgreement
static final org.bouncycastle.asn1.ASN1ObjectIdentifier digestAlgorithm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier digestedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier encryptedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier encryptionAlgorithm
static final org.bouncycastle.asn1.ASN1ObjectIdentifier envelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBES2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBKDF2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_PBMAC1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_RSAES_OAEP
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_RSASSA_PSS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_asymmDecryptKeyID
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_cmsAlgorithmProtect
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_commitmentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_communityIdentifiers
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentHint
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentIdentifier
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_contentReference
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_decryptKeyID
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_encrypKeyPref
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_archiveTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certCRLTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certValues
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_certificateRefs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_commitmentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_contentTimestamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_escTimeStamp
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_otherSigCert
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_revocationRefs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_revocationValues
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_sigPolicyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_signerAttr
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_ets_signerLocation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_implCompressAlgs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_implCryptoAlgs
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_msgSigDigest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_otherSigCert
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_receiptRequest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_sigPolicyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signatureTimeStampToken
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signerLocation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signingCertificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_aa_signingCertificateV2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_AEADChaCha20Poly1305
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_CMS3DESwrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_CMSRC2wrap
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_ESDH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_PWRI_KEK
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_SSDH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hkdf_with_sha512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_alg_hss_lms_hashsig
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_TSTInfo
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_authData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_authEnvelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_compressedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ct_timestampedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfApproval
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfCreation
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfDelivery
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfOrigin
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfReceipt
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_cti_ets_proofOfSender
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512_224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_hmacWithSHA512_256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_mgf1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_pSpecified
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_rsa_KEM
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_smime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_spq_ets_unotice
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_spq_ets_uri
static final org.bouncycastle.asn1.ASN1ObjectIdentifier keyBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md2WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md4WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier md5WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD2AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD2AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD5AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithMD5AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHA1AndDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHA1AndRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd128BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd128BitRC4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd2_KeyTripleDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd3_KeyTripleDES_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd40BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbeWithSHAAnd40BitRC4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pbewithSHAAnd40BitRC2_CBC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs8ShroudedKeyBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_12
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_12PbeIds
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_7
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_binarySigningTime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_challengePassword
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_contentType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_counterSignature
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_emailAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_extendedCertificateAttributes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_extensionRequest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_friendlyName
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_localKeyId
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_messageDigest
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_signingDescription
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_signingTime
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_smimeCapabilities
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_unstructuredAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier pkcs_9_at_unstructuredName
static final org.bouncycastle.asn1.ASN1ObjectIdentifier preferSignedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier rc4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier rsaEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sMIMECapabilitiesVersions
static final org.bouncycastle.asn1.ASN1ObjectIdentifier safeContentsBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sdsiCertificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier secretBag
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha1WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha224WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha256WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha384WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512_224WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier sha512_256WithRSAEncryption
static final org.bouncycastle.asn1.ASN1ObjectIdentifier signedAndEnvelopedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier signedData
static final org.bouncycastle.asn1.ASN1ObjectIdentifier srsaOAEPEncryptionSET
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509Certificate
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509Crl
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x509certType`,

'org.bouncycastle.asn1.pkcs.PrivateKeyInfo': `class extends org.bouncycastle.asn1.ASN1Object
boolean hasPublicKey()
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable)
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable,org.bouncycastle.asn1.ASN1Set)
new(org.bouncycastle.asn1.x509.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable,org.bouncycastle.asn1.ASN1Set,byte[])
org.bouncycastle.asn1.ASN1BitString getPublicKeyData()
org.bouncycastle.asn1.ASN1Encodable parsePrivateKey()
org.bouncycastle.asn1.ASN1Encodable parsePublicKey()
org.bouncycastle.asn1.ASN1Integer getVersion()
org.bouncycastle.asn1.ASN1OctetString getPrivateKey()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
org.bouncycastle.asn1.ASN1Set getAttributes()
org.bouncycastle.asn1.x509.AlgorithmIdentifier getPrivateKeyAlgorithm()
static .PrivateKeyInfo getInstance(Object)
static .PrivateKeyInfo getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)`,

'org.bouncycastle.asn1.pkcs.RSAPrivateKey': `class extends org.bouncycastle.asn1.ASN1Object
java.math.BigInteger getCoefficient()
java.math.BigInteger getExponent1()
java.math.BigInteger getExponent2()
java.math.BigInteger getModulus()
java.math.BigInteger getPrime1()
java.math.BigInteger getPrime2()
java.math.BigInteger getPrivateExponent()
java.math.BigInteger getPublicExponent()
java.math.BigInteger getVersion()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .RSAPrivateKey getInstance(Object)
static .RSAPrivateKey getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)`,

'org.bouncycastle.asn1.pkcs.RSAPublicKey': `class extends org.bouncycastle.asn1.ASN1Object
java.math.BigInteger getModulus()
java.math.BigInteger getPublicExponent()
new(java.math.BigInteger,java.math.BigInteger)
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .RSAPublicKey getInstance(Object)
static .RSAPublicKey getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)`,

'org.bouncycastle.asn1.sec.ECPrivateKey': `class extends org.bouncycastle.asn1.ASN1Object
java.math.BigInteger getKey()
new(int,java.math.BigInteger)
new(int,java.math.BigInteger,org.bouncycastle.asn1.ASN1BitString,org.bouncycastle.asn1.ASN1Encodable)
new(int,java.math.BigInteger,org.bouncycastle.asn1.ASN1Encodable)
new(java.math.BigInteger)
new(java.math.BigInteger,org.bouncycastle.asn1.ASN1BitString,org.bouncycastle.asn1.ASN1Encodable)
new(java.math.BigInteger,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1BitString getPublicKey()
org.bouncycastle.asn1.ASN1Object getParametersObject()
org.bouncycastle.asn1.ASN1Primitive getParameters()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .ECPrivateKey getInstance(Object)`,

'org.bouncycastle.asn1.sec.SECNamedCurves': `class
new()
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.asn1.teletrust.TeleTrusTNamedCurves': `class
new()
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(short,boolean)
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.asn1.x500.AttributeTypeAndValue': `class extends org.bouncycastle.asn1.ASN1Object
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1Encodable getValue()
org.bouncycastle.asn1.ASN1ObjectIdentifier getType()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .AttributeTypeAndValue getInstance(Object)`,

'org.bouncycastle.asn1.x500.RDN': `class extends org.bouncycastle.asn1.ASN1Object
.AttributeTypeAndValue getFirst()
.AttributeTypeAndValue[] getTypesAndValues()
boolean isMultiValued()
int size()
new(.AttributeTypeAndValue)
new(.AttributeTypeAndValue[])
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .RDN getInstance(Object)`,

'org.bouncycastle.asn1.x500.X500Name': `class extends org.bouncycastle.asn1.ASN1Object implements org.bouncycastle.asn1.ASN1Choice
.RDN[] getRDNs()
.RDN[] getRDNs(org.bouncycastle.asn1.ASN1ObjectIdentifier)
String toString()
boolean equals(Object)
int hashCode()
new(.RDN[])
new(.X500NameStyle,.RDN[])
new(.X500NameStyle,.X500Name)
new(.X500NameStyle,String)
new(String)
org.bouncycastle.asn1.ASN1ObjectIdentifier[] getAttributeTypes()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .X500Name getInstance(.X500NameStyle,Object)
static .X500Name getInstance(Object)
static .X500Name getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)
static .X500NameStyle getDefaultStyle()
static void setDefaultStyle(.X500NameStyle)`,

'org.bouncycastle.asn1.x500.X500NameStyle': `abstract interface
abstract .RDN[] fromString(String)
abstract String oidToDisplayName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract String toString(.X500Name)
abstract String[] oidToAttrNames(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract boolean areEqual(.X500Name,.X500Name)
abstract int calculateHashCode(.X500Name)
abstract org.bouncycastle.asn1.ASN1Encodable stringToValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
abstract org.bouncycastle.asn1.ASN1ObjectIdentifier attrNameToOID(String)`,

'org.bouncycastle.asn1.x500.style.AbstractX500NameStyle': `abstract class implements org.bouncycastle.asn1.x500.X500NameStyle
boolean areEqual(org.bouncycastle.asn1.x500.X500Name,org.bouncycastle.asn1.x500.X500Name)
int calculateHashCode(org.bouncycastle.asn1.x500.X500Name)
new()
org.bouncycastle.asn1.ASN1Encodable stringToValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
protected boolean rdnAreEqual(org.bouncycastle.asn1.x500.RDN,org.bouncycastle.asn1.x500.RDN)
protected org.bouncycastle.asn1.ASN1Encodable encodeStringValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
static java.util.Hashtable copyHashTable(java.util.Hashtable)`,

'org.bouncycastle.asn1.x500.style.BCStyle': `class extends .AbstractX500NameStyle
String oidToDisplayName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
String toString(org.bouncycastle.asn1.x500.X500Name)
String[] oidToAttrNames(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.asn1.ASN1ObjectIdentifier attrNameToOID(String)
org.bouncycastle.asn1.x500.RDN[] fromString(String)
protected final java.util.Hashtable defaultLookUp
protected final java.util.Hashtable defaultSymbols
protected new()
protected org.bouncycastle.asn1.ASN1Encodable encodeStringValue(org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
static final org.bouncycastle.asn1.ASN1ObjectIdentifier BUSINESS_CATEGORY
static final org.bouncycastle.asn1.ASN1ObjectIdentifier C
static final org.bouncycastle.asn1.ASN1ObjectIdentifier CN
static final org.bouncycastle.asn1.ASN1ObjectIdentifier COUNTRY_OF_CITIZENSHIP
static final org.bouncycastle.asn1.ASN1ObjectIdentifier COUNTRY_OF_RESIDENCE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DATE_OF_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DC
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DESCRIPTION
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DMD_NAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier DN_QUALIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier E
static final org.bouncycastle.asn1.ASN1ObjectIdentifier EmailAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GENDER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GENERATION
static final org.bouncycastle.asn1.ASN1ObjectIdentifier GIVENNAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier INITIALS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier L
static final org.bouncycastle.asn1.ASN1ObjectIdentifier NAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier NAME_AT_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier O
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ORGANIZATION_IDENTIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier OU
static final org.bouncycastle.asn1.ASN1ObjectIdentifier PLACE_OF_BIRTH
static final org.bouncycastle.asn1.ASN1ObjectIdentifier POSTAL_ADDRESS
static final org.bouncycastle.asn1.ASN1ObjectIdentifier POSTAL_CODE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier PSEUDONYM
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ROLE
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SERIALNUMBER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SN
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ST
static final org.bouncycastle.asn1.ASN1ObjectIdentifier STREET
static final org.bouncycastle.asn1.ASN1ObjectIdentifier SURNAME
static final org.bouncycastle.asn1.ASN1ObjectIdentifier T
static final org.bouncycastle.asn1.ASN1ObjectIdentifier TELEPHONE_NUMBER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UID
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UNIQUE_IDENTIFIER
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UnstructuredAddress
static final org.bouncycastle.asn1.ASN1ObjectIdentifier UnstructuredName
static final org.bouncycastle.asn1.x500.X500NameStyle INSTANCE`,

'org.bouncycastle.asn1.x500.style.IETFUtils': `class
new()
static String canonicalString(org.bouncycastle.asn1.ASN1Encodable)
static String canonicalize(String)
static String stripInternalSpaces(String)
static String valueToString(org.bouncycastle.asn1.ASN1Encodable)
static String[] findAttrNamesForOID(org.bouncycastle.asn1.ASN1ObjectIdentifier,java.util.Hashtable)
static boolean rDNAreEqual(org.bouncycastle.asn1.x500.RDN,org.bouncycastle.asn1.x500.RDN)
static org.bouncycastle.asn1.ASN1Encodable valueFromHexString(String,int)
static org.bouncycastle.asn1.ASN1ObjectIdentifier decodeAttrName(String,java.util.Hashtable)
static org.bouncycastle.asn1.x500.RDN[] rDNsFromString(String,org.bouncycastle.asn1.x500.X500NameStyle)
static void appendRDN(StringBuffer,org.bouncycastle.asn1.x500.RDN,java.util.Hashtable)
static void appendTypeAndValue(StringBuffer,org.bouncycastle.asn1.x500.AttributeTypeAndValue,java.util.Hashtable)`,

'org.bouncycastle.asn1.x509.AlgorithmIdentifier': `class extends org.bouncycastle.asn1.ASN1Object
new(org.bouncycastle.asn1.ASN1ObjectIdentifier)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
org.bouncycastle.asn1.ASN1Encodable getParameters()
org.bouncycastle.asn1.ASN1ObjectIdentifier getAlgorithm()
org.bouncycastle.asn1.ASN1ObjectIdentifier getObjectId()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .AlgorithmIdentifier getInstance(Object)
static .AlgorithmIdentifier getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)`,

'org.bouncycastle.asn1.x509.SubjectPublicKeyInfo': `class extends org.bouncycastle.asn1.ASN1Object
.AlgorithmIdentifier getAlgorithm()
.AlgorithmIdentifier getAlgorithmId()
new(.AlgorithmIdentifier,byte[])
new(.AlgorithmIdentifier,org.bouncycastle.asn1.ASN1Encodable)
new(org.bouncycastle.asn1.ASN1Sequence)
org.bouncycastle.asn1.ASN1BitString getPublicKeyData()
org.bouncycastle.asn1.ASN1Primitive getPublicKey()
org.bouncycastle.asn1.ASN1Primitive parsePublicKey()
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
static .SubjectPublicKeyInfo getInstance(Object)
static .SubjectPublicKeyInfo getInstance(org.bouncycastle.asn1.ASN1TaggedObject,boolean)`,

'org.bouncycastle.asn1.x9.ECNamedCurveTable': `class
new()
static .X9ECParameters getByName(String)
static .X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static .X9ECParametersHolder getByNameLazy(String)
static .X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)`,

'org.bouncycastle.asn1.x9.X962NamedCurves': `class
new()
static .X9ECParameters getByName(String)
static .X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static .X9ECParametersHolder getByNameLazy(String)
static .X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)`,

'org.bouncycastle.asn1.x9.X9ECParameters': `class extends org.bouncycastle.asn1.ASN1Object implements .X9ObjectIdentifiers
.X9Curve getCurveEntry()
.X9ECPoint getBaseEntry()
.X9FieldID getFieldIDEntry()
boolean hasSeed()
byte[] getSeed()
java.math.BigInteger getH()
java.math.BigInteger getN()
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,.X9ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.asn1.ASN1Primitive toASN1Primitive()
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()
static .X9ECParameters getInstance(Object)`,

'org.bouncycastle.asn1.x9.X9IntegerConverter': `class
byte[] integerToBytes(java.math.BigInteger,int)
int getByteLength(org.bouncycastle.math.ec.ECCurve)
int getByteLength(org.bouncycastle.math.ec.ECFieldElement)
new()`,

'org.bouncycastle.asn1.x9.X9ObjectIdentifiers': `abstract interface
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ansi_X9_42
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ansi_X9_62
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb191v4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb191v5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb239v4
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2onb239v5
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb163v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb176w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb208w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb272w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb304w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2pnb368w1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb191v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb239v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb359v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier c2tnb431r1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier cTwoCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier characteristic_two_field
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhEphem
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybrid1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybrid2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhHybridOneFlow
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhOneFlow
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhSinglePass_cofactorDH_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhSinglePass_stdDH_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhStatic
static final org.bouncycastle.asn1.ASN1ObjectIdentifier dhpublicnumber
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA224
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA256
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA384
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ecdsa_with_SHA512
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ellipticCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier gnBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_dsa
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_dsa_with_sha1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ecPublicKey
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_ecSigType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_fieldType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_kdf_kdf2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_kdf_kdf3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier id_publicKeyType
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqv1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqv2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier mqvSinglePass_sha1kdf_scheme
static final org.bouncycastle.asn1.ASN1ObjectIdentifier ppBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime192v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v2
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime239v3
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime256v1
static final org.bouncycastle.asn1.ASN1ObjectIdentifier primeCurve
static final org.bouncycastle.asn1.ASN1ObjectIdentifier prime_field
static final org.bouncycastle.asn1.ASN1ObjectIdentifier tpBasis
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_42_schemes
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_44
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_44_components
static final org.bouncycastle.asn1.ASN1ObjectIdentifier x9_63_scheme`,

'org.bouncycastle.cert.X509CertificateHolder': `class implements org.bouncycastle.util.Encodable,java.io.Serializable
boolean equals(Object)
boolean hasExtensions()
boolean isSignatureValid(org.bouncycastle.operator.ContentVerifierProvider)
boolean isValidOn(java.util.Date)
byte[] getEncoded()
byte[] getSignature()
int getVersion()
int getVersionNumber()
int hashCode()
java.math.BigInteger getSerialNumber()
java.util.Date getNotAfter()
java.util.Date getNotBefore()
java.util.List getExtensionOIDs()
java.util.Set getCriticalExtensionOIDs()
java.util.Set getNonCriticalExtensionOIDs()
new(byte[])
new(org.bouncycastle.asn1.x509.Certificate)
org.bouncycastle.asn1.x500.X500Name getIssuer()
org.bouncycastle.asn1.x500.X500Name getSubject()
org.bouncycastle.asn1.x509.AlgorithmIdentifier getSignatureAlgorithm()
org.bouncycastle.asn1.x509.Certificate toASN1Structure()
org.bouncycastle.asn1.x509.Extension getExtension(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.asn1.x509.Extensions getExtensions()
org.bouncycastle.asn1.x509.SubjectPublicKeyInfo getSubjectPublicKeyInfo()`,

'org.bouncycastle.cert.jcajce.JcaX509CertificateConverter': `class
.JcaX509CertificateConverter setProvider(String)
.JcaX509CertificateConverter setProvider(java.security.Provider)
java.security.cert.X509Certificate getCertificate(org.bouncycastle.cert.X509CertificateHolder)
new()`,

'org.bouncycastle.crypto.AsymmetricBlockCipher': `abstract interface
abstract byte[] processBlock(byte[],int,int)
abstract int getInputBlockSize()
abstract int getOutputBlockSize()
abstract void init(boolean,.CipherParameters)`,

'org.bouncycastle.crypto.AsymmetricCipherKeyPair': `class
new(.CipherParameters,.CipherParameters)
new(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.params.AsymmetricKeyParameter)
org.bouncycastle.crypto.params.AsymmetricKeyParameter getPrivate()
org.bouncycastle.crypto.params.AsymmetricKeyParameter getPublic()`,

'org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator': `abstract interface
abstract .AsymmetricCipherKeyPair generateKeyPair()
abstract void init(.KeyGenerationParameters)`,

'org.bouncycastle.crypto.BasicAgreement': `abstract interface
abstract int getFieldSize()
abstract java.math.BigInteger calculateAgreement(.CipherParameters)
abstract void init(.CipherParameters)`,

'org.bouncycastle.crypto.BlockCipher': `abstract interface
abstract String getAlgorithmName()
abstract int getBlockSize()
abstract int processBlock(byte[],int,byte[],int)
abstract void init(boolean,.CipherParameters)
abstract void reset()`,

'org.bouncycastle.crypto.BufferedBlockCipher': `class
.BlockCipher getUnderlyingCipher()
int doFinal(byte[],int)
int getBlockSize()
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(.BlockCipher)
protected .BlockCipher cipher
protected .MultiBlockCipher mbCipher
protected boolean forEncryption
protected boolean partialBlockOkay
protected boolean pgpCFB
protected byte[] buf
protected int bufOff
protected new()
void init(boolean,.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.CharToByteConverter': `abstract interface
abstract String getType()
abstract byte[] convert(char[])`,

'org.bouncycastle.crypto.CipherParameters': `abstract interface`,

'org.bouncycastle.crypto.CryptoException': `class extends Exception
Throwable getCause()
new()
new(String)
new(String,Throwable)`,

'org.bouncycastle.crypto.DSA': `abstract interface
abstract boolean verifySignature(byte[],java.math.BigInteger,java.math.BigInteger)
abstract java.math.BigInteger[] generateSignature(byte[])
abstract void init(boolean,.CipherParameters)`,

'org.bouncycastle.crypto.DSAExt': `abstract interface implements .DSA
abstract java.math.BigInteger getOrder()`,

'org.bouncycastle.crypto.DataLengthException': `class extends .RuntimeCryptoException
new()
new(String)`,

'org.bouncycastle.crypto.DefaultMultiBlockCipher': `abstract class implements .MultiBlockCipher
int getMultiBlockSize()
int processBlocks(byte[],int,int,byte[],int)
protected new()`,

'org.bouncycastle.crypto.DerivationFunction': `abstract interface
abstract int generateBytes(byte[],int,int)
abstract void init(.DerivationParameters)`,

'org.bouncycastle.crypto.DerivationParameters': `abstract interface`,

'org.bouncycastle.crypto.Digest': `abstract interface
abstract String getAlgorithmName()
abstract int doFinal(byte[],int)
abstract int getDigestSize()
abstract void reset()
abstract void update(byte)
abstract void update(byte[],int,int)`,

'org.bouncycastle.crypto.DigestDerivationFunction': `abstract interface implements .DerivationFunction
abstract .Digest getDigest()`,

'org.bouncycastle.crypto.EphemeralKeyPair': `class
.AsymmetricCipherKeyPair getKeyPair()
byte[] getEncodedPublicKey()
new(.AsymmetricCipherKeyPair,.KeyEncoder)`,

'org.bouncycastle.crypto.ExtendedDigest': `abstract interface implements .Digest
abstract int getByteLength()`,

'org.bouncycastle.crypto.InvalidCipherTextException': `class extends .CryptoException
new()
new(String)
new(String,Throwable)`,

'org.bouncycastle.crypto.KeyEncoder': `abstract interface
abstract byte[] getEncoded(org.bouncycastle.crypto.params.AsymmetricKeyParameter)`,

'org.bouncycastle.crypto.KeyGenerationParameters': `class
int getStrength()
java.security.SecureRandom getRandom()
new(java.security.SecureRandom,int)`,

'org.bouncycastle.crypto.KeyParser': `abstract interface
abstract org.bouncycastle.crypto.params.AsymmetricKeyParameter readKey(java.io.InputStream)`,

'org.bouncycastle.crypto.Mac': `abstract interface
abstract String getAlgorithmName()
abstract int doFinal(byte[],int)
abstract int getMacSize()
abstract void init(.CipherParameters)
abstract void reset()
abstract void update(byte)
abstract void update(byte[],int,int)`,

'org.bouncycastle.crypto.MultiBlockCipher': `abstract interface implements .BlockCipher
abstract int getMultiBlockSize()
abstract int processBlocks(byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.OutputLengthException': `class extends .DataLengthException
new(String)`,

'org.bouncycastle.crypto.PBEParametersGenerator': `abstract class
abstract .CipherParameters generateDerivedMacParameters(int)
abstract .CipherParameters generateDerivedParameters(int)
abstract .CipherParameters generateDerivedParameters(int,int)
byte[] getPassword()
byte[] getSalt()
int getIterationCount()
protected byte[] password
protected byte[] salt
protected int iterationCount
protected new()
static byte[] PKCS12PasswordToBytes(char[])
static byte[] PKCS5PasswordToBytes(char[])
static byte[] PKCS5PasswordToUTF8Bytes(char[])
void init(byte[],byte[],int)`,

'org.bouncycastle.crypto.PasswordConverter': `abstract enum extends Enum<.PasswordConverter> implements .CharToByteConverter
static .PasswordConverter valueOf(String)
static .PasswordConverter[] values()
static final .PasswordConverter ASCII
static final .PasswordConverter PKCS12
static final .PasswordConverter UTF8`,

'org.bouncycastle.crypto.RawAgreement': `abstract interface
abstract int getAgreementSize()
abstract void calculateAgreement(.CipherParameters,byte[],int)
abstract void init(.CipherParameters)`,

'org.bouncycastle.crypto.RuntimeCryptoException': `class extends RuntimeException
new()
new(String)`,

'org.bouncycastle.crypto.Signer': `abstract interface
abstract boolean verifySignature(byte[])
abstract byte[] generateSignature()
abstract void init(boolean,.CipherParameters)
abstract void reset()
abstract void update(byte)
abstract void update(byte[],int,int)`,

'org.bouncycastle.crypto.SkippingCipher': `abstract interface
abstract long getPosition()
abstract long seekTo(long)
abstract long skip(long)`,

'org.bouncycastle.crypto.SkippingStreamCipher': `abstract interface implements .StreamCipher,.SkippingCipher`,

'org.bouncycastle.crypto.StreamBlockCipher': `abstract class extends .DefaultMultiBlockCipher implements .StreamCipher
.BlockCipher getUnderlyingCipher()
final byte returnByte(byte)
int processBytes(byte[],int,int,byte[],int)
protected abstract byte calculateByte(byte)
protected new(.BlockCipher)`,

'org.bouncycastle.crypto.StreamCipher': `abstract interface
abstract String getAlgorithmName()
abstract byte returnByte(byte)
abstract int processBytes(byte[],int,int,byte[],int)
abstract void init(boolean,.CipherParameters)
abstract void reset()`,

'org.bouncycastle.crypto.Wrapper': `abstract interface
abstract String getAlgorithmName()
abstract byte[] unwrap(byte[],int,int)
abstract byte[] wrap(byte[],int,int)
abstract void init(boolean,.CipherParameters)`,

'org.bouncycastle.crypto.Xof': `abstract interface implements .ExtendedDigest
abstract int doFinal(byte[],int,int)
abstract int doOutput(byte[],int,int)`,

'org.bouncycastle.crypto.agreement.ECDHBasicAgreement': `class implements org.bouncycastle.crypto.BasicAgreement
int getFieldSize()
java.math.BigInteger calculateAgreement(org.bouncycastle.crypto.CipherParameters)
new()
void init(org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.agreement.X25519Agreement': `final class implements org.bouncycastle.crypto.RawAgreement
int getAgreementSize()
new()
void calculateAgreement(org.bouncycastle.crypto.CipherParameters,byte[],int)
void init(org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.agreement.X448Agreement': `final class implements org.bouncycastle.crypto.RawAgreement
int getAgreementSize()
new()
void calculateAgreement(org.bouncycastle.crypto.CipherParameters,byte[],int)
void init(org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.agreement.kdf.ConcatenationKDFGenerator': `class implements org.bouncycastle.crypto.DerivationFunction
int generateBytes(byte[],int,int)
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.Digest getDigest()
void init(org.bouncycastle.crypto.DerivationParameters)`,

'org.bouncycastle.crypto.digests.Blake2bDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getByteLength()
int getDigestSize()
new()
new(.Blake2bDigest)
new(byte[])
new(byte[],int,byte[],byte[])
new(byte[],int,byte[],byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
void clearKey()
void clearSalt()
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.Blake2sDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getByteLength()
int getDigestSize()
new()
new(.Blake2sDigest)
new(byte[])
new(byte[],int,byte[],byte[])
new(byte[],int,byte[],byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(byte[],org.bouncycastle.crypto.CryptoServicePurpose)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
void clearKey()
void clearSalt()
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.EncodableDigest': `abstract interface
abstract byte[] getEncodedState()`,

'org.bouncycastle.crypto.digests.GeneralDigest': `abstract class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable
int getByteLength()
protected abstract org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected abstract void processBlock()
protected abstract void processLength(long)
protected abstract void processWord(byte[],int)
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected new()
protected new(.GeneralDigest)
protected new(byte[])
protected new(org.bouncycastle.crypto.CryptoServicePurpose)
protected void copyIn(.GeneralDigest)
protected void populateState(byte[])
void finish()
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.KeccakDigest': `class implements org.bouncycastle.crypto.ExtendedDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getByteLength()
int getDigestSize()
new()
new(.KeccakDigest)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(org.bouncycastle.crypto.CryptoServicePurpose)
protected boolean squeezing
protected byte[] dataQueue
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected int bitsInQueue
protected int doFinal(byte[],int,byte,int)
protected int fixedOutputLength
protected int rate
protected long[] state
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void absorb(byte)
protected void absorb(byte[],int,int)
protected void absorbBits(int,int)
protected void squeeze(byte[],int,long)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.LongDigest': `abstract class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable,.EncodableDigest
int getByteLength()
protected abstract org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected final org.bouncycastle.crypto.CryptoServicePurpose purpose
protected int getEncodedStateSize()
protected long H1
protected long H2
protected long H3
protected long H4
protected long H5
protected long H6
protected long H7
protected long H8
protected new()
protected new(.LongDigest)
protected new(org.bouncycastle.crypto.CryptoServicePurpose)
protected void copyIn(.LongDigest)
protected void populateState(byte[])
protected void processBlock()
protected void processLength(long,long)
protected void processWord(byte[],int)
protected void restoreState(byte[])
void finish()
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.MD2Digest': `class implements org.bouncycastle.crypto.ExtendedDigest,org.bouncycastle.util.Memoable
String getAlgorithmName()
int doFinal(byte[],int)
int getByteLength()
int getDigestSize()
new()
new(.MD2Digest)
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected void processBlock(byte[])
protected void processCheckSum(byte[])
void reset()
void reset(org.bouncycastle.util.Memoable)
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.digests.MD4Digest': `class extends .GeneralDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.MD4Digest)
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.MD5Digest': `class extends .GeneralDigest implements .EncodableDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.MD5Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.RIPEMD160Digest': `class extends .GeneralDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.RIPEMD160Digest)
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA1Digest': `class extends .GeneralDigest implements .EncodableDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SHA1Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA224Digest': `class extends .GeneralDigest implements .EncodableDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SHA224Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA256Digest': `class extends .GeneralDigest implements .EncodableDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SHA256Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA384Digest': `class extends .LongDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SHA384Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA3Digest': `class extends .KeccakDigest
String getAlgorithmName()
int doFinal(byte[],int)
new()
new(.SHA3Digest)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(org.bouncycastle.crypto.CryptoServicePurpose)
protected int doFinal(byte[],int,byte,int)`,

'org.bouncycastle.crypto.digests.SHA512Digest': `class extends .LongDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SHA512Digest)
new(byte[])
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHA512tDigest': `class extends .LongDigest
String getAlgorithmName()
byte[] getEncodedState()
int doFinal(byte[],int)
int getDigestSize()
new(.SHA512tDigest)
new(byte[])
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.digests.SHAKEDigest': `class extends .KeccakDigest implements org.bouncycastle.crypto.Xof
String getAlgorithmName()
int doFinal(byte[],int)
int doFinal(byte[],int,int)
int doOutput(byte[],int,int)
int getDigestSize()
new()
new(.SHAKEDigest)
new(int)
new(int,org.bouncycastle.crypto.CryptoServicePurpose)
new(org.bouncycastle.crypto.CryptoServicePurpose)
protected int doFinal(byte[],int,byte,int)
protected int doFinal(byte[],int,int,byte,int)
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()`,

'org.bouncycastle.crypto.digests.SM3Digest': `class extends .GeneralDigest
String getAlgorithmName()
int doFinal(byte[],int)
int getDigestSize()
new()
new(.SM3Digest)
new(org.bouncycastle.crypto.CryptoServicePurpose)
org.bouncycastle.util.Memoable copy()
protected org.bouncycastle.crypto.CryptoServiceProperties cryptoServiceProperties()
protected void processBlock()
protected void processLength(long)
protected void processWord(byte[],int)
void reset()
void reset(org.bouncycastle.util.Memoable)`,

'org.bouncycastle.crypto.ec.CustomNamedCurves': `class
new()
static String getName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static java.util.Enumeration getNames()
static org.bouncycastle.asn1.ASN1ObjectIdentifier getOID(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getByOID(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByNameLazy(String)
static org.bouncycastle.asn1.x9.X9ECParametersHolder getByOIDLazy(org.bouncycastle.asn1.ASN1ObjectIdentifier)`,

'org.bouncycastle.crypto.encodings.OAEPEncoding': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
byte[] decodeBlock(byte[],int,int)
byte[] encodeBlock(byte[],int,int)
byte[] processBlock(byte[],int,int)
int getInputBlockSize()
int getOutputBlockSize()
new(org.bouncycastle.crypto.AsymmetricBlockCipher)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest,byte[])
new(org.bouncycastle.crypto.AsymmetricBlockCipher,org.bouncycastle.crypto.Digest,org.bouncycastle.crypto.Digest,byte[])
org.bouncycastle.crypto.AsymmetricBlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.encodings.PKCS1Encoding': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
byte[] processBlock(byte[],int,int)
int getInputBlockSize()
int getOutputBlockSize()
new(org.bouncycastle.crypto.AsymmetricBlockCipher)
new(org.bouncycastle.crypto.AsymmetricBlockCipher,byte[])
new(org.bouncycastle.crypto.AsymmetricBlockCipher,int)
org.bouncycastle.crypto.AsymmetricBlockCipher getUnderlyingCipher()
static final String NOT_STRICT_LENGTH_ENABLED_PROPERTY = "org.bouncycastle.pkcs1.not_strict"
static final String STRICT_LENGTH_ENABLED_PROPERTY = "org.bouncycastle.pkcs1.strict"
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.AESEngine': `class extends org.bouncycastle.crypto.DefaultMultiBlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
static org.bouncycastle.crypto.MultiBlockCipher newInstance()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.AESFastEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.AESLightEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.AESWrapEngine': `class extends .RFC3394WrapEngine
new()
new(boolean)`,

'org.bouncycastle.crypto.engines.AESWrapPadEngine': `class extends .RFC5649WrapEngine
new()`,

'org.bouncycastle.crypto.engines.ARIAEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
protected static byte SB1(byte)
protected static byte SB2(byte)
protected static byte SB3(byte)
protected static byte SB4(byte)
protected static byte[][] keySchedule(boolean,byte[])
protected static final int BLOCK_SIZE = 16
protected static void A(byte[])
protected static void FE(byte[],byte[])
protected static void FO(byte[],byte[])
protected static void SL1(byte[])
protected static void SL2(byte[])
protected static void keyScheduleRound(byte[],byte[],byte[],int)
protected static void reverseKeys(byte[][])
protected static void xor(byte[],byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.ARIAWrapEngine': `class extends .RFC3394WrapEngine
new()
new(boolean)`,

'org.bouncycastle.crypto.engines.ARIAWrapPadEngine': `class extends .RFC5649WrapEngine
new()`,

'org.bouncycastle.crypto.engines.BlowfishEngine': `final class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
final int processBlock(byte[],int,byte[],int)
int getBlockSize()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.CAST5Engine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
protected final int BytesTo32bits(byte[],int)
protected final int F1(int,int,int)
protected final int F2(int,int,int)
protected final int F3(int,int,int)
protected final int IntsTo32bits(int[],int)
protected final void Bits32ToBytes(int,byte[],int)
protected final void Bits32ToInts(int,int[],int)
protected final void CAST_Decipher(int,int,int[])
protected final void CAST_Encipher(int,int,int[])
protected int decryptBlock(byte[],int,byte[],int)
protected int encryptBlock(byte[],int,byte[],int)
protected int[] _Km
protected int[] _Kr
protected static final int BLOCK_SIZE = 8
protected static final int MAX_ROUNDS = 16
protected static final int RED_ROUNDS = 12
protected void setKey(byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.CamelliaEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.CamelliaWrapEngine': `class extends .RFC3394WrapEngine
new()`,

'org.bouncycastle.crypto.engines.ChaCha7539Engine': `class extends .Salsa20Engine
String getAlgorithmName()
new()
protected int getNonceSize()
protected long getCounter()
protected void advanceCounter()
protected void advanceCounter(long)
protected void generateKeyStream(byte[])
protected void resetCounter()
protected void retreatCounter()
protected void retreatCounter(long)
protected void setKey(byte[],byte[])`,

'org.bouncycastle.crypto.engines.ChaChaEngine': `class extends .Salsa20Engine
String getAlgorithmName()
new()
new(int)
protected long getCounter()
protected void advanceCounter()
protected void advanceCounter(long)
protected void generateKeyStream(byte[])
protected void resetCounter()
protected void retreatCounter()
protected void retreatCounter(long)
protected void setKey(byte[],byte[])
static void chachaCore(int,int[],int[])`,

'org.bouncycastle.crypto.engines.DESBase': `package class
new()
protected int[] generateWorkingKey(boolean,byte[])
protected static final int BLOCK_SIZE = 8
protected void desFunc(int[],byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.DESEngine': `class extends .DESBase implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
protected int[] generateWorkingKey(boolean,byte[])
protected static final int BLOCK_SIZE = 8
protected void desFunc(int[],byte[],int,byte[],int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.DESedeEngine': `class extends .DESBase implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
protected static final int BLOCK_SIZE = 8
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.DESedeWrapEngine': `class implements org.bouncycastle.crypto.Wrapper
String getAlgorithmName()
byte[] unwrap(byte[],int,int)
byte[] wrap(byte[],int,int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.IDEAEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
protected static final int BLOCK_SIZE = 8
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.IESEngine': `class
byte[] processBlock(byte[],int,int)
new(org.bouncycastle.crypto.BasicAgreement,org.bouncycastle.crypto.DerivationFunction,org.bouncycastle.crypto.Mac)
new(org.bouncycastle.crypto.BasicAgreement,org.bouncycastle.crypto.DerivationFunction,org.bouncycastle.crypto.Mac,org.bouncycastle.crypto.BufferedBlockCipher)
org.bouncycastle.crypto.BufferedBlockCipher getCipher()
org.bouncycastle.crypto.Mac getMac()
protected byte[] getLengthTag(byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.CipherParameters)
void init(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.KeyParser)
void init(org.bouncycastle.crypto.params.AsymmetricKeyParameter,org.bouncycastle.crypto.CipherParameters,org.bouncycastle.crypto.generators.EphemeralKeyPairGenerator)`,

'org.bouncycastle.crypto.engines.RC2Engine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
final int processBlock(byte[],int,byte[],int)
int getBlockSize()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.RC2WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
String getAlgorithmName()
byte[] unwrap(byte[],int,int)
byte[] wrap(byte[],int,int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RC4Engine': `class implements org.bouncycastle.crypto.StreamCipher
String getAlgorithmName()
byte returnByte(byte)
int processBytes(byte[],int,int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.RFC3211WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
String getAlgorithmName()
byte[] unwrap(byte[],int,int)
byte[] wrap(byte[],int,int)
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RFC3394WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
String getAlgorithmName()
byte[] unwrap(byte[],int,int)
byte[] wrap(byte[],int,int)
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,boolean)
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RFC5649WrapEngine': `class implements org.bouncycastle.crypto.Wrapper
String getAlgorithmName()
byte[] unwrap(byte[],int,int)
byte[] wrap(byte[],int,int)
new(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RSABlindedEngine': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
byte[] processBlock(byte[],int,int)
int getInputBlockSize()
int getOutputBlockSize()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RSAEngine': `class implements org.bouncycastle.crypto.AsymmetricBlockCipher
byte[] processBlock(byte[],int,int)
int getInputBlockSize()
int getOutputBlockSize()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.RijndaelEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
new(int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.SEEDEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.SEEDWrapEngine': `class extends .RFC3394WrapEngine
new()`,

'org.bouncycastle.crypto.engines.SM2Engine': `class
byte[] processBlock(byte[],int,int)
int getOutputSize(int)
new()
new(.SM2Engine.Mode)
new(org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.Digest,.SM2Engine.Mode)
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.engines.SM2Engine.Mode': `static final enum extends Enum<.SM2Engine.Mode>
static .SM2Engine.Mode valueOf(String)
static .SM2Engine.Mode[] values()
static final .SM2Engine.Mode C1C2C3
static final .SM2Engine.Mode C1C3C2`,

'org.bouncycastle.crypto.engines.SM4Engine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.Salsa20Engine': `class implements org.bouncycastle.crypto.SkippingStreamCipher
String getAlgorithmName()
byte returnByte(byte)
int processBytes(byte[],int,int,byte[],int)
long getPosition()
long seekTo(long)
long skip(long)
new()
new(int)
protected int getNonceSize()
protected int rounds
protected int[] engineState
protected int[] x
protected long getCounter()
protected static final byte[] sigma
protected static final byte[] tau
protected void advanceCounter()
protected void advanceCounter(long)
protected void generateKeyStream(byte[])
protected void packTauOrSigma(int,int[],int)
protected void resetCounter()
protected void retreatCounter()
protected void retreatCounter(long)
protected void setKey(byte[],byte[])
static final int DEFAULT_ROUNDS = 20
static void salsaCore(int,int[],int[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.SerpentEngine': `final class extends .SerpentEngineBase
new()
protected int[] makeWorkingKey(byte[])
protected void decryptBlock(byte[],int,byte[],int)
protected void encryptBlock(byte[],int,byte[],int)`,

'org.bouncycastle.crypto.engines.SerpentEngineBase': `abstract class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
final int processBlock(byte[],int,byte[],int)
int getBlockSize()
protected abstract int[] makeWorkingKey(byte[])
protected abstract void decryptBlock(byte[],int,byte[],int)
protected abstract void encryptBlock(byte[],int,byte[],int)
protected boolean encrypting
protected final void LT(int[])
protected final void ib0(int[],int,int,int,int)
protected final void ib1(int[],int,int,int,int)
protected final void ib2(int[],int,int,int,int)
protected final void ib3(int[],int,int,int,int)
protected final void ib4(int[],int,int,int,int)
protected final void ib5(int[],int,int,int,int)
protected final void ib6(int[],int,int,int,int)
protected final void ib7(int[],int,int,int,int)
protected final void inverseLT(int[])
protected final void sb0(int[],int,int,int,int)
protected final void sb1(int[],int,int,int,int)
protected final void sb2(int[],int,int,int,int)
protected final void sb3(int[],int,int,int,int)
protected final void sb4(int[],int,int,int,int)
protected final void sb5(int[],int,int,int,int)
protected final void sb6(int[],int,int,int,int)
protected final void sb7(int[],int,int,int,int)
protected int keyBits
protected int[] wKey
protected static final int BLOCK_SIZE = 16
protected static int rotateLeft(int,int)
protected static int rotateRight(int,int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.TwofishEngine': `final class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.engines.XSalsa20Engine': `class extends .Salsa20Engine
String getAlgorithmName()
new()
protected int getNonceSize()
protected void setKey(byte[],byte[])`,

'org.bouncycastle.crypto.engines.XTEAEngine': `class implements org.bouncycastle.crypto.BlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.generators.Argon2BytesGenerator': `class
int generateBytes(byte[],byte[])
int generateBytes(byte[],byte[],int,int)
int generateBytes(char[],byte[])
int generateBytes(char[],byte[],int,int)
new()
void init(org.bouncycastle.crypto.params.Argon2Parameters)`,

'org.bouncycastle.crypto.generators.BCrypt': `final class
static byte[] generate(byte[],byte[],int)
static byte[] passwordToByteArray(char[])`,

'org.bouncycastle.crypto.generators.BaseKDFBytesGenerator': `class implements org.bouncycastle.crypto.DigestDerivationFunction
int generateBytes(byte[],int,int)
org.bouncycastle.crypto.Digest getDigest()
protected new(int,org.bouncycastle.crypto.Digest)
void init(org.bouncycastle.crypto.DerivationParameters)`,

'org.bouncycastle.crypto.generators.ECKeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator,org.bouncycastle.math.ec.ECConstants
new()
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
void init(org.bouncycastle.crypto.KeyGenerationParameters)`,

'org.bouncycastle.crypto.generators.Ed25519KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
void init(org.bouncycastle.crypto.KeyGenerationParameters)`,

'org.bouncycastle.crypto.generators.Ed448KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
void init(org.bouncycastle.crypto.KeyGenerationParameters)`,

'org.bouncycastle.crypto.generators.EphemeralKeyPairGenerator': `class
new(org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator,org.bouncycastle.crypto.KeyEncoder)
org.bouncycastle.crypto.EphemeralKeyPair generate()`,

'org.bouncycastle.crypto.generators.HKDFBytesGenerator': `class implements org.bouncycastle.crypto.DerivationFunction
int generateBytes(byte[],int,int)
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.Digest getDigest()
void init(org.bouncycastle.crypto.DerivationParameters)`,

'org.bouncycastle.crypto.generators.KDF1BytesGenerator': `class extends .BaseKDFBytesGenerator
new(org.bouncycastle.crypto.Digest)`,

'org.bouncycastle.crypto.generators.KDF2BytesGenerator': `class extends .BaseKDFBytesGenerator
new(org.bouncycastle.crypto.Digest)`,

'org.bouncycastle.crypto.generators.OpenBSDBCrypt': `class
static String generate(String,byte[],byte[],int)
static String generate(String,char[],byte[],int)
static String generate(byte[],byte[],int)
static String generate(char[],byte[],int)
static boolean checkPassword(String,byte[])
static boolean checkPassword(String,char[])`,

'org.bouncycastle.crypto.generators.OpenSSLPBEParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new()
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
void init(byte[],byte[])`,

'org.bouncycastle.crypto.generators.PKCS12ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)
static final int IV_MATERIAL = 2
static final int KEY_MATERIAL = 1
static final int MAC_MATERIAL = 3`,

'org.bouncycastle.crypto.generators.PKCS5S1ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)`,

'org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator': `class extends org.bouncycastle.crypto.PBEParametersGenerator
new()
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.CipherParameters generateDerivedMacParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int)
org.bouncycastle.crypto.CipherParameters generateDerivedParameters(int,int)`,

'org.bouncycastle.crypto.generators.SCrypt': `class
static byte[] generate(byte[],byte[],int,int,int,int)`,

'org.bouncycastle.crypto.generators.X25519KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
void init(org.bouncycastle.crypto.KeyGenerationParameters)`,

'org.bouncycastle.crypto.generators.X448KeyPairGenerator': `class implements org.bouncycastle.crypto.AsymmetricCipherKeyPairGenerator
new()
org.bouncycastle.crypto.AsymmetricCipherKeyPair generateKeyPair()
void init(org.bouncycastle.crypto.KeyGenerationParameters)`,

'org.bouncycastle.crypto.io.CipherIOException': `class extends java.io.IOException
Throwable getCause()
new(String,Throwable)`,

'org.bouncycastle.crypto.io.CipherInputStream': `class extends java.io.FilterInputStream
boolean markSupported()
int available()
int read()
int read(byte[])
int read(byte[],int,int)
long skip(long)
new(java.io.InputStream,org.bouncycastle.crypto.BufferedBlockCipher)
new(java.io.InputStream,org.bouncycastle.crypto.BufferedBlockCipher,int)
new(java.io.InputStream,org.bouncycastle.crypto.StreamCipher)
new(java.io.InputStream,org.bouncycastle.crypto.StreamCipher,int)
new(java.io.InputStream,org.bouncycastle.crypto.modes.AEADBlockCipher)
new(java.io.InputStream,org.bouncycastle.crypto.modes.AEADBlockCipher,int)
void close()
void mark(int)
void reset()`,

'org.bouncycastle.crypto.io.CipherOutputStream': `class extends java.io.FilterOutputStream
new(java.io.OutputStream,org.bouncycastle.crypto.BufferedBlockCipher)
new(java.io.OutputStream,org.bouncycastle.crypto.StreamCipher)
new(java.io.OutputStream,org.bouncycastle.crypto.modes.AEADBlockCipher)
void close()
void flush()
void write(byte[])
void write(byte[],int,int)
void write(int)`,

'org.bouncycastle.crypto.io.InvalidCipherTextIOException': `class extends .CipherIOException
new(String,Throwable)`,

'org.bouncycastle.crypto.macs.CBCBlockCipherMac': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,int)
new(org.bouncycastle.crypto.BlockCipher,int,org.bouncycastle.crypto.paddings.BlockCipherPadding)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.paddings.BlockCipherPadding)
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.macs.CMac': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,int)
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.macs.GMac': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new(org.bouncycastle.crypto.modes.GCMBlockCipher)
new(org.bouncycastle.crypto.modes.GCMBlockCipher,int)
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.macs.HMac': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new(org.bouncycastle.crypto.Digest)
org.bouncycastle.crypto.Digest getUnderlyingDigest()
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.macs.ISO9797Alg3Mac': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,int)
new(org.bouncycastle.crypto.BlockCipher,int,org.bouncycastle.crypto.paddings.BlockCipherPadding)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.paddings.BlockCipherPadding)
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.macs.Poly1305': `class implements org.bouncycastle.crypto.Mac
String getAlgorithmName()
int doFinal(byte[],int)
int getMacSize()
new()
new(org.bouncycastle.crypto.BlockCipher)
void init(org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.modes.AEADBlockCipher': `abstract interface implements .AEADCipher
abstract org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()`,

'org.bouncycastle.crypto.modes.AEADCipher': `abstract interface
abstract String getAlgorithmName()
abstract byte[] getMac()
abstract int doFinal(byte[],int)
abstract int getOutputSize(int)
abstract int getUpdateOutputSize(int)
abstract int processByte(byte,byte[],int)
abstract int processBytes(byte[],int,int,byte[],int)
abstract void init(boolean,org.bouncycastle.crypto.CipherParameters)
abstract void processAADByte(byte)
abstract void processAADBytes(byte[],int,int)
abstract void reset()`,

'org.bouncycastle.crypto.modes.CBCBlockCipher': `class extends org.bouncycastle.crypto.DefaultMultiBlockCipher implements .CBCModeCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
static .CBCModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.modes.CBCModeCipher': `abstract interface implements org.bouncycastle.crypto.MultiBlockCipher`,

'org.bouncycastle.crypto.modes.CCMBlockCipher': `class implements .CCMModeCipher
String getAlgorithmName()
byte[] getMac()
byte[] processPacket(byte[],int,int)
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
int processPacket(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
static .CCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.CCMModeCipher': `abstract interface implements .AEADBlockCipher`,

'org.bouncycastle.crypto.modes.CFBBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher implements .CFBModeCipher
String getAlgorithmName()
byte[] getCurrentIV()
int decryptBlock(byte[],int,byte[],int)
int encryptBlock(byte[],int,byte[],int)
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher,int)
protected byte calculateByte(byte)
static .CFBModeCipher newInstance(org.bouncycastle.crypto.BlockCipher,int)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.modes.CFBModeCipher': `abstract interface implements org.bouncycastle.crypto.MultiBlockCipher,org.bouncycastle.crypto.StreamCipher`,

'org.bouncycastle.crypto.modes.CTSBlockCipher': `class extends org.bouncycastle.crypto.BufferedBlockCipher
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)`,

'org.bouncycastle.crypto.modes.ChaCha20Poly1305': `class implements .AEADCipher
String getAlgorithmName()
byte[] getMac()
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new()
new(org.bouncycastle.crypto.Mac)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.EAXBlockCipher': `class implements .AEADBlockCipher
String getAlgorithmName()
byte[] getMac()
int doFinal(byte[],int)
int getBlockSize()
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.GCMBlockCipher': `class implements .GCMModeCipher
String getAlgorithmName()
byte[] getMac()
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
static .GCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher)
static .GCMModeCipher newInstance(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.GCMModeCipher': `abstract interface implements .AEADBlockCipher`,

'org.bouncycastle.crypto.modes.GCMSIVBlockCipher': `class implements .AEADBlockCipher
String getAlgorithmName()
byte[] getMac()
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new()
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.modes.gcm.GCMMultiplier)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.OCBBlockCipher': `class implements .AEADBlockCipher
String getAlgorithmName()
byte[] getMac()
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher,org.bouncycastle.crypto.BlockCipher)
org.bouncycastle.crypto.BlockCipher getUnderlyingCipher()
protected byte[] getLSub(int)
protected int processNonce(byte[])
protected static byte[] OCB_double(byte[])
protected static int OCB_ntz(long)
protected static int shiftLeft(byte[],byte[])
protected static void OCB_extend(byte[],int)
protected static void xor(byte[],byte[])
protected void clear(byte[])
protected void processHashBlock()
protected void processMainBlock(byte[],int)
protected void reset(boolean)
protected void updateHASH(byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void processAADByte(byte)
void processAADBytes(byte[],int,int)
void reset()`,

'org.bouncycastle.crypto.modes.OFBBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher,int)
protected byte calculateByte(byte)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.modes.SICBlockCipher': `class extends org.bouncycastle.crypto.StreamBlockCipher implements org.bouncycastle.crypto.SkippingStreamCipher
String getAlgorithmName()
int getBlockSize()
int processBlock(byte[],int,byte[],int)
int processBytes(byte[],int,int,byte[],int)
long getPosition()
long seekTo(long)
long skip(long)
new(org.bouncycastle.crypto.BlockCipher)
protected byte calculateByte(byte)
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()`,

'org.bouncycastle.crypto.paddings.BlockCipherPadding': `abstract interface
abstract String getPaddingName()
abstract int addPadding(byte[],int)
abstract int padCount(byte[])
abstract void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.ISO10126d2Padding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.ISO7816d4Padding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.PKCS7Padding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.PaddedBufferedBlockCipher': `class extends org.bouncycastle.crypto.BufferedBlockCipher
int doFinal(byte[],int)
int getOutputSize(int)
int getUpdateOutputSize(int)
int processByte(byte,byte[],int)
int processBytes(byte[],int,int,byte[],int)
new(org.bouncycastle.crypto.BlockCipher)
new(org.bouncycastle.crypto.BlockCipher,.BlockCipherPadding)
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.paddings.TBCPadding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.X923Padding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.paddings.ZeroBytePadding': `class implements .BlockCipherPadding
String getPaddingName()
int addPadding(byte[],int)
int padCount(byte[])
new()
void init(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.AEADParameters': `class implements org.bouncycastle.crypto.CipherParameters
.KeyParameter getKey()
byte[] getAssociatedText()
byte[] getNonce()
int getMacSize()
new(.KeyParameter,int,byte[])
new(.KeyParameter,int,byte[],byte[])`,

'org.bouncycastle.crypto.params.Argon2Parameters': `class
byte[] getAdditional()
byte[] getSalt()
byte[] getSecret()
int getIterations()
int getLanes()
int getMemory()
int getType()
int getVersion()
org.bouncycastle.crypto.CharToByteConverter getCharToByteConverter()
static final int ARGON2_VERSION_10 = 16
static final int ARGON2_VERSION_13 = 19
static final int ARGON2_d = 0
static final int ARGON2_i = 1
static final int ARGON2_id = 2
void clear()`,

'org.bouncycastle.crypto.params.Argon2Parameters.Builder': `static class
.Argon2Parameters build()
.Argon2Parameters.Builder withAdditional(byte[])
.Argon2Parameters.Builder withCharToByteConverter(org.bouncycastle.crypto.CharToByteConverter)
.Argon2Parameters.Builder withIterations(int)
.Argon2Parameters.Builder withMemoryAsKB(int)
.Argon2Parameters.Builder withMemoryPowOfTwo(int)
.Argon2Parameters.Builder withParallelism(int)
.Argon2Parameters.Builder withSalt(byte[])
.Argon2Parameters.Builder withSecret(byte[])
.Argon2Parameters.Builder withVersion(int)
new()
new(int)
void clear()`,

'org.bouncycastle.crypto.params.AsymmetricKeyParameter': `class implements org.bouncycastle.crypto.CipherParameters
boolean isPrivate()
new(boolean)`,

'org.bouncycastle.crypto.params.ECDomainParameters': `class implements org.bouncycastle.math.ec.ECConstants
boolean equals(Object)
byte[] getSeed()
int hashCode()
java.math.BigInteger getH()
java.math.BigInteger getHInv()
java.math.BigInteger getN()
java.math.BigInteger validatePrivateScalar(java.math.BigInteger)
new(org.bouncycastle.asn1.x9.X9ECParameters)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()
org.bouncycastle.math.ec.ECPoint validatePublicPoint(org.bouncycastle.math.ec.ECPoint)`,

'org.bouncycastle.crypto.params.ECKeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
.ECDomainParameters getDomainParameters()
new(.ECDomainParameters,java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.ECKeyParameters': `class extends .AsymmetricKeyParameter
.ECDomainParameters getParameters()
protected new(boolean,.ECDomainParameters)`,

'org.bouncycastle.crypto.params.ECNamedDomainParameters': `class extends .ECDomainParameters
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,.ECDomainParameters)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.x9.X9ECParameters)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.asn1.ASN1ObjectIdentifier getName()`,

'org.bouncycastle.crypto.params.ECPrivateKeyParameters': `class extends .ECKeyParameters
java.math.BigInteger getD()
new(java.math.BigInteger,.ECDomainParameters)`,

'org.bouncycastle.crypto.params.ECPublicKeyParameters': `class extends .ECKeyParameters
new(org.bouncycastle.math.ec.ECPoint,.ECDomainParameters)
org.bouncycastle.math.ec.ECPoint getQ()`,

'org.bouncycastle.crypto.params.Ed25519KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
.Ed25519PublicKeyParameters generatePublicKey()
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
new(java.security.SecureRandom)
static final int KEY_SIZE = 32
static final int SIGNATURE_SIZE = 64
void encode(byte[],int)
void sign(int,.Ed25519PublicKeyParameters,byte[],byte[],int,int,byte[],int)
void sign(int,byte[],byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.params.Ed25519PublicKeyParameters': `final class extends .AsymmetricKeyParameter
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
static final int KEY_SIZE = 32
void encode(byte[],int)`,

'org.bouncycastle.crypto.params.Ed448KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.Ed448PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
.Ed448PublicKeyParameters generatePublicKey()
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
new(java.security.SecureRandom)
static final int KEY_SIZE = 57
static final int SIGNATURE_SIZE = 114
void encode(byte[],int)
void sign(int,.Ed448PublicKeyParameters,byte[],byte[],int,int,byte[],int)
void sign(int,byte[],byte[],int,int,byte[],int)`,

'org.bouncycastle.crypto.params.Ed448PublicKeyParameters': `final class extends .AsymmetricKeyParameter
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
static final int KEY_SIZE = 57
void encode(byte[],int)`,

'org.bouncycastle.crypto.params.HKDFParameters': `class implements org.bouncycastle.crypto.DerivationParameters
boolean skipExtract()
byte[] getIKM()
byte[] getInfo()
byte[] getSalt()
new(byte[],byte[],byte[])
static .HKDFParameters defaultParameters(byte[])
static .HKDFParameters skipExtractParameters(byte[],byte[])`,

'org.bouncycastle.crypto.params.IESParameters': `class implements org.bouncycastle.crypto.CipherParameters
byte[] getDerivationV()
byte[] getEncodingV()
int getMacKeySize()
new(byte[],byte[],int)`,

'org.bouncycastle.crypto.params.IESWithCipherParameters': `class extends .IESParameters
int getCipherKeySize()
new(byte[],byte[],int,int)`,

'org.bouncycastle.crypto.params.KDFParameters': `class implements org.bouncycastle.crypto.DerivationParameters
byte[] getIV()
byte[] getSharedSecret()
new(byte[],byte[])`,

'org.bouncycastle.crypto.params.KeyParameter': `class implements org.bouncycastle.crypto.CipherParameters
byte[] getKey()
new(byte[])
new(byte[],int,int)`,

'org.bouncycastle.crypto.params.ParametersWithID': `class implements org.bouncycastle.crypto.CipherParameters
byte[] getID()
new(org.bouncycastle.crypto.CipherParameters,byte[])
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.ParametersWithIV': `class implements org.bouncycastle.crypto.CipherParameters
byte[] getIV()
new(org.bouncycastle.crypto.CipherParameters,byte[])
new(org.bouncycastle.crypto.CipherParameters,byte[],int,int)
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.ParametersWithRandom': `class implements org.bouncycastle.crypto.CipherParameters
java.security.SecureRandom getRandom()
new(org.bouncycastle.crypto.CipherParameters)
new(org.bouncycastle.crypto.CipherParameters,java.security.SecureRandom)
org.bouncycastle.crypto.CipherParameters getParameters()`,

'org.bouncycastle.crypto.params.RC2Parameters': `class extends .KeyParameter
int getEffectiveKeyBits()
new(byte[])
new(byte[],int)`,

'org.bouncycastle.crypto.params.RSAKeyParameters': `class extends .AsymmetricKeyParameter
java.math.BigInteger getExponent()
java.math.BigInteger getModulus()
new(boolean,java.math.BigInteger,java.math.BigInteger)
new(boolean,java.math.BigInteger,java.math.BigInteger,boolean)`,

'org.bouncycastle.crypto.params.RSAPrivateCrtKeyParameters': `class extends .RSAKeyParameters
java.math.BigInteger getDP()
java.math.BigInteger getDQ()
java.math.BigInteger getP()
java.math.BigInteger getPublicExponent()
java.math.BigInteger getQ()
java.math.BigInteger getQInv()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,boolean)`,

'org.bouncycastle.crypto.params.X25519KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.X25519PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
.X25519PublicKeyParameters generatePublicKey()
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
new(java.security.SecureRandom)
static final int KEY_SIZE = 32
static final int SECRET_SIZE = 32
void encode(byte[],int)
void generateSecret(.X25519PublicKeyParameters,byte[],int)`,

'org.bouncycastle.crypto.params.X25519PublicKeyParameters': `final class extends .AsymmetricKeyParameter
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
static final int KEY_SIZE = 32
void encode(byte[],int)`,

'org.bouncycastle.crypto.params.X448KeyGenerationParameters': `class extends org.bouncycastle.crypto.KeyGenerationParameters
new(java.security.SecureRandom)`,

'org.bouncycastle.crypto.params.X448PrivateKeyParameters': `final class extends .AsymmetricKeyParameter
.X448PublicKeyParameters generatePublicKey()
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
new(java.security.SecureRandom)
static final int KEY_SIZE = 56
static final int SECRET_SIZE = 56
void encode(byte[],int)
void generateSecret(.X448PublicKeyParameters,byte[],int)`,

'org.bouncycastle.crypto.params.X448PublicKeyParameters': `final class extends .AsymmetricKeyParameter
byte[] getEncoded()
new(byte[])
new(byte[],int)
new(java.io.InputStream)
static final int KEY_SIZE = 56
void encode(byte[],int)`,

'org.bouncycastle.crypto.signers.DSADigestSigner': `class implements org.bouncycastle.crypto.Signer
boolean verifySignature(byte[])
byte[] generateSignature()
new(org.bouncycastle.crypto.DSA,org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.DSAExt,org.bouncycastle.crypto.Digest,.DSAEncoding)
protected java.math.BigInteger getOrder()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.signers.DSAEncoding': `abstract interface
abstract byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
abstract java.math.BigInteger[] decode(java.math.BigInteger,byte[])`,

'org.bouncycastle.crypto.signers.DSAKCalculator': `abstract interface
abstract boolean isDeterministic()
abstract java.math.BigInteger nextK()
abstract void init(java.math.BigInteger,java.math.BigInteger,byte[])
abstract void init(java.math.BigInteger,java.security.SecureRandom)`,

'org.bouncycastle.crypto.signers.ECDSASigner': `class implements org.bouncycastle.math.ec.ECConstants,org.bouncycastle.crypto.DSAExt
boolean verifySignature(byte[],java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger getOrder()
java.math.BigInteger[] generateSignature(byte[])
new()
new(.DSAKCalculator)
protected java.math.BigInteger calculateE(java.math.BigInteger,byte[])
protected java.security.SecureRandom initSecureRandom(boolean,java.security.SecureRandom)
protected org.bouncycastle.math.ec.ECFieldElement getDenominator(int,org.bouncycastle.math.ec.ECPoint)
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
void init(boolean,org.bouncycastle.crypto.CipherParameters)`,

'org.bouncycastle.crypto.signers.Ed25519Signer': `class implements org.bouncycastle.crypto.Signer
boolean verifySignature(byte[])
byte[] generateSignature()
new()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.signers.Ed448Signer': `class implements org.bouncycastle.crypto.Signer
boolean verifySignature(byte[])
byte[] generateSignature()
new(byte[])
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.signers.HMacDSAKCalculator': `class implements .DSAKCalculator
boolean isDeterministic()
java.math.BigInteger nextK()
new(org.bouncycastle.crypto.Digest)
protected void initAdditionalInput0(org.bouncycastle.crypto.macs.HMac)
void init(java.math.BigInteger,java.math.BigInteger,byte[])
void init(java.math.BigInteger,java.security.SecureRandom)`,

'org.bouncycastle.crypto.signers.PlainDSAEncoding': `class implements .DSAEncoding
byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger[] decode(java.math.BigInteger,byte[])
new()
protected java.math.BigInteger checkValue(java.math.BigInteger,java.math.BigInteger)
protected java.math.BigInteger decodeValue(java.math.BigInteger,byte[],int,int)
static final .PlainDSAEncoding INSTANCE`,

'org.bouncycastle.crypto.signers.RandomDSAKCalculator': `class implements .DSAKCalculator
boolean isDeterministic()
java.math.BigInteger nextK()
new()
void init(java.math.BigInteger,java.math.BigInteger,byte[])
void init(java.math.BigInteger,java.security.SecureRandom)`,

'org.bouncycastle.crypto.signers.SM2Signer': `class implements org.bouncycastle.crypto.Signer,org.bouncycastle.math.ec.ECConstants
boolean verifySignature(byte[])
byte[] generateSignature()
new()
new(.DSAEncoding)
new(.DSAEncoding,org.bouncycastle.crypto.Digest)
new(org.bouncycastle.crypto.Digest)
protected java.math.BigInteger calculateE(java.math.BigInteger,byte[])
protected org.bouncycastle.math.ec.ECMultiplier createBasePointMultiplier()
void init(boolean,org.bouncycastle.crypto.CipherParameters)
void reset()
void update(byte)
void update(byte[],int,int)`,

'org.bouncycastle.crypto.signers.StandardDSAEncoding': `class implements .DSAEncoding
byte[] encode(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
java.math.BigInteger[] decode(java.math.BigInteger,byte[])
new()
protected java.math.BigInteger checkValue(java.math.BigInteger,java.math.BigInteger)
protected java.math.BigInteger decodeValue(java.math.BigInteger,org.bouncycastle.asn1.ASN1Sequence,int)
protected void encodeValue(java.math.BigInteger,org.bouncycastle.asn1.ASN1EncodableVector,java.math.BigInteger)
static final .StandardDSAEncoding INSTANCE`,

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
String getAlgorithm()
String getFormat()
byte[] getEncoded()
char[] getPassword()
new(char[])
new(char[],boolean)`,

'org.bouncycastle.jcajce.interfaces.EdDSAKey': `abstract interface implements java.security.Key`,

'org.bouncycastle.jcajce.interfaces.EdDSAPrivateKey': `abstract interface implements .EdDSAKey,java.security.PrivateKey
abstract .EdDSAPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.interfaces.EdDSAPublicKey': `abstract interface implements .EdDSAKey,java.security.PublicKey
abstract byte[] getPointEncoding()`,

'org.bouncycastle.jcajce.interfaces.XDHKey': `abstract interface implements java.security.Key`,

'org.bouncycastle.jcajce.interfaces.XDHPrivateKey': `abstract interface implements .XDHKey,java.security.PrivateKey
abstract .XDHPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.interfaces.XDHPublicKey': `abstract interface implements .XDHKey,java.security.PublicKey
abstract byte[] getUEncoding()
abstract java.math.BigInteger getU()`,

'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPrivateKey': `class implements java.security.interfaces.ECPrivateKey,org.bouncycastle.jce.interfaces.ECPrivateKey,org.bouncycastle.jce.interfaces.PKCS12BagAttributeCarrier,org.bouncycastle.jce.interfaces.ECPointEncoder
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
java.math.BigInteger getD()
java.math.BigInteger getS()
java.security.spec.ECParameterSpec getParams()
java.util.Enumeration getBagAttributeKeys()
new(String,.BCECPrivateKey)
new(String,java.security.spec.ECPrivateKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,.BCECPublicKey,java.security.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,.BCECPublicKey,org.bouncycastle.jce.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPrivateKeyParameters,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.jce.spec.ECPrivateKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(java.security.interfaces.ECPrivateKey,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
org.bouncycastle.asn1.ASN1Encodable getBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier)
org.bouncycastle.jce.spec.ECParameterSpec getParameters()
protected new()
void setBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)
void setPointFormat(String)`,

'org.bouncycastle.jcajce.provider.asymmetric.ec.BCECPublicKey': `class implements java.security.interfaces.ECPublicKey,org.bouncycastle.jce.interfaces.ECPublicKey,org.bouncycastle.jce.interfaces.ECPointEncoder
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
java.security.spec.ECParameterSpec getParams()
java.security.spec.ECPoint getW()
new(String,.BCECPublicKey)
new(String,java.security.spec.ECPublicKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,java.security.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.crypto.params.ECPublicKeyParameters,org.bouncycastle.jce.spec.ECParameterSpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(String,org.bouncycastle.jce.spec.ECPublicKeySpec,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
new(java.security.interfaces.ECPublicKey,org.bouncycastle.jcajce.provider.config.ProviderConfiguration)
org.bouncycastle.jce.spec.ECParameterSpec getParameters()
org.bouncycastle.math.ec.ECPoint getQ()
void setPointFormat(String)`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPrivateKey': `class implements org.bouncycastle.jcajce.interfaces.EdDSAPrivateKey
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
org.bouncycastle.jcajce.interfaces.EdDSAPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCEdDSAPublicKey': `class implements org.bouncycastle.jcajce.interfaces.EdDSAPublicKey
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
byte[] getPointEncoding()
int hashCode()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPrivateKey': `class implements org.bouncycastle.jcajce.interfaces.XDHPrivateKey
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
int hashCode()
org.bouncycastle.jcajce.interfaces.XDHPublicKey getPublicKey()`,

'org.bouncycastle.jcajce.provider.asymmetric.edec.BCXDHPublicKey': `class implements org.bouncycastle.jcajce.interfaces.XDHPublicKey
String getAlgorithm()
String getFormat()
String toString()
boolean equals(Object)
byte[] getEncoded()
byte[] getUEncoding()
int hashCode()
java.math.BigInteger getU()`,

'org.bouncycastle.jcajce.provider.asymmetric.util.EC5Util': `class
new()
static java.security.spec.ECField convertField(org.bouncycastle.math.field.FiniteField)
static java.security.spec.ECParameterSpec convertSpec(java.security.spec.EllipticCurve,org.bouncycastle.jce.spec.ECParameterSpec)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.asn1.x9.X962Parameters,org.bouncycastle.math.ec.ECCurve)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.asn1.x9.X9ECParameters)
static java.security.spec.ECParameterSpec convertToSpec(org.bouncycastle.crypto.params.ECDomainParameters)
static java.security.spec.ECPoint convertPoint(org.bouncycastle.math.ec.ECPoint)
static java.security.spec.EllipticCurve convertCurve(org.bouncycastle.math.ec.ECCurve,byte[])
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,java.security.spec.ECParameterSpec)
static org.bouncycastle.jce.spec.ECParameterSpec convertSpec(java.security.spec.ECParameterSpec)
static org.bouncycastle.math.ec.ECCurve convertCurve(java.security.spec.EllipticCurve)
static org.bouncycastle.math.ec.ECCurve getCurve(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.asn1.x9.X962Parameters)
static org.bouncycastle.math.ec.ECPoint convertPoint(java.security.spec.ECParameterSpec,java.security.spec.ECPoint)
static org.bouncycastle.math.ec.ECPoint convertPoint(org.bouncycastle.math.ec.ECCurve,java.security.spec.ECPoint)`,

'org.bouncycastle.jcajce.provider.asymmetric.util.ECUtil': `class
new()
static String generateKeyFingerprint(org.bouncycastle.math.ec.ECPoint,org.bouncycastle.jce.spec.ECParameterSpec)
static String getCurveName(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static String getNameFrom(java.security.spec.AlgorithmParameterSpec)
static String privateKeyToString(String,java.math.BigInteger,org.bouncycastle.jce.spec.ECParameterSpec)
static String publicKeyToString(String,org.bouncycastle.math.ec.ECPoint,org.bouncycastle.jce.spec.ECParameterSpec)
static int getOrderBitLength(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,java.math.BigInteger,java.math.BigInteger)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getNamedCurveOid(String)
static org.bouncycastle.asn1.ASN1ObjectIdentifier getNamedCurveOid(org.bouncycastle.jce.spec.ECParameterSpec)
static org.bouncycastle.asn1.x9.X9ECParameters getNamedCurveByName(String)
static org.bouncycastle.asn1.x9.X9ECParameters getNamedCurveByOid(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter generatePrivateKeyParameter(java.security.PrivateKey)
static org.bouncycastle.crypto.params.AsymmetricKeyParameter generatePublicKeyParameter(java.security.PublicKey)
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.asn1.x9.X962Parameters)
static org.bouncycastle.crypto.params.ECDomainParameters getDomainParameters(org.bouncycastle.jcajce.provider.config.ProviderConfiguration,org.bouncycastle.jce.spec.ECParameterSpec)`,

'org.bouncycastle.jcajce.provider.config.ConfigurableProvider': `abstract interface
abstract boolean hasAlgorithm(String,String)
abstract org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter getKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract void addAlgorithm(String,String)
abstract void addAlgorithm(String,String,java.util.Map<String,String>)
abstract void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
abstract void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String,java.util.Map<String,String>)
abstract void addAttributes(String,java.util.Map<String,String>)
abstract void addKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter)
abstract void setParameter(String,Object)
static final String ACCEPTABLE_EC_CURVES = "acceptableEcCurves"
static final String ADDITIONAL_EC_PARAMETERS = "additionalEcParameters"
static final String DH_DEFAULT_PARAMS = "DhDefaultParams"
static final String EC_IMPLICITLY_CA = "ecImplicitlyCa"
static final String THREAD_LOCAL_DH_DEFAULT_PARAMS = "threadLocalDhDefaultParams"
static final String THREAD_LOCAL_EC_IMPLICITLY_CA = "threadLocalEcImplicitlyCa"`,

'org.bouncycastle.jcajce.provider.config.ProviderConfiguration': `abstract interface
abstract java.security.spec.DSAParameterSpec getDSADefaultParameters(int)
abstract java.util.Map getAdditionalECParameters()
abstract java.util.Set getAcceptableNamedCurves()
abstract javax.crypto.spec.DHParameterSpec getDHDefaultParameters(int)
abstract org.bouncycastle.jce.spec.ECParameterSpec getEcImplicitlyCa()`,

'org.bouncycastle.jcajce.provider.digest.BCMessageDigest': `class extends java.security.MessageDigest
byte[] engineDigest()
int engineDigest(byte[],int,int)
int engineGetDigestLength()
protected int digestSize
protected new(org.bouncycastle.crypto.Digest)
protected org.bouncycastle.crypto.Digest digest
void engineReset()
void engineUpdate(byte)
void engineUpdate(byte[],int,int)`,

'org.bouncycastle.jcajce.provider.digest.Blake2b': `class`,

'org.bouncycastle.jcajce.provider.digest.Blake2b.Blake2b160': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.Blake2b.Blake2b256': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.Blake2b.Blake2b384': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.Blake2b.Blake2b512': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak': `class`,

'org.bouncycastle.jcajce.provider.digest.Keccak.Digest224': `static class extends .Keccak.DigestKeccak
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak.Digest256': `static class extends .Keccak.DigestKeccak
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak.Digest288': `static class extends .Keccak.DigestKeccak
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak.Digest384': `static class extends .Keccak.DigestKeccak
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak.Digest512': `static class extends .Keccak.DigestKeccak
new()`,

'org.bouncycastle.jcajce.provider.digest.Keccak.DigestKeccak': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new(int)`,

'org.bouncycastle.jcajce.provider.digest.RIPEMD160': `class`,

'org.bouncycastle.jcajce.provider.digest.RIPEMD160.Digest': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA256': `class`,

'org.bouncycastle.jcajce.provider.digest.SHA256.Digest': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA3': `class`,

'org.bouncycastle.jcajce.provider.digest.SHA3.Digest224': `static class extends .SHA3.DigestSHA3
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA3.Digest256': `static class extends .SHA3.DigestSHA3
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA3.Digest384': `static class extends .SHA3.DigestSHA3
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA3.Digest512': `static class extends .SHA3.DigestSHA3
new()`,

'org.bouncycastle.jcajce.provider.digest.SHA3.DigestSHA3': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new(int)`,

'org.bouncycastle.jcajce.provider.digest.SM3': `class`,

'org.bouncycastle.jcajce.provider.digest.SM3.Digest': `static class extends .BCMessageDigest implements Cloneable
Object clone()
new()`,

'org.bouncycastle.jcajce.provider.symmetric.util.BaseBlockCipher': `class extends .BaseWrapCipher implements .PBE
protected byte[] engineDoFinal(byte[],int,int)
protected byte[] engineGetIV()
protected byte[] engineUpdate(byte[],int,int)
protected int engineDoFinal(byte[],int,int,byte[],int)
protected int engineGetBlockSize()
protected int engineGetKeySize(java.security.Key)
protected int engineGetOutputSize(int)
protected int engineUpdate(byte[],int,int,byte[],int)
protected java.security.AlgorithmParameters engineGetParameters()
protected new(.BlockCipherProvider)
protected new(org.bouncycastle.crypto.BlockCipher)
protected new(org.bouncycastle.crypto.BlockCipher,boolean,int)
protected new(org.bouncycastle.crypto.BlockCipher,int)
protected new(org.bouncycastle.crypto.BlockCipher,int,int,int,int)
protected new(org.bouncycastle.crypto.BufferedBlockCipher,boolean,int)
protected new(org.bouncycastle.crypto.BufferedBlockCipher,int)
protected new(org.bouncycastle.crypto.modes.AEADBlockCipher)
protected new(org.bouncycastle.crypto.modes.AEADBlockCipher,boolean,int)
protected new(org.bouncycastle.crypto.modes.AEADCipher,boolean,int)
protected void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected void engineSetMode(String)
protected void engineSetPadding(String)
protected void engineUpdateAAD(byte[],int,int)
protected void engineUpdateAAD(java.nio.ByteBuffer)`,

'org.bouncycastle.jcajce.provider.symmetric.util.BaseWrapCipher': `abstract class extends javax.crypto.CipherSpi implements .PBE
protected byte[] engineDoFinal(byte[],int,int)
protected byte[] engineGetIV()
protected byte[] engineUpdate(byte[],int,int)
protected byte[] engineWrap(java.security.Key)
protected final java.security.AlgorithmParameters createParametersInstance(String)
protected int engineDoFinal(byte[],int,int,byte[],int)
protected int engineGetBlockSize()
protected int engineGetKeySize(java.security.Key)
protected int engineGetOutputSize(int)
protected int engineUpdate(byte[],int,int,byte[],int)
protected int pbeHash
protected int pbeIvSize
protected int pbeKeySize
protected int pbeType
protected java.security.AlgorithmParameters engineGetParameters()
protected java.security.AlgorithmParameters engineParams
protected java.security.Key engineUnwrap(byte[],String,int)
protected new()
protected new(org.bouncycastle.crypto.Wrapper)
protected new(org.bouncycastle.crypto.Wrapper,int)
protected org.bouncycastle.crypto.Wrapper wrapEngine
protected void engineInit(int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.SecureRandom)
protected void engineInit(int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom)
protected void engineSetMode(String)
protected void engineSetPadding(String)`,

'org.bouncycastle.jcajce.provider.symmetric.util.PBE': `abstract interface
static final int GOST3411 = 6
static final int MD2 = 5
static final int MD5 = 0
static final int OPENSSL = 3
static final int PKCS12 = 2
static final int PKCS5S1 = 0
static final int PKCS5S1_UTF8 = 4
static final int PKCS5S2 = 1
static final int PKCS5S2_UTF8 = 5
static final int RIPEMD160 = 2
static final int SHA1 = 1
static final int SHA224 = 7
static final int SHA256 = 4
static final int SHA384 = 8
static final int SHA3_224 = 10
static final int SHA3_256 = 11
static final int SHA3_384 = 12
static final int SHA3_512 = 13
static final int SHA512 = 9
static final int SM3 = 14
static final int TIGER = 3`,

'org.bouncycastle.jcajce.spec.AEADParameterSpec': `class extends javax.crypto.spec.IvParameterSpec
byte[] getAssociatedData()
byte[] getNonce()
int getMacSizeInBits()
new(byte[],int)
new(byte[],int,byte[])`,

'org.bouncycastle.jcajce.spec.EdDSAParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
String getCurveName()
new(String)
static final String Ed25519 = "Ed25519"
static final String Ed448 = "Ed448"`,

'org.bouncycastle.jcajce.spec.RawEncodedKeySpec': `class extends java.security.spec.EncodedKeySpec
String getFormat()
new(byte[])`,

'org.bouncycastle.jcajce.spec.RepeatedSecretKeySpec': `class implements javax.crypto.SecretKey
String getAlgorithm()
String getFormat()
byte[] getEncoded()
new(String)`,

'org.bouncycastle.jcajce.spec.SM2ParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
byte[] getID()
new(byte[])`,

'org.bouncycastle.jcajce.spec.ScryptKeySpec': `class implements java.security.spec.KeySpec
byte[] getSalt()
char[] getPassword()
int getBlockSize()
int getCostParameter()
int getKeyLength()
int getParallelizationParameter()
new(char[],byte[],int,int,int,int)`,

'org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec': `class implements java.security.spec.AlgorithmParameterSpec
byte[] getSalt()
byte[] getUserKeyingMaterial()
new(byte[])
new(byte[],byte[])`,

'org.bouncycastle.jcajce.spec.XDHParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
String getCurveName()
new(String)
static final String X25519 = "X25519"
static final String X448 = "X448"`,

'org.bouncycastle.jce.ECNamedCurveTable': `class
new()
static java.util.Enumeration getNames()
static org.bouncycastle.jce.spec.ECNamedCurveParameterSpec getParameterSpec(String)`,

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
abstract java.util.Enumeration getBagAttributeKeys()
abstract org.bouncycastle.asn1.ASN1Encodable getBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier)
abstract void setBagAttribute(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.asn1.ASN1Encodable)`,

'org.bouncycastle.jce.provider.BouncyCastleProvider': `final class extends java.security.Provider implements org.bouncycastle.jcajce.provider.config.ConfigurableProvider
boolean hasAlgorithm(String,String)
new()
org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter getKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier)
static final String PROVIDER_NAME = "BC"
static final org.bouncycastle.jcajce.provider.config.ProviderConfiguration CONFIGURATION
static java.security.PrivateKey getPrivateKey(org.bouncycastle.asn1.pkcs.PrivateKeyInfo)
static java.security.PublicKey getPublicKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo)
void addAlgorithm(String,String)
void addAlgorithm(String,String,java.util.Map<String,String>)
void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String)
void addAlgorithm(String,org.bouncycastle.asn1.ASN1ObjectIdentifier,String,java.util.Map<String,String>)
void addAttributes(String,java.util.Map<String,String>)
void addKeyInfoConverter(org.bouncycastle.asn1.ASN1ObjectIdentifier,org.bouncycastle.jcajce.provider.util.AsymmetricKeyInfoConverter)
void setParameter(String,Object)`,

'org.bouncycastle.jce.spec.ECKeySpec': `class implements java.security.spec.KeySpec
.ECParameterSpec getParams()
protected new(.ECParameterSpec)`,

'org.bouncycastle.jce.spec.ECNamedCurveGenParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
String getName()
new(String)`,

'org.bouncycastle.jce.spec.ECNamedCurveParameterSpec': `class extends .ECParameterSpec
String getName()
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])`,

'org.bouncycastle.jce.spec.ECNamedCurveSpec': `class extends java.security.spec.ECParameterSpec
String getName()
new(String,java.security.spec.EllipticCurve,java.security.spec.ECPoint,java.math.BigInteger)
new(String,java.security.spec.EllipticCurve,java.security.spec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(String,org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])`,

'org.bouncycastle.jce.spec.ECParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
boolean equals(Object)
byte[] getSeed()
int hashCode()
java.math.BigInteger getH()
java.math.BigInteger getN()
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger)
new(org.bouncycastle.math.ec.ECCurve,org.bouncycastle.math.ec.ECPoint,java.math.BigInteger,java.math.BigInteger,byte[])
org.bouncycastle.math.ec.ECCurve getCurve()
org.bouncycastle.math.ec.ECPoint getG()`,

'org.bouncycastle.jce.spec.ECPrivateKeySpec': `class extends .ECKeySpec
java.math.BigInteger getD()
new(java.math.BigInteger,.ECParameterSpec)`,

'org.bouncycastle.jce.spec.ECPublicKeySpec': `class extends .ECKeySpec
new(org.bouncycastle.math.ec.ECPoint,.ECParameterSpec)
org.bouncycastle.math.ec.ECPoint getQ()`,

'org.bouncycastle.jce.spec.IESParameterSpec': `class implements java.security.spec.AlgorithmParameterSpec
boolean getPointCompression()
byte[] getDerivationV()
byte[] getEncodingV()
byte[] getNonce()
int getCipherKeySize()
int getMacKeySize()
new(byte[],byte[],int)
new(byte[],byte[],int,int,byte[])
new(byte[],byte[],int,int,byte[],boolean)
void setPointCompression(boolean)`,

'org.bouncycastle.jce.spec.RepeatedSecretKeySpec': `class extends org.bouncycastle.jcajce.spec.RepeatedSecretKeySpec
new(String)`,

'org.bouncycastle.math.ec.AbstractECMultiplier': `abstract class implements .ECMultiplier
.ECPoint multiply(.ECPoint,java.math.BigInteger)
new()
protected .ECPoint checkResult(.ECPoint)
protected abstract .ECPoint multiplyPositive(.ECPoint,java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECAlgorithms': `class
new()
static .ECPoint cleanPoint(.ECCurve,.ECPoint)
static .ECPoint importPoint(.ECCurve,.ECPoint)
static .ECPoint referenceMultiply(.ECPoint,java.math.BigInteger)
static .ECPoint shamirsTrick(.ECPoint,java.math.BigInteger,.ECPoint,java.math.BigInteger)
static .ECPoint sumOfMultiplies(.ECPoint[],java.math.BigInteger[])
static .ECPoint sumOfTwoMultiplies(.ECPoint,java.math.BigInteger,.ECPoint,java.math.BigInteger)
static .ECPoint validatePoint(.ECPoint)
static boolean isF2mCurve(.ECCurve)
static boolean isF2mField(org.bouncycastle.math.field.FiniteField)
static boolean isFpCurve(.ECCurve)
static boolean isFpField(org.bouncycastle.math.field.FiniteField)
static void montgomeryTrick(.ECFieldElement[],int,int)
static void montgomeryTrick(.ECFieldElement[],int,int,.ECFieldElement)`,

'org.bouncycastle.math.ec.ECConstants': `abstract interface
static final java.math.BigInteger EIGHT
static final java.math.BigInteger FOUR
static final java.math.BigInteger ONE
static final java.math.BigInteger THREE
static final java.math.BigInteger TWO
static final java.math.BigInteger ZERO`,

'org.bouncycastle.math.ec.ECCurve': `abstract class
.ECCurve.Config configure()
.ECFieldElement getA()
.ECFieldElement getB()
.ECLookupTable createCacheSafeLookupTable(.ECPoint[],int,int)
.ECMultiplier getMultiplier()
.ECPoint createPoint(java.math.BigInteger,java.math.BigInteger)
.ECPoint decodePoint(byte[])
.ECPoint importPoint(.ECPoint)
.ECPoint validatePoint(java.math.BigInteger,java.math.BigInteger)
.PreCompInfo getPreCompInfo(.ECPoint,String)
.PreCompInfo precompute(.ECPoint,String,.PreCompCallback)
abstract .ECFieldElement fromBigInteger(java.math.BigInteger)
abstract .ECFieldElement randomFieldElement(java.security.SecureRandom)
abstract .ECFieldElement randomFieldElementMult(java.security.SecureRandom)
abstract .ECPoint getInfinity()
abstract boolean isValidFieldElement(java.math.BigInteger)
abstract int getFieldSize()
boolean equals(.ECCurve)
boolean equals(Object)
boolean supportsCoordinateSystem(int)
int getCoordinateSystem()
int hashCode()
java.math.BigInteger getCofactor()
java.math.BigInteger getOrder()
org.bouncycastle.math.ec.endo.ECEndomorphism getEndomorphism()
org.bouncycastle.math.field.FiniteField getField()
protected .ECFieldElement a
protected .ECFieldElement b
protected .ECMultiplier createDefaultMultiplier()
protected .ECMultiplier multiplier
protected abstract .ECCurve cloneCurve()
protected abstract .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement)
protected abstract .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement,.ECFieldElement[])
protected abstract .ECPoint decompressPoint(int,java.math.BigInteger)
protected int coord
protected java.math.BigInteger cofactor
protected java.math.BigInteger order
protected new(org.bouncycastle.math.field.FiniteField)
protected org.bouncycastle.math.ec.endo.ECEndomorphism endomorphism
protected org.bouncycastle.math.field.FiniteField field
protected void checkPoint(.ECPoint)
protected void checkPoints(.ECPoint[])
protected void checkPoints(.ECPoint[],int,int)
static final int COORD_AFFINE = 0
static final int COORD_HOMOGENEOUS = 1
static final int COORD_JACOBIAN = 2
static final int COORD_JACOBIAN_CHUDNOVSKY = 3
static final int COORD_JACOBIAN_MODIFIED = 4
static final int COORD_LAMBDA_AFFINE = 5
static final int COORD_LAMBDA_PROJECTIVE = 6
static final int COORD_SKEWED = 7
static int[] getAllCoordinateSystems()
void normalizeAll(.ECPoint[])
void normalizeAll(.ECPoint[],int,int,.ECFieldElement)`,

'org.bouncycastle.math.ec.ECCurve.AbstractFp': `abstract static class extends .ECCurve
.ECFieldElement randomFieldElement(java.security.SecureRandom)
.ECFieldElement randomFieldElementMult(java.security.SecureRandom)
boolean isValidFieldElement(java.math.BigInteger)
protected .ECPoint decompressPoint(int,java.math.BigInteger)
protected new(java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECCurve.Fp': `static class extends .ECCurve.AbstractFp
.ECFieldElement fromBigInteger(java.math.BigInteger)
.ECPoint getInfinity()
.ECPoint importPoint(.ECPoint)
boolean supportsCoordinateSystem(int)
int getFieldSize()
java.math.BigInteger getQ()
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger)
new(java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,boolean)
protected .ECCurve cloneCurve()
protected .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement)
protected .ECPoint createRawPoint(.ECFieldElement,.ECFieldElement,.ECFieldElement[])
protected new(java.math.BigInteger,java.math.BigInteger,.ECFieldElement,.ECFieldElement,java.math.BigInteger,java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECFieldElement': `abstract class implements .ECConstants
.ECFieldElement multiplyMinusProduct(.ECFieldElement,.ECFieldElement,.ECFieldElement)
.ECFieldElement multiplyPlusProduct(.ECFieldElement,.ECFieldElement,.ECFieldElement)
.ECFieldElement squareMinusProduct(.ECFieldElement,.ECFieldElement)
.ECFieldElement squarePlusProduct(.ECFieldElement,.ECFieldElement)
.ECFieldElement squarePow(int)
String toString()
abstract .ECFieldElement add(.ECFieldElement)
abstract .ECFieldElement addOne()
abstract .ECFieldElement divide(.ECFieldElement)
abstract .ECFieldElement invert()
abstract .ECFieldElement multiply(.ECFieldElement)
abstract .ECFieldElement negate()
abstract .ECFieldElement sqrt()
abstract .ECFieldElement square()
abstract .ECFieldElement subtract(.ECFieldElement)
abstract String getFieldName()
abstract int getFieldSize()
abstract java.math.BigInteger toBigInteger()
boolean isOne()
boolean isZero()
boolean testBitZero()
byte[] getEncoded()
int bitLength()
new()`,

'org.bouncycastle.math.ec.ECMultiplier': `abstract interface
abstract .ECPoint multiply(.ECPoint,java.math.BigInteger)`,

'org.bouncycastle.math.ec.ECPoint': `abstract class
.ECCurve getCurve()
.ECFieldElement getAffineXCoord()
.ECFieldElement getAffineYCoord()
.ECFieldElement getXCoord()
.ECFieldElement getYCoord()
.ECFieldElement getZCoord(int)
.ECFieldElement[] getZCoords()
.ECPoint multiply(java.math.BigInteger)
.ECPoint normalize()
.ECPoint scaleX(.ECFieldElement)
.ECPoint scaleXNegateY(.ECFieldElement)
.ECPoint scaleY(.ECFieldElement)
.ECPoint scaleYNegateX(.ECFieldElement)
.ECPoint threeTimes()
.ECPoint timesPow2(int)
.ECPoint twicePlus(.ECPoint)
String toString()
abstract .ECPoint add(.ECPoint)
abstract .ECPoint negate()
abstract .ECPoint subtract(.ECPoint)
abstract .ECPoint twice()
boolean equals(.ECPoint)
boolean equals(Object)
boolean isInfinity()
boolean isNormalized()
boolean isValid()
byte[] getEncoded()
byte[] getEncoded(boolean)
final .ECFieldElement getRawXCoord()
final .ECFieldElement getRawYCoord()
final .ECPoint getDetachedPoint()
int hashCode()
protected .ECCurve curve
protected .ECFieldElement x
protected .ECFieldElement y
protected .ECFieldElement[] zs
protected .ECPoint createScaledPoint(.ECFieldElement,.ECFieldElement)
protected abstract .ECPoint detach()
protected abstract boolean getCompressionYTilde()
protected abstract boolean satisfiesCurveEquation()
protected boolean satisfiesOrder()
protected final .ECFieldElement[] getRawZCoords()
protected int getCurveCoordinateSystem()
protected java.util.Hashtable preCompTable
protected new(.ECCurve,.ECFieldElement,.ECFieldElement)
protected new(.ECCurve,.ECFieldElement,.ECFieldElement,.ECFieldElement[])
protected static .ECFieldElement[] getInitialZCoords(.ECCurve)
protected static final .ECFieldElement[] EMPTY_ZS
protected void checkNormalized()`,

'org.bouncycastle.math.ec.FixedPointCombMultiplier': `class extends .AbstractECMultiplier
new()
protected .ECPoint multiplyPositive(.ECPoint,java.math.BigInteger)`,

'org.bouncycastle.math.ec.custom.gm.SM2P256V1Curve': `class extends org.bouncycastle.math.ec.ECCurve.AbstractFp
boolean supportsCoordinateSystem(int)
int getFieldSize()
java.math.BigInteger getQ()
new()
org.bouncycastle.math.ec.ECFieldElement fromBigInteger(java.math.BigInteger)
org.bouncycastle.math.ec.ECFieldElement randomFieldElement(java.security.SecureRandom)
org.bouncycastle.math.ec.ECFieldElement randomFieldElementMult(java.security.SecureRandom)
org.bouncycastle.math.ec.ECLookupTable createCacheSafeLookupTable(org.bouncycastle.math.ec.ECPoint[],int,int)
org.bouncycastle.math.ec.ECPoint getInfinity()
protected .SM2P256V1Point infinity
protected org.bouncycastle.math.ec.ECCurve cloneCurve()
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement[])
static final java.math.BigInteger q`,

'org.bouncycastle.math.ec.custom.sec.SecP256K1Curve': `class extends org.bouncycastle.math.ec.ECCurve.AbstractFp
boolean supportsCoordinateSystem(int)
int getFieldSize()
java.math.BigInteger getQ()
new()
org.bouncycastle.math.ec.ECFieldElement fromBigInteger(java.math.BigInteger)
org.bouncycastle.math.ec.ECFieldElement randomFieldElement(java.security.SecureRandom)
org.bouncycastle.math.ec.ECFieldElement randomFieldElementMult(java.security.SecureRandom)
org.bouncycastle.math.ec.ECLookupTable createCacheSafeLookupTable(org.bouncycastle.math.ec.ECPoint[],int,int)
org.bouncycastle.math.ec.ECPoint getInfinity()
protected .SecP256K1Point infinity
protected org.bouncycastle.math.ec.ECCurve cloneCurve()
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement)
protected org.bouncycastle.math.ec.ECPoint createRawPoint(org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement,org.bouncycastle.math.ec.ECFieldElement[])
static final java.math.BigInteger q`,

'org.bouncycastle.math.field.FiniteField': `abstract interface
abstract int getDimension()
abstract java.math.BigInteger getCharacteristic()`,

'org.bouncycastle.openssl.PEMDecryptorProvider': `abstract interface
abstract .PEMDecryptor get(String)`,

'org.bouncycastle.openssl.PEMEncryptedKeyPair': `class
.PEMKeyPair decryptKeyPair(.PEMDecryptorProvider)
String getDekAlgName()`,

'org.bouncycastle.openssl.PEMKeyPair': `class
new(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo,org.bouncycastle.asn1.pkcs.PrivateKeyInfo)
org.bouncycastle.asn1.pkcs.PrivateKeyInfo getPrivateKeyInfo()
org.bouncycastle.asn1.x509.SubjectPublicKeyInfo getPublicKeyInfo()`,

'org.bouncycastle.openssl.PEMParser': `class extends org.bouncycastle.util.io.pem.PemReader
Object readObject()
java.util.Set<String> getSupportedTypes()
new(java.io.Reader)
protected final java.util.Map parsers
static final String TYPE_ATTRIBUTE_CERTIFICATE = "ATTRIBUTE CERTIFICATE"
static final String TYPE_CERTIFICATE = "CERTIFICATE"
static final String TYPE_CERTIFICATE_REQUEST = "CERTIFICATE REQUEST"
static final String TYPE_CMS = "CMS"
static final String TYPE_DSA_PRIVATE_KEY = "DSA PRIVATE KEY"
static final String TYPE_EC_PARAMETERS = "EC PARAMETERS"
static final String TYPE_EC_PRIVATE_KEY = "EC PRIVATE KEY"
static final String TYPE_ENCRYPTED_PRIVATE_KEY = "ENCRYPTED PRIVATE KEY"
static final String TYPE_NEW_CERTIFICATE_REQUEST = "NEW CERTIFICATE REQUEST"
static final String TYPE_PKCS7 = "PKCS7"
static final String TYPE_PRIVATE_KEY = "PRIVATE KEY"
static final String TYPE_PUBLIC_KEY = "PUBLIC KEY"
static final String TYPE_RSA_PRIVATE_KEY = "RSA PRIVATE KEY"
static final String TYPE_RSA_PUBLIC_KEY = "RSA PUBLIC KEY"
static final String TYPE_TRUSTED_CERTIFICATE = "TRUSTED CERTIFICATE"
static final String TYPE_X509_CERTIFICATE = "X509 CERTIFICATE"
static final String TYPE_X509_CRL = "X509 CRL"`,

'org.bouncycastle.openssl.PEMWriter': `class extends org.bouncycastle.util.io.pem.PemWriter
new(java.io.Writer)
void writeObject(Object)
void writeObject(Object,.PEMEncryptor)
void writeObject(org.bouncycastle.util.io.pem.PemObjectGenerator)`,

'org.bouncycastle.openssl.bc.BcPEMDecryptorProvider': `class implements org.bouncycastle.openssl.PEMDecryptorProvider
new(char[])
org.bouncycastle.openssl.PEMDecryptor get(String)`,

'org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter': `class
.JcaPEMKeyConverter setProvider(String)
.JcaPEMKeyConverter setProvider(java.security.Provider)
java.security.KeyPair getKeyPair(org.bouncycastle.openssl.PEMKeyPair)
java.security.PrivateKey getPrivateKey(org.bouncycastle.asn1.pkcs.PrivateKeyInfo)
java.security.PublicKey getPublicKey(org.bouncycastle.asn1.x509.SubjectPublicKeyInfo)
new()`,

'org.bouncycastle.openssl.jcajce.JcaPEMWriter': `class extends org.bouncycastle.util.io.pem.PemWriter
new(java.io.Writer)
void writeObject(Object)
void writeObject(Object,org.bouncycastle.openssl.PEMEncryptor)
void writeObject(org.bouncycastle.util.io.pem.PemObjectGenerator)`,

'org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder': `class
.JceOpenSSLPKCS8DecryptorProviderBuilder setProvider(String)
.JceOpenSSLPKCS8DecryptorProviderBuilder setProvider(java.security.Provider)
new()
org.bouncycastle.operator.InputDecryptorProvider build(char[])`,

'org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder': `class
.JcePEMDecryptorProviderBuilder setProvider(String)
.JcePEMDecryptorProviderBuilder setProvider(java.security.Provider)
new()
org.bouncycastle.openssl.PEMDecryptorProvider build(char[])`,

'org.bouncycastle.operator.InputDecryptorProvider': `abstract interface
abstract .InputDecryptor get(org.bouncycastle.asn1.x509.AlgorithmIdentifier)`,

'org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo': `class
byte[] getEncoded()
byte[] getEncryptedData()
new(byte[])
new(org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo)
org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo toASN1Structure()
org.bouncycastle.asn1.pkcs.PrivateKeyInfo decryptPrivateKeyInfo(org.bouncycastle.operator.InputDecryptorProvider)
org.bouncycastle.asn1.x509.AlgorithmIdentifier getEncryptionAlgorithm()`,

'org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder': `class
.JcePKCSPBEInputDecryptorProviderBuilder setKeySizeProvider(org.bouncycastle.operator.SecretKeySizeProvider)
.JcePKCSPBEInputDecryptorProviderBuilder setProvider(String)
.JcePKCSPBEInputDecryptorProviderBuilder setProvider(java.security.Provider)
.JcePKCSPBEInputDecryptorProviderBuilder setTryWrongPKCS12Zero(boolean)
new()
org.bouncycastle.operator.InputDecryptorProvider build(char[])`,

'org.bouncycastle.util.Arrays': `final class
static String[] append(String[],String)
static boolean areAllZeroes(byte[],int,int)
static boolean areEqual(Object[],Object[])
static boolean areEqual(boolean[],boolean[])
static boolean areEqual(byte[],byte[])
static boolean areEqual(byte[],int,int,byte[],int,int)
static boolean areEqual(char[],char[])
static boolean areEqual(int[],int[])
static boolean areEqual(long[],long[])
static boolean areEqual(short[],short[])
static boolean constantTimeAreEqual(byte[],byte[])
static boolean constantTimeAreEqual(char[],char[])
static boolean constantTimeAreEqual(int,byte[],int,byte[],int)
static boolean contains(boolean[],boolean)
static boolean contains(byte[],byte)
static boolean contains(char[],char)
static boolean contains(int[],int)
static boolean contains(long[],long)
static boolean contains(short[],short)
static boolean isNullOrContainsNull(Object[])
static boolean isNullOrEmpty(Object[])
static boolean isNullOrEmpty(byte[])
static boolean isNullOrEmpty(int[])
static boolean[] clone(boolean[])
static boolean[] copyOf(boolean[],int)
static boolean[] copyOfRange(boolean[],int,int)
static byte[] append(byte[],byte)
static byte[] clone(byte[])
static byte[] clone(byte[],byte[])
static byte[] concatenate(byte[],byte[])
static byte[] concatenate(byte[],byte[],byte[])
static byte[] concatenate(byte[],byte[],byte[],byte[])
static byte[] concatenate(byte[][])
static byte[] copyOf(byte[],int)
static byte[] copyOfRange(byte[],int,int)
static byte[] prepend(byte[],byte)
static byte[] reverse(byte[])
static byte[] reverseInPlace(byte[])
static byte[][] clone(byte[][])
static byte[][][] clone(byte[][][])
static char[] clone(char[])
static char[] copyOf(char[],int)
static char[] copyOfRange(char[],int,int)
static int compareUnsigned(byte[],byte[])
static int hashCode(Object[])
static int hashCode(byte[])
static int hashCode(byte[],int,int)
static int hashCode(char[])
static int hashCode(int[])
static int hashCode(int[],int,int)
static int hashCode(int[][])
static int hashCode(long[])
static int hashCode(long[],int,int)
static int hashCode(short[])
static int hashCode(short[][])
static int hashCode(short[][][])
static int[] append(int[],int)
static int[] clone(int[])
static int[] concatenate(int[],int[])
static int[] copyOf(int[],int)
static int[] copyOfRange(int[],int,int)
static int[] prepend(int[],int)
static int[] reverse(int[])
static int[] reverseInPlace(int[])
static java.math.BigInteger[] clone(java.math.BigInteger[])
static java.math.BigInteger[] copyOf(java.math.BigInteger[],int)
static java.math.BigInteger[] copyOfRange(java.math.BigInteger[],int,int)
static long[] clone(long[])
static long[] clone(long[],long[])
static long[] copyOf(long[],int)
static long[] copyOfRange(long[],int,int)
static short[] append(short[],short)
static short[] clone(short[])
static short[] concatenate(short[],short[])
static short[] copyOf(short[],int)
static short[] copyOfRange(short[],int,int)
static short[] prepend(short[],short)
static void clear(byte[])
static void clear(int[])
static void fill(Object[],Object)
static void fill(Object[],int,int,Object)
static void fill(boolean[],boolean)
static void fill(boolean[],int,int,boolean)
static void fill(byte[],byte)
static void fill(byte[],int,int,byte)
static void fill(char[],char)
static void fill(char[],int,int,char)
static void fill(int[],int)
static void fill(int[],int,int,int)
static void fill(long[],int,int,long)
static void fill(long[],long)
static void fill(short[],int,int,short)
static void fill(short[],short)`,

'org.bouncycastle.util.BigIntegers': `final class
new()
static byte byteValueExact(java.math.BigInteger)
static byte[] asUnsignedByteArray(int,java.math.BigInteger)
static byte[] asUnsignedByteArray(java.math.BigInteger)
static final java.math.BigInteger ONE
static final java.math.BigInteger TWO
static final java.math.BigInteger ZERO
static int getUnsignedByteLength(java.math.BigInteger)
static int intValueExact(java.math.BigInteger)
static java.math.BigInteger createRandomBigInteger(int,java.security.SecureRandom)
static java.math.BigInteger createRandomInRange(java.math.BigInteger,java.math.BigInteger,java.security.SecureRandom)
static java.math.BigInteger createRandomPrime(int,int,java.security.SecureRandom)
static java.math.BigInteger fromUnsignedByteArray(byte[])
static java.math.BigInteger fromUnsignedByteArray(byte[],int,int)
static java.math.BigInteger modOddInverse(java.math.BigInteger,java.math.BigInteger)
static java.math.BigInteger modOddInverseVar(java.math.BigInteger,java.math.BigInteger)
static long longValueExact(java.math.BigInteger)
static short shortValueExact(java.math.BigInteger)
static void asUnsignedByteArray(java.math.BigInteger,byte[],int,int)`,

'org.bouncycastle.util.Encodable': `abstract interface
abstract byte[] getEncoded()`,

'org.bouncycastle.util.Iterable': `abstract interface<T> implements Iterable<T>
abstract java.util.Iterator<T> iterator()`,

'org.bouncycastle.util.Memoable': `abstract interface
abstract .Memoable copy()
abstract void reset(.Memoable)`,

'org.bouncycastle.util.Strings': `final class
new()
static .StringList newList()
static String fromByteArray(byte[])
static String fromUTF8ByteArray(byte[])
static String fromUTF8ByteArray(byte[],int,int)
static String lineSeparator()
static String toLowerCase(String)
static String toUpperCase(String)
static String[] split(String,char)
static boolean constantTimeAreEqual(String,String)
static byte[] toByteArray(String)
static byte[] toByteArray(char[])
static byte[] toUTF8ByteArray(String)
static byte[] toUTF8ByteArray(char[])
static char[] asCharArray(byte[])
static int toByteArray(String,byte[],int)
static void toUTF8ByteArray(char[],java.io.OutputStream)`,

'org.bouncycastle.util.encoders.Base64': `class
new()
static String toBase64String(byte[])
static String toBase64String(byte[],int,int)
static byte[] decode(String)
static byte[] decode(byte[])
static byte[] encode(byte[])
static byte[] encode(byte[],int,int)
static int decode(String,java.io.OutputStream)
static int decode(byte[],int,int,java.io.OutputStream)
static int encode(byte[],int,int,java.io.OutputStream)
static int encode(byte[],java.io.OutputStream)`,

'org.bouncycastle.util.encoders.DecoderException': `class extends IllegalStateException
Throwable getCause()`,

'org.bouncycastle.util.encoders.EncoderException': `class extends IllegalStateException
Throwable getCause()`,

'org.bouncycastle.util.encoders.Hex': `class
new()
static String toHexString(byte[])
static String toHexString(byte[],int,int)
static byte[] decode(String)
static byte[] decode(byte[])
static byte[] decodeStrict(String)
static byte[] decodeStrict(String,int,int)
static byte[] encode(byte[])
static byte[] encode(byte[],int,int)
static int decode(String,java.io.OutputStream)
static int encode(byte[],int,int,java.io.OutputStream)
static int encode(byte[],java.io.OutputStream)`,

'org.bouncycastle.util.io.pem.PemHeader': `class
String getName()
String getValue()
boolean equals(Object)
int hashCode()
new(String,String)`,

'org.bouncycastle.util.io.pem.PemObject': `class implements .PemObjectGenerator
.PemObject generate()
String getType()
byte[] getContent()
java.util.List getHeaders()
new(String,byte[])
new(String,java.util.List,byte[])`,

'org.bouncycastle.util.io.pem.PemObjectGenerator': `abstract interface
abstract .PemObject generate()`,

'org.bouncycastle.util.io.pem.PemReader': `class extends java.io.BufferedReader
.PemObject readPemObject()
new(java.io.Reader)`,

'org.bouncycastle.util.io.pem.PemWriter': `class extends java.io.BufferedWriter
int getOutputSize(.PemObject)
new(java.io.Writer)
void writeObject(.PemObjectGenerator)`,

'org.slf4j.Logger': `abstract interface
abstract String getName()
abstract boolean isDebugEnabled()
abstract boolean isDebugEnabled(.Marker)
abstract boolean isErrorEnabled()
abstract boolean isErrorEnabled(.Marker)
abstract boolean isInfoEnabled()
abstract boolean isInfoEnabled(.Marker)
abstract boolean isTraceEnabled()
abstract boolean isTraceEnabled(.Marker)
abstract boolean isWarnEnabled()
abstract boolean isWarnEnabled(.Marker)
abstract void debug(.Marker,String)
abstract void debug(.Marker,String,Object)
abstract void debug(.Marker,String,Object,Object)
abstract void debug(.Marker,String,Object...)
abstract void debug(.Marker,String,Throwable)
abstract void debug(String)
abstract void debug(String,Object)
abstract void debug(String,Object,Object)
abstract void debug(String,Object...)
abstract void debug(String,Throwable)
abstract void error(.Marker,String)
abstract void error(.Marker,String,Object)
abstract void error(.Marker,String,Object,Object)
abstract void error(.Marker,String,Object...)
abstract void error(.Marker,String,Throwable)
abstract void error(String)
abstract void error(String,Object)
abstract void error(String,Object,Object)
abstract void error(String,Object...)
abstract void error(String,Throwable)
abstract void info(.Marker,String)
abstract void info(.Marker,String,Object)
abstract void info(.Marker,String,Object,Object)
abstract void info(.Marker,String,Object...)
abstract void info(.Marker,String,Throwable)
abstract void info(String)
abstract void info(String,Object)
abstract void info(String,Object,Object)
abstract void info(String,Object...)
abstract void info(String,Throwable)
abstract void trace(.Marker,String)
abstract void trace(.Marker,String,Object)
abstract void trace(.Marker,String,Object,Object)
abstract void trace(.Marker,String,Object...)
abstract void trace(.Marker,String,Throwable)
abstract void trace(String)
abstract void trace(String,Object)
abstract void trace(String,Object,Object)
abstract void trace(String,Object...)
abstract void trace(String,Throwable)
abstract void warn(.Marker,String)
abstract void warn(.Marker,String,Object)
abstract void warn(.Marker,String,Object,Object)
abstract void warn(.Marker,String,Object...)
abstract void warn(.Marker,String,Throwable)
abstract void warn(String)
abstract void warn(String,Object)
abstract void warn(String,Object,Object)
abstract void warn(String,Object...)
abstract void warn(String,Throwable)
static final String ROOT_LOGGER_NAME = "ROOT"`,

'org.slf4j.LoggerFactory': `final class
static .ILoggerFactory getILoggerFactory()
static .Logger getLogger(Class<?>)
static .Logger getLogger(String)`,

'org.springframework.util.Assert': `abstract class
new()
static void doesNotContain(String,String)
static void doesNotContain(String,String,String)
static void hasLength(String)
static void hasLength(String,String)
static void hasText(String)
static void hasText(String,String)
static void isAssignable(Class<?>,Class<?>)
static void isAssignable(Class<?>,Class<?>,String)
static void isInstanceOf(Class<?>,Object)
static void isInstanceOf(Class<?>,Object,String)
static void isNull(Object)
static void isNull(Object,String)
static void isTrue(boolean)
static void isTrue(boolean,String)
static void noNullElements(Object[])
static void noNullElements(Object[],String)
static void notEmpty(Object[])
static void notEmpty(Object[],String)
static void notEmpty(java.util.Collection<?>)
static void notEmpty(java.util.Collection<?>,String)
static void notEmpty(java.util.Map<?,?>)
static void notEmpty(java.util.Map<?,?>,String)
static void notNull(Object)
static void notNull(Object,String)
static void state(boolean)
static void state(boolean,String)`,

'org.springframework.util.Base64Utils': `abstract class
new()
static String encodeToString(byte[])
static String encodeToUrlSafeString(byte[])
static byte[] decode(byte[])
static byte[] decodeFromString(String)
static byte[] decodeFromUrlSafeString(String)
static byte[] decodeUrlSafe(byte[])
static byte[] encode(byte[])
static byte[] encodeUrlSafe(byte[])`,

'org.springframework.util.CollectionUtils': `abstract class
new()
static <A,E extends A> A[] toArray(java.util.Enumeration<E>,A[])
static <E> E findFirstMatch(java.util.Collection<?>,java.util.Collection<E>)
static <E> java.util.Iterator<E> toIterator(java.util.Enumeration<E>)
static <E> void mergeArrayIntoCollection(Object,java.util.Collection<E>)
static <K,V> .MultiValueMap<K,V> toMultiValueMap(java.util.Map<K,java.util.List<V>>)
static <K,V> .MultiValueMap<K,V> unmodifiableMultiValueMap(.MultiValueMap<? extends K,? extends V>)
static <K,V> void mergePropertiesIntoMap(java.util.Properties,java.util.Map<K,V>)
static <T> T findValueOfType(java.util.Collection<?>,Class<T>)
static Class<?> findCommonElementType(java.util.Collection<?>)
static Object findValueOfType(java.util.Collection<?>,Class<?>[])
static boolean contains(java.util.Enumeration<?>,Object)
static boolean contains(java.util.Iterator<?>,Object)
static boolean containsAny(java.util.Collection<?>,java.util.Collection<?>)
static boolean containsInstance(java.util.Collection<?>,Object)
static boolean hasUniqueObject(java.util.Collection<?>)
static boolean isEmpty(java.util.Collection<?>)
static boolean isEmpty(java.util.Map<?,?>)
static java.util.List arrayToList(Object)`,

'org.springframework.util.DigestUtils': `abstract class
new()
static String md5DigestAsHex(byte[])
static String md5DigestAsHex(java.io.InputStream)
static StringBuilder appendMd5DigestAsHex(byte[],StringBuilder)
static StringBuilder appendMd5DigestAsHex(java.io.InputStream,StringBuilder)
static byte[] md5Digest(byte[])
static byte[] md5Digest(java.io.InputStream)`,

'org.springframework.util.StringUtils': `abstract class
new()
static Object quoteIfString(Object)
static String applyRelativePath(String,String)
static String arrayToCommaDelimitedString(Object[])
static String arrayToDelimitedString(Object[],String)
static String capitalize(String)
static String cleanPath(String)
static String collectionToCommaDelimitedString(java.util.Collection<?>)
static String collectionToDelimitedString(java.util.Collection<?>,String)
static String collectionToDelimitedString(java.util.Collection<?>,String,String,String)
static String delete(String,String)
static String deleteAny(String,String)
static String getFilename(String)
static String getFilenameExtension(String)
static String quote(String)
static String replace(String,String,String)
static String stripFilenameExtension(String)
static String toLanguageTag(java.util.Locale)
static String trimAllWhitespace(String)
static String trimLeadingCharacter(String,char)
static String trimLeadingWhitespace(String)
static String trimTrailingCharacter(String,char)
static String trimTrailingWhitespace(String)
static String trimWhitespace(String)
static String uncapitalize(String)
static String unqualify(String)
static String unqualify(String,char)
static String[] addStringToArray(String[],String)
static String[] commaDelimitedListToStringArray(String)
static String[] concatenateStringArrays(String[],String[])
static String[] delimitedListToStringArray(String,String)
static String[] delimitedListToStringArray(String,String,String)
static String[] mergeStringArrays(String[],String[])
static String[] removeDuplicateStrings(String[])
static String[] sortStringArray(String[])
static String[] split(String,String)
static String[] toStringArray(java.util.Collection<String>)
static String[] toStringArray(java.util.Enumeration<String>)
static String[] tokenizeToStringArray(String,String)
static String[] tokenizeToStringArray(String,String,boolean,boolean)
static String[] trimArrayElements(String[])
static boolean containsWhitespace(CharSequence)
static boolean containsWhitespace(String)
static boolean endsWithIgnoreCase(String,String)
static boolean hasLength(CharSequence)
static boolean hasLength(String)
static boolean hasText(CharSequence)
static boolean hasText(String)
static boolean isEmpty(Object)
static boolean pathEquals(String,String)
static boolean startsWithIgnoreCase(String,String)
static boolean substringMatch(CharSequence,int,CharSequence)
static int countOccurrencesOf(String,String)
static java.util.Locale parseLocaleString(String)
static java.util.Properties splitArrayElementsIntoProperties(String[],String)
static java.util.Properties splitArrayElementsIntoProperties(String[],String,String)
static java.util.Set<String> commaDelimitedListToSet(String)
static java.util.TimeZone parseTimeZoneString(String)`,
};
