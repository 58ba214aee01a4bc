import org.jspecify.annotations.NullMarked;

/** The front door, encodings and machine equivalence. */
@NullMarked
@SuppressWarnings("module") // fmc-laws is compiled after this module.
module dev.fmc.dsl {
    requires transitive dev.fmc.ccc;
    requires transitive dev.fmc.core;
    requires transitive dev.fmc.machine;
    requires transitive dev.fmc.measure;
    requires transitive dev.fmc.optimizer;
    requires transitive dev.fmc.reduction;
    requires transitive dev.fmc.types;

    exports dev.fmc.dsl;
    exports dev.fmc.dsl.source;
    exports dev.fmc.dsl.choices to
            dev.fmc.laws;
    exports dev.fmc.dsl.inputs to
            dev.fmc.laws;
}
