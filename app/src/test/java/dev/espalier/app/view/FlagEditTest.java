package dev.espalier.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import dev.espalier.app.commands.ReshapeFlags;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Fields;
import dev.espalier.model.io.TreeLoader;
import dev.espalier.verify.TreeKind;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagEditTest {
    private static final List<String> ACTIONS =
            List.of("--fold", "--reroot", "--root", "--keep", "--drop", "--highlight", "--shade");

    /** A click is an action and the node's place in the tree as it then shows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ((a,b)x,c);               | fold 1                   | fold=x
            ((a,b)x,c);               | fold 1, fold 1           |
            ((a,b)x,c);               | shade 1, highlight 2, shade 1 | highlight=a
            ((a,b),c);                | fold 1                   | fold=mrca(a,b)
            ((a,b)97,c);              | shade 1                  | shade=mrca(a,b)
            ((a,a),a);                | drop 3                   | drop=#3
            ((a,a),'#3');             | drop 3                   | drop=#03
            ((midpoint,b),c);         | reroot 2                 | reroot=#2
            (('a as b',c),d);         | shade 2                  | shade=a as b
            (('a as b',c),d);         | shade 1                  | shade=#1
            ((a,b,c),d);              | shade 1, drop 2          | shade=mrca(b,c) drop=a
            ((a,b),c);                | shade 1, drop 2          | shade=b drop=a
            (((a,b)x,c)y,d);          | fold 2, drop 1           | drop=y
            (((a,b)x,c)y,d);          | drop 5, root 2           | root=x
            (a,(a,a),a);              | highlight 5, drop 1      | highlight=#4 drop=#1
            (((a,b)x,c)y,d)r;         | keep 1, keep 2           | keep=x
            (((a,b)x,c)y,d,e)r;       | reroot 3, reroot 4       | reroot=x
            (((a,b)x,c)y,(d,e)z,f)r;  | shade 1, shade 6, reroot 3 | reroot=a shade=z
            (((a,b)x,c)y,d,e)r;       | root 1, reroot 2         | reroot=a drop=mrca(d,e)
            """)
    void clicksBecomeThePlainestFlagsThatStillHold(String newick, String clicks, String expected) {
        Tree<String> whole = NodeKeys.assign(TreeLoader.installed().parse(newick, note -> {}));
        ListMultimap<String, String> flags = LinkedListMultimap.create();
        for (String click : Splitter.on(", ").split(clicks)) {
            List<String> words = Splitter.on(' ').splitToList(click);
            flags = new NodeClick(
                            new FlagEdit(whole, flags),
                            "--" + words.get(0),
                            NodeKeys.of(cut(whole, flags), Integer.parseInt(words.get(1))))
                    .flags();
        }
        assertThat(flags.entries().stream().map(flag -> flag.toString().substring(2)))
                .containsExactlyInAnyOrderElementsOf(
                        Splitter.onPattern(" (?=\\w+=)").omitEmptyStrings().split(Strings.nullToEmpty(expected)));
    }

    @Test
    void testsAndNamesThatWereTypedAreKept() {
        Tree<String> whole = NodeKeys.assign(TreeLoader.installed().parse("((a:1,b:9,c:1):1,d:1);", note -> {}));
        ListMultimap<String, String> flags =
                ImmutableListMultimap.of("--highlight", "length>5", "--shade", "mrca(a,c) as Three", "--theme", "dark");
        assertThat(new NodeClick(new FlagEdit(whole, flags), "--drop", NodeKeys.of(whole, 2))
                        .flags()
                        .entries())
                .map(Object::toString)
                .containsExactlyInAnyOrder(
                        "--highlight=length>5", "--shade=mrca(b,c) as Three", "--theme=dark", "--drop=a");
    }

    @Test
    void aPlaceFollowsItsNodeThroughAnEditInThePanel() {
        Tree<String> whole = NodeKeys.assign(TreeLoader.installed().parse("((a,a),a);", note -> {}));
        FlagEdit edit = new FlagEdit(whole, ImmutableListMultimap.of("--highlight", "#4"));
        assertThat(edit.with("--sort", List.of("leaves")).get("--highlight")).containsExactly("#1");
        assertThat(edit.with("--max-depth", List.of("1")).entries())
                .map(Object::toString)
                .containsExactly("--highlight=#4", "--max-depth=1");
    }

    @Test
    void aNumberIsANameWhereItIsNoSupport() {
        Tree<String> whole =
                NodeKeys.assign(TreeLoader.installed().parse("digraph { 50 -> 72 -> {64 95} }", note -> {}));
        assertThat(new NodeClick(new FlagEdit(whole, ImmutableListMultimap.of()), "--fold", NodeKeys.of(whole, 1))
                        .flags()
                        .values())
                .containsExactly("72");
    }

    @Test
    void aNodeThatARuleFoldedUnfoldsAlone() {
        Tree<String> whole = NodeKeys.assign(TreeLoader.installed().parse("((a,b)x,(c,d)y,(e,f)z,g);", note -> {}));
        for (Map.Entry<String, String> rule :
                Map.of("--max-depth", "1", "--fold", "depth=1").entrySet()) {
            ListMultimap<String, String> flags =
                    ImmutableListMultimap.of(rule.getKey(), rule.getValue(), "--fold", "z as Last");
            assertThat(new NodeClick(new FlagEdit(whole, flags), "--fold", NodeKeys.of(whole, 4))
                            .flags()
                            .entries())
                    .map(Object::toString)
                    .containsExactly("--fold=z as Last", "--fold=x");
        }
    }

    @Test
    void aClickThatCannotBeIsExplained() {
        Tree<String> whole = NodeKeys.assign(TreeLoader.installed().parse("(a,b);", note -> {}));
        ListMultimap<String, String> none = ImmutableListMultimap.of();
        assertThatThrownBy(() -> new NodeClick(new FlagEdit(whole, none), "--reroot", NodeKeys.of(whole, 0)).flags())
                .hasMessageContaining("root already");
        assertThatThrownBy(() -> new NodeClick(new FlagEdit(whole, none), "--drop", 5).flags())
                .hasMessageContaining("no longer");
        assertThatThrownBy(() -> new NodeClick(new FlagEdit(whole, none), "--data", NodeKeys.of(whole, 1)).flags())
                .hasMessageContaining("cannot give");
    }

    @Test
    void anyRunOfClicksDoesWhatEachSaysOnTreesWithFewOrRepeatedNames() {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            int names = List.of(1, 3, 1000).get(round % 3);
            Tree<String> bare = TreeKind.RANDOM.generate(30, round).with(Attribute.ID, node -> null);
            Tree<String> whole = NodeKeys.assign(bare.with(
                    Attribute.LABEL,
                    node -> bare.isLeaf(node) || random.nextInt(3) == 0 ? "" + random.nextInt(names) : null));
            ListMultimap<String, String> flags = LinkedListMultimap.create();
            for (int step = 0; step < 6 && cut(whole, flags).leafCount() > 3; step++) {
                Tree<String> before = cut(whole, flags);
                int node = 1 + random.nextInt(before.size() - 1);
                String action = ACTIONS.get(random.nextInt(ACTIONS.size()));
                if (leaves(before, node).size() < before.leafCount()) {
                    ListMultimap<String, String> edited =
                            new NodeClick(new FlagEdit(whole, flags), action, NodeKeys.of(before, node)).flags();
                    check(before, flags, action, node, cut(whole, edited), edited);
                    flags = edited;
                }
            }
        }
    }

    private static void check(
            Tree<String> before,
            ListMultimap<String, String> flags,
            String action,
            int node,
            Tree<String> after,
            ListMultimap<String, String> edited) {
        String story = flags + " " + action + " " + node + " " + edited;
        Set<Integer> all = leaves(before, 0);
        Set<Integer> below = leaves(before, node);
        Set<Integer> left = Sets.intersection(leaves(after, 0), all);
        switch (action) {
            case "--root" -> assertThat(leaves(after, 0)).as(story).isEqualTo(below);
            case "--keep" -> assertThat(left).as(story).isEqualTo(below);
            case "--drop" -> assertThat(left).as(story).isEqualTo(Sets.difference(all, below));
            case "--reroot" -> {
                assertThat(left).as(story).isEqualTo(all);
                assertThat(NodeKeys.indices(before).keySet()).as(story).containsAll(leaves(after, 0));
                assertThat(List.of(leaves(after, 1), leaves(after, after.nextSibling(1))))
                        .as(story)
                        .contains(below);
            }
            default ->
                assertThat(Sets.symmetricDifference(marked(before, flags, action), marked(after, edited, action)))
                        .as(story)
                        .containsExactly(NodeKeys.of(before, node));
        }
        for (String mark : List.of("--fold", "--highlight", "--shade")) {
            Set<Integer> lasting = new HashSet<>(Sets.intersection(
                    marked(before, flags, mark), NodeKeys.indices(after).keySet()));
            if (action.equals("--reroot") && !mark.equals("--highlight")) {
                // A clade with the new root within it is a clade no more.
                Set<Integer> turned = IntStream.iterate(before.parent(node), up -> up > 0, before::parent)
                        .mapToObj(up -> NodeKeys.of(before, up))
                        .collect(Collectors.toSet());
                lasting.removeAll(turned);
                lasting.remove(NodeKeys.of(before, 0));
                for (int key : marked(after, edited, mark)) {
                    Integer old = NodeKeys.indices(before).get(key);
                    assertThat(leaves(before, old))
                            .as(story)
                            .containsAll(Sets.intersection(
                                    leaves(after, NodeKeys.indices(after).get(key)), all));
                }
            }
            if (!mark.equals(action)) {
                assertThat(marked(after, edited, mark)).as(story).containsAll(lasting);
            }
        }
    }

    private static Set<Integer> marked(Tree<String> tree, ListMultimap<String, String> flags, String mark) {
        return flags.get(mark).stream()
                .flatMap(selector ->
                        Fields.of(tree).select(selector, note -> {}).stream().mapToObj(node -> NodeKeys.of(tree, node)))
                .collect(Collectors.toSet());
    }

    private static Set<Integer> leaves(Tree<?> tree, int top) {
        return IntStream.range(top, tree.subtreeEnd(top))
                .filter(tree::isLeaf)
                .mapToObj(node -> NodeKeys.of(tree, node))
                .collect(Collectors.toSet());
    }

    private static Tree<String> cut(Tree<String> whole, ListMultimap<String, String> flags) {
        Tree<String> tree = whole;
        for (String flag : ReshapeFlags.BEFORE_FOLDING) {
            tree = ReshapeFlags.apply(tree, flag, flags.get(flag), note -> {});
        }
        return tree;
    }

    @Test
    void keysDifferAndOutliveAnEditElsewhere() {
        Tree<String> twins = NodeKeys.assign(TreeKind.RANDOM
                .generate(20_000, 1)
                .with(Attribute.ID, node -> null)
                .with(Attribute.LABEL, node -> null));
        assertThat(NodeKeys.indices(twins)).hasSize(twins.size()).doesNotContainKey(NodeKeys.ADDED);
        Tree<String> before = NodeKeys.assign(TreeLoader.installed().parse("(a,(b,c));", note -> {}));
        Tree<String> after = NodeKeys.assign(TreeLoader.installed().parse("(a,z,(b,c));", note -> {}));
        assertThat(IntStream.range(0, 5).map(node -> NodeKeys.indices(after).get(NodeKeys.of(before, node))))
                .containsExactly(0, 1, 3, 4, 5);
    }
}
