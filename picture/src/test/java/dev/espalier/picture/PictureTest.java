package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Box;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.HaloContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Specimens;
import dev.espalier.picture.readback.ThemeContract;
import org.junit.jupiter.api.Test;

class PictureTest implements GeometryContract, LabelContract, ThemeContract, HaloContract {
    @Override
    public Sheet sheet(Drawing<?> drawing, Options options) {
        return Painted.of(drawing, options).sheet();
    }

    @Test
    void boundsThatNoNumberHoldsAreRefused() {
        Drawing<String> drawing = Specimens.layered(Specimens.star("", "", ""))
                .stretchedTo(new Box(0, 0, Double.MAX_VALUE, Double.MAX_VALUE));
        assertThatThrownBy(() -> Picture.of(drawing))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the picture has no size");
    }
}
