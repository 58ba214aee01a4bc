package dev.fmc.core.script;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import org.jspecify.annotations.Nullable;

/**
 * {@code location a : entry*}, a stack of any depth that appears in no arrow.
 *
 * @param entry null for {@code location a : ?}, which takes entries of any base type
 */
public record Declaration(Location location, @Nullable Type entry) {}
