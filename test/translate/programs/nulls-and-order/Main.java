import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What has run by the time a null or a bad index fails. */
public class Main {
    static final String NO_TEXT = null;
    int count;

    class Inner {}

    static class Task implements Runnable {
        public void run() {}
    }

    void take(int value) {}

    static Main nobody() {
        return null;
    }

    static int zero() {
        return 0;
    }

    static int shown(int value) {
        System.out.print(value + " ");
        return value;
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("passed");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }

    static void operandsRunFirst() {
        attempt(() -> nobody().take(shown(1)));
        attempt(() -> NO_TEXT.indexOf("a", shown(2)));
        attempt(() -> {
            Main none = null;
            none.count = shown(3);
        });
        attempt(() -> {
            int[] none = null;
            none[shown(4)] = shown(5);
        });
    }

    static void silentUsesOfNull() {
        attempt(() -> {
            synchronized (nobody()) {
                shown(6);
            }
        });
        attempt(() -> nobody().new Inner());
        attempt(() -> {
            Supplier<Integer> length = NO_TEXT::length;
        });
        Task task = null;
        Runnable runnable = task;
        System.out.println(runnable == null);
    }

    static void indexesThatOnlyLookSafe() {
        attempt(() -> {
            int[] five = new int[5];
            for (int i = 0; i < 7; i++) shown(five[i % -7]);
        });
        attempt(() -> {
            int most = Integer.MAX_VALUE + zero();
            int wrapped = most + 2;
            int[] empty = new int[wrapped + Integer.MAX_VALUE];
            for (int i = 0; i < most && i < 2; i++) shown(empty[i]);
        });
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    static void castsThatJavacAdds() {
        List raw = new ArrayList<String>();
        raw.add(1);
        List<String> strings = raw;
        attempt(() -> strings.get(0).length());
        Object unchecked = strings.get(0);
        System.out.println(unchecked + " " + (strings.get(0) == null));
        try {
            for (String text : strings) System.out.println(text);
        } catch (ClassCastException e) {
            System.out.println("not a string");
        }
    }

    public static void main(String[] args) {
        operandsRunFirst();
        silentUsesOfNull();
        indexesThatOnlyLookSafe();
        castsThatJavacAdds();
    }
}
