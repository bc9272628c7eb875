package dev.kvpairs.bench;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What JMH runs: one contender on one workload, in a JVM of its own. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Timed {
    @Param("write invoices 30 KB")
    public String workload;

    @Param("view")
    public String contender;

    private Supplier<Object> work;

    @Setup
    public void prepare(Turn turn, Blackhole results) throws IOException, InterruptedException {
        work = WorkloadKt.prepare(workload, contender);
        turn.warmUp(work, results);
    }

    @Benchmark
    @SuppressWarnings("UnusedVariable") // JMH sets up the states that are named here.
    public Object run(Turn turn) {
        return work.get();
    }
}
