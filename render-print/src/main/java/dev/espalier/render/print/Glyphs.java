package dev.espalier.render.print;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.espalier.model.text.Names;
import dev.espalier.render.svg.picture.TextMetrics;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of text. Liberation Sans comes with PDFBox, so Latin, Greek and Cyrillic need no fonts on the machine.
 * Other scripts, and those that need shaping, use the machine's fonts.
 */
final class Glyphs implements AutoCloseable {
    private static final String BUNDLED = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final float SHAPING_SIZE = 100;

    final TrueTypeFont font;

    private final CmapLookup characters;
    private final Set<Integer> missing = new TreeSet<>();
    private @Nullable List<Font> installed;

    Glyphs() throws IOException {
        try (InputStream in = requireNonNull(PDDocument.class.getResourceAsStream(BUNDLED))) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would change the widths that the labels were placed by.
        font.setEnableGsub(false);
        characters = font.getUnicodeCmapLookup();
    }

    /** Returns whether the bundled font can set a line one character after another. */
    boolean isSimple(String line) {
        return line.codePoints().allMatch(c -> characters.getGlyphId(c) > 0)
                && !Bidi.requiresBidi(line.toCharArray(), 0, line.length());
    }

    /** Returns a line's outline at a size of 1, with y down, no wider than it was measured. */
    Path2D outline(String line) throws IOException {
        List<Font> fonts = isSimple(line) ? List.of() : installed();
        if (fonts.isEmpty()) {
            return bundledOutline(line);
        }
        Font best = fonts.stream()
                .filter(candidate -> candidate.canDisplayUpTo(line) < 0)
                .findFirst()
                .orElse(fonts.get(0));
        line.codePoints().filter(c -> !best.canDisplay(c)).forEach(missing::add);
        TextLayout shaped =
                new TextLayout(line, best.deriveFont(SHAPING_SIZE), new FontRenderContext(null, true, true));
        double room = TextMetrics.width(line);
        double width = Math.min(room, shaped.getAdvance() / SHAPING_SIZE);
        double squeeze = width / Math.max(1e-9, shaped.getAdvance());
        return new Path2D.Double(
                shaped.getOutline(null), new AffineTransform(squeeze, 0, 0, 1 / SHAPING_SIZE, (room - width) / 2, 0));
    }

    private Path2D bundledOutline(String line) throws IOException {
        Path2D outline = new Path2D.Double();
        double unit = 1.0 / font.getUnitsPerEm();
        double x = 0;
        for (int c : line.codePoints().toArray()) {
            GlyphData glyph = font.getGlyph().getGlyph(characters.getGlyphId(c));
            if (characters.getGlyphId(c) == 0) {
                missing.add(c);
            }
            if (glyph != null) {
                outline.append(glyph.getPath().getPathIterator(new AffineTransform(unit, 0, 0, -unit, x, 0)), false);
            }
            x += TextMetrics.width(Character.toString(c));
        }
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
        font.close();
    }
}
