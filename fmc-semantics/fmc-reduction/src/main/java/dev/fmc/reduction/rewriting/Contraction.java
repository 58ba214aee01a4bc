package dev.fmc.reduction.rewriting;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.nameless.Substitution.Instance;
import dev.fmc.core.nameless.Substitution.Level;
import dev.fmc.reduction.Redex;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** One step of reduction, by the paper's rules. What the step does not change is shared with the term before it. */
public final class Contraction {
    private Contraction() {}

    public static Term contract(Redex redex, Budget budget) {
        TermContext context = new TermContext();
        Node subterm = context.descend(Node.of(redex.term()), redex.position());
        long before = budget.spent();
        Node contractum = switch (redex.rule()) {
            case BETA -> beta((Node.Push) subterm, context.binders(), budget);
            case ETA -> eta((Node.Pop) subterm, context.binders(), budget);
            case DELTA -> delta(subterm, budget);
        };
        // Reducts are kept, so pay for the new nodes. Each of them took at least a unit to write.
        budget.spend(TermContext.NODE_COST * Math.min(contractum.size(), budget.spent() - before));
        Node reduct = context.plug(contractum, budget);
        budget.checkSize(reduct.size());
        return reduct.toTerm();
    }

    /** {@code [N]a.H.a<x>.M → H.{N/x}M}, under {@code depth} binders. */
    private static Node beta(Node.Push push, int depth, Budget budget) {
        TermContext head = new TermContext();
        Node m = head.advanceTo(push.location(), push.rest()).rest();
        Instance n = Instance.under(push.argument(), depth);
        int scope = depth + head.binders();
        Assembler out = new Assembler(depth, budget);
        Substitution.write(Instance.under(head.plug(Node.nil(), budget), depth), out);
        Substitution.write(new Instance(m, index -> index == 0 ? n : new Level(scope - index), null), out);
        return out.finish();
    }

    /** {@code a<x>.H.[x]a.M → H.M}, under {@code depth} binders. */
    private static Node eta(Node.Pop pop, int depth, Budget budget) {
        TermContext head = new TermContext();
        Node m = head.advanceTo(pop.location(), pop.rest()).rest();
        Node withoutPush = head.plug(m, budget);
        Assembler out = new Assembler(depth, budget);
        Substitution.write(new Instance(withoutPush, index -> new Level(depth - index), null), out);
        return out.finish();
    }

    /** {@code [Nn] … [N1].c.M → [P1] … [Pm].M}. */
    private static Node delta(Node redex, Budget budget) {
        List<Node> pushed = new ArrayList<>();
        Node node = redex;
        while (node instanceof Node.Push push) {
            pushed.add(push.argument());
            node = push.rest();
        }
        Node.Const operator = (Node.Const) node;
        return results(operator, pushed, new DeltaRule(budget))
                .getOrElseThrow(() -> new IllegalStateException(
                        "the operator " + operator.constant() + " is not pure: it no longer takes the same operands"))
                .foldRight(
                        operator.rest(),
                        (result, rest) -> new Node.Push(result, Location.MAIN, rest, operator.origin()));
    }

    /** What δ pushes in place of a constant and its operands, which are the last of the pushed terms. */
    static Option<Seq<Node>> results(Node.Const action, List<Node> pushed, DeltaRule delta) {
        Constant constant = action.constant();
        List<Node> operands = new ArrayList<>();
        List<Literal> literals = new ArrayList<>();
        for (int i = 0; i < Primitives.arity(constant); i++) {
            operands.add(pushed.get(pushed.size() - 1 - i));
        }
        for (Node operand : operands.subList(0, DeltaRule.literals(constant))) {
            Literal literal = operand.asLiteral();
            if (literal == null) {
                return Option.none();
            }
            literals.add(literal);
        }
        return delta.fold(
                constant, operands, literals, literal -> new Node.Const(literal, Node.nil(), action.origin()));
    }
}
