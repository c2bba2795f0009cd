package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Loaded;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks that any input gives either a tree of proportionate size or a one-line {@link InputException}. */
final class ReaderInvariants {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ReaderInvariants() {}

    /** Returns whether the file gave a tree. Work is counted in bytes allocated, which a busy machine does not change. */
    static boolean check(byte[] file, String... flags) {
        PrintStream standardError = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            boolean read = readOrRefuse(file, flags);
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - before)
                    .as("bytes allocated")
                    .isLessThan(100_000_000 + 4_000L * file.length);
            assertThat(printed.toString(UTF_8)).as("standard error").isEmpty();
            return read;
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError fault) {
            String start = new String(file, 0, Math.min(file.length, 1000), UTF_8);
            throw new AssertionError(file.length + " bytes with " + List.of(flags) + ":\n" + start, fault);
        } finally {
            System.setErr(standardError);
        }
    }

    private static boolean readOrRefuse(byte[] file, String... flags) {
        try {
            Loaded loaded = Reading.load(file, "", flags);
            assertThat(textLength(loaded.tree())).as("text in the tree").isLessThan(6_000_000 + 150L * file.length);
            loaded.notes().forEach(ReaderInvariants::assertOneLine);
            return true;
        } catch (InputException refusal) {
            assertOneLine(refusal.getMessage());
            assertThat(refusal.getMessage()).as("a cause and a cure").contains("; ");
            return false;
        }
    }

    private static void assertOneLine(String message) {
        assertThat(message).hasSizeLessThan(1500).doesNotContainPattern("\\p{Cc}");
    }

    private static long textLength(Tree<String> tree) {
        long length = 0;
        for (int node = 0; node < tree.size(); node++) {
            length += 1 + tree.label(node).length() + tree.id(node).length();
            length += Objects.requireNonNullElse(tree.get(Attribute.EDGE_LABEL, node), "")
                    .length();
            Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
            length += data.values().stream().mapToLong(String::length).sum();
        }
        return length;
    }
}
