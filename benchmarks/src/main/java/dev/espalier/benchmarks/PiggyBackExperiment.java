package dev.espalier.benchmarks;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.BoxLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Repeats Stein and Benteler's experiment: the area that the piggy-back method saves, and the time that it takes,
 * against its resolution. The baseline gives every node the largest box, which is the method at resolution 1.
 */
public final class PiggyBackExperiment {
    private static final int[] NODES = {1_000, 3_000, 10_000, 30_000};
    private static final int[] RESOLUTIONS = {1, 3, 5, 9, 15, 25};
    private static final int REPEATS = 25;

    /** The side of the largest box, including the gap of 10. */
    private static final double LARGEST = 110;

    private static final Options GAPS = Options.of(Layout.GAP, 10.0).with(Layout.LEVEL_GAP, 10.0);

    private PiggyBackExperiment() {}

    /** Prints the table and writes the plot. */
    public static void main(String[] args) throws IOException {
        List<Tree<String>> trees = Arrays.stream(NODES)
                .mapToObj(nodes -> TestTrees.withRandomSizes(TreeKind.BUSHY.generate(nodes, nodes), nodes))
                .toList();
        for (int resolution : RESOLUTIONS) {
            measure(trees, piggyBack(resolution, resolution));
            measure(trees, piggyBack(resolution, 1));
            measure(trees, GAPS);
        }
        Result baseline = measure(trees, piggyBack(1, 1));
        Map<String, List<Point>> saved = new LinkedHashMap<>();
        Map<String, List<Point>> slowed = new LinkedHashMap<>();
        System.out.println("| refined | resolution | area saved | time |\n| --- | --: | --: | --: |");
        for (String refined : List.of("horizontally", "vertically", "both ways", "exact method")) {
            Result exact = refined.equals("exact method") ? measure(trees, GAPS) : null;
            for (int resolution : RESOLUTIONS) {
                Result result = exact != null
                        ? exact
                        : resolution == 1
                                ? baseline
                                : measure(
                                        trees,
                                        piggyBack(
                                                refined.equals("vertically") ? 1 : resolution,
                                                refined.equals("horizontally") ? 1 : resolution));
                double percent = 100 * (1 - result.area() / baseline.area());
                double times = result.nanos() / baseline.nanos();
                saved.computeIfAbsent(refined, name -> new ArrayList<>()).add(new Point(resolution, percent));
                slowed.computeIfAbsent(refined, name -> new ArrayList<>()).add(new Point(resolution, times));
                System.out.printf(Locale.ROOT, "| %s | %d | %.0f%% | %.1f |%n", refined, resolution, percent, times);
            }
        }
        Plot plot = new Plot();
        plot.panel("Area saved, in percent", "units in the largest box", false, saved);
        plot.panel("Time, as a multiple of the baseline's", "units in the largest box", true, slowed);
        plot.write(Path.of("docs/pictures/piggyback-experiment.svg"));
    }

    private static Options piggyBack(int across, int down) {
        return GAPS.with(BoxLayout.METHOD, BoxLayout.Method.PIGGYBACK)
                .with(BoxLayout.UNIT, new Size(LARGEST / across, LARGEST / down));
    }

    /** Sums area and time over the trees, taking the fastest of several runs on each. */
    private static Result measure(List<Tree<String>> trees, Options options) {
        double area = 0;
        double nanos = 0;
        for (Tree<String> tree : trees) {
            long fastest = Long.MAX_VALUE;
            for (int run = 0; run < REPEATS; run++) {
                long start = System.nanoTime();
                Drawing<String> drawing = new BoxLayout().draw(tree, options);
                fastest = Math.min(fastest, System.nanoTime() - start);
                area += drawing.bounds().width() * drawing.bounds().height() / REPEATS;
            }
            nanos += (double) fastest;
        }
        return new Result(area, nanos);
    }

    private record Result(double area, double nanos) {}
}
