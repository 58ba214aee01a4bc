package dev.fmc.types.inference;

import dev.fmc.core.collections.Ints;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.solver.PartialType;
import java.util.ArrayList;
import java.util.List;

/** The binders of a term, numbered in the order of its text, and which of them are in scope. */
final class Binders {
    private final List<PartialType> shapes = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Ints actions = new Ints();
    private final Ints scope = new Ints();

    void bind(String name, PartialType shape, int action) {
        scope.push(shapes.size());
        shapes.add(shape);
        names.add(name);
        actions.push(action);
    }

    /** The number of the binder to which a variable refers. */
    int of(Node.Bound variable) {
        return scope.get(scope.size() - 1 - variable.index());
    }

    int depth() {
        return scope.size();
    }

    void endScope(int depth) {
        scope.truncate(depth);
    }

    List<PartialType> shapes() {
        return shapes;
    }

    String name(int binder) {
        return names.get(binder);
    }

    /** How many actions of the term come before a binder. */
    int action(int binder) {
        return actions.get(binder);
    }
}
