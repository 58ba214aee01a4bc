package dev.fmc.optimizer.rounds;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.planning.ProgramSurvey;
import dev.fmc.types.Checker;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Option;
import java.util.List;

/** A term is one definition that nothing calls. Its free variables are functions of which nothing is known. */
final class OptimizableTerm implements Optimizable<TypedTerm> {
    private static final int CHECK_COST = 10;

    @Override
    public List<Definition> definitions(TypedTerm term) {
        return List.of(ProgramSurvey.asDefinition(term));
    }

    @Override
    public ProgramSurvey survey(TypedTerm term, Budget budget) {
        return ProgramSurvey.of(term, budget);
    }

    @Override
    public List<Definition> link(TypedTerm term, List<Definition> versions, Budget budget) {
        return versions.isEmpty() ? definitions(term) : versions;
    }

    @Override
    public Option<TypedTerm> check(TypedTerm term, List<Definition> definitions, Budget budget) {
        budget.spend(CHECK_COST * definitions.get(0).body().size());
        return Checker.standard()
                .in(term.context())
                .within(budget.inner())
                .check(definitions.get(0).body().toTerm(), term.type())
                .peekLeft(error -> error.limit().forEach(reached -> {
                    throw budget.exceeded(reached.limit());
                }))
                .toOption();
    }
}
