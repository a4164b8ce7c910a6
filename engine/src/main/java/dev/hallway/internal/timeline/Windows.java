package dev.hallway.internal.timeline;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.network.Definition;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The windows of a timeline, in time order. They never overlap, so their times may change without upsetting that order.
 *
 * <p>Between two windows, first some bookings of the earlier one end, and then some of the later one start. So a new
 * booking joins the windows that it meets, and makes at most two: where it starts among those ends, and where it ends
 * among those starts.
 */
final class Windows {
    private final Definition definition;
    private final Roster roster;
    private final Consumer<Window> onOpened;
    private final BiConsumer<Window, Window> onCovered;
    private final NavigableSet<Window> ordered = new TreeSet<>(Comparator.comparingLong(window -> window.time));
    private final Window probe;
    private int largest;
    private long memberships;

    /** {@code onCovered} hears of a window that is over, and of the neighbour that has all its bookings. */
    Windows(Definition definition, Roster roster, Consumer<Window> onOpened, BiConsumer<Window, Window> onCovered) {
        this.definition = definition;
        this.roster = roster;
        this.onOpened = onOpened;
        this.onCovered = onCovered;
        probe = new Window(definition, roster, 0);
    }

    Collection<Window> all() {
        return ordered;
    }

    /** The most bookings that any window has had. */
    int largest() {
        return largest;
    }

    /** The sum of the windows' sizes. */
    long memberships() {
        return memberships;
    }

    void add(Booking booking) {
        probe.time = booking.start;
        Window before = ordered.floor(probe);
        if (before != null && before.to > booking.start) {
            before = before.previous;
        }
        Window after = before != null ? before.next : ordered.isEmpty() ? null : ordered.first();
        Window last = before;
        for (; after != null && after.time < booking.end; after = after.next) {
            enter(after, booking);
            last = after;
        }
        if (before != null && outlastsStart(before, booking)) {
            Window opened = open(booking, before, before, before.next);
            last = last == before ? opened : last;
        }
        if (after != null && precedesEnd(after, booking)) {
            open(booking, after, last, after);
        }
        if (booking.first == null) {
            open(booking, before, before, after);
        }
    }

    private void enter(Window window, Booking booking) {
        window.add(booking);
        memberships++;
        largest = Math.max(largest, window.size());
        if (booking.first == null || booking.first.time > window.time) {
            booking.first = window;
        }
    }

    /** Whether a booking that has its last window here is still under way when the new one starts. */
    private static boolean outlastsStart(Window window, Booking added) {
        long nextTime = window.next == null ? Long.MAX_VALUE : window.next.time;
        for (int i = 0; i < window.size() && added.start < nextTime; i++) {
            if (added.start < window.booking(i).end && window.booking(i).end <= nextTime) {
                return true;
            }
        }
        return false;
    }

    /** Whether a booking that has its first window here starts before the new one ends. */
    private static boolean precedesEnd(Window window, Booking added) {
        for (int i = window.size() - 1; i >= 0 && window.booking(i).first == window; i--) {
            if (window.booking(i).start < added.end) {
                return true;
            }
        }
        return false;
    }

    /** Makes a window of a booking and those of a source that overlap it, and links it between two others. */
    private Window open(Booking added, @Nullable Window source, @Nullable Window previous, @Nullable Window next) {
        int candidates = source == null ? 0 : source.size();
        Window window = new Window(definition, roster, candidates + 8);
        for (int i = 0; source != null && i < candidates; i++) {
            Booking booking = source.booking(i);
            if (booking.start < added.end && added.start < booking.end) {
                window.add(booking);
                if (booking.first == next) {
                    booking.first = window;
                }
            }
        }
        memberships += window.size();
        enter(window, added);
        link(previous, window);
        link(window, next);
        ordered.add(window);
        onOpened.accept(window);
        return window;
    }

    private static void link(@Nullable Window earlier, @Nullable Window later) {
        if (earlier != null) {
            earlier.next = later;
        }
        if (later != null) {
            later.previous = earlier;
        }
    }

    /** Removes a booking that is not pinned. */
    void remove(Booking booking) {
        Window first = Objects.requireNonNull(booking.first);
        Window last = first;
        for (Window window = first; window != null; window = window.nextBefore(booking.end)) {
            window.remove(booking);
            memberships--;
            last = window;
        }
        stretch(first);
        if (last != first) {
            stretch(last);
        }
    }

    /** Gives a window the times of the bookings that it has left, or closes it if a neighbour has them all. */
    private void stretch(Window window) {
        long from = window.size() == 0 ? 0 : window.booking(window.size() - 1).start;
        long to = window.earliestEnd();
        Window cover = window.previous != null && from < window.previous.to
                ? window.previous
                : window.next != null && to > window.next.time ? window.next : null;
        if (window.size() > 0 && cover == null) {
            window.time = from;
            window.to = to;
            return;
        }
        for (int i = window.size() - 1; i >= 0 && window.booking(i).first == window; i--) {
            window.booking(i).first = window.next;
        }
        ordered.remove(window);
        memberships -= window.size();
        link(window.previous, window.next);
        window.isOver = true;
        if (window.size() > 0 && cover != null) {
            onCovered.accept(window, cover);
        }
    }

    /** Fills a list with the slots of a booking and all that it overlaps, in the order of their starts. */
    static void overlapping(Booking booking, IntList into) {
        into.clear();
        for (Window window = booking.first; window != null; window = window.nextBefore(booking.end)) {
            int from = window == booking.first ? 0 : window.size();
            while (from > 0 && window.booking(from - 1).first == window) {
                from--;
            }
            for (int i = from; i < window.size(); i++) {
                into.add(window.slot(i));
            }
        }
    }
}
