package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes and deflates one column of the viewer's scene, a value at a time. {@code columns.js} decodes it. */
final class ColumnEncoder {
    /** Ends a text. This byte never occurs in UTF-8. */
    private static final int END_OF_TEXT = 0xFF;

    /** Faster than the default of 6, because the live view packs a scene after every change. */
    private static final int COMPRESSION_LEVEL = 4;

    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(COMPRESSION_LEVEL);
    private final DeflaterOutputStream compressor = new DeflaterOutputStream(compressed, deflater, 1 << 14);
    private final byte[] buffer = new byte[1 << 14];
    private int used;

    /** Writes a non-negative varint: seven bits per byte, the lowest first. */
    void unsigned(long value) throws IOException {
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            put((int) (rest & 0x7F) | 0x80);
        }
        put((int) rest);
    }

    void signed(long value) throws IOException {
        unsigned(zigzag(value));
    }

    /**
     * Writes a coordinate as its offset from the nearest of four reference values that the decoder also knows. Most
     * marks lie at a fixed offset from their node or its parent, so the offsets repeat and compress well.
     *
     * @return the rounded coordinate, as the decoder will read it
     */
    double relative(double value, double first, double second, double third, double fourth) throws IOException {
        int choice = 0;
        double reference = first;
        for (int other = 1; other < 4; other++) {
            double candidate = other == 1 ? second : other == 2 ? third : fourth;
            if (Math.abs(value - candidate) < Math.abs(value - reference) - 1) {
                choice = other;
                reference = candidate;
            }
        }
        long offset = Math.round(value - reference);
        unsigned(zigzag(offset) << 2 | choice);
        return reference + offset;
    }

    void text(String text) throws IOException {
        for (byte nextByte : text.getBytes(UTF_8)) {
            put(nextByte);
        }
        put(END_OF_TEXT);
    }

    /** Closes the column and returns it in Base64, which needs no escaping in HTML. */
    String finish() throws IOException {
        compressor.write(buffer, 0, used);
        compressor.close();
        deflater.end();
        return Base64.getEncoder().encodeToString(compressed.toByteArray());
    }

    /** Maps 0, -1, 1, -2, ... to 0, 1, 2, 3, ..., so that small negative numbers stay short. */
    private static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private void put(int nextByte) throws IOException {
        if (used == buffer.length) {
            compressor.write(buffer);
            used = 0;
        }
        buffer[used++] = (byte) nextByte;
    }
}
