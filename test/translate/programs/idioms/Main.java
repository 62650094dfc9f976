import java.util.*;
import java.util.function.*;
import java.util.stream.*;
public class Main {
  static class Math { static int abs(int x) { return 42; } }
  static class Error extends RuntimeException { Error(String s) { super(s); } }
  static class Number { int v = 3; }
  interface Visitor<R> { R visit(Node n); default Visitor<R> self() { return this; } }
  interface A { default String hi() { return "A" + p(); } private String p() { return "p"; } }
  interface B extends A { default String hi() { return "B" + A.super.hi(); } }
  interface C extends A { }
  static class D implements B, C { }
  static abstract class Half implements Visitor<String> { }
  static class Node { Node next; int v; Node(int v, Node next) { this.v = v; this.next = next; } <R> R accept(Visitor<R> x) { return x.visit(this); } }
  static class Stack2<T> { private T[] items; private int n; @SuppressWarnings("unchecked") Stack2(int c) { items = (T[]) new Object[c]; } void push(T t) { items[n++] = t; } T pop() { T t = items[--n]; items[n] = null; return t; } }
  static class Pair<K, V> { final K k; final V v; Pair(K k, V v) { this.k = k; this.v = v; } static <K, V> Pair<K, V> of(K k, V v) { return new Pair<>(k, v); }
    @Override public boolean equals(Object o) { if (this == o) return true; if (o == null || getClass() != o.getClass()) return false; Pair<?, ?> p = (Pair<?, ?>) o; return Objects.equals(k, p.k) && Objects.equals(v, p.v); }
    @Override public int hashCode() { return Objects.hash(k, v); } @Override public String toString() { return "(" + k + "," + v + ")"; } }
  static class Builder { private String a; private int b; private Builder() {} Builder a(String a) { this.a = a; return this; } Builder b(int b) { this.b = b; return this; } }
  static class Single { private static volatile Single it; private Single() {} static Single get() { if (it == null) { synchronized (Single.class) { if (it == null) it = new Single(); } } return it; } }
  static class Holder { private static class H { static final Holder I = new Holder(); } static Holder get() { return H.I; } Holder() { System.out.println("made"); } }
  enum Alg implements Supplier<String> { X(1), Y(2L); private static final Map<String, Alg> BY = new HashMap<>(); static { for (Alg a : values()) BY.put(a.name().toLowerCase(), a); }
    final long n; Alg(int n) { this((long) n * 2); } Alg(long n) { this.n = n; } public String get() { return name() + n; } static Alg by(String s) { return BY.get(s); } }
  static <T extends Comparable<? super T>> T max(List<? extends T> xs) { T m = xs.get(0); for (T x : xs) if (x.compareTo(m) > 0) m = x; return m; }
  static double sum(List<? extends java.lang.Number> xs) { double s = 0; for (java.lang.Number n : xs) s += n.doubleValue(); return s; }
  static Node reverse(Node head) { Node prev = null; while (head != null) { Node next = head.next; head.next = prev; prev = head; head = next; } return prev; }
  static int name = 1, length = 2; static int name() { return name + length; }
  public static void main(String[] args) {
    System.out.println(Math.abs(1) + " " + java.lang.Math.abs(-7) / 2 + new Number().v + (long) name * 3 + new D().hi() + name());
    try { throw new Error("e"); } catch (Error e) { System.out.println(e); }
    Node list = reverse(new Node(1, new Node(2, new Node(3, null))));
    for (Node n = list; n != null; n = n.next) System.out.print(n.v);
    System.out.println(list.accept(n -> n.v * 1.5) + list.accept(new Half() { public String visit(Node n) { return "h"; } }.self()));
    Stack2<Character> st = new Stack2<>(2); st.push('a'); st.push('b'); char top = st.pop(); System.out.println(top + st.pop() + "");
    Map<Pair<String, Integer>, List<Long>> m = new HashMap<>();
    for (int i = 0; i < 20; i++) m.computeIfAbsent(Pair.of("k" + i % 7, i % 2), k -> new ArrayList<>()).add((long) i);
    System.out.println(m);
    Builder b = new Builder().a("x").b(2); System.out.println(b.a + b.b + (Single.get() == Single.get()));
    System.out.println("before"); Holder.get();
    Supplier<String> s = Alg.by("y"); System.out.println(s.get() + Alg.X.get() + Alg.by("z") + max(Arrays.asList(3, 9, 2)) + sum(Arrays.asList(1, 2.5f, 3L)));
    record P(int a, double b, char c) {} enum L { U, V } interface F { int f(int x); }
    F f = x -> x + 1; System.out.println(new P(1, 2, 'c') + "" + L.V + f.f(2) + new P(1, 2, 'c').hashCode());
    List<String> ws = Arrays.asList("bb", "a", "ccc", "dd");
    System.out.println(ws.stream().filter(w -> w.length() > 1).map(String::toUpperCase).sorted(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder())).collect(Collectors.toList()));
    Map<Integer, List<String>> g = ws.stream().collect(Collectors.groupingBy(String::length));
    System.out.println(g + "" + ws.stream().collect(Collectors.toMap(w -> w, w -> w.length(), (x, y) -> x, TreeMap::new)) + IntStream.range(0, 4).mapToObj(i -> String.format("%02x", i)).collect(Collectors.joining(":")) + ws.stream().mapToInt(String::length).sum());
    Map<Character, Integer> cs = new TreeMap<>(); for (char c : "hello".toCharArray()) cs.merge(c, 1, Integer::sum); cs.put('z', cs.getOrDefault('z', 0) + 1); System.out.println(cs);
    List<Map.Entry<Character, Integer>> es = new ArrayList<>(cs.entrySet()); es.sort((x, y) -> y.getValue() - x.getValue()); System.out.println(es.get(0));
    Iterator<Map.Entry<Character, Integer>> it = cs.entrySet().iterator(); while (it.hasNext()) { if (it.next().getValue() == 1) it.remove(); } System.out.println(cs);
    List raw = new ArrayList(); raw.add("s"); raw.add(1); Map rm = new HashMap(); rm.put("a", "b"); for (Iterator i = rm.entrySet().iterator(); i.hasNext();) { Map.Entry e = (Map.Entry) i.next(); System.out.println((String) e.getKey() + e.getValue()); }
    List<String> bad = raw; try { String q = bad.get(1); System.out.println(q); } catch (ClassCastException e) { System.out.println("cce"); }
    String[] arr = ws.toArray(new String[0]); Arrays.sort(arr, String.CASE_INSENSITIVE_ORDER); Optional<String> o = ws.stream().findFirst(); System.out.println(String.join("|", arr) + o.map(x -> x + "!").orElse("none"));
    int[] acc = {0}; Runnable r = () -> acc[0]++; r.run(); r.run(); var anon = new Object() { int z = acc[0]; int twice() { return z * 2; } }; System.out.println(anon.twice());
    int mode = 1; if (mode != 1 || mode != 2) System.out.println("always"); final String k = "a"; if (k.equals("b")) System.out.println("no"); boolean done = false; while (done == false) done = true;
    int x; final boolean DEBUG = true; if (DEBUG) x = 1; System.out.println(x);
  }
}
