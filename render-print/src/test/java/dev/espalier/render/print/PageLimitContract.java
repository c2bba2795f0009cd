package dev.espalier.render.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.readback.Format;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A picture larger than the format's largest page is shrunk whole, with a note. */
interface PageLimitContract extends Format {
    double largestSideInPoints();

    @ParameterizedTest
    @CsvSource({"DOWN, 1.002", "RIGHT, 3", "DOWN, 47.3", "RIGHT, 47.3"})
    default void aPictureTooLargeIsShrunkOntoThePage(Direction direction, double timesTooLarge) {
        Drawing<String> drawing = spread(direction, timesTooLarge);
        Sheet picture = Painted.of(drawing).sheet();
        Output output = Output.of(renderer(), drawing);
        Sheet sheet = read(output);
        double shrink =
                largestSideInPoints() * PdfReader.PIXELS_PER_POINT / Math.max(picture.width(), picture.height());
        assertThat(sheet.width()).isCloseTo(shrink * picture.width(), within(0.02));
        assertThat(sheet.height()).isCloseTo(shrink * picture.height(), within(0.02));
        assertThat(sheet.figures()).zipSatisfy(picture.figures(), (own, whole) -> {
            assertThat(own.bounds().right()).isCloseTo(shrink * whole.bounds().right(), within(0.03));
            assertThat(own.bounds().top()).isCloseTo(shrink * whole.bounds().top(), within(0.03));
            assertThat(own.pen().width()).isCloseTo(shrink * whole.pen().width(), within(0.02));
        });
        assertThat(sheet.writings()).zipSatisfy(picture.writings(), (own, whole) -> {
            assertThat(own.size()).isCloseTo(shrink * whole.size(), within(0.02));
            assertThat(own.start().x()).isCloseTo(shrink * whole.start().x(), within(0.03));
        });
        assertThat(output.notes()).singleElement().asString().matches(".* shrunk to [\\d.]+% .*");
        assertThat(Double.parseDouble(output.notes().get(0).replaceAll("[^\\d.]", "")))
                .isLessThan(100)
                .isCloseTo(100 * shrink, withinPercentage(10));
    }

    @Test
    default void aPictureThatFitsEarnsNoNote() {
        assertThat(Output.of(renderer(), spread(Direction.DOWN, 0.98)).notes()).isEmpty();
    }

    private Drawing<String> spread(Direction direction, double pages) {
        double gap = pages * largestSideInPoints() * PdfReader.PIXELS_PER_POINT - 80;
        return new Typesetter()
                .draw(
                        new LayeredLayout(),
                        Specimens.star("a", "b", "c"),
                        Options.of(Layout.GAP, gap).with(Layout.DIRECTION, direction));
    }
}
