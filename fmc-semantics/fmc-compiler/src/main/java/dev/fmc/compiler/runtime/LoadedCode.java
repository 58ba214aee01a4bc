package dev.fmc.compiler.runtime;

import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.machine.host.HostStreams;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run needs to know of the classes of a script.
 *
 * @param stops by the number that generated code gives up with
 * @param carriers those of the Java values in registers
 * @param widest the most results that a method or an operator has, or registers that a loop has
 * @param declared the declared locations that it uses, by their numbers
 * @param pushers for each location of its types, the methods that push to it
 * @param callers for each method, those that call it
 * @param heaviest the most entries that one frame stands for
 * @param entriesPerWord the most for each word of a saved frame that waits for a call
 */
public record LoadedCode(
        List<Stop> stops,
        Map<Type, Carrier<?>> carriers,
        int widest,
        List<DeclaredStack> declared,
        Map<Location, List<Integer>> pushers,
        List<List<Integer>> callers,
        int heaviest,
        double entriesPerWord) {
    /** Implemented by each generated class. */
    public interface Resumer {
        /** Takes the saved frame on top, which is of this method, and runs it. Its results go to the activation. */
        void resume(int method, Activation activation);
    }

    /** A checkpoint of a method. The resumer is null if only the machine can go on from there. */
    public record Stop(
            Checkpoint checkpoint, int method, @Nullable Resumer resumer) {}

    /** The methods that must not run with these streams: they, or their callees, would keep back the host's output. */
    BitSet barredBy(HostStreams streams) {
        BitSet barred = new BitSet(0);
        Deque<Integer> pending = new ArrayDeque<>(0);
        streams.outputs().forEach((location, output) -> pending.addAll(pushers.getOrDefault(location, List.of())));
        while (!pending.isEmpty()) {
            int method = pending.remove();
            if (!barred.get(method)) {
                barred.set(method);
                pending.addAll(callers.get(method));
            }
        }
        return barred;
    }
}
