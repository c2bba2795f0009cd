package com.example.programs;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Gaps;
import dev.espalier.model.InLayer;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;

/** A program written for abego TreeLayout and one written for d3-hierarchy, in our terms. */
public final class Ports {
    private Ports() {}

    /** A configuration with a gap by pair, a gap by level, boxes centred in their level, and the root on the left. */
    static Drawing<Topic> abego() {
        Tree<Topic> tree = Trees.of(Topic.FRUIT, Topic::parts)
                .size(topic -> new Size(8 * topic.name().length(), 20))
                .build();
        tree = Gaps.between(
                tree, (one, other) -> one.parts().isEmpty() && other.parts().isEmpty() ? 5 : 15);
        tree = Gaps.aboveLevels(tree, level -> 60.0 / level);
        return new LayeredLayout()
                .draw(tree, Options.of(Layout.DIRECTION, Direction.RIGHT).with(Layout.IN_LAYER, InLayer.MIDDLE));
    }

    /** A tree of 600 by 200 with d3's usual separation: 1 for siblings and 2 for cousins. */
    static Drawing<Topic> d3() {
        Options options = Options.of(Layout.POINTS, true).with(Layout.COUSIN_GAP, 2.0);
        return new LayeredLayout()
                .draw(Trees.of(Topic.FRUIT, Topic::parts).build(), options)
                .stretchedTo(new Box(0, 0, 600, 200));
    }

    /** Prints where each puts the first branch. */
    public static void main(String[] args) {
        Topic pome = Topic.FRUIT.parts().get(0);
        System.out.println(
                "abego " + abego().box(pome) + ", d3 " + d3().box(pome).center());
    }
}
