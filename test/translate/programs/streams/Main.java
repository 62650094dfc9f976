import java.util.*;
import java.util.function.Function;
import java.util.stream.*;

/** The short streams of signing code. */
public class Main {
  public static void main(String[] args) {
    Map<String, String> params = new HashMap<>();
    params.put("nonce", "x1");
    params.put("amount", "12");
    params.put("sign", "");
    params.put("appId", "wx");
    System.out.println(
        params.entrySet().stream()
            .filter(entry -> !entry.getValue().isEmpty())
            .sorted(Map.Entry.comparingByKey())
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining("&")));
    Map<String, String> ordered =
        params.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new));
    System.out.println(ordered);

    byte[] bytes = {1, -2, 127, -128};
    System.out.println(
        IntStream.range(0, bytes.length).mapToObj(i -> String.format("%02x", bytes[i])).collect(Collectors.joining(":")));
    System.out.println("héllo".chars().filter(Character::isLetter).map(c -> c * 31).sum());
    System.out.println("abc".chars().mapToObj(c -> (char) c).collect(Collectors.toList()));
    System.out.println(Arrays.toString(Arrays.stream(new int[] {3, 1, 2}).sorted().toArray()));
    System.out.println(IntStream.rangeClosed(1, 5).max() + " " + IntStream.of(4, 2).min().getAsInt());

    List<String> words = Arrays.stream("a bb cc ddd a".split(" ")).collect(Collectors.toList());
    System.out.println(words.stream().collect(Collectors.groupingBy(String::length)));
    Map<String, Long> counts =
        words.stream().collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    System.out.println(counts);
    System.out.println(words.stream().collect(Collectors.partitioningBy(word -> word.length() > 1, Collectors.toSet())));
    System.out.println(words.stream().mapToLong(String::length).sum() + " " + words.stream().distinct().count());
    System.out.println(Arrays.toString(words.stream().map(String::toUpperCase).toArray(String[]::new)));
    System.out.println(words.stream().reduce("", String::concat) + words.stream().skip(9).findFirst().orElse("none"));
    System.out.println(Stream.iterate(1, n -> 3 * n).peek(System.out::println).filter(n -> n > 5).limit(2).toList());
    System.out.println(Stream.of(List.of(1, 2), List.of(3)).flatMap(List::stream).anyMatch(n -> n == 3));
  }
}
