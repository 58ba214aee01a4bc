package dev.fmc.compiler.translation;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.runtime.Boxing;
import dev.fmc.compiler.runtime.DeclaredStack;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.symbolic.LiveRegisters;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicLocals;
import dev.fmc.compiler.symbolic.SymbolicStacks;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Value;
import io.vavr.collection.Seq;
import org.jspecify.annotations.Nullable;

/** The machine's transitions, on symbols. A call only says what is called: how is for the {@link MethodTranslator}. */
final class ActionTranslator {
    private static final int DEEPEST_SYMBOL = 16;

    private final ScriptTranslator script;
    private final Strand strand;
    private final Lowering lowering;
    private final SymbolicFrame frame;

    ActionTranslator(ScriptTranslator script, Strand strand, SymbolicFrame frame) {
        this.script = script;
        this.strand = strand;
        this.lowering = new Lowering(script, strand);
        this.frame = frame;
    }

    /** Takes the action at the head. Gives the definition that it calls, if it does. */
    @Nullable
    TypedBody take() {
        Code.Action action = frame.action;
        if (frame.locals.depth > LiveRegisters.LARGEST_STATE) {
            throw new Untranslatable(Obstacle.MANY_ENTRIES);
        } else if (action instanceof Code.Push push) {
            push(push);
        } else if (action instanceof Code.Pop pop) {
            pop(pop);
        } else if (action instanceof Code.Standard standard) {
            operate(standard.operator);
        } else if (action instanceof Code.If) {
            choose(script.survey.type(action));
        } else if (action instanceof Code.Host) {
            new HostActions(script, strand, frame).apply((Operator) ((Node.Const) action.source).constant());
        } else if (action instanceof Code.Call call) {
            advance(call.cost, 0, frame.locals, stacks());
            strand.called = frame.locals.get(call.index);
        } else if (action instanceof Code.Invoke invoke) {
            advance(Code.Invoke.COST, 0, frame.locals, stacks());
            return script.survey.callee(invoke);
        } else {
            throw action.source.unexpected();
        }
        return null;
    }

    private void push(Code.Push push) {
        Location location = ((Node.Push) push.source).location();
        Symbol argument = shallow(argument(push));
        DeclaredStack declared = script.declared(location);
        if (declared != null) {
            new HostActions(script, strand, frame).push(declared, argument, push.cost);
            return;
        } else if (!location.isMain()) {
            strand.draft.pushed.add(location);
        }
        advance(push.cost, 1, frame.locals, stacks().push(location, argument));
    }

    private Symbol argument(Code.Push push) {
        TypedBody body = script.survey.argument(push);
        Value known = push.known;
        if (push.block != null) {
            return new Symbol.VirtualClosure(requireNonNull(body), frame.locals.capture(push.block));
        } else if (known == null) {
            return frame.locals.get(push.index);
        }
        Type type = script.survey.type(push);
        return Boxing.fitsLong(type, known)
                ? new Symbol.Immediate(type, Boxing.unbox(known))
                : new Symbol.Pinned(type, known, body);
    }

    private void pop(Code.Pop pop) {
        Location location = ((Node.Pop) pop.source).location();
        DeclaredStack declared = script.declared(location);
        if (declared == null) {
            advance(1, 1, frame.locals.bind(stacks().top(location)), stacks().pop(location));
        } else {
            new HostActions(script, strand, frame).pop(declared, script.survey.type(pop));
        }
    }

    private void operate(StandardOperator operator) {
        Seq<Symbol> operands = stacks().main().take(operator.arity());
        replace(
                operands.size(),
                new CheckedArithmetic(strand, lowering).apply(operator, operands.head(), operands.last()));
    }

    private void choose(Type type) {
        Seq<Symbol> operands = stacks().main();
        Symbol.Comparison condition = lowering.condition(operands.get(0));
        Symbol then = operands.get(1);
        Symbol otherwise = operands.get(2);
        replace(
                3,
                type instanceof Arrow
                        ? shallow(new Symbol.Selection(type, condition, then, otherwise))
                        : lowering.select(type, condition, then, otherwise));
    }

    private void replace(int operands, Symbol result) {
        SymbolicStacks stacks = stacks();
        advance(
                1,
                1,
                frame.locals,
                new SymbolicStacks(stacks.main().drop(operands).prepend(result), stacks.others()));
    }

    private Symbol shallow(Symbol symbol) {
        return symbol.nesting() < DEEPEST_SYMBOL ? symbol : lowering.atom(symbol);
    }

    private void advance(int work, int steps, SymbolicLocals locals, SymbolicStacks stacks) {
        strand.owe(work, steps);
        strand.state = strand.state.then(frame.next(locals), stacks);
    }

    private SymbolicStacks stacks() {
        return strand.state.stacks();
    }
}
