package dev.fmc.ccc.readback;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The body of one abstraction in the term that is written, or the whole term. */
final class LetBlock {
    /** One more than the level of the innermost block that the abstraction needs, so the same for equal abstractions. */
    final int level;
    /** The items that a {@code let} names here, the last first. */
    List<PlacedTerm> lets = List.empty();

    String @Nullable [] parameters;
    boolean finished;

    LetBlock(int level) {
        this.level = level;
    }
}
