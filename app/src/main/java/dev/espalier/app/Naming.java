package dev.espalier.app;

import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/** A flag's value of the form {@code SELECTOR as NAME}; the name is empty if there is none. */
record Naming(String selector, String name) {
    private static final String AS = " as ";

    /** A node's own name may have the word in it, so the whole is tried first. */
    static Naming of(String value, Tree<?> tree) {
        int at = value.contains(AS)
                        && IntStream.range(0, tree.size())
                                .noneMatch(node -> tree.label(node).equals(value))
                ? value.lastIndexOf(AS)
                : -1;
        return at < 0 ? new Naming(value, "") : new Naming(value.substring(0, at), value.substring(at + AS.length()));
    }

    /** Returns the value again, with another selector. */
    String spelt(String otherSelector) {
        return name.isEmpty() ? otherSelector : otherSelector + AS + name;
    }
}
