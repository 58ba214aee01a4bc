import org.jspecify.annotations.NullMarked;

/** The Cartesian closed category: translations, equality and diagrams. */
@NullMarked
module dev.fmc.ccc {
    requires transitive dev.fmc.types;

    exports dev.fmc.ccc;
    exports dev.fmc.ccc.diagram;
    exports dev.fmc.ccc.lambda;
}
