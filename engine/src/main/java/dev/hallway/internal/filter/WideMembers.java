package dev.hallway.internal.filter;

import static dev.hallway.internal.domain.ValueSet.HIGHEST;
import static dev.hallway.internal.domain.ValueSet.LOWEST;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.collect.LongList;
import dev.hallway.internal.graph.ValueGraph;
import dev.hallway.internal.network.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Filters the members that are too wide for the graph: they lack the values of Hall sets, and nothing else. */
final class WideMembers {
    private final Scope scope;
    private final Consumer<Member> onLoss;

    /** Members that have gained values, which may belong to Hall sets; and the range of each gain. */
    private final List<Member> gainers = new ArrayList<>(0);

    private final LongList gains = new LongList();
    private final LongList reconsidered = new LongList();
    private final LongList keys = new LongList();
    private final IntList slots = new IntList();

    WideMembers(Scope scope, Consumer<Member> onLoss) {
        this.scope = scope;
        this.onLoss = onLoss;
    }

    void add(Member member) {
        scope.makeWide(member);
        gained(member, LOWEST, HIGHEST);
    }

    void gained(Member member, long low, long high) {
        gainers.add(member);
        gains.add(low, high);
    }

    /** Gives back the values that the graph has loosened. */
    void revive() {
        ValueGraph graph = scope.graph;
        for (int i = 0; i < scope.wide.size(); i++) {
            for (int j = 0; j < graph.loosened.size(); j++) {
                scope.revive(scope.wide.get(i), graph.keyOf(graph.loosened.get(j)));
            }
        }
    }

    /** Gives back the values of a key, to be removed again if that is still in a Hall set. */
    void reconsider(long key) {
        for (int i = 0; i < scope.wide.size(); i++) {
            Member member = scope.wide.get(i);
            if (member.variable.inferred != null) {
                scope.revive(member, key);
            }
        }
        reconsidered.add(key);
    }

    /** Removes the values that the graph has tightened, and those of the gains that were in Hall sets already. */
    void prune() {
        ValueGraph graph = scope.graph;
        for (int i = 0; i < reconsidered.size(); i++) {
            int value = graph.find(reconsidered.get(i));
            if (graph.isInHallSet(value)) {
                graph.tightened.add(value);
            }
        }
        reconsidered.clear();
        if (!graph.tightened.isEmpty() && !scope.wide.isEmpty()) {
            sortKeys(graph.tightened);
            for (int i = 0; i < scope.wide.size(); i++) {
                pruneKeys(scope.wide.get(i));
            }
        }
        for (int i = 0; i < gainers.size(); i++) {
            Member member = gainers.get(i);
            if (Scope.isWide(member)) {
                sortKeys(scope.hallValues(member, member.variable.live, gains.get(2 * i), gains.get(2 * i + 1), slots));
                pruneKeys(member);
            }
        }
        gainers.clear();
        gains.clear();
    }

    /** Ascending removals touch only the end of a long list of runs. */
    private void sortKeys(IntList values) {
        keys.clear();
        for (int i = 0; i < values.size(); i++) {
            keys.add(scope.graph.keyOf(values.get(i)));
        }
        keys.sort();
    }

    private void pruneKeys(Member member) {
        boolean lost = false;
        for (int i = 0; i < keys.size(); i++) {
            if (scope.hasLive(member, keys.get(i))) {
                scope.prune(member, scope.graph.find(keys.get(i)));
                lost = true;
            }
        }
        if (lost) {
            onLoss.accept(member);
        }
    }
}
