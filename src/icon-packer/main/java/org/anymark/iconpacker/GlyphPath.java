package org.anymark.iconpacker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes the contours of a TrueType glyph as the data of an SVG path, in short relative commands. */
final class GlyphPath {
    /** A point that is not on the curve is the control point of a quadratic curve. */
    record Point(double x, double y, boolean isOnCurve) {
        Point halfwayTo(Point other) {
            return new Point((x + other.x) / 2, (y + other.y) / 2, true);
        }
    }

    private final StringBuilder data = new StringBuilder();
    private Point pen = new Point(0, 0, true);

    void addContour(List<Point> contour) {
        List<Point> points = fromPointOnCurve(contour);
        Point start = points.get(0);
        write('m', start);
        for (int i = 1; i < points.size(); i++) {
            Point point = points.get(i);
            boolean followsControl = !points.get(i - 1).isOnCurve();
            if (!point.isOnCurve()) {
                curve(point, points.get((i + 1) % points.size()), followsControl);
            } else if (!followsControl) {
                line(point);
            }
        }
        data.append('z');
        pen = start;
    }

    @Override
    public String toString() {
        return data.toString();
    }

    /** A contour may start with a control point, but a path cannot. */
    private static List<Point> fromPointOnCurve(List<Point> contour) {
        List<Point> points = new ArrayList<>(contour);
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (first.isOnCurve()) {
            return points;
        }
        if (last.isOnCurve()) {
            Collections.rotate(points, 1);
        } else {
            points.add(0, last.halfwayTo(first));
        }
        return points;
    }

    /** Between two control points the curve passes halfway. The second then mirrors the first, as "t" assumes. */
    private void curve(Point control, Point next, boolean followsControl) {
        Point end = next.isOnCurve() ? next : control.halfwayTo(next);
        if (followsControl) {
            write('t', end);
        } else {
            write('q', control, end);
        }
    }

    private void line(Point end) {
        if (end.y() == pen.y()) {
            data.append('h');
            writeNumber(end.x() - pen.x());
        } else if (end.x() == pen.x()) {
            data.append('v');
            writeNumber(end.y() - pen.y());
        } else {
            write('l', end);
        }
        pen = end;
    }

    private void write(char command, Point... points) {
        data.append(command);
        for (Point point : points) {
            writeNumber(point.x() - pen.x());
            writeNumber(point.y() - pen.y());
        }
        pen = points[points.length - 1];
    }

    /** All numbers are whole or halves. */
    private void writeNumber(double number) {
        if (number < 0) {
            data.append('-');
        } else if (Character.isDigit(data.charAt(data.length() - 1))) {
            data.append(' ');
        }
        data.append((int) Math.abs(number));
        if (number != Math.rint(number)) {
            data.append(".5");
        }
    }
}
