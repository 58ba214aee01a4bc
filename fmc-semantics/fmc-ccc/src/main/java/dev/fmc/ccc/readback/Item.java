package dev.fmc.ccc.readback;

import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.core.support.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subterm, in the outermost block that binds its variables. A block has no two α-equivalent items. */
final class Item {
    /** An item up to α-equivalence, whatever its block. */
    record Key(Item item) {
        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key that && item.label.equals(that.item.label))) {
                return false;
            }
            for (int i = 0; i < item.parts.size(); i++) {
                if (item.parts.get(i).id != that.item.parts.get(i).id) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            int hash = item.label.hashCode();
            for (Item part : item.parts) {
                hash = Sizes.mix(hash, part.id);
            }
            return hash;
        }
    }

    /** It fixes the number of parts. */
    final Label label;

    final List<Item> parts;
    final Block home;
    final @Nullable Hints hints;
    /** The same for all items with an equal key. */
    int id;
    /** The item with an equal key in a block that was open when this one was made. */
    @Nullable
    Item shadowed;
    /** The body, if this is an abstraction. */
    @Nullable
    Block body;

    int uses;
    /** What a {@code let} calls this item, or each of its outputs. */
    String @Nullable [] names;

    @Nullable
    LambdaTerm term;

    Item(Label label, List<Item> parts, Block home, @Nullable Hints hints) {
        this.label = label;
        this.parts = parts;
        this.home = home;
        this.hints = hints;
    }
}
