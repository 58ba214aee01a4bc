package dev.fmc.types.generics;

import dev.fmc.core.Type;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.generics.Attempt.Siblings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Solves a large recursive group a member at a time, again whenever the type of a callee changes, so that no solver
 * holds the constraints of them all. It may find no solution where there is one.
 */
final class LargeGroup {
    private static final int FEW = 64;
    private static final int TRIES_FOR_EACH = 4;

    private final RecursiveGroup group;
    private final GroupSolver solver;
    private final Map<ScriptMember, List<ScriptMember>> callers = new HashMap<>();
    private final Set<ScriptMember> pending;
    /** Once the types have settled, a member that is more general than a call of it gets the type of that call. */
    private final Map<ScriptMember, Type> narrowed = new HashMap<>();

    private boolean narrowing;

    LargeGroup(RecursiveGroup group, GroupSolver solver) {
        this.group = group;
        this.solver = solver;
        this.pending = new LinkedHashSet<>(group.members);
        for (ScriptMember member : group.members) {
            member.callees.stream()
                    .filter(callee -> callee.group == group)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>(1))
                            .add(member));
        }
    }

    static boolean isOne(RecursiveGroup group) {
        return group.members.size() > FEW;
    }

    /** Tells whether each member now has a typing, and is called at just that type inside the group. */
    boolean solve() {
        if (!settle()) {
            return false;
        }
        narrowing = true;
        group.members.forEach(this::narrowCallees);
        return settle()
                && group.members.stream()
                        .flatMap(this::usesAtOtherTypes)
                        .findAny()
                        .isEmpty();
    }

    private boolean settle() {
        for (long tries = (long) TRIES_FOR_EACH * group.members.size(); tries > 0 && !pending.isEmpty(); tries--) {
            ScriptMember member = pending.iterator().next();
            pending.remove(member);
            Typing before = member.least;
            try {
                member.least = solver.alone(member, narrowed.get(member));
            } catch (ErrorDraft.Rejection withTheseTypes) {
                if (narrowing) {
                    return false;
                }
                // If a member has no type whatever the others have, the script has none.
                member.least = solver.solve(member, Siblings.UNKNOWN).get(0);
            }
            if (before == null || !before.isLike(member.least)) {
                pending.addAll(callers.getOrDefault(member, List.of()));
            }
            if (narrowing) {
                narrowCallees(member);
            }
        }
        return pending.isEmpty();
    }

    private void narrowCallees(ScriptMember member) {
        usesAtOtherTypes(member).forEach(use -> {
            if (narrowed.putIfAbsent(use.callee(), use.type()) == null) {
                pending.add(use.callee());
            }
        });
    }

    private Stream<Typing.Use> usesAtOtherTypes(ScriptMember member) {
        return member.least().uses.stream()
                .filter(use -> use.callee().group == group
                        && !use.type().equals(use.callee().least().type));
    }
}
