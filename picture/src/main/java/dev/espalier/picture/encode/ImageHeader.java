package dev.espalier.picture.encode;

import dev.espalier.picture.encode.NodeImage.Refused;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What a PNG or JPEG file says of itself, read without decoding it. */
final class ImageHeader {
    static final String DAMAGED = "is damaged, or of a kind that Java cannot decode; save it again as an RGB image";

    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PNG_HEADER = 0x49484452;
    private static final int PNG_EXIF = 0x65584966;
    private static final int JPEG_SIGNATURE = 0xFFD8FF;
    private static final int JPEG_EXIF = 0x45786966;
    private static final int SCAN = 0xDA;
    private static final int END = 0xD9;
    private static final int APP1 = 0xE1;
    private static final int ORIENTATION_TAG = 0x112;

    /** Each scan of a progressive JPEG is a pass over all its pixels. Encoders write about ten. */
    private static final int MOST_SCANS = 64;

    boolean isJpeg;
    long width;
    long height;

    /** As in EXIF: from 1, which is upright, to 8. */
    int orientation = 1;

    private ImageHeader() {}

    static ImageHeader of(byte[] bytes) throws Refused {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        ImageHeader header = new ImageHeader();
        try {
            if (bytes.length >= Long.BYTES && file.getLong(0) == PNG_SIGNATURE) {
                header.readPng(file);
            } else if (bytes.length >= Integer.BYTES && file.getInt(0) >>> 8 == JPEG_SIGNATURE) {
                header.readJpeg(file);
            } else {
                throw new Refused("is neither PNG nor JPEG; convert it to one of them");
            }
        } catch (IndexOutOfBoundsException cutShort) {
            throw new Refused(DAMAGED, cutShort);
        }
        if (header.width == 0 || header.height == 0) {
            throw new Refused(DAMAGED);
        }
        return header;
    }

    private void readPng(ByteBuffer file) {
        if (file.getInt(12) == PNG_HEADER) {
            width = Integer.toUnsignedLong(file.getInt(16));
            height = Integer.toUnsignedLong(file.getInt(20));
        }
        // A chunk is its length, type, data and checksum.
        for (long at = 8; at + 12 <= file.limit(); at += 12 + Integer.toUnsignedLong(file.getInt((int) at))) {
            if (file.getInt((int) at + 4) == PNG_EXIF) {
                readExif(file.slice((int) at + 8, file.getInt((int) at)));
            }
        }
    }

    /** A file that is cut short has no end marker, so the search for it runs out of bounds. */
    private void readJpeg(ByteBuffer file) throws Refused {
        isJpeg = true;
        int scans = 0;
        for (int at = 2, marker = 0; marker != END; at++) {
            marker = file.get(at) == (byte) 0xFF ? file.get(at + 1) & 0xFF : 0;
            boolean hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > END);
            if (!hasLength) {
                continue;
            }
            int length = file.getChar(at + 2);
            if (marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                height = file.getChar(at + 5);
                width = file.getChar(at + 7);
            } else if (marker == APP1 && length >= 8 && file.getInt(at + 4) == JPEG_EXIF) {
                readExif(file.slice(at + 10, length - 8));
            } else if (marker == SCAN && ++scans > MOST_SCANS) {
                throw new Refused(DAMAGED);
            }
            at += 1 + length;
        }
    }

    /** Damaged metadata is no reason to leave an image out. */
    private void readExif(ByteBuffer tiff) {
        if (tiff.limit() < 8) {
            return;
        }
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        int entries = directory >= 0 && directory <= tiff.limit() - 2 ? tiff.getChar(directory) : 0;
        for (int i = 0, at = directory + 2; i < entries && at + 12 <= tiff.limit(); i++, at += 12) {
            int value = tiff.getChar(at + 8);
            if (tiff.getChar(at) == ORIENTATION_TAG && value >= 1 && value <= 8) {
                orientation = value;
            }
        }
    }
}
