package dev.hallway.internal.network;

import dev.hallway.internal.graph.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies of some filters and their variables in a network of their own, so that a query can propagate without leaving a
 * trace. Given the filters in a fixed order, all that happens in it depends on their declarations and domains alone.
 */
public final class Replica {
    public final Network network;

    private final Domains domains;
    private final Map<Variable, Variable> copies = new HashMap<>();
    private final List<Variable> originals = new ArrayList<>();

    /** Takes its domains from {@code domains}, which must give new sets. See {@link Network} for {@code forSearch}. */
    public Replica(Domains domains, boolean forSearch) {
        this.domains = domains;
        network = new Network(new Workspace(), forSearch);
    }

    /** A replica of live domains for a search. */
    public static Replica ofLive() {
        return new Replica(variable -> variable.live.copy(), true);
    }

    public Variable copy(Variable original) {
        Variable copy = copies.get(original);
        if (copy == null) {
            copy = network.addCopy(original, domains.of(original));
            copies.put(original, copy);
            originals.add(original);
        }
        return copy;
    }

    public Filter copy(Group original) {
        return copy(original, original.membersOldestFirst());
    }

    /** Copies a group with some of its members. */
    public Filter copy(Group original, List<Member> members) {
        Filter copy = original.blank(network);
        copy.time = original.time;
        network.add(copy);
        for (Member member : members) {
            network.join(copy, copy(member.variable), member.offset).costs = member.costs;
        }
        return copy;
    }

    public Variable original(Variable copy) {
        return originals.get(copy.id());
    }
}
