package dev.hallway.internal.network;

import dev.hallway.internal.collect.IntList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives objects small ids, so that the hot path queues ints: storing a reference costs a garbage collector's barrier. A
 * released id stays valid until {@link #recycle}.
 */
final class Registry<T> {
    private final IntList free = new IntList();
    private final IntList released = new IntList();
    private @Nullable T[] items;
    private int end;

    /** Takes an empty array, for its type: a list would cost each lookup a cast. */
    Registry(@Nullable T[] none) {
        items = none;
    }

    int add(T item) {
        int id = free.isEmpty() ? end++ : free.pop();
        if (id == items.length) {
            items = Arrays.copyOf(items, id + id / 2 + 8);
        }
        items[id] = item;
        return id;
    }

    void replace(int id, T item) {
        items[id] = item;
    }

    T get(int id) {
        return Objects.requireNonNull(items[id]);
    }

    int end() {
        return end;
    }

    void release(int id) {
        released.add(id);
    }

    void recycle() {
        while (!released.isEmpty()) {
            int id = released.pop();
            items[id] = null;
            free.add(id);
        }
    }
}
