package dev.hallway.internal.filter;

import static dev.hallway.internal.domain.ValueSet.NONE;

import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.network.Domains;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Reason;
import dev.hallway.model.Limits;
import dev.hallway.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Hall sets behind a filter's removals. The smallest one that holds a value is what the value reaches over the
 * matching. Any later matching will do, since a Hall set stays one while domains shrink.
 */
public final class HallSets {
    private final Keys mapping;
    private final LongFunction<@Nullable Member> owners;
    private final Domains domains;
    private final List<Member> members = new ArrayList<>();
    private final LongHashSet reached = new LongHashSet();

    /** {@code owners} gives the member that is matched to a key. */
    public HallSets(Keys mapping, LongFunction<@Nullable Member> owners, Domains domains) {
        this.mapping = mapping;
        this.owners = owners;
        this.domains = domains;
    }

    /** The smallest Hall set that holds a value and not the member, or null if there is none in these domains. */
    public @Nullable Reason excluding(Member member, long value) {
        return reach(mapping.key(member, value), member) && close(member) ? reason() : null;
    }

    /** The variables that a starved one competes with. They have one value too few, and none can be left out. */
    Reason overloaded(Member starved) {
        members.add(starved);
        if (!close(starved)) {
            throw new IllegalStateException(starved.variable + " failed although it reaches a free value");
        }
        return reason();
    }

    private boolean close(Member outsider) {
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            ValueSet domain = domains.of(member.variable);
            for (long value = domain.min(); value != NONE; value = domain.next(mapping.runEnd(member, value) + 1)) {
                if (!reach(mapping.key(member, value), outsider)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean reach(long key, Member outsider) {
        Member owner = owners.apply(key);
        if (owner == null || owner == outsider) {
            return false;
        }
        if (reached.add(key)) {
            members.add(owner);
        }
        return true;
    }

    private Reason reason() {
        LongList labels = new LongList();
        reached.forEachLong(labels::add);
        ValueSet keys = ValueSet.of(labels);
        Step.Argument argument = mapping.namesValues() ? Step.Argument.HALL_SET : Step.Argument.CLASSES;
        return new Reason(
                argument, members, keys, Map.of(), members, (member, values) -> outside(keys, member, values));
    }

    /** The values whose keys are not in the set. */
    private ValueSet outside(ValueSet keys, Member member, ValueSet values) {
        ValueSet outside = values.copy();
        if (mapping.isPeriodic() && values.size() > Limits.LISTED_WIDTH) {
            // No own set is this wide, so these values are not declared, and to ask for the lack of all is safe.
            return outside;
        }
        if (values.size() <= keys.size()) {
            for (long value = values.min(); value != NONE; value = values.next(value + 1)) {
                if (keys.contains(mapping.key(member, value))) {
                    outside.remove(value);
                }
            }
            return outside;
        }
        for (long key = keys.min(); key != NONE; key = keys.next(key + 1)) {
            for (long low = mapping.firstIn(outside, member, key, ValueSet.LOWEST); low != NONE; ) {
                outside.remove(low, mapping.runEnd(member, low));
                low = mapping.firstIn(outside, member, key, low);
            }
        }
        return outside;
    }
}
