package dev.fmc.compiler.translation;

import static dev.fmc.compiler.graph.Expression.ACTIVATION;

import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.runtime.DeclaredStack;
import dev.fmc.compiler.runtime.DirectCall;
import dev.fmc.compiler.runtime.LiteralCall;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicStacks;
import dev.fmc.core.Arrow;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Locals;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The actions that cannot be taken twice: those on declared locations, and the host's operators. Each is paid for up to
 * its start, and has a checkpoint at its end.
 */
final class HostActions {
    private final ScriptTranslator script;
    private final Strand strand;
    private final Lowering lowering;
    private final SymbolicFrame frame;

    HostActions(ScriptTranslator script, Strand strand, SymbolicFrame frame) {
        this.script = script;
        this.strand = strand;
        this.lowering = new Lowering(script, strand);
        this.frame = frame;
    }

    void push(DeclaredStack stack, Symbol argument, int cost) {
        Expression receiver = new Expression.Given(stack);
        Expression push = argument.type().equals(Type.Z) && !(argument instanceof Symbol.Pinned)
                ? Helper.PUSH_INTEGER.of(receiver, ACTIVATION, lowering.expression(argument))
                : Helper.PUSH_VALUE.of(receiver, ACTIVATION, lowering.value(argument));
        perform(cost, List.of(new Instruction.Effect(push, null)), List.of(), frame.next(), strand.state.stacks());
    }

    void pop(DeclaredStack stack, Type type) {
        Register popped = new Register(type);
        Helper pop =
                type.equals(Type.Z) ? Helper.POP_INTEGER : type.equals(Type.B) ? Helper.POP_TRUTH : Helper.POP_VALUE;
        perform(
                1,
                List.of(new Instruction.Effect(pop.of(new Expression.Given(stack), ACTIVATION), popped)),
                List.of(popped),
                frame.next(frame.locals.bind(popped)),
                strand.state.stacks());
    }

    void apply(Operator operator) {
        Arrow type = operator.type();
        if (!ScriptTranslator.fitsMethod(type)) {
            throw new Untranslatable(Obstacle.MANY_PARAMETERS);
        }
        SymbolicStacks stacks = strand.state.stacks();
        Seq<Symbol> operands = stacks.topAll(type.inputs());
        List<Register> results = ScriptTranslator.registers(type.outputs());
        DirectCall direct = DirectCall.of(operator, script.survey.carriers());
        perform(
                1,
                direct == null
                        ? onLiterals(operator, operands, results)
                        : List.of(directly(direct, operands, results.get(0))),
                results,
                frame.next(),
                stacks.popAll(type.inputs()).pushAll(type.outputs(), results));
    }

    private Instruction directly(DirectCall call, Seq<Symbol> operands, Register result) {
        Expression first = javaValue(operands.last());
        Expression second = operands.size() == 1 ? new Expression.Given(DirectCall.ABSENT) : javaValue(operands.head());
        Helper helper = result.isLong() ? Helper.DIRECT_TO_LONG : Helper.DIRECT_TO_OBJECT;
        return new Instruction.Effect(helper.of(new Expression.Given(call), ACTIVATION, first, second), result);
    }

    private Expression javaValue(Symbol operand) {
        if (operand instanceof Symbol.Pinned || !Symbol.isLong(operand.type())) {
            return operand instanceof Symbol.Pinned pinned ? Expression.of(pinned) : lowering.expression(operand);
        }
        return (operand.type().equals(Type.Z) ? Helper.JAVA_INTEGER : Helper.JAVA_TRUTH)
                .of(lowering.expression(operand));
    }

    private List<Instruction> onLiterals(Operator operator, Seq<Symbol> operands, List<Register> results) {
        Expression list = new Expression.Given(Locals.EMPTY);
        for (Symbol operand : operands) {
            list = Expression.of(
                    strand.assign(Register.untyped(), Helper.BIND.of(ACTIVATION, list, lowering.value(operand))));
        }
        List<Instruction> instructions = new ArrayList<>();
        instructions.add(new Instruction.Effect(
                Helper.APPLY.of(new Expression.Given(new LiteralCall(operator)), ACTIVATION, list), null));
        for (int i = 0; i < results.size(); i++) {
            Helper read = results.get(i).isLong() ? Helper.NUMBER : Helper.OBJECT;
            instructions.add(new Instruction.Assign(results.get(i), read.of(ACTIVATION, Expression.of(i))));
        }
        return instructions;
    }

    /** The action counts its own step, once it has been taken. */
    private void perform(
            int cost,
            List<Instruction> instructions,
            List<Register> results,
            @Nullable SymbolicFrame next,
            SymbolicStacks stacks) {
        Checkpoint after = Strand.checkpointAfter(strand.state, results, strand.state.then(next, stacks));
        strand.owe(cost, 0);
        strand.perform(instructions, after);
    }
}
