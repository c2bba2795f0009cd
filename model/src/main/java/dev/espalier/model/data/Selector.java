package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.NamedNodes;
import dev.espalier.model.internal.NodeSets;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a selector, and finds the nodes that it matches. */
final class Selector {
    private static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|[=~<>]");

    private final Fields<?> fields;
    private final Tree<?> tree;

    Selector(Fields<?> fields) {
        this.fields = fields;
        tree = fields.tree();
    }

    BitSet select(String selector, Consumer<String> notes) {
        BitSet named = NamedNodes.find(tree, selector);
        if (!named.isEmpty()) {
            return named;
        }
        String list = NamedNodes.mrcaList(selector);
        if (list != null) {
            return commonAncestor(list);
        }
        Integer index = selector.startsWith("#") ? Ints.tryParse(selector.substring(1)) : null;
        if (index != null) {
            return atIndex(index);
        }
        BitSet matching = where(parseTest(selector));
        if (matching.isEmpty()) {
            notes.accept("no node passes the test " + Names.quote(selector));
        }
        return matching;
    }

    private BitSet atIndex(int index) {
        if (index < 0 || index >= tree.size()) {
            throw new InputException("there is no node #" + index + "; give a number from 0 to " + (tree.size() - 1));
        }
        return where(node -> node == index);
    }

    private BitSet commonAncestor(String list) {
        BitSet nodes = NamedNodes.inList(tree, list);
        int ancestor = NodeSets.commonAncestor(tree, nodes);
        if (ancestor == Tree.NONE) {
            throw new InputException(
                    Names.quote(list) + " are in different trees, and have no common ancestor; name nodes of one");
        }
        BitSet found = new BitSet();
        found.set(ancestor);
        return found;
    }

    /** A field's name may itself contain an operator, so the selector is split at each operator in turn. */
    private IntPredicate parseTest(String selector) {
        String firstName = null;
        for (Matcher operator = OPERATOR.matcher(selector); operator.find(); ) {
            String name = selector.substring(0, operator.start());
            Optional<Field> field = fields.find(name);
            if (field.isPresent()) {
                return parseTest(field.get(), operator.group(), selector.substring(operator.end()));
            }
            firstName = firstName == null ? name : firstName;
        }
        throw firstName == null ? NamedNodes.noSuchName(tree, selector) : fields.unknownField(firstName.strip());
    }

    private static IntPredicate parseTest(Field field, String operator, String operand) {
        String wanted = operand.strip();
        double number = Numbers.parse(wanted);
        if (operator.equals("~")) {
            Regex regex = new Regex(operand);
            return node -> field.text(node) != null
                    && regex.find(requireNonNull(field.text(node))).isPresent();
        }
        if (operator.equals("=") || operator.equals("!=")) {
            IntPredicate equal = node -> wanted.equals(field.text(node)) || field.number(node) == number;
            IntPredicate comparison = operator.equals("=") ? equal : equal.negate();
            return node -> field.text(node) != null && comparison.test(node);
        }
        if (Double.isNaN(number)) {
            throw new InputException(Names.quote(wanted) + " after " + field.name() + operator
                    + " is no number; give one, or compare text with = or ~");
        }
        int sign = operator.startsWith("<") ? -1 : 1;
        return node ->
                sign * field.number(node) > sign * number || (operator.endsWith("=") && field.number(node) == number);
    }

    private BitSet where(IntPredicate test) {
        return NodeSets.where(tree, test);
    }
}
