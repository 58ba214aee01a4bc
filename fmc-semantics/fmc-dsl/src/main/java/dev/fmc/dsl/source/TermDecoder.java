package dev.fmc.dsl.source;

import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.BinderNames;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Walk;
import io.vavr.control.Either;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads a plain λ-term off a term in which every sequence is pushes and pops on the main location, then a variable. */
final class TermDecoder {
    /** An action that has been passed, and waits for the variable that ends its sequence. */
    private sealed interface Frame {}

    private record Binder(String name) implements Frame {}

    private record Argument(SourceTerm term) implements Frame {}

    /** A push whose argument is being read. */
    private record Open() implements Frame {}

    private final Deque<Frame> frames = new ArrayDeque<>();

    private TermDecoder() {}

    static Either<SourceDecodingError, SourceTerm> decode(Node root, Budget budget) {
        budget.checkSize(root.size());
        BinderNames names =
                new BinderNames(root, budget.length(Limit.SIZE, root.size()), /* underscoreBinds= */ true, budget);
        return new TermDecoder().read(root, names, budget);
    }

    private Either<SourceDecodingError, SourceTerm> read(Node root, BinderNames names, Budget budget) {
        Walk walk = new Walk(root);
        while (true) {
            budget.spend(8);
            walk.next();
            String fault = fault(walk.node());
            if (fault != null) {
                return Either.left(SourceDecodingError.at(position(), fault));
            }
            String name = names.visit(walk);
            if (walk.node() instanceof Node.Pop) {
                frames.push(new Binder(name));
            } else if (walk.node() instanceof Node.Push) {
                frames.push(new Open());
            } else if (walk.next() && walk.node() instanceof Node.Action) {
                return Either.left(SourceDecodingError.at(position().next(), "an action follows a variable"));
            } else {
                SourceTerm sequence = wrap(SourceTerm.variable(name));
                if (frames.poll() == null) {
                    return Either.right(sequence);
                }
                frames.push(new Argument(sequence));
            }
        }
    }

    private static @Nullable String fault(Node node) {
        return switch (node.kind()) {
            case NIL -> "a sequence ends without a variable";
            case LITERAL, OPERATOR, IF -> "there is a constant";
            case PUSH, POP ->
                Location.MAIN.equals(Nodes.locationOf(node)) ? null : "a location other than the main one is used";
            case BOUND, FREE -> null;
        };
    }

    /** Puts the actions of the current sequence around its variable. */
    private SourceTerm wrap(SourceTerm variable) {
        SourceTerm term = variable;
        while (!frames.isEmpty() && !(frames.peek() instanceof Open)) {
            Frame frame = frames.pop();
            term = frame instanceof Binder binder
                    ? SourceTerm.lambda(binder.name, term)
                    : term.apply(((Argument) frame).term);
        }
        return term;
    }

    private Position position() {
        Position position = Position.root();
        for (var outermostFirst = frames.descendingIterator(); outermostFirst.hasNext(); ) {
            position = outermostFirst.next() instanceof Open ? position.argument() : position.next();
        }
        return position;
    }
}
