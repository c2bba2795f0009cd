package dev.espalier.render.print;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.espalier.model.text.Names;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the outlines of text. Liberation Sans is bundled in four faces, so Latin, Greek and Cyrillic need no installed
 * fonts. Other scripts, and text that needs shaping, use the installed fonts.
 */
final class Glyphs implements AutoCloseable {
    private static final String BUNDLED = "com/mpobjects/jasperreports/fonts/liberation/LiberationSans-";
    private static final float SHAPING_SIZE = 100;

    private final Map<String, TrueTypeFont> faces = new HashMap<>();
    private final Set<Integer> missing = new TreeSet<>();
    private @Nullable List<Font> installed;

    /** Returns the bundled font in a span's face. */
    TrueTypeFont font(Span span) throws IOException {
        String face = span.bold() ? span.italic() ? "BoldItalic" : "Bold" : span.italic() ? "Italic" : "Regular";
        TrueTypeFont font = faces.get(face);
        if (font == null) {
            String file = BUNDLED + face + ".ttf";
            try (InputStream in = requireNonNull(Glyphs.class.getClassLoader().getResourceAsStream(file), file)) {
                font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            }
            // Ligatures would change the widths that were used to place the labels.
            font.setEnableGsub(false);
            faces.put(face, font);
        }
        return font;
    }

    /** Returns whether the bundled font has every character of a span, and the span runs only left to right. */
    boolean isSimple(Span span, boolean rightToLeft) throws IOException {
        CmapLookup characters = font(span).getUnicodeCmapLookup();
        String text = span.text();
        return !rightToLeft
                && text.codePoints().allMatch(c -> characters.getGlyphId(c) > 0)
                && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /**
     * Returns the spans of a line from left to right. An installed font is often narrower than the room that was
     * guessed for it, so the spans close up toward the line's anchor, as they do in SVG.
     */
    List<Placed> place(TextLine line, Text.Anchor anchor) throws IOException {
        List<Span> spans = OutlinePainter.visualOrder(line);
        double[] widths = new double[spans.size()];
        double spare = 0;
        for (int i = 0; i < widths.length; i++) {
            Span span = spans.get(i);
            TextLayout shaped = shaped(span, line.rightToLeft());
            widths[i] = shaped == null ? span.width() : Math.min(span.width(), shaped.getAdvance() / SHAPING_SIZE);
            spare += span.width() - widths[i];
        }
        List<Placed> placed = new ArrayList<>();
        double left = anchor.share() * spare;
        for (int i = 0; i < widths.length; i++) {
            placed.add(new Placed(spans.get(i), left, widths[i]));
            left += widths[i];
        }
        return placed;
    }

    /** Returns a span's outline in its line, at font size 1 and with y pointing down. It is squeezed if wider than measured. */
    Path2D outline(Placed placed, boolean rightToLeft) throws IOException {
        TextLayout shaped = shaped(placed.span, rightToLeft);
        Path2D outline = shaped == null
                ? bundledOutline(placed.span)
                : new Path2D.Double(
                        shaped.getOutline(null),
                        AffineTransform.getScaleInstance(
                                placed.width / Math.max(1e-9, shaped.getAdvance()), 1 / SHAPING_SIZE));
        outline.transform(AffineTransform.getTranslateInstance(placed.left, 0));
        return outline;
    }

    /** Returns a span in an installed font, or null if the bundled one draws it. */
    private @Nullable TextLayout shaped(Span span, boolean rightToLeft) throws IOException {
        List<Font> fonts = isSimple(span, rightToLeft) ? List.of() : installed();
        String text = span.text();
        if (fonts.isEmpty()) {
            return null;
        }
        Font best = fonts.stream()
                .filter(candidate -> candidate.canDisplayUpTo(text) < 0)
                .findFirst()
                .orElse(fonts.get(0));
        text.codePoints().filter(c -> !best.canDisplay(c)).forEach(missing::add);
        Font sized = best.deriveFont((span.bold() ? Font.BOLD : 0) | (span.italic() ? Font.ITALIC : 0), SHAPING_SIZE);
        Boolean direction = rightToLeft ? TextAttribute.RUN_DIRECTION_RTL : TextAttribute.RUN_DIRECTION_LTR;
        return new TextLayout(
                text,
                Map.of(TextAttribute.FONT, sized, TextAttribute.RUN_DIRECTION, direction),
                new FontRenderContext(null, true, true));
    }

    private Path2D bundledOutline(Span span) throws IOException {
        TrueTypeFont font = font(span);
        CmapLookup characters = font.getUnicodeCmapLookup();
        Path2D outline = new Path2D.Double();
        double x = 0;
        for (int c : span.text().codePoints().toArray()) {
            int id = characters.getGlyphId(c);
            GlyphData glyph = font.getGlyph().getGlyph(id);
            if (id == 0) {
                missing.add(c);
            }
            if (glyph != null) {
                outline.append(glyph.getPath().getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
            }
            x += font.getAdvanceWidth(id);
        }
        double unit = 1.0 / font.getUnitsPerEm();
        outline.transform(AffineTransform.getScaleInstance(Math.min(unit, span.width() / Math.max(1, x)), -unit));
        return outline;
    }

    private List<Font> installed() {
        if (installed == null) {
            try {
                Font[] all = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
                installed = Lists.asList(new Font(Font.SANS_SERIF, Font.PLAIN, 1), all);
            } catch (RuntimeException | InternalError | LinkageError noFonts) {
                installed = List.of();
            }
        }
        return installed;
    }

    void reportMissing(Consumer<String> notes) {
        if (!missing.isEmpty()) {
            notes.accept("no installed font has " + describe(missing)
                    + ", so they show as boxes; install one, such as Noto, or use SVG");
        }
    }

    static String describe(Set<Integer> characters) {
        int first = characters.iterator().next();
        return String.format(
                Locale.ROOT,
                "%d of the characters, such as %s (U+%04X)",
                characters.size(),
                Names.quote(Character.toString(first)),
                first);
    }

    @Override
    public void close() throws IOException {
        for (TrueTypeFont font : faces.values()) {
            font.close();
        }
    }

    /** A span with its distance from the left of its line's room, and its true width, both in em. */
    record Placed(Span span, double left, double width) {}
}
