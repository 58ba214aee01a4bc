import org.jspecify.annotations.NullMarked;

/** The optimiser of typed terms and scripts. */
@NullMarked
@SuppressWarnings("module") // The module named below is compiled after this one.
module dev.fmc.optimizer {
    requires transitive dev.fmc.types;

    exports dev.fmc.optimizer;
    exports dev.fmc.optimizer.rounds to
            dev.fmc.dsl;
}
