package dev.hallway.model;

/**
 * A variable's name, looked up once by {@code Engine.handle}, for edits that then need no lookup.
 *
 * <p>It always means the same as its name. So it cannot go stale: after the variable is dropped, or on another engine,
 * the name is looked up each time.
 */
public interface Handle {
    /** Returns the variable's name. */
    String name();
}
