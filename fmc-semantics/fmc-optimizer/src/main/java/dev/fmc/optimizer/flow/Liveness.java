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
 * Removes the pure instructions whose outputs nothing uses, and what branches pass in or out for nothing. Counts the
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
            List<Instruction> waiting = new ArrayList<>(region.instructions());
            region.instructions().clear();
            return sweep(region, waiting);
        });
    }

    private Rec<Region> sweep(Region region, List<Instruction> waiting) {
        while (!waiting.isEmpty()) {
            Instruction instruction = waiting.remove(waiting.size() - 1);
            budget.spend(1 + instruction.outputs().size());
            BitSet wanted = used(instruction.outputs());
            if (instruction.pure() && wanted.isEmpty()) {
                continue;
            }
            region.instructions().add(instruction);
            List<Region> inner = instruction.regions();
            if (inner.isEmpty()) {
                useInputs(instruction, region);
                continue;
            }
            boolean branch = instruction.kind() == Instruction.Kind.BRANCH;
            if (branch) {
                retain(instruction.outputs(), wanted);
                inner.forEach(arm -> retain(arm.results(), wanted));
            }
            return Rec.traverse(inner, this::prune).flatMap(pruned -> {
                if (branch) {
                    dropUnusedParameters(instruction, inner);
                }
                useInputs(instruction, region);
                return sweep(region, waiting);
            });
        }
        Collections.reverse(region.instructions());
        return Rec.done(region);
    }

    private static void dropUnusedParameters(Instruction branch, List<Region> arms) {
        BitSet wanted = new BitSet();
        arms.forEach(arm -> wanted.or(used(arm.parameters())));
        wanted.set(arms.get(0).parameters().size(), branch.inputs().size());
        retain(branch.inputs(), wanted);
        arms.forEach(arm -> retain(arm.parameters(), wanted));
    }

    private void useInputs(Instruction instruction, Region region) {
        // An entry that was read from a stream is never left there for a write.
        boolean byName = instruction.kind() == Instruction.Kind.WRITE;
        instruction.inputs().forEach(input -> use(input.operand(), region, byName ? null : input.location()));
        use(instruction.callee(), region, null);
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
