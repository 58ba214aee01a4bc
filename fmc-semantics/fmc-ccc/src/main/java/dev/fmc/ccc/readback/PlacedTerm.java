package dev.fmc.ccc.readback;

import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.core.metering.Sizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A subterm, in the outermost block that binds its variables. A block has no two α-equivalent items. */
final class PlacedTerm {
    /** It fixes the number of parts. */
    final Label label;

    final List<PlacedTerm> parts;
    final LetBlock home;
    final @Nullable NameHints hints;
    /** The same for all items that are alike. */
    int id;
    /** The item that is alike, in a block that was open when this one was made. */
    @Nullable
    PlacedTerm shadowed;
    /** The body, if this is an abstraction. */
    @Nullable
    LetBlock body;

    int uses;
    /** What a {@code let} calls this item, or each of its outputs. */
    String @Nullable [] names;

    @Nullable
    LambdaTerm term;

    PlacedTerm(Label label, List<PlacedTerm> parts, LetBlock home, @Nullable NameHints hints) {
        this.label = label;
        this.parts = parts;
        this.home = home;
        this.hints = hints;
    }

    /** Whether the two are α-equivalent, whatever their blocks. */
    boolean isAlike(PlacedTerm other) {
        if (!label.equals(other.label)) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).id != other.parts.get(i).id) {
                return false;
            }
        }
        return true;
    }

    /** The same for items that are alike. */
    int hash() {
        int hash = label.hashCode();
        for (PlacedTerm part : parts) {
            hash = Sizes.mix(hash, part.id);
        }
        return hash;
    }
}
