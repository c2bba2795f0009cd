package dev.espalier.app.commands;

import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/** A flag's value of the form {@code SELECTOR as NAME}; the name is empty if there is none. */
public record NamedSelector(String selector, String name) {
    private static final String AS = " as ";

    /** Splits a value at its last " as ", unless the whole value is the label of a node. */
    public static NamedSelector of(String value, Tree<?> tree) {
        int at = value.contains(AS)
                        && IntStream.range(0, tree.size())
                                .noneMatch(node -> tree.label(node).equals(value))
                ? value.lastIndexOf(AS)
                : -1;
        return at < 0
                ? new NamedSelector(value, "")
                : new NamedSelector(value.substring(0, at), value.substring(at + AS.length()));
    }

    /** Returns the value again, with another selector. */
    public String withSelector(String otherSelector) {
        return name.isEmpty() ? otherSelector : otherSelector + AS + name;
    }
}
