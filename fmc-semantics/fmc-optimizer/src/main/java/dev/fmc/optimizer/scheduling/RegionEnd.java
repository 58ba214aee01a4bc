package dev.fmc.optimizer.scheduling;

import dev.fmc.core.Location;
import dev.fmc.core.collections.Stacks;
import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a region ends: with these entries on the stacks and no others, and then perhaps a tail call. So that nothing
 * follows a tail call, the results that it does not make are pushed before it, beneath its inputs.
 */
record RegionEnd(List<Placed> entries, @Nullable Statement tailCall) {
    static RegionEnd of(Region region) {
        RegionEnd plain = new RegionEnd(region.results(), null);
        List<Statement> statements = region.statements();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement last = statements.get(i);
            if (last.isTail()) {
                List<Placed> frame = frameOf(last, region.results());
                if (frame == null) {
                    return plain;
                }
                frame.addAll(last.inputs());
                return new RegionEnd(frame, last);
            } else if (!last.pure()) {
                break;
            }
        }
        return plain;
    }

    /** The results beneath the outputs of a call; null unless those are the top of the results, and nothing else. */
    private static @Nullable List<Placed> frameOf(Statement call, List<Placed> results) {
        Stacks<Placed> stacks = new Stacks<>();
        results.forEach(result -> stacks.push(result.location(), result));
        for (int i = call.outputs().size() - 1; i >= 0; i--) {
            Temporary output = call.outputs().get(i);
            Location location = output.location();
            if (!output.canStay()
                    || stacks.height(location) == 0
                    || !stacks.pop(location).operand().equals(output)) {
                return null;
            }
        }
        List<Placed> frame = new ArrayList<>();
        stacks.forEach((location, entries) -> frame.addAll(entries));
        return frame;
    }
}
