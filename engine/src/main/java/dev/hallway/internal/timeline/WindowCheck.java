package dev.hallway.internal.timeline;

import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Brings the unpinned bookings of a window to domain consistency, and works out its surplus. The components are found
 * by paths (Gabow 2000), where masks make each step take constant time.
 */
final class WindowCheck {
    private final MaskMatching matching;
    private final BiConsumer<Booking, Mask> remover;

    /** The values whose owners cannot make way. */
    private final Mask tight = new Mask();

    private final Mask visited = new Mask();

    /** The visited values that are in no finished component. */
    private final Mask open = new Mask();

    private final Mask component = new Mask();
    private final Mask rest = new Mask();
    private final Mask doomed = new Mask();
    private int[] path = new int[0];

    /** For each stretch of the path that is known to be strongly connected: its first value, and what was open before. */
    private int[] heads = new int[0];

    private Mask[] openBefore = new Mask[0];

    private int stretches;

    /** The remover takes values from a booking, and may use up the mask. */
    WindowCheck(Roster roster, BiConsumer<Booking, Mask> remover) {
        matching = new MaskMatching(roster);
        this.remover = remover;
    }

    /** How many bookings the latest run took in. */
    int size() {
        return matching.size();
    }

    /** Returns false if the window has no solution. */
    boolean run(Window window) {
        boolean hasSurplus = window.surplus > 0;
        if (!matching.match(window, hasSurplus)) {
            return false;
        }
        tight.clear();
        window.watchedValues.clear();
        int leastFree = Mask.BITS;
        for (int i = 0; i < matching.size(); i++) {
            Booking booking = matching.booking(i);
            int free = booking.live.sizeOutside(matching.taken);
            booking.isWatched |= free < Booking.ROOMY;
            if (!booking.isWatched) {
                leastFree = Math.min(leastFree, free);
                continue;
            }
            window.watchedValues.add(booking.hint);
            if (free == 0) {
                tight.add(booking.hint);
            }
        }
        window.surplus = hasSurplus ? window.surplus : leastFree;
        dropThoseThatReachFreeValues();
        if (window.hasInherited || !tight.isWithin(window.hallValues)) {
            pruneOutsiders(window);
        }
        pruneBetweenComponents();
        return true;
    }

    private void dropThoseThatReachFreeValues() {
        for (boolean dropped = true; dropped; ) {
            dropped = false;
            rest.assign(tight);
            for (int value = rest.poll(); value != Mask.NONE; value = rest.poll()) {
                if (!matching.owner(value).live.isWithin(tight)) {
                    tight.remove(value);
                    dropped = true;
                }
            }
        }
    }

    /** A booking that is in no Hall set lacks the values of the earlier ones already. */
    private void pruneOutsiders(Window window) {
        window.hallValues.addAll(tight);
        window.hasInherited = false;
        for (int i = 0; i < window.size(); i++) {
            Booking booking = window.booking(i);
            if (booking.live.meets(tight) && !booking.live.isWithin(tight)) {
                remover.accept(booking, doomed.assign(booking.live).retainAll(tight));
            }
        }
    }

    private void pruneBetweenComponents() {
        visited.clear();
        for (int i = 0; i < matching.size(); i++) {
            Booking booking = matching.booking(i);
            if (booking.live.size() == 1) {
                visited.addAll(booking.live);
                booking.hallDomain.addAll(booking.live);
            }
        }
        if (path.length < tight.size()) {
            makeRoom(2 * tight.size());
        }
        for (int start = tight.leastOutside(visited); start != Mask.NONE; start = tight.leastOutside(visited)) {
            search(start);
        }
    }

    private void makeRoom(int values) {
        path = new int[values];
        heads = new int[values];
        openBefore = Stream.generate(Mask::new).limit(values).toArray(Mask[]::new);
    }

    private void search(int start) {
        int depth = 0;
        for (int value = start; value != Mask.NONE || depth > 0; ) {
            if (value != Mask.NONE) {
                path[depth++] = value;
                enter(value);
            } else if (heads[stretches - 1] == path[--depth]) {
                close();
            }
            value = depth == 0
                    ? Mask.NONE
                    : matching.owner(path[depth - 1]).live.leastOutside(visited);
        }
    }

    private void enter(int value) {
        heads[stretches] = value;
        openBefore[stretches++].assign(open);
        visited.add(value);
        open.add(value);
        while (matching.owner(value).live.meets(openBefore[stretches - 1])) {
            stretches--;
        }
    }

    private void close() {
        component.assign(open).removeAll(openBefore[--stretches]);
        open.removeAll(component);
        rest.assign(component);
        for (int value = rest.poll(); value != Mask.NONE; value = rest.poll()) {
            Booking owner = matching.owner(value);
            if (!owner.live.isWithin(component)) {
                remover.accept(owner, doomed.assign(owner.live).removeAll(component));
            }
            owner.hallDomain.addAll(owner.live);
        }
    }
}
