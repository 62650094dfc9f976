import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.*;
import java.util.function.*;

/** Collections as programs use them: through interfaces, with keys of every kind, and with classes of their own. */
public class Main {
  record Point(int x, int y) {}

  static class Countdown implements Iterable<Integer> {
    private final int start;

    Countdown(int start) {
      this.start = start;
    }

    public Iterator<Integer> iterator() {
      return new Iterator<Integer>() {
        int left = start;

        public boolean hasNext() {
          return left > 0;
        }

        public Integer next() {
          return left--;
        }
      };
    }
  }

  static class Cache extends LinkedHashMap<String, Integer> {
    Cache() {
      super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > 2;
    }
  }

  static void attempt(Runnable action) {
    try {
      action.run();
      System.out.println("no exception");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static void keys() {
    Random random = new Random(7);
    Map<Long, Character> longs = new HashMap<>();
    Set<Character> chars = new HashSet<>();
    Set<Double> doubles = new HashSet<>();
    Set<Byte> bytes = new HashSet<>();
    Map<Point, List<Integer>> points = new HashMap<>();
    for (int i = 0; i < 20; i++) {
      longs.put(random.nextLong(), (char) ('a' + i));
      chars.add((char) ('0' + random.nextInt(70)));
      doubles.add(random.nextInt(40) / 4.0);
      bytes.add((byte) random.nextInt());
      points.computeIfAbsent(new Point(i % 3, i % 4), key -> new ArrayList<>()).add(i);
    }
    System.out.println(longs + "\n" + chars + "\n" + doubles + "\n" + bytes + "\n" + points);
    System.out.println(new TreeSet<>(bytes) + " " + Collections.max(chars) + " " + longs.hashCode());
  }

  static void maps() {
    Map<String, Object> params = new HashMap<String, Object>() {
      {
        put("amount", 12);
        put("note", null);
        put("paid", true);
      }
    };
    for (Iterator<Map.Entry<String, Object>> it = params.entrySet().iterator(); it.hasNext(); ) {
      if (it.next().getValue() == null) it.remove();
    }
    SortedMap<String, Object> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.putAll(params);
    sorted.put("Buyer", "me");
    System.out.println(sorted + " " + sorted.firstKey() + " " + new TreeMap<>(sorted).containsKey("BUYER"));

    Map<String, Integer> counts = new ConcurrentHashMap<>();
    for (String word : "to be or not to be".split(" ")) counts.merge(word, 1, Integer::sum);
    counts.compute("or", (key, old) -> old == null ? 1 : null);
    List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
    entries.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(entry -> entry.getKey()));
    System.out.println(entries + " " + counts.getOrDefault("or", 0) + " " + Map.of("a", 1, "b", 2).get("b"));

    Cache cache = new Cache();
    cache.put("a", 1);
    cache.put("b", 2);
    cache.get("a");
    cache.put("c", 3);
    System.out.println(cache);
  }

  static void lists() {
    List<Integer> numbers = new ArrayList<>(Arrays.asList(5, 1, 3, 1));
    numbers.remove(1);
    numbers.remove(Integer.valueOf(1));
    for (int each : new Countdown(3)) numbers.add(0, each);
    Collections.sort(numbers, Collections.reverseOrder());
    System.out.println(numbers + " " + Arrays.toString(numbers.toArray(new Integer[0])) + " " + numbers.subList(1, 3));

    String[] array = {"ccc", "a", "bb"};
    Arrays.asList(array).sort(Comparator.comparingInt(String::length));
    System.out.println(String.join("+", array) + " " + String.join("-", List.of("x", "y")));

    Deque<String> deque = new ArrayDeque<>();
    deque.push("a");
    deque.offerLast("b");
    Stack<String> stack = new Stack<>();
    while (!deque.isEmpty()) stack.push(deque.pollFirst());
    System.out.println(stack.toString() + stack.pop() + stack.empty() + deque.peek());

    attempt(() -> numbers.forEach(each -> numbers.add(1)));
    attempt(() -> List.of(1).add(2));
    attempt(() -> Arrays.asList(array).add("d"));
    attempt(() -> new Stack<String>().pop());
    attempt(() -> new TreeMap<String, String>().put(null, ""));
    attempt(() -> new Countdown(1).iterator().remove());
    attempt(() -> Set.of("a", "a"));
    attempt(() -> Optional.empty().get());
  }

  static void functions() {
    Function<Integer, Integer> twice = x -> 2 * x;
    Predicate<String> isEmpty = String::isEmpty;
    Supplier<List<String>> fresh = ArrayList::new;
    System.out.println(twice.andThen(x -> x + 1).apply(4) + " " + twice.compose(twice).apply(3) + " " + fresh.get());
    System.out.println(isEmpty.negate().and(text -> text.length() < 3).test("ab"));
    System.out.println(Optional.ofNullable("key").map(String::length).filter(n -> n > 2).orElse(-1) + " " + Optional.of("a"));

    AtomicInteger counter = new AtomicInteger(Integer.MAX_VALUE);
    AtomicLong serial = new AtomicLong();
    ThreadLocal<StringBuilder> local = ThreadLocal.withInitial(StringBuilder::new);
    local.get().append(counter.incrementAndGet()).append(serial.getAndAdd(5)).append(serial);
    System.out.println(local.get());
  }

  public static void main(String[] args) {
    keys();
    maps();
    lists();
    functions();
  }
}
