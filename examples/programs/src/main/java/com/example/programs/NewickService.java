package com.example.programs;

import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.picture.Typesetter;
import dev.espalier.render.svg.SvgRenderer;
import java.util.function.Consumer;

/** Newick in, SVG out. */
public final class NewickService {
    private NewickService() {}

    static String svg(String newick, Consumer<String> notes) {
        Tree<String> tree = TreeLoader.installed().parse(newick, notes);
        Drawing<String> drawing = new Typesetter().draw(new DendrogramLayout(), tree);
        return new SvgRenderer().renderToString(drawing, notes);
    }

    /** Prints the notes and the picture of a Newick text. */
    public static void main(String[] args) {
        System.out.println(svg(args[0], note -> System.out.println("note: " + note)));
    }
}
