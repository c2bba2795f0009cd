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
 * Turns bytes into text. A byte-order mark decides first, then the user, then the look of UTF-16, then an XML
 * declaration. Failing those it is UTF-8, or Windows-1252 if the first character beyond ASCII is not UTF-8.
 */
final class TextDecoder extends Reader {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]++)");
    private static final int BUFFER = 1 << 14;

    private final InputStream in;
    private final long maxBytes;
    private final Consumer<String> notes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean mayFallBack;
    private boolean ended;
    private long bytesRead;
    private long line = 1;

    TextDecoder(InputStream in, Options options, Consumer<String> notes) throws IOException {
        this.in = in;
        this.notes = notes;
        maxBytes = (long) options.get(TreeLoader.MAX_SIZE) << 20;
        fill();
        Charset charset = marked();
        if (charset == null && options.isSet(TreeLoader.ENCODING)) {
            charset = options.get(TreeLoader.ENCODING);
        }
        if (charset == null) {
            charset = apparent();
            mayFallBack = charset.equals(UTF_8);
        }
        decoder = charset.newDecoder();
    }

    private @Nullable Charset marked() {
        if (skip(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        } else if (skip(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (skip(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        return skip(0xFF, 0xFE) ? StandardCharsets.UTF_16LE : skip(0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    private boolean skip(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.limit() || bytes.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        bytes.position(mark.length);
        return true;
    }

    private Charset apparent() {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.limit(), 512);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > Math.max(sample / 16, 4 * Math.min(zeros[0], zeros[1]))) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        String start = new String(bytes.array(), 0, sample, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || zeros[0] + zeros[1] > 0) {
            throw new InputException(
                    "this is not a text file; save a spreadsheet as CSV or xlsx, or unpack an archive");
        }
        Matcher declared = start.contains("<?xml") ? XML_DECLARATION.matcher(start) : null;
        if (declared == null
                || !declared.lookingAt()
                || !Character.isLetter(declared.group(1).charAt(0))) {
            return UTF_8;
        }
        // A declaration that can be read as ASCII is wrong if it says UTF-16: the file was saved again. Latin-1 has
        // only control characters where Windows has its quotes and dashes.
        String name = declared.group(1);
        return name.toLowerCase(Locale.ROOT).startsWith("utf") || !Charset.isSupported(name)
                ? UTF_8
                : Charset.forName(name).equals(StandardCharsets.ISO_8859_1) ? WINDOWS_1252 : Charset.forName(name);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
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
        CoderResult result = decoder.decode(bytes, chars, ended);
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
                                + "; name the file's encoding with --encoding, or save it as UTF-8");
            }
            notes.accept("line " + line
                    + " is not UTF-8, so the file was read as Windows-1252; if names look wrong, give --encoding");
            decoder = WINDOWS_1252.newDecoder();
            mayFallBack = false;
        } else if (result.isUnderflow() && !ended) {
            fill();
        }
    }

    private void fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
        bytes.position(bytes.position() + count).flip();
        ended = count < wanted;
        bytesRead += count;
        if (bytesRead > maxBytes) {
            throw tooLarge(maxBytes >> 20);
        }
    }

    static InputException tooLarge(long megabytes) {
        return new InputException(
                "the input, unpacked, is larger than " + megabytes + " MB; raise the limit with --max-size");
    }

    /** The stream is the caller's to close. */
    @Override
    public void close() {}
}
