package dev.fmc.examples.imp;

import dev.fmc.core.Carrier;
import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.TextPosition;
import dev.fmc.core.Type;
import dev.fmc.examples.imp.Ast.Token;
import dev.fmc.machine.Stuck;
import dev.fmc.types.TypeError;
import io.vavr.control.Option;

/** An error in a program, in Imp's words. The library's failures are reworded from their fields. */
final class ImpException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Option<TextPosition> position;

    ImpException(Token at, String message) {
        this(Option.some(at.position()), message);
    }

    ImpException(Option<TextPosition> position, String message) {
        super(message);
        this.position = position;
    }

    static ImpException of(Failure failure) {
        if (failure instanceof TypeError error
                && error.expected().isDefined()
                && error.actual().isDefined()) {
            return new ImpException(
                    error.source(),
                    "expected " + name(error.expected().get()) + ", found "
                            + name(error.actual().get()));
        } else if (failure instanceof Stuck stuck) {
            return new ImpException(stuck.source(), describe(stuck));
        } else if (failure instanceof LimitExceeded exceeded) {
            return new ImpException(Option.none(), describe(exceeded));
        }
        return new ImpException(Option.none(), failure.message());
    }

    /** The message, with the line at fault and a mark under the place. */
    String report(String file, String source) {
        return position.fold(() -> file + ": " + getMessage(), at -> {
            String line = source.lines().skip(at.line() - 1L).findFirst().orElse("");
            String indent = line.substring(0, at.column() - 1).replaceAll("\\S", " ");
            return "%s:%s:%s: %s%n%s%n%s^".formatted(file, at.line(), at.column(), getMessage(), line, indent);
        });
    }

    /** A typed script is stuck only on a partial operator, or on an input that has ended. */
    private static String describe(Stuck stuck) {
        if (stuck.reason() == Stuck.Reason.EMPTY_STACK) {
            return "there is no more input";
        }
        return switch (stuck.action().toString()) {
            case "div", "mod" -> "division by zero";
            case "substring" -> "the slice is out of range";
            case "textToInt" ->
                "\"" + Carrier.TEXT.valueOf(stuck.operands().head()).get() + "\" is not an integer";
            default -> stuck.message();
        };
    }

    private static String describe(LimitExceeded exceeded) {
        return switch (exceeded.limit()) {
            case SIZE -> "the recursion is too deep";
            case INTEGER_BITS -> "an integer is too large";
            case TEXT_LENGTH -> "a text is too long";
            default -> exceeded.message();
        };
    }

    private static String name(Type type) {
        return Builtins.TYPES.find(named -> named._2().equals(type)).fold(type::toString, named -> named._1());
    }
}
