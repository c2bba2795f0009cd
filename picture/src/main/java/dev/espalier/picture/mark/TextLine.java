package dev.espalier.picture.mark;

import java.util.stream.Collectors;
import java.util.List;

/**
 * One line of a {@link Text}.
 *
 * @param spans in reading order; none for an empty line
 */
public record TextLine(List<Span> spans) {
    /** Returns its characters, without their faces. */
    public String text() {
        return spans.size() == 1 ? spans.get(0).text() : spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** Returns its width, in multiples of the font size. */
    public double width() {
        double width = 0;
        for (int i = 0; i < spans.size(); i++) {
            width += spans.get(i).width();
        }
        return width;
    }
}
