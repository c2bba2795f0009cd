package dev.espalier.app;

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

/** Uses the live view in Chromium, with the mouse and the keys. */
class ViewInBrowserTest {
    private static final String STAGE = "frames[0].viewer.stage";

    @TempDir
    Path folder;

    private Path tree;
    private Path data;
    private Served view;
    private Chromium browser;

    @BeforeEach
    void start() throws Exception {
        browser = new Chromium(folder);
        tree = Files.copy(Path.of(Run.example("primates.nwk")), folder.resolve("primates.nwk"));
        data = Files.copy(Path.of(Run.example("primates.csv")), folder.resolve("primates.csv"));
        view = new Served("", tree.toString(), "--data", data.toString());
        browser.open(view.address.toString());
        shows("-o primates.svg");
    }

    @AfterEach
    void stop() throws IOException {
        if (browser != null) {
            browser.close();
            view.close();
            assertThat(browser.faults).isEmpty();
        }
    }

    /** Waits until the command has just these words after its files, and its picture is at rest. */
    private void shows(String words) throws Exception {
        String command = "espalier draw " + tree + " --data " + data + " " + words;
        browser.until("document.getElementById('command').textContent === " + JsonValue.write(command)
                + " && document.getElementById('picture').ariaBusy === 'false'");
        browser.nextFrames();
        browser.until(STAGE + ".canvas.dataset.settled === 'true'");
    }

    private void choose(String caption, String flag) throws IOException {
        browser.click(Chromium.placeOf("frames[0]", caption));
        browser.clickOn("#menu [data-flag='" + flag + "']");
    }

    private void fill(String name, String value) throws IOException {
        browser.evaluate("document.querySelector(\"[data-name='" + name + "']\").closest('details').open = true");
        browser.clickOn("[data-name='" + name + "'] .row:last-child input");
        browser.type(value);
        browser.press("Enter");
    }

    @Test
    void aSlowPictureShowsHowFarItIs() throws Exception {
        assertThat(view.text(200, "progress", "tab=idle")).contains("\"stage\": \"\"");
        browser.evaluate("""
                {
                  const real = window.fetch, held = new Promise((done) => window.release = done);
                  window.fetch = async (address, options) => address.startsWith('progress')
                    ? new Response('{"stage": "packing", "share": 0.25}')
                    : (address.startsWith('picture') && await held, real(address, options));
                }""");
        browser.clickOn(".layouts label:has([value=circular])");
        browser.until("!document.getElementById('progress').hidden");
        assertThat(browser.evaluate("document.getElementById('stage').textContent"))
                .isEqualTo("packing");
        assertThat(browser.number("document.getElementById('share').value")).isEqualTo(0.25);
        browser.evaluate("window.release()");
        shows("-l circular -o primates.svg");
        browser.until("document.getElementById('progress').hidden");
    }

    @Test
    void aClickZoomsIntoACellAndThePageSaysThatTheCommandDoesNot() throws Exception {
        String warns = "!document.getElementById('zoomed').hidden";
        String open = STAGE + ".scene.captions.at(" + STAGE + ".state.zoom.focus)";
        browser.clickOn(".layouts label:has([value=icicle])");
        shows("-l icicle -o primates.svg");
        fill("--weight", "mass");
        shows("-l icicle --weight mass -o primates.svg");
        assertThat(browser.evaluate(warns)).isEqualTo(false);
        browser.click(Chromium.placeOf("frames[0]", "Apes"));
        browser.until(warns);
        browser.clickOn(".layouts label:has([value=sunburst])");
        shows("-l sunburst --weight mass -o primates.svg");
        assertThat(browser.evaluate(open)).isEqualTo("Apes");
        browser.clickOn("#draw-only");
        shows("--root Apes -l sunburst --weight mass -o primates.svg");
        assertThat(browser.evaluate(warns)).isEqualTo(false);
        browser.clickOn("#cell-menu");
        browser.press("s");
        browser.until("document.getElementById('command').textContent.includes('--shade Apes')");
        browser.clickOn("#reset");
        shows("-o primates.svg");
        assertThat(browser.evaluate("document.getElementById('cells').hidden")).isEqualTo(true);
    }

    @Test
    void clicksReshapeTheTreeBackUndoesAndTheExportIsTheCommands() throws Exception {
        String height = STAGE + ".scene.bounds[3] - " + STAGE + ".scene.bounds[1]";
        double whole = browser.number(height);
        browser.evaluate("{ const stage = " + STAGE + ", painted = stage.painted; window.moved = 0;"
                + " stage.painted = (frame) => { window.moved += stage.motion ? 1 : 0; painted(frame); }; }");
        choose("Apes", "--fold");
        shows("--fold Apes -o primates.svg");
        assertThat(browser.number(STAGE + ".scene.size")).isEqualTo(53);
        assertThat(browser.number(height)).isLessThan(0.9 * whole);
        assertThat(browser.number("window.moved")).isPositive();
        choose("Tarsier", "--reroot");
        shows("--reroot Tarsier --fold Apes -o primates.svg");
        assertThat(browser.evaluate(STAGE + ".scene.captions.at(1)")).isEqualTo("Tarsier");
        choose("Indri", "--drop");
        shows("--reroot Tarsier --drop Indri --fold Apes -o primates.svg");
        browser.evaluate("history.back()");
        shows("--reroot Tarsier --fold Apes -o primates.svg");
        choose("Apes", "--fold");
        shows("--reroot Tarsier -o primates.svg");
        browser.clickOn(".layouts label:has([value=circular])");
        shows("--reroot Tarsier -l circular -o primates.svg");
        assertThat(
                        browser.evaluate(
                                "[...document.querySelectorAll(\"[data-name='--color-by'] option\")].map(({ value }) => value).join()"))
                .asString()
                .contains("region,diet", "sum(mass)");
        fill("--track", "diet");
        shows("--reroot Tarsier -l circular --track diet -o primates.svg");
        assertThat(browser.number("panel.scrollWidth - panel.clientWidth")).isZero();
        browser.evaluate("document.getElementById('format').focus()");
        browser.press("p");
        shows("--reroot Tarsier -l circular --track diet -o primates.pdf");
        browser.clickOn("#export");
        Path exported = folder.resolve("primates.pdf");
        browser.waitFor("the download", () -> Files.exists(exported) && Files.size(exported) > 0);
        assertThat(exported).hasBinaryContent(Served.drawnBy(browser.textOf("command"), ""));
    }

    @Test
    void quickEditsAllCountAndASwitchShowsWhatWasChosenForIt() throws Exception {
        for (String name : List.of("Potto", "Tarsier")) {
            browser.evaluate("{ const { scene } = " + STAGE
                    + "; frames[0].viewer.choose(scene.parent.findIndex((any, node) => scene.captions.at(node) === '"
                    + name + "'));" + " document.querySelector(\"#menu [data-flag='--highlight']\").click(); }");
        }
        shows("--highlight Potto --highlight Tarsier -o primates.svg");
        fill("--drop", "Potto");
        shows("--drop Potto --highlight Tarsier -o primates.svg");
        Files.writeString(tree, "(S (NP (N Human)) (VP (V eats) (NP (N Bonobo))))");
        browser.clickOn("#reset");
        browser.until("document.querySelector(\"[data-name='align'] input\").checked");
        browser.clickOn("[data-name='align'] input");
        shows("-l layered -O align=false -o primates.svg");
    }

    @Test
    void aSavedFileIsRedrawnAndAFaultShowsOverTheLastGoodPicture() throws Exception {
        Files.writeString(tree, "(Human,\n(Bonobo;");
        browser.until("document.getElementById('error').textContent.includes('primates.nwk:2:')");
        assertThat(browser.number(STAGE + ".scene.size")).isEqualTo(65);
        String hostile = "<img src=x onerror=alert(1)>";
        Files.writeString(tree, "(Human,Bonobo,'" + hostile + "');");
        browser.until(STAGE + ".scene.size === 4 && document.getElementById('error').textContent === ''");
        Files.writeString(data, "name,<b>tool</b>\nHuman,axe\n");
        browser.until(STAGE + ".scene.details.at(1).includes('axe')");
        shows("-o primates.svg");
        browser.click(Chromium.placeOf("frames[0]", "<img"));
        assertThat(browser.textOf("menu-title")).isEqualTo(hostile);
        browser.press("h");
        shows("--highlight '" + hostile + "' -o primates.svg");
        assertThat(browser.textOf("notes")).contains(hostile);
        assertThat(browser.number("[document, frames[0].document].flatMap((page) => [...page.images]).length"))
                .isZero();
    }

    @Test
    void itWorksByKeysAloneInTheDarkAndInANarrowWindow() throws Exception {
        String ground = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]";
        assertThat(browser.number(ground)).isGreaterThan(200);
        browser.send(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(browser.number(ground)).isLessThan(50);
        browser.resize(360, 700);
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(360);
        browser.press("ArrowRight", Chromium.SHIFT);
        browser.press("ArrowRight", Chromium.SHIFT);
        browser.press("Enter");
        browser.press("ArrowDown");
        browser.press("Enter");
        shows("--reroot Strepsirrhini -o primates.svg");
        browser.press("Enter");
        browser.press("s");
        shows("--reroot Strepsirrhini --shade Strepsirrhini -o primates.svg");
        browser.waitFor("the layouts to have the focus", () -> {
            browser.press("Tab");
            return "layout".equals(browser.evaluate("document.activeElement.name"));
        });
        browser.press("ArrowRight");
        shows("--reroot Strepsirrhini -l boxes --shade Strepsirrhini -o primates.svg");
    }
}
