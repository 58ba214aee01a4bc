package dev.fmc.compiler.translation;

import dev.fmc.compiler.bytecode.MethodWriter;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.ClosureFamily;
import dev.fmc.compiler.runtime.EntryPoint;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicStacks;
import dev.fmc.compiler.symbolic.SymbolicState;
import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The method that calls a closure of one type, given its slot: a binary search among all the bodies that such a closure
 * can have. The JIT can inline those that it meets, however many there are.
 */
final class Dispatcher {
    final ClosureFamily family;
    final FlowGraph graph;

    private final ScriptTranslator script;
    private final Arrow type;
    /** By slot. Slot 0 is nil, whose code all nil arguments share. */
    private final List<@Nullable TypedBody> targets = new ArrayList<>();

    Dispatcher(ScriptTranslator script, Arrow type) {
        this.script = script;
        this.type = type;
        this.family = new ClosureFamily(type.inputs().equals(type.outputs()));
        this.graph = newGraph();
        targets.add(null);
    }

    Arrow type() {
        return type;
    }

    /** Gives a body its slot. */
    void admit(TypedBody body, EntryPoint entry) {
        family.admit(entry, targets.size(), body.type.equals(type));
        targets.add(body);
    }

    /** Writes the method, and those that share its work, once every body is known. */
    void write() {
        write(graph, family.hasNil() ? 0 : 1, targets.size());
    }

    private FlowGraph newGraph() {
        List<Register> inputs = ScriptTranslator.registers(type.inputs());
        List<Register> parameters = new ArrayList<>(List.of(new Register(Type.Z), new Register(type)));
        parameters.addAll(inputs);
        SymbolicState state = new SymbolicState(null, SymbolicStacks.EMPTY.pushAll(type.inputs(), inputs));
        FlowGraph made = script.graph(Checkpoint.entry(state, parameters), type);
        made.isDispatch = true;
        made.isResumable = true;
        return made;
    }

    private void write(FlowGraph method, int from, int until) {
        Draft draft = new Draft();
        search(method, Strand.startingAt(draft, method.entry), from, until, true);
        if (!script.accept(method, draft)) {
            throw new AssertionError("a dispatcher is split before it is too long");
        }
    }

    /** Recurses as deep as the logarithm of the number of bodies. */
    private void search(FlowGraph method, Strand strand, int from, int until, boolean isRoot) {
        int bytesPerTarget = 120 + 30 * (method.parameters.size() + method.results.size());

        if (until == from) {
            // No closure of this type has a slot, so nothing calls the method.
            strand.giveUp();
        } else if (!isRoot && (long) (until - from) * bytesPerTarget > MethodWriter.LONGEST / 2) {
            FlowGraph part = newGraph();
            write(part, from, until);
            strand.leave(
                    new Instruction.TailCall(
                            part, method.parameters.stream().map(Expression::of).toList()),
                    0);
        } else if (until - from == 1) {
            call(strand, targets.get(from), Expression.of(method.parameters.get(1)));
        } else {
            int middle = (from + until) >>> 1;
            List<Strand> halves = strand.fork(
                    new Symbol.Comparison(Relation.LT, method.parameters.get(0), Symbol.Immediate.of(middle)), null);
            search(method, halves.get(0), from, middle, false);
            search(method, halves.get(1), middle, until, false);
        }
    }

    private void call(Strand strand, @Nullable TypedBody target, Expression closure) {
        if (target != null) {
            List<Expression> environment = target.captured() == 0 ? List.of() : List.of(Helper.LOCALS_OF.of(closure));
            Calls.call(script, strand, script.method(target), environment, target.type);
        }
        if (!strand.isEnded()) {
            Calls.leave(script, strand, type.outputs());
        }
    }
}
