package dev.hallway.internal.filter;

import static dev.hallway.internal.domain.ValueSet.HIGHEST;
import static dev.hallway.internal.domain.ValueSet.LOWEST;
import static dev.hallway.internal.domain.ValueSet.NONE;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.graph.ValueGraph;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.InvalidException;
import dev.hallway.internal.network.Member;
import dev.hallway.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The members that are outside the graph, or wide and perhaps no longer so. They are let in only when the filter has its
 * turn, so that what an event does to them before then costs no edges.
 */
final class Arrivals {
    private final Scope scope;
    private final ValueGraph graph;
    private final List<Member> members = new ArrayList<>(0);

    Arrivals(Scope scope) {
        this.scope = scope;
        graph = scope.graph;
    }

    void add(Member member) {
        if (Scope.raise(member, Scope.ARRIVING)) {
            members.add(member);
        }
    }

    /** Lets a member in ahead of the others, so that its values count against their limit. */
    void addFirst(Member member) {
        if (Scope.raise(member, Scope.ARRIVING)) {
            members.add(0, member);
        }
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    /** Hands over each member in turn. Past a limit it throws {@link InvalidException}, and the rest stay waiting. */
    void admit(Definition definition, Consumer<Member> admission) {
        checkEdges(definition);
        graph.expect(members.size());
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if ((member.flags & (Scope.GONE | Scope.ARRIVING)) == Scope.ARRIVING) {
                if (scope.network.enforcesLimits && graph.valueCount() > Limits.VALUES) {
                    throw pastLimit(definition, Limits.VALUES + " different values");
                }
                admission.accept(member);
                member.flags &= ~Scope.ARRIVING;
            }
        }
        members.clear();
    }

    private void checkEdges(Definition definition) {
        long edges = graph.edgeCount();
        for (int i = 0; i < members.size() && scope.network.enforcesLimits; i++) {
            Member member = members.get(i);
            if ((member.flags & Scope.GONE) == 0 && !scope.isTooWide(member)) {
                edges += Math.min(member.variable.live.size(), scope.wideAbove);
            }
            if (edges > Limits.EDGES) {
                throw pastLimit(definition, Limits.EDGES + " edges (pairs of a variable and a value)");
            }
        }
    }

    private static InvalidException pastLimit(Definition definition, String limit) {
        return new InvalidException(definition + " would be past the limit of " + limit + " in one constraint");
    }

    /** Gives a member that is not too wide its slot and its edges. */
    void enterGraph(Member member, IntList scratch) {
        boolean wasWide = Scope.isWide(member);
        scope.makeNarrow(member);
        ValueSet live = member.variable.live;
        for (long low = live.min(); low != NONE; ) {
            long high = live.runEnd(low);
            scope.addEdges(member, low, high);
            low = live.next(high + 1);
        }
        if (!wasWide || member.variable.isPinned()) {
            return;
        }
        // What was removed from it while it was wide needs edges now, so that it can be revived.
        scope.hallValues(member, member.variable.own, LOWEST, HIGHEST, scratch);
        for (int i = 0; i < scratch.size(); i++) {
            int value = scratch.get(i);
            if (!graph.isPruned(member.slot, value) && scope.declares(member, graph.keyOf(value))) {
                graph.addPruned(member.slot, value);
            }
        }
    }
}
