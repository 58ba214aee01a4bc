package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * The typing rules of the paper's Figure 1, rule by rule, and ours for constants and declared locations. Each is read
 * from its conclusion to its premises: the {@link Kernel}'s stacks hold the inputs of the conclusion before it, and
 * those of the premise about {@code M} after it.
 *
 * <p>{@code r} is a type, {@code α} a base type, and {@code R}, {@code S}, {@code T} and {@code U} are memory types.
 * Inputs are listed as they are popped.
 */
final class TypingRules {
    private final Kernel kernel;
    private final Derivation.Goal goal;

    TypingRules(Kernel kernel, Derivation.Goal goal) {
        this.kernel = kernel;
        this.goal = goal;
    }

    /** The last step for what is left of a sequence with these outputs. */
    Derivation action(Node term, Arrow sequence, Derivation.@Nullable Action parent) {
        return switch (term.kind()) {
            case NIL -> nil(sequence, parent);
            case POP -> abstraction((Node.Pop) term, parent);
            case PUSH -> application((Node.Push) term, parent);
            case BOUND, FREE -> variable(term, parent);
            case OPERATOR -> operator((Node.Const) term, parent);
            case IF -> conditional((Node.Const) term, parent);
            case LITERAL -> throw new Kernel.Refusal();
        };
    }

    /** <b>⋆</b>: {@code Γ ⊢ * : T > T}. */
    private Derivation nil(Arrow sequence, Derivation.@Nullable Action parent) {
        kernel.consume(sequence.outputs());
        Kernel.require(kernel.isEmpty());
        return new Derivation.Nil(goal, parent);
    }

    /** <b>base</b>: {@code Γ, x:α ⊢ x : α}. Likewise a literal has its base type. */
    Derivation base(Node term, BaseType type, Derivation.@Nullable Push parent) {
        Kernel.require(baseTypeOf(term).equals(type));
        return term instanceof Node.Const literal
                ? new Derivation.Value(goal, parent, literal)
                : new Derivation.Base(goal, parent, term, kernel.lookUp(term));
    }

    /**
     * <b>abs</b>: {@code Γ ⊢ a<x>.M : a(r) S > T} if {@code Γ, x:r ⊢ M : S > T}.
     *
     * <p>If {@code a} is declared, the type is {@code S > T}, and {@code r} is that of its entries: for {@code ?}, any
     * base type.
     */
    private Derivation abstraction(Node.Pop pop, Derivation.@Nullable Action parent) {
        Derivation.Bound variable = kernel.bind(pop);
        Declaration declared = goal.declaration(pop.location());
        if (declared == null) {
            kernel.expect(kernel.take(pop.location()), variable.type());
        } else if (declared.entry() == null) {
            Kernel.require(variable.type() instanceof BaseType);
        } else {
            kernel.expect(new Kernel.Typed(declared.entry()), variable.type());
        }
        return new Derivation.Pop(goal, parent, pop, variable);
    }

    /**
     * <b>app</b>: {@code Γ ⊢ [N]a.M : S > T} if {@code Γ ⊢ N : r} and {@code Γ ⊢ M : a(r) S > T}.
     *
     * <p>If {@code a} is declared, {@code M : S > T}, and {@code r} is as for a pop.
     */
    private Derivation application(Node.Push push, Derivation.@Nullable Action parent) {
        Derivation.Push step = kernel.postpone(push, parent);
        Declaration declared = goal.declaration(push.location());
        if (declared == null) {
            kernel.put(push.location(), new Kernel.Pushed(step));
        } else {
            step.argumentType = declared.entry() == null ? baseTypeOf(push.argument()) : declared.entry();
        }
        return step;
    }

    /** <b>var</b>: {@code Γ, x:R > S ⊢ x.M : R T > U} if {@code Γ, x:R > S ⊢ M : S T > U}. {@code T} is the frame. */
    private Derivation variable(Node call, Derivation.@Nullable Action parent) {
        Derivation.Variable variable = kernel.lookUp(call);
        Kernel.require(variable.type() instanceof Arrow);
        call((Arrow) variable.type());
        return new Derivation.Call(goal, parent, call, variable);
    }

    /** As <b>var</b>, with the operator's type. */
    private Derivation operator(Node.Const action, Derivation.@Nullable Action parent) {
        call(((Operator) action.constant()).type());
        return new Derivation.Operation(goal, parent, action);
    }

    /** As <b>var</b>, with {@code if : B r r > r}. Whatever consumes the result fixes {@code r}. */
    private Derivation conditional(Node.Const action, Derivation.@Nullable Action parent) {
        Derivation.If step = new Derivation.If(goal, parent, action);
        kernel.expect(kernel.take(Location.MAIN), Type.B);
        kernel.put(Location.MAIN, new Kernel.Chosen(step, kernel.take(Location.MAIN), kernel.take(Location.MAIN)));
        return step;
    }

    private void call(Arrow type) {
        kernel.consume(type.inputs());
        kernel.produce(type.outputs());
    }

    private Type baseTypeOf(Node term) {
        Kernel.require(term.size() == 1);
        Literal literal = term.asLiteral();
        Type type = literal != null ? literal.type() : kernel.lookUp(term).type();
        Kernel.require(type instanceof BaseType);
        return type;
    }
}
