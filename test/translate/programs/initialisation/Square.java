public class Square extends Shape {
    static final int SIDES = 4;
    static final Shape UNIT = new Square(1);
    private final int side;

    Square(int side) { this.side = side; }
    @Override int area() { return side * side; }
}
