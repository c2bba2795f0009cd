package dev.espalier.picture.mark;

import dev.espalier.geometry.Curve;
import dev.espalier.model.LabelRoom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a node's cell looks where it is large enough. A format that can zoom needs this for the cells and labels that are
 * too small to be painted.
 *
 * @param outline null if the cell is its box
 * @param rooms where its label may stand, the best first
 * @param fill the colour inside it
 * @param pen the line round it
 * @param textColor the colour of its label
 * @param shortName what is written where the node's caption is too long; often the same
 * @param amount what is written after the name; it may be empty
 */
public record Cell(
        @Nullable Curve outline,
        List<LabelRoom> rooms,
        int fill,
        Pen pen,
        int textColor,
        String shortName,
        String amount) {}
