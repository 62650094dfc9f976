import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Arrays, buffers and charsets, with seeded contents and ranges. */
public class Main {
    interface Call {
        Object run() throws Exception;
    }

    static final Random RANDOM = new Random(25);

    /** Prints the result in ASCII, or the exception. A label that ends in "!" also asks for its message. */
    static void show(String label, Call call) {
        String text;
        try {
            text = String.valueOf(call.run());
        } catch (Exception e) {
            text = label.endsWith("!") ? e.toString() : e.getClass().getName();
        }
        StringBuilder line = new StringBuilder(label).append(' ');
        for (char c : text.toCharArray()) line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u" + Integer.toHexString(c));
        System.out.println(line);
    }

    static String text(int most, String... parts) {
        String text = "";
        for (int n = RANDOM.nextInt(most + 1); n > 0; n--) text += parts[RANDOM.nextInt(parts.length)];
        return text;
    }

    static void arrays(byte[] bytes, byte[] other, int i, int j) {
        int[] ints = new int[bytes.length];
        long[] longs = new long[bytes.length];
        double[] doubles = new double[bytes.length];
        String[] texts = new String[bytes.length];
        Arrays.setAll(ints, k -> bytes[k] << 20);
        Arrays.setAll(longs, k -> (long) bytes[k] << 40);
        Arrays.setAll(doubles, k -> bytes[k] % 2 * 0.0 + bytes[k] / 64);
        Arrays.setAll(texts, k -> "" + bytes[k]);
        char[] chars = String.join("", texts).toCharArray();
        Object[] nested = {bytes, ints, texts, null, 1.0};
        show("print", () -> Arrays.toString(longs) + Arrays.toString(doubles) + Arrays.toString(chars) + Arrays.deepToString(nested));
        show("hash", () -> Arrays.toString(new int[] {Arrays.hashCode(bytes), Arrays.hashCode(longs), Arrays.hashCode(doubles), Arrays.hashCode(chars), Arrays.deepHashCode(nested), Objects.hash(i, "a", null, 2L, 'c')}));
        show("copyOf!", () -> Arrays.toString(Arrays.copyOf(ints, j)) + Arrays.toString(Arrays.copyOf(chars, j)) + Arrays.toString(Arrays.copyOf(texts, j)) + Arrays.toString(Arrays.copyOf(new boolean[1], j)));
        show("copyOfRange", () -> Arrays.toString(Arrays.copyOfRange(bytes, i, j)) + Arrays.toString(Arrays.copyOfRange(longs, i, j)) + Arrays.toString(Arrays.copyOfRange(texts, i, j)));
        show("compare", () -> Arrays.compare(bytes, other) + " " + Arrays.compareUnsigned(bytes, other) + " " + Arrays.mismatch(bytes, other) + Arrays.equals(doubles, doubles.clone()) + Arrays.compare(chars, new char[] {'1'}) + Arrays.compare(ints, null) + Objects.deepEquals(nested, nested.clone()));
        show("range!", () -> Arrays.equals(bytes, i, j, other, i, j));
        show("sort!", () -> {
            Arrays.sort(doubles);
            Arrays.sort(chars);
            Arrays.sort(longs);
            Arrays.sort(texts, (a, b) -> a.length() - b.length());
            Arrays.sort(other);
            Arrays.sort(ints, i, j);
            return Arrays.toString(ints) + Arrays.toString(doubles) + Arrays.toString(texts) + new String(chars);
        });
        show("search", () -> Arrays.binarySearch(other, (byte) -3) + " " + Arrays.binarySearch(chars, '2') + " " + Arrays.binarySearch(longs, 0L));
        show("fill!", () -> {
            Arrays.fill(chars, 'x');
            Arrays.fill(longs, i, j, -1);
            return Arrays.toString(longs) + new String(chars);
        });
        show("arraycopy!", () -> {
            System.arraycopy(bytes, i, bytes, 1, j);
            System.arraycopy(texts, i, texts, 1, j);
            System.arraycopy(ints, 0, new int[2], i, j);
            return Arrays.toString(bytes) + Arrays.toString(texts);
        });
        show("mismatched", () -> {
            System.arraycopy(bytes, 0, ints, 0, 0);
            return null;
        });
    }

    static void buffers(byte[] bytes, byte[] other) {
        ByteBuffer buffer = ByteBuffer.allocate(40).order(bytes.length % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        buffer.putFloat(1.1f).putDouble(-bytes.length / 3.0).put(bytes).put(other);
        ((Buffer) buffer).flip();
        show("numbers", () -> buffer.getFloat(0) + " " + buffer.getDouble(4) + " " + (Object) buffer + buffer.hashCode() + buffer.equals(buffer.duplicate()) + " " + ByteBuffer.wrap(bytes).compareTo(ByteBuffer.wrap(other)));
        show("views", () -> {
            int[] words = new int[3];
            IntBuffer view = buffer.asIntBuffer().get(words);
            buffer.asLongBuffer().put(0, -2L);
            view.put(7).put(new int[] {8});
            return Arrays.toString(words) + view.remaining() + Arrays.toString(buffer.array()) + buffer.asCharBuffer();
        });
    }

    /** One number for how a charset reads every byte and pair, and one for how it writes every character. */
    static void charset(String name) throws IOException {
        Charset charset = Charset.forName(name);
        byte[] pairs = new byte[3 * 0x8000];
        for (int code = 0; code < 0x8000; code++) {
            pairs[3 * code] = (byte) (0x80 + (code >> 8));
            pairs[3 * code + 1] = (byte) code;
        }
        StringBuilder all = new StringBuilder();
        for (int point = 0; point < 0x10100; point++) all.appendCodePoint(point);
        byte[] written = all.toString().getBytes(name);
        System.out.println(charset.name() + " " + new String(pairs, charset).hashCode() + " " + Arrays.hashCode(written) + " " + new String(written, name).hashCode());
        CharBuffer chars = CharBuffer.wrap(text(14, "a", "\u00e9", "\u4e2d", "\uac00").toCharArray());
        ByteBuffer encoded = charset.encode(chars);
        show("buffers", () -> chars.remaining() + Arrays.toString(encoded.array()) + encoded.limit() + new String(charset.decode(encoded).array()));
    }

    public static void main(String[] args) throws IOException {
        for (int round = 0; round < 30; round++) {
            byte[] bytes = new byte[RANDOM.nextInt(11)];
            RANDOM.nextBytes(bytes);
            byte[] other = Arrays.copyOf(bytes, RANDOM.nextInt(11));
            buffers(bytes, other);
            arrays(bytes, other, RANDOM.nextInt(5) - 1, RANDOM.nextInt(8) - 1);
        }
        String names = "utf8 utf16 euckr ms949 gb2312 gbk GB18030 big5 ms950 sjis ms932 ms874 tis620 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 latin2 cyrillic greek latin5 latin9 koi8";
        for (String name : names.split(" ")) charset(name);
        show("unknown", () -> Charset.forName("no-such"));
        show("unknown", () -> Charset.isSupported("no such"));
        show("unknown", () -> "a".getBytes("no-such"));
        show("range", () -> new String(new byte[2], 1, 2, StandardCharsets.UTF_8));
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(sink, true, "EUC-KR");
        out.append("\uac00").printf("%d", 1).print(2L);
        out.close();
        out.print("late");
        show("printed", () -> sink.toString("EUC-KR") + sink.size() + out.checkError());
    }
}
