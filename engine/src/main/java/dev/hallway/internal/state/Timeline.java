package dev.hallway.internal.state;

import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Variable;
import dev.hallway.internal.timeline.MaskFilter;
import dev.hallway.internal.timeline.Overlaps;
import dev.hallway.internal.timeline.SetFilters;
import dev.hallway.model.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bookings, filtered by a {@link MaskFilter} while their values fit one and it is the quicker way, and else by {@link SetFilters}. Which it is depends
 * on history, and shows in no answer.
 */
public final class Timeline extends Constraint {
    private static final int LEAST_CHANGES_PER_REVIEW = 16;

    private final long gap;
    private final Map<Variable, Entry> bookings = new LinkedHashMap<>();
    private Overlaps overlaps;
    private long changesSinceReview;

    Timeline(Network network, Definition definition) {
        super(network, definition);
        gap = definition.number(Option.Kind.GAP);
        overlaps = fitsMasks() ? newMaskFilter() : new SetFilters(network, definition);
    }

    @Override
    public List<Variable> variables() {
        return bookings.keySet().stream().sorted(Variable.OLDEST_FIRST).toList();
    }

    @Override
    public List<Group> groups() {
        return overlaps.groups();
    }

    @Override
    public @Nullable Entry entry(Variable variable) {
        return bookings.get(variable);
    }

    /** When a booking's value is free again. */
    public long freedAt(Entry booking) {
        return booking.end() + gap;
    }

    @Override
    void place(Variable variable, @Nullable Entry booking) {
        if (booking != null) {
            bookings.put(variable, booking);
            overlaps.book(variable, booking.start(), freedAt(booking));
        } else if (bookings.remove(variable) != null) {
            overlaps.cancel(variable);
        }
        if (overlaps instanceof SetFilters && isDueForReview() && fitsMasks()) {
            handTo(newMaskFilter());
        }
        if (overlaps.isOutgrown()) {
            handToSets();
        }
    }

    /** Reviews are spaced by the number of bookings, so they cost each change a constant. */
    private boolean isDueForReview() {
        if (++changesSinceReview < 2L * bookings.size() + LEAST_CHANGES_PER_REVIEW) {
            return false;
        }
        changesSinceReview = 0;
        return true;
    }

    private boolean fitsMasks() {
        ValueSet values = new ValueSet();
        for (Variable variable : bookings.keySet()) {
            values.addAll(variable.own);
            if (values.size() > MaskFilter.MOST_VALUES_AT_START) {
                return false;
            }
        }
        return definition.shared.isEmpty();
    }

    private void handToSets() {
        handTo(new SetFilters(network, definition));
    }

    /** Stops early if the heir is outgrown. */
    private void handTo(Overlaps heir) {
        overlaps.retire();
        overlaps = heir;
        changesSinceReview = 0;
        for (Map.Entry<Variable, Entry> booking : bookings.entrySet()) {
            if (!heir.isOutgrown()) {
                heir.book(booking.getKey(), booking.getValue().start(), freedAt(booking.getValue()));
            }
        }
    }

    private Overlaps newMaskFilter() {
        return new MaskFilter(network, definition, this::handToSets);
    }

    @Override
    void retire() {
        overlaps.retire();
    }
}
