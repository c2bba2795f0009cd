package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Colours are what each {@link Theme} and {@link Coloring} promises, whatever their exact values. */
public interface ThemeContract extends Showing {
    @ParameterizedTest
    @EnumSource(Theme.class)
    default void textAndLinesStandOutFromTheThemesPaper(Theme theme) {
        Sheet sheet = sheet(framed(), Options.of(Style.THEME, theme));
        assertThat(luminance(sheet.paper())).matches(paper -> theme == Theme.DARK ? paper < 0.05 : paper > 0.85);
        assertThat(sheet.writings()).hasSize(4).allMatch(line -> contrast(line.color(), sheet.paper()) > 7);
        assertThat(sheet.figures())
                .filteredOn(figure -> figure.pen() != Stroke.NONE)
                .hasSize(5)
                .allMatch(figure -> contrast(figure.pen().color(), sheet.paper()) > 2);
        assertThat(sheet.figures())
                .filteredOn(figure -> figure.fill() != Mark.NO_COLOR)
                .as("what lies behind text")
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(figure -> contrast(figure.fill(), sheet.paper()) < 1.6);
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    default void aRegionIsAFaintTintOfTheThemesPaper(Theme theme) {
        Sheet sheet = sheet(Specimens.wheel(), Options.of(Style.THEME, theme));
        Figure region = sheet.onlyFigure(
                "the region",
                figure -> figure.fill() != Mark.NO_COLOR && figure.bounds().width() > 50);
        assertThat(contrast(region.fill(), sheet.paper())).isStrictlyBetween(1.0, 2.0);
    }

    @Test
    default void printIsBlackOnWhiteWithNoTints() {
        Sheet sheet = sheet(framed(), Options.of(Style.THEME, Theme.PRINT));
        assertThat(sheet.paper()).isEqualTo(0xFFFFFF);
        assertThat(sheet.writings()).extracting(Writing::color).containsOnly(0);
        assertThat(sheet.figures()).extracting(Figure::fill).containsOnly(0xFFFFFF, Mark.NO_COLOR);
        assertThat(sheet.figures()).extracting(figure -> figure.pen().color()).isSubsetOf(0, Mark.NO_COLOR);
    }

    @Test
    default void edgesDifferInColorOnlyByWhatTheColoringShows() {
        assertThat(edgeColors(Coloring.BRANCH)).hasSize(2).doesNotHaveDuplicates();
        assertThat(edgeColors(Coloring.DEPTH).stream().distinct())
                .hasSize(1)
                .doesNotContainAnyElementsOf(edgeColors(Coloring.NONE));
    }

    private List<Integer> edgeColors(Coloring coloring) {
        return sheet(framed(), Options.of(Style.COLOR, coloring)).figures().stream()
                .filter(figure -> figure.fill() == Mark.NO_COLOR)
                .map(figure -> figure.pen().color())
                .toList();
    }

    private static Drawing<String> framed() {
        return Specimens.layered(
                Specimens.star("a", "b", "c").with(Attribute.EDGE_LABEL, node -> node == 1 ? "yes" : null));
    }

    /** The ratio of the web's accessibility guidelines, from 1 to 21. */
    private static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int color) {
        float[] rgb = new Color(color).getRGBColorComponents(null);
        return 0.2126 * Math.pow(rgb[0], 2.2) + 0.7152 * Math.pow(rgb[1], 2.2) + 0.0722 * Math.pow(rgb[2], 2.2);
    }
}
