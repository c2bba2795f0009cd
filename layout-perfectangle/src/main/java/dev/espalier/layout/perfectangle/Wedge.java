package dev.espalier.layout.perfectangle;

/**
 * The room of one light child: the paper's (R, δ)-wedge about the child's spoke, less a disk about its parent.
 *
 * @param halfAngle δ/2, at most a right angle
 * @param inner the radius of the disk that is left out
 * @param outer R
 */
record Wedge(double halfAngle, double inner, double outer) {
    /** Returns the radius of the largest disk inside. Without the inner disk, this is Lemma 2.1. */
    double largestDisk() {
        double sine = Math.sin(halfAngle);
        return Math.min(outer * sine / (1 + sine), (outer - inner) / 2);
    }

    /** Returns the least distance from the parent at which a disk is clear of the sides and of the inner disk. */
    double nearest(double radius) {
        return Math.max(inner + radius, radius / Math.sin(halfAngle));
    }
}
