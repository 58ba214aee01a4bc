package dev.fmc.dsl.source;

import dev.fmc.core.collections.IdentityPair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Structural equality of source terms and of source types. */
final class TreeEquality {
    private TreeEquality() {}

    /**
     * Whether two trees agree everywhere. Does not recurse, and compares a shared pair of subtrees once.
     *
     * @param sameRoot compares two nodes without their parts; nodes that pass have equally many parts
     */
    static <T> boolean equal(T left, T right, BiPredicate<T, T> sameRoot, Function<T, List<T>> parts) {
        Set<IdentityPair> seen = new HashSet<>();
        Deque<T> pending = new ArrayDeque<>(List.of(left, right));
        while (!pending.isEmpty()) {
            T a = pending.pop();
            T b = pending.pop();
            if (a == b) {
                continue;
            }
            if (!sameRoot.test(a, b)) {
                return false;
            }
            List<T> partsOfA = parts.apply(a);
            List<T> partsOfB = parts.apply(b);
            boolean fork = isFork(partsOfA, parts);
            for (int i = 0; i < partsOfA.size(); i++) {
                if (!fork || seen.add(new IdentityPair(partsOfA.get(i), partsOfB.get(i)))) {
                    pending.push(partsOfB.get(i));
                    pending.push(partsOfA.get(i));
                }
            }
        }
        return true;
    }

    /** Sharing can be exponential only through nodes with several parts that are not leaves. */
    private static <T> boolean isFork(List<T> children, Function<T, List<T>> parts) {
        int branches = 0;
        for (T child : children) {
            branches += parts.apply(child).isEmpty() ? 0 : 1;
        }
        return branches > 1;
    }
}
