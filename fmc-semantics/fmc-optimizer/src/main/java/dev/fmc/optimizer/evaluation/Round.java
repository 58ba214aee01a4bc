package dev.fmc.optimizer.evaluation;

import dev.fmc.core.MemoryType;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Definition;
import dev.fmc.optimizer.evaluation.Symbolic.Suspension;
import dev.fmc.optimizer.planning.Allowance;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.optimizer.planning.ProgramSurvey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One evaluation of a whole program, which makes a version of each root and of all that their code needs. */
public final class Round {
    private static final int VERSION_COST = 50;
    /** How often a round starts again, having found functions that are not worth specialising to. */
    private static final int RESTARTS = 2;

    private final ProgramSurvey survey;
    private final Allowance allowance;
    private final Suspensions suspensions;
    private final Budget budget;
    private final ConstantFolder folder;
    private final Stacks<Symbolic> stacks = new Stacks<>();

    private final MeteredMap<List<Object>, Version> versions;
    private final List<Version> made = new ArrayList<>();
    private final Map<String, Integer> suffixes = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private boolean gained;

    /**
     * What a round made.
     *
     * @param definitions every version, whether or not it is still reached
     * @param gained whether it saved a step or a closure
     * @param spent its allowance, which tells what it copied
     */
    public record Product(List<Definition> definitions, boolean gained, Allowance spent) {}

    private Round(ProgramSurvey survey, Allowance allowance, Suspensions suspensions, Budget budget) {
        this.survey = survey;
        this.allowance = allowance;
        this.suspensions = suspensions;
        this.budget = budget;
        this.folder = new ConstantFolder(budget);
        this.versions = new MeteredMap<>(budget);
    }

    public static Product run(ProgramSurvey survey, Supplier<Allowance> allowances, Budget budget) {
        Suspensions suspensions = new Suspensions(survey, budget);
        for (int restarts = 0; ; restarts++) {
            int unsuitable = suspensions.unsuitableCount();
            Round round = new Round(survey, allowances.get(), suspensions, budget);
            Rec.traverse(survey.roots(), round::keep).run(budget);
            if (suspensions.unsuitableCount() == unsuitable || restarts == RESTARTS) {
                return new Product(
                        round.made.stream().map(Version::definition).toList(), round.gained, round.allowance);
            }
        }
    }

    ProgramSurvey survey() {
        return survey;
    }

    Allowance allowance() {
        return allowance;
    }

    Suspensions suspensions() {
        return suspensions;
    }

    Budget budget() {
        return budget;
    }

    ConstantFolder folder() {
        return folder;
    }

    Stacks<Symbolic> stacks() {
        return stacks;
    }

    Slots slots(MemoryType memory) {
        Slots slots = new Slots(memory, survey);
        budget.spend(2L + 4L * slots.size());
        return slots;
    }

    void noteGain(boolean gain) {
        gained |= gain;
    }

    /** Makes sure that the result defines this name. */
    Rec<Original> keep(Original original) {
        return original.isFunction() ? plainVersion(original).map(version -> original) : Rec.done(original);
    }

    Rec<Version> plainVersion(Original original) {
        Definition source = original.definition();
        return version(StaticArguments.none(this, original, List.of()), source.origin(), source::name);
    }

    /** The inputs of a call, with as many known as there is a version for, or fuel to make one. */
    StaticArguments split(Original original, List<Symbolic> inputs, Version caller) {
        boolean outermost = caller.arguments().isEmpty();
        StaticArguments split = StaticArguments.of(this, original, inputs, outermost);
        if (suspensions.findGrowth(split.functions())) {
            split = StaticArguments.of(this, original, inputs, outermost);
        }
        if (split.isEmpty() || versions.get(split.key()) != null) {
            return split;
        }
        long size = original.body().size();
        for (Suspension function : split.functions()) {
            size += !function.given && function.move()
                    ? 0
                    : function.code.node().size();
        }
        return allowance.burn(size) ? split : StaticArguments.none(this, original, inputs);
    }

    /** A specialised version is named after the definition that called for it: {@code primes_while}. */
    Rec<Version> version(StaticArguments arguments, Version caller, @Nullable Origin call) {
        if (arguments.isEmpty()) {
            return plainVersion(arguments.original());
        }
        Origin origin = call == null || call.definition() == null ? caller.origin() : call;
        String owner = Objects.requireNonNullElse(
                origin.definition(), caller.original().writtenName());
        return version(
                arguments,
                origin,
                () -> newName(owner + "_" + arguments.original().writtenName()));
    }

    private Rec<Version> version(StaticArguments arguments, Origin origin, Supplier<String> name) {
        Version known = versions.get(arguments.key());
        if (known != null) {
            return Rec.done(known);
        }
        budget.spend(VERSION_COST);
        Version version =
                versions.computeIfAbsent(arguments.key(), key -> new Version(this, name.get(), origin, arguments));
        made.add(version);
        return version.make();
    }

    private String newName(String stem) {
        String name = stem;
        while (survey.original(name) != null || !names.add(name)) {
            budget.spend(1 + stem.length());
            name = stem + (1 + suffixes.merge(stem, 1, Integer::sum));
        }
        return name;
    }
}
