package dev.espalier.picture.encode;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.espalier.model.InputException;
import dev.espalier.model.data.Field;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.ColumnOrder;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a list of fields with commas, in which {@code FIRST..LAST} is a run of a table's columns. A field's own name always wins. */
public final class FieldList {
    private static final String RUN = "..";

    /** A title names up to this many fields, and of more only the first and the last. */
    private static final int MOST_NAMED = 3;

    private FieldList() {}

    /** Returns the items of a list: each is one field, or the fields of a run. */
    public static List<List<Field>> parse(String text, Fields<?> fields) {
        Optional<Field> whole = fields.find(text);
        if (whole.isPresent()) {
            return List.of(List.of(whole.get()));
        }
        List<String> parts = Splitter.on(',').splitToList(text);
        List<List<Field>> items = new ArrayList<>();
        for (int from = 0, to = 1; from < parts.size(); to++) {
            if (to > parts.size()) {
                throw unknown(parts.get(from), fields);
            }
            // A name may have commas, so an unknown part is joined to those after it.
            List<Field> item = item(String.join(",", parts.subList(from, to)), fields);
            if (!item.isEmpty()) {
                items.add(item);
                from = to;
            }
        }
        return items;
    }

    private static List<Field> item(String text, Fields<?> fields) {
        Optional<Field> one = fields.find(text);
        for (int at = text.indexOf(RUN); one.isEmpty() && at >= 0; at = text.indexOf(RUN, at + 1)) {
            Optional<Field> first = fields.find(text.substring(0, at));
            Optional<Field> last = fields.find(text.substring(at + RUN.length()));
            if (first.isPresent() && last.isPresent()) {
                return run(first.get().name(), last.get().name(), fields);
            }
        }
        return one.stream().toList();
    }

    /** A column without any value is no field, and is passed over. */
    private static List<Field> run(String first, String last, Fields<?> fields) {
        List<String> columns = ColumnOrder.around(fields.tree(), first, last);
        int from = columns.indexOf(first);
        int to = columns.indexOf(last);
        if (from < 0 || to < 0) {
            throw new InputException(Names.quote(from < 0 ? first : last)
                    + " is no column of the data, so no run ends there; list the fields with commas");
        }
        List<String> names = from <= to ? columns.subList(from, to + 1) : Lists.reverse(columns.subList(to, from + 1));
        return names.stream().flatMap(name -> fields.find(name).stream()).toList();
    }

    private static InputException unknown(String part, Fields<?> fields) {
        Splitter.on(RUN).limit(2).split(part).forEach(fields::get);
        return new InputException("there is no field " + Names.quote(part));
    }

    /** Returns the title of a scale for some fields. */
    static String title(List<Field> fields, boolean shorten) {
        List<String> names = fields.stream().map(Field::name).distinct().toList();
        return shorten && names.size() > MOST_NAMED
                ? names.get(0) + " … " + names.get(names.size() - 1)
                : String.join(", ", names);
    }
}
