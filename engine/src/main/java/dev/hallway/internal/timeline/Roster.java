package dev.hallway.internal.timeline;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.collect.SlotTable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers a timeline's bookings by slot, and its values by bit. A slot is reused, and a bit is not. */
final class Roster {
    private final SlotTable bits = new SlotTable();
    private final LongList codes = new LongList();
    private final IntList freeSlots = new IntList();
    private @Nullable Booking[] bookings = new Booking[0];
    private int end;

    void add(Booking booking) {
        int slot = freeSlots.isEmpty() ? end++ : freeSlots.pop();
        if (slot == bookings.length) {
            bookings = Arrays.copyOf(bookings, 2 * slot + 8);
        }
        bookings[slot] = booking;
        booking.member.slot = slot;
    }

    void remove(Booking booking) {
        bookings[booking.member.slot] = null;
        freeSlots.add(booking.member.slot);
    }

    Booking booking(int slot) {
        return Objects.requireNonNull(bookings[slot]);
    }

    @Nullable
    Booking bookingOrNull(int slot) {
        return bookings[slot];
    }

    /** The bit of a value, or {@link Mask#NONE}. */
    int find(long code) {
        return bits.get(code);
    }

    /** The bit of a value, or {@link Mask#NONE} if it has none and all are in use. */
    int findOrAdd(long code) {
        int bit = bits.get(code);
        if (bit == Mask.NONE && codes.size() < Mask.BITS) {
            bit = codes.size();
            codes.add(code);
            bits.put(code, bit);
        }
        return bit;
    }

    int valueCount() {
        return codes.size();
    }

    long code(int bit) {
        return codes.get(bit);
    }
}
