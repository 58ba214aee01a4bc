package dev.fmc.machine;

import dev.fmc.core.Position;
import dev.fmc.core.TextPosition;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Origin;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.engine.Snapshot;
import io.vavr.Lazy;
import io.vavr.control.Option;

/** Where the action that ended a run was written. It is searched for when it is first asked for, as few callers do. */
final class Blame {
    private final Lazy<Option<Position>> position;
    private final Lazy<Option<Origin>> origin;

    Blame(Snapshot end, Node.Action action) {
        PreparedTerm program = end.program();
        Code code = end.control().code;
        boolean entering = code == PreparedTerm.START && end.control().env.value == program.entry;
        Origin written = action.origin();
        this.position = Lazy.of(() -> program.position(code, entering));
        this.origin = Lazy.of(() -> program.source(written));
    }

    Option<Position> position() {
        return position.get();
    }

    Option<String> definition() {
        return origin.get().flatMap(known -> Option.of(known.definition()));
    }

    Option<TextPosition> source() {
        return origin.get().flatMap(Origin::position);
    }

    /** Such as {@code in gcd, line 3, column 7} or {@code at line 3, column 7}. */
    Option<String> place() {
        return origin.get().map(known -> (known.definition() == null ? "at " : "in ") + known);
    }
}
