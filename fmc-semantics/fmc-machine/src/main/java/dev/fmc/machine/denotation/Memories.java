package dev.fmc.machine.denotation;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.Memory;
import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** The boundary between memories of terms and stacks of elements of D. */
final class Memories {
    /** These cover making a memory, hashing it and keeping it as an outcome. */
    private static final int MEMORY_COST = 200;

    private static final int LOCATION_COST = 30;
    private static final int ENTRY_COST = 25;

    private Memories() {}

    /** ⟦S⟧, at the locations that pass the test. */
    static DomainStacks denote(Memory memory, Predicate<Location> wanted, SemanticEquations equations) {
        Budget budget = equations.budget;
        DomainStacks stacks = DomainStacks.EMPTY;
        Node pushes = Node.of(budget.require(memory.toTerm(budget.inner())));
        for (; pushes instanceof Node.Push push; pushes = push.rest()) {
            if (wanted.test(push.location())) {
                budget.spend(SemanticEquations.COST + stacks.pathTo(push.location()));
                stacks = stacks.push(push.location(), equations.denote(push.argument()));
            }
        }
        return stacks;
    }

    /** The memory that denotes these stacks and this state, which have no location in common. */
    static FinalMemory readBack(DomainStacks stacks, DomainStacks state, Reifier reifier, Budget budget) {
        budget.spend(MEMORY_COST);
        Memory memory = Memory.empty();
        List<Node> entries = new ArrayList<>();
        long size = 0;
        for (Tuple2<Location, DomainStack> stack : stacks.all().concat(state.all())) {
            budget.spend(LOCATION_COST);
            List<Term> terms = new ArrayList<>();
            for (StackTransformer value : bottomUp(stack._2(), budget)) {
                Node term = reifier.termOf(value);
                size = Sizes.add(size, Sizes.add(1, term.size()));
                budget.checkSize(size);
                entries.add(term);
                terms.add(term.toTerm());
            }
            memory = memory.pushAll(stack._1(), terms);
        }
        return new FinalMemory(memory, entries, budget);
    }

    /** In this order an entry is read back before the later ones that may contain it, which then share its term. */
    private static Deque<StackTransformer> bottomUp(DomainStack stack, Budget budget) {
        Deque<StackTransformer> values = new ArrayDeque<>();
        for (DomainStack at = stack; at != null; at = at.below) {
            budget.spend(ENTRY_COST);
            values.push(at.top);
        }
        return values;
    }
}
