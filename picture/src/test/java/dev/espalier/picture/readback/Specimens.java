package dev.espalier.picture.readback;

import static org.junit.jupiter.api.Named.named;

import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Genre;
import dev.espalier.model.Layout;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Track;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Named;

/** The drawings that the formats are tried on. */
public final class Specimens {
    /** The shapes that reach a painter as they are. The others are made of these, or of an outline. */
    private static final List<Shape> PAINTED =
            List.of(Shape.BOX, Shape.ROUNDED, Shape.ELLIPSE, Shape.DIAMOND, Shape.DOT, Shape.TEXT);

    /** Names {@link #all} to a parameterized test. */
    public static final String ALL = "dev.espalier.picture.readback.Specimens#all";

    /** Names {@link #dressed} to a parameterized test. */
    public static final String DRESSED = "dev.espalier.picture.readback.Specimens#dressed";

    private Specimens() {}

    /** Every node has colours of its own, by which its marks are found again. */
    public static List<Named<Drawing<String>>> all() {
        Tree<String> shapes = dyed(labelled(TreeKind.RANDOM.generate(12, 5)))
                .with(Attribute.SHAPE, node -> PAINTED.get(node % PAINTED.size()));
        Tree<String> answers = shapes.with(Attribute.EDGE_LABEL, node -> node % 3 == 1 ? "if " + node : null);
        Tree<String> spokes = dyed(spokes());
        Tree<String> bare = dyed(TreeKind.BINARY.generate(9, 2).with(Attribute.LABEL, node -> ""));
        return List.of(
                named("straight edges, down", layered(shapes, Direction.DOWN, EdgeStyle.STRAIGHT)),
                named("labelled elbows, up", layered(answers, Direction.UP, EdgeStyle.ELBOW)),
                named("curves, both ways", layered(shapes, Direction.BOTH, EdgeStyle.CURVED)),
                named("a wheel", typeset(new WheelLayout(), spokes, Direction.DOWN)),
                named("a mirrored wheel", typeset(new WheelLayout(), spokes, Direction.RIGHT)),
                named("a phylogeny, left", typeset(new DendrogramLayout(), dyed(phylogeny()), Direction.LEFT)),
                named("points", new LayeredLayout().draw(bare, Options.of(Layout.POINTS, true))));
    }

    /** Between them they have every kind of mark that a look can add. */
    public static List<Named<Drawing<String>>> dressed() {
        Tree<String> data = phylogeny()
                .with(Attribute.DATA, node -> Map.of("kind", "k" + node % 3, "mass", "" + node))
                .with(Attribute.EDGE_LINE, node -> new Line(1, Line.Dash.values()[node % 3]));
        Tree<String> cards = Look.of(data)
                .text("**{kind}** *{mass}*\\n***{depth}*** deep")
                .colorBy("kind")
                .highlight("Taxon 3")
                .shade("depth=1")
                .edgeText("*{length}*")
                .dress();
        Tree<String> tracked = Look.of(data)
                .leafText("*{label}*")
                .colorBy("mass")
                .sizeBy("mass")
                .widthBy("leaves")
                .shade("mrca(Taxon 2,Taxon 3)", "Clade")
                .track("kind", Track.STRIP)
                .track("mass", Track.BAR)
                .track("kind", Track.TEXT)
                .link("page/{label}")
                .tooltip("{kind}")
                .dress();
        Tree<String> supported = phylogeny()
                .withProperty(Attribute.GENRE, Genre.PHYLOGENY)
                .with(Attribute.ID, node -> "id" + node)
                .with(Attribute.DATA, node -> Map.of("support", "" + 20 * node))
                .with(Attribute.CROSS_LINKS, node -> node == 2 ? List.of("id4") : null);
        Tree<String> dated = Reshaper.of(Look.of(supported)
                        .interval("age", id -> id.equals("1") ? new double[] {2, 4} : null)
                        .dress())
                .fold("id4")
                .tree();
        Typesetter headed = new Typesetter(Options.of(Style.HEADING, "A heading"));
        return List.of(
                named("cards", headed.draw(new LayeredLayout(), cards, Options.of(Layout.DIRECTION, Direction.DOWN))),
                named("tracks", typeset(new DendrogramLayout(), tracked, Direction.RIGHT)),
                named("a dated phylogeny", typeset(new DendrogramLayout(), dated, Direction.RIGHT)));
    }

    /** Returns a label of two lines that are read from opposite ends, each with two faces. */
    public static Drawing<String> twoDirections() {
        return typeset(
                new DendrogramLayout(),
                Look.of(star("", "שלום"))
                        .leafText("**{label}** עולם!\\n*left* to right")
                        .dress(),
                Direction.RIGHT);
    }

    public static List<Named<Drawing<String>>> withGuides() {
        return all().stream()
                .filter(specimen -> !specimen.getPayload().guides().isEmpty())
                .toList();
    }

    /** Returns a wheel with no colours of its own. */
    public static Drawing<String> wheel() {
        return typeset(new WheelLayout(), spokes(), Direction.DOWN);
    }

    /** Returns a root with the first label, over leaves with the others. */
    public static Tree<String> star(String... labels) {
        return TreeKind.STAR.generate(labels.length, 0).with(Attribute.LABEL, node -> labels[node]);
    }

    public static Drawing<String> layered(Tree<String> tree) {
        return new Typesetter().draw(new LayeredLayout(), tree);
    }

    public static <N> Tree<N> dyed(Tree<N> tree) {
        return tree.with(Attribute.FILL, node -> css(fill(node)))
                .with(Attribute.STROKE, node -> css(outline(node)))
                .with(Attribute.EDGE_COLOR, node -> css(edge(node)))
                .with(Attribute.TEXT_COLOR, node -> css(text(node)));
    }

    static int fill(int node) {
        return 0xF0B040 + node;
    }

    static int outline(int node) {
        return 0x20A040 + node;
    }

    static int edge(int node) {
        return 0xD03060 + node;
    }

    public static int text(int node) {
        return 0x502090 + node;
    }

    private static String css(int color) {
        return String.format(Locale.ROOT, "#%06x", color);
    }

    private static Tree<String> spokes() {
        return labelled(TreeKind.STAR.generate(WheelLayout.NODES, 0));
    }

    private static Tree<String> labelled(Tree<String> tree) {
        return tree.with(Attribute.LABEL, node -> node % 5 < 3 ? "Node " + node : "Two lines\nof " + node);
    }

    private static Tree<String> phylogeny() {
        Tree<String> shape = TreeKind.COMPLETE.generate(7, 0);
        TreeBuilder tree = new TreeBuilder();
        for (int node = 0; node < shape.size(); node++) {
            tree.add(shape.parent(node), shape.isLeaf(node) ? "Taxon " + node : "");
            tree.setLength(node, 1 + node % 3);
        }
        return tree.build();
    }

    private static Drawing<String> layered(Tree<String> tree, Direction direction, EdgeStyle edges) {
        return new Typesetter()
                .draw(
                        new LayeredLayout(),
                        tree,
                        Options.of(Layout.DIRECTION, direction).with(Layout.EDGES, edges));
    }

    private static Drawing<String> typeset(Layout layout, Tree<String> tree, Direction direction) {
        return new Typesetter().draw(layout, tree, Options.of(Layout.DIRECTION, direction));
    }
}
