package dev.espalier.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds readers to the trees that other programs read. The top of each file under {@code references} names them. */
class ReferenceTreesTest {
    static List<Arguments> inputs() throws IOException {
        List<Arguments> inputs = new ArrayList<>();
        for (String format : List.of("newick", "nexus", "yaml")) {
            Resources.readLines(ReferenceTreesTest.class.getResource("/references/" + format + ".txt"), UTF_8).stream()
                    .filter(line -> line.contains(" § "))
                    .map(line -> Splitter.on(" § ")
                            .splitToList(line.replace('¶', '\n').replace('→', '\t')))
                    .forEach(parts -> inputs.add(Arguments.of(format, parts.get(0), parts.get(1))));
        }
        return inputs;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void readsTheSameTree(String format, String input, String expected) {
        String text = format.equals("nexus") ? "#NEXUS\n" + input : input;
        String[] flags =
                format.equals("yaml") ? new String[] {"from=yaml", "by-keys"} : new String[] {"from=" + format};
        if (expected.startsWith("!")) {
            assertThatThrownBy(() -> Reading.load(text, flags), "%s", input)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(expected.substring(1));
        } else {
            assertThat(spelled(Reading.load(text, flags).tree()))
                    .as("%s", input)
                    .isEqualTo(expected);
        }
    }

    private static String spelled(Tree<?> tree) {
        String[] texts = new String[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            String children = tree.isLeaf(node) ? "" : "(" + texts[node + 1] + ")";
            String label = tree.label(node).isEmpty() ? "" : "<" + tree.label(node) + ">";
            String length = tree.hasLength(node)
                    ? ":"
                            + BigDecimal.valueOf(tree.length(node))
                                    .stripTrailingZeros()
                                    .toPlainString()
                    : "";
            int next = tree.nextSibling(node);
            String rest = next == Tree.NONE ? "" : (tree.depth(node) == 0 ? " " : ",") + texts[next];
            texts[node] = children + label + length + rest;
        }
        return texts[0];
    }
}
