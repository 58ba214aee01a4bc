package dev.fmc.types.inference;

import dev.fmc.core.nameless.Node;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Conflict;
import dev.fmc.types.solver.Glimpse;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has one type that inference looks for: a bound variable, or a generic definition at one use. */
final class Binder {
    private static final int ENTRIES_WATCHED = 12;

    /** The pop, or the use. */
    final Node.Action node;

    final PartialType type;
    final BodyCopy owner;
    /** How many actions of the owner come before it. */
    final int action;
    /** By which the solver knows it. */
    final int number;

    /** The type of the entry that the last use of the variable pushed, if it did. */
    @Nullable
    PartialType pushedAs;

    int lastUse;
    /** Whether a use has found nothing of the type left to fix. */
    private boolean known;

    private @Nullable OpenUse latest;
    private @Nullable OpenUse previous;

    /** A use before which these parts of the type were not known. */
    private record OpenUse(int action, List<PartialType> unknowns) {}

    Binder(Node.Action node, PartialType type, BodyCopy owner, int action, Solver solver) {
        this.node = node;
        this.type = type;
        this.owner = owner;
        this.action = action;
        this.number = solver.addBinder(type);
    }

    /** Null if the user did not write it. */
    @Nullable
    String name() {
        if (node instanceof Node.Pop pop) {
            return TypePhrases.isGenerated(pop) || !owner.isOwn() ? null : pop.name();
        }
        return node instanceof Node.Free free ? free.name() : null;
    }

    /** Notes that the owner's current action uses the variable. */
    void use(Solver solver) {
        lastUse = owner.action;
        pushedAs = null;
        if (known) {
            return;
        }
        List<PartialType> unknowns = new ArrayList<>(0);
        new Glimpse(solver, ENTRIES_WATCHED).unknowns(type, unknowns);
        known = unknowns.isEmpty();
        if (!known) {
            previous = latest;
            latest = new OpenUse(lastUse, unknowns);
        }
    }

    /** A use before the last that may have fixed a part of the type, and so one side of a clash; -1 if none did. */
    int useThatFixed(PartialType part, Conflict.Clash clash, Solver solver) {
        OpenUse earlier = latest != null && latest.action == lastUse ? previous : latest;
        List<PartialType> sides = List.of(solver.resolve(clash.left()), solver.resolve(clash.right()));
        return earlier != null
                        && earlier.unknowns.contains(part)
                        && earlier.unknowns.stream().map(solver::resolve).anyMatch(sides::contains)
                ? earlier.action
                : -1;
    }
}
