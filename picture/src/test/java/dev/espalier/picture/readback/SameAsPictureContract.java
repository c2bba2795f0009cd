package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A format paints every mark of the picture, in its place, colour and face, and adds none. */
public interface SameAsPictureContract extends Format {
    @ParameterizedTest
    @MethodSource({Specimens.ALL, Specimens.DRESSED})
    default void everyMarkIsAsInThePicture(Drawing<?> drawing) {
        assertSameAsPicture(drawing, Options.DEFAULTS);
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    default void everyThemeIsAsInThePicture(Theme theme) {
        assertSameAsPicture(Specimens.wheel(), Options.of(Style.THEME, theme));
    }

    @Test
    default void theSameDrawingGivesTheSameBytes() {
        assertThat(Output.of(renderer(), Specimens.wheel()).bytes())
                .isEqualTo(Output.of(renderer(), Specimens.wheel()).bytes());
    }

    default void assertSameAsPicture(Drawing<?> drawing, Options options) {
        Sheet sheet = sheet(drawing, options);
        Sheet picture = Painted.of(drawing, options).sheet();
        assertThat(sheet.paper()).isEqualTo(picture.paper());
        assertThat(sheet.background().strayFrom(picture.background())).isLessThan(TOLERANCE);
        assertThat(coats(sheet)).zipSatisfy(coats(picture), (own, wanted) -> {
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
        assertThat(sheet.writings()).zipSatisfy(picture.writings(), (own, wanted) -> {
            assertThat(own.text()).isEqualTo(wanted.text());
            assertThat(own.face()).isEqualTo(wanted.face());
            assertThat(own.color()).isEqualTo(wanted.color());
            assertThat(own.room().strayFrom(wanted.room())).isLessThan(TOLERANCE);
        });
    }

    /** A format may fill and stroke an outline at once, or in turn. */
    private static List<Figure> coats(Sheet sheet) {
        return sheet.figures().stream()
                .flatMap(figure -> Stream.of(
                        new Figure(figure.outline(), figure.fill(), Stroke.NONE),
                        new Figure(figure.outline(), Mark.NO_COLOR, figure.pen())))
                .filter(coat -> coat.fill() != Mark.NO_COLOR || coat.pen() != Stroke.NONE)
                .toList();
    }
}
