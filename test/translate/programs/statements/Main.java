import java.io.IOException;

public class Main {
    enum Mode { ECB, CBC, GCM }

    static class Resource implements AutoCloseable {
        private final String name;
        Resource(String name) { this.name = name; System.out.println("open " + name); }
        @Override public void close() throws IOException {
            System.out.println("close " + name);
            if (name.startsWith("bad")) throw new IOException(name);
        }
    }

    static int use(String first, String second, boolean fails) throws IOException {
        try (Resource a = new Resource(first); Resource none = null; Resource b = new Resource(second)) {
            if (fails) throw new IllegalStateException("body");
            return 1;
        } finally {
            System.out.println("finally");
        }
    }

    @SuppressWarnings("finally")
    static int overridden() {
        int n = 0;
        for (;;) {
            try {
                try {
                    throw new RuntimeException();
                } finally {
                    if (++n < 3) continue;
                }
            } finally {
                if (n == 3) return n;
            }
        }
    }

    static int size(Mode mode) {
        return switch (mode) {
            case ECB -> 0;
            case CBC, GCM -> {
                int bytes = mode == Mode.CBC ? 16 : 12;
                yield bytes * 8;
            }
        };
    }

    static String classify(String text, char c, byte b) {
        String result = "";
        switch (text) {
            case "a":
                int shared = 1;
                result += shared;
            default:
                shared = 2;
                result += shared;
                break;
            case "b":
                result = "b";
        }
        switch (c) {
            case 'x', 121 -> result += "xy";
            case '\n' -> { result += "line"; }
            default -> {}
        }
        switch (b) {
            case -1: return result + "minus";
            case 'A': return result + "A";
        }
        return result + switch (b % 2) { case 0 -> 1; case 1 -> 'c'; default -> 2.5; };
    }

    static String describe(Object value) {
        if (!(value instanceof String text)) return value instanceof Integer n && n > 1 ? "many " + (n + 1) : "other";
        return text.toUpperCase();
    }

    static int depth(int n) { return depth(n + 1) + 1; }

    public static void main(String[] args) throws Exception {
        String[][] cases = {{"a", "b"}, {"bad1", "bad2"}, {"a", "bad"}};
        for (int i = 0; i < cases.length; i++) {
            try {
                System.out.println(use(cases[i][0], cases[i][1], i == 2));
            } catch (IOException | IllegalStateException e) {
                System.out.println(e + " " + e.getSuppressed().length);
            }
        }
        System.out.println(overridden() + " " + size(Mode.GCM) + size(Mode.ECB));
        System.out.println(classify("a", 'y', (byte) 255) + classify("b", '\n', (byte) 65) + classify("c", 'z', (byte) 3) + classify("", 'x', (byte) -3));
        System.out.println(describe("s") + describe(5) + describe(1) + describe(null) + describe('c') + describe(5L));
        try {
            classify(null, 'x', (byte) 0);
        } catch (NullPointerException e) {
            System.out.println("null subject");
        }
        try {
            String missing = null;
            System.out.println(missing.length());
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
        try {
            String[] empty = new String[1];
            System.out.println("x".equals(empty[0]) + " " + empty[0]);
            System.out.println(empty[0].equals("x"));
        } catch (Exception e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            try {
                depth(0);
            } catch (Exception e) {
                System.out.println("not an Exception");
            }
        } catch (StackOverflowError e) {
            System.out.println("too deep");
        }

        int[][] grid = new int[3][4];
        outer:
        for (int row = 0; row < grid.length; row++) {
            int column = 0;
            do {
                if (column == 2) continue outer;
                if (row == 2) break outer;
                grid[row][column] += row + column + 1;
            } while (++column < 4);
        }
        block: {
            if (grid[0][0] == 1) break block;
            System.out.println("skipped");
        }
        char[][] letters = new char[2][];
        letters[0] = "hi".toCharArray().clone();
        letters[0][1]++;
        int function = 1, delete = 2, at = grid[function][delete - 1];
        assert at < 0 : "never checked";
        synchronized (grid) {
            System.out.println(java.util.Arrays.deepToString(grid) + new String(letters[0]) + (letters[1] == null) + at + """
                a "text"
                  block \
                joined\t`${x}` */""");
        }
    }
}
