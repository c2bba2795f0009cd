package dev.espalier.picture.measure;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.ImageRoom;
import java.util.Objects;
import java.util.stream.IntStream;

/** Gives the labels of nodes with images room for them. All in frames get one size, and all without another. */
final class ImageSizes {
    /** In lines of text. */
    private static final int IN_A_FRAME = 3;

    private static final int BESIDE_A_DOT = 2;

    /** A wider image is made lower, so that one snake does not push all names away from their leaves. */
    private static final double WIDEST_ASPECT = 1.6;

    /** In em. */
    private static final double GAP_IN_A_FRAME = 0.6;

    private static final double GAP_BESIDE_A_DOT = 0.35;

    private ImageSizes() {}

    /** Returns whether the images are those of a chart, and not only of its leaves. */
    static boolean suitCards(Tree<?> tree) {
        return IntStream.range(0, tree.size())
                .anyMatch(node -> !tree.isLeaf(node) && tree.get(StyleColumns.IMAGE, node) != null);
    }

    /** Takes a tree with its shapes. With {@code turns}, the labels of dots point any way. */
    static <N> Tree<N> addRooms(Tree<N> shaped, boolean turns) {
        double widest = IntStream.range(0, shaped.size())
                .mapToObj(node -> shaped.get(StyleColumns.IMAGE, node))
                .filter(Objects::nonNull)
                .mapToDouble(image -> image.aspect(false))
                .max()
                .orElse(1);
        boolean hasCards = IntStream.range(0, shaped.size())
                .anyMatch(node -> isCard(shaped, node) && shaped.get(StyleColumns.IMAGE, node) != null);
        Tree<N> bare = shaped.with(StyleColumns.IMAGE_ROOM, node -> null);
        return bare.with(StyleColumns.IMAGE_ROOM, node -> {
            boolean blank = Captions.isBlank(bare, node);
            if (bare.get(StyleColumns.IMAGE, node) == null) {
                // A card without a photograph is as high as the others.
                boolean alike = hasCards && isCard(bare, node) && !blank && !bare.hasSize(node);
                return alike ? new ImageRoom(0, 0, IN_A_FRAME, false) : null;
            }
            Shape shape = bare.get(Attribute.SHAPE, node);
            boolean framed = shape != Shape.DOT && shape != Shape.TEXT;
            int lines = framed || turns ? IN_A_FRAME : BESIDE_A_DOT;
            double aspect = framed || turns ? 1 : Math.min(widest, WIDEST_ASPECT);
            double gap = blank ? 0 : framed ? GAP_IN_A_FRAME : GAP_BESIDE_A_DOT;
            return new ImageRoom(aspect * lines * Text.LINE_HEIGHT, gap, lines, turns && !framed);
        });
    }

    private static boolean isCard(Tree<?> shaped, int node) {
        return Frames.isRectangle(requireNonNull(shaped.get(Attribute.SHAPE, node)));
    }
}
