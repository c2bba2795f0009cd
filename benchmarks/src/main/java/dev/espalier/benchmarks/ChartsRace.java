package dev.espalier.benchmarks;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.BoxLayout;
import dev.espalier.layout.boxes.CompactLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.graph.ElkNode;

/** Compares the compact layout with boxes and ELK's Mr. Tree: how much of a slide their cards cover, and how long they take. */
public final class ChartsRace {
    private static final Size SLIDE = new Size(16, 9);
    private static final double GAP = 10;
    private static final Options GAPS = Options.of(Layout.GAP, GAP).with(Layout.LEVEL_GAP, 20.0);
    private static final int RUNS = 3;

    private ChartsRace() {}

    /** Prints the table. */
    public static void main(String[] args) {
        System.out.println("| share of the slide, ms | `compact` | `boxes` | Mr. Tree |");
        System.out.println("| --- | --: | --: | --: |");
        // The first row only warms the code up.
        row(TreeKind.RANDOM, 1000);
        for (TreeKind kind : List.of(TreeKind.RANDOM, TreeKind.HUBS, TreeKind.BUSHY, TreeKind.BINARY)) {
            System.out.println(row(kind, 200));
        }
        System.out.println(row(TreeKind.RANDOM, 2000));
        for (TreeKind kind :
                List.of(TreeKind.RANDOM, TreeKind.BINARY, TreeKind.CATERPILLAR, TreeKind.STAR, TreeKind.PATH)) {
            System.out.println(row(kind, 100_000));
        }
    }

    private static String row(TreeKind kind, int size) {
        Random random = new Random(1);
        Tree<?> tree = kind.generate(size, 1)
                .withSizes(node -> new Size(80 + random.nextInt(61), random.nextInt(3) == 0 ? 44 : 30));
        Layout compact = new CompactLayout();
        Layout boxes = new BoxLayout();
        Options best = boxes.variants(tree).stream()
                .map(GAPS::with)
                .flatMap(options -> Stream.of(options, options.with(Layout.DIRECTION, Direction.RIGHT)))
                .max(Comparator.comparingDouble(
                        options -> share(tree, boxes.draw(tree, options).bounds())))
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "| %s, %,d nodes | %s | %s | %s |",
                kind.name().toLowerCase(Locale.ROOT),
                size,
                cell(
                        tree,
                        () -> compact.draw(tree, GAPS.with(Layout.ASPECT, SLIDE))
                                .bounds()),
                cell(tree, () -> boxes.draw(tree, best).bounds()),
                size > Contender.ELK.maxNodes ? "" : elk(tree));
    }

    private static String elk(Tree<?> tree) {
        Supplier<Box> best = Stream.of(
                        org.eclipse.elk.core.options.Direction.DOWN, org.eclipse.elk.core.options.Direction.RIGHT)
                .<Supplier<Box>>map(direction -> () -> {
                    ElkNode graph = OtherLibraries.elkGraph(tree);
                    graph.setProperty(CoreOptions.SPACING_NODE_NODE, GAP);
                    graph.setProperty(CoreOptions.DIRECTION, direction);
                    OtherLibraries.layOut(graph);
                    Bounds bounds = new Bounds();
                    for (ElkNode node : graph.getChildren()) {
                        bounds.add(new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()));
                    }
                    return bounds.box();
                })
                .max(Comparator.comparingDouble(layout -> share(tree, layout.get())))
                .orElseThrow();
        return cell(tree, best);
    }

    private static String cell(Tree<?> tree, Supplier<Box> layout) {
        Box bounds = layout.get();
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            bounds = layout.get();
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return String.format(Locale.ROOT, "%.1f%%, %,.1f", 100 * share(tree, bounds), millis[RUNS / 2]);
    }

    private static double share(Tree<?> tree, Box bounds) {
        double scale = Math.min(SLIDE.width() / bounds.width(), SLIDE.height() / bounds.height());
        double area = IntStream.range(0, tree.size())
                .mapToDouble(node -> tree.width(node) * tree.height(node))
                .sum();
        return area * scale * scale / (SLIDE.width() * SLIDE.height());
    }
}
