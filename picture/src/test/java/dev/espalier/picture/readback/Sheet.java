package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;

/** A page as its reader sees it, with the marks from back to front. The first is the background. */
public record Sheet(double width, double height, List<Mark> marks) {
    public Figure background() {
        return (Figure) marks.get(0);
    }

    public int paper() {
        return background().fill();
    }

    /** Returns all figures but the background and the halos. */
    public List<Figure> figures() {
        return all(Figure.class).stream()
                .skip(1)
                .filter(figure -> !isHalo(figure))
                .toList();
    }

    /** Returns the rims in the paper's colour that keep text legible over lines. */
    public List<Figure> halos() {
        return all(Figure.class).stream().filter(this::isHalo).toList();
    }

    public List<Writing> writings() {
        return all(Writing.class);
    }

    public Figure onlyFigure(String what, Predicate<Figure> wanted) {
        List<Figure> found = figures().stream().filter(wanted).toList();
        assertThat(found).as(what).hasSize(1);
        return found.get(0);
    }

    public Writing onlyWriting(String text) {
        List<Writing> found =
                writings().stream().filter(line -> line.text().equals(text)).toList();
        assertThat(found).as(text).hasSize(1);
        return found.get(0);
    }

    public boolean isBehind(Mark back, Mark front) {
        return marks.indexOf(back) < marks.indexOf(front);
    }

    private boolean isHalo(Figure figure) {
        return figure.fill() == Mark.NO_COLOR && figure.pen().color() == paper();
    }

    private <T> List<T> all(Class<T> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
