package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A selector's test of a field, such as {@code mass<10}. */
record Comparison(Field field, String operator, String operand) {
    private static final Pattern OPERATOR = Pattern.compile("!=|<=|>=|[=~<>]");

    /** A field's name may itself contain an operator, so the text is split at each operator in turn. */
    static Optional<Comparison> parse(String text, Fields<?> fields) {
        for (Matcher operator = OPERATOR.matcher(text); operator.find(); ) {
            Optional<Field> field = fields.find(text.substring(0, operator.start()));
            if (field.isPresent()) {
                return Optional.of(new Comparison(field.get(), operator.group(), text.substring(operator.end())));
            }
        }
        return Optional.empty();
    }

    /** Returns what stands before the first operator, if there is one. */
    static Optional<String> fieldName(String text) {
        Matcher operator = OPERATOR.matcher(text);
        return operator.find() ? Optional.of(text.substring(0, operator.start()).strip()) : Optional.empty();
    }

    /** Returns the test for the nodes that have the operand, whether this one wants them or the others. */
    Comparison positive() {
        return operator.equals("!=") ? new Comparison(field, "=", operand) : this;
    }

    /** Throws {@link InputException} if the operand does not suit the operator. */
    IntPredicate predicate() {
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
}
