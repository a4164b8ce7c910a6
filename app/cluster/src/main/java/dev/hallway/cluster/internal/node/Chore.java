package dev.hallway.cluster.internal.node;

import dev.hallway.cluster.internal.base.Deadline;
import dev.hallway.cluster.internal.base.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Work that is looked for often, may wait long, and never runs twice at once. What fails is tried again. */
abstract class Chore {
    private static final Duration REST = Duration.ofMillis(500);
    /** Most failures pass by themselves, as when a node is still starting. One that lasts is told, once. */
    private static final Duration UNTOLD = Duration.ofSeconds(5);

    final Services services;
    private final AtomicBoolean running = new AtomicBoolean();
    private volatile Deadline rested = new Deadline(Duration.ZERO);
    private volatile boolean ended;
    private volatile String lastFailure = "";
    private Deadline untold = new Deadline(Duration.ZERO);
    private boolean told;

    Chore(Services services) {
        this.services = services;
    }

    /** It must not wait. */
    abstract boolean isDue();

    abstract void run() throws IOException;

    /** Returns the start of a sentence about a lasting failure. */
    abstract String subject();

    final void startIfDue() {
        if (!ended && !running.get() && rested.hasPassed() && isDue() && running.compareAndSet(false, true)) {
            services.workers().execute(this::attempt);
        }
    }

    private void attempt() {
        try {
            if (!ended) {
                run();
            }
            lastFailure = "";
            told = false;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            rest(REST);
            untold = lastFailure.isEmpty() ? new Deadline(UNTOLD) : untold;
            lastFailure = subject() + ": " + Words.of(failure);
            if (untold.hasPassed() && !told && !ended) {
                told = true;
                services.notice(lastFailure);
            }
        } finally {
            running.set(false);
        }
    }

    /** Returns why the last attempt failed, or the empty string. */
    final String lastFailure() {
        return lastFailure;
    }

    final void rest(Duration time) {
        rested = new Deadline(time);
    }

    final void end() {
        ended = true;
    }

    final boolean hasEnded() {
        return ended;
    }
}
