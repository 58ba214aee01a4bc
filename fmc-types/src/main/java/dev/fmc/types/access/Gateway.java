package dev.fmc.types.access;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.Derivation;
import dev.fmc.types.EffectSummary;
import dev.fmc.types.TypeError;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.collection.SortedSet;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;

/**
 * What only the exported package can do. Its constructors are hidden, so that every derivation comes from the kernel,
 * and Java has no visibility between a package and everybody.
 */
public interface Gateway {
    Gateway INSTANCE = open();

    /** Asks the kernel. The script gives the declared locations. */
    Option<Derivation> derive(
            Node term, Context context, Type type, Definitions script, TypeTable types, Budget budget);

    /** The subterm of a step. */
    Node subterm(Derivation step);

    EffectSummary effects(Derivation root, SortedSet<Location> reads, SortedSet<Location> writes);

    /** The draft must not change afterwards. */
    TypeError error(ErrorDraft draft);

    private static Gateway open() {
        try {
            return (Gateway) MethodHandles.privateLookupIn(Checker.class, MethodHandles.lookup())
                    .findStaticVarHandle(Checker.class, "GATEWAY", Gateway.class)
                    .get();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Checker has no gateway", missing);
        }
    }
}
