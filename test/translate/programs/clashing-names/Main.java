/** Names that mean something else in JavaScript or TypeScript. */
public class Main {
    static String name = "name";
    static int length = 2;

    static class number {
        int constructor = 1;
        int __proto__ = 2;
    }

    static class Uint8Array {
        byte[] bytes = new byte[3];
    }

    static class Parameters<string> {
        string value;

        static <T> T first(T only) {
            return only;
        }

        static <T> T first(T one, T other) {
            return one;
        }
    }

    static int prototype(int function, int arguments) {
        return function + arguments;
    }

    public static void main(String[] args) {
        int let = 1, undefined = 2, Math = 7, at = 0;
        int[] values = {let, undefined};
        System.out.println(values[at + let] + Math / 2);
        System.out.println(name + length + prototype(1, 2));
        System.out.println(new number().constructor + new number().__proto__ + new Uint8Array().bytes.length);
        System.out.println(new Parameters<String>().value + Parameters.first("a") + Parameters.first("b", "c"));
        class Twin {
            int one = 1;
        }
        class Integer {}
        System.out.println(java.lang.Integer.toHexString(255));
        int Twin = 2;
        System.out.println(new Twin().one + Twin);
    }
}
