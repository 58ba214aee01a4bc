import org.jspecify.annotations.NullMarked;

/** Gandy's interpretation of typed terms. */
@NullMarked
module dev.fmc.measure {
    requires transitive dev.fmc.types;

    exports dev.fmc.measure;
}
