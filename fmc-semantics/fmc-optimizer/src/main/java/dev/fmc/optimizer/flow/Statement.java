package dev.fmc.optimizer.flow;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Constant;
import dev.fmc.core.nameless.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is left for the run to do. It takes its inputs from the stacks, and leaves its outputs there. Streams
 * are in neither list, but for the one entry that is read or written: they keep their order because no statement that
 * is not pure is ever dropped or moved.
 */
public final class Statement {
    /** The forms of a statement. */
    public enum Kind {
        /** An operator, or an {@code if} whose result is a value. */
        APPLY,
        /** A pop from a stream, whose one output must be named at once. */
        READ,
        /** A push of its one input on a stream. */
        WRITE,
        CALL,
        /** {@code if.<k>.k}. Its inputs are the parameters of both arms, the two arms and the condition. */
        BRANCH,
        /** Its one input is a region, and its output that region as a function. */
        QUOTE
    }

    private final Kind kind;
    private final List<Placed> inputs;
    private final List<Temporary> outputs;
    private final boolean pure;
    private final @Nullable Origin origin;

    private @Nullable Constant constant;
    private @Nullable Operand callee;
    private Arrow streams = Arrow.empty();
    private boolean tail;

    private Statement(Kind kind, List<Placed> inputs, List<Temporary> outputs, boolean pure, @Nullable Origin origin) {
        this.kind = kind;
        this.inputs = new ArrayList<>(inputs);
        this.outputs = new ArrayList<>(outputs);
        this.pure = pure;
        this.origin = origin;
    }

    public static Statement apply(
            Constant constant, List<Placed> inputs, List<Temporary> outputs, boolean pure, @Nullable Origin origin) {
        Statement statement = new Statement(Kind.APPLY, inputs, outputs, pure, origin);
        statement.constant = constant;
        return statement;
    }

    public static Statement read(Temporary entry) {
        return new Statement(Kind.READ, List.of(), List.of(entry), false, entry.origin());
    }

    public static Statement write(Placed entry) {
        return new Statement(Kind.WRITE, List.of(entry), List.of(), false, entry.origin());
    }

    public static Statement quote(Region body, Temporary function) {
        Placed input = new Placed(function.location(), body, function.type());
        return new Statement(Kind.QUOTE, List.of(input), List.of(function), true, body.origin());
    }

    public static Statement call(
            Operand callee, List<Placed> inputs, List<Temporary> outputs, boolean pure, @Nullable Origin origin) {
        Statement statement = new Statement(Kind.CALL, inputs, outputs, pure, origin);
        statement.callee = callee;
        return statement;
    }

    /** A branch, given the part of its arms' type that is on streams. */
    public static Statement branch(
            Arrow streams, List<Placed> inputs, List<Temporary> outputs, boolean pure, @Nullable Origin origin) {
        Statement statement = new Statement(Kind.BRANCH, inputs, outputs, pure, origin);
        statement.streams = streams;
        return statement;
    }

    /** Notes whether the source made this call or branch in constant space. */
    public Statement inTailPosition(boolean isTail) {
        tail = isTail;
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public List<Placed> inputs() {
        return inputs;
    }

    public List<Temporary> outputs() {
        return outputs;
    }

    /** Whether it surely ends, is never stuck, and leaves the streams alone. */
    public boolean pure() {
        return pure;
    }

    public boolean isTail() {
        return tail;
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public Constant constant() {
        return requireNonNull(constant);
    }

    /** What a call calls; null for the other kinds. */
    public @Nullable Operand callee() {
        return callee;
    }

    /** The regions among the inputs. */
    public List<Region> regions() {
        int count = inputs.size();
        return switch (kind) {
            case APPLY, READ, WRITE, CALL -> List.of();
            case QUOTE -> List.of(regionAt(0));
            case BRANCH -> List.of(regionAt(count - 3), regionAt(count - 2));
        };
    }

    /** The type of a branch's arms, with the parameters and results that they have now. */
    public Arrow armType() {
        var before = streams.inputs();
        for (Temporary parameter : regions().get(0).parameters()) {
            before = before.push(parameter.location(), parameter.type());
        }
        var after = streams.outputs();
        for (Temporary output : outputs) {
            after = after.push(output.location(), output.type());
        }
        return Arrow.of(before, after);
    }

    private Region regionAt(int index) {
        return (Region) inputs.get(index).operand();
    }
}
