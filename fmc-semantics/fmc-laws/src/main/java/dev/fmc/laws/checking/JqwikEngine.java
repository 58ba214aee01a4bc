package dev.fmc.laws.checking;

import dev.fmc.laws.sampling.Sampler;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.JqwikException;
import net.jqwik.api.sessions.JqwikSession;

/** jqwik's own arbitraries and combinators need its engine, and a thread that the engine knows. Ours need neither. */
public final class JqwikEngine {
    private JqwikEngine() {}

    /** Does something that may use jqwik's combinators. Without the engine, those meet a null in jqwik's API. */
    public static <R> R using(Supplier<R> action) {
        try {
            return action.get();
        } catch (NullPointerException thrown) {
            StackTraceElement[] trace = thrown.getStackTrace();
            if (trace.length > 0 && trace[0].getClassName().startsWith("net.jqwik.api.") && !isPresent()) {
                throw new IllegalStateException(
                        "jqwik's engine is missing: its arbitraries and combinators need net.jqwik:jqwik-engine, "
                                + "so add that to the test dependencies",
                        thrown);
            }
            throw thrown;
        }
    }

    /**
     * Draws from an arbitrary on any thread. The search is given what to run between tries.
     *
     * <p>All of jqwik's sessions share one unguarded store, so they take turns, on the lock that jqwik itself uses.
     */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    static <R> R withSession(Arbitrary<?> samples, Function<Runnable, R> search) {
        if (samples instanceof Sampler || !isPresent()) {
            return using(() -> search.apply(() -> {}));
        }
        synchronized (JqwikSession.class) {
            if (startSession()) {
                try {
                    return search.apply(JqwikSession::finishTry);
                } finally {
                    JqwikSession.finish();
                }
            }
        }
        return search.apply(() -> {});
    }

    /** False within a property or another session, which jqwik reports in no other way. */
    private static boolean startSession() {
        try {
            JqwikSession.start();
            return true;
        } catch (JqwikException alreadyInJqwik) {
            return false;
        }
    }

    private static boolean isPresent() {
        try {
            Class.forName("net.jqwik.engine.facades.ArbitraryFacadeImpl", false, Arbitrary.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException missing) {
            return false;
        }
    }
}
