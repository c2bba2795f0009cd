package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.render.svg.style.Coloring;
import dev.espalier.render.svg.style.Style;
import dev.espalier.render.svg.style.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The deprecated typesetter and style classes in this module must behave like their replacements. */
@SuppressWarnings("deprecation")
class OlderNamesTest {
    private static final Tree<String> TREE = Specimens.star("a long label", "b", "c");

    @ParameterizedTest
    @EnumSource(Theme.class)
    void themesAndColoringsAreThoseOfThePicture(Theme theme) {
        for (Coloring coloring : Coloring.values()) {
            Options older = Options.of(Style.THEME, theme).with(Style.COLOR, coloring);
            Options newer = Options.of(
                            dev.espalier.picture.look.Style.THEME,
                            dev.espalier.picture.look.Theme.valueOf(theme.name()))
                    .with(
                            dev.espalier.picture.look.Style.COLOR,
                            dev.espalier.picture.look.Coloring.valueOf(coloring.name()));
            assertThat(svg(new Typesetter().draw(new LayeredLayout(), TREE), older))
                    .isEqualTo(svg(Specimens.layered(TREE), newer));
            assertThat(older.get(Style.THEME)).isEqualTo(theme);
            assertThat(newer.get(Style.COLOR)).isEqualTo(coloring);
        }
    }

    @Test
    void theFontSizeMayBeGivenToTheTypesetterToTheRendererOrToBoth() {
        Options large = Options.of(Style.FONT_SIZE, 30.0);
        Options up = Options.of(Layout.DIRECTION, Direction.UP);
        Drawing<String> sized = new Typesetter(large).draw(new LayeredLayout(), TREE, up);
        Drawing<String> usual = new Typesetter().draw(new LayeredLayout(), TREE, up);
        assertThat(svg(sized, large))
                .isEqualTo(svg(sized, Options.DEFAULTS))
                .isEqualTo(svg(usual, large))
                .isNotEqualTo(svg(usual, Options.DEFAULTS));
        assertThat(sized.yAt(1)).isLessThan(sized.yAt(0));
    }

    private static String svg(Drawing<?> drawing, Options options) {
        return Output.of(new SvgRenderer(), drawing, options).text();
    }
}
