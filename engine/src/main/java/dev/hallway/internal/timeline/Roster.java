package dev.hallway.internal.timeline;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.collect.SlotTable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers a timeline's bookings by slot, and its values by bit. */
final class Roster {
    private final SlotTable bits = new SlotTable();
    private final LongList codes = new LongList();
    private final IntList freeBits = new IntList();
    private final IntList freeSlots = new IntList();
    private final Mask used = new Mask();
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
        if (bit != Mask.NONE || (freeBits.isEmpty() && codes.size() == Mask.BITS)) {
            return bit;
        }
        if (freeBits.isEmpty()) {
            freeBits.add(codes.size());
            codes.add(code);
        }
        bit = freeBits.pop();
        codes.set(bit, code);
        bits.put(code, bit);
        return bit;
    }

    /** Frees the bits that no booking refers to, when all are in use. */
    void sweep() {
        used.clear();
        for (int slot = 0; slot < end; slot++) {
            Booking booking = bookings[slot];
            if (booking != null) {
                used.addAll(booking.live)
                        .addAll(booking.withheld)
                        .addAll(booking.lost)
                        .addAll(booking.hallDomain);
                used.add(booking.pin);
            }
        }
        for (int bit = 0; bit < Mask.BITS; bit++) {
            if (!used.has(bit)) {
                bits.remove(codes.get(bit));
                freeBits.add(bit);
            }
        }
    }

    /** One more than the highest bit. */
    int valueCount() {
        return codes.size();
    }

    long code(int bit) {
        return codes.get(bit);
    }
}
