public abstract class Shape {
    static final String NAME = "shape of " + Square.SIDES;

    static Shape of(int side) { return new Square(side); }
    abstract int area();
}
