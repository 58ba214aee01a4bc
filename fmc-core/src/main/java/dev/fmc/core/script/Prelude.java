package dev.fmc.core.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The definitions that every script may use. They refer to each other, whatever a script defines. */
public final class Prelude {
    private static final Seq<Definition> WRITTEN = read();
    private static final Seq<String> NAMES = WRITTEN.map(Definition::name);
    private static final Map<String, Definition> UNSHADOWED = rename(UnaryOperator.identity());

    private Prelude() {}

    public static Seq<String> names() {
        return NAMES;
    }

    /** The prelude by name, in which a definition gets primes after its name while that is taken. */
    static Map<String, Definition> avoiding(Predicate<String> taken) {
        return !NAMES.exists(taken)
                ? UNSHADOWED
                : rename(name -> Stream.iterate(name, primed -> primed + "'")
                        .find(taken.negate())
                        .get());
    }

    private static Map<String, Definition> rename(UnaryOperator<String> names) {
        Map<String, Definition> renamed = new HashMap<>();
        for (Definition written : WRITTEN) {
            Definition definition = written.relabel(
                    names.apply(written.name()),
                    origin -> requireNonNull(origin).in(written.name(), true),
                    names,
                    Budget.uninterruptible(Limits.none()));
            renamed.put(definition.name(), definition);
        }
        return Map.copyOf(renamed);
    }

    private static Seq<Definition> read() {
        try (InputStream in = requireNonNull(Prelude.class.getResourceAsStream("prelude.fmc"))) {
            return ScriptParser.prelude(new String(in.readAllBytes(), UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
