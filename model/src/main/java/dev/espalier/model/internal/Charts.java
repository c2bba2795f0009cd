package dev.espalier.model.internal;

import com.google.common.base.CharMatcher;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Cells;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises staff lists and work breakdowns in any format, by the names of their fields and by their labels. Names are
 * compared in lower case, without accents, spaces or signs.
 */
public final class Charts {
    /** A guess rests on so many nodes, so that it costs a large tree nothing. */
    private static final int SAMPLE = 300;

    /** A numbered outline with more nodes, or with longer labels on average, is a list to read and no chart. */
    private static final int MOST_NUMBERED_NODES = 150;

    private static final int LONGEST_NUMBERED_LABEL = 40;

    private static final String SUFFIX = "(?:id|name|no|nr|number|code|key|email)?";
    private static final Pattern BOSS =
            Pattern.compile("(?:line|direct|reporting)?(?:manager|mgr|supervisor|boss|superior"
                    + "|reportsto|reportingto|vorgesetzte[rn]?|chef|responsable|superieur(?:hierarchique)?|jefe|responsabile"
                    + "|gestor|gerente|chefe|leidinggevende|руководитель|上司|上级)" + SUFFIX);
    private static final Pattern PERSON = Pattern.compile("(?:employee|emp|staff|worker|mitarbeiter(?:in)?|personal"
            + "|employe|salarie|collaborateur|empleado|dipendente|funcionario|medewerker|сотрудник|社員|员工)" + SUFFIX);
    private static final Pattern JOB = Pattern.compile("(?:job|position|business)title|designation|jobrole"
            + "|stellenbezeichnung|intituleduposte|functie|должность|役職|职位");
    /** Trees of other things have these too. */
    private static final Pattern MAYBE_JOB = Pattern.compile(
            "title|position|job|role|post|titel|funktion|stelle|rolle|poste|fonction|titre|puesto|cargo|ruolo|funcao");

    private static final Pattern TASK =
            Pattern.compile("(?:parent)?(?:wbs|psp|edt|task|activity|workpackage|deliverable"
                    + "|aufgabe|vorgang|arbeitspaket|tache|tarea|attivita|tarefa|taak)" + SUFFIX);
    private static final Pattern WBS = Pattern.compile("(?:wbs|pspcode|pspelement)" + SUFFIX);
    private static final Pattern HEAD = Pattern.compile(
            "(?i)\\b(?:ceo|chief executive|president|managing director"
                    + "|executive director|general manager|board of directors|geschäftsführ|directeur général|director general)");
    private static final Pattern FULL_NAME =
            Pattern.compile("\\p{Lu}[\\p{L}.'’-]*+,?(?: [\\p{L}.'’-]++){0,3} \\p{Lu}[\\p{L}.'’-]*+");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){0,9}?)(?:\\.0)?\\.?(?:\\s|$)");

    private Charts() {}

    /** Returns a tree with its genre, if it had none and is a chart. */
    public static <N> Tree<N> recognized(Tree<N> tree) {
        if (tree.property(Attribute.GENRE) != null || tree.hasLengths()) {
            return tree;
        }
        Set<String> structure = Objects.requireNonNullElse(
                        tree.property(Attribute.FIELD_NAMES), Map.<String, String>of())
                .keySet();
        Set<String> data = dataNames(tree);
        if (hasName(structure, TASK) || hasName(structure, WBS) || hasName(data, WBS)) {
            return tree.withProperty(Attribute.GENRE, Genre.BREAKDOWN);
        } else if (hasName(structure, BOSS) || hasName(structure, PERSON) || isStaff(tree, data)) {
            return tree.withProperty(Attribute.GENRE, Genre.STAFF);
        }
        return isShortOutline(tree) ? tree.withProperty(Attribute.GENRE, Genre.BREAKDOWN) : tree;
    }

    /** Returns whether a column of this name holds the person whom each row reports to. */
    public static boolean namesBoss(String name) {
        return BOSS.matcher(key(name)).matches();
    }

    /** Returns the field with the people's job titles. */
    public static Optional<String> titleField(Tree<?> tree) {
        Set<String> names = dataNames(tree);
        return List.of(JOB, MAYBE_JOB).stream()
                .flatMap(kind ->
                        names.stream().filter(name -> kind.matcher(key(name)).matches()))
                .filter(name -> mostly(
                        tree, node -> value(tree, node, name).codePoints().anyMatch(Character::isLetter)))
                .findFirst();
    }

    /** Returns a node's value, or nothing if it is missing. */
    public static String value(Tree<?> tree, int node, String name) {
        Map<String, String> data = tree.get(Attribute.DATA, node);
        String value = data == null ? null : data.get(name);
        return value == null || Cells.isMissing(value) ? "" : value;
    }

    private static boolean isStaff(Tree<?> tree, Set<String> data) {
        Optional<String> title = titleField(tree);
        String head = title.map(name -> value(tree, 0, name)).orElse("");
        return HEAD.matcher(tree.label(0)).lookingAt()
                || HEAD.matcher(head).find()
                || (title.isPresent()
                        && (hasName(data, JOB)
                                || hasName(data, PERSON)
                                || mostly(
                                        tree,
                                        node -> FULL_NAME
                                                .matcher(tree.label(node))
                                                .matches())));
    }

    private static boolean isShortOutline(Tree<?> tree) {
        return tree.size() <= MOST_NUMBERED_NODES
                && IntStream.range(0, tree.size())
                                .mapToLong(node -> tree.label(node).length())
                                .sum()
                        <= (long) LONGEST_NUMBERED_LABEL * tree.size()
                && (isNumbered(tree, tree::label) || isNumbered(tree, node -> tree.get(Attribute.ID, node)));
    }

    /** Returns whether nearly all nodes below the first level have their parent's number and one more part. */
    private static boolean isNumbered(Tree<?> tree, IntFunction<@Nullable String> text) {
        IntFunction<String> number = node -> {
            Matcher start = NUMBER.matcher(Objects.requireNonNullElse(text.apply(node), ""));
            return start.lookingAt() ? start.group(1) : "";
        };
        Map<Boolean, Integer> counts = new HashMap<>(Map.of(true, 0, false, 0));
        for (int node = 0; node < tree.size(); node++) {
            if (tree.depth(node) > (tree.rootCount() == 1 ? 1 : 0)) {
                counts.merge(number.apply(node).startsWith(number.apply(tree.parent(node)) + "."), 1, Integer::sum);
            }
        }
        return counts.getOrDefault(true, 0) > 4 * counts.getOrDefault(false, 0);
    }

    private static boolean mostly(Tree<?> tree, IntPredicate test) {
        int size = Math.min(SAMPLE, tree.size());
        return 2 * IntStream.range(0, size).filter(test).count() > size;
    }

    private static Set<String> dataNames(Tree<?> tree) {
        Set<String> names = new LinkedHashSet<>();
        for (int node = 0; node < Math.min(SAMPLE, tree.size()) && names.size() < SAMPLE; node++) {
            names.addAll(Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.<String, String>of())
                    .keySet());
        }
        return names;
    }

    private static boolean hasName(Set<String> names, Pattern kind) {
        return names.stream().anyMatch(name -> kind.matcher(key(name)).matches());
    }

    /** A nested key, such as {@code attributes.title}, counts by its last part. */
    private static String key(String name) {
        String last = name.substring(CharMatcher.is('.').trimTrailingFrom(name).lastIndexOf('.') + 1);
        String plain = CharMatcher.ascii().matchesAllOf(last) ? last : Normalizer.normalize(last, Normalizer.Form.NFD);
        return CharMatcher.forPredicate(Character::isLetter).retainFrom(plain).toLowerCase(Locale.ROOT);
    }
}
