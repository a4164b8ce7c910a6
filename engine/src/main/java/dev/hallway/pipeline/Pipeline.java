package dev.hallway.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hallway.Engine;
import dev.hallway.model.Edit;
import dev.hallway.model.Event;
import dev.hallway.model.Limits;
import dev.hallway.model.Listener;
import dev.hallway.model.Outcome;
import dev.hallway.model.Queries;
import dev.hallway.model.Value;
import dev.hallway.pipeline.internal.Core;
import java.io.IOException;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An engine that any number of threads can use. Events and queries pass through a ring to the core's thread, and from
 * there to the output thread, which journals them and then tells listeners and completes futures, all in ring order.
 * Nobody hears of a result before every event up to it is in the journal.
 *
 * <p>Every method may be called from any thread. Those that take a request wait while the ring is full, except for
 * {@code tryPublish}. They throw:
 *
 * <ul>
 *   <li>{@link PipelineFailedException} once the journal or the core has failed. Waiting futures fail with it too.
 *   <li>{@link IllegalStateException} after {@link #close}; and if a listener, a query or a future's callback calls
 *       one that may wait, or waits for a future of this pipeline.
 *   <li>{@link java.util.concurrent.CancellationException} if the thread is interrupted while the ring is full.
 * </ul>
 */
public final class Pipeline implements AutoCloseable {
    private final Ring ring;
    private final LiveCounters counters;
    private final OutputStage output;
    private final boolean journaled;
    private final InstantSource clock;

    private Pipeline(Builder builder) {
        Journal journal = builder.journal;
        journaled = journal != null;
        clock = builder.clock;
        ring = new Ring(builder.ringSize, builder.waiting);
        Core core = Core.of(journal == null ? new Engine() : journal.takeEngine());
        counters = new LiveCounters(ring, core.seq());
        if (builder.jmxName != null) {
            try {
                counters.register(builder.jmxName);
            } catch (IllegalArgumentException e) {
                closeUnused(journal, e);
                throw e;
            }
        }
        SnapshotSchedule schedule = journal == null
                ? new SnapshotSchedule(0, 0)
                : new SnapshotSchedule(builder.snapshotEvery, core.seq() - journal.snapshotSeq());
        CoreStage coreStage = new CoreStage(core, ring, counters, schedule, builder.explainConflicts);
        output = new OutputStage(ring, coreStage, counters, builder.listeners, journal);
        new StageThread(ring, coreStage, "hallway-core").start();
        new StageThread(ring, output, "hallway-output").start();
    }

    private static void closeUnused(@Nullable Journal journal, Exception reason) {
        try {
            if (journal != null) {
                journal.close();
            }
        } catch (IOException e) {
            reason.addSuppressed(e);
        }
    }

    /** Returns a builder, with no journal and no listener. */
    public static Builder builder() {
        return new Builder();
    }

    /** Hands an event over, without allocating. The listeners hear its outcome. */
    public void publish(Event event) {
        requireNonNull(event);
        long arrivalMillis = now();
        put(ring.claim(), arrivalMillis, event);
    }

    /**
     * Hands an edit over. Nothing is allocated from here to the listeners.
     *
     * @throws IllegalArgumentException past {@link Limits}
     */
    public void publish(Edit edit, String variable, long value) {
        check(edit, variable, value);
        long arrivalMillis = now();
        put(ring.claim(), arrivalMillis, edit, variable, null, value);
    }

    /** As {@link #publish(Edit, String, long)}, for a name or a number. */
    public void publish(Edit edit, String variable, Value value) {
        check(edit, variable, 0);
        requireNonNull(value);
        long arrivalMillis = now();
        put(ring.claim(), arrivalMillis, edit, variable, value, 0);
    }

    /** As {@link #publish(Event)}, but returns false at once if the ring is full. A listener may call it. */
    public boolean tryPublish(Event event) {
        requireNonNull(event);
        long arrivalMillis = now();
        return put(ring.tryClaim(), arrivalMillis, event);
    }

    /** As {@link #publish(Edit, String, long)}, but returns false at once if the ring is full. */
    public boolean tryPublish(Edit edit, String variable, long value) {
        check(edit, variable, value);
        long arrivalMillis = now();
        return put(ring.tryClaim(), arrivalMillis, edit, variable, null, value);
    }

    /** As {@link #publish(Edit, String, Value)}, but returns false at once if the ring is full. */
    public boolean tryPublish(Edit edit, String variable, Value value) {
        check(edit, variable, 0);
        requireNonNull(value);
        long arrivalMillis = now();
        return put(ring.tryClaim(), arrivalMillis, edit, variable, value, 0);
    }

    /**
     * Hands an event over and returns its outcome, which may be kept. The future completes on the output thread, after
     * the listeners have heard. Reading a rejection's conflict throws {@link IllegalStateException}, unless
     * {@link Builder#explainConflicts} is set: see {@link #submitExplained}.
     */
    public CompletableFuture<Outcome> submit(Event event) {
        return request(Slot.Request.EVENT, requireNonNull(event), false, null);
    }

    /** As {@link #submit}, and if the event is rejected, the core works out the conflict before it moves on. */
    public CompletableFuture<Outcome> submitExplained(Event event) {
        return request(Slot.Request.EVENT, requireNonNull(event), true, null);
    }

    /**
     * Runs a function on the core's thread, against the state after all that was handed over before. Later events wait
     * for it. The future completes in order with the outcomes, and fails with whatever the function throws. The
     * function must not let its argument escape.
     */
    public <T extends @Nullable Object> CompletableFuture<T> query(Function<? super Queries, ? extends T> query) {
        return request(Slot.Request.QUERY, null, false, requireNonNull(query));
    }

    /**
     * Saves a snapshot of the state after all that was handed over before, and returns its {@code seq}.
     *
     * @throws IllegalStateException if there is no journal
     */
    public CompletableFuture<Long> snapshot() {
        if (!journaled) {
            throw new IllegalStateException("a snapshot needs a journal, and this pipeline has none");
        }
        return request(Slot.Request.SNAPSHOT, null, false, null);
    }

    /** Returns the live counters. */
    public Counters counters() {
        return counters;
    }

    /** Returns a future that completes when the pipeline has closed, or fails when a failure has stopped it. */
    public CompletableFuture<@Nullable Void> whenStopped() {
        return output.stopped().copy();
    }

    /**
     * Takes no more requests, waits until all that were taken are answered, and closes the journal. It may be called
     * again, and from several threads.
     *
     * @throws PipelineFailedException if the pipeline has failed, now or earlier
     */
    @Override
    public void close() {
        StageThread.refuseToBlock(ring);
        ring.stop();
        output.stopped().exceptionally(failure -> null).join();
        if (ring.failure() != null) {
            throw ring.refusal();
        }
    }

    private long now() {
        return journaled ? clock.millis() : 0;
    }

    /** What {@link Event}'s factories would refuse must be refused here, on the caller's thread. */
    private static void check(Edit edit, String variable, long number) {
        requireNonNull(edit);
        if (variable.length() > Limits.NAME_LENGTH || number > Limits.NUMBER || number < -Limits.NUMBER) {
            edit.toEvent(variable, Value.of(number));
        }
    }

    private boolean put(long position, long arrivalMillis, Event event) {
        if (position == Ring.FULL) {
            return false;
        }
        Slot slot = ring.slot(position);
        slot.request = Slot.Request.EVENT;
        slot.arrivalMillis = arrivalMillis;
        slot.event = event;
        ring.publish(position);
        return true;
    }

    private boolean put(
            long position, long arrivalMillis, Edit edit, String variable, @Nullable Value value, long number) {
        if (position == Ring.FULL) {
            return false;
        }
        Slot slot = ring.slot(position);
        slot.request = Slot.Request.EVENT;
        slot.arrivalMillis = arrivalMillis;
        slot.edit = edit;
        slot.variable = variable;
        slot.name = value != null && value.isName() ? value : null;
        slot.number = value == null || value.isName() ? number : value.number();
        ring.publish(position);
        return true;
    }

    @SuppressWarnings("unchecked") // The stages complete the future with the type that the request stands for.
    private <T extends @Nullable Object> CompletableFuture<T> request(
            Slot.Request request,
            @Nullable Event event,
            boolean explain,
            @Nullable Function<? super Queries, ?> query) {
        Reply<@Nullable Object> future = new Reply<>(ring);
        long arrivalMillis = now();
        long position = ring.claim();
        Slot slot = ring.slot(position);
        slot.request = request;
        slot.arrivalMillis = arrivalMillis;
        slot.event = event;
        slot.explain = explain;
        slot.query = query;
        slot.future = future;
        ring.publish(position);
        return (CompletableFuture<T>) future;
    }

    /** The settings of a pipeline. For one thread. */
    public static final class Builder {
        private static final int LARGEST_RING = 1 << 20;

        private final List<Listener> listeners = new ArrayList<>();
        private int ringSize = 8192;
        private Waiting waiting = Waiting.BLOCKING;
        private @Nullable Journal journal;
        private long snapshotEvery = 100_000;
        private boolean explainConflicts;
        private @Nullable String jmxName;
        private InstantSource clock = InstantSource.system();

        private Builder() {}

        /** Sets how many requests can be under way: a power of two up to 2^20, or else 8,192. */
        public Builder ringSize(int slots) {
            if (slots < 1 || slots > LARGEST_RING || Integer.bitCount(slots) != 1) {
                throw new IllegalArgumentException(
                        "the ring size must be a power of two up to " + LARGEST_RING + ", not " + slots);
            }
            ringSize = slots;
            return this;
        }

        /** Sets the wait strategy, which is otherwise {@link Waiting#BLOCKING}. */
        public Builder waiting(Waiting strategy) {
            waiting = requireNonNull(strategy);
            return this;
        }

        /**
         * Adds a listener, which hears every outcome, invalid ones too, on the output thread. A slow one holds the
         * producers up once the ring is full. What one throws is counted, logged, and has no other effect.
         */
        public Builder listener(Listener listener) {
            listeners.add(requireNonNull(listener));
            return this;
        }

        /** Goes on from a journal's state, and writes to it. Once started, the pipeline owns and closes it. */
        public Builder journal(Journal opened) {
            journal = requireNonNull(opened);
            return this;
        }

        /**
         * Sets the number of events between periodic snapshots, which is otherwise 100,000. A large state has them
         * further apart, and slow events closer together. With 0 there are none, not even at close.
         */
        public Builder snapshotEvery(long events) {
            if (events < 0) {
                throw new IllegalArgumentException("the events between snapshots cannot be negative: " + events);
            }
            snapshotEvery = events;
            return this;
        }

        /** Sets whether the core works out the conflict of every rejection, so that listeners can read it. */
        public Builder explainConflicts(boolean always) {
            explainConflicts = always;
            return this;
        }

        /** Shows the counters through JMX while the pipeline runs, as {@code dev.hallway:type=Pipeline,name=NAME}. */
        public Builder jmxName(String name) {
            jmxName = requireNonNull(name);
            return this;
        }

        /** Sets the clock for the arrival times in the journal. Nothing else depends on it, and it may jump. */
        public Builder clock(InstantSource source) {
            clock = requireNonNull(source);
            return this;
        }

        /**
         * Starts the pipeline's two daemon threads.
         *
         * @throws IllegalArgumentException if the JMX name is taken or malformed; the journal is then closed
         * @throws IllegalStateException if the journal is closed or another pipeline has used it
         */
        public Pipeline start() {
            return new Pipeline(this);
        }
    }
}
