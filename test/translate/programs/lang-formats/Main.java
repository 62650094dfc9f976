import java.math.BigInteger;
import java.util.*;
import java.util.regex.*;

/** Format strings and regular expressions, both constant and drawn at random. */
public class Main {
    interface Call {
        Object run() throws Exception;
    }

    static final Random RANDOM = new Random(25);

    /** Prints the result in ASCII, or the exception. A label that ends in "!" also asks for its message. */
    static void show(String label, Call call) {
        String text;
        try {
            text = String.valueOf(call.run());
        } catch (Exception e) {
            text = label.endsWith("!") ? e.toString() : e.getClass().getName();
        }
        StringBuilder line = new StringBuilder(label).append(' ');
        for (char c : text.toCharArray()) line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u" + Integer.toHexString(c));
        System.out.println(line);
    }

    static String text(int most, String... parts) {
        String text = "";
        for (int n = RANDOM.nextInt(most + 1); n > 0; n--) text += parts[RANDOM.nextInt(parts.length)];
        return text;
    }

    static void formats(long whole, double fraction) {
        show("whole", () -> String.format("%02x %02X %04x %08x %016x %o %d %,d %+d %(d %-6d|%06d %#x", (byte) whole, (byte) whole, (short) whole, (int) whole, whole, (int) whole, whole, whole, (int) whole, whole, (byte) whole, (short) whole, whole));
        show("big", () -> String.format("%032x %d %s %<X", BigInteger.valueOf(whole), BigInteger.valueOf(whole), BigInteger.valueOf(whole)));
        show("fraction", () -> String.format(Locale.US, "%f %.2f %.0f %,12.3f %e %.1E %g %010.1f %s", fraction, fraction, fraction, fraction, fraction, (float) fraction, fraction, fraction, fraction));
        String drawn = "%" + text(2, "-", "#", "+", "0", ",", "(") + text(1, "9") + text(1, ".2") + "dxsbfcgh%n".charAt(RANDOM.nextInt(10));
        Object[] values = {(int) whole & 0x7f, whole, fraction, "text", 'c', null};
        for (Object value : values) show(drawn + " !", () -> String.format(drawn, value));
    }

    static void constantPatterns(String s) {
        show("split", () -> Arrays.toString(s.split(",")) + Arrays.toString(s.split("\\|", -1)) + Arrays.toString(s.split("\\s+")) + Arrays.toString(s.split("")) + Arrays.toString(s.split("=", 2)) + Arrays.toString(s.split(".")));
        show("replace", () -> s.replaceAll("\\s", "") + s.replaceAll("[\r\n]", "/") + s.replaceAll("\\+", "%2B") + s.replaceAll("(.{2})", "$1 ") + s.replaceFirst("^0+(?!$)", "") + s.replaceAll("=+$", "\\$") + s.replaceAll("[^a-z]*", "$01") + s.replaceAll("(?i)(a)|b", "$12"));
        show("matches", () -> "" + s.matches("^[0-9a-fA-F]+$") + s.matches("\\w*|,") + s.matches(".*") + Pattern.matches("(?=.*\\d)\\S{2,}", s));
        show("bad replacement", () -> s.replaceAll("a", "$"));
        Matcher matcher = Pattern.compile("(?<key>[a-z]+)=(\\d+)?", Pattern.CASE_INSENSITIVE).matcher(s + "a=");
        show("early!", () -> matcher.group(1));
        StringBuffer out = new StringBuffer();
        while (matcher.find()) {
            show("group", () -> matcher.group() + matcher.group("key") + matcher.group(2) + matcher.start() + matcher.end() + matcher.start(2) + matcher.end(1) + matcher.groupCount());
            matcher.appendReplacement(out, "${key}" + Matcher.quoteReplacement("$\\"));
        }
        show("appended", () -> matcher.appendTail(out) + " " + matcher.reset().lookingAt() + matcher.matches() + matcher.find(1) + matcher.replaceAll(found -> found.group(1).toUpperCase()));
    }

    public static void main(String[] args) {
        for (int round = 0; round < 40; round++) {
            formats(RANDOM.nextLong() >> RANDOM.nextInt(64), RANDOM.nextInt(2000001) / 200.0 - 5000 + (round % 5 == 0 ? 1e9 : 0));
            String s = text(7, "a", "B", "0", "7", ",", "|", "=", "+", " ", "\n", "\r\n", "\u0085", "\u00a0", "\ud83d\ude00");
            constantPatterns(s);
            String drawn = text(3, "a", "[^,]", "\\s", "\\W+", ".", "^", "$", "(0|7)", "\\d{1,2}?", "[a-z&&[^b]]", "(?m)", "(?s)", "(?i)b", "|", "\\p{Alpha}*", Pattern.quote("+"), "(");
            show("drawn", () -> drawn + " " + s.matches(drawn) + Arrays.toString(s.split(drawn, 3)) + s.replaceAll(drawn, "<$0>"));
        }
        Formatter formatter = new Formatter();
        for (byte b : new byte[] {1, -1}) formatter.format("%02x", b);
        System.out.printf("%s %5s|%-5b|%S%n", formatter, 'x', null, "%d".formatted(3));
        formatter.close();
        show("closed!", () -> formatter.toString());
        System.out.print('\ud83d');
        System.out.print('\ude00');
        System.out.print(new char[] {'\u00e9', '\ud800', 'x'});
        System.out.print(1f);
        System.out.write(65);
        System.out.println();
    }
}
