public class Main {
    sealed interface Shape permits Circle, Pair, Empty {}
    record Circle(int radius) implements Shape {}
    record Pair(Shape left, Shape right, String label) implements Shape {}
    enum Empty implements Shape { NONE }

    static String describe(Shape shape) {
        return switch (shape) {
            case null -> "null";
            case Circle circle when circle.radius() > 9 -> "large";
            case Circle(int radius) -> "circle " + radius;
            case Pair(Circle(var a), Circle b, String label) -> label + (a + b.radius());
            case Pair(var left, Shape right, var label) -> describe(left) + describe(right);
            case Empty empty -> empty.name();
        };
    }

    static void show(Object value) {
        switch (value) {
            case Integer n when n < 0:
                break;
            case String text:
                if (text.isEmpty()) break;
                System.out.println(text.length());
                break;
            case byte[] bytes:
                System.out.println(bytes[0]);
                break;
            default:
                System.out.println("other " + value);
        }
    }

    public static void main(String[] args) {
        Shape small = new Circle(2);
        System.out.println(describe(null) + describe(new Circle(10)) + describe(new Pair(small, small, null)) + describe(new Pair(null, Empty.NONE, "")));
        for (Object value : new Object[] {-1, 1, "", "abc", new byte[] {-5}, 2.0}) show(value);
        if (new Pair(small, null, "x") instanceof Pair(Circle(int radius), var right, var label) && radius > 1) System.out.println(label + right);
    }
}
