package dev.hallway.bench.workload;

import dev.hallway.Engine;
import dev.hallway.model.Edit;
import dev.hallway.model.Event;
import dev.hallway.model.Handle;
import dev.hallway.model.Outcome;
import dev.hallway.model.Value;
import dev.hallway.pipeline.Pipeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The timed events of a workload. Those on one variable and one value are kept in parts, as a hot path gives them. */
public final class EventStream {
    private @Nullable Edit[] edits = new Edit[16];
    /** Indexes into {@link #names}. */
    private int[] variables = new int[16];

    private long[] numbers = new long[16];
    /** The value of an edit if that is a name, or the whole event if it is no edit. */
    private @Nullable Object[] others = new Object[16];

    private String[] names = new String[16];
    private final Map<String, Integer> indexes = new HashMap<>();
    private int size;

    /** Appends an edit. */
    public void add(Edit edit, String variable, long value) {
        append(edit, variable, value, null);
    }

    /** Appends an event, as an edit if it is one. */
    public void add(Event event) {
        Edit edit = editOf(event);
        if (edit == null) {
            append(null, "", 0, event);
            return;
        }
        String variable = Objects.requireNonNull(event.variable());
        Value value =
                edit == Edit.UNASSIGN ? Value.of(0) : event.values().iterator().next();
        append(edit, variable, value.isName() ? 0 : value.number(), value.isName() ? value : null);
    }

    private static @Nullable Edit editOf(Event event) {
        if (event.values().size() > 1) {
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

    private void append(@Nullable Edit edit, String variable, long number, @Nullable Object other) {
        if (size == numbers.length) {
            edits = Arrays.copyOf(edits, 2 * size);
            variables = Arrays.copyOf(variables, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
            others = Arrays.copyOf(others, 2 * size);
        }
        edits[size] = edit;
        variables[size] = indexes.computeIfAbsent(variable, this::newName);
        numbers[size] = number;
        others[size++] = other;
    }

    private int newName(String name) {
        if (indexes.size() == names.length) {
            names = Arrays.copyOf(names, 2 * names.length);
        }
        names[indexes.size()] = name;
        return indexes.size();
    }

    /** Returns the number of events. */
    public int size() {
        return size;
    }

    /** Applies one event by name, with the cheapest call that takes it. The outcome is reused. */
    public Outcome apply(int index, Engine engine) {
        Edit edit = edits[index];
        Object other = others[index];
        if (edit == null) {
            return engine.applyReusing(event(index));
        }
        return other == null
                ? engine.edit(edit, names[variables[index]], numbers[index])
                : engine.edit(edit, names[variables[index]], (Value) other);
    }

    /** Looks up the variables that an engine has now. The handle of one that comes later is just its name. */
    public Handle[] handles(Engine engine) {
        Handle[] handles = new Handle[indexes.size()];
        for (int i = 0; i < handles.length; i++) {
            String name = names[i];
            try {
                handles[i] = engine.handle(name);
            } catch (IllegalArgumentException notYetDeclared) {
                handles[i] = () -> name;
            }
        }
        return handles;
    }

    /** As {@link #apply(int, Engine)}, through that engine's {@link #handles}. */
    public Outcome apply(int index, Engine engine, Handle[] handles) {
        Edit edit = edits[index];
        Object other = others[index];
        if (edit == null) {
            return engine.applyReusing(event(index));
        }
        return other == null
                ? engine.edit(edit, handles[variables[index]], numbers[index])
                : engine.edit(edit, handles[variables[index]], (Value) other);
    }

    /** Publishes one event by the cheapest call that takes it. */
    public void publish(int index, Pipeline pipeline) {
        Edit edit = edits[index];
        Object other = others[index];
        if (edit == null) {
            pipeline.publish(event(index));
        } else if (other == null) {
            pipeline.publish(edit, names[variables[index]], numbers[index]);
        } else {
            pipeline.publish(edit, names[variables[index]], (Value) other);
        }
    }

    /** Returns one event as an object. */
    public Event event(int index) {
        Edit edit = edits[index];
        Object other = others[index];
        if (edit == null) {
            return (Event) Objects.requireNonNull(other);
        }
        return edit.toEvent(names[variables[index]], other == null ? Value.of(numbers[index]) : (Value) other);
    }
}
