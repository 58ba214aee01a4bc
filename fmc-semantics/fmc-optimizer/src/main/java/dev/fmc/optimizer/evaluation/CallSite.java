package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Arrow;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.flow.Region;
import org.jspecify.annotations.Nullable;

/**
 * Where a function is called.
 *
 * @param region takes the code that the call leaves
 * @param tail whether the source has nothing left to do after it, in the function that holds the region
 */
record CallSite(
        Region region, Arrow type, boolean tail, @Nullable Origin origin) {}
