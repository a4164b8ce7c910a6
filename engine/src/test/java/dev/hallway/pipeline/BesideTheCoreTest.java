package dev.hallway.pipeline;

import static dev.hallway.pipeline.PipelineTest.HARMLESS;
import static dev.hallway.pipeline.PipelineTest.TWO_IN_TWO;
import static dev.hallway.pipeline.PipelineTest.failureOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.hallway.Engine;
import dev.hallway.model.Edit;
import dev.hallway.model.Event;
import dev.hallway.model.Queries;
import dev.hallway.model.Value;
import dev.hallway.model.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Snapshots and long queries, and where their state comes from. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BesideTheCoreTest {
    private static final Duration LONG = Duration.ofHours(1);

    /** Few variables with long names, which make a large snapshot quickly. */
    private static final Event BALLAST = Event.batch(IntStream.range(0, 50)
            .mapToObj(i -> Event.variable(i + "-".repeat(900), Values.range(1, 2)))
            .toList());

    private final MemoryJournal journal = new MemoryJournal();
    private final AtomicInteger pauses = new AtomicInteger();
    private volatile boolean flooded;
    private volatile boolean room = true;

    private Pipeline.Builder builder() {
        return Pipeline.builder()
                .ringSize(256)
                .surroundings(() -> new Surroundings() {
                    @Override
                    boolean isFlooded() {
                        return flooded;
                    }

                    @Override
                    boolean hasRoomFor(long bytes) {
                        return room;
                    }
                })
                .decider(engine -> new Decider(engine) {
                    @Override
                    void writeSnapshot(OutputStream out) throws IOException {
                        pauses.incrementAndGet();
                        super.writeSnapshot(out);
                    }
                });
    }

    /** Returns a pipeline at seq 2 with a follower, for which the core has paused once. */
    private Pipeline large() {
        Pipeline pipeline = builder().journal(journal).start();
        pipeline.publish(BALLAST);
        pipeline.publish(TWO_IN_TWO);
        pipeline.longQuery(LONG, Queries::seq).result().join();
        return pipeline;
    }

    private static List<Object> told(Queries state) {
        List<Object> all = new ArrayList<>(List.of(state.seq(), state.declarations(), state.plan("all")));
        all.add(state.why("x0", Value.of(1)));
        return all;
    }

    private static String threadOf(Pipeline pipeline) {
        return pipeline.longQuery(LONG, state -> Thread.currentThread().getName())
                .result()
                .join();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void snapshotsAndLongQueriesSeeExactlyTheirPlaceWithoutAPause(boolean planner) {
        List<CompletableFuture<List<Object>>> onTheCore = new ArrayList<>();
        List<CompletableFuture<List<Object>>> beside = new ArrayList<>();
        Random random = new Random(3);
        try (Pipeline pipeline = builder().journal(journal).snapshotEvery(1).start()) {
            pipeline.publish(BALLAST);
            pipeline.publish(RandomEvents.setUp(planner));
            for (int round = 0; round < 30; round++) {
                for (int i = random.nextInt(400); i > 0; i--) {
                    pipeline.publish(RandomEvents.next(random));
                }
                if (round % 3 == 0) {
                    beside.forEach(CompletableFuture::join);
                    pipeline.snapshot();
                }
                beside.add(pipeline.longQuery(LONG, BesideTheCoreTest::told).result());
                onTheCore.add(pipeline.query(BesideTheCoreTest::told));
            }
            for (int i = 0; i < beside.size(); i++) {
                assertEquals(onTheCore.get(i).join(), beside.get(i).join());
            }
            assertEquals(1, pauses.get());
        }
        assertTrue(journal.snapshots.size() > 10);
        Engine replayed = journal.replayed(1);
        assertEquals(
                replayed.declarations(),
                MemoryJournal.load(journal.snapshots.remove(1)).declarations());
        journal.snapshots.forEach(
                (seq, snapshot) -> assertEquals(told(journal.replayed(seq)), told(MemoryJournal.load(snapshot))));
    }

    @Test
    void aStateThatGrowsLargeOrIsRecoveredLargeGetsItsFollowerAhead() {
        try (Pipeline pipeline = builder().journal(journal).start()) {
            pipeline.publish(BALLAST);
            IntStream.range(0, 3_000).forEach(i -> pipeline.publish(Event.variable("v" + i, Values.of(1))));
            assertEquals(3_001, pipeline.snapshot().join());
            assertEquals(1, pauses.getAndSet(0));
        }
        try (Pipeline pipeline = builder().journal(journal.afterKill()).start()) {
            assertEquals(1, pauses.get());
            pipeline.publish(TWO_IN_TWO);
            assertEquals(3_002, pipeline.snapshot().join());
            assertEquals(1, pauses.get());
        }
    }

    @Test
    void eventsAreAnsweredWhileASnapshotsFileIsWrittenAndTheCloseWaitsForIt() {
        journal.snapshotGate = new CountDownLatch(1);
        Pipeline pipeline = builder().journal(journal).start();
        pipeline.publish(TWO_IN_TWO);
        CompletableFuture<Long> snapshot = pipeline.snapshot();
        assertEquals(2, pipeline.submit(HARMLESS).join().seq());
        CompletableFuture<Void> closed = CompletableFuture.runAsync(pipeline::close);
        while (pipeline.counters().isRunning()) {
            Thread.yield();
        }
        assertFalse(snapshot.isDone() || closed.isDone());
        journal.snapshotGate.countDown();
        closed.join();
        assertEquals(1, snapshot.getNow(0L));
    }

    @Test
    void aSnapshotThatCannotBeWrittenStopsThePipeline() {
        journal.snapshotFault = new IOException("No space left on device");
        Pipeline pipeline = large();
        assertSame(journal.snapshotFault, failureOf(pipeline.snapshot()).getCause());
        assertThrows(PipelineFailedException.class, pipeline::close);
    }

    @Test
    void aShortFloodIsNotWorthACopyOfALargeState() {
        try (Pipeline pipeline = large()) {
            IntStream.range(0, 4_000).forEach(i -> pipeline.publish(Event.variable(i + "+".repeat(900), Values.of(1))));
            pipeline.snapshot().join();
            int before = pauses.get();
            flooded = true;
            for (int i = 0; i < 30_000; i++) {
                pipeline.publish(i % 2 == 0 ? Edit.ADD : Edit.REMOVE, "a", 3);
            }
            pipeline.query(Queries::seq).join();
            assertEquals(34_002, pipeline.snapshot().join());
            assertEquals(before, pauses.get());
        }
    }

    @Test
    void inAFloodTheCoreTakesTheSnapshotAndAfterItTheFollowerAgain() {
        try (Pipeline pipeline = large()) {
            flooded = true;
            for (int i = 0; i < 30_000; i++) {
                pipeline.publish(i % 2 == 0 ? Edit.ADD : Edit.REMOVE, "a", 3);
            }
            pipeline.query(Queries::seq).join();
            pipeline.snapshot().join();
            assertEquals(2, pauses.get());
            flooded = false;
            pipeline.publish(Edit.ADD, "a", 7);
            assertEquals(30_003, pipeline.snapshot().join());
            assertEquals(2, pauses.get());
            assertEquals(
                    Values.of(1, 2, 7),
                    MemoryJournal.load(journal.snapshots.get(30_003)).live("a"));
        }
    }

    @Test
    void editsAllocateNothingOnTheCoreBesideAFollowerAndKeys() {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Pipeline pipeline = large()) {
            pipeline.request().key("k", new byte[0]).submit(HARMLESS);
            int events = 10_000;
            long allocated = Long.MAX_VALUE;
            for (int round = 0; round < 5 && allocated >= events; round++) {
                long before = pipeline.query(state -> meter.getCurrentThreadAllocatedBytes())
                        .join();
                for (int i = 0; i < events; i++) {
                    pipeline.publish(i % 2 == 0 ? Edit.ADD : Edit.REMOVE, "a", 3);
                }
                allocated = pipeline.query(state -> meter.getCurrentThreadAllocatedBytes())
                                .join()
                        - before;
            }
            assertTrue(allocated < events, allocated + " bytes for " + events + " events");
        }
    }

    @Test
    void aSmallIdlePipelineHasTwoThreadsThatSleepAndLittleMemory() {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        builder().start().close();
        Set<Thread> others = Thread.getAllStackTraces().keySet();
        long before = meter.getCurrentThreadAllocatedBytes();
        try (Pipeline pipeline = builder().journal(journal).start()) {
            assertTrue(meter.getCurrentThreadAllocatedBytes() - before < 256 * 1_000);
            pipeline.request().key("k", new byte[0]).submit(TWO_IN_TWO).join();
            List<Thread> own = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread instanceof StageThread && !others.contains(thread))
                    .toList();
            assertEquals(2, own.size());
            while (!own.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING)) {
                Thread.yield();
            }
        }
    }

    @Test
    void withoutRoomOrLeaveALongQueryRunsOnTheCore() {
        try (Pipeline pipeline = builder().secondEngine(false).start()) {
            assertEquals("hallway-core", threadOf(pipeline));
        }
        try (Pipeline pipeline = builder().start()) {
            assertEquals("hallway-search", threadOf(pipeline));
            room = false;
            assertEquals("hallway-core", threadOf(pipeline));
        }
    }

    @Test
    void eventsAndOtherLongQueriesGoOnWhileFourRunAndAFifthMissesItsDeadline() {
        CountDownLatch gate = new CountDownLatch(1);
        try (Pipeline pipeline = large()) {
            List<CompletableFuture<Long>> running = new ArrayList<>();
            for (int i = 0; i < Background.MOST_SEARCHES; i++) {
                CountDownLatch begun = new CountDownLatch(1);
                running.add(pipeline.longQuery(LONG, state -> {
                            begun.countDown();
                            NotingJournal.await(gate);
                            return state.seq();
                        })
                        .result());
                NotingJournal.await(begun);
                pipeline.submit(HARMLESS).join();
            }
            assertInstanceOf(
                    TimeoutException.class,
                    failureOf(pipeline.longQuery(Duration.ofMillis(1), Queries::seq)
                            .result()));
            gate.countDown();
            assertEquals(
                    List.of(2L, 3L, 4L, 5L),
                    running.stream().map(CompletableFuture::join).toList());
            assertEquals(1, pauses.get());
        }
    }

    @Test
    void aLongQueryThatThrowsFailsOnlyItself() {
        try (Pipeline pipeline = large()) {
            assertInstanceOf(
                    IllegalArgumentException.class,
                    failureOf(pipeline.longQuery(LONG, state -> state.live("q")).result()));
            Queries escaped = pipeline.longQuery(LONG, state -> state).result().join();
            assertThrows(IllegalStateException.class, escaped::seq);
            assertEquals(3, pipeline.submit(HARMLESS).join().seq());
            assertEquals(3, pipeline.longQuery(LONG, Queries::seq).result().join());
        }
    }
}
