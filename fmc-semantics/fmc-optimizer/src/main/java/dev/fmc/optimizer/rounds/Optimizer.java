package dev.fmc.optimizer.rounds;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.OptimizationReport;
import dev.fmc.optimizer.evaluation.Round;
import dev.fmc.optimizer.planning.Allowance;
import dev.fmc.optimizer.planning.Allowance.Weights;
import dev.fmc.optimizer.planning.ProgramSurvey;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.script.CheckedScript;
import io.vavr.control.Option;
import java.util.List;

/**
 * Evaluates a program in a few rounds, each on the result of the last. A round's result replaces the best so far only
 * if it is within the bound on size and the kernel accepts it, so there is an answer wherever a limit stops the work.
 *
 * @param <T> a script or a term
 */
public final class Optimizer<T> {
    /** The first round copies little, so that the later ones weigh code from which the easy waste is gone. */
    private static final Weights CAUTIOUS = new Weights(24, 24);

    private static final Weights BOLD = new Weights(120, 1_000);
    private static final int BOLD_ROUNDS = 3;
    /** Most copies melt away, so a round first tries with fuel for many times the size of the program. */
    private static final int AMPLE_FUEL = 4;

    private static final int TRIES_WITH_FUEL = 4;
    /** The part of the room that the next try aims to fill, if growth is in proportion to fuel. */
    private static final double CAUTION = 0.9;

    private final Optimizable<T> kind;
    private final long largest;
    private T best;
    /** Whether a result has been too large. */
    private boolean crowded;

    private Optimizer(Optimizable<T> kind, T program) {
        this.kind = kind;
        this.best = requireNonNull(program, "program");
        this.largest = 3 * size() + 100;
    }

    /** The kept definitions keep their names and types. Cannot fail. */
    public static Optimized<CheckedScript> optimize(CheckedScript script, Limits limits) {
        return new Optimizer<>(new OptimizableScript(), script).run(limits);
    }

    /** The result has the same type and context. Cannot fail. */
    public static Optimized<TypedTerm> optimize(TypedTerm term, Limits limits) {
        return new Optimizer<>(new OptimizableTerm(), term).run(limits);
    }

    private Optimized<T> run(Limits limits) {
        long before = size();
        Option<LimitExceeded> stopped = Budget.run(limits, budget -> {
                    improve(CAUTIOUS, budget);
                    int rounds = 0;
                    while (rounds < (crowded ? 1 : BOLD_ROUNDS) && improve(BOLD, budget)) {
                        rounds++;
                    }
                    return best;
                })
                .swap()
                .toOption();
        return new Optimized<>(best, new OptimizationReport(before, size(), stopped));
    }

    /** Runs a round, and again with less copying while its result is too large. Gives whether the program is now better. */
    private boolean improve(Weights weights, Budget budget) {
        ProgramSurvey survey = kind.survey(best, budget);
        long size = size();
        long room = largest - size;
        long fuel = crowded ? room : AMPLE_FUEL * largest;
        for (int tries = 1; ; tries++) {
            long given = fuel;
            Round.Product product = Round.run(survey, () -> new Allowance(survey, weights, given, crowded), budget);
            List<Definition> definitions = kind.link(best, product.definitions(), budget);
            long growth = sizeOf(definitions) - size;
            if (growth <= room) {
                boolean better = growth < 0 || (product.gained() && !definitions.equals(kind.definitions(best)));
                return better && accept(definitions, budget);
            }
            Allowance spent = product.spent();
            if (spent.burnt() == 0 && spent.indulged() == 0) {
                return false;
            }
            crowded = true;
            long frugalGrowth = growth - spent.indulged();
            if (frugalGrowth > room) {
                fuel = tries < TRIES_WITH_FUEL ? (long) (CAUTION * spent.burnt() * room / frugalGrowth) : 0;
            }
        }
    }

    private boolean accept(List<Definition> definitions, Budget budget) {
        Option<T> checked = kind.check(best, definitions, budget);
        // A fault of ours is no reason to fail a host, but a test must see it.
        assert checked.isDefined() : "the kernel refused an optimised program";
        best = checked.getOrElse(best);
        return checked.isDefined();
    }

    private long size() {
        return sizeOf(kind.definitions(best));
    }

    private static long sizeOf(List<Definition> definitions) {
        return definitions.stream().mapToLong(each -> each.body().size()).reduce(0, Sizes::add);
    }
}
