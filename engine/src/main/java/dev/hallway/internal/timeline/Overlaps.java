package dev.hallway.internal.timeline;

import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Variable;
import java.util.List;

/** A way to keep each maximal set of a timeline's mutually overlapping bookings at domain consistency. */
public interface Overlaps {
    /** Makes or moves a booking, which holds its value from {@code start} until just before {@code end}. */
    void book(Variable variable, long start, long end);

    /** Ends a booking that there is. */
    void cancel(Variable variable);

    /** The maximal sets, in time order. */
    List<Group> groups();

    /** Whether the timeline no longer suits this way, and must be handed over before the next propagation. */
    default boolean isOutgrown() {
        return false;
    }

    /** Gives back all that was removed, and leaves the network. */
    void retire();
}
