package dev.fmc.types.generics;

import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.generics.Attempt.Siblings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Solves a large recursive group a member at a time, again whenever the type of a callee changes, so that no solver
 * holds the constraints of them all. It may find no solution where there is one.
 */
final class LargeGroup {
    private static final int FEW = 64;
    private static final int TRIES_FOR_EACH = 4;

    private final Group group;
    private final GroupSolver solver;
    private final Map<Member, List<Member>> callers = new HashMap<>();
    private final Set<Member> pending;

    LargeGroup(Group group, GroupSolver solver) {
        this.group = group;
        this.solver = solver;
        this.pending = new LinkedHashSet<>(group.members);
        for (Member member : group.members) {
            member.callees.stream()
                    .filter(callee -> callee.group == group)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>(1))
                            .add(member));
        }
    }

    static boolean isOne(Group group) {
        return group.members.size() > FEW;
    }

    /** Tells whether each member now has a typing, and is called at just that type inside the group. */
    boolean solve() {
        for (long tries = (long) TRIES_FOR_EACH * group.members.size(); tries > 0 && !pending.isEmpty(); tries--) {
            Member member = pending.iterator().next();
            pending.remove(member);
            Typing before = member.least;
            member.least = typing(member);
            if (before == null || !before.isLike(member.least)) {
                pending.addAll(callers.getOrDefault(member, List.of()));
            }
        }
        return pending.isEmpty()
                && group.members.stream()
                        .flatMap(member -> member.least().uses.stream())
                        .allMatch(use -> use.callee().group != group
                                || use.type().equals(use.callee().least().type));
    }

    /** If a member has no type whatever the others have, the script has none. */
    private Typing typing(Member member) {
        try {
            return solver.attempt(member, Strategy.QUICK, Siblings.AS_LAST_FOUND)
                    .get(0);
        } catch (ErrorDraft.Rejection withTheseTypes) {
            return solver.solve(member, Siblings.UNKNOWN).get(0);
        }
    }
}
