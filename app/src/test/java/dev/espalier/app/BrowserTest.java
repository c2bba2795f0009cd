package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import dev.espalier.model.Layout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs pages in headless Chromium. Without it these tests are skipped, unless {@code -Despalier.requireTools} is given. */
class BrowserTest {
    private static final String AWKWARD = """
            digraph {
              q -> a [label="yes, certainly"]; q -> b [label="no", color=red]
              a -> {"سلام دنیا" "e\u0301te\u0301 WWWW" "A label so long that it has to be wrapped over more than one line in a frame"}
              b -> {"two\\nlines" "<b>&amp;"}
            }
            """;

    private static String chromium;

    @TempDir
    Path folder;

    @BeforeAll
    static void findChromium() {
        chromium = Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .flatMap(directory -> Stream.of("chromium", "google-chrome").map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst()
                .orElse("");
        if (chromium.isEmpty()) {
            assertThat(Boolean.getBoolean("espalier.requireTools"))
                    .as("Chromium is required")
                    .isFalse();
            System.err.println("Skipping the browser tests: Chromium is not on the PATH.");
            Assumptions.abort("Chromium is not on the PATH");
        }
    }

    @Test
    void everyLayoutShowsEveryLabelAndNoneOverlaps() throws Exception {
        Map<String, Integer> labels = ImmutableMap.of("languages.json", 78, "pruning.dot", 17, "-", 10);
        StringBuilder page = new StringBuilder("<!DOCTYPE html><meta charset=utf-8><body>");
        List<String> expected = new ArrayList<>();
        for (Layout layout : ServiceLoader.load(Layout.class)) {
            labels.forEach((file, count) -> {
                String svg = Run.of(AWKWARD, "draw", file.equals("-") ? file : Run.example(file), "-l", layout.id())
                        .ok();
                page.append("<svg id=\"")
                        .append(layout.id() + file)
                        .append('"')
                        .append(svg, svg.indexOf("<svg") + 4, svg.length());
                expected.add(layout.id() + file + ": " + count + " labels");
            });
        }
        assertThat(run(page.toString(), "overlaps.js")).hasSize(30).isEqualTo(expected);
    }

    @Test
    void legendsTracksAndHeadingsCoverNothing() throws Exception {
        StringBuilder page = new StringBuilder("<!DOCTYPE html><meta charset=utf-8><body>");
        List<String> runs = Stream.concat(
                        Streams.stream(ServiceLoader.load(Layout.class)).map(layout -> "-l " + layout.id()),
                        Stream.of("down", "up", "left", "both").map(direction -> "--direction " + direction))
                .toList();
        for (String flags : runs) {
            String look =
                    " --leaf-text *{label}* --color-by region --size-by mass --width-by leaves --shade Apes --heading Primates --track diet,mass --track mass:bar --track active:text";
            Stream<String> files =
                    Stream.of("draw", Run.example("primates.nwk"), "--data", Run.example("primates.csv"));
            String svg = Run.of(
                            "",
                            Stream.concat(files, Stream.of((flags + look).split(" ")))
                                    .toArray(String[]::new))
                    .ok();
            page.append("<svg id=\"").append(flags).append('"').append(svg, svg.indexOf("<svg") + 4, svg.length());
        }
        assertThat(run(page.toString(), "overlaps.js"))
                .hasSameSizeAs(runs)
                .allMatch(line -> line.matches(".*: \\d+ labels"));
    }

    @Test
    void theViewerSearchesHoversFoldsAndZoomsOnALargeTree() throws Exception {
        String tree = Run.of("", "generate", "binary", "--nodes", "100000")
                .ok()
                .strip()
                .replace(";", "");
        String hostile = "'</script><script>report(1)</script>needle'";
        String page = Run.of(
                        "(" + tree + ",(" + hostile + "[&&NHX:S=cat],straw)stack)top;",
                        "draw",
                        "-",
                        "--to",
                        "html",
                        "-l",
                        "dendrogram")
                .ok();
        assertThat(page).doesNotContain("http:", "https:");
        Map<String, String[]> steps = run(page, "viewer.js").stream()
                .map(line -> line.split("\\|"))
                .collect(Collectors.toMap(step -> step[0], step -> step));
        ToDoubleFunction<String> zoom = step -> Double.parseDouble(steps.get(step)[1]);
        ToIntFunction<String> drawn = step -> Integer.parseInt(steps.get(step)[2]);
        assertThat(steps).hasSize(10);
        assertThat(steps.keySet()).allMatch(step -> drawn.applyAsInt(step) < 15_000);
        assertThat(steps.get("search")[4]).isEqualTo("top › stack › " + hostile.replace("'", "") + "; S: cat");
        assertThat(Integer.parseInt(steps.get("search")[3])).isGreaterThan(10);
        assertThat(steps.get("leave")[4]).startsWith("Drag");
        assertThat(steps.get("hover")[4]).isEqualTo(steps.get("parent")[4]).isEqualTo("top › stack; 2 below");
        assertThat(steps.get("fold")[4]).endsWith("2 folded");
        assertThat(drawn.applyAsInt("fold")).isEqualTo(drawn.applyAsInt("unfold") - 2);
        assertThat(zoom.applyAsDouble("pinch")).isEqualTo(2).isGreaterThan(zoom.applyAsDouble("wheel"));
        assertThat(zoom.applyAsDouble("fit"))
                .isEqualTo(zoom.applyAsDouble("open"))
                .isLessThan(0.01);
    }

    @Test
    void theComparisonShowsEveryLayout() throws Exception {
        String page = Run.of("", "compare", Run.example("primates.nwk")).ok();
        assertThat(page).contains("✓ perfect-angles", "<dt>spread").doesNotContain("✗");
        assertThat(run(page.replace("default-src 'none'; ", ""), "overlaps.js"))
                .hasSize(10)
                .allMatch(line -> line.matches(": 3[89] labels"));
    }

    /** Adds a script to a page, and returns what it reports. */
    private List<String> run(String page, String script) throws Exception {
        String source = new String(getClass().getResourceAsStream("/" + script).readAllBytes(), UTF_8);
        Path file = Files.writeString(
                folder.resolve("page.html"),
                page
                        + "<pre id=report></pre><script>const report = (line) => document.getElementById('report').append(encodeURIComponent(line) + ' ');"
                        + "onerror = report;</script><script type=module>" + source + "</script>");
        List<String> command = new ArrayList<>(List.of(
                chromium,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,800",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Matcher report = Pattern.compile("<pre id=\"report\">([^<]*)")
                .matcher(new String(browser.getInputStream().readAllBytes(), UTF_8));
        assertThat(browser.waitFor()).isZero();
        assertThat(report.find()).isTrue();
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(report.group(1))
                .map(line -> java.net.URLDecoder.decode(line, UTF_8))
                .toList();
    }
}
