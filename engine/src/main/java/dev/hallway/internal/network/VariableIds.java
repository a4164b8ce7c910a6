package dev.hallway.internal.network;

import java.util.HashMap;
import java.util.Map;

/**
 * The ids of a network's variables. A dropped variable keeps its id until the event is over, and one that takes its name
 * in the same event takes the id too, so that their changes net out.
 */
final class VariableIds {
    private final Registry<Variable> registry = new Registry<>(new Variable[0]);
    private Map<String, Variable> dropped = Map.of();

    void add(Variable variable) {
        Variable namesake = dropped.isEmpty() ? null : dropped.remove(variable.name);
        if (namesake == null) {
            variable.id = registry.add(variable);
        } else {
            variable.id = namesake.id;
            registry.replace(variable.id, variable);
        }
    }

    void drop(Variable variable) {
        if (dropped.isEmpty()) {
            dropped = new HashMap<>();
        }
        dropped.put(variable.name, variable);
    }

    boolean isDropped(Variable variable) {
        return dropped.get(variable.name) == variable;
    }

    Variable get(int id) {
        return registry.get(id);
    }

    int end() {
        return registry.end();
    }

    /** Frees the ids of the dropped variables, between two events. */
    void recycle() {
        dropped.values().forEach(variable -> registry.release(variable.id));
        dropped = Map.of();
        registry.recycle();
    }
}
