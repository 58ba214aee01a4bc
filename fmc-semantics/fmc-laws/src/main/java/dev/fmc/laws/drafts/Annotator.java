package dev.fmc.laws.drafts;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.constants.ConstantKind;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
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
public final class Annotator {
    /** A term, with the types that it has. */
    public record Annotated(List<Action> actions, EntryTypes shape) {}

    private final Map<String, Type> scope;
    private final boolean tighten;
    private final Stacks<Type> inputs = new Stacks<>();
    private final Stacks<EntryTypes> memory = new Stacks<>();
    private final List<Action> mended = new ArrayList<>();

    private Annotator(Map<String, Type> context, boolean tighten) {
        this.scope = new HashMap<>(context);
        this.tighten = tighten;
    }

    /** With {@code tighten}, every pop of a pushed term takes the least type, whether or not its own fits. */
    public static Optional<Annotated> annotate(List<Action> term, Map<String, Type> context, boolean tighten) {
        if (term.size() == 1 && baseTypeOf(term.get(0), context) instanceof BaseType base) {
            return Optional.of(new Annotated(term, new EntryTypes.Exact(base)));
        }
        Annotator annotator = new Annotator(context, tighten);
        for (int i = 0; i < term.size(); i++) {
            if (!annotator.step(term.get(i), i + 1 < term.size() ? term.get(i + 1) : null)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Annotated(annotator.mended, new EntryTypes.Block(annotator.inputs, annotator.memory)));
    }

    private static @Nullable Type baseTypeOf(Action action, Map<String, Type> context) {
        if (action instanceof Primitive primitive && primitive.constant() instanceof Literal literal) {
            return literal.type();
        }
        return action instanceof Call call ? context.get(call.variable()) : null;
    }

    private boolean step(Action action, @Nullable Action next) {
        return switch (action.kind()) {
            case PUSH -> push((Push) action);
            case POP -> bind((Pop) action);
            case CALL ->
                mended.add(action) && scope.get(((Call) action).variable()) instanceof Arrow arrow && call(arrow);
            case PRIMITIVE -> mended.add(action) && primitive(((Primitive) action).constant(), next);
        };
    }

    private boolean push(Push push) {
        Optional<Annotated> argument = annotate(push.argument(), scope, tighten);
        argument.ifPresent(annotated -> {
            mended.add(new Push(push.location(), annotated.actions()));
            memory.push(push.location(), annotated.shape());
        });
        return argument.isPresent();
    }

    private boolean primitive(Constant constant, @Nullable Action next) {
        return switch (ConstantKind.of(constant)) {
            case LITERAL -> false;
            case OPERATOR -> call(((Operator) constant).type());
            case IF -> conditional(next instanceof Pop pop ? pop.annotation() : null);
        };
    }

    private boolean bind(Pop pop) {
        Type annotation = pop.annotation();
        if (annotation == null) {
            return false;
        }
        EntryTypes entry = take(pop.location(), annotation);
        Type type = !tighten && entry.fits(annotation) ? annotation : entry.least();
        mended.add(new Pop(pop.location(), pop.variable(), type));
        scope.put(pop.variable(), type);
        return type.size() <= SamplePalette.DEEPEST || type.equals(annotation);
    }

    private boolean call(Arrow type) {
        for (Location location : type.inputs().locations()) {
            for (Type wanted : type.inputs().stack(location).reverse()) {
                if (!take(location, wanted).fits(wanted)) {
                    return false;
                }
            }
        }
        TypeStacks.forEach(type.outputs(), (location, output) -> memory.push(location, new EntryTypes.Exact(output)));
        return true;
    }

    /**
     * Takes the larger of the two branches' least types; or, if the other branch lacks that, the type that was written.
     */
    private boolean conditional(@Nullable Type written) {
        List<EntryTypes> stack = memory.entries(Location.MAIN);
        Type branch = Type.B;
        for (int i = Math.max(0, stack.size() - 3), first = i; i < stack.size() - 1; i++) {
            Type least = stack.get(i).least();
            branch = i == first || least.size() > branch.size() ? least : branch;
        }
        for (int i = Math.max(0, stack.size() - 3); written != null && i < stack.size() - 1; i++) {
            branch = stack.get(i).fits(branch) ? branch : written;
        }
        return call(Conditional.IF.typeAt(branch));
    }

    /** Pops an entry. From an empty stack that is a new input, of the type that is wanted. */
    private EntryTypes take(Location location, Type wanted) {
        if (!memory.entries(location).isEmpty()) {
            return memory.pop(location);
        }
        TypeStacks.pushBeneath(inputs, location, wanted);
        return new EntryTypes.Exact(wanted);
    }
}
