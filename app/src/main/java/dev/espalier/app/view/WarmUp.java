package dev.espalier.app.view;

import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a small part of a tree in each layout and on a page, and throws the pictures away. Cold code takes three times as
 * long, so a view does this while its user still looks at the first picture.
 */
final class WarmUp {
    private static final int MOST_NODES = 400;
    private static final int ROUNDS = 2;

    private WarmUp() {}

    static void start(Tree<String> tree, List<Layout> layouts, Renderer viewer) {
        int top = IntStream.range(0, tree.size())
                .filter(node -> tree.subtreeSize(node) <= MOST_NODES)
                .reduce((one, other) -> tree.subtreeSize(other) > tree.subtreeSize(one) ? other : one)
                .orElseThrow();
        Tree<String> sample = tree.subtree(top);
        Thread thread = new Thread(
                () -> {
                    for (int round = 0; round < ROUNDS; round++) {
                        for (Layout layout : layouts) {
                            draw(sample, layout, Options.DEFAULTS, viewer);
                            if (layout.bid(sample).isPresent()) {
                                draw(sample, layout, Options.of(Style.PAGE, Page.A4), viewer);
                            }
                        }
                    }
                },
                "warm-up");
        // A plugin that fails is reported if the user chooses it.
        thread.setUncaughtExceptionHandler((ended, fault) -> {});
        thread.setDaemon(true);
        thread.start();
    }

    private static void draw(Tree<String> sample, Layout layout, Options style, Renderer viewer) {
        try {
            viewer.render(
                    new Typesetter(style).draw(layout, sample), style, OutputStream.nullOutputStream(), note -> {});
        } catch (InputException | IOException unsuitable) {
            // Not every layout takes every tree.
        }
    }
}
