package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damages a text at random, from a seed, in the ways that editors, downloads and faulty scripts do. */
final class Damage {
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d]++|(?s:.)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]++");
    private static final List<String> SYNTAX = Stream.concat(
                    "()[]{}<>,;:'\"`\\/&#=|-+*!?%@._ \n\r\t\0\u001B\u0085\u00A0\u2028\uFEFF\uFFFE\uFFFFİ├"
                            .chars()
                            .mapToObj(Character::toString),
                    Stream.of(
                            "->",
                            "--",
                            "/*",
                            "*/",
                            "//",
                            "<!--",
                            "-->",
                            "<![CDATA[",
                            "]]>",
                            "<!DOCTYPE ",
                            "<?",
                            "?>",
                            "&#0;",
                            "&#32;",
                            "&#xD800;",
                            "&#9999999;",
                            "\\u",
                            "\\N",
                            "\\377",
                            "[&",
                            "```",
                            "sep=",
                            "null",
                            "{}",
                            "[]",
                            "\"\"",
                            "🌳",
                            "-1",
                            "0",
                            "1e308",
                            "-1e999999999",
                            "2147483648",
                            "9".repeat(400)))
            .toList();

    private final Random random;
    private final List<String> donors;
    private final int mostRepeats;

    /** Pieces of the {@code donors} are spliced in. */
    Damage(Random random, List<String> donors, int mostRepeats) {
        this.random = random;
        this.donors = donors;
        this.mostRepeats = mostRepeats;
    }

    /** Makes a few small changes. */
    String edit(String clean) {
        String text = clean;
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            Cut cut = cut(text);
            text = switch (random.nextInt(9)) {
                case 0 -> random.nextInt(4) > 0 ? cut.before : cut.after;
                case 1 -> cut.with("");
                case 2 -> cut.with(cut.piece + cut.piece);
                case 3 -> cut.before + swapped(cut.piece, cut(cut.after));
                case 4 -> cut.with(cut(pick(donors)).piece);
                case 5 -> cut.with(cut(clean).piece + cut.piece);
                case 6 -> cut.with(pick(SYNTAX));
                default -> cut.with(pick(SYNTAX) + cut.piece);
            };
        }
        return text;
    }

    private static String swapped(String first, Cut rest) {
        return rest.piece + rest.before + first + rest.after;
    }

    /** Repeats two pieces many times. That makes deep nesting, long words, wide rows, and products of two lists. */
    String inflate(String text) {
        Cut first = cut(text);
        Cut second = cut(first.after);
        int times = mostRepeats / 2 + random.nextInt(mostRepeats / 2);
        return first.before + repeated(first.piece, times) + second.with(repeated(second.piece, times));
    }

    private String repeated(String piece, int wanted) {
        int times = wanted / (1 + piece.length() / 100);
        Matcher word = WORD.matcher(piece);
        int kind = random.nextInt(5);
        if (kind > 1 && word.find()) {
            // Numbered copies are distinct nodes, keys or columns.
            return IntStream.range(0, times)
                    .mapToObj(copy -> piece.substring(0, word.end()) + copy + piece.substring(word.end()))
                    .collect(Collectors.joining());
        }
        String unit = kind == 0 ? pick(SYNTAX) : piece;
        return piece + unit.repeat(times / (1 + unit.length() / 100));
    }

    /** Saves a text in some encoding, perhaps packs it, and then flips bits or cuts the bytes short. */
    byte[] corrupt(String text) throws IOException {
        String mark = random.nextBoolean() ? "\uFEFF" : "";
        byte[] bytes =
                (mark + text).getBytes(pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")));
        if (random.nextBoolean()) {
            // Padding moves the damage beyond the head that detection reads, so that it reaches the reader itself.
            bytes = Reading.gzip(random.nextInt(4) == 0 ? (text + "\n".repeat(40_000)).getBytes(UTF_8) : bytes);
        }
        for (int flips = random.nextInt(3); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return random.nextInt(3) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Chooses a few tokens, or now and then a whole line. */
    private Cut cut(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = from;
        if (random.nextInt(6) == 0) {
            from = text.lastIndexOf('\n', from - 1) + 1;
            to = Math.max(to, text.indexOf('\n', to) + 1);
        } else {
            Matcher token = TOKEN.matcher(text).region(from, text.length());
            for (int tokens = 1 + random.nextInt(1 << random.nextInt(5)); tokens > 0 && token.find(); tokens--) {
                to = token.end();
            }
        }
        return new Cut(text.substring(0, from), text.substring(from, to), text.substring(to));
    }

    private record Cut(String before, String piece, String after) {
        String with(String replacement) {
            return before + replacement + after;
        }
    }
}
