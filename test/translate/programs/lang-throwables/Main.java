import java.io.*;
import java.nio.charset.*;
import java.util.*;

/** The methods of Throwable, Object, Class and Enum. */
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

    static class Coded extends RuntimeException {
        Coded(Throwable cause) {
            super(cause);
        }

        Coded() {}

        @Override
        public String getMessage() {
            return "[7] " + super.getMessage();
        }
    }

    static class Fatal extends Error {
        Fatal(String message) {
            super(message);
        }

        @Override
        public String toString() {
            return super.toString() + "!";
        }
    }

    enum Mode {
        ECB,
        CBC {
            @Override
            public String toString() {
                return "chained " + super.toString();
            }
        }
    }

    static class Version implements Comparable<Version>, Closeable, Serializable {
        final int number;

        Version(int number) {
            this.number = number;
        }

        @Override
        public int compareTo(Version other) {
            return number - other.number;
        }

        @Override
        public int hashCode() {
            return number;
        }

        @Override
        public void close() throws IOException {
            throw new IOException("close " + number);
        }
    }

    static int deep(int depth) {
        return deep(depth + 1) + 1;
    }

    public static void main(String[] args) {
        Throwable cause = new javax.crypto.BadPaddingException("bad");
        String none = RANDOM.nextInt(1) == 0 ? null : "";
        Throwable[] all = {
            new Throwable(), new Exception(""), new Exception(none), new RuntimeException(cause), new RuntimeException(none, cause),
            new IllegalStateException("BadPaddingException: bad", cause), new IOException(new Exception()), new Error(cause), new Coded(),
            new Coded(cause), new Exception(new Coded()), new Fatal("f"), new Exception(new Fatal(null)), new AssertionError(cause),
            new AssertionError(1), new AssertionError("a"), new ExceptionInInitializerError(cause), new SecurityException("s"),
            new java.security.spec.InvalidKeySpecException(cause), new UnsupportedCharsetException("x"), new InterruptedException(),
        };
        for (Throwable each : all) {
            show("text", () -> each + "|" + each.getMessage() + "|" + each.getLocalizedMessage() + "|" + each.getCause());
            show("class", () -> each.getClass().getName() + " " + each.getClass().getSimpleName() + " " + (each instanceof Exception) + (each instanceof Error));
            show("initCause!", () -> each.initCause(cause).getCause());
            show("self!", () -> {
                each.addSuppressed(cause);
                each.addSuppressed(each.getSuppressed().length == 1 ? each : cause);
                return null;
            });
        }
        try (Version first = new Version(1); Version second = new Version(2)) {
            throw new Coded();
        } catch (IOException | Coded e) {
            System.out.println(Arrays.toString(e.getSuppressed()));
        }
        try {
            deep(0);
        } catch (StackOverflowError e) {
            System.out.println(e);
        }
        Object[] values = {1, 1L, "s", 'c', true, 1f, 1.0, (byte) 1, (short) 1, new byte[0], new StringBuilder(), Mode.ECB, new Version(3)};
        for (Object value : values) show("value", () -> value.getClass() + " " + value.getClass().getSimpleName() + value.equals(1) + Objects.equals(value, 1.0));
        Version[] versions = {new Version(255), new Version(3)};
        Arrays.sort(versions);
        show("objects", () -> Arrays.toString(versions) + Objects.toString(none, "-") + Objects.requireNonNullElse(none, "d") + Objects.isNull(none) + Objects.hashCode(none));
        show("required!", () -> Objects.requireNonNull(none, "key"));
        show("required!", () -> Objects.requireNonNull(none));
        show("enum", () -> Mode.CBC + Mode.CBC.name() + Mode.CBC.compareTo(Mode.ECB) + Mode.CBC.getDeclaringClass().getName());
        show("enum!", () -> Mode.valueOf("cbc"));
        show("properties", () -> System.getProperty("no.such", "d") + System.setProperty("a", "b") + System.clearProperty("a") + System.getenv("NO_SUCH_NAME") + System.lineSeparator());
        long start = System.nanoTime();
        show("clock", () -> System.currentTimeMillis() > 1_600_000_000_000L && System.nanoTime() >= start);
    }
}
