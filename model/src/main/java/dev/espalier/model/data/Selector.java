package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a selector, and finds its nodes. */
final class Selector {
    private static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|[=~<>]");

    /** A suggestion is a courtesy, and must not take long on a huge tree. */
    private static final int MOST_NAMES_COMPARED = 20_000;

    private static final int GREATEST_SLIP = 3;

    private final Fields<?> fields;
    private final Tree<?> tree;

    Selector(Fields<?> fields) {
        this.fields = fields;
        tree = fields.tree();
    }

    BitSet select(String selector, Consumer<String> notes) {
        BitSet named = named(selector);
        if (!named.isEmpty()) {
            return named;
        }
        if (Ascii.toLowerCase(selector).startsWith("mrca(") && selector.endsWith(")")) {
            return commonAncestor(selector.substring("mrca(".length(), selector.length() - 1));
        }
        BitSet passing = where(test(selector));
        if (passing.isEmpty()) {
            notes.accept("no node passes the test " + Names.quote(selector));
        }
        return passing;
    }

    /** A file's own ids and labels come first, then they with _ for a space, then the index that stands in for an id. */
    private BitSet named(String name) {
        String spaced = name.replace('_', ' ');
        BitSet found = where(node -> name.equals(tree.get(Attribute.ID, node)) || name.equals(tree.label(node)));
        if (found.isEmpty()) {
            found = where(node -> spaced.equals(tree.label(node).replace('_', ' ')));
        }
        Integer index = Ints.tryParse(name);
        if (found.isEmpty()
                && index != null
                && index >= 0
                && index < tree.size()
                && tree.id(index).equals(name)) {
            found.set(index);
        }
        return name.isEmpty() ? new BitSet() : found;
    }

    private BitSet commonAncestor(String list) {
        BitSet nodes = new BitSet();
        List<String> parts = Splitter.on(',').splitToList(list);
        for (int from = 0; from < parts.size(); ) {
            // A name may have commas of its own.
            int to = from + 1;
            while (to <= parts.size() && named(joined(parts, from, to)).isEmpty()) {
                to++;
            }
            if (to > parts.size()) {
                throw noSuchName(parts.get(from).strip());
            }
            nodes.or(named(joined(parts, from, to)));
            from = to;
        }
        int ancestor = nodes.nextSetBit(0);
        while (ancestor != Tree.NONE && tree.subtreeEnd(ancestor) < nodes.length()) {
            ancestor = tree.parent(ancestor);
        }
        if (ancestor == Tree.NONE) {
            throw new InputException(
                    Names.quote(list) + " are in different trees, and have no common ancestor; name nodes of one");
        }
        BitSet found = new BitSet();
        found.set(ancestor);
        return found;
    }

    private static String joined(List<String> parts, int from, int to) {
        return String.join(",", parts.subList(from, to)).strip();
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
        throw firstName == null ? noSuchName(selector) : fields.unknown(firstName.strip());
    }

    private static IntPredicate test(Field field, String operator, String operand) {
        String wanted = operand.strip();
        double number = Field.parse(wanted);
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
        BitSet found = new BitSet();
        IntStream.range(0, tree.size()).filter(test).forEach(found::set);
        return found;
    }

    private InputException noSuchName(String name) {
        List<String> labels = IntStream.range(0, tree.size())
                .mapToObj(tree::label)
                .filter(label -> !label.isEmpty()
                        && (Math.abs(label.length() - name.length()) <= GREATEST_SLIP
                                || label.regionMatches(true, 0, name, 0, name.length())))
                .limit(MOST_NAMES_COMPARED)
                .toList();
        String example = IntStream.range(0, tree.size())
                .mapToObj(tree::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(tree.id(0));
        return new InputException("no node has the id or label " + Names.quote(name) + "; "
                + Names.closest(name, labels)
                        .map(near -> "did you mean " + Names.quote(near) + "?")
                        .orElse("give one such as " + Names.quote(example) + ", or a test such as depth>2"));
    }
}
