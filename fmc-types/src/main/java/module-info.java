import org.jspecify.annotations.NullMarked;

/** Type checking, inference and derivations. */
@NullMarked
module dev.fmc.types {
    requires transitive dev.fmc.core;

    exports dev.fmc.types;
}
