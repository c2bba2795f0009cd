package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.io.Renderer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the server of a view answers. */
class ViewTest {
    private static final String PRIMATES = Run.example("primates.nwk");

    @TempDir
    Path folder;

    static Stream<String> formats() {
        return ServiceLoader.load(Renderer.class).stream()
                .map(provider -> provider.get().id());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anExportHasTheBytesOfTheCommandThatIsShown(String format) throws Exception {
        Path tree = Files.copy(Path.of(PRIMATES), folder.resolve("it's a $tree.nwk"));
        List<List<String>> figures = List.of(
                List.of(),
                List.of(
                        "--reroot=Tarsier",
                        "--sort=-leaves",
                        "--fold=mrca(Human,Gorilla) as Great apes",
                        "--color-by=region",
                        "--track=diet",
                        "--track=mass:bar",
                        "--page=a4",
                        "--scale=2"),
                List.of(
                        "--layout=radial",
                        "--option=method=tidy",
                        "--points=false",
                        "--theme=dark",
                        "--inner-text=",
                        "--leaf-text=*{label}*\\n{mass}",
                        "--heading=\"Ça\" isn't $(echo) `x` ; ! ~ * \\ #",
                        "--title==sh",
                        "--drop=mass<1"));
        try (Served view = new Served("", tree.toString(), "--data", Run.example("primates.csv"))) {
            for (List<String> figure : figures) {
                String[] flags = Stream.concat(figure.stream(), Stream.of("--to=" + format))
                        .toArray(String[]::new);
                assertThat(view.get("export", flags).body())
                        .as("%s", figure)
                        .isEqualTo(Served.drawnBy(view.text(200, "command", flags), ""));
            }
        }
        assertThat(folder.toFile().list()).containsExactly(tree.getFileName().toString());
    }

    @Test
    void standardInputIsKeptForOtherWaysToReadIt() throws Exception {
        String trees = "(a,b);\n(c,d,e);";
        try (Served view = new Served(trees, "-")) {
            assertThat(view.text(200, "command", "--tree=2")).isEqualTo("espalier draw - --tree 2 -o tree.svg");
            assertThat(view.text(200, "export", "--tree=2"))
                    .isEqualTo(Run.of(trees, "draw", "-", "--tree", "2").ok());
            assertThat(view.text(200, "picture")).contains("2 trees");
            assertThat(view.text(200, "picture", "--theme=dark"))
                    .as("the note is kept with the tree")
                    .contains("2 trees");
        }
    }

    @Test
    void theOutputIsNamedAsAskedOrAfterTheInputButNeverAsTheInput() throws Exception {
        Path named = folder.resolve("figure.pdf");
        try (Served view = new Served("", PRIMATES, "-o", named.toString(), "-l", "radial")) {
            assertThat(view.text(200, "panel"))
                    .containsIgnoringWhitespaces("\"chosen\": [[\"--layout\", \"radial\"], [\"--to\", \"pdf\"]]");
            assertThat(view.text(200, "command", "--to=pdf")).endsWith(" -o " + named);
            assertThat(view.text(200, "name", "--to=tikz")).isEqualTo("figure.tex");
            view.text(200, "export", "--to=pdf");
        }
        assertThat(named).doesNotExist();
        Path input = Files.writeString(folder.resolve("tree.json"), "{\"name\": \"a\"}");
        try (Served view = new Served(
                "", input.toString(), "-o", folder.resolve("tree.svg").toString())) {
            assertThat(view.text(200, "name", "--to=json")).isEqualTo("tree-drawn.json");
        }
    }

    @Test
    void aSavedFileIsReadAgainAndItsFaultsHaveTheirPlace() throws Exception {
        Path tree = Files.writeString(folder.resolve("tree.nwk"), "(fig,plum);");
        Path data = Files.writeString(folder.resolve("data.csv"), "name,taste\nfig,sweet\nplum,sour\n");
        try (Served view = new Served("", tree.toString(), "--data", data.toString())) {
            String stamp = view.text(200, "stamp");
            assertThat(view.text(200, "stamp")).isEqualTo(stamp);
            Files.writeString(data, "name,taste\nfig,honeyed\nplum,sour\n");
            assertThat(view.text(200, "stamp")).isNotEqualTo(stamp);
            assertThat(view.text(200, "export", "--text={taste}")).contains(">honeyed<");
            Files.writeString(tree, "(fig,\n(plum;");
            assertThat(view.text(422, "picture")).startsWith(tree + ":2:");
            Files.delete(tree);
            assertThat(view.text(422, "picture")).contains("no such file");
            Files.writeString(tree, "(fig,(plum,sloe));");
            assertThat(view.text(200, "export")).contains(">sloe<");
        }
    }

    @Test
    void aFolderIsReadAfreshHoweverDeepTheChange() throws Exception {
        Path deep = Files.createDirectories(folder.resolve("a/b"));
        try (Served view = new Served("", folder.toString())) {
            Files.createFile(deep.resolve("quince"));
            assertThat(view.text(200, "export")).contains(">quince<");
        }
    }

    @Test
    void thePanelHasEveryFlagOfDrawButThoseThatAPageMayNotSet() throws Exception {
        try (Served view = new Served("", PRIMATES)) {
            Map<?, ?> panel = (Map<?, ?>) JsonValue.read(view.text(200, "panel"));
            Map<Object, Object> offers = new HashMap<>();
            ((List<?>) panel.get("flags"))
                    .forEach(flag -> offers.put(((Map<?, ?>) flag).get("name"), ((Map<?, ?>) flag).get("offers")));
            assertThat(Pattern.compile("(?m)^ {2,6}(?:-., )?(--[a-z-]+)")
                            .matcher(Run.of("", "draw", "--help").ok())
                            .results()
                            .map(flag -> flag.group(1))
                            .filter(flag -> !offers.containsKey(flag)))
                    .containsExactlyInAnyOrder(
                            "--output",
                            "--data",
                            "--image",
                            "--plugins",
                            "--max-size",
                            "--max-nodes",
                            "--debug",
                            "--help");
            assertThat(offers.get("--page")).isEqualTo(List.of("a4", "a3", "letter", "slide"));
            for (Object palette : (List<?>) offers.get("--palette")) {
                view.text(200, "picture", "--color-by=depth", "--palette=" + palette);
            }
        }
    }

    @Test
    void whatDrawRefusesIsRefusedOnTheTerminal() {
        Run run = Run.of("", "view", PRIMATES, "--no-open", "--color-by", "nothing");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.errors()).contains("there is no field 'nothing'");
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        try (Served first = new Served("", PRIMATES)) {
            Run second = Run.of("", "view", PRIMATES, "--no-open", "--port", "" + first.address.getPort());
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.errors()).contains("port " + first.address.getPort(), "taken", "another --port");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itOpensTheBrowserAndEndsQuietlyOnASignal() throws Exception {
        Path opened = folder.resolve("opened");
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" >'" + opened + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        assertThat(new ProcessBuilder("mkfifo", opened.toString()).start().waitFor())
                .isZero();
        ProcessBuilder command = new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "view",
                PRIMATES);
        command.environment().put("BROWSER", browser.toString());
        Process view = command.start();
        String address = view.inputReader().readLine();
        assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        assertThat(Files.readString(opened)).isEqualTo(address + "\n");
        // A job in the background ignores Ctrl-C's own signal, and Java ends in one way for both.
        view.toHandle().destroy();
        assertThat(view.waitFor()).isZero();
        assertThat(view.errorReader().lines().filter(line -> !line.startsWith("Picked up")))
                .singleElement()
                .asString()
                .endsWith("until Ctrl-C");
    }
}
