package dev.fmc.dsl.source;

import dev.fmc.core.FmcException;
import dev.fmc.core.Term;

/** Short ways to write and encode source programs in tests. */
final class Sources {
    private Sources() {}

    static SourceTerm source(String text) {
        return SourceParser.standard().term(text).getOrElseThrow(error -> new FmcException(error));
    }

    static SourceType simpleType(String text) {
        return SourceParser.standard().type(text).getOrElseThrow(error -> new FmcException(error));
    }

    static Term byValue(SourceTerm term) {
        return SourceEncoding.callByValue().encode(term).getOrElseThrow(limit -> new FmcException(limit));
    }

    static Term byName(SourceTerm term) {
        return SourceEncoding.callByName().encode(term).getOrElseThrow(limit -> new FmcException(limit));
    }
}
