package dev.fmc.machine;

import org.jspecify.annotations.Nullable;

/** A stream that the machine pops from. */
interface Input {
    /** The next value; null at the end. */
    @Nullable
    Value next();

    /** The stream from here on, for another run. A stream of the host's cannot be rewound, so is shared. */
    default Input fork() {
        return this;
    }
}
