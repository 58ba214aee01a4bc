package dev.fmc.laws;

import dev.fmc.core.Arrow;
import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.reduction.Redex;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.List;
import io.vavr.collection.Seq;

/** What makes a typed term worth testing with, and the least percentage of samples that must have it. */
enum Feature {
    BETA_REDEX(85),
    REDEX_ACROSS_ANOTHER_LOCATION(45),
    ETA_REDEX(30),
    HIGHER_ORDER_CALL(25),
    VARIABLE_AT_TWO_STACK_DEPTHS(40),
    SHADOWING(65),
    OPERATOR(65);

    final int floor;

    Feature(int floor) {
        this.floor = floor;
    }

    boolean isIn(TypedTerm typed) {
        return switch (this) {
            case BETA_REDEX -> !redexes(Reducer.beta(), typed).isEmpty();
            case REDEX_ACROSS_ANOTHER_LOCATION -> redexes(Reducer.beta(), typed).exists(Feature::isDistant);
            case ETA_REDEX -> redexes(Reducer.beta().withEta(), typed).exists(redex -> redex.rule() == Redex.Rule.ETA);
            case HIGHER_ORDER_CALL ->
                calls(typed).exists(call -> call.type().inputs().entries().exists(Arrow.class::isInstance));
            case VARIABLE_AT_TWO_STACK_DEPTHS ->
                calls(typed)
                        .groupBy(Derivation.Call::variable)
                        .values()
                        .exists(uses -> uses.distinctBy(Feature::stackDepth).size() > 1);
            case SHADOWING -> shadows(typed.derivation(), List.empty());
            case OPERATOR -> nodes(typed.derivation()).exists(Derivation.Operation.class::isInstance);
        };
    }

    private static Seq<Redex> redexes(Reducer reducer, TypedTerm typed) {
        return reducer.redexes(typed.term()).get();
    }

    private static boolean isDistant(Redex redex) {
        Term subterm = redex.term().at(redex.position()).get();
        TermView.Push push = (TermView.Push) subterm.view();
        return !(push.rest().view() instanceof TermView.Pop pop
                && pop.location().equals(push.location()));
    }

    private static int stackDepth(Derivation.Call call) {
        return ((Arrow) call.judgement().type()).inputs().entries().size();
    }

    private static Seq<Derivation.Call> calls(TypedTerm typed) {
        return nodes(typed.derivation())
                .filter(Derivation.Call.class::isInstance)
                .map(Derivation.Call.class::cast);
    }

    private static List<Derivation> nodes(Derivation derivation) {
        return derivation.premises().toList().flatMap(Feature::nodes).prepend(derivation);
    }

    private static boolean shadows(Derivation derivation, List<String> bound) {
        if (derivation instanceof Derivation.Pop pop) {
            String name = pop.variable().name();
            return bound.contains(name) || shadows(pop.rest(), bound.prepend(name));
        }
        return derivation.premises().exists(premise -> shadows(premise, bound));
    }
}
