package dev.fmc.machine.code;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Definition;
import org.jspecify.annotations.Nullable;

/**
 * A definition as the machines call it. Its body and its code are made when they are first needed.
 *
 * <p>A definition of the prelude is a routine of its own at each place where a script names it. All its actions have
 * the origin of that name, so a run that is stuck among them blames a line that the user wrote.
 */
public final class Routine {
    private final PreparedScript script;
    private final Definition definition;
    /** The place that this copy of a definition of the prelude belongs to. */
    private final @Nullable Origin site;
    /** The copy for the same place that calls this one. */
    private final @Nullable Routine caller;

    private @Nullable Node body;
    /** Code is immutable, so this may be read without a lock. */
    private @Nullable Code code;

    Routine(PreparedScript script, Definition definition, @Nullable Origin site, @Nullable Routine caller) {
        this.script = script;
        this.definition = definition;
        this.site = site;
        this.caller = caller;
    }

    /** The body, with literals for the names that stand for them. */
    public synchronized Node body() {
        if (body == null) {
            // A script holds each of its bodies in full, so this is no more work than making it was.
            Budget unmetered = new Budget(Limits.none());
            body = site == null
                    ? script.withLiterals(written(), unmetered)
                    : script.rewrite(written(), site, unmetered);
        }
        return body;
    }

    /** The code of the body. Every call gives the same object. */
    public synchronized Code code() {
        if (code == null) {
            code = CodeBuilder.build(body(), site == null ? script::callee : this::preludeCallee);
        }
        return code;
    }

    /** The code, if it has been made. */
    public @Nullable Code codeIfMade() {
        return code;
    }

    Node written() {
        return definition.body();
    }

    private Routine preludeCallee(Node.Free call) {
        for (Routine copy = this; copy != null; copy = copy.caller) {
            if (copy.definition.name().equals(call.name())) {
                return copy;
            }
        }
        return new Routine(script, requireNonNull(script.routine(call.name())).definition, site, this);
    }

    /** This routine for a call at a place. */
    Routine calledAt(@Nullable Origin place) {
        return place == null || place.definition() == null ? this : new Routine(script, definition, place, null);
    }
}
