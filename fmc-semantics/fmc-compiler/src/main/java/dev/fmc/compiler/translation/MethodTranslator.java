package dev.fmc.compiler.translation;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.graph.BasicBlock;
import dev.fmc.compiler.graph.Expression;
import dev.fmc.compiler.graph.FlowGraph;
import dev.fmc.compiler.graph.Helper;
import dev.fmc.compiler.graph.Instruction;
import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicLocals;
import dev.fmc.compiler.symbolic.SymbolicStacks;
import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates a body, or what remains of one, into a draft of a method. It decides how each call is made: inlined, as a
 * branch, as a jump or as a call of another method.
 */
final class MethodTranslator {
    /** The largest definition that is inlined, with all that it calls. */
    private static final int INLINED_SIZE = 200;
    /** An estimate of the code for one action that is generous, in bytes. */
    private static final int BYTES_PER_ACTION = 10;

    private record LoopHead(BasicBlock block, Checkpoint start) {}

    private final ScriptTranslator script;
    private final TypedBody body;
    private final Draft draft = new Draft();
    private final Deque<Strand> strands = new ArrayDeque<>();
    private final Map<TypedBody, LoopHead> loopHeads = new HashMap<>();
    private final long actionAllowance;
    private final int byteAllowance;

    /** Nothing is inlined beyond so many actions, and the method is split where it can be beyond so many bytes. */
    MethodTranslator(ScriptTranslator script, TypedBody body, long actionAllowance, int byteAllowance) {
        this.script = script;
        this.body = body;
        this.actionAllowance = actionAllowance;
        this.byteAllowance = byteAllowance;
    }

    /** The method that the body starts with. */
    Draft whole(FlowGraph graph) {
        Strand strand = Strand.startingAt(draft, graph.entry);
        if (body.isDefinition) {
            loopHeads.put(body, new LoopHead(strand.block, graph.entry));
        } else if (body.captured() > 0) {
            unpack(strand, graph.parameters.get(0));
        }
        return translate(strand);
    }

    /** A method that goes on from a state in the middle of the body. */
    Draft remainder(FlowGraph graph) {
        Strand strand = Strand.startingAt(draft, graph.entry);
        // It takes one action at least, or splitting would never end.
        draft.bytes = Math.min(draft.bytes, byteAllowance);
        return translate(strand);
    }

    /** Reads a closure's variables into registers. A memory of another type may have put anything there. */
    private void unpack(Strand strand, Register environment) {
        List<Register> links = new ArrayList<>(List.of(environment));
        while (links.size() < body.captured()) {
            links.add(strand.assign(Register.untyped(), Helper.REST.of(Expression.of(links.get(links.size() - 1)))));
        }
        SymbolicLocals locals = SymbolicLocals.EMPTY;
        for (int height = 0; height < links.size(); height++) {
            Register link = links.get(links.size() - 1 - height);
            Register variable = new Register(body.capturedType(height));
            Expression value = Helper.FIRST.of(Expression.of(link));
            if (variable.isLong()) {
                strand.guard(
                        (variable.type().equals(Type.Z) ? Helper.IS_INTEGER : Helper.IS_TRUTH).of(value),
                        Relation.NE,
                        0);
            }
            locals = locals.bind(strand.assign(variable, variable.isLong() ? Helper.UNBOX.of(value) : value));
            strand.state = strand.state.building(locals, link);
        }
        strand.state = strand.state.then(SymbolicFrame.entering(body, locals, null), strand.state.stacks());
    }

    private Draft translate(Strand first) {
        for (strands.push(first); !strands.isEmpty(); ) {
            Strand strand = strands.pop();
            try {
                while (!strand.isEnded()) {
                    step(strand);
                }
            } catch (Untranslatable untranslatable) {
                draft.obstacles.add(untranslatable.obstacle);
                strand.giveUp();
            }
        }
        return draft;
    }

    @SuppressWarnings("ReferenceEquality") // A frame is the rest of one particular call.
    private void step(Strand strand) {
        SymbolicFrame frame = strand.state.control();
        Symbol called = strand.called;
        if (called != null) {
            strand.called = null;
            call(strand, called);
        } else if (strand.join != null && strand.join.control() == frame) {
            jump(strand, strand.join.block(), strand.join.outputs());
        } else if (frame == null) {
            Calls.leave(script, strand, body.type.outputs());
        } else if (draft.bytes > byteAllowance && strand.join == null) {
            split(strand);
        } else {
            draft.actions++;
            TypedBody callee = new ActionTranslator(script, strand, frame).take();
            if (callee != null) {
                invoke(strand, callee);
            }
        }
    }

    private void invoke(Strand strand, TypedBody callee) {
        MemoryType inputs = callee.type.inputs();
        if (callee.expandedSize() <= INLINED_SIZE && hasRoom(strand.join != null, callee.expandedSize())) {
            inline(strand, callee, SymbolicLocals.EMPTY);
        } else if (strand.state.control() == null
                && strand.state.stacks().popAll(inputs).isEmpty()
                && (loopHeads.containsKey(callee) || absorb(callee))) {
            LoopHead head = requireNonNull(loopHeads.get(callee));
            draft.loopHeads.add(head.start);
            jump(strand, head.block, inputs);
        } else {
            Calls.call(script, strand, script.method(callee), List.of(), callee.type);
        }
    }

    /** Makes a recursive definition a part of this method, so that tail calls between the two are jumps. */
    private boolean absorb(TypedBody callee) {
        if (!(body.reachesRecursion() && callee.reachesRecursion())
                || !ScriptTranslator.fitsMethod(callee.type)
                || !hasRoom(true, callee.size())) {
            return false;
        }
        Checkpoint start = ScriptTranslator.entry(callee);
        Strand head = Strand.startingAt(draft, start);
        loopHeads.put(callee, new LoopHead(head.block, start));
        strands.addLast(head);
        return true;
    }

    private void call(Strand strand, Symbol function) {
        if (function instanceof Symbol.VirtualClosure closure) {
            enter(strand, closure.body, closure.locals);
        } else if (function instanceof Symbol.Pinned pinned) {
            enter(strand, requireNonNull(pinned.body()), SymbolicLocals.EMPTY);
        } else if (function instanceof Symbol.Selection selection && hasRoom(true, 0)) {
            branch(strand, selection);
        } else {
            dispatch(strand, function);
        }
    }

    private void enter(Strand strand, TypedBody argument, SymbolicLocals locals) {
        boolean cannotSplit = strand.join != null;
        if (argument.size() == 0 || hasRoom(cannotSplit, cannotSplit ? argument.size() : 0)) {
            inline(strand, argument, locals);
        } else {
            FlowGraph callee = script.method(argument);
            List<Expression> environment =
                    locals.depth == 0 ? List.of() : List.of(new Lowering(script, strand).locals(locals));
            Calls.call(script, strand, callee, environment, argument.type);
        }
    }

    private void inline(Strand strand, TypedBody callee, SymbolicLocals locals) {
        draft.inlined.add(callee);
        strand.state = strand.state.then(
                SymbolicFrame.entering(callee, locals, strand.state.control()), strand.state.stacks());
    }

    @SuppressWarnings("ReferenceEquality") // A frame is the rest of one particular call.
    private void branch(Strand strand, Symbol.Selection selection) {
        SymbolicFrame after = strand.state.control();
        Strand.Join join = strand.join;
        if (after != null && (join == null || join.control() != after)) {
            Arrow type = (Arrow) selection.type();
            List<Register> outputs = ScriptTranslator.registers(type.outputs());
            SymbolicStacks stacks = strand.state.stacks().popAll(type.inputs()).pushAll(type.outputs(), outputs);
            Checkpoint met = Strand.checkpointAt(strand.state.then(after, stacks));
            join = new Strand.Join(after, type.outputs(), new BasicBlock(outputs), strand.join);
            strands.push(strand.after(join, met));
        }
        draft.actions++;
        List<Strand> arms = strand.fork(selection.condition, join);
        arms.get(0).called = selection.then;
        arms.get(1).called = selection.otherwise;
        arms.forEach(strands::push);
    }

    /** Calls a closure that is known only at run time. One that has no method is for the machine. */
    private void dispatch(Strand strand, Symbol function) {
        Arrow type = (Arrow) function.type();
        Dispatcher dispatcher = script.dispatcher(type);
        Expression closure = new Lowering(script, strand).expression(function);
        Expression slot = Expression.of(
                strand.assign(new Register(Type.Z), Helper.SLOT.of(new Expression.Given(dispatcher.family), closure)));
        strand.guard(slot, Relation.GE, 0);
        draft.dispatches = true;
        Calls.call(script, strand, dispatcher.graph, List.of(slot, closure), type);
    }

    private void jump(Strand strand, BasicBlock target, MemoryType entries) {
        List<Expression> arguments = new Lowering(script, strand).entries(entries);
        strand.leave(new Instruction.Jump(target, arguments), arguments.size());
    }

    private void split(Strand strand) {
        List<Register> live = Strand.checkpointAt(strand.state).saved;
        FlowGraph rest = script.graph(Checkpoint.entry(strand.state, live), body.type);
        draft.remainders.add(rest);
        draft.obstacles.add(Obstacle.LONG_CODE);
        strand.leave(
                new Instruction.TailCall(rest, live.stream().map(Expression::of).toList()), live.size());
    }

    /** Whether so many more actions may be inlined, and, if they must all be in this method, whether they fit. */
    private boolean hasRoom(boolean inOnePiece, long actions) {
        return draft.actions + actions < actionAllowance
                && (!inOnePiece || draft.bytes + BYTES_PER_ACTION * actions < byteAllowance + byteAllowance / 4);
    }
}
