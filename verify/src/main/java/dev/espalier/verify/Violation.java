package dev.espalier.verify;

/** Ends a check at the first violation, or when the check does not apply. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String message) {
        super(message, null, false, false);
    }
}
