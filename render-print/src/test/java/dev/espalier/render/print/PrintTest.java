package dev.espalier.render.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.io.Renderer;
import dev.espalier.render.svg.Typesetter;
import dev.espalier.verify.TreeKind;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintTest {
    private static final String SPECIAL = "50% of $x_1^2 & {a} #\\end~ --";

    private final List<String> notes = new ArrayList<>();

    @Test
    void pngAndPdfShowTheSamePicture() throws IOException {
        Drawing<String> drawing = drawing("Größe", "office", "Ωμέγα");
        BufferedImage png = ImageIO.read(
                new ByteArrayInputStream(render(new PngRenderer(), drawing, Options.of(PngRenderer.SCALE, 3.0))));
        try (PDDocument pdf = Loader.loadPDF(render(new PdfRenderer(), drawing, Options.DEFAULTS))) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, 4);
            assertThat(List.of(page.getWidth(), page.getHeight())).containsExactly(png.getWidth(), png.getHeight());
            int inked = 0;
            int differing = 0;
            for (int pixel = 0; pixel < png.getWidth() * png.getHeight(); pixel++) {
                int own = png.getRGB(pixel % png.getWidth(), pixel / png.getWidth()) & 255;
                inked += own < 160 ? 1 : 0;
                differing += Math.abs(own - (page.getRGB(pixel % png.getWidth(), pixel / png.getWidth()) & 255)) > 100
                        ? 1
                        : 0;
            }
            assertThat(inked).isGreaterThan(3000);
            assertThat(differing).isLessThan(inked / 50);
        }
        assertThat(notes).isEmpty();
    }

    @Test
    void pdfTextCanBeCopiedAndItsBytesRepeat() throws IOException {
        Drawing<String> drawing = drawing("root", "(a) \\ office", "森");
        byte[] bytes = render(new PdfRenderer(), drawing, Options.DEFAULTS);
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("root", "(a) \\ office", "森");
        }
        assertThat(render(new PdfRenderer(), drawing, Options.DEFAULTS)).isEqualTo(bytes);
    }

    @Test
    void aMissingGlyphAndAnImageTooLargeAreExplained() throws IOException {
        render(new PngRenderer(), drawing("a", "\uDBFF\uDFF0"), Options.DEFAULTS);
        assertThat(notes).singleElement().asString().contains("U+10FFF0", "install");
        assertThatThrownBy(() -> render(
                        new PngRenderer(), drawing("a".repeat(30), "b", "c"), Options.of(PngRenderer.SCALE, 100.0)))
                .hasMessageContainingAll("200 million", "--scale");
    }

    @Test
    void tikzEscapesWhatTexWouldObey() throws IOException {
        assertThat(new String(render(new TikzRenderer(), drawing(SPECIAL), Options.DEFAULTS), UTF_8))
                .contains(
                        "{50\\% of \\$x\\_1\\textasciicircum{}2 \\& \\{a\\} \\#\\textbackslash{}end\\textasciitilde{} -{}-{}}");
    }

    @Test
    void tikzCompiles(@TempDir Path folder) throws Exception {
        String latin = IntStream.concat(IntStream.range('!', 0x7F), IntStream.range(0xA0, 0x180))
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        Files.write(
                folder.resolve("t.tex"),
                render(new TikzRenderer(), drawing(SPECIAL, latin, "森 😀 –—‘’“”„…•€"), Options.DEFAULTS));
        assertThat(notes).singleElement().asString().contains("lualatex");
        Process latex;
        try {
            latex = new ProcessBuilder(
                            "pdflatex", "-halt-on-error", "-no-shell-escape", "-interaction=nonstopmode", "t.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assertThat(Boolean.getBoolean("espalier.requireTools"))
                    .as("pdflatex is required")
                    .isFalse();
            System.err.println("Skipping the TikZ compilation test: pdflatex is not installed.");
            Assumptions.abort("pdflatex is not installed");
            return;
        }
        assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8))
                .contains("Output written on t.pdf (1 page");
    }

    private static Drawing<String> drawing(String... labels) {
        return new Typesetter()
                .draw(
                        new LayeredLayout(),
                        TreeKind.STAR.generate(labels.length, 0).with(Attribute.LABEL, node -> labels[node]));
    }

    private byte[] render(Renderer renderer, Drawing<?> drawing, Options options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        renderer.render(drawing, options, out, notes::add);
        return out.toByteArray();
    }
}
