package dev.espalier.verify;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tests that every reader should pass, on some samples of its format. Like {@link LayoutContract}, it needs no test
 * framework.
 */
public final class ReaderContract {
    private static final int DAMAGE_ROUNDS = 400;
    private static final int MAX_DAMAGE_LENGTH = 8;

    private final TreeReader reader;
    private final List<String> samples;

    private ReaderContract(TreeReader reader, List<String> samples) {
        this.reader = reader;
        this.samples = samples;
    }

    /** Returns the contract of a reader. Each sample must hold a tree of at least two nodes. */
    public static ReaderContract of(TreeReader reader, String sample, String... more) {
        return new ReaderContract(reader, Lists.asList(sample, more));
    }

    /** Returns the cases, each of which throws an {@link AssertionError} if the reader fails it. */
    public Stream<LayoutContract.Case> cases() {
        return Stream.of(
                named("knows its samples, and judges any start of them", this::recognizes),
                named("reads the same tree twice, and with Windows line ends", this::repeatable),
                named("leaves its input open", this::leavesOpen),
                named("keeps to the limit on nodes", this::respectsNodeLimit),
                named("reads damaged text or refuses it with an InputException", this::survivesDamage));
    }

    private LayoutContract.Case named(String name, Consumer<String> check) {
        return new LayoutContract.Case(reader.id() + ": " + name, () -> samples.forEach(check));
    }

    private void recognizes(String sample) {
        require(reader.recognize(sample) != Match.NONE, "does not recognize", sample);
        for (int end = 0; end < sample.length(); end += 1 + sample.length() / DAMAGE_ROUNDS) {
            requireNonNull(reader.recognize(sample.substring(0, end)));
        }
    }

    private void repeatable(String sample) {
        List<String> first = outline(reader.parse(sample));
        require(first.size() > 1, "finds only one node in", sample);
        require(first.equals(outline(reader.parse(sample))), "reads two different trees from", sample);
        require(
                first.equals(outline(reader.parse(sample.replaceAll("\r?\n", "\r\n")))),
                "reads another tree with Windows line ends from",
                sample);
    }

    private static List<String> outline(Tree<String> tree) {
        return IntStream.range(0, tree.size())
                .mapToObj(node ->
                        tree.parent(node) + " " + tree.id(node) + " " + tree.length(node) + " " + tree.label(node))
                .toList();
    }

    private void leavesOpen(String sample) {
        StringReader text = new StringReader(sample);
        try {
            reader.read(text, Options.DEFAULTS, note -> {});
            text.reset();
        } catch (IOException closed) {
            require(false, "closes", sample);
        }
    }

    private void respectsNodeLimit(String sample) {
        Options options = Options.of(TreeReader.MAX_NODES, reader.parse(sample).size() - 1);
        require(!reads(sample, options), "reads more nodes than max-nodes allows from", sample);
    }

    private void survivesDamage(String sample) {
        Random random = new Random(1);
        for (int round = 0; round < DAMAGE_ROUNDS; round++) {
            int from = random.nextInt(sample.length());
            int to = Math.min(sample.length(), from + random.nextInt(MAX_DAMAGE_LENGTH));
            String patch = random.nextBoolean() ? "" : String.valueOf(sample.charAt(random.nextInt(sample.length())));
            reads(sample.substring(0, from) + patch + (round % 4 == 0 ? "" : sample.substring(to)), Options.DEFAULTS);
        }
    }

    private boolean reads(String text, Options options) {
        try {
            requireNonNull(reader.read(new StringReader(text), options, note -> {}));
            return true;
        } catch (InputException refused) {
            return false;
        } catch (IOException | RuntimeException | StackOverflowError fault) {
            throw new AssertionError(reader.id() + " throws " + fault + " on " + text, fault);
        }
    }

    private void require(boolean holds, String fault, String sample) {
        if (!holds) {
            throw new AssertionError(reader.id() + " " + fault + " " + sample);
        }
    }
}
