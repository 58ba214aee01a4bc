package dev.fmc.laws.judging;

import dev.fmc.core.Term;
import dev.fmc.core.TermView;
import dev.fmc.core.Type;
import dev.fmc.laws.Verdict;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.function.Function;

/** The typed terms of a substitution lemma: {@code N}, {@code M} with {@code x} in its context, and {@code {N/x}M}. */
public record Premises(TypedTerm argument, String variable, TypedTerm body, TypedTerm substituted) {
    /** Reads them from a redex {@code [N]a.a<x>.M}. */
    public static Verdict of(TypedTerm redex, Trial trial, Function<Premises, Verdict> next) {
        if (!(redex.term().view() instanceof TermView.Push push
                && push.rest().view() instanceof TermView.Pop pop
                && push.location().equals(pop.location()))) {
            return Verdict.skipped("the term does not start with a push and its pop");
        }
        // A view's name avoids the free variables of the term, but not the rest of its context.
        String variable = Trial.unusedVariable(redex.context());
        Term body = pop.rest().substitute(pop.variable(), Term.variable(variable));
        Context context = redex.context();
        Type type = pop.annotation().get();
        return trial.typed(
                context,
                push.argument(),
                type,
                n -> trial.typed(
                        context.with(variable, type),
                        body,
                        redex.type(),
                        m -> trial.typed(
                                context,
                                body.substitute(variable, push.argument()),
                                redex.type(),
                                result -> next.apply(new Premises(n, variable, m, result)))));
    }
}
