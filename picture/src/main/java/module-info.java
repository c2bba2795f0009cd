import org.jspecify.annotations.NullMarked;

/** All that decides the look of a tree. Its result is a picture of marks, which any renderer may paint. */
@NullMarked
module dev.espalier.picture {
    requires transitive dev.espalier.model;
    // Only to decode images, so that a program without them links without it.
    requires static java.desktop;
    requires static org.jspecify;

    exports dev.espalier.picture;
    exports dev.espalier.picture.look;
    exports dev.espalier.picture.mark;
}
