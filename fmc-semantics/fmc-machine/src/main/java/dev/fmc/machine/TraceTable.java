package dev.fmc.machine;

import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.lexical.Latex;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Lays out the states of a {@link Trace}. */
final class TraceTable {
    private static final int CHARACTERS_PER_ACTION = 50;

    private final Seq<State> states;
    private final Function<Term, String> printer;
    private final Budget budget;
    private final Seq<Location> columns;
    private long length;

    TraceTable(Seq<State> states, Function<Term, String> printer, Budget budget) {
        budget.check(Limit.DISPLAY_SIZE, states.size() - 1L);
        states.forEach(state -> checkSize(state, budget));
        this.states = states;
        this.printer = printer;
        this.budget = budget;
        this.columns = columns(states);
    }

    static TraceTable of(Seq<State> states, Printer printer, Budget budget) {
        Printer oneLine = printer.withWidth(Integer.MAX_VALUE);
        return new TraceTable(states, term -> budget.require(oneLine.print(term, budget.inner())), budget);
    }

    private static void checkSize(State state, Budget budget) {
        ValueReader readback = new ValueReader(budget);
        long size = state.node().size();
        budget.check(Limit.DISPLAY_SIZE, size);
        for (Tuple2<Location, Cell> stack : state.memory().values.stacks) {
            for (Cell cell = stack._2(); cell != null; cell = cell.below) {
                size = Sizes.add(size, Math.max(1, readback.node(cell.value).size()));
                budget.check(Limit.DISPLAY_SIZE, size);
            }
        }
    }

    /** The locations in the order in which the run comes to them, then those that it leaves alone, and the main one. */
    private static Seq<Location> columns(Seq<State> states) {
        Set<Location> locations = new LinkedHashSet<>();
        for (State state : states) {
            if (state.node() instanceof Node.Push push) {
                locations.add(push.location());
            } else if (state.node() instanceof Node.Pop pop) {
                locations.add(pop.location());
            }
        }
        states.head().memory().locations().forEach(locations::add);
        locations.remove(Location.MAIN);
        return Vector.ofAll(locations).append(Location.MAIN);
    }

    String text() {
        Seq<String> header = columns.map(location -> location.isMain() ? "(main)" : location.toString());
        Seq<Seq<String>> rows = states.<Seq<String>>map(
                        state -> columns.map(location -> stack(state, location).mkString(" "))
                                .append(print(state.term())))
                .prepend(header.append("term"));
        int[] widths = new int[columns.size() + 1];
        rows.forEach(row -> row.forEachWithIndex((cell, i) -> widths[i] = Math.max(widths[i], width(cell))));
        StringBuilder text = new StringBuilder();
        for (Seq<String> row : rows) {
            row.forEachWithIndex((cell, i) -> {
                String padding = " ".repeat(widths[i] - width(cell));
                text.append(i < columns.size() ? cell + padding + " | " : padding + cell + "\n");
                budget.check(Limit.TEXT_LENGTH, text.length());
            });
        }
        return text.toString();
    }

    String latex() {
        StringBuilder text = new StringBuilder("\\begin{array}{@{(~}")
                .append("l@{~;~}".repeat(columns.size() - 1))
                .append("l@{~~,~~}r@{~)}}\n");
        states.forEachWithIndex((state, row) -> {
            text.append(row == 0 ? "" : "\\\\\\hline ");
            for (Location location : columns) {
                String name = location.isMain() ? "\\lambda" : Latex.text("mathsf", location.name());
                text.append("\\varepsilon_{").append(name).append('}');
                stack(state, location).forEach(term -> text.append(" \\cdot ").append(term));
                budget.check(Limit.TEXT_LENGTH, text.append(" & ").length());
            }
            text.append(print(state.term())).append('\n');
        });
        budget.check(Limit.TEXT_LENGTH, text.append("\\end{array}\n").length());
        return text.toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }

    private Seq<String> stack(State state, Location location) {
        budget.spend(8);
        return state.memory().terms(location, new ValueReader(budget)).map(this::print);
    }

    private String print(Term term) {
        String text = printer.apply(term);
        length += text.length();
        budget.check(Limit.TEXT_LENGTH, length);
        // What the actions do not account for may be one integer, whose digits take more than linear time.
        long digits = Math.max(0, text.length() - CHARACTERS_PER_ACTION * term.size());
        budget.spend(text.length() + digits * digits / 2_000);
        return text;
    }
}
