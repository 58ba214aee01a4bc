import org.jspecify.annotations.NullMarked;

/** jqwik generators and the laws of the calculus, for tests. */
@NullMarked
module dev.fmc.laws {
    requires transitive dev.fmc.dsl;
    requires transitive net.jqwik.api;

    exports dev.fmc.laws;
}
