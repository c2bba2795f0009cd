package dev.espalier.picture.encode;

import dev.espalier.geometry.Progress;
import dev.espalier.picture.encode.NodeImage.Refused;
import dev.espalier.picture.mark.Bitmap;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Decodes an image, scales it down, turns it upright and encodes only its pixels again. No other class of this module
 * needs {@code java.desktop}.
 */
final class Thumbnails {
    /** In pixels. On a card of the usual size that is about 400 to the inch. */
    private static final double SHORT_SIDE = 192;

    private static final double LONG_SIDE = 2 * SHORT_SIDE;

    /** Decoding skips pixels to save memory, but keeps at least this many along each side of a new one. */
    private static final int SAMPLES = 4;

    private static final float JPEG_QUALITY = 0.88f;

    /** No channel of a silhouette is further than this from black, or else from white. */
    private static final int NEARLY = 0x50;

    private Thumbnails() {}

    static NodeImage of(byte[] file, ImageHeader header) throws Refused {
        double scale = Math.min(
                1,
                Math.min(
                        SHORT_SIDE / (double) Math.min(header.width, header.height),
                        LONG_SIDE / (double) Math.max(header.width, header.height)));
        int width = (int) Math.max(1, Math.round(scale * (double) header.width));
        int height = (int) Math.max(1, Math.round(scale * (double) header.height));
        try {
            int[] small = shrink(decode(file, header, Math.max(1, (int) (1 / scale / SAMPLES))), width, height);
            int[] pixels = upright(small, width, height, header.orientation);
            return encode(pixels, header.orientation > 4 ? height : width, header.isJpeg);
        } catch (IOException | RuntimeException fault) {
            // Java's decoders answer bad files with all kinds of exception. A cancelled run is none of them.
            Progress.check();
            throw new Refused(ImageHeader.DAMAGED, fault);
        }
    }

    private static BufferedImage decode(byte[] file, ImageHeader header, int step) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(header.isJpeg ? "jpeg" : "png")
                .next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            if (reader.getWidth(0) != header.width || reader.getHeight(0) != header.height) {
                throw new IOException("the size is not the one that was checked");
            }
            ImageReadParam part = reader.getDefaultReadParam();
            part.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, part);
        } finally {
            reader.dispose();
        }
    }

    /** Averages in whole numbers, so that every machine agrees, and by opacity, so that no hidden colour shows. */
    private static int[] shrink(BufferedImage image, int width, int height) {
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            long[][] sums = new long[width][5];
            for (int from = y * image.getHeight() / height; from < (y + 1) * image.getHeight() / height; from++) {
                int[] row = row(image, from);
                for (int x = 0; x < row.length; x++) {
                    long[] sum = sums[x * width / row.length];
                    int alpha = row[x] >>> 24;
                    for (int channel = 0; channel < 3; channel++) {
                        sum[channel] += (long) alpha * ((row[x] >> (8 * channel)) & 0xFF);
                    }
                    sum[3] += alpha;
                    sum[4]++;
                }
            }
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < 4 && sums[x][3] > 0; channel++) {
                    long count = sums[x][channel < 3 ? 3 : 4];
                    pixels[y * width + x] |= (int) ((sums[x][channel] + count / 2) / count) << (8 * channel);
                }
            }
        }
        return pixels;
    }

    /** Java takes grey for linear, and would lighten it, so that is read from the samples. */
    private static int[] row(BufferedImage image, int y) {
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
        }
        Raster samples = image.getRaster();
        int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int[] row = new int[image.getWidth()];
        for (int x = 0; x < row.length; x++) {
            int alpha = samples.getNumBands() > 1 ? samples.getSample(x, y, 1) * 0xFF / most : 0xFF;
            row[x] = (alpha << 24) | (samples.getSample(x, y, 0) * 0xFF / most * 0x010101);
        }
        return row;
    }

    /** An orientation mirrors neither axis, x, both or y. From 5 on it then swaps them. */
    private static int[] upright(int[] pixels, int width, int height, int orientation) {
        boolean swapped = orientation > 4;
        boolean mirrorX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean mirrorY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int[] turned = new int[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            int x = mirrorX ? width - 1 - i % width : i % width;
            int y = mirrorY ? height - 1 - i / width : i / width;
            turned[swapped ? x * height + y : y * width + x] = pixels[i];
        }
        return turned;
    }

    private static NodeImage encode(int[] pixels, int width, boolean asJpeg) throws IOException {
        int[] seen = Arrays.stream(pixels).filter(pixel -> pixel >>> 24 >= 0x80).toArray();
        Bitmap own = bitmap(pixels, width, asJpeg);
        if (seen.length == pixels.length) {
            int side = Math.min(width, pixels.length / width);
            return new NodeImage(own, own, bitmap(square(pixels, width, side), side, asJpeg));
        }
        boolean black = Arrays.stream(seen).allMatch(Thumbnails::isNearlyBlack);
        boolean white = Arrays.stream(seen).allMatch(pixel -> isNearlyBlack(~pixel));
        if (black == white) {
            return new NodeImage(own, own, null);
        }
        Bitmap negative =
                bitmap(Arrays.stream(pixels).map(pixel -> pixel ^ 0xFFFFFF).toArray(), width, false);
        return new NodeImage(black ? own : negative, black ? negative : own, null);
    }

    /** A face is above the middle of a portrait, so more is cut from the bottom than from the top. */
    private static int[] square(int[] pixels, int width, int side) {
        int corner = (pixels.length / width - side) / 3 * width + (width - side) / 2;
        int[] cropped = new int[side * side];
        for (int y = 0; y < side; y++) {
            System.arraycopy(pixels, corner + y * width, cropped, y * side, side);
        }
        return cropped;
    }

    private static boolean isNearlyBlack(int pixel) {
        return Math.max((pixel >> 16) & 0xFF, Math.max((pixel >> 8) & 0xFF, pixel & 0xFF)) <= NEARLY;
    }

    private static Bitmap bitmap(int[] pixels, int width, boolean asJpeg) throws IOException {
        int height = pixels.length / width;
        boolean opaque = Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xFF);
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(asJpeg ? "jpeg" : "png").next();
        ImageWriteParam compression = writer.getDefaultWriteParam();
        compression.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        compression.setCompressionQuality(asJpeg ? JPEG_QUALITY : 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), compression);
        } finally {
            writer.dispose();
        }
        return new Bitmap(bytes.toByteArray(), width, height);
    }
}
