package dev.fmc.machine.denotation;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Substitution.Instance;
import java.util.IdentityHashMap;

/**
 * Finds the term that an element of D is the denotation of, by substituting its environment. Like the
 * machine's reader, it leaves the work to {@link Substitution}; the two differ in the closures that they take apart.
 */
final class Reifier {
    /** Substitution charges for its time. The nodes that it makes are kept here, which costs this much more. */
    private static final int KEPT = 3;

    private final IdentityHashMap<StackTransformer, Node> known = new IdentityHashMap<>();
    private final Budget budget;

    Reifier(Budget budget) {
        this.budget = budget;
    }

    static String describe(StackTransformer value) {
        try {
            return new Reifier(Budget.uninterruptible(Limits.defaults()))
                    .termOf(value)
                    .toTerm()
                    .toString();
        } catch (Budget.Exhausted exhausted) {
            return exhausted.reason().message();
        }
    }

    Node termOf(StackTransformer value) {
        Instance instance = instance(value);
        if (instance.node().reach() == 0 && instance.free() == null) {
            budget.checkSize(instance.node().size());
            return instance.node();
        }
        long before = budget.spent();
        Node term = Substitution.apply(instance, budget);
        budget.spend(KEPT * (budget.spent() - before));
        known.put(value, term);
        return term;
    }

    private Instance instance(StackTransformer value) {
        Node term = value.atom != null ? value.atom : known.get(value);
        if (term != null) {
            return Instance.of(term);
        }
        Environment environment = value.environment;
        return new Instance(
                value.term,
                index -> instance(environment.get(index)),
                environment.free.isEmpty()
                        ? null
                        : name -> {
                            StackTransformer free = environment.free.get(name);
                            return free == null ? null : instance(free);
                        });
    }
}
