package dev.fmc.core.testing;

import dev.fmc.core.FmcException;
import dev.fmc.core.Parser;
import dev.fmc.core.Term;
import dev.fmc.core.Type;

/** Short ways to write terms and types in tests. */
public final class Terms {
    private Terms() {}

    public static Term term(String text) {
        return Parser.standard().term(text).getOrElseThrow(error -> new FmcException(error));
    }

    public static Type type(String text) {
        return Parser.standard().type(text).getOrElseThrow(error -> new FmcException(error));
    }
}
