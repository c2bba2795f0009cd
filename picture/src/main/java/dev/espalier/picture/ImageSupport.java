package dev.espalier.picture;

import dev.espalier.geometry.Box;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Painter;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Tells the user, once, that a painter leaves a picture's images out. One that is older than images cannot say so itself. */
final class ImageSupport {
    private final Consumer<String> notes;
    private final AtomicBoolean told = new AtomicBoolean();

    ImageSupport(Consumer<String> notes) {
        this.notes = notes;
    }

    void check(Painter painter) {
        try {
            boolean leavesThemOut = painter.getClass()
                    .getMethod("image", int.class, Bitmap.class, Box.class)
                    .getDeclaringClass()
                    .equals(Painter.class);
            if (leavesThemOut && !told.getAndSet(true)) {
                notes.accept("this format has no images, so their places are empty; svg, html, png and pdf have");
            }
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("a painter has no method for images", impossible);
        }
    }
}
