import org.jspecify.annotations.NullMarked;

/** Type checking, inference and derivations. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.fmc.types {
    requires transitive dev.fmc.core;

    exports dev.fmc.types;
    exports dev.fmc.types.script to
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.types.traversal to
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
}
