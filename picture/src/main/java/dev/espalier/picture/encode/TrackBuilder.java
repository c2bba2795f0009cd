package dev.espalier.picture.encode;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds a column of cells to a tree for each track. */
final class TrackBuilder<N> {
    private final Map<String, ScaleRule> runs;
    private Tree<N> tree;

    /** {@code runs} has, by the name of a field, the run of columns that it is in. */
    TrackBuilder(Tree<N> tree, Map<String, ScaleRule> runs) {
        this.runs = runs;
        this.tree = tree;
    }

    Tree<N> tree() {
        return tree;
    }

    /** Returns earlier tracks followed by new ones, which have a cell for the nodes that pass a test. */
    LegendsAndTracks.TrackSet add(LegendsAndTracks.TrackSet earlier, SharedColors colors, IntPredicate hasCell) {
        List<TrackColumn> columns = new ArrayList<>(earlier.columns());
        List<LegendSpec> legends = new ArrayList<>(earlier.legends());
        colors.trackLegends().forEach(legends::add);
        List<Encoding> tracks = colors.tracks();
        for (int i = 0; i < tracks.size(); i++) {
            Encoding track = tracks.get(i);
            Field field = track.field();
            ColorScales.Scale scale = colors.of(track);
            if (scale != null) {
                boolean inMatrix = continuesMatrix(colors, i) || continuesMatrix(colors, i + 1);
                boolean apart = i > 0 && !continuesMatrix(colors, i) && (inMatrix || continuesMatrix(colors, i - 1));
                columns.add(new TrackColumn.Cells(field.name(), cells(field, scale), inMatrix, apart));
            } else if (track.kind() == Encoding.Kind.BAR) {
                ScaleRule shared = runs.get(field.name());
                List<Field> run = shared != null && shared.isNumeric() ? shared.fields : List.of(field);
                AmountScale bars = AmountScale.bars(field, run, tree, hasCell);
                columns.add(
                        bars(field, node -> hasCell.test(node) ? bars.amounts().applyAsDouble(node) : Double.NaN));
                legends.add(bars.legend());
            } else {
                columns.add(words(field, node -> hasCell.test(node) ? Strings.nullToEmpty(field.text(node)) : ""));
            }
        }
        return new LegendsAndTracks.TrackSet(List.copyOf(columns), List.copyOf(legends));
    }

    /** Neighbouring tracks whose fields were given one scale, by a rule or a run, are one matrix. */
    private static boolean continuesMatrix(SharedColors colors, int index) {
        if (index < 1 || index >= colors.tracks().size()) {
            return false;
        }
        Encoding before = colors.tracks().get(index - 1);
        Encoding track = colors.tracks().get(index);
        return track.isColor()
                && track.kind() == before.kind()
                && colors.ruleOf(track.field()).equals(colors.ruleOf(before.field()));
    }

    private Attribute<Swatch> cells(Field field, ColorScales.Scale scale) {
        IntFunction<@Nullable Swatch> swatches = scale.of(field, tree);
        return column(
                field,
                node -> swatches.apply(node) == null && tree.isLeaf(node) ? scale.emptyCell() : swatches.apply(node));
    }

    private TrackColumn bars(Field field, IntToDoubleFunction share) {
        double least = IntStream.range(0, tree.size())
                .mapToDouble(share)
                .filter(length -> length < 0)
                .min()
                .orElse(0);
        Attribute<Float> lengths = column(field, node -> {
            double length = share.applyAsDouble(node);
            return Double.isNaN(length) ? null : (float) length;
        });
        return new TrackColumn.Bars(field.name(), lengths, -(float) least);
    }

    private TrackColumn words(Field field, IntFunction<String> text) {
        Attribute<StyledText> texts =
                column(field, node -> StyledText.plain(text.apply(node).replace('\n', ' ')));
        double widest = IntStream.range(0, tree.size())
                .mapToDouble(node ->
                        Face.REGULAR.width(requireNonNull(tree.get(texts, node)).text()))
                .max()
                .orElseThrow();
        return new TrackColumn.Words(field.name(), texts, widest);
    }

    private <T> Attribute<T> column(Field field, IntFunction<@Nullable T> cells) {
        Attribute<T> key = StyleColumns.column(field.name());
        tree = tree.with(key, cells);
        return key;
    }
}
