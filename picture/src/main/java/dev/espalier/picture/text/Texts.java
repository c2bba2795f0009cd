package dev.espalier.picture.text;

import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Text;

/** Copies of placed text with one thing changed. */
public final class Texts {
    private Texts() {}

    /** Returns text in a colour. */
    public static Text colored(Text text, int color) {
        return new Text(text.lines(), text.at(), text.angle(), text.anchor(), text.size(), color, text.halo());
    }

    /** Returns text with a halo of the paper's colour. */
    public static Text withHalo(Text text) {
        return new Text(text.lines(), text.at(), text.angle(), text.anchor(), text.size(), text.color(), true);
    }

    /** Returns text at another point, with its size multiplied by a factor. */
    public static Text moved(Text text, Point at, double scale) {
        return new Text(text.lines(), at, text.angle(), text.anchor(), scale * text.size(), text.color(), text.halo());
    }
}
