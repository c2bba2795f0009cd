package dev.espalier.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes as text. The encoding comes from the first of these that applies: a byte-order mark, the user's option,
 * the zero bytes of UTF-16, an XML declaration. Otherwise it is UTF-8, or Windows-1252 if the first non-ASCII character
 * is not valid UTF-8.
 */
final class TextDecoder extends Reader {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]++)");
    private static final int BUFFER_SIZE = 1 << 14;

    private final InputStream in;
    private final long maxBytes;
    private final Consumer<String> notes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private CharsetDecoder decoder;
    private boolean mayFallBack;
    private boolean atEnd;
    private long bytesRead;
    private long line = 1;

    TextDecoder(InputStream in, Options options, Consumer<String> notes) throws IOException {
        this.in = in;
        this.notes = notes;
        maxBytes = (long) options.get(TreeLoader.MAX_SIZE) << 20;
        fill();
        Charset charset = readByteOrderMark();
        if (charset == null && options.isSet(TreeLoader.ENCODING)) {
            charset = options.get(TreeLoader.ENCODING);
        }
        if (charset == null) {
            charset = guessCharset();
            mayFallBack = charset.equals(UTF_8);
        }
        decoder = charset.newDecoder();
    }

    private @Nullable Charset readByteOrderMark() {
        if (skipPrefix(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        } else if (skipPrefix(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (skipPrefix(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        return skipPrefix(0xFF, 0xFE)
                ? StandardCharsets.UTF_16LE
                : skipPrefix(0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    private boolean skipPrefix(int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.limit() || bytes.get(i) != (byte) prefix[i]) {
                return false;
            }
        }
        bytes.position(prefix.length);
        return true;
    }

    private Charset guessCharset() {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.limit(), 512);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        // In UTF-16, ASCII characters put their zero bytes all at even offsets or all at odd ones.
        if (Math.max(zeros[0], zeros[1]) > Math.max(sample / 16, 4 * Math.min(zeros[0], zeros[1]))) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        String start = new String(bytes.array(), 0, sample, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || zeros[0] + zeros[1] > 0) {
            throw new InputException(
                    "this is not a text file; save a spreadsheet as CSV or xlsx, or unpack an archive");
        }
        Matcher declared = XML_DECLARATION.matcher(start);
        if (!declared.lookingAt() || !Character.isLetter(declared.group(1).charAt(0))) {
            return UTF_8;
        }
        // A declaration that is readable as ASCII cannot be UTF-16, whatever it says: the file was saved again. Latin-1
        // is read as Windows-1252, which has quotes and dashes where Latin-1 has only control characters.
        String name = declared.group(1);
        if (name.toLowerCase(Locale.ROOT).startsWith("utf") || !Charset.isSupported(name)) {
            return UTF_8;
        }
        return Charset.forName(name).equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : Charset.forName(name);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (atEnd && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decode() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, atEnd);
        chars.flip();
        char[] decoded = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            line += decoded[i] == '\n' ? 1 : 0;
            mayFallBack &= decoded[i] < 0x80;
        }
        if (result.isError()) {
            if (!mayFallBack) {
                throw new InputException(
                        line,
                        0,
                        "this is not valid " + decoder.charset().name()
                                + "; name the file's encoding with `encoding`, or save it as UTF-8");
            }
            notes.accept("line " + line
                    + " is not UTF-8, so the file was read as Windows-1252; if names look wrong, give `encoding`");
            decoder = WINDOWS_1252.newDecoder();
            mayFallBack = false;
        } else if (result.isUnderflow() && !atEnd) {
            fill();
        }
    }

    private void fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
        bytes.position(bytes.position() + count).flip();
        atEnd = count < wanted;
        bytesRead += count;
        if (bytesRead > maxBytes) {
            throw tooLarge(maxBytes >> 20);
        }
    }

    static InputException tooLarge(long megabytes) {
        return new InputException(
                "the input, unpacked, is larger than " + megabytes + " MB; raise the limit with `max-size`");
    }

    /** Leaves the stream open, for the caller to close. */
    @Override
    public void close() {}
}
