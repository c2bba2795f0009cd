package dev.espalier.picture.readback;

/** Something on a page, in CSS pixels from its top left corner. Colours are {@code 0xRRGGBB}. */
public sealed interface Mark permits Figure, Writing {
    int NO_COLOR = -1;
}
