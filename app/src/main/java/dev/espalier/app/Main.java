package dev.espalier.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of the espalier command. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // System.out would hide a failed write.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("espalier.interactive"));
        System.exit(new Cli(terminal).run(args));
    }
}
