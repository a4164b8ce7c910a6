package dev.hallway.internal.timeline;

import dev.hallway.internal.filter.DomainFilter;
import dev.hallway.internal.filter.HallSets;
import dev.hallway.internal.filter.Keys;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Domains;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** A maximal set of mutually overlapping bookings. All are under way from {@link #time} until just before {@link #to}. */
final class Window extends Group {
    /** The values that its bookings are pinned to. */
    final Mask pins = new Mask();

    /** The values of the Hall sets among the others, as found since their removals were last given back. */
    final Mask hallValues = new Mask();

    /** Those of the {@link #hallValues} whose Hall sets may have ended. */
    final Mask doubted = new Mask();

    /** The values that the latest check matched to watched bookings. */
    final Mask watchedValues = new Mask();

    /**
     * A lower bound on values less bookings, over all sets of unpinned bookings but those of watched ones only. So while it is
     * above 0, only watched bookings can be in a Hall set.
     */
    int surplus;

    long to;

    @Nullable
    Window previous;

    @Nullable
    Window next;

    boolean isDue;
    boolean isOver;

    /** Whether it has taken over Hall sets that its other bookings may not have been cleared of. */
    boolean hasInherited;

    private final Roster roster;

    /** In the order of their starts. */
    private int[] slots;

    private int size;

    Window(Definition definition, Roster roster, int room) {
        super(definition);
        this.roster = roster;
        slots = new int[room];
    }

    int size() {
        return size;
    }

    int slot(int index) {
        return slots[index];
    }

    Booking booking(int index) {
        return roster.booking(slots[index]);
    }

    /** The next window if it starts before a time. */
    @Nullable
    Window nextBefore(long end) {
        return next != null && next.time < end ? next : null;
    }

    /** Adds a booking that overlaps all others. */
    void add(Booking booking) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size + 4);
        }
        int at = size;
        for (; booking.start < time && at > 0 && booking(at - 1).start > booking.start; at--) {
            slots[at] = slots[at - 1];
        }
        slots[at] = booking.member.slot;
        time = size == 0 ? booking.start : Math.max(time, booking.start);
        to = size == 0 ? booking.end : Math.min(to, booking.end);
        size++;
        if (booking.isPinned()) {
            pins.add(booking.pin);
        }
    }

    /** Leaves the window's times as they are. */
    void remove(Booking booking) {
        int at = 0;
        while (slots[at] != booking.member.slot) {
            at++;
        }
        System.arraycopy(slots, at + 1, slots, at, --size - at);
    }

    long earliestEnd() {
        long end = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            end = Math.min(end, booking(i).end);
        }
        return end;
    }

    @Override
    public List<Member> members() {
        List<Member> members = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            members.add(booking(i).member);
        }
        return members;
    }

    @Override
    public Filter blank(Network other) {
        return new DomainFilter(other, definition, Keys.PLAIN, false);
    }

    @Override
    public boolean isolatesFixedMembers() {
        return true;
    }

    @Override
    public @Nullable Reason explainDirectly(Member member, long value, Domains declared) {
        int bit = roster.find(value);
        if (!pins.has(bit) && !hallValues.has(bit)) {
            return null;
        }
        return new HallSets(Keys.PLAIN, owners(), declared).excluding(member, value);
    }

    /** Who has each value in some matching of the live domains. */
    private LongFunction<@Nullable Member> owners() {
        MaskMatching matching = new MaskMatching(roster);
        matching.match(this, false);
        @Nullable Member[] owners = new Member[Mask.BITS];
        for (int i = 0; i < size; i++) {
            Booking booking = booking(i);
            owners[booking.isPinned() ? booking.pin : booking.hint] = booking.member;
        }
        return code -> roster.find(code) == Mask.NONE ? null : owners[roster.find(code)];
    }
}
