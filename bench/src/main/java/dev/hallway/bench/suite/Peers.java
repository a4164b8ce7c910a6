package dev.hallway.bench.suite;

import dev.hallway.bench.measure.Budget;
import dev.hallway.bench.measure.CoreTimer;
import dev.hallway.bench.measure.Table;
import dev.hallway.bench.peers.Figure;
import dev.hallway.bench.peers.Race;
import dev.hallway.bench.solvers.Peer;
import dev.hallway.bench.solvers.Strength;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The main table: Hallway's core beside each peer in its best configuration. */
@Command(name = "peers", description = "Time per event beside Gecode, Choco and JaCoP, with results checked equal.")
public final class Peers extends Racing {
    private static final Map<String, Integer> TARGETS =
            Map.of("dense-32", 25, "sparse-1k", 100, "dense-1k", 1_000, "sparse-10k", 1_000, "band-10k", 5_000);

    @Parameters(paramLabel = "WORKLOAD", description = "Names or .events files (default: the standard ones).")
    private List<String> names = List.of();

    @Override
    void run(Budget budget) {
        List<String> chosen = !names.isEmpty() ? names : quick ? Workloads.quick() : Workloads.standard();
        chosen.forEach(Workloads::check);
        CoreTimer.warmUp(budget);
        List<String> columns = new ArrayList<>(List.of("Workload", "Events", "Hallway"));
        peers().forEach(peer -> columns.add(peer.title()));
        columns.addAll(List.of("Fastest peer ÷ Hallway", "Target"));
        Table table = table("Mean µs per event", columns.toArray(String[]::new));
        try (Race race = race(budget)) {
            for (String name : chosen) {
                Workload workload = Workloads.named(name);
                // A machine's speed drifts, so Hallway is timed before the peers and after each.
                List<Double> turns = new ArrayList<>(List.of(CoreTimer.nanosPerEvent(workload, budget)));
                Map<Peer, Figure> figures = race.run(workload, Strength.DOMAIN, () -> {
                    if (!quick) {
                        turns.add(CoreTimer.nanosPerEvent(workload, budget));
                    }
                });
                double nanos = Budget.middle(turns);
                double ratio = Race.fastest(figures) / nanos;
                List<String> cells = new ArrayList<>(
                        List.of(workload.name(), Table.count(workload.events().size()), Table.micros(nanos)));
                peers().forEach(peer ->
                        cells.add(figures.getOrDefault(peer, Figure.none("-")).cell()));
                cells.add(Table.figure(ratio));
                cells.add(target(name) > 0 && Double.isFinite(ratio) ? Table.atLeast(target(name), ratio) : "-");
                table.row(cells.toArray(String[]::new));
            }
            race.remarks().forEach(table::note);
            race.requireAgreement();
        }
    }

    private static double target(String name) {
        if (!Workloads.isGenerated(name)) {
            return 50;
        }
        if (name.startsWith("staircase")) {
            return 0.1;
        }
        if (name.startsWith("ring")) {
            return 1;
        }
        return name.endsWith("-churn") && Workloads.variables(name) >= 1_000 ? 200 : TARGETS.getOrDefault(name, 0);
    }
}
