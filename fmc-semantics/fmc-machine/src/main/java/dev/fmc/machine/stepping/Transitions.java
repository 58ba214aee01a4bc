package dev.fmc.machine.stepping;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Substitution.Instance;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostInput;
import dev.fmc.machine.host.HostOutput;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.EntryCounter;
import dev.fmc.machine.memory.StackMap;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** The transitions of the paper's machine, rule by rule. This is the definition that the engine answers to. */
final class Transitions {
    private final Effects effects;
    private final ValueReader terms;
    private long built;

    Transitions(Effects effects) {
        this.effects = effects;
        this.terms = new ValueReader(effects.budget);
    }

    /** The entries in the terms that the transitions have built, apart from what they share. */
    long built() {
        return built;
    }

    /** Shows the head of the host's input on its stack if a pop needs it, as the paper shows the head of a stream. */
    Configuration reveal(Configuration state) {
        if (!(state.term() instanceof Node.Pop pop) || state.memory().cell(pop.location()) != null) {
            return state;
        }
        HostInput input = effects.streams.input(pop.location());
        Value value = input == null ? null : effects.draw(pop.location(), input);
        return value == null ? state : new Configuration(state.memory().push(pop.location(), settled(value)), pop);
    }

    /** The next state, from one whose memory is settled; null if no rule applies. */
    @Nullable
    Configuration next(Configuration state) {
        StackMap memory = state.memory();
        Node term = state.term();
        return switch (term.kind()) {
            case PUSH -> push(memory, (Node.Push) term);
            case POP -> pop(memory, (Node.Pop) term);
            case OPERATOR -> operate(memory, (Node.Const) term);
            case IF -> choose(memory, ((Node.Const) term).rest());
            case NIL, FREE, LITERAL -> null;
            case BOUND -> throw term.unexpected();
        };
    }

    /** {@code (S, f.M)} is {@code (S, N;M)} in a script with {@code def f = N}. This is no step. */
    Configuration unfold(StackMap memory, Node body, Node rest) {
        Assembler out = new Assembler(effects.budget);
        out.splice(body);
        out.splice(rest);
        Node term = out.finish();
        built += out.built();
        return new Configuration(memory, term);
    }

    /** {@code (S, [N]a.M)} goes to {@code (S·N, M)}. */
    private @Nullable Configuration push(StackMap memory, Node.Push push) {
        Value argument = Value.of(push.argument());
        HostOutput output = effects.streams.output(push.location());
        if (output == null) {
            return new Configuration(memory.push(push.location(), argument), push.rest());
        }
        return effects.deliver(push.location(), output, argument) ? new Configuration(memory, push.rest()) : null;
    }

    /** {@code (S·N, a<x>.M)} goes to {@code (S, {N/x}M)}. */
    private @Nullable Configuration pop(StackMap memory, Node.Pop pop) {
        Cell top = memory.cell(pop.location());
        if (top == null) {
            return null;
        }
        Instance popped = Instance.of(terms.node(top.value));
        Assembler out = new Assembler(effects.budget);
        Substitution.write(new Instance(pop.rest(), x -> popped, null), out);
        Node rest = out.finish();
        built += out.built();
        return new Configuration(memory.with(pop.location(), top.below), rest);
    }

    /** {@code (S·Nn···N1, c.M)} goes to {@code (S·c(N1, ..., Nn), M)}. */
    private @Nullable Configuration operate(StackMap memory, Node.Const head) {
        Operator operator = (Operator) head.constant();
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
        return new Configuration(memory.with(Location.MAIN, top), head.rest());
    }

    /** {@code (S·P·N·true, if.M)} goes to {@code (S·N, M)}, and with {@code false} to {@code (S·P, M)}. */
    private @Nullable Configuration choose(StackMap memory, Node rest) {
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
                : new Configuration(memory.with(Location.MAIN, new Cell(chosen.value, otherwise.below)), rest);
    }

    /** A value from an operator or the host, in the form in which a settled memory holds it. */
    private Value settled(Value value) {
        built += EntryCounter.weight(value);
        return value instanceof Value.Owned ? Value.of(terms.node(value)) : value;
    }
}
