package dev.espalier.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.layout.boxes.TreemapLayout;
import dev.espalier.layout.layered.IcicleLayout;
import dev.espalier.layout.radial.PackLayout;
import dev.espalier.layout.radial.SunburstLayout;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.verify.TreeKind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Times the layouts of areas beside d3-hierarchy, which {@code benchmarks/areas.mjs} runs in Node.js. Each side has its tree
 * ready made, and reads the amounts, sums them, sorts if the layout needs it, and lays out. They take turns, so that a busy
 * machine slows both alike.
 */
public final class AreasRace {
    private static final int LEAVES = 100_000;
    private static final int WARM_UPS = 2;
    private static final int TURNS = 5;
    private static final int TURN_MILLIS = 300;

    /** A run of d3 that takes longer than this is not repeated. */
    private static final int SLOW_MILLIS = 10_000;

    private static final List<Layout> LAYOUTS =
            List.of(new TreemapLayout(), new IcicleLayout(), new SunburstLayout(), new PackLayout());

    private AreasRace() {}

    /** Prints the table. */
    public static void main(String[] args) throws IOException {
        Process d3 = new ProcessBuilder("node", "benchmarks/areas.mjs")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        System.out.println("| CPU ms, ours / d3's | `treemap` | `icicle` | `sunburst` | `pack` |");
        System.out.println("| --- | --: | --: | --: | --: |");
        try (PrintWriter requests = new PrintWriter(d3.getOutputStream(), true, UTF_8);
                BufferedReader answers = d3.inputReader(UTF_8)) {
            for (TreeKind kind :
                    List.of(TreeKind.BUSHY, TreeKind.RANDOM, TreeKind.HUBS, TreeKind.COMPLETE, TreeKind.STAR)) {
                printRow(kind, requests, answers);
            }
        }
    }

    private static void printRow(TreeKind kind, PrintWriter requests, BufferedReader answers) throws IOException {
        Tree<String> tree = kind.generate(
                (int) ((long) LEAVES * LEAVES / kind.generate(LEAVES, 1).leafCount()), 1);
        Random random = new Random(1);
        double[] amounts = IntStream.range(0, tree.size())
                .mapToDouble(node -> tree.isLeaf(node) ? Math.exp(random.nextGaussian()) : 0)
                .toArray();
        int[] parents = IntStream.range(0, tree.size()).map(tree::parent).toArray();
        requests.println(
                "{\"parents\": " + Arrays.toString(parents) + ", \"amounts\": " + Arrays.toString(amounts) + "}");
        System.out.printf(Locale.ROOT, "| %s, %,d nodes |", kind.name().toLowerCase(Locale.ROOT), tree.size());
        for (Layout layout : LAYOUTS) {
            double[] ours = new double[WARM_UPS + TURNS];
            double[] theirs = new double[WARM_UPS + TURNS];
            for (int turn = 0; turn < ours.length; turn++) {
                ours[turn] = time(layout, tree, amounts);
                if (turn > 0 && theirs[0] > SLOW_MILLIS) {
                    theirs[turn] = theirs[0];
                    continue;
                }
                requests.println("{\"layout\": \"" + layout.id() + "\", \"millis\": " + TURN_MILLIS + "}");
                theirs[turn] = Double.parseDouble(answers.readLine());
            }
            System.out.printf(Locale.ROOT, " %.1f / %.1f |", median(ours), median(theirs));
        }
        System.out.println();
    }

    /** Returns the mean CPU time of the whole process, with its collector and compiler, in milliseconds. */
    private static double time(Layout layout, Tree<String> tree, double[] amounts) {
        Weights.Source source = new Weights.Source("", false, Weights.Unit.PLAIN);
        long start = cpuMillis();
        int runs = 0;
        for (; cpuMillis() - start < TURN_MILLIS; runs++) {
            layout.draw(Weights.with(tree, node -> amounts[node], source));
        }
        return (double) (cpuMillis() - start) / runs;
    }

    private static long cpuMillis() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    }

    private static double median(double[] turns) {
        return Arrays.stream(turns).skip(WARM_UPS).sorted().toArray()[TURNS / 2];
    }
}
