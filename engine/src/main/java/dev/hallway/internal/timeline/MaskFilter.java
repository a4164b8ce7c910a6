package dev.hallway.internal.timeline;

import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Domains;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Reason;
import dev.hallway.internal.network.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One filter for a whole timeline of at most {@link Mask#BITS} values, none of them shared.
 *
 * <p>A pin takes its value from each booking that it overlaps once, however many windows they share. All else is a Hall
 * set among the unpinned bookings of a window, which is looked for only when a watched one loses a value, or the window's
 * surplus has run out.
 */
public final class MaskFilter extends Filter implements Overlaps {
    /** A quarter of the bits are left, so that a timeline near the limit is not handed to and fro. */
    public static final int MOST_VALUES_AT_START = Mask.BITS * 3 / 4;

    private final Runnable onOutgrown;
    private final Roster roster = new Roster();
    private final Backlog backlog = new Backlog(roster);
    private final Ledger ledger = new Ledger();
    private final Removals removals;
    private final Windows windows;
    private final WindowCheck check;
    private boolean hasRunOutOfBits;
    private boolean isTooSlow;
    private boolean hasMoved;

    /** {@code onOutgrown} is called if the filter {@link #isOutgrown} at its turn to give back, and must retire it. */
    public MaskFilter(Network network, Definition definition, Runnable onOutgrown) {
        super(network, definition);
        this.onOutgrown = onOutgrown;
        removals = new Removals(network, roster, backlog);
        windows = new Windows(definition, roster, this::opened, removals::bequeath);
        check = new WindowCheck(roster, removals::takeForHallSet);
        network.add(this);
    }

    private void opened(Window window) {
        backlog.add(window);
        ledger.opened(window);
    }

    @Override
    public void book(Variable variable, long start, long end) {
        Member member = memberOf(variable);
        if (member == null) {
            member = network.join(this, variable, 0);
        } else if (roster.booking(member.slot).start == start && roster.booking(member.slot).end == end) {
            return;
        } else {
            ledger.spent(roster.booking(member.slot).windowCount());
            hasMoved = true;
            left(member);
        }
        Booking booking = new Booking(member, start, end);
        roster.add(booking);
        windows.add(booking);
        ValueSet live = variable.live;
        for (long low = live.min(); low != ValueSet.NONE; ) {
            long high = live.runEnd(low);
            addLive(booking, low, high);
            low = live.next(high + 1);
        }
        booking.isEntering = true;
        reconsider(booking);
    }

    @Override
    public void cancel(Variable variable) {
        network.leave(Objects.requireNonNull(memberOf(variable)));
    }

    @Override
    public List<Group> groups() {
        return List.copyOf(windows.all());
    }

    @Override
    public List<Group> groupsOf(Member member) {
        Booking booking = roster.booking(member.slot);
        List<Group> groups = new ArrayList<>();
        for (Window window = booking.first; window != null; window = window.nextBefore(booking.end)) {
            groups.add(window);
        }
        return groups;
    }

    /** So crowded a window cannot last beyond its batch, but would make each further part of it slow. */
    @Override
    public boolean isOutgrown() {
        return hasRunOutOfBits || isTooSlow || windows.largest() > 2 * Mask.BITS;
    }

    @Override
    public void retire() {
        network.remove(this);
    }

    @Override
    public void checkValues(Member member, boolean hasNames, long size) {}

    @Override
    protected void joined(Member member) {}

    @Override
    protected void left(Member member) {
        Booking booking = roster.booking(member.slot);
        removals.doubtHallSetsOf(booking);
        if (booking.isPinned()) {
            removals.unpin(booking);
        }
        removals.release(booking);
        windows.remove(booking);
        roster.remove(booking);
        askForTurns();
    }

    @Override
    protected void retired() {
        members().forEach(member -> removals.release(roster.booking(member.slot)));
    }

    @Override
    protected void lost(Member member, long low, long high, boolean stillDeclared) {
        Booking booking = roster.booking(member.slot);
        for (long code = low; code <= high && !hasRunOutOfBits; code++) {
            booking.live.remove(roster.find(code));
            booking.lost.add(roster.find(code));
        }
        backlog.add(booking);
        if (stillDeclared) {
            // Filters are removing already, so it is too late for a revival.
            network.schedule(this);
        } else {
            askForTurns();
        }
    }

    @Override
    protected void gained(Member member, long low, long high) {
        Booking booking = roster.booking(member.slot);
        removals.doubtHallSetsOf(booking);
        addLive(booking, low, high);
        reconsider(booking);
    }

    private void addLive(Booking booking, long low, long high) {
        for (long code = low; code <= high && !hasRunOutOfBits; code++) {
            int value = roster.findOrAdd(code);
            if (value == Mask.NONE) {
                ledger.spent(members().size());
                roster.sweep();
                value = roster.findOrAdd(code);
            }
            hasRunOutOfBits = value == Mask.NONE;
            booking.live.add(value);
        }
    }

    private void reconsider(Booking booking) {
        booking.hasGained = true;
        backlog.add(booking);
        askForTurns();
    }

    @Override
    protected void withdrawn(Member member, long low, long high) {}

    @Override
    protected void unpinned(Member member, long value) {
        Booking booking = roster.booking(member.slot);
        if (booking.isPinned()) {
            removals.doubtHallSetsOf(booking);
            removals.unpin(booking);
            booking.isEntering = true;
            reconsider(booking);
        }
    }

    private void askForTurns() {
        if (isOutgrown() || removals.hasDoubts()) {
            network.scheduleRevival(this);
        } else {
            network.schedule(this);
        }
    }

    @Override
    protected void revive() {
        if (isOutgrown()) {
            onOutgrown.run();
        } else {
            removals.giveBackDoubted();
        }
    }

    @Override
    protected boolean propagate() {
        int rows = network.trail.size();
        if (!settleBookings() || !settleWindows()) {
            return false;
        }
        int bookings = Math.max(1, members().size());
        if (hasMoved) {
            // A move leaves and enters anew, so most of what it gave back and took again is waste.
            ledger.spent(network.trail.size());
            hasMoved = false;
        } else {
            ledger.changed(network.trail.size() - rows + 1L, (int) (windows.memberships() / bookings));
        }
        isTooSlow = ledger.favoursGraphs(bookings);
        return true;
    }

    private boolean settleWindows() {
        for (Window window = backlog.nextWindow(); window != null; window = backlog.nextWindow()) {
            if (!check.run(window)) {
                return false;
            }
            ledger.spent(check.size());
            // Its own removals cost a window no surplus, and call for no second check.
            int surplus = window.surplus;
            if (!settleBookings()) {
                return false;
            }
            window.surplus = surplus;
            backlog.done(window);
        }
        return true;
    }

    private boolean settleBookings() {
        boolean succeeded = true;
        for (Booking booking; succeeded && (booking = backlog.nextBooking()) != null; ) {
            succeeded = booking.isPinned() || settle(booking);
        }
        backlog.charge();
        return succeeded;
    }

    private boolean settle(Booking booking) {
        if (booking.hasGained) {
            booking.hasGained = false;
            removals.trim(booking);
        }
        Variable variable = booking.member.variable;
        if (booking.live.isEmpty()) {
            return false;
        }
        if (variable.isPinned()) {
            return removals.pin(booking, roster.find(variable.pin));
        }
        backlog.gather(booking);
        return true;
    }

    @Override
    public Filter blank(Network other) {
        throw askItsWindows();
    }

    @Override
    public Reason explain(Member member, long value, Domains domains) {
        throw askItsWindows();
    }

    @Override
    public Reason explainFailure(Domains domains) {
        throw askItsWindows();
    }

    private static IllegalStateException askItsWindows() {
        return new IllegalStateException("a query must copy a timeline window by window");
    }
}
