package staircase.web.picture;

import staircase.web.dom.El;

/** SVG shapes, in the picture's own units. Their classes are those of picture.css. */
public final class Shapes {
    private Shapes() {}

    public static El box(String classes, double x, double y, double width, double height) {
        return El.svg("rect", classes)
                .attr("x", x)
                .attr("y", y)
                .attr("width", width)
                .attr("height", height);
    }

    public static El dot(String classes, double x, double y, double radius) {
        return El.svg("circle", classes).attr("cx", x).attr("cy", y).attr("r", radius);
    }

    public static El line(String classes, double x1, double y1, double x2, double y2) {
        return El.svg("line", classes)
                .attr("x1", x1)
                .attr("y1", y1)
                .attr("x2", x2)
                .attr("y2", y2);
    }

    public static El label(String classes, double x, double y, String text) {
        return El.svg("text", classes).attr("x", x).attr("y", y).text(text);
    }

    public static El path(String classes, CharSequence commands) {
        return El.svg("path", classes).attr("d", commands.toString());
    }

    /** What a shape says when the pointer rests on it. */
    public static El titled(El shape, String title) {
        return shape.add(El.svg("title", "").text(title));
    }

    /** A command of a path, such as M or L, with its point. */
    static String to(char command, double x, double y) {
        return command + tenths(x) + " " + tenths(y);
    }

    private static String tenths(double value) {
        int tenths = (int) Math.floor(10 * Math.abs(value) + 0.5);
        return (value < 0 ? "-" : "") + tenths / 10 + "." + tenths % 10;
    }
}
