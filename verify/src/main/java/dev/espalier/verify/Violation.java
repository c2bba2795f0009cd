package dev.espalier.verify;

/** Ends a check at the first thing that it finds wrong, or missing. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String message) {
        super(message, null, false, false);
    }
}
