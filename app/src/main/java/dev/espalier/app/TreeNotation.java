package dev.espalier.app;

import dev.espalier.model.Attribute;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.io.IOException;
import java.io.Writer;

/** Writes the shape of a generated tree. Its nodes are named by their index, so nothing needs quoting. */
enum TreeNotation {
    NEWICK {
        @Override
        void write(Tree<?> tree, Writer out) throws IOException {
            for (int node = 0; node < tree.size(); node++) {
                if (!tree.isLeaf(node)) {
                    out.write('(');
                    continue;
                }
                int closed = node;
                out.write("n" + closed);
                while (closed != 0 && tree.nextSibling(closed) == Tree.NONE) {
                    closed = tree.parent(closed);
                    out.write(")n" + closed);
                }
                out.write(closed == 0 ? ";\n" : ",");
            }
        }
    },
    /** The one that keeps the sides of only children. */
    JSON {
        @Override
        void write(Tree<?> tree, Writer out) throws IOException {
            for (int node = 0; node < tree.size(); node++) {
                out.write(
                        (tree.get(Attribute.SIDE, node) == Side.RIGHT ? "null," : "") + "{\"name\":\"n" + node + "\"");
                if (!tree.isLeaf(node)) {
                    out.write(",\"children\":[");
                    continue;
                }
                int closed = node;
                while (closed != 0 && tree.nextSibling(closed) == Tree.NONE) {
                    out.write(tree.get(Attribute.SIDE, closed) == Side.LEFT ? "},null]" : "}]");
                    closed = tree.parent(closed);
                }
                out.write(closed == 0 ? "}\n" : "},\n");
            }
        }
    },
    DOT {
        @Override
        void write(Tree<?> tree, Writer out) throws IOException {
            out.write("digraph {\nn0\n");
            for (int node = 1; node < tree.size(); node++) {
                out.write("n" + tree.parent(node) + " -> n" + node + "\n");
            }
            out.write("}\n");
        }
    };

    abstract void write(Tree<?> tree, Writer out) throws IOException;
}
