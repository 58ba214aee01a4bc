package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Printer;
import dev.fmc.core.Type;

/** Names domains in messages, briefly however large their types are, and refuses to mix them. */
final class Domains {
    private static final int SHOWN_CHARACTERS = 500;

    private Domains() {}

    static String name(Type type) {
        return "⟦" + Printer.ascii().abbreviate(type, SHOWN_CHARACTERS) + "⟧";
    }

    static String name(MemoryType type) {
        return type.isEmpty() ? "⟦ε⟧" : name(Arrow.of(MemoryType.empty(), type)).replaceFirst("> ", "");
    }

    static void requireSame(Type expected, Type actual) {
        if (!expected.equals(actual)) {
            throw mismatch(name(expected), name(actual));
        }
    }

    static void requireSame(MemoryType expected, MemoryType actual) {
        if (!expected.equals(actual)) {
            throw mismatch(name(expected), name(actual));
        }
    }

    private static IllegalArgumentException mismatch(String expected, String actual) {
        return new IllegalArgumentException("expected an element of " + expected + ", not of " + actual);
    }
}
