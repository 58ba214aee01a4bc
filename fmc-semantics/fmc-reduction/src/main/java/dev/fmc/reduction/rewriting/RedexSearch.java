package dev.fmc.reduction.rewriting;

import static dev.fmc.reduction.rewriting.TermOutline.NONE;

import dev.fmc.core.Constant;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.reduction.Redex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Lists the redexes of a term in normal order: those on a spine from left to right, then those in its arguments. A
 * redex on the spine may discard an argument, never the other way round, except that δ may wait for an operand. So
 * operands come before the other arguments.
 */
public final class RedexSearch {
    private static final int COST_PER_REDEX = 16;

    private record Spine(int first, Position position) {}

    private final BiConsumer<Redex.Rule, Position> found;
    private final RuleSet rules;
    private final Budget budget;
    private final TermOutline outline;
    private final DeltaRule delta;
    private final Deque<Spine> spines = new ArrayDeque<>();

    private RedexSearch(Term term, RuleSet rules, Budget budget, BiConsumer<Redex.Rule, Position> found) {
        this.found = found;
        this.rules = rules;
        this.budget = budget;
        this.outline = new TermOutline(Node.of(term), budget);
        this.delta = new DeltaRule(budget);
    }

    public static void run(Term term, RuleSet rules, Budget budget, BiConsumer<Redex.Rule, Position> found) {
        RedexSearch search = new RedexSearch(term, rules, budget, found);
        search.spines.push(new Spine(search.outline.first(), Position.root()));
        while (!search.spines.isEmpty()) {
            search.scan(search.spines.pop());
        }
    }

    private void scan(Spine spine) {
        List<Spine> operands = new ArrayList<>();
        List<Spine> arguments = new ArrayList<>();
        // The pushes on the main location just before the current action. They are the last of the arguments.
        List<Node> pushed = new ArrayList<>();
        Position position = spine.position();
        for (int i = spine.first(); i != NONE; i = outline.next(i), position = position.next()) {
            budget.spend(2);
            Node.Action action = outline.action(i);
            if (isBeta(i)) {
                add(Redex.Rule.BETA, position);
            } else if (rules.eta() && isEta(i)) {
                add(Redex.Rule.ETA, position);
            } else if (rules.delta() && action instanceof Node.Const constant && hasOperands(constant, pushed)) {
                Constant operator = constant.constant();
                if (Contraction.results(constant, pushed, delta).isDefined()) {
                    add(Redex.Rule.DELTA, position.skip(-Primitives.arity(operator)));
                }
                List<Spine> needed =
                        arguments.subList(arguments.size() - DeltaRule.literals(operator), arguments.size());
                operands.addAll(needed);
                needed.clear();
            }
            if (action instanceof Node.Push) {
                arguments.add(new Spine(outline.argument(i), position.argument()));
            }
            if (action instanceof Node.Push push && push.location().isMain()) {
                pushed.add(push.argument());
            } else {
                pushed.clear();
            }
        }
        operands.addAll(arguments);
        for (int i = operands.size() - 1; i >= 0; i--) {
            spines.push(operands.get(i));
        }
    }

    /** {@code [N]a.H.a<x>.M}. */
    private boolean isBeta(int i) {
        int pop = outline.following(i);
        return outline.action(i) instanceof Node.Push && pop != NONE && outline.action(pop) instanceof Node.Pop;
    }

    /** {@code a<x>.H.[x]a.M}, with no other {@code x}. */
    private boolean isEta(int i) {
        int end = outline.following(i);
        return outline.action(i) instanceof Node.Pop
                && end != NONE
                && outline.action(end) instanceof Node.Push push
                && push.argument() instanceof Node.Bound variable
                && variable.rest() instanceof Node.Nil
                && outline.binder(outline.argument(end)) == i
                && outline.occurrences(i) == 1;
    }

    private static boolean hasOperands(Node.Const action, List<Node> pushed) {
        return DeltaRule.folds(action.constant()) && pushed.size() >= Primitives.arity(action.constant());
    }

    private void add(Redex.Rule rule, Position position) {
        budget.spend(COST_PER_REDEX);
        found.accept(rule, position);
    }
}
