package dev.hallway.bench.jmh;

import dev.hallway.Engine;
import dev.hallway.bench.measure.CoreTimer;
import dev.hallway.bench.workload.Workload;
import dev.hallway.bench.workload.Workloads;
import dev.hallway.model.Handle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One invocation is a whole stream on a new engine, with every change read. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@SuppressWarnings("NullAway.Init")
public class CoreEvents {
    @Param("dense-32")
    public String workload;

    private Workload stream;
    private Engine engine;
    private Handle[] handles;

    @Setup(Level.Trial)
    public void generate() {
        stream = Workloads.named(workload);
    }

    @Setup(Level.Invocation)
    public void declare() {
        engine = stream.start();
        handles = stream.events().handles(engine);
    }

    @Benchmark
    public long stream() {
        return CoreTimer.run(stream.events(), engine, handles);
    }
}
