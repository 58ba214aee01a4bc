package dev.fmc.types;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.access.Gateway;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.collection.SortedSet;
import io.vavr.control.Option;

/** This package's side of the {@link Gateway}. */
final class ApiGateway implements Gateway {
    @Override
    public Option<Derivation> derive(
            Node term, Context context, Type type, Definitions script, TypeTable types, Budget budget) {
        return Kernel.check(term, new Derivation.Goal(context, type, script), types, budget);
    }

    @Override
    public Node subterm(Derivation step) {
        return step.node;
    }

    @Override
    public EffectSummary effects(Derivation root, SortedSet<Location> reads, SortedSet<Location> writes) {
        return EffectSummary.of(root, reads, writes);
    }

    @Override
    public TypeError error(ErrorDraft draft) {
        return new TypeError(draft);
    }
}
