package dev.hallway.pipeline;

/**
 * Tells whether the core is flooded. Then events wait in the ring anyway, and a second engine would only take processor
 * time from the first. The core's thread reports, and any thread asks. No result depends on it.
 */
final class Load {
    private static final long WINDOW_NANOS = 100_000_000;
    private static final long LASTING_NANOS = 3 * WINDOW_NANOS;

    /** A producer, the two stages and the follower. */
    private static final int BUSY_THREADS = 4;

    /** At this pace the producers and the output thread need the processors, however quick the core is. */
    private static final long FLOOD_NANOS_PER_SLOT = 10_000;

    private final boolean fewProcessors;
    private long windowStartNanos;
    private long windowStartPosition;
    private long lastPosition;
    private long crowdedSlots;
    private long workNanos;
    private volatile long floodedUntilNanos;

    Load(int processors, long nowNanos) {
        fewProcessors = processors < BUSY_THREADS;
        windowStartNanos = nowNanos;
        floodedUntilNanos = nowNanos;
    }

    /** Notes that the core has just worked this long, and come to this position in a ring that may be crowded. */
    void worked(long nanos, long position, boolean crowded, long nowNanos) {
        workNanos += nanos;
        crowdedSlots += crowded ? position - lastPosition : 0;
        lastPosition = position;
        long elapsed = nowNanos - windowStartNanos;
        if (elapsed < WINDOW_NANOS) {
            return;
        }
        long slots = position - windowStartPosition;
        boolean flooded = workNanos > elapsed / 2
                || (fewProcessors && (slots > elapsed / FLOOD_NANOS_PER_SLOT || crowdedSlots > slots / 2));
        if (flooded) {
            floodedUntilNanos = nowNanos + LASTING_NANOS;
        }
        windowStartNanos = nowNanos;
        windowStartPosition = position;
        crowdedSlots = 0;
        workNanos = 0;
    }

    boolean isFlooded(long nowNanos) {
        return nowNanos - floodedUntilNanos < 0;
    }
}
