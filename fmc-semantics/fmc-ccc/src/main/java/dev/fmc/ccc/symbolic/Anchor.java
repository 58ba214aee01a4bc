package dev.fmc.ccc.symbolic;

import org.jspecify.annotations.Nullable;

/** A call or a closure. Each is equal only to itself, so a {@link CallTable} can keep a call that uses it here. */
abstract class Anchor {
    @Nullable
    Call firstUse;
}
