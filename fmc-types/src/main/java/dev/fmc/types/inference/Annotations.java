package dev.fmc.types.inference;

import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.Iterator;
import java.util.function.UnaryOperator;

/** Writes a solution into a term. */
public final class Annotations {
    private Annotations() {}

    /** The term with these types on its binders and new names for its free variables, both in the order of the text. */
    public static Node write(Node term, Iterator<Type> types, UnaryOperator<String> names, Budget budget) {
        Assembler out = new Assembler(budget);
        for (Walk walk = new Walk(term); walk.next(); ) {
            Node node = walk.node();
            out.at(node instanceof Node.Action action ? action.origin() : null);
            if (node instanceof Node.Pop pop) {
                Type inferred = types.next();
                budget.checkSize(inferred.size());
                out.pop(pop.location(), pop.name(), pop.annotation() == null ? inferred : pop.annotation());
            } else if (node instanceof Node.Free free) {
                out.free(names.apply(free.name()));
            } else {
                out.copy(walk);
            }
        }
        return out.finish();
    }
}
