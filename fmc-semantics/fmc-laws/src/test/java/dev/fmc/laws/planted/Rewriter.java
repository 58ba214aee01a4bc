package dev.fmc.laws.planted;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.laws.planted.Act.Call;
import dev.fmc.laws.planted.Act.Pop;
import dev.fmc.laws.planted.Act.Push;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** Composition, β and η on named terms, as in the paper but for one fault. */
record Rewriter(Fault fault) {
    enum Fault {
        NONE,
        CAPTURE_IN_COMPOSITION,
        CAPTURE_IN_SUBSTITUTION,
        CAPTURE_BY_THE_HEAD_CONTEXT,
        SUBSTITUTION_IGNORES_SHADOWING,
        BETA_THROUGH_A_VARIABLE,
        BETA_THROUGH_THE_SAME_LOCATION,
        ETA_WITH_X_FREE_IN_THE_REST,
        ETA_WITH_X_FREE_IN_THE_HEAD_CONTEXT,
        ETA_WITH_X_BOUND_IN_THE_HEAD_CONTEXT,
        ETA_THROUGH_THE_SAME_LOCATION,
        ETA_THROUGH_A_VARIABLE
    }

    Term compose(Term first, Term second) {
        return Act.toTerm(compose(Act.of(first), Act.of(second)));
    }

    Seq<Term> beta(Term term) {
        return reducts(Act.of(term), false).map(Act::toTerm);
    }

    Seq<Term> betaEta(Term term) {
        return reducts(Act.of(term), true).map(Act::toTerm);
    }

    private List<List<Act>> reducts(List<Act> term, boolean eta) {
        if (term.isEmpty()) {
            return List.empty();
        }
        List<Act> rest = term.tail();
        List<List<Act>> later = reducts(rest, eta).map(reduct -> reduct.prepend(term.head()));
        if (term.head() instanceof Push push) {
            return later.prependAll(
                            reducts(push.argument(), eta).map(inner -> rest.prepend(new Push(push.location(), inner))))
                    .prependAll(beta(push, rest));
        }
        return eta && term.head() instanceof Pop pop ? later.prependAll(eta(pop, rest)) : later;
    }

    private Option<List<Act>> beta(Push push, List<Act> rest) {
        int end = rest.indexWhere(act -> (act instanceof Pop && act.isOn(push.location()))
                || endsHeadContext(
                        act, push.location(), Fault.BETA_THROUGH_THE_SAME_LOCATION, Fault.BETA_THROUGH_A_VARIABLE));
        if (end < 0 || !(rest.get(end) instanceof Pop)) {
            return Option.none();
        }
        List<Act> apart =
                fault == Fault.CAPTURE_BY_THE_HEAD_CONTEXT ? rest : avoid(rest, end, Act.free(push.argument()));
        return Option.some(apart.take(end)
                .appendAll(substitute(apart.drop(end + 1), ((Pop) apart.get(end)).name(), push.argument())));
    }

    private Option<List<Act>> eta(Pop pop, List<Act> rest) {
        Act restoring = new Push(pop.location(), List.of(new Call(pop.name())));
        int end = rest.indexWhere(act -> act.equals(restoring)
                || endsHeadContext(
                        act, pop.location(), Fault.ETA_THROUGH_THE_SAME_LOCATION, Fault.ETA_THROUGH_A_VARIABLE));
        if (end < 0 || !rest.get(end).equals(restoring)) {
            return Option.none();
        }
        List<Act> head = rest.take(end);
        List<Act> after = rest.drop(end + 1);
        boolean rebound =
                head.exists(act -> act instanceof Pop inner && inner.name().equals(pop.name()));
        return Option.when(
                (fault == Fault.ETA_WITH_X_BOUND_IN_THE_HEAD_CONTEXT || !rebound)
                        && (fault == Fault.ETA_WITH_X_FREE_IN_THE_HEAD_CONTEXT
                                || !Act.free(head).contains(pop.name()))
                        && (fault == Fault.ETA_WITH_X_FREE_IN_THE_REST
                                || !Act.free(after).contains(pop.name())),
                head.appendAll(after));
    }

    private boolean endsHeadContext(Act act, Location location, Fault throughLocation, Fault throughVariable) {
        return act instanceof Act.Primitive
                || (act instanceof Call && fault != throughVariable)
                || (act.isOn(location) && fault != throughLocation);
    }

    private List<Act> compose(List<Act> first, List<Act> second) {
        return (fault == Fault.CAPTURE_IN_COMPOSITION ? first : avoid(first, first.size(), Act.free(second)))
                .appendAll(second);
    }

    private List<Act> substitute(List<Act> term, String x, List<Act> value) {
        if (term.isEmpty()
                || (fault != Fault.SUBSTITUTION_IGNORES_SHADOWING
                        && !Act.free(term).contains(x))) {
            return term;
        }
        List<Act> apart = fault == Fault.CAPTURE_IN_SUBSTITUTION
                ? term
                : avoid(term, 1, Act.free(value).remove(x));
        List<Act> rest = substitute(apart.tail(), x, value);
        if (apart.head() instanceof Push push) {
            return rest.prepend(new Push(push.location(), substitute(push.argument(), x, value)));
        }
        return apart.head().equals(new Call(x)) ? compose(value, rest) : rest.prepend(apart.head());
    }

    /** Renames those of the first binders of a spine that have one of these names. It has no fault. */
    private static List<Act> avoid(List<Act> term, int length, Set<String> names) {
        if (length == 0) {
            return term;
        } else if (term.head() instanceof Pop pop && names.contains(pop.name())) {
            Set<String> taken = names.addAll(Act.free(term.tail()));
            String fresh = Stream.from(1)
                    .map(i -> pop.name() + i)
                    .find(name -> !taken.contains(name))
                    .get();
            List<Act> rest = new Rewriter(Fault.NONE).substitute(term.tail(), pop.name(), List.of(new Call(fresh)));
            return avoid(rest, length - 1, names).prepend(new Pop(pop.location(), fresh, pop.annotation()));
        }
        return avoid(term.tail(), length - 1, names).prepend(term.head());
    }
}
