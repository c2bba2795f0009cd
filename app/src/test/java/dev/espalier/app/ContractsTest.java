package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.io.CharStreams;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.io.TreeReader;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.ReaderContract;
import dev.espalier.verify.RendererContract;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds our own readers and renderers to the kits that plugins get, and the kits to catching faults. */
class ContractsTest {
    private static final Layout LAYOUT = new LayeredLayout();

    @TestFactory
    Stream<DynamicTest> everyRenderer() {
        return ServiceLoader.load(Renderer.class).stream()
                .flatMap(renderer -> RendererContract.of(renderer.get(), LAYOUT).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @TestFactory
    Stream<DynamicTest> everyReaderOfTextOnItsSampleInTheManual() throws IOException {
        Map<String, TreeReader> readers = Maps.uniqueIndex(ServiceLoader.load(TreeReader.class), TreeReader::id);
        List<MatchResult> samples = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```")
                .matcher(Files.readString(Run.PROJECT.resolve("docs/formats.md")))
                .results()
                .toList();
        assertThat(Sets.difference(
                        readers.keySet(),
                        samples.stream().map(sample -> sample.group(1)).collect(Collectors.toSet())))
                .containsExactly("xlsx");
        return samples.stream()
                .flatMap(sample -> ReaderContract.of(readers.get(sample.group(1)), sample.group(2))
                        .cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @Test
    void aCarelessRendererFailsFourCases() {
        Renderer careless = new Renderer() {
            @Override
            public String id() {
                return "careless";
            }

            @Override
            public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes) {
                PrintStream print = new PrintStream(out, false, UTF_8);
                print.print(String.format(Locale.getDefault(), "%f", 1.5)
                        .repeat(drawing.tree().rootCount()));
                if (drawing.tree().rootCount() == 1) {
                    print.flush();
                }
            }
        };
        assertThat(failures(RendererContract.of(careless, LAYOUT).cases())).isEqualTo(4);
    }

    @Test
    void aCarelessReaderFailsEveryCase() {
        TreeReader careless = new TreeReader() {
            @Override
            public String id() {
                return "careless";
            }

            @Override
            public Match recognize(String head) {
                return Match.NONE;
            }

            @Override
            public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
                try (text) {
                    String all = CharStreams.toString(text);
                    TreeBuilder tree = new TreeBuilder();
                    tree.add(tree.add(Tree.NONE, all.substring(0, all.indexOf('\n'))), "child");
                    return tree.build();
                }
            }
        };
        assertThat(failures(ReaderContract.of(careless, "a\nb").cases())).isEqualTo(5);
    }

    private static long failures(Stream<LayoutContract.Case> cases) {
        return cases.filter(each -> Assertions.catchThrowable(each::run) instanceof AssertionError)
                .count();
    }
}
