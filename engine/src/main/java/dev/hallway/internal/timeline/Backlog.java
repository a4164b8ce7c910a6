package dev.hallway.internal.timeline;

import dev.hallway.internal.collect.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link MaskFilter} still has to look at: the bookings that changed, and the windows in which that may have made
 * a Hall set.
 *
 * <p>A value costs a window one of its surplus at most, however many bookings lose it. So the losses of bookings that
 * overlap are gathered, and charged to the windows of their whole span at once.
 */
final class Backlog {
    private final Roster roster;
    private final IntList pending = new IntList();
    private int position;
    private final List<Window> due = new ArrayList<>();

    private final Mask gathered = new Mask();
    private int earliest = Mask.NONE;
    private long from;
    private long to;

    Backlog(Roster roster) {
        this.roster = roster;
    }

    void add(Booking booking) {
        if (!booking.isPending) {
            booking.isPending = true;
            pending.add(booking.member.slot);
        }
    }

    @Nullable
    Booking nextBooking() {
        while (position < pending.size()) {
            Booking booking = roster.bookingOrNull(pending.get(position++));
            if (booking != null && booking.isPending) {
                booking.isPending = false;
                return booking;
            }
        }
        pending.clear();
        position = 0;
        return null;
    }

    void add(Window window) {
        if (!window.isDue) {
            window.isDue = true;
            due.add(window);
        }
    }

    /** The window stays due until it is {@link #done}, so a failure loses nothing. */
    @Nullable
    Window nextWindow() {
        while (!due.isEmpty() && due.get(due.size() - 1).isOver) {
            due.remove(due.size() - 1);
        }
        return due.isEmpty() ? null : due.get(due.size() - 1);
    }

    /** Takes off the window that {@link #nextWindow} gave, when others may have been added since. */
    void done(Window window) {
        due.remove(due.lastIndexOf(window));
        window.isDue = false;
    }

    /** Tells an unpinned booking's windows of its changes, at the latest with the next {@link #charge}. */
    void gather(Booking booking) {
        if (booking.isEntering) {
            enter(booking);
        } else if (!booking.lost.isEmpty()) {
            widenSpan(booking);
            gathered.addAll(booking.lost);
            for (Window window = booking.first;
                    booking.isWatched && window != null;
                    window = window.nextBefore(booking.end)) {
                add(window);
            }
        }
        booking.lost.clear();
    }

    private void enter(Booking booking) {
        booking.isEntering = false;
        booking.isWatched = false;
        for (Window window = booking.first; window != null; window = window.nextBefore(booking.end)) {
            int free = booking.live.sizeOutside(window.watchedValues);
            if (free < Booking.ROOMY) {
                booking.isWatched = true;
                add(window);
                lower(window, window.surplus - 1);
            } else {
                lower(window, window.isDue ? 0 : Math.min(free, window.surplus) - 1);
            }
        }
    }

    private void widenSpan(Booking booking) {
        if (booking.start >= to || booking.end <= from) {
            charge();
        }
        to = earliest == Mask.NONE ? booking.end : Math.max(to, booking.end);
        if (earliest == Mask.NONE || booking.start < from) {
            earliest = booking.member.slot;
            from = booking.start;
        }
    }

    void charge() {
        if (earliest != Mask.NONE) {
            int losses = gathered.size();
            for (Window window = roster.booking(earliest).first; window != null; window = window.nextBefore(to)) {
                lower(window, window.surplus - losses);
            }
            gathered.clear();
            earliest = Mask.NONE;
        }
    }

    private void lower(Window window, int surplus) {
        window.surplus = Math.max(0, surplus);
        if (surplus <= 0) {
            add(window);
        }
    }
}
