package dev.hallway.internal.filter;

import static dev.hallway.internal.domain.ValueSet.HIGHEST;
import static dev.hallway.internal.domain.ValueSet.LOWEST;
import static dev.hallway.internal.domain.ValueSet.NONE;

import dev.hallway.internal.collect.IntList;
import dev.hallway.internal.domain.ValueSet;
import dev.hallway.internal.graph.Reachability;
import dev.hallway.internal.graph.ValueGraph;
import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Domains;
import dev.hallway.internal.network.Filter;
import dev.hallway.internal.network.Member;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Reason;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Domain consistency for variables whose {@link Keys} must differ, by keeping a {@link ValueGraph} in step with their
 * domains.
 *
 * <p>The graph has a live edge for each live key, and a pruned edge for each declared key that this filter removed. What
 * another filter removed has no edge.
 */
public final class DomainFilter extends Filter {
    private final Keys keys;
    private final Scope scope;
    private final ValueGraph graph;
    private final Dependents dependents;
    private final WideMembers wide;
    private final @Nullable Plan plan;

    private final Arrivals arrivals;
    private final Consumer<Member> admission = this::admit;
    private final IntList slots = new IntList();
    private int starved;

    /** The latest event in which the graph's repairs may have depended on more than the state and the event. */
    private long disturbedIn;

    public DomainFilter(Network network, Definition definition, Keys keys, boolean keepsPlan) {
        super(network, definition);
        this.keys = keys;
        scope = new Scope(network, keys);
        graph = scope.graph;
        dependents = new Dependents(scope);
        wide = new WideMembers(scope, this::wideLost);
        plan = keepsPlan ? new Plan(scope) : null;
        arrivals = new Arrivals(scope);
        scope.wideAbove = definition.wideAbove;
    }

    public Keys keys() {
        return keys;
    }

    @Override
    public Filter blank(Network other) {
        return new DomainFilter(other, definition, keys, false);
    }

    @Override
    public boolean supportsEveryLiveValue() {
        return true;
    }

    @Override
    public void checkValues(Member member, boolean hasNames, long size) {
        keys.checkValues(member, hasNames, size);
    }

    @Override
    protected void joined(Member member) {
        member.slot = Scope.OUTSIDE;
        expect(member);
    }

    private void expect(Member member) {
        arrivals.add(member);
        network.schedule(this);
    }

    @Override
    protected void left(Member member) {
        giveBack(member);
        reopen(member);
        scope.makeOutside(member);
        member.flags |= Scope.GONE;
        disturbedIn = network.eventNumber();
        network.scheduleRevival(this);
    }

    @Override
    protected void retired() {
        members().forEach(this::giveBack);
    }

    private void giveBack(Member member) {
        if (Scope.isNarrow(member)) {
            graph.prunedValues(member.slot, slots);
        } else if (Scope.isWide(member)) {
            scope.hallValues(member, member.variable.own, LOWEST, HIGHEST, slots);
        } else {
            return;
        }
        for (int i = 0; i < slots.size(); i++) {
            scope.revive(member, graph.keyOf(slots.get(i)));
        }
    }

    @Override
    protected void lost(Member member, long low, long high, boolean stillDeclared) {
        if (!Scope.isNarrow(member)) {
            wideLost(member);
            return;
        }
        if (keys == Keys.PLAIN) {
            for (long value = low; value <= high; value++) {
                removeEdge(member, graph.find(value + member.offset), stillDeclared);
            }
        } else {
            lostMapped(member, low, high, stillDeclared);
        }
        if (stillDeclared && member.variable.inferred != null && !member.variable.inferred.isEmpty()) {
            dependents.add(member);
        }
        if (graph.needsNarrowing()) {
            network.schedule(this);
        }
    }

    @Override
    public void settleLoss(Member member, long value) {
        if (!scope.wide.isEmpty()) {
            super.settleLoss(member, value);
            return;
        }
        boolean keepsKey = keys != Keys.PLAIN && scope.hasLive(member, keys.key(member, value));
        if (!keepsKey) {
            graph.removeLive(member.slot, scope.find(member, value));
        } else if (plan != null && member.planned == value) {
            plan.reopen(member);
            finish(true);
        }
        if (graph.needsNarrowing()) {
            propagate();
            finish(true);
        }
    }

    private void lostMapped(Member member, long low, long high, boolean stillDeclared) {
        for (long value = low; value <= high; value = keys.runEnd(member, value) + 1) {
            long key = keys.key(member, value);
            if (!scope.hasLive(member, key)) {
                removeEdge(member, graph.find(key), stillDeclared || scope.declares(member, key));
            }
        }
        if (member.planned >= low && member.planned <= high) {
            reopen(member);
        }
    }

    private void removeEdge(Member member, int value, boolean stillDeclared) {
        if (!graph.removeLive(member.slot, value) && !stillDeclared) {
            graph.removePruned(member.slot, value);
        }
    }

    private void wideLost(Member member) {
        if (Scope.isWide(member)) {
            if (!scope.isTooWide(member)) {
                expect(member);
            } else if (member.planned != NONE && !member.variable.live.contains(member.planned)) {
                reopen(member);
            }
        }
    }

    private void reopen(Member member) {
        if (plan != null) {
            plan.reopen(member);
            network.schedule(this);
        }
    }

    @Override
    protected void withdrawn(Member member, long low, long high) {
        if (!Scope.isNarrow(member)) {
            return;
        }
        if (low == high) {
            slots.clear();
            slots.add(scope.find(member, low));
        } else {
            graph.prunedValues(member.slot, slots);
        }
        for (int i = 0; i < slots.size(); i++) {
            int value = slots.get(i);
            if (graph.isPruned(member.slot, value) && !scope.declares(member, graph.keyOf(value))) {
                graph.removePruned(member.slot, value);
            }
        }
    }

    @Override
    protected void gained(Member member, long low, long high) {
        if (Scope.isWide(member)) {
            wide.gained(member, low, high);
        } else if (Scope.isNarrow(member)) {
            if (scope.isTooWide(member)) {
                makeWide(member);
            } else {
                scope.addEdges(member, low, high);
            }
        }
        if (graph.needsWidening()) {
            network.scheduleRevival(this);
        }
        disturbedIn = network.eventNumber();
        if (!Scope.isNarrow(member) || graph.needsNarrowing()) {
            network.schedule(this);
        }
    }

    @Override
    protected boolean withholds(Member member, long value) {
        int slot = scope.find(member, value);
        if (!graph.isAloneInHallSet(slot) || member.slot == Scope.OUTSIDE || !keys.namesValues()) {
            return false;
        }
        Member owner = scope.member(graph.ownerOf(slot));
        if (owner == member || !owner.variable.isPinned() || keys.key(owner, owner.variable.pin) != graph.keyOf(slot)) {
            return false;
        }
        if (Scope.isNarrow(member) && !graph.isPruned(member.slot, slot)) {
            graph.addPruned(member.slot, slot);
        }
        return true;
    }

    @Override
    protected void unpinned(Member member, long value) {
        int slot = scope.find(member, value);
        if (!graph.isAloneInHallSet(slot) || graph.ownerOf(slot) != member.slot) {
            return;
        }
        graph.prunedVariables(slot, slots);
        for (int i = 0; i < slots.size(); i++) {
            Member other = scope.member(slots.get(i));
            if (other.variable.inferred != null) {
                scope.revive(other, graph.keyOf(slot));
                graph.gain(other.slot, slot);
            }
        }
        wide.reconsider(graph.keyOf(slot));
        network.schedule(this);
    }

    private void makeWide(Member member) {
        reopen(member);
        wide.add(member);
    }

    @Override
    protected void revive() {
        updateThreshold();
        if (!graph.needsWidening()) {
            return;
        }
        graph.beginWidening();
        graph.widen(dependents.declareForeignEdges(slots));
        for (int i = 0; i < graph.revived.size(); i += 2) {
            Member member = scope.member(graph.revived.get(i));
            int value = graph.revived.get(i + 1);
            scope.revive(member, graph.keyOf(value));
            if (member.variable.inferred != null && !scope.hasLive(member, graph.keyOf(value))) {
                // Another filter withholds it.
                graph.removeLive(member.slot, value);
            }
        }
        graph.revived.clear();
        wide.revive();
        graph.loosened.clear();
    }

    /** The threshold falls only when the event that raised it is taken back. */
    private void updateThreshold() {
        long threshold =
                Math.max(definition.wideAbove, Long.highestOneBit(2L * members().size() - 1));
        if (threshold != scope.wideAbove) {
            scope.wideAbove = threshold;
            for (Member member : members()) {
                if (Scope.isNarrow(member) && scope.isTooWide(member)) {
                    makeWide(member);
                }
                wideLost(member);
            }
        }
    }

    @Override
    protected boolean propagate() {
        do {
            if (!arrivals.isEmpty()) {
                updateThreshold();
                arrivals.admit(definition, admission);
            }
            starved = graph.narrow();
            if (starved != ValueGraph.NONE) {
                return false;
            }
            for (int i = 0; i < graph.cut.size(); i += 2) {
                scope.prune(scope.member(graph.cut.get(i)), graph.cut.get(i + 1));
            }
            graph.cut.clear();
            wide.prune();
            graph.tightened.clear();
        } while (!arrivals.isEmpty());
        return true;
    }

    private void admit(Member member) {
        if (scope.isTooWide(member)) {
            if (!Scope.isWide(member)) {
                makeWide(member);
            }
            return;
        }
        if (member.planned != NONE) {
            disturbedIn = network.eventNumber();
        }
        if (plan != null) {
            plan.reopen(member);
        }
        arrivals.enterGraph(member, slots);
        if (dependents.isDependent(member)) {
            dependents.add(member);
        }
    }

    @Override
    protected void finish(boolean applied) {
        if (plan == null) {
            graph.rematched.clear();
        } else {
            plan.update(applied && disturbedIn != network.eventNumber() && isAlone());
            definition.wideAbove = scope.wideAbove;
        }
    }

    @Override
    public long suggest(Member member) {
        return Scope.isNarrow(member)
                ? keys.firstIn(member.variable.live, member, graph.keyOf(graph.mateOf(member.slot)), LOWEST)
                : NONE;
    }

    /** A number that the members of one component have in common, or {@link ValueGraph#NONE} for a slack one. */
    public int componentOf(Member member) {
        return Scope.isNarrow(member) ? graph.componentOfVariable(member.slot) : ValueGraph.NONE;
    }

    /** The keys that the member would lose at once if it had them: those of the Hall sets that do without it. */
    public ValueSet keysClosedTo(Member member) {
        return Reachability.hallKeysNotReaching(graph, Scope.isNarrow(member) ? member.slot : ValueGraph.NONE);
    }

    @Override
    public Reason explain(Member member, long value, Domains domains) {
        return Objects.requireNonNull(explainDirectly(member, value, domains), "a removal without a Hall set");
    }

    @Override
    public @Nullable Reason explainDirectly(Member member, long value, Domains declared) {
        return new HallSets(scope, declared).excluding(member, value);
    }

    @Override
    public long lastExplainedAlike(Member member, long value, Reason reason) {
        return keys.runEnd(member, value);
    }

    @Override
    public Reason explainFailure(Domains domains) {
        return new HallSets(scope, domains).overloaded(scope.member(starved));
    }
}
