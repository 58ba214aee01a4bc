package dev.fmc.optimizer.scheduling;

import dev.fmc.optimizer.flow.Placed;
import dev.fmc.optimizer.flow.Statement;
import dev.fmc.optimizer.flow.Temporary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The room before a statement, or at the end of a region. Its pops come first, then its pushes. */
final class Gap {
    final List<Temporary> pops = new ArrayList<>(0);
    /** Last to first: a push that is added later goes beneath the others. */
    final List<Placed> pushes = new ArrayList<>(0);

    @Nullable
    Statement next;
}
