package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.ValueGraph.NONE;

import dev.hallway.internal.collect.Heap;

/**
 * Finds mates for the variables that are new or lost the edge to theirs, oldest first. Until its turn comes, and after
 * a failure, a variable keeps the mate that it lost, so that every Hall set stays matched within itself.
 */
final class MatchingRepair {
    private final Heap waiting = new Heap();

    /** Returns {@link ValueGraph#NONE}, or a variable for which there is no value. */
    int repair(ValueGraph graph) {
        Side variables = graph.variables;
        if (graph.unmatched.size() == 1) {
            int variable = graph.unmatched.get(0);
            if (!settle(graph, variable)) {
                return variable;
            }
            graph.unmatched.clear();
        }
        while (!graph.unmatched.isEmpty()) {
            int variable = graph.unmatched.pop();
            waiting.push(variable, variables.label[variable]);
        }
        while (!waiting.isEmpty()) {
            int variable = waiting.top();
            if (!settle(graph, variable)) {
                while (!waiting.isEmpty()) {
                    graph.unmatched.add(waiting.pop());
                }
                return variable;
            }
            waiting.pop();
        }
        return NONE;
    }

    private static boolean settle(ValueGraph graph, int variable) {
        Side variables = graph.variables;
        int former = variables.mate[variable];
        if (variables.label[variable] == NONE) {
            return true;
        }
        if (former != NONE) {
            if (variables.rows.isLive(variable, former) || swap(graph, variable, former)) {
                return true;
            }
            graph.unmatch(variable);
        }
        boolean found = graph.augment(variable, former);
        if (!found && former != NONE) {
            graph.match(variable, former);
        }
        return found;
    }

    /**
     * In a dense Hall set, nearly any neighbour of the former value can trade places. A search would choose the oldest of
     * those, and where rows are in the order of age, that is the first.
     */
    private static boolean swap(ValueGraph graph, int variable, int former) {
        Rows rows = graph.values.rows;
        if (!graph.variables.isInOrder || !rows.isSorted(former) || !graph.isInHallSet(former)) {
            return false;
        }
        for (int at = rows.seek(former, 0); at >= 0; at = rows.seek(former, at + 1)) {
            int partner = rows.neighbourAt(former, at);
            int value = graph.variables.mate[partner];
            if (value != NONE && graph.variables.rows.isLive(variable, value)) {
                graph.match(partner, former);
                graph.match(variable, value);
                return true;
            }
        }
        return false;
    }
}
