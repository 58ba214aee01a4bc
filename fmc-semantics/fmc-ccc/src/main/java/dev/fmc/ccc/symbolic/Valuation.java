package dev.fmc.ccc.symbolic;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The values of the bound variables, nearest first. Skew-binary jumps reach any of them in logarithmic time. */
final class Valuation {
    static final Valuation EMPTY = new Valuation();

    /** The greatest {@linkplain Value#level() level} of a value here. */
    final int level;

    private final @Nullable Value value;
    private final Valuation next;
    private final Valuation jump;
    private final int length;

    private Valuation() {
        this.value = null;
        this.next = this;
        this.jump = this;
        this.length = 0;
        this.level = 0;
    }

    Valuation(Value value, Valuation next) {
        boolean equalJumps = next.length - next.jump.length == next.jump.length - next.jump.jump.length;
        this.value = value;
        this.next = next;
        this.jump = equalJumps ? next.jump.jump : next;
        this.length = next.length + 1;
        this.level = Math.max(value.level(), next.level);
    }

    Value get(int index) {
        int target = length - index;
        Valuation at = this;
        while (at.length > target) {
            at = at.jump.length >= target ? at.jump : at.next;
        }
        return requireNonNull(at.value);
    }
}
