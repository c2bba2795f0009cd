package dev.espalier.render.readback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.render.svg.SvgRenderer;
import dev.espalier.render.svg.style.Style;
import dev.espalier.render.svg.style.Theme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the drawing leaves open, such as tints, corners and margins, is as in the SVG. */
public interface SameAsSvgContract extends Format {
    @ParameterizedTest
    @MethodSource(Specimens.ALL)
    default void everyMarkIsAsInTheSvg(Drawing<?> drawing) {
        assertSameAsSvg(drawing, Options.DEFAULTS);
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    default void everyThemeIsAsInTheSvg(Theme theme) {
        assertSameAsSvg(Specimens.wheel(), Options.of(Style.THEME, theme));
    }

    private void assertSameAsSvg(Drawing<?> drawing, Options options) {
        Sheet sheet = sheet(drawing, options);
        Sheet svg = SvgReader.read(Output.of(new SvgRenderer(), drawing, options));
        assertThat(sheet.paper()).isEqualTo(svg.paper());
        assertThat(sheet.background().strayFrom(svg.background())).isLessThan(TOLERANCE);
        assertThat(sheet.figures()).zipSatisfy(svg.figures(), (own, wanted) -> {
            assertThat(own.strayFrom(wanted)).isLessThan(TOLERANCE);
            assertThat(own.fill()).isEqualTo(wanted.fill());
            assertThat(own.pen().color()).isEqualTo(wanted.pen().color());
            assertThat(own.pen().round()).isEqualTo(wanted.pen().round());
            assertThat(own.pen().width()).isCloseTo(wanted.pen().width(), within(0.02));
            assertThat(own.pen().dashes())
                    .zipSatisfy(
                            wanted.pen().dashes(),
                            (dash, other) -> assertThat(dash).isCloseTo(other, within(0.02)));
        });
        assertThat(sheet.writings()).zipSatisfy(svg.writings(), (own, wanted) -> {
            assertThat(own.text()).isEqualTo(wanted.text());
            assertThat(own.color()).isEqualTo(wanted.color());
            assertThat(own.room().strayFrom(wanted.room())).isLessThan(TOLERANCE);
        });
    }
}
