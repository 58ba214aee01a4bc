package dev.fmc.dsl;

import dev.fmc.core.BaseType;
import dev.fmc.core.Failure;
import dev.fmc.machine.Memory;

/**
 * A call halted, but did not leave the one value that was asked for.
 *
 * @param expected the type of that value
 * @param memory what the call left
 */
public record UnexpectedResult(BaseType expected, Memory memory) implements Failure {
    @Override
    public String message() {
        return "expected one " + expected + " on the main stack, but the run left " + Abbreviation.of(memory);
    }

    @Override
    public String toString() {
        return message();
    }
}
