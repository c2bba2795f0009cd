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

/** Reads a selector, and finds its nodes. */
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
        Integer place = selector.startsWith("#") ? Ints.tryParse(selector.substring(1)) : null;
        if (place != null) {
            return at(place);
        }
        BitSet passing = where(test(selector));
        if (passing.isEmpty()) {
            notes.accept("no node passes the test " + Names.quote(selector));
        }
        return passing;
    }

    private BitSet at(int place) {
        if (place < 0 || place >= tree.size()) {
            throw new InputException("there is no node #" + place + "; give a number from 0 to " + (tree.size() - 1));
        }
        return where(node -> node == place);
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

    /** A field's own name may hold an operator, so each is tried in turn. */
    private IntPredicate test(String selector) {
        String firstName = null;
        for (Matcher operator = OPERATOR.matcher(selector); operator.find(); ) {
            String name = selector.substring(0, operator.start());
            Optional<Field> field = fields.find(name);
            if (field.isPresent()) {
                return test(field.get(), operator.group(), selector.substring(operator.end()));
            }
            firstName = firstName == null ? name : firstName;
        }
        throw firstName == null ? NamedNodes.noSuchName(tree, selector) : fields.unknown(firstName.strip());
    }

    private static IntPredicate test(Field field, String operator, String operand) {
        String wanted = operand.strip();
        double number = Numbers.parse(wanted);
        if (operator.equals("~")) {
            Pattern pattern = Regex.compile(operand);
            return node -> field.text(node) != null
                    && pattern.matcher(requireNonNull(field.text(node))).find();
        }
        if (operator.equals("=") || operator.equals("!=")) {
            return node -> field.text(node) != null
                    && (wanted.equals(field.text(node)) || field.number(node) == number) == operator.equals("=");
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
