package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A guarantee that a layout defines itself, with its check. A layout lists it in {@link Layout#ownGuarantees}, and it is
 * then verified and shown as a {@link Guarantee} is. Declare each once, as a constant.
 *
 * <pre>{@code
 * static final OwnGuarantee ROOT_AT_LEFT = OwnGuarantee.of("root-at-left", "no node is left of the root",
 *         drawing -> IntStream.range(0, drawing.tree().size())
 *                 .filter(node -> drawing.xAt(node) < drawing.xAt(0))
 *                 .mapToObj(node -> drawing.tree().describe(node) + " is left of the root")
 *                 .findFirst());
 * }</pre>
 */
public final class OwnGuarantee {
    private final String id;
    private final String summary;
    private final Function<Drawing<?>, Optional<String>> check;

    private OwnGuarantee(String id, String summary, Function<Drawing<?>, Optional<String>> check) {
        this.id = id;
        this.summary = summary;
        this.check = check;
    }

    /**
     * Declares a guarantee.
     *
     * @param id its name on the command line: lower case letters, digits and hyphens
     * @param summary what holds, in a few words
     * @param check returns the first violation, in words that name its nodes, or nothing. It gets what {@link Layout#place}
     *     made: one tree growing down, which may have been moved. If the layout {@linkplain Traits#withWeights shows
     *     weights}, it gets a forest whole
     */
    public static OwnGuarantee of(String id, String summary, Function<Drawing<?>, Optional<String>> check) {
        checkArgument(
                id.matches("[a-z0-9-]+"), "a guarantee's id has only lower case letters, digits and hyphens: %s", id);
        checkArgument(
                Arrays.stream(Guarantee.values())
                        .noneMatch(common -> common.id().equals(id)),
                "%s is the id of a Guarantee; promise that one, or choose another id",
                id);
        return new OwnGuarantee(id, summary, check);
    }

    /** Returns the name used on the command line. */
    public String id() {
        return id;
    }

    /** Returns the guarantee in a few words. */
    public String summary() {
        return summary;
    }

    /** Checks each tree of a drawing, in any direction, and returns the first violation. */
    public Optional<String> violationIn(Drawing<?> drawing) {
        Tree<?> tree = drawing.tree();
        if (drawing.traits().showsWeights()) {
            return check.apply(drawing.growingDown(0, tree.size()));
        }
        return IntStream.iterate(0, root -> root != Tree.NONE, tree::nextSibling)
                .mapToObj(root -> check.apply(drawing.growingDown(root, tree.subtreeEnd(root))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    @Override
    public String toString() {
        return id;
    }
}
