package dev.fmc.compiler.graph;

import dev.fmc.compiler.symbolic.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Straight code. A jump to it assigns its parameters. */
public final class BasicBlock {
    public final List<Symbol.Register> parameters;
    public final List<Instruction> instructions = new ArrayList<>();

    public BasicBlock(List<Symbol.Register> parameters) {
        this.parameters = parameters;
    }
}
