package dev.fmc.types.inference;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Arrows;
import dev.fmc.types.solver.Conflict;
import dev.fmc.types.solver.Expansion;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Row;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.Solver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the constraints of a term from its first action to its last. The solver is settled after each, so that a
 * conflict is reported at the action that brings it about.
 */
final class Constraints {
    private static final int ACTION_COST = 3;
    /** The binder of a callee whose type is given, and so is never guessed. */
    private static final int NO_BINDER = -1;

    private final Inference task;
    private final Solver solver;
    private final Binders binders = new Binders();
    private final Demands site;
    private final Deque<Suspended> outer = new ArrayDeque<>();

    /** A sequence that waits for the argument of a push. */
    private record Suspended(SequenceStacks body, Node.Push push, int depth) {}

    Constraints(Inference task) {
        this.task = task;
        this.solver = new Solver(task.types()::canonical, task.budget());
        this.site = new Demands(task, solver);
    }

    /** These constraints, under an assumption that may lose solutions. */
    Constraints mainOnly() {
        solver.arrows.assumeMainOnly();
        return this;
    }

    Problem gather() {
        PartialType goal = task.goal() == null ? null : solver.arrows.of(task.goal());
        try {
            PartialType type = valueOf(task.term());
            if (type == null) {
                type = sequence(task.goal() instanceof Arrow ? goal : null);
            }
            if (goal != null) {
                site.action = 0;
                site.expect(goal, type, () -> site.report(Kind.WRONG_RESULT, "the term has another type"));
            }
            return new Problem(solver, type, binders);
        } catch (Conflict conflict) {
            throw site.incompatible(conflict);
        }
    }

    private PartialType sequence(@Nullable PartialType goal) {
        site.body = new SequenceStacks(solver, goal);
        for (Node node = task.term(); node instanceof Node.Action || !outer.isEmpty(); solver.settle()) {
            task.budget().spend(ACTION_COST);
            node = node instanceof Node.Action action ? enter(action) : leave();
        }
        if (task.goal() instanceof Arrow arrow) {
            site.expectResults(arrow);
        }
        PartialType type = site.body.finish();
        solver.settle();
        return type;
    }

    /** Takes in an action, and gives the node to go on with. */
    private Node enter(Node.Action action) {
        if (action instanceof Node.Push push && push.rest() instanceof Node.Pop pop && renames(push, pop)) {
            site.action++;
            binders.bind(pop.name(), shapeOf(push.argument()), site.action + 1);
            site.action += 2;
            return pop.rest();
        } else if (action instanceof Node.Push push) {
            site.action++;
            PartialType value = valueOf(push.argument());
            if (value == null) {
                outer.push(new Suspended(site.body, push, binders.depth()));
                site.body = new SequenceStacks(solver, null);
                return push.argument();
            }
            site.body.push(push.location(), value);
        } else if (action instanceof Node.Pop pop) {
            pop(pop);
        } else if (action instanceof Node.Const constant && constant.constant() instanceof Conditional) {
            conditional();
        } else {
            call(action);
        }
        solver.settle();
        site.action++;
        return action.rest();
    }

    /** In {@code [x].<y>}, the type of {@code y} is any expansion of that of {@code x}, and the least serves every use. */
    private static boolean renames(Node.Push push, Node.Pop pop) {
        return isVariable(push.argument())
                && pop.annotation() == null
                && pop.location().equals(push.location());
    }

    private static boolean isVariable(Node term) {
        return term.size() == 1 && (term instanceof Node.Bound || term instanceof Node.Free);
    }

    private Node leave() {
        PartialType argument = site.body.finish();
        Suspended suspended = outer.pop();
        binders.endScope(suspended.depth());
        site.body = suspended.body();
        site.body.push(suspended.push().location(), argument);
        return suspended.push().rest();
    }

    private void pop(Node.Pop pop) {
        Location location = pop.location();
        PartialType annotation = pop.annotation() == null ? null : solver.arrows.of(pop.annotation());
        Supplier<String> subject = () -> "the pop of " + TypePhrases.variable(pop.name());
        Row.Cell entry = site.take(subject, location, 1, depth -> annotation).get(0);
        if (annotation != null) {
            site.expect(
                    annotation,
                    entry.top,
                    () -> site.report(Kind.WRONG_ANNOTATION, "wrong annotation on " + TypePhrases.variable(pop.name()))
                            .about(pop.name())
                            .on(location));
        }
        site.body.pop(location, entry);
        binders.bind(pop.name(), annotation == null ? entry.top : annotation, site.action);
    }

    private void conditional() {
        Location main = Location.MAIN;
        PartialType condition = solver.arrows.of(Type.B);
        List<Row.Cell> operands = site.take(() -> "if", main, 3, depth -> depth == 0 ? condition : null);
        site.expect(
                condition,
                operands.get(0).top,
                () -> site.report(Kind.WRONG_OPERAND, "wrong condition for if").on(main));
        site.expect(
                operands.get(1).top,
                operands.get(2).top,
                () -> site.report(Kind.BRANCHES_DISAGREE, "the branches of if disagree")
                        .on(main));
        site.body.replace(main, operands.get(2).below, operands.get(1).top);
    }

    private void call(Node.Action action) {
        PartialType callee = shapeOf(action);
        Supplier<String> subject = () -> describe(action);
        if (!solver.arrows.require(callee)) {
            throw site.notCallable(subject.get(), callee).about(nameOf(action)).reject();
        }
        solver.settle();
        for (Arrows.Inputs inputs : solver.arrows.inputs(callee)) {
            List<Row.Cell> wanted = inputs.entries();
            List<Row.Cell> found = site.take(subject, inputs.location(), wanted.size(), depth -> wanted.get(depth).top);
            for (int i = 0; i < wanted.size(); i++) {
                int number = i + 1;
                Location location = inputs.location();
                site.expect(
                        wanted.get(i).top,
                        found.get(i).top,
                        () -> site.wrongOperand(subject.get(), location, number).about(nameOf(action)));
            }
        }
        site.body.call(callee, action instanceof Node.Bound bound ? binders.of(bound) : NO_BINDER);
    }

    /** The type of a term that is one literal, or one variable not known to have an arrow type; otherwise null. */
    private @Nullable PartialType valueOf(Node term) {
        if (term.asLiteral() == null && !isVariable(term)) {
            return null;
        }
        PartialType shape = solver.resolve(shapeOf(term));
        if (shape instanceof PartialType.Unknown unknown && term instanceof Node.Bound bound) {
            return Expansion.of(solver, unknown, binders.of(bound));
        }
        return shape instanceof PartialType.Base ? shape : null;
    }

    /** The type of the variable, literal or operator with which a term starts. */
    private PartialType shapeOf(Node term) {
        if (term instanceof Node.Bound bound) {
            return binders.shapes().get(binders.of(bound));
        } else if (term instanceof Node.Free free) {
            return solver.arrows.of(task.context().typeOf(free.name()).getOrElseThrow(() -> site.unbound(free.name())));
        }
        Constant constant = ((Node.Const) term).constant();
        return solver.arrows.of(constant instanceof Literal literal ? literal.type() : ((Operator) constant).type());
    }

    private @Nullable String nameOf(Node.Action action) {
        if (action instanceof Node.Bound bound) {
            return binders.name(binders.of(bound));
        }
        return action instanceof Node.Free free ? free.name() : null;
    }

    private String describe(Node.Action action) {
        String name = nameOf(action);
        return name == null ? TypePhrases.term(action.withRest(Node.nil()).toTerm()) : TypePhrases.variable(name);
    }
}
