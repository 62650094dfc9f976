public class Main {
    static final int SHIFT = 35;
    static final long BIG = 1L << 40;
    static int counter;
    static long total = Long.MAX_VALUE;
    static byte small = (byte) 0x80;

    static int next() { return ++counter; }
    static int id(int n) { return n; }
    static long id(long n) { return n; }
    static void show(Object value) { System.out.println(value); }

    static void integers(int a, int b) {
        System.out.println((a + b) + " " + (a - b) + " " + a * b + " " + -a + " " + ~a + " " + (a << b) + " " + (a >> b) + " " + (a >>> b));
        try {
            System.out.println(a / b + " " + a % b + " " + 1.0 / (a % b) + " " + 1.0 / (a * 0) + " " + 1.0 / (a / 7));
        } catch (ArithmeticException e) {
            System.out.println(e.getMessage());
        }
        System.out.println((byte) a + " " + (short) a + " " + (int) (char) a + " " + (float) a + " " + (long) a * b + " " + (a & 0xffffffffL));
    }

    static void longs(long a, int b) {
        System.out.println((a + b) + " " + a * a + " " + -a + " " + (a << b) + " " + (a >> b) + " " + (a >>> b) + " " + (b << a));
        System.out.println((int) a + " " + (byte) (a >>> 56) + " " + (short) (a >> 3) + " " + (float) a + " " + (double) a + " " + a / -1 + " " + a % 10);
    }

    static void fractions(double d) {
        float f = (float) d;
        System.out.println((int) d + " " + (long) d + " " + (byte) d + " " + (int) (char) d + " " + f * 1.1f + " " + d % 3 + " " + (f + 1) + " " + (d != d));
    }

    public static void main(String[] args) {
        int[] samples = {0, 1, -1, 7, -14, 33, 46341, Integer.MAX_VALUE, Integer.MIN_VALUE, 0xCAFEBABE};
        for (int a : samples) for (int b : samples) integers(a, b);
        for (long a : new long[] {0, -1, BIG + 1, Long.MIN_VALUE, Long.MAX_VALUE, 0x8000008000000001L, 9007199791611905L}) for (int b : samples) longs(a, b);
        for (double d : new double[] {0.1, -0.0, 1e10, -1e30, 300.7, Double.NaN, 1.0 / 0}) fractions(d);

        byte b = 127;
        b++;
        b >>>= 1;
        short s = (short) 40000;
        s *= 3;
        char c = 'a';
        c += 1;
        c *= 1.5;
        int i = 5;
        i += 3.7;
        i = i++ + ++i * i--;
        i <<= SHIFT;
        total++;
        small--;
        System.out.println(b + " " + s + " " + (int) c + " " + i + " " + total + " " + small + " " + 010 + " " + 0b101 + " " + 1_000 + " " + -2147483648);
        System.out.println('a' + 1 + "b" + 'c' + 1 + (char) ('a' + 1) + 1.0f + 2L + null + true + 0.1f * 3 + 100.0 / 3 + 1e7 + 1e-4);
        System.out.println((true ? 'a' : 0) + " " + (true ? 'a' : i) + " " + (i > 0 ? 1 : 2.0) + " " + (i > 0 ? (Integer) 1 : "x"));
        show(b);
        show(c > 0 ? 'x' : 'y');
        show(1.0f);
        show(5L);

        int[] order = new int[4];
        int k = 0;
        order[k++] = k++;
        order[k] = k = 3;
        order[next()] += next() * 10;
        order[counter]++;
        byte[] bytes = {1, -2, (byte) 200};
        bytes[1] /= 2;
        bytes[2] >>= 1;
        System.out.println(java.util.Arrays.toString(order) + (bytes[0] = (byte) 300) + bytes[1]-- + ++bytes[2] + (bytes[1] == -2) + (bytes[1] == 254) + (bytes[1] < 0));
        try {
            order[9] = next();
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(counter + " " + e.getMessage());
        }
        try {
            order[-1] += next();
        } catch (IndexOutOfBoundsException e) {
            System.out.println(counter);
        }
        try {
            System.out.println(new byte[id(-1)].length + new int[0][id(-2)].length);
        } catch (NegativeArraySizeException e) {
            System.out.println("negative " + e.getMessage());
        }
        int steps = 0;
        for (int n = Integer.MAX_VALUE - 2; n > 0; n++) steps++;
        for (byte n = 120; n > 0; n += 3) steps++;
        for (long n = id(5L); n-- > 0; ) steps += n;
        boolean yes = true, no = false;
        System.out.println(steps + " " + (yes ^ no) + (no & next() > 0) + (yes | next() > 0) + counter + (yes == no));

        Integer boxed = 127;
        Long wide = 5L;
        Character letter = 'x';
        Byte tiny = -3;
        Double half = 0.5;
        boxed++;
        letter++;
        wide <<= 62;
        System.out.println(boxed + " " + wide + letter + tiny * half + (boxed == 128) + wide.equals(5) + half);
        Integer none = null;
        try {
            System.out.println(none + 1);
        } catch (NullPointerException e) {
            System.out.println("unboxed null");
        }
        String text = null;
        text += null;
        text += 1.0;
        text += 'c';
        text += b;
        System.out.println(text);
    }
}
