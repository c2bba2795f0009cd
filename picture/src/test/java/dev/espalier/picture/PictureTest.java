package dev.espalier.picture;

import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.picture.readback.GeometryContract;
import dev.espalier.picture.readback.HaloContract;
import dev.espalier.picture.readback.LabelContract;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.ThemeContract;

class PictureTest implements GeometryContract, LabelContract, ThemeContract, HaloContract {
    @Override
    public Sheet sheet(Drawing<?> drawing, Options options) {
        return Painted.of(drawing, options).sheet();
    }
}
