package dev.hallway.bench.suite;

import dev.hallway.bench.latency.Disturbance;
import dev.hallway.bench.latency.OpenLoop;
import dev.hallway.bench.latency.Rig;
import dev.hallway.bench.latency.Storage;
import dev.hallway.bench.measure.Budget;
import dev.hallway.bench.measure.Scratch;
import dev.hallway.bench.measure.Table;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import dev.hallway.pipeline.Waiting;
import java.io.IOException;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What snapshots and long queries do to the latency of events, beside the core and on it. */
@Command(name = "stalls", description = "The latency of events during snapshots and during a solve.")
public final class Stalls extends Benchmark {
    private static final String TARGET_WORKLOAD = "sparse-100k";
    private static final long TARGET_RATE = 10_000;
    private static final int TARGET_RATIO = 3;
    private static final int BUDGETS_PER_RUN = 10;
    private static final int SNAPSHOTS_PER_RUN = 3;

    private static final Rig UNDISTURBED = new Rig(Waiting.BLOCKING, Storage.JOURNAL, false, 0L, false);
    private static final Rig BESIDE = new Rig(Waiting.BLOCKING, Storage.JOURNAL, false, null, true);

    @Parameters(
            arity = "0..1",
            paramLabel = "WORKLOAD",
            description = "Default: sparse-100k; with --quick, sparse-10k.")
    private @Nullable String name;

    @Option(names = "--rate", paramLabel = "N", description = "Events a second (default: 10000).")
    private long rate = TARGET_RATE;

    @Override
    void run(Budget budget) throws IOException {
        if (rate < 1) {
            throw new IllegalArgumentException("--rate must be at least 1, not " + rate);
        }
        Workload workload = Workloads.named(name != null ? name : quick ? "sparse-10k" : TARGET_WORKLOAD);
        long wanted = (long) (BUDGETS_PER_RUN * budget.nanos() / 1e9 * rate);
        long events = Math.max(1, Math.min(wanted, workload.events().size()));
        measure(BESIDE, workload, events / BUDGETS_PER_RUN, Disturbance.none());
        Table table = table(
                "Stalls of " + workload.name() + " at " + Table.count(rate) + " events a second, in ms",
                "Meanwhile",
                "Where",
                "How many",
                "p99",
                "p99.9",
                "Max",
                "p99.9 ÷ undisturbed",
                "Target");
        Histogram calm = measure(UNDISTURBED, workload, events, Disturbance.none());
        table.row("nothing", "-", "-", millis(calm, 99), millis(calm, 99.9), millis(calm, 100), "-", "-");
        boolean targeted = workload.name().equals(TARGET_WORKLOAD) && rate == TARGET_RATE;
        for (String work : new String[] {"snapshot", "solve"}) {
            for (Rig rig : new Rig[] {BESIDE, UNDISTURBED}) {
                Disturbance disturbance = work.equals("solve")
                        ? Disturbance.solves()
                        : Disturbance.snapshots(events / SNAPSHOTS_PER_RUN + 1);
                Histogram nanos = measure(rig, workload, events, disturbance);
                double ratio = (double) nanos.getValueAtPercentile(99.9) / calm.getValueAtPercentile(99.9);
                table.row(
                        work,
                        rig.secondEngine() ? "beside the core" : "on the core",
                        Table.count(disturbance.count()),
                        millis(nanos, 99),
                        millis(nanos, 99.9),
                        millis(nanos, 100),
                        Table.figure(ratio),
                        targeted && rig.secondEngine() ? Table.atMost(TARGET_RATIO, ratio) : "-");
            }
        }
        table.note(
                "Each row times " + Table.count(events)
                        + " events, after as many others, with a journal. The first has no"
                        + " snapshots and no second engine. The second engine is built, and the heap collected, before the timing starts.");
    }

    private Histogram measure(Rig rig, Workload workload, long events, Disturbance disturbance) throws IOException {
        try (Scratch scratch = new Scratch(Scratch.DEFAULT_PARENT)) {
            return OpenLoop.measure(rig, workload, scratch.resolve("journal"), rate, events, disturbance);
        }
    }

    private static String millis(Histogram nanos, double percentile) {
        return Table.millis((double) nanos.getValueAtPercentile(percentile));
    }
}
