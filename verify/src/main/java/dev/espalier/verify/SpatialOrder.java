package dev.espalier.verify;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Puts shapes in the order of a k-d tree, in which a {@link ShapeIndex} is fast wherever they lie. */
final class SpatialOrder {
    private static final int UNSORTED = 8;

    private SpatialOrder() {}

    static <T> void sort(List<T> shapes, Function<T, TiltedBox> boxOf) {
        SplittableRandom random = new SplittableRandom(0);
        Deque<int[]> pending = new ArrayDeque<>();
        pending.push(new int[] {0, shapes.size()});
        while (!pending.isEmpty()) {
            int[] range = pending.pop();
            List<T> part = shapes.subList(range[0], range[1]);
            if (part.size() > UNSORTED) {
                Bounds centers = new Bounds();
                part.stream().map(boxOf).forEach(box -> centers.add(box.x(), box.y()));
                ToDoubleFunction<TiltedBox> key =
                        centers.box().width() >= centers.box().height() ? TiltedBox::x : TiltedBox::y;
                splitAtMedian(part, shape -> key.applyAsDouble(boxOf.apply(shape)), random);
                int middle = range[0] + part.size() / 2;
                pending.push(new int[] {range[0], middle});
                pending.push(new int[] {middle, range[1]});
            }
        }
    }

    /** Hoare's selection: afterwards no key in the first half is greater than one in the second. */
    private static <T> void splitAtMedian(List<T> items, ToDoubleFunction<T> key, SplittableRandom random) {
        int middle = items.size() / 2;
        int low = 0;
        int high = items.size() - 1;
        while (low < high) {
            Progress.check();
            double pivot = key.applyAsDouble(items.get(random.nextInt(low, high + 1)));
            int left = low;
            int right = high;
            while (left <= right) {
                if (key.applyAsDouble(items.get(left)) < pivot) {
                    left++;
                } else if (key.applyAsDouble(items.get(right)) > pivot) {
                    right--;
                } else {
                    Collections.swap(items, left++, right--);
                }
            }
            low = right < middle ? left : low;
            high = left > middle ? right : high;
        }
    }
}
