package dev.fmc.compiler.symbolic;

import dev.fmc.machine.code.ClosureTemplate;

/** An environment of symbols. It has the layout of the machine's, and shares what that would share. */
public final class SymbolicLocals {
    public static final SymbolicLocals EMPTY = new SymbolicLocals();

    public final Symbol value;
    public final SymbolicLocals next;
    public final int depth;
    final int nesting;

    private SymbolicLocals() {
        this.value = Symbol.Immediate.of(0);
        this.next = this;
        this.depth = 0;
        this.nesting = 0;
    }

    private SymbolicLocals(Symbol value, SymbolicLocals next) {
        this.value = value;
        this.next = next;
        this.depth = next.depth + 1;
        this.nesting = Math.max(value.nesting(), next.nesting);
    }

    public SymbolicLocals bind(Symbol bound) {
        return new SymbolicLocals(bound, this);
    }

    public Symbol get(int index) {
        return drop(index).value;
    }

    /** As {@link ClosureTemplate#capture}. */
    public SymbolicLocals capture(ClosureTemplate template) {
        SymbolicLocals captured = drop(template.dropped);
        for (int index : template.copied) {
            captured = captured.bind(get(index));
        }
        return captured;
    }

    private SymbolicLocals drop(int count) {
        SymbolicLocals rest = this;
        for (int i = 0; i < count; i++) {
            rest = rest.next;
        }
        return rest;
    }
}
