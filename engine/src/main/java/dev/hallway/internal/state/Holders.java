package dev.hallway.internal.state;

import dev.hallway.internal.network.Variable;
import org.agrona.collections.IntHashSet;
import org.agrona.collections.Long2ObjectHashMap;

/**
 * Which variables have a value in their own sets, so that {@code block} and {@code unblock} visit no others. The index is
 * built when first needed: an engine that never blocks, or has few variables, does not pay for it.
 */
final class Holders {
    private static final int FEW_VARIABLES = 128;
    private static final int FEW_VALUES = 64;

    private final State state;
    private final Long2ObjectHashMap<IntHashSet> byValue = new Long2ObjectHashMap<>();

    /** The variables with too many values to list. */
    private final IntHashSet broad = new IntHashSet();

    private boolean built;

    Holders(State state) {
        this.state = state;
    }

    /** Takes a variable and a range. */
    @FunctionalInterface
    interface Visitor {
        void visit(Variable variable, long low, long high);
    }

    /** Visits every variable whose own set meets a range, with parts of the range that cover what it has of it. */
    void forEach(long low, long high, Visitor visitor) {
        if (!built && state.variables.size() > FEW_VARIABLES) {
            built = true;
            state.variables.values().forEach(this::add);
        }
        if (!built || high - low >= state.variables.size()) {
            state.variables.values().forEach(variable -> visitIfMet(variable, low, high, visitor));
            return;
        }
        broad.forEachInt(id -> visitIfMet(state.network.variable(id), low, high, visitor));
        for (long value = low; value <= high; value++) {
            IntHashSet ids = byValue.get(value);
            long held = value;
            if (ids != null) {
                ids.forEachInt(id -> visitor.visit(state.network.variable(id), held, held));
            }
        }
    }

    private static void visitIfMet(Variable variable, long low, long high, Visitor visitor) {
        if (variable.own.next(low) <= high) {
            visitor.visit(variable, low, high);
        }
    }

    void add(Variable variable) {
        if (built && variable.own.size() > FEW_VALUES) {
            broad.add(variable.id());
        } else if (built) {
            variable.own.forEachRun((low, high) -> list(variable, low, high));
        }
    }

    void remove(Variable variable) {
        if (built && !broad.remove(variable.id())) {
            variable.own.forEachRun((low, high) -> unlist(variable, low, high));
        }
    }

    /** Called before a range enters an own set. */
    void adding(Variable variable, long low, long high) {
        if (!built || broad.contains(variable.id())) {
            return;
        }
        if (variable.own.size() + high - low < FEW_VALUES) {
            list(variable, low, high);
        } else {
            remove(variable);
            broad.add(variable.id());
        }
    }

    /** Notes that a range leaves an own set. */
    void removed(Variable variable, long low, long high) {
        if (built && !broad.contains(variable.id())) {
            unlist(variable, low, high);
        }
    }

    private void list(Variable variable, long low, long high) {
        for (long value = low; value <= high; value++) {
            byValue.computeIfAbsent(value, (long unused) -> new IntHashSet()).add(variable.id());
        }
    }

    private void unlist(Variable variable, long low, long high) {
        for (long value = low; value <= high; value++) {
            IntHashSet ids = byValue.get(value);
            if (ids != null && ids.remove(variable.id()) && ids.isEmpty()) {
                byValue.remove(value);
            }
        }
    }
}
