package dev.fmc.ccc.readback;

import dev.fmc.ccc.symbolic.OpenHashTable;
import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The second pass: gives each binder its least level, moves each subterm outwards, and merges those that are equal. */
final class Placement extends PostOrder<UnplacedTerm, PlacedTerm> {
    private static final int ITEM_COST = 40;
    /** An item outside all binders takes the place of its form, which is let go. */
    private static final int REPLACEMENT_COST = 4;

    /** An abstraction that is being visited: the block that its own one hides, and its place in {@link #abstractions}. */
    private record Open(LetBlock hidden, int position) {}

    final LetBlock root = new LetBlock(0);
    /** Every item, after its parts. */
    final List<PlacedTerm> items = new ArrayList<>();
    /** The abstractions in reading order; null for one that turned out to repeat another. */
    final List<@Nullable PlacedTerm> abstractions = new ArrayList<>();

    private final Budget budget;
    /** The block that binds each level of the forms here. */
    private final List<LetBlock> blocks = new ArrayList<>(List.of(root));

    private final Deque<Open> open = new ArrayDeque<>();
    private final OpenHashTable<PlacedTerm> latest = new OpenHashTable<>();

    Placement(Budget budget) {
        this.budget = budget;
    }

    @Override
    @Nullable
    PlacedTerm known(UnplacedTerm form) {
        budget.spend(1);
        return form.item != null && form.item.home.equals(home(form)) ? form.item : null;
    }

    @Override
    List<UnplacedTerm> enter(UnplacedTerm form) {
        budget.spend(form.level() == 0 ? REPLACEMENT_COST : ITEM_COST + form.parts.size());
        if (form.label instanceof Label.Abstraction binder) {
            while (blocks.size() <= binder.level()) {
                blocks.add(root);
            }
            open.push(new Open(blocks.set(binder.level(), new LetBlock(home(form).level + 1)), abstractions.size()));
            abstractions.add(null);
        }
        return form.parts;
    }

    @Override
    PlacedTerm leave(UnplacedTerm form, List<PlacedTerm> parts) {
        LetBlock home = home(form);
        if (form.label instanceof Label.Abstraction binder) {
            Open visit = open.pop();
            LetBlock body = blocks.set(binder.level(), visit.hidden());
            body.finished = true;
            PlacedTerm item = new PlacedTerm(new Label.Abstraction(body.level, binder.type()), parts, home, form.hints);
            item.body = body;
            form.item = merge(item);
            abstractions.set(visit.position(), form.item.equals(item) ? item : null);
        } else if (form.label instanceof Label.Variable variable) {
            form.item = merge(new PlacedTerm(new Label.Variable(home.level, variable.index()), parts, home, null));
        } else {
            form.item = merge(new PlacedTerm(form.label, parts, home, form.hints));
        }
        if (home.equals(root)) {
            form.parts = List.of();
        }
        return form.item;
    }

    private LetBlock home(UnplacedTerm form) {
        return blocks.get(form.level());
    }

    /** Blocks of one level end in the reverse order of their start, so only the latest open one can be the home. */
    private PlacedTerm merge(PlacedTerm item) {
        int hash = item.hash();
        PlacedTerm twin = latest.find(hash, item::isAlike);
        item.id = twin == null ? items.size() : twin.id;
        while (twin != null && twin.home.finished) {
            twin = twin.shadowed;
        }
        if (twin != null && twin.home.equals(item.home)) {
            return twin;
        }
        item.shadowed = twin;
        latest.put(hash, item::isAlike, item);
        items.add(item);
        return item;
    }
}
