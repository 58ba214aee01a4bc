package dev.fmc.measure.domain;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.collections.Rec;
import dev.fmc.measure.cost.Cost;
import dev.fmc.types.Derivation;
import dev.fmc.types.traversal.Traversal;
import dev.fmc.types.traversal.TypedClosure;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The paper's interpretation ⟦M⟧v on one vector of inputs, with a clause for each typing rule. */
public final class Interpretation extends Traversal<Element> {
    /**
     * What stays fixed throughout one term.
     *
     * @param countsArguments whether a push costs the collapse of its argument, the paper's ⌊f⌋
     * @param valuation the elements of the context's variables
     */
    public record Setting(boolean countsArguments, Function<String, Element> valuation) {}

    /** Covers the binding or the closure that an action may leave allocated. */
    private static final int ACTION_COST = 8;

    private final Setting setting;
    private final ElementEvaluator evaluator;
    /** The cost of the actions so far. */
    private Cost cost = Cost.ZERO;

    private Interpretation(TypedClosure<Element> term, Setting setting, ElementEvaluator evaluator) {
        super(term, evaluator.stacks, evaluator.budget);
        this.setting = setting;
        this.evaluator = evaluator;
    }

    /** ⟦M⟧v. */
    public static Element of(TypedClosure<Element> term, Setting setting, @Nullable Object owner) {
        return new Element(owner, (evaluator, type, inputs) -> new Interpretation(term, setting, evaluator).on(inputs));
    }

    /** ⟦*⟧(t) = (0, t). */
    private Rec<Image> on(List<Element> inputs) {
        return run(inputs).map(outputs -> new Image(cost.withRoom(evaluator.budget), outputs));
    }

    @Override
    protected Element literal(Literal literal) {
        return Element.LEAST;
    }

    @Override
    protected Element free(Derivation.Free variable) {
        return setting.valuation().apply(variable.name());
    }

    @Override
    protected Rec<Element> suspend(TypedClosure<Element> argument) {
        return Rec.done(of(argument, setting, evaluator.token));
    }

    /** ⟦[N]a.M⟧(s) = (1 + m + ⌊f⌋, t), where f = ⟦N⟧ and (m, t) = ⟦M⟧(s, a(f)). */
    @Override
    protected Rec<Element> push(Derivation.Push push, Element value) {
        countStep();
        Rec<Element> pushed = super.push(push, value);
        return setting.countsArguments() && push.argumentType() instanceof Arrow arrow
                ? evaluator.collapse(value, arrow).map(collapse -> charge(collapse, value))
                : pushed;
    }

    /** {@code ⟦a<x>.M⟧v(s, a(r))} = (1 + m, t), where (m, t) = ⟦M⟧v{x ← r}(s). */
    @Override
    protected Element pop(Derivation.Pop pop) {
        countStep();
        return super.pop(pop);
    }

    /** ⟦x.M⟧v(s, r) = (n + m, t), where (n, u) = v(x)(r) and (m, t) = ⟦M⟧v(s, u). */
    @Override
    protected Rec<List<Element>> call(Derivation.Call call, Element function, List<Element> inputs) {
        evaluator.budget.spend(ACTION_COST);
        return evaluator.apply(function, call.type(), inputs).map(image -> charge(image.cost(), image.outputs()));
    }

    /** An operator takes points to points. */
    @Override
    protected List<Element> operate(Derivation.Operation operation, List<Element> operands) {
        countStep();
        return evaluator.least(operation.operator().type().outputs());
    }

    /** {@code if} leaves the maximum of its branches. */
    @Override
    protected Rec<Element> choose(Derivation.If choice, Element condition, Element then, Element otherwise) {
        countStep();
        return Rec.done(then.max(otherwise, evaluator.token));
    }

    private void countStep() {
        evaluator.budget.spend(ACTION_COST);
        cost = cost.plus(1, evaluator.budget);
    }

    private <T> T charge(Cost more, T result) {
        cost = cost.plus(more, evaluator.budget);
        return result;
    }
}
