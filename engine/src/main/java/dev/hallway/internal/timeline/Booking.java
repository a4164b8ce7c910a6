package dev.hallway.internal.timeline;

import dev.hallway.internal.network.Member;
import org.jspecify.annotations.Nullable;

/** A variable on a timeline, as a {@link MaskFilter} sees it. Its masks hold the bits of the timeline's values. */
final class Booking {
    /** A booking with fewer free values than this in a window is watched. */
    static final int ROOMY = 3;

    final Member member;
    final long start;
    final long end;
    final Mask live = new Mask();

    /** What the filter has removed and not given back. Some of it may no longer be declared. */
    final Mask withheld = new Mask();

    /** Its values when it was first found in a Hall set, if it has gained nothing since. Otherwise empty. */
    final Mask hallDomain = new Mask();

    /** What has gone since the windows last heard of this booking. */
    final Mask lost = new Mask();

    /** The value that its windows count as pinned, or {@link Mask#NONE}. */
    int pin = Mask.NONE;

    /** The value that it was last matched to in any window: only a place to start from. */
    int hint;

    /** Its windows are this one and those that follow until its end. */
    @Nullable
    Window first;

    boolean isPending;

    /** Whether it has gained values that may be those of a pin or a Hall set. It is then in no Hall set itself. */
    boolean hasGained;

    /** Whether it is so short of values that each loss has its windows checked. See {@link Window#surplus}. */
    boolean isWatched;

    /** Whether it is new among the unpinned bookings of its windows. */
    boolean isEntering;

    Booking(Member member, long start, long end) {
        this.member = member;
        this.start = start;
        this.end = end;
    }

    int windowCount() {
        int count = 0;
        for (Window window = first; window != null; window = window.nextBefore(end)) {
            count++;
        }
        return count;
    }

    boolean isPinned() {
        return pin != Mask.NONE;
    }
}
