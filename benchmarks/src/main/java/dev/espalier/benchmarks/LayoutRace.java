package dev.espalier.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.espalier.geometry.Point;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the contenders on the same trees under JMH, prints a table for each kind of tree, and plots the random ones. */
public final class LayoutRace {
    private static final int[] SIZES = {1_000, 10_000, 100_000, 1_000_000};

    /** The other libraries recurse, and on a longer path the deep stack makes garbage collection very slow. */
    private static final int MAX_PATH_FOR_OTHER_LIBRARIES = 10_000;

    private static final Set<Contender> OTHER_LIBRARIES =
            EnumSet.of(Contender.ABEGO, Contender.ELK, Contender.JUNGRAPHT);
    private static final Set<Contender> PLOTTED = Sets.union(
            OTHER_LIBRARIES,
            EnumSet.of(Contender.FLOOR, Contender.LAYERED, Contender.LAYERED_WHOLE, Contender.BOXES_WHOLE));

    private LayoutRace() {}

    /** Takes {@code short} (random trees) or {@code full} (four kinds), and optionally the contenders to run. */
    public static void main(String[] args) throws IOException, RunnerException {
        boolean full = List.of(args).contains("full");
        List<Contender> named = Arrays.stream(args)
                .filter(word -> !word.equals("full") && !word.equals("short"))
                .map(name -> Contender.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
        boolean all = named.isEmpty();
        List<Contender> contenders = all ? List.of(Contender.values()) : named;
        for (TreeKind kind : full
                ? List.of(TreeKind.RANDOM, TreeKind.BINARY, TreeKind.STAR, TreeKind.PATH)
                : List.of(TreeKind.RANDOM)) {
            Map<String, List<Point>> series = new LinkedHashMap<>();
            System.out.printf(
                    "%n| %s, ms | 1,000 | 10,000 | 100,000 | 1,000,000 | bytes a node |%n| --- | --: | --: | --: | --: | --: |%n",
                    name(kind));
            for (Contender contender : contenders) {
                boolean recursesDeeply = kind == TreeKind.PATH && OTHER_LIBRARIES.contains(contender);
                int sizeLimit =
                        Math.min(contender.maxNodes, recursesDeeply ? MAX_PATH_FOR_OTHER_LIBRARIES : Integer.MAX_VALUE);
                IntPredicate wanted = nodes -> nodes <= sizeLimit
                        && (full || nodes == sizeLimit || nodes == SIZES[0] || (all && PLOTTED.contains(contender)));
                List<Point> times = printRow(contender, kind, wanted, full ? 5 : 3);
                if (PLOTTED.contains(contender)) {
                    series.put(name(contender), times);
                }
            }
            if (all && kind == TreeKind.RANDOM) {
                plot(series);
            }
        }
    }

    private static List<Point> printRow(Contender contender, TreeKind kind, IntPredicate wanted, int iterations)
            throws RunnerException {
        List<Point> times = new ArrayList<>();
        StringBuilder row = new StringBuilder("| " + name(contender) + " |");
        double bytes = 0;
        for (int nodes : SIZES) {
            if (wanted.test(nodes)) {
                RunResult result = measure(contender, kind, nodes, iterations);
                double millis = result.getPrimaryResult().getStatistics().getPercentile(50);
                times.add(new Point(nodes, millis));
                row.append(' ').append(new BigDecimal(millis, new MathContext(3)).toPlainString());
                bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore()
                        / nodes;
            }
            row.append(" |");
        }
        System.out.println(row + " " + Math.round(bytes) + " |");
        return times;
    }

    private static RunResult measure(Contender contender, TreeKind kind, int nodes, int iterations)
            throws RunnerException {
        TimeValue iterationTime = TimeValue.milliseconds(100L * iterations);
        return new Runner(new OptionsBuilder()
                        .include(LayoutBenchmark.class.getName())
                        .param("contender", contender.name())
                        .param("kind", kind.name())
                        .param("nodes", Integer.toString(nodes))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .warmupIterations(iterations + 1)
                        .warmupTime(iterationTime)
                        .measurementIterations(iterations)
                        .measurementTime(iterationTime)
                        .forks(1)
                        .jvmArgs("-Xms3g", "-Xmx3g", "-Xss256m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch")
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }

    private static void plot(Map<String, List<Point>> times) throws IOException {
        Map<String, List<Point>> perNode = new LinkedHashMap<>();
        times.forEach((name, points) -> perNode.put(
                name,
                points.stream()
                        .map(point -> new Point(point.x(), 1e6 * point.y() / point.x()))
                        .toList()));
        Plot plot = new Plot();
        plot.panel("Time, in milliseconds", "nodes", true, times);
        plot.panel("Time for each node, in nanoseconds", "nodes", true, perNode);
        plot.write(Path.of("docs/pictures/performance.svg"));
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
