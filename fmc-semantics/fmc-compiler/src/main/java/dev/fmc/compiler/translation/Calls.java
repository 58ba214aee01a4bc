package dev.fmc.compiler.translation;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.SymbolicState;
import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import java.util.ArrayList;
import java.util.List;

/** Writes the calls that are JVM calls, and the return. */
final class Calls {
    private Calls() {}

    /**
     * Calls a method with these arguments first, then the inputs of its type from the stacks. It is a tail call if
     * nothing else is left, in the control or on the stacks.
     */
    static void call(ScriptTranslator script, Strand strand, FlowGraph callee, List<Expression> first, Arrow type) {
        List<Expression> arguments = new ArrayList<>(first);
        arguments.addAll(new Lowering(script, strand).entries(type.inputs()));
        SymbolicState during =
                strand.state.then(strand.state.control(), strand.state.stacks().popAll(type.inputs()));
        if (during.control() == null && during.stacks().isEmpty()) {
            strand.leave(new Instruction.TailCall(callee, arguments), arguments.size());
            return;
        }
        List<Symbol.Register> results = ScriptTranslator.registers(type.outputs());
        Checkpoint after = Strand.checkpointAfter(
                during, results, during.then(during.control(), during.stacks().pushAll(type.outputs(), results)));
        strand.draft.bytes += 3 * arguments.size();
        strand.perform(List.of(new Instruction.Invoke(callee, arguments, after)), after);
    }

    static void leave(ScriptTranslator script, Strand strand, MemoryType outputs) {
        List<Expression> results = new Lowering(script, strand).entries(outputs);
        strand.leave(new Instruction.Return(results), results.size());
    }
}
