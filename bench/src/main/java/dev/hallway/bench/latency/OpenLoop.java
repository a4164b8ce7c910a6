package dev.hallway.bench.latency;

import dev.hallway.bench.measure.ChangeReader;
import dev.hallway.bench.workload.Workload;
import dev.hallway.model.Outcome;
import dev.hallway.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * Sends events on a fixed schedule, and times each from its planned moment until a listener has read its changes. So a
 * stall counts against every event that it delays, also those that could not be sent in time.
 *
 * <p>The last events of the stream are the timed ones, since a stream of removals is hardest at its end. Those before
 * are warm-up: first at full speed, then on the schedule.
 */
public final class OpenLoop {
    /** A park overshoots by up to about this much, so the last stretch is waited out awake. */
    private static final long PARK_MARGIN_NANOS = 300_000;

    private final Histogram nanos = new Histogram(TimeUnit.HOURS.toNanos(24), 3);
    private final ChangeReader reader = new ChangeReader();
    private final Workload workload;
    private final double periodNanos;
    private final int firstPaced;
    private final int firstTimed;
    private final int end;
    private volatile long startNanos;
    private long heard;

    private OpenLoop(Workload workload, long eventsPerSecond, long timedEvents, int end) {
        this.end = end;
        this.workload = workload;
        periodNanos = 1e9 / eventsPerSecond;
        firstTimed = (int) Math.max(0, end - timedEvents);
        firstPaced = (int) Math.max(0, firstTimed - timedEvents / 5);
        heard = -workload.setUp().size();
    }

    /** Returns the latencies in nanoseconds. The journal's directory must be new. */
    public static Histogram measure(Rig rig, Workload workload, Path journal, long eventsPerSecond, long timedEvents)
            throws IOException {
        return new OpenLoop(
                        workload,
                        eventsPerSecond,
                        timedEvents,
                        workload.events().size())
                .run(rig, journal, Disturbance.none(), () -> {});
    }

    /**
     * The same early in the stream, with something else going on while the timed events are sent. Near the end of a stream of
     * removals single events fix thousands of variables, and those would hide any stall.
     *
     * <p>The heap is collected before the timing. The first collection after the set-up has to move the whole model, and
     * would count against whichever run it falls into.
     */
    public static Histogram measure(
            Rig rig, Workload workload, Path journal, long eventsPerSecond, long timedEvents, Disturbance disturbance)
            throws IOException {
        int end = (int) Math.min(workload.events().size(), 2 * timedEvents);
        return new OpenLoop(workload, eventsPerSecond, timedEvents, end).run(rig, journal, disturbance, System::gc);
    }

    private Histogram run(Rig rig, Path journal, Disturbance disturbance, Runnable afterWarmUp) throws IOException {
        try (Pipeline pipeline = rig.start(workload, journal, this::hear)) {
            Rig.flood(workload.events(), firstPaced, pipeline);
            disturbance.rehearse(pipeline);
            afterWarmUp.run();
            send(pipeline, disturbance);
        }
        return nanos;
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private void send(Pipeline pipeline, Disturbance disturbance) {
        startNanos = System.nanoTime();
        for (int index = firstPaced; index < end; index++) {
            for (long wait; (wait = planned(index) - System.nanoTime()) > 0; ) {
                if (wait > PARK_MARGIN_NANOS) {
                    LockSupport.parkNanos(wait - PARK_MARGIN_NANOS);
                } else {
                    // On a machine with few processors, a sender that spins would keep the pipeline from running.
                    Thread.yield();
                }
            }
            if (index >= firstTimed) {
                disturbance.beforeEvent(index - firstTimed, pipeline);
            }
            workload.events().publish(index, pipeline);
        }
        Rig.drain(pipeline);
        disturbance.finish();
    }

    private void hear(Outcome outcome) {
        reader.onOutcome(outcome);
        long index = heard++;
        if (index >= firstTimed) {
            nanos.recordValue(System.nanoTime() - planned(index));
        }
    }

    private long planned(long index) {
        return startNanos + (long) ((index - firstPaced) * periodNanos);
    }
}
