package dev.hallway.bench.suite;

import dev.hallway.bench.latency.Rig;
import dev.hallway.bench.latency.Storage;
import dev.hallway.bench.measure.Budget;
import dev.hallway.bench.measure.ChangeReader;
import dev.hallway.bench.measure.Scratch;
import dev.hallway.bench.measure.Table;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import dev.hallway.pipeline.Pipeline;
import dev.hallway.pipeline.Waiting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** The pipeline at full speed. */
@Command(name = "throughput", description = "Events a second through the pipeline, beside the floor.")
public final class Throughput extends Piped {
    /** A machine's speed drifts, so Hallway and the floor take turns. */
    private static final int TURNS = 3;

    @Override
    void run(Budget budget) throws IOException {
        Workload workload = Workloads.named(name);
        Table table = table(
                "Throughput of " + workload.name() + ", in events a second",
                "Waiting",
                "Storage",
                "Hallway",
                "Floor",
                "% of the floor",
                "Target");
        for (Waiting waiting : strategies()) {
            for (Storage storage : storages) {
                Rig rig = rig(waiting, storage);
                List<Double> floors = new ArrayList<>();
                List<Double> reals = new ArrayList<>();
                for (int turn = 0; turn < (quick ? 1 : TURNS); turn++) {
                    floors.add(budget.median(() -> eventsPerSecond(rig.asFloor(), workload)));
                    reals.add(budget.median(() -> eventsPerSecond(rig, workload)));
                }
                double floor = Budget.middle(floors);
                double real = Budget.middle(reals);
                double percent = 100 * real / floor;
                table.row(
                        word(waiting),
                        word(storage),
                        Table.figure(real),
                        Table.figure(floor),
                        Table.figure(percent),
                        storage == Storage.JOURNAL && name.equals(TARGET_WORKLOAD) ? Table.atLeast(60, percent) : "-");
            }
        }
    }

    private double eventsPerSecond(Rig rig, Workload workload) throws IOException {
        try (Scratch scratch = new Scratch(disk);
                Pipeline pipeline = rig.start(workload, scratch.resolve("journal"), new ChangeReader())) {
            long start = System.nanoTime();
            Rig.flood(workload.events(), workload.events().size(), pipeline);
            return 1e9 * workload.events().size() / (System.nanoTime() - start);
        }
    }
}
