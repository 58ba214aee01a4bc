import org.jspecify.annotations.NullMarked;

/** The abstract machine, host effects and the denotation. */
@NullMarked
module dev.fmc.machine {
    requires transitive dev.fmc.core;

    exports dev.fmc.machine;
    exports dev.fmc.machine.denotation;
}
