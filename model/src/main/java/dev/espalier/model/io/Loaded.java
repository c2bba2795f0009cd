package dev.espalier.model.io;

import dev.espalier.model.Tree;
import java.util.List;

/** What a {@link TreeLoader} found in a file. */
public final class Loaded {
    private final Tree<String> tree;
    private final String format;
    private final List<String> notes;

    Loaded(Tree<String> tree, String format, List<String> notes) {
        this.tree = tree;
        this.format = format;
        this.notes = List.copyOf(notes);
    }

    /** Returns the tree or forest. */
    public Tree<String> tree() {
        return tree;
    }

    /** Returns the id of the reader that read it. */
    public String format() {
        return format;
    }

    /** Returns warnings and remarks for the user, such as that the file has more trees. */
    public List<String> notes() {
        return notes;
    }
}
