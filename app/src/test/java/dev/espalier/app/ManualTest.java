package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands, code and sample files of the README and the docs. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Run.PROJECT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md").map(Run.PROJECT::resolve),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .filter(block -> block.group(1).equals(language))
                    .forEach(block -> blocks.add(block.group(2)));
        }
        return blocks;
    }

    static Stream<String> commands() throws IOException {
        return blocks("sh").stream()
                .flatMap(block -> block.replace("\\\n", "").lines())
                .filter(line -> line.startsWith("./espalier "))
                .map(line -> line.replaceFirst(" +# .*", ""));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandRunsAndItsPictureHasTheLabelsOfTheOneShown(String command) throws IOException {
        String piped = "";
        Path written = null;
        for (String stage : command.split(" \\| ")) {
            String[] args = WORD.matcher(stage)
                    .results()
                    .skip(1)
                    .map(word -> word.group().replace("'", ""))
                    .toArray(String[]::new);
            for (int i = 1; i < args.length; i++) {
                if (args[i - 1].equals("-o")) {
                    written = Path.of(args[i]);
                    args[i] = folder.resolve(written.getFileName()).toString();
                } else if (args[i].startsWith("examples/")) {
                    args[i] = Run.PROJECT.resolve(args[i]).toString();
                }
            }
            piped = Run.of(piped, args).ok();
        }
        if (written != null && written.startsWith("docs")) {
            assertThat(texts(Run.PROJECT.resolve(written)))
                    .as("run docs/redraw")
                    .isEqualTo(texts(folder.resolve(written.getFileName())));
        }
    }

    /** Coordinates may differ in their last digit between processors, so pictures are compared by their text. */
    private static String texts(Path svg) throws IOException {
        return Files.readString(svg).replaceAll("<[^>]*>|\\s", "");
    }

    @Test
    void theJavaSnippetsRun() throws Exception {
        StringBuilder source = new StringBuilder("""
                public class Snippets {
                    record Role(String title, List<Role> reports) {}
                    static Role director = new Role("Director", List.of(new Role("Guide", List.of())));
                    static Tree<String> tree = new NewickReader().parse("(a,(b,c));");
                    public static void run(Path examples, Path out) throws Exception {
                """);
        List<String> snippets = blocks("java");
        snippets.forEach(snippet -> source.append("{").append(snippet).append("}"));
        Path classes = Javac.compile(folder, Map.of("Snippets", source + "}}"));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippets")
                    .getMethod("run", Path.class, Path.class)
                    .invoke(null, Run.PROJECT.resolve("examples"), folder);
        }
        assertThat(snippets).hasSizeGreaterThan(3);
        assertThat(folder.resolve("primates.svg")).content().contains("Bonobo");
        try (Stream<Path> figures = Files.list(folder)) {
            assertThat(figures.filter(figure -> figure.getFileName().toString().startsWith("figure-")))
                    .as("a recipe's Java draws what its command does")
                    .hasSizeGreaterThan(3)
                    .allSatisfy(figure -> assertThat(texts(figure))
                            .isEqualTo(
                                    texts(Run.PROJECT.resolve("docs/pictures").resolve(figure.getFileName()))));
        }
    }

    @Test
    void eachFormatsSampleIsTheSameTree() throws IOException {
        String page = Files.readString(Run.PROJECT.resolve("docs/formats.md"));
        assertThat(BLOCK.matcher(page).results()).hasSizeGreaterThan(12).allSatisfy(block -> {
            assertThat(Run.of(block.group(2), "info", "-").ok())
                    .containsIgnoringWhitespaces(
                            "format " + block.group(1), "roots 1 nodes 5 leaves 3 height 2 root 'fruit'");
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = BLOCK.matcher(Files.readString(page)).replaceAll("");
        assertThat(LINK.matcher(prose).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        });
    }

    @Test
    void everyClassAndTestThatThePapersPageNamesExists() throws IOException {
        Map<String, Path> sources = new HashMap<>();
        try (Stream<Path> files = Files.walk(Run.PROJECT, 12)) {
            files.filter(file -> file.toString().endsWith(".java"))
                    .forEach(file -> sources.put(file.getFileName().toString().replace(".java", ""), file));
        }
        String page = Files.readString(Run.PROJECT.resolve("docs/papers.md"));
        assertThat(Pattern.compile("`([A-Z]\\w+)(?:\\.(\\w+))?`").matcher(page).results())
                .hasSizeGreaterThan(50)
                .allSatisfy(name -> assertThat(sources.get(name.group(1)))
                        .as(name.group())
                        .content()
                        .contains(name.group(2) == null ? name.group(1) : "void " + name.group(2) + "("));
    }

    @Test
    void everyLayoutFlagAndGuaranteeIsDocumented() throws IOException {
        for (Layout layout : ServiceLoader.load(Layout.class)) {
            assertThat(Run.PROJECT.resolve("docs/layouts/" + layout.id() + ".md"))
                    .content()
                    .contains(layout.guarantees(Options.of(Layout.POINTS, true)).stream()
                            .map(Guarantee::id)
                            .toList())
                    .contains(layout.options().stream().map(Option::name).toList());
        }
        List<String> flags = Pattern.compile("(?m)^ {2,6}(?:-., )?(--[a-z-]+)")
                .matcher(Run.of("", "draw", "--help").ok())
                .results()
                .map(flag -> flag.group(1))
                .toList();
        assertThat(Run.PROJECT.resolve("docs/command-line.md")).content().contains(flags);
        assertThat(Run.of("", "man").ok().replace("\\-", "-")).contains(flags);
        assertThat(Run.PROJECT.resolve("docs/guarantees.md"))
                .content()
                .contains(Arrays.stream(Guarantee.values()).map(Guarantee::id).toList());
    }
}
