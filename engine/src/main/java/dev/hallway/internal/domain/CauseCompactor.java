package dev.hallway.internal.domain;

import dev.hallway.internal.collect.LongList;

/** Drops the entries of {@link Causes} that are no longer the cause of anything. It keeps its scratch space between logs. */
public final class CauseCompactor {
    private static final int WIDTH = 3;

    private final LongList entries = new LongList();

    /** The values that need no cause, or have a later one. */
    private final ValueSet explained = ValueSet.reusable();

    /** No undo may refer to the log. */
    public void compact(Causes causes, ValueSet needingNoCause) {
        causes.latestFirst(entries);
        causes.clear();
        if (entries.isEmpty()) {
            return;
        }
        startFrom(needingNoCause);
        int kept = 0;
        for (int i = 0; i < entries.size(); i += WIDTH) {
            long low = entries.get(i);
            long high = entries.get(i + 1);
            if (low == high ? !explained.contains(low) : explained.nextAbsent(low) <= high) {
                explained.add(low, high);
                for (int field = 0; field < WIDTH; field++) {
                    entries.set(kept++, entries.get(i + field));
                }
            }
        }
        for (int i = kept - WIDTH; i >= 0; i -= WIDTH) {
            causes.note(entries.get(i), entries.get(i + 1), entries.get(i + 2));
        }
    }

    /** Only the span of the entries matters, and that mostly fits a bitmap. */
    private void startFrom(ValueSet needingNoCause) {
        long least = ValueSet.HIGHEST;
        long most = ValueSet.LOWEST;
        for (int i = 0; i < entries.size(); i += WIDTH) {
            least = Math.min(least, entries.get(i));
            most = Math.max(most, entries.get(i + 1));
        }
        explained.clearFor(least, most, entries.size() / WIDTH);
        for (long low = needingNoCause.next(least); low <= most; ) {
            long high = Math.min(most, needingNoCause.runEnd(low));
            explained.add(low, high);
            low = needingNoCause.next(high + 1);
        }
    }
}
