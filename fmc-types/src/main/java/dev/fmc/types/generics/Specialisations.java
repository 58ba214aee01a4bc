package dev.fmc.types.generics;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.inference.Inference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Typings of the higher-order generics that are too large to unfold, for the inputs that they are called on. Each is
 * found once, which keeps a chain of such generics polynomial.
 */
final class Specialisations {
    private final Outline outline;
    private final Inference inference;
    private final MeteredMap<Request, Typing> found;

    private record Request(Member generic, Arrow inputs) {}

    /** Ends an attempt that needs another first. It is made again later, so no chain is too deep for the Java stack. */
    private static final class Missing extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Request request;

        Missing(Request request) {
            super(null, null, false, false);
            this.request = request;
        }
    }

    Specialisations(Outline outline, Inference inference) {
        this.outline = outline;
        this.inference = inference;
        this.found = new MeteredMap<>(inference.budget());
    }

    /** A typing that takes these inputs; the least, which the caller will then refuse, if none is found. */
    Typing of(Member generic, MemoryType inputs) {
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
                Strategy.QUICK,
                Attempt.Siblings.UNFOLDED,
                request.inputs().inputs(),
                this::known);
        try {
            return Attempt.typings(Attempt.solve(task, outline, inference), inference)
                    .get(0);
        } catch (ErrorDraft.Rejection unfit) {
            return request.generic().least();
        }
    }

    private Typing known(Member generic, MemoryType inputs) {
        Request request = request(generic, inputs);
        Typing typing = found.get(request);
        if (typing == null) {
            throw new Missing(request);
        }
        return typing;
    }

    private Request request(Member generic, MemoryType inputs) {
        return new Request(generic, (Arrow) inference.types().canonical(Arrow.of(inputs, MemoryType.empty())));
    }
}
