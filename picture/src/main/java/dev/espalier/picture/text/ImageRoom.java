package dev.espalier.picture.text;

import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.util.ArrayList;
import java.util.List;

/**
 * The room that a label keeps for an image. Each of its lines ends in a span without text, so all that sizes, places or
 * avoids labels does so for image and words together. They are taken apart only to be painted.
 *
 * @param width of the image's place, in em
 * @param gap between that and the words, in em
 * @param lines the label's least height
 * @param turns whether the label may point any way, while the image stays upright
 */
public record ImageRoom(double width, double gap, int lines, boolean turns) {
    /** Returns how much wider it makes a label, in em. */
    public double extra() {
        return width + gap;
    }

    TextBlock addTo(TextBlock words) {
        List<TextLine> padded = new ArrayList<>();
        for (int i = 0; i < Math.max(lines, words.lines().size()); i++) {
            TextLine line = i < words.lines().size() ? words.lines().get(i) : new TextLine(List.of(), false);
            List<Span> spans = new ArrayList<>(line.spans());
            spans.add(new Span("", false, false, extra()));
            padded.add(new TextLine(spans, line.rightToLeft()));
        }
        return new TextBlock(padded, words.widthInEm() + extra());
    }

    /** Returns the lines of a label that has such a room, without it. */
    public static List<TextLine> wordsOf(Text label) {
        List<TextLine> lines = new ArrayList<>();
        for (TextLine line : label.lines()) {
            lines.add(new TextLine(
                    List.copyOf(line.spans().subList(0, line.spans().size() - 1)), line.rightToLeft()));
        }
        while (!lines.isEmpty() && lines.get(lines.size() - 1).spans().isEmpty()) {
            lines.remove(lines.size() - 1);
        }
        return List.copyOf(lines);
    }
}
