import org.jspecify.annotations.NullMarked;

/** The abstract machine, host effects and the denotation. */
@NullMarked
@SuppressWarnings("module") // The compiler is built after this module.
module dev.fmc.machine {
    requires transitive dev.fmc.core;

    exports dev.fmc.machine;
    exports dev.fmc.machine.denotation;
    exports dev.fmc.machine.code to
            dev.fmc.compiler;
    exports dev.fmc.machine.engine to
            dev.fmc.compiler;
    exports dev.fmc.machine.host to
            dev.fmc.compiler;
    exports dev.fmc.machine.memory to
            dev.fmc.compiler;
}
