package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.control.Option;

/**
 * Why a definition of a script cannot be had as a typed term. The equational theory holds neither of recursion nor of
 * declared locations.
 *
 * @param definition the definition that was asked for
 * @param recursive a recursive definition that it reaches, which may be itself
 * @param declared a declared location that it reaches
 * @param limit if it reaches neither, the limit that inlining its callees exceeded
 */
public record InliningFailure(
        String definition, Option<String> recursive, Option<Location> declared, Option<LimitExceeded> limit)
        implements Failure {
    public InliningFailure {
        requireNonNull(definition, "definition");
        requireNonNull(recursive, "recursive");
        requireNonNull(declared, "declared");
        requireNonNull(limit, "limit");
    }

    @Override
    public String message() {
        return recursive
                .map(name -> name.equals(definition)
                        ? "it is recursive"
                        : "it reaches the recursion of " + TypePhrases.variable(name))
                .toList()
                .appendAll(
                        declared.map(location -> "it reaches the declared location " + TypePhrases.location(location)))
                .appendAll(limit.map(LimitExceeded::message))
                .mkString(TypePhrases.variable(definition) + " cannot be had as a term: ", ", and ", "");
    }

    @Override
    public String toString() {
        return message();
    }
}
