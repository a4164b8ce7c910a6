package dev.hallway.internal.core;

import dev.hallway.internal.explain.Explainer;
import dev.hallway.internal.graph.Workspace;
import dev.hallway.internal.network.InvalidException;
import dev.hallway.internal.network.Variable;
import dev.hallway.internal.state.SnapshotReader;
import dev.hallway.internal.state.State;
import dev.hallway.internal.state.Transactions;
import dev.hallway.model.Edit;
import dev.hallway.model.Event;
import dev.hallway.model.Handle;
import dev.hallway.model.Limits;
import dev.hallway.model.Outcome;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies events to one state. Each returns the same outcome object, which shows the latest. */
public final class Core {
    public final State state;
    public final Explainer explainer;

    private final Transactions transactions;
    private final CurrentOutcome outcome;

    public Core(Workspace workspace) {
        state = new State(workspace);
        transactions = new Transactions(state);
        explainer = new Explainer(state, transactions);
        outcome = new CurrentOutcome(state, explainer);
    }

    public void load(InputStream snapshot) throws IOException {
        SnapshotReader.read(state, transactions, snapshot);
    }

    public Outcome apply(Event event) {
        Edit edit = asEdit(event);
        Variable variable = edit == null ? null : state.variableOrNull(Objects.requireNonNull(event.variable()));
        if (edit != null && variable != null) {
            Values values = event.values();
            String name = values.names().isEmpty() ? null : values.names().get(0);
            editKnown(edit, variable, name, values.rangeCount() == 0 ? 0 : values.low(0));
            outcome.describe(event);
            return outcome;
        }
        transactions.begin();
        outcome.describe(event);
        try {
            return outcome.decided(transactions.apply(event));
        } catch (InvalidException invalid) {
            return outcome.invalid(String.valueOf(invalid.getMessage()), transactions.invalidPart());
        }
    }

    private static @Nullable Edit asEdit(Event event) {
        Values values = event.values();
        if (values.rangeCount() > 1 || values.size() > 1) {
            return null;
        }
        return switch (event.kind()) {
            case REMOVE -> Edit.REMOVE;
            case KEEP -> Edit.KEEP;
            case ADD -> Edit.ADD;
            case ASSIGN -> Edit.ASSIGN;
            case UNASSIGN -> Edit.UNASSIGN;
            default -> null;
        };
    }

    /** Applies an edit whose value is the name, or the number if that is null. */
    public Outcome edit(Edit edit, String variableName, @Nullable String name, long number) {
        Variable variable = state.variableOrNull(variableName);
        if (variable == null || !isInRange(number)) {
            // The whole event gives the same refusal as it would have if the caller had made it.
            boolean unused = edit == Edit.UNASSIGN;
            return apply(edit.toEvent(variableName, name == null ? Value.of(unused ? 0 : number) : Value.of(name)));
        }
        return editKnown(edit, variable, name, number);
    }

    /** The same through a handle. */
    public Outcome edit(Edit edit, Handle handle, @Nullable String name, long number) {
        return handle instanceof Variable variable && variable.isIn(state.network) && isInRange(number)
                ? editKnown(edit, variable, name, number)
                : edit(edit, handle.name(), name, number);
    }

    private static boolean isInRange(long number) {
        return -Limits.NUMBER <= number && number <= Limits.NUMBER;
    }

    private Outcome editKnown(Edit edit, Variable variable, @Nullable String name, long number) {
        transactions.begin();
        outcome.describe(edit, variable, name, number);
        long value = name == null || edit == Edit.UNASSIGN ? number : state.codes.intern(name);
        if (edit == Edit.REMOVE && transactions.removeDirectly(variable, value)) {
            return outcome.decided(true);
        }
        return decide(edit, variable, value);
    }

    private Outcome decide(Edit edit, Variable variable, long value) {
        try {
            return outcome.decided(transactions.apply(edit, variable, value));
        } catch (InvalidException invalid) {
            return outcome.invalid(String.valueOf(invalid.getMessage()), -1);
        }
    }
}
