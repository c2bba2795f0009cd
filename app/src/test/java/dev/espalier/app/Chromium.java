package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A headless Chromium, driven through its DevTools pipe. Without one a test is skipped, unless {@code -Despalier.requireTools} is given. */
final class Chromium implements AutoCloseable {
    static final int SHIFT = 8;

    /** Only a test that is going to fail waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final Map<String, Integer> KEY_CODES =
            Map.of("Enter", 13, "Tab", 9, "Escape", 27, "ArrowDown", 40, "ArrowRight", 39);

    /** Uncaught errors of the page, and what its policy has blocked. */
    final List<String> faults = new ArrayList<>();

    private final Process process;
    private final Scanner messages;
    private Object session;
    private int count;

    Chromium(Path folder) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1", "sh", find()));
        command.addAll(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command).start();
        messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
        send("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        Object target =
                send("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId");
        send("Runtime.enable", Map.of());
        send("Log.enable", Map.of());
        resize(1200, 800);
    }

    private static String find() {
        Optional<Path> found = Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .flatMap(directory -> Stream.of("chromium", "google-chrome").map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertThat(Boolean.getBoolean("espalier.requireTools"))
                    .as("Chromium is required")
                    .isFalse();
            System.err.println("Skipping a browser test: Chromium is not on the PATH.");
            Assumptions.abort("Chromium is not on the PATH");
        }
        return found.get().toString();
    }

    /** Returns the result; an empty one if the browser refuses, as it does between two pages. */
    Map<?, ?> send(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++count, "method", method, "params", parameters));
        if (session != null) {
            request.put("sessionId", session);
        }
        process.getOutputStream().write((JsonValue.write(request) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        while (true) {
            String text = messages.next();
            Map<?, ?> message = (Map<?, ?>) JsonValue.read(text);
            if (Integer.valueOf(count).equals(message.get("id"))) {
                return message.containsKey("result") ? (Map<?, ?>) message.get("result") : Map.of();
            } else if (text.contains("Runtime.exceptionThrown") || text.contains("\"source\":\"security\"")) {
                faults.add(text);
            }
        }
    }

    void open(String address) throws IOException {
        send("Page.navigate", Map.of("url", address));
    }

    void resize(int width, int height) throws IOException {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Returns the value of a script; null if it fails. */
    Object evaluate(String script) throws IOException {
        Object result = send(
                        "Runtime.evaluate", Map.of("expression", script, "awaitPromise", true, "returnByValue", true))
                .get("result");
        return result == null ? null : ((Map<?, ?>) result).get("value");
    }

    double number(String script) throws IOException {
        return ((Number) evaluate("Number(" + script + ")")).doubleValue();
    }

    String textOf(String id) throws IOException {
        return (String) evaluate("document.getElementById('" + id + "').textContent");
    }

    void until(String condition) throws Exception {
        waitFor(condition, () -> Boolean.TRUE.equals(evaluate(condition)));
    }

    void waitFor(String what, Callable<Boolean> condition) throws Exception {
        Instant giveUp = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            assertThat(Instant.now()).as("waiting for %s; %s", what, faults).isBefore(giveUp);
            Thread.sleep(20);
        }
    }

    /** Waits until all that was asked for has been painted. */
    void nextFrames() throws IOException {
        evaluate("new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))");
    }

    /** {@code type} is mouseMoved, mousePressed or mouseReleased. */
    void mouse(String type, double x, double y) throws IOException {
        send(
                "Input.dispatchMouseEvent",
                Map.of(
                        "type",
                        type,
                        "x",
                        x,
                        "y",
                        y,
                        "clickCount",
                        1,
                        "button",
                        type.equals("mouseMoved") ? "none" : "left"));
    }

    /** Clicks at the x and y that a script gives. */
    void click(String place) throws IOException {
        List<?> at = (List<?>) evaluate(place);
        for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
            mouse(type, ((Number) at.get(0)).doubleValue(), ((Number) at.get(1)).doubleValue());
        }
    }

    void clickOn(String selector) throws IOException {
        click("{ const element = document.querySelector(`" + selector
                + "`); element.scrollIntoView({block: 'nearest'});"
                + " const box = element.getBoundingClientRect(); [box.x + box.width / 2, box.y + box.height / 2] }");
    }

    void press(String key, int modifiers) throws IOException {
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        for (String type : List.of("keyDown", "keyUp")) {
            send(
                    "Input.dispatchKeyEvent",
                    Map.of(
                            "type",
                            type,
                            "key",
                            key,
                            "text",
                            text,
                            "modifiers",
                            modifiers,
                            "windowsVirtualKeyCode",
                            KEY_CODES.getOrDefault(key, 0)));
        }
    }

    void press(String key) throws IOException {
        press(key, 0);
    }

    void type(String text) throws IOException {
        send("Input.insertText", Map.of("text", text));
    }

    /** Returns a script for the place on the screen of the first node whose text begins so, in the viewer of a window. */
    static String placeOf(String window, String caption) {
        return "{ const { stage } = " + window + ".viewer, { scene } = stage;"
                + " const node = scene.parent.findIndex((any, index) => scene.captions.at(index).startsWith(`" + caption
                + "`));"
                + " stage.placeOf(node) }";
    }

    @Override
    public void close() throws IOException {
        // The browser ends with its pipe. Its helpers must too, or they would write to the profile while that is
        // deleted.
        List<ProcessHandle> helpers = process.descendants().toList();
        process.getOutputStream().close();
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }
}
