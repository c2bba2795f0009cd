package dev.espalier.verify;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Renderer;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tests that every renderer should pass. Like {@link LayoutContract}, it needs no test framework. */
public final class RendererContract {
    private static final int DEEP_PATH_NODES = 20_000;
    private static final List<String> AWKWARD_LABELS =
            List.of("</text><script>&amp;", "\\end{x}%$_#", "\"(a\\", "two\nlines\u0001", "ı İ é", "");

    private final Renderer renderer;
    private final Layout layout;

    private RendererContract(Renderer renderer, Layout layout) {
        this.renderer = renderer;
        this.layout = layout;
    }

    /** Returns the contract of a renderer. The layout makes the test drawings, and must accept every tree. */
    public static RendererContract of(Renderer renderer, Layout layout) {
        return new RendererContract(renderer, layout);
    }

    /** Returns the cases, each of which throws an {@link AssertionError} if the renderer fails it. */
    public Stream<LayoutContract.Case> cases() {
        return Stream.of(
                named(
                        "writes small trees, forests and points, and leaves the stream flushed and open",
                        this::writesAll),
                named("writes the same bytes twice, in any locale", this::repeatable),
                named("takes awkward labels, and shows a change of label", this::labels),
                named("passes a failure of the stream on", this::propagatesWriteFailure),
                named("writes a path of 20,000 nodes or refuses it with an InputException", this::handlesDeepPath));
    }

    private LayoutContract.Case named(String name, Runnable body) {
        return new LayoutContract.Case(renderer.id() + ": " + name, body);
    }

    private Drawing<String> drawing(List<String> labels) {
        return layout.draw(TreeKind.RANDOM
                .generate(labels.size(), 1)
                .with(Attribute.LABEL, labels::get)
                .withSizes(node -> new Size(160.5, 40)));
    }

    private void writesAll() {
        TestTrees.allUpTo(3).forEach(tree -> bytes(layout.draw(tree, Options.of(Layout.POINTS, true))));
        Tree<String> forest =
                TestTrees.withRandomSizes(TestTrees.forest(TestTrees.allUpTo(3).toList(), node -> 1), 1);
        Arrays.stream(Direction.values())
                .forEach(direction -> bytes(layout.draw(forest, Options.of(Layout.DIRECTION, direction))));
    }

    private void repeatable() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.US);
            byte[] first = bytes(drawing(AWKWARD_LABELS));
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            require(
                    Arrays.equals(first, bytes(drawing(AWKWARD_LABELS))),
                    "writes other bytes the second time, in Turkish");
        } finally {
            Locale.setDefault(before);
        }
    }

    private void labels() {
        require(
                !Arrays.equals(bytes(drawing(AWKWARD_LABELS)), bytes(drawing(Lists.reverse(AWKWARD_LABELS)))),
                "writes the same whatever the labels are");
    }

    private void propagatesWriteFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("the disk is full");
            }
        };
        boolean passedOn = false;
        try {
            renderer.render(drawing(AWKWARD_LABELS), Options.DEFAULTS, full, note -> {});
        } catch (IOException expected) {
            passedOn = true;
        }
        require(passedOn, "hides a failure to write");
    }

    private void handlesDeepPath() {
        try {
            bytes(layout.draw(TreeKind.PATH.generate(DEEP_PATH_NODES, 0), Options.of(Layout.POINTS, true)));
        } catch (InputException tooLarge) {
            require(!String.valueOf(tooLarge.getMessage()).isBlank(), "refuses without saying why");
        } catch (StackOverflowError recursion) {
            require(false, "recurses over the tree");
        }
    }

    private byte[] bytes(Drawing<?> drawing) {
        ByteArrayOutputStream flushed = new ByteArrayOutputStream();
        OutputStream out = new BufferedOutputStream(flushed) {
            @Override
            public void close() {
                require(false, "closes the stream");
            }
        };
        try {
            renderer.render(drawing, Options.DEFAULTS, out, note -> {});
            int size = flushed.size();
            out.flush();
            require(size > 0 && size == flushed.size(), "writes nothing, or does not flush");
        } catch (IOException fault) {
            throw new AssertionError(renderer.id() + " throws " + fault, fault);
        }
        return flushed.toByteArray();
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(renderer.id() + " " + fault);
        }
    }
}
