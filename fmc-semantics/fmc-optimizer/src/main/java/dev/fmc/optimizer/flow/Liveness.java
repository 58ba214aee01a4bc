package dev.fmc.optimizer.flow;

import dev.fmc.core.Location;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes the pure statements whose outputs nothing uses, and what branches pass in or out for nothing. Counts the
 * uses of what is left. A use comes after its value, so one pass from the end is enough.
 */
public final class Liveness {
    private final Budget budget;

    private Liveness(Budget budget) {
        this.budget = budget;
    }

    public static void prune(Region body, Budget budget) {
        new Liveness(budget).prune(body).run(budget);
    }

    private Rec<Region> prune(Region region) {
        return Rec.defer(() -> {
            region.results().forEach(result -> use(result.operand(), region, result.location()));
            List<Statement> waiting = new ArrayList<>(region.statements());
            region.statements().clear();
            return sweep(region, waiting);
        });
    }

    private Rec<Region> sweep(Region region, List<Statement> waiting) {
        while (!waiting.isEmpty()) {
            Statement statement = waiting.remove(waiting.size() - 1);
            budget.spend(1 + statement.outputs().size());
            BitSet wanted = used(statement.outputs());
            if (statement.pure() && wanted.isEmpty()) {
                continue;
            }
            region.statements().add(statement);
            List<Region> inner = statement.regions();
            if (inner.isEmpty()) {
                useInputs(statement, region);
                continue;
            }
            boolean branch = statement.kind() == Statement.Kind.BRANCH;
            if (branch) {
                retain(statement.outputs(), wanted);
                inner.forEach(arm -> retain(arm.results(), wanted));
            }
            return Rec.traverse(inner, this::prune).flatMap(pruned -> {
                if (branch) {
                    dropUnusedParameters(statement, inner);
                }
                useInputs(statement, region);
                return sweep(region, waiting);
            });
        }
        Collections.reverse(region.statements());
        return Rec.done(region);
    }

    private static void dropUnusedParameters(Statement branch, List<Region> arms) {
        BitSet wanted = new BitSet();
        arms.forEach(arm -> wanted.or(used(arm.parameters())));
        wanted.set(arms.get(0).parameters().size(), branch.inputs().size());
        retain(branch.inputs(), wanted);
        arms.forEach(arm -> retain(arm.parameters(), wanted));
    }

    private void useInputs(Statement statement, Region region) {
        // An entry that was read from a stream is never left there for a write.
        boolean byName = statement.kind() == Statement.Kind.WRITE;
        statement.inputs().forEach(input -> use(input.operand(), region, byName ? null : input.location()));
        use(statement.callee(), region, null);
    }

    private void use(@Nullable Operand operand, Region user, @Nullable Location on) {
        budget.spend(1);
        if (operand instanceof Temporary value) {
            value.use(user, on);
            if (!value.region().equals(user)) {
                user.ancestorUnder(value.region()).captured().add(value);
            }
        }
    }

    private static BitSet used(List<Temporary> values) {
        BitSet used = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            used.set(i, values.get(i).isUsed());
        }
        return used;
    }

    private static <T> void retain(List<T> items, BitSet wanted) {
        List<T> kept = wanted.get(0, items.size()).stream().mapToObj(items::get).toList();
        items.clear();
        items.addAll(kept);
    }
}
