package dev.fmc.types.generics;

import dev.fmc.core.metering.Budget;
import dev.fmc.types.inference.Inference;
import dev.fmc.types.sharing.TypeTable;
import java.util.List;
import java.util.function.Predicate;

/**
 * Makes attempts, and pays for them. Most of a solver's work stands for memory, which an attempt gives back when it ends.
 * So each has the whole work limit to itself, and the script is charged a part.
 */
record Attempts(ScriptOutline outline, TypeTable types, Budget budget) {
    private static final int PARTS = 4;

    /** The typing of the root, and then those of the members of its group that are solved with it; or a rejection. */
    List<Typing> typings(Attempt.Task task) {
        return typings(task, solution -> true);
    }

    /** The same, if their types follow from the constraints with no assumption and no guess; otherwise none. */
    List<Typing> determined(Attempt.Task task) {
        return typings(
                task, solution -> !solution.guessed() && solution.root().attempt.isDetermined());
    }

    private List<Typing> typings(Attempt.Task task, Predicate<Inference.Solution<DefinitionBody>> wanted) {
        Account account = new Account(budget);
        Budget own = new Budget(budget.limits().withProgress(account::pay));
        Inference inference = new Inference(types, outline::writes, own);
        try {
            Inference.Solution<DefinitionBody> solution =
                    inference.solve(solver -> new Attempt(task, outline, solver, own).root(), task.goal());
            return wanted.test(solution)
                    ? solution.root().attempt.read(inference.reader(solution.solver()))
                    : List.of();
        } finally {
            account.pay(own.spent());
        }
    }

    private static final class Account {
        private final Budget payer;
        private long paid;

        Account(Budget payer) {
            this.payer = payer;
        }

        void pay(long spent) {
            long due = spent / PARTS - paid;
            paid += due;
            payer.spend(due);
        }
    }
}
