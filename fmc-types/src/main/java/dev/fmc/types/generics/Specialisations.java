package dev.fmc.types.generics;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.types.errors.ErrorDraft;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Typings of the higher-order generics that are too large to unfold, for the inputs that they are called on. Each is
 * found once, which keeps a chain of such generics polynomial.
 */
final class Specialisations {
    private final Attempts attempts;
    private final MeteredMap<Request, Typing> found;

    private record Request(ScriptMember generic, Arrow inputs) {}

    /** Ends an attempt that needs another first. It is made again later, so no chain is too deep for the Java stack. */
    private static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Request request;

        Missing(Request request) {
            super(null, null, false, false);
            this.request = request;
        }
    }

    Specialisations(Attempts attempts) {
        this.attempts = attempts;
        this.found = new MeteredMap<>(attempts.budget());
    }

    /** A typing that takes these inputs; the least, which the caller will then refuse, if none is found. */
    Typing of(ScriptMember generic, MemoryType inputs) {
        Deque<Request> pending = new ArrayDeque<>();
        pending.push(request(generic, inputs));
        while (true) {
            try {
                Typing typing = solve(pending.element());
                pending.pop();
                if (pending.isEmpty()) {
                    return typing;
                }
            } catch (Missing missing) {
                pending.push(missing.request);
            }
        }
    }

    private Typing solve(Request request) {
        Typing known = found.get(request);
        if (known != null) {
            return known;
        }
        Typing typing = attempt(request);
        return found.computeIfAbsent(request, same -> typing);
    }

    private Typing attempt(Request request) {
        Attempt.Task task = new Attempt.Task(
                request.generic(),
                null,
                UnfoldingPolicy.QUICK,
                Attempt.Siblings.UNFOLDED,
                request.inputs().inputs(),
                this::known);
        try {
            return attempts.typings(task).get(0);
        } catch (ErrorDraft.Rejection unfit) {
            return request.generic().least();
        }
    }

    private Typing known(ScriptMember generic, MemoryType inputs) {
        Request request = request(generic, inputs);
        Typing typing = found.get(request);
        if (typing == null) {
            throw new Missing(request);
        }
        return typing;
    }

    private Request request(ScriptMember generic, MemoryType inputs) {
        return new Request(generic, (Arrow) attempts.types().canonical(Arrow.of(inputs, MemoryType.empty())));
    }
}
