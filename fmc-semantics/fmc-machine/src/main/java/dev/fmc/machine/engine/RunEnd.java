package dev.fmc.machine.engine;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.host.HostException;
import dev.fmc.machine.memory.StackMap;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * How a run of either machine ended. It halted if it was not cut short and has no action left.
 *
 * @param memory that of the snapshot, with its terms built if the run halted or is stuck
 * @param cut the limit or the failure of the host's that cut it short
 * @param head the action that is stuck or failed
 */
public record RunEnd(
        Snapshot snapshot,
        StackMap memory,
        Limits limits,
        @Nullable Either<LimitExceeded, HostException> cut,
        Node.@Nullable Action head) {}
