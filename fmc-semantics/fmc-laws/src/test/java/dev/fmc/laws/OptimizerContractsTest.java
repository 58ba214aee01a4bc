package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Term;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Run;
import dev.fmc.types.TypedTerm;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;

/** The library's own optimiser meets the contracts that the kit offers for a host's passes. */
class OptimizerContractsTest {
    private static final int TRIES = Effort.tries(150, 10_000);

    @Test
    void onTerms() {
        holds(Contracts::keepsTypes, any -> true);
        holds(Contracts::keepsBehavior, any -> true);
        holds(Contracts::keepsFailures, any -> true);
    }

    /** The theory does not know what {@code if} does, so it cannot follow work into and out of a branch. */
    @Test
    void withoutBranchesTheTheoryAgrees() {
        holds(Contracts::keepsMeaning, typed -> !typed.term().toString().contains("if"));
    }

    @Test
    void onScripts() {
        LawReport<?> report = Contracts.correctScriptPass(TypedScript::optimize)
                .withTries(TRIES)
                .withSeed(Effort.SEED)
                .check();
        assertThat(report.isPassed()).as(report::message).isTrue();
        assertThat(report.changed().get()).isGreaterThan(TRIES / 2);
    }

    @Test
    void noRunOfATermGetsLonger() {
        Law.of(
                        "no run gets longer",
                        generators -> Contracts.keepsTypes(UnaryOperator.identity())
                                .samples()
                                .filter(typed -> typed.term().isClosed() && typed.type() instanceof Arrow)
                                .flatMap(typed -> generators
                                        .withMaxSize(240)
                                        .memories(((Arrow) typed.type()).inputs())
                                        .map(memory -> Tuple.of(TypedProgram.of(typed), memory))),
                        sample -> {
                            Run before = sample.get1().run(sample.get2());
                            Run after = sample.get1().optimize().run(sample.get2());
                            return before.isHalted()
                                    ? Verdict.of(after.steps() <= before.steps(), () -> before + " became " + after)
                                    : Verdict.skipped(before.toString());
                        })
                .withTries(TRIES)
                .withSeed(Effort.SEED)
                .verify();
    }

    /** A contract gives a pass only the term, while the optimiser takes its type and context too. */
    private static void holds(Function<UnaryOperator<Term>, Law<TypedTerm>> contract, Predicate<TypedTerm> applies) {
        Law<TypedTerm> model = contract.apply(UnaryOperator.identity());
        Law.of(
                        model.name(),
                        generators -> model.samples().filter(applies),
                        typed -> contract.apply(term ->
                                        TypedProgram.of(typed).optimize().term())
                                .test(typed))
                .withTries(TRIES)
                .withSeed(Effort.SEED)
                .verify();
    }
}
