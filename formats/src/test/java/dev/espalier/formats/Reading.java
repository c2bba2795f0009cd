package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import dev.espalier.model.io.TreeLoader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Reads text as the command does, detection included, and shows the result in one line. */
final class Reading {
    private static final TreeLoader LOADER = TreeLoader.installed();

    private Reading() {}

    static Loaded load(byte[] bytes, String name, String... flags) {
        Options options = Options.DEFAULTS;
        for (String flag : flags) {
            String[] parts = (flag.contains("=") ? flag : flag + "=").split("=", 2);
            options = options.withText(
                    LOADER.options().stream()
                            .filter(o -> o.name().equals(parts[0]))
                            .findFirst()
                            .orElseThrow(),
                    parts[1]);
        }
        try {
            return LOADER.load(new ByteArrayInputStream(bytes), name, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Loaded load(String text, String... flags) {
        return load(text.getBytes(UTF_8), "", flags);
    }

    /** Returns the labels as in {@code a(b,c(d)) e}. */
    static String outline(String text, String... flags) {
        return outline(load(text, flags).tree());
    }

    static String outline(Tree<?> tree) {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < tree.size(); node++) {
            int nextDepth = node + 1 < tree.size() ? tree.depth(node + 1) : 0;
            text.append(tree.label(node));
            text.append(
                    tree.isLeaf(node) ? ")".repeat(tree.depth(node) - nextDepth) + (nextDepth == 0 ? " " : ",") : "(");
        }
        return text.toString().strip();
    }

    /** Returns one value of each node in preorder, with a dash for none, as in {@code red|-|blue}. */
    static String column(Tree<?> tree, Attribute<?> attribute) {
        return IntStream.range(0, tree.size())
                .mapToObj(node -> Objects.toString(tree.get(attribute, node), "-"))
                .collect(Collectors.joining("|"));
    }

    /** Returns the labels, then any notes in square brackets; or else the refusal after an exclamation mark. */
    static String outcome(String text, String flags) {
        try {
            Loaded loaded = load(text, flags == null ? new String[0] : flags.split(" "));
            // Every outline and list of paths has this note, which DoubtTest covers.
            List<String> notes = loaded.notes().stream()
                    .filter(note -> !note.matches("read it as (an outline, by|paths parted by) .*"))
                    .toList();
            return outline(loaded.tree()) + (notes.isEmpty() ? "" : " " + notes);
        } catch (InputException refusal) {
            return "!" + refusal.getMessage();
        }
    }

    /** In the text, a tilde stands for a line break. In the expected {@link #outcome}, an ellipsis matches anything. */
    static void assertOutcome(String text, String flags, String expected) {
        String pattern =
                Arrays.stream(expected.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        assertThat(outcome(text.replace('~', '\n'), flags).replace('\n', '~'))
                .as(text)
                .matches(pattern);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> load(text)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
