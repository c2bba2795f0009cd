package dev.espalier.layout.boxes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The blocks of one subtree that are worth keeping, from the lowest to the tallest. Each is narrower or tidier than those before. */
record Front(List<Block> blocks) {
    static Front of(List<Block> candidates) {
        candidates.sort(
                Comparator.comparingDouble(Block::height).thenComparingDouble(block -> cost(block, block.height())));
        List<Block> kept = new ArrayList<>();
        for (Block block : candidates) {
            if (kept.isEmpty() || cost(block, block.height()) < cost(kept.get(kept.size() - 1), block.height())) {
                kept.add(block);
            }
        }
        return new Front(List.copyOf(kept));
    }

    /** Returns the area that a block takes of a row, with its price. */
    static double cost(Block block, double rowHeight) {
        return block.width() * rowHeight + block.price();
    }

    /** Returns at most so many of the blocks, evenly spread, with the lowest and the tallest. */
    Front thinned(int most) {
        int size = blocks.size();
        return size <= most
                ? this
                : new Front(IntStream.range(0, most)
                        .mapToObj(i -> blocks.get(i * (size - 1) / (most - 1)))
                        .toList());
    }

    Block tallest() {
        return blocks.get(blocks.size() - 1);
    }

    Block lowest() {
        return blocks.get(0);
    }

    /** Returns the best block for a row of some height, which is at least that of the lowest. */
    Block forRow(double height) {
        int low = 0;
        int high = blocks.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (blocks.get(middle).height() <= height) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return blocks.get(low);
    }

    /** Returns the best block for a stack of some width, or null if none is so narrow. */
    @Nullable
    Block forStack(double width) {
        Block best = null;
        for (Block block : blocks) {
            if (block.width() <= width
                    && (best == null
                            || block.height() * width + block.price() < best.height() * width + best.price())) {
                best = block;
            }
        }
        return best;
    }
}
