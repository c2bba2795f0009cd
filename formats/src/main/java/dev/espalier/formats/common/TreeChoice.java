package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeReader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Selects one tree from a file that has several, and tells the user about the others. */
public final class TreeChoice {
    private final Options options;
    private @Nullable Tree<String> chosen;
    private long seen;

    /** Selects the tree that {@link TreeReader#TREE} asks for. */
    public TreeChoice(Options options) {
        this.options = options;
    }

    /** Counts the next tree of the file, and returns whether it is the wanted one. */
    public boolean wantsNext() {
        return ++seen == options.get(TreeReader.TREE);
    }

    /** Keeps the tree that was wanted. */
    public void keep(Tree<String> tree) {
        chosen = tree;
    }

    /** Returns the selected tree, with a note if the file has others. Throws if it was not found. */
    public Tree<String> result(Consumer<String> notes) {
        if (chosen == null) {
            throw new InputException(
                    seen == 0
                            ? "there is no tree in the input; give a file with one in it"
                            : "the input has " + Texts.count(seen, "tree")
                                    + (seen == 1 ? "; leave `tree` out" : "; give `tree` a number from 1 to " + seen));
        }
        if (seen > 1 && !options.isSet(TreeReader.TREE)) {
            notes.accept("the input has " + seen + " trees and this is the first; choose another with `tree=N`");
        }
        return chosen;
    }
}
