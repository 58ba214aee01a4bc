import org.jspecify.annotations.NullMarked;

/** Terms, types, signatures and limits of the Functional Machine Calculus; builder, parser and printers. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.fmc.core {
    requires transitive io.vavr;
    requires transitive org.jspecify;

    exports dev.fmc.core;
    exports dev.fmc.core.nameless to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.dsl,
            dev.fmc.laws;
    exports dev.fmc.core.support to
            dev.fmc.types,
            dev.fmc.machine,
            dev.fmc.reduction,
            dev.fmc.measure,
            dev.fmc.ccc,
            dev.fmc.dsl,
            dev.fmc.laws;
}
