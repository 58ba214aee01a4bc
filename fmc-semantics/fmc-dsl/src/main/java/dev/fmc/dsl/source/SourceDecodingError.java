package dev.fmc.dsl.source;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Position;
import dev.fmc.core.Printer;
import dev.fmc.core.Type;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Why a term is not a plain λ-term, or a type is not a simple type; or the limit that stopped the decoding. */
public final class SourceDecodingError implements Failure {
    private static final int TYPE_SHOWN = 200;

    private final String message;
    private final Option<Position> position;
    private final Option<Type> type;
    private final Option<LimitExceeded> limit;

    private SourceDecodingError(
            String message, Option<Position> position, Option<Type> type, Option<LimitExceeded> limit) {
        this.message = message;
        this.position = position;
        this.type = type;
        this.limit = limit;
    }

    static SourceDecodingError at(Position position, String reason) {
        String message = "not a plain λ-term: at position " + position + ", " + reason;
        return new SourceDecodingError(message, Option.some(position), Option.none(), Option.none());
    }

    static SourceDecodingError of(Type type, String reason) {
        String message = "not a simple type: " + Printer.ascii().abbreviate(type, TYPE_SHOWN) + " " + reason;
        return new SourceDecodingError(message, Option.none(), Option.some(type), Option.none());
    }

    static SourceDecodingError of(LimitExceeded limit) {
        return new SourceDecodingError(limit.message(), Option.none(), Option.none(), Option.some(limit));
    }

    /** The first action, or nil, that no λ-term accounts for, if a term was at fault. */
    public Option<Position> position() {
        return position;
    }

    /** The part that encodes no simple type, if a type was at fault. */
    public Option<Type> type() {
        return type;
    }

    /** The limit that stopped the decoding, if that is what went wrong. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceDecodingError that
                && message.equals(that.message)
                && position.equals(that.position)
                && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return message.hashCode();
    }

    @Override
    public String toString() {
        return message;
    }
}
