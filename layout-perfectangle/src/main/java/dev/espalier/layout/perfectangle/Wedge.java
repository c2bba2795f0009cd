package dev.espalier.layout.perfectangle;

/**
 * The region for one light child: the paper's (R, δ)-wedge around the child's spoke, minus a disk around its parent.
 *
 * @param halfAngle δ/2, at most a right angle
 * @param inner the radius of the excluded disk
 * @param outer R
 */
record Wedge(double halfAngle, double inner, double outer) {
    /** Returns the radius of the largest disk inside. Without the inner disk, this is Lemma 2.1. */
    double largestDisk() {
        double sine = Math.sin(halfAngle);
        return Math.min(outer * sine / (1 + sine), (outer - inner) / 2);
    }

    /** Returns the smallest distance from the parent at which a disk clears the wedge's sides and the inner disk. */
    double nearest(double radius) {
        return Math.max(inner + radius, radius / Math.sin(halfAngle));
    }
}
