package dev.fmc.ccc.readback;

import java.util.ArrayList;
import java.util.List;

/** The body of one abstraction in the term that is written, or the whole term. */
final class Block {
    /** One more than the level of the innermost block that the abstraction needs, and so not a matter of chance. */
    final int level;
    /** The items that a {@code let} names here, in order. */
    final List<Item> lets = new ArrayList<>(0);

    String[] parameters = {};
    boolean finished;

    Block(int level) {
        this.level = level;
    }
}
