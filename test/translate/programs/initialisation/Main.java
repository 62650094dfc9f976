public class Main {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    static class Base {
        static { say("Base"); }
        int first = say("Base field");

        Base() { describe(); }
        void describe() {}
    }

    static class Derived extends Base {
        static final int CONSTANT = 5;
        static int early = peek();
        static int late = 7;
        static String name;
        static { say("Derived " + early + " " + late + " " + name); }

        int count = 3;
        long kept;
        String label = "set";
        final int fixed = 9;
        { say("block " + count); }

        Derived() { this(say("argument")); say("no arguments"); }
        Derived(int n) { this("n" + n, n); say("int"); }
        Derived(short n) { this((int) n); }
        Derived(String text, int n) { super(); say(text + " " + count + " " + kept); }

        static int peek() { return late; }

        @Override
        void describe() {
            say("early " + count + " " + label + " " + fixed);
            kept = 4;
        }
    }

    static class Quiet extends Loud {
        static void touch(int n) { say("touched"); }
    }

    static class Loud {
        static { say("Loud"); }
    }

    static class Broken {
        static int value = 1 / Integer.parseInt("0");
    }

    enum Operation {
        ADD("+") { @Override int apply(int a, int b) { return a + b; } },
        TIMES("*") { @Override int apply(int a, int b) { return a * b * SCALE; } };

        static final int SCALE = 2;
        private final String name;

        Operation(String name) { this.name = name; }
        abstract int apply(int a, int b);
        String symbol() { return name; }
    }

    enum Noisy {
        ONE, TWO;
        static int made;
        static { say("Noisy " + values().length); }
        Noisy() { say("making " + name()); }
    }

    public static void main(String[] args) {
        say("start " + Derived.CONSTANT);
        new Derived();
        new Derived((short) 2);
        Quiet.touch(say("before"));
        for (int i = 0; i < 2; i++) {
            try {
                say("" + Broken.value);
            } catch (ExceptionInInitializerError e) {
                say("failed " + e.getCause().getClass().getSimpleName());
            } catch (NoClassDefFoundError e) {
                say("stays failed");
            }
        }
        for (Operation operation : Operation.values()) say(operation + operation.symbol() + operation.ordinal() + operation.apply(3, 4));
        say(Operation.valueOf("ADD").compareTo(Operation.TIMES) + " " + Noisy.TWO + Noisy.made);
        try {
            Operation.valueOf("NONE");
        } catch (IllegalArgumentException e) {
            say(e.getMessage());
        }
        say(Shape.of(2).area() + " " + Square.UNIT.area() + Shape.NAME);
    }
}
