package dev.hallway.internal.domain;

import dev.hallway.internal.collect.LongList;
import java.util.Arrays;

/**
 * Which event took which values away: a log of (low, high, seq) in which the latest entry about a value is its cause.
 * Giving a value back leaves a stale entry, which {@link #compact} drops later.
 *
 * <p>Noting a cause is on the hot path and a large domain can have millions, so an entry is a few appended bytes: the
 * varints zig-zag(low - origin) and 2 * (seq - the seq before). For a range, high - low and {@link #WIDTH} go ahead of
 * them. So the log can be read in both directions.
 */
public final class Causes {
    private static final byte[] EMPTY = {};
    private static final int LONGEST_VARINT = 10;
    private static final int LEAST_GROWTH = 40;

    private static final int WIDTH = 1;

    /** Hears of one entry. */
    @FunctionalInterface
    public interface Visitor {
        void visit(long low, long high, long seq);
    }

    private byte[] bytes = EMPTY;
    private int length;
    private int entries;
    private int returns;
    private long origin;
    private long lastSeq;

    public void note(long low, long high, long seq) {
        if (length == 0) {
            origin = low;
        }
        if (high > low) {
            put(high - low);
            put(WIDTH);
        }
        put((low - origin) << 1 ^ (low - origin) >> 63);
        put((seq - lastSeq) << 1);
        lastSeq = seq;
        entries++;
    }

    private void put(long unsigned) {
        if (length + LONGEST_VARINT > bytes.length) {
            bytes = Arrays.copyOf(
                    bytes, (length + Math.max(length / 4, Math.min(length, 1024)) + LEAST_GROWTH) & -Long.BYTES);
        }
        int at = length;
        long rest = unsigned;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        length = at + 1;
    }

    /** Takes the last varint off the log. */
    private long take() {
        long unsigned = bytes[--length];
        while (length > 0 && bytes[length - 1] < 0) {
            unsigned = unsigned << 7 | (bytes[--length] & 0x7f);
        }
        return unsigned;
    }

    /** Takes the width of the entry that was just taken off the log. */
    private long takeWidth() {
        if (length == 0 || bytes[length - 1] != WIDTH || bytes[length - 2] < 0) {
            return 0;
        }
        length--;
        return take();
    }

    private long lowOf(long zigZag) {
        return origin + (zigZag >>> 1 ^ -(zigZag & 1));
    }

    /** Undoes the latest {@link #note}. */
    public void dropLast() {
        lastSeq -= take() >>> 1;
        take();
        takeWidth();
        entries--;
    }

    public int size() {
        return entries;
    }

    /** Goes through the entries, the oldest first. */
    public void forEach(Visitor visitor) {
        byte[] log = bytes;
        long seq = 0;
        long width = 0;
        for (int at = 0; at < length; ) {
            long first = log[at] & 0x7f;
            for (int shift = 7; log[at++] < 0; shift += 7) {
                first |= (log[at] & 0x7fL) << shift;
            }
            long second = log[at] & 0x7f;
            for (int shift = 7; log[at++] < 0; shift += 7) {
                second |= (log[at] & 0x7fL) << shift;
            }
            if (second == WIDTH) {
                width = first;
            } else {
                seq += second >>> 1;
                visitor.visit(lowOf(first), lowOf(first) + width, seq);
                width = 0;
            }
        }
    }

    /** Counts that values were given back, and tells whether enough entries may be stale to pay for compacting. */
    public boolean noteReturn() {
        return ++returns > entries / 2 + 8;
    }

    /** Fills a list with low, high and seq of every entry, the latest first. */
    public LongList latestFirst(LongList into) {
        into.clear();
        int end = length;
        for (long seq = lastSeq; length > 0; ) {
            long step = take();
            long low = lowOf(take());
            into.add(low, low + takeWidth());
            into.add(seq);
            seq -= step >>> 1;
        }
        length = end;
        return into;
    }

    /**
     * Drops the entries that are no longer the cause of anything. No undo may refer to the log.
     *
     * @param explained the values that need no cause; changed by this call
     */
    public void compact(ValueSet explained, LongList scratch) {
        latestFirst(scratch);
        int kept = 0;
        for (int i = 0; i < scratch.size(); i += 3) {
            if (explained.nextAbsent(scratch.get(i)) <= scratch.get(i + 1)) {
                explained.add(scratch.get(i), scratch.get(i + 1));
                for (int field = 0; field < 3; field++) {
                    scratch.set(kept++, scratch.get(i + field));
                }
            }
        }
        length = 0;
        entries = 0;
        returns = 0;
        lastSeq = 0;
        for (int i = kept - 3; i >= 0; i -= 3) {
            note(scratch.get(i), scratch.get(i + 1), scratch.get(i + 2));
        }
    }
}
