package dev.hallway.bench.measure;

import dev.hallway.Engine;
import dev.hallway.bench.workload.EventStream;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import dev.hallway.model.Event;
import dev.hallway.model.Handle;
import dev.hallway.model.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/** Times Hallway's core on whole streams, with every change read. */
public final class CoreTimer {
    private CoreTimer() {}

    /** Runs removals and returns on small graphs, so that a short stream does not meet code that is not compiled. */
    public static void warmUp(Budget budget) {
        for (String name : List.of("dense-100-churn", "sparse-1k-churn", "band-1k-churn")) {
            nanosPerEvent(Workloads.named(name), new Budget(budget.nanos() / 2, budget.quick()));
        }
    }

    /** Returns the mean time of an event in the median pass. Each pass has a new engine, set up outside the timing. */
    public static double nanosPerEvent(Workload workload, Budget budget) {
        return nanosPerEvent(workload, budget, true, fullPasses -> {});
    }

    /** The same through handles or by name, and tells after each pass how many of its repairs went over a whole component. */
    public static double nanosPerEvent(Workload workload, Budget budget, boolean useHandles, LongConsumer fullPasses) {
        Set<Long> checksums = new HashSet<>();
        // Generating or reading a workload has already run it, and the worst cases repeat two events.
        return budget.medianOfRehearsed(() -> {
            Engine engine = workload.start();
            Handle[] handles = useHandles ? workload.events().handles(engine) : null;
            long passesBefore = engine.fullPasses();
            long start = System.nanoTime();
            long checksum = handles == null ? run(workload.events(), engine) : run(workload.events(), engine, handles);
            long nanos = System.nanoTime() - start;
            fullPasses.accept(engine.fullPasses() - passesBefore);
            checksums.add(checksum);
            if (checksums.size() > 1) {
                throw new IllegalStateException("two passes over " + workload.name() + " gave different changes");
            }
            return (double) nanos / workload.events().size();
        });
    }

    /** Applies a whole stream by name, and returns the checksum of its changes. */
    public static long run(EventStream events, Engine engine) {
        ChangeReader reader = new ChangeReader();
        for (int index = 0; index < events.size(); index++) {
            reader.onOutcome(events.apply(index, engine));
        }
        return reader.checksum();
    }

    /** The same through handles. */
    public static long run(EventStream events, Engine engine, Handle[] handles) {
        ChangeReader reader = new ChangeReader();
        for (int index = 0; index < events.size(); index++) {
            reader.onOutcome(events.apply(index, engine, handles));
        }
        return reader.checksum();
    }

    /** Returns the time that a new engine takes to filter these declarations. Declaring the variables is not counted. */
    public static long nanosFromNothing(List<Event> declarations) {
        Engine engine = new Engine();
        List<Event> rest = new ArrayList<>();
        for (Event event : declarations) {
            if (event.kind() == Event.Kind.VAR) {
                engine.applyReusing(event);
            } else {
                rest.add(event);
            }
        }
        Event constraints = Event.batch(rest);
        long start = System.nanoTime();
        Status status = engine.applyReusing(constraints).status();
        long nanos = System.nanoTime() - start;
        if (status != Status.APPLIED) {
            throw new IllegalStateException("the declarations of a reachable state were " + status);
        }
        return nanos;
    }
}
