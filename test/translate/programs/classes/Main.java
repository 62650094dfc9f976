import java.util.*;
import java.util.function.*;

public class Main {
    interface Named {
        String PREFIX = "the ";
        String name();
        default String title() { return PREFIX + name(); }
        static Named of(String name) { return () -> name; }
    }

    interface Step<T> { T apply(T value, int round); }

    abstract static class Animal implements Named, Comparable<Animal> {
        protected String sound = "…";
        private int id = 1;
        private String secret() { return "animal" + id; }
        String reveal() { return secret(); }
        static String kind() { return "animal"; }
        Animal self() { return this; }
        @Override public int compareTo(Animal other) { return name().compareTo(other.name()); }
        @Override public String toString() { return getClass().getSimpleName() + ":" + title(); }
    }

    static class Dog extends Animal implements Cloneable {
        String sound = "woof";
        private int id = 2;
        private String secret() { return "dog" + id; }
        static String kind() { return "dog"; }
        @Override Dog self() { return this; }
        @Override public String name() { return "dog"; }
        @Override public String title() { return super.title() + super.sound + secret(); }
        @Override public Dog clone() {
            try {
                return (Dog) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    record Point(int x, long y, String label) {
        Point {
            if (x < 0) throw new IllegalArgumentException("x is " + x);
            label = label.trim();
        }
        Point(int x) { this(x, x, " same "); }
        static Point origin() { return new Point(0); }
    }

    static final class Box<T extends Comparable<T>> implements Iterable<T> {
        private final List<T> items = new ArrayList<>();
        @SafeVarargs Box(T... initial) { for (T item : initial) items.add(item); }
        T max() {
            T best = null;
            for (T item : this) if (best == null || item.compareTo(best) > 0) best = item;
            return best;
        }
        <R> List<R> map(Function<? super T, ? extends R> mapper) {
            List<R> result = new ArrayList<>();
            items.forEach(item -> result.add(mapper.apply(item)));
            return result;
        }
        @Override public Iterator<T> iterator() { return items.iterator(); }
        class Cursor {
            int position = items.size() - 1;
            T previous() { return items.get(position--); }
        }
    }

    static class ByLength implements Comparator<String> {
        @Override public int compare(String a, String b) { return a.length() - b.length(); }
    }

    static class Failure extends RuntimeException {
        private final int code;
        private String message = "own";
        Failure(String message) { this(0, message); }
        Failure(Throwable cause) { super(cause); code = -1; }
        Failure(int code, String message) { super(message); this.code = code; }
        int getCode() { return code; }
    }

    static String pick(int n) { return "int"; }
    static String pick(long n) { return "long"; }
    static String pick(char c) { return "char"; }
    static String pick(double d) { return "double"; }
    static String pick(Integer n) { return "Integer"; }
    static String pick(Object o) { return "Object"; }
    static String pick(String s) { return "String"; }
    static String pick(byte[] b) { return "bytes"; }
    static String pick(int a, int... rest) { return "varargs" + rest.length; }
    static int count(Object... all) { return all == null ? -1 : all.length; }
    static <T> T repeat(T start, Step<T> step) { return step.apply(step.apply(start, 1), 2); }

    private int base = 10;
    private byte[] cache;
    private void fill() { cache = new byte[base]; }
    int size() {
        if (cache == null) {
            fill();
            return -cache.length;
        }
        return cache.length;
    }

    class Inner {
        int base = 1;
        class Deeper { int sum() { return base + Main.this.base; } }
    }

    Supplier<String> counter(int start) {
        class Local {
            int n = start;
            int next() { return n++ + base; }
        }
        Local local = new Local();
        return new Supplier<String>() {
            int calls;
            @Override public String get() {
                int start = ++calls;
                return start + ":" + local.next() + ":" + size();
            }
        };
    }

    public static void main(String[] args) {
        Dog dog = new Dog();
        Animal animal = dog;
        Object object = dog.clone();
        System.out.println(animal + animal.sound + dog.self().sound + animal.reveal() + Animal.kind() + Dog.kind() + Named.of("x").title());
        System.out.println((object instanceof Named) + " " + ("s" instanceof Object) + (Named.of("y") instanceof Animal) + (object == dog) + object.equals(dog));
        try {
            System.out.println(((String) object).length());
        } catch (ClassCastException e) {
            System.out.println("no string");
        }

        Point point = new Point(3, 1L << 40, " p ");
        System.out.println(point + " " + point.equals(new Point(3, 1L << 40, "p")) + point.hashCode() + Point.origin().label() + point.x());
        Box<String> box = new Box<>("pear", "fig", "banana");
        var cursor = box.new Cursor();
        System.out.println(box.max() + box.map(String::length) + cursor.previous() + cursor.previous() + new Box<>(3, 9, 4).max());
        List<String> words = new ArrayList<>(List.of("ccc", "a", "bb"));
        words.sort(new ByLength());
        Collections.sort(words, new Comparator<String>() {
            @Override public int compare(String a, String b) { return b.length() - a.length(); }
        });
        List<Animal> animals = new ArrayList<>(Arrays.asList(dog, new Animal() { public String name() { return "ant"; } }));
        Collections.sort(animals);
        Map<String, Object> mixed = new TreeMap<>() {{ put("d", 1.0); put("c", 'c'); put("b", (byte) -1); put("l", 2L); }};
        System.out.println(words + animals.get(0).title() + mixed);

        byte small = 1;
        String nothing = null;
        System.out.println(pick(small) + pick(1L) + pick('c') + pick(1f) + pick((Integer) 1) + pick((Object) "s") + pick(nothing) + pick(new byte[0]) + pick(1, 2, 3) + pick(2L > 1));
        System.out.println(count() + " " + count(1, "a") + count((Object[]) null) + count((Object) null) + count(new int[3]) + count((Object[]) new String[2]));
        System.out.println(repeat("a", (text, round) -> text + round) + repeat(5, (n, round) -> n * round));
        BiFunction<Integer, Integer, Integer> add = Integer::sum;
        IntFunction<byte[]> allocate = byte[]::new;
        Supplier<StringBuilder> fresh = StringBuilder::new;
        Function<String, String> greet = "hello "::concat;
        System.out.println(add.apply(Integer.MAX_VALUE, 1) + " " + allocate.apply(2).length + fresh.get().append(1) + greet.andThen(String::toUpperCase).apply("you"));

        Main main = new Main();
        Supplier<String> counter = main.counter(5);
        System.out.println(counter.get() + counter.get() + main.new Inner().new Deeper().sum());
        for (Failure failure : new Failure[] {new Failure("plain"), new Failure(nothing), new Failure(new IllegalStateException("inner")), new Failure(7, "coded")}) {
            System.out.println(failure + " " + failure.getCode() + failure.message + failure.getMessage());
        }
    }
}
