package dev.hallway.internal.timeline;

/**
 * Matches the unpinned bookings of one window at a time. It keeps nothing but each booking's hint: a window has so few
 * values that starting afresh costs less than keeping a graph for each.
 */
final class MaskMatching {
    /** The values that have an owner. */
    final Mask taken = new Mask();

    private final Roster roster;

    /** The slots of the matched bookings. Each has its value in {@link Booking#hint}. */
    private int[] slots = new int[0];

    private int[] owners = new int[0];
    private int size;

    private final Mask seen = new Mask();
    private final Mask fresh = new Mask();
    private int[] queue = new int[0];

    /** For each value of a search, the one whose owner wants it. */
    private int[] wantedFrom = new int[0];

    MaskMatching(Roster roster) {
        this.roster = roster;
    }

    int size() {
        return size;
    }

    Booking booking(int index) {
        return roster.booking(slots[index]);
    }

    Booking owner(int value) {
        return roster.booking(owners[value]);
    }

    /** Tells whether all could be matched. */
    boolean match(Window window, boolean onlyWatched) {
        if (slots.length < roster.valueCount()) {
            makeRoom(2 * roster.valueCount());
        }
        taken.clear();
        size = 0;
        for (int i = 0; i < window.size(); i++) {
            Booking booking = window.booking(i);
            if (booking.isPinned() || (onlyWatched && !booking.isWatched)) {
                continue;
            }
            int value = booking.hint;
            if (taken.has(value) || !booking.live.has(value)) {
                value = booking.live.leastOutside(taken);
            }
            if (value != Mask.NONE) {
                taken.add(value);
                give(booking, value);
            } else if (!augment(booking)) {
                return false;
            }
            slots[size++] = window.slot(i);
        }
        return true;
    }

    private void makeRoom(int values) {
        slots = new int[values];
        owners = new int[values];
        queue = new int[values];
        wantedFrom = new int[values];
    }

    private void give(Booking booking, int value) {
        booking.hint = value;
        owners[value] = booking.member.slot;
    }

    /** Searches breadth first for an owner that can move to a free value. */
    private boolean augment(Booking starved) {
        seen.clear();
        int end = enqueue(starved, Mask.NONE, 0);
        for (int head = 0; head < end; head++) {
            Booking owner = owner(queue[head]);
            int free = owner.live.leastOutside(taken);
            if (free != Mask.NONE) {
                taken.add(free);
                for (int value = queue[head]; value != Mask.NONE; value = wantedFrom[value]) {
                    give(owner(value), free);
                    free = value;
                }
                give(starved, free);
                return true;
            }
            end = enqueue(owner, queue[head], end);
        }
        return false;
    }

    private int enqueue(Booking booking, int from, int queued) {
        int end = queued;
        seen.addAll(fresh.assign(booking.live).removeAll(seen));
        for (int value = fresh.poll(); value != Mask.NONE; value = fresh.poll()) {
            wantedFrom[value] = from;
            queue[end++] = value;
        }
        return end;
    }
}
