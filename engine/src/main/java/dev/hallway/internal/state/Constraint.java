package dev.hallway.internal.state;

import dev.hallway.internal.network.Definition;
import dev.hallway.internal.network.Group;
import dev.hallway.internal.network.Network;
import dev.hallway.internal.network.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code alldiff} or a timeline: a definition, a scope, and the filters that they call for. */
public abstract sealed class Constraint permits AllDiff, Timeline {
    public final Definition definition;
    final Network network;

    Constraint(Network network, Definition definition) {
        this.network = network;
        this.definition = definition;
    }

    /**
     * What is declared about a variable in a constraint.
     *
     * @param start the start of its booking, or else its offset
     * @param end the end of its booking
     * @param seq the event that said so
     * @param planned its value in the plan
     */
    public record Entry(long start, long end, long seq, long planned) {}

    static Constraint of(Network network, Definition definition) {
        return definition.isTimeline ? new Timeline(network, definition) : new AllDiff(network, definition);
    }

    /** The variables, oldest first, in a new list. */
    public abstract List<Variable> variables();

    /** The groups: one, or for a timeline one for each maximal overlap, in time order. */
    public abstract List<Group> groups();

    public abstract @Nullable Entry entry(Variable variable);

    /** Puts a variable in, moves it, or with null takes it out. */
    abstract void place(Variable variable, @Nullable Entry entry);

    /** Deletes the filters. The constraint can still be read, but not changed. */
    abstract void retire();
}
