package dev.espalier.render.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.WheelLayout;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pixels cannot be read back as shapes, so the PNG is compared with the PDF, which can. */
class PngTest {
    private static final double MOST_PIXELS = 200e6;

    private final PngRenderer renderer = new PngRenderer();

    @Test
    void isChosenByItsNameAndItsEnding() {
        assertThat(renderer.id()).isEqualTo("png");
        assertThat(renderer.extensions()).containsExactly("png");
    }

    @ParameterizedTest
    @MethodSource({Specimens.ALL, Specimens.DRESSED})
    void looksLikeThePdf(Drawing<?> drawing) throws IOException {
        assertLooksLikeThePdf(drawing, Options.DEFAULTS);
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void looksLikeThePdfInEveryTheme(Theme theme) throws IOException {
        assertLooksLikeThePdf(Specimens.wheel(), Options.of(Style.THEME, theme));
    }

    @Test
    void edgesGiveWayToTheLabelOfAForkAsInThePdf() throws IOException {
        Options large = Options.of(Style.FONT_SIZE, 30.0);
        String[] labels = new String[WheelLayout.NODES];
        Arrays.fill(labels, "");
        labels[0] = "Illicit";
        assertLooksLikeThePdf(new Typesetter(large).draw(new WheelLayout(), Specimens.star(labels)), large);
    }

    @Test
    void linesOfEitherDirectionLookLikeThePdfs() throws IOException {
        assertLooksLikeThePdf(Specimens.twoDirections(), Options.DEFAULTS);
    }

    @Test
    void saysThatItHasNoLinksOnlyIfSomeWereAskedFor() {
        Tree<String> tree = Specimens.star("a", "b");
        assertThat(Output.of(renderer, Specimens.layered(tree)).notes()).isEmpty();
        assertThat(Output.of(
                                renderer,
                                Specimens.layered(Look.of(tree).link("{label}").dress()))
                        .notes())
                .singleElement()
                .asString()
                .contains("no links", "svg");
    }

    @Test
    void europeanTextLooksLikeThePdfs() throws IOException {
        assertLooksLikeThePdf(Specimens.layered(Specimens.star("Größe", "office", "Ωμέγα", "Дуб")), Options.DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 2.5})
    void hasTheSizeOfThePictureTimesTheScale(double scale) throws IOException {
        Drawing<String> drawing = Specimens.layered(Specimens.star("a", "b", "c"));
        Sheet picture = Painted.of(drawing).sheet();
        BufferedImage png = image(drawing, Options.of(PngRenderer.SCALE, scale));
        assertThat(List.of(png.getWidth(), png.getHeight()))
                .containsExactly((int) Math.ceil(scale * picture.width()), (int) Math.ceil(scale * picture.height()));
    }

    @ParameterizedTest
    @CsvSource({"1, 96", "3.125, 300"})
    void statesItsDotsPerInch(double scale, double dpi) {
        byte[] png = Output.of(renderer, Specimens.layered(Specimens.star("a")), Options.of(PngRenderer.SCALE, scale))
                .bytes();
        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
        ByteBuffer data = ByteBuffer.wrap(png, chunk, 9);
        assertThat(List.of(data.getInt(), data.getInt())).containsOnly((int) Math.round(dpi / 0.0254));
        assertThat(data.get()).as("the unit is the metre").isOne();
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        assertThat(Output.of(renderer, Specimens.layered(Specimens.star("a", "\uDBFF\uDFF0")))
                        .notes())
                .singleElement()
                .asString()
                .contains("U+10FFF0", "install");
    }

    @ParameterizedTest
    @CsvSource({"300, 200, 100", "20000, 20000, 1", "5e7, 66, 1", "5e7, 70, 1", "9e8, 10, 1", "9e8, 10, 0.3"})
    void anImageTooLargeIsRefusedWithAScaleThatFits(double width, double height, double scale) {
        Drawing<String> drawing = oneBox(width, height);
        Sheet picture = Painted.of(drawing).sheet();
        String message = refusal(drawing, scale);
        assertThat(message)
                .contains(
                        (long) Math.ceil(picture.width() * scale) + " by " + (long) Math.ceil(picture.height() * scale))
                .contains("200 million");
        double advised = PngRenderer.SCALE.parse(message.replaceAll(".*`scale=(\\S+)` .*", "$1"));
        assertThat(Math.ceil(picture.width() * advised) * Math.ceil(picture.height() * advised))
                .isBetween(0.6 * MOST_PIXELS, MOST_PIXELS);
    }

    @Test
    void noScaleIsAdvisedWhereNoneFits() {
        assertThat(refusal(oneBox(1e8, 1e8), 1)).doesNotContain("scale").contains("svg");
    }

    private String refusal(Drawing<?> drawing, double scale) {
        return catchThrowableOfType(
                        InputException.class, () -> Output.of(renderer, drawing, Options.of(PngRenderer.SCALE, scale)))
                .getMessage();
    }

    private static Drawing<String> oneBox(double width, double height) {
        return Specimens.layered(Specimens.star("").withSizes(node -> new Size(width, height)));
    }

    private void assertLooksLikeThePdf(Drawing<?> drawing, Options options) throws IOException {
        BufferedImage png = image(drawing, options.with(PngRenderer.SCALE, 1.5));
        try (PDDocument pdf =
                Loader.loadPDF(Output.of(new PdfRenderer(), drawing, options).bytes())) {
            PDFRenderer viewer = new SmoothViewer(pdf);
            viewer.setRenderingHints(new RenderingHints(Map.of(
                    RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                    RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
            BufferedImage page = viewer.renderImage(0, 2);
            int[] own = pixels(png, page);
            int[] wanted = pixels(page, page);
            int inked = 0;
            int differing = 0;
            for (int pixel = 0; pixel < own.length; pixel++) {
                inked += difference(wanted[pixel], wanted[0]) > 0 ? 1 : 0;
                differing += difference(own[pixel], wanted[pixel]) > 40 ? 1 : 0;
            }
            assertThat(own[0]).as("the paper").isEqualTo(wanted[0]);
            assertThat(differing).isLessThan(inked / 500);
        }
    }

    private BufferedImage image(Drawing<?> drawing, Options options) throws IOException {
        Output output = Output.of(renderer, drawing, options);
        assertThat(output.notes()).allMatch(note -> note.contains("has no links"));
        return ImageIO.read(new ByteArrayInputStream(output.bytes()));
    }

    private static int[] pixels(BufferedImage image, BufferedImage size) {
        return image.getRGB(0, 0, size.getWidth(), size.getHeight(), null, 0, size.getWidth());
    }

    private static int difference(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            most = Math.max(most, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return most;
    }

    /** PDFBox antialiases every fill except a rectangle, so no outline here is a rectangle. */
    private static final class SmoothViewer extends PDFRenderer {
        SmoothViewer(PDDocument pdf) {
            super(pdf);
        }

        @Override
        protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
            return new PageDrawer(parameters) {
                @Override
                public void fillPath(int windingRule) throws IOException {
                    float x = (float) getCurrentPoint().getX();
                    float y = (float) getCurrentPoint().getY();
                    curveTo(x, y, x, y, x, y);
                    super.fillPath(windingRule);
                }
            };
        }
    }
}
