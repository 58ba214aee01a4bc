package dev.fmc.ccc;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Printer;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why two terms could not be compared or put together. */
public final class CccError implements Failure {
    private static final int SHOWN = 200;

    /** What went wrong. */
    public enum Kind {
        /** The terms that were to be compared have different types. */
        DIFFERENT_TYPES,
        /** One variable has different types in the two contexts. */
        CLASHING_CONTEXTS,
        /** The target of the first morphism is not the source of the second. */
        NOT_COMPOSABLE,
        /** The morphisms that were to be paired have different sources. */
        DIFFERENT_SOURCES,
        /** A limit was reached. */
        LIMIT
    }

    private final Kind kind;
    private final Option<Type> left;
    private final Option<Type> right;
    private final Option<String> variable;
    private final Option<LimitExceeded> limit;

    private CccError(
            Kind kind, Option<Type> left, Option<Type> right, Option<String> variable, Option<LimitExceeded> limit) {
        this.kind = kind;
        this.left = left;
        this.right = right;
        this.variable = variable;
        this.limit = limit;
    }

    static CccError of(Kind kind, Type left, Type right) {
        return new CccError(kind, Option.some(left), Option.some(right), Option.none(), Option.none());
    }

    static CccError clash(String variable, Type left, Type right) {
        return new CccError(
                Kind.CLASHING_CONTEXTS, Option.some(left), Option.some(right), Option.some(variable), Option.none());
    }

    static CccError of(LimitExceeded limit) {
        return new CccError(Kind.LIMIT, Option.none(), Option.none(), Option.none(), Option.some(limit));
    }

    /** What went wrong. */
    public Kind kind() {
        return kind;
    }

    /** The type of the first term, or of the variable in its context. None at a limit. */
    public Option<Type> left() {
        return left;
    }

    /** The type of the second term, or of the variable in its context. None at a limit. */
    public Option<Type> right() {
        return right;
    }

    /** The variable on which the contexts clash, if they do. */
    public Option<String> variable() {
        return variable;
    }

    /** The limit that was reached, if that is what went wrong. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public String message() {
        return switch (kind) {
            case DIFFERENT_TYPES -> withTypes("the terms have different types");
            case CLASHING_CONTEXTS ->
                withTypes("the contexts give " + Names.spell(variable.get()) + " different types");
            case NOT_COMPOSABLE -> withTypes("the outputs of the left morphism are not the inputs of the right");
            case DIFFERENT_SOURCES -> withTypes("morphisms with different inputs cannot be paired");
            case LIMIT -> limit.get().message();
        };
    }

    private String withTypes(String problem) {
        return problem + "\n  left:  " + show(left.get()) + "\n  right: " + show(right.get());
    }

    static String show(Type type) {
        return Printer.ascii().abbreviate(type, SHOWN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CccError that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<?> fields() {
        return List.of(kind, left, right, variable, limit);
    }

    @Override
    public String toString() {
        return message();
    }
}
