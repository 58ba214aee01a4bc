package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.laws.sampling.Action.Call;
import dev.fmc.laws.sampling.Action.Pop;
import dev.fmc.laws.sampling.Action.Primitive;
import dev.fmc.laws.sampling.Action.Push;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Types a term after an edit, and mends its annotations: a pop whose annotation no longer fits the pushed term takes
 * that term's least type. It is sound. It may miss a type of {@code if}, which costs one way to shrink.
 */
final class Annotator {
    /** A term, with the types that it has. */
    record Annotated(List<Action> actions, Shape shape) {}

    private final Map<String, Type> scope;
    private final boolean tighten;
    private final Stacks<Type> inputs = new Stacks<>();
    private final Stacks<Shape> memory = new Stacks<>();
    private final List<Action> mended = new ArrayList<>();

    private Annotator(Map<String, Type> context, boolean tighten) {
        this.scope = new HashMap<>(context);
        this.tighten = tighten;
    }

    /** With {@code tighten}, every pop of a pushed term takes the least type, whether or not its own fits. */
    static Optional<Annotated> annotate(List<Action> term, Map<String, Type> context, boolean tighten) {
        if (term.size() == 1 && baseTypeOf(term.get(0), context) instanceof BaseType base) {
            return Optional.of(new Annotated(term, new Shape.Exact(base)));
        }
        Annotator annotator = new Annotator(context, tighten);
        for (Action action : term) {
            if (!annotator.step(action)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Annotated(annotator.mended, new Shape.Block(annotator.inputs, annotator.memory)));
    }

    private static @Nullable Type baseTypeOf(Action action, Map<String, Type> context) {
        if (action instanceof Primitive primitive && primitive.constant() instanceof Literal literal) {
            return literal.type();
        }
        return action instanceof Call call ? context.get(call.variable()) : null;
    }

    private boolean step(Action action) {
        if (action instanceof Push push) {
            Optional<Annotated> argument = annotate(push.argument(), scope, tighten);
            argument.ifPresent(annotated -> {
                mended.add(new Push(push.location(), annotated.actions()));
                memory.push(push.location(), annotated.shape());
            });
            return argument.isPresent();
        } else if (action instanceof Pop pop) {
            return pop.annotation() != null && bind(pop, pop.annotation());
        }
        mended.add(action);
        if (action instanceof Primitive primitive) {
            return primitive.constant() instanceof Operator operator
                    ? call(operator.type())
                    : primitive.constant() instanceof Conditional && conditional();
        }
        return scope.get(((Call) action).variable()) instanceof Arrow arrow && call(arrow);
    }

    private boolean bind(Pop pop, Type annotation) {
        Shape entry = take(pop.location(), annotation);
        Type type = !tighten && entry.fits(annotation) ? annotation : entry.least();
        mended.add(new Pop(pop.location(), pop.variable(), type));
        scope.put(pop.variable(), type);
        return type.size() <= Palette.DEEPEST || type.equals(annotation);
    }

    private boolean call(Arrow type) {
        for (Location location : type.inputs().locations()) {
            for (Type wanted : type.inputs().stack(location).reverse()) {
                if (!take(location, wanted).fits(wanted)) {
                    return false;
                }
            }
        }
        Stacks.of(type.outputs()).forEach((location, output) -> memory.push(location, new Shape.Exact(output)));
        return true;
    }

    /** Takes the larger of the two branches' least types. */
    private boolean conditional() {
        List<Shape> stack = memory.at(Location.MAIN);
        Type branch = Type.B;
        for (int i = Math.max(0, stack.size() - 3), first = i; i < stack.size() - 1; i++) {
            Type least = stack.get(i).least();
            branch = i == first || least.size() > branch.size() ? least : branch;
        }
        return call(Conditional.IF.typeAt(branch));
    }

    /** Pops an entry. From an empty stack that is a new input, of the type that is wanted. */
    private Shape take(Location location, Type wanted) {
        if (!memory.at(location).isEmpty()) {
            return memory.pop(location);
        }
        inputs.pushBeneath(location, wanted);
        return new Shape.Exact(wanted);
    }
}
