package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.control.Either;

/**
 * A run of the paper's machine with all its states. Immutable. It prints as the paper's table: a row for each state, a
 * column for each location with the top of its stack on the right, and then the term.
 *
 * <p>Unless it is given limits, a table is made within the default ones and the traced machine's {@link
 * Limit#DISPLAY_SIZE}, which bounds both its steps and the actions in each row.
 */
public final class Trace {
    private static final int ROWS_WHEN_CUT = 20;

    private final Seq<State> states;
    private final Run run;
    private final Limits forTables;

    Trace(Seq<State> states, Run run, Limits limits) {
        this.states = states;
        this.run = run;
        this.forTables = Limits.defaults().withDisplaySize(limits.bound(Limit.DISPLAY_SIZE));
    }

    /** The states from first to last: one more than there are steps. */
    public Seq<State> states() {
        return states;
    }

    /** How the run ended. Resuming it goes on without a trace. */
    public Run run() {
        return run;
    }

    /** The table as plain text, with terms as this printer writes them. */
    public Either<LimitExceeded, String> toTable(Printer printer) {
        return toTable(printer, forTables);
    }

    /** As {@link #toTable(Printer)}, within limits. */
    public Either<LimitExceeded, String> toTable(Printer printer, Limits limits) {
        requireNonNull(printer, "printer");
        return Budget.run(
                limits, budget -> TraceTable.of(states, printer, budget).text());
    }

    /** The table as an {@code array} for LaTeX's math mode, with {@code amssymb}, laid out as in the paper. */
    public Either<LimitExceeded, String> toLatex() {
        return toLatex(forTables);
    }

    /** As {@link #toLatex()}, within limits. */
    public Either<LimitExceeded, String> toLatex(Limits limits) {
        return Budget.run(
                limits, budget -> TraceTable.of(states, Printer.latex(), budget).latex());
    }

    /** The table in ASCII, and a last line on how the run ended. Beyond the limits, the start of it and the limit. */
    @Override
    public String toString() {
        return text(states)
                        .getOrElseGet(limit -> text(states.take(ROWS_WHEN_CUT)).getOrElse("") + "(cut short: "
                                + limit.message() + ")\n")
                + run;
    }

    private Either<LimitExceeded, String> text(Seq<State> rows) {
        try {
            return Either.right(new TraceTable(rows, Term::toString, Budget.uninterruptible(forTables)).text());
        } catch (Budget.Exhausted exhausted) {
            return Either.left(exhausted.reason());
        }
    }
}
