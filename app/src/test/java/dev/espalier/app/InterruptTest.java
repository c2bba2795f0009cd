package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.app.cli.Terminal;
import dev.espalier.app.plugins.Services;
import dev.espalier.geometry.Progress;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.render.svg.SvgRenderer;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Interrupts work from its listener, so that nothing depends on time. */
class InterruptTest {
    private static final Tree<Integer> TREE = Trees.of(1, n -> n < 32 ? List.of(2 * n, 2 * n + 1) : List.<Integer>of())
            .label(n -> "node " + n)
            .build();

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    /** Interrupts the work at the first report of each stage in turn. It must report no more. */
    private static void assertStopsIn(Supplier<?> work, String... stages) {
        for (String wanted : stages) {
            List<String> heard = new ArrayList<>();
            Progress.Listener interrupter = (stage, share) -> {
                heard.add(stage);
                if (stage.equals(wanted)) {
                    Thread.currentThread().interrupt();
                }
            };
            assertThatThrownBy(() -> Progress.watching(interrupter, work::get), "%s is no stage", wanted)
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(heard).containsOnlyOnce(wanted).endsWith(wanted);
        }
    }

    @Test
    void aPageSearchStopsInEachStage() {
        Typesetter typesetter = new Typesetter(Options.of(Style.PAGE, Page.A4));
        assertStopsIn(
                () -> typesetter.draw(new LayeredLayout(), TREE),
                "placing nodes",
                "packing subtrees",
                "trying layouts",
                "comparing layouts",
                "widening gaps");
    }

    @Test
    void labelsAndPaintingStop() {
        assertStopsIn(
                () -> new SvgRenderer()
                        .renderToString(
                                new Typesetter().draw(new RadialLayout(), TREE, Options.of(Layout.POINTS, true)),
                                note -> {}),
                "placing labels",
                "painting edges",
                "painting nodes",
                "painting labels");
    }

    @Test
    void aStoppedLayoutIsNoFailure() {
        Services services = new Services(List.of(), Terminal.silent());
        assertThat(services.blame(new IllegalStateException())).isEmpty();
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> services.blame(new IllegalStateException())).isInstanceOf(CancellationException.class);
    }

    @Test
    void aForestIsOneStage() {
        Tree<String> forest = TestTrees.forest(List.of(TREE, TREE), node -> 1);
        List<String> heard = new ArrayList<>();
        Progress.watching((stage, share) -> heard.add(stage + " " + share), () -> new LayeredLayout().draw(forest));
        assertThat(heard).containsExactly("placing nodes 0.0", "laying out trees 0.0", "laying out trees 0.5");
    }

    @Test
    void everyCheckAndTheMetricsStop() {
        Drawing<Integer> drawing = new LayeredLayout().draw(TREE);
        assertStopsIn(() -> Verifier.check(drawing), "collecting edges", "checking siblings");
        Thread.currentThread().interrupt();
        assertThat(drawing.guarantees())
                .isNotEmpty()
                .allSatisfy(guarantee -> assertThatThrownBy(() -> Verifier.check(drawing, guarantee))
                        .isInstanceOf(CancellationException.class));
        assertThatThrownBy(() -> Metrics.of(drawing)).isInstanceOf(CancellationException.class);
    }
}
