import java.util.ArrayList;
import java.util.List;

/** Java that is right, and that TypeScript would take for a mistake. */
public class Main {
    static final boolean ALWAYS = true;
    static int state;

    static class Scanner {
        final String text;
        int position;
        char current;

        Scanner(String text) {
            this.text = text;
        }

        void advance() {
            current = position < text.length() ? text.charAt(position++) : 0;
        }

        boolean accepts() {
            advance();
            if (current != 'a') return false;
            advance();
            if (current == 'b') advance();
            while (current == ' ') advance();
            return current == 0;
        }
    }

    static void fieldThatCallsChange() {
        if (state == 0) {
            step();
            if (state == 1) System.out.println("one");
        }
        switch (state) {
            case 1:
                step();
                System.out.println(state == 2);
        }
        while (state != 4) step();
        step();
        System.out.println(state == 5);
    }

    static void step() {
        state++;
    }

    static String nameOf(int keyLength) {
        if (keyLength != 16 && keyLength != 24) return "bad";
        if (keyLength == 32) return "never";
        return keyLength == 16 ? "short" : "long";
    }

    static void addOne(List<? super Integer> sink) {
        sink.add(1);
    }

    @SuppressWarnings("unchecked")
    static void typeArguments() {
        List<Object> objects = new ArrayList<>();
        addOne(objects);
        List<String>[] buckets = new List[1];
        buckets[0] = List.of("a");
        System.out.println(objects + " " + buckets[0]);
    }

    static void branchesThatNeverRun() {
        String unset = null;
        if (unset != null) System.out.println(unset.length());
        for (Object value : new Object[] {1, 2L, 3.5, 'c', "text"}) {
            if (value instanceof Number number) System.out.println(number.intValue());
        }
    }

    public static void main(String[] args) {
        branchesThatNeverRun();
        System.out.println(state << 3 > (state | 1));
        System.out.println(new Scanner("ab ").accepts());
        fieldThatCallsChange();
        System.out.println(nameOf(16) + " " + nameOf(32));
        typeArguments();
        for (String none : new String[] {}) System.out.println(none.length());
        int assigned;
        int same = ALWAYS ? (assigned = 1) : 2;
        System.out.println(assigned + same);
    }
}
