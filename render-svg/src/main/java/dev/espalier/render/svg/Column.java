package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A run of like values for the viewer, packed as they come. {@code columns.js} reads it. */
final class Column {
    /** No UTF-8 text has this byte. */
    private static final int END_OF_TEXT = 0xFF;

    /** Below the usual 6, since the live view packs a scene for every change. */
    private static final int LEVEL = 4;

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(LEVEL);
    private final DeflaterOutputStream packer = new DeflaterOutputStream(packed, deflater, 1 << 14);
    private final byte[] buffer = new byte[1 << 14];
    private int used;

    /** Writes a number that is not negative: seven bits to a byte, the lowest first. */
    void count(long value) throws IOException {
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            put((int) (rest & 0x7F) | 0x80);
        }
        put((int) rest);
    }

    void signed(long value) throws IOException {
        count(interleaved(value));
    }

    /**
     * Writes a coordinate as its offset from the nearest of four that the reader knows, and returns what will be read.
     * Most marks keep one distance from their node or its parent, so most offsets repeat.
     */
    double near(double value, double first, double second, double third, double fourth) throws IOException {
        int choice = 0;
        double anchor = first;
        for (int other = 1; other < 4; other++) {
            double candidate = other == 1 ? second : other == 2 ? third : fourth;
            if (Math.abs(value - candidate) < Math.abs(value - anchor) - 1) {
                choice = other;
                anchor = candidate;
            }
        }
        long offset = Math.round(value - anchor);
        count(interleaved(offset) << 2 | choice);
        return anchor + offset;
    }

    void text(String text) throws IOException {
        for (byte unit : text.getBytes(UTF_8)) {
            put(unit);
        }
        put(END_OF_TEXT);
    }

    /** Ends the column, and returns it in Base64, which is safe anywhere in a page. */
    String finish() throws IOException {
        packer.write(buffer, 0, used);
        packer.close();
        deflater.end();
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    /** Counts 0, -1, 1, -2 and so on. */
    private static long interleaved(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private void put(int unit) throws IOException {
        if (used == buffer.length) {
            packer.write(buffer);
            used = 0;
        }
        buffer[used++] = (byte) unit;
    }
}
