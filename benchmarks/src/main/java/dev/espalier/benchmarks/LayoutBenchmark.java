package dev.espalier.benchmarks;

import dev.espalier.verify.TreeKind;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Measures one contender on one tree. {@link LayoutRace} sets the parameters. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class LayoutBenchmark {
    @Param("LAYERED")
    public Contender contender;

    @Param("RANDOM")
    public TreeKind kind;

    @Param("1000")
    public int nodes;

    private Supplier<Object> layout;

    /** Makes the contender's input. */
    @Setup
    public void prepare() {
        layout = contender.prepare.apply(kind.generate(nodes, 1));
    }

    /** Lays the tree out once. */
    @Benchmark
    public Object layOut() {
        return layout.get();
    }
}
