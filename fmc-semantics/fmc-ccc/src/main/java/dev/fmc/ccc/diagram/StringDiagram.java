package dev.fmc.ccc.diagram;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.drawing.Painter;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Printer;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;

/**
 * The string diagram of a typed term, as the paper draws it. Immutable.
 *
 * <p>Each stack entry is a wire that runs from left to right, coloured by its location. A dot copies a wire, discards
 * it or changes its location. Literals, operators and calls are boxes, in the order of the term, and a pushed term is a
 * box around its own diagram. At both edges and at every box, the top of a stack is its uppermost wire.
 */
public final class StringDiagram {
    private static final int LONGEST_TITLE = 400;

    private final TypedTerm term;
    private final Limits limits;

    private StringDiagram(TypedTerm term, Limits limits) {
        this.term = requireNonNull(term, "term");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The diagram of a term, which may be open, within the default limits. */
    public static StringDiagram of(TypedTerm term) {
        return new StringDiagram(term, Limits.defaults());
    }

    /** This diagram, within other limits. */
    public StringDiagram within(Limits newLimits) {
        return new StringDiagram(term, newLimits);
    }

    /**
     * A standalone SVG document with an opaque background, and with no scripts, styles or references. Names are escaped,
     * and long labels are cut short. The same term always gives the same text, but the layout may improve between
     * releases.
     *
     * <p>Fails before any layout if the term has more actions than {@link Limit#DISPLAY_SIZE}, or the diagram more than
     * four times as many wires.
     */
    public Either<LimitExceeded, String> toSvg() {
        return Budget.run(limits, budget -> {
            budget.check(Limit.DISPLAY_SIZE, term.term().size());
            return Painter.paint(term, title(), budget);
        });
    }

    @Override
    public String toString() {
        return "StringDiagram(" + title() + ")";
    }

    private String title() {
        return Printer.ascii().abbreviate(term.term(), LONGEST_TITLE) + " : "
                + Printer.ascii().abbreviate(term.type(), LONGEST_TITLE);
    }
}
