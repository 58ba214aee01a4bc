package dev.fmc.dsl;

import dev.fmc.core.Limits;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.Memory;

/** Terms and types as messages show them: cut short, so that no message is large. */
final class Abbreviation {
    private static final int CHARACTERS = 400;

    private Abbreviation() {}

    static String of(Term term) {
        return Printer.ascii().abbreviate(term, CHARACTERS);
    }

    static String of(Type type) {
        return Printer.ascii().abbreviate(type, CHARACTERS);
    }

    static String of(Memory memory) {
        return memory.toTerm(Limits.defaults()).fold(limit -> "…", Abbreviation::of);
    }
}
