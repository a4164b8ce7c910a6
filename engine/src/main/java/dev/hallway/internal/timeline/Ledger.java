package dev.hallway.internal.timeline;

/**
 * Weighs a {@link MaskFilter}'s work against what a graph for each window would cost. A graph does better where windows
 * are large, tight and few, and where long bookings keep moving: it pays only for what changes. The unit is about one booking
 * in one check, and the rates are rough.
 */
final class Ledger {
    private static final int FREE_WORK = 32;
    private static final int PER_CHANGE_IN_A_GRAPH = 4;
    private static final int PER_MEMBER_OF_A_NEW_GRAPH = 16;

    /** Handing a timeline over costs about this much, and is worth it once as much has been wasted. */
    private static final int PER_BOOKING_HANDED_OVER = 64;

    private long wasted;

    /** Notes work that a graph would not have had. */
    void spent(int work) {
        wasted += work > FREE_WORK ? work : 0;
    }

    void changed(long rows, int windowsPerBooking) {
        wasted = Math.max(0, wasted - PER_CHANGE_IN_A_GRAPH * rows * windowsPerBooking);
    }

    void opened(Window window) {
        wasted = Math.max(0, wasted - (long) PER_MEMBER_OF_A_NEW_GRAPH * window.size());
    }

    boolean favoursGraphs(int bookings) {
        return wasted > (long) PER_BOOKING_HANDED_OVER * bookings;
    }
}
