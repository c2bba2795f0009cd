package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the HTML file in Chromium, as a reader would. */
class ViewerInBrowserTest {
    private static final String FRAME = "document.getElementById('canvas').dataset.";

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
