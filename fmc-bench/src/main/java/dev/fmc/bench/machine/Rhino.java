package dev.fmc.bench.machine;

import io.vavr.collection.Seq;
import java.util.function.LongSupplier;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;

/** A workload's script, prepared once. It runs without an instruction limit. */
public final class Rhino implements LongSupplier {
    private final ContextFactory contexts = new ContextFactory();
    private final boolean interpreted;
    private final Scriptable scope;
    private final Function function;
    private final Object[] arguments;

    Rhino(Workload workload, boolean interpreted) {
        this(workload.javaScript(), workload.input(), interpreted);
    }

    /** The source is a function of one array, which holds these numbers. */
    public Rhino(String javaScript, Seq<Long> numbers, boolean interpreted) {
        this.interpreted = interpreted;
        try (Context context = contexts.enterContext()) {
            context.setInterpretedMode(interpreted);
            this.scope = context.initStandardObjects();
            this.function = (Function) context.evaluateString(scope, javaScript, "workload", 1, null);
            Object[] input = numbers.map(Math::toIntExact).toJavaArray();
            this.arguments = new Object[] {context.newArray(scope, input)};
        }
    }

    @Override
    public long getAsLong() {
        try (Context context = contexts.enterContext()) {
            context.setInterpretedMode(interpreted);
            return ((Number) function.call(context, scope, scope, arguments)).longValue();
        }
    }
}
