package dev.espalier.model.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.NamedNodes;
import dev.espalier.model.internal.NodeSets;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that one selector matches. Names and values may contain any sign and are never quoted, so the tree
 * decides how a text is read: a sign is an operator only where the text round it is no name or value.
 */
final class Selector {
    /** Bounds the recursion, and the passes over the tree. */
    private static final int MAX_PHRASES = 200;
    /** Within a longer selector, a name or value is found if it has fewer separators than this. */
    private static final int MAX_PARTS_JOINED = 5;

    private static final char AND = '&';
    private static final char OR = ',';

    private final Fields<?> fields;
    private final Tree<?> tree;
    private final List<String> notes = new ArrayList<>();
    private int phrases;

    Selector(Fields<?> fields) {
        this.fields = fields;
        tree = fields.tree();
    }

    BitSet select(String selector, Consumer<String> listener) {
        BitSet picked = series(Phrase.of(selector), AND);
        if (picked.isEmpty() && notes.isEmpty()) {
            noteNone(selector);
        }
        notes.stream().distinct().forEach(listener);
        return picked;
    }

    /** Reads {@code A & B & ...}, or the list {@code A, B, ...} in a function's brackets. */
    private BitSet series(Phrase phrase, char separator) {
        if (++phrases > MAX_PHRASES) {
            throw phrase.error("the selector has more than " + MAX_PHRASES + " parts; give a simpler one");
        }
        List<Phrase> parts = phrase.split(separator);
        if (parts.size() == 1) {
            return separator == OR ? series(phrase, AND) : single(phrase);
        }
        BitSet whole = unsplit(phrase, separator);
        if (whole != null) {
            return whole;
        }
        // No node has the value, but the whole may still be one test, as "unit=R & D" is in a firm without that unit.
        BitSet asTest = attempt(() -> Comparison.parse(phrase.text(), fields)
                .map(test -> where(test.predicate()))
                .orElse(null));
        int noted = notes.size();
        try {
            boolean onlyWords = separator == AND && parts.stream().skip(1).allMatch(Selector::isPlainWords);
            if (asTest == null || !onlyWords) {
                return combine(parts, separator);
            }
        } catch (InputException inPart) {
            if (asTest == null) {
                throw inPart;
            }
            notes.subList(noted, notes.size()).clear();
            notes.add(Names.quote(phrase.text()) + " was read as one test, because " + inPart.getMessage());
        }
        if (asTest.isEmpty()) {
            noteNone(phrase.text());
        }
        return asTest;
    }

    private static boolean isPlainWords(Phrase part) {
        String text = part.text();
        return Comparison.fieldName(text).isEmpty()
                && Stream.of("*", ":", "!", "#").noneMatch(text::startsWith)
                && Stream.of("", "under", "mrca").noneMatch(part::opens);
    }

    private BitSet combine(List<Phrase> parts, char separator) {
        BitSet result = where(node -> separator == AND);
        for (int first = 0; first < parts.size(); ) {
            int last = Math.min(parts.size(), first + MAX_PARTS_JOINED) - 1;
            BitSet picked = null;
            while (last > first
                    && (picked = unsplitOrNegated(parts.get(first).through(parts.get(last)), separator)) == null) {
                last--;
            }
            picked = picked != null ? picked : series(parts.get(first), AND);
            if (separator == AND) {
                result.and(picked);
            } else {
                result.or(picked);
            }
            first = last + 1;
        }
        return result;
    }

    private @Nullable BitSet unsplitOrNegated(Phrase phrase, char separator) {
        BitSet picked = unsplit(phrase, separator);
        Phrase negated = phrase.negated();
        if (picked != null || negated == null) {
            return picked;
        }
        BitSet others = unsplit(negated, separator);
        return others == null ? null : complement(others);
    }

    /** Returns the nodes of a phrase whose separators are part of a name or value that the tree has; else null. */
    private @Nullable BitSet unsplit(Phrase phrase, char separator) {
        BitSet named = named(phrase.text());
        return named != null
                ? named
                : attempt(() -> {
                    Comparison test = Comparison.parse(phrase.text(), fields).orElse(null);
                    BitSet having =
                            test == null ? new BitSet() : where(test.positive().predicate());
                    if (test == null || (having.isEmpty() && test.operand().indexOf(separator) >= 0)) {
                        return null;
                    }
                    if (test.operator().equals("~")
                            && test.operand().contains(" & ")
                            && having.stream()
                                    .noneMatch(
                                            node -> requireNonNull(test.field().text(node))
                                                    .contains("&"))) {
                        notes.add(Names.quote(test.operand()) + " was read as one regular expression;"
                                + " to join two selectors, put the first in brackets");
                    }
                    return test.equals(test.positive()) ? having : where(test.predicate());
                });
    }

    /** Returns the node or nodes with a name, or the ancestor of a list of names; else null. */
    private @Nullable BitSet named(String text) {
        BitSet named = NamedNodes.find(tree, text);
        if (!named.isEmpty()) {
            return named;
        }
        String list = NamedNodes.mrcaList(text);
        BitSet listed = list == null ? null : attempt(() -> NamedNodes.inList(tree, list));
        return list == null || listed == null ? null : commonAncestor(listed, list);
    }

    private BitSet single(Phrase given) {
        BitSet named = named(given.text());
        if (named != null) {
            return named;
        }
        Phrase phrase = given.stripped();
        Phrase inner = phrase.argumentOf("mrca");
        if (inner != null) {
            return commonAncestor(series(inner, OR), inner.text());
        }
        BitSet simple = simple(given);
        if (simple != null) {
            return simple;
        } else if ((inner = phrase.negated()) != null) {
            return complement(series(inner, AND));
        } else if ((inner = phrase.argumentOf("under")) != null) {
            return NodeSets.withDescendants(tree, series(inner, OR));
        } else if ((inner = phrase.argumentOf("")) != null) {
            return series(inner, AND);
        }
        return switch (Ascii.toLowerCase(phrase.text())) {
            case "*" -> where(node -> true);
            case ":root" -> where(node -> tree.depth(node) == 0);
            case ":leaf" -> where(tree::isLeaf);
            case ":inner" -> where(node -> !tree.isLeaf(node));
            default -> throw given.error(whyUnknown(given));
        };
    }

    /** Returns the nodes of {@code #N} or of a test; else null. */
    private @Nullable BitSet simple(Phrase phrase) {
        String text = phrase.text();
        Integer index = text.startsWith("#") ? Ints.tryParse(text.substring(1)) : null;
        if (index != null) {
            if (index < 0 || index >= tree.size()) {
                throw phrase.error("there is no node #" + index + "; give a number from 0 to " + (tree.size() - 1));
            }
            return where(node -> node == index);
        }
        try {
            Optional<BitSet> passing = Comparison.parse(text, fields).map(test -> where(test.predicate()));
            passing.filter(BitSet::isEmpty).ifPresent(none -> noteNone(text));
            return passing.orElse(null);
        } catch (InputException malformed) {
            throw phrase.error(requireNonNull(malformed.getMessage()));
        }
    }

    private String whyUnknown(Phrase phrase) {
        String text = phrase.text();
        if (text.isEmpty() && phrases > 1) {
            return "a selector is missing; give a name, or a test such as depth>2";
        } else if (Stream.of("", "under", "mrca").anyMatch(phrase::opens) && !text.endsWith(")")) {
            return "the bracket of " + Names.quote(text)
                    + " does not close at its end; add ), or & between two selectors";
        }
        Optional<String> field = Comparison.fieldName(text);
        if (field.isEmpty() && text.startsWith(":")) {
            return "there is no kind of node " + Names.quote(text) + "; "
                    + Names.suggest(text, List.of(":root", ":leaf", ":inner"));
        }
        return requireNonNull(field.map(fields::unknownField)
                .orElseGet(() -> NamedNodes.noSuchName(tree, text))
                .getMessage());
    }

    private BitSet commonAncestor(BitSet nodes, String list) {
        int ancestor = NodeSets.commonAncestor(tree, nodes);
        if (ancestor == Tree.NONE && !nodes.isEmpty()) {
            throw new InputException(
                    Names.quote(list) + " are in different trees, and have no common ancestor; name nodes of one");
        }
        return where(node -> node == ancestor);
    }

    /** Returns null if that reading of a text is an error, as another reading may be the right one. */
    private static @Nullable BitSet attempt(Supplier<@Nullable BitSet> reading) {
        try {
            return reading.get();
        } catch (InputException notThisReading) {
            return null;
        }
    }

    private void noteNone(String test) {
        notes.add("no node passes the test " + Names.quote(test));
    }

    private BitSet complement(BitSet nodes) {
        return where(node -> !nodes.get(node));
    }

    private BitSet where(IntPredicate test) {
        return NodeSets.where(tree, test);
    }
}
