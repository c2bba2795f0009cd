package dev.espalier.formats.json;

import com.google.common.collect.Sets;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.json.JsonValues.Kind;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out from the root of a nested JSON tree which keys hold its children and its labels. */
final class NestedKeys {
    /** The keys that name a node beyond doubt. */
    static final List<String> NAMES = Stream.concat(CommonFields.LABELS.stream(), Stream.of("artifactid", "strain"))
            .toList();

    static final List<String> LABELS = Stream.concat(
                    NAMES.stream(),
                    Stream.of(
                            "question",
                            "nodetype",
                            "content",
                            "key",
                            "word",
                            "tag",
                            "split",
                            "leaf",
                            "id",
                            "value",
                            "val",
                            "data",
                            "type"))
            .toList();

    private static final List<String> CHILDREN = List.of(
            "children",
            "child",
            "childnodes",
            "nodes",
            "kids",
            "subtrees",
            "branches",
            "branchset",
            "items",
            "contents",
            "dependencies",
            "reports",
            "subordinates",
            "subcategories",
            "subs",
            "inner",
            "plans");

    private static final Set<String> METADATA_KEYS =
            Set.of("attributes", "attrs", "data", "meta", "metadata", "properties", "style");

    private static final List<Set<String>> ANSWERS =
            List.of(Set.of("yes", "no"), Set.of("true", "false"), Set.of("then", "else"));

    private NestedKeys() {}

    static boolean isAnswerKey(String key) {
        return ANSWERS.stream().anyMatch(answers -> answers.contains(key));
    }

    static boolean hasCommonChildKey(JsonValues json, int object) {
        return json.has(object, CHILDREN, Kind.ARRAY);
    }

    /** Returns the list that a member only wraps, as in {@code {"count": 2, "items": []}}, or else the member. */
    static int wrappedList(JsonValues json, int member) {
        int[] lists =
                Arrays.stream(json.childrenOf(member)).filter(json::isContainer).toArray();
        boolean wraps = json.kind(member) == Kind.OBJECT
                && !hasLabel(json, member)
                && lists.length == 1
                && json.kind(lists[0]) == Kind.ARRAY
                && (CHILDREN.contains(json.key(lists[0])) || json.key(lists[0]).equals("attached"));
        return wraps ? lists[0] : member;
    }

    /** Returns whether an object under this key may be a map from names to children, rather than a single child. */
    static boolean mayHoldMap(String key) {
        return CHILDREN.contains(key);
    }

    /** Returns the keys that hold an object's children; none if it has no children or only wraps a tree. */
    static Set<String> childKeys(JsonValues json, int object) {
        for (Kind kind : List.of(Kind.ARRAY, Kind.OBJECT)) {
            int common = json.member(object, CHILDREN, kind);
            if (common != JsonValues.NONE) {
                return Set.copyOf(List.of("children", json.key(common)));
            }
        }
        if (json.has(object, List.of("left", "right"), Kind.OBJECT)) {
            return Set.of("left", "right");
        }
        Set<String> keys = new HashSet<>();
        Set<String> ownKeys = keysOf(json, object);
        for (int member : json.childrenOf(object)) {
            int first = json.kind(member) == Kind.ARRAY && json.subtreeSize(member) > 1 ? member + 1 : member;
            boolean isNamedSubset = first != member
                    && ownKeys.contains("name")
                    && json.kind(first) == Kind.OBJECT
                    && ownKeys.containsAll(keysOf(json, first))
                    && keysOf(json, first).contains("name");
            if (isNamedSubset
                    || (json.kind(first) == Kind.OBJECT && resembles(keysOf(json, first), ownKeys, json.key(member)))) {
                keys.add(json.key(member));
            }
            if (json.kind(member) == Kind.OBJECT && keysOf(json, member).contains(json.key(member))) {
                // If a key repeats inside its own value, as "no" under "no", an object such as "yes" that is beside
                // both is a child too, even if it is only a leaf.
                Arrays.stream(json.childrenOf(member))
                        .filter(inner -> json.kind(inner) == Kind.OBJECT && ownKeys.contains(json.key(inner)))
                        .filter(inner -> !METADATA_KEYS.contains(json.key(inner)))
                        .forEach(inner -> keys.add(json.key(inner)));
            }
        }
        if (ownKeys.contains("name") && json.has(object, List.copyOf(keys), Kind.OBJECT)) {
            keys.addAll(keysOfLookalikes(json, object, ownKeys));
        }
        // In a decision tree, one answer may be a plain string while the other is a further question.
        for (Set<String> answers : ANSWERS) {
            if (ownKeys.containsAll(answers)
                    && (!Collections.disjoint(keys, answers) || ownKeys.size() == answers.size() + 1)) {
                keys.addAll(answers);
            }
        }
        // If a member has a common key for children, that member is the root and this object only wraps it.
        boolean isWrapper = Arrays.stream(json.childrenOf(object))
                .anyMatch(member -> json.kind(member) == Kind.OBJECT && hasCommonChildKey(json, member));
        return isWrapper ? Set.of() : keys;
    }

    /** Where each child has a key of its own, the root may lack some of them, as a pedigree may start with only a father. */
    private static List<String> keysOfLookalikes(JsonValues json, int root, Set<String> rootKeys) {
        return IntStream.range(root + 1, root + json.subtreeSize(root))
                .filter(value ->
                        json.kind(value) == Kind.OBJECT && !json.key(value).isEmpty() && !isMetadata(json, value))
                .filter(value -> json.has(value, List.of("name"), Kind.SCALAR))
                .filter(value -> Arrays.stream(json.childrenOf(value))
                        .allMatch(member -> json.isContainer(member) || rootKeys.contains(json.key(member))))
                .mapToObj(json::key)
                .toList();
    }

    /** A child resembles its parent if it has the same key for children, or at least half of the parent's keys. */
    private static boolean resembles(Set<String> inner, Set<String> outer, String key) {
        int shared = Sets.intersection(inner, outer).size();
        return shared > 0 && (inner.contains(key) || 2 * shared >= outer.size());
    }

    private static Set<String> keysOf(JsonValues json, int object) {
        return Arrays.stream(json.childrenOf(object)).mapToObj(json::key).collect(Collectors.toSet());
    }

    static boolean hasLabel(JsonValues json, int object) {
        return json.has(object, LABELS, Kind.SCALAR);
    }

    /** Returns whether a member is a plain field, or a group of fields such as "attributes". */
    static boolean isMetadata(JsonValues json, int member) {
        return json.subtreeSize(member) == 1 || METADATA_KEYS.contains(json.key(member));
    }
}
