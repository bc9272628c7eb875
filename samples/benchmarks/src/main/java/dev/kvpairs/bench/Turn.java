package dev.kvpairs.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Holds a JVM back before each iteration, until it is its turn. A turn ends with the next wait, or with the JVM. */
@State(Scope.Benchmark)
public class Turn {
    @Param("0")
    public int port;

    private @Nullable Socket keeper;

    @Setup(Level.Iteration)
    public void await() throws IOException {
        if (keeper == null) {
            keeper = new Socket(InetAddress.getLoopbackAddress(), port);
            keeper.setTcpNoDelay(true);
        }
        keeper.getOutputStream().write(0);
        if (keeper.getInputStream().read() < 0) {
            throw new IOException("The benchmark has ended");
        }
    }
}
