package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Lays out a derivation. Each step repeats the rest of its term, so the text is quadratic, and only for small terms. */
final class DerivationWriter {
    private static final int PIECE_COST = 10;

    private final Printer printer;
    private final String turnstile;
    private final Budget budget;
    private final StringBuilder out = new StringBuilder();

    private record Line(Derivation step, int nesting) {}

    private DerivationWriter(Derivation root, Printer printer, String turnstile, Budget budget) {
        budget.check(Limit.DISPLAY_SIZE, root.node.size());
        this.printer = printer;
        this.turnstile = turnstile;
        this.budget = budget;
    }

    static String text(Derivation root, Budget budget) {
        DerivationWriter writer = new DerivationWriter(root, Printer.ascii(), "|- ", budget);
        for (Line line : lines(root, false)) {
            writer.write((line.step() == root ? "" : "\n") + "  ".repeat(line.nesting()));
            writer.write(String.format(Locale.ROOT, "%-5s ", label(line.step())));
            writer.judgement(line.step());
        }
        return writer.out.toString();
    }

    /** The package bussproofs takes premises before their conclusion, so nothing nests, however deep the tree. */
    static String latex(Derivation root, Budget budget) {
        DerivationWriter writer = new DerivationWriter(root, Printer.latex(), "\\vdash ", budget);
        writer.write("\\begin{prooftree}\n");
        for (Line line : lines(root, true)) {
            int premises = line.step().premises().size();
            writer.write(premises == 0 ? "\\AxiomC{}" : "");
            writer.write("\\RightLabel{\\scriptsize " + label(line.step()) + "}");
            writer.write(premises == 2 ? "\\BinaryInfC{$" : "\\UnaryInfC{$");
            writer.judgement(line.step());
            writer.write("$}\n");
        }
        writer.write("\\end{prooftree}");
        return writer.out.toString();
    }

    /** Every step, before its premises or after them; an argument always comes before the rest. */
    private static Deque<Line> lines(Derivation root, boolean premisesFirst) {
        Deque<Line> lines = new ArrayDeque<>();
        Deque<Line> pending = new ArrayDeque<>();
        pending.push(new Line(root, 0));
        while (!pending.isEmpty()) {
            Line line = pending.pop();
            if (premisesFirst) {
                lines.addFirst(line);
            } else {
                lines.addLast(line);
            }
            var premises = line.step().premises();
            for (Derivation premise : premisesFirst ? premises : premises.reverse()) {
                pending.push(new Line(premise, line.nesting() + (premise == premises.last() ? 0 : 1)));
            }
        }
        return lines;
    }

    private static String label(Derivation step) {
        return step instanceof Derivation.Operation ? "op" : step.rule().name().toLowerCase(Locale.ROOT);
    }

    private void judgement(Derivation step) {
        Judgement judgement = Judgements.of(step, budget);
        String separator = "";
        for (Tuple2<String, Type> variable : judgement.context().variables()) {
            boolean bracketed = variable._2() instanceof Arrow arrow && arrow.size() > 1;
            write(separator + budget.require(printer.print(Term.variable(variable._1()), budget.inner())));
            write(bracketed ? ":(" + text(variable._2()) + ")" : ":" + text(variable._2()));
            separator = ", ";
        }
        write(separator.isEmpty() ? turnstile : " " + turnstile);
        write(budget.require(printer.print(judgement.term(), budget.inner())));
        write(" : " + text(judgement.type()));
    }

    private String text(Type type) {
        return budget.require(printer.print(type, budget.inner()));
    }

    private void write(String piece) {
        budget.spend(PIECE_COST + piece.length());
        budget.check(Limit.TEXT_LENGTH, (long) out.length() + piece.length());
        out.append(piece);
    }
}
