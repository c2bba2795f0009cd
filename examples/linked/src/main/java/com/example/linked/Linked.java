package com.example.linked;

import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.picture.Typesetter;
import dev.espalier.render.svg.SvgRenderer;
import java.util.List;

/** Draws a tree from inside an image made by jlink. */
public final class Linked {
    private Linked() {}

    /** Prints the SVG of a root with the arguments as its children. */
    public static void main(String[] args) {
        Tree<String> tree = Trees.of("root", name -> name.equals("root") ? List.of(args) : List.<String>of())
                .label(name -> name)
                .build();
        System.out.println(new SvgRenderer()
                .renderToString(new Typesetter().draw(new LayeredLayout(), tree), System.err::println));
    }
}
