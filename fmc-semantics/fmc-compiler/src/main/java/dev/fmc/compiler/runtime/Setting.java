package dev.fmc.compiler.runtime;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;

/**
 * What holds for every activation of a script within some limits.
 *
 * @param firstSlice the work that compiled code starts with
 */
public record Setting(LoadedCode code, Limits limits, long firstSlice) {
    /** For calls from Java. */
    public static Setting of(LoadedCode code, Limits limits) {
        return new Setting(code, limits, Math.min(Fuel.SLICE, limits.bound(Limit.WORK)));
    }
}
