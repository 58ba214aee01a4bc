package dev.fmc.ccc.readback;

import io.vavr.collection.SortedSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a λ-term as it is first read back. Its levels are merely fresh, so equal terms may have unequal forms. */
final class UnplacedTerm {
    final Label label;
    /** Let go once the form is placed outside all binders, since it is never placed again. */
    List<UnplacedTerm> parts;
    /** The levels above 0 that are free here, greatest first. */
    final SortedSet<Integer> free;
    /** Where to find names for the parameters of an abstraction, or the outputs of an application, if anywhere. */
    final @Nullable NameHints hints;
    /** What this form became when it was last placed. */
    @Nullable
    PlacedTerm item;

    UnplacedTerm(Label label, List<UnplacedTerm> parts, SortedSet<Integer> free, @Nullable NameHints hints) {
        this.label = label;
        this.parts = parts;
        this.free = free;
        this.hints = hints;
    }

    /** The level of the innermost binder that this form needs. */
    int level() {
        return free.isEmpty() ? 0 : free.head();
    }
}
