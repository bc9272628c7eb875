package dev.kvpairs.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Holds a JVM back until it is its turn to run. A turn ends with the request for the next one, or with the JVM. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class Turn {
    /** The byte with which a JVM asks for a turn to warm up in. */
    public static final int WARMING_UP = 0;

    /** The byte with which a JVM asks for a turn to be timed in. */
    public static final int WARM = 1;

    private static final long WARM_UP_TURN_NANOS = 100_000_000;
    private static final int FEWEST_WARM_UP_TURNS = 8;
    private static final int MOST_WARM_UP_TURNS = 50;
    private static final int IDLE_PAUSES_WHEN_WARM = 2;
    private static final int PAUSE_MILLIS = 40;
    private static final long IDLE_CPU_NANOS = 5_000_000;

    @Param("0")
    public int port;

    private Socket keeper;

    @Setup(Level.Trial)
    public void connect() throws IOException {
        keeper = new Socket(InetAddress.getLoopbackAddress(), port);
        keeper.setTcpNoDelay(true);
    }

    /** Repeats the work until the JIT compiler has finished, which takes longer for some libraries than for others. */
    void warmUp(Supplier<Object> work, Blackhole results) throws IOException, InterruptedException {
        int idlePauses = 0;
        for (int turn = 1; turn <= MOST_WARM_UP_TURNS; turn++) {
            keeper.getOutputStream().write(WARMING_UP);
            idlePauses = compilerIsIdle() ? idlePauses + 1 : 0;
            awaitTurn();
            long start = System.nanoTime();
            while (System.nanoTime() - start < WARM_UP_TURN_NANOS) {
                results.consume(work.get());
            }
            if (turn >= FEWEST_WARM_UP_TURNS && idlePauses >= IDLE_PAUSES_WHEN_WARM) {
                return;
            }
        }
    }

    /** While this thread sleeps it makes no garbage, so any processor time that the JVM uses goes to compiling. */
    private static boolean compilerIsIdle() throws InterruptedException {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = system.getProcessCpuTime();
        Thread.sleep(PAUSE_MILLIS);
        return system.getProcessCpuTime() - before < IDLE_CPU_NANOS;
    }

    @Setup(Level.Iteration)
    public void awaitTimedTurn() throws IOException {
        keeper.getOutputStream().write(WARM);
        awaitTurn();
    }

    private void awaitTurn() throws IOException {
        if (keeper.getInputStream().read() < 0) {
            throw new IOException("The benchmark has ended");
        }
    }
}
