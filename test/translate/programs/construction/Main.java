/** Fields that are read or set before their turn. */
public class Main {
    static class ReadsAhead {
        int early = this.late + 1;
        int late = 5;
    }

    static class SetsAhead {
        int early = setLate();
        int late;

        int setLate() {
            late = 4;
            return 1;
        }
    }

    static class UnboxesAhead {
        String early = describe();
        Integer late = 5;

        String describe() {
            try {
                return "got " + (late + 1);
            } catch (NullPointerException e) {
                return "not yet";
            }
        }
    }

    static class JoinsAhead {
        static String early = join();
        static String late = "late".trim();

        static String join() {
            return late + 1;
        }
    }

    static class ReturnsEarly {
        Integer value;

        ReturnsEarly(boolean isEmpty) {
            if (isEmpty) return;
            value = 1;
        }
    }

    static class FailsOnNull {
        static String none = null;
        static String trimmed = none.trim();
    }

    static class Announced {
        static {
            System.out.println("initialised");
        }

        Announced(int value) {}
    }

    static class Counted {
        static int count = shown("counted").one();
    }

    static Main shown(String text) {
        System.out.println(text);
        return null;
    }

    static int one() {
        return 1;
    }

    public static void main(String[] args) {
        new Announced(shown("argument").one()) {};
        System.out.println(args.length > 0 & Counted.count > 0);
        System.out.println(new ReadsAhead().early);
        System.out.println(new SetsAhead().late);
        System.out.println(new UnboxesAhead().early);
        System.out.println(JoinsAhead.early);
        System.out.println(new ReturnsEarly(true).value);
        for (int i = 0; i < 2; i++) {
            try {
                System.out.println(FailsOnNull.trimmed);
            } catch (ExceptionInInitializerError e) {
                System.out.println("failed");
            } catch (NoClassDefFoundError e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
