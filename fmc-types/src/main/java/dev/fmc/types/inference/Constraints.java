package dev.fmc.types.inference;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Declaration;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Arrows;
import dev.fmc.types.solver.Conflict;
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
 * Gathers the constraints of a body from its first action to its last. The solver is settled after each, so that a
 * conflict is reported at the action that brings it about.
 */
public final class Constraints {
    private static final int ACTION_COST = 3;
    /** The binder of a callee whose type is given, and so is never guessed. */
    private static final int NO_BINDER = -1;

    public final Solver solver;
    final Demands at;

    private final BinderScope scope;
    private final Deque<Suspended> outer = new ArrayDeque<>();

    /** A sequence that waits for the argument of a push, or for the body of a generic that it calls. */
    private record Suspended(SequenceStacks stacks, Node.Action action, int depth) {}

    Constraints(Inference task, Solver solver, BodyCopy root) {
        this.solver = solver;
        this.at = new Demands(task, solver, root);
        this.scope = new BinderScope(at);
    }

    /** The types of so many entries from the top of a stack, top first, or of all if it cannot have so many. */
    public List<PartialType> peek(Location location, int count) {
        return at.top(location, count).stream().map(entry -> entry.top).toList();
    }

    /** Gives the root its type. */
    void gather(@Nullable Type goal) {
        BodyCopy root = at.body;
        try {
            PartialType type = root.type == null ? scope.valueOf(root.term) : null;
            if (type == null) {
                type = sequence(root, goal instanceof Arrow arrow ? arrow : null);
            }
            if (goal != null) {
                root.action = 0;
                String subject = root.definition() == null ? "the term" : "the body";
                at.expect(
                        solver.arrows.of(goal),
                        type,
                        () -> at.report(Kind.WRONG_RESULT, subject + " has another type"));
            }
            root.type = type;
        } catch (Conflict conflict) {
            throw at.incompatible(conflict);
        }
    }

    private PartialType sequence(BodyCopy root, @Nullable Arrow goal) {
        if (root.type != null) {
            scope.note(new Node.Free(requireNonNull(root.definition()), Node.nil()), root.type, 0);
        }
        at.stacks = new SequenceStacks(solver, goal == null ? root.type : solver.arrows.of(goal))
                .calledOn(root.callerStacks);
        for (Node node = root.term; node instanceof Node.Action || !outer.isEmpty(); solver.settle()) {
            at.task.budget().spend(ACTION_COST);
            at.begin();
            node = enter(node);
        }
        if (goal != null) {
            at.expectResults(goal);
        }
        return finishBody();
    }

    /** Takes in an action or the end of a sequence, and gives the node to go on with. */
    private Node enter(Node node) {
        return switch (node.kind()) {
            case NIL -> leave();
            case PUSH -> push((Node.Push) node);
            case POP -> pop((Node.Pop) node);
            case IF -> conditional((Node.Const) node);
            case FREE -> callByName((Node.Free) node);
            case BOUND -> {
                Binder binder = scope.binderOf((Node.Bound) node);
                binder.use(solver);
                yield call((Node.Bound) node, binder.type, binder.number);
            }
            case LITERAL, OPERATOR -> call((Node.Const) node, requireNonNull(scope.typeOf(node)), NO_BINDER);
        };
    }

    private Node after(Node.Action action) {
        solver.settle();
        at.body.action++;
        return action.rest();
    }

    private Node push(Node.Push push) {
        Node argument = push.argument();
        at.body.action++;
        PartialType variable = BinderScope.isVariable(argument) ? scope.typeOf(argument) : null;
        // In [x].<y>, the type of y is any expansion of that of x, and the least serves every use.
        if (variable != null
                && push.rest() instanceof Node.Pop pop
                && pop.annotation() == null
                && pop.location().equals(push.location())
                && at.body.declaration(pop.location()) == null) {
            at.body.action++;
            scope.bind(pop, variable);
            return after(pop);
        }
        PartialType value = scope.valueOf(argument);
        if (value == null) {
            outer.push(new Suspended(at.stacks, push, scope.depth()));
            at.stacks = new SequenceStacks(solver, null);
            return argument;
        }
        if (argument instanceof Node.Bound bound) {
            scope.binderOf(bound).use(solver);
        }
        at.body.action++;
        return put(push, value);
    }

    private Node put(Node.Push push, PartialType entry) {
        if (push.argument() instanceof Node.Bound bound && bound.size() == 1) {
            scope.binderOf(bound).pushedAs = entry;
        }
        Declaration declared = at.body.declaration(push.location());
        if (declared == null) {
            at.stacks.push(push.location(), entry);
        } else {
            at.expect(entryOf(declared), entry, () -> wrongEntry(push, declared));
        }
        return push.rest();
    }

    /** The push is at fault, though its argument has been passed. */
    private ErrorDraft wrongEntry(Node.Push push, Declaration declared) {
        int action = at.body.action - 1 - (int) push.argument().size();
        String stack = TypePhrases.stack(push.location());
        String headline = declared.entry() == null ? stack + " takes only base types" : "wrong entry for " + stack;
        return ErrorPlacement.at(at.body, action, Kind.WRONG_OPERAND, headline).on(push.location());
    }

    private PartialType entryOf(Declaration declared) {
        return declared.entry() == null
                ? new PartialType.Unknown(PartialType.Range.BASE)
                : solver.arrows.of(declared.entry());
    }

    private Node leave() {
        Suspended suspended = outer.pop();
        scope.truncate(suspended.depth());
        if (suspended.action() instanceof Node.Push push) {
            PartialType argument = at.stacks.finish();
            at.stacks = suspended.stacks();
            return put(push, argument);
        }
        BodyCopy callee = at.body;
        PartialType type = finishBody();
        callee.type = type;
        at.body = requireNonNull(callee.user);
        at.stacks = suspended.stacks();
        return call(suspended.action(), type, scope.note(suspended.action(), type, at.body.action).number);
    }

    private PartialType finishBody() {
        PartialType type = at.stacks.finish();
        solver.settle();
        return type;
    }

    private Node pop(Node.Pop pop) {
        Location location = pop.location();
        PartialType annotation = pop.annotation() == null ? null : solver.arrows.of(pop.annotation());
        String name = TypePhrases.isGenerated(pop) ? null : pop.name();
        Declaration declared = at.body.declaration(location);
        Supplier<String> subject = () -> name == null ? "the action here" : "the pop of " + TypePhrases.variable(name);
        Row.Cell cell = declared != null
                ? null
                : at.take(subject, location, 1, depth -> annotation).get(0);
        PartialType entry = cell == null ? entryOf(requireNonNull(declared)) : cell.top;
        if (annotation != null) {
            at.expect(annotation, entry, () -> wrongAnnotation(name, declared).on(location));
        }
        if (cell != null) {
            at.stacks.pop(location, cell);
        }
        scope.bind(pop, annotation == null ? entry : annotation);
        return after(pop);
    }

    private ErrorDraft wrongAnnotation(@Nullable String name, @Nullable Declaration declared) {
        String headline = name == null
                ? "the value here has the wrong type"
                : "wrong annotation on " + TypePhrases.variable(name);
        boolean anyBase = declared != null && declared.entry() == null;
        return at.report(Kind.WRONG_ANNOTATION, headline + (anyBase ? ": the stack holds only base types" : ""))
                .about(name);
    }

    private Node conditional(Node.Const action) {
        Location main = Location.MAIN;
        PartialType condition = solver.arrows.of(Type.B);
        List<Row.Cell> operands = at.take(() -> "if", main, 3, depth -> depth == 0 ? condition : null);
        at.expect(
                condition,
                operands.get(0).top,
                () -> at.report(Kind.WRONG_OPERAND, "wrong condition for if").on(main));
        at.expect(
                operands.get(1).top,
                operands.get(2).top,
                () -> at.report(Kind.BRANCHES_DISAGREE, "the branches of if disagree")
                        .on(main));
        at.stacks.replace(main, operands.get(2).below, operands.get(1).top);
        return after(action);
    }

    private Node callByName(Node.Free use) {
        PartialType fixed = scope.typeOf(use);
        if (fixed != null) {
            return call(use, fixed, NO_BINDER);
        }
        BodyCopy.Callee callee = at.body.instance(use.name(), this);
        if (callee == null) {
            throw at.unbound(use.name());
        }
        BodyCopy body = callee.body();
        if (body == null) {
            PartialType type = requireNonNull(callee.type());
            return call(use, type, type.isGiven() ? NO_BINDER : scope.note(use, type, at.body.action).number);
        }
        outer.push(new Suspended(at.stacks, use, scope.depth()));
        body.user = at.body;
        body.use = at.body.action;
        body.callerStacks = at.stacks;
        body.given = solver.depth(at.stacks.stack(Location.MAIN), BodyCopy.MANY);
        at.body = body;
        at.stacks = new SequenceStacks(solver, body.type).calledOn(at.stacks);
        return body.term;
    }

    private Node call(Node.Action action, PartialType callee, int binder) {
        Supplier<String> subject =
                () -> scope.describe(action, at.body.isOwn() ? "the function here" : "a function that it was given");
        if (!solver.arrows.require(callee)) {
            String headline = scope.describe(action, at.body.isOwn() ? "the value here" : "an operand")
                    + " has a base type, so it can be pushed but not called";
            throw at.explain(at.report(Kind.NOT_CALLABLE, headline).about(scope.nameOf(action)), null)
                    .notCallable(callee);
        }
        solver.settle();
        for (Arrows.Inputs inputs : solver.arrows.inputs(callee)) {
            Location location = inputs.location();
            List<Row.Cell> wanted = inputs.entries();
            List<Row.Cell> found = at.take(subject, location, wanted.size(), depth -> wanted.get(depth).top);
            for (int i = 0; i < wanted.size(); i++) {
                int number = i + 1;
                at.expect(
                        wanted.get(i).top,
                        found.get(i).top,
                        () -> at.wrongOperand(subject.get(), location, number).about(scope.nameOf(action)));
            }
        }
        at.stacks.call(callee, binder);
        return after(action);
    }
}
