package dev.fmc.examples.imp;

import static dev.fmc.dsl.Fmc.call;
import static dev.fmc.dsl.Fmc.term;

import dev.fmc.core.Phrase;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.dsl.Script;
import java.util.HashSet;
import java.util.Set;

/**
 * Writes a script as basic blocks. A block is a definition, and a jump is a tail call of it, which takes no space. So
 * code that several paths lead to is written once. Blocks get no signatures, which leaves the optimiser free to merge
 * them.
 */
final class Blocks {
    private final Set<String> targets = new HashSet<>();
    private Script script;
    private int labels;
    private String current = "";
    private TermBuilder code = term();

    Blocks(Script start) {
        script = start;
    }

    Script script() {
        return script;
    }

    /** A new name for a block. */
    String label(String role) {
        return role + ++labels;
    }

    /** Defines a function, and begins its first block. */
    void beginFunction(String name, Type signature) {
        String entry = label("entry");
        script = script.define(name, signature, call(entry).build());
        targets.add(entry);
        begin(entry);
    }

    void begin(String label) {
        current = label;
    }

    /** Whether a block is open, and something jumps to it. */
    boolean isReachable() {
        return targets.contains(current);
    }

    void add(Phrase phrase) {
        code = code.call(phrase);
    }

    /** The code that jumps from the open block to another. */
    TermBuilder jump(String label) {
        if (isReachable()) {
            targets.add(label);
        }
        return call(label);
    }

    /** Ends the block with a jump, a branch or a return. One that cannot be reached is left out. */
    void end(Phrase last) {
        if (isReachable()) {
            script = script.define(current, code.call(last).build());
        }
        current = "";
        code = term();
    }
}
