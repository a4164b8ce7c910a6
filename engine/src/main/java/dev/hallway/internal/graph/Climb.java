package dev.hallway.internal.graph;

import static dev.hallway.internal.graph.ValueGraph.NONE;

/**
 * The cheap way to a parent for an orphan whose neighbours all rank too high: follows their parents, and lowers the ranks
 * on the first chain that gets below the orphan. Ranks fall along a chain, so this needs no marks.
 */
final class Climb {
    private static final int MOST_STEPS = 32;

    /** Leaves room for a rank at each step. */
    private static final long MARGIN = MOST_STEPS * MOST_STEPS;

    private Climb() {}

    /** Returns a neighbour that now ranks below the orphan, or {@link ValueGraph#NONE} if a few steps find none. */
    static int toParent(SpanningForest forest, int orphan) {
        Rows rows = forest.other.rows;
        int mate = forest.side.mate[orphan];
        long ceiling = forest.rank[orphan];
        int steps = 0;
        for (int at = rows.seek(mate, 0); at >= 0 && steps < MOST_STEPS; at = rows.seek(mate, at + 1)) {
            int neighbour = rows.neighbourAt(mate, at);
            int before = steps++;
            for (int above = forest.parent[neighbour];
                    above != NONE && steps < MOST_STEPS;
                    above = forest.parent[above]) {
                steps++;
                if (forest.rank[above] <= ceiling - MARGIN) {
                    lower(forest, neighbour, above, ceiling, steps - before);
                    return neighbour;
                }
            }
        }
        return NONE;
    }

    /** Spreads the ranks of a chain of this many vertices, but for its anchor's, evenly below a ceiling. */
    private static void lower(SpanningForest forest, int first, int anchor, long ceiling, int length) {
        long fall = (ceiling - forest.rank[anchor]) / length;
        long rank = ceiling;
        for (int vertex = first; vertex != anchor; vertex = forest.parent[vertex]) {
            rank -= fall;
            forest.rank[vertex] = Math.min(forest.rank[vertex], rank);
        }
    }
}
