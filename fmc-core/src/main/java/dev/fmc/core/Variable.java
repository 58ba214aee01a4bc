package dev.fmc.core;

/**
 * A variable bound by a Java lambda, as in {@code pop(x -> push(x).push(x))}. It is known by its identity, so no other
 * binder can capture it. It may be used only in the phrase that its lambda returns.
 */
public final class Variable implements Phrase {
    Variable() {}

    @Override
    public String toString() {
        return "a lambda-bound variable";
    }
}
