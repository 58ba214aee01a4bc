package dev.fmc.compiler.binding;

import dev.fmc.compiler.runtime.Activation;
import dev.fmc.compiler.runtime.Handover;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.code.PreparedTerm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls of one Java function that compiled code cannot start, or cannot finish. */
record MachineCall(
        PreparedTerm start,
        Limits limits,
        List<Conversion> parameters,
        @Nullable Conversion result) {
    /** A whole call, with its arguments boxed. */
    @Nullable
    Object run(Object[] arguments) {
        Memory memory = Memory.empty();
        for (int i = arguments.length - 1; i >= 0; i--) {
            memory = memory.push(Location.MAIN, parameters.get(i).term(arguments[i]));
        }
        return resultOf(start, memory);
    }

    /** The rest of a call that has given up. */
    @Nullable
    Object finish(Activation activation) {
        Handover handover = activation.handover();
        if (!handover.finishAlone()) {
            return resultOf(start.startedBy(handover::passTo), Memory.empty());
        }
        return result == null
                ? null
                : result.result(handover.soleResult(result.carrier().type()));
    }

    private @Nullable Object resultOf(PreparedTerm program, Memory memory) {
        Run run = Machine.of(program.handle()).within(limits).run(memory);
        Memory end = Budget.orThrow(run.result());
        return result == null ? null : result.result(end.top(Location.MAIN).get());
    }
}
