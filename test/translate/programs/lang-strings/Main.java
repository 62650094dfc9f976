import java.util.*;

/** Strings, builders and characters, with seeded arguments in and out of range. */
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

    static String word() {
        return text(6, "a", "b", "A", "ab", " ", "\t", "\0", "$&", "\u00df", "\u0130", "\u0131", "\u00a0", "\u2003", "\ud83d\ude00", "\ud801\udc00", "\ud801\udc28");
    }

    static void strings(String s, String t, int i, int j, char c) {
        show("charAt!", () -> s.charAt(i));
        show("codePointAt!", () -> s.codePointAt(i));
        show("codePointCount", () -> s.codePointCount(i, j));
        show("substring!", () -> s.substring(i) + s.substring(i, j) + s.subSequence(i, j));
        show("search", () -> s.indexOf(t) + " " + s.indexOf(t, i) + " " + s.lastIndexOf(t) + " " + s.lastIndexOf(t, i));
        show("search char", () -> s.indexOf(c) + " " + s.indexOf('a', i) + " " + s.lastIndexOf('a') + " " + s.lastIndexOf(c, i) + " " + s.indexOf(0x1f600) + s.indexOf(i));
        show("tests", () -> "" + s.startsWith(t) + s.startsWith(t, i) + s.endsWith(t) + s.contains(t) + s.isEmpty() + s.isBlank() + s.equals(t) + s.contentEquals(new StringBuilder(t)));
        show("compare", () -> s.compareTo(t) + " " + s.compareToIgnoreCase(t) + " " + s.equalsIgnoreCase(s.toUpperCase()) + s.hashCode());
        show("region", () -> "" + s.regionMatches(i, t, 0, j) + s.regionMatches(true, i, s.toLowerCase(), i, j));
        show("case", () -> s.toUpperCase() + s.toLowerCase(Locale.ROOT) + s.toUpperCase(Locale.US));
        show("trim", () -> s.trim() + "|" + s.strip() + "|" + s.stripLeading() + "|" + s.stripTrailing());
        show("replace", () -> s.replace(t, "$&") + s.replace("a", "") + s.replace(c, '$') + s.replace('b', c) + s.replace("", "-"));
        show("repeat!", () -> s.concat(t).repeat(i));
        show("chars!", () -> new String(s.toCharArray(), i, j) + String.valueOf(t.toCharArray()));
        show("getChars!", () -> {
            char[] target = new char[5];
            s.getChars(0, j, target, i);
            return new String(target);
        });
        show("join", () -> String.join(t, s, null, "x") + String.join("/", Arrays.asList(s, t)));
    }

    static void builders(String s, String t, int i, int j, char c) {
        StringBuilder b = new StringBuilder(s);
        show("append", () -> b.append(i).append(c).append(j / 2.0).append(i / 3f).append((long) j).append(t.toCharArray()).append((Object) null).append(true).append((byte) -i));
        show("setLength!", () -> {
            b.setLength(j);
            return b;
        });
        show("append part!", () -> b.append(t, i, j));
        show("append chars", () -> b.append(t.toCharArray(), i, j));
        show("insert!", () -> b.insert(i, t).insert(0, c).insert(j, 1.5));
        show("delete!", () -> b.delete(i, j));
        show("deleteCharAt!", () -> b.deleteCharAt(i));
        show("replace!", () -> b.replace(i, j, t));
        show("setCharAt!", () -> {
            b.setCharAt(j, c);
            return b.charAt(i);
        });
        show("reverse", () -> b.append(s).reverse().appendCodePoint(0x1f600).length() + " " + b);
        show("search", () -> b.indexOf(t) + " " + b.lastIndexOf("a", i) + " " + b.compareTo(new StringBuilder(t)) + b.isEmpty());
        show("substring!", () -> b.substring(i, j) + b.substring(j));
        CharSequence either = i % 2 == 0 ? s : new StringBuffer(t).append(c);
        show("sequence", () -> either.length() + either.toString() + either.isEmpty() + either.charAt(0) + either.subSequence(0, j));
    }

    /** These blocks have not changed since the Unicode of Java 17. */
    static void characters(int from, int to) {
        long sum = 0;
        for (int point = from; point < to; point++) {
            char c = (char) point;
            String facts = "" + Character.isDigit(c) + Character.isLetter(c) + Character.isLetterOrDigit(point) + Character.isUpperCase(c)
                    + Character.isLowerCase(c) + Character.isWhitespace(c) + Character.isSpaceChar(c) + Character.isISOControl(c)
                    + Character.isAlphabetic(c) + Character.isSurrogate(c) + Character.isHighSurrogate(c) + Character.isLowSurrogate(c)
                    + Character.toUpperCase(c) + Character.toLowerCase(point) + Character.digit(c, 16) + Character.digit(point, 36);
            sum = sum * 31 + facts.hashCode();
        }
        System.out.println(Integer.toHexString(from) + " " + sum);
    }

    public static void main(String[] args) {
        for (int round = 0; round < 40; round++) {
            String s = word();
            String t = RANDOM.nextBoolean() ? word() : text(1, "a", "ab");
            int i = RANDOM.nextInt(6) - 1;
            int j = RANDOM.nextInt(8) - 1;
            char c = "ab$\u00df".charAt(RANDOM.nextInt(4));
            strings(s, t, i, j, c);
            builders(s, t, i, j, c);
        }
        int[] blocks = {0, 0x180, 0x370, 0x530, 0x660, 0x670, 0x1e00, 0x2070, 0x4e00, 0x4e10, 0xd7fc, 0xe010, 0xfb00, 0xfb20, 0xfefe, 0x10000};
        for (int i = 0; i < blocks.length; i += 2) characters(blocks[i], blocks[i + 1]);
        show("digits", () -> "" + Character.forDigit(11, 16) + Character.forDigit(16, 16) + Character.getNumericValue('Z') + Character.getNumericValue('-'));
        show("boxes", () -> Character.valueOf('a').compareTo('d') + " " + Character.valueOf('a').equals('a') + Character.compare('z', 'a') + new String(Character.toChars(0x1f600)));
        String none = RANDOM.nextInt(1) == 0 ? null : "";
        show("null", () -> "a".startsWith(none));
        show("null", () -> "a".concat(none));
        show("null", () -> none.equals("a"));
        show("null", () -> none.getBytes());
        show("null", () -> new StringBuilder(none));
        show("null", () -> "a".replace("a", none));
        show("null", () -> "a".equalsIgnoreCase(none) + String.valueOf((Object) none) + new StringBuilder().append(none));
    }
}
