package dev.fmc.types.solver;

import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** A stack type under construction, top first. Its length is {@code height + offset}. */
public abstract sealed class Row extends UnionNode<Row> {
    final RowLengths.Height height;
    final int offset;

    private Row(RowLengths.Height height, int offset) {
        this.height = height;
        this.offset = offset;
    }

    /** The empty stack. A solver has just one. */
    static final class Empty extends Row {
        Empty() {
            super(new RowLengths.Height(), 0);
        }
    }

    /** A stack of which nothing is known. If it stays so, it is empty. */
    static final class Unknown extends Row {
        /** What to run when it is bound. */
        List<Runnable> watchers = List.empty();

        Unknown() {
            super(new RowLengths.Height(), 0);
        }

        /** What lies beneath the top {@code depth} entries of a row. */
        Unknown(Row row, int depth) {
            super(row.height, row.offset - depth);
        }
    }

    /** An entry on top of a stack. */
    public static final class Cell extends Row {
        public final PartialType top;
        public final Row below;
        /** How many times the entry was copied to get here, and one of the prefixes that copied it. */
        int copies;

        @Nullable
        Prefix copier;

        Cell(PartialType top, Row below) {
            super(below.height, below.offset + 1);
            this.top = top;
            this.below = below;
        }
    }
}
