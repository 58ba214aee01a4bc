package dev.fmc.dsl.equivalence;

import dev.fmc.core.metering.Budget;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.dsl.choices.Tape;
import dev.fmc.dsl.inputs.Ingredients;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Iterator;
import io.vavr.control.Option;
import java.util.List;
import java.util.Random;

/** Repeats an experiment until it shows a difference, and shrinks the choices that did. It serves one comparison. */
public final class WitnessSearch {
    private static final int MAX_SHRINKS = 5_000;
    private static final int MAX_BOOLEANS = 12;

    private final Experiment experiment;
    private final Budget budget;
    private Option<Witness> witness = Option.none();
    private Tape best = Tape.EMPTY;
    private int completed;

    public WitnessSearch(TypedTerm left, TypedTerm right, Ingredients ingredients, Budget budget) {
        this.experiment = new Experiment(left, right, ingredients, budget);
        this.budget = budget;
    }

    /** The simplest difference so far. A limit may end the shrinking, and it is still a difference. */
    public Option<Witness> witness() {
        return witness;
    }

    /** The trials of the last search that showed no difference. */
    public int completed() {
        return completed;
    }

    /** Counts through all inputs, if they are a few booleans, and says whether that settled the question. */
    public boolean tryAll() {
        List<Integer> bits = List.of();
        for (completed = 0; completed < 1 << MAX_BOOLEANS; ) {
            Choices choices = Choices.replaying(new Tape(bits, List.of()));
            Option<Experiment.Result> result = experiment.run(choices, 0);
            bits = choices.tape().numbers();
            if (!result.exists(Experiment.Result::onlyBooleans) || bits.size() > MAX_BOOLEANS) {
                return false;
            }
            record(result.get(), choices);
            int last = bits.lastIndexOf(0);
            if (witness.isDefined() || last < 0) {
                return true;
            }
            bits = Lists.with(bits.subList(0, last + 1), last, 1);
        }
        return false;
    }

    public void tryAtRandom(long seed, int count) {
        Random random = Choices.random(seed);
        completed = 0;
        for (int round = 0; round < count && witness.isEmpty(); round++) {
            budget.spend(1);
            Choices choices = Choices.from(random);
            experiment.run(choices, round).forEach(result -> record(result, choices));
        }
        Iterator<Tape> candidates = best.simpler();
        for (int shrinks = 0; shrinks < MAX_SHRINKS && candidates.hasNext(); shrinks++) {
            if (improves(candidates.next())) {
                candidates = best.simpler();
            }
        }
    }

    private void record(Experiment.Result result, Choices choices) {
        if (result.witness().isEmpty()) {
            completed++;
        } else {
            witness = result.witness();
            best = choices.tape();
        }
    }

    /** Keeps a candidate that still shows a difference and makes fewer choices, or as many and lower ones. */
    private boolean improves(Tape candidate) {
        budget.spend(candidate.numbers().size());
        Choices choices = Choices.replaying(candidate);
        Option<Experiment.Result> result = experiment.run(choices, 0);
        int longer = choices.tape().numbers().size() - best.numbers().size();
        boolean better = result.exists(found -> found.witness().isDefined())
                && (longer < 0 || (longer == 0 && choices.tape().weight() < best.weight()));
        if (better) {
            record(result.get(), choices);
        }
        return better;
    }
}
