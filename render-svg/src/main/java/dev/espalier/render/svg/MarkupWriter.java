package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes XML or HTML as buffered UTF-8. It formats numbers itself, as that is most of the cost of a picture. */
final class MarkupWriter {
    private static final int MAX_NUMBER_LENGTH = 24;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private int used;

    MarkupWriter(OutputStream out) {
        this.out = out;
    }

    /** Writes trusted markup without escaping it. */
    MarkupWriter raw(String markup) throws IOException {
        byte[] bytes = markup.getBytes(UTF_8);
        if (bytes.length > buffer.length - used) {
            flushBuffer();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    /** Writes a user's text, escaped for an element or an attribute. The text must have no control characters. */
    MarkupWriter escaped(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>' || c == '"') {
                return raw(text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;"));
            }
        }
        return raw(text);
    }

    /** Writes a number to two decimals, without trailing zeros. */
    MarkupWriter number(double value) throws IOException {
        if (buffer.length - used < MAX_NUMBER_LENGTH) {
            flushBuffer();
        }
        long hundredths = Math.round(Math.abs(value) * 100);
        if (value < 0 && hundredths > 0) {
            buffer[used++] = '-';
        }
        long whole = hundredths / 100;
        int digits = 1;
        for (long rest = whole; rest >= 10; rest /= 10) {
            digits++;
        }
        for (int i = digits - 1; i >= 0; i--, whole /= 10) {
            buffer[used + i] = (byte) ('0' + whole % 10);
        }
        used += digits;
        int fraction = (int) (hundredths % 100);
        if (fraction > 0) {
            buffer[used++] = '.';
            buffer[used++] = (byte) ('0' + fraction / 10);
        }
        if (fraction % 10 > 0) {
            buffer[used++] = (byte) ('0' + fraction % 10);
        }
        return this;
    }

    MarkupWriter pair(double x, double y) throws IOException {
        number(x).put(' ');
        return number(y);
    }

    MarkupWriter attribute(String name, double value) throws IOException {
        put(' ');
        return raw(name).raw("=\"").number(value).raw("\"");
    }

    MarkupWriter attribute(String name, String value) throws IOException {
        put(' ');
        return raw(name).raw("=\"").raw(value).raw("\"");
    }

    private void put(int character) throws IOException {
        if (used == buffer.length) {
            flushBuffer();
        }
        buffer[used++] = (byte) character;
    }

    private void flushBuffer() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }

    void flush() throws IOException {
        flushBuffer();
        out.flush();
    }
}
