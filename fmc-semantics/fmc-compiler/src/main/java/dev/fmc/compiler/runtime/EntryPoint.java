package dev.fmc.compiler.runtime;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.machine.engine.CompiledBody;
import dev.fmc.machine.engine.Runner;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from the machine into the method of one body. It is connected before the script is shared. */
public final class EntryPoint implements CompiledBody {
    final Arrow type;
    final boolean takesLocals;
    /** The inputs, the last parameter first. */
    final List<Tuple2<Location, List<Type>>> inputs = new ArrayList<>();

    @Nullable
    ClosureFamily family;

    int slot;

    private @Nullable LoadedCode code;
    private int stop;

    public EntryPoint(Arrow type, boolean takesLocals) {
        this.type = type;
        this.takesLocals = takesLocals;
        type.inputs()
                .stacks()
                .forEach((location, stack) ->
                        inputs.add(Tuple.of(location, stack.reverse().toJavaList())));
        Collections.reverse(inputs);
    }

    /** Has the machine's calls go to the method that starts at this stop. */
    public void connect(LoadedCode loaded, int start) {
        this.code = loaded;
        this.stop = start;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A value of this script may find its way into a run of another.
    public boolean run(Runner runner) {
        if (code == null) {
            return true;
        }
        Handover handover = runner.attachment instanceof Handover known && known.code == code
                ? known
                : Handover.attachedTo(runner, code);
        return handover.enter(this, stop);
    }
}
