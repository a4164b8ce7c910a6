package dev.hallway;

/**
 * The kinds of problem that the property tests walk through. Between them they lie on both sides of every size threshold:
 * rows as lists and as bits, sets as bitmaps and as runs, close and scattered keys, narrow, wide and reserving variables, and
 * blocking with and without its index.
 */
enum Shape {
    TINY(4, 4, 3, 0, 1),
    DENSE(12, 12, 12, 0, 1),
    DENSE_WITH_SPARE(10, 13, 10, 0, 1),
    DENSE_LARGE(40, 40, 40, 0, 1),
    SPARSE(40, 40, 3, 0, 1),
    SPARSE_WITH_SPARE(40, 46, 3, 0, 1),
    SPARSE_LARGE(260, 260, 3, 0, 1),
    BANDED_LARGE_AND_THICK(258, 258, 28, 16, 1),
    BANDED(50, 50, 3, 3, 1),
    BANDED_WITH_SPARE(140, 144, 3, 2, 1),
    /** Each variable starts with the values up to its own, so one edge merges or splits many components. */
    STAIRCASE(64, 64, 1, 0, 1),
    WIDE(8, 90, 90, 0, 1),
    WIDE_AND_MANY(66, 140, 140, 0, 1),
    SMALL_NETWORK(5, 4, 4, 0, 3),
    NETWORK(9, 6, 5, 0, 5),
    LARGE_NETWORK(30, 12, 4, 0, 6),
    WIDE_NETWORK(9, 80, 80, 0, 4),
    TIGHT_TIMELINES(10, 9, 7, 0, 2),
    ROOMY_TIMELINES(12, 18, 14, 0, 2),
    WIDE_TIMELINES(10, 72, 70, 0, 2),
    /** With too many values for masks, sooner or later. */
    VAST_TIMELINES(10, 300, 30, 0, 2);

    final int variables;
    final int values;
    final int degree;

    /** How far from its own index a variable's values lie, or 0 for anywhere. */
    final int band;

    final int constraints;

    Shape(int variables, int values, int degree, int band, int constraints) {
        this.variables = variables;
        this.values = values;
        this.degree = degree;
        this.band = band;
        this.constraints = constraints;
    }

    /** Whether the first constraint is a timeline on which all variables are booked. */
    boolean startsWithTimeline() {
        return name().endsWith("TIMELINES");
    }
}
