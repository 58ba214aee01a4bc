import org.jspecify.annotations.NullMarked;

/** Terms, types, signatures and limits of the Functional Machine Calculus; builder, parser and printers. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.fmc.core {
    requires transitive io.vavr;
    requires transitive org.jspecify;

    exports dev.fmc.core;
    exports dev.fmc.core.collections to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.core.constants to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.core.lexical to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.core.metering to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.core.nameless to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
    exports dev.fmc.core.script to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.optimizer,
            dev.fmc.dsl,
            dev.fmc.compiler,
            dev.fmc.laws;
}
