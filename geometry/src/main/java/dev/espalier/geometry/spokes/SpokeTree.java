package dev.espalier.geometry.spokes;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One tree in preorder, with its spokes: the directions in which edges leave each node.
 *
 * <p>In its own frame a node is at the origin. Its spokes start at the direction π and by default are evenly spaced.
 * Spoke 0 leads to the parent, so the edge from the parent arrives along +x. A node's shape is a capsule: a disk
 * extended along its label, which lies in the middle of the gap after the last spoke. For a leaf, that is straight
 * ahead.
 */
public interface SpokeTree {
    /** Returns the number of nodes. */
    int size();

    /** Returns the index just past a node's last descendant. */
    int subtreeEnd(int node);

    /** Returns the radius of a node's capsule, which is positive. Capsules may touch. */
    double radius(int node);

    /** Returns the length of the capsule's axis; 0 for a disk. */
    double length(int node);

    /** Returns the radius around a node that its children's capsules must stay out of; at least {@link #radius}. */
    double keepOut(int node);

    /** Returns the direction of one of a node's spokes: π for spoke 0, and rising to 3π for spoke {@code degree}. */
    default double spokeAngle(int node, int spoke, int degree) {
        return Math.PI + 2 * Math.PI * spoke / degree;
    }

    /** Returns the direction of a node's capsule in its own frame. */
    default double labelAngle(int node, int degree) {
        return degree <= 1 ? 0 : (spokeAngle(node, degree - 1, degree) - Math.PI) / 2;
    }

    /** Returns whether a node has no children. */
    default boolean isLeaf(int node) {
        return subtreeEnd(node) == node + 1;
    }

    /** Returns the radius around an inner node that covers both its capsule and {@link #keepOut}. */
    default double reach(int node) {
        return Math.max(keepOut(node), length(node) + radius(node));
    }

    /** Returns the number of edges at a node. */
    default int degree(int node) {
        int degree = node == 0 ? 0 : 1;
        for (int child = node + 1, end = subtreeEnd(node); child < end; child = subtreeEnd(child)) {
            degree++;
        }
        return degree;
    }

    /** Returns a node's children. */
    default int[] children(int node) {
        int[] children = new int[degree(node) - (node == 0 ? 0 : 1)];
        for (int i = 0; i < children.length; i++) {
            children[i] = i == 0 ? node + 1 : subtreeEnd(children[i - 1]);
        }
        return children;
    }

    /** Returns the child with the largest subtree, or the first such child. The node must not be a leaf. */
    default int heavyChild(int node) {
        int heavy = node + 1;
        for (int child = subtreeEnd(heavy), end = subtreeEnd(node); child < end; child = subtreeEnd(child)) {
            heavy = subtreeEnd(child) - child > subtreeEnd(heavy) - heavy ? child : heavy;
        }
        return heavy;
    }

    /** Returns the path from a node down through heavy children to a leaf. */
    default int[] heavyPath(int head) {
        return IntStream.iterate(head, node -> node >= 0, node -> isLeaf(node) ? -1 : heavyChild(node))
                .toArray();
    }

    /** Returns each node's level: the number of light edges (edges to children that are not heavy) above it. */
    default byte[] lightEdgesAbove() {
        byte[] counts = new byte[size()];
        for (int node = 0; node < counts.length; node++) {
            int heavy = isLeaf(node) ? -1 : heavyChild(node);
            for (int child = node + 1, end = subtreeEnd(node); child < end; child = subtreeEnd(child)) {
                counts[child] = (byte) (counts[node] + (child == heavy ? 0 : 1));
            }
        }
        return counts;
    }

    /** Returns the top nodes of the heavy paths: the root, and every child that is not heavy. */
    default BitSet heads() {
        BitSet heads = new BitSet(size());
        heads.set(0, size());
        for (int node = 0; node < size(); node++) {
            if (!isLeaf(node)) {
                heads.clear(heavyChild(node));
            }
        }
        return heads;
    }
}
