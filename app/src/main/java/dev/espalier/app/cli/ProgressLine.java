package dev.espalier.app.cli;

import dev.espalier.geometry.Progress;
import java.io.PrintStream;

/** One line on a terminal that says what a long run is doing. It shows nothing for the first second, or when piped. */
public final class ProgressLine implements Progress.Listener {
    private static final String ERASE = "\r\033[K";
    private static final long PERIOD_MILLIS = 1000;

    private final PrintStream errors;
    private final boolean interactive;
    private boolean started;
    private boolean visible;
    private String activity = "";
    private String stage = "";
    private long percent;

    ProgressLine(PrintStream errors, boolean interactive) {
        this.errors = errors;
        this.interactive = interactive;
    }

    /** Returns whether anyone sees the line. */
    public boolean isInteractive() {
        return interactive;
    }

    /** Names the current step, such as "reading". */
    public synchronized void show(String doing) {
        activity = doing;
        stage = "";
        if (interactive && !started) {
            started = true;
            Thread clock = new Thread(this::run, "progress");
            clock.setDaemon(true);
            clock.start();
        }
    }

    @Override
    public synchronized void progressed(String stage, double share) {
        this.stage = stage;
        percent = Math.round(100 * share);
    }

    /** Erases the line. */
    public synchronized void stop() {
        activity = "";
        printAbove("");
    }

    synchronized void printAbove(String text) {
        errors.print(visible ? ERASE.concat(text) : text);
        visible = false;
    }

    synchronized void tick(long seconds) {
        if (interactive && !activity.isEmpty()) {
            String detail = stage.isEmpty() ? "" : " (" + stage + (percent > 0 ? ", " + percent + "%)" : ")");
            errors.print(ERASE + "espalier: " + activity + detail + "... " + seconds + " s");
            visible = true;
        }
    }

    private void run() {
        try {
            for (long seconds = 1; ; seconds++) {
                Thread.sleep(PERIOD_MILLIS);
                tick(seconds);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
