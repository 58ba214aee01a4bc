package dev.fmc.compiler;

import dev.fmc.core.Failure;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;

/**
 * A call of a {@linkplain CompiledScript#function function} halted with a result that its Java type cannot hold, such as an
 * integer beyond {@code long}.
 *
 * @param result what the definition left
 * @param wanted the return type of the Java method
 */
public record UnfitResult(Term result, Class<?> wanted) implements Failure {
    private static final int SHOWN = 60;

    @Override
    public String message() {
        return "the result " + Printer.ascii().abbreviate(result, SHOWN) + " does not fit a " + wanted.getSimpleName();
    }

    @Override
    public String toString() {
        return message();
    }
}
