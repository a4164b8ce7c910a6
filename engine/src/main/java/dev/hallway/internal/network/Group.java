package dev.hallway.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Variables that must differ, as queries see them: an {@code alldiff}, or a maximal set of a timeline's overlapping bookings. */
public abstract class Group {
    /** An order that does not depend on history. */
    public static final Comparator<Group> OLDEST_FIRST =
            Comparator.<Group>comparingLong(group -> group.definition.serial).thenComparingLong(group -> group.time);

    public final Definition definition;

    /** On a timeline, when the group's bookings start to overlap. */
    public long time;

    protected Group(Definition definition) {
        this.definition = definition;
    }

    /** The members, in an order that depends on history. Not to be changed. */
    public abstract List<Member> members();

    /** A new list of the members, in an order that does not depend on history. */
    public final List<Member> membersOldestFirst() {
        List<Member> sorted = new ArrayList<>(members());
        sorted.sort(Member.OLDEST_FIRST);
        return sorted;
    }

    public @Nullable Member memberOf(Variable variable) {
        return members().stream()
                .filter(member -> member.variable == variable)
                .findAny()
                .orElse(null);
    }

    /** A filter for such a group, with no members, for another network. */
    public abstract Filter blank(Network other);

    /** Whether a fixed member has no further bearing on the others, once they have been filtered. */
    public boolean isolatesFixedMembers() {
        return false;
    }

    /** A reason in one step from the declared domains why a value cannot be, if that is quick to find. */
    public @Nullable Reason explainDirectly(Member member, long value, Domains declared) {
        return null;
    }
}
