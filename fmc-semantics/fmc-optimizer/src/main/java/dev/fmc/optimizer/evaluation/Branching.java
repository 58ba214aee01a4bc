package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.optimizer.evaluation.Symbolic.Residual;
import dev.fmc.optimizer.evaluation.Symbolic.Selection;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The call of what {@code if} chose. Each arm is evaluated on the caller's own values, so what is known of a cell enters
 * it; and what both arms leave alike is still known afterwards. The rest passes in and out on the stacks.
 */
final class Branching {
    private final Residualizer version;
    private final Selection selection;
    private final List<Symbolic> inputs;
    private final CallSite site;
    private final Slots before;
    private final Slots after;
    private final BitSet passedIn;
    /** The input for which each parameter of an arm stands. */
    private final Map<Symbolic, Symbolic> arguments = new HashMap<>();

    private record Arm(Region region, List<Symbolic> outputs) {}

    Branching(Residualizer version, Selection selection, List<Symbolic> inputs, CallSite site) {
        this.version = version;
        this.selection = selection;
        this.inputs = inputs;
        this.site = site;
        this.before = version.round().slots(site.type().inputs());
        this.after = version.round().slots(site.type().outputs());
        BitSet needed = onStacks(before, inputs, slot -> inputs.get(slot).isResident());
        BitSet plain = onStacks(before, inputs, slot -> inputs.get(slot) instanceof Residual);
        this.passedIn = version.round().allowance().sink(plain.cardinality() - needed.cardinality()) ? needed : plain;
    }

    Rec<List<Symbolic>> run() {
        return arm(selection.otherwise, false)
                .flatMap(otherwise -> arm(selection.then, true).flatMap(then -> join(otherwise, then)));
    }

    /**
     * The entries that must be on the stacks, and the plain values beneath them, which could not be put there later
     * without a pop and a push.
     */
    private static BitSet onStacks(Slots slots, List<Symbolic> values, IntPredicate must) {
        BitSet chosen = new BitSet();
        boolean covered = false;
        for (int slot = slots.size() - 1; slot >= 0; slot--) {
            boolean needed = must.test(slot);
            covered = needed || (covered && !slots.isTop(slot));
            boolean plain = values.get(slot) instanceof Residual;
            chosen.set(slot, !slots.isOnStream(slot) && (needed || (covered && plain)));
        }
        return chosen;
    }

    private Rec<Arm> arm(Symbolic function, boolean truth) {
        Region region =
                site.region().arm(function instanceof Symbolic.Latent pushed ? pushed.origin : selection.origin);
        List<Symbolic> seen = new ArrayList<>(inputs);
        passedIn.stream().forEach(slot -> {
            seen.set(slot, before.fresh(slot, region, region.origin(), region.parameters()));
            arguments.put(seen.get(slot), inputs.get(slot));
        });
        version.computations().assume(selection.condition, truth, region);
        CallSite inside = new CallSite(region, site.type(), site.tail(), site.origin());
        return version.call(function, seen, inside).map(outputs -> new Arm(region, outputs));
    }

    private Rec<List<Symbolic>> join(Arm otherwise, Arm then) {
        boolean sure = version.computations().hasItsType(selection.condition);
        List<Symbolic> same = idleOutputs(then);
        if (sure
                && isIdle(otherwise)
                && isIdle(then)
                && differences(same, idleOutputs(otherwise)).isEmpty()) {
            return Rec.done(same);
        }
        // A push that was left until after a tail call would make it take space.
        boolean tail = otherwise.region().hasTailCall() || then.region().hasTailCall();
        BitSet differing = differences(otherwise.outputs(), then.outputs());
        BitSet passedOut = onStacks(after, then.outputs(), slot -> tail || differing.get(slot));
        return Rec.traverse(
                        List.of(otherwise, then),
                        arm -> version.place(after, arm.outputs(), passedOut.stream())
                                .map(arm.region().results()::addAll))
                .flatMap(placed -> version.place(before, inputs, passedIn.stream()))
                .map(passed -> emit(passed, otherwise.region(), then, passedOut, sure));
    }

    private List<Symbolic> emit(List<Placed> passed, Region otherwise, Arm then, BitSet passedOut, boolean sure) {
        List<Placed> operands = new ArrayList<>(passed);
        operands.add(new Placed(Location.MAIN, otherwise, site.type()));
        operands.add(new Placed(Location.MAIN, then.region(), site.type()));
        operands.add(new Placed(Location.MAIN, ((Residual) selection.condition).operand(), Type.B));
        List<Temporary> outputs = new ArrayList<>();
        List<Symbolic> values = new ArrayList<>(then.outputs());
        passedOut.stream().forEach(slot -> values.set(slot, after.fresh(slot, site.region(), site.origin(), outputs)));
        Arrow streams = Arrow.of(before.onStreams(), after.onStreams());
        boolean pure = sure && otherwise.isPure() && then.region().isPure();
        site.region()
                .add(Statement.branch(streams, operands, outputs, pure, selection.origin)
                        .inTailPosition(otherwise.hasTailCall() || then.region().hasTailCall()));
        return values;
    }

    private static boolean isIdle(Arm arm) {
        return arm.region().statements().isEmpty();
    }

    /** What an arm that does nothing leaves, in the caller's terms. */
    private List<Symbolic> idleOutputs(Arm arm) {
        return arm.outputs().stream()
                .map(output -> arguments.getOrDefault(output, output))
                .toList();
    }

    private BitSet differences(List<Symbolic> these, List<Symbolic> those) {
        BitSet differing = new BitSet();
        for (int slot = 0; slot < after.size(); slot++) {
            boolean same = these.get(slot).identity().equals(those.get(slot).identity());
            differing.set(slot, !same && !after.isOnStream(slot));
        }
        return differing;
    }
}
