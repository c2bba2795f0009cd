package com.example.chart;

import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.BoxLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import java.util.List;

/** Prints where each role of a small organisation goes. */
public final class Chart {
    private Chart() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Role director = new Role("Director", List.of(new Role("Gardener", List.of()), new Role("Guide", List.of())));

        Tree<Role> tree = Trees.of(director, Role::reports)
                .size(role -> new Size(120, 40))
                .build();
        Drawing<Role> drawing = new BoxLayout().draw(tree);

        for (Role role : tree.nodes()) {
            System.out.println(role.title() + ": " + drawing.box(role));
        }
    }

    private record Role(String title, List<Role> reports) {}
}
