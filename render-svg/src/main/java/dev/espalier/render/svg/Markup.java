package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes UTF-8 markup through a buffer of its own. Formatting numbers is most of the work of writing a picture. */
final class Markup {
    private static final int LONGEST_NUMBER = 24;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private int used;

    Markup(OutputStream out) {
        this.out = out;
    }

    /** Writes markup of our own. */
    Markup raw(String markup) throws IOException {
        byte[] bytes = markup.getBytes(UTF_8);
        if (bytes.length > buffer.length - used) {
            drain();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    /** Writes a user's text, which has no control characters, so that it stays text in an element or an attribute. */
    Markup escaped(String text) throws IOException {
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
    Markup number(double value) throws IOException {
        if (buffer.length - used < LONGEST_NUMBER) {
            drain();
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

    Markup pair(double x, double y) throws IOException {
        number(x).put(' ');
        return number(y);
    }

    Markup attribute(String name, double value) throws IOException {
        put(' ');
        return raw(name).raw("=\"").number(value).raw("\"");
    }

    Markup attribute(String name, String value) throws IOException {
        put(' ');
        return raw(name).raw("=\"").raw(value).raw("\"");
    }

    private void put(int character) throws IOException {
        if (used == buffer.length) {
            drain();
        }
        buffer[used++] = (byte) character;
    }

    private void drain() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }

    void flush() throws IOException {
        drain();
        out.flush();
    }
}
