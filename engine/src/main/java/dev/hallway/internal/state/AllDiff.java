package dev.hallway.internal.state;

import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Variable;
import dev.hallway.internal.variant.Variants;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** A constraint with one filter, whose members are its scope. */
public final class AllDiff extends Constraint {
    private Filter filter;

    AllDiff(Network network, Definition definition) {
        super(network, definition);
        filter = Variants.newFilter(network, definition);
        network.add(filter);
    }

    public Filter filter() {
        return filter;
    }

    @Override
    public List<Variable> variables() {
        return filter.membersOldestFirst().stream()
                .map(member -> member.variable)
                .toList();
    }

    @Override
    public List<Group> groups() {
        return List.of(filter);
    }

    @Override
    public @Nullable Entry entry(Variable variable) {
        Member member = filter.memberOf(variable);
        return member == null ? null : entry(member);
    }

    static Entry entry(Member member) {
        return new Entry(member.offset, 0, member.seq, member.planned);
    }

    Member member(Variable variable) {
        return Objects.requireNonNull(filter.memberOf(variable));
    }

    @Override
    void place(Variable variable, @Nullable Entry entry) {
        if (entry == null) {
            network.leave(member(variable));
            return;
        }
        Member member = network.join(filter, variable, entry.start());
        member.seq = entry.seq();
        member.planned = entry.planned();
    }

    @Override
    void retire() {
        network.remove(filter);
    }

    void setCapacity(long value, Definition.Capacity capacity) {
        boolean hadNone = definition.capacities.isEmpty();
        if (capacity.least() == 0 && capacity.most() == 1) {
            definition.capacities.remove(value);
        } else {
            definition.capacities.put(value, capacity);
        }
        if (hadNone != definition.capacities.isEmpty()) {
            replaceFilter();
        } else if (!hadNone) {
            filter.capacityChanged(value);
        }
    }

    private void replaceFilter() {
        Filter old = filter;
        network.remove(old);
        filter = Variants.newFilter(network, definition);
        network.add(filter);
        for (Member member : old.members()) {
            network.join(filter, member.variable, member.offset).inherit(member);
        }
    }

    void setCost(Member member, long value, long cost) {
        if (member.costs == null) {
            member.costs = new Long2LongHashMap(0);
        }
        if (cost == 0) {
            member.costs.remove(value);
        } else {
            member.costs.put(value, cost);
        }
        filter.costChanged(member, value);
    }

    /** The values that cost a member anything, in a new set. */
    public static ValueSet pricedValues(Member member) {
        LongList values = new LongList();
        if (member.costs != null) {
            member.costs.forEachLong((value, cost) -> values.add(value));
        }
        return ValueSet.of(values);
    }
}
