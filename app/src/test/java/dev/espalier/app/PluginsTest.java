package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Layout;
import dev.espalier.model.io.Renderer;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void buildJars() throws IOException {
        Path classes = Javac.compile(
                folder,
                Map.of(
                        "Row",
                                layout(
                                        "Row",
                                        "row",
                                        "for (int v = 0; v < tree.size(); v++) out.put(v, 50 * v, 50 * tree.depth(v));",
                                        """
                                static final List<Option<?>> OWN = List.of(
                                        Option.flag("lean", "Unused."),
                                        Option.custom("map", new File("a"), "a file", File::new, String::valueOf, "Unused."));
                                public List<Option<?>> options() { return OWN; }
                                """),
                        "Proud", layout("Proud", "proud", "", """
                                public List<OwnGuarantee> ownGuarantees(Options options) {
                                    return List.of(OwnGuarantee.of("at-most-three-nodes-in-all", "it is <small>", drawing -> {
                                        int size = drawing.tree().size();
                                        if (size == 5) throw new InputException("five");
                                        return size == 6 ? null : Optional.of("it has: " + size).filter(any -> size > 3);
                                    }));
                                }
                                """),
                        "Twin", layout("Twin", "layered", "", ""),
                        "Sulky",
                                layout(
                                        "Sulky",
                                        "sulky",
                                        "",
                                        "public Sulky() { throw new IllegalStateException(\"no\"); }"),
                        "Thrower",
                                layout(
                                        "Thrower",
                                        "thrower",
                                        "throw new ArithmeticException();",
                                        "public Optional<Bid> bid(Tree<?> tree) { return null; }"),
                        "Lost", layout("Lost", "lost", "out.put(1, Double.NaN, 0);", ""),
                        "Frayed",
                                layout(
                                        "Frayed",
                                        "frayed",
                                        "out.routeEdges(v -> Curve.segment(0, 0, Double.NaN, 0));",
                                        ""),
                        "Count", """
                        public class Count implements TreeReader, Renderer {
                            public String id() { return "count"; }
                            public List<String> extensions() { return List.of(); }
                            static final Option<Boolean> ROOT = Option.flag("root", "Count the root too.");
                            static final Option<Double> DEBUG = Option.number("debug", 0, 0, 9, "Unused.");
                            static final Option<Integer> PORT = Option.integer("port", 0, 0, 9, "Add this to the count.");
                            static final Option<java.nio.file.Path> LEDGER = Option.custom(
                                    "ledger", java.nio.file.Path.of("a"), "a file", java.nio.file.Path::of, String::valueOf, "Unused.");
                            public List<Option<?>> options() { return List.of(ROOT, DEBUG, PORT, LEDGER); }
                            public Match recognize(String head) { return head.matches("\\\\d") ? Match.CERTAIN : Match.NONE; }
                            public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
                                return TreeKind.STAR.generate(text.read() - '0', 0);
                            }
                            public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes) throws IOException {
                                out.write('0' + drawing.tree().leafCount() + (options.get(ROOT) ? 1 : 0) + options.get(PORT));
                            }
                        }
                        """));
        packJars(classes);
    }

    private static void packJars(Path classes) throws IOException {
        for (String name : List.of("Row", "Proud", "Twin", "Sulky", "Thrower", "Lost", "Frayed", "Count")) {
            // "native" makes the file's name no legal module name.
            try (JarOutputStream jar =
                    new JarOutputStream(Files.newOutputStream(folder.resolve("my-native-" + name + ".jar")))) {
                jar.putNextEntry(new JarEntry(name + ".class"));
                Files.copy(classes.resolve(name + ".class"), jar);
                for (Class<?> service :
                        name.equals("Count") ? List.of(TreeReader.class, Renderer.class) : List.of(Layout.class)) {
                    jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
                    jar.write(("# a comment\n" + name).getBytes(UTF_8));
                }
            }
        }
        Files.writeString(folder.resolve("corrupt.jar"), "no zip");
    }

    private static String layout(String name, String id, String place, String more) {
        return """
                public class %s implements Layout {
                    public String id() { return "%s"; }
                    public String summary() { return "A plugin."; }
                    public Set<Guarantee> guarantees(Options options) { return Set.of(Guarantee.CENTERED); }
                    public void place(Tree<?> tree, Options options, Placement out) { %s }
                    %s
                }
                """.formatted(name, id, place, more);
    }

    @Test
    void ourFlagsWinAndAPluginsOptionGoesByItsId() {
        Run ours = run("((a,b)c,d);", "draw", "-", "--to", "count", "--root", "c", "--debug");
        assertThat(ours.ok()).isEqualTo("2");
        assertThat(ours.errors()).contains("my-native-Count.jar has the name of another flag; give it as --count-root");
        assertThat(run("((a,b)c,d);", "draw", "-", "--to", "count", "--count-root")
                        .ok())
                .isEqualTo("4");
    }

    @Test
    void aFileOfFlagsMayNameThePluginsThatOtherFlagsNeed() throws IOException {
        String file = "@" + Files.writeString(folder.resolve("flags"), "--plugins '" + folder + "' --to count");
        Run run = Run.of("((a,b)c,d);", "draw", "-", "--count-root", file, "--ledger", "@mine");
        assertThat(run.ok()).isEqualTo("4");
        assertThat(run.errors()).containsOnlyOnce("corrupt.jar");
        assertThat(run("", "completion").ok()).contains("--count-root", "\"row\"");
    }

    @Test
    void badJarsAreNamedAndTheRestKeepWorking() {
        Run run = run("(a,b);", "draw", "-", "--to", "json");
        assertThat(run.ok()).contains("\"layout\":\"layered\"");
        assertThat(run.errors().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("corrupt.jar", "no readable jar"),
                        line -> assertThat(line).contains("Count.jar", "--count-root"),
                        line -> assertThat(line).contains("Count.jar", "--count-debug"),
                        line -> assertThat(line).contains("Sulky.jar", "IllegalStateException: no"),
                        line -> assertThat(line).contains("Twin.jar", "'layered' is taken"),
                        line -> assertThat(line).contains("Thrower.jar", "failed"));
    }

    @ParameterizedTest
    @CsvSource({
        "thrower, Thrower.jar failed: java.lang.Arithmetic",
        "lost, Lost.jar failed",
        "frayed, Frayed.jar failed"
    })
    void aLayoutThatFailsIsOurFaultAndNamesItsJar(String id, String message) {
        Run run = run("(a,b);", "draw", "-", "-l", id);
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.errors()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void compareGoesOnPastFailuresAndCheckCatchesABrokenPromise() {
        assertThat(run("(a,b);", "compare", "-").ok())
                .contains("Not drawn: the plugin", "<h2>row", "✗ centered", "✓ rings");
        Run check = run("(a,b);", "check", "-", "-l", "row");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains("FAIL  centered");
    }

    @Test
    void aPluginsOwnGuaranteeIsListedCheckedAndCompared() {
        String id = "at-most-three-nodes-in-all";
        assertThat(run("", "layouts").ok()).contains("guarantees: centered, " + id + "\n");
        assertThat(run("", "layouts", "proud").ok()).contains("  " + id + " it is <small>\n");
        assertThat(run("", "layouts", "proud", "--json").ok()).containsIgnoringWhitespaces("\"centered\",\"" + id);
        assertThat(run("a;", "check", "-", "-l", "proud").ok()).contains("ok    " + id + " it is <small>\n");
        Run broken = run("(((a)));", "check", "-", "-l", "proud");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).contains("FAIL  " + id + " it has: 4\n");
        assertThat(run("(a,b);", "compare", "-").ok()).contains("it is &lt;small&gt;\">✓ " + id);
        assertThat(run("(a,b,c);", "compare", "-").ok()).contains("✗ " + id + ": it has: 4");
    }

    @ParameterizedTest
    @CsvSource({"'(a,b,c,d);'", "'(a,b,c,d,e);'"})
    void aCheckThatThrowsOrGivesNullNamesItsJar(String tree) {
        Run run = run(tree, "check", "-", "-l", "proud");
        assertThat(run.status()).isEqualTo(70);
        assertThat(run.errors()).contains("Proud.jar failed", "check of at-most-three-nodes-in-all threw");
    }

    @Test
    void readersAndRenderersCanBePlugins() {
        assertThat(run("7", "draw", "-", "--to", "count").ok()).isEqualTo("6");
        assertThat(run("0", "info", "-").errors()).contains("Count.jar failed");
    }

    @Test
    void aViewOffersThePluginsOptionsButNoneThatNamesAFile() throws Exception {
        try (Served view = new Served(
                "(a,b);",
                "-",
                "--plugins",
                folder.toString(),
                "--to",
                "count",
                "--count-port",
                "3",
                "--ledger",
                "mine")) {
            assertThat(view.text(200, "panel"))
                    .contains("\"row\"", "\"lean\"", "\"--count-root\"")
                    .containsIgnoringWhitespaces("[\"--port\", \"3\"]")
                    .doesNotContain("ledger", "\"map\"");
            String[] flags = {"--to=count", "--port=3", "--count-root=true", "--layout=row", "--option=lean=on"};
            assertThat(view.text(200, "command", flags)).contains("--ledger mine", "--plugins " + folder);
            assertThat(view.get("export", flags).body())
                    .isEqualTo(Served.drawnBy(view.text(200, "command", flags), "(a,b);"))
                    .containsExactly('6');
            assertThat(view.text(422, "picture", "--ledger=yours")).contains("cannot be set from the page");
            assertThat(view.text(422, "picture", "--layout=row", "--option=map=yours"))
                    .contains("names a file");
            assertThat(view.text(422, "picture", "--layout=thrower")).contains("Thrower.jar failed");
        }
    }

    private static Run run(String input, String... args) {
        return Run.of(
                input,
                Stream.concat(Arrays.stream(args), Stream.of("--plugins", folder.toString()))
                        .toArray(String[]::new));
    }
}
