package dev.hallway.internal.timeline;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.network.Network;
import java.util.ArrayList;
import java.util.List;

/** Takes values from the bookings of a {@link MaskFilter}, for pins and for Hall sets, and gives them back. */
final class Removals {
    private final Network network;
    private final Roster roster;
    private final Backlog backlog;
    private final IntList neighbours = new IntList();
    private final Mask values = new Mask();
    private final Mask hallValues = new Mask();

    /** The windows whose Hall sets may have ended. */
    private final List<Window> doubted = new ArrayList<>();

    Removals(Network network, Roster roster, Backlog backlog) {
        this.network = network;
        this.roster = roster;
        this.backlog = backlog;
    }

    /** Takes from a booking that is in no Hall set the values of the pins and Hall sets in its windows. */
    void trim(Booking booking) {
        values.clear();
        hallValues.clear();
        for (Window window = booking.first; window != null; window = window.nextBefore(booking.end)) {
            values.addAll(window.pins);
            hallValues.addAll(window.hallValues);
        }
        note(booking, values.retainAll(booking.live));
        for (int value = values.poll(); value != Mask.NONE; value = values.poll()) {
            network.pruneForPin(booking.member, roster.code(value), roster.code(value));
        }
        if (booking.live.meets(hallValues)) {
            takeForHallSet(booking, hallValues.retainAll(booking.live));
        }
    }

    /** Takes values for a Hall set, and uses up the mask. */
    void takeForHallSet(Booking booking, Mask doomed) {
        note(booking, doomed);
        backlog.add(booking);
        for (int value = doomed.poll(); value != Mask.NONE; value = doomed.poll()) {
            network.prune(booking.member, roster.code(value), roster.code(value));
        }
    }

    private static void note(Booking booking, Mask taken) {
        booking.live.removeAll(taken);
        booking.withheld.addAll(taken);
        booking.lost.addAll(taken);
    }

    /** Takes a pinned booking's value from all that it overlaps, and tells whether each has one left. */
    boolean pin(Booking pinned, int value) {
        pinned.pin = value;
        pinned.withheld.clear();
        for (Window window = pinned.first; window != null; window = window.nextBefore(pinned.end)) {
            window.pins.add(value);
        }
        Windows.overlapping(pinned, neighbours);
        values.clear().add(value);
        boolean allHaveOne = true;
        for (int i = 0; i < neighbours.size(); i++) {
            Booking booking = roster.booking(neighbours.get(i));
            if (booking.live.meets(values) && booking != pinned) {
                note(booking, values);
                backlog.add(booking);
                network.pruneForPin(booking.member, roster.code(value), roster.code(value));
                allHaveOne &= !booking.live.isEmpty();
            }
        }
        return allHaveOne;
    }

    /** Gives a pin's value back to the bookings that overlap no other pin to it. */
    void unpin(Booking pinned) {
        int value = pinned.pin;
        values.clear().add(value);
        pinned.pin = Mask.NONE;
        hallValues.clear();
        Window last = null;
        for (Window window = pinned.first; window != null; window = window.nextBefore(pinned.end)) {
            window.pins.removeAll(values);
            hallValues.addAll(window.hallValues);
            last = window;
        }
        Windows.overlapping(pinned, neighbours);
        // The search for the nearest other pins goes only as far as the neighbours reach.
        Window before = pinned.first;
        Window after = last;
        for (int i = 0; i < neighbours.size(); i++) {
            Booking booking = roster.booking(neighbours.get(i));
            if (booking.withheld.meets(values)) {
                while (before != null && before.time >= booking.start && !before.pins.meets(values)) {
                    hallValues.addAll(before.hallValues);
                    before = before.previous;
                }
                while (after != null && after.time < booking.end && !after.pins.meets(values)) {
                    hallValues.addAll(after.hallValues);
                    after = after.next;
                }
                if ((before == null || before.time < booking.start) && (after == null || after.time >= booking.end)) {
                    giveBack(booking, value, hallValues.meets(values));
                }
            }
        }
    }

    /** Gives back all that was taken from a booking that is leaving. */
    void release(Booking booking) {
        for (int value = booking.withheld.poll(); value != Mask.NONE; value = booking.withheld.poll()) {
            network.revive(booking.member, roster.code(value), roster.code(value));
        }
    }

    private void giveBack(Booking booking, int value, boolean mayGoAgain) {
        booking.withheld.remove(value);
        network.revive(booking.member, roster.code(value), roster.code(value));
        if (booking.member.variable.live.contains(roster.code(value))) {
            doubtHallSetsOf(booking);
            booking.live.add(value);
            booking.hasGained |= mayGoAgain;
            backlog.add(booking);
        }
    }

    /** Call it before a booking gains a value or leaves. */
    void doubtHallSetsOf(Booking booking) {
        if (!booking.hallDomain.isEmpty()) {
            for (Window window = booking.first; window != null; window = window.nextBefore(booking.end)) {
                if (booking.live.isWithin(window.hallValues)) {
                    doubt(window, booking.hallDomain);
                }
            }
            booking.hallDomain.clear();
        }
    }

    private void doubt(Window window, Mask suspects) {
        if (suspects.meets(window.hallValues)) {
            if (window.doubted.isEmpty()) {
                doubted.add(window);
            }
            window.doubted.addAll(suspects).retainAll(window.hallValues);
        }
    }

    /** Has a window answer for the Hall sets of one that is over, and whose bookings it has all. */
    void bequeath(Window over, Window heir) {
        if (!over.hallValues.isEmpty()) {
            heir.hallValues.addAll(over.hallValues);
            heir.hasInherited = true;
            doubt(heir, over.doubted);
            backlog.add(heir);
        }
    }

    boolean hasDoubts() {
        return !doubted.isEmpty();
    }

    /** Gives back all that may rest on a doubted Hall set. That may cast doubt on more. */
    void giveBackDoubted() {
        while (!doubted.isEmpty()) {
            Window window = doubted.remove(doubted.size() - 1);
            if (!window.isOver) {
                giveBack(window, withWholeComponents(window));
            }
        }
    }

    /** Takes a window's doubted values, with those of the components that they were in when found. */
    private Mask withWholeComponents(Window window) {
        hallValues.assign(window.doubted);
        window.doubted.clear();
        for (int before = 0; before < hallValues.size(); ) {
            before = hallValues.size();
            for (int i = 0; i < window.size(); i++) {
                Booking booking = window.booking(i);
                if (booking.hallDomain.meets(hallValues) && booking.live.isWithin(window.hallValues)) {
                    hallValues.addAll(booking.hallDomain).retainAll(window.hallValues);
                }
            }
        }
        return hallValues;
    }

    private void giveBack(Window window, Mask freed) {
        window.hallValues.removeAll(freed);
        backlog.add(window);
        for (int i = 0; i < window.size(); i++) {
            Booking booking = window.booking(i);
            if (booking.withheld.meets(freed)) {
                values.assign(booking.withheld).retainAll(freed);
                for (int value = values.poll(); value != Mask.NONE; value = values.poll()) {
                    giveBack(booking, value, true);
                }
            }
        }
    }
}
