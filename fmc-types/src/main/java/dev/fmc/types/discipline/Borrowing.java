package dev.fmc.types.discipline;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Derivation;
import dev.fmc.types.sharing.TypeTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The cells that a call may fill though its type does not show it. {@code [1]c.c<x>} has the type {@code (>)}, and
 * needs {@code c} to be empty: it borrows the cell. An entry keeps its type from its push to its call, so a call can
 * borrow only what the pushed terms of that very type do.
 */
final class Borrowing {
    private static final int COST = 12;

    private final Budget budget;
    private final TypeTable types;
    private final IdentityHashMap<Type, Terms> byType = new IdentityHashMap<>();
    private final Deque<Loan> unannounced = new ArrayDeque<>();

    /** All the pushed terms of one type, what they borrow, and the pushed terms that may call them. */
    private static final class Terms {
        final Arrow type;
        final Set<Location> borrowed = new LinkedHashSet<>(2);
        final List<Terms> callers = new ArrayList<>(1);

        Terms(Arrow type) {
            this.type = type;
        }
    }

    private record Loan(Terms borrower, Location cell) {}

    Borrowing(Derivation root, Predicate<Location> isCell, Budget budget) {
        this.budget = budget;
        this.types = new TypeTable(budget);
        Deque<Derivation.Push> arguments = new ArrayDeque<>();
        for (Derivation at = root; at instanceof Derivation.Action action; at = action.rest()) {
            schedule(action, arguments);
        }
        while (!arguments.isEmpty()) {
            Derivation.Push push = arguments.pop();
            for (Derivation at = push.argument(); at instanceof Derivation.Action action; at = action.rest()) {
                schedule(action, arguments);
                note(termsOf(push.argumentType()), action, isCell);
            }
        }
        while (!unannounced.isEmpty()) {
            Loan loan = unannounced.pop();
            loan.borrower().callers.forEach(caller -> fills(caller, loan.cell()));
        }
    }

    Set<Location> cellsOf(Arrow type) {
        return termsOf(type).borrowed;
    }

    private void schedule(Derivation.Action action, Deque<Derivation.Push> arguments) {
        budget.spend(1);
        if (action instanceof Derivation.Push push) {
            arguments.push(push);
        }
    }

    private void note(Terms terms, Derivation.Action action, Predicate<Location> isCell) {
        for (Location location : action.effect().outputs().locations()) {
            budget.spend(2);
            if (isCell.test(location)) {
                fills(terms, location);
            }
        }
        if (action instanceof Derivation.Call call) {
            termsOf(call.type()).callers.add(terms);
        }
    }

    /** A type that mentions a cell tells whether it is full at the start, and so all along. */
    private void fills(Terms terms, Location cell) {
        budget.spend(COST);
        boolean shown = !terms.type.inputs().stack(cell).isEmpty()
                || !terms.type.outputs().stack(cell).isEmpty();
        if (!shown && terms.borrowed.add(cell)) {
            budget.spend(COST);
            unannounced.push(new Loan(terms, cell));
        }
    }

    private Terms termsOf(Type arrow) {
        budget.spend(COST);
        return byType.computeIfAbsent(types.canonical(arrow), key -> new Terms((Arrow) key));
    }
}
