package dev.fmc.machine;

import dev.fmc.core.Position;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds where an instruction stands in a program. Code keeps no positions, as few runs ask for one. */
final class Positions {
    private record Spine(Code code, Position start) {}

    private Positions() {}

    /** The position, searched for when it is first asked for. */
    static Supplier<Option<Position>> of(Value.@Nullable Quoted program, Code target) {
        if (program == null) {
            return Option::none;
        }
        return Lazy.of(() -> target == Frame.ENTRY ? Option.some(Position.root()) : find(program.code, target));
    }

    private static Option<Position> find(@Nullable Code root, Code target) {
        Deque<Spine> pending = new ArrayDeque<>();
        if (root != null) {
            pending.push(new Spine(root, Position.root()));
        }
        while (!pending.isEmpty()) {
            Spine spine = pending.pop();
            int offset = 0;
            for (Code code = spine.code(); code instanceof Code.Action action; code = action.next, offset++) {
                if (action == target) {
                    return Option.some(spine.start().skip(offset));
                }
                Code body = action instanceof Code.Push push ? push.body() : null;
                if (body != null) {
                    pending.push(new Spine(body, spine.start().skip(offset).argument()));
                }
            }
        }
        return Option.none();
    }
}
