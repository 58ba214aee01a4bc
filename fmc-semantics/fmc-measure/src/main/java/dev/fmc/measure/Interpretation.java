package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.collections.Bindings;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Derivation;

/** The paper's interpretation ⟦M⟧v, one clause for each typing rule. */
final class Interpretation {
    /** Covers the binding or the closure that an action may leave allocated. */
    private static final int ACTION_COST = 10;

    private final Evaluation evaluation;
    private final Budget budget;
    private final ElementStacks stacks;

    Interpretation(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.budget = evaluation.budget;
        this.stacks = new ElementStacks(budget);
    }

    Rec<Image> apply(Element.Closure closure, Arrow type, Element[] inputs) {
        stacks.pushAll(type.inputs(), inputs);
        return new Sequence(closure, type).resume();
    }

    /** One application of a closure: what is left of its actions, and the cost of those before. */
    private final class Sequence {
        private final Setting setting;
        private final Arrow type;
        private Derivation step;
        private Bindings<Element> bound;
        private Cost cost = Cost.ZERO;

        Sequence(Element.Closure closure, Arrow type) {
            this.setting = closure.setting;
            this.type = type;
            this.step = closure.body;
            this.bound = closure.bound;
        }

        Rec<Image> resume() {
            while (step instanceof Derivation.Action action) {
                budget.spend(ACTION_COST);
                step = action.rest();
                if (action instanceof Derivation.Call call) {
                    return call(call);
                }
                cost = cost.plus(1, budget);
                if (action instanceof Derivation.Push push) {
                    // ⟦[N]a.M⟧(s) = (1 + m + ⌊f⌋, t), where f = ⟦N⟧ and (m, t) = ⟦M⟧(s, a(f))
                    Element argument = argument(push);
                    stacks.push(push.location(), argument);
                    if (setting.countsArguments() && push.argumentType() instanceof Arrow arrow) {
                        return evaluation.collapse(argument, arrow).flatMap(this::charge);
                    }
                } else if (action instanceof Derivation.Pop pop) {
                    // ⟦a<x>.M⟧v(s, a(r)) = (1 + m, t), where (m, t) = ⟦M⟧v{x ← r}(s)
                    bound = bound.bind(stacks.pop(pop.location()));
                } else if (action instanceof Derivation.Operation operation) {
                    operate(operation.operator().type());
                } else {
                    select();
                }
            }
            // ⟦*⟧(t) = (0, t)
            return Rec.done(new Image(cost.withRoom(budget), stacks.popAll(type.outputs())));
        }

        /** ⟦x.M⟧v(s, r) = (n + m, t), where (n, u) = v(x)(r) and (m, t) = ⟦M⟧v(s, u). */
        private Rec<Image> call(Derivation.Call call) {
            Element[] inputs = stacks.popAll(call.type().inputs());
            return evaluation
                    .apply(valueOf(call.variable()), call.type(), inputs)
                    .flatMap(image -> {
                        stacks.pushAll(call.type().outputs(), image.outputs);
                        return charge(image.cost);
                    });
        }

        private Rec<Image> charge(Cost more) {
            cost = cost.plus(more, budget);
            return resume();
        }

        /** An operator takes points to points. */
        private void operate(Arrow operator) {
            stacks.popAll(operator.inputs());
            stacks.pushAll(operator.outputs(), evaluation.least(operator.outputs()));
        }

        /** {@code if} leaves the maximum of its branches. */
        private void select() {
            stacks.pop(Location.MAIN);
            Element either = Element.max(stacks.pop(Location.MAIN), stacks.pop(Location.MAIN), evaluation.memos.token);
            stacks.push(Location.MAIN, either);
        }

        private Element argument(Derivation.Push push) {
            if (!(push.argumentType() instanceof Arrow arrow)) {
                return Element.LEAST;
            }
            // ⟦x.*⟧v = v(x) when there is no frame, and a frame would make the type larger.
            if (push.argument() instanceof Derivation.Call call
                    && call.rest() instanceof Derivation.Nil
                    && call.type().size() == arrow.size()
                    && arrow.size() < Long.MAX_VALUE) {
                return valueOf(call.variable());
            }
            return new Element.Closure(push.argument(), bound, setting, evaluation.memos.token);
        }

        private Element valueOf(Derivation.Variable variable) {
            return variable instanceof Derivation.Bound binder
                    ? bound.get(bound.size() - 1 - binder.level())
                    : setting.valuation().elementOf(variable.name());
        }
    }
}
