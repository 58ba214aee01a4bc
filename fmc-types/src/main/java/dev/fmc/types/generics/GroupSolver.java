package dev.fmc.types.generics;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.BaseType;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.generics.Attempt.Siblings;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the least typing of each definition, by the cheapest {@link UnfoldingPolicy} that succeeds or proves that none can. */
final class GroupSolver {
    /** Up to this size a definition is unfolded wholly when it fails, so that the error is found inside its generics. */
    private static final int SMALL = 20_000;

    private final ScriptOutline outline;
    private final Attempts attempts;
    private final Specialisations specialisations;
    /** So many groups have been examined for principal types. */
    private int examined;

    GroupSolver(Attempts attempts) {
        this.outline = attempts.outline();
        this.attempts = attempts;
        this.specialisations = new Specialisations(attempts);
    }

    void solveAll() {
        for (RecursiveGroup group : outline.groups) {
            ScriptMember root = group.root();
            try {
                group.measure();
                if (!LargeGroup.isOne(group) || !new LargeGroup(group, this).solve()) {
                    solve(root, Siblings.UNFOLDED).forEach(typing -> typing.member.least = typing);
                }
            } catch (Budget.Exhausted exhausted) {
                throw giveUp(root, null, exhausted.reason());
            }
            if (root.least().type instanceof BaseType) {
                requireConstant(root);
            }
        }
    }

    private static void requireConstant(ScriptMember member) {
        Place place = Place.of(member.definition);
        if (member.literal == null) {
            String headline = TypePhrases.variable(member.name()) + " has a base type, but stands for no literal";
            throw new ErrorDraft(Kind.WRONG_RESULT, place, headline).reject();
        } else if (member.name().equals(Definitions.MAIN)) {
            throw new ErrorDraft(Kind.NOT_CALLABLE, place, "main has a base type, so it cannot be run")
                    .about(Definitions.MAIN)
                    .actual(member.least().type)
                    .hint("to leave a value, push it, as in [1]")
                    .reject();
        }
    }

    /** The typings of a definition and of those that are solved with it. */
    List<Typing> solve(ScriptMember root, Siblings siblings) {
        boolean small = root.group().fullSize <= SMALL;
        ErrorDraft failure = null;
        for (UnfoldingPolicy policy :
                small ? List.of(UnfoldingPolicy.QUICK, UnfoldingPolicy.EXACT) : List.of(UnfoldingPolicy.values())) {
            try {
                prepare(policy, root.group());
                return attempts.typings(task(root, root.onlyType(), policy, siblings));
            } catch (ErrorDraft.Rejection rejection) {
                if (failure != null && !failure.provisional && rejection.report.limit != null) {
                    break;
                }
                failure = rejection.report;
                boolean stopped = failure.limit != null && failure.limit.limit() != Limit.SEARCH;
                boolean mayBeInside = small && failure.limit == null && !root.callees.isEmpty();
                if (stopped || !(failure.provisional || mayBeInside)) {
                    break;
                }
            } catch (Budget.Exhausted exhausted) {
                if (failure == null || failure.provisional) {
                    throw giveUp(root, failure, exhausted.reason());
                }
            }
        }
        throw advise(requireNonNull(failure)).reject();
    }

    /** A quick typing of one member of a group, in which the others have the types that were last found. */
    Typing alone(ScriptMember member, @Nullable Type goal) {
        return attempts.typings(task(member, goal, UnfoldingPolicy.QUICK, Siblings.AS_LAST_FOUND))
                .get(0);
    }

    private Attempt.Task task(ScriptMember root, @Nullable Type goal, UnfoldingPolicy policy, Siblings siblings) {
        return new Attempt.Task(root, goal, policy, siblings, MemoryType.empty(), specialisations::of);
    }

    private void prepare(UnfoldingPolicy policy, RecursiveGroup group) {
        if (policy == UnfoldingPolicy.MIXED) {
            for (; outline.groups.get(examined) != group; examined++) {
                examine(outline.groups.get(examined));
            }
            group.measureExactly();
        } else if (policy == UnfoldingPolicy.EXACT) {
            attempts.budget().checkSize(group.exactSize);
        }
    }

    /** A first-order type is principal if it follows from the constraints with no assumption and no guess. */
    private void examine(RecursiveGroup group) {
        group.measureExactly();
        ScriptMember root = group.root();
        if (root.onlyType() != null || !root.least().isFirstOrder() || LargeGroup.isOne(group)) {
            return;
        }
        try {
            for (Typing typing : attempts.determined(task(root, null, UnfoldingPolicy.MIXED, Siblings.UNFOLDED))) {
                typing.member.principal = typing.isFirstOrder() && typing.isLike(typing.member.least());
            }
        } catch (ErrorDraft.Rejection needsMoreUnfolding) {
            root.principal = false;
        }
    }

    /** A signature for the largest generic that a definition uses would cut its unfolding the most. */
    private static ErrorDraft.Rejection giveUp(ScriptMember root, @Nullable ErrorDraft failure, LimitExceeded limit) {
        ScriptMember largest = root.callees.stream()
                .filter(callee -> callee.own)
                .max(Comparator.comparingLong(callee -> callee.group().fullSize))
                .orElse(root);
        String headline = "no type was found for " + TypePhrases.variable(root.name());
        if (largest.onlyType() == null && limit.limit() != Limit.INTERRUPT) {
            headline += "; write a signature for " + TypePhrases.variable(largest.name());
        }
        ErrorDraft draft = new ErrorDraft(Kind.UNDETERMINED, root.own ? Place.of(root.definition) : null, headline);
        if (failure != null) {
            draft.line("at first", failure.message().replace("\n", "\n  "));
        }
        return draft.about(largest.name()).stopped(limit).reject();
    }

    private static ErrorDraft advise(ErrorDraft failure) {
        Location uneven = failure.uneven;
        if (uneven != null && !uneven.isMain()) {
            String name = TypePhrases.variable(uneven.name());
            failure.hint("types count the entries of " + name
                    + "; to let their number vary, declare it, as in location " + name + " : Z*");
        }
        return failure;
    }
}
