package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has Chromium measure the pictures, with its own fonts and its own idea of SVG. */
class OverlapsInBrowserTest {
    private static final String AWKWARD = """
            digraph {
              q -> a [label="yes, certainly"]; q -> b [label="no", color=red]
              a -> {"سلام دنیا" "e\u0301te\u0301 WWWW" "A label so long that it has to be wrapped over more than one line in a frame"}
              b -> {"two\\nlines" "<b>&amp;"}
            }
            """;

    @TempDir
    Path folder;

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
                // A cell may be too small for its label.
                expected.add(Pattern.quote(layout.id() + file) + ": "
                        + (layout.traits(Options.DEFAULTS).hasCells() ? "[1-9]\\d*" : count) + " labels");
            });
        }
        assertThat(expected).hasSizeGreaterThan(40);
        assertLinesMatch(expected, overlaps(page.toString()));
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
        assertThat(overlaps(page.toString())).hasSameSizeAs(runs).allMatch(line -> line.matches(".*: \\d+ labels"));
    }

    @Test
    void theComparisonShowsEveryLayout() throws Exception {
        String page = Run.of("", "compare", Run.example("primates.nwk")).ok();
        assertThat(page).contains("✓ perfect-angles", "<dt>spread").doesNotContain("✗");
        List<String> expected = Streams.stream(ServiceLoader.load(Layout.class))
                .sorted(Comparator.comparing(Layout::id))
                .map(layout -> layout.traits(Options.DEFAULTS).hasCells() ? ": [1-9]\\d* labels" : ": 3[89] labels")
                .toList();
        assertLinesMatch(expected, overlaps(page));
    }

    /** Returns a line for each picture on a page, and one for each overlap. */
    private List<String> overlaps(String page) throws Exception {
        String script =
                new String(getClass().getResourceAsStream("/overlaps.js").readAllBytes(), UTF_8);
        try (Chromium browser = new Chromium(folder)) {
            browser.open(
                    Files.writeString(folder.resolve("page.html"), page).toUri().toString());
            browser.until("location.protocol === 'file:' && document.readyState === 'complete'");
            Object lines =
                    browser.evaluate("const lines = []; const report = (line) => lines.push(line);" + script + "lines");
            return ((List<?>) lines).stream().map(String::valueOf).toList();
        }
    }
}
