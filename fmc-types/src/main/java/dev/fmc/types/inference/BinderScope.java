package dev.fmc.types.inference;

import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Expansion;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binders that are in scope at the current action, and so the types of the variables and constants there. */
final class BinderScope {
    private final Demands at;
    private final Solver solver;
    /** By level. A body that is unfolded goes on from the levels of its user. */
    private final List<Binder> scope = new ArrayList<>();

    BinderScope(Demands at) {
        this.at = at;
        this.solver = at.solver;
    }

    int depth() {
        return scope.size();
    }

    void truncate(int depth) {
        scope.subList(depth, scope.size()).clear();
    }

    /** The type of a term that is one literal, or one variable not known to have an arrow type; otherwise null. */
    @Nullable
    PartialType valueOf(Node term) {
        PartialType type = term.asLiteral() != null || isVariable(term) ? typeOf(term) : null;
        PartialType root = type == null ? null : solver.resolve(type);
        if (root instanceof PartialType.Unknown unknown && term instanceof Node.Bound bound) {
            return unknown.range == PartialType.Range.BASE
                    ? type
                    : Expansion.of(solver, unknown, binderOf(bound).number);
        }
        return root instanceof PartialType.Base ? type : null;
    }

    static boolean isVariable(Node term) {
        return term.size() == 1 && (term instanceof Node.Bound || term instanceof Node.Free);
    }

    /** The one type of the variable, literal or operator with which a term starts; null if there is none. */
    @Nullable
    PartialType typeOf(Node term) {
        return switch (term.kind()) {
            case BOUND -> binderOf((Node.Bound) term).type;
            case FREE -> {
                Type type = at.body.typeOf(((Node.Free) term).name());
                yield type == null ? null : solver.arrows.of(type);
            }
            case LITERAL -> solver.arrows.of(((Literal) ((Node.Const) term).constant()).type());
            case OPERATOR -> solver.arrows.of(((Operator) ((Node.Const) term).constant()).type());
            case NIL, IF, PUSH, POP -> null;
        };
    }

    void bind(Node.Pop pop, PartialType type) {
        Binder binder = note(pop, type, at.body.action);
        at.body.binders.add(binder);
        scope.add(binder);
    }

    Binder note(Node.Action node, PartialType type, int action) {
        Binder binder = new Binder(node, type, at.body, action, solver);
        at.binders.add(binder);
        return binder;
    }

    Binder binderOf(Node.Bound variable) {
        return scope.get(scope.size() - 1 - variable.index());
    }

    @Nullable
    String nameOf(Node.Action action) {
        if (action instanceof Node.Bound bound) {
            return binderOf(bound).name();
        }
        return action instanceof Node.Free free ? free.name() : null;
    }

    /** What a call is of, or some words in place of a name that the user did not write. */
    String describe(Node.Action action, String unnamed) {
        String name = nameOf(action);
        if (name != null) {
            return TypePhrases.variable(name);
        }
        return action instanceof Node.Bound
                ? unnamed
                : TypePhrases.term(action.withRest(Node.nil()).toTerm());
    }
}
