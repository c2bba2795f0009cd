package dev.espalier.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --image}, from the file to each format. */
class ImagesTest {
    private static final String STAFF = "name,parent,photo\nOak,,red.png\nElm,Oak,red.png\nAsh,Oak,\nFir,Elm,red.png\n";
    private static final int RED = 0xFFFF0000;

    @TempDir
    Path folder;

    private String staff = "";

    @BeforeEach
    void writeFiles() throws IOException {
        staff = Files.writeString(folder.resolve("staff.csv"), STAFF).toString();
        writeImage(folder.resolve("red.png"), 30, 20);
    }

    private static void writeImage(Path file, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width * height).forEach(i -> image.setRGB(i % width, i / width, RED));
        ImageIO.write(image, "png", file.toFile());
    }

    private Run draw(String... flags) {
        return Run.of(
                "",
                Stream.concat(Stream.of("draw", staff, "--image", "{photo}"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static long count(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().count();
    }

    private Picture picture(String id, String rule) throws IOException {
        Layout layout = ServiceLoader.load(Layout.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(any -> any.id().equals(id))
                .findFirst()
                .orElseThrow();
        Tree<String> tree = TreeLoader.installed().load(Path.of(staff)).tree();
        return Picture.of(new Typesetter()
                .draw(layout, Look.of(tree).image("{photo}", folder).style(rule).dress()));
    }

    @ParameterizedTest
    @CsvSource({"rounded", "box", "ellipse", "circle", "diamond", "hexagon", "triangle"})
    void aPhotographIsASquareInItsFrameLeftOfTheText(String shape) throws IOException {
        Picture picture = picture("layered", "depth>=0 as shape=" + shape);
        Marks marks = new Marks();
        picture.paint(marks);

        assertThat(marks.images).hasSize(3).allSatisfy((node, image) -> {
            assertThat(image.width()).isCloseTo(3.6 * picture.fontSize(), within(1e-6));
            assertThat(image.height()).isCloseTo(image.width(), within(1e-6));
            assertThat(image.left()).isGreaterThan(picture.boxAt(node).left());
            assertThat(image.top()).isGreaterThan(picture.boxAt(node).top());
            assertThat(image.bottom()).isLessThan(picture.boxAt(node).bottom());
            Box words = requireNonNull(picture.labelAt(node)).room().bounds();
            assertThat(words.left()).isGreaterThan(image.right());
            assertThat(words.right()).isLessThan(picture.boxAt(node).right());
            assertThat(words.center().y()).isCloseTo(image.center().y(), within(1e-6));
        });
    }

    @ParameterizedTest
    @CsvSource({"dendrogram", "circular", "indented", "radial", "lombardi", "perfect-angle", "convex", "hv", "boxes"})
    void noImageCoversAnotherOrAnyText(String layout) throws IOException {
        Marks marks = new Marks();
        picture(layout, "depth>=0 as color=black").paint(marks);
        List<TiltedBox> rooms = new ArrayList<>(marks.texts);
        marks.images.values().forEach(image -> rooms.add(TiltedBox.of(image)));

        assertThat(marks.images).hasSize(3);
        assertThat(rooms)
                .hasSize(7)
                .allSatisfy(room -> assertThat(rooms).filteredOn(room::overlaps).hasSize(1));
    }

    @Test
    void eachFormatEmbedsAnImageOnceOrSaysThatItCannot() throws IOException {
        String svg = draw("--page", "a4", "--link", "{name}.html").ok();
        assertThat(count(svg, "<image [^>]*href=\"data:image/png;base64,")).isOne();
        assertThat(count(svg, "<a href=\"\\w+.html\"><use [^>]*data-node=")).isEqualTo(3);

        BufferedImage png = ImageIO.read(
                new ByteArrayInputStream(draw("--to", "png", "--scale", "1").bytes()));
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == RED).count()).isBetween(3L * 40 * 40, 3L * 52 * 52);

        assertThat(draw("--to", "tikz").errors()).containsOnlyOnce("this format has no images");
        assertThat(draw("--to", "json").errors()).contains("json output has no images");
        assertThat(draw("-l", "treemap").errors()).contains("the images are left out, as a layout of areas");
    }

    @Test
    void allPagesOfAPdfShareAnImage() throws IOException {
        Files.writeString(
                Path.of(staff),
                IntStream.range(0, 80).mapToObj(i -> i + ",Ash,red.png\n").collect(Collectors.joining("", STAFF, "")));
        Run run = draw("-l", "indented", "--to", "pdf", "--pages");
        assertThat(run.errors()).doesNotContain("image");
        assertThat(count(new String(run.bytes(), ISO_8859_1), "/Subtype /Image"))
                .isOne();
    }

    @Test
    void aPathStartsFromTheFileThatGaveTheValue() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        writeImage(other.resolve("red.png"), 7, 7);
        String table = Files.writeString(other.resolve("t.csv"), "name,photo\nAsh,red.png\nFir,gone.png\n")
                .toString();

        Run joined = draw("--data", table, "--sort", "label");
        assertThat(joined.ok()).containsOnlyOnce("viewBox=\"0 0 7 7\"").containsOnlyOnce("viewBox=\"0 0 20 20\"");
        assertThat(joined.errors()).doesNotContain("left out");

        Run piped = Run.of(STAFF, "draw", "-", "--data", table, "--image", "{photo}");
        assertThat(count(piped.ok(), "<use ")).isOne();
        assertThat(piped.errors()).contains("left out 1 image: 'red.png' is named by standard input");
    }

    @Test
    void theViewKeepsItsImagesAndARequestCannotSetThem() throws Exception {
        try (Served view = new Served("", staff, "--image", "{photo}")) {
            assertThat(count(view.text(200, "export", "--layout=indented"), "<use "))
                    .isEqualTo(3);
            assertThat(view.text(200, "command")).contains("--image '{photo}'");
            assertThat(view.text(200, "panel")).doesNotContain("--image");
            assertThat(view.text(422, "export", "--image=red.png")).contains("cannot be set from the page");
            view.text(422, "export", "--style=Ash as image=red.png");
        }
    }

    @Test
    void theViewerPaintsThem() throws Exception {
        Path page = Files.writeString(
                folder.resolve("staff.html"), draw("--to", "html").ok());
        try (Chromium browser = new Chromium(folder)) {
            browser.open(page.toUri().toString());
            browser.until("document.getElementById('canvas')?.dataset.settled === 'true'");
            assertThat(browser.number("""
                            ((canvas) => new Uint32Array(canvas.getContext('2d')
                                .getImageData(0, 0, canvas.width, canvas.height).data.buffer)
                                .filter((pixel) => pixel === 0xff0000ff).length)(document.getElementById('raster'))""")).isGreaterThan(3 * 40 * 40);
            assertThat(browser.faults).isEmpty();
        }
    }

    private static final class Marks implements Painter {
        final Map<Integer, Box> images = new HashMap<>();
        final List<TiltedBox> texts = new ArrayList<>();

        @Override
        public void stroke(int node, Curve curve, Pen pen) {}

        @Override
        public void fill(int node, Curve outline, int color) {}

        @Override
        public void text(int node, Text text) {
            texts.add(text.room());
        }

        @Override
        public void image(int node, Bitmap image, Box box) {
            assertThat(box.width() / box.height()).isCloseTo((double) image.width() / image.height(), within(1e-6));
            images.put(node, box);
        }
    }
}
