package dev.hallway.internal.timeline;

import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Variable;
import dev.hallway.internal.variant.Variants;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One filter for each maximal set of bookings that overlap mutually. It takes any values, and sets of any size.
 *
 * <p>Such a set is the bookings under way in a window: a stretch from some start to the next end, with no start inside.
 * When one end of a booking moves, only the windows that touch the stretch between its old and new place can change.
 * A new window that meets an old one differs from it by that booking at most, and so takes over its filter.
 */
public final class SetFilters implements Overlaps {
    private final Network network;
    private final Definition definition;
    private final Map<Variable, Span> bookings = new HashMap<>();

    /** How many bookings start at each time, and how many free their value. */
    private final NavigableMap<Long, Integer> starts = new TreeMap<>();

    private final NavigableMap<Long, Integer> ends = new TreeMap<>();
    private final NavigableMap<Long, Overlap> overlaps = new TreeMap<>();

    private record Overlap(long from, long to, Filter filter) {}

    private record Span(long start, long end) {}

    public SetFilters(Network network, Definition definition) {
        this.network = network;
        this.definition = definition;
    }

    @Override
    public List<Group> groups() {
        return overlaps.values().stream().<Group>map(Overlap::filter).toList();
    }

    @Override
    public void book(Variable variable, long start, long end) {
        Span old = bookings.get(variable);
        if (old != null && old.start() < end && start < old.end()) {
            change(variable, new Span(start, old.end()), old.start(), start);
            change(variable, new Span(start, end), old.end(), end);
            return;
        }
        if (old != null) {
            cancel(variable);
        }
        change(variable, new Span(start, end), start, end);
    }

    @Override
    public void cancel(Variable variable) {
        Span old = Objects.requireNonNull(bookings.get(variable));
        change(variable, null, old.start(), old.end());
    }

    /** Changes a booking in a way that makes a difference only between two times. */
    private void change(Variable variable, @Nullable Span booking, long oneTime, long otherTime) {
        Span old = booking == null ? bookings.remove(variable) : bookings.put(variable, booking);
        count(old, -1);
        count(booking, 1);
        if (oneTime != otherTime) {
            refresh(variable, Math.min(oneTime, otherTime), Math.max(oneTime, otherTime));
        }
    }

    private void count(@Nullable Span booking, int step) {
        if (booking != null) {
            starts.merge(booking.start(), step, SetFilters::sumOrNull);
            ends.merge(booking.end(), step, SetFilters::sumOrNull);
        }
    }

    private static @Nullable Integer sumOrNull(Integer left, Integer right) {
        return left + right == 0 ? null : left + right;
    }

    private void refresh(Variable changed, long low, long high) {
        Map.Entry<Long, Overlap> before = overlaps.lowerEntry(low);
        Map<Long, Overlap> touched = overlaps.subMap(
                before != null && before.getValue().to >= low ? before.getKey() : low, true, high, true);
        Deque<Overlap> stale = new ArrayDeque<>(touched.values());
        List<Overlap> ended = new ArrayList<>();
        List<Overlap> fresh = new ArrayList<>();
        Long start = starts.lowerKey(low);
        for (start = start != null ? start : starts.ceilingKey(low); start != null && start <= high; ) {
            long to = Objects.requireNonNull(ends.higherKey(start));
            long from = Objects.requireNonNull(starts.lowerKey(to));
            if (to >= low && from <= high) {
                while (!stale.isEmpty() && stale.getFirst().to <= from) {
                    ended.add(stale.removeFirst());
                }
                boolean continues = !stale.isEmpty() && stale.getFirst().from < to;
                fresh.add(new Overlap(from, to, continues ? stale.removeFirst().filter : newFilter(from)));
            }
            start = starts.ceilingKey(to);
        }
        ended.addAll(stale);
        ended.forEach(overlap -> network.remove(overlap.filter));
        touched.clear();
        for (Overlap overlap : fresh) {
            overlaps.put(overlap.from, overlap);
            overlap.filter.time = overlap.from;
            update(overlap.filter, changed, overlap.from);
        }
    }

    /** Whatever is under way at a time is in the window before it or the one after. */
    private Filter newFilter(long time) {
        Filter filter = Variants.newFilter(network, definition);
        network.add(filter);
        for (Map.Entry<Long, Overlap> near : Arrays.asList(overlaps.floorEntry(time), overlaps.higherEntry(time))) {
            if (near != null) {
                near.getValue().filter.members().forEach(member -> update(filter, member.variable, time));
            }
        }
        return filter;
    }

    private void update(Filter filter, Variable variable, long time) {
        Span booking = bookings.get(variable);
        boolean underWay = booking != null && booking.start() <= time && time < booking.end();
        Member member = filter.memberOf(variable);
        if (underWay && member == null) {
            network.join(filter, variable, 0);
        } else if (!underWay && member != null) {
            network.leave(member);
        }
    }

    @Override
    public void retire() {
        overlaps.values().forEach(overlap -> network.remove(overlap.filter));
    }
}
