package dev.espalier.picture.mark;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One line of a {@link Text}.
 *
 * @param spans in reading order; none for an empty line
 * @param rightToLeft whether its base direction is, so that the first span is the rightmost
 */
public record TextLine(List<Span> spans, boolean rightToLeft) {
    /** Returns its characters, without their faces. */
    public String text() {
        return spans.size() == 1
                ? spans.get(0).text()
                : spans.stream().map(Span::text).collect(Collectors.joining());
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
