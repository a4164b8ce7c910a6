package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.ValueGraph.NONE;

import dev.hallway.internal.collect.IntList;
import java.util.Arrays;

/** The variables of a value graph, or its values: dense slots that are reused, each with a mate and its edges. */
final class Side {
    Rows rows = new MatrixRows();
    int[] mate = new int[0];

    /** What a slot stands for: a variable's serial or a value's key. Ties go by it, since slots depend on history. */
    long[] label = new long[0];

    /** One more than the highest slot ever used. */
    int end;

    /** Whether labels rise with slots, as they do until a slot is reused or an older one arrives late. */
    boolean isInOrder = true;

    private final IntList free = new IntList();

    int capacity() {
        return mate.length;
    }

    int count() {
        return end - free.size();
    }

    /** What to grow to for this many more. Room to spare never costs the other side its matrix. */
    int capacityFor(int more) {
        int needed = count() + more;
        int roomy = Math.max(needed, capacity() * 3 / 2 + 4);
        return needed <= MatrixRows.LARGEST_UNIVERSE ? Math.min(roomy, MatrixRows.LARGEST_UNIVERSE) : roomy;
    }

    void grow(int capacity) {
        int old = capacity();
        mate = Arrays.copyOf(mate, capacity);
        Arrays.fill(mate, old, capacity, NONE);
        label = Arrays.copyOf(label, capacity);
        rows.grow(capacity);
    }

    int open(long slotLabel) {
        isInOrder &= free.isEmpty() && (end == 0 || label[end - 1] < slotLabel);
        int slot = free.isEmpty() ? end++ : free.pop();
        label[slot] = slotLabel;
        return slot;
    }

    /** Frees a slot that has no mate and no edges. */
    void close(int slot) {
        free.add(slot);
    }
}
