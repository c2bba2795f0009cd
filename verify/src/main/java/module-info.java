import org.jspecify.annotations.NullMarked;

/** Checks drawings against their guarantees, measures them, and generates trees to test layouts on. */
@NullMarked
module dev.espalier.verify {
    requires transitive dev.espalier.model;
    requires static org.jspecify;

    exports dev.espalier.verify;
}
