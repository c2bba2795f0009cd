package dev.espalier.geometry.spokes;

import java.util.List;

/** The greedy packer on its own, with no layout behind it to redraw what comes out large. */
final class Packings {
    private Packings() {}

    static Frames inOrder(SpokeTree tree, Search... searches) {
        return GreedyPacker.pack(tree, List.of(searches), new Rules(false));
    }

    static Frames reordered(SpokeTree tree, Search... searches) {
        return GreedyPacker.pack(tree, List.of(searches), new Rules(true));
    }

    static Frames onBudget(SpokeTree tree, Search search, long budget) {
        return GreedyPacker.pack(tree, List.of(search), new Rules(false), budget);
    }

    private record Rules(boolean reorder) implements GreedyPacker.Rules {
        @Override
        public Spokes spokes(Frames frames, int node) {
            return reorder ? Spokes.spreadOut(frames, node).sortedBySize() : Spokes.inOrder(frames.tree(), node);
        }

        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            return false;
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {}
    }
}
