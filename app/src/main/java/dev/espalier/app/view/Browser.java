package dev.espalier.app.view;

import com.google.common.base.Strings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens an address in the user's browser. Java's own way needs a display toolkit, which the launcher turns off. */
final class Browser {
    private Browser() {}

    /** Starts the program that {@code BROWSER} names, or else the system's opener; {@code failed} is run if that fails. */
    static void open(String address, Runnable failed) {
        List<String> command = new ArrayList<>(opener());
        command.add(address);
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Thread watcher = new Thread(() -> {
                if (opener.onExit().join().exitValue() != 0) {
                    failed.run();
                }
            });
            watcher.setDaemon(true);
            watcher.start();
        } catch (IOException missing) {
            failed.run();
        }
    }

    private static List<String> opener() {
        String chosen = Strings.nullToEmpty(System.getenv("BROWSER"));
        String system = System.getProperty("os.name", "");
        if (!chosen.isEmpty()) {
            return List.of(chosen);
        }
        return system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
