package dev.hallway.internal.filter;

import static dev.hallway.internal.domain.ValueSet.NONE;

import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.graph.ValueGraph;
import dev.hallway.internal.network.Member;
import java.util.function.Consumer;

/**
 * Proves of members that they are in no Hall set, so that they count as wide and need no edges. On a timeline with
 * resources to spare, that leaves only the pinned ones in the many graphs of its overlapping sets.
 *
 * <p>Each such member has a live value reserved in {@link Member#planned}, and one among a few shared spares. Neither
 * is in the graph. So whatever value another member takes, at most one is displaced, and that one has a spare to go to.
 * It is for plain keys without offsets, and for filters that keep no plan.
 */
final class Reservations {
    /**
     * Up to here no limit can be reached, so it makes no difference to any answer who has edges. It is a power of two, so the
     * threshold of width moves when a filter passes it, and that ends all reservations.
     */
    static final int MOST_MEMBERS = 512;

    private final Scope scope;
    private final Consumer<Member> onDoubt;

    /** The reserved values and the spares. */
    private final ValueSet taken = new ValueSet();

    private final LongList spares = new LongList();

    /** A bit for each spare's remainder by 64, which clears most losses without a look at the list. */
    private long spareBits;

    private int holders;

    /** {@code onDoubt} hears of a member whose proof may no longer hold, and must have it {@link #secure}d again. */
    Reservations(Scope scope, Consumer<Member> onDoubt) {
        this.scope = scope;
        this.onDoubt = onDoubt;
    }

    static boolean isHolder(Member member) {
        return (member.flags & Scope.RESERVED) != 0;
    }

    boolean isEmpty() {
        return holders == 0;
    }

    /** Makes or mends the proof for a member that has no edges, and tells whether that worked. */
    boolean secure(Member member) {
        ValueSet live = member.variable.live;
        if (!isHolder(member) || !live.contains(member.planned) || isInGraph(member.planned)) {
            release(member);
            long value = live.size() > 1 ? takeFree(live) : NONE;
            if (value == NONE) {
                return false;
            }
            member.planned = value;
            member.flags |= Scope.RESERVED;
            holders++;
        }
        return hasSpare(live) || addSpare(live);
    }

    private boolean hasSpare(ValueSet live) {
        for (int i = 0; i < spares.size(); i++) {
            if (live.contains(spares.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean addSpare(ValueSet live) {
        long value = takeFree(live);
        if (value != NONE) {
            spares.add(value);
            spareBits |= 1L << value;
        }
        return value != NONE;
    }

    private long takeFree(ValueSet live) {
        for (long value = live.min(); value != NONE; value = live.next(value + 1)) {
            if (!taken.contains(value) && !isInGraph(value)) {
                taken.add(value, value);
                return value;
            }
        }
        return NONE;
    }

    private boolean isInGraph(long value) {
        return scope.graph.find(value) != ValueGraph.NONE;
    }

    void release(Member member) {
        if (isHolder(member)) {
            taken.remove(member.planned);
            member.planned = NONE;
            member.flags &= ~Scope.RESERVED;
            if (--holders == 0) {
                taken.clear();
                spares.clear();
                spareBits = 0;
            }
        }
    }

    /** A holder has lost a run of live values. */
    void lost(Member member, long low, long high) {
        if ((low <= member.planned && member.planned <= high) || hasSpareWithin(low, high)) {
            onDoubt.accept(member);
        }
    }

    private boolean hasSpareWithin(long low, long high) {
        if (high - low < 64 && Long.rotateRight(spareBits, (int) low) << (63 - (high - low)) == 0) {
            return false;
        }
        for (int i = 0; i < spares.size(); i++) {
            if (low <= spares.get(i) && spares.get(i) <= high) {
                return true;
            }
        }
        return false;
    }

    /** A value has come into the graph. */
    void giveUp(long value) {
        if (!taken.contains(value)) {
            return;
        }
        boolean wasSpare = dropSpare(value);
        for (int i = 0; i < scope.wide.size(); i++) {
            Member member = scope.wide.get(i);
            if (isHolder(member) && (wasSpare ? member.variable.live.contains(value) : member.planned == value)) {
                onDoubt.accept(member);
            }
        }
    }

    private boolean dropSpare(long value) {
        for (int i = 0; i < spares.size(); i++) {
            if (spares.get(i) == value) {
                spares.set(i, spares.get(spares.size() - 1));
                spares.truncate(spares.size() - 1);
                spareBits = 0;
                for (int kept = 0; kept < spares.size(); kept++) {
                    spareBits |= 1L << spares.get(kept);
                }
                return taken.remove(value);
            }
        }
        return false;
    }
}
