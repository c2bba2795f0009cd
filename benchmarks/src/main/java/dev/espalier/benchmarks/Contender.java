package dev.espalier.benchmarks;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.BoxLayout;
import dev.espalier.layout.convexfaces.ConvexLayout;
import dev.espalier.layout.hv.HvLayout;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.lombardi.LombardiLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A layout implementation to measure. The first three do the whole job, from a user's objects to a box for each. The
 * others get their input ready-made in their own form, and only compute positions.
 */
public enum Contender {
    /** The whole job with our layered layout. */
    LAYERED_WHOLE(1_000_000, tree -> whole(new LayeredLayout(), tree)),
    /** The whole job with our box layout. */
    BOXES_WHOLE(1_000_000, tree -> whole(new BoxLayout(), tree)),
    /** The whole job with abego TreeLayout. */
    ABEGO(1_000_000, OtherLibraries::abego),
    /** A baseline of two passes over arrays, the least that any layout must do. */
    FLOOR(1_000_000, Contender::floor),
    /** The Eclipse Layout Kernel's Mr. Tree, which also routes edges. Larger trees take it minutes. */
    ELK(10_000, OtherLibraries::elk),
    /** The tidier layout of jungrapht. Larger trees take it minutes. */
    JUNGRAPHT(10_000, OtherLibraries::jungrapht),
    /** Our layered layout, on boxes. */
    LAYERED(1_000_000, tree -> onBoxes(new LayeredLayout(), tree)),

    /** Our box layout, on boxes. */
    BOXES(1_000_000, tree -> onBoxes(new BoxLayout(), tree)),
    /** Our right-heavy h-v layout, on points. */
    HV(1_000_000, tree -> onPoints(new HvLayout(), tree, Options.DEFAULTS)),
    /** Our radial layout, on points. */
    RADIAL(1_000_000, tree -> onPoints(new RadialLayout(), tree, Options.DEFAULTS)),
    /** Our convex layout, on points. */
    CONVEX(1_000_000, tree -> onPoints(new ConvexLayout(), tree, Options.DEFAULTS)),
    /** Our dendrogram layout, on points. */
    DENDROGRAM(1_000_000, tree -> onPoints(new DendrogramLayout(), tree, Options.DEFAULTS)),
    /** Our Lombardi layout with the two-disk method, on points. */
    TWO_DISK(
            1_000_000,
            tree -> onPoints(
                    new LombardiLayout(), tree, Options.of(LombardiLayout.METHOD, LombardiLayout.Method.TWO_DISK)));

    static final Size BOX = new Size(20, 10);

    final int maxNodes;

    @SuppressWarnings("ImmutableEnumChecker") // all are stateless
    final Function<Tree<?>, Supplier<Object>> prepare;

    Contender(int maxNodes, Function<Tree<?>, Supplier<Object>> prepare) {
        this.maxNodes = maxNodes;
        this.prepare = prepare;
    }

    private static Supplier<Object> onBoxes(Layout layout, Tree<?> tree) {
        Tree<?> sized = tree.withSizes(node -> BOX);
        return () -> layout.draw(sized);
    }

    private static Supplier<Object> onPoints(Layout layout, Tree<?> tree, Options options) {
        Options points = options.with(Layout.POINTS, true);
        return () -> layout.draw(tree, points);
    }

    private static Supplier<Object> whole(Layout layout, Tree<?> tree) {
        List<OtherLibraries.Node> nodes = OtherLibraries.objectsOf(tree);
        return () -> {
            Drawing<OtherLibraries.Node> drawing = layout.draw(Trees.of(nodes.get(0), node -> node.children)
                    .size(node -> BOX)
                    .build());
            Box[] boxes = new Box[OtherLibraries.RETAINED_BOXES];
            for (int i = 0; i < nodes.size(); i++) {
                boxes[i % OtherLibraries.RETAINED_BOXES] = drawing.box(nodes.get(i));
            }
            return boxes;
        };
    }

    private static Supplier<Object> floor(Tree<?> tree) {
        int[] parents = IntStream.range(0, tree.size()).map(tree::parent).toArray();
        return () -> {
            double[] xs = new double[parents.length];
            for (int node = parents.length - 1; node > 0; node--) {
                xs[parents[node]] += xs[node] + 1;
            }
            for (int node = 1; node < parents.length; node++) {
                xs[node] += xs[parents[node]];
            }
            return xs;
        };
    }
}
