package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the HTML file in Chromium, as a reader would. */
class ViewerInBrowserTest {
    private static final String FRAME = "document.getElementById('canvas').dataset.";
    private static final String AMOUNTS = """
            {"name": "top", "children": [
              {"name": "stone", "value": 50},
              {"name": "food", "children": [
                {"name": "bread", "value": 30},
                {"name": "fruit", "children": [{"name": "pear", "value": 15}, {"name": "fig", "value": 5}]}]}]}""";

    @TempDir
    Path folder;

    private Chromium browser;

    @BeforeEach
    void start() throws IOException {
        browser = new Chromium(folder);
    }

    @AfterEach
    void stop() throws IOException {
        if (browser != null) {
            browser.close();
            assertThat(browser.faults).isEmpty();
        }
    }

    private void open(String input, String flags) throws Exception {
        String page = Run.of(input, ("draw - --to html " + flags).split(" ")).ok();
        assertThat(page).doesNotContain("http:", "https:");
        Path file = Files.createTempFile(folder, "tree", ".html");
        browser.open(Files.writeString(file, page).toUri().toString());
        browser.until("location.href.endsWith('" + file.getFileName() + "')");
        settled("nodes");
    }

    private double settled(String figure) throws Exception {
        browser.nextFrames();
        browser.until(FRAME + "settled === 'true'");
        return browser.number(FRAME + figure);
    }

    private String details() throws Exception {
        settled("nodes");
        return browser.textOf("details");
    }

    @Test
    void itSearchesHoversFoldsAndZoomsOnALargeTree() throws Exception {
        String tree = Run.of("", "generate", "binary", "--nodes", "100000")
                .ok()
                .strip()
                .replace(";", "");
        String hostile = "</script><script>throw 1</script>needle";
        open("(" + tree + ",('" + hostile + "'[&&NHX:S=cat],straw)stack)top;", "-l dendrogram");
        double whole = settled("zoom");
        assertThat(whole).isLessThan(0.01);
        assertThat(settled("nodes")).isBetween(500.0, 15_000.0);
        browser.press("/");
        browser.type("NEEDLE");
        assertThat(details()).isEqualTo("top › stack › " + hostile + "\nS: cat");
        assertThat(settled("labels")).isGreaterThan(10);
        browser.press("Escape");
        browser.press("ArrowLeft", Chromium.SHIFT);
        assertThat(details()).isEqualTo("top › stack\n2 below");
        browser.press("Escape");
        assertThat(details()).startsWith("Drag");
        double unfolded = settled("nodes");
        browser.mouse("mouseMoved", 600, 400);
        assertThat(details()).isEqualTo("top › stack\n2 below");
        browser.click(Chromium.placeOf("window", "stack"));
        assertThat(details()).endsWith("2 folded");
        assertThat(settled("nodes")).isEqualTo(unfolded - 2);
        browser.press("Enter");
        assertThat(settled("nodes")).isEqualTo(unfolded);
        Map<String, Integer> still = Map.of("id", 0, "x", 300, "y", 300);
        for (int x : new int[] {400, 500}) {
            browser.send(
                    "Input.dispatchTouchEvent",
                    Map.of(
                            "type",
                            x == 400 ? "touchStart" : "touchMove",
                            "touchPoints",
                            List.of(still, Map.of("id", 1, "x", x, "y", 300))));
        }
        browser.send("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        assertThat(settled("zoom")).isEqualTo(2);
        browser.send(
                "Input.dispatchMouseEvent",
                Map.of("type", "mouseWheel", "x", 600, "y", 400, "deltaX", 0, "deltaY", 300));
        browser.until(FRAME + "zoom < 1");
        browser.clickOn("#zoom-in");
        browser.press("0");
        assertThat(settled("zoom")).isEqualTo(whole);
    }

    /** The viewer decodes and paints with code of its own, so its pixels are held against Chromium's painting of the SVG. */
    @Test
    void itPaintsWhatTheSvgShows() throws Exception {
        browser.send("Page.enable", Map.of());
        browser.send("Page.setBypassCSP", Map.of("enabled", true));
        String tree = Files.readString(Path.of(Run.example("primates.nwk")));
        String look = " --data " + Run.example("primates.csv")
                + " --color-by region --shade Apes --highlight Indri --leaf-text *{label}* --heading Primates";
        for (String layout : List.of(
                "-l circular --track diet,mass --fold Simians",
                "-l dendrogram --track mass:bar --width-by leaves",
                "-l lombardi --theme dark",
                "-l boxes --shape diamond --edges curved",
                "-l layered --max-depth 3")) {
            open(tree, layout + look);
            String svg = Run.of(tree, ("draw - " + layout + look).split(" ")).ok();
            String script =
                    new String(getClass().getResourceAsStream("/unlike.js").readAllBytes(), UTF_8);
            Object unlike = browser.evaluate(script + "unlike(" + JsonValue.write(svg) + ")");
            assertThat(((Number) unlike).doubleValue()).as(layout).isLessThan(0.01);
        }
    }

    private String path() throws Exception {
        settled("nodes");
        return (String) browser.evaluate(
                "[...document.querySelectorAll('#path button')].map((button) => button.textContent).join('/')");
    }

    /** Returns the width and height of a cell on the screen; of a sector, its angle and depth. */
    private double[] sizeOf(String caption) throws Exception {
        settled("nodes");
        List<?> box = (List<?>)
                browser.evaluate("{ const { scene, state, camera } = viewer.stage, view = state.zoom.view(camera);"
                        + " view.place(scene.parent.findIndex((any, node) => scene.captions.at(node) === '" + caption
                        + "'));"
                        + " [view.box[2] - view.box[0], view.box[3] - view.box[1]] }");
        return box.stream().mapToDouble(side -> ((Number) side).doubleValue()).toArray();
    }

    private void reduceMotion() throws IOException {
        browser.send(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
    }

    @Test
    void aClickOpensACellAsItsShapeAllows() throws Exception {
        reduceMotion();
        // For each, whether the width and the height grow to the root's.
        for (String row : List.of(
                "treemap:11",
                "pack:11",
                "icicle:10",
                "icicle --direction left:01",
                "sunburst:10",
                "sunburst --direction up -O arc=200:10")) {
            String layout = row.substring(0, row.indexOf(':'));
            open(AMOUNTS, "--from json --weight value -l " + layout);
            double[] whole = sizeOf("top");
            double[] before = sizeOf("fruit");
            browser.click(Chromium.placeOf("window", layout.matches("treemap|pack") ? "pear" : "fruit"));
            assertThat(path()).as(layout).isEqualTo("top/food/fruit");
            double[] after = sizeOf("fruit");
            assertThat(after[0]).as(layout).isCloseTo(row.contains(":1") ? whole[0] : before[0], within(0.01));
            if (!layout.startsWith("sunburst")) {
                assertThat(after[1]).as(layout).isCloseTo(row.endsWith("1") ? whole[1] : before[1], within(0.01));
            }
            List<?> at = (List<?>) browser.evaluate(Chromium.placeOf("window", "fig"));
            browser.mouse("mouseMoved", ((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue());
            assertThat(details()).as(layout).isEqualTo("top › food › fruit › fig\n5 (5%)");
            browser.press("Escape");
            assertThat(path()).as(layout).isEqualTo("top/food");
            browser.clickOn("#path button");
            assertThat(path()).as(layout).isEmpty();
            assertThat(sizeOf("fruit")).as(layout).containsExactly(before, within(0.01));
        }
    }

    @Test
    void pointingFollowsTheOutlineAndZoomingIsAnimated() throws Exception {
        open(AMOUNTS, "--from json --weight value -l pack");
        List<?> middle = (List<?>) browser.evaluate(Chromium.placeOf("window", "stone"));
        double radius = sizeOf("stone")[0] / 2;
        for (double share : new double[] {0.65, 0.75}) {
            browser.mouse(
                    "mouseMoved",
                    ((Number) middle.get(0)).doubleValue() + share * radius,
                    ((Number) middle.get(1)).doubleValue() + share * radius);
            assertThat(details().contains("stone")).isEqualTo(share < Math.sqrt(0.5));
        }
        browser.evaluate("{ const { stage } = viewer, painted = stage.painted; window.moved = 0;"
                + " stage.painted = (frame) => { window.moved += frame.settled ? 0 : 1; painted(frame); }; }");
        browser.click(Chromium.placeOf("window", "stone"));
        assertThat(path()).isEqualTo("top/stone");
        assertThat(browser.number("window.moved")).isPositive();
        browser.press("Backspace");
        assertThat(path()).isEmpty();
    }

    @Test
    void searchReachesACellThatThePictureLeavesOutAndItsLabelIsWritten() throws Exception {
        reduceMotion();
        for (String layout : List.of("treemap", "icicle", "sunburst", "pack")) {
            // Only the picture of a large tree leaves cells out, and one of those is enough.
            String stacks = IntStream.range(0, layout.equals("treemap") ? 21_000 : 700)
                            .mapToObj(i -> "main;bulk;f" + i + " 30000000\n")
                            .collect(Collectors.joining())
                    + "main;rare;needle 3\nmain;rare;pin 1\n";
            open(stacks, "-l " + layout);
            browser.evaluate(
                    "{ const context = document.getElementById('raster').getContext('2d'); window.written = [];"
                            + " context.fillText = (text) => written.push(text + '@' + context.font.match(/[\\d.]+/)); }");
            browser.press("/");
            browser.type("needle");
            assertThat(path()).as(layout).endsWith("main/rare");
            assertThat(details()).as(layout).endsWith("rare › needle\n3 samples (<0.1%)");
            assertThat((String) browser.evaluate("written.join()"))
                    .as(layout)
                    .containsPattern("needle.?@1[1-6]\\b.*3@");
        }
    }

    @Test
    void ofTheEdgesThatLeaveTheViewAlongOneLineFewArePainted() throws Exception {
        open(Run.of("", "generate", "star", "--nodes", "50000").ok(), "-l layered");
        browser.press("/");
        browser.type("n25000");
        assertThat(details()).isEqualTo("n0 › n25000");
        assertThat(settled("nodes")).isBetween(40.0, 5_000.0);
    }

    @Test
    void aLargeTreeKeepsItsLegendInViewAndItsLinks() throws Exception {
        open(
                Run.of("", "generate", "binary", "--nodes", "5000").ok(),
                "-l dendrogram --color-by depth --link about-{label}.html");
        assertThat(browser.evaluate(FRAME + "legend")).isEqualTo("pinned");
        browser.press("l");
        settled("nodes");
        assertThat(browser.evaluate(FRAME + "legend")).isEqualTo("in place");
        browser.evaluate("window.open = (link) => (window.opened = link)");
        browser.press("/");
        browser.type("n4999");
        settled("nodes");
        browser.click(Chromium.placeOf("window", "n4999"));
        assertThat(browser.evaluate("window.opened")).isEqualTo("about-n4999.html");
    }
}
