package dev.fmc.compiler.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * The calls that compiled code makes now and then, and that the JIT must not inline: all that lies behind them would
 * crowd the registers of a hot loop. A method handle that is no constant is the one barrier that needs no JVM flag.
 */
final class ColdCalls {
    static final ColdCalls INSTANCE = new ColdCalls();

    // The JIT takes a static final field for a constant, but not this.
    private final MethodHandle refill;

    private ColdCalls() {
        try {
            refill = MethodHandles.lookup()
                    .findStatic(
                            ColdCalls.class,
                            "refillNow",
                            MethodType.methodType(Activation.class, Activation.class, long.class, long.class));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a method of this class is missing", impossible);
        }
    }

    static Activation refillNow(Activation activation, long fuel, long work) {
        activation.fuel = activation.handover().refill(fuel, work);
        return activation;
    }

    Activation refill(Activation activation, long fuel, long work) {
        try {
            return (Activation) refill.invokeExact(activation, fuel, work);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }
}
