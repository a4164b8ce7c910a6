package dev.hallway.bench.peers;

import dev.hallway.bench.measure.Budget;
import dev.hallway.bench.peers.Figure.Kind;
import dev.hallway.bench.solvers.Peer;
import dev.hallway.bench.solvers.PeerProcess;
import dev.hallway.bench.solvers.Strength;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds each peer's fastest configuration for a workload. The peers' processes live, and stay warm, until closed. */
public final class Race implements AutoCloseable {
    /** A peer this many times slower than another is not measured to the end. */
    private static final int FAR_BEHIND = 20;

    /** Nor, after this many budgets on a workload, does it get its remaining configurations. */
    private static final int ALLOWED_BUDGETS = 10;

    /** One mode that gives no answer says little about the others. */
    private static final int MODES_WITHOUT_ANSWER = 3;

    private static final List<String> WARM_UPS = List.of("dense-40", "sparse-200-churn");

    private final Map<Peer, PeerProcess> processes = new EnumMap<>(Peer.class);
    private final List<String> remarks = new ArrayList<>();
    private final List<String> disagreements = new ArrayList<>();
    private final List<Peer> peers;
    private final Budget budget;
    private final Consumer<String> log;

    /** The log hears the figure of every configuration. */
    public Race(List<Peer> peers, Budget budget, Consumer<String> log) {
        this.peers = peers;
        this.budget = budget;
        this.log = log;
    }

    /** Returns each peer's best figure. */
    public Map<Peer, Figure> run(Workload workload, Strength strength) {
        return run(workload, strength, () -> {});
    }

    /** The same, with a turn for the caller after each peer that gave its figures. */
    public Map<Peer, Figure> run(Workload workload, Strength strength, Runnable afterPeer) {
        Map<Peer, Figure> figures = new EnumMap<>(Peer.class);
        Course course;
        try {
            course = new Course(workload, strength, budget.quick() ? 4 : 10);
        } catch (UnsupportedOperationException e) {
            remarks.add(workload.name() + ": " + e.getMessage() + ".");
            peers.forEach(peer -> figures.put(peer, Figure.none("-")));
            return figures;
        }
        for (Peer peer : peers) {
            try {
                figures.put(peer, best(course, peer, FAR_BEHIND * fastest(figures)));
                afterPeer.run();
            } catch (IOException e) {
                figures.put(peer, Figure.none("absent"));
                remarks.add(peer.title() + " is absent (" + e.getMessage() + ")."
                        + (peer == Peer.GECODE ? " It needs g++ and Debian's libgecode-dev." : ""));
            }
        }
        return figures;
    }

    /** Returns the least time among the figures, or infinity. */
    public static double fastest(Map<Peer, Figure> figures) {
        return figures.values().stream().mapToDouble(Figure::nanos).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Tries every mode with one way of taking back, then the other ways with the best mode. */
    private Figure best(Course course, Peer peer, double nanosToBeat) throws IOException {
        TakingBack first = course.mayTakeBack() ? TakingBack.BACKTRACK : TakingBack.REBUILD;
        List<String> modes = peer.modes(course.strength);
        if (modes.isEmpty()) {
            return Figure.none("-");
        }
        process(peer);
        long start = System.nanoTime();
        Budget allowance = new Budget(ALLOWED_BUDGETS * budget.nanos(), budget.quick());
        String bestMode = modes.get(0);
        Figure best = measure(course, peer, bestMode, first, nanosToBeat);
        List<TakingBack> otherWays = course.mayTakeBack() ? List.of(TakingBack.ROOT, TakingBack.REBUILD) : List.of();
        int configurations = modes.size() + otherWays.size();
        for (int tried = 1; tried < configurations; tried++) {
            boolean hopeless = best.kind() == Kind.NONE
                    ? tried >= Math.min(modes.size(), MODES_WITHOUT_ANSWER)
                    : best.nanos() > nanosToBeat;
            if (hopeless && !allowance.lastsSince(start)) {
                remarks.add(course.workload.name() + ": " + peer.title() + " ran out of time after " + tried + " of "
                        + configurations + " configurations.");
                break;
            }
            String mode = tried < modes.size() ? modes.get(tried) : bestMode;
            TakingBack way = tried < modes.size() ? first : otherWays.get(tried - modes.size());
            Figure figure = measure(course, peer, mode, way, Math.min(nanosToBeat, best.nanos()));
            bestMode = figure.nanos() < best.nanos() ? mode : bestMode;
            best = best.orFaster(figure);
        }
        return best;
    }

    private Figure measure(Course course, Peer peer, String mode, TakingBack way, double nanosToBeat)
            throws IOException {
        Figure figure = new Sampler(course, peer, process(peer), mode, way, budget).measure(nanosToBeat);
        String line = course.workload.name() + ", " + peer.title() + ": " + figure.cell();
        log.accept(line);
        if (figure.kind() == Kind.DIFFERS) {
            disagreements.add(line);
        } else if (figure.kind() == Kind.NONE) {
            remarks.add(line + ".");
        }
        return figure;
    }

    private PeerProcess process(Peer peer) throws IOException {
        PeerProcess process = processes.get(peer);
        if (process == null || !process.isAlive()) {
            process = new PeerProcess(peer);
            processes.put(peer, process);
            if (peer != Peer.GECODE) {
                warmUp(peer, process);
            }
        }
        return process;
    }

    private void warmUp(Peer peer, PeerProcess process) {
        List<String> modes = peer.modes(Strength.DOMAIN);
        Budget share = new Budget(2 * budget.nanos() / modes.size(), budget.quick());
        for (String name : WARM_UPS) {
            Course course = new Course(Workloads.named(name), Strength.DOMAIN, 4);
            for (String mode : modes) {
                new Sampler(course, peer, process, mode, TakingBack.ROOT, share).measure(Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Returns what a reader of the figures should know: absences, and configurations that gave no figure. */
    public List<String> remarks() {
        return remarks.stream().distinct().toList();
    }

    /** Throws {@link IllegalStateException} if any configuration's results were not Hallway's. */
    public void requireAgreement() {
        if (!disagreements.isEmpty()) {
            throw new IllegalStateException("results differ: " + String.join("; ", disagreements));
        }
    }

    @Override
    public void close() {
        processes.values().forEach(PeerProcess::close);
    }
}
