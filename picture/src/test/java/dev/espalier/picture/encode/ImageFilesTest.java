package dev.espalier.picture.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import dev.espalier.picture.mark.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFilesTest {
    private final ImageFiles files = new ImageFiles(new ImageFiles.Limits(1_000_000, 2_000_000, 1_500_000, 3_000_000));

    @TempDir
    Path folder;

    private static byte[] file(String format, int width, int height, IntBinaryOperator pixel) throws IOException {
        BufferedImage image = new BufferedImage(
                width, height, format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(i % width, i / width, pixel.applyAsInt(i % width, i / width));
        }
        return encoded(image, format);
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static BufferedImage pixels(Bitmap bitmap) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bitmap.bytes()));
    }

    private NodeImage read(byte[] bytes) throws IOException {
        Files.write(folder.resolve("image"), bytes);
        return requireNonNull(files.find(folder, "image"), this::note);
    }

    private String note() {
        List<String> notes = new ArrayList<>();
        files.report(notes::add);
        return String.join("\n", notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../outside.png            | leaves the data's folder;
            ../data/oak.png           | leaves the data's folder;
            sub\\..\\..\\outside.png  | leaves the data's folder;
            ABSOLUTE                  | is an absolute path
            link.png                  | by a symbolic link
            up/outside.png            | by a symbolic link
            https://example.org/a.png | nothing is fetched
            sub                       | no regular file
            notes.png                 | neither PNG nor JPEG
            empty.png                 | neither PNG nor JPEG
            gone.png                  | is not in the folder
            oak.png/a                 | cannot be read
            cut.jpg                   | is damaged
            cut.png                   | is damaged
            vast.png                  | has 60000 by 8 pixels
            large.png                 | has over 1 MB
            """)
    void anyOtherFileIsLeftOutWithItsReason(String path, String reason) throws IOException {
        Path data = Files.createDirectories(folder.resolve("data/sub")).getParent();
        byte[] png = file("png", 8, 8, (x, y) -> 0xFF000000 | 9973 * x * y);
        byte[] jpeg = file("jpeg", 64, 64, (x, y) -> 9973 * x * y);
        Path oak = Files.write(data.resolve("oak.png"), png);
        Files.createSymbolicLink(data.resolve("link.png"), Files.write(folder.resolve("outside.png"), png));
        Files.createSymbolicLink(data.resolve("up"), folder);
        Files.createSymbolicLink(data.resolve("sub/near.jpg"), oak);
        Files.writeString(data.resolve("notes.png"), "no picture at all");
        Files.writeString(data.resolve("empty.png"), "");
        Files.write(data.resolve("cut.jpg"), Arrays.copyOf(jpeg, jpeg.length - 100));
        Files.write(data.resolve("cut.png"), Arrays.copyOf(png, png.length - 60));
        Files.write(data.resolve("large.png"), Arrays.copyOf(png, 1_000_001));
        Files.write(
                data.resolve("vast.png"),
                ByteBuffer.wrap(png.clone()).putInt(16, 60_000).array());

        assertThat(files.find(data, path.replace("ABSOLUTE", oak.toString()))).isNull();
        assertThat(files.find(data, "sub/near.jpg")).isNotNull().isSameAs(files.find(data, "sub/../oak.png"));
        assertThat(note()).startsWith("left out 1 image: '").contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"1300, 0, 3 million pixels", "8, 900000, 1 MB"})
    void allImagesTogetherHaveALimit(int side, int length, String limit) throws IOException {
        byte[] png = encoded(new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY), "png");
        for (String name : List.of("a", "b", "c")) {
            Files.write(folder.resolve(name), Arrays.copyOf(png, Math.max(length, png.length)));
            assertThat(files.find(folder, name) != null).isEqualTo(name.equals("a"));
        }
        assertThat(note()).startsWith("left out 2 images; the first: 'b' would bring all images to over " + limit);
    }

    /** The stored image is dark in its top left corner. */
    @ParameterizedTest
    @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
    void aPhotographIsTurnedUprightAndLosesItsMetadata(int orientation, int right, int bottom) throws IOException {
        byte[] jpeg = file("jpeg", 64, 32, (x, y) -> x < 32 && y < 16 ? 0 : 0xFFFFFF);
        byte[] exif = HexFormat.of()
                .parseHex("ffd8ffe1001e4578696600004d4d002a000000080001011200030000000100"
                        + HexFormat.of().toHexDigits((byte) orientation) + "0000");
        Bitmap shown = read(Bytes.concat(exif, Arrays.copyOfRange(jpeg, 2, jpeg.length)))
                .onLight();

        assertThat(shown.width()).isEqualTo(orientation > 4 ? 32 : 64);
        for (int corner = 0; corner < 4; corner++) {
            int pixel = pixels(shown).getRGB(corner % 2 * (shown.width() - 1), corner / 2 * (shown.height() - 1));
            assertThat((pixel & 0xFF) < 128).isEqualTo(corner == right + 2 * bottom);
        }
        assertThat(shown.mediaType()).isEqualTo("image/jpeg");
        assertThat(new String(shown.bytes(), ISO_8859_1)).doesNotContain("Exif");
    }

    @Test
    void itIsScaledDownByAveragingAndCroppedForAFrame() throws IOException {
        NodeImage image = read(file("png", 768, 384, (x, y) -> x % 2 == 0 ? 0xFF000000 : x < 192 ? -1 : 0xFF0000C8));
        BufferedImage square = pixels(image.on(0xFFFFFF, true));

        assertThat(image.onLight()).extracting(Bitmap::width, Bitmap::height).containsExactly(384, 192);
        assertThat(pixels(image.onLight()).getRGB(0, 0)).isEqualTo(0xFF808080);
        assertThat(List.of(square.getWidth(), square.getHeight(), square.getRGB(0, 0)))
                .containsExactly(192, 192, 0xFF000064);
    }

    @Test
    void greyKeepsItsLightness() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        assertThat(pixels(read(encoded(grey, "png")).onLight()).getRGB(0, 0)).isEqualTo(0xFF404040);
    }

    @Test
    void aSilhouetteStaysWholeAndTransparentAndShowsOnDarkPaper() throws IOException {
        NodeImage image = read(file("png", 4, 2, (x, y) -> x == 0 ? 0xFF000000 : 0x00FF0000));
        BufferedImage onDark = pixels(image.on(0x101010, true));

        assertThat(pixels(image.on(0xFFFFFF, true)).getRGB(0, 0, 4, 1, null, 0, 4))
                .containsExactly(0xFF000000, 0, 0, 0);
        assertThat(onDark.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        assertThat(onDark.getRGB(3, 0) >>> 24).isZero();
    }

    @Test
    void aDamagedFileIsShownOrLeftOutButNeverEndsTheRun() throws IOException {
        Random random = new Random(1);
        int shown = 0;
        for (int i = 0; i < 200; i++) {
            byte[] bytes = file(i % 2 == 0 ? "png" : "jpeg", 9, 7, (x, y) -> 99_991 * x * y);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Files.write(folder.resolve("f" + i), bytes);
            shown += files.find(folder, "f" + i) == null ? 0 : 1;
        }
        assertThat(shown).isPositive();
        assertThat(note()).startsWith("left out " + (200 - shown) + " images");
    }
}
