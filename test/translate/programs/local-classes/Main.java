import java.util.function.Supplier;

/** Classes and functions that are declared inside methods. */
public class Main {
    interface Counter {
        int count(String... words);

        static int of(int number) {
            return number;
        }

        static int of(String text) {
            return text.length();
        }
    }

    interface Joiner {
        String join(String... words);
    }

    static class Tally implements Counter {
        public int count(String... words) {
            return Counter.of(words[0]) + Counter.of(1);
        }
    }

    record Row(String java, int... cells) {}

    static Object point() {
        // One class serves every call.
        record Point(int x) {
            public String toString() {
                return "Point " + x;
            }
        }
        return new Point(1);
    }

    static void fail() {
        class Refusal extends RuntimeException {}
        throw new Refusal();
    }

    static String kindOf(Runnable action) {
        return "runnable";
    }

    static String kindOf(Supplier<Object> source) {
        return "supplier";
    }

    public static void main(String[] args) throws Exception {
        System.out.println(point().equals(point()) + " " + point());
        try {
            fail();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
        System.out.println(new Tally().count("abc"));
        Joiner joiner = words -> String.join("-", words);
        System.out.println(joiner.join("a", "b", "c") + " " + new Row("r", 1, 2).cells().length);
        System.out.println(kindOf(() -> point()));
        System.out.println(kindOf(() -> { point(); }));
        System.out.println(kindOf(() -> { return point(); }));
        try (AutoCloseable farewell = () -> System.out.println("closed")) {
            Object found = "text";
            for (; !(found instanceof Integer number); ) found = 1;
            System.out.println(number + 1);
        }
    }
}
