package dev.fmc.types.generics;

import dev.fmc.core.metering.Sizes;
import dev.fmc.core.script.Definitions;
import java.util.List;
import java.util.function.ToLongFunction;

/** Generics that call each other, or any one definition. A signature ends the recursion that passes through it. */
final class RecursiveGroup {
    /** Callees mostly come before their callers. */
    final List<ScriptMember> members;

    final boolean recursive;

    /** How many actions it has with all its generics unfolded, saturating. */
    long fullSize;
    /** The same, without those that are {@linkplain ScriptMember#isSummedUp summed up}. */
    long exactSize;
    /** The same, with only the higher-order ones; and how deep those nest. */
    long higherOrderSize;

    int higherOrderDepth;

    RecursiveGroup(List<ScriptMember> members) {
        this.members = members;
        this.recursive = members.size() > 1 || members.get(0).callees.contains(members.get(0));
    }

    /** The member from which to solve the group. */
    ScriptMember root() {
        return members.stream()
                .filter(member -> member.name().equals(Definitions.MAIN))
                .findFirst()
                .orElse(members.get(members.size() - 1));
    }

    /** The groups that it calls must have been solved. */
    void measure() {
        fullSize = size(callee -> callee.group().fullSize);
        higherOrderSize = size(callee -> {
            if (callee.least().isFirstOrder()) {
                return 0;
            }
            higherOrderDepth = Math.max(higherOrderDepth, callee.group().higherOrderDepth + 1);
            return callee.group().higherOrderSize;
        });
    }

    void measureExactly() {
        if (exactSize == 0) {
            exactSize = size(callee -> callee.isSummedUp() ? 0 : callee.group().exactSize);
        }
    }

    private long size(ToLongFunction<ScriptMember> unfolded) {
        long size = 0;
        for (ScriptMember member : members) {
            size = Sizes.add(size, member.definition.body().size());
            for (ScriptMember callee : member.callees) {
                size = Sizes.add(size, callee.group == this ? 0 : unfolded.applyAsLong(callee));
            }
        }
        return size;
    }
}
