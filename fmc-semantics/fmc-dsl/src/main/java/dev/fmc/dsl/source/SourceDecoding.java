package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.util.Iterator;
import java.util.function.Function;

/**
 * The inverse of the embedding of plain λ-terms and simple types. Immutable.
 *
 * <p>The image of the embedding is closed under β-reduction, so encoding a λ-term, normalising it and decoding the
 * result gives its β-normal form.
 */
public final class SourceDecoding {
    private final Limits limits;

    private SourceDecoding(Limits limits) {
        this.limits = requireNonNull(limits, "limits");
    }

    /** The inverse of {@link SourceEncoding#callByName()} on plain λ-terms, within the default limits. */
    public static SourceDecoding callByName() {
        return new SourceDecoding(Limits.defaults());
    }

    /** This decoding, within other limits. */
    public SourceDecoding within(Limits newLimits) {
        return new SourceDecoding(newLimits);
    }

    /**
     * The λ-term, of variables, abstractions and applications only, that embeds as this term. The term need not be
     * normal or closed. Annotations are dropped, and a binder is renamed only where its name would capture.
     */
    public Either<SourceDecodingError, SourceTerm> decode(Term term) {
        return run(budget -> TermDecoder.decode(Node.of(term), budget));
    }

    /** The simple type that embeds as this type. */
    public Either<SourceDecodingError, SourceType> decode(Type type) {
        return run(budget -> {
            budget.checkSize(type.size());
            return simple(type).run(budget);
        });
    }

    private <T> Either<SourceDecodingError, T> run(Function<Budget, Either<SourceDecodingError, T>> decoding) {
        return Budget.run(limits, decoding).fold(limit -> Either.left(SourceDecodingError.of(limit)), result -> result);
    }

    private static Rec<Either<SourceDecodingError, SourceType>> simple(Type type) {
        if (!(type instanceof Arrow arrow)) {
            return reject(type, "is a base type, which only an output can be");
        }
        if (!arrow.inputs().locations().appendAll(arrow.outputs().locations()).forAll(Location::isMain)) {
            return reject(type, "uses a location other than the main one");
        }
        Seq<Type> outputs = arrow.outputs().entries();
        if (outputs.size() > 1 || outputs.exists(Arrow.class::isInstance)) {
            return reject(type, "has outputs other than one base type");
        }
        SourceType result = outputs.isEmpty() ? SourceType.ground() : SourceType.of((BaseType) outputs.head());
        return curry(arrow.inputs().entries().iterator(), result);
    }

    /** Adds the inputs as arguments. The bottom of the stack is the last argument, so it comes first. */
    private static Rec<Either<SourceDecodingError, SourceType>> curry(Iterator<Type> inputs, SourceType result) {
        if (!inputs.hasNext()) {
            return Rec.done(Either.right(result));
        }
        return Rec.defer(() -> simple(inputs.next()))
                .flatMap(argument -> argument.isLeft()
                        ? Rec.done(argument)
                        : curry(inputs, argument.get().to(result)));
    }

    private static Rec<Either<SourceDecodingError, SourceType>> reject(Type type, String reason) {
        return Rec.done(Either.left(SourceDecodingError.of(type, reason)));
    }
}
