import org.jspecify.annotations.NullMarked;

/** Reduction, permutation equivalence and the normaliser. */
@NullMarked
module dev.fmc.reduction {
    requires transitive dev.fmc.core;

    exports dev.fmc.reduction;
}
