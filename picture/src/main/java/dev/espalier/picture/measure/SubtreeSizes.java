package dev.espalier.picture.measure;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Sizes each node of a tree with {@link Subtrees} for the layout that places it, and gives each layout its gaps. */
final class SubtreeSizes<N> {
    private final Tree<N> tree;
    private final SizedTree<N> whole;
    private final Map<Subtrees.Choice, SizedTree<N>> byChoice = new HashMap<>();

    /** For each node, the tree as it is measured for that node. */
    private final List<SizedTree<N>> sizers = new ArrayList<>();

    SubtreeSizes(Tree<N> tree, SizedTree<N> whole, Options style) {
        this.tree = tree;
        this.whole = whole;

        List<SizedTree<N>> ofChildren = new ArrayList<>();
        for (int node = 0; node < tree.size(); node++) {
            SizedTree<N> outer = tree.depth(node) == 0 ? whole : ofChildren.get(tree.parent(node));
            Subtrees.Choice choice = tree.get(Subtrees.CHOICE, node);
            SizedTree<N> inner = choice == null
                    ? outer
                    : byChoice.computeIfAbsent(
                            choice, key -> SizedTree.forNodes(tree, key.layout(), key.within(whole.options()), style));
            ofChildren.add(inner);
            // The root of a subtree is a card among cards. A dot or bare text suits only the layout that it was sized
            // for.
            sizers.add(NodeBoxes.isFramed(outer.tree(), node) ? outer : inner);
        }
    }

    SizedTree<N> sized() {
        IntFunction<Tree<N>> of = node -> sizers.get(node).tree();
        Map<Subtrees.Choice, Subtrees.Choice> completed = ImmutableMap.copyOf(
                Maps.transformValues(byChoice, sized -> new Subtrees.Choice(sized.layout(), sized.options())));
        Tree<N> sized = whole.tree()
                .with(Attribute.SHAPE, node -> of.apply(node).get(Attribute.SHAPE, node))
                .withSizes(node ->
                        new Size(of.apply(node).width(node), of.apply(node).height(node)))
                .withLabelSizes(node ->
                        new Size(of.apply(node).labelWidth(node), of.apply(node).labelHeight(node)))
                .with(
                        Subtrees.CHOICE,
                        node -> Optional.ofNullable(tree.get(Subtrees.CHOICE, node))
                                .map(completed::get)
                                .orElse(null));
        if (tree.has(StyleColumns.IMAGE)) {
            sized = sized.with(StyleColumns.IMAGE_ROOM, node -> of.apply(node).get(StyleColumns.IMAGE_ROOM, node));
        }
        return new SizedTree<>(sized, whole.layout(), whole.options());
    }
}
