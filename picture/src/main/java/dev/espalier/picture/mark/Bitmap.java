package dev.espalier.picture.mark;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small image, as the bytes of a PNG or JPEG file. Equal ones have equal bytes, so a format can embed each once. */
public final class Bitmap {
    private final byte[] bytes;
    private final int width;
    private final int height;
    private final int hash;

    /** Takes a file in RGB, and its size in pixels. */
    public Bitmap(byte[] bytes, int width, int height) {
        checkArgument(bytes.length > 0 && width > 0 && height > 0, "the image is empty");
        this.bytes = bytes.clone();
        this.width = width;
        this.height = height;
        hash = Arrays.hashCode(bytes);
    }

    /** Returns a copy of the file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns {@code image/png} or {@code image/jpeg}. */
    public String mediaType() {
        return bytes[0] == (byte) 0xFF ? "image/jpeg" : "image/png";
    }

    /** Returns its width in pixels. */
    public int width() {
        return width;
    }

    /** Returns its height in pixels. */
    public int height() {
        return height;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
