package dev.espalier.picture.encode;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.Rule;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import dev.espalier.picture.color.PaletteChoice;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a user said of the one colour scale of some fields. A run of columns has a rule that says nothing. */
final class ScaleRule {
    private static final String EXAMPLE = "jan..dec as palette=blue-red domain=-2,0,5 title=Change";
    private static final List<String> SETTINGS = List.of("palette", "domain", "kind", "title");

    final List<Field> fields;
    PaletteChoice palette = PaletteChoice.NONE;

    /** The values at the palette's colours; empty if the data decide. */
    List<String> domain = List.of();

    @Nullable
    String title;

    private @Nullable Kind kind;

    ScaleRule(List<Field> fields) {
        this.fields = fields;
    }

    /** Reads a rule. If its fields all have one earlier rule, it keeps what that said and it does not. */
    static ScaleRule parse(String text, Fields<?> known, Map<String, ScaleRule> earlier) {
        Rule parsed = Rule.parse(text, EXAMPLE);
        ScaleRule rule = new ScaleRule(FieldList.parse(parsed.what(), known).stream()
                .flatMap(List::stream)
                .toList());
        ScaleRule before = earlier.get(rule.fields.get(0).name());
        if (before != null && rule.fields.stream().allMatch(field -> before.equals(earlier.get(field.name())))) {
            rule.palette = before.palette;
            rule.domain = before.domain;
            rule.kind = before.kind;
            rule.title = before.fields.size() == rule.fields.size() ? before.title : null;
        }
        Rule.Setting blamed = parsed.settings().get(0);
        try {
            for (Rule.Setting setting : parsed.settings()) {
                blamed = setting;
                rule.set(Ascii.toLowerCase(setting.name()), setting.value());
            }
            // Settings are checked against each other once all are known.
            for (String name : List.of("kind", "palette", "domain")) {
                blamed = parsed.settings().stream()
                        .filter(setting -> setting.name().equalsIgnoreCase(name))
                        .reduce(blamed, (first, second) -> second);
                rule.check(name);
            }
        } catch (InputException fault) {
            throw parsed.wrong(blamed, String.valueOf(fault.getMessage()));
        }
        return rule;
    }

    private void set(String name, String value) {
        switch (name) {
            case "palette" -> palette = PaletteChoice.parse(value);
            case "domain" -> domain = Splitter.on(',').trimResults().splitToList(value);
            case "kind" -> kind = Option.choice("kind", Kind.NUMBERS, "").parse(value);
            case "title" -> title = value;
            default ->
                throw new InputException(
                        "a scale has no setting " + Names.quote(name) + "; it has " + String.join(", ", SETTINGS));
        }
    }

    private void check(String name) {
        boolean numbers = shownAs() == Encoding.Kind.HEAT;
        if (name.equals("kind") && numbers) {
            fields.forEach(Field::requireNumbers);
        } else if (name.equals("palette") && numbers && palette.isForCategories()) {
            throw new InputException("this palette is for categories; name a ramp, or give kind=categories");
        } else if (name.equals("domain") && !domain.isEmpty()) {
            if (numbers) {
                checkNumbers();
            } else {
                checkCategories();
            }
        }
    }

    private void checkNumbers() {
        for (String value : domain) {
            if (!Double.isFinite(Numbers.parse(value))) {
                throw new InputException(
                        Names.quote(value) + " is no number; give numbers with commas, or add kind=categories");
            }
        }
        List<Double> values =
                domain.stream().map(value -> Numbers.parse(value) + 0.0).toList();
        if (values.size() < 2
                || !(Comparators.isInStrictOrder(values, Comparator.naturalOrder())
                        || Comparators.isInStrictOrder(values, Comparator.reverseOrder()))) {
            throw new InputException(
                    "a domain has two or more numbers that all rise or all fall, as in 0,100 or -2,0,5");
        }
    }

    private void checkCategories() {
        if (domain.contains("") || new HashSet<>(domain).size() < domain.size()) {
            throw new InputException("a domain names each category once, as in low,medium,high");
        }
        if (!palette.byValue().isEmpty()) {
            throw new InputException("the palette names its values already; leave out the domain");
        }
        if (!palette.swatches().isEmpty() && palette.swatches().size() < domain.size()) {
            throw new InputException("the domain has " + domain.size() + " values, and the palette only "
                    + palette.swatches().size() + " colours; give a colour for each");
        }
        // A domain of numbers for a field with one stray word would else colour nothing, in silence.
        if (kind == null && !palette.isForCategories() && domain.stream().allMatch(Numbers::isNumber)) {
            fields.forEach(Field::requireNumbers);
        }
    }

    /** Returns how the fields must be shown, or {@code AUTO} if the rule leaves that open. */
    Encoding.Kind shownAs() {
        if (kind != null) {
            return kind == Kind.NUMBERS ? Encoding.Kind.HEAT : Encoding.Kind.STRIP;
        }
        if (palette.isForCategories() || (saysHow() && !isNumeric())) {
            return Encoding.Kind.STRIP;
        }
        return domain.isEmpty() ? Encoding.Kind.AUTO : Encoding.Kind.HEAT;
    }

    boolean isNumeric() {
        return fields.stream().allMatch(field -> field.isNumeric() || field.count() == 0);
    }

    /** Returns whether it sets the colours, the domain or the kind. */
    boolean saysHow() {
        return kind != null || !domain.isEmpty() || !palette.equals(PaletteChoice.NONE);
    }

    boolean isSilent() {
        return !saysHow() && title == null;
    }

    private enum Kind {
        NUMBERS,
        CATEGORIES
    }
}
