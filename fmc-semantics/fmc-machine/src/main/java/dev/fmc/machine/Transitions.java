package dev.fmc.machine;

import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Substitution.Instance;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** The transitions of the paper's machine, rule by rule. This is the definition that the {@link Engine} answers to. */
final class Transitions {
    private final Effects effects;
    private final Readback terms;
    private long built;

    Transitions(Effects effects) {
        this.effects = effects;
        this.terms = new Readback(effects.budget);
    }

    /** The entries in the terms that the transitions have built, apart from what they share. */
    long built() {
        return built;
    }

    /** Shows the head of the host's input on its stack if a pop needs it, as the paper shows the head of a stream. */
    State reveal(State state) {
        if (!(state.node() instanceof Node.Pop pop) || state.memory().cell(pop.location()) != null) {
            return state;
        }
        Input input = effects.streams.input(pop.location());
        Value value = input == null ? null : effects.draw(pop.location(), input);
        return value == null ? state : new State(state.memory().push(pop.location(), settled(value)), pop);
    }

    /** The next state, from one whose memory is settled; null if no rule applies. */
    @Nullable
    State next(State state) {
        Memory memory = state.memory();
        if (state.node() instanceof Node.Push push) {
            return push(memory, push);
        } else if (state.node() instanceof Node.Pop pop) {
            return pop(memory, pop);
        } else if (state.node() instanceof Node.Const head && head.constant() instanceof Operator operator) {
            return operate(memory, operator, head.rest());
        } else if (state.node() instanceof Node.Const head && head.constant() instanceof Conditional) {
            return choose(memory, head.rest());
        }
        return null;
    }

    /** {@code (S, [N]a.M)} goes to {@code (S·N, M)}. */
    private @Nullable State push(Memory memory, Node.Push push) {
        Value argument = Value.of(push.argument());
        Output output = effects.streams.output(push.location());
        if (output == null) {
            return new State(memory.push(push.location(), argument), push.rest());
        }
        return effects.deliver(push.location(), output, argument) ? new State(memory, push.rest()) : null;
    }

    /** {@code (S·N, a<x>.M)} goes to {@code (S, {N/x}M)}. */
    private @Nullable State pop(Memory memory, Node.Pop pop) {
        Cell top = memory.cell(pop.location());
        if (top == null) {
            return null;
        }
        Instance popped = Instance.of(terms.node(top.value));
        Assembler out = new Assembler(effects.budget);
        Substitution.write(new Instance(pop.rest(), x -> popped, null), out);
        Node rest = out.finish();
        built += out.built();
        return new State(memory.with(pop.location(), top.below), rest);
    }

    /** {@code (S·Nn···N1, c.M)} goes to {@code (S·c(N1, ..., Nn), M)}. */
    private @Nullable State operate(Memory memory, Operator operator, Node rest) {
        Seq<Literal> operands = Vector.empty();
        Cell top = memory.cell(Location.MAIN);
        for (int i = 0; i < operator.operands().size(); i++) {
            Literal operand = top == null ? null : terms.node(top.value).asLiteral();
            if (top == null || operand == null) {
                return null;
            }
            operands = operands.append(operand);
            top = top.below;
        }
        Option<Seq<Literal>> results = effects.apply(operator, operands);
        if (results.isEmpty()) {
            return null;
        }
        for (Literal result : results.get()) {
            top = new Cell(settled(Value.computed(result)), top);
        }
        return new State(memory.with(Location.MAIN, top), rest);
    }

    /** {@code (S·P·N·true, if.M)} goes to {@code (S·N, M)}, and with {@code false} to {@code (S·P, M)}. */
    private @Nullable State choose(Memory memory, Node rest) {
        Cell condition = memory.cell(Location.MAIN);
        Cell then = condition == null ? null : condition.below;
        Cell otherwise = then == null ? null : then.below;
        if (condition == null || then == null || otherwise == null) {
            return null;
        }
        Literal truth = terms.node(condition.value).asLiteral();
        Cell chosen = Literal.TRUE.equals(truth) ? then : Literal.FALSE.equals(truth) ? otherwise : null;
        return chosen == null
                ? null
                : new State(memory.with(Location.MAIN, new Cell(chosen.value, otherwise.below)), rest);
    }

    /** A value from an operator or the host, in the form in which a settled memory holds it. */
    private Value settled(Value value) {
        built += Census.weight(value);
        return value instanceof Value.Owned ? Value.of(terms.node(value)) : value;
    }
}
