package dev.hallway.internal.graph;

/** The algorithms on value graphs with their scratch space, shared by all graphs of a network to keep each small. */
public final class Workspace {
    final AugmentingPaths paths = new AugmentingPaths();
    final ForestRepair forestRepair = new ForestRepair(this);
    final Splitter splitter = new Splitter(this);
    final Merger merger = new Merger(this);
    final Loosener loosener = new Loosener(this);
    final Widener widener = new Widener(this);
    final MatchingRepair matchingRepair = new MatchingRepair();
    long fullPasses;

    private final int budgetFactor;
    private int[] rowBuffer = new int[64];

    public Workspace() {
        this(2);
    }

    /** With a factor of 0 every second search falls back to a full pass, which is how tests reach that path. */
    public Workspace(int budgetFactor) {
        this.budgetFactor = budgetFactor;
    }

    /** How often local searches ran out of budget, and one pass over a component took their place. */
    public long fullPasses() {
        return fullPasses;
    }

    /** The work that searches may spend before one pass over this many vertices or edges is the better bet. */
    long budget(long size) {
        return budgetFactor * (size + 16);
    }

    int[] rowBuffer(int length) {
        if (length > rowBuffer.length) {
            rowBuffer = new int[2 * length];
        }
        return rowBuffer;
    }
}
