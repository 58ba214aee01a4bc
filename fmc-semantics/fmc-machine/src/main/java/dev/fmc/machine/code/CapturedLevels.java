package dev.fmc.machine.code;

import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the variables that each argument in a term takes from outside itself.
 *
 * <p>Whole sets could be quadratic in the term, so a set keeps only its {@code MOST + 1} lowest levels. That is enough,
 * as an enclosing argument needs just the levels below its own base.
 */
public final class CapturedLevels {
    /** The closure of an argument with more variables than this shares the whole environment. */
    public static final int MOST = 32;

    private static final int[] NONE = {};
    private static final int[] TOO_MANY = new int[MOST + 1];

    private CapturedLevels() {}

    /** For each push, in the order of the text, the levels in rising order; or any array longer than {@link #MOST}. */
    static List<int[]> of(Node term, Budget budget) {
        List<int[]> sets = new ArrayList<>();
        Ints open = new Ints();
        Ints bases = new Ints();
        for (Walk walk = new Walk(term); walk.next(); ) {
            budget.spend(1);
            int[] found = NONE;
            if (walk.node() instanceof Node.Push) {
                open.push(sets.size());
                bases.push(walk.depth());
                sets.add(NONE);
            } else if (walk.node() instanceof Node.Bound variable) {
                found = new int[] {walk.depth() - 1 - variable.index()};
            } else if (walk.node() instanceof Node.Nil && !open.isEmpty()) {
                bases.pop();
                int ended = open.pop();
                found = sets.get(ended);
                sets.set(ended, found.length > MOST ? TOO_MANY : found);
            }
            if (found.length > 0 && !open.isEmpty()) {
                sets.set(open.peek(), union(sets.get(open.peek()), found, bases.peek()));
            }
        }
        return sets;
    }

    /** The lowest levels of both sets that are below {@code base}, as all of {@code known} are. */
    private static int[] union(int[] known, int[] found, int base) {
        if (known.length == 0 && found[found.length - 1] < base) {
            return found;
        }
        int[] union = new int[Math.min(MOST + 1, known.length + found.length)];
        int size = 0;
        for (int i = 0, j = 0; size < union.length; size++) {
            int left = i < known.length ? known[i] : base;
            int right = j < found.length ? found[j] : base;
            union[size] = Math.min(left, right);
            if (union[size] >= base) {
                break;
            }
            i += left <= right ? 1 : 0;
            j += right <= left ? 1 : 0;
        }
        return Arrays.copyOf(union, size);
    }
}
