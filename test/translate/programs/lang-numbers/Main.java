import java.math.BigInteger;
import java.util.*;

/** The boxed numbers, Math and BigInteger, with seeded arguments of every size. */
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

    static long whole() {
        long[] edges = {0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE};
        return RANDOM.nextInt(3) == 0 ? edges[RANDOM.nextInt(edges.length)] : RANDOM.nextLong() >> RANDOM.nextInt(64);
    }

    static void ints(int a, int b, int radix) {
        show("text", () -> Integer.toString(a) + Integer.toString(a, radix) + Integer.toHexString(a) + Integer.toOctalString(a) + Integer.toBinaryString(b) + Integer.toUnsignedString(a, radix));
        show("bits", () -> Arrays.toString(new int[] {Integer.bitCount(a), Integer.highestOneBit(a), Integer.lowestOneBit(a), Integer.numberOfLeadingZeros(a), Integer.numberOfTrailingZeros(a), Integer.rotateLeft(a, b), Integer.rotateRight(a, b), Integer.reverse(a), Integer.reverseBytes(a), Short.reverseBytes((short) a)}));
        show("order", () -> Arrays.toString(new long[] {Integer.compare(a, b), Integer.compareUnsigned(a, b), Integer.signum(a), Integer.max(a, b), Integer.sum(a, b), Integer.toUnsignedLong(a), Math.abs(a), Byte.compare((byte) a, (byte) b), Byte.toUnsignedInt((byte) a), Short.compareUnsigned((short) a, (short) b)}));
        show("divide!", () -> Integer.divideUnsigned(a, b) + " " + Integer.remainderUnsigned(a, b) + " " + Math.floorDiv(a, b) + " " + Math.floorMod(a, b));
        show("exact!", () -> Math.addExact(a, b) + " " + Math.subtractExact(a, b) + " " + Math.negateExact(a) + " " + Math.multiplyExact(a, b));
        Integer boxed = a;
        show("box", () -> boxed.byteValue() + " " + boxed.shortValue() + " " + boxed.longValue() + " " + boxed.floatValue() + " " + boxed.compareTo(b) + boxed.equals(b) + boxed.hashCode() + Byte.valueOf((byte) a) + Short.valueOf((short) a).hashCode() + Byte.toString((byte) b));
    }

    static void longs(long a, long b, int radix) {
        show("text", () -> Long.toString(a) + Long.toString(a, radix) + Long.toHexString(a) + Long.toOctalString(a) + Long.toBinaryString(b) + Long.toUnsignedString(a, radix));
        show("bits", () -> Arrays.toString(new long[] {Long.bitCount(a), Long.highestOneBit(a), Long.lowestOneBit(a), Long.numberOfLeadingZeros(a), Long.numberOfTrailingZeros(a), Long.rotateLeft(a, (int) b), Long.rotateRight(a, (int) b), Long.reverse(a), Long.reverseBytes(a)}));
        show("order", () -> Arrays.toString(new long[] {Long.compare(a, b), Long.compareUnsigned(a, b), Long.signum(a), Math.min(a, b), Long.sum(a, b), Math.abs(a), Long.hashCode(a), Math.multiplyHigh(a, b)}));
        show("divide!", () -> Long.divideUnsigned(a, b) + " " + Long.remainderUnsigned(a, b) + " " + Math.floorDiv(a, b) + " " + Math.floorMod(a, b) + " " + Math.floorMod(a, 7));
        show("exact!", () -> Math.addExact(a, b) + " " + Math.multiplyExact(a, b) + " " + Math.toIntExact(a));
        Number number = a;
        show("box", () -> number.intValue() + " " + number.floatValue() + " " + number.doubleValue() + Long.valueOf(a).equals(b) + Long.valueOf(a).equals((int) a));
    }

    static void fractions(double a, double b) {
        show("text", () -> a + " " + (float) a + " " + Double.toString(b) + " " + Float.toString((float) b) + " " + Double.valueOf(a).hashCode() + Float.hashCode((float) a));
        show("round", () -> Math.round(a) + " " + Math.round((float) a) + " " + Math.rint(a) + " " + Math.floor(a) + " " + Math.ceil(a) + " " + Math.sqrt(a) + " " + Math.signum(a) + " " + Math.toRadians(a) + " " + Math.toDegrees(a));
        show("order", () -> Double.compare(a, b) + " " + Math.max(a, b) + Double.valueOf(a).equals(b) + Double.isNaN(a) + Double.isInfinite(a) + Double.valueOf(a).intValue() + Double.valueOf(a).longValue());
        show("bits", () -> Double.doubleToLongBits(a) + " " + Float.floatToIntBits((float) a) + " " + Float.parseFloat("" + a));
    }

    static void parse(String text, int radix) {
        show("int", () -> Integer.parseInt(text) + " " + Integer.valueOf(text, radix));
        show("unsigned", () -> Long.parseUnsignedLong(text, radix) + " " + Integer.parseUnsignedInt(text, radix));
        show("long", () -> Long.parseLong(text, radix));
        show("small", () -> Short.parseShort(text) + " " + Byte.parseByte(text, radix) + Byte.valueOf(text));
        show("decode", () -> Long.decode(text) + " " + Integer.decode(text));
        show("double", () -> Double.parseDouble(text) + " " + Float.valueOf(text));
        show("big", () -> new BigInteger(text, radix) + " " + new BigInteger(text));
    }

    static void bigIntegers(BigInteger a, BigInteger b, int n) {
        show("operators", () -> a.add(b) + " " + a.subtract(b).multiply(b).negate() + " " + a.and(b).or(BigInteger.TEN).xor(a.not()).andNot(b) + " " + a.shiftLeft(n) + " " + a.shiftRight(n) + a.shiftLeft(3));
        show("divide!", () -> a.divide(b) + " " + a.remainder(b) + Arrays.toString(a.divideAndRemainder(b)));
        show("modular", () -> a.mod(b) + " " + a.modPow(BigInteger.valueOf(n), b) + " " + a.modInverse(b));
        show("facts", () -> a.abs().gcd(b) + " " + a.signum() + a.compareTo(b) + a.equals(b) + a.min(b) + a.max(b) + " " + a.bitLength() + " " + a.bitCount() + " " + a.getLowestSetBit() + " " + a.hashCode() + a.isProbablePrime(50));
        show("bits!", () -> a.testBit(n) + " " + a.setBit(n) + a.clearBit(n) + a.flipBit(n) + " " + b.pow(n % 5) + " " + a.sqrt());
        show("values", () -> a.intValue() + " " + a.longValue() + " " + a.byteValue() + " " + a.floatValue() + " " + a.doubleValue() + " " + a.toString(16) + a.toString(n));
        show("exact!", () -> a.longValueExact() + " " + a.intValueExact() + a.shortValueExact() + a.byteValueExact());
        show("bytes", () -> Arrays.toString(a.toByteArray()) + new BigInteger(1, a.toByteArray()) + new BigInteger(a.toByteArray(), 1, 2) + new BigInteger(-1, a.toByteArray(), 0, 2));
        show("next", () -> b.nextProbablePrime().toString());
    }

    public static void main(String[] args) {
        double[] edges = {0.0, -0.0, 0.5, -0.5, 2.5, 0.49999999999999994, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Float.MAX_VALUE, 2e23, 1e7, 0.001};
        for (int round = 0; round < 40; round++) {
            int radix = RANDOM.nextBoolean() ? 16 : RANDOM.nextInt(40);
            ints((int) whole(), (int) whole(), radix);
            longs(whole(), whole(), radix);
            fractions(round < edges.length ? edges[round] : whole() / 1000.0, RANDOM.nextBoolean() ? edges[round % 7] : Double.longBitsToDouble(RANDOM.nextLong()));
            parse(text(1, "-", "-", "+", "0x", "#", " ") + text(3, "0", "1", "12", "7", "128", "214748364", "8", "f", "\u0661", ".", "e3", "p2"), radix);
            bigIntegers(new BigInteger(RANDOM.nextInt(140), RANDOM).multiply(BigInteger.valueOf(whole() % 3)), BigInteger.valueOf(whole()), RANDOM.nextInt(70) - 5);
        }
        for (String text : new String[] {"", "-", null, "-0", "2147483648", "-2147483648", "9223372036854775808", "0x1.8p1", "0x1p-1075", "0x1.fffffffp127", "1.00000017881393432617187499", "7.1e-46", "1e400", "NaN", "1d"}) parse(text, 10);
        for (int digits = 0; digits <= 22; digits++) System.out.println(Math.pow(10, digits) + " " + (int) Math.pow(-3, digits) + " " + Math.pow(2, 100 * digits - 1100));
        for (int bits : new int[] {2, 3, 5, 8, 32, 33, 94, 95, 128, 300}) System.out.println(BigInteger.probablePrime(bits, RANDOM) + " " + new BigInteger(bits, 9, RANDOM));
        int digest = 0;
        for (int round = 0; round < 1500; round++) {
            double[] drawn = {Double.longBitsToDouble(RANDOM.nextLong()), Float.intBitsToFloat(RANDOM.nextInt()), Math.pow(2, round - 750), whole()};
            for (double each : drawn) digest = 31 * digest + (each + " " + (float) each).hashCode();
            if (round % 100 == 99) System.out.println("digits " + digest);
        }
        show("empty!", () -> Integer.parseInt(""));
        show("radix!", () -> Long.parseLong("1", 37));
        show("boolean", () -> "" + Boolean.parseBoolean("TRue") + Boolean.valueOf("yes") + Boolean.TRUE.hashCode() + Boolean.compare(false, true) + Boolean.TRUE.equals(null) + Boolean.toString(true));
    }
}
